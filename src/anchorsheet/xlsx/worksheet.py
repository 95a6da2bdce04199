"""The cells of one worksheet, read from its XML."""

import io
import math
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import lru_cache, reduce
from itertools import product
from typing import NamedTuple, TypeAlias
from xml.etree import ElementTree

from anchorsheet.engine.errors import Refusal
from anchorsheet.files import csvfile
from anchorsheet.formula.values import LAST_COLUMN, NUM, Area, Array, Scalar
from anchorsheet.messages.workbooks import WorkbookFile
from anchorsheet.notation.cells import CellError, is_blank
from anchorsheet.running.progress import counted
from anchorsheet.xlsx.number_formats import Styles
from anchorsheet.xlsx.plain_rows import NotPlain, plain_rows

Position: TypeAlias = tuple[int, int]  # zero-based row and column

_ESCAPED_CHARACTER = re.compile(r"_x([0-9A-Fa-f]{4})_")
_NAMESPACE = re.compile(rb"""["'](http://[\w./]+/spreadsheetml/(?:2006/)?main)["']""")
_ROW_NUMBER = re.compile(rb'<row [^>]*?\br="(\d+)"')
_CELL_WITHOUT_ADDRESS = re.compile(rb'<c(?! r=")[\s>/]')
_NUMBER_CELL = re.compile(rb'<c r="\w+"(?: s="\d+")?(?: t="n")?><v>')
_EMPTY_CELL = rb'<c r="[^>]*+(?:(?<=/)>|></c>)'
_EMPTY_CELLS = re.compile(rb"%s(?:%s)*+" % (_EMPTY_CELL, _EMPTY_CELL))
# An array formula fills thousands of cells with "". Neighbours in a row are parsed as one cell with this attribute.
_REPEATS = "anchorsheet-repeats"
_NO_TEXT = rb'<c r="([A-Z]{1,3})\d+" t="str"><v(?:></v>| ?/>)</c>'
_NO_TEXTS = re.compile(rb"%s(?:%s)+" % (_NO_TEXT, _NO_TEXT))
# In bytes of XML.
LONG_SHEET = 500_000
_DIGITS = "0123456789"


class Formula(NamedTuple):
    """A cell's formula, as the file has it."""

    text: str
    origin: Position  # the cell that the text was written for; a formula filled down shares that cell's text
    saved: bool  # the file has its value
    area: Area | None = None  # the cells that an array formula fills
    spills: bool = False


@dataclass(slots=True)
class Cells:
    """A worksheet's saved values, its formulas, and what else bears on reading them."""

    rows: Array = field(default_factory=list)
    formulas: dict[Position, Formula] = field(default_factory=dict)
    # For every calculated cell, the cell that has its formula: itself, or the corner of its array.
    owners: dict[Position, Position] = field(default_factory=dict)
    dates: set[Position] = field(default_factory=set)
    formats: dict[Position, str] = field(default_factory=dict)
    hidden_rows: list[int] = field(default_factory=list)
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)


class Shared(NamedTuple):
    """What the sheets of a workbook have in common."""

    strings: Sequence[str]
    styles: Styles
    epoch: datetime


def read_cells(xml: bytes, title: str, place: str, shared: Shared) -> Cells:
    """Read a worksheet's XML. `place` names the sheet in a refusal.

    Raises ParseError, ValueError or LookupError where the XML is damaged.
    """
    last_value = max(xml.rfind(b"</v>"), xml.rfind(b"</is>"), 0)
    last_row = _ROW_NUMBER.match(xml, max(xml.rfind(b"<row ", 0, last_value), 0))
    if last_row and _NUMBER_CELL.search(xml, last_row.end()):
        _check_size(int(last_row[1]), 0, place)  # at once, not after reading a quarter of a million rows
    if len(xml) > LONG_SHEET and b"</f>" not in xml and _NAMESPACE.search(xml):
        with suppress(NotPlain, UnicodeDecodeError):
            return _read_plain(xml, title, shared)
    if not _CELL_WITHOUT_ADDRESS.search(xml):
        xml = _EMPTY_CELLS.sub(b"", xml)  # most cells of a template are only formatted
        xml = _NO_TEXTS.sub(_as_one_cell, xml)
    namespace = _NAMESPACE.search(xml)
    prefix = f"{{{namespace[1].decode()}}}" if namespace else ""
    reader = _Reader(prefix, title, place, shared)
    row_tag = reader.prefix + "row"
    merge_tag = reader.prefix + "mergeCell"
    for _, element in ElementTree.iterparse(io.BytesIO(xml)):
        if element.tag == row_tag:
            reader.add_row(element)
            element.clear()
        elif element.tag == merge_tag:
            reader.cells.merged.append(area_of(title, element.attrib["ref"])[1:])
    return reader.cells


