"""A workbook's sheets, names, tables and properties. A sheet's cells are read when they are first asked for."""

import re
from datetime import datetime, timedelta
from functools import cached_property
from pathlib import Path
from typing import NamedTuple
from weakref import WeakValueDictionary
from xml.etree import ElementTree

from anchorsheet.engine.errors import Refusal
from anchorsheet.formula.values import Area, Scalar
from anchorsheet.messages.workbooks import WorkbookFile
from anchorsheet.notation.cells import Cell, cell_name
from anchorsheet.xlsx.number_formats import Styles, read_styles
from anchorsheet.xlsx.package import Package
from anchorsheet.xlsx.worksheet import Cells, Shared, area_of, read_cells, text_in, unescape

_FILTER = re.compile(rb'filterMode="(?:1|true)"|filterColumn[^>]*[^/]>\s*<(?!/)')
_FALSE = ("0", "false")
_FORMULA_END = re.compile(rb"f(?<=[/:]f)\s*>")


class Tab(NamedTuple):
    """A worksheet's title, and the part of the package that has its cells."""

    title: str
    part: str
    hidden: bool


class NamedTable(NamedTuple):
    """One of Excel's tables. Its `area` includes the rows of headings and of totals."""

    area: Area
    columns: list[str]
    header_rows: int
    totals_rows: int


_IN_USE: "WeakValueDictionary[Path, Book]" = WeakValueDictionary()


def open_book(path: Path) -> "Book":
    """Open a workbook for reading.

    While a book is in use, opening the same file again costs no second reading of its sheets.
    """
    package = Package.open(path)
    book = _IN_USE.get(path)
    if book is None or book.package.data != package.data:
        book = _IN_USE[path] = Book(package)
    return book


