"""What must hold for every connection."""

import math
import random

import pytest
from designs import ANCHORS, EDGES, LOADS, QUICK, by_mode, connections, rounded
from hypothesis import assume, example, given
from hypothesis import strategies as st
from udfs_parts import call

from anchorsheet import Refusal, check
from anchorsheet.engine import batch
from anchorsheet.engine.design import Loads
from anchorsheet.engine.solve import solve


def assert_same(first, second):
    assert by_mode(check(**second)) == pytest.approx(by_mode(check(**first)), rel=1e-5)


def assert_balanced(inputs):
    result = check(**inputs).outcome.result
    forces, points = result.forces, result.design.points
    C, (xc, yc) = forces.compression, forces.compression_at
    found = Loads(
        sum(forces.N) - C,
        sum(forces.Vx),
        sum(forces.Vy),
        sum(N * y for N, (_, y) in zip(forces.N, points, strict=True)) - C * yc,
        C * xc - sum(N * x for N, (x, _) in zip(forces.N, points, strict=True)),
        sum(x * Vy - y * Vx for Vx, Vy, (x, y) in zip(forces.Vx, forces.Vy, points, strict=True)),
    )
    applied = [inputs.get(name, 0) * (1e6 if name[0] == "M" else 1e3) for name in LOADS]
    assert found[:3] == pytest.approx(applied[:3], abs=1e-3)
    assert found[3:6] == pytest.approx(applied[3:], abs=0.5)
    if "plate_x" in inputs:
        assert min(forces.N) >= 0


@QUICK
@given(connections())
def test_forces_balance_the_loads(inputs):
    assert_balanced(inputs)


@pytest.mark.parametrize("layout", [{}, {"nx": 3, "sx": 80}, {"ny": 2, "sy": 150}, {"points": "-50 -50; 0 0; 60 60"}])
@pytest.mark.parametrize(
    "loads", [{"N": -50}, {"Mx": 2}, {"My": -2}, {"N": 9, "Mx": 1, "My": 1}, {"N": 9, "Mx": 1e-7}, {"N": 9}]
)
def test_forces_balance_with_one_anchor_or_one_row_on_a_plate(layout, loads):
    assert_balanced(ANCHORS[0] | {"fc": "30 MPa", "plate_x": 250, "plate_y": 200} | layout | loads)


def transformed(inputs, point, edges, loads):
    """`edges` and `loads` say, for each new input, which old one it is and with what sign."""
    new = {name: value for name, value in inputs.items() if name not in EDGES}
    new |= {edge: inputs[old] for edge, old in zip(EDGES, edges, strict=True) if old in inputs}
    new |= {name: sign * inputs[old] for name, (sign, old) in loads.items()}
    return new | {"points": [point(*p) for p in inputs["points"]]}


@QUICK
@given(connections())
@example(  # of two anchors at one depth, one is behind the front row
    {"anchor": "cast-in headed M12 8.8", "fc": 20, "hef": 220, "units": "SI", "c_right": 45, "Mz": 0.1}
    | {"points": [[-70, -35], [0, 0], [0, 70], [105, 0]], "Vx": 0, "Vy": 0, "Mx": 0, "My": 0}
)
@example(  # the anchors that push toward the edge lie in two bodies of the shear along it
    {"anchor": "cast-in headed M12 8.8", "fc": 20, "hef": 220, "units": "SI", "c_right": 45, "Mz": 0.1, "s_min": 30}
    | {"points": [[-70, -35], [-35, 0], [0, -70], [0, 70], [105, 0]], "Vx": 0, "Vy": 0, "Mx": 0, "My": 0}
)
def test_mirroring_changes_nothing(inputs):
    flips = {name: (-1, name) for name in ("Vx", "My", "Mz")}
    assert_same(inputs, transformed(inputs, lambda x, y: [-x, y], ("c_right", "c_left", "c_bottom", "c_top"), flips))


