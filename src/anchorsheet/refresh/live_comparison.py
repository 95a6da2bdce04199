"""Before and after of the connections and look-ups in a workbook whose formulas call our functions."""

from collections import Counter
from collections.abc import Sequence

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.kinds import Verdict
from anchorsheet.engine.result import PASS_LIMIT
from anchorsheet.messages.refresh import RefreshFinding
from anchorsheet.refresh import connection_change
from anchorsheet.refresh.causes import responsible
from anchorsheet.refresh.corrections import ANY_WAY
from anchorsheet.refresh.findings import CellChange, Finding, Kind, KnownResult, product_name
from anchorsheet.refresh.history import History, material_changes
from anchorsheet.refresh.saved_verdicts import verdict_in
from anchorsheet.refresh.subjects import OF_A_TABLE, Mention, Subject, entries_of
from anchorsheet.refresh.traits import Traits
from anchorsheet.results.outcome import Outcome, check_entries
from anchorsheet.udfs import registry
from anchorsheet.xlsx.recalculation import same

_GIVE_A_UTILIZATION = ("_UTIL", *OF_A_TABLE)


class LiveComparison:
    def __init__(self, history: History, subjects: Sequence[Subject], ours: bool) -> None:
        """In a workbook of `ours`, look-ups follow from the connections and need no findings of their own."""
        self.history, self.now, self.past, self.ours = history, history.now, history.past, ours
        whole = ({m.address for m in each.mentions if m.row is None} for each in subjects if each.outcome)
        # What these formulas have saved may be the result of any of several connections.
        self._shared = {address for address, count in Counter(a for each in whole for a in each).items() if count > 1}

    def finding(self, subject: Subject) -> Finding | None:
        mentions = [mention for mention in subject.mentions if self._is_stirred(mention)]
        pairs = [(mention, self.history.pairs(mention.address, mention.row)) for mention in mentions]
        changed = [
            (mention, changes)
            for mention, each in pairs
            if (changes := material_changes(each, [mention.call])) and self._call_changed(mention)
        ]
        lacks_values = any(
            not self.history.is_saved(m.address) or self.now.outcomes[m.address].problem for m in mentions
        )
        if not changed and not lacks_values:
            return self._failure_that_no_cell_shows(subject)
        telling = [mention for mention, _ in changed] or mentions
        earlier = None if self.now.outcomes[telling[0].address].problem else self.history.catalog_behind(telling)
        finding = self._of_connection(subject, subject.outcome, telling[0], earlier) if subject.outcome else None
        if finding is None and changed and not (self.ours and subject.outcome is None):
            finding = self._of_value(subject, telling[0], earlier)
        if finding:
            finding.cells = list(dict.fromkeys(CellChange.of(*change) for _, each in changed for change in each))
        return finding

    def saved_state(self, subject: Subject) -> KnownResult:
        """From the cells that show a status or a utilization just as our functions give them."""
        status: Verdict | None = None
        utilization = None
        now = subject.outcome
        for mention in subject.mentions:
            if now is None or mention.address in self._shared or not self.history.is_saved(mention.address):
                continue
            for _, before, after in self.history.pairs(mention.address, mention.row):
                if verdict_in(before) and verdict_in(after) == now.verdict:
                    status = verdict_in(before)
                elif isinstance(before, float) and mention.call.name.endswith(_GIVE_A_UTILIZATION):
                    if same(after, now.utilization) if now.analysis else not isinstance(after, float):
                        utilization = before
                elif isinstance(before, float) and mention.call.refusal and not same(before, after):
                    status = status or "OK"  # it gave a number, and is now refused
        if utilization is not None:
            status = "OK" if utilization <= PASS_LIMIT else "FAIL"
        return KnownResult(status, utilization)

    def _is_stirred(self, mention: Mention) -> bool:
        outcome = self.now.outcomes[mention.address]
        return bool(outcome.changed or outcome.problem)

    def _call_changed(self, mention: Mention) -> bool:
        """Of several calls in one formula, some may give what they gave."""
        if len(self.now.outcomes[mention.address].calls) == 1:
            return True
        catalog = self.history.catalog_behind([mention])
        earlier = self.history.call_behind(mention, catalog) if catalog else None
        return earlier is None or earlier.result != mention.call.result

    def _failure_that_no_cell_shows(self, subject: Subject) -> Finding | None:
        """As where only the highest utilization of several is shown, or a strength that has not changed."""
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
        saved, earlier = self.saved_state(subject), None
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
        call, outcome, current = mention.call, subject.outcome, self.past.current
        about = call.refusal.message if call.refusal else call.name
        finding = Finding(Kind.VALUE, mention.place, detail=RefreshFinding.SENTENCE(text=about))
        if outcome:
            finding.id, finding.product = outcome.id, product_name(outcome)
        names = (finding.product, *call.arguments[:2])
        if call.refusal:
            finding.kind = (
                Kind.WITHDRAWN if connection_change.is_withdrawn(names, earlier, current) else Kind.NEWLY_FAILING
            )
        if earlier is None:
            if call.refusal and call.name in OF_A_TABLE:
                outcome = Outcome("", {}, problem=call.refusal.message)
            if outcome:
                finding.causes = connection_change.corrected_rules(outcome, self.past, subject.family, ANY_WAY)
            connection_change.explain_no_causes(finding, earlier_known=False)
            return finding
        named = (connection_change.stem_named(name, current, earlier) for name in names)
        stem = (connection_change.stem_for(outcome) if outcome else "") or next(filter(None, named), "")
        if stem or outcome:
            finding.causes = responsible(
                earlier, current, stem, lambda trial: registry.call(call.name, call.arguments, trial)
            )
        return finding
