"""The plastic moment that a base plate needs, by yield lines. It shares no code with the engine.

This is discontinuity layout optimization. A straight hinge may form between any two nearby nodes, and a linear
programme picks the mechanism that asks most of the plate. The plate is rigid-plastic, with the same moment in every
direction, and the column's steel is rigid. The concrete pushes with any pressure up to its limit, and each anchor pulls
with any force up to its own. A mechanism is an upper bound on strength, so more nodes can only find a greater need.
"""

from itertools import pairwise
from math import ceil, pi
from typing import NamedTuple

import numpy as np
import shapely
from scipy import sparse
from scipy.optimize import linprog
from scipy.spatial import Delaunay


class Base(NamedTuple):
    """A column (`I`, `box` or `round`) at the middle of its plate, with its depth along y."""

    shape: str
    d: float
    bf: float
    tf: float
    tw: float
    plate: tuple[float, float]
    anchors: tuple[tuple[float, float], ...]


def moment_needed(base, load, pressure, tensions, divisions=10):
    """Per unit width. `load` is (N, Mx, My); `pressure` and `tensions` are the most that concrete and anchors give."""
    size = max(base.plate)
    steel = _steel(base)
    nodes = _nodes(base, steel, divisions)
    starts, ends = _hinges(nodes, steel, 2.4 * size / divisions)
    lengths = np.hypot(*(nodes[ends] - nodes[starts]).T)
    # The column's own point from which deflections are measured. No two nodes are in line with it.
    origin = np.array([base.tf / 97, base.d / 2 - base.tf / 2.13])
    bent = sparse.csr_matrix(_deflections(nodes, starts, ends, origin) / size)
    closure = _closure(base, nodes, starts, ends)

    pulls = np.zeros(len(nodes))
    for anchor, tension in zip(base.anchors, tensions, strict=True):
        pulls[np.argmin(np.hypot(*(nodes - anchor).T))] += tension
    N, Mx, My = load
    force = abs(N) + (abs(Mx) + abs(My)) / size

    # The unknowns: each hinge's sagging and hogging, each node's rise and fall, and the column's three movements.
    each = sparse.identity(len(nodes))
    column = np.column_stack([np.ones(len(nodes)), nodes / size])
    hinge_work = lengths[None] / size
    rows = sparse.bmat(
        [
            [closure, -closure, None, None, None],
            [bent, -bent, -each, each, column],
            [hinge_work, hinge_work, None, None, None],
        ],
        format="csc",
    )
    totals = np.zeros(rows.shape[0])
    totals[-1] = 1.0
    resisted = [np.zeros(2 * len(lengths)), pulls, pressure * _areas(nodes), [-N, My / size, -Mx / size]]
    bounds = [(0, None)] * (rows.shape[1] - 3) + [(None, None)] * 3
    found = linprog(np.concatenate(resisted) / force, A_eq=rows, b_eq=totals, bounds=bounds, method="highs-ds")
    assert found.success, found.message
    return -found.fun * force


def _ring(radius):
    angles = np.arange(16) * pi / 8
    return np.round(radius * np.column_stack([np.cos(angles), np.sin(angles)]), 9)


def _steel(base):
    x, y = base.bf / 2, base.d / 2
    if base.shape == "round":
        return shapely.Polygon(_ring(y), [_ring(y - base.tf)])
    outline = shapely.box(-x, -y, x, y)
    inner = y - base.tf
    if base.shape == "box":
        return outline - shapely.box(base.tw - x, -inner, x - base.tw, inner)
    return outline - shapely.box(base.tw / 2, -inner, 2 * x, inner) - shapely.box(-2 * x, -inner, -base.tw / 2, inner)


def _nodes(base, steel, divisions):
    """A grid through the column's corners and the anchors; a round column adds its own corners."""
    corners = shapely.get_coordinates(steel)
    on_grid = np.array(base.anchors) if base.shape == "round" else np.vstack([corners, base.anchors])
    spacing = max(base.plate) / divisions
    lines = []
    for axis, side in enumerate(base.plate):
        fixed = np.unique(np.round([-side / 2, side / 2, *on_grid[:, axis]], 9))
        step = min(spacing, 1.5 * side / divisions)
        spans = [np.linspace(a, b, ceil((b - a) / step - 0.05) or 1, endpoint=False) for a, b in pairwise(fixed)]
        lines.append(np.concatenate([*spans, fixed[-1:]]))
    grid = np.array(np.meshgrid(*lines)).reshape(2, -1).T
    return np.unique(np.round(np.vstack([grid, corners]), 9), axis=0)


def _hinges(nodes, steel, longest):
    """Pairs of nodes, but for those with a third node between them and those that cut the column."""
    starts, ends = np.triu_indices(len(nodes), 1)
    spans = nodes[ends] - nodes[starts]
    lengths = np.hypot(*spans.T)
    near = np.flatnonzero(lengths <= longest)
    near = near[np.argsort(lengths[near], kind="stable")]
    rays = np.column_stack([starts[near], np.round(np.arctan2(spans[near, 1], spans[near, 0]), 6)])
    kept = near[np.unique(rays, axis=0, return_index=True)[1]]
    lines = shapely.linestrings(np.stack([nodes[starts[kept]], nodes[ends[kept]]], axis=1))
    kept = kept[~shapely.intersects(steel.buffer(-1e-6 * longest), lines)]
    return starts[kept], ends[kept]


def _cross(a, b):
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def _deflections(nodes, starts, ends, origin):
    """A unit rotation lifts a node by its distance from the hinge, if the way to it from the origin crosses that."""
    a, b, points = nodes[starts] - origin, nodes[ends] - origin, nodes[:, None] - origin
    along = (b - a) / np.hypot(*(b - a).T)[:, None]
    beyond = _cross(along, points - a) * np.sign(_cross(along, a))
    is_crossed = (beyond > 1e-9) & (_cross(points, a) * _cross(points, b) < 0)
    return np.where(is_crossed, beyond, 0.0)


def _closure(base, nodes, starts, ends):
    """Around a node within the plate, the hinges' rotations add up to nothing."""
    spans = nodes[ends] - nodes[starts]
    along = spans / np.hypot(*spans.T)[:, None]
    hinges = np.arange(len(starts))
    meeting = sparse.lil_matrix((len(nodes), len(starts)))
    meeting[starts, hinges] = 1.0
    meeting[ends, hinges] = -1.0
    within = meeting.tocsr()[(np.abs(nodes) < np.array(base.plate) / 2 - 1e-6).all(axis=1)]
    return sparse.vstack([within.multiply(along[:, 0]), within.multiply(along[:, 1])])


def _areas(nodes):
    """The concrete that belongs to each node: a third of each triangle beside it, averaged over both diagonals."""
    areas = np.zeros(len(nodes))
    for skew in (1e-4, -1e-4):
        triangles = Delaunay(nodes @ [[1, 0], [skew, 1]]).simplices
        a, b, c = nodes[triangles.T]
        np.add.at(areas, triangles, np.abs(_cross(b - a, c - a))[:, None] / 12)
    return areas
