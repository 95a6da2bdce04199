"""Members, groups and rows on layouts away from the origin, against shapely and plane geometry."""

from math import inf, sqrt

import pytest
import shapely
from pytest import approx

from anchorsheet import Refusal
from anchorsheet.engine.geometry.groups import Group, LoneAnchor, find_groups, name_anchors
from anchorsheet.engine.geometry.member import ConvexPier, RoundPier, Slab, convex_member
from anchorsheet.engine.geometry.rectangles import rectangles_of
from anchorsheet.engine.geometry.rows import find_rows, pier_row

SLAB = Slab(5, 60, 12, 75)
SCATTERED = ((10, 20), (17, 24), (13, 33), (45, 21), (10, 60))
GRID = ((10, 20), (13, 20), (40, 20), (10, 27), (13, 27), (40, 27))
# Its sides face down, up and to the right (normal 0.6, 0.8), and left.
TRIANGLE = ConvexPier(((10, 20), (90, 20), (10, 80)))


def whole(layout, member=SLAB):
    return Group(member, layout, tuple(range(len(layout))))


def covered(pieces):
    return shapely.union_all([shapely.Polygon(piece) for piece in pieces])


@pytest.mark.parametrize(("anchors", "name"), [
    ((2,), "anchor 3"), ((4, 3), "anchors 4, 5"), ((3, 1, 2), "anchors 2-4"),
    ((0, 2, 3, 4, 6, 7), "anchors 1, 3-5, 7-8"),
])  # fmt: skip
def test_anchors_are_named_from_one(anchors, name):
    assert name_anchors(anchors) == name


@pytest.mark.parametrize("layout", [SCATTERED, GRID])
@pytest.mark.parametrize("half", [0.4, 3, 7, 11, 25])
def test_a_projected_area_is_the_union_of_the_squares(layout, half):
    squares = shapely.union_all([shapely.box(x - half, y - half, x + half, y + half) for x, y in layout])
    expected, group = squares & shapely.box(5, 12, 60, 75), whole(layout)
    assert group.area(half) == approx(expected.area)
    assert (covered(group.pieces(half)) ^ expected).area == approx(0, abs=1e-9)
    assert sum(shapely.Polygon(piece).area for piece in group.pieces(half)) == approx(expected.area)


def test_a_group_s_distances_and_spacings():
    grid, scattered = whole(GRID), whole(SCATTERED)
    assert (grid.distances, grid.c_min, grid.s_max, grid.s_outer) == ((5, 20, 8, 48), 5, 27, 30)
    assert grid.s_mean == approx((3 + 27 + 7) / 3)
    assert whole([(y, x) for x, y in GRID], Slab()).s_mean == approx((3 + 27 + 7) / 3)
    assert (scattered.s_max, scattered.s_outer, scattered.s_mean) == (28, 40, approx(sqrt(28**2 + 3**2)))
    assert whole([(0, 0), (1, 1), (9, 0), (10, 1)], Slab()).s_mean == 8
    assert [grid.confining_edge(reach) for reach in (20, 21, 49)] == [None, 20, 48]
    assert whole([(20, 35), (30, 45)], TRIANGLE).c_min == approx(10)


@pytest.mark.parametrize(("layout", "half", "groups"), [
    (SCATTERED, 3.5, [(0,), (1,), (2,), (3,), (4,)]),
    (SCATTERED, 4.5, [(0, 1), (2,), (3,), (4,)]),
    (SCATTERED, 4.6, [(0, 1, 2), (3,), (4,)]),
    (SCATTERED, 13.6, [(0, 1, 2, 4), (3,)]),
    (GRID, 13.5, [(0, 1, 3, 4), (2, 5)]),
    (GRID, 13.6, [(0, 1, 2, 3, 4, 5)]),
    (((0, 0), (10, 0), (5, 0)), 3, [(0, 1, 2)]),
    (((0, 0), (5, 10), (10, 5)), 3, [(0,), (1, 2)]),
])  # fmt: skip
def test_anchors_are_a_group_when_their_squares_overlap(layout, half, groups):
    assert [group.anchors for group in find_groups(whole(layout, Slab()), layout, half)] == groups


@pytest.mark.parametrize("anchor", range(3))
def test_a_lone_anchor_has_what_is_nearer_to_it_than_to_the_others(anchor):
    (x, y), group = SCATTERED[anchor], whole(SCATTERED)
    cells = shapely.voronoi_polygons(shapely.MultiPoint(SCATTERED), extend_to=shapely.box(-99, -99, 199, 199)).geoms
    (cell,) = (cell for cell in cells if cell.contains(shapely.Point(x, y)))
    expected = cell & shapely.box(x - 9, y - 9, x + 9, y + 9) & shapely.box(5, 12, 60, 75)
    lone = LoneAnchor(group, SCATTERED, anchor)
    assert (lone.area(9), lone.whole) == (approx(expected.area), group)


