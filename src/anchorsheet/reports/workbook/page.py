"""A worksheet filled row by row on a grid of twelve columns, with row heights and page breaks that suit the text."""

import io
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple
from unicodedata import east_asian_width

from openpyxl.cell import WriteOnlyCell
from openpyxl.drawing.image import Image
from openpyxl.styles import Alignment
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.worksheet import Worksheet

from anchorsheet import palette
from anchorsheet.locales.language import Language
from anchorsheet.reports.blocks import GRID
from anchorsheet.reports.workbook.archive import SheetCells
from anchorsheet.reports.workbook.cells import COLUMN_LETTERS, Cell, Content, RichText, Rows
from anchorsheet.xlsx import style

# In characters of 7 pixels. The tenth column holds a step's unit, and its value in a second unit.
_WIDTHS = (11, 11, 11, 11, 11, 11, 11, 11, 11, 17, 11, 11)
WIDTH = sum(_WIDTHS) * 7 * 0.75
_TALLEST_ROW = 409
# The printable height over the printable width, a little short so that our breaks come before the program's own.
_PAGE_SHAPE = {True: 1.29, False: 1.43}
# Left to itself, a spreadsheet may draw Chinese in the forms of Japan or China. Big5 is character set 136.
_WIDE_FONTS = {"zh-TW": ("Microsoft JhengHei", 136)}
# A line may end at a space, or before any wide character but a closing mark.
_WORD = re.compile(r"[^ \u2e80-\uffff]+|[\u2e80-\uffff][，。、；：！？）」』]*| ")


class PieceLook(NamedTuple):
    size: float = 10
    bold: bool = False
    colour: str = palette.INK
    fill: str = ""
    align: str = "left"
    ruled: bool = True
    number_format: str = "General"
    boxed: bool = False


class Piece(NamedTuple):
    value: Content
    span: int
    look: PieceLook = PieceLook()


class Place(NamedTuple):
    """Where a picture goes. Sizes are in points."""

    sheet: Worksheet
    row: int
    width: float
    height: float

    def show(self, png: bytes) -> None:
        image = Image(io.BytesIO(png))
        image.width, image.height = round(self.width / 0.75), round(self.height / 0.75)
        self.sheet.add_image(image, f"A{self.row}")


