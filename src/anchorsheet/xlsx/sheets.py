"""A workbook's values as `Sheet`s, for reading schedules and filled templates."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache, partial
from pathlib import Path
from typing import TYPE_CHECKING

from anchorsheet.formula.values import Array, Scalar
from anchorsheet.messages.workbooks import WorkbookFormula
from anchorsheet.notation.cells import Cell, CellError, Sheet
from anchorsheet.xlsx.annotations import annotations
from anchorsheet.xlsx.book import Book, open_book
from anchorsheet.xlsx.calculation import Address, FormulaOutcome
from anchorsheet.xlsx.precedents import sources_on_sheet
from anchorsheet.xlsx.recalculation import Recalculation
from anchorsheet.xlsx.stamp import read_stamp
from anchorsheet.xlsx.worksheet import Cells, Position, get, positions, put

if TYPE_CHECKING:
    from anchorsheet.catalogs.catalog import Catalog

_OUR_CALL = re.compile(r"(?:ANCHOR|ETA|CONNECTOR|EQUIPMENT)_\w+\(", re.IGNORECASE)


@dataclass(slots=True)
class BookSheet(Sheet):
    """A `Sheet` that was read from a workbook.

    `name` is for messages ("job.xlsx, Schedule"); `title` is what the tab says.
    """

    title: str = ""
    hidden: bool = False
    # For each cell whose formula no longer gives its saved value, that value. `rows` have the new one.
    stale: Mapping[Position, Scalar] = field(default_factory=dict)


def read_sheets(path: Path, catalog: "Catalog | None" = None) -> list[BookSheet]:
    """Read every worksheet, hidden ones too. A workbook in a newer format of ours is refused."""
    book = open_book(path)
    read_stamp(book)
    return [read_sheet(book, title, catalog) for title in book.tabs]


def read_sheet(book: Book, title: str, catalog: "Catalog | None" = None) -> BookSheet:
    """Read one worksheet, with its formulas worked out again. A value that cannot be trusted becomes an error."""
    calculation = _calculation(book, catalog)
    cells = book.cells(title)
    outcomes = calculation.run(title)
    values = _values_with_errors(calculation, title, outcomes)
    rows: list[list[Cell]] = [list(row) for row in values]
    for row, column in cells.dates:
        rows[row][column] = book.as_date(values[row][column])
    return BookSheet(
        name=f"{book.name}, {title}",
        rows=rows,
        merged=list(cells.merged),
        title=title,
        hidden=book.tabs[title].hidden,
        stale=_stale_values(calculation, cells, outcomes),
        annotations=list(annotations(book, title)),
        results=_our_formulas(cells),
        formats={at: code for at, code in cells.formats.items() if isinstance(get(values, *at), float)},
        sources=partial(sources_on_sheet, book, title),
    )


def _values_with_errors(calculation: Recalculation, title: str, outcomes: dict[Address, FormulaOutcome]) -> Array:
    """Return a sheet's values, with the reason in each cell whose formula could not be worked out."""
    values = [list(row) for row in calculation.rows(title)]
    for address, outcome in outcomes.items():
        if not outcome.problem:
            continue
        formula = calculation.formula(address)
        if formula.saved:
            error = CellError(WorkbookFormula.STALE_VALUE(problem=outcome.problem))
        else:
            error = CellError(WorkbookFormula.NO_SAVED_VALUE(problem=outcome.problem))
        filled = positions(formula.area) if formula.area else [address.position]
        for row, column in filled:
            put(values, row, column, error)
    return values


def _stale_values(
    calculation: Recalculation, cells: Cells, outcomes: dict[Address, FormulaOutcome]
) -> dict[Position, Scalar]:
    """Return the saved values that their formulas no longer give."""
    stale: dict[Position, Scalar] = {}
    for address, outcome in outcomes.items():
        if outcome.changed and not outcome.problem and calculation.formula(address).saved:
            stale |= {at: get(cells.rows, *at) for at in calculation.changes(address)}
    return stale


def _our_formulas(cells: Cells) -> dict[Position, str]:
    """Return the formula of each cell that one of our functions works out."""
    calls = {at: formula.text for at, formula in cells.formulas.items() if _OUR_CALL.search(formula.text)}
    return {at: calls[owner] for at, owner in cells.owners.items() if owner in calls}


@lru_cache(maxsize=1)  # the sheets of a book are read one after the other, and draw on each other
def _calculation(book: Book, catalog: "Catalog | None") -> Recalculation:
    return Recalculation(book, catalog, inputs_only=True)
