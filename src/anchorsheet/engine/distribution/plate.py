"""A rigid plate on elastic anchors (tension only) and elastic concrete (compression only).

The plate lifts by w = a + b·x + c·y. For a fixed contact zone the problem is linear, so Newton's method
updates the zone until the forces balance. A stress above the concrete's limit is then dealt with in `crushing`.
"""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from anchorsheet.engine.algebra.arithmetic import Arithmetic
from anchorsheet.engine.distribution.contact import Vector, contact_zone, solve_3, times
from anchorsheet.engine.distribution.crushing import RigidPlate, crush
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.geometry.polygons import Point, Polygon, sides
from anchorsheet.messages.checks import Equilibrium

E_STEEL = 210_000.0
E_CONCRETE = 30_000.0
_ITERATIONS = 200
_BALANCE = 1e-11
# Keeps the matrix regular while the plate rests on one anchor or one row.
_SLACK = 1e-9


class PlateState(NamedTuple):
    tensions: list[float]
    compression: float
    centre: Point
    # The concrete stress, negative where the plate bears, is stress[0] + stress[1]·x + stress[2]·y.
    stress: Vector


def solve_plate(
    points: Sequence[Point], outline: Polygon, steel_area: float, load: Vector, limit: float, ops: Arithmetic
) -> PlateState:
    """`load` is the tension and its first moments: ΣN, ΣN·x, ΣN·y. `limit` is the most that the concrete bears."""
    size = max(abs(coordinate) for corner in outline for coordinate in corner)
    anchors = [(x / size, y / size) for x, y in points]
    rim = list(sides([(x / size, y / size) for x, y in outline]))
    ratio = E_CONCRETE * size**2 / (E_STEEL * steel_area)
    f0, f1, f2 = load[0], load[1] / size, load[2] / size
    tolerance = _BALANCE * (abs(f0) + abs(f1) + abs(f2))
    a, b, c = f0, 3 * f1, 3 * f2
    for _ in range(_ITERATIONS):
        contact = contact_zone(rim, a, b, c, ops)
        k0, kx, ky, kxx, kxy, kyy = (ratio * moment for moment in contact)
        for x, y in anchors:
            lifted = (a + b * x + c * y > 0) * 1.0
            k0, kx, ky = k0 + lifted, kx + lifted * x, ky + lifted * y
            kxx, kxy, kyy = kxx + lifted * (x * x), kxy + lifted * (x * y), kyy + lifted * (y * y)
        r0, r1, r2 = f0 - k0 * a - kx * b - ky * c, f1 - kx * a - kxx * b - kxy * c, f2 - ky * a - kxy * b - kyy * c
        rounding = 1e-14 * k0 * (abs(a) + abs(b) + abs(c))
        unbalanced = abs(r0) + abs(r1) + abs(r2) > tolerance + rounding
        if ops.every(unbalanced == 0):
            break
        da, db, dc = solve_3((k0 + _SLACK, kx, ky, kxx + _SLACK, kxy, kyy + _SLACK), (r0, r1, r2))
        a, b, c = a + da * unbalanced, b + db * unbalanced, c + dc * unbalanced
    else:
        raise Refusal(Equilibrium.NO_BALANCE())
    scale = ratio / size**2
    over = -scale * ops.min(*[a + b * x + c * y for (x, y), _ in rim]) > limit
    elastic = (a, b, c, a, b, c, *times(contact, a, b, c))
    crushed = partial(crush, RigidPlate(anchors, rim, ratio, limit / scale), ops)
    a, b, c, lift, lift_x, lift_y, total, mx, my = ops.per_case_if(over, crushed, (f0, f1, f2, a, b, c), elastic)
    volume = -total
    safe = ops.max(volume, 1e-300)
    centre = (-size * mx / safe, -size * my / safe)
    tensions = [ops.max(lift + lift_x * x + lift_y * y, 0.0) for x, y in anchors]
    return PlateState(tensions, ratio * ops.max(volume, 0.0), centre, (scale * a, scale * b / size, scale * c / size))
