"""How a cell looks, and the height that its text then needs."""

import re
from functools import lru_cache
from typing import Any, NamedTuple
from unicodedata import east_asian_width

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment

from anchorsheet.locales.language import Language
from anchorsheet.reports.text_widths import text_width
from anchorsheet.reports.workbook.cells import ROW, Cell, RichText, merging
from anchorsheet.xlsx import palette, style

# In characters of 7 pixels. The tenth column is for a step's unit, and its value in a second unit.
COLUMN_WIDTHS = (11, 11, 11, 11, 11, 11, 11, 11, 11, 17, 11, 11)
# In points.
TALLEST_ROW = 409
_SMALLEST_TYPE = 4
# Calibri is narrower than the fonts of `text_width`: this many of the units of `room` make one of their ems.
_PER_EM = 1.92
# Left to itself, a spreadsheet may draw Chinese in the forms of Japan or China. Big5 is character set 136.
_WIDE_FONTS = {"zh-TW": ("Microsoft JhengHei", 136)}
# A line may end at a space, or before any wide character but a closing mark.
_WORD = re.compile(r"[^ \u2e80-\uffff]+|[\u2e80-\uffff][，。、；：！？）」』]*| ")


class PieceLook(NamedTuple):
    """The style of a cell. A `ruled` one has a line under it, and a `boxed` one a line all round."""

    size: float = 10
    bold: bool = False
    colour: str = palette.INK
    fill: str = ""
    align: str = "left"
    ruled: bool = True
    number_format: str = "General"
    boxed: bool = False


class Fixed(NamedTuple):
    """Cells side by side that nothing refers to, made once for all the rows that have them."""

    span: int = 0
    height: float = 0.0
    xml: str = ""
    merged: str = ""


class Looks:
    """A workbook's styles. Most cells recur from sheet to sheet, and openpyxl is slow to look a style up."""

    def __init__(self, workbook: Workbook, language: Language) -> None:
        self._workbook = workbook
        self.language = language
        self._style = lru_cache(maxsize=None)(self._new_style)
        self.fit = lru_cache(maxsize=8192)(self._fit)
        self.fixed = lru_cache(maxsize=4096)(self._fixed)

    def _fixed(self, start: int, *pieces: tuple[str | RichText | None, int, PieceLook]) -> Fixed:
        """Return cells from the column `start` on, each given as its value, span and look.

        Text must be said already: ours and a user's may be equal in English only.
        """
        column = start
        height = 0.0
        xml = merged = ""
        for value, span, look in pieces:
            text = value.plain if isinstance(value, RichText) else value
            style_id, needed = self.fit(text or "", column, span, look)
            covered, joined = merging(column, span, style_id, look.ruled or bool(look.fill))
            xml += Cell("", ROW, column, value, style_id).xml() + covered
            merged += joined
            height = max(height, needed)
            column += span
        return Fixed(column - start, height, xml, merged)

    def _fit(self, text: str, column: int, span: int, look: PieceLook) -> tuple[int, float]:
        """Return the style's number, and a height that errs high: spreadsheets do not fit merged cells themselves."""
        is_wide = not text.isascii() and any(east_asian_width(letter) in "WF" for letter in text)
        columns = sum(COLUMN_WIDTHS[column - 1 : column - 1 + span])
        per_character = 10.6 if look.bold else 11.2
        room = columns * per_character / look.size - 2
        # A Chinese font has taller lines than Calibri, and wider Latin letters.
        leading = 1.5 if is_wide else 1.28
        latin = 1.2 if is_wide else 1.0
        height = _lines(text, room, latin) * look.size * leading + 3.5
        if height > TALLEST_ROW and look.size > _SMALLEST_TYPE:
            return self._fit(text, column, span, look._replace(size=look.size - 1))
        return self._style(look, text.startswith(("=", "+", "-", "@")), is_wide), height

    def _new_style(self, look: PieceLook, is_like_a_formula: bool, is_wide: bool) -> int:
        """Add a style to the workbook, and return its number."""
        # Text wraps. A number that is too wide shrinks, where it would otherwise turn into ####.
        is_number = look.number_format != "General"
        indent = int(look.align == "left" and look.ruled)
        alignment = Alignment(look.align, "center", wrap_text=not is_number, shrink_to_fit=is_number, indent=indent)
        font = style.font(look.size, look.bold, look.colour)
        if is_wide and self.language.tag in _WIDE_FONTS:
            font.name, font.charset = _WIDE_FONTS[self.language.tag]
        fill = style.fill(look.fill) if look.fill else None
        border = None
        if look.boxed:
            border = style.BOX
        elif look.ruled:
            border = style.UNDERLINE
        cell: Any = WriteOnlyCell(self._workbook.worksheets[0])
        style.Look(font, alignment, fill, border, look.number_format).apply(cell)
        if is_like_a_formula:
            cell.quotePrefix = True  # so that it is still text after somebody opens the cell and presses Enter
        return int(cell.style_id)


def _lines(text: str, room: float, latin: float) -> int:
    """Return how many lines a spreadsheet wraps a text to. `latin` is a factor on the width of Latin letters."""
    if len(text) * 2.2 <= room:
        return 1
    lines = 1
    used = 0.0
    for word in _WORD.findall(text):
        if word == " ":
            used += 0.5 * latin
            continue
        is_wide = east_asian_width(word[0]) in "WF"
        width = 2.2 * len(word) if is_wide else latin * text_width(word, _PER_EM)
        if used and used + width > room:
            lines += 1
            used = 0.0
        used += width
        while used > room:
            lines += 1
            used = used - room + min(2.0, room / 2)  # a letter is not cut in two
    return lines
