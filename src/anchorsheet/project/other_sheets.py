"""Sheets that hold no connections, such as a cover or general notes, and what they say that bears on the others."""

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from anchorsheet.engine.errors import Refusal
from anchorsheet.files.headings import split_unit
from anchorsheet.inputs.facts import ANY_LOAD
from anchorsheet.inputs.fields import EDGES, FIELDS
from anchorsheet.inputs.mapping.rules import NO_MAPPING, Mapping, Rule
from anchorsheet.inputs.tables.annotations import read_annotations
from anchorsheet.inputs.tables.heading_rows import SEARCHED_ROWS, find_header, names_in
from anchorsheet.inputs.tables.notes_reader import SheetNotesReader
from anchorsheet.inputs.tables.settings import agree, fits, given_twice
from anchorsheet.inputs.values import Entries, Entry
from anchorsheet.inputs.vocabulary.doubts import UnreadInput, Unused
from anchorsheet.inputs.vocabulary.stated_units import StatedUnit
from anchorsheet.inputs.vocabulary.trials import Trial
from anchorsheet.messages.mapping import Mapped, Tried
from anchorsheet.messages.message import at
from anchorsheet.messages.unread import Unread
from anchorsheet.notation.cells import NOWHERE, Sheet, text_of
from anchorsheet.notation.written_units import is_numeric

# What a sheet of design criteria gives to every connection that does not give it itself.
_CRITERIA = ("code", "fc", "h", "seismic", "fire", "concrete", "reactions_from")
# Inputs that can lower a strength; each with those that show that a connection has allowed for it.
_BEARING = {
    name: frozenset({name})
    for name in (*_CRITERIA, "base", "standoff", "grout", "holes", "omega0", "SDS", "method", "alpha", "combinations")
}
_BEARING |= dict.fromkeys(EDGES, frozenset({*EDGES, "pier_diameter", "pier_points", "pier_x", "pier_y"}))


# The words of a longer sheet, such as a calculation, are only counted.
_MOST_LINES = 40


class CoverSheetNotes(NamedTuple):
    units: list[StatedUnit]
    doubts: list[UnreadInput]
    settings: Entries
    unused: Sequence[Unused] = ()
    # The mapping's answers to its notes.
    answers: Sequence[Rule] = ()


def read_cover_sheet(sheet: Sheet, ignore: Collection[str], mapping: Mapping = NO_MAPPING) -> CoverSheetNotes:
    """What a sheet without connections says. Other inputs than the criteria may belong to other work, and are tried."""
    top = find_header(sheet.rows)
    has_table = top is not None and len(names_in(sheet.rows[top])) > 1
    reader = SheetNotesReader(sheet, ignore, mapping)
    for index, row in enumerate(sheet.rows[: top if has_table else SEARCHED_ROWS]):
        with suppress(Refusal):
            reader.read_row(index, row)
    said = reader.margin
    with suppress(Refusal):
        said.settle((), ())
    said.answers += [rule for _, rule in read_annotations(sheet, mapping, said)]
    settings = {
        name: entry
        for name, entry in said.settings.items()
        if name in _BEARING and (fits(FIELDS[name], entry.label, entry.cell) or name in _CRITERIA[1:])
    }
    is_a_calculation = len(said.settings) > len(settings) or any(map(is_numeric, said.extras.values()))
    criteria = {
        name: entry
        for name, entry in settings.items()
        if name in _CRITERIA and not (is_a_calculation and _is_a_symbol(entry))
    }
    found = [
        each for _, each in said.doubts if each.is_general or (each.in_the_row and each.answered_by & set(criteria))
    ]
    found += [
        _on_another_sheet(name, entry, said.notes.get(name, ""))
        for name, entry in settings.items()
        if name not in criteria and text_of(entry.cell).lower() not in (FIELDS[name].default.lower(), "none", "lrfd")
    ]
    found += _of_columns(sheet, top) if has_table and top is not None else ()
    if any(is_numeric(cell) for row in sheet.rows[:SEARCHED_ROWS] for cell in row):
        found.append(UnreadInput(at(sheet.name, Unread.SHEET_WITHOUT_LOAD()), ANY_LOAD))
    units = [] if has_table else [unit for unit in said.units if unit.declared and unit.certain]
    unused = _sentences(sheet, said.unused, found)
    if has_table and top is not None and (loads := sorted(names_in(sheet.rows[top]) & ANY_LOAD)):
        unused.append(Unused(Mapped.TABLE_NOT_USED(names=", ".join(loads)), sheet.name))
    return CoverSheetNotes(units, found, criteria, unused, said.answers)


def _is_a_symbol(entry: Entry) -> bool:
    """Among the symbols of a calculation, h is as likely a roof's height as a slab's thickness."""
    return len(split_unit(entry.label)[0]) == 1


def _on_another_sheet(name: str, entry: Entry, note: str) -> UnreadInput:
    return UnreadInput(
        Unread.ON_ANOTHER_SHEET(place=entry.place, name=name),
        _BEARING[name],
        trials=(Trial(((name, entry.cell, entry.unit),)),),
        subject=Tried.ON_ANOTHER_SHEET(place=entry.place, name=name),
        advice=Tried.GIVE_WITH_EACH(),
        note=note,
    )


def _sentences(sheet: Sheet, unused: Sequence[Unused], doubts: Sequence[UnreadInput]) -> list[Unused]:
    """The sheet's notes, as against its labels and numbers."""
    in_doubt = {each.note for each in doubts}
    notes = [each._replace(at=NOWHERE) for each in unused if each.text in in_doubt or _is_a_sentence(each.text)]
    if len(notes) <= _MOST_LINES:
        return notes
    more = Tried.MORE_LINES(count=len(notes) - _MOST_LINES)
    return [*notes[:_MOST_LINES], Unused(more, sheet.name)]


def _is_a_sentence(text: str) -> bool:
    return len(re.findall(r"[^\W\d_]{2,}", text)) > 2 or len(re.findall("[\u3400-\u9fff]", text)) > 5


def shared_settings(asides: Sequence[CoverSheetNotes]) -> tuple[Entries, list[UnreadInput]]:
    """The criteria of all the sheets, and a doubt for each that they disagree on."""
    settings: Entries = {}
    found = []
    for name, entry in (item for aside in asides for item in aside.settings.items()):
        if not agree(FIELDS[name], earlier := settings.setdefault(name, entry), entry):
            found.append(given_twice(name, earlier, entry))
    return settings, found


def _of_columns(sheet: Sheet, top: int) -> Iterator[UnreadInput]:
    for name in sorted(names_in(sheet.rows[top]) - {"code", "fc"}):
        if name in _BEARING or name in ANY_LOAD:
            text = Unread.COLUMN_OF_ANOTHER_SHEET(sheet=sheet.name, name=name)
            yield UnreadInput(text, _BEARING.get(name, ANY_LOAD))
