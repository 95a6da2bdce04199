"""Finds the table in a sheet as people lay it out, and accounts for every filled cell around it."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from anchorsheet.engine.errors import Refusal
from anchorsheet.files.headings import split_unit
from anchorsheet.inputs.fields import FIELDS
from anchorsheet.inputs.mapping.parse import dimension_of_input, require_the_stated_unit
from anchorsheet.inputs.mapping.rules import NO_MAPPING, How, Rule
from anchorsheet.inputs.mapping.rules import Mapping as Rules
from anchorsheet.inputs.tables.body import Body, RowAnswers, fill_merged_down, read_body
from anchorsheet.inputs.tables.cell_units import put_units_in_cells, unit_columns
from anchorsheet.inputs.tables.columns import Columns, find_columns
from anchorsheet.inputs.tables.heading_notes import read_heading_notes
from anchorsheet.inputs.tables.notes_reader import SheetNotesReader
from anchorsheet.inputs.tables.sheet_notes import SheetNotes
from anchorsheet.inputs.tables.sorting import sorting_warnings
from anchorsheet.inputs.vocabulary.heading_topics import is_own
from anchorsheet.inputs.vocabulary.labels import Label, is_own_spelling
from anchorsheet.inputs.vocabulary.stated_units import StatedUnit, unit_for
from anchorsheet.inputs.vocabulary.trials import Trial
from anchorsheet.messages.message import Message
from anchorsheet.messages.reading import TableLayout
from anchorsheet.notation.cells import (
    Cell,
    Position,
    Sheet,
    cell_name,
    cell_place,
    column_letters,
    is_blank,
)
from anchorsheet.notation.written_units import is_bare


class NoTable(Refusal):
    """The refusal of a sheet on which no row names an input. It may be a cover or a page of notes."""


@dataclass(frozen=True, slots=True)
class TableRow:
    """The cells of one row of a table, and its number in the sheet."""

    cells: Sequence[Cell]  # one for each heading
    number: int  # as the spreadsheet shows it, from 1


class MappedColumn(NamedTuple):
    """What a mapping has made of a column, besides naming its input."""

    # Our own words for it, in place of its heading.
    spelt: str = ""
    is_comment: bool = False
    # It keeps the words of the cells that a table of values has answered.
    is_answered: bool = False
    # It has the cells that a table of values lacks, which may mean any of its values.
    unlisted: tuple[Trial, ...] = ()
    # It has answers to single cells, which go before the row's other columns unless `how` says otherwise.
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
    """A sheet's table of connections or load cases, with what the lines around it say."""

    name: str
    header: list[str]
    # For each heading, the input that it names, and its zero-based column in the sheet.
    labels: list[Label | None]
    origins: list[int]
    rows: list[TableRow]
    header_number: int
    notes: SheetNotes
    decimal: Literal[".", ","] | None = None
    ignore: Collection[str] = ()
    # The cells of the sheet that need no name: our functions fill the first, and inputs' formulas use the second.
    results: Collection[Position] = ()
    sources: Collection[Position] = ()

    # What every row is to be warned of.
    warnings: Sequence[Message] = ()
    moved: Mapping[Position, Position] = field(default_factory=dict)

    # For a mapping: the columns as written, and the answers to notes that are for some rows only, by their numbers.
    written: Sequence[TableColumn] = ()
    row_answers: RowAnswers = field(default_factory=list)
    # From a mapping: what it made of each column, and the engineer's rules that were used.
    mapped: dict[int, MappedColumn] = field(default_factory=dict)
    rules_used: Sequence[Rule] = ()
    # A column of marks, which name the connections that have no id.
    marks: int | None = None
    # Every input stands under its own name, so the table was written for anchorsheet.
    has_own_names: bool = False

    @property
    def margin(self) -> SheetNotes:
        """The released name of `notes`, which a script can reach from a `Project`."""
        return self.notes

    def place(self, row: TableRow | None, column: int) -> str:
        """Return where `row.cells[column]` stands; for None, where its heading does."""
        number = self.header_number if row is None else row.number
        position = (number - 1, self.origins[column])
        return cell_place(self.name, cell_name(*self.moved.get(position, position)))

    def column_place(self, column: int) -> str:
        """Return a cell's place up to the number of its row, in a table that was not transposed."""
        return cell_place(self.name, column_letters(self.origins[column]))

    def gives(self, name: str) -> bool:
        """Whether a column or a note gives this input."""
        return name in self.notes.settings or any(label and label.field.name == name for label in self.labels)

    def cells(self, column: int) -> list[Cell]:
        """Return a column's cells, one for each row."""
        return [row.cells[column] for row in self.rows]


