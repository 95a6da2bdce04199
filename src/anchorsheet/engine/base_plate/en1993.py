"""Bearing and the plate's bending by EN 1993-1-8, and a washer plate with the same steel factor."""

from collections.abc import Sequence

from anchorsheet.engine.base_plate.bearing_width import least_width
from anchorsheet.engine.base_plate.bending_lines import FoldKind, share_clear
from anchorsheet.engine.base_plate.block_working import describe
from anchorsheet.engine.base_plate.equations import EN_PLAIN
from anchorsheet.engine.base_plate.steel import plate_yield
from anchorsheet.engine.base_plate.stubs import PLAIN, Lengths, Stub, lengths, second_rows, stubs_of
from anchorsheet.engine.base_plate.tension_side import bending_forces, limited, most_bent, without_prying
from anchorsheet.engine.distribution.bearing import EN_GAIN, support_ratio
from anchorsheet.engine.distribution.block import BearingBlock
from anchorsheet.engine.en.factors import GAMMA_C
from anchorsheet.engine.en.job import EnJob
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.places import MOST_LOADED
from anchorsheet.engine.units import LENGTH, LINE_MOMENT
from anchorsheet.messages.base_plate import PlatePlace, PlateRule

# Of the plate's shorter side.
_THICKEST_GROUT = 0.2


def _steel(job: EnJob) -> tuple[float, float, float]:
    t = job.options.t_plate
    assert t is not None
    return plate_yield(job.design, t), t, job.options.gamma_M0


def _f_jd(job: EnJob) -> float:
    eq, design, options = job.eq, job.design, job.options
    assert design.plate is not None
    if options.f_jd:
        return eq.given("f_jd", options.f_jd)
    if options.standoff > (most := _THICKEST_GROUT * min(design.plate)):
        raise Refusal(PlateRule.GROUT_TOO_THICK(most=design.units.show(most, LENGTH)))
    return eq.f_jd(eq.k_A(support_ratio(design, "EN"), EN_GAIN), design.fc, options.gamma_c or GAMMA_C)


def bearing(job: EnJob) -> None:
    if (seat := job.forces.seat) is None:
        return
    f_jd, (f_y, t, gamma) = _f_jd(job), _steel(job)
    job.eq.c_pl(t, f_y, f_jd, gamma)
    describe(job, seat)
    strength = job.eq.P_c(f_jd, seat.widest_area)
    nominal = strength * (job.options.gamma_c or GAMMA_C)
    job.add(PlatePlace.EFFECTIVE_AREA(), nominal, strength, "P_A", seat.widest_force)


def plate_bending(job: EnJob) -> None:
    if job.design.column is None or job.options.t_plate is None:
        return
    seat = job.forces.seat
    if seat is not None and job.ops.branch_on(seat.compression > 0):
        _compression_side(job, seat)
    design = job.design
    assert design.column is not None
    stacked = second_rows(design.column, design.points, job.anchor.need("da"))
    stubs = [None if index in stacked else stub for index, stub in enumerate(stubs_of(design))]
    if found := bending_forces(job, [index for index, stub in enumerate(stubs) if stub is None]):
        _t_stub(job, stubs, *found)
        _right_across(job, *found)


def _compression_side(job: EnJob, seat: BearingBlock) -> None:
    eq, loads = job.eq, job.forces.loads
    c = least_width(job.design, job.forces.bearing_limit, job.ops, loads.N, -loads.My, loads.Mx, seat.ux, seat.uy)
    f_y, t, gamma = _steel(job)
    moment, strength = eq.M_strip(_f_jd(job), c), eq.M_elastic(f_y, t, gamma)
    eq.t_req(t, moment, strength)
    job.add(PlatePlace.BESIDE_THE_COLUMN(), gamma * strength, strength, "M_pl", moment, dimension=LINE_MOMENT)


