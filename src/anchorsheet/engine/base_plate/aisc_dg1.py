"""Bearing and the plate's bending by AISC Design Guide 1, and a washer plate with the same steel factors."""

from collections.abc import Callable, Iterator
from math import pi

from anchorsheet.engine.aci.job import AciJob
from anchorsheet.engine.aci.seismic import overstrength
from anchorsheet.engine.base_plate import bearing_block
from anchorsheet.engine.base_plate.bending_lines import ROUND_SHARE
from anchorsheet.engine.base_plate.block_working import describe, describe_prying
from anchorsheet.engine.base_plate.equations import GUIDE_PLAIN
from anchorsheet.engine.base_plate.panel import share_beside_the_web, share_within
from anchorsheet.engine.base_plate.steel import plate_yield
from anchorsheet.engine.base_plate.tension_side import bending_forces, limited, most_bent, without_prying
from anchorsheet.engine.distribution.bearing import GUIDE_GAIN, support_ratio
from anchorsheet.engine.distribution.block import BearingBlock
from anchorsheet.engine.kinds import Action
from anchorsheet.engine.places import MOST_LOADED
from anchorsheet.engine.units import LINE_MOMENT
from anchorsheet.messages.base_plate import PlatePlace
from anchorsheet.messages.message import Message

# Adds to a place's name which loads it is checked for.
Naming = Callable[[Message], Message]

# The collapse load of a panel that is held level all round, over its plastic moment: a square (Fox) and a circle.
_PANEL = {"box": 42.85, "round": 12 * pi}
# The shares of the column's depth and width that lie within the bending lines.
_WITHIN = {"I": (0.95, 0.8), "box": (0.95, 0.95), "round": (ROUND_SHARE, ROUND_SHARE)}


def _stresses(job: AciJob) -> tuple[float, float]:
    eq = job.eq
    nominal = eq.f_pn(job.design.fc, eq.k_A(support_ratio(job.design, "ACI"), GUIDE_GAIN))
    return nominal, eq.f_p_allowable(nominal) if job.options.method == "ASD" else eq.f_p_design(nominal)


def _available(job: AciJob, nominal: float) -> float:
    return job.eq.M_allowable(nominal) if job.options.method == "ASD" else job.eq.M_design(nominal)


def _seats(job: AciJob) -> Iterator[tuple[BearingBlock, Naming]]:
    """The seat that gives the anchors' tension; and that with Ω0 on a compression too, which would relieve them."""
    forces, design = job.forces, job.design
    if forces.seat is None:
        return
    yield forces.seat, lambda place: place
    on_N, _ = overstrength(job.options)
    if on_N > 1 and job.ops.branch_on(forces.loads.N < 0):
        load = (on_N * forces.loads.N, -forces.loads.My, forces.loads.Mx)
        amplified, _, _ = bearing_block.seat(design, bearing_block.bed_of(design, forces.bearing_limit), load, job.ops)
        yield amplified, lambda place: PlatePlace.WITH_OVERSTRENGTH(place=place)


def bearing(job: AciJob) -> None:
    for seat, named in _seats(job):
        describe(job, seat)
        nominal, limit = _stresses(job)
        strength = job.eq.P_c(limit, seat.widest_area)
        job.add(named(PlatePlace.UNDER_THE_PLATE()), nominal * seat.widest_area, strength, "P_A", seat.widest_force)


def plate_bending(job: AciJob) -> None:
    column = job.design.column
    if column is None or job.options.t_plate is None:
        return
    for seat, named in _seats(job):
        if job.ops.branch_on(seat.compression > 0):
            _overhangs(job, seat, named)
            if column.shape == "I":
                _between_the_flanges(job, seat, named)
            else:
                _within_the_tube(job, seat, named)
    _tension_side(job)
    _at_the_lug(job)


def _add(job: AciJob, where: Message, moment: float, limits: Action = "", is_real: bool = True) -> None:
    t = job.options.t_plate
    assert t is not None
    nominal = job.eq.M_n(plate_yield(job.design, t), t)
    strength = _available(job, nominal)
    if is_real:
        job.eq.t_req(t, moment, strength)
    job.add(where, nominal, strength, "M_pl", moment, dimension=LINE_MOMENT, loaded=is_real).limits = limits


