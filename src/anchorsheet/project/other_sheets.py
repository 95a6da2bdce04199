"""Sheets that have no connections, such as a cover or general notes, and what they say that bears on the others."""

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
from anchorsheet.inputs.tables.sheet_notes import SheetNotes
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
    """What a sheet without connections says that bears on the other sheets. Its `settings` are the criteria."""

    units: list[StatedUnit]
    doubts: list[UnreadInput]
    settings: Entries
    unused: Sequence[Unused] = ()
    # The mapping's answers to its notes.
    answers: Sequence[Rule] = ()


def read_cover_sheet(sheet: Sheet, ignore: Collection[str], mapping: Mapping = NO_MAPPING) -> CoverSheetNotes:
    """Read a sheet without connections. Other inputs than the criteria may belong to other work, and are only tried."""
    top = find_header(sheet.rows)
    # The inputs that its table names, if it has one.
    columns = set() if top is None else names_in(sheet.rows[top])
    if len(columns) < 2:
        columns = set()
    notes = _read_lines(sheet, top if columns else SEARCHED_ROWS, ignore, mapping)
    settings = _bearing_settings(notes)
    criteria = _criteria(notes, settings)
    doubts = [*_doubts_of_lines(notes, settings, criteria), *_of_columns(sheet, columns)]
    if any(is_numeric(cell) for row in sheet.rows[:SEARCHED_ROWS] for cell in row):
        doubts.append(UnreadInput(at(sheet.name, Unread.SHEET_WITHOUT_LOAD()), ANY_LOAD))
    units = []
    if not columns:
        units = [unit for unit in notes.units if unit.declared and unit.certain]
    unused = _sentences(sheet, notes.unused, doubts)
    loads = sorted(columns & ANY_LOAD)
    if loads:
        unused.append(Unused(Mapped.TABLE_NOT_USED(names=", ".join(loads)), sheet.name))
    return CoverSheetNotes(units, doubts, criteria, unused, notes.answers)


def _read_lines(sheet: Sheet, end: int | None, ignore: Collection[str], mapping: Mapping) -> SheetNotes:
    """Read a sheet's annotations, and its lines above the row `end`. A line that would be refused is left out."""
    reader = SheetNotesReader(sheet, ignore, mapping)
    for index, row in enumerate(sheet.rows[:end]):
        with suppress(Refusal):
            reader.read_row(index, row)
    notes = reader.notes
    with suppress(Refusal):
        notes.complete(accounted=(), elsewhere=())
    notes.answers += [rule for _, rule in read_annotations(sheet, mapping, notes)]
    return notes


def _bearing_settings(notes: SheetNotes) -> Entries:
    """Return the settings that can lower a strength. A criterion other than the code counts even if unreadable."""
    return {
        name: entry
        for name, entry in notes.settings.items()
        if name in _BEARING and (fits(FIELDS[name], entry.label, entry.cell) or name in _CRITERIA[1:])
    }


def _criteria(notes: SheetNotes, settings: Entries) -> Entries:
    """Return those of the bearing `settings` that the sheet gives to every connection."""
    is_a_calculation = len(notes.settings) > len(settings) or any(map(is_numeric, notes.extras.values()))
    return {
        name: entry
        for name, entry in settings.items()
        if name in _CRITERIA and not (is_a_calculation and _is_a_symbol(entry))
    }


def _doubts_of_lines(notes: SheetNotes, settings: Entries, criteria: Entries) -> Iterator[UnreadInput]:
    """Yield the sheet's doubts that bear on other sheets, and one for each bearing setting that is no criterion."""
    for _, each in notes.doubts:
        if each.is_general or (each.in_the_row and each.answered_by & set(criteria)):
            yield each
    for name, entry in settings.items():
        if name not in criteria and text_of(entry.cell).lower() not in (FIELDS[name].default.lower(), "none", "lrfd"):
            yield _on_another_sheet(name, entry, notes.note_of.get(name, ""))


def _is_a_symbol(entry: Entry) -> bool:
    """Whether an entry is named by a lone letter.

    Among the symbols of a calculation, h is as likely a roof's height as a slab's thickness.
    """
    return len(split_unit(entry.label)[0]) == 1


def _on_another_sheet(name: str, entry: Entry, note: str) -> UnreadInput:
    """Return the doubt that tries a cover sheet's input on the connections."""
    return UnreadInput(
        Unread.ON_ANOTHER_SHEET(place=entry.place, name=name),
        _BEARING[name],
        trials=(Trial(((name, entry.cell, entry.unit),)),),
        subject=Tried.ON_ANOTHER_SHEET(place=entry.place, name=name),
        advice=Tried.GIVE_WITH_EACH(),
        note=note,
    )


def _sentences(sheet: Sheet, unused: Sequence[Unused], doubts: Sequence[UnreadInput]) -> list[Unused]:
    """Return the sheet's unused notes, as against its labels and numbers. Beyond the first few, they are counted."""
    in_doubt = {each.note for each in doubts}
    notes = [each._replace(at=NOWHERE) for each in unused if each.text in in_doubt or _is_a_sentence(each.text)]
    if len(notes) <= _MOST_LINES:
        return notes
    more = Tried.MORE_LINES(count=len(notes) - _MOST_LINES)
    return [*notes[:_MOST_LINES], Unused(more, sheet.name)]


def _is_a_sentence(text: str) -> bool:
    return len(re.findall(r"[^\W\d_]{2,}", text)) > 2 or len(re.findall("[\u3400-\u9fff]", text)) > 5


def shared_settings(covers: Sequence[CoverSheetNotes]) -> tuple[Entries, list[UnreadInput]]:
    """Return the criteria of all the cover sheets, and a doubt for each that they disagree on."""
    settings: Entries = {}
    conflicts = []
    for cover in covers:
        for name, entry in cover.settings.items():
            earlier = settings.setdefault(name, entry)
            if not agree(FIELDS[name], earlier, entry):
                conflicts.append(given_twice(name, earlier, entry))
    return settings, conflicts


def _of_columns(sheet: Sheet, columns: set[str]) -> Iterator[UnreadInput]:
    """Yield a doubt for each column of the sheet's table that is a load or can lower a strength."""
    for name in sorted(columns - {"code", "fc"}):
        if name in _BEARING or name in ANY_LOAD:
            text = Unread.COLUMN_OF_ANOTHER_SHEET(sheet=sheet.name, name=name)
            yield UnreadInput(text, _BEARING.get(name, ANY_LOAD))
