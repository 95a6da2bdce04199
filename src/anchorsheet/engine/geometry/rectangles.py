"""The largest rectangles in a pier that hold all its anchors: the codes' own rules apply to these."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import combinations, pairwise
from math import atan2, cos, dist, hypot, pi, sin
from typing import NamedTuple, TypeAlias

from anchorsheet.engine.geometry.member import ConvexPier, Pier, RoundPier, Slab
from anchorsheet.engine.geometry.polygons import HalfPlane, Point, Polygon, rectangle, sides, turned

# How far the left, right, bottom and top sides lie from the origin, each counted outward.
Sides: TypeAlias = tuple[float, ...]
# A side of the pier bounds the corner that faces it: (i, wx, j, wy, d) stands for wx·sides[i] + wy·sides[j] ≤ d.
_Limit: TypeAlias = tuple[int, float, int, float, float]
_PROPORTIONS = 24
# Which sides move out first: all four, or the two at one corner.
_LEADS = ((1, 1, 1, 1), (1, 0, 1, 0), (1, 0, 0, 1), (0, 1, 1, 0), (0, 1, 0, 1))
_TOUCHING = 1e-7
# Lengths that differ by this share are equal but for the rounding of typed coordinates.
_ALIKE = 5e-3
# Sides whose lengths differ by this share tie for the longest, and so do directions that differ by it in radians.
_TIED = 5e-4


class Rectangle(NamedTuple):
    """`slab` and the anchors' `points` are in axes that are turned counter-clockwise by `angle`."""

    slab: Slab
    points: tuple[Point, ...]
    angle: float = 0.0

    @property
    def outline(self) -> Polygon:
        slab = self.slab
        return turned(rectangle(slab.x_min, slab.x_max, slab.y_min, slab.y_max), self.angle)


class Rectangles(NamedTuple):
    """Those around the pier and those in it, upright or along its longest sides; and more in it, along the anchors."""

    around: list[Rectangle]
    inside: list[Rectangle]
    along_anchors: list[Rectangle]


@lru_cache(maxsize=64)
def rectangles_of(pier: Pier, points: tuple[Point, ...]) -> Rectangles:
    if isinstance(pier, RoundPier):
        return _in_circle(pier, points)
    along_sides = _angles(list(sides(pier.outline)), max, 3)
    own = {0.0} if 0.0 in along_sides else {0.0} | along_sides
    found = Rectangles([], [], [])
    others = {
        angle for angle in _angles(list(combinations(points, 2)), min, 1) if not any(_is_same(angle, a) for a in own)
    }
    for angle in sorted(own | others):
        anchors = turned(points, -angle) if angle else points
        outline = ConvexPier(turned(pier.outline, -angle)) if angle else pier
        inside = [Rectangle(Slab(-a, b, -c, d), anchors, angle) for a, b, c, d in _upright(outline.planes, anchors)]
        if angle in own:
            found.around.append(Rectangle(outline.box, anchors, angle))
        (found.inside if angle in own else found.along_anchors).extend(inside)
    return found


def _in_circle(pier: RoundPier, points: tuple[Point, ...]) -> Rectangles:
    """A circle has no axes of its own, so those of its anchors are used."""
    angle = axes_of(points)
    anchors = turned(points, -angle) if angle else points
    return Rectangles([Rectangle(pier.box, anchors, angle)], _turned_in_circle(pier, points, angle), [])


def _turned_in_circle(pier: RoundPier, points: tuple[Point, ...], angle: float) -> list[Rectangle]:
    anchors = turned(points, -angle) if angle else points
    return [Rectangle(Slab(-a, b, -c, d), anchors, angle) for a, b, c, d in _upright(pier.planes, anchors)]


@lru_cache(maxsize=64)
def facing_an_anchor(pier: RoundPier, points: tuple[Point, ...]) -> list[Rectangle]:
    """For a bolt circle, more rectangles in the pier: those with a side square to the first anchor's radius."""
    radius, angle = hypot(*points[0]), _direction((0.0, 0.0), points[0])
    side = 2 * radius * sin(pi / len(points))
    on_circle = all(abs(hypot(*point) - radius) <= _ALIKE * radius for point in points)
    evenly = all(dist(*line) >= side * (1 - _ALIKE) for line in combinations(points, 2))
    is_new = abs(sin(2 * (angle - axes_of(points)))) > _ALIKE
    return _turned_in_circle(pier, points, angle) if on_circle and evenly and is_new else []


