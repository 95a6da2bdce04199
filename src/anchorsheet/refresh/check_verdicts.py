"""A file's connections as `check` reads them, so that the two commands agree on what fails."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.inputs.fields import FIELDS
from anchorsheet.inputs.mapping.parse import heading_row
from anchorsheet.inputs.mapping.rules import NO_MAPPING, Mapping
from anchorsheet.inputs.vocabulary.labels import find_label
from anchorsheet.notation.cells import Grid
from anchorsheet.project.reader import read_project
from anchorsheet.refresh import connection_change
from anchorsheet.refresh.catalog_candidates import Candidates
from anchorsheet.refresh.findings import ComparedConnection, KnownResult
from anchorsheet.results.outcome import Outcome

_ROWS_SEARCHED = 100


class CheckedRow(NamedTuple):
    """A row of a schedule; or a form, whose `outcome.row` is 0."""

    sheet: str
    outcome: Outcome
    numbers: list[int]  # of all the rows that are combined into it


def read_rows(path: Path, catalog: Catalog, ignore: Collection[str], mapping: Mapping = NO_MAPPING) -> list[CheckedRow]:
    """Read and check a file's connections.

    Rows that are combined are one connection, and the first stands for them.
    """
    project = read_project(path, catalog, ignore=ignore, mapping=mapping)
    rows: dict[int, CheckedRow] = {}
    for part in project.parts:
        for outcome in part.check(catalog):
            rows.setdefault(id(outcome.entries), CheckedRow(part.title, outcome, [])).numbers.append(outcome.row)
    return list(rows.values())


def place_of(row: CheckedRow, in_workbook: bool = True) -> str:
    """Return where a report says that a row stands: its first cell, or in a text file its number."""
    if not in_workbook:
        return f"row {row.outcome.row or 1}"
    return f"{row.sheet}!A{row.outcome.row or 1}"


def compared(place: str, saved: KnownResult, now: Outcome, past: Candidates) -> ComparedConnection:
    """Return a connection with what was found on comparing it with its saved result."""
    return ComparedConnection(place, now, connection_change.compare_with_record(place, saved, now, past))


def has_a_design(rows: Sequence[CheckedRow], sheets: Iterable[Grid]) -> bool:
    """Whether a file has a design, and is no bill of materials or table of reactions, which a job's folder has too."""
    if any(row.outcome.analysis for row in rows):
        return True
    for cells in sheets:
        if heading_row(cells) is not None:  # a mapping names inputs too
            continue
        names = set(_input_names(cells)) - {"load_case"}
        if "anchor" in names and any(name in ("fc", "Wp") or FIELDS[name].subject == "loads" for name in names):
            return True
    return False


def _input_names(cells: Grid) -> Iterator[str]:
    texts = {cell for row in cells[:_ROWS_SEARCHED] for cell in row if isinstance(cell, str)}
    return (label.field.name for label in map(find_label, texts) if label)
