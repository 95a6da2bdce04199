"""Reads a note that is written in cells: a name, its value, and perhaps a unit before or after the value."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import LENGTH, NUMBER
from anchorsheet.inputs.tables.note import Note
from anchorsheet.inputs.tables.note_sentences import read_text
from anchorsheet.inputs.tables.note_text import (
    SIGNS,
    Line,
    is_listed,
    is_title,
)
from anchorsheet.inputs.tables.settings import fits
from anchorsheet.inputs.vocabulary.doubts import UnreadInput, quoted
from anchorsheet.inputs.vocabulary.heading_topics import is_own, is_yes_or_no, topics_of_cell
from anchorsheet.inputs.vocabulary.labels import Label, find_label
from anchorsheet.inputs.vocabulary.stated_units import stated_units
from anchorsheet.inputs.vocabulary.topics import UNNAMED
from anchorsheet.inputs.vocabulary.words import phrases_of
from anchorsheet.messages.reading import TableLayout
from anchorsheet.messages.unread import Unread
from anchorsheet.notation.cells import Cell, Position, text_of
from anchorsheet.notation.written_units import (
    as_shown,
    is_numeric,
    is_value,
    plain,
    quantities_in,
    unit_alone,
)

# In words. Only so short a name is taken for that of a value that stands further along its line.
_LONGEST_NAME = 6


class _Pair(NamedTuple):
    """A name and the value after it."""

    name: str
    value: Cell
    unit: str
    # The value's cell.
    at: Position
    # The value is in the next cell, or the name ends in a colon or an equals sign.
    is_adjacent: bool


def read_line_start(note: Note, row: int, line: Line, last_name: str) -> Sequence[Cell]:
    """Read a name with its value, or else one cell, from the start of the line. Return the cells that were read.

    `last_name` is that of the last value before it on the same line.
    """
    used = _read_pair(note, row, line)
    if used:
        return [each for _, each in line[:used]]
    column, cell = line[0]
    if isinstance(cell, str) and (not is_value(cell) or is_listed(cell)) and not _is_another_choice(last_name, cell):
        beside = find_label(last_name)
        explains = beside.field if beside else None
        read_text(note, cell, (row, column), explains)
    elif not isinstance(cell, date):
        _read_stray_value(note, last_name, cell, (row, column))
    return [cell]


def _read_stray_value(note: Note, last_name: str, cell: Cell, at: Position) -> None:
    """Record the doubt about a value with no name of its own, unless it follows a comment or an office's own name."""
    if note.label_of(last_name):
        text = Unread.SECOND_VALUE(place=note.place(at), name=last_name)
        note.found.doubts.append((at, UnreadInput(text)))
    elif not last_name or not (note.is_comment(last_name) or is_own(last_name)):
        note.add_doubt(at, quoted(cell), UNNAMED, Unread.MARK_THE_LINE())


def _read_pair(note: Note, row: int, line: Line) -> int:
    """Read a name with its value and unit from the start of the line. Return how many cells they take."""
    column, name = line[0]
    rest = line[1:]
    if not isinstance(name, str) or is_numeric(name) or not rest:
        return 0
    name = text_of(name)
    next_cell = rest[0][1]
    label = _label_before(note, name, next_cell)
    if label and len(rest) > 1 and _describes(label, next_cell):
        return 0  # a description before the symbol
    unit = _unit_before_the_value(label, next_cell)
    if not unit:
        unit = _unit_after_the_value(rest)
    elif len(rest) > 1 and is_numeric(rest[1][1]):
        rest = rest[1:]
    else:  # a unit, with its value left blank
        return 2 if label else 0

    value_column, value = rest[0]
    is_adjacent = value_column == note.merged_to.get((row, column), column) + 1 or name.endswith(SIGNS)
    pair = _Pair(name, value, unit, (row, value_column), is_adjacent)
    is_read = _read_input(note, label, pair) if label else _read_other(note, pair)
    if not is_read:
        return 0
    return 3 if unit else 2


def _label_before(note: Note, name: str, next_cell: Cell) -> Label | None:
    """Return the input that a name means, where this cell follows it."""
    if note.is_comment(name):
        return None
    return note.label_of(name) or _by_the_unit_of(name, next_cell)


def _unit_before_the_value(label: Label | None, cell: Cell) -> str:
    """Return the unit in the cell after a name, as in `h`, `mm`, `200`."""
    if label and label.field.dimension is NUMBER:
        return ""
    return _unit_in(cell, expected=label is not None)


