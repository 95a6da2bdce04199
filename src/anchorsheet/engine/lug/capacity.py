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
    """Return `Result.capacity`, lowered where that shear alone would overload anything else."""
    design = result.design
    most = result.capacity(action)
    lug = design.options.lug
    if action != "V" or lug is None:
        return most
    Vx = design.loads.Vx
    Vy = design.loads.Vy
    size = hypot(Vx, Vy)
    if size:
        return _up_to(most, design, Vx / size, Vy / size)
    for axis in lug.possible_axes:
        turned = replace(design, options=replace(design.options, lug=lug._replace(axis=axis)))
        for sense in (1.0, -1.0):
            most = _up_to(most, turned, sense * (axis == "x"), sense * (axis == "y"))
    return most


def _up_to(most: float, design: Design, along_x: float, along_y: float) -> float:
    """Return the largest shear in one direction, up to `most`, under which every check of a load passes."""

    def passes(shear: float) -> bool:
        result = solve(replace(design, loads=Loads(Vx=shear * along_x, Vy=shear * along_y)))
        result.require()
        under_load = [check for check in result.checks if MODES[check.mode].demand != "detailing"]
        return all(check.utilization <= 1 + 1e-12 for check in under_load)

    if passes(most):
        return most
    low = 0.0
    high = most
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        if passes(middle):
            low = middle
        else:
            high = middle
    return low
