"""Timing helpers shared by the benchmarks."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path


def best_seconds(*tasks: Callable[[], object], repeats: int = 7) -> list[float]:
    """The quickest run of each task. They take turns, so that a busy spell slows all of them alike."""
    best = [float("inf")] * len(tasks)
    for _ in range(repeats):
        for index, task in enumerate(tasks):
            start = time.perf_counter()
            task()
            best[index] = min(best[index], time.perf_counter() - start)
    return best


def run_command(*words: str, output: Path) -> tuple[float, float]:
    """Seconds and peak megabytes of one anchorsheet command, in a new process."""
    start = time.perf_counter()
    with output.open("wb") as stream:
        process = subprocess.Popen([sys.executable, "-m", "anchorsheet", *words], stdout=stream)
        _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        raise SystemExit(f"anchorsheet {' '.join(words)} ended with {process.returncode}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def run_with_workers(*words: str, output: Path) -> tuple[float, float]:
    """Seconds, and the most megabytes that a command and its workers held at one moment. It needs Linux's /proc."""
    start, peak = time.perf_counter(), 0.0
    with output.open("wb") as stream:
        process = subprocess.Popen([sys.executable, "-m", "anchorsheet", *words], stdout=stream)
        while process.returncode is None:
            peak = max(peak, _resident_megabytes(process.pid))
            with suppress(subprocess.TimeoutExpired):
                process.wait(0.05)
    if process.returncode not in (0, 1):
        raise SystemExit(f"anchorsheet {' '.join(words)} ended with {process.returncode}")
    return time.perf_counter() - start, peak


def _resident_megabytes(pid: int) -> float:
    """Of a process and all that it has started. Pages that they share are counted for each."""
    folder = Path(f"/proc/{pid}")
    try:
        pages = int((folder / "statm").read_text().split()[1])
        children = [int(child) for file in folder.glob("task/*/children") for child in file.read_text().split()]
    except OSError:  # it has just ended
        return 0.0
    return pages * os.sysconf("SC_PAGE_SIZE") / 2**20 + sum(map(_resident_megabytes, children))