def _unit_after_the_value(cells: Line) -> str:
    """Return the unit after the number that `cells` start with. An N with a number in the next cell is a name."""
    if len(cells) < 2 or not is_numeric(cells[0][1]):
        return ""
    column, beside = cells[1]
    if len(cells) > 2:
        next_column, next_cell = cells[2]
        if find_label(text_of(beside)) and is_numeric(next_cell) and next_column == column + 1:
            return ""
    return _unit_in(beside, expected=True)


def _read_input(note: Note, label: Label, pair: _Pair) -> bool:
    """Read the value after an input's name, or the words that stand in its place. Return whether it belongs to it."""
    name, value, unit, at, is_adjacent = pair
    if at in note.sheet.formats and label.field.kind == "quantity":
        value, shown = as_shown(value, note.sheet.formats[at], label.field.dimension)
        label = _with_unit(note, label, shown, pair)
    if fits(label.field, name, value):
        note.add_setting(_with_unit(note, label, unit, pair), name, value, at)
    elif is_adjacent and not find_label(text_of(value)):
        read_text(note, f"{name.rstrip(':= ')}: {text_of(value)} {unit}", at)
    else:
        return False
    return True


def _with_unit(note: Note, label: Label, unit: str, pair: _Pair) -> Label:
    """Return the label with this unit. It is refused if it has another already."""
    if unit and label.unit and unit.casefold() != label.unit.casefold():
        raise Refusal(TableLayout.SECOND_UNIT_OF_A_VALUE(place=note.place(pair.at), name=pair.name, unit=unit))
    return label._replace(unit=label.unit or unit)


def _read_other(note: Note, pair: _Pair) -> bool:
    """Read the value after a name that is no input's. Return whether it belongs to that name."""
    name, value, _, at, is_adjacent = pair
    has_value = is_value(value) or isinstance(value, date)
    if not is_adjacent and not has_value:
        return False
    if note.is_comment(name):
        return True
    if is_title(name) and not is_title(text_of(value)):
        note.found.units += stated_units(text_of(value), note.place(at))
        return True
    if has_value and (is_adjacent or len(name.split()) <= _LONGEST_NAME):
        _keep_as_an_extra(note, pair)
        return True
    if is_adjacent and (name.endswith(SIGNS) or is_yes_or_no(value)):
        read_text(note, f"{name.rstrip(':= ')}: {text_of(value)}", at)
        return True
    return False


def _keep_as_an_extra(note: Note, pair: _Pair) -> None:
    """Carry along a number or a date that gives no input, with whatever doubts a number raises."""
    note.found.extras[pair.name] = pair.value
    note.is_all_read = isinstance(pair.value, date)
    if not isinstance(pair.value, date):
        heading = f"{pair.name} [{pair.unit}]" if pair.unit else pair.name
        for topic in topics_of_cell(heading, pair.value):
            note.add_doubt(pair.at, quoted(pair.name), topic)


def _by_the_unit_of(name: str, value: Cell) -> Label | None:
    """Return the thickness for `Slab:` before `6 in`, as for the heading `Slab (in)`; otherwise None."""
    if not isinstance(value, str):
        return None
    quantities = list(quantities_in(plain(value)))
    if len(quantities) != 1 or quantities[0].dimension is not LENGTH:
        return None
    label = find_label(f"{name.rstrip(':= ')} [mm]")
    return label._replace(unit="") if label and label.field.name == "h" else None


def _describes(label: Label, next_cell: Cell) -> bool:
    """Whether a name only describes the symbol after it, as `Uplift` does `N`: the N is then no newton."""
    symbol = find_label(next_cell) if isinstance(next_cell, str) else None
    if symbol is None:
        return False
    of_the_name = phrases_of(label.field.name)[0]
    of_the_symbol = phrases_of(symbol.field.name)[0]
    return label.field is symbol.field or of_the_name < of_the_symbol | {"concrete"}


def _is_another_choice(name: str, cell: str) -> bool:
    """Whether a cell is a second value for the choice or the switch that `name` names."""
    label = find_label(name)
    return label is not None and label.field.kind in ("choice", "switch") and fits(label.field, name, cell)


def _unit_in(cell: Cell, expected: bool) -> str:
    """Return the unit that a cell consists of, if it does. `expected` says that a unit is likely there."""
    if not isinstance(cell, str):
        return ""
    return unit_alone(cell, among_units=expected) or ""
