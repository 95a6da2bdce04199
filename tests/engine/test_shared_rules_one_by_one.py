"""The rules that methods share, and the geometry of piers, each called alone."""

from math import atan2, cos, hypot, inf, pi, radians, sin, sqrt
from unittest.mock import patch

import pytest
from bare_jobs import codes_of, job_of, used
from pytest import approx

from anchorsheet import Refusal
from anchorsheet.engine.geometry import pier_depths, rectangles
from anchorsheet.engine.geometry.groups import Group, LoneAnchor
from anchorsheet.engine.geometry.member import ConvexPier, RoundPier, Slab
from anchorsheet.engine.geometry.rectangles import Rectangle, Rectangles
from anchorsheet.engine.result import Working
from anchorsheet.engine.rules import bearing_anchors, piers, shear_demands
from anchorsheet.engine.rules.couple import couple_arm
from anchorsheet.engine.rules.pryout_groups import pryout_groups

cases = pytest.mark.parametrize
# Along (0.6, 0.8), at 0, 50 and 150.
LINE = ((10.0, -20.0), (40.0, 20.0), (100.0, 100.0))
DIAMOND = ConvexPier(((200.0, 0.0), (0.0, 200.0), (-200.0, 0.0), (0.0, -200.0)))
TRIANGLE = ConvexPier(((-40.0, -30.0), (130.0, -30.0), (-40.0, 140.0)))
ALONG_X = [max(cos(pi * k / 48), 1e-3) / (max(cos(pi * k / 48), 1e-3) + max(sin(pi * k / 48), 1e-3)) for k in range(25)]


def on_line(along, across):
    return [(0.6 * along - 0.8 * each, 0.8 * along + 0.6 * each) for each in across]


def as_turned(values):
    """Coordinates in turned axes are rounded to a micron."""
    return tuple(round(value, 3) for value in values)


def polar(radius, angle):
    return radius * cos(radians(angle)), radius * sin(radians(angle))


@cases(("given", "count"), [({}, 3), ({"holes": "oversized"}, 2), ({"shear_anchors": 3}, 3), ({"shear_anchors": 1}, 1)])
def test_how_many_bear(given, count):
    assert bearing_anchors.anchors_bearing(job_of(points=LINE, **given)) == count
    with pytest.raises(Refusal):
        bearing_anchors.anchors_bearing(job_of(points=LINE, shear_anchors=4))


@cases(("last", "twisted"), [
    ((3e3, -4e3), False), ((3e3 + 1e-4, -4e3), False), ((3e3 - 2e-4, -4e3), True), ((3e3, -4e3 - 2e-4), True),
    ((3e3 + 1, -4e3 + 1), True),
])  # fmt: skip
def test_twist_is_a_difference_beyond_rounding(last, twisted):
    assert bearing_anchors.is_twisted(job_of(points=LINE, V=[(3e3, -4e3), (3e3, -4e3), last])) is twisted


def test_a_cluster_takes_all_the_shear_and_torsion():
    job = job_of(points=LINE, V=on_line(7, [-3, 0, 9]), holes="oversized")
    torsion = 3 * 200 / 3 + 9 * 250 / 3
    found = dict(bearing_anchors.bearing_clusters(job))
    assert list(found) == [(0, 1), (1, 2)]
    for (i, j), length in (((0, 1), 50), ((1, 2), 100)):
        view, expected = found[i, j], [(0, 0)] * 3
        expected[i], expected[j] = on_line(10.5, [3 - torsion / length, 3 + torsion / length])
        assert view.vx == approx([x for x, _ in expected])
        assert view.vy == approx([y for _, y in expected])
        assert view.shear == approx([hypot(*each) for each in expected])


def test_a_cluster_of_one_keeps_its_direction():
    job = job_of(points=LINE, V=[(1, 2), (3, -4), (5, 6)], shear_anchors=1)
    view = dict(bearing_anchors.bearing_clusters(job))[1,]
    assert (view.vx, view.vy, view.shear) == ([0, 9, 0], [0, -12, 0], [0, 15, 0])


@cases("ring", [
    [(50, 0), (0, 50), (-50, 0), (0, -50)], [(30, 40), (-30, 40), (-30, -40), (30, -40)],
    [(40, 30), (30, 40), (-30, 40), (-40, 30), (-40, -30), (-30, -40), (30, -40), (40, -30)],
])  # fmt: skip
@cases("turn", [0, 1, 2])
def test_a_tie_of_neighbours_is_settled_every_way(ring, turn):
    ring = ring[turn:] + ring[:turn]
    points = ((0, 0), *ring, *((1.1 * x, 1.1 * y) for x, y in ring))
    assert [pair for pair, _ in bearing_anchors._clusters(points, 2) if 0 in pair] == [
        (0, i + 1) for i in range(len(ring))
    ]


