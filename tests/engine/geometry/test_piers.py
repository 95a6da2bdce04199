"""Round and polygonal piers against the rectangles in them and around them."""

import random
from dataclasses import replace
from datetime import date
from itertools import pairwise
from math import cos, hypot, pi, radians, sin, sqrt

import pytest
from designs import ANCHORS, QUICK, by_mode, rounded
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from udfs_parts import call

from anchorsheet import Refusal, check
from anchorsheet.engine import batch
from anchorsheet.engine.design import Loads
from anchorsheet.engine.en.shear import edge
from anchorsheet.engine.geometry.member import ConvexPier, RoundPier
from anchorsheet.engine.geometry.polygons import area, regular
from anchorsheet.engine.geometry.rectangles import rectangles_of
from anchorsheet.engine.rules.shear_demands import pier_demands
from anchorsheet.engine.solve import solve, solve_mode
from anchorsheet.engine.units import LBF
from anchorsheet.reports.drawing.areas import projected_area
from anchorsheet.reports.drawing.plan import plan

FEW = settings(QUICK, max_examples=25)
ROD = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 4000}
FOUR = {"nx": 2, "ny": 2, "sx": 8, "sy": 8}
LOADS = [{"N": 20}, {"Vx": 10}, {"N": 20, "Vx": -7, "Vy": 4}, {"N": 10, "Mx": 2, "Vy": 5, "Mz": 1}]


def box(x, y):
    return [[-x, -y], [x, -y], [x, y], [-x, y]]


def chamfered(half, cut):
    near = half - cut
    right = [[near, -half], [half, -near], [half, near], [near, half]]
    return right + [[-x, -y] for x, y in right]


def strength(name, **inputs):
    return call(name, [ROD["anchor"], 4000, *(part for pair in inputs.items() for part in pair)])


def modes(**inputs):
    return {mode: value for mode, value in by_mode(check(**inputs)).items() if mode != "interaction"}


def assert_no_higher(found, bound, margin=1e-6):
    assert {mode: value for mode, value in found.items() if value > bound.get(mode, 0) * (1 + margin)} == {}


@st.composite
def piers(draw):
    """A radius, and a loaded grid of anchors that fits well inside it."""
    radius, nx, ny = draw(rounded(200, 600)), draw(st.integers(2, 3)), draw(st.integers(2, 3))
    sx, sy = (round(radius * draw(rounded(0.5, 1.0)) / (n - 1)) for n in (nx, ny))
    inputs = draw(st.sampled_from(ANCHORS)) | draw(st.sampled_from(LOADS)) | {"fc": 30, "units": "SI", "h": 1500}
    return radius, inputs | {"nx": nx, "ny": ny, "sx": sx, "sy": sy}


@FEW
@given(piers(), st.booleans(), st.lists(rounded(25, 65), min_size=4, max_size=4))
def test_a_pier_is_never_weaker_than_a_rectangle_in_it(pier, octagon, angles):
    radius, inputs = pier
    found = modes(**inputs, pier_diameter=2 * radius, pier="octagon" if octagon else "round")
    for angle in map(radians, [45, *angles]):
        x, y = radius * cos(angle), radius * sin(angle)
        if octagon:
            x, y = (part / max(cos(angle), sin(angle), cos(angle - pi / 4)) for part in (x, y))
        if min(x - inputs["sx"] * (inputs["nx"] - 1) / 2, y - inputs["sy"] * (inputs["ny"] - 1) / 2) > 40:
            assert_no_higher(found, modes(**inputs, pier_points=box(x, y)))


@FEW
@given(piers())
def test_a_pier_is_no_stronger_than_the_square_around_it_unless_the_code_makes_a_smaller_rectangle_so(pier):
    radius, inputs = pier
    report = check(**inputs, pier_diameter=2 * radius)
    design, around = report.outcome.result.design, modes(**inputs, pier_points=box(radius, radius))
    for mode, value in by_mode(report).items():
        if value < around.get(mode, 0) * (1 - 1e-6):
            inside = (solve(replace(design, member=r.slab)) for r in rectangles_of(design.member, design.points).inside)
            assert value == pytest.approx(min(result.worst([mode]).utilization for result in inside))


