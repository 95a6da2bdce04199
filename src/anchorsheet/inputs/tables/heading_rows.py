"""The headings of a table: which rows they take, and the one name and unit that they give each column."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from anchorsheet.engine.errors import Refusal
from anchorsheet.files.headings import split_unit
from anchorsheet.inputs.fields import LOADS
from anchorsheet.inputs.tables.margin_text import is_setting_line
from anchorsheet.inputs.vocabulary.heading_topics import is_own, topic_of_heading
from anchorsheet.inputs.vocabulary.labels import Label, find_label, is_comment
from anchorsheet.inputs.vocabulary.stated_units import stated_units
from anchorsheet.inputs.vocabulary.words import UNKNOWN, meanings
from anchorsheet.messages.reading import TableLayout
from anchorsheet.notation.cells import Cell, CellError, Grid, Sheet, is_blank, text_of
from anchorsheet.notation.written_units import dimension_written, is_numeric, same_unit, unit_alone

SEARCHED_ROWS = 200
_MOST_TIERS = 2


class Caption(NamedTuple):
    """A cell of a tier of headings, with the columns that it stands over."""

    text: str
    row: int
    column: int
    # Nothing merges it over this column: only the blanks to its right suggest that it goes on.
    loose: bool = False
    is_unit: bool = False


def names_in(row: Sequence[Cell]) -> set[str]:
    return {label.field.name for cell in row if isinstance(cell, str) and (label := find_label(text_of(cell)))}


def has_no_number(row: Sequence[Cell]) -> bool:
    return all(cell is None or (isinstance(cell, str) and not is_numeric(cell)) for cell in row)


def find_header(rows: Grid) -> int | None:
    """The first row made mostly of known names, else the one with the most: a title block may hold a few too."""
    counts = [len(names_in(row)) if not _holds_values(row) else 0 for row in rows[:SEARCHED_ROWS]]
    if not any(counts):
        return None
    for index, count in enumerate(counts):
        filled = sum(not is_blank(cell) for cell in rows[index])
        following = counts[index + 1] if index + 1 < len(counts) else 0
        if count >= 3 and count > filled / 2 and count >= following:
            return index
    # A table of reactions may name few inputs, and lines of settings may stand above it.
    most = [index for index, count in enumerate(counts) if count == max(counts)]
    return max(most, key=lambda index: _likeness_to_headings(rows, index))


def header_by_shape(rows: Grid) -> int | None:
    """The first row that looks like headings in any language: three or more words, over a row that has numbers."""
    filled = [(index, row) for index, row in enumerate(rows[:SEARCHED_ROWS]) if not all(map(is_blank, row))]
    for (index, row), (_, below) in pairwise(filled):
        words = sum(not is_blank(cell) for cell in row)
        cells_below = sum(not is_blank(cell) for cell in below)
        if min(words, cells_below) >= 3 and has_no_number(row) and not has_no_number(below):
            return index
    return None


def _likeness_to_headings(rows: Grid, index: int) -> tuple[int, int]:
    """How many of a row's words have a number under them, and how many look like inputs."""
    texts, below = list(map(text_of, rows[index])), rows[index + 1] if index + 1 < len(rows) else ()
    over_numbers = [text for text, under in zip(texts, below, strict=False) if is_numeric(under)]
    return sum(find_label(text) is not None for text in over_numbers), sum(map(bool, map(topic_of_heading, texts)))


def _holds_values(row: Sequence[Cell]) -> bool:
    """Not a row of headings, where few are numbers; but a row of data, or a line of names and values."""
    numbers = sum([is_numeric(cell) for cell in row if cell is not None])  # a template's rows are mostly blank
    return numbers > 0 and numbers >= len(names_in(row)) / 2


def is_row_of_units(row: Sequence[Cell]) -> bool:
    units = [unit_alone(text) for cell in row if (text := text_of(cell))]
    return any(units) and has_no_number(row) and sum(unit is not None for unit in units) > len(units) / 2


