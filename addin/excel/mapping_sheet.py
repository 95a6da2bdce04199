"""Puts a draft of a mapping into a workbook that is open in Excel. No other sheet is touched."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.mapping.parse import heading_row
from anchorsheet.inputs.mapping.rules import SHEET_TITLE, key_of
from anchorsheet.messages.addin import Ribbon
from anchorsheet.notation.cells import Cell, Grid, text_of
from anchorsheet.xlsx import palette

from .com import Com, as_rows, as_typed, block

_FILLED_IN = ("input", "unit", "value", "how", "load case")


def add_mapping(book: Com, draft: Path) -> int:
    """Copy the draft's sheet in, or add its new rows to the mapping that is there.

    Returns the number of new questions.
    """
    sheets = book.Worksheets
    own = next((sheet for sheet in sheets if str(sheet.Name).lower() == SHEET_TITLE.lower()), None)
    source = book.Application.Workbooks.Open(str(draft))
    try:
        rows = _rows_of(source.Worksheets(1))
        if own is None:
            source.Worksheets(1).Copy(After=sheets(sheets.Count))
        else:
            rows = _add_rows(own, rows)
    finally:
        source.Close(False)
    book.Worksheets(SHEET_TITLE).Activate()
    return sum(bool(row.get("question")) for row in rows)


def _cells_of(sheet: Com) -> Grid:
    used = sheet.UsedRange
    last_row = used.Row + used.Rows.Count - 1
    last_column = used.Column + used.Columns.Count - 1
    return as_rows(block(sheet, 1, 1, last_row, last_column).Value)


def _rows_of(sheet: Com) -> list[dict[str, str]]:
    """Return the rows of a mapping by their headings, down to its last that says anything."""
    cells = _cells_of(sheet)
    top = heading_row(cells)
    if top is None:
        raise Refusal(Ribbon.MAPPING_IS_TAKEN())
    headings = [text_of(cell).lower() for cell in cells[top]]
    rows = [
        {heading: text_of(cell) for heading, cell in zip(headings, row, strict=True) if heading[:1].isalpha()}
        for row in cells[top + 1 :]
    ]
    while rows and not any(rows[-1].values()):
        rows.pop()
    return rows


def _subject(row: dict[str, str]) -> tuple[str, str]:
    """Return what a row is about, by which a draft's row is known to be in the mapping already."""
    if row.get("column"):
        return key_of(row["column"]), key_of(row.get("when", ""))
    return "", row.get("input", "").partition(":")[0] or row.get("question", "")


def _add_rows(sheet: Com, drafted: list[dict[str, str]]) -> list[dict[str, str]]:
    """Write under the mapping's last row those that it does not have, answered or not, and return them."""
    present = _rows_of(sheet)
    subjects = set(map(_subject, present))
    new = [row for row in drafted if _subject(row) not in subjects and not row["column"].startswith("# ")]
    cells = _cells_of(sheet)
    top = heading_row(cells) or 0
    needed = dict.fromkeys(heading for row in new for heading, text in row.items() if text)
    columns = _columns_with(sheet, top, cells[top], needed)
    for number, row in enumerate(new, top + len(present) + 2):
        for heading in row.keys() & columns.keys():
            cell = sheet.Cells(number, columns[heading])
            cell.Value = as_typed(row[heading])
            if row["question"] and heading in _FILLED_IN:
                cell.Interior.Color = _as_excel_has_it(palette.INPUT_FILL)
    return new


def _columns_with(sheet: Com, top: int, headings: Sequence[Cell], needed: Iterable[str]) -> dict[str, int]:
    """Add the `needed` headings that the sheet lacks, and return each heading's column. `top` counts from zero."""
    columns = {text_of(cell).lower(): column for column, cell in enumerate(headings, 1) if text_of(cell)}
    for heading in needed:
        if heading not in columns:  # a mapping that was written by hand may have only four
            columns[heading] = max(columns.values()) + 1
            sheet.Cells(top + 1, columns[heading]).Value = heading
    return columns


def _as_excel_has_it(colour: str) -> int:
    """Return a colour as one number of blue, green and red."""
    return int.from_bytes(bytes.fromhex(palette.bare(colour)), "little")
