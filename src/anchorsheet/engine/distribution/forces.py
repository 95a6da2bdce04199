"""Elastic distribution of tension, moments, shear and torsion among equal anchors."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import inf

from anchorsheet.engine.algebra.arithmetic import Arithmetic
from anchorsheet.engine.base_plate.bearing_block import bed_of, is_seated, seat
from anchorsheet.engine.design import Design, Loads
from anchorsheet.engine.distribution.block import BearingArea, BearingBlock
from anchorsheet.engine.distribution.contact import Vector
from anchorsheet.engine.distribution.crushing import NoBalance
from anchorsheet.engine.distribution.overload import solve_overloaded
from anchorsheet.engine.distribution.plate import solve_plate
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.flexible.flexure import Flexure
from anchorsheet.engine.geometry.groups import centroid
from anchorsheet.engine.geometry.polygons import Point, Polygon, clip, rectangle
from anchorsheet.engine.lug.moment import anchors_share
from anchorsheet.engine.units import STRESS
from anchorsheet.messages.checks import Equilibrium


@dataclass(slots=True, eq=False)
class Forces:
    """Per anchor, in the order of the design's points. `loads` include any overstrength factor and lug's moment."""

    loads: Loads
    N: list[float]
    Vx: list[float]
    Vy: list[float]
    V: list[float]
    compression: float = 0.0
    compression_at: Point = (0.0, 0.0)
    bearing_outline: Polygon = ()
    # The concrete's stress is this plane where it is negative, but no more than the limit.
    stress: Vector = (0.0, 0.0, 0.0)
    bearing_limit: float = inf
    # Under a column: its block of pressure in place of that plane, where it can lie, and the factors for prying.
    seat: BearingBlock | None = None
    bed: Sequence[Polygon] = ()
    prying: Sequence[float] = ()
    # Under a flexible plate: its model, the forces before it raised them, and its factors on a concentric uplift.
    flexure: Flexure | None = None
    rigid: "Forces | None" = None
    uplift: Sequence[float] = ()
    # With no column: the pressure that the loads need, if no stress within the limit balances them.
    overload: float = 0.0

    @property
    def compression_zone(self) -> Polygon:
        return self._pressed(self.bearing_outline)

    @property
    def compression_pieces(self) -> list[Polygon]:
        """The parts of that zone that bear."""
        return [piece for piece in map(self._pressed, self.bed or [self.bearing_outline]) if len(piece) > 2]

    def _pressed(self, outline: Polygon) -> Polygon:
        a, b, c = (-self.seat.neutral, self.seat.ux, self.seat.uy) if self.seat else self.stress
        return clip(outline, [(b, c, -a)]) if self.compression > 0 else ()

    @property
    def bearing_stress(self) -> float:
        if self.seat:
            return self.seat.pressure
        a, b, c = self.stress
        return min(self.bearing_limit, max([0.0, *(-(a + b * x + c * y) for x, y in self.bearing_outline)]))

    @property
    def at_bearing_limit(self) -> bool:
        return self.bearing_stress >= self.bearing_limit


def distribute(design: Design, loads: Loads, bearing_limit: float, ops: Arithmetic) -> Forces:
    points = design.points
    n = len(points)
    xc, yc = centroid(points)
    ixx = ixy = iyy = 0.0
    offsets = []
    for x, y in points:
        x, y = x - xc, y - yc
        offsets.append((x, y))
        ixx += x * x
        ixy += x * y
        iyy += y * y

    share_x, share_y = anchors_share(design)
    Vx, Vy = share_x * loads.Vx, share_y * loads.Vy
    torsion = loads.Mz - xc * Vy + yc * Vx
    if n == 1 and not ops.every(abs(torsion) <= 1e-6):
        raise Refusal(Equilibrium.TORSION_ON_ONE_ANCHOR())
    twist = torsion / (ixx + iyy) if n > 1 else 0.0
    vx, vy, shears = [], [], []
    for x, y in offsets:
        along_x, along_y = Vx / n - twist * y, Vy / n + twist * x
        vx.append(along_x)
        vy.append(along_y)
        shears.append((along_x * along_x + along_y * along_y) ** 0.5)

    if design.plate is None or design.stands_off:
        axial = _anchors_alone(
            offsets, (ixx, ixy, iyy), (loads.N, -loads.My - xc * loads.N, loads.Mx - yc * loads.N), ops
        )
        return Forces(loads, axial, vx, vy, shears)
    half_x, half_y = design.plate[0] / 2, design.plate[1] / 2
    outline = design.member.clip(rectangle(-half_x, half_x, -half_y, half_y))
    if is_seated(design):
        bed = bed_of(design, bearing_limit)
        block, tensions, prying = seat(design, bed, (loads.N, -loads.My, loads.Mx), ops)
        forces = Forces(loads, tensions, vx, vy, shears, block.compression, (block.x, block.y), outline)
        return replace(forces, bearing_limit=bearing_limit, seat=block, bed=bed.pieces, prying=prying)
    anchor = design.anchor
    steel_area = anchor.steel_area
    load = (loads.N, -loads.My, loads.Mx)
    overload = 0.0
    try:
        plate = solve_plate(points, outline, steel_area, load, bearing_limit, ops)
    except NoBalance:
        try:
            plate, overload = solve_overloaded(
                BearingArea([outline], points, design.plate, bearing_limit), steel_area, load, ops
            )
        except NoBalance:
            raise _too_small(design, bearing_limit) from None
    bearing = (plate.compression, plate.centre, outline, plate.stress, bearing_limit)
    return Forces(loads, plate.tensions, vx, vy, shears, *bearing, overload=overload)


def _too_small(design: Design, limit: float) -> Refusal:
    problem = Equilibrium.PLATE_TOO_SMALL(limit=design.units.show(limit, STRESS))
    return NoBalance(problem if design.member.has_edges else Equilibrium.EDGES_RAISE_THE_LIMIT(problem=problem))


def _anchors_alone(offsets: Sequence[Point], inertia: Vector, load: Vector, ops: Arithmetic) -> list[float]:
    """A plane through the anchors, which take compression too. `load` is taken about their centroid."""
    ixx, ixy, iyy = inertia
    total, qx, qy = load
    polar, determinant = ixx + iyy, ixx * iyy - ixy * ixy
    if determinant > 1e-10 * polar * polar:
        b, c = (iyy * qx - ixy * qy) / determinant, (ixx * qy - ixy * qx) / determinant
    else:  # one anchor or one line of them
        b, c = (qx / polar, qy / polar) if polar > 0 else (0.0, 0.0)
        unresisted = abs(qx - ixx * b - ixy * c) + abs(qy - ixy * b - iyy * c)
        if not ops.every(unresisted <= 1e-6 * (abs(total) + abs(qx) + abs(qy))):
            raise Refusal(Equilibrium.MOMENT_ABOUT_A_LINE())
    share = total / len(offsets)
    return [share + b * x + c * y for x, y in offsets]
