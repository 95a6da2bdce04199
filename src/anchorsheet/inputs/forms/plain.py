"""Reads one connection from a sheet with names in one column and values in the next: a user's own, or our template."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from anchorsheet.engine.design import Loads
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import SYSTEMS
from anchorsheet.files.headings import split_unit
from anchorsheet.inputs.arguments import check_caption
from anchorsheet.inputs.facts import unused_numbers
from anchorsheet.inputs.forms.title_block import title_key
from anchorsheet.inputs.mapping.rules import NO_MAPPING, Mapping
from anchorsheet.inputs.tables.heading_rows import SEARCHED_ROWS, has_no_number
from anchorsheet.inputs.tables.note_text import is_title
from anchorsheet.inputs.tables.notes_reader import SheetNotesReader
from anchorsheet.inputs.tables.result_headings import RESULT_HEADINGS
from anchorsheet.inputs.tables.sheet_notes import SheetNotes
from anchorsheet.inputs.values import Entries, Entry
from anchorsheet.inputs.vocabulary.doubts import read_label
from anchorsheet.inputs.vocabulary.heading_topics import is_ignored, topic_of_heading
from anchorsheet.inputs.vocabulary.labels import Label, find_label, is_comment
from anchorsheet.inputs.vocabulary.stated_units import StatedUnit
from anchorsheet.inputs.vocabulary.topics import REACTIONS
from anchorsheet.messages.message import Message, at
from anchorsheet.messages.reading import ProjectFile, ScheduleText
from anchorsheet.messages.unread import Unread
from anchorsheet.notation.cells import NOWHERE, Cell, Sheet, cell_name, cell_place, is_blank, text_of
from anchorsheet.notation.unit_names import dimension_of
from anchorsheet.notation.written_units import as_shown, is_numeric, with_unit

# The lines over and under the calculator's table of load cases, and its columns.
CASES_CAPTION = "More load cases"
CASES_END = "For more cases, insert rows among the yellow ones."
CASE_COLUMNS = ("load_case", *Loads._fields)
# The outermost call only: a value picked out of such a table, as by INDEX, may be an input.
_RESULT_TABLE = re.compile(r"=?(?:[^(]*[!.])?(?:ANCHOR|CONNECTOR)_(?:FORCES|TRACE|PLAN)\(", re.IGNORECASE)


class Form(NamedTuple):
    """What the sheet of one connection gives: its inputs, and in `extras` the names and values that are no inputs."""

    entries: Entries
    extras: dict[str, Cell]
    warnings: Sequence[Message] = ()
    # What else the lines of a user's own sheet say.
    notes: SheetNotes | None = None


def cell_at(sheet: Sheet, row: int, column: int) -> Cell:
    """Return a sheet's cell by its zero-based position; None beyond the end of its row or of the sheet."""
    if row < len(sheet.rows) and column < len(sheet.rows[row]):
        return sheet.rows[row][column]
    return None


def label_of(cell: Cell) -> Label | None:
    """Return the input that a cell names, if it is a text that names one."""
    return find_label(cell) if isinstance(cell, str) and cell else None


def place_of(sheet: Sheet, row: int, column: int) -> str:
    """Return a cell's place, as a message names it."""
    return cell_place(sheet.name, cell_name(row, column))


def names_by_column(sheet: Sheet) -> dict[int, set[str]]:
    """Return the inputs that each column names near the top of a sheet, from left to right."""
    found: dict[int, set[str]] = {}
    for row in sheet.rows[:SEARCHED_ROWS]:
        for column, cell in enumerate(row):
            label = label_of(cell)
            if label:
                found.setdefault(column, set()).add(label.field.name)
    return dict(sorted(found.items()))


def name_column(sheet: Sheet) -> int | None:
    """Return the column that lists the anchor among other inputs, and not one of descriptions just before it."""
    listing = [column for column, names in names_by_column(sheet).items() if "anchor" in names and len(names) > 1]
    return next((column for column in listing if column + 1 not in listing), None)


def has_table(sheet: Sheet, column: int) -> bool:
    """Whether some row heads a table, so that the names in `column` are only the settings above it."""
    rows = enumerate(sheet.rows[:SEARCHED_ROWS])
    return any(has_no_number(row) and _heads_a_table(sheet, index, column) for index, row in rows)


def _heads_a_table(sheet: Sheet, index: int, column: int) -> bool:
    """Whether a row of words is the headings of a table, and no line of a form whose names are in `column`."""
    row = sheet.rows[index]
    if sum(topic_of_heading(text_of(cell)) is REACTIONS for cell in row) > 2:
        return True
    names = {label.field.name for label in map(label_of, row) if label}
    if names and _heads_numbers(sheet, index):
        return True
    if len(names) < 2:
        return False
    if len(names) > 3:
        return True
    below = sheet.rows[index + 1 : index + 4]
    names_go_on = any(label_of(cell_at(sheet, index + 1 + step, column)) for step in range(len(below)))
    return (len(names) > 2 or not names_go_on) and not all(map(has_no_number, below))


