"""Works out the formulas of a workbook that have no saved value, with anchorsheet's functions."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import chain, product
from typing import TYPE_CHECKING, Literal, NamedTuple, TypeAlias

from anchorsheet.formula.interpreter import Call, Interpreter, Surroundings
from anchorsheet.formula.long_ranges import LongRange
from anchorsheet.formula.remembered import result_of
from anchorsheet.formula.syntax import Node, functions_in
from anchorsheet.formula.values import (
    LAST_COLUMN,
    LAST_ROW,
    MAX_ARRAY_CELLS,
    REF,
    Area,
    Array,
    CannotEvaluate,
    Scalar,
    element,
    shape_of,
)
from anchorsheet.messages.message import Message
from anchorsheet.messages.workbooks import WorkbookFormula
from anchorsheet.notation.cells import Cell, CellError, Grid, cell_name
from anchorsheet.xlsx import references
from anchorsheet.xlsx.book import Book
from anchorsheet.xlsx.worksheet import Formula, Position, get, positions, put

if TYPE_CHECKING:
    from anchorsheet.catalogs.catalog import Catalog

Subtotal: TypeAlias = Literal["visible", "unfiltered"]

# A range of this many cells is indexed, and kept for the other formulas that read it.
_LONG_RANGE = 200
_LONG_RANGES_KEPT = 64


class Address(NamedTuple):
    """A cell of a workbook. Rows and columns count from zero."""

    sheet: str
    row: int
    column: int

    def __str__(self) -> str:
        return f"{self.sheet}!{cell_name(self.row, self.column)}"

    @property
    def position(self) -> Position:
        """The row and the column."""
        return self.row, self.column


@dataclass(slots=True)
class FormulaOutcome:
    """What came of working out one formula."""

    # New values for the formula's cells. Empty where the saved ones stand, or where there is a problem.
    values: dict[Position, Scalar] = field(default_factory=dict)
    calls: list[Call] = field(default_factory=list)
    problem: Message | None = None
    areas_read: list[Area] = field(default_factory=list)
    # It calls one of our functions, or follows from a formula that does.
    rests_on_ours: bool = False
    changed: bool = False


class Unresolved(CannotEvaluate):
    """The formula reads a cell whose value is not known."""


class Circular(CannotEvaluate):
    """The formula reads a cell that is waiting for it."""


class Waiting(Exception):
    """These formulas must be worked out first. A stack of our own keeps long chains off Python's."""

    def __init__(self, addresses: list[Address]) -> None:
        self.addresses = addresses


