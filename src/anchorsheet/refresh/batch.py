"""Refreshes many workbooks, on every core."""

import os
from collections.abc import Iterator, Sequence
from concurrent.futures import as_completed
from concurrent.futures.process import BrokenProcessPool
from pathlib import Path

from anchorsheet.messages.refresh import RefreshedFile
from anchorsheet.refresh.findings import FileReport
from anchorsheet.refresh.workbook import RefreshOptions, refresh_workbook
from anchorsheet.running.workers import worker_pool

# A process takes about as long to start as this many workbooks take to refresh.
_FILES_PER_PROCESS = 4
_MOST_PROCESSES = 8


def refresh_all(paths: Sequence[Path], options: RefreshOptions) -> Iterator[FileReport]:
    """Refresh each file, and yield the reports as they finish."""
    processes = min(os.cpu_count() or 1, len(paths) // _FILES_PER_PROCESS, _MOST_PROCESSES)
    if processes < 2:
        yield from (refresh_workbook(path, options) for path in paths)
        return
    pool = worker_pool(processes)
    try:
        futures = {pool.submit(refresh_workbook, path, options): path for path in paths}
        for future in as_completed(futures):
            try:
                yield future.result()
            except BrokenProcessPool:
                problem = RefreshedFile.WORKER_ENDED()
                yield FileReport(str(futures[future]), problem=problem)
    finally:
        pool.shutdown(cancel_futures=True)