def _as_one_cell(run: re.Match[bytes]) -> bytes:
    """Rewrite a run of neighbouring empty texts as one cell that repeats."""
    count = run[0].count(b"<c ")
    if column_index(run[2].decode()) - column_index(run[1].decode()) + 1 != count:
        return run[0]
    return b'<c r="%s1" t="str" %s="%d"><v/></c>' % (run[1], _REPEATS.encode(), count - 1)


def _read_plain(xml: bytes, title: str, shared: Shared) -> Cells:
    """Read a sheet of only numbers and text the quick way. Raises `NotPlain` if it is not one."""
    special = frozenset(style.encode() for styles in shared.styles for style in styles)
    cells = Cells()
    count = 0
    rows = plain_rows(xml, shared.strings, special)
    for number, hidden, values in counted("Rows", rows, xml.count(b"<row ")):
        count += len(values)
        if number < len(cells.rows) or (values and number >= csvfile.MAX_ROWS) or count > csvfile.MAX_CELLS:
            raise NotPlain
        if hidden:
            cells.hidden_rows.append(number)
        if values:
            while len(cells.rows) < number:
                cells.rows.append([])
            cells.rows.append(values)
    # With its rows left out, the rest is short, and is parsed as usual.
    rest = xml[: xml.find(b"<sheetData>")] + xml[xml.rfind(b"</sheetData>") + len(b"</sheetData>") :]
    merged = ElementTree.fromstring(rest).findall("{*}mergeCells/{*}mergeCell")
    cells.merged = [area_of(title, area.attrib["ref"])[1:] for area in merged]
    return cells


def put(rows: Array, row: int, column: int, value: Scalar) -> None:
    """Set a cell, lengthening the rows to reach it."""
    while len(rows) <= row:
        rows.append([])
    if len(rows[row]) <= column:
        rows[row].extend([None] * (column + 1 - len(rows[row])))
    rows[row][column] = value


def get(rows: Array, row: int, column: int) -> Scalar:
    """Return a cell's value; None beyond the end of the rows."""
    if row < len(rows) and column < len(rows[row]):
        return rows[row][column]
    return None


def positions(area: Area) -> list[Position]:
    """Return every cell of an area, row after row."""
    return list(product(range(area.top, area.bottom + 1), range(area.left, area.right + 1)))


@lru_cache(maxsize=32_768)
def column_index(letters: str) -> int:
    """Return a column's index from zero, such as 27 for AB."""
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError(f"{letters!r} is no column")
    return reduce(lambda number, letter: number * 26 + ord(letter) - 64, letters.upper(), 0) - 1


def position_of(name: str) -> Position:
    """Return the row and the column, from zero, of a cell's name such as B7."""
    letters = name.rstrip(_DIGITS)
    return int(name[len(letters) :]) - 1, column_index(letters)


def area_of(title: str, reference: str) -> Area:
    """Return the area of a reference such as A1:C5, on the sheet with this title."""
    corners = reference.replace("$", "").split(":")
    return Area(title, *position_of(corners[0]), *position_of(corners[-1]))


def text_in(element: ElementTree.Element) -> str:
    """Return a string with its runs of formatting joined, and without its phonetic guide."""
    parts = [
        part.text or ""
        for child in element
        for part in (child if child.tag.endswith("}r") else (child,))
        if part.tag.endswith("}t")
    ]
    return unescape("".join(parts))


def unescape(text: str) -> str:
    """Restore the characters that Excel writes by their code, such as _x000D_."""
    if "_x" in text:
        return _ESCAPED_CHARACTER.sub(lambda match: chr(int(match[1], 16)), text)
    return text


