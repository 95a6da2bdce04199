"""Reads what stands under a table's headings: its rows, and the notes among and below them."""

from collections.abc import Collection, Iterator
from typing import TypeAlias

from anchorsheet.inputs.mapping.rules import Rule
from anchorsheet.inputs.tables.columns import Columns
from anchorsheet.inputs.tables.lines import carries_no_input, is_note, repeats_heading
from anchorsheet.inputs.tables.notes_reader import SheetNotesReader
from anchorsheet.inputs.tables.sheet_notes import SheetNotes
from anchorsheet.inputs.vocabulary.doubts import UnreadInput
from anchorsheet.messages.unread import Unread
from anchorsheet.notation.cells import (
    NOWHERE,
    Cell,
    Grid,
    Sheet,
    is_blank,
    text_of,
)

_DITTO = frozenset(
    ('"', "''", "”", "〃", '-"-', "do.", "-do-", "ditto", "Ditto", "DITTO", "idem", "ídem", "dto.", "同上")
)

# The cells of each row, by its zero-based number in the sheet.
Body: TypeAlias = dict[int, list[Cell]]
# Each answer to a note that is for some rows only, with the numbers of those rows.
RowAnswers: TypeAlias = list[tuple[Collection[int], Rule]]


def read_body(columns: Columns, reader: SheetNotesReader) -> tuple[Body, RowAnswers]:
    """Return the rows, and the answers to the lines among them, each for the rows from its line down to the next."""
    body: Body = {}
    answers: RowAnswers = []
    # The lines since the last row, which are read once it is known whether more rows follow.
    waiting: list[int] = []
    # The numbers of the rows since the last line. The answers to that line share this set as it grows.
    section: set[int] = set()
    above: list[Cell] = []
    width = len(columns.names)
    for index in range(columns.headings.tiers[-1] + 1, len(columns.rows)):
        row = columns.rows[index]
        if carries_no_input(columns, row) or repeats_heading(columns, index):
            continue
        if is_note(columns, index, after_note=bool(waiting and body)):
            waiting.append(index)
            continue
        if waiting:
            section = set()
            for line in waiting:
                answers += [(section, rule) for rule in _read_among_rows(reader, line, is_first=not body)]
            waiting = []
        cells = [*row[:width], *[None] * (width - len(row))]
        if above and not _DITTO.isdisjoint([cell for cell in cells if type(cell) is str]):
            cells = _with_dittos_filled(cells, above)
        body[index] = cells
        above = cells
        section.add(index + 1)
    for line in waiting:
        reader.read_row(line, columns.sheet.rows[line])
    return body, answers


def _with_dittos_filled(cells: list[Cell], above: list[Cell]) -> list[Cell]:
    return [earlier if cell in _DITTO else cell for cell, earlier in zip(cells, above, strict=True)]


def _read_among_rows(reader: SheetNotesReader, index: int, is_first: bool) -> list[Rule]:
    """Read a line that may be meant for some rows only, so that nothing it sets is applied. Return its answers.

    `is_first` says that it stands above all the rows, where it may still state their units.
    """
    alone = reader.apart()
    alone.read_row(index, reader.sheet.rows[index])
    found = alone.notes
    line = " ".join(filter(None, map(text_of, reader.sheet.rows[index])))
    if not found.answers:
        to_the_whole_line = reader.mapping.of_note(line)
        if to_the_whole_line:
            return to_the_whole_line
    notes = reader.notes
    doubts = [doubt._replace(below=index + 1) for _, doubt in found.doubts]
    doubts += _doubts_of_settings(found, line)
    is_stated_twice = any(unit.dimension is other.dimension for unit in found.units for other in notes.units)
    if is_first and not is_stated_twice:
        notes.units += found.units
    else:
        for unit in found.units:
            doubts.append(UnreadInput(Unread.UNIT_AMONG_ROWS(place=unit.place, unit=unit.unit), note=line))
    notes.doubts += [(NOWHERE, doubt) for doubt in doubts]
    notes.remarks += [(NOWHERE, doubt._replace(below=index + 1)) for _, doubt in found.remarks]
    notes.unused += found.unused
    return found.answers


def _doubts_of_settings(found: SheetNotes, line: str) -> Iterator[UnreadInput]:
    """Yield a doubt for each input that a line among the rows sets, unless the mapping answers it."""
    for name, entry in found.settings.items():
        if name not in ("id", "load_case") and not any(name in rule.inputs for rule in found.answers):
            text = Unread.SETTING_AMONG_ROWS(place=entry.place, name=name)
            yield UnreadInput(text, frozenset({name}), in_the_row=True, note=line)


def fill_merged_down(sheet: Sheet) -> Grid:
    """Return the sheet's rows, with the value of a cell that is merged down in each row that it spans."""
    tall = [(top, left, bottom) for top, left, bottom, _ in sheet.merged if bottom > top]
    if not tall:
        return sheet.rows
    rows = [list(row) for row in sheet.rows]
    # A row that has nothing of its own is only the lower half of a tall row, not a second connection.
    own = [not all(map(is_blank, row)) for row in rows]
    for first_row, column, last_row in tall:
        if first_row < len(rows) and column < len(rows[first_row]):
            for index in range(first_row + 1, min(last_row + 1, len(rows))):
                if own[index]:
                    rows[index] += [None] * (column + 1 - len(rows[index]))
                    rows[index][column] = rows[first_row][column]
    return rows
