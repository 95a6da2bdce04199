"""The functions that check a whole table at once, by the same code as `anchorsheet check`."""

from collections.abc import Sequence
from itertools import filterfalse, pairwise
from typing import Any

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.arguments import collect, is_range, more_pairs, unwrap
from anchorsheet.inputs.mapping.parse import read_mapping
from anchorsheet.inputs.mapping.rules import NO_MAPPING
from anchorsheet.inputs.mapping.schedule import read_schedule_table
from anchorsheet.inputs.tables.captions import NOT_CHECKED, TITLE, row_after_captions, without_captions
from anchorsheet.inputs.tables.table import Table
from anchorsheet.inputs.values import Entries, Entry
from anchorsheet.messages.mapping import BadMapping
from anchorsheet.messages.message import joined
from anchorsheet.messages.reactions import ReactionUse
from anchorsheet.messages.reading import ScheduleCaption
from anchorsheet.messages.results import FunctionCall, ResultHeading, VerdictText
from anchorsheet.notation.cells import Argument, Grid, Sheet, is_blank, text_of
from anchorsheet.results.outcome import Outcome
from anchorsheet.results.reuse import reused
from anchorsheet.results.schedule import check_rows, left_over

from .excel_values import SHEET_COLUMNS, SHEET_ROWS
from .function import Value
from .languages import in_own_language


def read_schedule(arguments: Sequence[Argument], catalog: Catalog) -> tuple[Table, Entries]:
    """Return ANCHOR_SCHEDULE's table with its mapping applied, and the inputs common to its rows."""
    grid = unwrap(arguments[0] if arguments else None)
    if not is_range(grid) or len(grid) < 2:
        raise Refusal(FunctionCall.NO_TABLE())
    pairs = list(more_pairs([unwrap(argument) for argument in arguments[1:]]))
    mapping = NO_MAPPING
    for _, cells in filter(_is_a_mapping, pairs):
        if not is_range(cells):
            raise Refusal(BadMapping.NOT_A_RANGE())
        mapping = mapping.over(read_mapping(Sheet("mapping", cells)))
    common = collect(filterfalse(_is_a_mapping, pairs))
    export = unwrap(common["reactions"].cell) if "reactions" in common else None
    if mapping and export is not None and is_range(export):
        from anchorsheet.loads.reactions.mapped import for_the_export, with_headings_mapped

        common["reactions"] = Entry(with_headings_mapped(Sheet("reactions", export), mapping).rows)
        mapping = for_the_export(mapping, common["reactions"].cell, catalog)
    units = text_of(common["units"].cell) if "units" in common else ""
    sheet = without_captions(Sheet("", grid), live_units=units)
    return read_schedule_table(sheet, catalog, mapping, elsewhere=common), common


def _is_a_mapping(pair: tuple[object, object]) -> bool:
    return isinstance(pair[0], str) and pair[0].strip().lower() == "mapping"


def rows_of(name: str, arguments: Sequence[Argument], catalog: Catalog) -> list[Outcome]:
    """Return what a call of ANCHOR_SCHEDULE or ANCHOR_ROWS checks.

    An outcome's `row` is its row in the result, from 1.
    """
    table, common = _table_of(name, arguments, catalog)
    return list(check_rows(table, catalog, common))


def _table_of(name: str, arguments: Sequence[Argument], catalog: Catalog) -> tuple[Table, Entries]:
    """Return `read_schedule` of a call of either function, read only once.

    `refresh` asks again with the very same arguments. They are kept too, so that no others can take their id.
    """

    def read() -> tuple[tuple[Table, Entries], object]:
        given = [_as_on_the_sheet(arguments), *arguments[4:]] if name == "ANCHOR_ROWS" else arguments
        return read_schedule(given, catalog), arguments

    return reused(lambda: (name, id(arguments), catalog), read)[0]


