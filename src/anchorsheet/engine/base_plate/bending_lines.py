"""The straight lines along which the anchors' forces can fold a plate about its column, and the worst of them."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product
from math import copysign, hypot, inf
from typing import Literal, NamedTuple, TypeAlias

from anchorsheet.engine.algebra.arithmetic import Arithmetic
from anchorsheet.engine.base_plate.column import Column
from anchorsheet.engine.geometry.polygons import Point

FoldKind: TypeAlias = Literal["flange", "wall", "tips", "corner", "web"]
# The guide bends a plate about a square of this share of a round column's diameter.
ROUND_SHARE = 0.8
# In a tie the first is kept, whatever the rounding.
_TIE = 1 + 1e-9
_TINY = 1e-200
_AXES = ((0.0, 1.0), (0.0, -1.0), (1.0, 0.0), (-1.0, 0.0))


class Rod(NamedTuple):
    """An anchor beyond a fold. `share` is the part of its force that bends the plate there."""

    along: float
    lever: float
    anchor: int
    share: float = 1.0


class Strip(NamedTuple):
    """A part of a fold, and the rods whose spread at 45° lies wholly within it."""

    width: float
    rods: tuple[Rod, ...]


class BendingLine(NamedTuple):
    """A line right across the plate, with every rod beyond it."""

    kind: FoldKind
    length: float
    rods: tuple[Rod, ...]
    strips: tuple[Strip, ...]


class GoverningRods(NamedTuple):
    """Rods beyond one fold: their force, their moment, the width of their spread at 45° and the whole line."""

    force: float
    moment: float
    spread: float
    line: float


def to_the_edge(plate: tuple[float, float], start: Point, direction: Point) -> float:
    """How far a ray goes within the plate."""
    steps = zip(plate, start, direction, strict=True)
    return min((copysign(size / 2, step) - at) / step if abs(step) > 1e-12 else inf for size, at, step in steps)


def _lines(column: Column, points: Sequence[Point], past_the_flange: float) -> Iterator[tuple[FoldKind, Point, Point]]:
    """Each with a point on it and its outward normal. They lie in the middle of a flange or a wall."""
    if column.shape == "round":
        radius = ROUND_SHARE * column.d / 2
        toward = [(x / hypot(x, y), y / hypot(x, y)) for x, y in points if x or y]
        yield from (("wall", (radius * nx, radius * ny), (nx, ny)) for nx, ny in (*_AXES, *toward))
        return
    is_I = column.shape == "I"
    half_x, half_y = (column.bf - (0 if is_I else column.tw)) / 2, (column.d - column.tf) / 2
    if is_I:
        half_y += past_the_flange
    for nx, ny in _AXES:
        yield "wall" if not is_I else "flange" if ny else "tips", (nx * half_x, ny * half_y), (nx, ny)
        if is_I and nx:
            yield "web", (nx * column.tw / 2, 0.0), (nx, ny)
    for x, y in points:
        if abs(x) > half_x and abs(y) > half_y:
            cx, cy = copysign(half_x, x), copysign(half_y, y)
            length = hypot(x - cx, y - cy)
            yield "corner", (cx, cy), ((x - cx) / length, (y - cy) / length)


def share_at_the_web(column: Column, point: Point) -> float:
    """How far an anchor hangs on an I-section's web: wholly between the flanges, and not at all outside them.

    Beyond the flanges' tips it passes from the one to the other within 45° of the column's corner.
    """
    inside = column.d / 2 - abs(point[1])
    if column.shape != "I" or inside <= 0:
        return 0.0
    return inside / max(inside, abs(point[0]) - column.bf / 2)


def share_clear(column: Column, point: Point, da: float) -> float:
    """How far an anchor bends the plate: a stud does so less as its shank passes under the column's steel."""
    return min(1.0, column.clearance(point) / (da / 2))


