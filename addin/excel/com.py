"""Small steps on a running Excel, whose objects arrive through COM and so have no types here."""

import contextlib
from collections.abc import Iterator, Sequence
from typing import Any, TypeAlias

Com: TypeAlias = Any

_MANUAL_CALCULATION = -4135
_ONE_WORKSHEET = -4167
_WIDEST_COLUMN = 70


@contextlib.contextmanager
def paused(book: Com) -> Iterator[None]:
    """Keep Excel from recalculating or running other macros meanwhile, and from asking to save `book` because of it."""
    application = book.Application
    calculation = application.Calculation
    events = application.EnableEvents
    saved = book.Saved
    application.Calculation = _MANUAL_CALCULATION
    application.EnableEvents = False
    try:
        yield
    finally:
        application.Calculation = calculation
        application.EnableEvents = events
        book.Saved = saved


def block(sheet: Com, row: int, column: int, rows: int = 1, columns: int = 1) -> Com:
    """Return the range of this size whose first cell is at a row and a column, counting from 1."""
    # Not Resize: pywin32 spells it differently once xlwings has generated wrappers for Excel.
    return sheet.Range(sheet.Cells(row, column), sheet.Cells(row + rows - 1, column + columns - 1))


def as_rows(value: Any) -> Sequence[Sequence[Any]]:
    """Return a range's Value or Formula as rows; for a single cell Excel gives no table."""
    return value if isinstance(value, tuple) else [[value]]


def formula_property(cells: Com) -> str:
    """Return the name of the property through which to read and write formulas.

    Where formulas can spill, only Formula2 keeps them as they are. Excel 2019 and older do not have it.
    """
    return "Formula2" if hasattr(cells, "Formula2") else "Formula"


def show_table(application: Com, title: str, notes: Sequence[str], rows: Sequence[Sequence[float | str]]) -> None:
    """Open a scratch workbook with `notes` above `rows`, the first of which is a heading."""
    book = application.Workbooks.Add(_ONE_WORKSHEET)
    sheet = book.Worksheets(1)
    sheet.Name = title
    top = len(notes) + 2
    width = max(map(len, rows))
    table = block(sheet, top, 1, len(rows), width)
    table.Value = [[*map(as_typed, row), *[None] * (width - len(row))] for row in rows]
    block(sheet, top, 1, 1, width).Font.Bold = True
    for index in range(width):
        column = [row[index] for row in rows if index < len(row)]
        longest = max(len(cell) if isinstance(cell, str) else 10 for cell in column)
        sheet.Cells(top, index + 1).ColumnWidth = min(longest + 2, _WIDEST_COLUMN)
    table.WrapText = True
    for index, note in enumerate(notes):
        sheet.Cells(index + 1, 1).Value = as_typed(note)
    book.Saved = True


def as_typed(value: float | str) -> float | str | None:
    """Return what to give Excel so that a text stays text. An empty text leaves the cell blank."""
    if not isinstance(value, str):
        return value
    # Without the apostrophe Excel would make a formula of "= 0.75 × 5559" and a date of "1/2".
    return f"'{value}" if value else None
