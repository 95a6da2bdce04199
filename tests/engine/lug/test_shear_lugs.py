"""Shear lugs under ACI 318-19 17.11, against hand calculations in lbf and inches."""

from math import hypot, sqrt

import pytest
from pytest import approx
from udfs_parts import call
from worked import Worked

from anchorsheet import Refusal, check
from anchorsheet.messages.lug import LugText

RODS = {"anchor": "cast-in headed", "da": 0.75, "Ase": 0.3, "futa": 60_000, "fya": 40_000, "Abrg": 1, "hef": 14}
BARE = RODS | {"fc": 3600, "nx": 2, "ny": 2, "sx": 10, "sy": 10, "plate_x": 15, "plate_y": 16}
BARE |= {"standoff": 2, "grout": "yes"}
# It bears over 1.5 of its 3, so its lever arm is 2.75 and its bearing area 12.
BASE = BARE | {"lug_width": 8, "lug_thickness": 0.75, "lug_depth": 3}
BEARING = 1.7 * 3600 * 12
ANCHOR_SHEAR = {"steel_shear", "breakout_shear", "pryout", "bending"}


def strengths(nominal, phi, demand):
    return approx((nominal, phi * nominal, demand))


def modes(design):
    return {each["mode"] for each in design.checks}


def flat(inputs):
    return [part for pair in inputs.items() for part in pair]


@pytest.mark.parametrize(
    ("loads", "psi"),
    [
        ({}, 1),
        ({"N": -108_000}, 1 + 4 * 108_000 / (240 * 3600)),
        ({"N": -300_000}, 2),
        ({"N": 18_000}, 1 - 18_000 / (4 * 18_000)),
        ({"N": 3600, "My": 100_000}, 1 - 3600 / (2 * 18_000)),  # one row is in tension
        ({"N": -108_000, "plate_x": None, "plate_y": None}, 1),
    ],
)
def test_bearing(loads, psi):
    assert Worked(BASE, Vx=5000, **loads)["lug_bearing"] == strengths(BEARING * psi, 0.65, 5000)


def test_under_service_loads_the_uplift_is_factored():
    nominal = BEARING * (1 - 1.5 * 12_000 / 72_000)
    assert Worked(BASE, Vx=2000, N=12_000, alpha=1.5)["lug_bearing"] == strengths(nominal, 0.65 / 1.5, 2000)


def test_the_plate_on_both_sides_shares_the_lugs_moment():
    design = Worked(BASE, column="W12x96", t_plate=0.3, Vx=5000, Vy=1000, N=-20_000)
    at_the_lug = design.all_of("plate_bending")["at the shear lug"]
    assert at_the_lug == strengths(36_000 * 0.3**2 / 4, 0.9, 2.75 * 6000 / (2 * 8))


def test_breakout_at_a_corner():
    """The face is 12 from the right edge, and the end 6 from the top one."""
    design = Worked(BASE, Vx=5000, c_right=7.375, c_top=5, concrete="sand-lightweight", edge_reinforcement="bar")
    toward = ((6 + 8 + 18) * 19.5 - 12) / (4.5 * 144) * (0.7 + 0.3 * 6 / 18) * 1.2 * 9 * 0.85 * 60 * 12**1.5
    along = 2 * ((9 + 0.75 + 9) * 10.5 - 0.75 * 1.5) / (4.5 * 36) * 1.2 * 9 * 0.85 * 60 * 6**1.5
    assert design.all_of("lug_breakout") == {
        "toward right edge": strengths(toward, 0.65, 5000),
        "parallel to top edge": strengths(along, 0.65, 5000),
    }
    assert not Worked(BASE, Vx=-5000, c_right=7.375).all_of("lug_breakout")


def test_breakout_in_a_thin_member_and_in_a_narrow_one():
    thin = Worked(BASE, Vy=-5000, c_bottom=15.375, h=15, condition="uncracked")
    nominal = (68 * 15 - 12) / (4.5 * 400) * 1.4 * sqrt(30 / 15) * 9 * 60 * 20**1.5
    assert thin["lug_breakout"] == strengths(nominal, 0.65, 5000)
    narrow = Worked(BASE, Vy=-5000, c_bottom=15.375, h=15, c_left=5, c_right=5)  # c_a1 counts as 15/1.5
    nominal = (20 * 15 - 12) / 450 * (0.7 + 0.3 * 6 / 15) * 9 * 60 * 10**1.5
    assert narrow.all_of("lug_breakout")["toward bottom edge"] == strengths(nominal, 0.65, 5000)


