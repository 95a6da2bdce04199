"""A workbook's values as `Sheet`s, for reading schedules and filled templates."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache, partial
from pathlib import Path
from typing import TYPE_CHECKING

from anchorsheet.formula.values import Scalar
from anchorsheet.messages.workbooks import WorkbookFormula
from anchorsheet.notation.cells import Cell, CellError, Sheet
from anchorsheet.xlsx.annotations import annotations
from anchorsheet.xlsx.book import Book, open_book
from anchorsheet.xlsx.precedents import sources_on_sheet
from anchorsheet.xlsx.recalculation import Recalculation
from anchorsheet.xlsx.stamp import read_stamp
from anchorsheet.xlsx.worksheet import Position, get, positions, put

if TYPE_CHECKING:
    from anchorsheet.catalogs.catalog import Catalog

_OUR_CALL = re.compile(r"(?:ANCHOR|ETA|CONNECTOR|EQUIPMENT)_\w+\(", re.IGNORECASE)


@dataclass(slots=True)
class BookSheet(Sheet):
    """`name` is for messages ("job.xlsx, Schedule"); `title` is what the tab says."""

    title: str = ""
    hidden: bool = False
    # For each cell whose formula no longer gives its saved value, that value. `rows` hold the new one.
    stale: Mapping[Position, Scalar] = field(default_factory=dict)


def read_sheets(path: Path, catalog: "Catalog | None" = None) -> list[BookSheet]:
    """Every worksheet, hidden ones too. A workbook in a newer format of ours is refused."""
    book = open_book(path)
    read_stamp(book)
    return [read_sheet(book, title, catalog) for title in book.tabs]


def read_sheet(book: Book, title: str, catalog: "Catalog | None" = None) -> BookSheet:
    calculation, cells = _calculation(book, catalog), book.cells(title)
    outcomes = calculation.run(title)
    values = [list(row) for row in calculation.rows(title)]
    stale: dict[Position, Scalar] = {}
    for address, outcome in outcomes.items():
        formula = calculation.formula(address)
        if outcome.problem:
            if formula.saved:
                error = CellError(WorkbookFormula.STALE_VALUE(problem=outcome.problem))
            else:
                error = CellError(WorkbookFormula.NO_SAVED_VALUE(problem=outcome.problem))
            for row, column in positions(formula.area) if formula.area else [address.position]:
                put(values, row, column, error)
        elif outcome.changed and formula.saved:
            stale |= {at: get(cells.rows, *at) for at in calculation.changes(address)}
    rows: list[list[Cell]] = [list(row) for row in values]
    for row, column in cells.dates:
        rows[row][column] = book.as_date(values[row][column])
    calls = {at: formula.text for at, formula in cells.formulas.items() if _OUR_CALL.search(formula.text)}
    results = {at: calls[owner] for at, owner in cells.owners.items() if owner in calls}
    formats = {at: code for at, code in cells.formats.items() if isinstance(get(values, *at), float)}
    name, hidden, sources = f"{book.name}, {title}", book.tabs[title].hidden, partial(sources_on_sheet, book, title)
    merged, notes = list(cells.merged), list(annotations(book, title))
    return BookSheet(
        name,
        rows,
        None,
        merged,
        title,
        hidden,
        stale,
        annotations=notes,
        results=results,
        formats=formats,
        sources=sources,
    )


@lru_cache(maxsize=1)  # the sheets of a book are read one after the other, and draw on each other
def _calculation(book: Book, catalog: "Catalog | None") -> Recalculation:
    return Recalculation(book, catalog, inputs_only=True)
