"""Projected areas against shapely, and the plate against a mesh of fibres."""

import math

import numpy as np
import pytest
import shapely
from designs import QUICK, connections, layouts, rounded
from hypothesis import given
from hypothesis import strategies as st

from anchorsheet import Refusal, check
from anchorsheet.engine.geometry.groups import Group, find_groups
from anchorsheet.engine.geometry.member import ConvexPier, RoundPier, Slab, convex_member
from anchorsheet.engine.geometry.polygons import area, regular


def squares(points, half):
    return shapely.union_all([shapely.box(x - half, y - half, x + half, y + half) for x, y in points])


@st.composite
def members(draw, points):
    reach = max(math.hypot(*point) for point in points)
    kind = draw(st.sampled_from(["slab", "round", "polygon"]))
    if kind == "slab":
        xs, ys = zip(*points, strict=True)
        x0, x1, y0, y1 = (
            end + sign * draw(rounded(10, 600))
            for end, sign in ((min(xs), -1), (max(xs), 1), (min(ys), -1), (max(ys), 1))
        )
        return Slab(x0, x1, y0, y1), shapely.box(x0, y0, x1, y1)
    radius = reach + draw(rounded(10, 400))
    if kind == "round":
        return RoundPier(radius), shapely.Point(0, 0).buffer(radius, quad_segs=2048)
    sides = draw(st.integers(3, 9))
    corners = regular(sides, radius / math.cos(math.pi / sides), draw(rounded(0, 3)))
    return ConvexPier(corners), shapely.Polygon(corners)


@QUICK
@given(st.data(), layouts(), rounded(20, 450))
def test_projected_areas_match_shapely(data, points, half):
    points = [tuple(point) for point in points]
    member, outline = data.draw(members(points))
    expected = squares(points, half).intersection(outline).area
    group = Group(member, points, tuple(range(len(points))))
    assert group.area(half) == pytest.approx(expected, rel=1e-6)
    assert sum(map(area, group.pieces(half))) == pytest.approx(expected, rel=5e-3)  # drawn with a 72-sided circle


@QUICK
@given(layouts(), rounded(20, 200))
def test_groups_are_the_connected_parts_of_the_union(points, half):
    points = [tuple(point) for point in points]
    parts = shapely.get_parts(squares(points, half - 1e-4))
    expected = {frozenset(i for i, p in enumerate(points) if part.contains(shapely.Point(p))) for part in parts}
    assert {
        frozenset(g.anchors) for g in find_groups(Group(Slab(), points, tuple(range(len(points)))), points, half)
    } == expected


@QUICK
@given(connections().filter(lambda inputs: "plate_x" in inputs and inputs["Mx"] and inputs["My"]))
def test_the_compression_is_the_integral_of_the_bearing_stress_and_the_plate_stays_plane(inputs):
    result = check(**inputs).outcome.result
    forces, (a, b, c) = result.forces, result.forces.stress
    (x0, y0), (x1, y1) = np.min(forces.bearing_outline, axis=0), np.max(forces.bearing_outline, axis=0)
    steps = (np.arange(700) + 0.5) / 700
    x, y = np.meshgrid(x0 + steps * (x1 - x0), y0 + steps * (y1 - y0))
    fibres = np.clip(-(a + b * x + c * y), 0, forces.bearing_limit).mean() * (x1 - x0) * (y1 - y0)
    assert forces.compression == pytest.approx(fibres, rel=0.01, abs=1)
    steel = 210_000 / 30_000 * result.design.anchor.values["Ase"]
    plane = [max(0, steel * (a + b * px + c * py)) for px, py in result.design.points]
    assert forces.at_bearing_limit or pytest.approx(plane, abs=1e-3) == forces.N


PIER = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 4000, "hef": 8, "h": 24}


@pytest.mark.parametrize("layout", [{}, {"nx": 2, "ny": 2, "sx": 6, "sy": 6}, {"nx": 3, "ny": 3, "sx": 4, "sy": 4}])
@pytest.mark.parametrize("loads", [{"N": 9000}, {"Vx": 3000}, {"Vx": 2000, "Vy": 2000}])
def test_a_round_pier_is_never_stronger_than_the_square_around_it(layout, loads):
    square = check(**PIER, **layout, **loads, pier_points="-12 -12; 12 -12; 12 12; -12 12")
    assert check(**PIER, **layout, **loads, pier_diameter=24).utilization >= square.utilization


def test_an_upright_rectangle_gets_the_codes_own_rules():
    assert convex_member([(0, 0), (0, 300), (200, 300), (200, 0)]) == Slab(0, 200, 0, 300)


@pytest.mark.parametrize("corners", ["0 0; 9 0; 9 9; 5 2; 0 9", "-9 -9; 9 9; 9 -9; -9 9; 0 20", "0 0; 5 5"])
def test_an_outline_must_be_convex(corners):
    with pytest.raises(Refusal, match="pier_points"):
        check(**PIER, pier_points=corners)


def test_a_bolt_circle_shares_a_moment_as_4M_over_nD():
    report = check(**PIER, bolt_circle=20, n_bolts=8, My=-80000, pier_diameter=36)
    assert max(force["N"] for force in report.forces) == pytest.approx(4 * 80000 / (8 * 20))
