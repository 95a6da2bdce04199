"""A unit of equipment from typed inputs: what may stand beside its weight, how it is mounted, and where its mass is."""

from collections.abc import Iterator, Mapping
from typing import Any

from anchorsheet.engine.anchor import Note, assumption, warning
from anchorsheet.engine.codes import METHODS
from anchorsheet.engine.equipment.unit import PLAIN, Equipment, Mounting
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.geometry.polygons import Point
from anchorsheet.engine.units import FORCE, LENGTH, figures
from anchorsheet.inputs.component import component_notes, component_of, has_no_unit
from anchorsheet.inputs.fields import FIELDS, LOADS
from anchorsheet.inputs.layout import anchor_points
from anchorsheet.inputs.shorthand import refusal_at
from anchorsheet.inputs.typed_design import Reading
from anchorsheet.inputs.values import Entry
from anchorsheet.messages.equipment import EquipmentInput, EquipmentNote
from anchorsheet.messages.message import Message

_OWN_LOADS = ("combinations", "loads", *LOADS, "all_sustained", "joints", "reactions", "rotation", "step_type")
_SERVICE = ("alpha", "dead_share", "live_share")
_SHARES = ("E_share_N", "E_share_V")
_FIXED_BY_THE_SWEEP = ("seismic", "seismic_option", "stretch_length", "full_thread", "method", "load_case")
# What a form for one unit has no use for.
NOT_BESIDE_A_WEIGHT = {*_OWN_LOADS, *_SERVICE, *_SHARES, *_FIXED_BY_THE_SWEEP}
NOT_BESIDE_A_WEIGHT |= {name for name, field in FIELDS.items() if field.subject in ("lug", "reactions")}
_MOUNTED = {
    "legs": EquipmentNote.ON_LEGS(),
    "floor": EquipmentNote.ON_THE_FLOOR(),
    "wall": EquipmentNote.ON_A_WALL(),
}
# In mm. A cg_z with no unit is refused below the first, and doubted below the others.
_TINY = 5.0
_LOW_ON_A_WALL = 50.0
_LOW_ON_A_FLOOR = 200.0


def equipment_of(reading: Reading) -> Equipment:
    """Return the unit of equipment that the inputs describe, and refuse one that is incomplete."""
    given = reading.given
    units = reading.context.system
    _check_situation(reading)
    component = component_of(given, reading.entries, units)
    if "omega0" not in given:
        raise Refusal(EquipmentInput.NO_OMEGA0())
    if "cg_z" not in given:
        raise Refusal(EquipmentInput.NO_CENTRE())
    if 0 < given["cg_z"] < _TINY and has_no_unit(reading.entries.get("cg_z")):
        raise _refusal(reading, "cg_z", EquipmentInput.TINY_CENTRE(value=units.show(given["cg_z"], LENGTH)))
    for axis, coordinates in zip("xy", zip(*anchor_points(given), strict=True), strict=True):
        if f"cg_{axis}" not in given and not _is_centred(coordinates):
            raise Refusal(EquipmentInput.OFF_CENTRE(axis=axis, name=f"cg_{axis}"))
    centre = (given.get("cg_x", 0.0), given.get("cg_y", 0.0), given["cg_z"])
    return Equipment(component, given["omega0"], _mounting(given), centre)


def _refusal(reading: Reading, name: str, message: Message) -> Refusal:
    return refusal_at(reading.entries.get(name, Entry(None)), message)


def _is_centred(coordinates: tuple[float, ...]) -> bool:
    """Whether the anchors are centred on the origin by their mean, as on a bolt circle, or by their extent."""
    return min(abs(sum(coordinates)), abs(min(coordinates) + max(coordinates))) < 1e-6


def _check_situation(reading: Reading) -> None:
    given = reading.given
    code = reading.choice.code
    if METHODS[code].family != "ACI":
        raise Refusal(EquipmentInput.OTHER_CODE(code=code))
    own = [name for name in _OWN_LOADS if given.get(name)] + [name for name in _SHARES if name in given]
    if own:
        raise _refusal(reading, own[0], EquipmentInput.OWN_LOADS(name=own[0]))
    if given.get("seismic", "yes") != "yes":
        raise _refusal(reading, "seismic", EquipmentInput.STATIC(seismic=given["seismic"]))
    option = given.get("seismic_option", "overstrength")
    if option != "overstrength":
        raise _refusal(reading, "seismic_option", EquipmentInput.OTHER_OPTION(option=option))
    if reading.choice.service_loads or given.get("method") == "ASD" or any(name in given for name in _SERVICE):
        raise Refusal(EquipmentInput.SERVICE_LOADS())
    if any(FIELDS[name].subject == "lug" for name in given):
        raise Refusal(EquipmentInput.ONE_WAY_LUG())


def _mounting(given: Mapping[str, Any]) -> Mounting:
    mounting: Mounting = given.get("mounting", "legs")
    has_plate = "plate_x" in given or "plate_y" in given
    if mounting == "legs" and has_plate:
        raise Refusal(EquipmentInput.LEGS_WITH_A_PLATE() if "mounting" in given else EquipmentInput.WHICH_BEARING())
    if mounting == "floor":
        if not has_plate:
            raise Refusal(EquipmentInput.NO_FOOTPRINT())
        if given.get("standoff") and not given.get("grout"):
            raise Refusal(EquipmentInput.DOES_NOT_BEAR(name="standoff"))
        if "isolator_gap" in given:
            raise Refusal(EquipmentInput.DOES_NOT_BEAR(name="isolator_gap"))
    return mounting


def equipment_notes(unit: Equipment, reading: Reading, points: tuple[Point, ...]) -> Iterator[Note]:
    """State a unit's seismic forces and how they were combined, and warn of doubtful inputs."""
    given = reading.given
    units = reading.context.system
    component = unit.component
    yield from component_notes(component, given, reading.entries, units)
    vertical = units.show(PLAIN.vertical_earthquake(component.SDS, component.Wp), FORCE)
    yield assumption(EquipmentNote.COMBINED(omega0=figures(unit.omega0), vertical=vertical))
    yield from map(assumption, (EquipmentNote.AT_REST(), _MOUNTED[unit.mounting], EquipmentNote.NOT_CHECKED()))
    yield from (assumption(EquipmentNote.CENTRED(name=name)) for name in ("cg_x", "cg_y") if name not in given)
    if unit.omega0 == 1:
        yield warning(EquipmentNote.NO_OVERSTRENGTH())
    if not reading.choice.code.startswith("ACI"):
        yield warning(EquipmentNote.MIXED_CODES(code=reading.choice.code))
    low = _LOW_ON_A_WALL if unit.mounting == "wall" else _LOW_ON_A_FLOOR
    if unit.centre[2] < low and has_no_unit(reading.entries.get("cg_z")):
        yield warning(EquipmentNote.LOW_CENTRE(value=units.show(unit.centre[2], LENGTH)))
    spans = zip(unit.centre, zip(*points, strict=True), strict=False)
    if unit.mounting != "wall" and any(not min(span) - 1e-6 <= at <= max(span) + 1e-6 for at, span in spans):
        yield warning(EquipmentNote.CENTRE_OUTSIDE())
