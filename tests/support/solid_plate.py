"""The anchors' forces under a base plate and its column, by solid elements in CalculiX. Units are N and mm.

The steel is elastic and has no welds, fillets or holes. The concrete is a bed of springs that only push, under the
whole plate. An anchor is a spring that only pulls, on a ring on the plate's top where its nut bears. The loads act on
the column's far end, which stays plane. It needs `ccx`, from Debian's calculix-ccx.
"""

import os
import subprocess
from collections import Counter
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import numpy as np
from scipy.spatial import Delaunay
from solid_mesh import levels, plan_of

# The diameter of the ring on which a nut bears, in diameters of the anchor.
_NUT = 1.4
# The forces are in proportion to the loads, so small loads are applied, which keeps the geometry linear.
_SCALE = 1e-2


class Base(NamedTuple):
    """`column` has shape, d, bf, tf and tw. `anchor` is an anchor's stiffness, and `bed` the concrete's per area."""

    size: tuple
    t: float
    column: object
    points: tuple
    da: float
    anchor: float
    bed: float


def anchor_forces(base, load, fineness=1.0):
    """`load` is ΣN, ΣN·x and ΣN·y. Only a half or a quarter is modelled where the anchors and the loads allow it."""
    places = {_place(point) for point in base.points}
    images = ({(-x, y) for x, y in places}, {(x, -y) for x, y in places})
    mirrored = [axis for axis in (0, 1) if not load[1 + axis] and images[axis] == places]
    deck = _Deck(base, mirrored, fineness)
    lifts = _solve(deck.text(load))
    _check_balance(deck, lifts, load)
    nuts = [deck.nuts[_place(_folded(point, mirrored))] for point in base.points]
    return [base.anchor * max(0.0, lifts[nut]) for nut in nuts]


def _place(point):
    return tuple(round(float(each), 3) for each in point)


def _folded(point, mirrored):
    return [abs(each) if axis in mirrored else each for axis, each in enumerate(point)]


