"""Lets `refresh` check a connection once, though it meets it in a formula, in the schedule and as a finding."""

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar

from anchorsheet.inputs.values import Entries

Made = TypeVar("Made")

# Enough for the longest template under two catalogs. A longer schedule gains less than its memory is worth.
_MOST_KEPT = 5000
_KEPT: ContextVar[dict[Hashable, Any] | None] = ContextVar("kept", default=None)


@contextmanager
def reusing_checks() -> Iterator[None]:
    """Let `reused` keep what it makes until the block ends. Outside the block nothing is kept."""
    token = _KEPT.set({})
    try:
        yield
    finally:
        _KEPT.reset(token)


def reused(key: Callable[[], Hashable], make: Callable[[], Made]) -> Made:
    """Return what was made before under this key, or else make it.

    Nothing is kept under a key of None. A refusal is not kept, as it names a place.
    """
    kept = _KEPT.get()
    if kept is None:
        return make()
    found = key()
    if found is None:
        return make()
    made: Made = kept[found] if found in kept else make()
    if len(kept) < _MOST_KEPT:
        kept[found] = made
    return made


def inputs_key(entries: Entries, *context: Hashable) -> Hashable:
    """Return a key that is equal for the same inputs, wherever they stand.

    It is None where an input is a table, which is too long to compare.
    """
    if not all(isinstance(entry.cell, str | int | float) for entry in entries.values()):
        return None
    return (*context, *((name, type(each.cell), each.cell, each.unit, each.label) for name, each in entries.items()))
