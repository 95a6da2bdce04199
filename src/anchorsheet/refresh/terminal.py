"""The report as plain text. Every text from a workbook is printed as it is, never as markup."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.messages.message import some_of
from anchorsheet.messages.wording import counted
from anchorsheet.notation.characters import NOT_IN_A_TERMINAL
from anchorsheet.refresh.findings import FileReport, Found, Kind, in_order

# Failures are always listed in full.
_MOST_LISTED = 30
_MOST_CELLS = 6

_counted = partial(counted, grouped=True)


def report_lines(files: Sequence[FileReport], catalog: Catalog, write: bool) -> Iterator[tuple[str, str]]:
    """Yield each line of the report with its style."""
    for line, style in _lines(files, catalog, write):
        yield NOT_IN_A_TERMINAL.sub(" ", line), style


def _lines(files: Sequence[FileReport], catalog: Catalog, write: bool) -> Iterator[tuple[str, str]]:
    yield from _findings_by_kind(files)
    problems = [f"{file.path}: {file.problem}" for file in files if file.problem]
    notes = [f"{file.path}: {file.note}" for file in files if file.note]
    yield from _section("Failing or invalid before as well", list(_known_failures(files)))
    yield from _section("Files with a problem", problems)
    yield from _section("Notes", notes)
    yield from ((line, "") for line in summary(files, catalog, write))


def _findings_by_kind(files: Sequence[FileReport]) -> Iterator[tuple[str, str]]:
    for kind, group in groupby(in_order(files), lambda found: found.finding.kind):
        each = list(group)
        style = "bold red" if kind.fails else "bold"
        yield f"{kind.value} ({len(each)})", style
        listed = each if kind.fails else each[:_MOST_LISTED]
        yield from (line for found in listed for line in _finding_lines(found))
        if len(listed) < len(each):
            yield f"  and {len(each) - len(listed)} more; -o REPORT.xlsx lists them all", ""
        if kind is Kind.NOT_EVALUATED:
            yield "  Open these workbooks with the add-in and press Ctrl+Alt+F9.", ""
        yield "", ""


def _known_failures(files: Sequence[FileReport]) -> Iterator[str]:
    """Yield a line for each failure that no finding reports."""
    for file in files:
        for failure in file.failures:
            if not failure.new:
                yield "  ".join(filter(None, (f"{file.path}, {failure.place}", failure.id, failure.reason)))


def _section(title: str, texts: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Yield the texts under a title that counts them; nothing if there are none."""
    if texts:
        yield f"{title} ({len(texts)})", "bold"
        yield from ((f"  {text}", "") for text in texts)
        yield "", ""


def _finding_lines(found: Found) -> Iterator[tuple[str, str]]:
    finding = found.finding
    subject = "  ".join(filter(None, (f"{found.file.path}, {finding.place}", finding.id, finding.product)))
    before, after = finding.before_and_after()
    if before or after:
        subject += f"  {before} → {after}"
    yield f"  {subject}", ""
    details = [finding.explanation(), *(cause.line for cause in finding.causes)]
    others = [change.cell for change in finding.cells if change.cell != finding.place]
    if others:
        details.append(f"Other cells that change: {some_of(others, _MOST_CELLS)}")
    yield from ((f"      {detail}", "dim") for detail in details if detail)


def summary(files: Sequence[FileReport], catalog: Catalog, write: bool) -> list[str]:
    """Return the closing lines: how much was checked, what was not, and what was written."""
    checked = [file for file in files if file.kind]
    kinds = Counter(finding.kind for file in files for finding in file.findings)
    lines = [
        f"{_counted(len(checked), 'file')} with {_counted(sum(file.connections for file in checked), 'connection')} "
        f"checked against catalog {catalog.edition} ({catalog.fingerprint}): "
        f"{kinds[Kind.NEWLY_FAILING] + kinds[Kind.WITHDRAWN]} newly failing or withdrawn; "
        f"{sum(file.failing for file in checked)} failing or invalid in all."
    ]
    attention = kinds[Kind.ATTENTION]
    if attention:
        lines.append(f"{_counted(attention, 'cell')} of your own to look at.")
    unevaluated = kinds[Kind.NOT_EVALUATED]
    problems = sum(bool(file.problem) for file in files)
    if unevaluated or problems:
        lines.append(
            f"Incomplete: {_counted(problems, 'file')} with a problem, {_counted(unevaluated, 'cell')} not evaluated."
        )
    others = sum(not (file.kind or file.problem or file.note) for file in files)
    if others:
        lines.append(f"{_counted(others, 'other file')} with no design passed over.")
    return lines + _on_writing(files, write)


def _on_writing(files: Sequence[FileReport], write: bool) -> list[str]:
    """Return the line on the files that were written, or that `--write` would update."""
    written = sum(bool(file.written) for file in files)
    outdated = sum(file.outdated for file in files)
    if write and written:
        return [f"{_counted(written, 'file')} written."]
    if write:
        return ["Nothing was written."]
    if outdated:
        return [f"Nothing was written; --write updates {_counted(outdated, 'file')}."]
    return []