@cases(("more", "weight"), [(0, 1), (0.25, 0.75), (0.5, 0.5), (1, None)])
def test_a_tie_fades_out_over_two_percent(more, weight):
    assert dict(bearing_anchors._clusters(((-50, 0), (0, 0), (50 + more, 0), (60, 0)), 2)).get((1, 2)) == weight


@cases("sign", [1, -1])
@cases(("across", "most"), [([4, 4, 4], 6), ([-3, 0, 9], 3 + 950 / 50), ([1, 8, 4.2], 13.2 / 2 + 3)])
def test_the_first_to_bear_along_a_line(across, most, sign):
    job = job_of(points=LINE, V=on_line(7, [sign * each for each in across]), holes="oversized")
    # The last case has a torsion of 150, and 8 on one anchor counts as 8·3/2.
    assert bearing_anchors.shear_along_line(job) == approx(hypot(21, max(most, 1.5 * max(across))))


@cases(("off", "given", "expected"), [
    (11.9, {}, 1), (-11.9, {}, 1), (12.1, {}, None), (-12.1, {}, None), (0, {"shear_anchors": 2}, None),
    (0, {"holes": "standard"}, None), (0, {"values": {}}, 1), (0.5, {"values": {}}, None),
])  # fmt: skip
def test_what_counts_as_a_line(off, given, expected):
    points = ((40 - 0.8 * off, 20 + 0.6 * off), LINE[0], LINE[2])
    assert bearing_anchors.shear_along_line(job_of(points=points, **{"holes": "oversized"} | given)) == expected


def arm(anchors, compression=8.0, outline=((0, 0),), N=(2.0, 3.0, 5.0), **given):
    job = job_of(points=((100, 0), (200, 100), (0, 60)), N=list(N), **given)
    job.forces.compression, job.forces.compression_at, job.forces.bearing_outline = compression, (20, -20), outline
    return couple_arm(job, Group(job.design.member, job.design.points, anchors), sum(N[i] for i in anchors))


# The tension's centre is (80, 60), which is (60, 80) from the compression's.
@cases(("anchors", "z"), [((0, 1, 2), 100), ((1,), 0.6 * 180 + 0.8 * 120), ((0,), 100), ((0, 1), 0.6 * 140 + 0.8 * 80)])
def test_the_arm_of_the_couple(anchors, z):
    assert arm(anchors) == arm(anchors, member=Slab(x_min=-120)) == approx(z)


@cases("given", [
    {"compression": 7.99}, {"outline": ()}, {"seismic": "C1"}, {"fire": "R30"}, {"plate_model": "flexible"},
    {"grout": True}, {"member": Slab(x_min=-119.9)}, {"N": (0, 0, 0)},
])  # fmt: skip
def test_no_couple_is_counted(given):
    assert arm((1,), **given) is None


@cases(("turning", "excess", "share"), [(0, 1, None), (2, 1, None), (7, 1, None), (8, 1, 0.2), (12, 1, 1), (30, 2, 1)])
@cases("sign", [1, -1])
def test_pryout_of_a_twisted_pair(turning, excess, share, sign):
    """A force of 10 along the pair, so the twist is turning/10 and the eccentricity 50·turning/10."""
    job = job_of(points=LINE[:2], V=on_line(5 * sign, [turning, -turning]))
    (group, *whole), *alone = pryout_groups(job, 120)
    assert group.anchors == (0, 1)
    assert whole == approx([10, 0.8 * 5 * turning / excess, 0.6 * 5 * turning / excess])
    assert [(type(each[0]), each[0].anchors) for each in alone] == [(LoneAnchor, (i,)) for i in (0, 1) if share]
    assert [each[1:] for each in alone] == [approx((share * hypot(5, turning), 0, 0)) for _ in alone]
    assert codes_of(job.findings) == (["PRYOUT_ALONE"] if share else [])


def test_pryout_eccentricity_stays_within_the_cone():
    job = job_of(points=LINE[:2], V=on_line(5, [14, -14]))
    assert next(pryout_groups(job, 25))[1:] == approx((10, 25 * sqrt(56 / 42), 25 * sqrt(42 / 56)))