def _t_stub(job: EnJob, stubs: Sequence[Stub | None], forces: Sequence[float], is_real: bool) -> None:
    eq, design = job.eq, job.design
    assert design.column is not None
    shares = [share_clear(design.column, point, job.anchor.need("da")) for point in design.points]
    forces = [abs(force) * share for force, share in zip(forces, shares, strict=True)]
    if (index := _most_used(job, stubs, forces)) is None:
        return
    stub, (f_y, t, gamma) = stubs[index], _steel(job)
    assert stub is not None
    worked, M_c = lengths(eq, design, stub), eq.M_plastic(f_y, t, gamma)
    _modes_with_prying(job, worked, M_c)
    strength = eq.F_T_12(M_c, worked.l_eff, worked.m)
    force = (eq if is_real else EN_PLAIN).F_T_Ed(forces[index], worked.k_pry)
    if is_real:
        eq.t_req(t, force, strength)
    where = PlatePlace.T_STUB(anchor=index + 1)
    job.add(where, gamma * strength, strength, "F_T_Ed", force, loaded=is_real).limits = limited(job, is_real)


def _most_used(job: EnJob, stubs: Sequence[Stub | None], forces: Sequence[float]) -> int | None:
    """The anchor whose T-stub is nearest to its resistance; the first in a tie."""
    if not any(stubs):
        return None
    worst = 0.0
    most = -1.0
    for index, stub in enumerate(stubs):
        if stub is not None:
            own = lengths(PLAIN, job.design, stub)
            used = forces[index] * own.m / (own.k_pry * own.l_eff)
            worst = job.ops.where(used > most * (1 + 1e-9), index, worst)
            most = job.ops.max(most, used)
    return int(job.ops.uniform(worst))


def _modes_with_prying(job: EnJob, worked: Lengths, M_c: float) -> None:
    """For the working alone. None of them is below both mode 1-2 and the anchors' own steel."""
    eq, values, (m, n, l_nc, l_eff, _) = job.eq, job.anchor.values, worked
    if job.recorder is None or job.design.stands_off:
        return
    eq.F_T_1(M_c, l_eff, m, n, min(job.options.dw, 2 * m, 2 * n) / 4)
    if job.anchor.cast_in and "futa" in values and "Ase" in values:
        eq.F_T_2(M_c, l_nc, m, n, eq.F_T_3(values["futa"], values["Ase"]))


def _right_across(job: EnJob, forces: Sequence[float], is_real: bool) -> None:
    """The T-stubs know nothing of the column's ends, so the plate is also folded right across beside them."""
    eq, column = job.eq, job.design.column
    assert column is not None
    f_y, t, gamma = _steel(job)
    kinds: list[FoldKind] = ["flange", "wall", "tips", "corner"]
    # Along a flange the fold is the T-stubs' own yield line, at the weld.
    to_the_weld = -PLAIN.m_T(-column.tf / 2, job.options.weld_throat)
    for where, bent in most_bent(job, without_prying(job, forces), 1.0, kinds, to_the_weld):
        moment = (eq if is_real else PLAIN).M_fold(bent.force, bent.moment / bent.force, bent.line)
        strength = eq.M_plastic(f_y, t, gamma)
        if is_real:
            eq.t_req(t, moment, strength)
        check = job.add(where, gamma * strength, strength, "M_pl", moment, dimension=LINE_MOMENT, loaded=is_real)
        check.limits = limited(job, is_real)


def washer_bending(job: EnJob) -> None:
    if (washer := job.design.washer) is None:
        return
    eq, da, gamma = job.eq, job.anchor.need("da"), job.options.gamma_M0
    M_c = eq.M_plastic_washer(plate_yield(job.design, washer.thickness), washer.thickness, gamma)
    strength = eq.N_washer(M_c, washer.side, da, eq.washer_lever(washer.side, da, washer.nut))
    job.add(MOST_LOADED, gamma * strength, strength, "N_Ed", job.largest(job.tension))
