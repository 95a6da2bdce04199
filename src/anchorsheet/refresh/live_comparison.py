"""Before and after of the connections and look-ups in a workbook whose formulas call our functions."""

from collections import Counter
from collections.abc import Iterator, Sequence

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.kinds import Verdict
from anchorsheet.engine.result import PASS_LIMIT
from anchorsheet.formula.interpreter import Call
from anchorsheet.formula.values import Scalar
from anchorsheet.messages.refresh import RefreshFinding
from anchorsheet.refresh import connection_change
from anchorsheet.refresh.causes import responsible
from anchorsheet.refresh.corrections import ANY_WAY
from anchorsheet.refresh.findings import CellChange, Finding, Kind, KnownResult, product_name
from anchorsheet.refresh.history import Change, History, material_changes
from anchorsheet.refresh.saved_verdicts import verdict_in
from anchorsheet.refresh.subjects import OF_A_TABLE, Mention, Subject, entries_of
from anchorsheet.refresh.traits import Traits
from anchorsheet.results.outcome import Outcome, check_entries
from anchorsheet.udfs import registry
from anchorsheet.xlsx.recalculation import same

_GIVE_A_UTILIZATION = ("_UTIL", *OF_A_TABLE)


class LiveComparison:
    """Compares each connection or look-up of a workbook with what its formulas had saved."""

    def __init__(self, history: History, subjects: Sequence[Subject], ours: bool) -> None:
        """Prepare for one workbook. In one of `ours`, look-ups follow from the connections and need no findings."""
        self.history = history
        self.now = history.now
        self.past = history.past
        self.ours = ours
        whole = ({m.address for m in each.mentions if m.row is None} for each in subjects if each.outcome)
        # What these formulas have saved may be the result of any of several connections.
        self._shared = {address for address, count in Counter(a for each in whole for a in each).items() if count > 1}

    def finding(self, subject: Subject) -> Finding | None:
        """Return what has changed for a connection or a look-up; None if nothing has."""
        mentions = [mention for mention in subject.mentions if self._may_have_changed(mention)]
        changed = self._changes_of(mentions)
        if not changed and not any(map(self._lacks_values, mentions)):
            return self._failure_that_no_cell_shows(subject)
        evidence = [mention for mention, _ in changed] or mentions
        first = evidence[0]
        earlier = None
        if not self.now.outcomes[first.address].problem:
            earlier = self.history.catalog_behind(evidence)
        finding = None
        if subject.outcome:
            finding = self._of_connection(subject, subject.outcome, first, earlier)
        if finding is None and changed and (subject.outcome or not self.ours):
            finding = self._of_value(subject, first, earlier)
        if finding:
            cells = (CellChange.of(*change) for _, changes in changed for change in changes)
            finding.cells = list(dict.fromkeys(cells))
        return finding

    def _changes_of(self, mentions: Sequence[Mention]) -> list[tuple[Mention, list[Change]]]:
        """Return the calls whose results changed, each with its changed cells."""
        found = []
        for mention in mentions:
            changes = material_changes(self.history.pairs(mention.address, mention.row), [mention.call])
            if changes and self._call_changed(mention):
                found.append((mention, changes))
        return found

    def _lacks_values(self, mention: Mention) -> bool:
        """Whether its formula has no saved value, or cannot be worked out now."""
        return not self.history.is_saved(mention.address) or bool(self.now.outcomes[mention.address].problem)

    def saved_state(self, subject: Subject) -> KnownResult:
        """Return the saved result, from the cells that show a status or a utilization just as our functions give it."""
        now = subject.outcome
        if now is None:
            return KnownResult()
        status: Verdict | None = None
        utilization = None
        for call, before, after in self._saved_cells(subject):
            if verdict_in(before) and verdict_in(after) == now.verdict:
                status = verdict_in(before)
            elif isinstance(before, float) and call.name.endswith(_GIVE_A_UTILIZATION):
                if _shows_the_utilization(after, now):
                    utilization = before
            elif isinstance(before, float) and call.refusal and not same(before, after):
                status = status or "OK"  # it gave a number, and is now refused
        if utilization is not None:
            status = "OK" if utilization <= PASS_LIMIT else "FAIL"
        return KnownResult(status, utilization)

    def _saved_cells(self, subject: Subject) -> Iterator[tuple[Call, Scalar, Scalar]]:
        """Yield the call, the saved value and the new value of each cell that concerns this connection alone."""
        for mention in subject.mentions:
            if mention.address not in self._shared and self.history.is_saved(mention.address):
                for _, before, after in self.history.pairs(mention.address, mention.row):
                    yield mention.call, before, after

    def _may_have_changed(self, mention: Mention) -> bool:
        outcome = self.now.outcomes[mention.address]
        return bool(outcome.changed or outcome.problem)

    def _call_changed(self, mention: Mention) -> bool:
        """Whether this call's own result changed. Of several calls in one formula, some may give what they gave."""
        if len(self.now.outcomes[mention.address].calls) == 1:
            return True
        catalog = self.history.catalog_behind([mention])
        earlier = self.history.call_behind(mention, catalog) if catalog else None
        return earlier is None or earlier.result != mention.call.result

    def _failure_that_no_cell_shows(self, subject: Subject) -> Finding | None:
        """Return the finding for a new failure that changed no cell.

        That is so where only the highest utilization of several is shown, or a strength that has not changed.
        """
        now = subject.outcome
        if now is None or now.verdict != "FAIL" or self.saved_state(subject).status:
            return None
        for catalog in self.past:
            then = connection_change.under(catalog, now, subject.family)
            if then.verdict == "OK" and self.history.follow_from(catalog, subject.mentions):
                earlier = connection_change.Earlier(catalog, then)
                return connection_change.compare(
                    subject.mentions[0].place, KnownResult(), now, earlier, self.past, subject.family
                )
        return None

    def _of_connection(self, subject: Subject, now: Outcome, first: Mention, catalog: Catalog | None) -> Finding | None:
        """Return the finding for a connection whose cells changed.

        `catalog` is the one that gave their saved values.
        """
        saved = self.saved_state(subject)
        earlier = None
        if catalog and not Traits(now, self.past.current, subject.family).is_misread:
            call = self.history.call_behind(first, catalog)  # its inputs may themselves have changed
            entries = (entries_of(call) if call else None) or now.entries
            then = check_entries(entries, catalog, subject.family, now.decimal)
            if saved.status:  # a formula around the call may have made a pass look like a failure
                accounts_for_it = connection_change.agree(saved, connection_change.state_of(then)) or (
                    then.verdict == "OK" and saved.status != "OK"
                )
            else:  # an earlier release may have passed what fails today under the same catalog
                accounts_for_it = then.verdict == "OK" or not connection_change.corrected_rules(
                    now, self.past, subject.family
                )
            earlier = connection_change.Earlier(catalog, then) if accounts_for_it else None
        return connection_change.compare(first.place, saved, now, earlier, self.past, subject.family)

    def _of_value(self, subject: Subject, mention: Mention, earlier: Catalog | None) -> Finding:
        """Return the finding for a call whose value changed, where no connection's result accounts for it."""
        call = mention.call
        outcome = subject.outcome
        current = self.past.current
        about = call.refusal.message if call.refusal else call.name
        finding = Finding(Kind.VALUE, mention.place, detail=RefreshFinding.SENTENCE(text=about))
        if outcome:
            finding.id = outcome.id
            finding.product = product_name(outcome)
        names = (finding.product, *call.arguments[:2])
        if call.refusal and connection_change.is_withdrawn(names, earlier, current):
            finding.kind = Kind.WITHDRAWN
        elif call.refusal:
            finding.kind = Kind.NEWLY_FAILING
        if earlier is None:
            if call.refusal and call.name in OF_A_TABLE:
                outcome = Outcome("", {}, problem=call.refusal.message)
            if outcome:
                finding.causes = connection_change.corrected_rules(outcome, self.past, subject.family, ANY_WAY)
            connection_change.explain_no_causes(finding, earlier_known=False)
            return finding
        named = (connection_change.stem_named(name, current, earlier) for name in names)
        stem = connection_change.stem_for(outcome) if outcome else ""
        stem = stem or next(filter(None, named), "")
        if stem or outcome:
            finding.causes = responsible(
                earlier, current, stem, lambda trial: registry.call(call.name, call.arguments, trial)
            )
        return finding


def _shows_the_utilization(value: Scalar, now: Outcome) -> bool:
    """Whether a cell has the connection's utilization, or no number where the connection is invalid."""
    if now.analysis:
        return same(value, now.utilization)
    return not isinstance(value, float)
