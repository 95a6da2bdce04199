"""Reads the words among a table's headings that are no part of any heading."""

from collections.abc import Sequence
from functools import partial

from anchorsheet.inputs.fields import Field
from anchorsheet.inputs.tables.columns import Columns
from anchorsheet.inputs.tables.note import Note
from anchorsheet.inputs.tables.note_sentences import read_caption, read_text
from anchorsheet.inputs.tables.notes_reader import SheetNotesReader
from anchorsheet.inputs.vocabulary.stated_units import stated_units
from anchorsheet.notation.cells import (
    Cell,
    Position,
    text_of,
)


def read_heading_notes(columns: Columns, reader: SheetNotesReader) -> None:
    """Read the captions among the headings.

    One such as `Service loads` bears on the columns under it. One over no column is a note like any other.
    """
    under: dict[Position, list[int]] = {}
    for column, stack in enumerate(columns.headings.stacks):
        for caption in stack:
            under.setdefault((caption.row, caption.column), []).append(column)
    for row in columns.headings.tiers:
        for column, text in enumerate(map(text_of, columns.rows[row])):
            at = (row, column)
            covered = under.get(at, [])
            if text and column >= len(columns.names):
                reader.read_note(at, partial(_read_beside_the_table, text=text, at=at))
            elif covered and not any(text in columns.names[each] for each in covered):
                fields = [columns.fields[each] for each in covered if each in columns.fields]
                reader.read_note(at, partial(_read_over_inputs, text=text, at=at, fields=fields))


def _read_beside_the_table(note: Note, text: str, at: Position) -> list[Cell]:
    read_text(note, text, at)
    return [text]


def _read_over_inputs(note: Note, text: str, at: Position, fields: Sequence[Field]) -> list[Cell]:
    note.found.units += [unit for unit in stated_units(text, note.place(at)) if unit.declared]
    read_caption(note, text, at, fields)
    return [text]