def _overhangs(job: AciJob, seat: BearingBlock, named: Naming) -> None:
    """Each overhang is taken at the plate's most loaded corner."""
    eq, ops, column, plate = job.eq, job.ops, job.design.column, job.design.plate
    assert column is not None and plate is not None
    k_d, k_bf = _WITHIN[column.shape]
    slopes = abs(seat.ux), abs(seat.uy)
    depth = seat.neutral + (slopes[0] * plate[0] + slopes[1] * plate[1]) / 2
    # From that corner along each edge, to where the pressure ends.
    reach = [depth / ops.max(slope, 1e-12) for slope in slopes]
    on_plate = [ops.min(length, size) for length, size in zip(reach, plate, strict=True)]
    for axis, where in ((1, PlatePlace.OVERHANG_ALONG_Y()), (0, PlatePlace.OVERHANG_ALONG_X())):
        overhang = eq.m_c(plate[1], k_d, column.d) if axis else eq.n_c(plate[0], k_bf, column.bf)
        if not ops.branch_on(seat.falls > 0):
            moment = eq.M_block(seat.pressure, overhang, on_plate[axis], eq.k_short(on_plate[1 - axis], overhang))
        else:
            # The mean over the width that bears.
            tip = seat.pressure * depth / (seat.neutral - seat.edge) * (1 - on_plate[1 - axis] / (2 * reach[1 - axis]))
            if job.options.bearing_model == "triangular":  # its peak is at the limit, so it spreads as the block does
                tip = tip * eq.k_short(on_plate[1 - axis], overhang)
            loaded = ops.min(reach[axis], 1.0 * overhang)
            moment = eq.M_slope(tip, tip * (1 - loaded / reach[axis]), overhang, loaded)
            if ops.branch_on(seat.falls < 1):  # elastic concrete that is giving way to the block
                k_short = eq.k_short(on_plate[1 - axis], overhang)
                as_block = eq.M_block(seat.pressure, overhang, on_plate[axis], k_short)
                moment = eq.M_yielding(moment, as_block, seat.falls)
        _add(job, named(where), moment)


def _between_the_flanges(job: AciJob, seat: BearingBlock, named: Naming) -> None:
    """The guide's λn′, under the pressure that the block puts there."""
    eq, column, plate = job.eq, job.design.column, job.design.plate
    assert column is not None and plate is not None
    f_panel = seat.pressure * share_beside_the_web(seat, plate[0] / 2, column.d, job.ops)
    X = eq.X(column.d, column.bf, eq.f_X(f_panel, seat.pressure, seat.ux**2), _stresses(job)[1])
    moment = eq.M_between(f_panel, eq.lambda_n(X, column.d, column.bf), plate[0], column.bf)
    _add(job, named(PlatePlace.BETWEEN_FLANGES()), moment)


def _within_the_tube(job: AciJob, seat: BearingBlock, named: Naming) -> None:
    """The guide has no such check. It governs a large tube on a plate that is little larger and hard pressed."""
    eq, column, plate = job.eq, job.design.column, job.design.plate
    assert column is not None and plate is not None
    width = column.bf - 2 * column.tw
    depth = column.d - 2 * column.tf
    A_in = width * depth * (pi / 4 if column.shape == "round" else 1.0)
    k_bears = share_within(seat, width, depth, job.ops)
    # Most plates have no pressure left for it, and then the check is not shown.
    is_spared = (job.forces.bearing_limit - seat.pressure) * plate[0] * plate[1] >= job.forces.bearing_limit * A_in
    if job.ops.branch_on(is_spared | (k_bears == 0)):
        return
    f_in = eq.f_in(seat.pressure, _stresses(job)[1], *plate, A_in)
    _add(job, named(PlatePlace.WITHIN_THE_TUBE()), eq.M_within(f_in, k_bears, A_in, _PANEL[column.shape]))


def _tension_side(job: AciJob) -> None:
    found, options = bending_forces(job), job.options
    if found is None:
        return
    forces, is_real = found
    if is_real:
        describe_prying(job)
    forces = without_prying(job, forces)
    full = float(options.rod_spread == "full width")
    if options.rod_spread == "guide" and options.bearing_model == "uniform" and is_real:
        # The guide spreads an uplift at 45°, and takes the whole width against a moment. This joins the two.
        full = job.ops.min(1.0, job.forces.compression / job.ops.max(sum(forces), 1e-30))
    eq = job.eq if is_real else GUIDE_PLAIN
    for where, bent in most_bent(job, forces, full):
        moment = eq.M_fold(bent.force, bent.moment / bent.force, eq.b_eff(bent.spread, bent.line, full))
        _add(job, where, moment, limited(job, is_real), is_real)


def _at_the_lug(job: AciJob) -> None:
    if (lug := job.options.lug) is None or not job.loaded["V"]:
        return
    eq, loads = job.eq, job.forces.loads
    e_sl = eq.e_sl(job.options.standoff, eq.h_ef_sl(lug.depth, lug.thickness))
    _add(job, PlatePlace.AT_THE_LUG(), eq.M_pl_sl(e_sl, *lug.on_face_and_end(loads.Vx, loads.Vy), lug.width))


def washer_bending(job: AciJob) -> None:
    if (washer := job.design.washer) is None:
        return
    eq, da = job.eq, job.anchor.need("da")
    nominal = eq.M_n_washer(plate_yield(job.design, washer.thickness), washer.thickness)
    available = _available(job, nominal)
    strength = eq.N_washer(available, washer.side, da, eq.washer_lever(washer.side, da, washer.nut))
    job.add(MOST_LOADED, strength * nominal / available, strength, "N_ua", job.largest(job.tension))