def _heads_numbers(sheet: Sheet, index: int) -> bool:
    """Whether a row's last word is a symbol with a number under it. Not so `load_case, uplift` above `N, 5`."""
    filled = [(column, text_of(cell)) for column, cell in enumerate(sheet.rows[index]) if not is_blank(cell)]
    column, last = filled[-1]
    label = label_of(last)
    is_symbol = label is not None and bool(label.unit or last == label.field.name)
    return is_symbol and len(filled) > 1 and is_numeric(cell_at(sheet, index + 1, column))


def cases_caption(sheet: Sheet) -> tuple[int, int] | None:
    """Return the row and the column of the caption over the calculator's load cases, if the sheet has it."""
    rows = enumerate(sheet.rows[:SEARCHED_ROWS])
    return next(((index, list(row).index(CASES_CAPTION)) for index, row in rows if CASES_CAPTION in row), None)


def without_result_tables(sheet: Sheet) -> Sheet:
    """Return the sheet with the tables that our functions spill left blank.

    Forces and traces spill names such as anchor, N and hef, which are not inputs given a second time.
    """
    spilled = {position for position, formula in sheet.results.items() if _RESULT_TABLE.match(formula)}
    if not spilled:
        return sheet
    rows = [[None if (r, c) in spilled else cell for c, cell in enumerate(row)] for r, row in enumerate(sheet.rows)]
    return replace(sheet, rows=rows)


def read_own_form(
    sheet: Sheet, ignore: Collection[str] = (), units: Sequence[StatedUnit] = (), mapping: Mapping = NO_MAPPING
) -> Form:
    """Read a user's own sheet of names and values. Blocks may stand side by side, and a unit may follow its value."""
    reader = SheetNotesReader(sheet, ignore, mapping, by_name=True)
    for index, row in enumerate(sheet.rows):
        reader.read_row(index, row)
    notes = reader.notes
    sources = (source for at in notes.positions if sheet.sources for source in sheet.sources(*at))
    notes.complete({*sheet.design_results(), *sources}, units)
    extras = {name: cell for name, cell in notes.extras.items() if name.lower() not in RESULT_HEADINGS}
    unused = {name: cell for name, cell in extras.items() if not is_ignored(name, ignore)}
    if not sheet.results:
        notes.doubts += [(NOWHERE, each) for each in unused_numbers(sheet.name, unused)]
    return Form(notes.settings, dict(_labelled_texts(sheet, notes.settings)) | extras, notes=notes)


def _labelled_texts(sheet: Sheet, settings: Entries) -> Iterator[tuple[str, Cell]]:
    """Yield each label with a text beside it that gives no input, such as a note.

    It is read as words, and carried along too.
    """
    labels = {entry.label for entry in settings.values()}
    for index, row in enumerate(sheet.rows):
        filled = [(column, cell) for column, cell in enumerate(row) if not is_blank(cell)]
        if len(filled) != 2 or any((index, column) in sheet.results for column, _ in filled):
            continue
        (column, label), (next_column, text) = filled
        if next_column == column + 1 and isinstance(label, str) and isinstance(text, str):
            name = text_of(label)
            if not (name in labels or name.lower() in RESULT_HEADINGS or is_title(name)):
                yield name, text


def read_template(sheet: Sheet, column: int, calculated: Collection[tuple[int, int]]) -> Form:
    """Read a template of format 1, whose names are in `column`.

    Only what the live functions read is taken: no result, unit label or other formula of ours is an input.
    """
    entries: Entries = {}
    first = next(row for row in range(len(sheet.rows)) if label_of(cell_at(sheet, row, column)))
    for row, name, value in _pairs(sheet, column):
        if row < first or is_comment(name):
            continue
        label = label_of(name)
        unit = text_of(cell_at(sheet, row, column + 2))
        offered = {system.unit(label.field.dimension) for system in SYSTEMS.values()} if label else ()
        if (row, column + 2) not in calculated and unit not in offered and dimension_of(unit):
            raise Refusal(
                ProjectFile.UNIT_TYPED_OVER(
                    place=place_of(sheet, row, column + 2), value=text_of(value), unit=unit, name=name
                )
            )
        add_input(entries, sheet, row, column)
    _check_other_cells(sheet, column, entries, calculated)
    caption = cases_caption(sheet)
    if caption:
        top, left = caption
        has_labels = cell_at(sheet, top + 2, left) == CASE_COLUMNS[0]
        add_cases(entries, sheet, top + 1 + has_labels, left, calculated)
    return Form(entries, extras={})


