"""The Max and Min rows of an envelope do not act together, so the loads may lie at any corner between them."""

import re
from collections.abc import Iterator, Sequence
from itertools import product
from math import isclose

# A solver's Max and Min of one number differ in their last digits.
_SAME = 1e-9
_CORNER = re.compile(r" \(\w+ m(?:ax|in)(?:, \w+ m(?:ax|in))*\)|(?<=\benvelope) \d+")


def without_corner(case: str) -> str:
    """What the names of all the corners of one envelope have in common."""
    return _CORNER.sub("", case)


def corners(rows: Sequence[Sequence[float]], names: Sequence[str]) -> Iterator[tuple[str, list[float]]]:
    """Each corner with its name, such as `N max, My min`, which holds only the loads that vary."""
    size = max(abs(value) for row in rows for value in row)
    ranges = []
    for name, values in zip(names, zip(*rows, strict=True), strict=True):
        low, high = min(values), max(values)
        is_one = isclose(low, high, rel_tol=_SAME, abs_tol=size * _SAME**1.5)
        ranges.append([("", high)] if is_one else [(f"{name} max", high), (f"{name} min", low)])
    for corner in product(*ranges):
        yield ", ".join(label for label, _ in corner if label), [value for _, value in corner]
