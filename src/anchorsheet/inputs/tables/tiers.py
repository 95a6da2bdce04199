"""The rows that a table's headings take, and the captions that stand over each column."""

from collections.abc import Iterator
from typing import NamedTuple

from anchorsheet.engine.errors import Refusal
from anchorsheet.files.headings import split_unit
from anchorsheet.inputs.tables.heading_rows import SEARCHED_ROWS, has_no_number, is_row_of_units
from anchorsheet.inputs.tables.note_text import is_setting_line
from anchorsheet.inputs.vocabulary.labels import find_label
from anchorsheet.inputs.vocabulary.words import UNKNOWN, meanings
from anchorsheet.messages.reading import TableLayout
from anchorsheet.notation.cells import Cell, CellError, Grid, Sheet, is_blank, text_of
from anchorsheet.notation.written_units import unit_alone

# Above the main row of headings, and again below it.
_MOST_TIERS = 2


class Caption(NamedTuple):
    """A cell of a tier of headings, with the columns that it stands over."""

    text: str
    row: int
    column: int
    # Nothing merges it over this column: only the blanks to its right suggest that it goes on.
    loose: bool = False
    is_unit: bool = False


class Tiers:
    """The rows of a table's headings.

    `rows` are the sheet's, with the cells merged down filled in, and `top` is the row with the most names. `tiers` has
    the index of each row of headings, and `stacks` the captions over each column.
    """

    def __init__(self, sheet: Sheet, rows: Grid, top: int) -> None:
        self.sheet = sheet
        self.rows = rows
        self.top = top
        self.tiers = [*reversed(list(self._above())), top, *self._below()]
        self.stacks = [list(self._stack(column)) for column in range(self._width())]

    def place(self, row: int, column: int) -> str:
        """Return a cell's place, as a message names it."""
        return self.sheet.place(row, column)

    def text(self, row: int, column: int) -> str:
        """Return a cell's text; nothing beyond the end of its row."""
        return text_of(self.rows[row][column]) if column < len(self.rows[row]) else ""

    def _filled_columns(self, row: int) -> list[int]:
        return [column for column, cell in enumerate(self.rows[row]) if not is_blank(cell)]

    def _width(self) -> int:
        """Return the number of columns, up to the last one that has a heading."""
        last = max(column for row in self.tiers if row >= self.top for column in self._filled_columns(row))
        return max(last + 1, *(self._named_width(row) for row in self.tiers))

    def _named_width(self, row: int) -> int:
        """Return the number of columns up to the last that this tier names and that has cells under it.

        An upper tier may name the last columns alone, as Remarks does; a title's stray cell names none.
        """
        below = self.rows[self.tiers[-1] + 1 : self.tiers[-1] + SEARCHED_ROWS]
        used = {column for cells in below for column, cell in enumerate(cells) if not is_blank(cell)}
        return max((column + 1 for column in used if self.text(row, column)), default=0)

    def _above(self) -> Iterator[int]:
        """Yield the tiers above the main row, from the nearest up."""
        highest = max(self.top - _MOST_TIERS, 0)
        for row in reversed(range(highest, self.top)):
            if not self._is_an_upper_tier(row):
                return
            yield row

    def _is_an_upper_tier(self, row: int) -> bool:
        """Whether a row above the headings belongs to them, and is no title, comment or line of settings."""
        filled = self._filled_columns(row)
        if not filled:
            return False
        starts_at_the_left = filled[0] <= self._filled_columns(self.top)[0]
        is_title = len(filled) == 1 and starts_at_the_left
        if is_title or not has_no_number(self.rows[row]) or is_setting_line(self.rows[row]):
            return False
        if starts_at_the_left and self.text(row, filled[0]).startswith("#"):
            return False
        # `Units, kN, mm` may happen to stand over the first columns.
        return not any(unit_alone(self.text(row, column)) and self._takes_words(column) for column in filled)

    def _takes_words(self, column: int) -> bool:
        """Whether a column's input is a text, which can have no unit."""
        label = find_label(self.text(self.top, column))
        return label is not None and label.field.kind == "text"

    def _below(self) -> Iterator[int]:
        """Yield the tiers under the main row."""
        filled = (row for row in range(self.top + 1, len(self.rows)) if not all(map(is_blank, self.rows[row])))
        for _, row in zip(range(_MOST_TIERS), filled, strict=False):
            if not self._continues_headings(row):
                return
            yield row

    def _continues_headings(self, row: int) -> bool:
        """Whether a row has units, or names such as X and Y, and nothing that could be a connection's."""
        if not has_no_number(self.rows[row]):
            return False
        recognised = self._divides_merged_headings(row)
        for column in range(len(self.rows[row])):
            text = self.text(row, column)
            label = find_label(self.text(self.top, column))
            if not text or text == self.text(self.top, column):
                continue
            is_known = unit_alone(text) is not None or UNKNOWN not in meanings(split_unit(text)[0])
            if label and label.field.name == "anchor" and not is_known:
                return False
            if not label or label.field.kind in ("quantity", "count", "points") or label.field.name == "concrete":
                recognised |= is_known and unit_alone(text) != "" and any(self.rows[self.top][:column])
        return recognised

    def _divides_merged_headings(self, row: int) -> bool:
        """Whether the row names each of the columns that some heading is merged across, and leaves another alone."""
        spans = (range(first, last + 1) for top, first, _, last in self.sheet.merged if top == self.top < row)
        if not any(len(span) > 1 and all(self.text(row, column) for column in span) for span in spans):
            return False
        columns = range(len(self.rows[self.top]))
        return any(self.text(row, column) in ("", self.text(self.top, column)) for column in columns)

    def _stack(self, column: int) -> Iterator[Caption]:
        """Yield what stands over a column, from the top down."""
        seen = set()
        for row in self.tiers:
            caption = self._over(row, column)
            if caption and caption.text not in seen:
                seen.add(caption.text)
                among_units = row != self.top and is_row_of_units(self._own_cells(row))
                unit = unit_alone(caption.text, among_units)
                if unit is None or (unit == "" and row == self.top):
                    yield caption
                elif unit:
                    yield caption._replace(text=unit, is_unit=True)

    def _own_cells(self, row: int) -> list[Cell]:
        """Return a tier's cells, without those that only repeat the main row, as merged ones do."""
        return [cell for column, cell in enumerate(self.rows[row]) if text_of(cell) != self.text(self.top, column)]

    def _over(self, row: int, column: int) -> Caption | None:
        """Return the caption that a tier has over a column: its own cell, or one that reaches it from the left."""
        cell = self.rows[row][column] if column < len(self.rows[row]) else None
        if isinstance(cell, CellError):
            raise Refusal(TableLayout.ERROR_AS_HEADING(place=self.place(row, column), error=cell.message))
        start = next((left for left in range(column, -1, -1) if self.text(row, left)), None)
        if start is None:
            return None
        caption = Caption(self.text(row, start), row, start)
        if start == column:
            return caption
        return self._reaching(caption, column)

    def _reaching(self, caption: Caption, column: int) -> Caption | None:
        """Return a caption if it goes on over this column to its right, by a merge or over blank cells."""
        row = caption.row
        lower = [tier for tier in self.tiers if tier > row]
        named_below = all(any(self.text(tier, at) for tier in lower) for at in range(caption.column, column + 1))
        for top, left, bottom, right in self.sheet.merged:
            if top <= row <= bottom and left == caption.column:
                is_covered = column <= right and (named_below or unit_alone(caption.text))
                return caption if is_covered else None
        return caption._replace(loose=True) if named_below else None
