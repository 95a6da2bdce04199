"""Finds a title block in a sheet: a label with its value in the next cell, or `Project: name` in one."""

import re
from collections.abc import Iterator

from anchorsheet.inputs.cell_values import read_text
from anchorsheet.messages.templates import TitleLabel
from anchorsheet.notation.cells import Cell, CellError, Position, Sheet, is_blank

TITLE_LABELS = {
    "project": TitleLabel.PROJECT(),
    "job": TitleLabel.JOB(),
    "by": TitleLabel.BY(),
    "checked": TitleLabel.CHECKED(),
    "date": TitleLabel.DATE(),
    "revision": TitleLabel.REVISION(),
}
_KEYS = {key: key for key in TITLE_LABELS} | {"projectname": "project", "checkedby": "checked", "rev": "revision"}
_KEYS |= dict.fromkeys(("jobno", "jobnumber", "projectno", "projectnumber"), "job")
_KEYS |= dict.fromkeys(("designedby", "preparedby", "madeby", "calcby", "designer", "engineer"), "by")


def title_key(cell: Cell) -> str | None:
    """Return the field of a title block that a cell labels, such as "job" for `Job no.`; otherwise None."""
    if not isinstance(cell, str):
        return None
    return _KEYS.get(re.sub(r"[\s_.:#]", "", cell).lower())


def read_title(sheet: Sheet, rows: int) -> dict[str, str]:
    """Read the title block from the first `rows` rows. Blank fields are left out."""
    title: dict[str, str] = {}
    for key, value, _, _ in _fields(sheet, rows):
        if not is_blank(value) and not isinstance(value, CellError):
            title.setdefault(key, read_text(value))
    return title


def title_cells(sheet: Sheet, rows: int) -> set[Position]:
    """Return the cells of the title block's labels and values, in the first `rows` rows."""
    return {(row, column) for _, _, row, columns in _fields(sheet, rows) for column in columns}


def _fields(sheet: Sheet, rows: int) -> Iterator[tuple[str, Cell, int, list[int]]]:
    """Yield each field's key and value, its row, and the columns that it takes."""
    merged_to = {(top, left): right for top, left, _, right in sheet.merged}
    for index, row in enumerate(sheet.rows[:rows]):
        for column, cell in enumerate(row):
            if not isinstance(cell, str):
                continue
            label, _, rest = cell.partition(":")
            key = title_key(label)
            if not key:
                continue
            after = merged_to.get((index, column), column) + 1
            if rest.strip() or after >= len(row) or title_key(row[after]):
                yield key, rest, index, [column]
            else:
                yield key, row[after], index, [column, after]
