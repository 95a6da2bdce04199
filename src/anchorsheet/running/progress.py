"""How long work reports on itself."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from time import monotonic
from typing import TypeAlias, TypeVar

Item = TypeVar("Item")

# Told what is being done, how much of it is done, and out of how much (None where that cannot be known).
Progress: TypeAlias = Callable[[str, int, int | None], None]


def no_progress(stage: str, done: int, total: int | None) -> None:
    """Ignore a report of progress, for callers that show none."""


_SECONDS_BETWEEN_REPORTS = 0.2
_WATCHER: ContextVar[Progress | None] = ContextVar("watcher", default=None)


@contextmanager
def steps_shown_by(progress: Progress) -> Iterator[None]:
    """Tell `progress` of every long loop in the block that is `counted`, however deep it lies."""
    token = _WATCHER.set(progress)
    try:
        yield
    finally:
        _WATCHER.reset(token)


def counted(step: str, items: Iterable[Item], total: int | None) -> Iterable[Item]:
    """Return the same items, and report how many have been taken.

    A loop that is soon over is not reported; the last report of any other has all of it done.
    """
    watcher = _WATCHER.get()
    if watcher is None:
        return items
    return _reported(watcher, step, items, total)


def _reported(watcher: Progress, step: str, items: Iterable[Item], total: int | None) -> Iterator[Item]:
    start = last_report = monotonic()
    done = 0
    try:
        for done, item in enumerate(items):
            if monotonic() - last_report > _SECONDS_BETWEEN_REPORTS:
                watcher(step, done, total)
                last_report = monotonic()
            yield item
    finally:
        if last_report != start:
            watcher(step, total or done, total or done)
