"""The arithmetic of many load cases at once, in which each load is an array with a number for each case.

Where the cases disagree on a condition, such as which anchors are in tension, they are split and run again.
"""

from collections.abc import Callable, Sequence
from functools import cache, reduce
from types import SimpleNamespace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from anchorsheet.engine.algebra.arithmetic import SCALAR, Arithmetic
from anchorsheet.engine.algebra.equation import EquationSet

# The indices of some load cases.
Cases = NDArray[np.intp]
# Below this many cases in a search, which goes on until the last of them has ended, plain numbers are quicker.
_FEW_IN_A_SEARCH = 12


class _Disagree(Exception):
    """The cases differ in something that must be one value. Those with equal `labels` agree."""

    def __init__(self, labels: NDArray[Any]) -> None:
        self.labels = labels


def _where(condition: Any, yes: Any, no: Any) -> Any:
    if isinstance(condition, np.ndarray):
        return np.where(condition, yes, no)
    return yes if condition else no


def _branch_on(condition: Any) -> bool:
    if not isinstance(condition, np.ndarray):
        return bool(condition)
    count = np.count_nonzero(condition)
    if 0 < count < condition.size:
        raise _Disagree(condition)
    return bool(count)


def _every(condition: Any) -> bool:
    if isinstance(condition, np.ndarray):
        return bool(np.count_nonzero(condition) == condition.size)
    return bool(condition)


def _uniform(value: Any) -> float:
    if np.ndim(value) == 0:
        return float(value)
    if (value != value[0]).any():
        raise _Disagree(value)
    return float(value[0])


def _typical(value: Any) -> float:
    if isinstance(value, np.ndarray):
        return float(value[len(value) // 2])
    return float(value)


def _per_case_if(
    condition: Any, function: Callable[..., Any], arguments: Sequence[Any], otherwise: Sequence[Any]
) -> Any:
    if not np.any(condition):
        return otherwise
    if np.all(condition):
        return function(*arguments)
    merged = [np.full(len(condition), value) for value in otherwise]
    found = function(*[of_cases(value, condition) for value in arguments])
    for column, values in zip(merged, found, strict=True):
        column[condition] = values
    return merged


def of_cases(value: Any, cases: Any) -> Any:
    """Return the values of these cases, or a plain number for one case."""
    if not isinstance(value, np.ndarray):
        return value
    return float(value[cases]) if isinstance(cases, int) else value[cases]


def in_agreeing_parts(count: int, few: int, work: Callable[[Cases | int], None]) -> None:
    """Do the work on all the cases, in parts that agree on every condition in it.

    A part of fewer than `few` cases is worked one case at a time.
    """
    waiting = [np.arange(count)]
    while waiting:
        chosen = waiting.pop()
        if len(chosen) < few:
            for case in chosen.tolist():
                work(case)
            continue
        try:
            work(chosen)
        except _Disagree as split:
            order = np.argsort(split.labels, kind="stable")
            waiting += np.split(chosen[order], np.flatnonzero(np.diff(split.labels[order])) + 1)


def _in_parts(function: Callable[..., Any], arguments: Sequence[Any]) -> Any:
    count = max((np.size(value) for value in arguments if isinstance(value, np.ndarray)), default=0)
    if not count:
        return function(SCALAR, *arguments)
    columns: list[NDArray[np.float64]] = []

    def work(part: Cases | int) -> None:
        ops = SCALAR if isinstance(part, int) else ARRAYS
        values = function(ops, *[of_cases(value, part) for value in arguments])
        columns.extend(np.zeros(count) for _ in values[len(columns) :])
        for column, value in zip(columns, values, strict=True):
            column[part] = value

    with np.errstate(divide="ignore", invalid="ignore"):  # a search goes on beside the cases that have ended theirs
        in_agreeing_parts(count, _FEW_IN_A_SEARCH, work)
    return columns


def _per_case(function: Callable[..., Any], arguments: Sequence[Any]) -> Any:
    if np.ndarray not in map(type, arguments):
        return function(*arguments)
    cases = np.array(np.broadcast_arrays(*arguments)).T.tolist()
    return list(np.array([function(*case) for case in cases]).T)


def _reduced(scalar: Callable[..., float], pairwise: Any) -> Callable[..., Any]:
    """Return a max or a min that takes arrays too."""

    def of_all(*values: Any) -> Any:
        if np.ndarray in map(type, values):
            return reduce(pairwise, values)
        return scalar(values)

    return of_all


_MAX = _reduced(max, np.maximum)
_MIN = _reduced(min, np.minimum)
# `Arithmetic` says what each of these does.
ARRAYS = Arithmetic(
    max=_MAX,
    min=_MIN,
    largest=lambda values: _MAX(0.0, *values),
    where=_where,
    branch_on=_branch_on,
    every=_every,
    uniform=_uniform,
    typical=_typical,
    per_case_if=_per_case_if,
    per_case=_per_case,
    in_parts=_in_parts,
)


@cache
def on_arrays(equations: EquationSet) -> SimpleNamespace:
    """Return a `job.eq` whose equations take arrays."""
    functions = {"min": _MIN, "max": _MAX, "sqrt": lambda value: value**0.5}
    return equations.calculator(lambda equation: equation.rebound(functions))
