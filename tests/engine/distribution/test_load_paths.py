"""Loads that must reach some anchor, whatever the signs, the axes or the stagger."""

from itertools import pairwise
from math import cos, hypot, radians, sin, sqrt

import pytest
from designs import by_mode

from anchorsheet import Refusal, check

SCREW = {"anchor": "Titen HD 1/2 hnom 4", "fc": 4000, "seismic": "yes"}
ROD = {"anchor": "cast-in headed 1 F1554-55", "fc": 4000}
FOUR = {"nx": 2, "ny": 2, "sx": 12, "sy": 12}
STUDS = {"anchor": "headed stud 1/2", "fc": 4000, "hef": 4, "h": 24, "c_left": 2, "c_right": 2}
M20 = {"anchor": "cast-in headed M20 8.8", "fc": "C30/37", "hef": 250}


def worst(mode, **inputs):
    return max((c for c in check(**inputs).checks if c["mode"] == mode), key=lambda c: c["utilization"])


def cases(**tensions):
    return [{"load_case": name, "N": N} for name, N in tensions.items()]


@pytest.mark.parametrize(
    "rules", ["1.2D+E;0.9D-E", "1.2D-E;0.9D+E", "1.2D+E+Ev;0.9D+E+Ev", "1.2D-E-Ev;0.9D-E-Ev", "1.2D-(E+Ev);0.9D+E"]
)
@pytest.mark.parametrize(("D", "E", "tension"), [(-10_000, 10_500, 10_500 - 7000), (1500, 800, 1.4 * 1500 + 800)])
def test_a_sign_in_a_rule_does_not_turn_the_vertical_earthquake(rules, D, E, tension):
    found = worst("breakout_tension", **SCREW, combinations=rules, SDS=1, loads=cases(D=D, E=E))
    assert found["demand"] == pytest.approx(tension)


def test_nor_in_service_combinations():
    found = worst("steel_tension", **SCREW, combinations="D+0.7E;0.6D-0.7E", SDS=1, loads=cases(D=-10_000, E=10_500))
    assert found["demand"] == pytest.approx(0.7 * 10_500 - (0.6 - 0.7 * 0.2) * 10_000)


STANDING = ROD | FOUR | {"hef": 18, "standoff": 1, "t_plate": 1, "seismic": "yes", "omega0": 2.5}


@pytest.mark.parametrize(("E", "push"), [(-25_000, 60_000 + 2.5 * 25_000), (-10_000, 60_000 + 10_000)])
def test_overstrength_acts_on_the_compression_of_a_stand_off_unless_it_is_exempt(E, push):
    inputs = STANDING | {"SDS": 0, "combinations": "1.2D+E", "loads": cases(D=-50_000, E=E)}
    assert worst("steel_compression", **inputs)["demand"] == pytest.approx(push / 4)


def test_an_amplified_compression_does_not_relieve_the_rods_in_tension():
    inputs = STANDING | {"N": -8000, "Mx": 120_000}
    assert worst("steel_compression", **inputs)["demand"] == pytest.approx(2.5 * (5000 + 2000))
    assert worst("steel_tension", **inputs)["demand"] == pytest.approx(2.5 * 5000 - 2000)


def stud(k, c):
    return 0.7 * k * 8**0.2 * sqrt(0.5) * sqrt(4000) * c**1.5


def test_welded_rows_between_two_edges_hold_their_own_shear():
    assert check(**STUDS, **FOUR, Vy=15_000).utilization == pytest.approx(3750 / (2 * stud(8, 2)))


def test_welded_studs_between_four_edges_hold_their_own_share_of_torsion():
    # Each has 100,000·6/288 lb toward one edge and along it, and the corner leaves 5 in of the body's 6 in width.
    expected = 100_000 / 48 / (stud(7, 2) * 5 / 6) * hypot(1 / 0.9, 1 / 2)
    assert check(**STUDS, **FOUR, c_top=2, c_bottom=2, Mz=100_000).utilization == pytest.approx(expected)


def test_a_welded_row_between_two_that_break_out_takes_all():
    found = worst("breakout_shear", **STUDS, nx=3, sx=12, Vy=15_000)
    assert found["utilization"] == pytest.approx(15_000 / (2 * stud(8, 14)))


@pytest.mark.parametrize(
    ("inputs", "demand"),
    [
        (FOUR | {"Mz": 280_000}, 280_000 / 12),
        (FOUR | {"Mz": 120_000, "Vx": 6000}, 120_000 / 12 + 3000),
        ({"nx": 4, "sx": 6, "Mz": 60_000}, 60_000 / 6),
    ],
)
@pytest.mark.parametrize("mode", ["steel_shear", "pryout"])
def test_two_neighbours_in_oversized_holes_take_the_torsion_as_a_couple(inputs, demand, mode):
    assert worst(mode, **ROD, hef=12, holes="oversized", **inputs)["demand"] == pytest.approx(demand)


