"""The lines of a sheet that are not rows of a table: titles, notes, and names with their values."""

import re
from collections.abc import Callable, Collection, Sequence
from copy import copy
from functools import partial

from anchorsheet.inputs.mapping.rules import COMMENT, NO_MAPPING, Mapping
from anchorsheet.inputs.tables.heading_rows import SEARCHED_ROWS
from anchorsheet.inputs.tables.note import Note
from anchorsheet.inputs.tables.note_pairs import read_line_start
from anchorsheet.inputs.tables.note_sentences import read_text
from anchorsheet.inputs.tables.note_text import (
    SIGNS,
    Line,
    heads_the_columns,
    is_a_bare_label,
)
from anchorsheet.inputs.tables.sheet_notes import SheetNotes
from anchorsheet.inputs.vocabulary.doubts import UnreadInput, Unused
from anchorsheet.inputs.vocabulary.labels import is_comment, label_finder
from anchorsheet.messages.mapping import BadMapping
from anchorsheet.messages.message import at as at_place
from anchorsheet.notation.cells import Cell, Position, Sheet, is_blank, text_of
from anchorsheet.notation.written_units import (
    is_numeric,
)


class SheetNotesReader:
    """Reads a sheet's lines, note by note, into `notes`.

    `mapping` answers whole notes. With `by_name`, it also says what the name of a value means, as for a heading.
    """

    def __init__(
        self, sheet: Sheet, ignore: Collection[str] = (), mapping: Mapping = NO_MAPPING, by_name: bool = False
    ) -> None:
        self.sheet = sheet
        self.notes = SheetNotes()
        self.ignore = ignore
        self.mapping = mapping
        self._names = mapping if by_name else NO_MAPPING
        self._merged_to = {(top, left): right for top, left, _, right in sheet.merged}
        self._guess_label = label_finder(sheet.rows[:SEARCHED_ROWS])

    def apart(self) -> "SheetNotesReader":
        """Return a reader like this one, whose findings are kept apart."""
        reader = copy(self)
        reader.notes = SheetNotes()
        return reader

    def read_row(self, row: int, cells: Sequence[Cell]) -> None:
        """Read each note on a line, from left to right."""
        line = [(column, cell) for column, cell in enumerate(cells) if not is_blank(cell) and cell not in SIGNS]
        if not line or is_comment(text_of(line[0][1])) or heads_the_columns(line):
            return
        if _is_numbered(line):
            line = line[1:]
        last_name = ""
        while line:
            read = partial(read_line_start, row=row, line=line, last_name=last_name)
            taken = self.read_note((row, line[0][0]), read)
            if len(taken) > 1:
                last_name = text_of(taken[0])
            line = line[len(taken) :]

    def read_text(self, text: str, at: Position) -> None:
        """Read one text, with no regard to the mapping's answers."""
        read_text(self._note(self.notes), text, at)

    def read_note(self, at: Position, read: Callable[[Note], Sequence[Cell]]) -> Sequence[Cell]:
        """Read one note with `read`, which returns the cells that it takes, and keep what is left unanswered.

        An answer ends the doubts about a note, but not what else it gives: `SDC D; ducts by others` is still seismic.
        Only a note that is read whole is dropped by being called a comment.
        """
        note = self._note(SheetNotes())
        taken = read(note)
        found = note.found
        text = " ".join(map(text_of, taken))
        is_all_read = note.is_all_read and not found.doubts
        answers = self.mapping.of_note(text)
        if answers and is_all_read and answers[0].input == COMMENT:
            found = SheetNotes(answers=answers)
        elif answers:
            found = SheetNotes(found.settings, found.units, positions=found.positions, answers=answers)
        else:
            if len(taken) == 1 and " " in text:
                found.doubts += [(at, each) for each in self._unfinished_answers(text)]
            found.tag(text)
            if not is_all_read and not is_a_bare_label(text):
                found.unused.append(Unused(text, note.place(at), at=at))
        self.notes.take(found)
        return taken

    def _note(self, found: SheetNotes) -> Note:
        """Return a new note of this sheet, whose findings go into `found`."""
        return Note(self.sheet, self.ignore, self._names, self._guess_label, self._merged_to, found)

    def _unfinished_answers(self, text: str) -> list[UnreadInput]:
        """Return a doubt for each rule that names an input for this note, and gives it no value."""
        rules = [rule for rule in self._names.about(text) if rule.takes_the_cells]
        return [UnreadInput(at_place(rule.place, BadMapping.NO_VALUE())) for rule in rules]


def _is_numbered(line: Line) -> bool:
    """Whether a line's first cell is only its number in a list, before some words."""
    if len(line) < 2 or not is_numeric(line[0][1]):
        return False
    return bool(re.fullmatch(r"\d{1,2}[.)]?", text_of(line[0][1]))) and not is_numeric(line[1][1])
