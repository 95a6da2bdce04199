"""The changed cells of a workbook's own making: those that follow from our functions, and those that were stale."""

import re
from collections.abc import Iterable, Iterator, Mapping, Set
from dataclasses import replace

from anchorsheet.engine.result import PASS_LIMIT
from anchorsheet.formula.values import Area, Scalar
from anchorsheet.messages.refresh import RefreshFinding
from anchorsheet.refresh.findings import CellChange, Finding, Kind
from anchorsheet.refresh.history import History, given_by, material_changes
from anchorsheet.refresh.saved_verdicts import reads_as_passing
from anchorsheet.xlsx.calculation import Address, Calculation, FormulaOutcome
from anchorsheet.xlsx.highlights import changed_highlights

# These only choose between two headings of the report; either way the exit status is 1.
_DIVIDES_BY_A_CELL = re.compile(r"/\s*[^\d\s.]")
# Where a margin, a ratio and a percentage turn.
_THRESHOLDS = (0.0, 1.0, 100.0)
# A whole number from one of these counts failures or anchors needed.
_COUNTS = re.compile(r"[<>]|COUNTIF|ROUNDUP|CEILING", re.I)
_QUOTED = re.compile('"[^"]*"')
_MOST_BEHIND = 20
_DETAILS = {
    Kind.NEWLY_FAILING: RefreshFinding.OWN_CHECK(),
    Kind.ATTENTION: RefreshFinding.MAY_BE_OWN_CHECK(),
    Kind.VALUE: RefreshFinding.FOLLOWS(),
}