class Book:
    """A workbook as its file has it, with the values that were saved."""

    def __init__(self, package: Package) -> None:
        self.package = package
        self.name = package.name
        self.part = next(iter(package.linked("officeDocument")), "")
        root = package.tree(self.part) if self.part.endswith(".xml") else None
        if root is None or not root.tag.endswith("}workbook"):
            raise Refusal(WorkbookFile.OTHER_DOCUMENT(name=self.name))
        sheets = root.findall("{*}sheets/{*}sheet")
        self.tabs = self._worksheets(sheets)  # by title, in order
        self._titles = {title.casefold(): title for title in self.tabs}
        scopes = {str(index): unescape(sheet.get("name", "")) for index, sheet in enumerate(sheets)}
        # Formulas by (sheet, or None for the whole workbook; name in lower case).
        self.names: dict[tuple[str | None, str], str] = {
            (scopes.get(name.get("localSheetId", "")), name.get("name", "").casefold()): name.text or ""
            for name in root.findall("{*}definedNames/{*}definedName")
        }
        self.date1904 = _is_set(root, "workbookPr", "date1904")
        self.calculates_on_load = _is_set(root, "calcPr", "fullCalcOnLoad")
        self.rounds_as_shown = _is_set(root, "calcPr", "fullPrecision", _FALSE)
        manual = _is_set(root, "calcPr", "calcMode", ("manual",)) and _is_set(root, "calcPr", "calcOnSave", _FALSE)
        self.saved_calculated = not manual and not _is_set(root, "calcPr", "calcCompleted", _FALSE)
        self._epoch = datetime(1904, 1, 1) if self.date1904 else datetime(1899, 12, 30)
        self._cells: dict[str, Cells] = {}
        self._with_formulas: dict[str, bool] = {}
        self._filtered: dict[str, bool] = {}

    def _worksheets(self, sheets: list[ElementTree.Element]) -> dict[str, Tab]:
        """Return the tabs of the workbook's list of sheets. Chart sheets are left out."""
        links = self.package.links(self.part)
        tabs = {}
        for sheet in sheets:
            title = unescape(sheet.get("name", ""))
            link_id = next((value for key, value in sheet.items() if key.endswith("}id")), "")
            link = links.get(link_id)
            if link and link.kind == "worksheet":
                tabs[title] = Tab(title, link.part, hidden=sheet.get("state", "visible") != "visible")
        return tabs

    def title(self, spelling: str) -> str | None:
        """Return the title of the sheet that is spelt so in any case, or None."""
        return self._titles.get(spelling.casefold())

    def place(self, title: str, row: int, column: int) -> str:
        """Name a cell for a message, with its file and sheet. Rows and columns count from zero."""
        return f"{self.name}, {title}!{cell_name(row, column)}"

    def cells(self, title: str) -> Cells:
        """Return a sheet's cells, which are read only once."""
        if title not in self._cells:
            xml = self.package.read_xml(self.tabs[title].part)
            shared = self._shared
            try:
                cells = read_cells(xml, title, f"{self.name}, {title}", shared)
            except Refusal:
                raise
            except (ElementTree.ParseError, ValueError, LookupError):
                raise self.package.damaged(WorkbookFile.SHEET_UNREADABLE(title=title)) from None
            # XlsxWriter, and so pandas, stores 0 for every formula and leaves the real values to Excel.
            if self.calculates_on_load and all(cells.rows[r][c] in (0, None) for r, c in cells.formulas):
                cells.formulas = {at: formula._replace(saved=False) for at, formula in cells.formulas.items()}
            self._cells[title] = cells
        return self._cells[title]

    def has_formulas(self, title: str) -> bool:
        """Whether a sheet has any formula. It does not read the cells to find out."""
        if title in self._cells:
            return bool(self._cells[title].formulas)
        if title not in self._with_formulas:
            self._with_formulas[title] = bool(_FORMULA_END.search(self.package.read(self.tabs[title].part)))
        return self._with_formulas[title]

    def is_filtered(self, title: str) -> bool:
        """Whether a filter is set on the sheet, or on one of its tables."""
        if title not in self._filtered:
            part = self.tabs[title].part
            parts = (part, *self.package.linked("table", part))
            self._filtered[title] = any(_FILTER.search(self.package.read(each)) for each in parts)
        return self._filtered[title]

    def as_date(self, value: Scalar) -> Cell:
        """Return what a cell with a date format shows."""
        if not isinstance(value, float) or not 0 <= value < 2_900_000:
            return value
        # Excel counts a 29 February 1900 that never was.
        days = value + 1 if value < 60 and not self.date1904 else value
        moment = self._epoch + timedelta(days=days)
        return moment.date() if value.is_integer() else moment

    @cached_property
    def properties(self) -> dict[str, str]:
        """The custom document properties."""
        parts = self.package.linked("custom-properties")
        entries = self.package.tree(parts[0]) if parts else ()
        return {entry.get("name", ""): unescape("".join(entry.itertext()).strip()) for entry in entries}

    @cached_property
    def tables(self) -> dict[str, NamedTable]:
        """Excel's tables, by name in lower case."""
        tables = {}
        for tab in self.tabs.values():
            for part in self.package.linked("table", tab.part):
                table = self.package.tree(part)
                columns = [unescape(column.get("name", "")) for column in table.findall("*/{*}tableColumn")]
                try:
                    rows = int(table.get("headerRowCount", 1)), int(table.get("totalsRowCount", 0))
                    area = area_of(tab.title, table.get("ref", ""))
                except ValueError:
                    raise self.package.damaged(WorkbookFile.PART_UNREADABLE(part=part)) from None
                tables[table.get("displayName", "").casefold()] = NamedTable(area, columns, *rows)
        return tables

    @cached_property
    def _shared(self) -> Shared:
        strings = [
            text_in(item)
            for part in self.package.linked("sharedStrings", self.part)
            for item in self.package.tree(part)
        ]
        parts = self.package.linked("styles", self.part)
        styles = read_styles(self.package.tree(parts[0])) if parts else Styles(set(), {})
        return Shared(strings, styles, self._epoch)


def _is_set(root: ElementTree.Element, tag: str, attribute: str, to: tuple[str, ...] = ("1", "true")) -> bool:
    """Whether one of the workbook's settings has any of the values `to`."""
    return any(element.get(attribute) in to for element in root.findall(f"{{*}}{tag}"))
