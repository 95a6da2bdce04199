"""Plates that a simpler rule gets wrong, each against yield lines, solid elements or hand arithmetic."""

from math import sqrt

import pytest
from base_plates import formula, thickness
from plate_parts import pried, refusal_of
from pytest import approx
from worked import Worked

from anchorsheet import check

ROD = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 4000, "nx": 2, "ny": 2}


def edges(distance):
    return dict.fromkeys(("c_left", "c_right", "c_top", "c_bottom"), distance)


def used(report, mode):
    return max(each["utilization"] for each in report.checks if each["mode"] == mode)


def largest_force(report):
    return max(row["N"] for row in report.forces)


def warned(report):
    return {text.code.name for level, text in report.outcome.notes() if level == "warning"}


NARROW = ROD | edges(30) | {"hef": 12, "h": 36, "column": "W24x76", "plate_x": 10, "plate_y": 25, "s": 4}


def test_a_narrow_plate_under_a_moment_about_the_weak_axis_takes_the_blocks_pressure():
    """The block covers one side of the web at 300/(5 × 25) = 2.4 ksi. Yield lines ask for 1.02 in."""
    X = 4 * 23.9 * 8.99 / (23.9 + 8.99) ** 2 * 2.4 / 4.42
    overhang = 2 * sqrt(X) / (1 + sqrt(1 - X)) * sqrt(23.9 * 8.99) / 4
    loaded = NARROW | {"N": -300_000, "My": 750_000}
    assert thickness(loaded) == approx(overhang * sqrt(2 * 2.4 / 32.4))
    assert thickness(loaded | {"My": -750_000}) == approx(1.05, abs=0.01)
    assert check(**loaded, t_plate=0.625).status == "FAIL"


def test_under_a_moment_about_the_strong_axis_only_the_block_between_the_flanges_counts():
    """It covers half of the panel at 2.4 ksi, which is as much as the mean of 1.2 ksi on all of it."""
    loads = ({"N": -300_000}, {"N": -300_000, "Mx": 300_000 * 6.25})
    level, tilted = (check(**NARROW, **each, t_plate=1).outcome.result.checks for each in loads)
    (level,), (tilted,) = ([c.demand for c in each if "between" in c.where] for each in (level, tilted))
    assert tilted == approx(level)


@pytest.mark.parametrize(
    ("column", "panel"), [("SHS 500x10", 480**2 / 42.85), ("CHS 500x10", 480**2 / 48), ("RHS 500x400x10", 4256.7)]
)
def test_a_large_tube_on_a_tight_plate_bends_it_within(column, panel):
    """At the bearing limit of 16.575 MPa, the panel's moment is that of a square or a circle with fixed edges."""
    plate = {"column": column, "plate_x": 560, "plate_y": 560, "t_plate": 30, "nx": 2, "ny": 2, "s": 530}
    report = check("cast-in headed M12 8.8", 30, hef=300, code="ACI 318-19", units="SI", N=-16.575 * 313.6, **plate)
    (found,) = (each for each in report.outcome.result.checks if "within the tube" in each.where)
    assert found.demand == approx(16.575 * panel, rel=1e-4)


POST = ROD | edges(12) | {"hef": 8, "h": 24, "column": "HSS6x6x1/4", "plate_x": 12, "plate_y": 12, "s": 9}


def test_a_light_posts_short_block_spreads_along_the_side_overhang():
    """The block is 0.217 in long, and the overhang ahead of it governs. Yield lines ask for 0.57 in."""
    Y = 10.5 - sqrt(10.5**2 - 2 * (96 + 5 * 4.5) / (4.42 * 12))
    loaded = POST | {"N": -5000, "Mx": 96_000}
    assert thickness(loaded) == approx(sqrt(4 * 4.42 * Y * (3.15 - Y / 2) / 32.4))
    assert thickness(loaded) == approx(0.60, abs=0.005)
    assert check(**loaded, t_plate=0.75).status == "OK"


HANGER = ROD | {"hef": 5, "h": 12, "column": "HSS4x4x1/4", "plate_x": 12, "plate_y": 12, "fy_plate": 50_000, "s": 9}


def test_a_thin_plate_pries_its_anchors_under_aci():
    """Solid elements give 9.9 kip a rod, where statics give 6.5."""
    report = check(**HANGER, t_plate=0.625, N=26_000)
    cone = 0.7 * 24 * sqrt(4000) * 5**1.5 * 24**2 / 15**2
    assert 0.93 * 9940 < largest_force(report) < 1.25 * 9940
    assert report.status == "FAIL"
    assert used(report, "breakout_tension") == approx(4 * largest_force(report) / cone)


def test_the_working_shows_the_prying_and_the_advice_is_a_thicker_plate():
    """Each rod is 2.5√2 from the tube's corner and 1.5√2 from the plate's, on a yield line of 8√2."""
    factor = pried(2.5 * sqrt(2), 1.5 * sqrt(2), 8 * sqrt(2), t=0.625, area=0.3345, stretch=5.625)
    loaded = HANGER | {"t_plate": 0.625, "N": 26_000}
    assert formula("ANCHOR_VALUE", loaded, "k_pry") == approx(factor, rel=1e-4)
    assert Worked(loaded)["steel_tension"][2] == approx(6500 * factor, rel=1e-4)
    assert "thicker plate" in formula("ANCHOR_STATUS", loaded)