def schedule(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    """ANCHOR_SCHEDULE: a result beside each row of the range, blank rows included, so that the tables line up."""
    table, common = _table_of("ANCHOR_SCHEDULE", arguments, catalog)
    height = max(len(unwrap(arguments[0])), *(row.number for row in table.rows), 0)  # a transposed table grows
    rows: list[list[float | str]] = [["", "", "", ""] for _ in range(height)]
    headings = ResultHeading.STATUS(), ResultHeading.UTILIZATION(), ResultHeading.GOVERNING()
    rows[table.header_number - 1] = ["id", *headings]
    for outcome in check_rows(table, catalog, common):
        rows[outcome.row - 1] = in_own_language([outcome.id, *_shown(outcome)], outcome.entries)
    while len(rows) > 1 and all(map(is_blank, rows[-1])):
        rows.pop()
    unchecked = left_over(table, catalog, common)
    if unchecked:
        rows.append([unchecked.id, *_shown(unchecked)])
    return rows


def sheet_rows(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    """ANCHOR_ROWS: a result for every row of the sheet down to the table's last, to fill an array formula exactly.

    Each is the status, the utilization, the governing mode, that mode's title and the number of warnings. That
    number is text, so that `refresh` cannot take it for a utilization.
    """
    grid = _as_on_the_sheet(arguments)
    results: list[list[float | str]] = [[""] * 5 for _ in range(_top(arguments) + len(unwrap(arguments[0])))]
    after_captions = row_after_captions(grid)
    try:
        table, common = _table_of("ANCHOR_ROWS", arguments, catalog)
        unchecked = left_over(table, catalog, common)
        if unchecked:
            raise Refusal(unchecked.problem)  # no row is free to show it
        for outcome in check_rows(table, catalog, common):
            row = results[outcome.row - 1]
            # The summary of a sheet without marked captions knows only the three verdicts.
            if after_captions and _awaits_reactions(outcome):
                row[0] = joined((f"{NOT_CHECKED}:", ScheduleCaption.TAKES_REACTIONS()))
                continue
            row[:3] = _shown(outcome)
            if outcome.analysis:
                row[3:] = outcome.governing_title, str(outcome.warning_count)
    except Refusal as refusal:
        for index in range((after_captions or _top(arguments)) + 1, len(grid)):
            if not all(map(is_blank, grid[index])):
                results[index][0] = VerdictText.INVALID(reason=refusal.message)
    return results


def _awaits_reactions(outcome: Outcome) -> bool:
    """Whether a row cannot be judged without an export of reactions, which the sheet lacks.

    Typed loads that pass say nothing of the joints that are named beside them.
    """
    names_joints = "joints" in outcome.entries and "reactions" not in outcome.entries
    return outcome.problem.holds(ReactionUse.NONE_GIVEN) or (names_joints and outcome.verdict == "OK")


def _shown(outcome: Outcome) -> list[float | str]:
    """Return a row's status, utilization and governing mode."""
    if outcome.analysis is None:
        return [outcome.status, "", ""]
    return [outcome.status, outcome.utilization, str(outcome.governing)]


def _top(arguments: Sequence[Argument]) -> int:
    """Return the row of ANCHOR_ROWS' headings, from zero."""
    return int(unwrap(arguments[2])) - 1


def _as_on_the_sheet(arguments: Sequence[Argument]) -> Grid:
    """Return the ids in column A and the table where it stands, so that a refusal names the sheet's own cell."""
    given: list[Any] = [*map(unwrap, arguments), None, None, None, None]
    ids, table, row, column = given[:4]
    if not (is_range(ids) and is_range(table) and len(ids) == len(table)):
        raise Refusal(FunctionCall.IDS_DO_NOT_MATCH())
    if not (_is_within(row, 1, SHEET_ROWS) and _is_within(column, len(ids[0]) + 1, SHEET_COLUMNS)):
        raise Refusal(FunctionCall.NO_FIRST_CELL())
    gap = [None] * (int(column) - 1 - len(ids[0]))
    rows = [[*label, *gap, *cells] for label, cells in zip(ids, table, strict=True)]
    while rows and rows[-1].count(None) == len(rows[-1]):
        rows.pop()
    above: list[list[Any]] = [[] for _ in range(_top(arguments))]
    if above:
        above[0] = [title for name, title in pairwise(given[4:]) if name == TITLE]
    return [*above, *rows]


def _is_within(number: Any, least: int, most: int) -> bool:
    return isinstance(number, int | float) and least <= number <= most
