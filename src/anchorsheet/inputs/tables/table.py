"""Finds the table in a sheet as people lay it out, and accounts for every filled cell around it."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Literal, NamedTuple, TypeAlias

from anchorsheet.engine.errors import Refusal
from anchorsheet.files.headings import split_unit
from anchorsheet.inputs.fields import FIELDS, Field
from anchorsheet.inputs.mapping.parse import dimension_of_input, require_the_stated_unit
from anchorsheet.inputs.mapping.rules import NO_MAPPING, How, Rule
from anchorsheet.inputs.mapping.rules import Mapping as Rules
from anchorsheet.inputs.tables.cell_units import put_units_in_cells, unit_columns
from anchorsheet.inputs.tables.columns import Columns, find_columns
from anchorsheet.inputs.tables.lines import is_furniture, is_note, repeats_heading
from anchorsheet.inputs.tables.notes_reader import SheetNotesReader
from anchorsheet.inputs.tables.sheet_notes import SheetNotes
from anchorsheet.inputs.tables.sorting import sorting_warnings
from anchorsheet.inputs.vocabulary.doubts import UnreadInput
from anchorsheet.inputs.vocabulary.heading_topics import is_own
from anchorsheet.inputs.vocabulary.labels import Label, is_own_spelling
from anchorsheet.inputs.vocabulary.stated_units import StatedUnit, stated_units, unit_for
from anchorsheet.inputs.vocabulary.trials import Trial
from anchorsheet.messages.message import Message
from anchorsheet.messages.reading import TableLayout
from anchorsheet.messages.unread import Unread
from anchorsheet.notation.cells import (
    NOWHERE,
    Cell,
    Grid,
    Position,
    Sheet,
    cell_name,
    cell_place,
    column_letters,
    is_blank,
    text_of,
)
from anchorsheet.notation.written_units import is_bare

_DITTO = frozenset(
    ('"', "''", "”", "〃", '-"-', "do.", "-do-", "ditto", "Ditto", "DITTO", "idem", "ídem", "dto.", "同上")
)

# The cells of each row, by its zero-based number in the sheet.
_Body: TypeAlias = dict[int, list[Cell]]


class NoTable(Refusal):
    """No row of the sheet names an input: it may be a cover or a page of notes."""


@dataclass(frozen=True, slots=True)
class TableRow:
    cells: Sequence[Cell]  # one for each heading
    number: int  # as the spreadsheet shows it, from 1


class MappedColumn(NamedTuple):
    """What a mapping has made of a column, besides naming its input."""

    # Our own words for it, in place of its heading.
    spelt: str = ""
    is_comment: bool = False
    # It keeps the words of the cells that a table of values has answered.
    is_answered: bool = False
    # It holds the cells that a table of values lacks, which may mean any of its values.
    unlisted: tuple[Trial, ...] = ()
    # It holds answers to single cells, which go before the row's other columns unless `how` says otherwise.
    answers: bool = False
    how: frozenset[How] = frozenset()


class TableColumn(NamedTuple):
    """A column as the file has it, for a mapping to be guessed for it and applied to it."""

    key: str
    # The rules that the engineer gave, and the input that its heading alone suggests.
    rules: Sequence[Rule]
    guess: Label | None
    # The unit of its bare numbers under each rule, by the input.
    units: dict[tuple[Rule, str], str]


@dataclass(slots=True)
class Table:
    name: str
    header: list[str]
    # For each heading, the input that it names, and its zero-based column in the sheet.
    labels: list[Label | None]
    origins: list[int]
    rows: list[TableRow]
    header_number: int
    margin: SheetNotes
    decimal: Literal[".", ","] | None = None
    ignore: Collection[str] = ()
    # The cells of the sheet that need no name: our functions fill the first, and inputs' formulas use the second.
    results: Collection[Position] = ()
    sources: Collection[Position] = ()

    # What every row is to be warned of.
    warnings: Sequence[Message] = ()
    moved: Mapping[Position, Position] = field(default_factory=dict)

    # For a mapping: the columns as written, and the answers to notes that hold for some rows only, by their numbers.
    written: Sequence[TableColumn] = ()
    row_answers: list[tuple[Collection[int], Rule]] = field(default_factory=list)
    # From a mapping: what it made of each column, and the engineer's rules that were used.
    mapped: dict[int, MappedColumn] = field(default_factory=dict)
    rules_used: Sequence[Rule] = ()
    # A column of marks, which name the connections that have no id.
    marks: int | None = None
    # Every input stands under its own name, so the table was written for anchorsheet.
    has_own_names: bool = False

    def place(self, row: TableRow | None, column: int) -> str:
        """Where `row.cells[column]` stands; for None, where its heading does."""
        position = (self.header_number if row is None else row.number) - 1, self.origins[column]
        return cell_place(self.name, cell_name(*self.moved.get(position, position)))

    def column_place(self, column: int) -> str:
        """A cell's place up to the number of its row, in a table that was not turned."""
        return cell_place(self.name, column_letters(self.origins[column]))

    def gives(self, name: str) -> bool:
        return name in self.margin.settings or any(label and label.field.name == name for label in self.labels)

    def cells(self, column: int) -> list[Cell]:
        return [row.cells[column] for row in self.rows]


