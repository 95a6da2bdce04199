"""Areas of polygons, clipped and within a circle, against plane geometry."""

from math import acos, pi, sqrt

import pytest
from pytest import approx

from anchorsheet.engine.geometry.polygons import area, area_within_circle, clip, rectangle, regular


def segment(radius, distance):
    return radius**2 * acos(distance / radius) - distance * sqrt(radius**2 - distance**2)


def test_a_regular_polygon():
    assert regular(4, 3) == ((3, 0), (0, 3), (-3, 0), (0, -3))
    assert regular(6, 2, pi / 6)[:2] == (approx((sqrt(3), 1), abs=1e-9), (0, 2))
    assert area(regular(6, 2)) == approx(6 * sqrt(3))
    assert "-0.0" not in repr(regular(4, 3) + regular(4, 3, -pi))


@pytest.mark.parametrize(("planes", "expected"), [
    ([], 12), ([(1, 0, 2.5)], 4.5), ([(0, -1, -4.5)], 2), ([(1, 0, 5)], 12), ([(1, 0, 0.5)], 0),
    ([(0.6, 0.8, 4.6)], 6), ([(0.6, 0.8, 3.4)], 1.5), ([(1, 0, 4.9), (0, 1, 2.1)], 0.39),
])  # fmt: skip
def test_a_rectangle_is_clipped(planes, expected):
    assert area(clip(rectangle(1, 5, 2, 5), planes)) == approx(expected)


@pytest.mark.parametrize(("polygon", "expected"), [
    (rectangle(-1, 2, -3, 0.5), 10.5),
    (rectangle(-9, 8, -7, 6), 25 * pi),
    (rectangle(-5, 5, -5, 5), 25 * pi),
    (rectangle(6, 9, -1, 2), 0),
    (rectangle(3, 9, -7, 8), segment(5, 3)),
    (rectangle(-9, 8, -7, 4.999), 25 * pi - segment(5, 4.999)),
    (rectangle(0, 9, 0, 8), 25 * pi / 4),
    (rectangle(-9, -3, 0, 8), segment(5, 3) / 2),
    (((11, -2), (13, 9), (-5, 10)), segment(5, 5)),
    (((9, -3), (13, 9), (-7, 9)), segment(5, 3)),
])  # fmt: skip
def test_the_part_within_a_circle(polygon, expected):
    assert area_within_circle(polygon, 5) == approx(expected, abs=1e-9)
