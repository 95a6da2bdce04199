"""The one distribution that a column's bearing, plate and anchors are all checked for."""

from collections.abc import Sequence
from functools import partial
from math import inf

from anchorsheet.engine.algebra.arithmetic import SCALAR, Arithmetic
from anchorsheet.engine.base_plate.equations import EN_PLAIN
from anchorsheet.engine.base_plate.steel import follows_the_guide, plate_yield
from anchorsheet.engine.base_plate.stubs import prying_factors
from anchorsheet.engine.design import Design
from anchorsheet.engine.distribution.block import BearingArea, BearingBlock, solve_bearing_block
from anchorsheet.engine.distribution.contact import Vector
from anchorsheet.engine.distribution.crushing import NoBalance
from anchorsheet.engine.distribution.plate import solve_plate
from anchorsheet.engine.geometry.polygons import Polygon, area, clip, rectangle
from anchorsheet.messages.base_plate import PlateRule

# From this share of the limit, an elastic pressure passes into the block.
_YIELDING = 0.9


def is_seated(design: Design) -> bool:
    """Under EN the area that bears depends on the plate's thickness."""
    return design.column is not None and (follows_the_guide(design) or design.options.t_plate is not None)


def bed_of(design: Design, limit: float, c: float | None = None, ops: Arithmetic = SCALAR) -> BearingArea:
    """The guide's plate bears all over. Under EN it bears within `c` of the column, by default as far as it can."""
    assert design.column is not None and design.plate is not None
    options, (x, y) = design.options, (design.plate[0] / 2, design.plate[1] / 2)
    plate = rectangle(-x, x, -y, y)
    pieces: Sequence[Polygon] = (plate,)
    planes = [(nx, ny, d) for nx, ny, d in design.member.planes if abs(nx) * x + abs(ny) * y > d]
    if not follows_the_guide(design):
        if c is None:
            assert options.t_plate is not None
            c = EN_PLAIN.c_pl(options.t_plate, plate_yield(design, options.t_plate), limit, options.gamma_M0)
        pieces = design.column.grown(c, ops)
        planes = [(1.0, 0.0, x), (-1.0, 0.0, x), (0.0, 1.0, y), (0.0, -1.0, y), *planes]
    clipped = [clip(piece, planes, ops.branch_on) for piece in pieces]
    on_member = [piece for piece in clipped if ops.branch_on(area(piece) > 0)]
    walls = design.column.walls if options.bearing_model == "flange" else ()
    return BearingArea(on_member, design.points, design.plate, limit, options.bearing_model == "triangular", walls)


def seat(
    design: Design, bed: BearingArea, load: Vector, ops: Arithmetic
) -> tuple[BearingBlock, list[float], tuple[float, ...]]:
    """The seat, the anchors' tensions with any prying, and the factors for that prying."""
    try:
        if not bed.pieces:
            raise NoBalance
        if design.options.bearing_model == "elastic":
            values = ops.in_parts(partial(_elastic_to_the_limit, design, bed), load)
            count = len(BearingBlock._fields)
            block, tensions = BearingBlock(*values[:count]), list(values[count:])
        else:
            block, tensions = solve_bearing_block(bed, load, ops)
    except NoBalance:
        raise NoBalance(PlateRule.NO_SEAT()) from None
    factors = prying_factors(design)
    if not factors:
        return block, tensions, ()
    return block, [k * force for k, force in zip(factors, tensions, strict=True)], factors


def _elastic_to_the_limit(
    design: Design, bed: BearingArea, ops: Arithmetic, N: float, qx: float, qy: float
) -> Sequence[float]:
    """Return a seat's fields and then the tensions: elastic ones, which pass into the block's near the limit."""
    (outline,), anchor = bed.pieces, design.anchor
    steel_area = anchor.steel_area
    state = solve_plate(design.points, outline, steel_area, (N, qx, qy), inf, ops)
    (a, b, c), force = state.stress, state.compression
    peak = ops.max(*[-(a + b * x + c * y) for x, y in outline])
    slope = (b * b + c * c) ** 0.5
    if ops.branch_on((force <= 0) | (peak <= 0)):
        return (*BearingBlock(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 1.0, area(outline), 0.0), *state.tensions)
    if ops.branch_on((peak >= bed.limit) | (slope * max(bed.plate) < 1e-9 * peak)):  # crushed, or pressed evenly
        block, tensions = solve_bearing_block(bed, (N, qx, qy), ops)
        return (*block, *tensions)
    reach = (b / slope, c / slope, -(a + peak) / slope, -a / slope, 1.0)
    elastic = BearingBlock(force, *state.centre, peak, force / peak, *reach, force / peak, force)
    share = (peak / bed.limit - _YIELDING) / (1 - _YIELDING)
    if ops.branch_on(share <= 0):
        return (*elastic, *state.tensions)
    block, tensions = solve_bearing_block(bed, (N, qx, qy), ops)
    return (*_between(elastic, block, share), *_mixed(state.tensions, tensions, share))


def _between(elastic: BearingBlock, block: BearingBlock, share: float) -> BearingBlock:
    """Return the seat that lies this share of the way to the block. Like both of them, it balances the loads."""
    mixed = BearingBlock(*_mixed(elastic, block, share))
    x, y = _mixed((elastic.x, elastic.y), (block.x, block.y), share * block.compression / mixed.compression)
    length = (mixed.ux**2 + mixed.uy**2) ** 0.5
    # A nearly even elastic pressure has no end to speak of, so it is the inverse depths that are mixed.
    depth = 1 / ((1 - share) / (elastic.neutral - elastic.edge) + share / (block.neutral - block.edge))
    return mixed._replace(x=x, y=y, ux=mixed.ux / length, uy=mixed.uy / length, neutral=mixed.edge + depth)


def _mixed(start: Sequence[float], end: Sequence[float], share: float) -> list[float]:
    return [one + share * (other - one) for one, other in zip(start, end, strict=True)]