class Calculation:
    """The formulas of one workbook, each worked out when it is first needed."""

    def __init__(self, book: Book, catalog: "Catalog | None" = None, has_add_in: bool = True) -> None:
        self.book = book
        self.catalog = catalog
        self.has_add_in = has_add_in
        self.forget()

    def forget(self) -> None:
        """Drop all that has been worked out."""
        self.outcomes: dict[Address, FormulaOutcome] = {}
        self._started: set[Address] = set()
        self._rows: dict[str, Array] = {}
        # The areas whose formulas are all worked out, and whether any rests on our functions.
        self._worked_out: dict[Area, bool] = {}
        self._long_range = lru_cache(_LONG_RANGES_KEPT)(lambda *key: LongRange(self._values_in(*key)))

    def run(self, sheet: str) -> dict[Address, FormulaOutcome]:
        """Return the outcome of every formula on the sheet."""
        addresses = [Address(sheet, *at) for at in self.book.cells(sheet).formulas]
        return {address: self.outcome(address) for address in addresses}

    def outcome(self, address: Address) -> FormulaOutcome:
        """Return a formula's outcome, working out first the formulas that it reads."""
        stack = [address]
        while stack:
            current = stack[-1]
            if current not in self.outcomes:
                self._started.add(current)
                try:
                    outcome = self._decide(current, self.formula(current))
                except Waiting as waiting:
                    stack += reversed(waiting.addresses)
                    continue
                except CannotEvaluate as obstacle:
                    outcome = FormulaOutcome(problem=obstacle.message)
                self.outcomes[current] = outcome
                self._started.discard(current)
                if outcome.values:
                    rows = self._own_rows(current.sheet)
                    for (row, column), value in outcome.values.items():
                        put(rows, row, column, value)
            stack.pop()
        return self.outcomes[address]

    def formula(self, address: Address) -> Formula:
        """Return the formula that stands in a cell."""
        return self.book.cells(address.sheet).formulas[address.position]

    def rows(self, sheet: str) -> Array:
        """Return the sheet's values as far as they have been worked out."""
        if sheet in self._rows:
            return self._rows[sheet]
        return self.book.cells(sheet).rows

    def replay(self, address: Address) -> FormulaOutcome:
        """Work out a formula afresh, even if it has a saved value, from the saved values of the cells it reads."""
        while True:
            try:
                return self._evaluate(address)
            except Waiting as waiting:
                for each in waiting.addresses:
                    self.outcome(each)
            except CannotEvaluate as obstacle:
                return FormulaOutcome(problem=obstacle.message)

    def _evaluate(self, address: Address) -> FormulaOutcome:
        """Work out one formula. Raises `Waiting` if it reads formulas that are not yet worked out."""
        formula = self.formula(address)
        surroundings = InBook(self, address)
        interpreter = Interpreter(surroundings, self.catalog)
        result = result_of(interpreter, formula.text, as_array=formula.area is not None)
        area = surroundings.own_area()
        shape = shape_of(result)
        if formula.spills and shape != area.shape:
            problem = WorkbookFormula.SPILLS_FURTHER(rows=shape[0], columns=shape[1])
            return FormulaOutcome(calls=interpreter.calls, problem=problem)
        if isinstance(result, list) and shape == area.shape:
            values = dict(zip(positions(area), chain.from_iterable(result), strict=True))
        elif formula.area is None:
            values = {address.position: element(result, 0, 0)}
        else:
            values = {(r, c): element(result, r - address.row, c - address.column) for r, c in positions(area)}
        rests_on_ours = bool(interpreter.calls) or any(self._worked_out[area] for area in surroundings.areas_read)
        return FormulaOutcome(
            values, interpreter.calls, areas_read=surroundings.areas_read, rests_on_ours=rests_on_ours
        )

    def formulas_in(self, area: Area) -> Iterator[Address]:
        """Return the address of each formula that fills any cell of an area."""
        cells = self.book.cells(area.sheet)
        height, width = area.shape
        rows = range(area.top, area.bottom + 1)
        columns = range(area.left, area.right + 1)
        if height * width <= len(cells.owners):
            found = list(filter(None, map(cells.owners.get, product(rows, columns))))
        else:
            found = [
                (row, column)
                for (row, column), formula in cells.formulas.items()
                if (row in rows and column in columns) or (formula.area and _overlap(formula.area, area))
            ]
        return (Address(area.sheet, *at) for at in dict.fromkeys(found))

    def has_formulas(self, area: Area) -> Array:
        """Return TRUE or FALSE for each cell of an area, as ISFORMULA does."""
        owners = self.book.cells(area.sheet).owners
        (height, width) = self._used_shape(area)
        places = product(range(area.top, area.top + height), range(area.left, area.left + width))
        found: list[Scalar] = list(map(owners.__contains__, places))
        cells = [found[start : start + width] for start in range(0, len(found), width)]
        return LongRange(cells) if len(found) >= _LONG_RANGE else cells

    def read(self, area: Area, subtotal: Subtotal | None = None) -> Array:
        """Return an area's values, or only those that a kind of `subtotal` counts."""
        sheet, top, left, bottom, right = area
        size = (bottom - top + 1) * (right - left + 1)
        if area not in self._worked_out:
            self._work_out(area, size)
        if size == 1 and not subtotal:
            return [[get(self.rows(sheet), top, left)]]
        if size >= _LONG_RANGE:
            return self._long_range(area, subtotal)
        return self._values_in(area, subtotal)

    def _work_out(self, area: Area, size: int) -> None:
        """See that the formulas in the area are worked out."""
        if size == 1:
            owner = self.book.cells(area.sheet).owners.get((area.top, area.left))
            addresses = [Address(area.sheet, *owner)] if owner else []
        else:
            addresses = list(self.formulas_in(area))
        rests_on_ours = False
        if addresses:
            self._require(addresses)
            rests_on_ours = any(self.outcomes[address].rests_on_ours for address in addresses)
        self._worked_out[area] = rests_on_ours

    def _values_in(self, area: Area, subtotal: Subtotal | None) -> Array:
        height, width = self._used_shape(area)
        rows = self.rows(area.sheet)[area.top : area.top + height]
        left = area.left
        blank = list[Scalar]([None] * width)
        # Blank rows may be one list, as no array is changed once made.
        cells = [row[left : left + width] or blank for row in rows]
        for row in cells:
            if len(row) < width:
                row += blank[len(row) :]
        if subtotal:
            self._blank_for_subtotal(cells, area, subtotal)
        return cells + [blank] * (height - len(rows))

    def _blank_for_subtotal(self, cells: Array, area: Area, subtotal: Subtotal) -> None:
        """Blank the cells that SUBTOTAL ignores: other subtotals, and hidden rows."""
        for address in self.formulas_in(area):
            if self.formula(address).area is None and "SUBTOTAL" in functions_in(self.formula(address).text):
                cells[address.row - area.top][address.column - area.left] = None
        # A file does not say which rows a filter hid, and while one is set Excel takes it to have hidden them all.
        if subtotal == "visible" or self.book.is_filtered(area.sheet):
            for row in self.book.cells(area.sheet).hidden_rows:
                if 0 <= row - area.top < len(cells):
                    cells[row - area.top] = [None] * len(cells[0])

    def _decide(self, address: Address, formula: Formula) -> FormulaOutcome:
        """Return a formula's outcome. Here a saved value stands; `Recalculation` doubts it."""
        return FormulaOutcome() if formula.saved else self._evaluate(address)

    def _wait_for(self, addresses: list[Address]) -> None:
        pending = [address for address in addresses if address not in self.outcomes]
        if pending:
            raise Waiting(pending)

    def _require(self, addresses: list[Address]) -> None:
        """Raise an exception unless all these formulas have known values."""
        if not self._started.isdisjoint(addresses):
            raise Circular(WorkbookFormula.CIRCULAR())
        self._wait_for(addresses)
        for address in addresses:
            if self.outcomes[address].problem:
                raise Unresolved(WorkbookFormula.DEPENDS_ON_UNKNOWN(cell=str(address)))

    def _used_shape(self, area: Area) -> tuple[int, int]:
        """Return the number of an area's rows and columns that need reading.

        A whole column or row ends with the sheet's values; one blank more stands for the rest.
        """
        height, width = area.shape
        rows = self.book.cells(area.sheet).rows
        if area.bottom == LAST_ROW:
            height = min(height, max(len(rows) - area.top, 0) + 1)
        if area.right == LAST_COLUMN:
            width = min(width, max(max(map(len, rows), default=0) - area.left, 0) + 1)
        if height * width > MAX_ARRAY_CELLS:
            raise CannotEvaluate(WorkbookFormula.READS_TOO_MUCH(limit=MAX_ARRAY_CELLS))
        return height, width

    def _own_rows(self, sheet: str) -> Array:
        """Return our copy of a sheet's values, which takes the new ones."""
        if sheet not in self._rows:
            self._rows[sheet] = [list(row) for row in self.book.cells(sheet).rows]
        return self._rows[sheet]


