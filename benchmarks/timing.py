"""Timing helpers shared by the benchmarks."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path


def best_seconds(*tasks: Callable[[], object], repeats: int = 7) -> list[float]:
    """Return the seconds of each task's quickest run. They take turns, so that a busy spell slows all of them alike."""
    best = [float("inf")] * len(tasks)
    for _ in range(repeats):
        for index, task in enumerate(tasks):
            start = time.perf_counter()
            task()
            best[index] = min(best[index], time.perf_counter() - start)
    return best


def run_command(*words: str, output: Path) -> tuple[float, float]:
    """Return the seconds and peak megabytes of one anchorsheet command, in a new process."""
    start = time.perf_counter()
    with output.open("wb") as stream:
        process = subprocess.Popen([sys.executable, "-m", "anchorsheet", *words], stdout=stream)
        _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        raise SystemExit(f"anchorsheet {' '.join(words)} ended with {process.returncode}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def run_with_workers(
    *words: str, status: int, folder: Path | None = None, environment: dict[str, str] | None = None
) -> tuple[float, float]:
    """Return the seconds of a command that must end with `status`, and the peak megabytes of all its processes."""
    command = [sys.executable, "-m", "anchorsheet", *words]
    start = time.perf_counter()
    process = subprocess.Popen(command, cwd=folder, env=environment, stdout=subprocess.DEVNULL)
    peak = _peak_megabytes(process)
    if process.returncode != status:
        raise SystemExit(f"anchorsheet {' '.join(words)} should end with {status}, but ended with {process.returncode}")
    return time.perf_counter() - start, peak


def _peak_megabytes(process: "subprocess.Popen[bytes]") -> float:
    """Wait for a process to end, and return the most memory that it and its children used together, on Linux."""
    peak = 0.0
    while process.poll() is None:
        peak = max(peak, _megabytes(process.pid))
        time.sleep(0.02)
    return peak


def _megabytes(pid: int) -> float:
    try:
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
        pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
    except OSError:
        return 0.0
    return pages * os.sysconf("SC_PAGE_SIZE") / 1e6 + sum(_megabytes(int(child)) for child in children)