class Headings:
    """`rows` are the sheet's, with the cells merged down filled in; `top` is the row with the most names."""

    def __init__(self, sheet: Sheet, rows: Grid, top: int) -> None:
        self.sheet, self.rows, self.top = sheet, rows, top
        self.tiers = [*reversed(list(self._above())), top, *self._below()]
        width = max(
            column + 1
            for row in self.tiers
            if row >= top
            for column, cell in enumerate(rows[row])
            if not is_blank(cell)
        )
        width = max(width, *(self._named_width(row) for row in self.tiers))
        self.stacks = [list(self._stack(column)) for column in range(width)]
        lowest = (find_label(names[-1].text) for stack in self.stacks if (names := _names(stack)))
        self._uses = Counter(label.field.name for label in lowest if label)
        self.names = [self._heading(column, stack) for column, stack in enumerate(self.stacks)]

    def place(self, row: int, column: int) -> str:
        return self.sheet.place(row, column)

    def text(self, row: int, column: int) -> str:
        return text_of(self.rows[row][column]) if column < len(self.rows[row]) else ""

    def _named_width(self, row: int) -> int:
        """An upper tier may name the last columns alone, as Remarks does; a title's stray cell names none."""
        below = self.rows[self.tiers[-1] + 1 : self.tiers[-1] + SEARCHED_ROWS]
        used = {column for cells in below for column, cell in enumerate(cells) if not is_blank(cell)}
        return max((column + 1 for column in used if self.text(row, column)), default=0)

    def _above(self) -> Iterator[int]:
        first = next(column for column, cell in enumerate(self.rows[self.top]) if not is_blank(cell))
        for row in range(self.top - 1, max(self.top - 1 - _MOST_TIERS, -1), -1):
            filled = [column for column, cell in enumerate(self.rows[row]) if not is_blank(cell)]
            is_title = len(filled) == 1 and filled[0] <= first
            if not filled or is_title or not has_no_number(self.rows[row]) or is_setting_line(self.rows[row]):
                return
            if self.text(row, filled[0]).startswith("#") and filled[0] <= first:
                return
            if any(unit_alone(self.text(row, column)) and self._holds_words(column) for column in filled):
                return  # `Units, kN, mm`, which happens to stand over the first columns
            yield row

    def _holds_words(self, column: int) -> bool:
        label = find_label(self.text(self.top, column))
        return label is not None and label.field.kind == "text"

    def _below(self) -> Iterator[int]:
        filled = (row for row in range(self.top + 1, len(self.rows)) if not all(map(is_blank, self.rows[row])))
        for _, row in zip(range(_MOST_TIERS), filled, strict=False):
            if not self._continues_headings(row):
                return
            yield row

    def _continues_headings(self, row: int) -> bool:
        """Units, or names such as X and Y, under the headings; and nothing that could be a connection's."""
        if not has_no_number(self.rows[row]):
            return False
        recognised = self._divides_merged_headings(row)
        for column in range(len(self.rows[row])):
            text, label = self.text(row, column), find_label(self.text(self.top, column))
            if not text or text == self.text(self.top, column):
                continue
            is_known = unit_alone(text) is not None or UNKNOWN not in meanings(split_unit(text)[0])
            if label and label.field.name == "anchor" and not is_known:
                return False
            if not label or label.field.kind in ("quantity", "count", "points") or label.field.name == "concrete":
                recognised |= is_known and unit_alone(text) != "" and any(self.rows[self.top][:column])
        return recognised

    def _divides_merged_headings(self, row: int) -> bool:
        """Whether the row names each of the columns that some heading is merged across."""
        spans = (range(first, last + 1) for top, first, _, last in self.sheet.merged if top == self.top < row)
        return any(len(span) > 1 and all(self.text(row, column) for column in span) for span in spans) and any(
            self.text(row, column) in ("", self.text(self.top, column)) for column in range(len(self.rows[self.top]))
        )

    def _stack(self, column: int) -> Iterator[Caption]:
        """What stands over a column, from the top down."""
        seen = set()
        for row in self.tiers:
            caption = self._over(row, column)
            if caption and caption.text not in seen:
                seen.add(caption.text)
                unit = unit_alone(caption.text, row != self.top and is_row_of_units(self._own_cells(row)))
                if unit is None or (unit == "" and row == self.top):
                    yield caption
                elif unit:
                    yield caption._replace(text=unit, is_unit=True)

    def _own_cells(self, row: int) -> list[Cell]:
        return [cell for column, cell in enumerate(self.rows[row]) if text_of(cell) != self.text(self.top, column)]

    def _over(self, row: int, column: int) -> Caption | None:
        if isinstance(cell := self.rows[row][column] if column < len(self.rows[row]) else None, CellError):
            raise Refusal(TableLayout.ERROR_AS_HEADING(place=self.place(row, column), error=cell.message))
        if text := self.text(row, column):
            return Caption(text, row, column)
        start = next((left for left in range(column, -1, -1) if self.text(row, left)), None)
        if start is None:
            return None
        lower = [tier for tier in self.tiers if tier > row]
        named_below = all(any(self.text(tier, at) for tier in lower) for at in range(start, column + 1))
        area = next((area for area in self.sheet.merged if area[0] <= row <= area[2] and area[1] == start), None)
        if area and column <= area[3] and (named_below or unit_alone(self.text(row, start))):
            return Caption(self.text(row, start), row, start)
        return Caption(self.text(row, start), row, start, loose=True) if named_below and not area else None

    def _heading(self, column: int, stack: list[Caption]) -> str:
        names = _names(stack)
        if not names or names[-1].loose:
            return next((caption.text for caption in stack if caption.is_unit and not caption.loose), "")
        *captions, name = names
        heading = name.text
        for caption in reversed(captions):
            heading = self._under(caption, heading)
        label = find_label(heading)
        own = label.unit if label else split_unit(heading)[1]
        units = [caption.text for caption in stack if caption.is_unit and not caption.loose]
        units += [unit for caption in captions if not caption.loose for unit in _units_of(caption, label)]
        if label and (clash := next((unit for unit in units if not same_unit(unit, own or units[0])), None)):
            raise Refusal(
                TableLayout.SECOND_UNIT_OF_A_HEADING(place=self.place(name.row, column), heading=heading, unit=clash)
            )
        units += [unit for caption in reversed(stack) if caption.loose and label for unit in _units_of(caption, label)]
        return f"{heading} [{units[0]}]" if units and not own else heading

    def _under(self, caption: Caption, name: str) -> str:
        """The heading that a name makes with the caption above it, such as Shear above X."""
        if is_comment(name) or (is_comment(caption.text) and not caption.loose):
            return name if is_comment(name) else f"{caption.text} {name}"
        together = f"{split_unit(caption.text)[0]} {name}"
        alone, joined, meant = find_label(name), find_label(together), set(meanings(caption.text))
        if alone is None:
            return name if caption.loose and not joined and is_own(name) else together
        repeated = self._uses[alone.field.name] > 1
        if joined and (not caption.loose or repeated):
            return together if joined.field is not alone.field or meant & {"uplift", "per anchor"} else name
        if alone.field.name in LOADS and meant & {"capacity", "ratio"} and (repeated or not caption.loose):
            return together
        if alone.field.name in ("size", "da") and meant & {"member", "plate"} and "anchor" not in meant:
            return name if caption.loose else together  # a pier's size is not the anchor's
        # Under Loads, an H is no thickness and a D no diameter.
        is_letter = len(split_unit(name)[0]) == 1 and name[0].isupper() and alone.field.name not in LOADS
        contradicts = alone.field.name in LOADS and meant & {"compression", "capacity"} and not caption.loose
        if alone.field.name in LOADS and meant & {"gravity type", "load type"} and "factored" not in meant:
            return together
        return f"{together} (?)" if contradicts or (is_letter and "load" in meant) else name


def _names(stack: list[Caption]) -> list[Caption]:
    return [caption for caption in stack if not caption.is_unit]


def _units_of(caption: Caption, label: Label | None) -> list[str]:
    """Those of a caption's units that fit an input: `Loads (kN, kNm)` gives each load its own."""
    units = [caption.text if caption.is_unit else split_unit(caption.text)[1]]
    units += [each.unit for each in stated_units(caption.text, "")]
    return [unit for unit in units if unit and (label is None or dimension_written(unit) is label.field.dimension)][:1]
