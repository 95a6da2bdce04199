"""Values as COM carries them between Excel and Python."""

import textwrap
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import Final

from anchorsheet.messages.results import FunctionCall
from anchorsheet.notation.cells import Argument, Cell, CellError

from .function import Value

OMITTED: Final = object()

# An error arrives as this integer plus Excel's number for it. A number in a cell is never an integer.
_ERROR_BASE = 0x800A0000 - 2**32
_ERROR_NAMES = {
    2000: "#NULL!",
    2007: "#DIV/0!",
    2015: "#VALUE!",
    2023: "#REF!",
    2029: "#NAME?",
    2036: "#NUM!",
    2042: "#N/A",
    2043: "#GETTING_DATA",
    2045: "#SPILL!",
    2046: "#CONNECT!",
    2047: "#BLOCKED!",
    2048: "#UNKNOWN!",
    2049: "#FIELD!",
    2050: "#CALC!",
    2051: "#BUSY!",
}
# Excel shows #VALUE! for a whole array from VBA if one of its texts is longer.
LONGEST_TEXT_IN_ARRAY = 255
# The size of a worksheet.
SHEET_ROWS = 1_048_576
SHEET_COLUMNS = 16_384


def from_excel_arguments(given: Sequence[object]) -> list[Argument]:
    """Return a call's arguments as the registry takes them, without those omitted at the end."""
    kept = list(given)
    while kept and kept[-1] is OMITTED:
        kept.pop()
    return [from_excel(value) for value in kept]


def from_excel(value: object) -> Argument:
    """Convert a cell's value, a range's values or an array constant, whose single row arrives flat."""
    if not isinstance(value, tuple | list):
        return cell_from_excel(value)
    rows = value if value and isinstance(value[0], tuple | list) else [value]
    return [[cell_from_excel(cell) for cell in row] for row in rows]


def cell_from_excel(value: object) -> Cell:
    """Convert one value from Excel. An error, or anything but a number, a text or a date, is a `CellError`."""
    if value is None or value is OMITTED:
        return None
    if isinstance(value, bool | float | str | date):
        return value
    if isinstance(value, Decimal):  # a cell formatted as currency
        return float(value)
    if isinstance(value, int):
        number = value - _ERROR_BASE
        if 0 <= number <= 0xFFFF:
            return CellError(_ERROR_NAMES.get(number, FunctionCall.EXCEL_ERROR(number=number)))
        return float(value)  # from a macro
    return CellError(FunctionCall.NEITHER_NUMBER_NOR_TEXT())


def to_excel(value: Value, lists_notes: bool = False) -> Value:
    """Return a result with no text in its table too long for Excel. A note carries on; other texts are cut."""
    if not isinstance(value, list):
        return value
    if lists_notes:
        return [row for level, note in value for row in _rows_of(str(level), str(note))]
    return [[_shortened(cell) if isinstance(cell, str) else cell for cell in row] for row in value]


def _rows_of(level: str, note: str) -> list[list[float | str]]:
    """Return the rows that show one note.

    A long note carries on in further rows. Only its first has the bare level, so that a count of those is right.
    """
    if len(note) <= LONGEST_TEXT_IN_ARRAY:
        return [[level, note]]
    first, *others = textwrap.wrap(note, LONGEST_TEXT_IN_ARRAY - 2, break_on_hyphens=False)
    rows: list[list[float | str]] = [[f"{level}, continued", f"… {part}"] for part in others]
    return [[level, first], *rows]


def _shortened(text: str) -> str:
    if len(text) <= LONGEST_TEXT_IN_ARRAY:
        return text
    return text[: LONGEST_TEXT_IN_ARRAY - 1] + "…"
