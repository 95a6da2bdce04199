"""What a workbook's formulas gave before, and which catalog gave it."""

import re
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import chain
from typing import TypeAlias

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.formula.interpreter import Call
from anchorsheet.formula.values import NAME, Array, Scalar
from anchorsheet.refresh.catalog_candidates import Candidates
from anchorsheet.refresh.saved_verdicts import verdict_in
from anchorsheet.refresh.subjects import Mention
from anchorsheet.xlsx.book import Book
from anchorsheet.xlsx.calculation import Address, Calculation, FormulaOutcome
from anchorsheet.xlsx.recalculation import Recalculation, same
from anchorsheet.xlsx.worksheet import Position, get

Values: TypeAlias = dict[Position, Scalar]
Change: TypeAlias = tuple[Address, Scalar, Scalar]

_DECIMAL = re.compile(r"-?\d+(?:\.\d+)?")
_GIVE_PROSE = ("_STATUS", "_SCHEDULE", "_ROWS", "_TRACE", "_NOTES", "_CHECKS")


def material_changes(cells: Iterable[Change], calls: Iterable[Call]) -> list[Change]:
    """Return each (cell, before, after) that differs, numbers first.

    Advice and notes from `calls` may be worded anew, which is no change.
    """
    candidates = [(place, a, b) for place, a, b in cells if a is not None and not same(a, b)]
    prose = [call.result for call in calls if call.name.endswith(_GIVE_PROSE)]
    changes = []
    for place, before, after in candidates:
        reworded = isinstance(before, str) and isinstance(after, str) and _is_among(after, prose)
        if not (reworded and verdict_in(before) == verdict_in(after)):
            changes.append((place, _as_number(before), _as_number(after)))
    changes = [change for change in changes if not same(*change[1:])]
    return sorted(changes, key=lambda change: not isinstance(change[1], float))


def _is_among(text: str, results: Iterable[Scalar | Array]) -> bool:
    return not text or any(
        text in chain.from_iterable(result) if isinstance(result, list) else text == result for result in results
    )


def given_by(calls: Iterable[Call]) -> set[Scalar]:
    """Return every value in the results of these calls."""
    rows = (row for call in calls for row in (call.result if isinstance(call.result, list) else [[call.result]]))
    return set(chain.from_iterable(rows))


def _as_number(value: Scalar) -> Scalar:
    """Return a text that is only a number as that number: joined to an empty text, it is still the same."""
    if isinstance(value, str) and _DECIMAL.fullmatch(value):
        return float(value)
    return value


class History:
    """The earlier values of a workbook's formulas.

    Saved values are the record. A formula with none is worked out under the catalog it is assumed to have had.
    """

    def __init__(self, saved: Book, now: Recalculation, past: Candidates) -> None:
        self.saved = saved
        self.now = now
        self.past = past
        self._calculations: dict[Catalog, Calculation] = {}
        self._replays: dict[tuple[Catalog, Address], FormulaOutcome] = {}
        self._values: dict[Address, Values] = {}

    def values(self, address: Address) -> Values:
        """Return the earlier value of each cell of a formula; nothing if they are not known."""
        if address not in self._values:
            if self.is_saved(address):
                rows = self.saved.cells(address.sheet).rows
            elif self._assumed and not self._assumed.outcome(address).problem:
                rows = self._assumed.rows(address.sheet)
            else:
                return {}
            self._values[address] = {at: get(rows, *at) for at in self.now.outcomes[address].values}
        return self._values[address]

    def pairs(self, address: Address, row: int | None = None) -> list[Change]:
        """Return each cell of a formula, or of one row of it, with its earlier and its new value."""
        before = self.values(address)
        return [
            (Address(address.sheet, *at), before.get(at), self.now.outcomes[address].values[at])
            for at in self._cells(address, row)
        ]

    def differences(self, address: Address) -> list[Change]:
        """Return the pairs of a whole formula, without the many that are equal."""
        before = self.values(address)
        after = self.now.outcomes[address].values
        return [
            (Address(address.sheet, *at), before.get(at), new) for at, new in after.items() if before.get(at) != new
        ]

    def catalog_behind(self, mentions: Sequence[Mention]) -> Catalog | None:
        """Return the first candidate under which these calls give their saved values."""
        saved = [mention for mention in mentions if self.is_saved(mention.address)]
        if not saved:
            return self.past.assumed
        return next((catalog for catalog in self.past if self.follow_from(catalog, saved)), None)

    def follow_from(self, catalog: Catalog, mentions: Iterable[Mention]) -> bool:
        """Whether these calls give their saved values under this catalog."""
        for mention in mentions:
            saved = self.values(mention.address)
            replayed = self._replay(catalog, mention.address)
            cells = self._cells(mention.address, mention.row)
            compared = [(Address(mention.address.sheet, *at), saved.get(at), replayed.values.get(at)) for at in cells]
            if not replayed.values or material_changes(compared, replayed.calls):
                return False
        return True

    def call_behind(self, mention: Mention, catalog: Catalog) -> Call | None:
        """Return a call as it was under an earlier catalog; None if the formula did not make it then."""
        if self.is_saved(mention.address) or not self._assumed:
            calls = self._replay(catalog, mention.address).calls
        else:
            calls = self._assumed.outcome(mention.address).calls
        return next((call for call in calls[mention.number :][:1] if call.name == mention.call.name), None)

    def is_saved(self, address: Address) -> bool:
        """Whether a formula has a saved value, other than one that only shows the add-in to have been missing."""
        if not self.now.formula(address).saved:
            return False
        return not (self.now.outcomes[address].changed and self._lacked_add_in and self._is_as_without_add_in(address))

    def _cells(self, address: Address, row: int | None) -> list[Position]:
        values = self.now.outcomes[address].values
        area = self.now.formula(address).area
        if row is None or area is None:
            return [at for at in values if not row]
        positions = ((address.row + row, column) for column in range(area.left, area.right + 1))
        return [at for at in positions if at in values]

    @cached_property
    def _lacked_add_in(self) -> bool:
        """Whether the workbook was last calculated where our functions were unknown."""
        for address, outcome in self.now.outcomes.items():
            saved = get(self.saved.cells(address.sheet).rows, *address.position)
            suspect = outcome.calls and outcome.changed and (saved == NAME or verdict_in(saved) == "INVALID")
            if suspect and self._is_as_without_add_in(address):
                return True
        return False

    def _is_as_without_add_in(self, address: Address) -> bool:
        return not self._without_add_in.outcome(address).changed and self.now.outcomes[address].rests_on_ours

    @cached_property
    def _without_add_in(self) -> Recalculation:
        return Recalculation(self.saved, None, has_add_in=False)

    @cached_property
    def _assumed(self) -> Recalculation | None:
        if self.past.assumed:
            return Recalculation(self.saved, self.past.assumed)
        return None

    def _replay(self, catalog: Catalog, address: Address) -> FormulaOutcome:
        if (catalog, address) not in self._replays:
            if catalog not in self._calculations:
                self._calculations[catalog] = Calculation(self.saved, catalog)
            self._replays[catalog, address] = self._calculations[catalog].replay(address)
        return self._replays[catalog, address]
