"""Binding an open workbook's formulas to the add-in on this computer.

Excel saves a call with the path of its author's add-in, and may leave a bare name in a generated file unbound until
the formula is entered again.
"""

import contextlib
import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TypeAlias

from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.addin import Ribbon
from anchorsheet.messages.message import Message, some_of
from anchorsheet.notation.cells import CellError, cell_name

from ...udfs.excel_values import cell_from_excel
from ...udfs.registry import FUNCTIONS
from .com import Com, as_rows, block, formula_property, paused

Formulas: TypeAlias = dict[tuple[int, int], str]  # by column and row

_EXCEL_LINKS = 1
_VISIBLE_CELLS = 12
_ADDIN_FILE = r"anchorsheet[^\\/'!]*\.xlam"
# Unlike a reader, this must leave the prefixes of other add-ins' functions alone.
_CALL = re.compile(
    rf"(?<![\w.!])(?:'(?:[^']|'')*?{_ADDIN_FILE}'!|anchorsheet\.xlam!|\[\d+\]!|_xll\.|_xludf\.|_xldudf_)*"
    rf"(?P<name>{'|'.join(FUNCTIONS)})\("
    r"""|"(?:[^"]|"")*"|'(?:[^']|'')*'""",
    re.IGNORECASE,
)
_PERMISSIONS = (
    *("AllowFormattingCells", "AllowFormattingColumns", "AllowFormattingRows", "AllowInsertingColumns"),
    *("AllowInsertingRows", "AllowInsertingHyperlinks", "AllowDeletingColumns", "AllowDeletingRows"),
    *("AllowSorting", "AllowFiltering", "AllowUsingPivotTables"),
)


@dataclass
class Relinked:
    """How many links and formulas were bound, and what could not be."""

    links: int = 0
    formulas: int = 0
    problems: list[Message] = field(default_factory=list)


def local_formula(formula: str) -> str | None:
    """Return `formula` with bare calls to anchorsheet's functions; None if it has no such call."""
    if not formula.startswith("=") or not any(match["name"] for match in _CALL.finditer(formula)):
        return None
    return _CALL.sub(lambda match: f"{match['name'].upper()}(" if match["name"] else match[0], formula)


def relink(book: Com, addin_path: str, *, every_formula: bool) -> Relinked:
    """Bind a workbook's links and formulas to the add-in at `addin_path`.

    Without `every_formula`, a workbook that Excel has bound keeps the formulas that name no other add-in.
    """
    relinked = Relinked()
    with paused(book):
        for link in _addin_links(book):
            if link.lower() != addin_path.lower():
                with contextlib.suppress(Exception):  # as on a protected sheet; entering the formulas does the rest
                    book.ChangeLink(link, addin_path, _EXCEL_LINKS)
                    relinked.links += 1
        bound = addin_path.lower() in map(str.lower, _addin_links(book))
        for sheet in book.Worksheets:
            try:
                relinked.formulas += _relink_sheet(sheet, every_formula or not bound)
            except Exception as error:  # Excel's refusals all arrive as one COM error
                problem = error.message if isinstance(error, Refusal) else _not_bound(sheet)
                if every_formula or problem.holds(Ribbon.FORMULAS_ALTERED) or _shows_unknown_names(sheet):
                    relinked.problems.append(problem)
    return relinked


def _not_bound(sheet: Com) -> Message:
    if sheet.ProtectContents:
        return Ribbon.NOT_BOUND_PROTECTED(sheet=sheet.Name)
    return Ribbon.NOT_BOUND(sheet=sheet.Name)


def _addin_links(book: Com) -> list[str]:
    return [link for link in book.LinkSources(_EXCEL_LINKS) or () if re.search(f"{_ADDIN_FILE}$", link, re.IGNORECASE)]


def _relink_sheet(sheet: Com, every_formula: bool) -> int:
    """Enter a sheet's calls again, and return how many were entered."""
    kind = formula_property(sheet.Cells(1, 1))
    before = _formulas(sheet, kind)
    stale: Formulas = {}
    for place, formula in before.items():
        local = local_formula(formula)
        if local and (every_formula or local != formula):
            stale[place] = local
    if not stale:
        return 0
    with _unprotected(sheet):
        entered = 0
        failure = None
        for column, row, formulas in _runs(stale):
            try:
                entered += _enter(sheet, row, column, formulas, kind)
            except Exception as error:  # such as an array formula of over 255 characters; the rest can still be bound
                failure = error
        _put_back_altered(sheet, before, kind)
    if failure:
        raise failure
    return entered


