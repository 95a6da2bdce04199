"""The concrete modes in tension: cone, pull-out, bond, splitting and blow-out."""

from math import inf, sqrt

from anchorsheet.engine.anchor import Anchor
from anchorsheet.engine.design import Design
from anchorsheet.engine.en.factors import factored, fire_share, gamma_concrete
from anchorsheet.engine.en.job import EnJob
from anchorsheet.engine.geometry.groups import Group, name_anchors
from anchorsheet.engine.places import MOST_LOADED, at_edge
from anchorsheet.engine.rules.blowout_rows import blowout_rows
from anchorsheet.engine.rules.confinement import at_effective_depth
from anchorsheet.engine.rules.couple import couple_arm
from anchorsheet.messages.methods import EnRule


def cone_reach(job: EnJob) -> float:
    """c_cr,N in embedment depths."""
    if job.options.fire != "no":
        return 2.0
    return max(1.5, job.anchor.values.get("ccr_N", 0.0) / job.anchor.need("hef"))


def _k_1(job: EnJob) -> float:
    """The approval's, else the code's. That falls in proportion if the approval is lower in the other condition."""
    values = job.anchor.values
    k_cr, k_uncr = (8.9, 12.7) if job.anchor.cast_in else (7.7, 11.0)
    share = min(1, values.get("k_cr", inf) / k_cr, values.get("k_uncr", inf) / k_uncr)
    return values.get("k", share * (k_cr if job.design.cracked else k_uncr))


def _basic_cone(job: EnJob, h_ef: float) -> float:
    basic = job.eq.N0_Rk_c(_k_1(job), job.shared.f_ck, h_ef)
    return basic if job.options.fire == "no" else job.eq.cone_in_fire(basic, fire_share(job), h_ef)


def _group_factors(job: EnJob, group: Group, e_x: float, e_y: float, c_cr: float) -> tuple[float, float, float]:
    """ψs, ψec and ψre, which the cone, bond and splitting share."""
    eq = job.eq
    return (
        eq.psi_s_N(group.c_min, c_cr) if group.c_min < inf else 1.0,
        eq.psi_ec_N(e_x, e_y, c_cr) if len(group.anchors) > 1 else 1.0,
        eq.psi_re_N(job.anchor.need("hef")) if job.options.dense_reinforcement else 1.0,
    )


def N_Rk_c(job: EnJob, group: Group, e_x: float, e_y: float, z: float | None = None) -> tuple[float, float]:
    """The cone resistance of a group, and how far its cone reaches."""
    return at_effective_depth(job, group, cone_reach(job), lambda trial, h_ef: _N_Rk_c(trial, group, e_x, e_y, z, h_ef))


def _N_Rk_c(job: EnJob, group: Group, e_x: float, e_y: float, z: float | None, h_ef: float) -> tuple[float, float]:
    eq, reach = job.eq, cone_reach(job)
    c_cr = eq.c_cr_N(reach, h_ef)
    basic, reference = _basic_cone(job, h_ef), eq.A0_c_N(c_cr)
    factors = _group_factors(job, group, e_x, e_y, c_cr)
    return eq.N_Rk_c(basic, group.area(c_cr), reference, *factors, 1.0 if z is None else eq.psi_M_N(z, h_ef)), c_cr


def cone(job: EnJob) -> None:
    for group, demand, e_x, e_y in job.tension_groups(cone_reach(job) * job.anchor.need("hef")):
        resistance, half = N_Rk_c(job, group, e_x, e_y, couple_arm(job, group, demand))
        strengths = factored(job, resistance, gamma_concrete(job, True))
        job.add(name_anchors(group.anchors), *strengths, "N_Ed", demand, group, half)


def _psi_c(job: EnJob) -> float:
    """The approval's factor on C20/25 values. Without one: no gain above C20/25, the square root below."""
    default = min(1.0, sqrt(job.shared.f_ck / 20))
    if job.options.fire != "no":
        return default
    psi_c = job.anchor.values.get("psi_c", default)
    # The factor comes from static tests: seismic values earn nothing from stronger concrete.
    return psi_c if job.options.seismic == "no" else min(psi_c, 1.0)


def _N_Rk_p(job: EnJob) -> float | None:
    anchor, eq = job.anchor, job.eq
    if anchor.words.get("Np") == "n/a":
        return None
    if anchor.cast_in:
        resistance = eq.N_Rk_p_headed(7.5 if job.design.cracked else 10.5, anchor.need("Abrg"), job.shared.f_ck)
    else:
        resistance = eq.N_Rk_p_product(_psi_c(job), anchor.need("Np"))
    if job.options.fire == "no" or anchor.says("Np_is_for_fire"):
        return resistance
    return eq.in_fire(resistance, 0.25 * fire_share(job))


def pullout(job: EnJob) -> None:
    if job.anchor.kind != "adhesive" and (resistance := _N_Rk_p(job)) is not None:
        job.add(MOST_LOADED, *factored(job, resistance, gamma_concrete(job, True)), "N_Ed", job.largest(job.tension))


def basic_bond(job: EnJob) -> tuple[float, float, float]:
    """τRk, N0Rk,p and c_cr,Np."""
    anchor, eq, share = job.anchor, job.eq, job.ops.uniform(job.sustained_share())
    d, h_ef, psi_sus = anchor.need("da"), anchor.need("hef"), 1.0
    if share > 0:
        psi_sus = eq.psi_sus(anchor.values.get("psi0_sus", 0.6), share)
    tau = eq.tau_Rk(_psi_c(job), anchor.need("tau"))
    return tau, eq.N0_Rk_p(psi_sus, tau, d, h_ef), eq.c_cr_Np(h_ef, d, psi_sus, anchor.need("tau_uncr"))


