"""ANCHOR_PLAN: the shapes of the calculator's live plan."""

from collections import Counter
from math import hypot

import pytest
from udfs_parts import call

from anchorsheet import Refusal
from anchorsheet.engine.geometry.polygons import area
from anchorsheet.results.plan_table import PLAN_PARTS

ROD = ["cast-in headed 3/4 F1554-36", "4000 psi", "hef", 8, "h", 30]
FOUR = [*ROD, "nx", 2, "ny", 2, "sx", 10, "sy", 6]


def plan(*arguments):
    header, *rows = call("ANCHOR_PLAN", arguments)
    assert header == ["part", "x [in]", "y [in]"] and Counter(row[0] for row in rows) == PLAN_PARTS
    return {part: [(round(x, 6), round(y, 6)) for name, x, y in rows if name == part] for part in PLAN_PARTS}


def test_the_breakout_areas_reach_one_and_a_half_times_the_depth_and_the_edge_distance():
    parts = plan(*FOUR, "c_left", 7, "N", 4000, "Vx", -1000, "holes", "oversized")
    assert set(parts["breakout_tension"]) == {(x, y) for x in (-5 - 7, 5 + 12) for y in (-3 - 12, 3 + 12)}
    assert set(parts["breakout_shear"]) == {(-5, -3), (-5, 3), (-12, -3 - 10.5), (-12, 3 + 10.5)}
    assert {x for x, _ in parts["left_edge"]} == {-12} and parts["shear"][1][0] < 0 == parts["shear"][1][1]


def test_what_is_absent_or_unloaded_hides_under_the_first_anchor():
    parts = plan(*FOUR, "c_left", 7, "N", 4000)
    for part in ("right_edge", "pier", "plate", "column", "lug", "breakout_shear", "shear"):
        assert set(parts[part]) == {parts["anchors"][0]}, part


def test_only_the_anchors_in_tension_break_out():
    parts = plan(*ROD, "nx", 2, "sx", 10, "plate_x", 14, "plate_y", 6, "My", "2 kip-ft")
    assert set(parts["breakout_tension"]) == {(x, y) for x in (-5 - 12, -5 + 12) for y in (-12, 12)}


def test_each_area_is_that_of_its_own_worst_case():
    cases = [["load_case", "N", "Vx"], ["uplift", 500, 0], ["wind", 0, -6000]]
    parts = plan(*FOUR, "c_left", 7, cases)
    assert area(parts["breakout_tension"]) == (7 + 10 + 12) * (12 + 6 + 12) and area(parts["breakout_shear"]) > 0


def test_piers():
    parts = plan(*FOUR, "pier", "round", "pier_diameter", 30, "N", 4000)
    assert [hypot(*point) for point in parts["pier"]] == pytest.approx([15] * PLAN_PARTS["pier"])
    assert max(hypot(*point) for point in parts["breakout_tension"]) == pytest.approx(15, abs=0.01)
    corners = {(-30, -20), (30, -20), (0, 40)}
    assert set(plan(*FOUR, "pier_points", "-30 -20; 30 -20; 0 40", "N", 4000)["pier"]) == corners


def test_the_frame_is_a_square_around_everything():
    parts = plan(*FOUR, "c_top", 50, "N", 4000, "Vy", 100)
    (low, _), (high, _) = parts["frame"]
    assert parts["frame"] == [(-high, -high), (high, high)]
    assert all(low <= along <= high for points in parts.values() for point in points for along in point)


def test_a_connector_has_no_plan():
    with pytest.raises(Refusal):
        call("ANCHOR_PLAN", ["MIC-SC-MAH", "case", "clamped", "F", 100, "angle", 30])