def test_a_round_pier_counts_as_the_square_in_it():
    pier = Worked(BASE, Vx=5000, pier_diameter=30 * sqrt(2))
    square = Worked(BASE, Vx=5000, c_left=10, c_right=10, c_top=10, c_bottom=10)
    assert pier["lug_breakout"] == approx(square["lug_breakout"])


def test_aci_318_25_puts_its_factor_on_the_breakout():
    old, new = (Worked(BASE, Vx=5000, c_right=8, code=code)["lug_breakout"] for code in ("ACI 318-19", "ACI 318-25"))
    assert new[1] == approx(0.95 * old[1])


def test_the_steel_and_the_welds():
    design = Worked(BASE, Vx=12_000, fy_plate=50_000, lug_weld=0.375)
    in_shear, Z = 0.75 * 0.6 * 65_000 * 6, 8 * 0.75**2 / 4
    assert design.all_of("lug_steel") == {
        "in shear": strengths(0.6 * 65_000 * 6, 0.75, 12_000),
        "in bending, with shear": strengths(50_000 * Z, 0.9 * (1 - (12_000 / in_shear) ** 4), 33_000),
        "one fillet": strengths(1.5 * 0.6 * 70_000 * 0.375 / sqrt(2) * 8, 0.75, hypot(33_000 / 1, 6000)),
    }
    assert Worked(BASE, Vx=100).all_of("lug_steel")["in shear"] == strengths(0.6 * 36_000 * 6, 1, 100)
    brittle = Worked(BASE, Vx=100, fy_plate=36_000, fy_lug=100_000, fu_lug=110_000)
    assert brittle["lug_steel"][1] == approx(0.75 * 110_000 * Z)


@pytest.mark.parametrize(("shear", "moment"), [({"Vx": 8000}, {"My": 22_000}), ({"Vy": 8000}, {"Mx": -22_000})])
def test_the_lug_takes_the_shear_and_lifts_the_side_that_it_comes_from(shear, moment):
    design = Worked(BASE, N=1000, **shear)
    assert approx(Worked(BARE, N=1000, **moment).result.forces.N) == design.result.forces.N
    assert design.result.forces.V == [0, 0, 0, 0]
    assert modes(design).isdisjoint({*ANCHOR_SHEAR, "interaction"})


def test_overstrength_raises_the_moment_too():
    design = Worked(BASE, Vx=4000, seismic="yes", omega0=2)
    assert design["lug_bearing"] == strengths(BEARING, 0.65, 8000)
    assert approx(Worked(BARE, My=22_000).result.forces.N) == design.result.forces.N


def test_an_earthquake_on_the_lug_is_not_exempt_for_sparing_the_anchors():
    loads = [["load_case", "N", "Vx"], ["D", -50_000, 0], ["E", 0, 4000]]
    report = check(**BASE, loads=loads, combinations="ASCE 7-16 LRFD", seismic="yes", omega0=2)
    assert max(abs(case.loads.Vx) for case in report.outcome.checked.connection.cases) == approx(8000 * 4.44822)


def test_welded_anchors_take_their_share_into_the_interaction():
    design = Worked(BASE, N=30_000, Vx=22_000, holes="welded")
    assert design["steel_shear"][2] == approx(22_000 * 1.125 / (12 + 4 * 1.125))
    assert design["lug_bearing"][2] == approx(22_000)
    betas = [design.result.worst([mode]).utilization for mode in ("steel_tension", "steel_shear")]
    assert design["interaction"][2] == approx(sum(betas))


def test_the_anchors_take_the_torsion():
    design = Worked(BASE, Vx=5000, Mz=20_000)
    assert design["steel_shear"][2] == approx(20_000 / (4 * hypot(5, 5)))
    assert design.says("warning", "no torsion")


def test_shear_along_the_lug_bears_on_its_end():
    design = Worked(BASE, Vx=4000, Vy=3000, c_top=8)
    assert design.all_of("lug_bearing")["narrow end"] == strengths(1.7 * 3600 * 0.75 * 1.5, 0.65, 3000)
    assert design["lug_steel"][2] == approx(2.75 * (4000 + 3000 * 0.75 / 8))
    area = (27.75 * 15 - 1.125) / (4.5 * 81)
    toward, along = area * 7 * 2**0.2 * sqrt(0.75) * 60 * 27, 2 * area * 9 * 60 * 27
    assert design["lug_breakout"] == strengths(5000 / hypot(3000 / toward, 4000 / along), 0.65, 5000)
    assert design.says("warning", "narrow end")