@QUICK
@given(connections())
def test_rotating_by_a_right_angle_changes_nothing(inputs):
    turns = {"Vx": (-1, "Vy"), "Vy": (1, "Vx"), "Mx": (-1, "My"), "My": (1, "Mx")}
    turned = transformed(inputs, lambda x, y: [-y, x], ("c_top", "c_bottom", "c_left", "c_right"), turns)
    if "plate_x" in inputs:
        turned |= {"plate_x": inputs["plate_y"], "plate_y": inputs["plate_x"]}
    assert_same(inputs, turned)


@QUICK
@given(connections(), st.randoms(use_true_random=False))
def test_reordering_the_anchors_changes_nothing(inputs, generator):
    assert_same(inputs, inputs | {"points": generator.sample(inputs["points"], len(inputs["points"]))})


@QUICK
@given(connections(), st.sampled_from([("US", 25.4, 4.4482216152605), ("MKS", 10.0, 9.80665)]))
def test_units_change_nothing(inputs, system):
    name, mm, newtons = system
    sizes = dict.fromkeys((*EDGES, "h", "hef", "da", "eh", "plate_x", "plate_y", "c_min", "s_min"), mm) | {"Ase": mm**2}
    sizes |= dict.fromkeys(("N", "Vx", "Vy", "Np"), newtons / 1e3) | dict.fromkeys(
        ("Mx", "My", "Mz"), newtons * mm / 1e6
    )
    sizes |= dict.fromkeys(("fc", "tau_cr", "tau_uncr"), newtons / mm**2)
    converted = {key: value / sizes[key] if key in sizes else value for key, value in inputs.items()}
    assert_same(inputs, converted | {"units": name, "points": [[x / mm, y / mm] for x, y in inputs["points"]]})


@QUICK
@given(connections(), rounded(0.1, 9))
def test_scaling_the_loads_scales_each_mode(inputs, factor):
    inputs = inputs | {name: inputs[name] / 9 for name in LOADS}
    reports = check(**inputs), check(**inputs | {name: factor * inputs[name] for name in LOADS})
    assume(not any(report.outcome.result.forces.at_bearing_limit for report in reports))
    before, after = map(by_mode, reports)
    # An interaction is a power of the utilizations, or starts at a threshold, so it alone need not scale.
    modes = set(before) - {"interaction"}
    assert {m: after.get(m, 0) for m in modes} == pytest.approx(
        {m: factor * before[m] for m in modes}, rel=1e-5, abs=1e-5
    )


@QUICK
@given(connections(loaded=False), st.sampled_from(["N", "Vx", "Vy"]))
def test_a_connection_loaded_to_its_strength_is_fully_utilized(inputs, load):
    european = inputs["code"].startswith("EN")
    name = ("ETA_NRD" if european else "ANCHOR_PHINN") if load == "N" else "ETA_VRD" if european else "ANCHOR_PHIVN"
    strength = call(name, [part for pair in (inputs | {load: 1.0}).items() for part in pair])
    report = check(**inputs, **{load: strength})
    assert (report.utilization, report.status) == (pytest.approx(1), "OK")


@QUICK
@given(connections(loaded=False))
def test_with_no_load_the_strength_is_for_concentric_tension_and_the_worst_direction(inputs):
    centre = [sum(p[axis] for p in inputs["points"]) / len(inputs["points"]) for axis in (0, 1)]
    inputs = {name: value for name, value in inputs.items() if not name.startswith("plate")}
    inputs["points"] = [[x - centre[0], y - centre[1]] for x, y in inputs["points"]]
    result = check(**inputs).outcome.result
    assert check(**inputs, N=result.capacity("N") / 1000).utilization == pytest.approx(1)
    shear = result.capacity("V") / 1000
    worst = max(check(**inputs, **{name: sign * shear}).utilization for name in ("Vx", "Vy") for sign in (1, -1))
    assert worst == pytest.approx(1)


