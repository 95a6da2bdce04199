"""The concrete modes in tension: cone, pull-out, bond, splitting and blow-out."""

from math import inf, sqrt

from anchorsheet.engine.anchor import Anchor
from anchorsheet.engine.design import Design
from anchorsheet.engine.en.factors import factored, fire_share, gamma_concrete
from anchorsheet.engine.en.job import EnJob
from anchorsheet.engine.geometry.groups import Group, name_anchors
from anchorsheet.engine.kinds import NoteLevel
from anchorsheet.engine.places import MOST_LOADED, at_edge
from anchorsheet.engine.rules.blowout_rows import blowout_rows
from anchorsheet.engine.rules.confinement import at_effective_depth
from anchorsheet.engine.rules.couple import couple_arm
from anchorsheet.engine.tolerance import EXACT, JUST_OVER
from anchorsheet.messages.methods import EnRule

# The code's coefficients of the cone, in cracked and in uncracked concrete.
_K_CAST_IN = (8.9, 12.7)
_K_POST_INSTALLED = (7.7, 11.0)
# How far a blow-out reaches to each side, in edge distances.
_BLOWOUT_REACH = 2.0


def cone_reach(job: EnJob) -> float:
    """Return c_cr,N in embedment depths."""
    if job.options.fire != "no":
        return 2.0
    return max(1.5, job.anchor.values.get("ccr_N", 0.0) / job.anchor.need("hef"))


def _k_1(job: EnJob) -> float:
    """Return the cone's coefficient: the approval's, else the code's.

    The code's falls in proportion if the approval is lower in the other condition, cracked or uncracked.
    """
    values = job.anchor.values
    k_cr, k_uncr = _K_CAST_IN if job.anchor.cast_in else _K_POST_INSTALLED
    share = min(1, values.get("k_cr", inf) / k_cr, values.get("k_uncr", inf) / k_uncr)
    of_the_code = k_cr if job.design.cracked else k_uncr
    return values.get("k", share * of_the_code)


def k_post_installed(design: Design) -> float:
    """Return the code's coefficient for a cone with no cast-in head at its tip."""
    k_cr, k_uncr = _K_POST_INSTALLED
    return k_cr if design.cracked else k_uncr


def _basic_cone(job: EnJob, h_ef: float) -> float:
    """Return the cone resistance of one anchor far from edges, or what fire leaves of it."""
    basic = job.eq.N0_Rk_c(_k_1(job), job.shared.f_ck, h_ef)
    if job.options.fire == "no":
        return basic
    return job.eq.cone_in_fire(basic, fire_share(job), h_ef)


def _group_factors(job: EnJob, group: Group, e_x: float, e_y: float, c_cr: float) -> tuple[float, float, float]:
    """Return ψs, ψec and ψre, which the cone, bond and splitting share."""
    eq = job.eq
    psi_s_N = psi_ec_N = psi_re_N = 1.0
    if group.c_min < inf:
        psi_s_N = eq.psi_s_N(group.c_min, c_cr)
    if len(group.anchors) > 1:
        psi_ec_N = eq.psi_ec_N(e_x, e_y, c_cr)
    if job.options.dense_reinforcement:
        psi_re_N = eq.psi_re_N(job.anchor.need("hef"))
    return psi_s_N, psi_ec_N, psi_re_N


def N_Rk_c(job: EnJob, group: Group, e_x: float, e_y: float, z: float | None = None) -> tuple[float, float]:
    """Return the cone resistance of a group, and how far its cone reaches.

    `z` is the lever arm to the plate's compression, where that may count.
    """
    return at_effective_depth(job, group, cone_reach(job), lambda trial, h_ef: _N_Rk_c(trial, group, e_x, e_y, z, h_ef))


def _N_Rk_c(job: EnJob, group: Group, e_x: float, e_y: float, z: float | None, h_ef: float) -> tuple[float, float]:
    """Return a group's cone resistance and its cone's reach, at an embedment that edges may have limited."""
    eq = job.eq
    c_cr = eq.c_cr_N(cone_reach(job), h_ef)
    basic = _basic_cone(job, h_ef)
    A0_c_N = eq.A0_c_N(c_cr)
    factors = _group_factors(job, group, e_x, e_y, c_cr)
    psi_M_N = 1.0 if z is None else eq.psi_M_N(z, h_ef)
    return eq.N_Rk_c(basic, group.area(c_cr), A0_c_N, *factors, psi_M_N), c_cr


def cone(job: EnJob) -> None:
    """Check each group in tension for concrete cone failure, EN 1992-4 7.2.1.4."""
    for group, demand, e_x, e_y in job.tension_groups(cone_reach(job) * job.anchor.need("hef")):
        resistance, half = N_Rk_c(job, group, e_x, e_y, couple_arm(job, group, demand))
        strengths = factored(job, resistance, gamma_concrete(job, tension=True))
        job.add(name_anchors(group.anchors), *strengths, "N_Ed", demand, group, half)


