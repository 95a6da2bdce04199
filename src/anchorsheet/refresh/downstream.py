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
from anchorsheet.xlsx.calculation import Address, Calculation
from anchorsheet.xlsx.highlights import changed_highlights

# These only choose between two headings of the report; either way the exit status is 1.
_DIVIDES_BY_A_CELL = re.compile(r"/\s*[^\d\s.]")
# Where a margin, a ratio and a percentage turn.
_THRESHOLDS = (0.0, 1.0, 100.0)
# A whole number from one of these counts failures or anchors needed.
_COUNTS = re.compile(r"[<>]|COUNTIF|ROUNDUP|CEILING", re.I)
_MOST_BEHIND = 20
_DETAILS = {
    Kind.NEWLY_FAILING: RefreshFinding.OWN_CHECK(),
    Kind.ATTENTION: RefreshFinding.MAY_BE_OWN_CHECK(),
    Kind.VALUE: RefreshFinding.FOLLOWS(),
}


class Downstream:
    def __init__(self, history: History, found: Mapping[Address, list[Finding]], template_sheets: Set[str]) -> None:
        """`found` holds the findings on each formula's calls. A template's own cells only repeat those."""
        self.history, self.now, self.template_sheets = history, history.now, template_sheets
        # The findings behind each formula and area, directly or through the cells that it reads.
        self._behind: dict[Address, list[Finding]] = dict(found)
        self._behind_areas: dict[Area, list[Finding]] = {}
        every = _distinct(finding for each in found.values() for finding in each)
        self._every, self._working = every, set[str]()
        self._listed = {change.cell: finding for finding in every for change in finding.cells}

    def findings(self) -> Iterator[Finding]:
        book = self.now.book
        # The catalog's sheets are long, and have no formulas.
        calculated = filter(book.has_formulas, book.tabs.keys() & self.template_sheets)
        hidden = {title: set(book.cells(title).hidden_rows) for title in calculated}
        for address, outcome in self.now.outcomes.items():  # in the order worked out
            if not outcome.changed:
                continue
            behind = self._behind[address] = self._gathered(self._behind.get(address, []), outcome.areas_read)
            as_given = given_by(outcome.calls)
            for cell, before, after in material_changes(self.history.differences(address), outcome.calls):
                listed_in = self._listed.get(str(cell))
                if cell.row in hidden.get(cell.sheet, ()):
                    self._working.add(str(cell))
                if listed_in and (listed_in.kind.fails or after in as_given):
                    continue
                change, kind = CellChange.of(cell, before, after), self._kind(address, before, after, behind)
                if kind.fails or not (listed_in or address.sheet in self.template_sheets):
                    behind.insert(0, finding := self._finding(kind, change, behind))
                    if not outcome.rests_on_ours:
                        finding.detail = RefreshFinding.WAS_STALE()
                    yield finding
                elif behind and not listed_in:
                    behind[0].cells.append(change)
        # A template's working cells are out of sight. Only a finding with no verdict needs them, for its values.
        for finding in (each for each in self._every if each.after.status and each.kind is not Kind.VALUE):
            finding.cells[:] = [c for c in finding.cells if c.cell == finding.place or c.cell not in self._working]
        yield from self._of_highlights()

    def _kind(self, address: Address, before: Scalar, after: Scalar, behind: list[Finding]) -> Kind:
        formula = self.now.formula(address).text
        if isinstance(before, float) and isinstance(after, float):
            bare = re.sub('"[^"]*"', "", formula)
            is_ratio = _DIVIDES_BY_A_CELL.search(bare)
            stops_passing = bool(is_ratio) and 0 < before <= PASS_LIMIT < after
            turns = any((before > at) != (after > at) or (before < at) != (after < at) for at in _THRESHOLDS)
            turns |= before.is_integer() and after.is_integer() and bool(_COUNTS.search(bare))
        else:
            stops_passing, turns = reads_as_passing(before) and not reads_as_passing(after), True
        reported = any(finding.kind.fails for finding in behind)
        if address.sheet in self.template_sheets:
            # Its figures and sentences change with every utilization; only a check that somebody added counts.
            chosen = all(isinstance(each, bool) or (each and f'"{each}"' in formula) for each in (before, after))
            all_pass = all(each.before.status == each.after.status == "OK" for each in behind if each.after.status)
            if reported or not behind or not all_pass or not (stops_passing or chosen):
                return Kind.VALUE
        if stops_passing and not reported:
            return Kind.NEWLY_FAILING
        return Kind.ATTENTION if turns else Kind.VALUE

    def _of_highlights(self) -> Iterator[Finding]:
        """A check may be no more than a cell that turns red."""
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


def _distinct(findings: Iterable[Finding]) -> list[Finding]:
    return list({id(finding): finding for finding in findings}.values())


def _gravest(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(_distinct(findings), key=lambda finding: not finding.kind.fails)[:_MOST_BEHIND]
