"""Works out every formula again, so that a saved value which its formula no longer gives is not trusted."""

import math
from collections.abc import Set
from functools import lru_cache
from typing import TYPE_CHECKING

from anchorsheet.formula.remembered import CLOCKS
from anchorsheet.formula.syntax import functions_in
from anchorsheet.formula.values import NAME, CannotEvaluate, Scalar
from anchorsheet.messages.message import NOTHING
from anchorsheet.messages.workbooks import WorkbookFormula
from anchorsheet.notation.cells import CellError
from anchorsheet.udfs import registry
from anchorsheet.xlsx.book import Book
from anchorsheet.xlsx.calculation import Address, Calculation, Circular, FormulaOutcome, Unresolved
from anchorsheet.xlsx.precedents import Precedents, precedents_of
from anchorsheet.xlsx.worksheet import Formula, Position, get

if TYPE_CHECKING:
    from anchorsheet.catalogs.catalog import Catalog

# What these give is a result, never an input; the reader of a schedule has no use for it.
_VERDICT_ENDINGS = "STATUS UTIL MODE GOVERNING WARNINGS SCHEDULE ROWS TRACE NOTES CHECKS FORCES PLAN"
_VERDICTS = {name for name in registry.FUNCTIONS if name.rpartition("_")[2] in _VERDICT_ENDINGS.split()}
_ITERATION_TOLERANCE = 1e-3  # Excel's default for circular references

_functions_in = lru_cache(maxsize=1024)(functions_in)


def same(saved: Scalar, new: Scalar) -> bool:
    """Whether a saved value and a new one agree, apart from how hosts differ.

    They differ in the last digits, the decimal mark in a text, TRUE as 1, and the kind of error.
    """
    if saved == new:
        return True
    if isinstance(saved, float | int) and isinstance(new, float | int):
        return math.isclose(saved, new, rel_tol=1e-10, abs_tol=1e-10)
    if isinstance(saved, str) and isinstance(new, str):
        return saved == new.replace(".", ",")
    if isinstance(saved, CellError) and isinstance(new, CellError):
        return (saved == NAME) == (new == NAME)
    return saved is new


