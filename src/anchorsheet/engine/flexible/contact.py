"""An elastic body on springs that act one way only.

The springs lift by w = motions·u − flexibility·f, for a rigid motion u and forces f that pull the body down. Newton's
method switches them on and off. The energy is convex, so a step that stops at its lowest point cannot go in circles.
"""

from typing import NamedTuple

import numpy as np
from scipy.linalg import cho_factor, cho_solve

from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.flexible.grid import Array
from anchorsheet.messages.base_plate import FlexiblePlate

PASSES = 100
_BALANCE = 1e-7
# Keeps the matrix regular while the plate rests on one anchor or one row.
_SLACK = 1e-9


class Supports(NamedTuple):
    """`sense` is 1 for a spring that only pulls, and -1 for one that only pushes."""

    flexibility: Array
    motions: Array
    stiffness: Array
    sense: Array

    def forces(self, lift: Array) -> Array:
        return np.where(self.sense * lift > 0, self.stiffness * lift, 0.0)


def settle(supports: Supports, load: Array, start: Array) -> Array:
    """The lift at each spring, from a first guess at the rigid motion."""
    flexibility, motions, stiffness, _ = supports
    lift, forces = motions @ start, np.zeros(len(stiffness))
    slack = _SLACK * stiffness.max() * np.eye(len(load))
    for _ in range(PASSES):
        found = supports.forces(lift)
        error = np.abs(found - forces).sum() + np.abs(motions.T @ found - load).sum()
        if error <= _BALANCE * (np.abs(load).sum() + np.abs(found).sum()):
            return lift
        on = np.flatnonzero(found)
        rigid_lift, moved = (lift + flexibility @ forces)[on], motions[on]
        solved = np.column_stack([rigid_lift, moved])
        if on.size:  # scipy before 1.14 cannot solve for no springs
            factors = cho_factor(flexibility[np.ix_(on, on)] + np.diag(1 / stiffness[on]), check_finite=False)
            solved = cho_solve(factors, solved, check_finite=False)
        held, per_motion = np.hsplit(solved, [1])
        motion = np.linalg.solve(moved.T @ per_motion + slack, load - moved.T @ held[:, 0])
        more = -forces
        more[on] += held[:, 0] + per_motion @ motion
        sag = flexibility @ more
        rise = motions @ motion - sag
        step = _step(supports, lift, rise, float(forces @ sag - load @ motion), float(more @ sag))
        lift, forces = lift + step * rise, forces + step * more
    raise Refusal(FlexiblePlate.NOT_CONVERGED())


def _step(supports: Supports, lift: Array, rise: Array, slope: float, curvature: float) -> float:
    """The share of Newton's step at which the energy is least. `slope` and `curvature` are without the springs'."""

    def climbs(step: float) -> bool:
        return bool(slope + step * curvature + supports.forces(lift + step * rise) @ rise > 0)

    # A step that switches no spring is exact, and its slope is all rounding.
    if np.array_equal(lift > 0, lift + rise > 0) or not climbs(1.0):
        return 1.0
    low, high = -40.0, 0.0
    for _ in range(30):  # in powers of two, as a plate that can rock takes a vast step
        middle = (low + high) / 2
        low, high = (low, middle) if climbs(2**middle) else (middle, high)
    return float(2**high)
