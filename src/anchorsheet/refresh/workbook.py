"""Checks one file, and writes nothing beside it. Whatever goes wrong is reported, so that the others go on."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.mapping.rules import NO_MAPPING
from anchorsheet.inputs.mapping.rules import Mapping as Rules
from anchorsheet.inputs.tables.decimal_mark import read_csv_sheet
from anchorsheet.messages.commands import Fault
from anchorsheet.messages.message import Message, verbatim
from anchorsheet.messages.refresh import RefreshedFile
from anchorsheet.notation.cells import Grid
from anchorsheet.refresh import check_verdicts
from anchorsheet.refresh.backups import stage
from anchorsheet.refresh.catalog_candidates import Candidates, Editions
from anchorsheet.refresh.findings import FileReport, KnownResult
from anchorsheet.refresh.formulas import compare_formulas
from anchorsheet.refresh.history import History
from anchorsheet.refresh.issued import refresh_submittal
from anchorsheet.refresh.new_workbook import is_outdated, rewritten, with_catalog_sheets
from anchorsheet.refresh.saved_verdicts import recorded_results
from anchorsheet.refresh.walk import TEXT_FILES
from anchorsheet.reports.recognisers import is_results_csv
from anchorsheet.results.reuse import reusing_checks
from anchorsheet.udfs.registry import FUNCTIONS
from anchorsheet.xlsx.book import Book, open_book
from anchorsheet.xlsx.package import open_elsewhere
from anchorsheet.xlsx.recalculation import Recalculation
from anchorsheet.xlsx.stamp import FIRST_RELEASE, Stamp, read_stamp

_OUR_CALL = re.compile(rf"(?:{'|'.join(FUNCTIONS)})\(".encode())


@dataclass(frozen=True)
class RefreshOptions:
    """What a refresh was asked for: `catalog` is the one to check against, and `earlier` the one that was used."""

    catalog: Path | None = None
    earlier: Path | None = None
    # The folder in which refreshed workbooks wait to be put in place; None to make none.
    staging: Path | None = None
    ignore: tuple[str, ...] = ()
    # Files that the user named, which are never passed over in silence.
    named: frozenset[Path] = frozenset()
    mapping: Rules = NO_MAPPING


@cache
def editions_for(catalog: Path | None, earlier: Path | None) -> Editions:
    """Return the editions, which are loaded once in each process."""
    return Editions(catalog, earlier)


def refresh_workbook(path: Path, options: RefreshOptions) -> FileReport:
    """Check one file against the current catalog, and return its report."""
    report = FileReport(str(path))
    with problems_noted(report), reusing_checks():
        _refresh(path, options, report)
    return report


@contextmanager
def problems_noted(report: FileReport) -> Iterator[None]:
    """Record any error in the block as the file's problem, and do not raise it."""
    path = Path(report.path)
    try:
        yield
    except Refusal as refusal:
        report.problem = _without_file_name(refusal.message, path)
    except OSError as error:
        report.problem = verbatim(f"{error.filename or path.name}: {error.strerror or error}".removeprefix(f"{path}: "))
    except MemoryError:
        report.problem = Fault.OUT_OF_MEMORY()
    except Exception as error:  # one odd file must not cost the report on hundreds
        report.problem = RefreshedFile.FAULT(fault=repr(error))


def _without_file_name(message: Message, path: Path) -> Message:
    """Return a message without the file's name at its start, since the report names the file already."""
    if not message.startswith(path.name):
        return message
    return verbatim(message.removeprefix(path.name).lstrip(",: "))


def _refresh(path: Path, options: RefreshOptions, report: FileReport) -> None:
    """Fill in the report on a text file or a workbook."""
    editions = editions_for(options.catalog, options.earlier)
    if path.suffix.lower() not in TEXT_FILES:
        _refresh_book(path, options, editions, report)
        return
    with path.open("rb") as stream:
        report.kind = "results" if is_results_csv(stream.readline() or b"\n") else ""
    _refresh_plain(path, options, editions.of(book=None, stamp=None), _text_cells(path), report)