def test_pryout_where_a_shear_turns_against_the_force():
    job = job_of(points=LINE[:2], V=on_line(0, [9.5, 0.5]))
    found = [each[1:] for each in pryout_groups(job, 120)]
    assert found == [approx((10, 0.6 * 22.5, 0.8 * 22.5)), approx((0.6 * 9.5, 0, 0)), approx((0.6 * 0.5, 0, 0))]


def test_pryout_under_pure_torsion_and_of_a_line_in_oversized_holes():
    job = job_of(points=LINE[:2], V=on_line(0, [4, -4]))
    assert [each[1:] for each in pryout_groups(job, 120)] == [approx((4, 0, 0))] * 2
    found = list(pryout_groups(job_of(points=LINE, V=on_line(2, [0, 0, 0]), holes="oversized"), 120))
    assert [each[0].anchors for each in found] == [(0, 1, 2), (0,), (1,), (2,), (0, 1), (1, 2)]
    assert [each[1:] for each in found] == [approx((6, 0, 0))] * 6


@cases(("V", "expected"), [
    ([(5, -1), (3, -5)], (8, 6, 10, 2 * 50 / 10, 0)), ([(-0.4, 1), (8, 5)], (8, 6, 10, 40, 0.4)),
    ([(8, 1), (-3, 5)], (8, 6, 10, 40, 1)), ([(0.3, 1), (-9, 0)], (0.3, 1, sqrt(1.09), 15 / sqrt(1.09), 1)),
    ([(-1, 2), (-3, -2)], None),
])  # fmt: skip
def test_the_shear_on_a_front_row(V, expected):
    job, found = job_of(points=((10, 20), (10, 120)), V=V), []
    shear_demands.check_front_rows(job, Slab(x_max=110), lambda job, row, shear: found.append(shear))
    assert found == ([approx(expected)] if expected else [])


@cases(("aside", "rows"), [(0, [(0,)]), (12, [(0,)]), (-12, [(0,)]), (12.1, [(0,), (1,)]), (-12.1, [(0,), (1,)])])
def test_a_row_squarely_behind_is_not_checked(aside, rows):
    job = job_of(points=((20, 10), (20 + aside, -70)), V=[(1, 2), (1, 3)])
    found = list(shear_demands._front_rows(job, Slab(y_max=110).edges[0], 12))
    assert [row.anchors for row, _ in found] == rows
    assert found[0][1][:2] == (5, 1)


@cases(("severities", "trial", "left", "notes"), [
    ((0.7, 0.6), False, [0.6], ["SET_BACK_IN_LINE"]), ((0.6, 0.7), False, [0.6], []),
    ((0.6 + 1e-12, 0.6), False, [0.6 + 1e-12], []), ((0.2, 0.1), False, [0.1], ["SET_BACK_IN_LINE"]),
    ((0.7, 0.6), True, [0.6], []), ((0.7, 0.5), True, [], []), ((0.4, 0.7), True, [], []),
])  # fmt: skip
def test_the_best_stagger(severities, trial, left, notes):
    job = job_of(points=((10, 20), (-20, 120)), V=[(1, 0)] * 2, mode="breakout_shear")
    job.is_trial, job.checks, edge = trial, [used("pryout", 0.5)], Slab(x_max=110).edges[0]

    def check(job, at, stagger):
        assert at is edge
        job.checks.append(used(job.mode, severities[(12, inf).index(stagger)]))

    shear_demands.in_best_rows(job, [edge], check)
    assert [(c.mode, c.severity, c.utilization) for c in job.checks[1:]] == [("breakout_shear", s, s) for s in left]
    assert codes_of(job.findings) == notes


@cases(("n", "holes", "factor"), [
    (1, "standard", 1), (2, "standard", 2), (6, "standard", sqrt(6)), (6, "welded", 1), (6, "oversized", 3),
    (3, "oversized", 2),
])  # fmt: skip
def test_the_shear_on_each_anchor_in_a_pier(n, holes, factor):
    job = job_of(points=tuple(polar(100, 60 * i) for i in range(n)), V=[(3, 4)] * n, holes=holes)
    found = list(shear_demands.pier_demands(job, RoundPier(300)))
    assert [shear for _, shear in found] == approx([5 * factor] * n)
    assert hypot(100 + found[0][0].c1, 1.5 * found[0][0].c1) == approx(300)
    assert codes_of(job.findings) == ["SHEAR_IN_PIER"]


