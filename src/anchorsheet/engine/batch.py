"""Many load cases on one design, by running the same checks on arrays.

Where the cases disagree on a condition, such as which anchors are in tension, they are split and run again.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial, reduce
from types import SimpleNamespace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from anchorsheet.engine.algebra.arithmetic import SCALAR, Arithmetic
from anchorsheet.engine.algebra.equation import EquationSet
from anchorsheet.engine.codes import METHODS
from anchorsheet.engine.design import Design, Loads
from anchorsheet.engine.distribution.block import BearingBlock
from anchorsheet.engine.distribution.forces import Forces
from anchorsheet.engine.job import Job
from anchorsheet.engine.kinds import ModeName
from anchorsheet.engine.modes import MODES
from anchorsheet.engine.result import Check
from anchorsheet.engine.rules.faint_forces import run_with_faint_tension
from anchorsheet.engine.rules.out_of_line import run_out_of_line
from anchorsheet.engine.rules.piers import rests_on_pier, utilization_on_pier
from anchorsheet.engine.run import anchor_forces
from anchorsheet.messages.message import NOTHING
from anchorsheet.running.progress import counted

Cases = NDArray[np.intp]
# Below this many cases, plain numbers are quicker than arrays.
_FEW = 4
# And below this many in a search, which goes on until the last of an array's cases has ended.
_FEW_IN_A_SEARCH = 12


class _Disagree(Exception):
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


def _only(condition: Any, function: Callable[..., Any], arguments: Sequence[Any], otherwise: Sequence[Any]) -> Any:
    if not np.any(condition):
        return otherwise
    if np.all(condition):
        return function(*arguments)
    merged = [np.full(len(condition), value) for value in otherwise]
    for column, values in zip(merged, function(*[_cut(value, condition) for value in arguments]), strict=True):
        column[condition] = values
    return merged


def _cut(value: Any, cases: Any) -> Any:
    """Return the values of these cases, or a plain number for one case."""
    if not isinstance(value, np.ndarray):
        return value
    return float(value[cases]) if isinstance(cases, int) else value[cases]


def _split(count: int, few: int, work: Callable[[Cases | int], None]) -> None:
    """Do the work on all the cases, in parts that agree on every condition in it."""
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
        values = function(SCALAR if isinstance(part, int) else ARRAYS, *[_cut(value, part) for value in arguments])
        columns.extend(np.zeros(count) for _ in values[len(columns) :])
        for column, value in zip(columns, values, strict=True):
            column[part] = value

    with np.errstate(divide="ignore", invalid="ignore"):  # a search goes on beside the cases that have ended theirs
        _split(count, _FEW_IN_A_SEARCH, work)
    return columns


def _each(function: Callable[..., Any], arguments: Sequence[Any]) -> Any:
    if np.ndarray not in map(type, arguments):
        return function(*arguments)
    return list(np.array([function(*case) for case in np.array(np.broadcast_arrays(*arguments)).T.tolist()]).T)


def _reduced(scalar: Callable[..., float], pairwise: Any) -> Callable[..., Any]:
    return lambda *values: reduce(pairwise, values) if np.ndarray in map(type, values) else scalar(values)


_MAX, _MIN = _reduced(max, np.maximum), _reduced(min, np.minimum)
ARRAYS = Arithmetic(
    _MAX,
    _MIN,
    lambda values: _MAX(0.0, *values),
    _where,
    _branch_on,
    _every,
    _uniform,
    lambda value: float(value[len(value) // 2] if isinstance(value, np.ndarray) else value),
    _only,
    _each,
    _in_parts,
)


@cache
def _on_arrays(equations: EquationSet) -> SimpleNamespace:
    functions = {"min": _MIN, "max": _MAX, "sqrt": lambda value: value**0.5}
    return equations.calculator(lambda equation: equation.rebound(functions))


def _part(forces: Forces, cases: Cases | int) -> Forces:
    cut = partial(_cut, cases=cases)
    N, Vx, Vy, V = ([cut(value) for value in values] for values in (forces.N, forces.Vx, forces.Vy, forces.V))
    at = (cut(forces.compression_at[0]), cut(forces.compression_at[1]))
    loads = Loads(*map(cut, forces.loads))
    if isinstance(forces.overload, np.ndarray):
        forces = replace(forces, overload=cut(forces.overload))
    if forces.seat is not None:
        forces = replace(forces, seat=BearingBlock(*map(cut, forces.seat)))
    return replace(forces, loads=loads, N=N, Vx=Vx, Vy=Vy, V=V, compression=cut(forces.compression), compression_at=at)


def _run(job: Job, stage: Callable[[Job], None]) -> None:
    if rests_on_pier(job):
        stage = partial(_on_pier, stage)
    run_out_of_line(job, partial(run_with_faint_tension, stage=stage))


def _on_pier(stage: Callable[[Job], None], job: Job) -> None:
    """In a pier each case has its own best rectangle, and only the utilization is wanted of it."""
    utilization = utilization_on_pier(job, stage)
    if not job.ops.every(utilization == 0):
        job.add_utilization(utilization)


def utilizations(design: Design, cases: Sequence[Loads]) -> dict[ModeName, NDArray[np.float64]]:
    """For each mode that occurs, its highest utilization in each case. The anchor's data must be complete."""
    method, count = METHODS[design.code], len(cases)
    forces = anchor_forces(design, Loads(*np.array(cases, dtype=float).T.copy()), ARRAYS)
    prepared: Job = method.job_type(method, design, forces, ARRAYS, method.equations.plain, None)
    method.prepare(prepared)
    found: dict[ModeName, NDArray[np.float64]] = {}

    def run(stage: Callable[[Job, Cases | int], None]) -> None:
        def work(part: Cases | int) -> None:
            is_one = isinstance(part, int)
            eq = method.equations.plain if is_one else _on_arrays(method.equations)
            job: Job = method.job_type(method, design, _part(forces, part), SCALAR if is_one else ARRAYS, eq, None)
            job.shared = prepared.shared
            stage(job, part)
            for check in job.checks:
                if check.mode not in found:
                    found[check.mode] = np.zeros(count)
                column = found[check.mode]
                column[part] = np.maximum(column[part], check.utilization)

        _split(count, _FEW, work)

    def tension(job: Job, _: Cases | int) -> None:
        job.load_tension()
        for job.mode, stage in method.modes:
            if job.loaded["N"] and MODES[job.mode].action == "N":
                _run(job, stage)

    def other(mode: ModeName, stage: Callable[[Job], None]) -> Callable[[Job, Cases | int], None]:
        def one_mode(job: Job, _: Cases | int) -> None:
            job.mode = mode
            job.load_shear()
            if job.loaded[MODES[mode].action]:
                _run(job, stage)

        return one_mode

    def together(job: Job, part: Cases | int) -> None:
        earlier = [Check(mode, NOTHING, 1.0, 1.0, 0.0, column[part], 0.0) for mode, column in alone.items()]  # type: ignore[arg-type]
        job.checks += earlier
        method.combine(job)

    run(tension)
    for mode, stage in counted("Failure modes", method.modes, len(method.modes)):
        if MODES[mode].action != "N":
            run(other(mode, stage))
    alone = dict(found)
    run(together)
    return found


def can_batch(design: Design) -> bool:
    """The seismic ductility check needs each case's nominal strengths, which are not kept here.

    A flexible plate is solved case by case, every one of them.
    """
    options = design.options
    return design.connector is None and options.seismic_option != "ductile" and options.plate_model == "rigid"
