"""Anchor reinforcement as bars, against hand calculations: ACI in lbf and inches, and EN 1992-4 in kN and mm."""

from math import hypot, pi, sqrt

import pytest
from pytest import approx
from udfs_parts import call
from worked import Worked

from anchorsheet import Refusal
from anchorsheet.messages.reinforcement import BarText

RODS = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 3600, "hef": 18, "nx": 2, "ny": 2, "sx": 8, "sy": 8}
LEGS = RODS | {"N": 20_000, "tension_bar": "#4", "legs_per_anchor": 2, "leg_distance": 3, "rebar_cover": 1.5}
LEGS |= {"leg_spacing": 6}
HAIRPINS = RODS | {"Vx": 8000, "c_right": 4, "shear_bar": "#4", "shear_legs": 4, "rebar_cover": 1.5}
HAIRPINS |= {"shear_bar_shape": "hairpin", "shear_leg_spacing": 2}
TIES = HAIRPINS | {"shear_bar_shape": "tie", "c_right": 12, "shear_leg_distance": 3, "shear_leg_spacing": 4}

STUDS = {"anchor": "cast-in headed M20 8.8", "code": "EN 1992-4", "fc": "C30/37", "hef": 250, "rebar_cover": 30}
EN_LEGS = STUDS | {"N": 50, "tension_bar": "12 mm", "legs_per_anchor": 4, "leg_distance": 100, "leg_hooks": "top"}
EN_LEGS |= {"leg_spacing": 100, "legs_lapped": "yes"}
EN_SHEAR = STUDS | {"Vx": 10, "c_right": 200, "shear_bar": 10, "shear_legs": 2, "t_plate": 20}
# Under C30/37, in MPa.
F_BD = 2.25 * 0.21 * 30 ** (2 / 3) / 1.5


def flat(inputs):
    return [part for pair in inputs.items() for part in pair]


def value(symbol, inputs, **more):
    return call("ANCHOR_VALUE", [symbol, *flat(inputs | more)])


def test_the_most_loaded_anchor_is_checked_on_its_own_legs():
    design = Worked(LEGS, My=16_000)
    assert design["reinforcement_tension"] == approx((24_000, 18_000, 5000 + 1000))
    assert design["breakout_tension"] is None
    assert design.says("warning", "at least 28.5 in long")  # 18 − 1.5 + 12
    assert not Worked(LEGS, leg_length=28.5).says("warning", "leg_length")


STRAIGHT = 0.075 * 60_000 / 60


@pytest.mark.parametrize(
    ("change", "length"),
    [
        ({"tension_bar": "#6"}, STRAIGHT * 0.8 * 0.75 / 2.5),
        ({"tension_bar": "#7"}, STRAIGHT * 0.875 / 2.5),
        ({"leg_spacing": None}, STRAIGHT * 0.8 * 0.5),
        ({"tension_bar": "#7", "c_left": 4}, STRAIGHT * 0.875 / (1.9375 / 0.875)),  # the leg has its cover and no more
        ({"legs_horizontal": "yes"}, STRAIGHT * 1.3 * 0.8 * 0.5 / 2.5),
        ({"rebar_epoxy": "yes"}, STRAIGHT * 1.2 * 0.8 * 0.5 / 2.5),
        ({"rebar_epoxy": "yes", "leg_spacing": 3}, STRAIGHT * 1.5 * 0.8 * 0.5 / 2.5),
        ({"concrete": "sand-lightweight"}, STRAIGHT / 0.75 * 0.8 * 0.5 / 2.5),
        ({"fy_rebar": 80_000}, 100 * 1.15 * 0.8 * 0.5 / 2.5),
    ],
)
def test_a_straight_bar(change, length):
    assert value("l_d", LEGS, hef=40, **change) == approx(length)


HOOKED = 60_000 * 0.84 / (55 * 60) * 0.75**1.5


@pytest.mark.parametrize(
    ("change", "length"),
    [
        ({}, HOOKED),
        ({"leg_spacing": 4.4}, 1.6 * HOOKED),
        ({"c_left": 7.8}, 1.25 * HOOKED),
        ({"c_left": 7.875}, HOOKED),
        ({"rebar_epoxy": "yes", "concrete": "all-lightweight"}, 1.2 / 0.75 * HOOKED),
        ({"code": "ACI 318-14"}, 60_000 / (50 * 60) * 0.75),
    ],
)
def test_a_hooked_bar(change, length):
    assert value("l_dh", LEGS, hef=40, tension_bar="#6", leg_hooks="both", **change) == approx(length)


def test_hairpins_hold_their_own_edge_and_no_other():
    design = Worked(HAIRPINS, c_top=5, shear_bar_edge="right")
    assert design.all_of("reinforcement_shear") == {"right edge": approx((48_000, 36_000, 8000))}
    assert all("top edge" in where for where in design.all_of("breakout_shear")) and design["breakout_shear"]
    assert value("l_d", HAIRPINS) == approx(STRAIGHT * 1.3 * 0.8 * 0.5 / 2)  # a top bar
    assert value("l_d", HAIRPINS, h=14, hef=12) == approx(STRAIGHT * 0.8 * 0.5 / 2)
    assert Worked(HAIRPINS, shear_bar="#6").says("warning", "up to #5")
    assert Worked(HAIRPINS, Vx=-8000, N=100)["reinforcement_shear"] is None


