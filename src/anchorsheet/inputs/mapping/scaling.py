"""Multiplies a cell's number, and leaves it in the unit that it was written in."""

import re

from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import LENGTH
from anchorsheet.inputs.values import signed
from anchorsheet.inputs.vocabulary.labels import Label
from anchorsheet.inputs.vocabulary.synonyms import DASHES
from anchorsheet.messages.mapping import Mapped
from anchorsheet.notation.cells import Cell, CellError, is_blank
from anchorsheet.notation.quantities import parse_quantity, tidy
from anchorsheet.notation.unit_names import Unit, find_unit
from anchorsheet.notation.written_units import is_bare, with_unit

_AS_WRITTEN = Unit(1.0, None)
_NUMBER = re.compile(r"^[-+\d.,/' ]+(?:[eE][-+]?\d+)?")


def scaled(cell: Cell, label: Label, factor: float, decimal: str | None) -> Cell:
    """Return a cell multiplied by a factor.

    A cell with no number in it becomes an error, so that it cannot be read without its factor.
    """
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return cell * factor + 0.0  # never -0.0, which would pass for a compression
    if not isinstance(cell, str) or is_blank(cell) or cell.strip() in DASHES:
        return cell
    text = tidy(signed(label.field.name, cell))
    dimension = label.field.dimension
    try:
        value, unit = parse_quantity(text, dimension, find_unit(label.unit, dimension) or _AS_WRITTEN, decimal)
    except Refusal as refusal:
        return CellError(Mapped.NOT_MULTIPLIED(cell=cell, problem=refusal.message))
    number = value * factor + 0.0
    if dimension is LENGTH and not is_bare(text):  # feet and inches have no one unit
        return with_unit(number, "mm")
    return with_unit(number / unit.size, _NUMBER.sub("", text))