def read_table(
    sheet: Sheet, *, ignore: Collection[str] = (), units: Sequence[StatedUnit] = (), mapping: Rules = NO_MAPPING
) -> Table:
    """Read a sheet's table as it is written.

    `ignore` names columns that are comments, and `units` are those that other sheets state.
    A fault in the headings refuses the table. One in a row turns its inputs into `CellError`s that say why.
    """
    columns = find_columns(sheet, fill_merged_down(sheet), ignore, mapping)
    if columns is None:
        raise NoTable(TableLayout.NO_HEADINGS(sheet=sheet.name))
    # A heading's rule is for its column, and not for a note that happens to have the same words.
    of_notes = mapping.without(rule for rules in columns.rules for rule in rules)
    reader = SheetNotesReader(sheet, ignore, of_notes, by_name=True)
    for index in range(columns.headings.tiers[0]):
        reader.read_row(index, sheet.rows[index])
    read_heading_notes(columns, reader)
    body, row_answers = read_body(columns, reader)
    notes = reader.notes

    unit_column_of = unit_columns(columns, list(body))
    for index, cells in body.items():
        put_units_in_cells(columns, index, cells, unit_column_of)
        columns.flag_misplaced_values(index, cells, unit_column_of.values())
    results = sheet.design_results()
    sources = _sources(columns, body, notes)
    notes.complete(results | sources, units)

    kept = [column for column in _used_columns(columns, body) if column not in unit_column_of.values()]
    header, labels = _header(columns, kept, body, notes.units)
    rows = _rows(body, kept, len(columns.names))
    return Table(
        name=sheet.name,
        header=header,
        labels=labels,
        origins=kept,
        rows=rows,
        header_number=columns.headings.top + 1,
        notes=notes,
        decimal=sheet.decimal,
        ignore=ignore,
        results=results,
        sources=sources,
        warnings=sorting_warnings(labels, [(row.number, row.cells) for row in rows]),
        moved=sheet.moved,
        written=[_as_written(columns, column, notes.units) for column in kept],
        row_answers=row_answers,
        has_own_names=all(is_own_spelling(columns.names[column]) for column in columns.known),
    )


def _rows(body: Body, kept: Sequence[int], width: int) -> list[TableRow]:
    """Return the rows with only the `kept` columns, of the `width` that they have."""
    if len(kept) == width:
        return [TableRow(cells, index + 1) for index, cells in body.items()]
    return [TableRow([cells[column] for column in kept], index + 1) for index, cells in body.items()]


def _as_written(columns: Columns, column: int, stated: Sequence[StatedUnit]) -> TableColumn:
    """Return a column with its rules and their units. A rule's unit that a title contradicts is refused."""
    units = {}
    for rule in columns.rules[column]:
        if not rule.takes_the_cells:
            continue
        for name in filter(FIELDS.__contains__, rule.inputs):
            unit = columns.unit_of(column, rule, dimension_of_input(name))
            has_own_unit = split_unit(columns.names[column])[1]
            if rule.unit and not has_own_unit:
                require_the_stated_unit(rule, name, stated)
            units[rule, name] = unit
    return TableColumn(columns.keys[column], columns.rules[column], columns.guesses[column], units)


def _sources(columns: Columns, body: Body, notes: SheetNotes) -> set[Position]:
    """Return the cells that the inputs' formulas use.

    Formulas are followed only where something would otherwise be refused.
    """
    sheet = columns.sheet
    inputs = [field.name for field in columns.fields.values()]
    others = (name for name, label in zip(columns.names, columns.labels, strict=True) if not label)
    found: set[Position] = set()
    if sheet.sources and (notes.doubts or len(set(inputs)) < len(inputs) or not all(map(is_own, others))):
        for row, column in [*((row, column) for row in body for column in columns.known), *notes.positions]:
            found.update(sheet.sources(row, column))
    return found


def _used_columns(columns: Columns, body: Body) -> list[int]:
    """Return the columns with a heading, and any filled ones before them, such as a running number."""
    first_named = next(column for column, name in enumerate(columns.names) if name)
    before = [column for column in range(first_named) if not all(is_blank(cells[column]) for cells in body.values())]
    return sorted({*before, *(column for column, name in enumerate(columns.names) if name or columns.rules[column])})


def _header(
    columns: Columns, kept: Sequence[int], body: Body, stated: Sequence[StatedUnit]
) -> tuple[list[str], list[Label | None]]:
    """Return each column's heading and input, with the unit that a title or a note gives its bare numbers."""
    header: list[str] = []
    labels = []
    for column in kept:
        letters = column_letters(column)
        label = columns.labels[column]
        name = columns.names[column] or f"column {letters}"
        if stated and label and not label.unit:
            has_bare = label.field.kind == "points" or any(is_bare(cells[column]) for cells in body.values())
            unit = unit_for(label.field, stated) if has_bare else ""
            if unit:
                name = f"{name} [{unit}]"
                label = label._replace(unit=unit)
        if name in header and not label:
            name = f"{name}, column {letters}"
        header.append(name)
        labels.append(label)
    return header, labels
