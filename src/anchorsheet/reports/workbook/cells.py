"""Cells as a worksheet's XML. openpyxl cannot save a formula with its value, and is too slow for a million cells."""

import re
import zlib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from html import escape
from math import isfinite
from typing import NamedTuple, TypeAlias

from anchorsheet.reports.title import printable

COLUMN_LETTERS = " ABCDEFGHIJKL"
# In a workbook, _x000D_ spells a character unless its underscore is itself spelt so.
_SPELLING = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_LONGEST_TEXT = 32_767
_ROWS_A_PACKET = 2000


class RichText(NamedTuple):
    plain: str
    xml: str


Content: TypeAlias = str | float | RichText | None


@dataclass(slots=True, eq=False)
class Cell:
    """`value` is the engine's own, saved beside any formula so that a preview or a protected view shows it.

    A formula that names cells not yet written comes as a function.
    """

    tab: str
    row: int
    column: int
    value: Content
    style: int = 0
    formula: str | Callable[[], str] = ""

    @property
    def coordinate(self) -> str:
        return f"{COLUMN_LETTERS[self.column]}{self.row}"

    @property
    def address(self) -> str:
        return f"'{self.tab}'!{self.coordinate}"

    def xml(self) -> str:
        value, start = self.value, f'<c r="{COLUMN_LETTERS[self.column]}{self.row}" s="{self.style}"'
        if isinstance(value, float) and not isfinite(value):  # which a workbook cannot hold
            return f'{start} t="e"><v>#NUM!</v></c>'
        if self.formula:
            formula = (self.formula if isinstance(self.formula, str) else self.formula()).removeprefix("=")
            kind, saved = (' t="str"', xml_text(value)) if isinstance(value, str) else ("", repr(value))
            return f"{start}{kind}><f>{escape(formula, quote=False)}</f><v>{saved}</v></c>"
        if isinstance(value, float):
            return f"{start}><v>{value!r}</v></c>"
        if not value:
            return f"{start}/>"
        return f'{start} t="inlineStr"><is>{value.xml if isinstance(value, RichText) else _plain(value)}</is></c>'


def text_cell(coordinate: str, text: str) -> str:
    """The XML of a cell with no style."""
    return f'<c r="{coordinate}" t="inlineStr"><is>{_plain(text)}</is></c>' if text else ""


@lru_cache(maxsize=4096)
def _plain(text: str) -> str:
    return f'<t xml:space="preserve">{xml_text(text)}</t>'


def xml_text(text: str) -> str:
    text = printable(text)[:_LONGEST_TEXT]
    return escape(_SPELLING.sub("_x005F_", text) if "_x" in text else text, quote=False)


class Rows:
    """A sheet's finished rows, kept packed until the workbook is saved."""

    def __init__(self) -> None:
        self.count = self.size = 0
        self._packets: list[bytes] = []
        self._loose: list[str] = []

    def add(self, number: int, cells: Iterable[str], height: float = 0.0) -> None:
        fixed = f' ht="{height:.2f}" customHeight="1"' if height else ""
        self._loose.append(f'<row r="{number}"{fixed}>{"".join(cells)}</row>')
        self.count += 1
        if len(self._loose) >= _ROWS_A_PACKET:
            self.pack()

    def pack(self) -> None:
        xml = "".join(self._loose).encode()
        self.size += len(xml)
        self._packets.append(zlib.compress(xml, 1))
        self._loose.clear()

    def __iter__(self) -> Iterator[bytes]:
        self.pack()
        return map(zlib.decompress, self._packets)