class Recalculation(Calculation):
    """A calculation that works out the formulas with saved values too.

    A formula that cannot be worked out here keeps its saved value, unless there is a reason to doubt it.

    The sheets in `replaced` were made anew since the values were saved. With `inputs_only`, verdicts stand as saved.
    """

    def __init__(
        self,
        book: Book,
        catalog: "Catalog | None",
        replaced: Set[str] = frozenset(),
        inputs_only: bool = False,
        has_add_in: bool = True,
    ) -> None:
        super().__init__(book, catalog, has_add_in)
        self.replaced = replaced
        self.inputs_only = inputs_only
        # Why no saved value can be taken on trust, if none can.
        self._distrust = NOTHING if book.saved_calculated else WorkbookFormula.NOT_CALCULATED()
        self._trusted_some = False

    def run(self, sheet: str) -> dict[Address, FormulaOutcome]:
        """Return the outcome of every formula on the sheet.

        If it has trusted a saved value, it looks through the whole workbook for a sign of editing without calculation.
        On finding one it starts again, and trusts none.
        """
        outcomes = super().run(sheet)
        if not self._trusted_some:
            return outcomes
        for title in filter(self.book.has_formulas, self.book.tabs):
            super().run(title)
        self._trusted_some = False
        stale = next(filter(self._shows_editing_without_calculation, self.outcomes), None)
        if stale:
            self._distrust = WorkbookFormula.EDITED_SINCE(cell=str(stale))
            self.forget()
        return super().run(sheet)

    def calls_ours(self) -> bool:
        """Whether any formula calls our functions, even in a branch not taken, or one that cannot be worked out."""
        if any(outcome.calls for outcome in self.outcomes.values()):
            return True
        called = (precedents_of(self.book, at.sheet, at.position).functions for at in self.outcomes)
        return any(not functions.isdisjoint(registry.FUNCTIONS) for functions in called)

    def changes(self, address: Address) -> dict[Position, Scalar]:
        """Return the values of this formula's cells that the file does not have yet."""
        return self._changes(address, self.outcomes[address])

    def _changes(self, address: Address, outcome: FormulaOutcome) -> dict[Position, Scalar]:
        rows = self.book.cells(address.sheet).rows
        saved = self.formula(address).saved
        return {at: value for at, value in outcome.values.items() if not saved or not same(get(rows, *at), value)}

    def _decide(self, address: Address, formula: Formula) -> FormulaOutcome:
        if not formula.saved:
            outcome = self._evaluate(address)
            outcome.changed = True
            return outcome
        functions = _functions_in(formula.text)
        if self.inputs_only and functions & _VERDICTS:
            return FormulaOutcome(rests_on_ours=True)
        if functions & CLOCKS and functions.isdisjoint(registry.FUNCTIONS) and not self._reads_changes(address):
            return FormulaOutcome()
        try:
            outcome = self._evaluate(address)
        except Unresolved:
            raise
        except CannotEvaluate as obstacle:
            return self._as_saved(address, obstacle)
        outcome.changed = bool(self._changes(address, outcome))
        if not outcome.changed and not outcome.calls:
            outcome.values = {}
        return outcome

    def _as_saved(self, address: Address, obstacle: CannotEvaluate) -> FormulaOutcome:
        """Keep the saved value of a formula that cannot be worked out, or raise the reason to doubt it."""
        precedents = precedents_of(self.book, address.sheet, address.position)
        calls_ours = not precedents.functions.isdisjoint(registry.FUNCTIONS)
        # Any of these may have another value under another catalog.
        if not self.inputs_only and (calls_ours or precedents.open_ended or isinstance(obstacle, Circular)):
            raise obstacle
        upstream = self._upstream(precedents)
        rests_on_ours = calls_ours or any(outcome.rests_on_ours for outcome in upstream)
        doubt = self._distrust
        if self._reads_changes(address):
            doubt = WorkbookFormula.INPUT_CHANGED()
        elif rests_on_ours and self.book.calculates_on_load:
            doubt = WorkbookFormula.NEEDS_CALCULATION()
        if doubt:
            raise CannotEvaluate(WorkbookFormula.DOUBTED(obstacle=obstacle.message, doubt=doubt))
        self._trusted_some = True
        return FormulaOutcome(areas_read=precedents.areas, rests_on_ours=rests_on_ours)

    def _reads_changes(self, address: Address) -> bool:
        """Whether a formula reads a sheet that was replaced, or a value that has changed or is unknown."""
        precedents = precedents_of(self.book, address.sheet, address.position)
        replaced = any(area.sheet in self.replaced for area in precedents.areas)
        return replaced or any(outcome.changed or outcome.problem for outcome in self._upstream(precedents))

    def _upstream(self, precedents: Precedents) -> list[FormulaOutcome]:
        """Return the outcomes of the formulas that are read, except those that wait for this one."""
        addresses = [each for area in precedents.areas for each in self.formulas_in(area) if each not in self._started]
        self._wait_for(addresses)
        return [self.outcomes[address] for address in addresses]

    def _shows_editing_without_calculation(self, address: Address) -> bool:
        """Whether a formula's saved value proves that the workbook was edited and not calculated.

        Only plain arithmetic counts, which no spreadsheet program works out differently.
        """
        outcome = self.outcomes[address]
        formula = self.formula(address)
        if not outcome.changed or outcome.rests_on_ours or not formula.saved or self.book.rounds_as_shown:
            return False
        saved = get(self.book.cells(address.sheet).rows, *address.position)
        new = outcome.values[address.position]
        if _functions_in(formula.text) or not (isinstance(saved, float) and isinstance(new, float)):
            return False
        return not math.isclose(saved, new, rel_tol=_ITERATION_TOLERANCE, abs_tol=_ITERATION_TOLERANCE)
