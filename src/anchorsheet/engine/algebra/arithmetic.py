"""The few operations that differ between one load case and an array of them, so that checks are written once."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True, slots=True)
class Arithmetic:
    """The operations on loads, as `job.ops`: `SCALAR` for one case, and `arrays.ARRAYS` for many."""

    max: Callable[..., float]
    min: Callable[..., float]
    # The largest of a list, and at least 0.
    largest: Callable[[Sequence[float]], float]
    # (condition, yes, no): one value or the other, case by case. Both are worked out.
    where: Callable[[Any, float, float], float]
    # Whether a condition on the loads is true. An array of cases that disagree is split and each part run again.
    branch_on: Callable[[Any], bool]
    # Whether a condition is true in all the cases. They are not split.
    every: Callable[[Any], bool]
    # A load-dependent value that the geometry needs as one number. Cases that differ in it are split likewise.
    uniform: Callable[[Any], float]
    # One number that stands for a load-dependent value, where only the order of the work rests on it.
    typical: Callable[[Any], float]
    # (condition, function, arguments, otherwise): the function's values, found only for the cases that need them.
    per_case_if: Callable[[Any, Callable[..., Sequence[float]], Sequence[float], Sequence[float]], Sequence[float]]
    # (function, arguments): the values of a function that takes plain numbers only, case by case.
    per_case: Callable[[Callable[..., Sequence[float]], Sequence[float]], Sequence[float]]
    # (function, arguments): the values of a function of an `Arithmetic` and the arguments. Cases that disagree on a
    # condition within it are split for that function alone, and their values joined again.
    in_parts: Callable[[Callable[..., Sequence[float]], Sequence[float]], Sequence[float]]


def _largest(values: Sequence[float]) -> float:
    largest = 0.0
    for value in values:
        if value > largest:
            largest = value
    return largest


SCALAR: Arithmetic = Arithmetic(
    max=max,
    min=min,
    largest=_largest,
    where=lambda condition, yes, no: yes if condition else no,
    branch_on=bool,
    every=bool,
    uniform=float,
    typical=float,
    per_case_if=lambda condition, function, arguments, otherwise: function(*arguments) if condition else otherwise,
    per_case=lambda function, arguments: function(*arguments),
    in_parts=lambda function, arguments: function(SCALAR, *arguments),
)