def _overlap(one: Area, other: Area) -> bool:
    return one.top <= other.bottom and other.top <= one.bottom and one.left <= other.right and other.left <= one.right


class InBook(Surroundings):
    """The surroundings of a formula in a workbook. It lists the areas that the formula reads."""

    def __init__(self, calculation: Calculation, address: Address, formula: Formula | None = None) -> None:
        self.calculation = calculation
        self.book = calculation.book
        self.address = address
        self.row, self.column = address.position
        self.date1904 = self.book.date1904
        self.has_add_in = calculation.has_add_in
        self.formula = formula or calculation.formula(address)
        self.shift = self.row - self.formula.origin[0], self.column - self.formula.origin[1]
        self.areas_read: list[Area] = []

    def resolve(self, reference: str, shift: Position | None = None) -> Area | Node:
        """Return what a reference stands for, as seen from this cell."""
        shift = self.shift if shift is None else shift
        return references.resolve(self.book, reference, self.address.sheet, self.address.position, shift)

    def own_area(self) -> Area:
        """Return the formula's own cell, or the cells of its array."""
        return self.formula.area or Area(*self.address, *self.address.position)

    def spill_of(self, area: Area) -> Area | CellError:
        """Return the cells filled by the array formula whose corner is at `area`, or #REF!."""
        formula = self.book.cells(area.sheet).formulas.get((area.top, area.left))
        return formula.area if formula and formula.area else REF

    def read(self, area: Area) -> Array:
        """Return an area's values, and note that it was read."""
        self.areas_read.append(area)
        return self.calculation.read(area)

    def has_formulas(self, area: Area) -> Array:
        """Return TRUE or FALSE for each cell of an area, as ISFORMULA does."""
        return self.calculation.has_formulas(area)

    def read_for_subtotal(self, area: Area, visible_only: bool) -> Array:
        """Return the values of an area that SUBTOTAL counts, and note that it was read."""
        self.areas_read.append(area)
        return self.calculation.read(area, "visible" if visible_only else "unfiltered")

    def read_with_dates(self, area: Area) -> Grid:
        """Return an area's values, with a date for each number that is shown as one."""
        rows = self.read(area)
        dates = self.book.cells(area.sheet).dates
        if not dates:
            return list(rows)

        def shown(value: Scalar, at: Position) -> Cell:
            return self.book.as_date(value) if at in dates else value

        return [[shown(v, (r, c)) for c, v in enumerate(row, area.left)] for r, row in enumerate(rows, area.top)]
