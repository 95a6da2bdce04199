"""Whole base plates worked by hand, beyond the published examples."""

import random
from dataclasses import replace
from math import hypot, pi, sqrt

import pytest
from base_plates import BOLT, ROD, formula, on, tension, thickness, working
from plate_parts import pried
from worked import Worked

from anchorsheet import check
from anchorsheet.engine import batch
from anchorsheet.engine.design import Loads
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.solve import solve

W12 = ROD | on(20, 22) | {"column": "W12x96", "fc": 4000, "t_plate": 1.5}
HSS = ROD | on(14, 14) | {"column": "HSS8x8x1/2", "fc": 4000, "t_plate": 1}
HEB = BOLT | on(420, 420, 160, 320) | {"column": "HE 200 B", "fc": 30, "t_plate": 15}


def status(inputs, **more):
    return formula("ANCHOR_STATUS", inputs, **more)


def moments(inputs, **more):
    return {
        where.rpartition(", ")[2]: each[2] for where, each in Worked(inputs, **more).all_of("plate_bending").items()
    }


@pytest.mark.parametrize("base", [W12, HSS, W12 | {"column": "Pipe 8 STD"}, W12 | {"sx": 5, "sy": 5}])
@pytest.mark.parametrize("code", ["ACI 318-19", "CSA A23.3", "EN 1992-4"])
def test_an_eighth_of_an_inch_fails_under_40_kip_of_uplift(base, code):
    assert status(base, code=code, t_plate=1 / 8, N=40_000).startswith("FAIL: Base plate in bending")


def test_corner_rods_on_a_tube_bend_the_plate_along_a_wall_and_across_a_corner():
    # Each rod is 1.75 from the middle of two walls, and 1.5 from the plate's edges.
    found = moments(HSS, N=40_000)
    assert found["along the wall"] == pytest.approx(10_000 * 1.75 / (1.75 + 1.5))
    assert found["across the column's corner"] == pytest.approx(10_000 / 2)


def test_rods_that_are_close_share_their_width():
    found = moments(W12, sx=4, N=40_000)
    lever = 9.5 - 6.35 + 0.45
    assert found["along the flange"] == pytest.approx(20_000 * lever / (4 + 2 * lever))
    assert moments(W12, sx=4, N=40_000, rod_spread="full width")["along the flange"] == pytest.approx(1000 * lever)


def test_the_width_grows_from_the_spread_as_the_plate_comes_to_bear():
    worked = Worked(W12, sx=4, N=20_000, Mx=400_000)
    T, lever = sum(row["N"] for row in worked.report.forces), 3.6
    width = 11.2 + (T - 20_000) / T * (20 - 11.2)
    assert moments(W12, sx=4, N=20_000, Mx=400_000)["along the flange"] == pytest.approx(T * lever / width)
    assert moments(W12, sx=4, Mx=400_000, rod_spread="45 degrees")["along the flange"] == pytest.approx(
        tension(W12, sx=4, Mx=400_000) * lever / 11.2
    )


def test_a_moment_about_the_weak_axis_bends_the_plate_across_the_tips():
    T = tension(W12, My=600_000)
    assert moments(W12, My=600_000)["across the flanges' tips"] == pytest.approx(T * (8.5 - 6.1) / 22)


@pytest.mark.parametrize(("column", "m", "n"), [("HSS10x6x1/2", 2.25, 4.15), ("HSS10x0.5", 3, 3)])
def test_the_overhangs_of_tubes(column, m, n):
    found = moments(HSS, column=column, N=-196_000)
    assert (found["overhang along y"], found["overhang along x"]) == pytest.approx((500 * m**2, 500 * n**2))
    assert "between the flanges" not in found


def test_a_plate_no_larger_than_its_column_is_sized_between_the_flanges():
    plate = on(12.2, 12.7, 5, 5) | {"N": -320_000}
    assert thickness(W12 | plate) == pytest.approx(sqrt(12.2 * 12.7) / 4 * sqrt(2 * 320_000 / (12.2 * 12.7) / 45_000))


def test_a_vanishing_moment_asks_for_no_plate():
    assert thickness(W12, Mx=1) < 0.01


def test_a_plate_that_stands_off_is_bent_by_the_rods_that_push():
    worked = Worked(W12, sx=10, standoff=2, N=-40_000)
    assert worked["bearing"] is None
    assert worked["plate_bending"][2] == pytest.approx(5000)


def test_a_plate_that_overhangs_its_support_bears_only_on_it():
    edges = dict.fromkeys(("c_left", "c_right", "c_bottom", "c_top"), 6)
    assert Worked(W12 | edges, sx=5, sy=5, N=-100_000)["bearing"][1] == pytest.approx(2210 * 17 * 17)


def test_a_plate_that_is_too_small_fails_in_bearing_and_no_thickness_is_given():
    assert status(W12, N=-376_000, Mx=8e6).startswith("FAIL")
    assert Worked(W12, N=-2210 * 440 * 1.5)["bearing"][1:] == pytest.approx((2210 * 440, 2210 * 440 * 1.5))
    with pytest.raises(Refusal, match=r"fails in bearing, at 1\.5,"):
        thickness(W12, N=-2210 * 440 * 1.5)