# Each layout is the same one, turned to face the edge named: distances from the edge, and stations along it.
@pytest.mark.parametrize(("name", "place"), [
    ("left", lambda c, t: (5 + c, 75 - t)), ("right", lambda c, t: (60 - c, 12 + t)),
    ("bottom", lambda c, t: (5 + t, 12 + c)), ("top", lambda c, t: (60 - t, 75 - c)),
])  # fmt: skip
def test_rows_as_each_edge_sees_them(name, place):
    (edge,) = (edge for edge in SLAB.edges if edge.name == name)
    length = 63 if edge.nx else 55
    layout = [place(c, t) for c, t in ((4, 3), (4.5, 10), (4, 12), (4, 40), (9, 14), (15, 26), (11, 45))]
    rows = find_rows(edge, layout, range(7), 1.5, 0.5)
    assert [(row.number, row.anchors, row.c1, row.is_front, row.to_next_row) for row in rows] == [
        (1, (0, 1, 2), 4, True, 5),
        (1, (3,), 4, True, 7),
        (2, (4,), 9, False, 6),
        (3, (6,), 11, False, 4),
        (4, (5,), 15, False, inf),
    ]
    # Anchor 5 is midway between the two front rows, and loads both.
    assert [(set(row.ahead), set(row.behind)) for row in rows[:4]] == [
        ({0, 1, 2}, {4, 5}),
        ({3}, {5, 6}),
        ({0, 1, 2, 4}, {5}),
        ({3, 6}, {5}),
    ]
    front = rows[0]
    assert (front.c2, front.s_max, front.s_outer) == ((3, length - 12), 7, 9)
    assert (rows[3].c2, front.width(6), front.centre - edge.t_min) == ((length - 45, 45), 18, approx(25 / 3))
    wedge = shapely.Polygon([place(c, t) for c, t in ((4, 3), (2, 0), (0, 0), (0, 18), (4, 12))])
    assert (covered(front.wedge(SLAB, 6)) ^ wedge).area == approx(0, abs=1e-9)


def test_distances_in_a_polygonal_pier():
    assert [TRIANGLE.distance(point) for point in ((40, 45), (13, 40), (50, 18))] == approx([10, 3, -2])
    assert TRIANGLE.nearest_normals((40, 45)) == [approx((0.6, 0.8))]
    assert TRIANGLE.nearest_normals((15, 25)) == [approx((0, -1)), approx((-1, 0))]
    directions = ((1, 0), (0, 1), (-0.6, -0.8), (-0.8, 0.6))
    assert [TRIANGLE.reach((40, 45), each) for each in directions] == approx([10 / 0.6, 10 / 0.8, 25 / 0.8, 30 / 0.8])
    assert TRIANGLE.box == Slab(10, 90, 20, 80)


def test_distances_in_a_round_pier():
    pier = RoundPier(13)
    assert (pier.distance((3, 4)), pier.nearest_normals((3, 4))) == (8, [(0.6, 0.8)])
    assert [pier.reach((3, 4), each) for each in ((0.6, 0.8), (-0.6, -0.8), (0.8, -0.6))] == approx([8, 18, 12])
    assert pier.nearest_normals((0, 0)) == [(1, 0)]


def test_an_anchor_in_a_pier_faces_the_edge_that_its_breakout_body_just_fits():
    # With flanks at 3 across to 4 out, the body's corners lie at (5 + c, 0.75 c) from the centre, on the circle.
    c = (-10 + sqrt(100 + 4 * 1.5625 * 144)) / (2 * 1.5625)
    row = pier_row(RoundPier(13), [(3, 4), (3, -3), (-6, 4)], 0, 0.75)
    assert (row.c1, row.edge.d, row.edge.nx, row.edge.ny) == approx((c, 5 + c, 0.6, 0.8))
    assert (row.number, row.anchors, row.ahead, row.c2, row.width(9), row.width(3)) == (1, (0,), (0,), (inf, inf), 7, 6)
    assert covered(row.wedge(Slab(), 9)).area == approx(7 * c / 2)
    flat = pier_row(TRIANGLE, [(40, 45)], 0, 0.75)
    assert (flat.c1, flat.positions[0], flat.edge.d) == approx((10, 0.6 * 45 - 0.8 * 40, 70))


def test_an_outline_may_be_listed_either_way_round_and_closed():
    assert convex_member([(10, 80), (90, 20), (10, 20), (10, 80)]).distance((40, 45)) == approx(10)
    assert convex_member([(1, 2), (1, 9), (5, 9), (5, 2)]) == Slab(1, 5, 2, 9)
    assert isinstance(convex_member([(0, 1), (1, 0), (2, 1), (1, 2)]), ConvexPier)


@pytest.mark.parametrize(("corners", "message"), [
    ([(0, 0), (9, 9)], "at least three corners"), ([(0, 0), (9, 9), (5, 5)], "at least three corners"),
    ([(0, 0), (9, 0), (9, 9), (5, 8.99), (0, 9)], "not a convex outline"),
])  # fmt: skip
def test_an_outline_that_is_no_convex_area_is_refused(corners, message):
    with pytest.raises(Refusal, match=message):
        convex_member(corners)


def test_the_rectangles_of_a_triangle():
    anchors = ((25, 30), (35, 38))
    found, triangle = rectangles_of(TRIANGLE, anchors), shapely.Polygon(TRIANGLE.corners)
    # Upright, and along the hypotenuse of 100, from which the far corner is 48 away.
    assert [covered([each.outline]).area for each in found.around] == approx([80 * 60, 100 * 48])
    for each in found.inside + found.along_anchors:
        shape = covered([each.outline])
        assert shape.contains(shapely.MultiPoint(anchors))
        assert (shape & triangle).area > 0.98 * shape.area
        nearest = shape.exterior.distance(shapely.MultiPoint(anchors))
        assert min(map(each.slab.distance, each.points)) == approx(nearest, abs=2e-3)  # corners are rounded to 0.001
    # The largest rectangle in a triangle has half its area.
    assert max(covered([each.outline]).area for each in found.inside) == approx(1200, rel=0.05)
    assert {round(each.angle, 4) for each in found.along_anchors} == {0.6747}  # atan(8/10)
