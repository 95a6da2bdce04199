"""The ribbon's Explain cell: the working behind the selected cell, or why it is invalid."""

import re
from collections.abc import Sequence
from datetime import date

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.addin import Ribbon
from anchorsheet.notation.cells import Argument, CellError
from anchorsheet.results.analysis import Analysis
from anchorsheet.results.trace_table import trace_table

from ...udfs import registry
from ...udfs.designs import analysis_behind
from ...udfs.excel import recording
from ...udfs.excel_values import from_excel
from ...udfs.schedules import rows_of
from .com import Com, paused, show_table

# A result of the schedule template is picked from an array formula by the row's number.
_PICKED_FROM = re.compile(r"INDEX\((\$[A-Z]+\$\d+):[^,]+,ROW\(\),")


def explain_cell(book: Com) -> str:
    """Open the working in a scratch workbook and return "", or return what there is to say."""
    cell = book.Application.ActiveCell
    if cell is None:
        raise Refusal(Ribbon.NO_CELL())
    place = f"{cell.Worksheet.Name}!{cell.Address.replace('$', '')}"
    picked = _PICKED_FROM.search(str(cell.Formula))
    source = cell.Worksheet.Range(picked[1]) if picked else cell
    origin = _origin(source)
    # Excel itself resolves the names, tables and branches of the formula, so these are the cell's true arguments.
    with paused(book), recording() as calls:
        origin.Calculate()
    if not calls:
        return Ribbon.NO_CALL(place=place)

    for name, arguments in calls:
        refusal = registry.refusal_of(name, arguments)
        if refusal:
            if registry.FUNCTIONS[name].is_status or isinstance(from_excel(cell.Value), CellError):
                return Ribbon.CELL_INVALID(place=place, problem=refusal.message)
            return Ribbon.CALL_INVALID(place=place, name=name, problem=refusal.message)

    # What is left in `name` is the outermost call, which finishes last.
    if name == "ANCHOR_SCHEDULE" or (picked and name == "ANCHOR_ROWS"):
        row = cell.Row if picked else cell.Row - origin.Row + 1
        summary, analysis = _schedule_row(name, arguments, row)
    else:
        value = registry.call(name, arguments)
        shown = "a table" if isinstance(value, list) else _shown(value)
        summary = f"{name} gives {shown}."
        analysis = analysis_behind(registry.FUNCTIONS[name], arguments, load_catalog())
    if analysis is None:
        return f"{place}: {summary} {registry.FUNCTIONS[name].summary}"
    notes = [
        f"{place}: {summary}",
        "The working of this design in its governing load case. It is a copy, and not live.",
    ]
    show_table(
        book.Application, "Working", notes, trace_table(analysis.result(trace=True), analysis.notes(date.today()))
    )
    return ""


def _origin(cell: Com) -> Com:
    """Return the range that has a cell's formula: the corner of its spill, its array, or itself."""
    if getattr(cell, "HasSpill", False):
        return cell.SpillParent
    return cell.CurrentArray if cell.HasArray else cell


def _shown(value: float | str) -> str:
    if isinstance(value, str):
        return value.removesuffix(".")
    return f"{value:.5g}"


def _schedule_row(name: str, arguments: Sequence[Argument], number: int) -> tuple[str, Analysis | None]:
    """Return a sentence about one row of a schedule's result, and that row's analysis if it has one."""
    for outcome in rows_of(name, arguments, load_catalog()):
        if outcome.row == number:
            return f"the schedule's row {outcome.id or number} is {_shown(outcome.status)}.", outcome.analysis
    return "select a cell in one connection's row of the results.", None