@lru_cache(maxsize=256)
def bending_lines_of(
    column: Column, plate: tuple[float, float], points: tuple[Point, ...], da: float, past_the_flange: float = 0.0
) -> tuple[BendingLine, ...]:
    """The folds that have an anchor beyond them. Those at a flange may be moved out from its middle."""
    found = []
    for kind, (x0, y0), (nx, ny) in _lines(column, points, past_the_flange):
        rods = []
        for index, (x, y) in enumerate(points):
            lever = (x - x0) * nx + (y - y0) * ny
            share = share_clear(column, (x, y), da) * (share_at_the_web(column, (x, y)) if kind == "web" else 1.0)
            if lever > 1e-6 and share > 0:
                rods.append(Rod((y - y0) * nx - (x - x0) * ny, lever, index, share))
        if rods:
            back, forth = (to_the_edge(plate, (x0, y0), (-sense * ny, sense * nx)) for sense in (-1, 1))
            found.append(bending_line_of(kind, -back, forth, rods))
    return tuple(found)


def bending_line_of(kind: FoldKind, start: float, end: float, rods: Sequence[Rod]) -> BendingLine:
    """The fold from `start` to `end`. Its strips run from the start of any rod's spread to the end of any other's."""
    spans = {}
    for rod in sorted(rods):
        # A rod beyond the line's end still bends the line's last part.
        at = min(max(rod.along, start), end)
        spans[rod] = (max(at - rod.lever, start), min(at + rod.lever, end))
    widths: dict[tuple[Rod, ...], float] = {}
    for low, _ in spans.values():
        for _, high in spans.values():
            within = tuple(rod for rod, span in spans.items() if low <= span[0] and span[1] <= high)
            if within and _is_unbroken([spans[rod] for rod in within]):
                widths[within] = min(high - low, widths.get(within, inf))
    return BendingLine(kind, end - start, tuple(spans), tuple(Strip(width, within) for within, width in widths.items()))


def _is_unbroken(spans: Sequence[tuple[float, float]]) -> bool:
    """A strip with a gap in it is never bent more than the worse of its parts."""
    reached = min(spans)[0]
    for start, end in sorted(spans):
        if start > reached:
            return False
        reached = max(reached, end)
    return True


def governing_rods(
    folds: Sequence[BendingLine], full: float, senses: Sequence[Sequence[float]], ops: Arithmetic
) -> GoverningRods:
    """The strip that is bent most. `senses` has the anchors' pulls and, for a plate on rods, their pushes.

    `full` is the share of a line that counts beyond the rods' spread at 45°. None does along a web.
    """
    worst = GoverningRods(0.0, 0.0, 1.0, 1.0)
    most = 0.0
    for fold, pulls in product(folds, senses):
        all_force, all_moment = _sums(fold.rods, pulls)
        if ops.every(all_force == 0):
            continue
        force, moment, spread = _worst_strip(fold, pulls, ops)
        line = spread
        if fold.kind != "web":
            # The whole line carries every rod. Their spread is the width that they would bend as much as that strip.
            line = fold.length
            together = (all_force, all_moment, spread * (all_moment + _TINY) / (moment + _TINY))
            force, moment, spread = _chosen(full > 0, together, (force, moment, spread), ops)
        bending = moment / (spread + full * (line - spread))
        worst = GoverningRods(*_chosen(bending > most * _TIE, (force, moment, spread, line), worst, ops))
        most = ops.max(most, bending)
    return worst


def _worst_strip(fold: BendingLine, pulls: Sequence[float], ops: Arithmetic) -> Sequence[float]:
    """Its force, moment and width."""
    worst: Sequence[float] = (0.0, 0.0, fold.length)
    for width, rods in fold.strips:
        force, moment = _sums(rods, pulls)
        worst = _chosen(moment / width > worst[1] / worst[2] * _TIE, (force, moment, width), worst, ops)
    return worst


def _sums(rods: Sequence[Rod], pulls: Sequence[float]) -> tuple[float, float]:
    """Their force and their moment."""
    force = moment = 0.0
    for rod in rods:
        pull = pulls[rod.anchor] * rod.share
        force = force + pull
        moment = moment + pull * rod.lever
    return force, moment


def _chosen(condition: bool, yes: Sequence[float], no: Sequence[float], ops: Arithmetic) -> Sequence[float]:
    if isinstance(condition, bool):  # one load case
        return yes if condition else no
    return [ops.where(condition, *pair) for pair in zip(yes, no, strict=True)]
