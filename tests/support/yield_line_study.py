"""Ordinary column bases, each sized by the engine and then by yield lines.

Run it for the figures of docs/validation.md: `python tests/support/yield_line_study.py [COUNT]`.
"""

import random
import sys
from collections import defaultdict
from functools import cache
from math import sqrt
from statistics import median

from yield_lines import Base, moment_needed

from anchorsheet import Refusal, check
from anchorsheet.engine.base_plate.thickness import least_plate

I_SECTIONS = ("W8x31", "W12x65", "W14x90", "W12x26", "W18x50", "W24x76", "HE 200 B", "IPE 300", "IPE 500")
BOXES = ("HSS4x4x1/4", "HSS8x8x3/8", "HSS12x6x3/8", "SHS 200x5", "RHS 300x200x8")
PIPES = ("Pipe 4 STD", "CHS 219.1x8", "CHS 323.9x10")
SLIGHT, SHORT, USUAL, WIDE = (10, 40), (62, 85), (70, 120), (120, 200)
# The columns, the ranges of the plate's overhang along x and along y in mm, and how heavy the loads are.
FAMILIES = {
    "I-sections": (I_SECTIONS, (SLIGHT, USUAL, WIDE), (SLIGHT, USUAL, WIDE), (0.01, 0.04, 0.1)),
    "Rectangular tubes": (BOXES, (SLIGHT, USUAL, WIDE), (SLIGHT, USUAL, WIDE), (0.01, 0.04, 0.1)),
    "Round tubes": (PIPES, (SLIGHT, USUAL, WIDE), (SLIGHT, USUAL, WIDE), (0.01, 0.04, 0.1)),
    "I-sections on tight plates": (I_SECTIONS, (SLIGHT, SLIGHT, SHORT), (SLIGHT, SHORT), (0.01, 0.06, 0.12)),
    "I-sections on wide plates": (I_SECTIONS, (USUAL, WIDE), (SLIGHT, SHORT), (0.01, 0.04, 0.1)),
    "Large tubes on tight plates": (("HSS20x20x1/2", "RHS 500x300x12", "CHS 610x12"), (SHORT,), (SHORT,), (0.06, 0.15)),
}
LOADINGS = ("compression", "uplift", "Mx", "My", "both moments")
FY = 300
COMMON = {"anchor": "cast-in headed M20 8.8", "fc": 30, "hef": 400, "fy_plate": FY, "units": "SI", "s_min": 60}
# The plate's design moment over its plastic moment.
_FACTOR = {"ACI 318-19": 0.9, "EN 1992-4": 1.0}


@cache
def column_named(name):
    return check(**COMMON, column=name, plate_x=900, plate_y=900).outcome.result.design.column


def ordinary_base(rng, code, family, loading):
    """The keywords of a base in mm and kN. Its anchors lie anywhere that is clear of the column."""
    names, along_x, along_y, weights = FAMILIES[family]
    name = rng.choice(names)
    column = column_named(name)
    while True:
        plate = [column.bf + 2 * rng.uniform(*rng.choice(along_x)), column.d + 2 * rng.uniform(*rng.choice(along_y))]
        nx, ny = rng.choice([(2, 2), (2, 2), (2, 2), (3, 2), (2, 3), (2, 4), (2, 1)])
        spans = [rng.choice([side - 70, rng.uniform(80, side - 70)]) for side in plate]
        xs, ys = (
            [span * (i - (n - 1) / 2) / max(n - 1, 1) for i in range(n)]
            for span, n in zip(spans, (nx, ny), strict=True)
        )
        is_clear = all(column.clearance((x, y)) > 25 and not column.encloses((x, y)) for x in xs for y in ys)
        if is_clear and min(spans[0] / (nx - 1), spans[1] / max(ny - 1, 1)) >= 80:
            break
    layout = {"nx": nx, "ny": ny, "sx": spans[0] / (nx - 1)} | ({"sy": spans[1] / (ny - 1)} if ny > 1 else {})
    given = COMMON | layout | {"code": code, "column": name, "plate_x": plate[0], "plate_y": plate[1]}
    return given | _loads(rng, loading, plate, weights)


def _loads(rng, loading, plate, weights):
    squash = 16 * plate[0] * plate[1] / 1000
    if loading == "compression":
        return {"N": -rng.choice([0.2, 0.5, 0.8, 1]) * squash}
    if loading == "uplift":
        return {"N": 150}
    # A post, a frame's column or one that the wind lifts.
    size = rng.choice(weights) * squash
    N = rng.choice([-4, -2, -0.3, 0, 0.5]) * size
    moments = {"Mx": size * plate[1] / 1000, "My": size * plate[0] / 1000}
    if loading == "both moments":
        return {"N": N} | {name: rng.uniform(0.3, 0.8) * moment for name, moment in moments.items()}
    return {"N": N, loading: rng.uniform(0.5, 1) * moments[loading]}


def thicknesses(given, divisions=10):
    """The engine's least thickness, that by yield lines, and the engine's governing check. Prying gives no help."""
    t = least_plate([check(**given | {"t_plate": 100}).outcome.result.design])
    result = check(**given | {"t_plate": t}).outcome.result
    design, forces = result.design, result.forces
    column, loads = design.column, design.loads
    base = Base(column.shape, column.d, column.bf, column.tf, column.tw, design.plate, design.points)
    factors = forces.prying or [1] * len(forces.N)
    # A hair more, so that rounding leaves the loads in balance.
    tensions = [1.0001 * force / factor for force, factor in zip(forces.N, factors, strict=True)]
    moment = moment_needed(base, (loads.N, loads.Mx, loads.My), 1.0001 * forces.bearing_limit, tensions, divisions)
    governing = max((each for each in result.checks if each.mode == "plate_bending"), key=lambda each: each.utilization)
    return t, sqrt(4 * max(moment, 0) / (_FACTOR[design.code] * design.options.fy_plate)), governing


def study(seeds):
    """Each base, with its family and loading. A seed always gives the same base."""
    kinds = [(code, family, loading) for loading in LOADINGS for code in _FACTOR for family in FAMILIES]
    for seed in seeds:
        code, family, loading = kinds[seed % len(kinds)]
        yield seed, family, loading, ordinary_base(random.Random(seed), code, family, loading)


def main(count=600):
    ratios = defaultdict(list)
    for _, family, _, given in study(range(count)):
        try:
            ours, by_yield_lines, _ = thicknesses(given)
        except Refusal:  # the concrete fails in bearing, or EN has no T-stub for a row
            continue
        ratios[family, given["code"]].append(by_yield_lines / ours)
    print("| Family | Code | Bases | Median | Largest |\n|---|---|---|---|---|")
    for (family, code), found in sorted(ratios.items()):
        print(f"| {family} | {code} | {len(found)} | {median(found):.2f} | {max(found):.2f} |")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