def test_the_elastic_model_keeps_the_forces_of_a_design_without_a_column():
    loads = {"N": -5000, "Mx": 200_000, "My": 50_000, "t_plate": 2}
    elastic = Worked(W12 | loads, bearing_model="elastic")
    assert elastic.report.forces == check(**W12 | loads | {"column": None, "fy_plate": None}).forces
    assert "bearing_model elastic" in status(W12, N=-60_000, Mx=650_000, t_plate=0.9)
    assert tension(W12, bearing_model="elastic", N=-376_000, Mx=3.6e6) == tension(W12, N=-376_000, Mx=3.6e6)


def test_a_pass_that_elastic_anchors_would_not_have_is_warned_of():
    weak = W12 | {"hef": 3, "t_plate": 2, "N": -100_000, "Mx": 1_050_000}
    worked = Worked(weak)
    assert worked.report.status == "OK"
    assert worked.says("warning", "rests on the block")


def test_the_strength_in_tension_is_limited_by_the_plate():
    assert formula("ANCHOR_PHINN", W12, sx=10, t_plate=0.5) == pytest.approx(4 * 2 * 45_000 * 0.25 / 4)
    assert formula("ETA_NRD", HEB, t_plate=10) == pytest.approx(2 * 2 * 210 * 235 * 25 / 60 / 1000)


def test_a_thin_plate_pries_every_mode_of_its_anchors():
    worked, factor = Worked(HEB, N=100), pried(60, 50, 210, t=15, area=352.5, stretch=192 + 15)
    assert worked["steel_tension"][2] == worked["pullout"][2] == pytest.approx(25 * factor, rel=1e-3)
    assert worked["plate_bending"][1:] == pytest.approx((2 * 210 * 235 * 15**2 / 4 / 60 / 1000, 50))
    assert worked.says("assumption", "factor of up to 1.41")
    assert Worked(HEB, N=100, t_plate=30)["steel_tension"][2] == pytest.approx(25)
    without = formula("ETA_NRD", HEB, column=None, fy_plate=None, hef=150)
    factor = pried(60, 50, 210, t=20, area=352.5, stretch=150 + 20)
    assert formula("ETA_NRD", HEB, t_plate=20, hef=150) == pytest.approx(without / factor, rel=1e-3)


@pytest.mark.parametrize(("P", "M"), [(300, 60), (0, 30), (-50, 20), (300, 20)])
@pytest.mark.parametrize("plate", [{}, {"plate_x": 220}])
def test_the_lever_arm_of_table_6_7(P, M, plate):
    T = max(0, (1000 * M + P * 160) / (92.5 + 160) - P)
    worked = Worked(HEB | plate, t_plate=40, N=-P, Mx=M, bearing_model="flange")
    assert sum(row["N"] for row in worked.report.forces) == pytest.approx(T)


def test_a_pass_that_table_6_7_would_not_give_is_warned_of():
    inputs = HEB | {"t_plate": 30, "hef": 110, "N": -300, "Mx": 50}
    assert status(inputs, bearing_model="flange").startswith("FAIL")
    assert Worked(inputs).says("warning", "as in Table 6.7")
    assert "does not go with this code" in status(inputs, bearing_model="elastic")


def test_rods_beside_a_web_share_their_yield_lines():
    stub = working(HEB, column="HE 400 B", sx=113.5, sy=100, N=50)["T-stub of anchor 1"]
    assert (stub["m_T"], stub["l_cp"], stub["l_nc"]) == pytest.approx((50, 50 * pi + 100, 50 + 210 - 50))


def test_a_rod_beyond_a_tubes_corner_hangs_on_that_corner():
    stub = working(HEB, column="RHS 200x100x8", sx=220, N=50)["T-stub of anchor 1"]
    assert (stub["m_T"], stub["e_end"], stub["a_1"]) == pytest.approx([side * sqrt(2) for side in (60, 50, 110)])


@pytest.mark.parametrize(
    ("column", "area"),
    [("SHS 200x10", 270**2 - 110**2), ("CHS 200x10", pi / 4 * (270**2 - 110**2)), ("SHS 80x10", 150**2)],
)
def test_the_effective_area_of_a_tube(column, area):
    # c = 17.5 √(264/(3·20·1.1)) = 35
    worked = Worked(HEB, column=column, sx=320, t_plate=17.5, fy_plate=264, gamma_M0=1.1, f_jd=20, N=-100)
    assert worked["bearing"][1] == pytest.approx(20 * area / 1000)
    assert worked.says("warning", "f_jd is given")


