"""What a reference in a formula points at: cells, a defined name or part of a table."""

import re
from functools import lru_cache
from typing import NamedTuple

from anchorsheet.formula.syntax import Node, parse
from anchorsheet.formula.values import LAST_COLUMN, LAST_ROW, Area, CannotEvaluate
from anchorsheet.messages.workbooks import WorkbookFormula
from anchorsheet.xlsx.book import Book, NamedTable
from anchorsheet.xlsx.worksheet import Position, column_index

_ON_SHEET = re.compile(r"(?:'((?:[^']|'')*)'|((?:\[\d+\])?[^'!\[]*))!(.+)", re.DOTALL)
_CORNER = re.compile(r"(?:(\$?)([A-Za-z]{1,3}))?(?:(\$?)([1-9]\d*))?")
_IN_TABLE = re.compile(r"([^\[\]]*)\[(.*)\]", re.DOTALL)
_TABLE_ITEM = re.compile(r"\[((?:'.|[^\]'])*)\]", re.DOTALL)


class _Edge(NamedTuple):
    line: int
    fixed: bool

    def moved(self, by: int) -> int:
        return self.line if self.fixed else self.line + by


def resolve(book: Book, text: str, sheet: str, at: Position, shift: Position = (0, 0)) -> Area | Node:
    """For a formula in cell `at` of `sheet`, which stands `shift` rows and columns from where it was written."""
    spelling, local, edges = _split(text)
    if spelling is not None:
        if "[" in spelling:
            raise CannotEvaluate(WorkbookFormula.OTHER_WORKBOOK(text=text))
        if (title := book.title(spelling)) is None:
            raise CannotEvaluate(WorkbookFormula.UNKNOWN_SHEET(text=text))
        sheet = title
    if edges:
        return _area(sheet, edges, shift)
    if (definition := defined_name(book, local, sheet)) is not None:
        return _as_seen_from(parse(definition), at)
    structured = _IN_TABLE.fullmatch(local)
    table = book.tables.get((structured[1] if structured else local).casefold())
    if table is None:
        raise CannotEvaluate(WorkbookFormula.UNKNOWN_NAME(text=text))
    return _part_of(table, structured[2] if structured else "", at[0], text)


def defined_name(book: Book, name: str, sheet: str) -> str | None:
    return book.names.get((sheet, name.casefold()), book.names.get((None, name.casefold())))


def across_sheets(book: Book, text: str) -> list[str]:
    """`First:Last!B5` as one reference a sheet; any other reference as it is."""
    spelling, local, _ = _split(text)
    ends = [book.title(end) for end in (spelling or "").split(":")]
    titles = list(book.tabs)
    indexes = sorted(titles.index(end) for end in ends if end)
    if len(indexes) != 2:
        return [text]
    return [f"{quoted(title)}!{local}" for title in titles[indexes[0] : indexes[1] + 1]]


def quoted(title: str) -> str:
    return "'" + title.replace("'", "''") + "'"


@lru_cache(maxsize=8192)
def _split(text: str) -> tuple[str | None, str, tuple[_Edge, ...]]:
    """The sheet, the rest, and for a range its top, left, bottom and right."""
    on_sheet = _ON_SHEET.fullmatch(text)
    sheet = (on_sheet[2] or (on_sheet[1] or "").replace("''", "'")) if on_sheet else None
    local = on_sheet[3] if on_sheet else text
    parts = local.split(":")
    first, last = _CORNER.fullmatch(parts[0]), _CORNER.fullmatch(parts[-1])
    if not first or not last or not local or len(parts) > 2 or (len(parts) == 1 and not (first[2] and first[4])):
        return sheet, local, ()
    edges = []
    for corner, whole_row, whole_column in ((first, 0, 0), (last, LAST_ROW, LAST_COLUMN)):
        edges.append(_Edge(int(corner[4]) - 1, bool(corner[3])) if corner[4] else _Edge(whole_row, True))
        edges.append(_Edge(column_index(corner[2]), bool(corner[1])) if corner[2] else _Edge(whole_column, True))
    within = all(edge.line <= (LAST_COLUMN if index % 2 else LAST_ROW) for index, edge in enumerate(edges))
    return sheet, local, tuple(edges) if within else ()


@lru_cache(maxsize=8192)
def _area(sheet: str, edges: tuple[_Edge, ...], shift: Position) -> Area:
    top, bottom = sorted(edge.moved(shift[0]) % (LAST_ROW + 1) for edge in edges[0::2])
    left, right = sorted(edge.moved(shift[1]) % (LAST_COLUMN + 1) for edge in edges[1::2])
    return Area(sheet, top, left, bottom, right)


def _as_seen_from(node: Node, at: Position) -> Node:
    """A name's relative references are stored as seen from A1, so they shift with the cell that uses the name."""

    def shifted(part: object) -> object:
        if isinstance(part, list):
            return [shifted(each) for each in part]
        return _as_seen_from(part, at) if isinstance(part, dict) else part

    if node["node_type"] == "Reference":
        return node | {"shift": at}
    return {key: shifted(part) for key, part in node.items()}


def _part_of(table: NamedTable, specifier: str, row: int, text: str) -> Area:
    items = _TABLE_ITEM.findall(specifier) if specifier.lstrip("@ ").startswith("[") else [specifier.lstrip("@")]
    words = {item.casefold() for item in items if item.startswith("#")} or {"#data"}
    names = [re.sub("'(.)", r"\1", item).casefold() for item in items if item and not item.startswith("#")]
    whole, columns = table.area, [column.casefold() for column in table.columns]
    first, last = whole.top + table.header_rows, whole.bottom - table.totals_rows
    spans = {
        "#all": (whole.top, whole.bottom),
        "#headers": (whole.top, first - 1),
        "#data": (first, last),
        "#totals": (last + 1, whole.bottom),
        "#this row": (max(row, first), min(row, last)),
    }
    if specifier.startswith("@"):
        words = {"#this row"}
    if not words <= spans.keys() or not set(names) <= set(columns) or any(spans[w][0] > spans[w][1] for w in words):
        raise CannotEvaluate(WorkbookFormula.NOT_IN_TABLE(text=text))
    chosen = [columns.index(name) for name in names] or [0, len(columns) - 1]
    top, bottom = min(spans[word][0] for word in words), max(spans[word][1] for word in words)
    return Area(whole.sheet, top, whole.left + min(chosen), bottom, whole.left + max(chosen))
