"""What a title or a note says of the units of bare numbers: `All loads in kips`, `Units: kN, mm`, `單位:公分`."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import FORCE, LENGTH, MOMENT, STRESS, Dimension
from anchorsheet.inputs.fields import EDGES, FIELDS, Field
from anchorsheet.inputs.vocabulary.words import LONGEST_TEXT, meanings
from anchorsheet.messages.reading import TableLayout
from anchorsheet.notation.unit_names import find_unit
from anchorsheet.notation.written_units import dimension_written, plain, units_in

# The inputs that a unit is for when one of these words goes with it; any other goes for its whole dimension.
_SUBJECTS = {
    "tension": ("N", "N_sustained"),
    "uplift": ("N", "N_sustained"),
    "shear": ("V", "Vx", "Vy"),
    "torsion": ("Mz",),
    "edge": EDGES,
    "spacing": ("s", "sx", "sy"),
    "thickness": ("h",),
    "embedment": ("embedment", "hef", "hnom"),
    "diameter": ("da",),
    "plate": ("plate_x", "plate_y", "t_plate"),
    "concrete": ("fc", "h"),
}
_GENERAL = {"load", "reaction", "moment", "dimension", "distance", "strength"}
_OF_OTHER_THINGS = {"capacity", "torque", "other load", "weight", "own"}
# In mm: the foot and the metre are longer.
_LONG_UNIT = 300


class StatedUnit(NamedTuple):
    """A unit that a title or a note gives to bare numbers, and the inputs that it is for."""

    unit: str
    dimension: Dimension
    # No names: every input of the dimension.
    names: frozenset[str]
    place: str
    # `Units: kip, ft` is an analysis program's: the edges beside it may well be in inches.
    certain: bool = True
    # Whether the words say that it is a rule, as `in` and `units` do, and not the heading of some column.
    declared: bool = False


def stated_units(sentence: str, place: str) -> Iterator[StatedUnit]:
    """Yield each unit that a sentence states. The words before a unit say which inputs it is for."""
    text = plain(sentence[:LONGEST_TEXT])
    start = 0
    for written in units_in(text):
        before = text[start : written.start]
        start = written.end
        dimension = written.dimension
        if dimension not in (FORCE, MOMENT, LENGTH, STRESS):
            continue
        subject = set(meanings(re.split(r"[.;]\s", before)[-1]))
        names = _inputs_named(subject, dimension)
        last_word = next((word for word in reversed(meanings(before)) if word != "filler"), "")
        if last_word in _OF_OTHER_THINGS and not names and subject.isdisjoint(_GENERAL):
            continue
        unit = find_unit(written.text, dimension)
        is_long = dimension is LENGTH and unit is not None and unit.size > _LONG_UNIT
        certain = not is_long or bool(names) or "dimension" in subject
        declared = "units" in meanings(text) or bool(re.search(r"\b(?:in|en)\s*$", before, re.IGNORECASE))
        yield StatedUnit(written.text, dimension, names, place, certain, declared)


def _inputs_named(subject: set[str], dimension: Dimension) -> frozenset[str]:
    """Return the inputs of this dimension that the words before a unit name."""
    names = (name for word in subject for name in _SUBJECTS.get(word, ()))
    return frozenset(name for name in names if FIELDS[name].dimension is dimension)


def units_that_apply(name: str, stated: Sequence[StatedUnit]) -> list[StatedUnit]:
    """Return the units that are stated for this input by name, or else the general ones."""
    return [each for each in stated if name in each.names] or [each for each in stated if not each.names]


def unit_for(field: Field, stated: Sequence[StatedUnit]) -> str:
    """Return the unit of an input's bare numbers, or nothing. Units that disagree or are uncertain are refused."""
    dimension = LENGTH if field.kind == "points" else field.dimension
    fitting = units_that_apply(field.name, [each for each in stated if each.dimension is dimension])
    if not fitting:
        return _force_in_moment(stated) if dimension is FORCE else ""
    first = fitting[0]
    for other in fitting:
        if find_unit(other.unit, dimension) != find_unit(first.unit, dimension):
            raise Refusal(
                TableLayout.UNITS_DISAGREE(
                    place=other.place, unit=other.unit, first_place=first.place, first_unit=first.unit, name=field.name
                )
            )
    if not any(each.certain for each in fitting):
        raise Refusal(TableLayout.UNCERTAIN_UNIT(place=first.place, unit=first.unit, name=field.name))
    return first.unit


def _force_in_moment(stated: Sequence[StatedUnit]) -> str:
    """Return the unit of force within a stated unit of moment, as the kip of `Units: kip-ft`."""
    parts = (part for each in stated if each.dimension is MOMENT for part in re.split(r"[-·⋅*.]", each.unit))
    return next((part for part in parts if dimension_written(part) is FORCE), "")
