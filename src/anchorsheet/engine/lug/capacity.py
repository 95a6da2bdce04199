"""The shear that a connection with a lug can take. The lug's moment pulls on the anchors, so they limit it too."""

from dataclasses import replace
from math import hypot

from anchorsheet.engine.design import Design, Loads
from anchorsheet.engine.kinds import Action
from anchorsheet.engine.modes import MODES
from anchorsheet.engine.result import Result
from anchorsheet.engine.solve import solve

_HALVINGS = 30


def capacity(result: Result, action: Action) -> float:
    """`Result.capacity`, lowered where that shear alone would overload anything else."""
    design, most = result.design, result.capacity(action)
    if action != "V" or (lug := design.options.lug) is None:
        return most
    Vx, Vy = design.loads.Vx, design.loads.Vy
    if size := hypot(Vx, Vy):
        return _up_to(most, design, Vx / size, Vy / size)
    for axis in (lug.axis,) if lug.axis else ("x", "y"):
        turned = replace(design, options=replace(design.options, lug=lug._replace(axis=axis)))
        for sense in (1.0, -1.0):
            most = _up_to(most, turned, sense * (axis == "x"), sense * (axis == "y"))
    return most


def _up_to(most: float, design: Design, along_x: float, along_y: float) -> float:
    def passes(shear: float) -> bool:
        result = solve(replace(design, loads=Loads(Vx=shear * along_x, Vy=shear * along_y)))
        result.require()
        return all(c.utilization <= 1 + 1e-12 for c in result.checks if MODES[c.mode].demand != "detailing")

    if passes(most):
        return most
    low, high = 0.0, most
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if passes(middle) else (low, middle)
    return low