class _Deck:
    """CalculiX's input. Each spring is (node, its stiffness in compression, its stiffness in tension)."""

    def __init__(self, base, mirrored, fineness):
        self.mirrored = mirrored
        self.plan = plan_of(base.size, base.column, fineness).kept(mirrored)
        self.nodes, self.numbers, self.bricks, self.equations, self.nuts = {}, {}, [], [], {}
        plate, column = levels(base.t, base.column, fineness)
        self._extrude(self.plan.quads, plate)
        self._extrude(self.plan.quads[self.plan.is_steel], [base.t, *column])
        self.springs = [(self._node(i, 0.0), base.bed * area, 0.0) for i, area in enumerate(self.plan.areas())]
        for point in base.points:
            if all(point[axis] > -1e-6 for axis in mirrored):
                self._add_anchor(base, point)
        # The springs are long, so that they stay upright.
        self.ground = {node: self._new_node(*self.nodes[node][:2], -1e4) for node, _, _ in self.springs}
        self.top = [node for node, (_, _, z) in self.nodes.items() if z == column[-1]]
        # The far end's rise, and its slopes along x and y times the plate's size.
        self.end = [self._new_node(0, 0, 0) for _ in range(3)]
        self.reach = max(base.size)
        for node in self.top:
            shares = zip(self.end, self.arms(node), strict=True)
            self._tie(node, {end: share for end, share in shares if share})

    def arms(self, node):
        return [1.0, *(0.0 if axis in self.mirrored else self.nodes[node][axis] / self.reach for axis in (0, 1))]

    def shares_of(self, load):
        """Of the part that is modelled, on the three nodes of the far end."""
        return np.array(load) / [1, self.reach, self.reach] / 2 ** len(self.mirrored)

    def _new_node(self, x, y, z):
        self.nodes[len(self.nodes) + 1] = (x, y, z)
        return len(self.nodes)

    def _node(self, point, z):
        if (point, z) not in self.numbers:
            self.numbers[point, z] = self._new_node(*self.plan.points[point], z)
        return self.numbers[point, z]

    def _extrude(self, quads, heights):
        for layer in pairwise(heights):
            self.bricks += [[self._node(point, z) for z in layer for point in quad] for quad in quads]

    def _tie(self, node, shares):
        """The node rises by the weighted sum of the others' rises."""
        terms = [f"{node},3,-1.0", *(f"{other},3,{share:.10e}" for other, share in shares.items())]
        self.equations += [str(len(terms)), *terms]

    def _add_anchor(self, base, point):
        triangles = Delaunay(self.plan.points)
        angles = (np.arange(24) + 0.5) * np.pi / 12
        shares = Counter()
        for around in np.column_stack([np.cos(angles), np.sin(angles)]):
            at = _folded(point + around * _NUT * base.da / 2, self.mirrored)
            corners = triangles.simplices[triangles.find_simplex(at)]
            weights = np.linalg.solve(np.vstack([self.plan.points[corners].T, np.ones(3)]), [*at, 1])
            shares.update({self._node(i, base.t): w / len(angles) for i, w in zip(corners, weights, strict=True)})
        nut = self.nuts[_place(point)] = self._new_node(*point, -1.0)
        self._tie(nut, shares)
        cuts = sum(abs(point[axis]) < 1e-6 for axis in self.mirrored)
        self.springs.append((nut, 0.0, base.anchor / 2**cuts))

    def text(self, load):
        lines = ["*NODE,NSET=ALL", *(f"{n},{x:.6f},{y:.6f},{z:.6f}" for n, (x, y, z) in self.nodes.items())]
        lines += ["*ELEMENT,TYPE=C3D8I,ELSET=STEEL"]
        lines += [",".join(map(str, [number, *brick])) for number, brick in enumerate(self.bricks, 1)]
        lines += ["*MATERIAL,NAME=STEEL", "*ELASTIC", "210000.,0.3", "*SOLID SECTION,ELSET=STEEL,MATERIAL=STEEL"]
        for number, (node, pushing, pulling) in enumerate(self.springs, len(self.bricks) + 1):
            lines += [f"*ELEMENT,TYPE=SPRINGA,ELSET=S{number}", f"{number},{self.ground[node]},{node}"]
            lines += [f"*SPRING,ELSET=S{number},NONLINEAR", "", *_force_against_lift(pushing, pulling)]
        lines += ["*EQUATION", *self.equations, "*BOUNDARY"]
        lines += [f"{node},1,2" for node in (*self.top, *self.end, *self.nuts.values())]
        lines += [f"{node},1,3" for node in self.ground.values()]
        for axis in self.mirrored:
            lines += [f"{node},{axis + 1},{axis + 1}" for node, at in self.nodes.items() if abs(at[axis]) < 1e-6]
        lines += ["*STEP,NLGEOM", "*CONTROLS,PARAMETERS=TIME INCREMENTATION", "40,40,40,40"]
        lines += ["*CONTROLS,PARAMETERS=FIELD", "1e-3,1.0", "*STATIC,DIRECT", "1.,1.", "*CLOAD"]
        lines += [f"{end},3,{_SCALE * f:.8e}" for end, f in zip(self.end, self.shares_of(load), strict=True) if f]
        return "\n".join([*lines, "*NODE PRINT,NSET=ALL", "U", "*END STEP", ""])


def _force_against_lift(pushing, pulling):
    """Every spring acts both ways within a hair of zero, so that the first iteration finds the plate held."""
    hair, stiffness = 1e-9, pushing + pulling
    slack = 1e-9 * stiffness
    table = [(-10 * (pushing + slack) - hair * stiffness, -10), (-hair * stiffness, -hair)]
    table += [(hair * stiffness, hair), (10 * (pulling + slack) + hair * stiffness, 10)]
    return [f"{force:.10e},{lift:.3e}" for force, lift in table]


def _solve(deck):
    """Each node's rise under the full loads."""
    with TemporaryDirectory() as folder:
        Path(folder, "base.inp").write_text(deck)
        one_thread = os.environ | {"OMP_NUM_THREADS": "1"}
        run = subprocess.run(["ccx", "base"], cwd=folder, env=one_thread, capture_output=True, text=True)
        if run.returncode or "*ERROR" in run.stdout:
            raise RuntimeError(f"CalculiX failed:\n{run.stdout[-2000:]}")
        rows = [line.split() for line in Path(folder, "base.dat").read_text().splitlines()]
    return {int(row[0]): float(row[3]) / _SCALE for row in rows if len(row) == 4 and row[0].isdigit()}


def _check_balance(deck, lifts, load):
    forces = np.array([lifts[node] * (pull if lifts[node] > 0 else push) for node, push, pull in deck.springs])
    sums = forces @ [deck.arms(node) for node, _, _ in deck.springs]
    if np.abs(sums - deck.shares_of(load)).max() > 2e-3 * np.abs(forces).sum():
        raise RuntimeError(f"The springs carry {sums}, and the loads are {deck.shares_of(load)}.")