def test_one_lug_serves_all_load_cases():
    loads = [["load_case", "Vx", "Vy"], ["a", 0, 8000], ["b", 9000, 0]]
    assert check(**BASE, Vy=8000).status == check(**BASE, Vx=9000).status == "OK"
    assert check(**BASE, loads=loads).utilization == approx(8000 / (0.65 * 1.7 * 3600 * 1.125))
    assert check(**BASE, Vx=9000, lug_direction="y").utilization == approx(9000 / (0.65 * 1.7 * 3600 * 1.125))


def test_a_shear_with_no_direction_is_square_to_a_lug_with_none():
    assert check(**BASE, V=9000, c_top=6).utilization == approx(check(**BASE, Vy=9000, c_top=6).utilization)
    assert check(**BASE, V=9000, lug_direction="x").governing == "lug_bearing"


def test_rows_of_one_id_cannot_turn_the_lug_each_their_own_way():
    rows = [["id", *BASE, "Vx", "Vy"], ["A", *BASE.values(), 9000, 0], ["A", *BASE.values(), 0, 8000]]
    assert "give lug_direction" in str(call("ANCHOR_SCHEDULE", [rows]))


def test_an_opposed_moment_is_warned_of():
    assert Worked(BASE, Vy=5000, Mx=50_000).says("warning", "opposes")
    assert not Worked(BASE, Vy=5000, Mx=-50_000).says("warning", "opposes")


@pytest.mark.parametrize("more", [{}, {"c_right": 4, "lug_direction": "x"}, {"Abrg": 0.05}, {"Vy": 1, "c_top": 4}])
def test_the_reported_shear_strength_uses_the_connection_up(more):
    """With small heads it is the anchors that give way, under the lug's moment."""
    strength = call("ANCHOR_PHIVN", flat(BASE | more))
    loaded = BASE | more | {"Vy" if "Vy" in more else "Vx": strength}
    assert check(**loaded).utilization == approx(1, rel=1e-5)


def test_anchors_need_their_depth_only_in_tension():
    assert check(**BASE | {"hef": 12.5, "Vx": 5000}).status == "OK"
    assert check(**BASE | {"hef": 6, "Vx": 5000, "N": -50_000}).status == "OK"


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"hef": 12.4}, LugText.ANCHORS_TOO_SHALLOW),
        ({"Vy": 3750, "sy": 12}, LugText.ANCHORS_TOO_SHALLOW),  # the shear along y has its anchors 6 away
        ({"lug_depth": 5.7}, LugText.ANCHORS_TOO_SHALLOW),
        ({"lug_depth": None}, LugText.INCOMPLETE_LUG),
        ({"lug_width": 1, "lug_thickness": 2}, LugText.THICKER_THAN_WIDE),
        ({"code": "ACI 318-14"}, LugText.NOT_IN_THE_CODE),
        ({"ny": 1, "sy": None}, LugText.TOO_FEW_ANCHORS),
        ({"grout": "no"}, LugText.OPEN_GAP),
        ({"standoff": None}, LugText.GROUT_THICKNESS_NEEDED),
        ({"anchor_reinforcement": "shear", "As_shear": 1}, LugText.NO_REINFORCEMENT_RULE),
        ({"fixing_points": 4}, LugText.NOT_A_FIXING_POINT),
        ({"lug_depth": 16, "h": 15}, LugText.THROUGH_THE_MEMBER),
        ({"lug_width": 17}, LugText.BEYOND_THE_PLATE),
        ({"lug_width": 16, "c_top": 2}, LugText.BEYOND_THE_CONCRETE),
        ({"lug_width": 10, "nx": 3, "sx": 5}, LugText.MEETS_AN_ANCHOR),
        ({"lug_width": 15, "pier_diameter": 20}, LugText.PIER_TOO_SMALL),
        ({"fy_lug": 70_000}, LugText.TENSILE_STRENGTH_NEEDED),
        ({"fy_lug": 50_000, "fu_lug": 45_000}, LugText.WEAKER_THAN_YIELD),
    ],
)
def test_what_the_method_does_not_cover_is_refused(change, code):
    with pytest.raises(Refusal) as refusal:
        call("ANCHOR_UTIL", flat(BASE | {"Vx": 5000} | change))
    assert refusal.value.holds(code)
