"""Checks a workbook whose formulas call our functions: by its formulas, and as `check` reads it."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence

from anchorsheet.formula.interpreter import Call
from anchorsheet.messages.refresh import RefreshedFile, RefreshFinding
from anchorsheet.refresh import check_verdicts, connection_change
from anchorsheet.refresh.check_verdicts import CheckedRow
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
    """`rows` are the workbook's connections as `check` reads them."""
    now, past, ours = history.now, history.past, report.kind != "own"
    subjects = subjects_of(now.outcomes, past.current, forms=report.kind in _FORMS)
    name_by_row(subjects, now)
    comparison = LiveComparison(history, subjects, ours)
    findings = {subject: comparison.finding(subject) for subject in subjects}
    behind: dict[Address, list[Finding]] = {}
    for subject, finding in findings.items():
        if finding:
            for mention in subject.mentions:
                behind.setdefault(mention.address, []).append(finding)
    others = list(_beyond_the_formulas(rows, findings, comparison))
    report.findings += [finding for subject, finding in findings.items() if finding and not subject.outcome]
    report.add(
        [ComparedConnection(s.mentions[0].place, s.outcome, f) for s, f in findings.items() if s.outcome] + others
    )
    report.findings += Downstream(history, behind, _TEMPLATE_SHEETS if ours else frozenset()).findings()
    for address, outcome in now.outcomes.items():
        if outcome.problem:
            report.findings.append(
                Finding(Kind.NOT_EVALUATED, str(address), detail=RefreshFinding.LEFT_AS_IT_IS(problem=outcome.problem))
            )
    if report.kind == "load-tables":
        report.findings, report.failures = one_of_each_kind(report.findings), []
        report.connections = report.failing = 0
    if not ours and not past.assumed and not all(map(history.is_saved, now.outcomes)):
        report.remark(RefreshedFile.NO_SAVED_VALUES())


def _beyond_the_formulas(
    rows: Sequence[CheckedRow], findings: dict[Subject, Finding | None], comparison: LiveComparison
) -> Iterator[ComparedConnection]:
    """The connections for which `check` gives a result that no formula does. In a template, they replace the row's."""
    by_row: dict[tuple[str, int], list[Subject]] = {}
    for subject in findings:
        for sheet, number in {m.row_served for m in subject.mentions if subject.outcome}:
            by_row.setdefault((sheet, number), []).append(subject)
            by_row.setdefault((sheet, 0), []).append(subject)
    utilizations = sorted(s.outcome.utilization for s in findings if s.outcome and s.outcome.analysis)
    schedules = {m.address.sheet for subject in findings for m in subject.mentions if _takes_rows(m.call)}
    for row in rows:
        now, state = row.outcome, connection_change.state_of(row.outcome)
        beside = [subject for number in row.numbers for subject in by_row.get((row.sheet, number), ())]
        if any(
            subject.outcome and connection_change.agree(state, connection_change.state_of(subject.outcome))
            for subject in beside
        ):
            continue
        if not comparison.ours and now.analysis and _holds(utilizations, now.utilization):
            continue
        if not comparison.ours and not now.analysis:  # the formulas may well supply what the table lacks
            then = connection_change.under(comparison.past.assumed or comparison.past.current, now)
            is_no_schedule = row.sheet not in schedules and Traits(now, comparison.past.current).is_misread
            if is_no_schedule and beside:  # a table of one's own, whose formulas pick their inputs from it
                continue
            if is_no_schedule or then.analysis is None:
                yield ComparedConnection(check_verdicts.place_of(row), now, None)
                continue
        shown = [comparison.saved_state(subject) for subject in beside] if comparison.ours else []
        connection = _judged(row, shown, comparison)
        if comparison.ours:
            for subject in beside:
                findings.pop(subject, None)
        yield connection


def _takes_rows(call: Call) -> bool:
    """Whether it is given a schedule's rows, and not only single cells or two columns of names and values."""
    return any(isinstance(grid, list) and len(grid[0]) > 2 for grid in call.arguments)


def _judged(row: CheckedRow, shown: list[KnownResult], comparison: LiveComparison) -> ComparedConnection:
    """Where the sheet showed OK for what `check` failed even then, that is no failure that anybody knew of."""
    place, past = check_verdicts.place_of(row), comparison.past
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


def _holds(utilizations: list[float], wanted: float) -> bool:
    at = bisect_left(utilizations, wanted * (1 - 1e-12))
    return at < len(utilizations) and utilizations[at] <= wanted * (1 + 1e-12)