def _psi_c(job: EnJob) -> float:
    """Return the approval's factor on C20/25 values. Without one: no gain above C20/25, and the square root below."""
    default = min(1.0, sqrt(job.shared.f_ck / 20))
    if job.options.fire != "no":
        return default
    psi_c = job.anchor.values.get("psi_c", default)
    if job.options.seismic == "no":
        return psi_c
    # The factor comes from static tests: seismic values earn nothing from stronger concrete.
    return min(psi_c, 1.0)


def _N_Rk_p(job: EnJob) -> float | None:
    """Return one anchor's pull-out resistance, or None where its approval says that this cannot govern."""
    anchor = job.anchor
    eq = job.eq
    if anchor.words.get("Np") == "n/a":
        return None
    if anchor.cast_in:
        k_2 = 7.5 if job.design.cracked else 10.5
        resistance = eq.N_Rk_p_headed(k_2, anchor.need("Abrg"), job.shared.f_ck)
    else:
        resistance = eq.N_Rk_p_product(_psi_c(job), anchor.need("Np"))
    if job.options.fire == "no" or anchor.says("Np_is_for_fire"):
        return resistance
    return eq.in_fire(resistance, k_fi=0.25 * fire_share(job))


def pullout(job: EnJob) -> None:
    """Check the most loaded anchor for pull-out, EN 1992-4 7.2.1.5."""
    if job.anchor.kind == "adhesive":
        return
    resistance = _N_Rk_p(job)
    if resistance is not None:
        strengths = factored(job, resistance, gamma_concrete(job, tension=True))
        job.add(MOST_LOADED, *strengths, "N_Ed", job.largest(job.tension))


def basic_bond(job: EnJob) -> tuple[float, float, float]:
    """Return one bonded anchor's τRk, N0Rk,p and c_cr,Np, which allow for the sustained share of the tension."""
    anchor = job.anchor
    eq = job.eq
    share = job.ops.uniform(job.sustained_share())
    d = anchor.need("da")
    h_ef = anchor.need("hef")
    psi_sus = 1.0
    if share > 0:
        psi_sus = eq.psi_sus(anchor.values.get("psi0_sus", 0.6), share)
    tau = eq.tau_Rk(_psi_c(job), anchor.need("tau"))
    return tau, eq.N0_Rk_p(psi_sus, tau, d, h_ef), eq.c_cr_Np(h_ef, d, psi_sus, anchor.need("tau_uncr"))


def N_Rk_p_bond(job: EnJob, group: Group, e_x: float, e_y: float, tau: float, basic: float, c_cr: float) -> float:
    """Return the bond resistance of a group, from what `basic_bond` gives."""
    anchor = job.anchor
    eq = job.eq
    psi_g_Np = 1.0
    if len(group.anchors) > 1:
        k_3 = k_post_installed(job.design)
        tau_Rk_c = eq.tau_Rk_c(k_3, anchor.need("hef"), job.shared.f_ck, anchor.need("da"))
        psi0_g_Np = eq.psi0_g_Np(len(group.anchors), tau, tau_Rk_c)
        psi_g_Np = eq.psi_g_Np(psi0_g_Np, group.s_mean, c_cr)
    A0_p_N = eq.A0_p_N(c_cr)
    factors = _group_factors(job, group, e_x, e_y, c_cr)
    return eq.N_Rk_p_bond(basic, group.area(c_cr), A0_p_N, *factors, psi_g_Np)


def bond(job: EnJob) -> None:
    """Check each group of bonded anchors for combined pull-out and concrete failure, EN 1992-4 7.2.1.6."""
    if job.anchor.kind != "adhesive":
        return
    tau, basic, c_cr = basic_bond(job)
    for group, demand, e_x, e_y in job.tension_groups(c_cr):
        strengths = factored(
            job, N_Rk_p_bond(job, group, e_x, e_y, tau, basic, c_cr), gamma_concrete(job, tension=True)
        )
        job.add(name_anchors(group.anchors), *strengths, "N_Ed", demand, group, c_cr)


def _basic_splitting(job: EnJob) -> float:
    """Return one anchor's splitting resistance: the approval's, else the lesser of cone and pull-out or bond."""
    anchor = job.anchor
    if anchor.has("N0_sp"):
        return anchor.values["N0_sp"]
    pull_out: float | None
    if anchor.kind == "adhesive":
        _, pull_out, _ = basic_bond(job)
    else:
        pull_out = _N_Rk_p(job)
    basic_cone = _basic_cone(job, anchor.need("hef"))
    if pull_out is None:
        return basic_cone
    return job.eq.N0_Rk_sp(basic_cone, pull_out)