@FEW
@given(piers(), st.sampled_from(["ACI 318-19", "EN 1992-4"]))
def test_a_pier_does_not_weaken_with_depth(pier, code):
    radius, inputs = pier
    # Deep enough for the anchors to act as one group, whose rule then stays the same.
    inputs = {name: value for name, value in inputs.items() if name in ("nx", "ny", "sx", "sy", "fc", "units", "h")}
    inputs |= {
        "anchor": "cast-in headed M12 8.8",
        "code": code,
        "s_min": 30,
        "N": 20,
        "Vx": 5,
        "pier_diameter": 2 * radius,
    }
    found = [modes(**inputs, hef=share * radius) for share in (0.35, 0.45, 0.6, 0.8, 1.2, 2)]
    for shallow, deep in pairwise(found):
        deep.pop("blowout", None)  # which the codes bring in only for deep anchors
        assert_no_higher(deep, shallow)


@FEW
@given(piers())
def test_a_chamfer_changes_little(pier):
    half, inputs = pier
    # ACI's rule for the front row flips where the rows' spacing equals the edge distance.
    assume(all(abs(half - inputs[f"s{a}"] * (inputs[f"n{a}"] + 1) / 2) > 20 for a in "xy"))
    square = modes(**inputs, pier_points=box(half, half))
    found = modes(**inputs, pier_points=chamfered(half, half / 16))
    assert {mode: found[mode] for mode in square} == pytest.approx(square, rel=0.06)


def test_a_round_pier_has_at_least_the_strength_of_the_square_in_it():
    # The square's side is 24/√2, its edges are 4.485 in from the rods, and so hef is 2.99 in and all its area counts.
    c = 12 / sqrt(2) - 4
    tension = 288 / (2 * c) ** 2 * 24 * sqrt(4000) * (c / 1.5) ** 1.5
    shear = sqrt(288) / (3 * (c + 8)) * (0.7 + 0.3 * c / (1.5 * (c + 8))) * 9 * sqrt(4000) * (c + 8) ** 1.5
    around = 576 / 256 * 24 * sqrt(4000) * (8 / 1.5) ** 1.5
    assert tension == pytest.approx(28_089, abs=1)
    for hef in (8, 24):
        assert tension < strength("ANCHOR_NCB", hef=hef, **FOUR, pier_diameter=24) < around
    assert shear < strength("ANCHOR_VCB", hef=24, **FOUR, pier_diameter=24, Vx=5000) < 1.2 * shear


def test_the_true_outline_at_the_depth_that_the_working_shows():
    # One rod in an 18 in pier: trial cones reach 9·1.06^n in, and the first already covers the pier.
    inputs = {"hef": 12, "pier_diameter": 18}
    assert call("ANCHOR_VALUE", ["h_eff", ROD["anchor"], 4000, "hef", 12, "pier_diameter", 18]) == pytest.approx(6)
    assert strength("ANCHOR_NCB", **inputs) == pytest.approx(pi * 9**2 / 324 * 24 * sqrt(4000) * 6**1.5)
    assert strength("ANCHOR_NCB", **inputs | {"hef": 4}) == pytest.approx(24 * sqrt(4000) * 4**1.5)


def test_an_octagon_is_measured_across_its_flats():
    expected = 2 * (sqrt(2) - 1) * 18**2 / 324 * 24 * sqrt(4000) * 6**1.5
    assert strength("ANCHOR_NCB", hef=8, pier="octagon", pier_diameter=18) == pytest.approx(expected)


RING = {"hef": 12, "bolt_circle": 20, "n_bolts": 16, "pier_diameter": 24}


def checks_of(mode, **inputs):
    return [c for c in check(**inputs).checks if c["mode"] == mode]


@pytest.mark.parametrize(("holes", "uneven"), [("standard", 4), ("welded", 1), ("oversized", 8)])
def test_where_no_rectangle_holds_the_anchors_each_is_sheared_toward_its_nearest_edge(holes, uneven):
    # The breakout's flanks leave the rod at 1.5 to 1 and end on the circle: (10 + c)² + (1.5c)² = 12².
    c = (sqrt(400 + 4 * 3.25 * 44) - 20) / 6.5
    width = 20 * sin(pi / 16)
    first, *others = checks_of("breakout_shear", **ROD, **RING, holes=holes, Mz=16_000)
    assert len(others) == 15
    assert first["demand"] == pytest.approx(uneven * 100)
    assert first["nominal"] == pytest.approx(width / (3 * c) * 9 * sqrt(4000) * c**1.5)


