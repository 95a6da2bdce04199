"""One connection before and after: what kind of finding it is, and why."""

import math
from collections.abc import Collection, Iterable
from typing import NamedTuple

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.catalogs.product import Product
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.kinds import Family
from anchorsheet.messages.message import Message
from anchorsheet.messages.refresh import RefreshFinding
from anchorsheet.refresh.catalog_candidates import Candidates
from anchorsheet.refresh.causes import Stem, responsible, stem_of
from anchorsheet.refresh.corrections import EASES, LIFTS, corrections_of
from anchorsheet.refresh.findings import Cause, CorrectedRule, Finding, Kind, KnownResult, product_name
from anchorsheet.refresh.traits import Traits
from anchorsheet.results.outcome import Outcome, check_entries


class Earlier(NamedTuple):
    """A connection as it comes out under the catalog that it was made with."""

    catalog: Catalog
    outcome: Outcome


def state_of(outcome: Outcome) -> KnownResult:
    """Return an outcome's verdict, with its utilization unless it is invalid."""
    return KnownResult(outcome.verdict, outcome.utilization if outcome.analysis else None)


def agree(saved: KnownResult, computed: KnownResult) -> bool:
    """Whether all that is known of the saved result is so in the computed one."""
    if saved.utilization is not None and computed.utilization is not None:
        return math.isclose(saved.utilization, computed.utilization, rel_tol=1e-9, abs_tol=1e-12)
    return saved.status == computed.status


def under(catalog: Catalog, now: Outcome, family: Family | None = None) -> Outcome:
    """Check the same entries again under another catalog."""
    return check_entries(now.entries, catalog, family, now.decimal)


def compare_with_record(place: str, saved: KnownResult, now: Outcome, past: Candidates) -> Finding | None:
    """Return the finding, if any, for a connection that no formula works out.

    With no saved result, every failure is a finding.
    """
    if agree(saved, state_of(now)):
        return None
    if Traits(now, past.current).is_misread:  # no catalog can mend that
        return compare(place, saved, now, None, past, has_saved_result=bool(saved.status))
    if saved.status is None:
        assumed = Earlier(past.assumed, under(past.assumed, now)) if past.assumed else None
        passed = assumed if assumed and assumed.outcome.verdict == "OK" else None
        return compare(place, saved, now, passed, past, has_saved_result=False)
    replays = (Earlier(catalog, under(catalog, now)) for catalog in past)
    proven = next((each for each in replays if agree(saved, state_of(each.outcome))), None)
    return compare(place, saved, now, proven, past)


def compare(
    place: str,
    saved: KnownResult,
    now: Outcome,
    earlier: Earlier | None,
    past: Candidates,
    family: Family | None = None,
    has_saved_result: bool = True,
) -> Finding | None:
    """Return the finding for a connection; None if its verdict and utilization stand.

    `earlier` is None unless it accounts for what is saved.
    """
    before = state_of(earlier.outcome) if earlier else saved
    after = state_of(now)
    if agree(before, after) or (before.status is None and after.status == "OK"):
        return None
    rules = []
    if has_saved_result and not earlier:
        rules = corrected_rules(now, past, family, relief(before, after))
    catalog = None
    if earlier:
        catalog = earlier.catalog
    elif rules or past.is_named:
        catalog = past.assumed
    product = product_name(now)
    kind = _kind_of_change(before, after, product, catalog, past.current)
    finding = Finding(kind, place, now.id, product, before, after, _why(now), causes=rules)
    if catalog:
        finding.causes += _catalog_causes(now, catalog, past.current, family)
    if before.status:
        explain_no_causes(finding, earlier_known=catalog is not None)
    return finding


def _kind_of_change(
    before: KnownResult, after: KnownResult, product: str, earlier: Catalog | None, current: Catalog
) -> Kind:
    """Return the heading under which a changed result is reported."""
    if before.status is None:
        return Kind.FAILING
    if after.status == "INVALID" and is_withdrawn([product], earlier, current):
        return Kind.WITHDRAWN
    if before.status == "OK" and after.status != "OK":
        return Kind.NEWLY_FAILING
    return Kind.UTILIZATION


def relief(before: KnownResult, after: KnownResult) -> tuple[str] | None:
    """Return the mark of the rules that can make this change for the better; None for a change for the worse."""
    if before.status == "INVALID" and after.status != "INVALID":
        return (LIFTS,)
    if after.utilization is not None and before.utilization is not None:
        if after.utilization < before.utilization:
            return (EASES,)
        return None
    if (before.status, after.status) == ("FAIL", "OK"):
        return (EASES,)
    return None


def _why(now: Outcome) -> Message:
    if now.verdict == "OK":
        return RefreshFinding.GOVERNS(check=now.governing_title)
    if now.reason.endswith("."):
        return now.reason
    return RefreshFinding.SENTENCE(text=now.reason)


def corrected_rules(
    now: Outcome, past: Candidates, family: Family | None, modes: Collection[str] | None = None
) -> list[Cause]:
    """Return the rules, corrected since the workbook was saved, that bear on a connection."""
    found = corrections_of(Traits(now, past.current, family), past.software, modes)
    return [CorrectedRule("anchorsheet", each.rule, past.software or "", each.version) for each in found]


def _catalog_causes(now: Outcome, earlier: Catalog, current: Catalog, family: Family | None) -> list[Cause]:
    """Return the changed catalog values that change this connection's result."""
    then = under(earlier, now, family)
    if agree(state_of(then), state_of(under(current, now, family))):
        return []
    stem = stem_for(now, then) or stem_named(product_name(now), current, earlier)
    return responsible(earlier, current, stem, lambda trial: state_of(under(trial, now, family)))


def is_withdrawn(names: Iterable[object], earlier: Catalog | None, current: Catalog) -> bool:
    """Whether one of these names is a product that the catalog no longer offers, or no longer for some code."""
    for name in names:
        offered = {(each.name, each.family) for each in _products(name, current) if not each.text("unavailable")}
        was_offered = (each for each in _products(name, earlier or current.built_in) if not each.text("unavailable"))
        if any((each.name, each.family) not in offered for each in was_offered):
            return True
        if not offered and _products(name, current):
            return True
    return False


def explain_no_causes(finding: Finding, earlier_known: bool) -> None:
    """Add to a finding that has no causes why none is given."""
    if not finding.causes:
        finding.explain(RefreshFinding.SAME_CATALOG_VALUES() if earlier_known else RefreshFinding.NO_EARLIER_CATALOG())


def stem_for(*outcomes: Outcome) -> Stem:
    """Return the stem of the first product that these outcomes use; an empty text if none uses one."""
    products = (outcome.analysis.connection.product for outcome in outcomes if outcome.analysis)
    return next((stem_of(product) for product in products if product), "")


def stem_named(name: object, *catalogs: Catalog) -> Stem:
    """Return the stem of the product that a name finds in any of these catalogs; an empty text if it finds none."""
    return next((stem_of(product) for catalog in catalogs for product in _products(name, catalog)), "")


def _products(name: object, catalog: Catalog) -> list[Product]:
    try:
        return list(catalog.names.look_up(str(name)).products)
    except Refusal:
        return []
