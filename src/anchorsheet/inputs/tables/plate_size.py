"""A base plate's size in one cell, such as 18x18x1 or PL 25x450x450 mm, beside a column's section."""

import re
from dataclasses import replace
from math import isclose

from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import LENGTH, SI, US, UnitSystem
from anchorsheet.inputs.values import Entries, Entry
from anchorsheet.inputs.vocabulary.labels import sense_of
from anchorsheet.notation.cells import text_of
from anchorsheet.notation.quantities import parse_quantity, tidy
from anchorsheet.notation.unit_names import bare_unit, find_unit

_BY = re.compile(r"\s*[x×*]\s*", re.IGNORECASE)
_LAST_UNIT = re.compile(r"(mm|cm|in|\")\.?$", re.IGNORECASE)
_ITS_SIDES = re.compile(r"\b[LWBND] ?[x×] ?[LWBND](?: ?[x×] ?(?:t|thk))?\b", re.IGNORECASE)
_SIDES = ("plate_x", "plate_y")
# Without one of these the row is about one anchor, and its column and plate are for the record.
_LAYOUTS = ("sx", "sy", "s", "points", "bolt_circle")


def names_the_plate(heading: str) -> bool:
    """Whether a heading is that of a plate's whole size, such as Base plate or Plate L x W x t."""
    return sense_of(_ITS_SIDES.sub(" ", heading)) - {"filler", "size", "dimension"} == {"plate"}


def plate_entries(entry: Entry, row: Entries) -> Entries | None:
    """Return the inputs that a plate's size gives; None if the row has no plate to check, or the cell is no size.

    An oblong's sides need plate_x and plate_y, to say which way it lies.
    """
    if "column" not in row or row.keys().isdisjoint(_LAYOUTS):
        return None
    text = re.sub(r"(?i)^PL\.?\s*", "", tidy(text_of(entry.cell)))
    last = _LAST_UNIT.search(text)
    unit = entry.unit
    if last:
        unit = last[1].lower().replace('"', "in")
    parts = [replace(entry, cell=part, unit=unit) for part in _BY.split(text)]
    if len(parts) not in (2, 3) or not all(_length(part, US) for part in parts):
        return None
    *thickness, short, long = sorted(parts, key=lambda part: _length(part, US))
    if all(name in row for name in _SIDES):
        sides = sorted(_SIDES, key=lambda name: _length(row[name], US))
    elif _agree(short, long):
        sides = list(_SIDES)
    else:  # the thickness asks for the plate's check, which then asks for the sides
        return {"t_plate": thickness[0]} if thickness else None
    return dict(zip((*sides, "t_plate"), (short, long, *thickness), strict=False))


def disagreement(sizes: Entries, row: Entries) -> str | None:
    """Return the first of these inputs that the row gives otherwise."""
    return next((name for name, size in sizes.items() if name in row and not _agree(size, row[name])), None)


def _agree(one: Entry, other: Entry) -> bool:
    """Whether two lengths are the same in inches or in millimetres. The unit of a bare number is not known yet."""
    return any(isclose(_length(one, units), _length(other, units), rel_tol=0.005) for units in (US, SI))


def _length(entry: Entry, units: UnitSystem) -> float:
    """Return an entry's length in mm; zero if it is not one."""
    try:
        unit = find_unit(entry.unit, LENGTH) or bare_unit(units, LENGTH)
        return parse_quantity(text_of(entry.cell), LENGTH, unit, ".")[0]
    except Refusal:
        return 0.0