def read_table(
    sheet: Sheet, *, ignore: Collection[str] = (), units: Sequence[StatedUnit] = (), mapping: Rules = NO_MAPPING
) -> Table:
    """The table as it is written. `ignore` names columns that are comments; `units` are those that other sheets state.

    A fault in the headings refuses the table. One in a row turns its inputs into `CellError`s that say why.
    """
    columns = find_columns(sheet, _fill_merged_down(sheet), ignore, mapping)
    if columns is None:
        raise NoTable(TableLayout.NO_HEADINGS(sheet=sheet.name))
    # A heading's rule is for its column, and not for a note that happens to have the same words.
    of_notes = mapping.without(rule for rules in columns.rules for rule in rules)
    reader = SheetNotesReader(sheet, ignore, of_notes, by_name=True)
    for index in range(columns.headings.tiers[0]):
        reader.read_row(index, sheet.rows[index])
    _read_captions(columns, reader)
    body, row_answers = _read_body(columns, reader)
    unit_column_of = unit_columns(columns, list(body))
    for index, cells in body.items():
        put_units_in_cells(columns, index, cells, unit_column_of)
        columns.spoil_if_misplaced(index, cells, unit_column_of.values())
    results, sources = sheet.design_results(), _sources(columns, body, reader.margin)
    reader.margin.settle(results | sources, units)
    kept = [column for column in _used_columns(columns, body) if column not in unit_column_of.values()]
    header, labels = _header(columns, kept, body, reader.margin.units)
    whole = len(kept) == len(columns.names)
    table_rows = [TableRow(cells if whole else [cells[c] for c in kept], index + 1) for index, cells in body.items()]
    table = Table(sheet.name, header, labels, kept, table_rows, columns.headings.top + 1, reader.margin)
    table.decimal, table.ignore, table.moved = sheet.decimal, ignore, sheet.moved
    table.results, table.sources = results, sources
    table.warnings = sorting_warnings(labels, [(row.number, row.cells) for row in table_rows])
    table.written = [_as_written(columns, column, reader.margin.units) for column in kept]
    table.row_answers = row_answers
    table.has_own_names = all(is_own_spelling(columns.names[column]) for column in columns.known)
    return table


def _as_written(columns: Columns, column: int, stated: Sequence[StatedUnit]) -> TableColumn:
    units = {}
    for rule in columns.rules[column]:
        for name in filter(FIELDS.__contains__, rule.inputs) if rule.takes_the_cells else ():
            unit = columns.unit_of(column, rule, dimension_of_input(name))
            has_own_unit = split_unit(columns.names[column])[1]
            if rule.unit and not has_own_unit:
                require_the_stated_unit(rule, name, stated)
            units[rule, name] = unit
    return TableColumn(columns.keys[column], columns.rules[column], columns.guesses[column], units)


def _read_captions(columns: Columns, reader: SheetNotesReader) -> None:
    """A caption such as `Service loads` bears on the columns under it; one over no column is a note."""
    under: dict[Position, list[int]] = {}
    for column, stack in enumerate(columns.headings.stacks):
        for caption in stack:
            under.setdefault((caption.row, caption.column), []).append(column)
    for row in columns.headings.tiers:
        for column, text in enumerate(map(text_of, columns.rows[row])):
            covered = under.get((row, column), [])
            if text and column >= len(columns.names):
                reader.read_note((row, column), partial(_read_caption, text=text, at=(row, column), over=None))
            elif covered and not any(text in columns.names[at] for at in covered):
                fields = [columns.fields[at] for at in covered if at in columns.fields]
                reader.read_note((row, column), partial(_read_caption, text=text, at=(row, column), over=fields))


def _read_caption(reader: SheetNotesReader, text: str, at: Position, over: Sequence[Field] | None) -> list[Cell]:
    if over is None:
        reader.read_text(text, at)
    else:
        reader.margin.units += [unit for unit in stated_units(text, reader.place(at)) if unit.declared]
        reader.read_caption(text, at, over)
    return [text]