def splitting_reach(anchor: Anchor) -> float:
    """Return c_cr,sp. A catalog's basic resistance is the cone's, so there it is at least the cone's reach."""
    h_ef = anchor.need("hef")
    default_depths = 2 if anchor.cast_in else 3
    c_cr = anchor.values.get("ccr_sp", default_depths * h_ef)
    if anchor.document:
        return max(c_cr, 1.5 * h_ef)
    return c_cr


def splitting_waived(design: Design) -> bool:
    """Whether splitting need not be checked: in cracked concrete, bars that limit the cracks may stand in for it."""
    anchor = design.anchor
    left_to_bars = anchor.words.get("splitting_when_cracked") == "no" or not anchor.has("ccr_sp")
    return design.cracked and (left_to_bars or design.options.supplementary_tension)


def splitting(job: EnJob) -> None:
    """Check each group in tension near an edge for splitting, EN 1992-4 7.2.1.7."""
    anchor = job.anchor
    design = job.design
    eq = job.eq
    if job.options.fire != "no" or not design.member.has_edges:
        return
    h_ef = anchor.need("hef")
    c_cr = splitting_reach(anchor)
    for group, demand, e_x, e_y in job.tension_groups(c_cr):
        far_enough = c_cr * 1.2 if len(group.anchors) > 1 else c_cr
        if group.c_min >= far_enough * EXACT:
            continue
        if splitting_waived(design):
            level: NoteLevel = "assumption" if job.options.supplementary_tension else "warning"
            job.note(level, EnRule.SPLITTING_NOT_CHECKED())
            return
        if not anchor.has("ccr_sp"):
            job.note("assumption", EnRule.DEFAULT_CCR_SP(depths=f"{c_cr / h_ef:g}"))
        psi_h_sp = _psi_h_sp(job, group)
        c_cr_sp = eq.given("c_cr_sp", c_cr)
        factors = _group_factors(job, group, e_x, e_y, c_cr_sp)
        resistance = eq.N_Rk_sp(_basic_splitting(job), group.area(c_cr), eq.A0_c_N(c_cr_sp), *factors, psi_h_sp)
        strengths = factored(job, resistance, gamma_concrete(job, tension=True))
        job.add(name_anchors(group.anchors), *strengths, "N_Ed", demand, group, c_cr)


def _psi_h_sp(job: EnJob, group: Group) -> float:
    """Return the gain in splitting for a member that is thicker than the least allowed.

    A catalog's splitting value is a bound, not a test at h_min, so it gains nothing from thickness.
    """
    anchor = job.anchor
    h = job.design.h
    if h < inf and anchor.has("h_min") and (anchor.document is None or anchor.has("N0_sp")):
        return job.eq.psi_h_sp(h, anchor.values["h_min"], anchor.need("hef"), group.c_min)
    return 1.0


def blowout(job: EnJob) -> None:
    """Check each row of cast-in anchors within half their embedment of an edge for blow-out, EN 1992-4 7.2.1.8."""
    anchor = job.anchor
    eq = job.eq
    if not anchor.cast_in:
        return
    h_ef = anchor.need("hef")
    k_5 = 8.7 if job.design.cracked else 12.2
    for row, c_2 in blowout_rows(job, 0.5 * h_ef * JUST_OVER, _BLOWOUT_REACH):
        c_1 = row.c1
        reach = _BLOWOUT_REACH * c_1
        n = len(row.anchors)
        demand = sum([job.tension[i] for i in row.anchors])
        basic = eq.N0_Rk_cb(k_5, c_1, anchor.need("Abrg"), job.shared.f_ck)
        A_c_Nb = row.width(reach) * (reach + min(reach, job.design.h - h_ef))
        A0_c_Nb = eq.A0_c_Nb(c_1)
        psi_s_Nb = psi_g_Nb = psi_ec_Nb = 1.0
        if c_2 < inf:
            psi_s_Nb = eq.psi_s_Nb(c_2, c_1)
        if n > 1:
            moment = sum([job.tension[i] * position for i, position in zip(row.anchors, row.positions, strict=True)])
            psi_g_Nb = eq.psi_g_Nb(n, row.s_max, c_1)
            psi_ec_Nb = eq.psi_ec_Nb(abs(moment / demand - row.centre), c_1)
        resistance = eq.N_Rk_cb(basic, A_c_Nb, A0_c_Nb, psi_s_Nb, psi_g_Nb, psi_ec_Nb)
        if job.options.fire != "no":
            resistance = eq.in_fire(resistance, k_fi=0.25 * fire_share(job))
        strengths = factored(job, resistance, gamma_concrete(job, tension=True))
        job.add(at_edge(row.edge.name, row.anchors), *strengths, "N_Ed", demand, row, reach)
