"""A flexible plate on anchors that only pull and concrete that only pushes, loaded through its column."""

from array import array
from functools import lru_cache
from math import inf

import numpy as np
from threadpoolctl import ThreadpoolController

from anchorsheet.engine.algebra.arithmetic import SCALAR
from anchorsheet.engine.base_plate.column import to_the_rim
from anchorsheet.engine.distribution.contact import Vector
from anchorsheet.engine.distribution.plate import E_CONCRETE, E_STEEL, solve_plate
from anchorsheet.engine.flexible.bending import bending_of
from anchorsheet.engine.flexible.contact import Supports, settle
from anchorsheet.engine.flexible.flexure import Flexure, Plate, Springs
from anchorsheet.engine.flexible.grid import Array, shares_at

# The matrices are small, and several threads take two to five times as long over them as one.
_THREADS = ThreadpoolController()
_AROUND_A_NUT = np.array([(np.cos(angle), np.sin(angle)) for angle in np.arange(12) * np.pi / 6])


def _under_the_nuts(plate: Plate, nut: float) -> Array:
    """For each anchor, the nodes' shares in the mean deflection of the ring on which it pulls."""
    bending = bending_of(plate)
    rings = [point + min(nut / 2, to_the_rim(plate.size, point)) * _AROUND_A_NUT for point in plate.points]
    return np.array([shares_at(bending.xs, bending.ys, ring).mean(axis=0) for ring in rings])


@lru_cache(maxsize=1)
def _supports(plate: Plate, springs: Springs) -> Supports:
    """The concrete at each node, then the anchors."""
    bending = bending_of(plate)
    shares = _under_the_nuts(plate, springs.nut)
    coupling = shares @ bending.flexibility
    flexibility = np.block([[bending.flexibility, coupling.T], [coupling, coupling @ shares.T]])
    nodes = np.array(np.meshgrid(bending.xs, bending.ys, indexing="ij")).reshape(2, -1).T
    places = np.vstack([nodes, plate.points]) / max(plate.size)
    anchors = np.ones(len(plate.points))
    stiffness = np.concatenate([springs.bed * bending.areas, springs.anchor * anchors])
    sense = np.concatenate([-np.ones(len(nodes)), anchors])
    return Supports(flexibility, np.column_stack([np.ones(len(places)), places]), stiffness, sense)


@lru_cache(maxsize=512)
def flex(plate: Plate, springs: Springs, load: Vector) -> Flexure:
    """`load` is the tension and its first moments: ΣN, ΣN·x, ΣN·y."""
    size = max(plate.size)
    like_area = E_CONCRETE / E_STEEL * springs.anchor / springs.bed
    rigid = solve_plate(plate.points, plate.bed, like_area, load, inf, SCALAR)
    a, b, c = rigid.stress
    start = np.array([a, b * size, c * size]) / springs.bed
    with _THREADS.limit(limits=1, user_api="blas"):
        bending, supports = bending_of(plate), _supports(plate, springs)
        lift = settle(supports, np.array([load[0], load[1] / size, load[2] / size]), start)
    nodes, forces = len(bending.areas), supports.forces(lift)
    compression, about_y, about_x = (-forces[:nodes] @ supports.motions[:nodes]).tolist()
    centre = (size * about_y / compression, size * about_x / compression) if compression else (0.0, 0.0)
    pressure = np.where(forces[:nodes] < 0, -springs.bed * lift[:nodes], 0.0)

    def rows(values: Array) -> list["array[float]"]:
        return [array("d", row) for row in values.reshape(len(bending.xs), -1).tolist()]

    return Flexure(
        springs,
        tuple(forces[nodes:].tolist()),
        compression,
        centre,
        bending.xs.tolist(),
        bending.ys.tolist(),
        rows(lift[:nodes]),
        rows(pressure),
        tuple(rigid.tensions),
        max(0.0, *(-(a + b * x + c * y) for x, y in plate.bed)),
    )