@lru_cache(maxsize=64)
def axes_of(points: tuple[Point, ...]) -> float:
    """The direction of the first two anchors that are nearest each other, or of a lone one from the origin."""
    lines = list(combinations(points, 2)) or [((0.0, 0.0), points[0])]
    least = min(dist(*line) for line in lines)
    return _direction(*next(line for line in lines if dist(*line) <= least * (1 + _ALIKE)))


def _direction(p: Point, q: Point) -> float:
    """Within a right angle."""
    slope = (atan2(q[1] - p[1], q[0] - p[0]) + _TOUCHING) % (pi / 2) - _TOUCHING
    return slope if slope > _TOUCHING else 0.0


def _angles(lines: Sequence[tuple[Point, Point]], pick: Callable[..., float], most: int) -> set[float]:
    """Of the longest or the shortest lines, within a right angle; none if they run more than `most` ways."""
    length = pick((dist(*line) for line in lines), default=0.0)
    slopes = [_direction(p, q) for p, q in lines if abs(dist(p, q) - length) <= _TIED * length]
    angles: set[float] = set()
    for slope in slopes:
        if _is_same(slope, 0.0):
            angles.add(0.0)
        elif not any(_is_same(slope, angle) for angle in angles):
            angles.add(slope)
    return angles if len(angles) <= most else set()


def _is_same(one: float, other: float) -> bool:
    """Whether two directions give the same axes."""
    return abs(sin(2 * (one - other))) <= 2 * _TIED


def _upright(planes: Sequence[HalfPlane], points: Sequence[Point]) -> list[Sides]:
    """Each spans two neighbouring proportions, so that no rectangle between them is missed."""
    xs, ys = (sorted(set(values)) for values in zip(*points, strict=True))
    tight = (-xs[0], xs[-1], -ys[0], ys[-1])
    # A rectangle is inside a half-plane if the corner that faces it is.
    limits = [(int(nx > 0), abs(nx), 2 + int(ny > 0), abs(ny), d) for nx, ny, d in planes]
    if any(d - wx * tight[i] - wy * tight[j] <= _TOUCHING for i, wx, j, wy, d in limits):
        return []
    found: dict[Sides, None] = {}
    for lead in _LEADS:
        family = []
        for step in range(_PROPORTIONS + 1):
            x, y = (max(part(pi / 2 * step / _PROPORTIONS), 1e-3) for part in (cos, sin))
            rates = (x, x, y, y)
            first = _grown(limits, tight, [rate * moves for rate, moves in zip(rates, lead, strict=True)])
            family.append(first if all(lead) else _grown(limits, first, rates))
        found |= dict.fromkeys(
            tuple(round(max(pair), 6) for pair in zip(*two, strict=True)) for two in pairwise(family)
        )
        if len({(round(b - a, 2), round(d - c, 2)) for a, b, c, d in family}) == 1:
            break  # they have one centre, as in a symmetric pier, and the other leads would find the same
    return [each for each in found if min(side - anchor for side, anchor in zip(each, tight, strict=True)) > 1e-3]


def _grown(limits: Sequence[_Limit], start: Sides, rates: Sequence[float]) -> Sides:
    """Move the sides out at these rates, stopping each where a corner of it meets the outline."""
    rates = list(rates)
    while any(rates):
        time = min(
            [
                (d - wx * start[i] - wy * start[j]) / speed
                for i, wx, j, wy, d in limits
                if (speed := wx * rates[i] + wy * rates[j]) > 1e-12
            ]
        )
        start = tuple([side + time * rate for side, rate in zip(start, rates, strict=True)])
        for i, wx, j, wy, d in limits:
            if d - wx * start[i] - wy * start[j] < _TOUCHING:
                rates[i] *= wx <= 1e-13
                rates[j] *= wy <= 1e-13
    return start