def test_prying_leaves_the_plates_own_check_and_a_thick_plates_anchors_alone():
    thin, thick = (check(**HANGER, t_plate=t, N=26_000) for t in (0.625, 1.5))
    assert used(thin, "plate_bending") * 0.625**2 == approx(used(thick, "plate_bending") * 1.5**2)
    assert (largest_force(thick), thick.status) == (approx(6500), "OK")


@pytest.mark.parametrize(
    ("more", "is_warned"),
    [
        ({"t_plate": 0.625, "N": 8200}, True),  # the breakout is at 0.45, and 1 / 2.3 is 0.435
        ({"t_plate": 0.625, "N": 7600}, False),
        ({"t_plate": 0.625, "N": 7600, "Vx": 14_000}, True),
        ({"t_plate": 1.5, "N": 26_000}, False),
        ({"t_plate": 1.5, "Mx": 130_000}, False),
        ({"t_plate": 0.95, "Mx": 130_000, "s": 5.5}, True),  # no prying, but a long overhang
    ],
)
def test_a_pass_that_more_prying_would_undo_is_warned_of(more, is_warned):
    report = check(**HANGER | more)
    assert report.status == "OK"
    assert ("MAY_PRY_MORE" in warned(report)) is is_warned


TUBE = {"anchor": "cast-in headed M20 8.8", "fc": "C30/37", "hef": 300, "nx": 2, "ny": 2, "Mx": 30}


@pytest.mark.parametrize("sx", [219.99, 220, 220.01])
def test_an_anchor_at_45_degrees_from_a_tubes_corner_has_no_tie(sx):
    """Solid elements give 51.3 kN."""
    plate = {"column": "RHS 200x100x8", "plate_x": 300, "plate_y": 400, "t_plate": 25, "sy": 320}
    force = largest_force(check(**TUBE, **plate, sx=sx))
    assert 51.3 < force < 1.25 * 51.3
    assert force == approx(largest_force(check(**TUBE, **plate, sx=220)), rel=1e-3)


def test_corner_anchors_pry_on_their_whole_distance_from_the_corner():
    """Solid elements give 62.4 kN, and the block alone 53.6."""
    report = check(**TUBE, column="SHS 200x5", plate_x=380, plate_y=380, t_plate=20, s=290)
    assert 0.93 * 62.4 < largest_force(report) < 1.25 * 62.4


COLUMN = ROD | {"hef": 12, "column": "W12x96", "plate_x": 20, "plate_y": 20, "s": 16, "t_plate": 1.375, "Vx": 5000}
SEISMIC = {"seismic": "yes", "omega0": 2.5}


@pytest.mark.parametrize(("share", "factor"), [(1, 2.5), (0.5, 1.75), (0.2, 1)])
def test_omega0_raises_the_compression_on_the_bearing_and_the_plate(share, factor):
    """400 kip on 400 in² is 1 ksi. The side overhang is 5.12 in."""
    report = check(**COLUMN, **SEISMIC, N=-400_000, E_share_N=share)
    assert used(report, "bearing") == approx(factor / 2.21)
    assert used(report, "plate_bending") == approx(factor * 5.12**2 / 2 / (0.9 * 36 * 1.375**2 / 4))
    assert ("with Ω0" in report.outcome.result.governing.where) is (factor > 1)


def test_omega0_on_the_compression_does_not_relieve_the_anchors():
    amplified = check(**COLUMN, **SEISMIC, N=-40_000, Mx=400_000)
    assert largest_force(amplified) == approx(largest_force(check(**COLUMN, N=-40_000, Mx=1_000_000)))
    assert used(amplified, "bearing") == approx(used(check(**COLUMN, N=-100_000, Mx=1_000_000), "bearing"))


WASHER = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 4000, "hef": 8, "N": 1000, "washer_plate": "9x9x1"}


@pytest.mark.parametrize(
    ("more", "code"),
    [
        ({"c_left": 4.55}, "NO_SIDE_COVER"),
        ({"c_left": 5.24}, "NO_SIDE_COVER"),
        ({"pier_diameter": 14.2}, "NO_SIDE_COVER"),  # its corners are 6.364 in from the middle
        ({"h": 8.8}, "NO_COVER_UNDER"),
        ({"h": 9.74}, "NO_COVER_UNDER"),
    ],
)
def test_a_washer_plate_without_cover_is_refused(more, code):
    assert refusal_of(lambda: check(**WASHER, **more)).code.name == code


@pytest.mark.parametrize("more", [{"c_left": 5.25}, {"pier_diameter": 14.25}, {"h": 9.75}])
def test_a_washer_plate_with_the_least_cover_passes(more):
    assert check(**WASHER, **more).status == "OK"