class Downstream:
    """Follows the findings on our functions into the cells that read their results."""

    def __init__(self, history: History, found: Mapping[Address, list[Finding]], template_sheets: Set[str]) -> None:
        """Start from `found`, the findings on each formula's calls. A template's own cells only repeat those."""
        self.history = history
        self.now = history.now
        self.template_sheets = template_sheets
        # The findings behind each formula and area, directly or through the cells that it reads.
        self._behind: dict[Address, list[Finding]] = dict(found)
        self._behind_areas: dict[Area, list[Finding]] = {}
        self._on_calls = _distinct(finding for each in found.values() for finding in each)
        self._listed = {change.cell: finding for finding in self._on_calls for change in finding.cells}
        # The changed cells in a template's hidden rows.
        self._working: set[str] = set()

    def findings(self) -> Iterator[Finding]:
        """Yield a finding for each changed cell of the workbook's own. Other cells join the findings they follow."""
        book = self.now.book
        # The catalog's sheets are long, and have no formulas.
        calculated = filter(book.has_formulas, book.tabs.keys() & self.template_sheets)
        hidden_rows = {title: set(book.cells(title).hidden_rows) for title in calculated}
        for address, outcome in self.now.outcomes.items():  # in the order worked out
            if outcome.changed:
                yield from self._of_formula(address, outcome, hidden_rows)
        self._drop_working_cells()
        yield from self._of_highlights()

    def _of_formula(
        self, address: Address, outcome: FormulaOutcome, hidden_rows: Mapping[str, set[int]]
    ) -> Iterator[Finding]:
        """Yield the findings on the cells of one changed formula."""
        behind = self._gathered(self._behind.get(address, []), outcome.areas_read)
        self._behind[address] = behind
        as_given = given_by(outcome.calls)
        for cell, before, after in material_changes(self.history.differences(address), outcome.calls):
            listed_in = self._listed.get(str(cell))
            if cell.row in hidden_rows.get(cell.sheet, ()):
                self._working.add(str(cell))
            if listed_in and (listed_in.kind.fails or after in as_given):
                continue
            change = CellChange.of(cell, before, after)
            kind = self._kind(address, before, after, behind)
            if kind.fails or not (listed_in or address.sheet in self.template_sheets):
                finding = self._finding(kind, change, behind)
                behind.insert(0, finding)
                if not outcome.rests_on_ours:
                    finding.detail = RefreshFinding.WAS_STALE()
                yield finding
            elif behind and not listed_in:
                behind[0].cells.append(change)

    def _drop_working_cells(self) -> None:
        """Take a template's hidden cells out of the findings. Only one with no verdict needs them, for its values."""
        for finding in self._on_calls:
            if finding.after.status and finding.kind is not Kind.VALUE:
                finding.cells[:] = [c for c in finding.cells if c.cell == finding.place or c.cell not in self._working]

    def _kind(self, address: Address, before: Scalar, after: Scalar, behind: list[Finding]) -> Kind:
        """Return whether a changed cell is a check that now fails, may be such a check, or is only a value."""
        formula = self.now.formula(address).text
        stops_passing = _stops_passing(formula, before, after)
        reported = any(finding.kind.fails for finding in behind)
        if address.sheet in self.template_sheets:
            # Its figures and sentences change with every utilization; only a check that somebody added counts.
            is_a_check = stops_passing or _chooses_between(formula, before, after)
            all_pass = all(each.before.status == each.after.status == "OK" for each in behind if each.after.status)
            if reported or not (behind and all_pass and is_a_check):
                return Kind.VALUE
        if stops_passing and not reported:
            return Kind.NEWLY_FAILING
        if _may_be_a_verdict(formula, before, after):
            return Kind.ATTENTION
        return Kind.VALUE

    def _of_highlights(self) -> Iterator[Finding]:
        """Yield a finding for each cell whose highlight changed: a check may be no more than a cell that turns red."""
        if not any(outcome.changed and self.history.is_saved(at) for at, outcome in self.now.outcomes.items()):
            return
        as_saved = Calculation(self.history.saved, self.history.past.assumed)
        for title in sorted(self.now.book.tabs.keys() - self.template_sheets):
            for cell, areas in changed_highlights(title, as_saved, self.now):
                behind = self._gathered([], areas)
                if not any(finding.kind.fails for finding in behind):
                    finding = self._finding(Kind.ATTENTION, CellChange(str(cell), None, None), behind)
                    yield replace(finding, cells=[], detail=RefreshFinding.HIGHLIGHT_CHANGED())

    def _gathered(self, own: list[Finding], areas: Iterable[Area]) -> list[Finding]:
        """Return the gravest of a formula's own findings and of those behind the areas that it reads."""
        found = list(own)
        for area in areas:
            if area not in self._behind_areas:
                each = (f for address in self.now.formulas_in(area) for f in self._behind.get(address, ()))
                self._behind_areas[area] = _gravest(each)
            found += self._behind_areas[area]
        return _gravest(found)

    def _finding(self, kind: Kind, change: CellChange, behind: list[Finding]) -> Finding:
        products = ", ".join(dict.fromkeys(name for each in behind for name in each.product.split(", ") if name))
        causes = list(dict.fromkeys(cause for each in behind for cause in each.causes))
        return Finding(kind, change.cell, product=products, detail=_DETAILS[kind], causes=causes, cells=[change])


def _stops_passing(formula: str, before: Scalar, after: Scalar) -> bool:
    """Whether a ratio has risen past 1, or a word for a pass has given way to another."""
    if isinstance(before, float) and isinstance(after, float):
        is_ratio = bool(_DIVIDES_BY_A_CELL.search(_QUOTED.sub("", formula)))
        return is_ratio and 0 < before <= PASS_LIMIT < after
    return reads_as_passing(before) and not reads_as_passing(after)


def _may_be_a_verdict(formula: str, before: Scalar, after: Scalar) -> bool:
    """Whether the change is of a text, of a count, or of a number across one of the thresholds."""
    if not (isinstance(before, float) and isinstance(after, float)):
        return True
    if any((before > at) != (after > at) or (before < at) != (after < at) for at in _THRESHOLDS):
        return True
    return before.is_integer() and after.is_integer() and bool(_COUNTS.search(_QUOTED.sub("", formula)))


def _chooses_between(formula: str, before: Scalar, after: Scalar) -> bool:
    """Whether both values are TRUE or FALSE, or texts that the formula spells out."""
    return all(isinstance(each, bool) or (each and f'"{each}"' in formula) for each in (before, after))


def _distinct(findings: Iterable[Finding]) -> list[Finding]:
    return list({id(finding): finding for finding in findings}.values())


def _gravest(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(_distinct(findings), key=lambda finding: not finding.kind.fails)[:_MOST_BEHIND]
