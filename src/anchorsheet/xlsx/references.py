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
    """A row or a column that bounds a range. One that is `fixed` by a $ stays where it is when filled."""

    line: int
    fixed: bool

    def moved(self, by: int) -> int:
        return self.line if self.fixed else self.line + by


def resolve(book: Book, text: str, sheet: str, at: Position, shift: Position = (0, 0)) -> Area | Node:
    """Return the cells that a reference points at, or the formula of a defined name.

    The formula is in cell `at` of `sheet`, which stands `shift` rows and columns from where it was written.
    """
    spelling, local, edges = _split(text)
    if spelling is not None:
        if "[" in spelling:
            raise CannotEvaluate(WorkbookFormula.OTHER_WORKBOOK(text=text))
        title = book.title(spelling)
        if title is None:
            raise CannotEvaluate(WorkbookFormula.UNKNOWN_SHEET(text=text))
        sheet = title
    if edges:
        return _area(sheet, edges, shift)
    definition = defined_name(book, local, sheet)
    if definition is not None:
        return _as_seen_from(parse(definition), at)
    structured = _IN_TABLE.fullmatch(local)
    table_name, specifier = structured.groups() if structured else (local, "")
    table = book.tables.get(table_name.casefold())
    if table is None:
        raise CannotEvaluate(WorkbookFormula.UNKNOWN_NAME(text=text))
    return _part_of(table, specifier, at[0], text)


def defined_name(book: Book, name: str, sheet: str) -> str | None:
    """Return the formula of a defined name, or None. The sheet's own name comes before the workbook's."""
    return book.names.get((sheet, name.casefold()), book.names.get((None, name.casefold())))


def across_sheets(book: Book, text: str) -> list[str]:
    """Return `First:Last!B5` as one reference a sheet; any other reference as it is."""
    spelling, local, _ = _split(text)
    ends = [book.title(end) for end in (spelling or "").split(":")]
    titles = list(book.tabs)
    indexes = sorted(titles.index(end) for end in ends if end)
    if len(indexes) != 2:
        return [text]
    return [f"{quoted(title)}!{local}" for title in titles[indexes[0] : indexes[1] + 1]]


def quoted(title: str) -> str:
    """Return a sheet's title as a reference writes it."""
    return "'" + title.replace("'", "''") + "'"


@lru_cache(maxsize=8192)
def _split(text: str) -> tuple[str | None, str, tuple[_Edge, ...]]:
    """Split a reference into its sheet or None, the rest, and the `_edges` of that."""
    on_sheet = _ON_SHEET.fullmatch(text)
    if not on_sheet:
        return None, text, _edges(text)
    in_quotes, plain, local = on_sheet.groups()
    sheet = plain or (in_quotes or "").replace("''", "'")
    return sheet, local, _edges(local)


def _edges(local: str) -> tuple[_Edge, ...]:
    """Return the top, left, bottom and right of a cell or a range; nothing for any other text."""
    parts = local.split(":")
    first = _CORNER.fullmatch(parts[0])
    last = _CORNER.fullmatch(parts[-1])
    if not first or not last or not local or len(parts) > 2:
        return ()
    if len(parts) == 1 and not (first[2] and first[4]):  # a lone cell needs its column and its row
        return ()
    top, left = _corner(first, 0, 0)
    bottom, right = _corner(last, LAST_ROW, LAST_COLUMN)
    if max(top.line, bottom.line) > LAST_ROW or max(left.line, right.line) > LAST_COLUMN:
        return ()
    return top, left, bottom, right


def _corner(corner: re.Match[str], default_row: int, default_column: int) -> tuple[_Edge, _Edge]:
    """Return a corner's row and column. The defaults are for whole columns, as in A:C, and whole rows."""
    column_sign, letters, row_sign, digits = corner.groups()
    row = _Edge(int(digits) - 1, bool(row_sign)) if digits else _Edge(default_row, fixed=True)
    column = _Edge(column_index(letters), bool(column_sign)) if letters else _Edge(default_column, fixed=True)
    return row, column


@lru_cache(maxsize=8192)
def _area(sheet: str, edges: tuple[_Edge, ...], shift: Position) -> Area:
    top, bottom = sorted(edge.moved(shift[0]) % (LAST_ROW + 1) for edge in edges[0::2])
    left, right = sorted(edge.moved(shift[1]) % (LAST_COLUMN + 1) for edge in edges[1::2])
    return Area(sheet, top, left, bottom, right)


def _as_seen_from(node: Node, at: Position) -> Node:
    """Return a defined name's formula for the cell that uses it.

    A name's relative references are stored as seen from A1, so they shift with the cell that uses the name.
    """

    def shifted(part: object) -> object:
        if isinstance(part, list):
            return [shifted(each) for each in part]
        return _as_seen_from(part, at) if isinstance(part, dict) else part

    if node["node_type"] == "Reference":
        return node | {"shift": at}
    return {key: shifted(part) for key, part in node.items()}


def _table_items(specifier: str) -> tuple[set[str], list[str]]:
    """Return what a table's brackets ask for, in lower case: words for rows, such as #data, and columns' names."""
    items = [specifier.lstrip("@")]
    if specifier.lstrip("@ ").startswith("["):
        items = _TABLE_ITEM.findall(specifier)
    names = [re.sub("'(.)", r"\1", item).casefold() for item in items if item and not item.startswith("#")]
    if specifier.startswith("@"):
        return {"#this row"}, names
    words = {item.casefold() for item in items if item.startswith("#")}
    return words or {"#data"}, names


def _part_of(table: NamedTable, specifier: str, row: int, text: str) -> Area:
    """Return the cells of a table that the text in its brackets names, for a formula in `row`."""
    words, names = _table_items(specifier)
    whole = table.area
    columns = [column.casefold() for column in table.columns]
    first = whole.top + table.header_rows
    last = whole.bottom - table.totals_rows
    spans = {
        "#all": (whole.top, whole.bottom),
        "#headers": (whole.top, first - 1),
        "#data": (first, last),
        "#totals": (last + 1, whole.bottom),
        "#this row": (max(row, first), min(row, last)),
    }
    if not words <= spans.keys() or not set(names) <= set(columns) or any(spans[w][0] > spans[w][1] for w in words):
        raise CannotEvaluate(WorkbookFormula.NOT_IN_TABLE(text=text))
    chosen = [columns.index(name) for name in names] or [0, len(columns) - 1]
    top = min(spans[word][0] for word in words)
    bottom = max(spans[word][1] for word in words)
    return Area(whole.sheet, top, whole.left + min(chosen), bottom, whole.left + max(chosen))