def test_a_rod_at_a_round_column_is_bent_toward_its_centre():
    stub = working(HEB, column="CHS 200x10", sx=320, N=50)["T-stub of anchor 1"]
    assert (stub["m_T"], stub["e_end"], stub["a_1"]) == pytest.approx(
        (hypot(160, 160) - 90, 50 * sqrt(2), 210 * sqrt(2) - 90)
    )


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        (W12 | {"sx": 8, "sy": 12}, "under or inside"),
        (HSS | {"sx": 4, "sy": 4}, "under or inside"),
        (HEB | {"ny": 4, "sy": 250, "plate_y": 850}, "no T-stub"),
        (HEB | {"standoff": 90, "grout": "yes"}, "grout up to a fifth"),
    ],
)
def test_geometry_outside_the_method_is_refused(inputs, words):
    assert words in status(inputs, N=10)


def test_an_idle_anchor_may_lie_anywhere_but_gives_no_strength_in_tension():
    alone = W12 | dict.fromkeys(("nx", "ny", "sx", "sy"))
    assert status(alone, N=-100_000) == "OK"
    with pytest.raises(Refusal, match="under uplift is not known"):
        formula("ANCHOR_PHINN", alone)


@pytest.mark.parametrize(
    ("base", "loads"),
    [(W12, {"N": 30_000, "Mx": 5e5, "My": 2e5}), (HEB, {"N": -900, "Mx": 30}), (HEB, {"N": 1500, "fy_plate": None})],
)
def test_the_least_thickness_just_passes(base, loads):
    t = thickness(base | loads)

    def used(t):
        checks = check(**base | loads | {"t_plate": t}).checks
        return max(each["utilization"] for each in checks if each["mode"] in ("bearing", "plate_bending"))

    assert used(t) == pytest.approx(1) and used(t) <= 1 + 1e-9 < used(0.999 * t)


def test_the_least_thickness_serves_every_load_case():
    cases = [["load_case", "N", "Mx"], ["up", 60_000, 0], ["down", -500_000, 0], ["light", 1000, 0]]
    assert thickness(W12, loads=cases) == pytest.approx(thickness(W12, N=-500_000))


def test_the_default_steel_is_the_weakest():
    assert thickness(W12, fy_plate=None, N=-1e5) == pytest.approx(thickness(W12, fy_plate=36_000, N=-1e5))
    assert thickness(HEB, fy_plate=None, N=100) == pytest.approx(thickness(HEB, fy_plate=235, N=100))
    assert thickness(HEB, fy_plate=None, N=1500) == pytest.approx(thickness(HEB, fy_plate=215, N=1500))


def test_the_least_plate_that_passes():
    assert formula("ANCHOR_LEAST", W12, "t_plate", t_plate=None, fc=3000, N=-700_000) == 1.375
    side = formula("ANCHOR_LEAST", W12, "plate", sx=5, sy=5, N=-500_000)
    assert side - 1 / 8 < sqrt(500_000 / 2210) <= side
    with pytest.raises(Refusal, match="needs a column"):
        formula("ANCHOR_LEAST", W12, "t_plate", column=None, N=1000)


@pytest.mark.parametrize("base", [W12, HSS | {"bearing_model": "elastic"}, HSS | {"standoff": 1}, HEB])
def test_many_load_cases_give_what_each_gives_alone(base):
    design, rng = check(**base).outcome.result.design, random.Random(1)
    cases = [
        Loads(N=rng.uniform(-3e5, 1e5), Vx=1e3, Mx=rng.uniform(-4e7, 4e7), My=rng.choice([0, 0, 1e7]))
        for _ in range(30)
    ]
    found = batch.utilizations(design, cases)
    for index, loads in enumerate(cases):
        checks = solve(replace(design, loads=loads)).checks
        for mode, column in found.items():
            assert column[index] == pytest.approx(max([c.utilization for c in checks if c.mode == mode], default=0))


def test_a_washer_plate_is_the_head_and_is_checked_in_bending():
    anchor = {name: ROD[name] for name in ("anchor", "hef", "fy_plate")} | {"fc": 4000, "N": 20_000}
    worked = Worked(anchor, washer_plate="3x3x1/2")
    area = 9 - pi / 4
    lever = (4.5 * 0.75 - 1 / 12) / (area / 2) - 1.5 / pi
    assert worked["pullout"][0] == pytest.approx(8 * area * 4000)
    assert worked["washer_bending"][1] == pytest.approx(2 * 0.9 * 50_000 / 16 * 2 / lever, rel=1e-4)
    assert status(anchor, washer_plate="4x4x1/4").startswith("FAIL: Washer plate in bending")
    assert Worked(anchor)["washer_bending"] is None


@pytest.mark.parametrize(("washer", "diameter"), [("80x80x15", 80), ("100 x 120 x 10 mm", 84)])
def test_under_en_a_washer_plate_counts_as_a_round_head(washer, diameter):
    worked = Worked(BOLT, fc=30, N=50, washer_plate=washer, gamma_M0=1.1)
    assert worked["pullout"][0] == pytest.approx(7.5 * pi / 4 * (diameter**2 - 24**2) * 30 / 1000)
    assert worked["washer_bending"][0] == pytest.approx(1.1 * worked["washer_bending"][1])