@pytest.mark.parametrize(("layout", "demands"), [({}, [900]), ({"nx": 3, "sx": 6}, [600] * 3)])
def test_the_shear_of_a_few_anchors_is_doubled_and_that_of_one_is_not(layout, demands):
    result = check(**ROD, hef=8, **layout, pier_diameter=24, Vx=900).outcome.result
    job = solve_mode(result.design, result.forces, "steel_shear")
    assert [demand / LBF for _, demand in pier_demands(job, result.design.member)] == pytest.approx(demands)


def test_EN_has_the_same_rule_and_passes_over_an_anchor_with_no_shear():
    inputs = {"anchor": "cast-in headed M16 8.8", "fc": "C25/30", "code": "EN 1992-4", "hef": 100, "pier_diameter": 600}
    result = check(**inputs, points=[*regular(16, 250), (0, 0)], Mz=4).outcome.result
    job = solve_mode(result.design, result.forces, "breakout_shear").trial_copy()
    edge(job)  # the outline alone, without the limit of the square around it
    c, width = (sqrt(500**2 + 4 * 3.25 * (300**2 - 250**2)) - 500) / 6.5, 500 * sin(pi / 16)
    basic = 1.7 * 16 ** (0.1 * sqrt(100 / c)) * 100 ** (0.1 * (16 / c) ** 0.2) * sqrt(25) * c**1.5
    expected = sqrt(17) * 4e6 / 250 / 16 / (basic * width / (3 * c) / 1.5)
    assert [c.utilization for c in job.checks] == pytest.approx([expected] * 16)


def test_blowout_in_the_true_outline():
    # 3 in from the edge, with √(12² − 9²) of concrete each way along it, and a width of one spacing.
    found = checks_of("blowout", **ROD, **RING | {"bolt_circle": 18}, Abrg=0.65, N=16_000)
    expected = 18 * sin(pi / 16) / 18 * (1 + sqrt(63) / 3) / 4 * 160 * 3 * sqrt(0.65 * 4000)
    assert [c["nominal"] for c in found] == pytest.approx([expected] * 16)


def turned(points, degrees):
    c, s = cos(radians(degrees)), sin(radians(degrees))
    return [[c * x - s * y, s * x + c * y] for x, y in points]


@pytest.mark.parametrize("anchor", ANCHORS[:2])
def test_a_turned_rectangle_has_the_codes_own_rules(anchor):
    inputs = anchor | {"fc": 30, "units": "SI", "N": 20}
    ((Vx, Vy),) = turned([[8, 3]], 30)
    upright = modes(**inputs, points=box(100, 60), pier_points=box(220, 150), Vx=8, Vy=3)
    found = modes(**inputs, points=turned(box(100, 60), 30), pier_points=turned(box(220, 150), 30), Vx=Vx, Vy=Vy)
    assert found == pytest.approx(upright, rel=1e-3)


def test_a_round_pier_has_rectangles_along_turned_anchors():
    inputs = ROD | {"hef": 12, "pier_diameter": 24}
    ((Vx, Vy),) = turned([[3000, 0]], 10)
    found = check(**inputs, points=turned(box(5, 5), 10), Vx=Vx, Vy=Vy)
    upright = check(**inputs, points=box(5, 5), Vx=3000)
    assert by_mode(found)["breakout_shear"] >= by_mode(upright)["breakout_shear"] * 0.999
    assert any("turned by 10°" in note.text or "around the pier" in note.text for note in notes(found))


def notes(report):
    return report.outcome.result.notes(date.today())


@pytest.mark.parametrize("pier", [RoundPier(300), ConvexPier(((-200, -150), (400, -150), (100, 350)))])
def test_the_rectangles_hold_the_anchors_and_barely_pass_the_outline(pier):
    points = ((0.0, -40.0), (120.0, -40.0), (0.0, 30.0), (120.0, 30.0))
    inside = rectangles_of(pier, points).inside
    assert len(inside) >= 20
    for shape in inside:
        assert min(map(shape.slab.distance, shape.points)) > 0
        assert -0.04 * 300 < min(map(pier.distance, shape.outline)) < 1e-2
    largest = 2 * 300**2 if isinstance(pier, RoundPier) else area(pier.corners) / 2
    assert max(area(shape.outline) for shape in inside) >= largest


