"""Seeded anchor groups with plates, lugs, bars, adhesives and piers. Round numbers make exact ties and zeros common."""

import random

from designs import ANCHORS, EDGES, LOADS

from anchorsheet import check
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.modes import MODES

KINDS = ("bare", "plate", "column", "lug", "bars", "pier")
HEXAGON = [[450, 0], [225, 390], [-225, 390], [-450, 0], [-225, -390], [225, -390]]
SQUARE = [[400, -400], [400, 400], [-400, 400], [-400, -400]]
CHAMFERED = [[400, -350], [400, 250], [300, 350], [-400, 350], [-400, -350]]
DIMENSIONS = ("hef", "h", *EDGES, "plate_x", "plate_y", "pier_diameter", "lug_width", "lug_depth", "leg_distance")


def group(kind, seed):
    """The inputs of one connection, in SI units."""
    rng = random.Random(f"{kind} {seed}")
    anchor = rng.choice(
        {"lug": ANCHORS[:1], "bars": ANCHORS[:2], "column": ANCHORS[:2] + ANCHORS[6:]}.get(kind, ANCHORS)
    )
    inputs = anchor | {"fc": 30, "units": "SI", "condition": rng.choice(["cracked", "uncracked"])}
    inputs["points"] = _layout(rng, is_grid=kind in ("column", "lug") or rng.random() < 0.7)
    inputs |= {
        name: rng.choice([0, 0, 1, -1]) * rng.choice([1, 2, 3]) * (1 if name[0] == "M" else 10) for name in LOADS
    }
    if kind == "pier":
        inputs |= rng.choice(
            [{"pier_diameter": 800}] * 3 + [{"pier_points": each} for each in (HEXAGON, SQUARE, CHAMFERED)]
        )
    else:
        inputs |= {edge: rng.choice([60, 100, 150, 300]) for edge in EDGES if rng.random() < 0.55}
    if kind != "bars" and rng.random() < 0.5:
        inputs["h"] = inputs["hef"] + rng.choice([80, 200])
    if "headed M" in inputs["anchor"] and inputs["code"].startswith("ACI"):
        inputs["code"] = rng.choice(["ACI 318-19", "ACI 318-14" if kind == "bars" else "ACI 318-25"])
        inputs["holes"] = rng.choice(["standard", "oversized", "welded"])
    if kind in ("plate", "column", "lug"):
        for axis, name in enumerate(("plate_x", "plate_y")):
            inputs[name] = 2 * max(abs(point[axis]) for point in inputs["points"]) + 80
    if kind == "column":
        inputs |= {"column": "SHS 60x4", "t_plate": 25}
    if kind == "lug":
        inputs |= {"hef": 550, "h": 800, "lug_width": 80, "lug_thickness": 20, "lug_depth": 50, "t_plate": 25}
        inputs["lug_direction"] = rng.choice("xy")
    if kind == "bars":
        inputs |= {"hef": 400, "rebar_cover": 30, "t_plate": 20} | _bars(rng, inputs)
    return inputs


def _layout(rng, is_grid):
    if not is_grid:
        cells = {(rng.randint(-3, 3), rng.randint(-3, 3)) for _ in range(rng.randint(0, 2))} | {
            (-2, -1),
            (2, -1),
            (0, 2),
        }
        return [[50.0 * i, 50.0 * j] for i, j in sorted(cells)]
    nx, ny = rng.choice([(2, 2), (2, 2), (3, 2), (2, 3), (3, 3)])
    sx, sy = rng.choice([100, 140, 200]), rng.choice([100, 140, 200])
    cells = [(i - (nx - 1) / 2, j - (ny - 1) / 2) for i in range(nx) for j in range(ny)]
    return [[i * sx, j * sy] for i, j in cells if i or j]


def _bars(rng, inputs):
    if rng.random() < 0.5:
        return {"tension_bar": "10 mm", "legs_per_anchor": 2, "leg_distance": 25, "leg_hooks": "both"}
    hairpins = {"shear_bar": "10 mm", "shear_legs": 4, "shear_bar_shape": "hairpin"}
    return hairpins | {"c_right": 150, "c_left": 900, "shear_bar_edge": "right"}


def utilizations(inputs):
    """The highest in each mode, or None for a refusal. An interaction is checked only beside its own terms."""
    try:
        checks = check(**inputs).outcome.result.checks
    except Refusal:
        return None
    found = dict.fromkeys(MODES, 0.0)
    for each in checks:
        found[each.mode] = max(found[each.mode], each.utilization)
    found["interaction"] = max(value for mode, value in found.items() if MODES[mode].interacts or mode == "interaction")
    return found


def nudges(inputs, rng):
    """Each load by a hundred-thousandth of its usual size, and each dimension, an anchor and a corner by 0.01 mm."""
    for name in LOADS:
        yield name, inputs | {name: inputs[name] + rng.choice([-1, 1]) * (1e-5 if name[0] == "M" else 1e-4)}
    for name in DIMENSIONS:
        if inputs.get(name):
            yield name, inputs | {name: inputs[name] + rng.choice([-0.01, 0.01])}
    for name in ("points", "points", "pier_points"):
        if name in inputs:
            moved = [list(point) for point in inputs[name]]
            rng.choice(moved)[rng.randrange(2)] += rng.choice([-0.01, 0.01])
            yield name, inputs | {name: moved}


def steps(before, after):
    """The modes whose utilization differs by more than half a percent."""
    return [mode for mode in MODES if abs(before[mode] - after[mode]) > 5e-3 * max(before[mode], after[mode], 0.4)]