def _formulas(sheet: Com, kind: str) -> Formulas:
    """Return a sheet's formulas that call anchorsheet. `kind` is the `formula_property`."""
    used = sheet.UsedRange
    left = used.Column
    return {
        (column, row): formula
        for row, formulas in enumerate(as_rows(getattr(used, kind)), used.Row)
        for column, formula in enumerate(formulas, left)
        if isinstance(formula, str) and local_formula(formula)
    }


def _put_back_altered(sheet: Com, before: Formulas, kind: str) -> None:
    """Put back the formulas in which Excel changed more than a call's prefix, and refuse if there were any."""
    altered = _altered(before, _formulas(sheet, kind))
    if not altered:
        return
    for column, row in altered:
        with contextlib.suppress(Exception):  # reading it back tells
            _enter_one(sheet.Cells(row, column), before[column, row], kind)
    lost = _altered(before, _formulas(sheet, kind))
    if lost:
        cells = some_of([cell_name(row - 1, column - 1) for column, row in lost], 5)
        raise Refusal(Ribbon.FORMULAS_ALTERED(sheet=sheet.Name, cells=cells))
    raise Refusal(Ribbon.NOT_BOUND(sheet=sheet.Name))


def _altered(before: Formulas, after: Formulas) -> list[tuple[int, int]]:
    """Return the places of the formulas that differ by more than the prefixes of their calls."""

    def bare(formula: str) -> str:
        return local_formula(formula) or formula

    altered = []
    for place, old in before.items():
        new = after.get(place, "")
        if old != new and bare(old) != bare(new):
            altered.append(place)
    return altered


def _runs(formulas: Formulas) -> Iterator[tuple[int, int, list[str]]]:
    """Yield each unbroken run down a column, to be entered in one step: every step crosses between processes."""
    for column, row in sorted(formulas):
        if (column, row - 1) not in formulas:
            below = itertools.takewhile(formulas.__contains__, zip(itertools.repeat(column), itertools.count(row)))
            yield column, row, [formulas[place] for place in below]


def _enter(sheet: Com, row: int, column: int, formulas: list[str], kind: str) -> int:
    """Enter `formulas` downwards from a cell, and return how many of those cells had a formula."""
    count = len(formulas)
    cells = block(sheet, row, column, count)
    if count > 1:
        # Each of these is None where the cells differ.
        plain = cells.HasFormula is True and cells.HasArray is False and cells.NumberFormat not in (None, "@")
        # Under a filter Excel skips the hidden rows, and gives the visible ones the wrong items of the array.
        if plain and _visible_count(cells) == count:
            setattr(cells, kind, [[formula] for formula in formulas])
            return count
        return sum(_enter(sheet, row + down, column, [formula], kind) for down, formula in enumerate(formulas))
    if not cells.HasFormula:  # text that only looks like a formula stays text
        return 0
    if not cells.HasArray:
        _enter_one(cells, formulas[0], kind)
        return 1
    array = cells.CurrentArray
    if (array.Row, array.Column) == (row, column):
        if array.Count > 1 and 0 < _visible_count(array) < array.Count and _is_filtered(sheet):
            raise Refusal(Ribbon.NOT_BOUND_FILTERED(sheet=sheet.Name))
        array.FormulaArray = local_formula(array.FormulaArray)
    return 1


def _enter_one(cell: Com, formula: str, kind: str) -> None:
    if cell.NumberFormat != "@":
        setattr(cell, kind, formula)
        return
    cell.NumberFormat = "General"  # in a cell formatted as text, the formula would become text
    try:
        setattr(cell, kind, formula)
    finally:
        cell.NumberFormat = "@"


def _visible_count(cells: Com) -> int:
    """Count the visible cells of a range of several: given only one, Excel would look at the whole sheet."""
    try:
        return int(cells.SpecialCells(_VISIBLE_CELLS).Count)
    except Exception:  # Excel's way of saying none
        return 0


def _is_filtered(sheet: Com) -> bool:
    return sheet.FilterMode or any(table.ShowAutoFilter and table.AutoFilter.FilterMode for table in sheet.ListObjects)


@contextlib.contextmanager
def _unprotected(sheet: Com) -> Iterator[None]:
    """Lift a protection that has no password meanwhile, and put it back as it was."""
    if not sheet.ProtectContents:
        yield
        return
    options = {name: getattr(sheet.Protection, name) for name in _PERMISSIONS}
    options |= {"DrawingObjects": sheet.ProtectDrawingObjects, "Scenarios": sheet.ProtectScenarios}
    sheet.Unprotect("")  # with no argument Excel would ask for the password
    try:
        yield
    finally:
        sheet.Protect(Contents=True, **options)


def _shows_unknown_names(sheet: Com) -> bool:
    sheet.Calculate()
    return any(cell_from_excel(value) == CellError("#NAME?") for row in as_rows(sheet.UsedRange.Value) for value in row)