@pytest.mark.parametrize("back", [0, 0.75, 0.76, 2])
def test_an_anchor_that_is_set_back_is_no_worse_than_one_in_line(back):
    inputs = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 4000, "hef": 8, "h": 24, "c_bottom": 4, "Vy": -8000}
    found = check(**inputs, points=[(-6, 0), (0, back), (6, 0)])
    assert found.utilization == pytest.approx(8000 / (0.7 * 24 / 12 * 9 * sqrt(4000) * 4**1.5))


@pytest.mark.parametrize("back", [0, 21, 100])
def test_nor_under_EN(back):
    basic = 1.7 * 20 ** (0.1 * sqrt(240 / 100)) * 240 ** (0.1 * (20 / 100) ** 0.2) * sqrt(30) * 100**1.5
    found = worst("breakout_shear", **M20, points=[(-150, 0), (0, back), (150, 0)], c_bottom=100, Vy=-30)
    assert found["utilization"] == pytest.approx(30_000 / (basic * 600 / 300 / 1.5))


def on_round_pier(layout, turn, shear_turn):
    ring = {"start_angle": turn} if "n_bolts" in layout else {}
    shear = {"Vx": 6000 * cos(radians(shear_turn)), "Vy": 6000 * sin(radians(shear_turn))}
    return by_mode(check(**ROD, hef=16, **layout, **ring, **shear, N=9000))


ROUND = [
    {"n_bolts": 4, "bolt_circle": 12, "pier_diameter": 24},
    {"n_bolts": 6, "bolt_circle": 16, "pier_diameter": 30},
    {"n_bolts": 12, "bolt_circle": 40, "pier_diameter": 48},
    {"pier_diameter": 18},
]


@pytest.mark.parametrize("layout", ROUND)
def test_a_round_pier_does_not_depend_on_the_axes_and_changes_little_for_a_small_turn(layout):
    upright = on_round_pier(layout, 0, 0)
    for turn in (10, 37, 125):
        assert on_round_pier(layout, turn, turn) == pytest.approx(upright, rel=1e-4)
    assert on_round_pier(layout, 5, 0) == pytest.approx(upright, rel=0.06)


def test_a_pole_base_shares_its_shear():
    # The flanks end on the circle: (20 + c)² + (1.5c)² = 24². Each body is narrower than the spacing or cut to it.
    c = (sqrt(1600 + 4 * 3.25 * 176) - 40) / 6.5
    strength = 0.7 * min(1, 40 * sin(radians(15)) / (3 * c)) * 9 * sqrt(4000) * c**1.5
    assert on_round_pier(ROUND[2], 5, 0)["breakout_shear"] == pytest.approx(sqrt(12) * 500 / strength)


@pytest.mark.parametrize("code", ["ACI 318-19", "EN 1992-4"])
@pytest.mark.parametrize("loads", [{"Mz": 2}, {"Mz": 1, "Vx": 10, "Vy": 4}])
@pytest.mark.parametrize("layout", [{"nx": 3, "ny": 2, "sx": 120, "sy": 200}, {"n_bolts": 8, "bolt_circle": 480}])
def test_pryout_of_a_group_under_torsion_does_not_weaken_with_depth_in_a_pier(code, loads, layout):
    inputs = {"anchor": "cast-in headed M12 8.8", "fc": 30, "units": "SI", "code": code, "pier_diameter": 600}
    found = [by_mode(check(**inputs, **layout, **loads, hef=hef))["pryout"] for hef in (80, 110, 200, 500)]
    assert all(deep <= shallow * (1 + 1e-9) for shallow, deep in pairwise(found))


def test_anchors_that_merge_into_a_group_take_its_eccentricity_in_a_rectangle_too():
    inputs = ROD | {"nx": 2, "sx": 12.3, "Vy": 1000, "Mz": 3000}
    apart, merged = (worst("pryout", **inputs, hef=hef)["utilization"] for hef in (4, 4.2))
    assert apart == pytest.approx((500 + 3000 / 12.3) / (1.4 * 24 * sqrt(4000) * 4**1.5))
    assert merged == pytest.approx(1000 * (1 + 3 / 6.3) / (1.4 * 24.9 / 12.6 * 24 * sqrt(4000) * 4.2**1.5))


def test_EN_covers_thin_grout_under_seismic_loads():
    inputs = M20 | {"grout": "yes", "t_plate": 20, "N": 5, "seismic": "C1"}
    assert worst("steel_tension", **inputs, standoff=9.9)["utilization"] == pytest.approx(
        5000 / (245 * 800 / 1.5), rel=2e-3
    )
    with pytest.raises(Refusal, match="thinner than half the anchor's diameter, 10 mm"):
        check(**inputs, standoff=10)
