"""The least thickness at which a column's plate passes."""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from math import inf, sqrt

from anchorsheet.engine.algebra.roots import root
from anchorsheet.engine.base_plate.steel import S235_STEP
from anchorsheet.engine.design import Design
from anchorsheet.engine.distribution.crushing import NoBalance
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.kinds import ModeName
from anchorsheet.engine.result import PASS_LIMIT
from anchorsheet.engine.run import solve_trial
from anchorsheet.engine.units import figures
from anchorsheet.messages.base_plate import PlateRule

_THINNEST, _THICKEST = 0.01, 500.0


def least_plate(cases: Iterable[Design]) -> float:
    """For all of these load cases; zero if none bends the plate. The anchors' own modes are not looked at."""
    t = 0.0
    for design in cases:
        if (used := _utilization(design, _THICKEST, "bearing")) > PASS_LIMIT:
            raise Refusal(
                PlateRule.NO_THICKNESS_HELPS(utilization=figures(used, 3)) if used < inf else PlateRule.NO_SEAT()
            )
        spare, low = partial(_spare, design), max(t, _THINNEST)
        if spare(low) >= 0:
            continue
        # The default steel is weaker above a step, so a thickness under the step is sought first.
        low, high = (low, S235_STEP) if low < S235_STEP and spare(S235_STEP) >= 0 else (max(low, S235_STEP), _THICKEST)
        if spare(high) < 0:
            raise Refusal(PlateRule.NO_THICKNESS())
        t = root(spare, low, high, 1e-11) * (1 + 1e-10)
        while spare(t) < 0:  # the search may have ended at a step, on its wrong side
            t *= 1.0001
    return t


def _spare(design: Design, t: float) -> float:
    """About in proportion to the thickness, and zero where the plate just passes. Under EN, the compression side and
    bearing pass from the same thickness on."""
    return 1 / sqrt(max(_utilization(design, t, "plate_bending"), 1e-30)) - 1


def _utilization(design: Design, t: float, mode: ModeName) -> float:
    design = replace(design, options=replace(design.options, t_plate=t))
    try:
        return max((check.utilization for check in solve_trial(design, mode).checks), default=0.0)
    except NoBalance:
        return inf
