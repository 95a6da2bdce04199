"""Turns a table into our own inputs by the rules of a mapping, guessed or confirmed alike."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from anchorsheet.files.headings import heading_of, split_unit
from anchorsheet.inputs.fields import FIELDS, LOADS
from anchorsheet.inputs.mapping.constants import entries_of
from anchorsheet.inputs.mapping.own_words import own_words
from anchorsheet.inputs.mapping.parse import unit_of_value
from anchorsheet.inputs.mapping.rules import COMMENT, JOINT, Rule, key_of
from anchorsheet.inputs.mapping.scaling import scaled
from anchorsheet.inputs.mapping.splitting import split
from anchorsheet.inputs.tables.table import MappedColumn, Table, TableRow
from anchorsheet.inputs.vocabulary.labels import Label
from anchorsheet.inputs.vocabulary.stated_units import unit_for
from anchorsheet.inputs.vocabulary.synonyms import NOT_GIVEN
from anchorsheet.inputs.vocabulary.trials import Trial
from anchorsheet.notation.cells import Cell, CellError, is_blank, text_of
from anchorsheet.notation.written_units import is_bare

# Several columns of one of these inputs are the parts of one text, as an adhesive and its rod are.
_JOINED = ("anchor", "grade", "load_case", "column")


@dataclass(eq=False)
class _Column:
    """A column of the table that is being made. Two columns are never equal, whatever their cells."""

    heading: str
    label: Label | None
    # Its column in the sheet.
    origin: int
    cells: list[Any]
    made: MappedColumn = field(default_factory=MappedColumn)
    rule: Rule | None = None
    # Only its heading suggests its input.
    by_heading: bool = False

    @property
    def input(self) -> str:
        """The name of its input; nothing if it gives none."""
        return self.label.field.name if self.label else ""


def apply_rules(table: Table, rules: Sequence[Sequence[Rule]], load_per: str) -> Table:
    """Return the table with its columns as `rules` make them. `load_per` says whether all loads are per anchor."""
    columns = [made for at, own in enumerate(rules) for made in _made_of(table, at, own, load_per)]
    columns += _of_row_answers(table)
    for name in _JOINED:
        columns = _with_parts_joined(columns, name)
    columns = _with_cases_gathered(columns)
    # An answer to a single cell goes before the row's other columns, and so is read after them.
    columns.sort(key=lambda column: column.made.answers)
    cells = zip(*(column.cells for column in columns), strict=True)
    return replace(
        table,
        header=[column.heading for column in columns],
        labels=[column.label for column in columns],
        origins=[column.origin for column in columns],
        rows=[TableRow(own, row.number) for own, row in zip(cells, table.rows, strict=True)],
        mapped={at: column.made for at, column in enumerate(columns) if column.made != MappedColumn()},
    )


def _made_of(table: Table, at: int, rules: Sequence[Rule], load_per: str) -> Iterator[_Column]:
    """Yield the columns that one column becomes. A cell that a table of values lists is read by that table alone."""
    heading = table.header[at]
    origin = table.origins[at]
    cells = table.cells(at)
    listed = [rule for rule in rules if rule.when]
    if listed:
        of_the_answers, cells = _by_table_of_values(listed, heading, origin, cells)
        yield from of_the_answers
    whole = [rule for rule in rules if not rule.when]
    if any(rule.input == JOINT for rule in whole):
        whole = [rule for rule in whole if rule.input not in ("id", "joints")]
    if not whole:
        yield _Column(heading, None, origin, cells, MappedColumn(unlisted=_values_to_try(listed)))
    for rule in whole:
        if rule.takes_the_cells:
            yield from _of_the_cells(table, at, rule, cells, load_per)
        elif rule.input == JOINT:  # the marks by which another sheet gives each connection its loads
            yield from (_Column(heading, Label(FIELDS[name], ""), origin, cells) for name in ("id", "joints"))
        else:
            yield _Column(heading, None, origin, cells, MappedColumn(is_comment=True))


def _by_table_of_values(
    listed: Sequence[Rule], heading: str, origin: int, cells: list[Cell]
) -> tuple[list[_Column], list[Cell]]:
    """Return the columns that the rules with a `when` make, and the column's cells without those that they answer."""
    keys = [key_of(text_of(cell)) for cell in cells]
    columns: list[_Column] = []
    for rule in listed:
        columns += _of_an_answer(rule, heading, origin, [key == key_of(rule.when) for key in keys])
    answered = {key_of(rule.when) for rule in listed}
    words = [cell if key in answered else None for cell, key in zip(cells, keys, strict=True)]
    columns.append(_Column(f"# {heading}", None, origin, words, MappedColumn(is_comment=True, is_answered=True)))
    unanswered = [None if key in answered else cell for cell, key in zip(cells, keys, strict=True)]
    return columns, unanswered


