"""Changes to a workbook's XML that leave every other byte alone. Saving with openpyxl would lose parts."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import islice
from xml.sax.saxutils import escape, unescape

from anchorsheet.formula.values import VALUE, Scalar
from anchorsheet.messages.workbooks import WorkbookFile
from anchorsheet.notation.cells import CellError, cell_name
from anchorsheet.notation.characters import NOT_IN_XML
from anchorsheet.xlsx.book import Book
from anchorsheet.xlsx.worksheet import Position, position_of

_ATTRIBUTES = r"""(?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*"""
_UNWRITABLE = re.compile(rf"{NOT_IN_XML.pattern}|\r|_(?=x[0-9A-Fa-f]{{4}}_)")
# Newer errors need extra metadata; without it Excel, too, stores #VALUE!.
_CLASSIC_ERRORS = {"#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"}


def _element(tag: str, body: str = ".*?") -> re.Pattern[str]:
    """Return the pattern of an XML element, with the groups `prefix`, `attributes` and `body`."""
    return re.compile(
        rf"<(?P<prefix>(?:\w+:)?){tag}(?P<attributes>{_ATTRIBUTES})\s*(?:/>|>(?P<body>{body})</(?P=prefix){tag}\s*>)",
        re.S,
    )


_SHEET_DATA = _element("sheetData", ".*")  # there is only one, and its end is found sooner from behind
_ROW = _element("row")
_CELL = _element("c")
_FORMULA = _element("f")
_VALUE = _element("(?:v|is)")
_DIMENSION = _element("dimension")
_NAME = _element("definedName")
_PROPERTY = _element("property")
_CALCULATION = _element("calcPr")
_BEFORE_CALCULATION = [_element(tag) for tag in ("sheets", "functionGroups", "externalReferences", "definedNames")]


class Patch:
    """Collects changes to a book; `result()` is the new file."""

    def __init__(self, book: Book) -> None:
        self.book = book
        self._parts: dict[str, str] = {}

    def result(self) -> bytes:
        """Return the workbook's bytes with the changes made."""
        parts = {part: text.encode("utf-8", "surrogateescape") for part, text in self._parts.items()}
        package = self.book.package
        return package.with_parts({part: data for part, data in parts.items() if data != package.read(part)})

    def set_saved_values(self, title: str, values: Mapping[Position, Scalar]) -> None:
        """Set the values stored with formulas, and in the other cells of array formulas."""
        by_row: dict[int, dict[int, Scalar]] = {}
        for (row, column), value in values.items():
            by_row.setdefault(row, {})[column] = value
        if not by_row:
            return
        data = self._sheet_data(title)
        prefix = data["prefix"]
        pieces = []
        for row, text, match in _merge(data["body"] or "", _ROW, sorted(by_row)):
            if row in by_row:
                if match:
                    # "spans" only hints at the columns in use, and cells may be added.
                    attributes = _without(match["attributes"], "spans")
                    old_cells = match["body"] or ""
                else:
                    attributes = f' r="{row + 1}"'
                    old_cells = ""
                cells = _patched_cells(old_cells, row, by_row[row], prefix)
                text = f"<{prefix}row{attributes}>{cells}</{prefix}row>"
            pieces.append(text)
        self._set_body(self.book.tabs[title].part, data, "sheetData", "".join(pieces))

    def replace_cells(self, title: str, rows: Sequence[Sequence[Scalar]]) -> None:
        """Fill a sheet with new constants. Its first row keeps its styles; the others take those of the second."""
        data = self._sheet_data(title)
        prefix = data["prefix"]
        styles = tuple(
            tuple((column, _attribute(cell, "s")) for column, _, cell in _merge(row["body"] or "", _CELL, []) if cell)
            for number, _, row in islice(_merge(data["body"] or "", _ROW, []), 4)
            if row and number < 2
        )
        part = self.book.tabs[title].part
        self._set_body(part, data, "sheetData", _constant_rows(prefix, styles or ((),), tuple(map(tuple, rows))))
        corner = cell_name(max(len(rows), 1) - 1, max([1, *map(len, rows)]) - 1)
        self._parts[part] = _DIMENSION.sub(f'<{prefix}dimension ref="A1:{corner}"/>', self._parts[part], count=1)

    def set_names(self, formulas: Mapping[str, str]) -> None:
        """Give new definitions to names that the whole workbook already has."""
        wanted = {name.casefold(): formula for name, formula in formulas.items()}

        def redefined(match: re.Match[str]) -> str:
            formula = wanted.get((_attribute(match, "name") or "").casefold())
            if formula is None or _attribute(match, "localSheetId") is not None:
                return match[0]
            return _rebuilt(match, "definedName", escape(formula))

        self._parts[self.book.part] = _NAME.sub(redefined, self._text(self.book.part))

    def set_properties(self, texts: Mapping[str, str]) -> None:
        """Give new texts to custom properties that the workbook already has."""

        def changed(match: re.Match[str]) -> str:
            text = texts.get(_attribute(match, "name") or "")
            if text is None:
                return match[0]
            return _rebuilt(match, "property", re.sub(">[^<]*</", lambda _: f">{_xml(text)}</", match["body"], count=1))

        for part in self.book.package.linked("custom-properties"):
            self._parts[part] = _PROPERTY.sub(changed, self._text(part))

    def calculate_on_load(self) -> None:
        """Have Excel work out every formula on opening the workbook. It clears the mark on saving."""
        text = self._text(self.book.part)
        settings = _CALCULATION.search(text)
        if settings:
            start, end = settings.span()
            prefix = settings["prefix"]
            attributes = _without(settings["attributes"], "fullCalcOnLoad")
        else:
            found = [pattern.search(text) for pattern in _BEFORE_CALCULATION]
            before = list(filter(None, found))[-1]
            start = end = before.end()
            prefix = before["prefix"]
            attributes = ""
        self._parts[self.book.part] = f'{text[:start]}<{prefix}calcPr{attributes} fullCalcOnLoad="1"/>{text[end:]}'

    def _text(self, part: str) -> str:
        if part not in self._parts:
            self._parts[part] = self.book.package.read_xml(part).decode("utf-8", "surrogateescape")
        return self._parts[part]

    def _sheet_data(self, title: str) -> re.Match[str]:
        data = _SHEET_DATA.search(self._text(self.book.tabs[title].part))
        if data is None:
            raise self.book.package.damaged(WorkbookFile.SHEET_WITHOUT_CELLS(title=title))
        return data

    def _set_body(self, part: str, match: re.Match[str], tag: str, body: str) -> None:
        self._parts[part] = match.string[: match.start()] + _rebuilt(match, tag, body) + match.string[match.end() :]


def storable(value: Scalar) -> Scalar:
    """Return a value as a file gives it back."""
    if isinstance(value, CellError) and value.text not in _CLASSIC_ERRORS:
        return VALUE
    return value


def _merge(
    xml: str, pattern: re.Pattern[str], wanted: Sequence[int]
) -> Iterator[tuple[int, str, re.Match[str] | None]]:
    """Yield the rows or cells in order, each as its index, its XML and its match.

    A `wanted` one that is missing comes with no XML, and the text in between with the index -1.
    """
    index = -1
    end = 0
    upcoming = list(reversed(wanted))
    for match in pattern.finditer(xml):
        name = _attribute(match, "r")
        if name is None:
            index += 1
        elif pattern is _ROW:
            index = int(name) - 1
        else:
            index = position_of(name)[1]
        yield -1, xml[end : match.start()], None
        while upcoming and upcoming[-1] <= index:
            missing = upcoming.pop()
            if missing < index:
                yield missing, "", None
        yield index, match[0], match
        end = match.end()
    yield from ((missing, "", None) for missing in reversed(upcoming))
    yield -1, xml[end:], None


def _patched_cells(xml: str, row: int, values: Mapping[int, Scalar], prefix: str) -> str:
    """Return the XML of a row's cells with these saved values, by column. Formulas and styles stay."""
    pieces = []
    for column, text, cell in _merge(xml, _CELL, sorted(values)):
        if column in values:
            kind, stored = _stored(values[column])
            if cell:
                attributes = _without(cell["attributes"], "t|vm")
                body = _VALUE.sub("", cell["body"] or "")
            else:
                attributes = f' r="{cell_name(row, column)}"'
                body = ""
            formula = _FORMULA.search(body)
            after = formula.end() if formula else 0
            body = f"{body[:after]}<{prefix}v>{stored}</{prefix}v>{body[after:]}"
            text = f"<{prefix}c{attributes}{kind}>{body}</{prefix}c>"
        pieces.append(text)
    return "".join(pieces)


@lru_cache(maxsize=8)  # a refresh puts the same sheets into hundreds of workbooks
def _constant_rows(
    prefix: str, styles: tuple[tuple[tuple[int, str | None], ...], ...], rows: tuple[tuple[Scalar, ...], ...]
) -> str:
    """Return the XML of rows of constants. `styles` are by row and column, and the last serves the other rows."""
    pieces = []
    for number, row in enumerate(rows):
        style = dict(styles[min(number, len(styles) - 1)])
        cells = (
            _constant(prefix, cell_name(number, column), style.get(column), value)
            for column, value in enumerate(row)
            if value is not None
        )
        pieces.append(f'<{prefix}row r="{number + 1}">{"".join(cells)}</{prefix}row>')
    return "".join(pieces)


def _constant(prefix: str, name: str, style: str | None, value: Scalar) -> str:
    kind, stored = _stored(value)
    body = f"<{prefix}v>{stored}</{prefix}v>"
    if isinstance(value, str):
        kind = ' t="inlineStr"'
        body = f'<{prefix}is><{prefix}t xml:space="preserve">{stored}</{prefix}t></{prefix}is>'
    styled = f' s="{style}"' if style else ""
    return f'<{prefix}c r="{name}"{styled}{kind}>{body}</{prefix}c>'


def _stored(value: Scalar) -> tuple[str, str]:
    """Return the cell's type attribute and the text of its value."""
    value = storable(value)
    if isinstance(value, str):
        return ' t="str"', _xml(value)
    if isinstance(value, CellError):
        return ' t="e"', value.text
    if isinstance(value, bool):
        return ' t="b"', str(int(value))
    return "", repr(float(value or 0)).removesuffix(".0")


def _xml(text: str) -> str:
    """Escape a text for XML, and in Excel's own way the characters that XML cannot carry."""
    return escape(_UNWRITABLE.sub(lambda match: f"_x{ord(match[0]):04X}_", text))


def _rebuilt(match: re.Match[str], tag: str, body: str) -> str:
    return f"<{match['prefix']}{tag}{match['attributes']}>{body}</{match['prefix']}{tag}>"


def _attribute(element: re.Match[str], name: str) -> str | None:
    found = re.search(rf"""\s{name}\s*=\s*(["'])(.*?)\1""", element["attributes"])
    return unescape(found[2]) if found else None


def _without(attributes: str, names: str) -> str:
    return re.sub(rf"""\s+(?:{names})\s*=\s*(["']).*?\1""", "", attributes)