def test_the_working_and_the_notes_show_the_rectangle():
    design = check(**ROD, hef=24, **FOUR | {"sx": 9}, pier_diameter=24, N=9000, Vx=3000).outcome.result.design
    result = solve(design, trace=True)
    working = result.worst(["breakout_shear"]).working
    x, y = (2 * part / 25.4 for part in working.rectangle[2])  # drawn to 0.001 mm
    assert hypot(x, y) == pytest.approx(24, rel=0.02)
    assert {step.symbol: step.value for step in working.steps}["c_a1"] == pytest.approx((x - 9) / 2, abs=0.001 / 25.4)
    texts = [note.text for note in result.notes(date.today())]
    assert f"Concrete breakout in shear is checked in a rectangle inside the pier, {x:.4g} in by {y:.4g} in." in texts
    assert any("The pier confines the cone" in text for text in texts)
    assert not result.worst(["breakout_tension"]).working.rectangle


def test_a_nominal_strength_needs_no_safety_factor():
    inputs = ["custom mechanical", 4000, "da", 0.5, "hef", 8, "pier_diameter", 18]
    assert call("ANCHOR_NCB", inputs) == pytest.approx(pi * 9**2 / 324 * 17 * sqrt(4000) * 6**1.5)
    with pytest.raises(Refusal, match="category"):
        call("ANCHOR_PHINN", [*inputs, "Nsa", 9000, "Np", 9000])


@pytest.mark.parametrize(
    "inputs", [ANCHORS[0], ANCHORS[1] | {"bolt_circle": 240, "n_bolts": 4}, ANCHORS[3], ANCHORS[7]]
)
def test_many_load_cases_on_a_pier_equal_one_at_a_time(inputs):
    generator = random.Random(7)
    layout = {} if "n_bolts" in inputs else {"nx": 2, "ny": 2, "sx": 160, "sy": 200}
    design = check(**inputs, **layout, fc="30 MPa", pier_diameter=420, plate_x=280, plate_y=280).outcome.result.design
    sizes = (3e4, 2e4, 2e4, 3e6, 3e6, 1e6)
    cases = [Loads(*(generator.choice([0, 1, 1]) * generator.uniform(-s, s) for s in sizes)) for _ in range(30)]
    cases += [Loads(N=1000.0 * n, Vx=300.0 * n) for n in range(1, 9)]
    together = batch.utilizations(design, cases)
    for index, loads in enumerate(cases):
        result = solve(replace(design, loads=loads))
        alone = {mode: max((c.utilization for c in result.checks if c.mode == mode), default=0) for mode in together}
        assert {mode: column[index] for mode, column in together.items()} == pytest.approx(alone, rel=1e-9, abs=1e-12)
        assert max(alone.values()) == pytest.approx(result.utilization)


def test_a_pier_that_the_code_makes_stronger_than_the_square_around_it_has_a_warning():
    # In the square the foremost rod takes all the shear, being farther from the edge than from the next row.
    inputs = ROD | {"hef": 8, "nx": 3, "sx": 6, "Vx": 3000}
    square, pier = check(**inputs, pier_points=box(12.5, 12.5)), check(**inputs, pier_diameter=25)
    gain = by_mode(square)["breakout_shear"] / by_mode(pier)["breakout_shear"] - 1
    assert any(f"{gain:.0%} stronger than the one around it" in note.text for note in notes(pier))
    assert not any("stronger than" in note.text for note in notes(check(**ROD, hef=8, **FOUR, pier_diameter=24)))


def test_the_drawings_show_the_rectangle():
    design = check(**ROD, hef=12, **FOUR | {"sx": 9}, pier_diameter=24, Vx=3000).outcome.result.design
    result = solve(design, trace=True)
    assert "A coloured rectangle stands in for the pier" in plan(result, 300, 260).figure().svg
    shear = result.worst(["breakout_shear"])
    c_a1 = shear.working.rectangle[2][0] / 25.4 - 4.5
    width = 8 + 3 * c_a1
    assert f">{width:.4g}<" in projected_area(result, shear, 200, 160).figure().svg


def test_welded_anchors_share_the_steel_as_on_the_rectangles_and_all_share_it_where_there_are_none():
    def demand(**inputs):
        return checks_of("steel_shear", **ROD, holes="welded", **inputs)[0]["demand"]

    assert demand(hef=12, points=box(7, 7), pier_diameter=24, Vx=8000) == pytest.approx(8000 / 2)
    assert demand(hef=12, points=turned(box(7, 7), 45), pier_diameter=24, Vx=4000, Vy=4000) == pytest.approx(
        2000 * sqrt(2)
    )
    assert demand(**RING, Vx=8000) == pytest.approx(8000 / 16)