def _values_to_try(listed: Sequence[Rule]) -> tuple[Trial, ...]:
    """Return a trial of what each cell of a table of values gives. One answered cell is no table yet."""
    by_cell: dict[str, list[tuple[str, Cell, str]]] = {}
    for rule in (rule for rule in listed if not rule.is_guess):
        for name, entry in entries_of(rule).items():
            by_cell.setdefault(key_of(rule.when), []).append((name, entry.cell, entry.unit))
    if len(by_cell) < 2:
        return ()
    return tuple(Trial(tuple(inputs)) for inputs in by_cell.values())


def _of_the_cells(table: Table, at: int, rule: Rule, cells: list[Cell], load_per: str) -> Iterator[_Column]:
    """Yield a column for each input that the rule takes from a column's cells."""
    written = table.written[at]
    heading = table.header[at]
    parts = [split(rule, cell) for cell in cells] if rule.pattern else []
    for name in (name for name in rule.inputs if name != COMMENT):
        own = [each[name] for each in parts] if rule.pattern else cells
        label = Label(FIELDS[name], _unit(table, at, rule, name, own))
        if rule.multiplier != 1:
            own = [scaled(cell, label, rule.multiplier, table.decimal) for cell in own]
        is_as_guessed = _is_as_guessed(written.guess, label) and not rule.pattern
        made = MappedColumn(own_words(rule, name, heading, is_as_guessed, load_per))
        yield _Column(heading, label, table.origins[at], own, made, rule, by_heading=is_as_guessed and rule.is_guess)


def _is_as_guessed(guess: Label | None, label: Label) -> bool:
    """Whether a column is taken for what its heading alone suggests."""
    if guess is None or guess.unit not in ("", label.unit):
        return False
    return guess.field is label.field or (label.field.name == "fc" and guess.field.name in ("concrete", "grade"))


def _unit(table: Table, at: int, rule: Rule, name: str, cells: Sequence[Cell]) -> str:
    """Return the unit of a column's bare numbers: the rule's or the heading's, or else the one that a title states."""
    if rule.is_guess:
        label = table.labels[at]
        if label is None:
            return split_unit(table.header[at])[1] if FIELDS[name].kind == "quantity" else ""
        return "" if FIELDS[name].kind == "text" else label.unit
    unit = table.written[at].units[rule, name]
    if unit or not (FIELDS[name].kind == "points" or any(map(is_bare, cells))):
        return unit
    return unit_for(FIELDS[name], table.notes.units)


def _of_an_answer(rule: Rule, heading: str, origin: int, applies: Sequence[bool]) -> Iterator[_Column]:
    """Yield a column for each input of a rule's value, filled in the rows to which it applies."""
    if rule.input not in FIELDS or not any(applies):
        return
    for name, value in split(rule, rule.value).items():
        spelt = "" if name == "anchor" else name
        made = MappedColumn(spelt, answers=True, how=rule.how)
        label = Label(FIELDS[name], unit_of_value(rule, name))
        cells = [value if each else None for each in applies]
        yield _Column(heading, label, origin, cells, made)