def _check_other_cells(sheet: Sheet, column: int, entries: Entries, calculated: Collection[tuple[int, int]]) -> None:
    """Refuse a note on the design that is typed among the names, or a number typed beside its value's cell."""
    for row in range(len(sheet.rows)):
        name, value, beside = (cell_at(sheet, row, column + step) for step in range(3))
        if label_of(name) and is_numeric(beside) and (row, column + 2) not in calculated:
            raise Refusal(ProjectFile.NUMBER_BESIDE_ITS_CELL(place=place_of(sheet, row, column + 2)))
        if isinstance(name, str) and is_blank(value) and not label_of(name) and (row, column) not in calculated:
            check_caption(name, set(entries), place_of(sheet, row, column))


def _as_seen(sheet: Sheet, row: int, column: int, label: Label | None) -> Cell:
    """Return a cell with the unit that its number format shows."""
    cell = cell_at(sheet, row, column)
    if label is None or label.field.kind != "quantity" or (row, column) not in sheet.formats:
        return cell
    return with_unit(*as_shown(cell, sheet.formats[row, column], label.field.dimension))


def _pairs(sheet: Sheet, column: int) -> Iterator[tuple[int, str, Cell]]:
    """Yield the row, the name and the value of each filled line of a form, other than its title block."""
    for row in range(len(sheet.rows)):
        value = cell_at(sheet, row, column + 1)
        if not is_blank(value) and not title_key(cell_at(sheet, row, column)):
            yield row, _name_at(sheet, row, column), value


def _name_at(sheet: Sheet, row: int, column: int) -> str:
    """Return the name in a cell; for a blank one, the words that name its row."""
    return text_of(cell_at(sheet, row, column)) or ScheduleText.ROW(number=row + 1)


def add_input(entries: Entries, sheet: Sheet, row: int, column: int) -> None:
    """Add the value beside the name in this cell to `entries`. An unknown name, or a second value, is refused."""
    name = _name_at(sheet, row, column)
    place = place_of(sheet, row, column + 1)
    value = _as_seen(sheet, row, column + 1, label_of(name))
    try:
        field, own_unit = read_label(name)
    except Refusal as refusal:
        raise Refusal(at(place, refusal.message)) from None
    entry = Entry(value, own_unit, place, name)
    earlier = entries.setdefault(field.name, entry)
    if (earlier.cell, earlier.unit) != (entry.cell, entry.unit):
        raise Refusal(Unread.GIVEN_TWICE(place=place, name=field.name, earlier=earlier.place))


def add_cases(entries: Entries, sheet: Sheet, header: int, left: int, calculated: Collection[tuple[int, int]]) -> None:
    """Add the table of load cases to `entries` as `loads`, if it has any. The form's own loads are its first case.

    From the row `header` down stand the headings, a row that repeats the form's loads, and then the user's rows.
    """
    columns = range(left, left + len(CASE_COLUMNS))
    for column, name in zip(columns, CASE_COLUMNS, strict=True):
        label = label_of(split_unit(text_of(cell_at(sheet, header, column)))[0])
        if (header, column) not in calculated and (label is None or label.field.name != name):
            raise Refusal(ProjectFile.HEADING_CHANGED(place=place_of(sheet, header, column), name=name))
    rows = _typed_cases(sheet, header, columns, calculated)
    if all(is_blank(cell) for row in rows for cell in row):
        return
    first: list[Cell] = []
    for name in CASE_COLUMNS:
        entry = entries.pop(name, Entry(None))
        first.append(f"{text_of(entry.cell)} {entry.unit}" if entry.unit else entry.cell)
    entries["loads"] = Entry([list(CASE_COLUMNS), first, *rows], "", place_of(sheet, header, left))


def _typed_cases(
    sheet: Sheet, header: int, columns: range, calculated: Collection[tuple[int, int]]
) -> list[list[Cell]]:
    """Return the user's rows of load cases with their units, and last whatever was typed over the repeated row."""
    below = range(header + 1, len(sheet.rows))
    end = next((row for row in below if cell_at(sheet, row, columns[0]) == CASES_END), len(sheet.rows))
    labels = dict(zip(columns, map(find_label, CASE_COLUMNS), strict=True))
    # In a CSV file our own headings cannot be told from typed ones, and may no longer follow `units`.
    typed = [column for column in columns if calculated and (header, column) not in calculated]
    units = {column: split_unit(text_of(cell_at(sheet, header, column)))[1] for column in typed}
    rows = [
        [with_unit(_as_seen(sheet, row, column, labels[column]), units.get(column, "")) for column in columns]
        for row in range(header + 2, end)
    ]
    typed_over = [None if (header + 1, c) in calculated else cell_at(sheet, header + 1, c) for c in columns]
    return [*rows, typed_over]
