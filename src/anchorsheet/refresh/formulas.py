"""Checks a workbook whose formulas call our functions: by its formulas, and as `check` reads it."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence

from anchorsheet.formula.interpreter import Call
from anchorsheet.messages.refresh import RefreshedFile, RefreshFinding
from anchorsheet.refresh import check_verdicts
from anchorsheet.refresh.check_verdicts import CheckedRow
from anchorsheet.refresh.connection_change import agree, state_of, under
from anchorsheet.refresh.downstream import Downstream
from anchorsheet.refresh.findings import ComparedConnection, FileReport, Finding, Kind, KnownResult, one_of_each_kind
from anchorsheet.refresh.history import History
from anchorsheet.refresh.live_comparison import LiveComparison
from anchorsheet.refresh.subjects import Subject, name_by_row, subjects_of
from anchorsheet.refresh.traits import Traits
from anchorsheet.xlsx.calculation import Address
from anchorsheet.xlsx.catalog_sheets import TITLES

_TEMPLATE_SHEETS = frozenset({"Calculator", "Connector", "Equipment", "Load tables", "Schedule", *TITLES})
_FORMS = ("calculator", "connector", "equipment")


def compare_formulas(history: History, rows: Sequence[CheckedRow], report: FileReport) -> None:
    """Add to the report what changed in a workbook. `rows` are its connections as `check` reads them."""
    now = history.now
    ours = report.kind != "own"
    subjects = subjects_of(now.outcomes, history.past.current, forms=report.kind in _FORMS)
    name_by_row(subjects, now)
    comparison = LiveComparison(history, subjects, ours)
    findings = {subject: comparison.finding(subject) for subject in subjects}
    behind = _by_formula(findings)
    others = list(_beyond_the_formulas(rows, findings, comparison))
    connections = []
    for subject, finding in findings.items():
        if subject.outcome:
            connections.append(ComparedConnection(subject.mentions[0].place, subject.outcome, finding))
        elif finding:
            report.findings.append(finding)
    report.add(connections + others)
    template_sheets = _TEMPLATE_SHEETS if ours else frozenset()
    report.findings += Downstream(history, behind, template_sheets).findings()
    for address, outcome in now.outcomes.items():
        if outcome.problem:
            detail = RefreshFinding.LEFT_AS_IT_IS(problem=outcome.problem)
            report.findings.append(Finding(Kind.NOT_EVALUATED, str(address), detail=detail))
    if report.kind == "load-tables":
        report.findings = one_of_each_kind(report.findings)
        report.failures = []
        report.connections = report.failing = 0
    if not ours and not history.past.assumed and not all(map(history.is_saved, now.outcomes)):
        report.remark(RefreshedFile.NO_SAVED_VALUES())


def _by_formula(findings: dict[Subject, Finding | None]) -> dict[Address, list[Finding]]:
    """Return the findings on each formula's calls."""
    behind: dict[Address, list[Finding]] = {}
    for subject, finding in findings.items():
        if finding:
            for mention in subject.mentions:
                behind.setdefault(mention.address, []).append(finding)
    return behind


def _beyond_the_formulas(
    rows: Sequence[CheckedRow], findings: dict[Subject, Finding | None], comparison: LiveComparison
) -> Iterator[ComparedConnection]:
    """Yield the connections for which `check` gives a result that no formula does.

    In a template, such a connection replaces those of its row, which are taken out of `findings`.
    """
    by_row = _by_row(findings)
    utilizations = sorted(s.outcome.utilization for s in findings if s.outcome and s.outcome.analysis)
    schedules = {m.address.sheet for subject in findings for m in subject.mentions if _takes_rows(m.call)}
    for row in rows:
        beside = [subject for number in row.numbers for subject in by_row.get((row.sheet, number), ())]
        if _some_formula_agrees(row, beside):
            continue
        if comparison.ours:
            yield _in_a_template(row, beside, findings, comparison)
        else:
            yield from _in_an_own_workbook(row, bool(beside), row.sheet in schedules, utilizations, comparison)