class _Reader:
    """Collects a worksheet's `cells` from its rows of XML."""

    def __init__(self, prefix: str, title: str, place: str, shared: Shared) -> None:
        self.prefix = prefix
        self.title = title
        self.place = place
        self.shared = shared
        self.tags = (prefix + "v", prefix + "f", prefix + "is")
        self.cells = Cells()
        self.filled_down: dict[str, Formula] = {}
        self.row = -1
        self.count = 0

    def add_row(self, element: ElementTree.Element) -> None:
        """Read the next row."""
        self.row = row = int(element.get("r", self.row + 2)) - 1
        if row < len(self.cells.rows):
            raise ValueError("rows out of order")
        if element.get("hidden") in ("1", "true"):
            self.cells.hidden_rows.append(row)
        values = self._read_values(element, row)
        if values:
            self.count += len(values)
            _check_size(row + 1, self.count, self.place)
            self.cells.rows.extend([] for _ in range(row - len(self.cells.rows)))
            self.cells.rows.append(values)

    def _read_values(self, element: ElementTree.Element, row: int) -> list[Scalar]:
        """Return a row's values, and note its formulas and formats.

        The loop runs for every cell of a workbook, so it is kept in one piece.
        """
        value_tag, formula_tag, inline_tag = self.tags
        date_styles, meaningful_styles = self.shared.styles
        values: list[Scalar] = []
        column = -1
        for cell in element:
            name = cell.get("r")
            column = column_index(name.rstrip(_DIGITS)) if name else column + 1
            value: Scalar = None
            formula = None
            for child in cell:
                if child.tag == value_tag:
                    value = self._value(child.text, cell.get("t"))
                elif child.tag == formula_tag:
                    formula = child
                elif child.tag == inline_tag:
                    value = text_in(child)
            if formula is not None:
                self._add_formula((row, column), formula, value is not None, "cm" in cell.attrib)
            elif value is None or (row >= csvfile.MAX_ROWS and is_blank(value)):  # a stray space is no data
                continue
            style = cell.get("s", "0")
            if style in date_styles or cell.get("t") == "d":
                self.cells.dates.add((row, column))
            elif style in meaningful_styles:
                self.cells.formats[row, column] = meaningful_styles[style]
            if column != len(values):
                if column < len(values):
                    raise ValueError("cells out of order")
                values += [None] * (column - len(values))
            values.append(value)
            if value == "":
                values += [""] * min(int(cell.get(_REPEATS, 0)), LAST_COLUMN)
        return values

    def _value(self, text: str | None, kind: str | None) -> Scalar:
        """Return a saved value, by the type that its cell states."""
        if kind == "str":
            return unescape(text or "")
        if not text:
            return None
        if kind is None or kind == "n":
            number = float(text)
            return number if math.isfinite(number) else NUM
        if kind == "s":
            return self.shared.strings[int(text)]
        if kind == "b":
            return text in ("1", "true")
        if kind == "d":
            if "-" not in text:  # a time of day alone
                text = f"{self.shared.epoch:%Y-%m-%d}T{text.lstrip('T')}"
            moment = datetime.fromisoformat(text)
            return (moment.replace(tzinfo=None) - self.shared.epoch) / timedelta(days=1)
        return CellError(text) if kind == "e" else text

    def _add_formula(self, at: Position, element: ElementTree.Element, saved: bool, spills: bool) -> None:
        kind = element.get("t")
        text = unescape(element.text or "")
        formula = Formula(text, at, saved)
        if kind == "shared":
            if text:
                self.filled_down[element.attrib["si"]] = formula
            formula = self.filled_down[element.attrib["si"]]._replace(saved=saved)
        elif kind in ("array", "dataTable"):
            area = area_of(self.title, element.attrib["ref"])
            self.count += area.shape[0] * area.shape[1]
            _check_size(area.bottom + 1, self.count, self.place)
            formula = Formula(text or "TABLE()", at, saved, area, spills)
            self.cells.owners.update(dict.fromkeys(positions(area), at))
        elif not text:  # Excel marks the other cells of a volatile array with an empty formula
            return
        self.cells.formulas[at] = formula
        self.cells.owners[at] = at


def _check_size(rows: int, cells: int, place: str) -> None:
    if rows > csvfile.MAX_ROWS:
        raise Refusal(WorkbookFile.TOO_MANY_ROWS(place=place, rows=rows, limit=csvfile.MAX_ROWS))
    if cells > csvfile.MAX_CELLS:
        raise Refusal(WorkbookFile.TOO_MANY_CELLS(place=place, limit=csvfile.MAX_CELLS))