class Page:
    def __init__(self, sheet: Worksheet, letter: bool, language: Language, styles: dict[object, int]) -> None:
        """`styles` is shared by a workbook's pages: openpyxl is slow to look a style up."""
        self.sheet, self.language, self.row, self._styles = sheet, language, 0, styles
        self._room, self._used, self._repeated = WIDTH * _PAGE_SHAPE[letter], 0.0, 0.0
        self._rows: list[tuple[float, list[tuple[Cell, int, bool]]]] = []
        for column, width in enumerate(_WIDTHS, 1):
            sheet.column_dimensions[COLUMN_LETTERS[column]].width = width
        style.print_setup(sheet, letter, language=language)

    def add(self, pieces: Sequence[Piece], least_height: float = 0.0) -> list[Cell]:
        """A row, with our wording said in the page's language; returns each piece's first cell."""
        cells, column, height, tab = [], 1, least_height, self.sheet.title
        self.row += 1
        for value, span, look in pieces:
            if isinstance(value, str):
                text = value = self.language.say(value)
            else:
                text = value.plain if isinstance(value, RichText) else ""
            cell = Cell(tab, self.row, column, value, self._style(look, value if isinstance(value, str) else ""))
            cells.append((cell, span, look.ruled or look.boxed or bool(look.fill)))
            height = max(height, text_height(text, column, span, look))
            column += span
        self._take(min(height, _TALLEST_ROW), cells)
        return [cell for cell, _, _ in cells]

    def space(self, height: float) -> None:
        self.row += 1
        self._take(height, [])

    def keep(self, height: float) -> None:
        """Start a new printed page unless this much fits on the present one."""
        if self._used + height > self._room:
            self._break_after(self.row)

    def picture(self, width: float, height: float) -> Place:
        """A row of its own, so that no page break cuts it."""
        self.space(height + 4)
        return Place(self.sheet, self.row, width, height)

    def end_header(self) -> None:
        """The rows so far stay in view, and repeat on every printed page."""
        self.sheet.freeze_panes = f"A{self.row + 1}"
        self.sheet.print_title_rows = f"1:{self.row}"
        self._repeated = self._used

    def finish(self) -> SheetCells:
        self.sheet.print_area = f"A1:{COLUMN_LETTERS[GRID]}{self.row}"
        rows, merged = Rows(), []
        for number, (height, cells) in enumerate(self._rows, 1):
            written = []
            for cell, span, is_drawn in cells:
                written.append(cell.xml())
                if covered := COLUMN_LETTERS[cell.column + 1 : cell.column + span]:
                    merged.append(f"{cell.coordinate}:{covered[-1]}{number}")
                    if is_drawn:  # a merged cell's border and fill are those of each cell in it
                        written += [f'<c r="{letter}{number}" s="{cell.style}"/>' for letter in covered]
            rows.add(number, written, height)
        rows.pack()
        return SheetCells([rows], GRID, " ".join(merged))

    def _take(self, height: float, cells: list[tuple[Cell, int, bool]]) -> None:
        if self._used + height > self._room:
            self._break_after(self.row - 1)
        self._rows.append((height, cells))
        self._used += height

    def _break_after(self, row: int) -> None:
        if len(self.sheet.row_breaks) < 1000:  # Excel allows 1,026
            self.sheet.row_breaks.append(Break(row))
        self._used = self._repeated

    def _style(self, look: PieceLook, text: str) -> int:
        key = (look, text.startswith(("=", "+", "-", "@")), _is_wide(text))
        if key not in self._styles:
            self._styles[key] = self._new_style(*key)
        return self._styles[key]

    def _new_style(self, look: PieceLook, is_like_a_formula: bool, is_wide: bool) -> int:
        # Text wraps. A number that is too wide shrinks, where it would otherwise turn into ####.
        is_number, indent = look.number_format != "General", int(look.align == "left" and look.ruled)
        alignment = Alignment(look.align, "center", wrap_text=not is_number, shrink_to_fit=is_number, indent=indent)
        font = style.font(look.size, look.bold, look.colour)
        if is_wide and self.language.tag in _WIDE_FONTS:
            font.name, font.charset = _WIDE_FONTS[self.language.tag]
        fill = style.fill(look.fill) if look.fill else None
        border = style.BOX if look.boxed else style.UNDERLINE if look.ruled else None
        cell: Any = WriteOnlyCell(self.sheet)
        style.Look(font, alignment, fill, border, look.number_format).apply(cell)
        if is_like_a_formula:
            cell.quotePrefix = True  # so that it is still text after somebody opens the cell and presses Enter
        return int(cell.style_id)


def _is_wide(text: str) -> bool:
    return not text.isascii() and any(east_asian_width(letter) in "WF" for letter in text)


@lru_cache(maxsize=4096)
def text_height(text: str, column: int, span: int, look: PieceLook) -> float:
    """An estimate that errs high: spreadsheets do not fit the height of merged cells themselves."""
    room = sum(_WIDTHS[column - 1 : column - 1 + span]) * (10.6 if look.bold else 11.2) / look.size - 2
    # A Chinese font has taller lines than Calibri, and wider Latin letters.
    leading, latin = (1.5, 1.2) if _is_wide(text) else (1.28, 1.0)
    return _lines(text, room, latin) * look.size * leading + 3.5


def _lines(text: str, room: float, latin: float) -> int:
    if len(text) * 2.2 <= room:
        return 1
    lines, used = 1, 0.0
    for word in _WORD.findall(text):
        if word == " ":
            used += 0.5 * latin
            continue
        width = sum(
            2.2 if east_asian_width(c) in "WF" else latin * (1.25 if c.isupper() or c in "mw@" else 1) for c in word
        )
        if used and used + width > room:
            lines, used = lines + 1, 0.0
        used += width
        while used > room:
            lines, used = lines + 1, used - room
    return lines
