"""The rules on base plates that 0.3.0 corrected, and the designs that each touches."""

from collections.abc import Iterator

from anchorsheet.engine.aci.seismic import overstrength
from anchorsheet.engine.base_plate.column import Column
from anchorsheet.engine.base_plate.stubs import prying_factors
from anchorsheet.engine.distribution.block import BearingBlock
from anchorsheet.engine.modes import MODES
from anchorsheet.engine.tolerance import at_most
from anchorsheet.messages.base_plate import PlatePlace, WasherInput
from anchorsheet.refresh.corrected.rule import ANY, REFUSES, Release
from anchorsheet.refresh.traits import Lacking, Traits

RELEASE = Release("0.3.0")
rule = RELEASE.rule

_OF_THE_ANCHORS = tuple(name for name, mode in MODES.items() if name != "bearing" and mode.part != "plate")


def _column(traits: Traits) -> Column:
    if traits.design.column is None:
        raise Lacking
    return traits.design.column


def _seats(traits: Traits) -> Iterator[BearingBlock]:
    """Yield where the plate bears, in the cases that govern the design and the plate."""
    for result in (traits.result, traits.worst_result("plate_bending")):
        seat = result.forces.seat
        if seat and seat.compression > 0:
            yield seat


@rule(
    "A plate whose loads the concrete cannot bear fails in bearing, and is no longer refused.",
    "lifts a refusal",
    ("bearing",),
)
def _is_overloaded(traits: Traits) -> bool:
    return bool(traits.worst_result("bearing").forces.overload)


@rule("Bearing under a column no longer drops at a stroke as the anchors start to help.", "lowers", ("bearing",))
def _is_about_to_lift(traits: Traits) -> bool:
    forces = traits.worst_result("bearing").forces
    seat = forces.seat
    if seat is None or forces.loads.N >= 0 or any(forces.N):
        return False
    return seat.compression > 0 and not at_most(seat.widest_area, seat.area)


@rule(
    "A flexible plate rests on the column's elastic walls, which usually raises the anchors' forces.",
    "raises or lowers",
    _OF_THE_ANCHORS,
)
def _is_flexible(traits: Traits) -> bool:
    return traits.design.options.plate_model == "flexible"


@rule("A thin base plate pries its anchors under the ACI family too.", "raises", _OF_THE_ANCHORS)
def _pries_under_aci(traits: Traits) -> bool:
    design = traits.design
    if traits.family != "ACI" or design.column is None or design.stands_off:
        return False
    return max(prying_factors(design), default=1.0) > 1


@rule(
    "Under EN 1993-1-8, prying follows the stiffness of the plate and the anchor, and a T-stub has its whole lever.",
    "raises or lowers",
    _OF_THE_ANCHORS,
)
def _pries_under_en(traits: Traits) -> bool:
    design = traits.design
    if traits.family != "EN" or design.column is None or design.stands_off:
        return False
    is_past_a_corner = any(abs(x) > design.column.bf / 2 for x, _ in design.points)
    factors = prying_factors(design)
    return bool(factors) and (max(factors) > 1 or is_past_a_corner or design.column.shape == "round")


@rule(
    "Under EN 1993-1-8, the T-stubs' lengths have no steps, and the plate is also checked along a flange.",
    "raises or lowers",
    ("plate_bending",),
)
def _has_t_stubs(traits: Traits) -> bool:
    return traits.family == "EN"


@rule(
    "The plate between a column's flanges, or within a tube, takes the pressure of the block itself.",
    "raises or lowers",
    ("plate_bending",),
)
def _bears_within_the_column(traits: Traits) -> bool:
    if traits.family != "ACI" or not any(_seats(traits)):
        return False
    if _column(traits).shape != "I":
        return any(
            check.where.holds(PlatePlace.WITHIN_THE_TUBE) for check in traits.worst_result("plate_bending").checks
        )
    has_a_moment = any(case.loads.Mx or case.loads.My for case in traits.load_cases) or traits.design.options.lug
    plate = traits.design.plate
    return bool(has_a_moment or (plate and plate[0] > 1.25 * _column(traits).bf))


@rule("A short block of pressure spreads along the plate's side overhang.", "lowers", ("plate_bending",))
def _has_a_short_block(traits: Traits) -> bool:
    design = traits.design
    if traits.family != "ACI" or design.plate is None or design.options.bearing_model not in ("uniform", "triangular"):
        return False
    overhang = max(design.plate[0] - 0.8 * _column(traits).bf, design.plate[1] - 0.8 * _column(traits).d) / 2
    return any(seat.neutral - seat.edge < 4 / 9 * overhang for seat in _seats(traits))


@rule(
    "Overstrength raises the compression on the concrete and on the plate too.", "raises", ("bearing", "plate_bending")
)
def _has_an_amplified_compression(traits: Traits) -> bool:
    if traits.family != "ACI" or traits.design.column is None or traits.design.stands_off:
        return False
    return any(overstrength(case.base.options)[0] > 1 and case.loads.N < 0 for case in traits.load_cases)


@rule("The plate's bending under its anchors has no steps as they move.", "raises or lowers", ("plate_bending",))
def _has_uneven_anchors_on_a_bending_line(traits: Traits) -> bool:
    design = traits.design
    column = _column(traits)
    if traits.family != "ACI":
        return False
    pulls = {round(force, 3) for force in traits.worst_result("plate_bending").forces.N if force > 0}
    is_past_the_tips = any(abs(x) > column.bf / 2 and abs(y) < column.d / 2 for x, y in design.points)
    is_at_the_steel = any(column.clearance(point) < design.anchor.need("da") / 2 for point in design.points)
    return len(pulls) > 1 or (column.shape == "I" and is_past_the_tips) or is_at_the_steel


@rule("Elastic bearing passes gradually into the block, from 0.9 of its limit.", "raises or lowers", ANY)
def _is_nearly_at_the_elastic_limit(traits: Traits) -> bool:
    return any(0 < seat.falls < 1 for seat in _seats(traits))


@rule("A washer plate needs 3/4 in of cover at its sides and under it.", "raises", REFUSES)
def _has_a_bare_washer_plate(traits: Traits) -> bool:
    return traits.says(WasherInput.NO_SIDE_COVER, WasherInput.NO_COVER_UNDER)
