"""The concrete member in plan: a slab with up to four edges, a convex pier or a round one."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from math import dist, hypot, inf, sqrt
from typing import TypeAlias

from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.geometry.polygons import (
    HalfPlane,
    Point,
    Polygon,
    area,
    area_within_circle,
    clip,
    regular,
    sides,
)
from anchorsheet.engine.kinds import EdgeName
from anchorsheet.messages.checks import Equilibrium


@dataclass(slots=True)
class Edge:
    """A point's distance to it is d − nx·x − ny·y. Along it, t = nx·y − ny·x runs from `t_min` to `t_max`."""

    name: EdgeName
    nx: float
    ny: float
    d: float
    t_min: float
    t_max: float


class Plan(ABC):
    """What a slab and a pier have in common."""

    __slots__ = ()

    @property
    @abstractmethod
    def planes(self) -> tuple[HalfPlane, ...]:
        """The half-planes that bound the member."""

    @property
    def has_edges(self) -> bool:
        return True

    def clip(self, polygon: Polygon) -> Polygon:
        return clip(polygon, self.planes)

    def area_of(self, polygon: Polygon) -> float:
        """The part of a convex polygon that lies in the member."""
        return area(self.clip(polygon))

    def distance(self, point: Point) -> float:
        """To the nearest edge; negative outside."""
        return min((d - nx * point[0] - ny * point[1] for nx, ny, d in self.planes), default=inf)


@dataclass(slots=True)
class Slab(Plan):
    x_min: float = -inf
    x_max: float = inf
    y_min: float = -inf
    y_max: float = inf

    @property
    def has_edges(self) -> bool:
        return self.x_min > -inf or self.x_max < inf or self.y_min > -inf or self.y_max < inf

    @property
    def edges(self) -> list[Edge]:
        x0, x1, y0, y1 = self.x_min, self.x_max, self.y_min, self.y_max
        edges = []
        if x0 > -inf:
            edges.append(Edge("left", -1.0, 0.0, -x0, -y1, -y0))
        if x1 < inf:
            edges.append(Edge("right", 1.0, 0.0, x1, y0, y1))
        if y0 > -inf:
            edges.append(Edge("bottom", 0.0, -1.0, -y0, x0, x1))
        if y1 < inf:
            edges.append(Edge("top", 0.0, 1.0, y1, -x1, -x0))
        return edges

    @property
    def planes(self) -> tuple[HalfPlane, ...]:
        return tuple([(edge.nx, edge.ny, edge.d) for edge in self.edges])

    def distance(self, point: Point) -> float:
        x, y = point
        return min(x - self.x_min, self.x_max - x, y - self.y_min, self.y_max - y)


class Pier(Plan):
    """An outline that the codes' straight-edge rules do not cover."""

    @property
    @abstractmethod
    def outline(self) -> Polygon: ...

    @abstractmethod
    def reach(self, point: Point, direction: Point) -> float:
        """How far the concrete goes from a point along a unit vector."""

    @abstractmethod
    def nearest_normals(self, point: Point) -> list[Point]:
        """The outward direction of the nearest edge; several in a tie."""

    @cached_property
    def box(self) -> Slab:
        """The upright rectangle around it."""
        xs, ys = zip(*self.outline, strict=True)
        return Slab(min(xs), max(xs), min(ys), max(ys))

    @cached_property
    def planes(self) -> tuple[HalfPlane, ...]:
        normals = (((q[1] - p[1]) / dist(p, q), (p[0] - q[0]) / dist(p, q), p) for p, q in sides(self.outline))
        return tuple((nx, ny, nx * p[0] + ny * p[1]) for nx, ny, p in normals)


Member: TypeAlias = Slab | Pier


@dataclass(frozen=True)
class ConvexPier(Pier):
    corners: Polygon

    @property
    def outline(self) -> Polygon:
        return self.corners

    def reach(self, point: Point, direction: Point) -> float:
        slopes = (
            (nx * direction[0] + ny * direction[1], d - nx * point[0] - ny * point[1]) for nx, ny, d in self.planes
        )
        return min(gap / slope for slope, gap in slopes if slope > 1e-12)

    def nearest_normals(self, point: Point) -> list[Point]:
        least = self.distance(point)
        return [(nx, ny) for nx, ny, d in self.planes if d - nx * point[0] - ny * point[1] <= least + 1e-6]


@dataclass(frozen=True)
class RoundPier(Pier):
    radius: float

    @cached_property
    def outline(self) -> Polygon:
        """For plate bearing and drawings only: projected areas use the true circle."""
        return regular(72, self.radius)

    def area_of(self, polygon: Polygon) -> float:
        return area_within_circle(polygon, self.radius)

    def distance(self, point: Point) -> float:
        return self.radius - hypot(*point)

    def reach(self, point: Point, direction: Point) -> float:
        along = point[0] * direction[0] + point[1] * direction[1]
        return sqrt(along**2 + self.radius**2 - hypot(*point) ** 2) - along

    def nearest_normals(self, point: Point) -> list[Point]:
        r = hypot(*point)
        return [(point[0] / r, point[1] / r) if r > 1e-6 else (1.0, 0.0)]


def convex_member(corners: Polygon) -> Member:
    """The member with these corners, listed either way round. An upright rectangle gets the codes' own rules."""
    corners = [p for p, q in sides(corners) if dist(p, q) > 1e-6]
    if len(corners) < 3 or abs(area(corners)) < 1:
        raise Refusal(Equilibrium.PIER_WITHOUT_AREA())
    pier = ConvexPier(tuple(corners if area(corners) > 0 else corners[::-1]))
    if any(pier.distance(corner) < -1e-6 for corner in corners):
        raise Refusal(Equilibrium.PIER_NOT_CONVEX())
    if all(abs(nx * ny) < 1e-12 for nx, ny, _ in pier.planes):
        return pier.box
    return pier