def N_Rk_p_bond(job: EnJob, group: Group, e_x: float, e_y: float, tau: float, basic: float, c_cr: float) -> float:
    anchor, eq, psi_g = job.anchor, job.eq, 1.0
    if len(group.anchors) > 1:
        k_3 = 7.7 if job.design.cracked else 11.0
        tau_c = eq.tau_Rk_c(k_3, anchor.need("hef"), job.shared.f_ck, anchor.need("da"))
        psi_g = eq.psi_g_Np(eq.psi0_g_Np(len(group.anchors), tau, tau_c), group.s_mean, c_cr)
    return eq.N_Rk_p_bond(basic, group.area(c_cr), eq.A0_p_N(c_cr), *_group_factors(job, group, e_x, e_y, c_cr), psi_g)


def bond(job: EnJob) -> None:
    if job.anchor.kind != "adhesive":
        return
    tau, basic, c_cr = basic_bond(job)
    for group, demand, e_x, e_y in job.tension_groups(c_cr):
        strengths = factored(job, N_Rk_p_bond(job, group, e_x, e_y, tau, basic, c_cr), gamma_concrete(job, True))
        job.add(name_anchors(group.anchors), *strengths, "N_Ed", demand, group, c_cr)


def _basic_splitting(job: EnJob) -> float:
    anchor = job.anchor
    if anchor.has("N0_sp"):
        return anchor.values["N0_sp"]
    pull = basic_bond(job)[1] if anchor.kind == "adhesive" else _N_Rk_p(job)
    basic = _basic_cone(job, anchor.need("hef"))
    return basic if pull is None else job.eq.N0_Rk_sp(basic, pull)


def splitting_reach(anchor: Anchor) -> float:
    """c_cr,sp. A catalog's basic resistance is the cone's, so there it is at least the cone's reach."""
    h_ef = anchor.need("hef")
    c_cr = anchor.values.get("ccr_sp", (2 if anchor.cast_in else 3) * h_ef)
    return max(c_cr, 1.5 * h_ef) if anchor.document else c_cr


def splitting_waived(design: Design) -> bool:
    """In cracked concrete, reinforcement that limits the cracks may stand in for the check."""
    anchor = design.anchor
    left_to_bars = anchor.words.get("splitting_when_cracked") == "no" or not anchor.has("ccr_sp")
    return design.cracked and (left_to_bars or design.options.supplementary_tension)


def splitting(job: EnJob) -> None:
    anchor, design, eq = job.anchor, job.design, job.eq
    if job.options.fire != "no" or not design.member.has_edges:
        return
    h_ef, c_cr = anchor.need("hef"), splitting_reach(anchor)
    for group, demand, e_x, e_y in job.tension_groups(c_cr):
        if group.c_min >= c_cr * (1.2 if len(group.anchors) > 1 else 1.0) * (1 - 1e-9):
            continue
        if splitting_waived(design):
            text = EnRule.SPLITTING_NOT_CHECKED()
            job.note("assumption" if job.options.supplementary_tension else "warning", text)
            return
        if not anchor.has("ccr_sp"):
            job.note("assumption", EnRule.DEFAULT_CCR_SP(depths=f"{c_cr / h_ef:g}"))
        # A catalog's splitting value is a bound, not a test at h_min, so it gains nothing from thickness.
        thick = design.h < inf and anchor.has("h_min") and (anchor.document is None or anchor.has("N0_sp"))
        psi_h = eq.psi_h_sp(design.h, anchor.values["h_min"], h_ef, group.c_min) if thick else 1.0
        c_cr_sp = eq.given("c_cr_sp", c_cr)
        factors = _group_factors(job, group, e_x, e_y, c_cr_sp)
        resistance = eq.N_Rk_sp(_basic_splitting(job), group.area(c_cr), eq.A0_c_N(c_cr_sp), *factors, psi_h)
        strengths = factored(job, resistance, gamma_concrete(job, True))
        job.add(name_anchors(group.anchors), *strengths, "N_Ed", demand, group, c_cr)


def blowout(job: EnJob) -> None:
    anchor, eq = job.anchor, job.eq
    if not anchor.cast_in:
        return
    h_ef = anchor.need("hef")
    for row, c_2 in blowout_rows(job, 0.5 * h_ef * (1 + 1e-9), 2.0):
        c_1, n = row.c1, len(row.anchors)
        demand = sum([job.tension[i] for i in row.anchors])
        moment = sum([job.tension[i] * t for i, t in zip(row.anchors, row.positions, strict=True)])
        resistance = eq.N_Rk_cb(
            eq.N0_Rk_cb(8.7 if job.design.cracked else 12.2, c_1, anchor.need("Abrg"), job.shared.f_ck),
            row.width(2 * c_1) * (2 * c_1 + min(2 * c_1, job.design.h - h_ef)),
            eq.A0_c_Nb(c_1),
            eq.psi_s_Nb(c_2, c_1) if c_2 < inf else 1.0,
            eq.psi_g_Nb(n, row.s_max, c_1) if n > 1 else 1.0,
            eq.psi_ec_Nb(abs(moment / demand - row.centre), c_1) if n > 1 else 1.0,
        )
        if job.options.fire != "no":
            resistance = eq.in_fire(resistance, 0.25 * fire_share(job))
        strengths = factored(job, resistance, gamma_concrete(job, True))
        job.add(at_edge(row.edge.name, row.anchors), *strengths, "N_Ed", demand, row, 2 * c_1)