@QUICK
@given(
    connections(),
    st.dictionaries(st.sampled_from([*LOADS, *EDGES, "h", "hef", "fc", "standoff"]), st.floats(), max_size=2),
)
def test_any_number_gives_finite_results_or_a_refusal(inputs, wild):
    try:
        report = check(**inputs | wild, t_plate=12)
    except Refusal as refusal:
        assert len(str(refusal)) > 15
        return
    numbers = [value for row in report.checks + report.forces for value in row.values() if isinstance(value, float)]
    assert all(map(math.isfinite, numbers))
    assert report.status in ("OK", "FAIL")


@QUICK
@given(connections())
def test_the_trace_gives_the_same_numbers_and_each_step_follows_from_its_formula(inputs):
    plain = check(**inputs).outcome.result
    traced = solve(plain.design, trace=True)
    assert [c.utilization for c in traced.checks] == [c.utilization for c in plain.checks]
    functions = {"SQRT": math.sqrt, "MIN": min, "MAX": max, "ABS": abs, "PI": lambda: math.pi}
    for step in (step for c in traced.checks for step in c.working.steps if step.expression is not None):
        formula = step.excel(lambda argument: f"({argument.value!r})")
        assert eval(formula[1:].replace("^", "**"), functions) == pytest.approx(step.value, rel=1e-11), step.symbol


EXTRAS = [
    {},
    {"standoff": 20, "t_plate": 15},
    {"c_left": None, "c_top": None, "c_right": None, "pier_diameter": 700},
    {
        "holes": "oversized",
        "seismic": "yes",
        "omega0": 2,
        "alpha": 1.4,
        "interaction": "5/3",
        "code": "ACI 318-19",
        "gamma_inst": None,
    },
]
PRODUCTS = [
    {
        "anchor": "HKD-S M10x40",
        "code": "Hilti CC",
        "condition": "uncracked",
        "c_top": 700,
        "c_right": None,
        "c_left": None,
    },
    {"anchor": "HST4 M12 hef 70", "code": "EN 1992-4", "seismic": "C1", "fixing_points": 4},
    {
        "anchor": "custom masonry",
        "size": "1/2",
        "grade": "A36",
        "T_allow": 8,
        "V_allow": 7,
        "s_min": 100,
        "s_cr": 400,
        "c_min": 80,
    }
    | {"c_cr": 300, "f_sN": 0.6, "f_sV": 0.5, "f_cN": 0.6, "f_cV": 0.3, "f_cV_parallel": 0.7},
]


@pytest.mark.parametrize(
    "inputs", [*ANCHORS, *(ANCHORS[6] | extra for extra in EXTRAS[1:]), ANCHORS[7] | EXTRAS[1], *PRODUCTS]
)
def test_many_load_cases_at_once_equal_one_at_a_time(inputs):
    generator = random.Random(7)
    layout = {
        "nx": 2,
        "ny": 3,
        "sx": 160,
        "sy": 120,
        "plate_x": 260,
        "plate_y": 340,
        "c_left": 90,
        "c_top": 140,
        "c_right": 200,
    }
    design = check(**{"fc": "30 MPa", "h": 300} | layout | inputs).outcome.result.design
    sizes = (3e4, 2e4, 2e4, 3e6, 3e6, 1e6)
    cases = [
        Loads(*(generator.choice([0, 1, 1]) * generator.uniform(-size, size) for size in sizes)) for _ in range(250)
    ]
    cases = [loads._replace(N_sustained=max(0, loads.N) * generator.choice([0, 0.5, 1])) for loads in cases]
    together = batch.utilizations(design, cases)
    for index, loads in enumerate(cases):
        design.loads = loads
        alone = dict.fromkeys(together, 0.0)
        for c in solve(design).checks:
            if c.utilization > 0:
                alone[c.mode] = max(alone[c.mode], c.utilization)
        assert {mode: column[index] for mode, column in together.items()} == pytest.approx(alone, rel=1e-9, abs=1e-12)