def test_in_oversized_holes_only_the_legs_of_two_anchors_count():
    assert Worked(HAIRPINS, ny=3, shear_legs=6, holes="oversized")["reinforcement_shear"][2] == approx(1.5 * 8000)


def test_a_second_layer_of_hairpins_counts_at_its_depth():
    design = Worked(HAIRPINS, c_right=8, shear_legs=8, shear_bar_depth=1.75 + 2)
    assert design["reinforcement_shear"] == approx((96_000, 72_000, 8000))


def test_ties_hold_every_edge():
    design = Worked(TIES, c_left=12, c_top=12, Mz=16_000)
    assert set(design.all_of("reinforcement_shear")) == {"left edge", "right edge", "top edge"}
    assert design["reinforcement_shear"] == approx((48_000, 36_000, 4 * hypot(2500, 500)))
    assert design["breakout_shear"] is None
    assert value("l_in", TIES) == approx(12 - hypot(3, 1.75) / 1.5 - 1.5)


def test_bars_for_one_action_and_an_area_for_the_other():
    design = Worked(LEGS, Vx=3000, c_right=5, anchor_reinforcement="both", As_shear=0.2)
    assert design["reinforcement_shear"] == approx((12_000, 9000, 3000))


def test_en_legs_in_tension():
    design = Worked(EN_LEGS)
    steel, bond = 4 * 36 * pi * 0.5, 4 * 150 * pi * 12 * F_BD / 0.7 / 1000  # l1 = 250 − 30 − 70
    assert (steel / 1.15, bond) == approx((196.7, 98.3), abs=0.05)
    assert design.all_of("reinforcement_tension") == {
        "most loaded anchor, steel of its legs": approx((steel, steel / 1.15, 50)),
        "most loaded anchor, anchorage of its legs": approx((1.5 * bond, bond, 50)),
    }
    assert design["breakout_tension"] is None
    assert design["pryout"][0] == approx(0.75 * 2 * 8.9 * sqrt(30) * 250**1.5 / 1000)
    assert value("l_leg", EN_LEGS) == approx(220 + 1.5 * 3 * 500 / 1.15 / F_BD)
    for change, share in (({"leg_hooks": "none"}, 0.7), ({"leg_spacing": 84}, 0.7), ({"legs_horizontal": "yes"}, 0.7)):
        assert Worked(EN_LEGS, **change)["reinforcement_tension"][1] == approx(share * bond)
    assert Worked(EN_LEGS, c_left=140)["reinforcement_tension"][1] == approx(0.7 * bond)


def test_en_legs_that_are_not_lapped_move_the_cone_to_their_ends():
    cone = 7.7 * sqrt(30) * 700**1.5 / 1000
    assert Worked(EN_LEGS, legs_lapped="no", leg_length=670)["breakout_tension"] == approx((cone, cone / 1.5, 50))
    depth = 250 + 3 * 500 / 1.15 / F_BD
    assert Worked(EN_LEGS, legs_lapped="no")["breakout_tension"][0] == approx(7.7 * sqrt(30) * depth**1.5 / 1000)
    assert Worked(EN_LEGS, legs_lapped="no", pier_diameter=600)["breakout_tension"][0] < cone / 2


def test_en_bars_in_shear():
    steel = 2 * 25 * pi * 0.5
    loop = Worked(EN_SHEAR, shear_bar_shape="hairpin", standoff=5, grout="yes")
    nominal = 0.5 * steel / (1 + (35 + 5 + 10) / (0.85 * 400))
    assert loop.all_of("reinforcement_shear") == {"right edge, steel": approx((nominal, nominal / 1.15, 10))}
    assert loop["breakout_shear"] is None
    surface = Worked(EN_SHEAR, shear_bar_shape="hooked", shear_leg_distance=120, h=300, shear_leg_spacing=240)
    lever = 1 + 45 / (0.85 * 265)
    bond = 2 * (200 - 30 - 0.7 * 125) * pi * 10 * 0.7 * F_BD / lever / 1000  # poor bond; the hook has too little cover
    assert surface.all_of("reinforcement_shear") == {
        "right edge, steel": approx((steel / lever, steel / lever / 1.15, 10)),
        "right edge, anchorage": approx((1.5 * bond, bond, 10)),
    }


def test_en_bars_for_one_action_make_the_interaction_severe():
    both = EN_LEGS | EN_SHEAR | {"shear_bar_shape": "hairpin", "N": 30}
    for inputs, power in (
        (EN_LEGS | {"Vx": 10}, 2 / 3),
        (both, 1.5),
        (both | {"c_top": 900, "shear_bar_edge": "right"}, 2 / 3),
    ):
        design = Worked(inputs)
        concrete = [each for each in design.result.checks if not each.mode.startswith("steel")]
        betas = [max(each.utilization for each in concrete if each.action == action) for action in "NV"]
        assert design.all_of("interaction")["concrete"][2] == approx(sum(beta**power for beta in betas))


