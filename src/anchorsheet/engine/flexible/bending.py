"""How an elastic Mindlin plate deflects on the end of its column, by nine-node elements of scikit-fem."""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import block_diag, bmat, csr_matrix
from scipy.sparse.linalg import splu
from skfem import Basis, BilinearForm, ElementQuad2, MeshQuad

from anchorsheet.engine.distribution.plate import E_STEEL
from anchorsheet.engine.flexible.flexure import POISSON, SHEAR_AREA, Plate
from anchorsheet.engine.flexible.grid import Array, bearing_areas, lines, shares_at, with_midpoints
from anchorsheet.engine.flexible.walls import G_STEEL, hold_on_the_plate


class Bending(NamedTuple):
    """The nodes are in order of x, then of y. `flexibility[i, j]` is node i's deflection under a unit force at j."""

    xs: Array
    ys: Array
    flexibility: Array
    areas: Array


@lru_cache(maxsize=2)
def bending_of(plate: Plate) -> Bending:
    """The slow step. It serves every load case, and every anchor that is tried in the same holes."""
    x_lines, y_lines = lines(plate, 0), lines(plate, 1)
    basis = _basis(MeshQuad.init_tensor(x_lines, y_lines), 3, 3)
    xs, ys = with_midpoints(x_lines), with_midpoints(y_lines)
    i, j = (np.searchsorted((at[1:] + at[:-1]) / 2, own) for at, own in zip((xs, ys), basis.doflocs, strict=True))
    order = np.lexsort((j, i))
    unknowns = np.concatenate([order + field * basis.N for field in range(3)])
    stiffness = _stiffness(basis, plate.t)[unknowns][:, unknowns] + _column_stiffness(plate, xs, ys)
    flexibility = _flexibility(stiffness.tocsc(), np.arange(basis.N).reshape(len(xs), len(ys)))
    return Bending(xs, ys, flexibility, bearing_areas(plate, xs, ys))


def _column_stiffness(plate: Plate, xs: Array, ys: Array) -> Any:
    """The foot of each wall follows the plate's deflection and slopes."""
    feet, stiffness = hold_on_the_plate(plate.column, plate.t)
    follows = block_diag([csr_matrix(shares_at(xs, ys, feet))] * 3, format="csr")
    return follows.T @ csr_matrix(stiffness) @ follows


def _flexibility(stiffness: Any, nodes: Any) -> Array:
    """Unit forces are put on one quarter of the plate, and mirrored."""
    loaded = nodes[len(nodes) // 2 :, nodes.shape[1] // 2 :].ravel()
    forces = np.zeros((stiffness.shape[0], loaded.size), order="F")
    forces[loaded, np.arange(loaded.size)] = 1.0
    factors = splu(stiffness, "MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True})
    deflections = factors.solve(forces)[: nodes.size]
    flexibility = np.zeros((nodes.size, nodes.size))
    for mirror in map(np.ravel, (nodes, nodes[::-1], nodes[:, ::-1], nodes[::-1, ::-1])):
        flexibility[np.ix_(mirror[loaded], mirror)] = deflections.T
    # Rounding that is one-sided would keep stiff springs out of balance.
    return np.asarray((flexibility + flexibility.T) / 2)


def _basis(mesh: Any, along_x: int, along_y: int) -> Any:
    """With so many Gauss points each way."""
    (u, u_weights), (v, v_weights) = map(np.polynomial.legendre.leggauss, (along_x, along_y))
    points = (np.array(np.meshgrid(u, v)).reshape(2, -1) + 1) / 2
    first_side = mesh.p[:, mesh.t[1, 0]] - mesh.p[:, mesh.t[0, 0]]
    quadrature = (points if first_side[0] else points[::-1], np.outer(v_weights, u_weights).ravel() / 4)
    return Basis(mesh, ElementQuad2(), quadrature=quadrature)


def _integral(basis: Any, test: int | None, trial: int | None) -> Any:
    """Of the product of two shape functions, each derived along the axis that is given for it."""

    def product(u: Any, v: Any, _: Any) -> Any:
        return (v if test is None else v.grad[test]) * (u if trial is None else u.grad[trial])

    return BilinearForm(product).assemble(basis)


def _stiffness(basis: Any, t: float) -> Any:
    """For the deflections, then the slopes along x, then those along y."""
    D = E_STEEL * t**3 / (12 * (1 - POISSON**2))
    S = SHEAR_AREA * G_STEEL * t
    xx, yy, xy = (D * _integral(basis, *axes) for axes in ((0, 0), (1, 1), (0, 1)))
    twist = (1 - POISSON) / 2
    across = POISSON * xy + twist * xy.T
    # Each shear strain has two points along its own direction, against locking, and three across, against hourglassing.
    (wx, gx, mx), (wy, gy, my) = (
        [S * _integral(reduced, *axes) for axes in ((axis, axis), (axis, None), (None, None))]
        for axis, reduced in enumerate((_basis(basis.mesh, 2, 3), _basis(basis.mesh, 3, 2)))
    )
    blocks = [[wx + wy, -gx, -gy], [-gx.T, xx + twist * yy + mx, across], [-gy.T, across.T, yy + twist * xx + my]]
    return bmat(blocks, format="csr")