@cases(("own", "around", "inside", "along", "expected", "notes"), [
    (0.8, [0.5], [0.9], [0.85], 0.8, []), (0.8, [0.5], [0.8], [0.8], 0.8, []), (0.5, [0.5], [], [], 0.5, []),
    (8, [5], [9], [7, 6, 6.5], 6, ["RECTANGLE_INSIDE"]), (0.8, [0.5], [0.7, 0.6, 0.65], [], 0.6, ["RECTANGLE_INSIDE"]),
    (0.8, [0.5], [], [0.9], 0.8, []), (0.8, [0.3, 0.5], [0.9], [0.2], 0.5, ["RECTANGLE_AROUND"]),
    (0.4, [0.5, 0.5], [], [], 0.5, ["RECTANGLE_AROUND"]), (0.8, [0.5], [0.476], [], 0.476, ["RECTANGLE_INSIDE"]),
    (0.8, [0.5], [0.474], [], 0.474, ["RECTANGLE_INSIDE", "!INNER_RECTANGLE_STRONGER"]), (0, [0.5], [0.7], [], 0, []),
    (0.8, [0.5], [0], [], 0, ["RECTANGLE_INSIDE"]),
    (8, [5], [4], [], 4, ["RECTANGLE_INSIDE", "!INNER_RECTANGLE_STRONGER"]),
])  # fmt: skip
def test_the_shape_that_counts_in_a_pier(own, around, inside, along, expected, notes):
    """Each rectangle's right side stands for its severity."""
    job = job_of(member=DIAMOND, mode="bond")
    shapes = [
        [Rectangle(Slab(-9 - i, s, -7, 5), ((0, 0),)) for i, s in enumerate(of)] for of in (around, inside, along)
    ]

    def stage(view):
        view.confined = True
        view.checks.append(used("bond", getattr(view.design.member, "x_max", own)))
        view.checks[-1].working = Working(())

    with patch.object(piers, "rectangles_of", return_value=Rectangles(*shapes)):
        assert piers.utilization_on_pier(job, stage) == expected
        assert [view.design.member.x_max for view in piers.rectangles_within(job)] == inside + along
        piers.run_on_pier(job, stage)
    assert ([check.severity for check in job.checks], codes_of(job.findings), job.confined) == ([expected], notes, True)
    assert set(job.checks[0].working.rectangle) >= ({(expected, 5), (expected, -7)} if notes else set())
    assert len(job.checks[0].working.rectangle) == (4 if notes else 0)


def test_a_job_in_a_turned_rectangle():
    job = job_of(member=DIAMOND, V=[(10, 5)])
    job.forces.compression_at, job.shared.edge, job.shared.f_ck = (20, -10), 1, 25
    shape = Rectangle(Slab(-30, 40, -50, 60), ((15, 5),), atan2(4, 3))
    view = piers.in_rectangle(job, shape)
    assert (view.design.member, view.design.points, vars(view.shared)) == (
        shape.slab,
        shape.points,
        {"edge": 25, "f_ck": 25},
    )
    assert (*view.vx, *view.vy, *view.forces.compression_at) == approx((6 + 4, 3 - 8, 12 - 8, -6 - 16))
    assert all(part in piers._describe(job, shape, False) for part in ("70 mm", "110 mm", "53.13"))
    central = piers.in_rectangle(job_of(member=RoundPier(99), V=[(3, -4)], mode="breakout_shear"), shape)
    assert (central.vx, central.vy) == ([5], [0])


@cases(("mode", "angle", "faces"), [("bond", 55, False), ("blowout", 0, False), ("breakout_shear", 0, True)])
def test_the_axes_in_a_round_pier(mode, angle, faces):
    job = job_of(member=RoundPier(300), points=tuple(polar(100, 10 + 90 * i) for i in range(4)), mode=mode)
    view, found = piers._in_outline(job)
    assert (found, *view.design.points[0]) == approx(
        (radians(angle), *(as_turned(polar(100, 10 - angle)) if angle else polar(100, 10)))
    )
    with (
        patch.object(piers, "rectangles_of", return_value=Rectangles([], ["in"], [])),
        patch.object(piers, "facing_an_anchor", return_value=["facing"]),
    ):
        assert piers._rectangles(job).inside == ["in", "facing"][: 1 + faces]


@cases(
    ("angle", "expected"), [(0, 0), (25, 25), (115, 25), (-20, 70), (90, 0), (90 - 1e-6, 0), (1e-6, 0), (1e-4, 1e-4)]
)
def test_a_direction_is_within_a_right_angle(angle, expected):
    x, y = polar(50, angle)
    assert rectangles._direction((7, -3), (7 + x, y - 3)) == approx(radians(expected), abs=1e-12)


