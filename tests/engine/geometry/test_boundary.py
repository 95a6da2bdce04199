import random

import pytest
from shapely import Point, Polygon, unary_union

from anchorsheet.engine.geometry.boundary import boundary
from anchorsheet.engine.geometry.groups import Group
from anchorsheet.engine.geometry.member import RoundPier, Slab
from anchorsheet.engine.geometry.polygons import area, rectangle, regular, turned


def test_two_strips_make_an_ell_with_no_seam():
    line = boundary([rectangle(0, 10, 0, 30), rectangle(10, 40, 0, 10)], 20)
    assert line[0] == line[-1] and sorted(line[1:]) == [(0, 0), (0, 30), (10, 10), (10, 30), (40, 0), (40, 10)]


def test_a_hole_is_left_out_of_the_area():
    ring = [rectangle(0, 10, 0, 30), rectangle(20, 30, 0, 30), rectangle(10, 20, 0, 10), rectangle(10, 20, 20, 30)]
    assert area(boundary(ring, 20)) == 30 * 30 - 10 * 10


def test_too_many_corners_are_thinned():
    line = boundary([regular(200, 1000)], 60)
    assert len(line) == 60 and area(line) == pytest.approx(3.14159e6, rel=0.005)


def test_nothing_has_no_outline():
    assert boundary([], 5) == boundary([()], 5) == []


@pytest.mark.parametrize("seed", range(12))
def test_the_line_goes_round_any_projected_area(seed):
    chance = random.Random(seed)
    points = [(chance.uniform(-200, 200), chance.uniform(-200, 200)) for _ in range(chance.randint(1, 7))]
    member = RoundPier(400) if seed % 2 else Slab(x_min=-260, y_max=230)
    pieces = Group(member, points, tuple(range(len(points)))).pieces(chance.uniform(90, 220))
    pieces = [turned(piece, 0.3 * (seed % 3)) for piece in pieces]
    union = unary_union([Polygon(piece).buffer(0.005, join_style="mitre") for piece in pieces])
    line = boundary(pieces, 200)
    assert area(line) == pytest.approx(union.area, rel=1e-3)
    assert all(union.boundary.distance(Point(point)) < 0.05 for point in line)
