"""The concrete modes in shear: edge failure and pry-out."""

from math import inf

from anchorsheet.engine.en.factors import factored, fire_share, gamma_concrete
from anchorsheet.engine.en.job import EnJob
from anchorsheet.engine.en.steel import with_lever_arm
from anchorsheet.engine.en.tension import N_Rk_c, N_Rk_p_bond, basic_bond, cone_reach
from anchorsheet.engine.geometry.groups import name_anchors
from anchorsheet.engine.geometry.member import Slab
from anchorsheet.engine.geometry.rows import Row
from anchorsheet.engine.job import NEGLIGIBLE
from anchorsheet.engine.places import at_edge, by_bond
from anchorsheet.engine.rules.limits import EXACT
from anchorsheet.engine.rules.pryout_groups import pryout_groups
from anchorsheet.engine.rules.shear_demands import RowShear, check_front_rows, pier_demands
from anchorsheet.engine.units import LENGTH
from anchorsheet.messages.methods import EnRule

# 7.2.2.5: the greatest spacing of the stirrups in mm, and the least hef over the cover of the edge's bars.
_STIRRUP_SPACING = 100.0
_DEPTH_OVER_COVER = 2.5


def _psi_re_V(job: EnJob, c_1: float) -> float:
    """The factor for a reinforced edge, 7.2.2.5. The anchor must reach well behind the bars."""
    options, show = job.options, job.design.units.show
    if not job.design.cracked or options.edge_reinforcement != "stirrups" or options.fire != "no":
        return 1.0
    # The stirrups must also be within 2 c1 of each other, and all that is known is that they are within 100 mm.
    if 2 * c_1 < _STIRRUP_SPACING * EXACT:
        job.note("assumption", EnRule.STIRRUPS_TOO_FAR_APART(edge=show(_STIRRUP_SPACING / 2, LENGTH)))
        return 1.0
    most_cover = job.anchor.need("hef") / _DEPTH_OVER_COVER
    if options.rebar_cover is None:
        job.note("warning", EnRule.CONFIRM_COVER(most=show(most_cover, LENGTH)))
    elif options.rebar_cover * EXACT > most_cover:
        job.note("assumption", EnRule.COVER_TOO_DEEP(most=show(most_cover, LENGTH)))
        return 1.0
    return 1.4


def _check_row(job: EnJob, row: Row, shear: RowShear) -> None:
    anchor, eq, design = job.anchor, job.eq, job.design
    c_1, sides, h, d = row.c1, row.c2, design.h, anchor.need("da")
    if c_1 >= max(10 * anchor.need("hef"), 60 * d):
        return
    if h < 1.5 * c_1 and max(sides) < 1.5 * c_1:
        c_1 = eq.c_1_eff(c_1, max(sides), h, row.s_outer)
    l_f = (eq.l_f if d <= 24 else eq.l_f_large)(anchor.values.get("le") or anchor.need("hef"), d)
    k_9 = 1.7 if design.cracked else 2.4
    basic = eq.V0_Rk_c(k_9, d, eq.alpha(l_f, c_1), l_f, eq.beta_l(d, c_1), job.shared.f_ck, c_1)
    fire = job.options.fire != "no"
    resistance = eq.V_Rk_c(
        eq.in_fire(basic, 0.25 * fire_share(job)) if fire else basic,
        row.width(1.5 * c_1) * min(h, 1.5 * c_1),
        eq.A0_c_V(c_1),
        eq.psi_s_V(min(sides), c_1) if min(sides) < inf else 1.0,
        eq.psi_h_V(c_1, h) if h < inf else 1.0,
        eq.psi_ec_V(shear.eccentricity, c_1),
        eq.psi_alpha_V(shear.toward, shear.along) if job.loaded["V"] else 1.0,
        _psi_re_V(job, row.c1),
        1 - 0.2 * shear.opposed,
    )
    strengths = factored(job, with_lever_arm(job, resistance), gamma_concrete(job, False))
    job.add(at_edge(row.edge.name, row.anchors), *strengths, "V_Ed", shear.resultant, row, 1.5 * c_1)


def edge(job: EnJob) -> None:
    member = job.design.member
    if isinstance(member, Slab):
        check_front_rows(job, member, _check_row)
    else:
        for row, demand in pier_demands(job, member):
            if job.ops.branch_on(demand > NEGLIGIBLE * sum(job.shear)):
                _check_row(job, row, RowShear(demand, 0.0, demand, 0.0, 0.0))


def pryout(job: EnJob) -> None:
    """For bonded anchors, the lesser of cone and bond: two checks, as their groups may differ."""
    anchor, eq, h_ef = job.anchor, job.eq, job.anchor.need("hef")
    k_8 = anchor.values.get("kcp") or (2.0 if h_ef >= 60 * (1 - 1e-9) else 1.0)
    for group, demand, e_x, e_y in pryout_groups(job, cone_reach(job) * h_ef):
        basis, half = N_Rk_c(job, group, e_x, e_y)
        resistance = eq.V_Rk_cp(k_8, basis)
        if job.options.has_bars:
            resistance = eq.V_Rk_cp_reinforced(resistance)
        strengths = factored(job, resistance, gamma_concrete(job, False))
        job.add(name_anchors(group.anchors), *strengths, "V_Ed", demand, group, half)
    if anchor.kind == "adhesive":
        tau, basic, c_cr = basic_bond(job)
        for group, demand, e_x, e_y in pryout_groups(job, c_cr):
            basis = N_Rk_p_bond(job, group, e_x, e_y, tau, basic, c_cr)
            strengths = factored(job, eq.V_Rk_cp(k_8, basis), gamma_concrete(job, False))
            job.add(by_bond(group.anchors), *strengths, "V_Ed", demand, group, c_cr)