@cases(("first", "angle"), [(100.4, 20), (100.6, 50)])
def test_the_axes_follow_the_first_nearest_pair(first, angle):
    assert rectangles.axes_of(((0, 0), polar(first, 20), polar(100, 230))) == approx(radians(angle))
    assert rectangles.axes_of((polar(first, 90 + angle),)) == approx(radians(angle))


@cases(("pick", "most", "angles"), [(max, 2, [10, 10.04]), (max, 1, []), (min, 1, [40])])
def test_the_angles_of_the_longest_or_shortest_lines(pick, most, angles):
    lines = [((0, 0), polar(*each)) for each in ((900, 10), (900, 100.02), (899.6, 10.04), (899.5, 70), (5, 40))]
    assert sorted(rectangles._angles(lines, pick, most)) == approx([radians(angle) for angle in angles])


@cases(("last", "faces"), [
    ((100, 280), True), ((100.4, 280), True), ((100.6, 280), False), ((99.4, 280), False), ((100, 280.4), True),
    ((100, 280.8), False),
])  # fmt: skip
def test_only_a_bolt_circle_is_faced(last, faces):
    points = (polar(100, 10), polar(100, 100), polar(100, 190), polar(*last))
    with patch.object(rectangles, "_upright", return_value=[(1, 2, 3, 4)]):
        found = rectangles.facing_an_anchor(RoundPier(301.5), points)
    assert [(each.slab, each.angle, each.points[0]) for each in found] == faces * [
        (Slab(-1, 2, -3, 4), approx(radians(10)), approx((100, 0)))
    ]


def test_the_rectangles_in_a_diamond_and_in_a_triangle():
    pairs = [(ALONG_X[k], ALONG_X[k + 1]) for k in range(24)]
    found = rectangles._upright(DIAMOND.planes, [(10, -20), (30, 5)])
    assert found == [approx((30 + 150 * u,) * 2 + (170 - 150 * v,) * 2, abs=1e-6) for u, v in pairs]
    found = rectangles._upright(TRIANGLE.planes, [(10, 20)])
    assert found == [approx((40, 10 + 70 * u, 30, 90 - 70 * v), abs=1e-6) for u, v in pairs]
    assert rectangles._upright(TRIANGLE.planes, [(70, 0), (0, 30)]) == []


def test_the_rectangles_follow_the_longest_side_and_the_anchors():
    with patch.object(rectangles, "_upright", return_value=[(1, 2, 3, 4)]):
        found = rectangles.rectangles_of(TRIANGLE, ((0, 0), polar(20, 30)))
    assert [[each.angle for each in of] for of in found] == [approx([0, pi / 4])] * 2 + [approx([pi / 6])]
    assert found.around[0].slab == Slab(-40, 130, -30, 140)
    box = found.around[1].slab
    assert (box.x_min, box.x_max, box.y_min, box.y_max) == as_turned(v / sqrt(2) for v in (-70, 100, -160, 180))
    assert (found.inside[1].slab, found.inside[1].points[1]) == (Slab(-1, 2, -3, 4), as_turned(polar(20, -15)))


def test_the_cone_sizes_begin_where_the_strength_stops_rising():
    """In the diamond the strengths are 5573, 5617, 5619, 5575 and falling."""
    group, c = Group(DIAMOND, ((0.0, 0.0),), (0,)), 100 * sqrt(2)
    assert pier_depths._relative_strength(group, 160) == approx(
        (80_000 - 4 * 40**2) / sqrt(160) * (0.7 + 0.3 * c / 160)
    )
    assert pier_depths._relative_strength(group, 64) == approx(128**2 / 8)
    assert pier_depths.trial_reaches(group, 900) == approx([c * 1.06**k for k in range(2, 7)])
    assert pier_depths.trial_reaches(group, 170) == approx([c * 1.06**2, c * 1.06**3])
    assert [pier_depths.next_reach(group, reach) for reach in (150, 170, 900)] == [None, approx(c * 1.06**4), None]
    assert pier_depths.trial_reaches(group, 150) == [150]
    strip = ConvexPier(((-50, -200), (50, -200), (50, 200), (-50, 200)))
    assert pier_depths.trial_reaches(Group(strip, ((0, 0),), (0,)), 900) == approx([50 * 1.06**24])
