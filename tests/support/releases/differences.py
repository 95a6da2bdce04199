"""Where an answer departs from a recorded one. A release may add keys, columns at the right, notes and products."""

import math
from collections import Counter
from typing import Any, NamedTuple

GONE = "(gone)"

_OF_A_STEP = (0, 1)
# The cells that name a row, in the lists whose rows are looked up. Any other list is compared by position.
_NAMED_BY = {
    "ANCHOR_CHECKS": (0,),
    "ANCHOR_TRACE": _OF_A_STEP,
    "CONNECTOR_TRACE": _OF_A_STEP,
    "ANCHOR_LIST": (0,),
    "ANCHOR_SELECT": (0,),
    "checks": ("mode",),
    "envelope": ("mode",),
    "load_cases": ("load_case",),
    "values": ("column",),
}
_NOTES = ("messages", "ANCHOR_NOTES")


class Difference(NamedTuple):
    path: tuple
    recorded: Any
    now: Any

    def __str__(self):
        return f"{' > '.join(map(str, self.path))}: was {self.recorded!r:.300}, is {self.now!r:.300}"


def differences(recorded, now, path=()):
    if isinstance(recorded, dict) and isinstance(now, dict) and ("refused" in recorded) == ("refused" in now):
        for key, value in recorded.items():
            yield from differences(value, now.get(key, GONE), (*path, key))
    elif isinstance(recorded, list) and isinstance(now, list):
        yield from _of_lists(recorded, now, path)
    elif not is_same(recorded, now):
        yield Difference(path, recorded, now)


def is_same(recorded, now):
    if isinstance(recorded, int | float) and isinstance(now, int | float):
        return math.isclose(recorded, now, rel_tol=1e-6, abs_tol=1e-7)
    return recorded == now


def _of_lists(recorded, now, path):
    name = str(path[-1]).partition(" ")[0]
    if name in _NOTES:
        added = [note for note in now if note not in recorded]
        yield from (Difference((*path, "note"), note, added or GONE) for note in recorded if note not in now)
    elif naming := _naming(name, recorded):
        yield from _of_named_rows(_by_name(recorded, naming), _by_name(now, naming), path)
    else:
        is_a_row = not any(isinstance(item, list | dict) for item in recorded)
        if len(now) < len(recorded) or (len(now) > len(recorded) and not is_a_row):
            yield Difference((*path, "length"), len(recorded), len(now))
        for index, pair in enumerate(zip(recorded, now, strict=False)):
            yield from differences(*pair, (*path, index))


def _naming(name, rows):
    if name == "json" and rows and "anchor" in rows[0] and "id" not in rows[0]:  # the products that `select` lists
        return ("anchor",)
    return _NAMED_BY.get(name)


def _by_name(rows, naming):
    """Rows of one name are numbered."""
    seen = Counter()
    named = {}
    for row in rows:
        is_a_note = naming == _OF_A_STEP and row[1] == ""
        name = f"note {row[2]}" if is_a_note else " / ".join(str(row[cell]) for cell in naming)
        seen[name] += 1
        named[name if seen[name] == 1 else f"{name} #{seen[name]}"] = row
    return named


def _of_named_rows(recorded, now, path):
    for name, row in recorded.items():
        yield from differences(row, now.get(name, GONE), (*path, f"row {name}"))
    kept = {name for name in recorded.keys() & now.keys() if not name.startswith("note ")}
    order = [name for name in recorded if name in kept]
    order_now = [name for name in now if name in kept]
    if order != order_now:
        first = next(pair for pair in zip(order, order_now, strict=True) if pair[0] != pair[1])
        yield Difference((*path, "order"), *first)
