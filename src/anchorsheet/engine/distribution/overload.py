"""A plate without a column whose loads no stress within the concrete's limit can balance.

It is given the least uniform block of pressure that does balance them, so that bearing fails by a known amount.
"""

from collections.abc import Sequence

from anchorsheet.engine.algebra.arithmetic import SCALAR, Arithmetic
from anchorsheet.engine.distribution.block import BearingArea, solve_bearing_block
from anchorsheet.engine.distribution.contact import Vector
from anchorsheet.engine.distribution.crushing import NoBalance
from anchorsheet.engine.distribution.plate import PlateState, solve_plate

# In MPa per mm: a plane of stress this steep is at the limit right up to the block's end.
_STEEP = 1e6


def solve_overloaded(bed: BearingArea, steel_area: float, load: Vector, ops: Arithmetic) -> tuple[PlateState, float]:
    """The plate's state, and the pressure that it needs. That is 0 in any load case that the concrete can bear."""

    def one_case(N: float, qx: float, qy: float) -> Sequence[float]:
        try:
            state = solve_plate(bed.anchors, bed.pieces[0], steel_area, (N, qx, qy), bed.limit, SCALAR)
        except NoBalance:
            seat, tensions = solve_bearing_block(bed, (N, qx, qy))
            stress = (-_STEEP * seat.neutral, _STEEP * seat.ux, _STEEP * seat.uy)
            return (seat.pressure, seat.compression, seat.x, seat.y, *stress, *tensions)
        return (0.0, state.compression, *state.centre, *state.stress, *state.tensions)

    pressure, compression, x, y, a, b, c, *tensions = ops.per_case(one_case, load)
    return PlateState(tensions, compression, (x, y), (a, b, c)), pressure
