"""Opens a CSV file or a workbook as its sheets."""

import re
from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.tables.captions import with_stored_words
from anchorsheet.inputs.tables.decimal_mark import read_csv_sheet
from anchorsheet.inputs.vocabulary.labels import is_comment
from anchorsheet.messages.reading import ProjectFile
from anchorsheet.notation.cells import Position, Sheet, is_blank
from anchorsheet.xlsx.catalog_sheets import TITLES as CATALOG_SHEETS

_TEXT_FILES = (".csv", ".tsv", ".txt")
WORKBOOKS = (".xlsx", ".xlsm", ".xltx", ".xltm", ".xls")
_NUMBERED = re.compile(r"\s*[#＃](?:\d|\s*\d+\s*$)")


class OpenedSheet(NamedTuple):
    """One sheet of a file, under the title of its tab; a CSV file's title is its name."""

    title: str
    sheet: Sheet
    # The cells that have formulas.
    calculated: Collection[Position]
    # It is known to have a table, and so is no form.
    is_table: bool = False

    @property
    def is_comment(self) -> bool:
        """Whether a # before its title makes it a comment. A tab such as #2 is only numbered."""
        return is_comment(self.title) and not _NUMBERED.match(self.title)

    @property
    def is_empty(self) -> bool:
        """Whether all its cells are blank."""
        return all(is_blank(cell) for row in self.sheet.rows for cell in row)


def open_sheets(path: Path, catalog: Catalog) -> tuple[str, list[OpenedSheet]]:
    """Return the kind of our template that a file is stamped as, if any, and its sheets."""
    if path.is_dir():
        raise Refusal(ProjectFile.FOLDER(path=str(path)))
    if path.suffix.lower() in _TEXT_FILES:
        sheet = read_csv_sheet(path)
        sheet.rows = with_stored_words(sheet.rows)
        return "", [OpenedSheet(path.stem, sheet, ())]
    if path.suffix.lower() not in WORKBOOKS:
        path.stat()  # a missing file is the likelier fault
        raise Refusal(ProjectFile.OTHER_FORMAT(file=path.name))
    from anchorsheet.xlsx.book import open_book
    from anchorsheet.xlsx.sheets import read_sheet
    from anchorsheet.xlsx.stamp import read_stamp

    book = open_book(path)
    stamp = read_stamp(book)
    if stamp and stamp.kind == "load-tables":
        raise Refusal(ProjectFile.LOAD_TABLES(file=path.name))
    if stamp and stamp.kind == "submittal":
        raise Refusal(ProjectFile.SUBMITTAL(file=path.name))
    if stamp and stamp.kind == "product":
        raise Refusal(ProjectFile.PRODUCT(file=path.name))
    titles = [title for title in book.tabs if title not in CATALOG_SHEETS]
    sheets = [OpenedSheet(title, read_sheet(book, title, catalog), book.cells(title).owners) for title in titles]
    kind = stamp.kind if stamp else ""
    return kind, sheets
