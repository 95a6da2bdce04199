"""One pier, many load cases and a search of the catalog, against civilpy in the same run."""

import random
from dataclasses import replace
from itertools import count

from civilpy.structural.concrete import AnchorBolts
from timing import best_seconds

import anchorsheet
from anchorsheet.engine import batch
from anchorsheet.engine.design import Loads
from anchorsheet.engine.geometry.member import Slab
from anchorsheet.engine.solve import solve
from anchorsheet.engine.units import INCH, LBF
from anchorsheet.udfs.registry import call

CALLS = 1000
CASES = 10_000
PIER = {
    "anchor": "cast-in headed",
    "fc": 4000,
    "h": 24,
    "da": 0.75,
    "hef": 8,
    "fya": 36000,
    "futa": 58000,
    "Abrg": 0.654,
    "nx": 2,
    "ny": 2,
    "sx": 6,
    "sy": 6,
    "c_left": 8,
    "c_right": 8,
    "c_bottom": 8,
    "c_top": 8,
    "N": 12000,
    "Vx": 4000,
}
_new = count()


def spacing() -> float:
    """Return a spacing that is a little different each time, so that no cache can answer."""
    return 6 + next(_new) * 1e-6


def civilpy_checks() -> dict[str, object]:
    """Return civilpy's result for each limit state of the pier, by its name."""
    return AnchorBolts(
        f_c=4000, h_a=24, d_a=0.75, h_ef=8, f_ya=36000, f_uta=58000, n_x=2, n_y=2, s_x=spacing(), s_y=6,
        c_a1=8, c_a2=8, A_brg=0.654, N_ua=12000, V_ua=4000,
    ).check_all()  # fmt: skip


def baseline() -> None:
    """Check the pier CALLS times with civilpy."""
    for _ in range(CALLS):
        civilpy_checks()


def measure() -> dict[str, float]:
    """Return the rates of checking, each beside civilpy's, and the seconds of a search."""
    pier = anchorsheet.check(**PIER).outcome.result.design
    plated = anchorsheet.check(**PIER, plate_x=12, plate_y=12).outcome.result.design
    generator = random.Random(1)
    sizes = (12000 * LBF, 4000 * LBF, 4000 * LBF, 60000 * LBF * INCH, 60000 * LBF * INCH, 10000 * LBF * INCH)
    cases = [Loads(*(generator.uniform(-size, size) for size in sizes)) for _ in range(CASES)]

    def engine() -> None:
        for _ in range(CALLS):
            x = spacing() * INCH / 2
            y = 3 * INCH
            c = 8 * INCH
            design = replace(
                pier, points=((-x, -y), (x, -y), (-x, y), (x, y)), member=Slab(-x - c, x + c, -y - c, y + c)
            )
            _ = solve(design).utilization

    def from_inputs() -> None:
        for _ in range(CALLS):
            _ = anchorsheet.check(**PIER | {"sx": spacing()}).utilization

    theirs, ours, typed, many = best_seconds(baseline, engine, from_inputs, lambda: batch.utilizations(plated, cases))
    together = batch.utilizations(plated, cases)
    alone = (solve(replace(plated, loads=loads)).utilization for loads in cases)
    difference = max(abs(max(column[i] for column in together.values()) / value - 1) for i, value in enumerate(alone))
    search = ["4000 psi", "N", 3000, "Vx", 1500, "c_left", 5, "h", 10, "nx", 2, "sx", 8]
    first, again = (best_seconds(lambda: call("ANCHOR_SELECT", search), repeats=1)[0] for _ in range(2))
    checks = anchorsheet.check(**PIER).checks
    return {
        "pier, limit states that civilpy checks": len(civilpy_checks()),
        "pier, limit states that we check, each edge and row apart": len(checks),
        "pier, failure modes among those": len({check["mode"] for check in checks}),
        "civilpy, checks/s": CALLS / theirs,
        "pier, engine, checks/s": CALLS / ours,
        "pier, engine, share of civilpy's rate": theirs / ours,
        "pier, from keyword inputs, checks/s": CALLS / typed,
        "pier, from keyword inputs, share of civilpy's rate": theirs / typed,
        "10,000 load cases with a plate, cases/s": CASES / many,
        "10,000 load cases with a plate, times civilpy's rate": CASES / many / (CALLS / theirs),
        "10,000 load cases, largest relative difference from one at a time": difference,
        "select over the ACI catalog, first time, s": first,
        "select over the ACI catalog, again, s": again,
    }
