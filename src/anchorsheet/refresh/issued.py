"""A submittal workbook, which records results as they were issued and is never rewritten."""

from collections.abc import Collection, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from anchorsheet.messages.refresh import RefreshedFile
from anchorsheet.refresh.catalog_candidates import Candidates
from anchorsheet.refresh.check_verdicts import compared
from anchorsheet.refresh.findings import FileReport, KnownResult
from anchorsheet.results.outcome import Outcome
from anchorsheet.xlsx.book import Book

if TYPE_CHECKING:
    from anchorsheet.reports.workbook.record import Issue


def refresh_submittal(path: Path, book: Book, past: Candidates, ignore: Collection[str], report: FileReport) -> None:
    """Add to the report how a submittal's connections come out today, unless later revisions supersede them all."""
    # Imported here: making a submittal needs openpyxl and the drawings, which most refreshes do not.
    from anchorsheet.reports.workbook.record import read_issue
    from anchorsheet.reports.workbook.revision import still_current

    issue = read_issue(book, ignore)
    past.recorded = issue.catalog
    current, later = still_current(path, issue)
    names = ", ".join(each.name for each in later)
    if not current.inputs:
        report.note = RefreshedFile.SUPERSEDED(names=names)
        return
    report.kind = "submittal"
    report.add([compared(place, saved, now, past) for place, saved, now in _with_results(issue, current, past)])
    report.outdated = any(finding.after.status for finding in report.findings)
    if later:
        report.remark(RefreshedFile.PARTLY_SUPERSEDED(names=names))


def _with_results(issue: "Issue", current: "Issue", past: Candidates) -> Iterator[tuple[str, KnownResult, Outcome]]:
    """Yield each connection's place, its result as issued and its outcome today.

    They are matched by id, as a later release may group the rows into other connections. In doubt, it was issued as
    passing.
    """
    issued: dict[str, list[tuple[int, KnownResult]]] = {}
    for number, result in enumerate(issue.results, 1):
        issued.setdefault(result.id, []).append((number, KnownResult(result.verdict, result.utilization)))
    found: dict[str, list[Outcome]] = {}
    for outcome in current.connections(past.current):
        found.setdefault(outcome.id, []).append(outcome)
    for label, outcomes in found.items():
        results = issued.get(label, [(0, KnownResult())])
        if len(results) != len(outcomes):
            results = [min(results, key=lambda each: each[1].status != "OK")] * len(outcomes)
        for (number, state), outcome in zip(results, outcomes, strict=True):
            yield f"connection {number or label}", state, outcome