def _refresh_book(path: Path, options: RefreshOptions, editions: Editions, report: FileReport) -> None:
    """Fill in the report on a workbook, in the way that suits the kind in its stamp."""
    book = open_book(path)
    stamp = read_stamp(book)
    kind = stamp.kind if stamp else ""
    if kind == "product" and path not in options.named:
        return
    past = editions.of(book, stamp)
    if kind == "submittal":
        refresh_submittal(path, book, past, options.ignore, report)
    elif kind in ("results", "product") or not _refresh_live(path, options, book, stamp, past, report):
        report.kind = kind
        _refresh_plain(path, options, past, {title: book.cells(title).rows for title in book.tabs}, report)
    if stamp and stamp.software == FIRST_RELEASE and report.kind in ("submittal", "results"):
        report.remark(RefreshedFile.FROM_FIRST_RELEASE(version=FIRST_RELEASE))
    if report.kind and open_elsewhere(path):
        report.remark(RefreshedFile.OPEN_ELSEWHERE())


def _text_cells(path: Path) -> dict[str, Grid]:
    try:
        return {path.stem: read_csv_sheet(path).rows}
    except Refusal:
        return {}


def _refresh_plain(
    path: Path, options: RefreshOptions, past: Candidates, sheets: Mapping[str, Grid], report: FileReport
) -> None:
    """Check a schedule that calls none of our functions, or the results of `check`. Neither is rewritten."""
    expected = bool(report.kind) or path in options.named
    try:
        rows = check_verdicts.read_rows(path, past.current, options.ignore, options.mapping)
    except Refusal:
        if expected or check_verdicts.has_a_design([], sheets.values()):
            raise
        return
    if not expected and not check_verdicts.has_a_design(rows, sheets.values()):
        return
    saved = {title: recorded_results(cells) for title, cells in sheets.items()} if report.kind else {}
    connections = []
    for row in rows:
        place = check_verdicts.place_of(row, in_workbook=path.suffix.lower() not in TEXT_FILES)
        recorded = saved.get(row.sheet, {}).get(row.outcome.row, KnownResult())
        connections.append(check_verdicts.compared(place, recorded, row.outcome, past))
    report.add(connections)
    if report.kind and any(connection.finding for connection in connections):
        report.remark(RefreshedFile.RESULTS_KEPT())
    report.kind = report.kind or "plain"


def _refresh_live(
    path: Path, options: RefreshOptions, saved: Book, stamp: Stamp | None, past: Candidates, report: FileReport
) -> bool:
    """Recalculate and compare a workbook. Returns False, having reported nothing, if it calls none of our functions."""
    if not stamp and not _names_our_functions(saved):
        return False
    catalog = past.current
    book, replaced = with_catalog_sheets(saved, stamp, catalog)
    now = Recalculation(book, catalog, replaced)
    for title in filter(book.has_formulas, book.tabs):
        now.run(title)
    if not stamp and not now.calls_ours():  # the name stood in a text
        return False
    report.kind = stamp.kind if stamp else "own"
    rows = []
    refusal = None
    try:
        if report.kind != "load-tables":
            rows = check_verdicts.read_rows(path, catalog, options.ignore, options.mapping)
    except Refusal as unread:  # a workbook of one's own need have no schedule
        if stamp and any(outcome.calls for outcome in now.outcomes.values()):
            refusal = unread
    compare_formulas(History(saved, now, past), rows, report)
    if refusal and report.connections:
        report.problem = RefreshedFile.ONLY_FORMULAS_COMPARED(problem=refusal.message)
    report.outdated = is_outdated(now, stamp, catalog)
    if options.staging and report.outdated:
        report.staged = stage(options.staging, saved.package.data, rewritten(now, stamp, catalog))
    return True


def _names_our_functions(book: Book) -> bool:
    """Whether the workbook's XML has the name of one of our functions, which is quicker to tell than a call."""
    parts = (book.part, *(tab.part for tab in book.tabs.values()))
    return any(_OUR_CALL.search(book.package.read(part).upper()) for part in parts)
