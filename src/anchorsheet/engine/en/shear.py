"""The concrete modes in shear: edge failure and pry-out."""

from math import inf

from anchorsheet.engine.en.factors import factored, fire_share, gamma_concrete
from anchorsheet.engine.en.job import EnJob
from anchorsheet.engine.en.steel import with_lever_arm
from anchorsheet.engine.en.tension import N_Rk_c, N_Rk_p_bond, basic_bond, cone_reach
from anchorsheet.engine.geometry.groups import name_anchors
from anchorsheet.engine.geometry.member import Slab
from anchorsheet.engine.geometry.rows import Row
from anchorsheet.engine.places import at_edge, by_bond
from anchorsheet.engine.rules.pryout_groups import pryout_groups
from anchorsheet.engine.rules.shear_demands import RowShear, check_front_rows, pier_demands
from anchorsheet.engine.tolerance import EXACT, NEGLIGIBLE, at_least, at_most
from anchorsheet.engine.units import LENGTH
from anchorsheet.messages.methods import EnRule

# 7.2.2.5: the greatest spacing of the stirrups in mm, and the least hef over the cover of the edge's bars.
_STIRRUP_SPACING = 100.0
_DEPTH_OVER_COVER = 2.5


def _psi_re_V(job: EnJob, c_1: float) -> float:
    """Return the factor for a reinforced edge, 7.2.2.5. The anchor must reach well behind the bars."""
    options = job.options
    show = job.design.units.show
    if not job.design.cracked or options.edge_reinforcement != "stirrups" or options.fire != "no":
        return 1.0
    # The stirrups must also be within 2 c1 of each other, and all that is known is that they are within 100 mm.
    if not at_least(2 * c_1, _STIRRUP_SPACING):
        job.note("assumption", EnRule.STIRRUPS_TOO_FAR_APART(edge=show(_STIRRUP_SPACING / 2, LENGTH)))
        return 1.0
    most_cover = job.anchor.need("hef") / _DEPTH_OVER_COVER
    if options.rebar_cover is None:
        job.note("warning", EnRule.CONFIRM_COVER(most=show(most_cover, LENGTH)))
    elif not at_most(options.rebar_cover, most_cover):
        job.note("assumption", EnRule.COVER_TOO_DEEP(most=show(most_cover, LENGTH)))
        return 1.0
    return 1.4


def _check_row(job: EnJob, row: Row, shear: RowShear) -> None:
    """Check one row for edge failure, unless it is far enough from the edge to need no check."""
    anchor = job.anchor
    eq = job.eq
    h = job.design.h
    c_1 = row.c1
    c_2, farther_side = row.c2
    d = anchor.need("da")
    if c_1 >= max(10 * anchor.need("hef"), 60 * d):
        return
    if h < 1.5 * c_1 and farther_side < 1.5 * c_1:
        c_1 = eq.c_1_eff(c_1, farther_side, h, row.s_outer)
    reach = 1.5 * c_1
    basic = _basic_edge(job, c_1, d)
    A_c_V = row.width(reach) * min(h, reach)
    A0_c_V = eq.A0_c_V(c_1)
    psi_s_V = psi_h_V = psi_alpha_V = 1.0
    if c_2 < inf:
        psi_s_V = eq.psi_s_V(c_2, c_1)
    if h < inf:
        psi_h_V = eq.psi_h_V(c_1, h)
    psi_ec_V = eq.psi_ec_V(shear.eccentricity, c_1)
    if job.loaded["V"]:
        psi_alpha_V = eq.psi_alpha_V(shear.toward, shear.along)
    psi_re_V = _psi_re_V(job, row.c1)
    k_torsion = 1 - 0.2 * shear.opposed
    resistance = eq.V_Rk_c(basic, A_c_V, A0_c_V, psi_s_V, psi_h_V, psi_ec_V, psi_alpha_V, psi_re_V, k_torsion)
    strengths = factored(job, with_lever_arm(job, resistance), gamma_concrete(job, tension=False))
    job.add(at_edge(row.edge.name, row.anchors), *strengths, "V_Ed", shear.resultant, row, reach)


def _basic_edge(job: EnJob, c_1: float, d: float) -> float:
    """Return the edge resistance of one anchor of the diameter `d`, or what fire leaves of it."""
    eq = job.eq
    length = job.anchor.values.get("le") or job.anchor.need("hef")
    l_f = eq.l_f(length, d) if d <= 24 else eq.l_f_large(length, d)
    k_9 = 1.7 if job.design.cracked else 2.4
    basic = eq.V0_Rk_c(k_9, d, eq.alpha(l_f, c_1), l_f, eq.beta_l(d, c_1), job.shared.f_ck, c_1)
    if job.options.fire == "no":
        return basic
    return eq.in_fire(basic, k_fi=0.25 * fire_share(job))


def edge(job: EnJob) -> None:
    """Check the front row at every edge for concrete edge failure, EN 1992-4 7.2.2.5."""
    member = job.design.member
    if isinstance(member, Slab):
        check_front_rows(job, member, _check_row)
    else:
        for row, demand in pier_demands(job, member):
            if job.ops.branch_on(demand > NEGLIGIBLE * sum(job.shear)):
                _check_row(
                    job, row, RowShear(toward=demand, along=0.0, resultant=demand, eccentricity=0.0, opposed=0.0)
                )


def pryout(job: EnJob) -> None:
    """Check each group in shear for pry-out, EN 1992-4 7.2.2.4.

    For bonded anchors it is the lesser of cone and bond: two checks, as their groups may differ.
    """
    anchor = job.anchor
    eq = job.eq
    h_ef = job.anchor.need("hef")
    k_8 = anchor.values.get("kcp")
    if not k_8:
        k_8 = 2.0 if h_ef >= 60 * EXACT else 1.0
    for group, demand, e_x, e_y in pryout_groups(job, cone_reach(job) * h_ef):
        basis, half = N_Rk_c(job, group, e_x, e_y)
        resistance = eq.V_Rk_cp(k_8, basis)
        if job.options.has_bars:
            resistance = eq.V_Rk_cp_reinforced(resistance)
        strengths = factored(job, resistance, gamma_concrete(job, tension=False))
        job.add(name_anchors(group.anchors), *strengths, "V_Ed", demand, group, half)
    if anchor.kind == "adhesive":
        tau, basic, c_cr = basic_bond(job)
        for group, demand, e_x, e_y in pryout_groups(job, c_cr):
            basis = N_Rk_p_bond(job, group, e_x, e_y, tau, basic, c_cr)
            strengths = factored(job, eq.V_Rk_cp(k_8, basis), gamma_concrete(job, tension=False))
            job.add(by_bond(group.anchors), *strengths, "V_Ed", demand, group, c_cr)