def _read_body(columns: Columns, reader: SheetNotesReader) -> tuple[_Body, list[tuple[Collection[int], Rule]]]:
    """The rows; and the answers to the lines among them, each with the rows from that line down to the next."""
    body: _Body = {}
    notes: list[int] = []
    answers: list[tuple[Collection[int], Rule]] = []
    section: set[int] = set()
    above: list[Cell] = []
    width = len(columns.names)
    for index in range(columns.headings.tiers[-1] + 1, len(columns.rows)):
        row = columns.rows[index]
        if is_furniture(columns, row) or repeats_heading(columns, index):
            continue
        if is_note(columns, index, after_note=bool(notes and body)):
            notes.append(index)
            continue
        if notes:
            section = set()
        while notes:
            answers += [(section, rule) for rule in _read_among_rows(reader, notes.pop(0), is_first=not body)]
        cells = [*row[:width], *[None] * (width - len(row))]
        if above and not _DITTO.isdisjoint([cell for cell in cells if type(cell) is str]):
            cells = [earlier if cell in _DITTO else cell for cell, earlier in zip(cells, above, strict=True)]
        body[index] = above = cells
        section.add(index + 1)
    for index in notes:
        reader.read_row(index, columns.sheet.rows[index])
    return body, answers


def _read_among_rows(reader: SheetNotesReader, index: int, is_first: bool) -> list[Rule]:
    """Reads a line that may be meant for some rows only, so that nothing it sets is applied. Returns its answers."""
    alone = reader.apart()
    alone.read_row(index, reader.sheet.rows[index])
    said = alone.margin
    line = " ".join(filter(None, map(text_of, reader.sheet.rows[index])))
    answers = said.answers or reader.mapping.of_note(line)
    if not said.answers and answers:
        return answers
    found = [doubt._replace(below=index + 1) for _, doubt in said.doubts]
    for name, entry in said.settings.items():
        if name not in ("id", "load_case") and not any(name in rule.inputs for rule in answers):
            text = Unread.SETTING_AMONG_ROWS(place=entry.place, name=name)
            found.append(UnreadInput(text, frozenset({name}), in_the_row=True, note=line))
    if is_first and not any(unit.dimension is other.dimension for unit in said.units for other in reader.margin.units):
        reader.margin.units += said.units
    else:
        found += [
            UnreadInput(Unread.UNIT_AMONG_ROWS(place=unit.place, unit=unit.unit), note=line) for unit in said.units
        ]
    reader.margin.doubts += [(NOWHERE, doubt) for doubt in found]
    reader.margin.remarks += [(NOWHERE, doubt._replace(below=index + 1)) for _, doubt in said.remarks]
    reader.margin.unused += said.unused
    return answers


def _sources(columns: Columns, body: _Body, margin: SheetNotes) -> set[Position]:
    """Formulas are followed only where something would otherwise be refused."""
    sheet, inputs = columns.sheet, [field.name for field in columns.fields.values()]
    others = (name for name, label in zip(columns.names, columns.labels, strict=True) if not label)
    found: set[Position] = set()
    if sheet.sources and (margin.doubts or len(set(inputs)) < len(inputs) or not all(map(is_own, others))):
        for row, column in [*((row, column) for row in body for column in columns.known), *margin.positions]:
            found.update(sheet.sources(row, column))
    return found


def _used_columns(columns: Columns, body: _Body) -> list[int]:
    """Those with a heading, and any filled ones before them, such as a running number."""
    first_named = next(column for column, name in enumerate(columns.names) if name)
    before = [column for column in range(first_named) if not all(is_blank(cells[column]) for cells in body.values())]
    return sorted({*before, *(column for column, name in enumerate(columns.names) if name or columns.rules[column])})


def _header(
    columns: Columns, kept: Sequence[int], body: _Body, stated: Sequence[StatedUnit]
) -> tuple[list[str], list[Label | None]]:
    """Each column's heading and input, with the unit that a title or a note gives its bare numbers."""
    header: list[str] = []
    labels = []
    for column in kept:
        letters, label = cell_name(0, column)[:-1], columns.labels[column]
        name = columns.names[column] or f"column {letters}"
        if stated and label and not label.unit:
            has_bare = label.field.kind == "points" or any(is_bare(cells[column]) for cells in body.values())
            if has_bare and (unit := unit_for(label.field, stated)):
                name, label = f"{name} [{unit}]", label._replace(unit=unit)
        header.append(f"{name}, column {letters}" if name in header and not label else name)
        labels.append(label)
    return header, labels


def _fill_merged_down(sheet: Sheet) -> Grid:
    tall = [area for area in sheet.merged if area[2] > area[0]]
    if not tall:
        return sheet.rows
    rows = [list(row) for row in sheet.rows]
    # A row that holds nothing of its own is only the lower half of a tall row, not a second connection.
    own = [not all(map(is_blank, row)) for row in rows]
    for first_row, column, last_row, _ in tall:
        if first_row < len(rows) and column < len(rows[first_row]):
            for index in range(first_row + 1, min(last_row + 1, len(rows))):
                if own[index]:
                    rows[index] += [None] * (column + 1 - len(rows[index]))
                    rows[index][column] = rows[first_row][column]
    return rows
