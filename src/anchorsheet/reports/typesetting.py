"""Runs typst on one batch after another, on a thread of its own, in little more memory than one batch takes."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

import typst

Batch = TypeVar("Batch")
Made = TypeVar("Made")

# typst keeps what it has worked out until this many later runs have had no use for it.
_RUNS_REMEMBERED = 11
_MOST_WAITING = 2
# typst would start a thread for every core, and each reserves address space of its own.
os.environ.setdefault("RAYON_NUM_THREADS", str(min(os.cpu_count() or 1, 4)))


def in_background(work: Callable[[Batch], Made], batches: Iterable[Batch]) -> Iterator[Made]:
    """In order. typst does not hold Python's lock, so the next batch is prepared while one is set."""
    thread, waiting = ThreadPoolExecutor(1), deque[Future[Made]]()
    try:
        for batch in batches:
            waiting.append(thread.submit(work, batch))
            while waiting and (waiting[0].done() or len(waiting) > _MOST_WAITING):
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    finally:
        thread.shutdown(cancel_futures=True)


def free_memory(fonts: typst.Fonts) -> None:
    """typst has no call for this, but empty runs take next to no time."""
    for _ in range(_RUNS_REMEMBERED):
        typst.compile(b"", font_paths=fonts, format="svg")