def _of_row_answers(table: Table) -> Iterator[_Column]:
    """Yield the columns for the answers to a cell's comment, and to a line among the rows."""
    for numbers, rule in table.row_answers:
        applies = [row.number in numbers for row in table.rows]
        yield from _of_an_answer(rule, rule.column, table.origins[0], applies)


def _with_parts_joined(columns: list[_Column], name: str) -> list[_Column]:
    """Return the columns with those of this input joined into one.

    Two headings that merely both suggest an input are not joined: they may be two things.
    """
    parts = [column for column in columns if column.input == name and not column.made.answers]
    if len(parts) < 2 or all(part.by_heading for part in parts):
        return columns
    cells = [_joined(own) for own in zip(*(part.cells for part in parts), strict=True)]
    whole = replace(parts[0], heading=" + ".join(part.heading for part in parts), cells=cells)
    kept = [column for column in columns if column not in parts[1:]]
    kept[kept.index(parts[0])] = whole
    return kept


def _joined(parts: Sequence[Cell]) -> Cell:
    """Return the parts as one text, without dashes or repeats; or the first of them that is an error."""
    error = next((part for part in parts if isinstance(part, CellError)), None)
    if error:
        return error
    return " ".join(text for text in dict.fromkeys(map(text_of, parts)) if text and text.lower() not in NOT_GIVEN)


def _with_cases_gathered(columns: list[_Column]) -> list[_Column]:
    """Return the columns with the loads that name a load case gathered into one, which has a table in each row."""
    rules = [column.rule for column in columns if column.rule and column.rule.load_case]
    if not rules:
        return columns
    loads = [column for column in columns if column.rule in rules]
    others = [column for column in columns if column not in loads]
    if all("separate case" in rule.how for rule in rules):
        # A factored load that names no case acts in each.
        common = [column for column in others if column.input in LOADS]
        others = [column for column in others if column not in common]
        loads += _in_every_case(common, rules)
    return [*others, _gathered(loads)]


def _in_every_case(columns: Sequence[_Column], rules: Sequence[Rule]) -> list[_Column]:
    """Return a copy of each column for each load case that the rules name."""
    by_case = {rule.load_case: rule for rule in rules}
    return [replace(column, rule=rule) for column in columns for rule in by_case.values()]


def _gathered(loads: Sequence[_Column]) -> _Column:
    """Return the one column of `loads` that these columns make."""
    headings = []
    for column in loads:
        unit = column.label.unit if column.label else ""
        headings.append(heading_of(column.made.spelt or column.input, unit))
    cases = _case_names(loads)
    tables = [_cases(headings, cases, cells) for cells in zip(*(each.cells for each in loads), strict=True)]
    heading = " + ".join(dict.fromkeys(each.heading for each in loads))
    return _Column(heading, Label(FIELDS["loads"], ""), loads[0].origin, tables, MappedColumn(spelt="loads"))


def _case_names(loads: Sequence[_Column]) -> list[str]:
    """Return each column's load case.

    A second column of one load and case, such as a superimposed dead load, is a further case of that type.
    """
    named = [(column.input, column.rule.load_case) for column in loads if column.rule]
    uses: Counter[tuple[str, str]] = Counter()
    cases = []
    for name, case in named:
        uses[name, case] += 1
        count = uses[name, case]
        cases.append(f"{case} ({count})" if count > 1 else case)
    return cases


def _cases(headings: Sequence[str], cases: Sequence[str], cells: Sequence[Cell]) -> list[list[Cell]] | None:
    """Return one row's loads as a table, with a row for each load case; None if it has no load."""
    columns = list(dict.fromkeys(headings))
    rows: dict[str, list[Cell]] = {}
    for heading, case, cell in zip(headings, cases, cells, strict=True):
        if not is_blank(cell):
            row = rows.setdefault(case, [None] * len(columns))
            row[columns.index(heading)] = cell
    if not rows:
        return None
    return [["load_case", *columns], *([case, *loads] for case, loads in rows.items())]
