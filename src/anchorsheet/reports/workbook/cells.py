"""Cells as a worksheet's XML. openpyxl cannot save a formula with its value, and is too slow for a million cells."""

import os
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from html import escape
from math import isfinite
from typing import IO, NamedTuple, TypeAlias

from anchorsheet.reports.title import printable

COLUMN_LETTERS = " ABCDEFGHIJKL"
# Stands for the row's number in XML that many rows share. No printable text has it.
ROW = "\0"
# In a workbook, _x000D_ spells a character unless its underscore is itself spelt so.
_SPELLING = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_LONGEST_TEXT = 32_767
_ROWS_A_PACKET = 2000


class RichText(NamedTuple):
    """Text with subscripts: its plain letters, and its runs as XML."""

    plain: str
    xml: str


Content: TypeAlias = str | float | RichText | None


@dataclass(slots=True, eq=False)
class Cell:
    """One cell of a sheet.

    `value` is the engine's own, saved beside any formula so that a preview or a protected view shows it. A formula
    that names cells not yet written comes as a function.
    """

    tab: str
    row: int | str
    column: int
    value: Content
    style: int = 0
    formula: str | Callable[[], str] = ""

    @property
    def coordinate(self) -> str:
        """Its place on its sheet, such as B7."""
        return f"{COLUMN_LETTERS[self.column]}{self.row}"

    @property
    def address(self) -> str:
        """Its place with its sheet, for a formula on another one."""
        return f"'{self.tab}'!{self.coordinate}"

    def xml(self) -> str:
        """Return its element. A text is always written as text, whatever it starts with."""
        value = self.value
        start = f'<c r="{COLUMN_LETTERS[self.column]}{self.row}" s="{self.style}"'
        if isinstance(value, float) and not isfinite(value):  # which a workbook cannot store
            return f'{start} t="e"><v>#NUM!</v></c>'
        if self.formula:
            formula = self.formula if isinstance(self.formula, str) else self.formula()
            formula = escape(formula.removeprefix("="), quote=False)
            if isinstance(value, str):
                return f'{start} t="str"><f>{formula}</f><v>{xml_text(value)}</v></c>'
            return f"{start}><f>{formula}</f><v>{value!r}</v></c>"
        if isinstance(value, float):
            return f"{start}><v>{value!r}</v></c>"
        if not value:
            return f"{start}/>"
        runs = value.xml if isinstance(value, RichText) else _plain(value)
        return f'{start} t="inlineStr"><is>{runs}</is></c>'


@cache
def merging(column: int, span: int, style: int, is_drawn: bool) -> tuple[str, str]:
    """Return the XML of a merged cell's other cells, which draw their share of its border and fill; and its range."""
    letters = COLUMN_LETTERS[column : column + span]
    covered = "".join(f'<c r="{letter}{ROW}" s="{style}"/>' for letter in letters[1:] if is_drawn)
    if span == 1:
        return covered, ""
    return covered, f"{letters[0]}{ROW}:{letters[-1]}{ROW} "


def text_cell(coordinate: str, text: str) -> str:
    """Return the XML of a text with no style; nothing for a blank."""
    return f'<c r="{coordinate}" t="inlineStr"><is>{_plain(text)}</is></c>' if text else ""


@lru_cache(maxsize=4096)
def _plain(text: str) -> str:
    return f'<t xml:space="preserve">{xml_text(text)}</t>'


def xml_text(text: str) -> str:
    """Return a text as XML that reads back as it was, within the length that a cell allows."""
    text = printable(text)[:_LONGEST_TEXT]
    if "_x" in text:
        text = _SPELLING.sub("_x005F_", text)
    return escape(text, quote=False)


class Rows:
    """A sheet's finished rows. They wait in `store`, a file that all sheets share, until the workbook is saved."""

    def __init__(self, store: IO[bytes]) -> None:
        self.count = self.size = 0
        self._store = store
        self._packets: list[tuple[int, int]] = []
        self._loose: list[str] = []

    def add(self, number: int, cells: str, height: float = 0.0) -> None:
        """Add a row, given the XML of its cells. With no height it keeps the sheet's own."""
        fixed = f' ht="{height:.2f}" customHeight="1"' if height else ""
        self._loose.append(f'<row r="{number}"{fixed}>{cells}</row>')
        self.count += 1
        if len(self._loose) >= _ROWS_A_PACKET:
            self.pack()

    def pack(self) -> None:
        """Move the rows that are still in memory to the store."""
        xml = "".join(self._loose).encode()
        self.size += len(xml)
        self._packets.append((self._store.seek(0, os.SEEK_END), self._store.write(xml)))
        self._loose.clear()

    def __iter__(self) -> Iterator[bytes]:
        self.pack()
        for start, length in self._packets:
            self._store.seek(start)
            yield self._store.read(length)
