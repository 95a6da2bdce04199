"""Checks a project's rows in order; a long schedule on every core."""

import json
import os
from collections import deque
from collections.abc import Iterator
from concurrent.futures.process import BrokenProcessPool
from dataclasses import replace
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from anchorsheet.catalogs.catalog import Catalog, load_catalog
from anchorsheet.engine.kinds import Verdict
from anchorsheet.inputs.tables.rows import RowReader
from anchorsheet.inputs.tables.table import Table
from anchorsheet.notation.cells import is_blank, text_of
from anchorsheet.project.project_sheet import ProjectSheet
from anchorsheet.project.reader import Project
from anchorsheet.reports.results_table import Line, line_of
from anchorsheet.results.combined_rows import combines_rows
from anchorsheet.running.batches import in_batches
from anchorsheet.running.workers import worker_pool

PIECE_ROWS = 500
# Starting a process costs about as much as checking this many pieces.
_PIECES_PER_PROCESS = 3
_MOST_PROCESSES = 6
_JSON = json.JSONEncoder(check_circular=False)


class Checked(NamedTuple):
    """One row's verdict, with its JSON and its line of the summary where those were asked for."""

    verdict: Verdict
    json: str | None
    line: Line | None


def checked_rows(project: Project, catalog_folder: Path | None, as_json: bool, as_line: bool) -> Iterator[Checked]:
    """Yield each row's result in order. A long schedule is shared among processes."""
    pieces = [piece for part in project.parts for piece in split(part)]
    processes = min(os.cpu_count() or 1, len(pieces) // _PIECES_PER_PROCESS, _MOST_PROCESSES)
    done = 0
    if processes > 1 and len(pieces) > len(project.parts):
        for rows in _on_all_cores(pieces, processes, partial(_check_piece, catalog_folder, as_json, as_line)):
            yield from rows
            done += 1
    for piece in pieces[done:]:
        yield from _check(piece, project.catalog, as_json, as_line)


def split(part: ProjectSheet) -> Iterator[ProjectSheet]:
    """Yield pieces of a sheet that can be checked apart. All the rows of one connection stay in one piece."""
    table = part.content
    if not isinstance(table, Table) or len(table.rows) <= PIECE_ROWS or "reactions" in part.defaults:
        yield part
        return
    reader = RowReader(table)
    ids = [""] * len(table.rows)
    if reader.id_column is not None:
        ids = [text_of(row.cells[reader.id_column]) for row in table.rows]
    if combines_rows(table) and (reader.other_ids or not all(ids)):  # which rows belong together is in doubt
        yield part
        return
    may_start = _may_start_a_connection(table, reader, ids)
    for start, end in pairwise([0, *_cuts(ids, may_start), len(table.rows)]):
        yield replace(part, content=replace(table, rows=table.rows[start:end]))


def _may_start_a_connection(table: Table, reader: RowReader, ids: list[str]) -> list[bool]:
    """Return for each row whether it has an id, or in a table with no ids an anchor, and so continues no other."""
    if reader.id_column is not None:
        return [bool(label) for label in ids]
    anchor = next((at for at, label in enumerate(table.labels) if label and label.field.name == "anchor"), None)
    return [anchor is None or not is_blank(row.cells[anchor]) for row in table.rows]


def _cuts(ids: list[str], may_start: list[bool]) -> Iterator[int]:
    """Yield the first row of each piece after the first."""
    last_of = {label: index for index, label in enumerate(ids) if label}
    start = 0
    reach = 0  # the last row of any id so far
    for index, label in enumerate(ids):
        if index - start >= PIECE_ROWS and index > reach and may_start[index]:
            yield index
            start = index
        reach = max(reach, last_of.get(label, 0))


def _on_all_cores(
    pieces: list[ProjectSheet], processes: int, work: "partial[list[Checked]]"
) -> Iterator[list[Checked]]:
    """Yield each piece's results in order, from worker processes.

    It stops early where processes cannot be had; the caller then does the rest.
    """
    try:
        pool = worker_pool(processes)
    except (OSError, NotImplementedError):
        return
    try:
        # Not `pool.map`: when a worker is killed it cancels the rest, which breaks the pool's own tidying up.
        waiting = deque(pool.submit(work, piece) for piece in pieces)
        while waiting:
            yield waiting.popleft().result()
    except (BrokenProcessPool, OSError):
        return
    finally:
        pool.shutdown(cancel_futures=True)


def _check_piece(catalog_folder: Path | None, as_json: bool, as_line: bool, piece: ProjectSheet) -> list[Checked]:
    return list(_check(piece, load_catalog(catalog_folder), as_json, as_line))


def _check(part: ProjectSheet, catalog: Catalog, as_json: bool, as_line: bool) -> Iterator[Checked]:
    shared: dict[Any, Any] = {}
    outcomes = in_batches(part.check(catalog))
    for outcome, fields in in_batches((each, each.as_dict() if as_json else None) for each in outcomes):
        record = _JSON.encode(fields) if as_json else None
        line = line_of(outcome, part.title, shared) if as_line else None
        yield Checked(outcome.verdict, record, line)
