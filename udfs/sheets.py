"""What is typed on a form's sheet outside its inputs, judged by the same code as `anchorsheet check`."""

from collections.abc import Sequence
from itertools import chain

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.inputs.arguments import is_range, unwrap
from anchorsheet.inputs.forms.labelled import FORMULA, find_mark, read_labelled_form
from anchorsheet.messages.message import joined
from anchorsheet.messages.results import VerdictText
from anchorsheet.messages.templates import FormText
from anchorsheet.notation.cells import Argument, Cell, Grid, Sheet

from .excel_values import SHEET_COLUMNS
from .function import Value


def sheet_status(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    """ANCHOR_SHEET_STATUS: the warnings about such cells, or "". The registry makes a status of a refusal."""
    sheet = Sheet("", _put_together([each for each in map(unwrap, arguments) if is_range(each)]))
    mark = find_mark(sheet)
    if mark is None:  # that says nothing against the design, so its verdict is still shown
        return VerdictText.WARNING(text=FormText.NOT_SEARCHED())
    calculated = {(r, c) for r, row in enumerate(sheet.rows) for c, cell in enumerate(row) if cell == FORMULA}
    return joined(VerdictText.WARNING(text=each) for each in read_labelled_form(sheet, mark, calculated).warnings)


def _put_together(ranges: Sequence[Grid]) -> Grid:
    """Return the sheet from its blocks, whose corners are in the first range; nothing if they do not match.

    It comes in blocks, since a range with the verdict's own cell in it would be a circular reference.
    """
    if not ranges:
        return []
    given = list(chain.from_iterable(ranges[0]))
    blocks = ranges[1:]
    corners = [int(each) - 1 for each in given if isinstance(each, int | float) and 1 <= each <= SHEET_COLUMNS]
    if not len(given) == len(corners) == 2 * len(blocks):
        return []
    rows: list[list[Cell]] = []
    for top, left, block in zip(corners[::2], corners[1::2], blocks, strict=True):
        rows += [[] for _ in range(top + len(block) - len(rows))]
        for row, cells in zip(rows[top:], block, strict=False):
            row += [None] * (left - len(row))
            row[left : left + len(cells)] = cells
    return rows
