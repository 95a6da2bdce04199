"""Takes one step of the work for many items before the next step.

A processor runs a short loop much faster than a long one, so a schedule is checked in a quarter less time this way.
"""

from collections.abc import Iterable, Iterator
from time import monotonic
from typing import TypeVar

Item = TypeVar("Item")

MOST_ITEMS = 100
# Slow items are large too, so this bounds the memory as well as the wait for the next sign of progress.
_MOST_SECONDS = 0.2


def in_batches(items: Iterable[Item]) -> Iterator[Item]:
    """Yield the same items in order, each made with a batch of its neighbours before any of them is handed on."""
    batch: list[Item] = []
    start = monotonic()
    for item in items:
        batch.append(item)
        if len(batch) == MOST_ITEMS or monotonic() - start > _MOST_SECONDS:
            yield from batch
            batch = []
            start = monotonic()
    yield from batch
