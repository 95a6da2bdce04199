"""A base plate and a length of its column as eight-node bricks. It shares no code with the engine."""

from itertools import pairwise, product
from math import ceil, pi
from typing import NamedTuple

import numpy as np

# At a fineness of 1: bricks along the plate's longer side, through the plate, and through a wall.
_ALONG, _THROUGH_PLATE, _THROUGH_WALL = 28, 2, 2
# The column is this many times as long as its larger side, so that its far end stays plane.
_LENGTH = 4.0


class Plan(NamedTuple):
    """Quadrilaterals in plan, counterclockwise, and whether the column stands on each."""

    points: np.ndarray
    quads: np.ndarray
    is_steel: np.ndarray

    def kept(self, mirrored):
        """Only the part on the positive side of each mirrored axis."""
        centres = self.points[self.quads].mean(axis=1)
        keep = np.all(centres[:, mirrored] > 0, axis=1)
        used, quads = np.unique(self.quads[keep], return_inverse=True)
        return Plan(self.points[used], quads.reshape(-1, 4), self.is_steel[keep])

    def areas(self):
        """Each point's share of the plan."""
        a, b, c, d = self.points[self.quads].transpose(1, 2, 0)
        (x1, y1), (x2, y2) = c - a, d - b
        return np.bincount(self.quads.ravel(), np.repeat((x1 * y2 - x2 * y1) / 8, 4))


def plan_of(size, column, fineness):
    step = max(size) / _ALONG / fineness
    mesh = _rings if column.shape == "round" else _rectangles
    cells = mesh(size, column, step, round(_THROUGH_WALL * fineness))
    corners = np.round([quad for quad, _ in cells], 6).reshape(-1, 2) + 0.0
    points, quads = np.unique(corners, axis=0, return_inverse=True)
    return Plan(points, quads.reshape(-1, 4), np.array([is_steel for _, is_steel in cells]))


def levels(t, column, fineness):
    """The heights of the plate's layers of nodes, and of the column's, which grow upward."""
    plate = np.linspace(0, t, round(_THROUGH_PLATE * fineness) + 1)
    length = _LENGTH * max(column.d, column.bf)
    return plate, t + np.geomspace(min(t, column.tf) / 2 / fineness, length, round(11 * fineness))


def _rectangles(size, column, step, through_wall):
    def cuts(half, wall_from, wall_to, tip):
        found = {0.0}
        for a, b in pairwise(sorted({0.0, wall_from, wall_to, tip, half})):
            in_wall = through_wall if wall_from else ceil(through_wall / 2)
            found |= set(np.linspace(a, b, 1 + (in_wall if b == wall_to else ceil((b - a) / step))).round(6))
        return sorted(found | {-each for each in found})

    x, y = column.bf / 2, column.d / 2
    web = (0.0, column.tw / 2) if column.shape == "I" else (x - column.tw, x)
    xs, ys = cuts(size[0] / 2, *web, x), cuts(size[1] / 2, y - column.tf, y, y)
    cells = []
    for (left, right), (low, high) in product(pairwise(xs), pairwise(ys)):
        across, along = abs(left + right) / 2, abs(low + high) / 2
        is_steel = across < x and along < y and (along > y - column.tf or web[0] < across < web[1])
        cells.append(([(left, low), (right, low), (right, high), (left, high)], is_steel))
    return cells


def _rings(size, column, step, through_wall):
    """A square of cells in the middle, then rings out to the wall, through it, and on to the plate's rim."""
    radius = column.d / 2
    count = 2 * ceil(max(size) * 0.35 / step)
    along = np.linspace(-1, 1, count + 1)
    side = [(1, each) for each in along[:-1]]
    square = np.array([*side, *((-y, x) for x, y in side), *((-x, -y) for x, y in side), *((y, -x) for x, y in side)])
    angles = np.linspace(-pi / 4, 7 * pi / 4, len(square), endpoint=False)
    circle = np.column_stack([np.cos(angles), np.sin(angles)])
    core = (radius - column.tf) / 2
    cells = [
        ([(left, low), (right, low), (right, high), (left, high)], False)
        for (left, right), (low, high) in product(pairwise(core * along), repeat=2)
    ]
    outlines = [core * square, 2 * core * circle, radius * circle, square * size / 2]
    counts = [ceil(core / step), through_wall, ceil((np.hypot(*size) / 2 - radius) / step)]
    for band, ((inner, outer), rings) in enumerate(zip(pairwise(outlines), counts, strict=True)):
        for a, b in pairwise(np.linspace(inner, outer, rings + 1)):
            cells += [([a[i - 1], b[i - 1], b[i], a[i]], band == 1) for i in range(len(a))]
    return cells
