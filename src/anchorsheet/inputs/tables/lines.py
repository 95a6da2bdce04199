"""Which lines under a table's headings are no connections: rules, totals, repeated headings, captions and notes."""

import re
from collections.abc import Sequence

from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.fields import LOADS
from anchorsheet.inputs.tables.columns import ROW_LABELS, Columns
from anchorsheet.inputs.tables.heading_rows import has_no_number, is_row_of_units, names_in
from anchorsheet.inputs.tables.note_text import is_title
from anchorsheet.inputs.vocabulary.labels import find_label, is_own_spelling
from anchorsheet.inputs.vocabulary.stated_units import stated_units
from anchorsheet.inputs.vocabulary.words import meanings
from anchorsheet.messages.reading import TableLayout
from anchorsheet.notation.cells import Cell, is_blank, text_of
from anchorsheet.notation.written_units import is_numeric, plain

_RULE = re.compile(r"\s*(?:[-–—=_`]+|\[-\])\s*")
_TOTAL = re.compile(r"\s*(?:(?:grand |sub-?)?totals?|sum|summe|合計|總計|小計)\s*:?\s*", re.IGNORECASE)
_NOTE_MARK = re.compile(r"\s*(?:[*•†#]|\(?\d{1,2}[.)]\s)")
# No product's name has this many words.
_SHORTEST_SENTENCE = 7
# A name, its value and a unit.
_CELLS_OF_A_SETTING = 3


def carries_no_input(columns: Columns, row: Sequence[Cell]) -> bool:
    """Whether a row is blank, a line of dashes, or totals. A load case called Total is none of these."""
    for column, cell in enumerate(row):
        if is_blank(cell) or (isinstance(cell, str) and _RULE.fullmatch(cell)):
            continue
        if not isinstance(cell, str) or not _TOTAL.fullmatch(cell):
            return False
        labels_rows = columns.input_of(column) in ("", *ROW_LABELS)
        return labels_rows and all(is_blank(each) or not has_no_number([each]) for each in row[column + 1 :])
    return True


def repeats_heading(columns: Columns, index: int) -> bool:
    """Whether a row repeats the headings, as for a new page.

    Different headings are refused, since they would change what the rows below mean.
    """
    row = columns.rows[index]
    headings = columns.headings
    if not has_no_number([row[column] for column in columns.known if column < len(row)]):
        return False

    def texts(at: int) -> list[str]:
        return [headings.text(at, column).casefold() for column in columns.known]

    if any(texts(index)) and any(texts(index) == texts(tier) for tier in headings.tiers):
        return True
    if is_row_of_units(row) or len(names_in(row)) >= max(2, min(3, len(columns.known))):
        raise Refusal(TableLayout.SECOND_TABLE(place=headings.place(index, columns.known[0]), row=headings.top + 1))
    return False


def is_note(columns: Columns, index: int, after_note: bool) -> bool:
    """Whether a line is a caption such as "Level 2", a footnote, or a name with its value.

    `after_note` says that it follows a note that is under some of the rows.
    """
    row = columns.sheet.rows[index]
    column, first = next(((at, cell) for at, cell in enumerate(row) if not is_blank(cell)), (0, None))
    if not isinstance(first, str) or (column in columns.fields and columns.fields[column].kind != "text"):
        return False
    other_cells = list(map(is_blank, row[column + 1 :])).count(False)
    its_input = columns.input_of(column)
    if its_input not in ("", *ROW_LABELS) and (other_cells or column != columns.known[0]):
        return False
    has_numbers = any(at < len(row) and is_numeric(row[at]) for at in columns.numeric)
    if other_cells > 2 and has_numbers:  # as most rows have
        return False
    if other_cells:
        return _is_a_note_in_cells(columns, index, column, after_note, has_numbers)
    return _is_a_note_alone(columns, index, column, after_note)


def _is_a_note_in_cells(columns: Columns, index: int, column: int, after_note: bool, has_numbers: bool) -> bool:
    """Whether a line of several cells, the first in this column, is a name with its value or mere words."""
    row = columns.sheet.rows[index]
    filled = [cell for cell in row if not is_blank(cell)]
    text = plain(text_of(row[column]))
    # Over numbers, a word such as Uplift or Edge is likelier a row's name, unless the line stands apart.
    apart = after_note or all(map(is_blank, columns.rows[index - 1]))
    if len(filled) <= _CELLS_OF_A_SETTING and _is_a_name(text, over_numbers=has_numbers, apart=apart):
        return True
    if has_numbers:
        return False
    is_sentence = after_note and columns.input_of(column) != "anchor" and " " in text
    is_labelled = apart and all(":" in text_of(cell) for cell in filled)
    return is_sentence or is_labelled or _starts_a_note(text) or any(map(_signs_off, row))


def _is_a_note_alone(columns: Columns, index: int, column: int, after_note: bool) -> bool:
    """Whether a line's only cell is a note, and not the id or the anchor of an unfinished row."""
    text = plain(text_of(columns.sheet.rows[index][column]))
    is_merged = any(start == column for start, _ in columns.merged_across.get(index, ()))
    if is_merged or _starts_a_note(text):
        return True
    its_input = columns.input_of(column)
    if its_input == "anchor":
        return after_note or ":" in text or len(text.split()) >= _SHORTEST_SENTENCE
    is_like_an_id = text.isascii() and " " not in text and any(character.isdigit() for character in text)
    return not (its_input and is_like_an_id)


def _is_a_name(text: str, over_numbers: bool, apart: bool) -> bool:
    """Whether a line's first text is an input's name. C1, V and N are as likely to be marks."""
    label = find_label(text)
    if label is None or re.fullmatch(r"[A-Z]\d*", text):
        return False
    return not over_numbers or "_" in text or (apart and label.field.name not in LOADS and is_own_spelling(text))


def _signs_off(cell: Cell) -> bool:
    """Whether a cell is a field of a title block, such as `Checked by: JS`."""
    name, colon, _ = plain(text_of(cell)).partition(":")
    return bool(colon) and is_title(name)


def _starts_a_note(text: str) -> bool:
    """Whether a text starts as a note does: with a bullet, a label, a title's field or a statement of units."""
    is_marked = text.endswith((":", "=")) or meanings(text)[:1] == ("remark",) or _NOTE_MARK.match(text)
    return bool(is_marked or is_title(text.partition(":")[0]) or any(stated_units(text, "")))
