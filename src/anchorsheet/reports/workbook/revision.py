"""An issued submittal is never rewritten: under a new catalog it gets a new revision beside it."""

from collections import Counter
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import takewhile
from pathlib import Path

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.files.atomic import write_atomically
from anchorsheet.locales.language import load_language
from anchorsheet.reports.submittal import build_submittal
from anchorsheet.reports.title import next_revision
from anchorsheet.reports.workbook.record import Issue, read_issue
from anchorsheet.reports.workbook.workbook import workbook_bytes
from anchorsheet.xlsx.book import open_book
from anchorsheet.xlsx.stamp import Stamp, read_stamp


def _suffix(revision: str) -> str:
    return " rev " + "".join(letter if letter.isalnum() or letter in ".-" else "_" for letter in revision[-40:])


def _later_revisions(path: Path, issue: Issue) -> Iterator[tuple[str, Path]]:
    """Yield each revision after the issue's, without end, with the name that its file would have."""
    revision = issue.title.revision
    stem = path.stem.removesuffix(_suffix(revision))
    while True:
        revision = next_revision(revision)
        yield revision, path.with_name(f"{stem}{_suffix(revision)}.xlsx")


def _issues_after(path: Path, issue: Issue) -> Iterator[tuple[Path, Issue]]:
    for _, later in takewhile(lambda each: each[1].exists(), _later_revisions(path, issue)):
        with suppress(Refusal, OSError):  # somebody else's file may have that name
            yield later, read_issue(open_book(later))


def _inputs_of(issue: Issue) -> list[tuple[str, dict[str, object]]]:
    return [(row.id, {name: (entry.cell, entry.unit) for name, entry in row.entries.items()}) for row in issue.inputs]


def _revised_by(later: Issue, issue: Issue) -> set[str]:
    """Return the ids that `later` revises. One that was never typed, such as "row 2", needs the same inputs too."""
    counts, counts_later = (Counter(result.id for result in each.results) for each in (issue, later))
    inputs_later = _inputs_of(later)
    untyped = {label for label, cells in _inputs_of(issue) if "id" not in cells and (label, cells) not in inputs_later}
    return {label for label, count in counts.items() if counts_later[label] >= count} - untyped


def still_current(path: Path, issue: Issue) -> tuple[Issue, list[Path]]:
    """Return the issue without the connections that later revisions beside it revise, and those revisions."""
    revisions = []
    gone: set[str] = set()
    for name, later in _issues_after(path, issue):
        ids = _revised_by(later, issue)
        if ids:
            revisions.append(name)
            gone |= ids
    inputs = [row for row in issue.inputs if row.id not in gone]
    results = [result for result in issue.results if result.id not in gone]
    return replace(issue, inputs=inputs, results=results), revisions


def find_revision(path: Path, catalog: Catalog) -> Path | None:
    """Return a later revision beside `path` that has the same inputs and was made with this catalog."""
    issue = read_issue(open_book(path))
    for name, later in _issues_after(path, issue):
        stamp = read_stamp(open_book(name))
        if _inputs_of(later) == _inputs_of(issue) and stamp == Stamp("submittal", catalog.fingerprint):
            return name
    return None


def reissue(path: Path, catalog: Catalog, ignore: Collection[str] = ()) -> Path:
    """Write the next free revision, dated today and not yet checked by anyone, unless it is there already."""
    existing = find_revision(path, catalog)
    if existing:
        return existing
    issue = read_issue(open_book(path), ignore)
    current, _ = still_current(path, issue)
    revision, target = next(each for each in _later_revisions(path, issue) if not each[1].exists())
    title = replace(issue.title, revision=revision, date="", checked="")
    if current.inputs:
        issue = current
    rows = issue.rows(catalog)
    language = load_language(issue.language)
    submittal = build_submittal(rows, title, catalog, language=language, brief=issue.brief, mapping=issue.mapping)
    write_atomically(target, workbook_bytes(submittal))
    return target