def _by_row(subjects: Iterable[Subject]) -> dict[tuple[str, int], list[Subject]]:
    """Return the connections whose results each sheet and row shows. Row 0, a form's, has all of its sheet's."""
    by_row: dict[tuple[str, int], list[Subject]] = {}
    for subject in subjects:
        if subject.outcome:
            for sheet, number in {mention.row_served for mention in subject.mentions}:
                by_row.setdefault((sheet, number), []).append(subject)
                by_row.setdefault((sheet, 0), []).append(subject)
    return by_row


def _some_formula_agrees(row: CheckedRow, beside: list[Subject]) -> bool:
    """Whether a formula beside a row gives the result that `check` does."""
    state = state_of(row.outcome)
    return any(subject.outcome and agree(state, state_of(subject.outcome)) for subject in beside)


def _in_a_template(
    row: CheckedRow, beside: list[Subject], findings: dict[Subject, Finding | None], comparison: LiveComparison
) -> ComparedConnection:
    """Return a row's connection as `check` has it, and drop the findings of the formulas beside it."""
    connection = _judged(row, [comparison.saved_state(subject) for subject in beside], comparison)
    for subject in beside:
        findings.pop(subject, None)
    return connection


def _in_an_own_workbook(
    row: CheckedRow, has_formulas: bool, is_a_schedule: bool, utilizations: list[float], comparison: LiveComparison
) -> Iterator[ComparedConnection]:
    """Yield a row's connection, unless the formulas account for it in another way.

    `is_a_schedule` says that some formula takes the rows of its sheet, and `utilizations` are all that formulas give.
    """
    now = row.outcome
    past = comparison.past
    if now.analysis:
        if not _is_among(now.utilization, utilizations):
            yield _judged(row, [], comparison)
        return
    # It is invalid, but the formulas may well supply what the table lacks.
    then = under(past.assumed or past.current, now)
    is_own_table = not is_a_schedule and Traits(now, past.current).is_misread
    if is_own_table and has_formulas:  # they pick their inputs from it
        return
    if is_own_table or then.analysis is None:
        yield ComparedConnection(check_verdicts.place_of(row), now, finding=None)
    else:
        yield _judged(row, [], comparison)


def _takes_rows(call: Call) -> bool:
    """Whether it is given a schedule's rows, and not only single cells or two columns of names and values."""
    return any(isinstance(grid, list) and len(grid[0]) > 2 for grid in call.arguments)


def _judged(row: CheckedRow, shown: list[KnownResult], comparison: LiveComparison) -> ComparedConnection:
    """Compare a row, as `check` reads it, with the results that its formulas had `shown`.

    Where the sheet showed OK for what `check` failed even then, that is no failure that anybody knew of.
    """
    place = check_verdicts.place_of(row)
    past = comparison.past
    connection = check_verdicts.compared(place, KnownResult(), row.outcome, past)
    if shown and connection.finding and connection.finding.kind is Kind.FAILING and all(s.status for s in shown):
        worst = max(shown, key=lambda state: (state.status != "OK", state.utilization or 0))
        connection = check_verdicts.compared(place, worst, row.outcome, past)
    if connection.finding and connection.finding.kind.fails and comparison.ours:
        if "reactions" in row.outcome.entries:
            connection.finding.explain(RefreshFinding.SHEET_LACKS_REACTIONS())
        else:
            connection.finding.explain(RefreshFinding.SHEET_DISAGREES())
    return connection


def _is_among(wanted: float, utilizations: list[float]) -> bool:
    """Whether a sorted list has this utilization, to the last few digits."""
    at = bisect_left(utilizations, wanted * (1 - 1e-12))
    return at < len(utilizations) and utilizations[at] <= wanted * (1 + 1e-12)