@pytest.mark.parametrize(
    ("inputs", "code"),
    [
        (LEGS | {"tension_bar": 6}, BarText.NOT_A_BAR),
        (LEGS | {"tension_bar": "#16"}, BarText.NOT_A_BAR),
        (LEGS | {"tension_bar": None}, BarText.INCOMPLETE_BARS),
        (RODS | {"rebar_cover": 2}, BarText.NO_BARS_GIVEN),
        (LEGS | {"As_tension": 1}, BarText.BARS_AND_AREA),
        (LEGS | {"anchor_reinforcement": "shear"}, BarText.ACTION_LEFT_OUT),
        (LEGS | {"legs_per_anchor": 4}, BarText.SPACING_IMPOSSIBLE),
        (LEGS | {"leg_spacing": 0.9}, BarText.LEGS_TOO_CLOSE),
        (LEGS | {"code": "CSA A23.3", "units": "US"}, BarText.NO_DEVELOPMENT_RULES),
        (LEGS | {"leg_distance": 9.1}, BarText.TOO_FAR_TO_COUNT),
        (LEGS | {"hef": 15.4}, BarText.SHORT_ABOVE),
        (LEGS | {"leg_length": 28.4}, BarText.SHORT_BEYOND),
        (LEGS | {"h": 31.4}, BarText.NO_ROOM_BELOW),
        (LEGS | {"h": 32, "leg_length": 30}, BarText.LONGER_THAN_ROOM),
        (HAIRPINS | {"c_right": None}, BarText.NO_EDGE_TO_HOLD),
        (HAIRPINS | {"c_right": None, "pier_diameter": 40}, BarText.NOT_IN_A_PIER),
        (HAIRPINS | {"c_top": 9}, BarText.WHICH_EDGE),
        (HAIRPINS | {"shear_bar_edge": "top"}, BarText.NO_SUCH_EDGE),
        (HAIRPINS | {"shear_leg_distance": 2}, BarText.HAIRPIN_TOUCHES),
        (HAIRPINS | {"shear_legs": 6}, BarText.TOO_MANY_LEGS),
        (TIES | {"shear_legs": 5, "shear_bar_depth": 5.6}, BarText.TOO_MANY_LEGS),
        (LEGS | {"legs_per_anchor": 20, "leg_spacing": None}, BarText.SPACING_IMPOSSIBLE),
        (HAIRPINS | {"shear_bar_depth": 1.5}, BarText.ABOVE_THE_COVER),
        (HAIRPINS | {"shear_bar_depth": 2.1}, BarText.TOO_FAR_TO_COUNT),
        (HAIRPINS | {"shear_leg_length": 19.4}, BarText.SHORT_BEYOND),
        (HAIRPINS | {"c_left": 20.9, "shear_bar_edge": "right"}, BarText.NO_ROOM_BEHIND),
        (TIES | {"shear_leg_distance": 6.1}, BarText.TOO_FAR_TO_COUNT),
        (TIES | {"c_top": 9.9}, BarText.TOO_FAR_TO_COUNT),
        (TIES | {"c_right": 10}, BarText.SHORT_AT_EDGE),
        (TIES | {"shear_bar_shape": "straight"}, BarText.SHORT_AT_EDGE),
        (STUDS | {"anchor_reinforcement": "tension"}, BarText.BARS_NEEDED),
        (EN_LEGS | {"anchor": "HST4 M12 hef 70", "hef": None}, BarText.CAST_IN_ONLY),
        (EN_LEGS | {"seismic": "C1"}, BarText.STATIC_ONLY),
        (EN_LEGS | {"tension_bar": "H20"}, BarText.BAR_TOO_LARGE),
        (EN_LEGS | {"fy_rebar": 610}, BarText.STEEL_TOO_STRONG),
        (EN_LEGS | {"leg_distance": 188}, BarText.TOO_FAR_TO_COUNT),
        (EN_LEGS | {"hef": 147}, BarText.SHORT_ABOVE),
        (EN_LEGS | {"hef": 219, "leg_hooks": "none"}, BarText.SHORT_ABOVE),
        (EN_SHEAR | {"shear_leg_distance": 151}, BarText.TOO_FAR_TO_COUNT),
        (EN_SHEAR | {"shear_leg_distance": 100}, BarText.SHORT_AT_EDGE),
        (EN_SHEAR | {"shear_bar_shape": "hairpin", "t_plate": None}, BarText.PLATE_THICKNESS_NEEDED),
    ],
)
def test_bars_that_do_not_count_or_are_not_developed_are_refused(inputs, code):
    with pytest.raises(Refusal) as refusal:
        call("ANCHOR_UTIL", flat(inputs))
    assert refusal.value.holds(code)
