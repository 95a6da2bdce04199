"""Whole ACI 318-19 designs in tension, with every factor off 1, against hand calculations in lbf and inches."""

from math import pi, sqrt

import pytest
from pytest import approx
from worked import Worked

# Two anchors 6 apart at a corner. N at 1 from their centre puts 2000 on the left one and 4000 on the right.
CORNER = {"fc": 3600, "nx": 2, "sx": 6, "c_left": 4, "c_bottom": 5, "N": 6000, "My": -6000}
STEEL = {"da": 0.5, "Ase": 0.14, "futa": 100_000, "fya": 50_000, "c_min": 2, "s_min": 2}
WEDGE = {"anchor": "custom mechanical", **STEEL, "hef": 4, "category": 2, "Np": 5000}
BONDED = {"anchor": "custom adhesive", **STEEL, "hef": 9, "category": 3, "tau_cr": 800, "tau_uncr": 1584}
HEADED = {"anchor": "cast-in headed", **STEEL, "hef": 9, "Abrg": 0.64}
UNCRACKED = {"condition": "uncracked"}
LIGHT = {"concrete": "sand-lightweight"}


def strengths(nominal, phi, demand):
    return approx((nominal, phi * nominal, demand))


def test_a_mechanical_anchor_at_a_corner():
    design = Worked(WEDGE | CORNER | UNCRACKED | LIGHT, cac=10, n_uncr=0.4)
    area = (4 + 6 + 6) * (5 + 6)
    N_b = 17 * 0.8 * 0.85 * 60 * 8
    psi_ec, psi_ed, psi_c, psi_cp = 6 / 7, 0.7 + 0.3 * 4 / 6, 1.4, 6 / 10
    assert design.all_of("breakout_tension") == {
        "anchors 1, 2": strengths(area / 144 * psi_ec * psi_ed * psi_c * psi_cp * N_b, 0.55, 6000)
    }
    assert design.area("breakout_tension") == approx(area)
    assert design["pullout"] == strengths(0.68 * 5000 * (3600 / 2500) ** 0.4, 0.55, 4000)
    assert design["steel_tension"] == strengths(0.14 * 1.9 * 50_000, 0.65, 4000)
    assert [design[mode] for mode in ("bond", "sustained", "blowout", "steel_compression", "bending")] == [None] * 5


def test_an_adhesive_anchor_at_a_corner():
    design = Worked(BONDED | CORNER | UNCRACKED | LIGHT, cac=20, N_sustained=1500)
    c_Na, N_ba = 10 * 0.5 * sqrt(1584 / 1100), 0.6 * 0.85 * 1584 * pi * 0.5 * 9
    area = (4 + 6 + c_Na) * (5 + c_Na)
    psi_ec, psi_ed, psi_cp = 6 / 7, 0.7 + 0.3 * 4 / 6, 6 / 20
    assert design.all_of("bond") == {
        "anchors 1, 2": strengths(area / 144 * psi_ec * psi_ed * psi_cp * N_ba, 0.45, 6000)
    }
    assert design.area("bond") == approx(area)
    assert design["sustained"] == strengths(0.55 * N_ba, 0.45, 4000 / 4)
    assert design["pullout"] is None


def test_eccentricity_about_both_axes():
    loads = {"fc": 3600, "nx": 2, "ny": 2, "sx": 6, "sy": 8, "N": 6000, "My": 3000, "Mx": -9000}
    design = Worked(BONDED | loads, hef=6)
    assert design["breakout_tension"][0] == approx(24 * 26 / 324 * (9 / 9.5) * (9 / 10.5) * 17 * 60 * 6**1.5)
    assert design["bond"][0] == approx(18 * 20 / 144 * (6 / 6.5) * (6 / 7.5) * 800 * pi * 0.5 * 6)


def test_a_group_off_the_origin_is_eccentric_about_its_own_centre():
    design = Worked(WEDGE, fc=3600, points="1 2; 5 2; 1 5; 5 5", N=4000, My=-4000 * 3.5, Mx=4000 * 3.25)
    assert design["breakout_tension"][0] == approx(16 * 15 / 144 * (6 / 6.5) * (6 / 6.25) * 17 * 60 * 8)


def test_supplementary_bars_raise_phi_and_stop_splitting_but_not_for_pullout_or_sustained_load():
    more = CORNER | UNCRACKED | {"supplementary": "yes", "cac": 20}
    wedge, bonded = Worked(WEDGE | more), Worked(BONDED | more, all_sustained="yes")
    assert wedge["breakout_tension"] == strengths(176 / 144 * 6 / 7 * 0.9 * 1.4 * 17 * 60 * 8, 0.65, 6000)
    assert wedge["pullout"] == strengths(5000, 0.55, 4000)
    assert bonded["bond"] == strengths(176 / 144 * 6 / 7 * 0.9 * 1584 * pi * 4.5, 0.55, 6000)
    assert bonded["sustained"] == strengths(0.55 * 1584 * pi * 4.5, 0.45, 4000)


@pytest.mark.parametrize(("anchor", "depths"), [("custom mechanical", 4), ("custom undercut", 2.5)])
def test_the_critical_edge_distance_of_the_code(anchor, depths):
    design = Worked(WEDGE | UNCRACKED, anchor=anchor, fc=3600, c_left=7, N=1000)
    assert design["breakout_tension"][0] == approx(1.4 * 7 / (depths * 4) * 17 * 60 * 8)
    assert design.says("assumption", f"{depths} hef")


def test_a_reported_coefficient_for_uncracked_concrete_gets_no_second_gain():
    assert Worked(WEDGE | UNCRACKED, fc=3600, k_uncr=27, N=1)["breakout_tension"][0] == approx(27 * 60 * 8)


def test_an_undercut_anchor_is_not_reduced_twice_in_lightweight_concrete():
    design = Worked(WEDGE, anchor="custom undercut", fc=3600, concrete="all-lightweight", N=1)
    assert design["breakout_tension"][0] == approx(0.75 * 17 * 60 * 8)


def test_bond_grows_with_the_concrete_by_its_own_exponent_for_each_condition():
    design = Worked(BONDED, fc=3600, n_cr=0.25, n_uncr=0.5, nx=2, sx=6, N=1000)
    c_Na = 5 * sqrt(1584 * 1.2 / 1100)
    assert design["bond"][0] == approx((1 + 6 / (2 * c_Na)) * 800 * 1.44**0.25 * pi * 4.5)


@pytest.mark.parametrize(("anchor", "hef", "N_b"), [
    ("cast-in headed", 10.9, 24 * 10.9**1.5),
    ("cast-in headed", 11, 16 * 11 ** (5 / 3)),
    ("cast-in headed", 25, 16 * 25 ** (5 / 3)),
    ("cast-in headed", 25.1, 24 * 25.1**1.5),
    ("headed stud", 12, 16 * 12 ** (5 / 3)),
    ("cast-in hooked", 12, 24 * 12**1.5),
])  # fmt: skip
def test_the_five_thirds_rule_is_for_deep_headed_anchors(anchor, hef, N_b):
    end = {"eh": 2} if "hooked" in anchor else {"Abrg": 0.64}
    design = Worked(STEEL | end | LIGHT | UNCRACKED, anchor=anchor, hef=hef, fc=3600, N=1)
    assert design["breakout_tension"] == strengths(1.25 * 0.85 * 60 * N_b, 0.7, 1)


def test_three_edges_shorten_the_embedment_in_every_factor():
    design = Worked(HEADED | CORNER, c_top=9)
    # The farthest of the three edges is at 9, so hef is 6 and the cone reaches 9.
    nominal = (4 + 6 + 9) * (5 + 9) / 324 * (9 / 10) * (0.7 + 0.3 * 4 / 9) * 24 * 60 * 6**1.5
    assert design["breakout_tension"] == strengths(nominal, 0.7, 6000)
    assert design.area("breakout_tension") == approx(19 * 14)
    assert design.says("assumption", "reduced hef")


def test_pullout_of_a_head_and_of_a_hook():
    assert Worked(HEADED | CORNER | UNCRACKED)["pullout"] == strengths(1.4 * 8 * 0.64 * 3600, 0.7, 4000)
    hook = Worked(STEEL | CORNER, anchor="cast-in hooked", hef=9, eh=2, supplementary="yes")
    assert hook["pullout"] == strengths(0.9 * 3600 * 2 * 0.5, 0.7, 4000)


@pytest.mark.parametrize("anchor", ["cast-in headed", "headed stud"])
def test_blowout_of_one_anchor_at_a_corner(anchor):
    design = Worked(HEADED | LIGHT, anchor=anchor, fc=3600, c_left=3, c_top=7.5, N=5000, supplementary="yes")
    assert design.all_of("blowout") == {
        "left edge, anchor 1": strengths(3.5 / 4 * 160 * 3 * 0.8 * 0.85 * 60, 0.75, 5000)
    }


@pytest.mark.parametrize(("c", "applies"), [(3.59, True), (3.6, False)])
def test_blowout_applies_when_the_head_is_deeper_than_two_and_a_half_edge_distances(c, applies):
    assert (Worked(HEADED, fc=3600, c_left=c, N=1)["blowout"] is not None) == applies


def test_blowout_of_a_row_and_of_its_most_loaded_anchor():
    row, N_sb = {"fc": 3600, "nx": 2, "sx": 9, "c_top": 3, "N": 6000}, 160 * 3 * 0.8 * 60
    assert Worked(HEADED | row)["blowout"] == strengths(1.5 * N_sb, 0.7, 6000)
    # 5000 and 1000: the first is at 5000/N_sb, which on the row's scale is a demand of 7500.
    assert Worked(HEADED | row, My=18_000)["blowout"] == strengths(1.5 * N_sb, 0.7, 7500)


def test_earthquake_takes_a_quarter_off_the_concrete_modes_in_tension_only():
    def ratios(inputs):
        static, seismic = Worked(inputs, Vx=-500), Worked(inputs, Vx=-500, seismic="yes")
        modes = {check["mode"] for check in static.checks} - {"interaction"}
        return {mode for mode in modes if seismic[mode][1] == approx(0.75 * static[mode][1])}, {
            mode for mode in modes if seismic[mode][1] == approx(static[mode][1])
        }

    unchanged = {"steel_tension", "steel_shear", "breakout_shear", "pryout"}
    assert ratios(HEADED | CORNER | {"c_left": 3}) == ({"breakout_tension", "pullout", "blowout"}, unchanged)
    assert ratios(BONDED | CORNER | {"N_sustained": 900}) == ({"breakout_tension", "bond"}, unchanged | {"sustained"})


def test_allowable_strengths_are_divided_by_alpha():
    assert Worked(WEDGE | CORNER, alpha=1.6)["pullout"] == strengths(5000, 0.55 / 1.6, 4000)


def test_a_report_s_own_phi_is_an_upper_limit():
    assert Worked(WEDGE | CORNER, phi_N=0.5)["pullout"] == strengths(5000, 0.5, 4000)
    assert Worked(WEDGE | CORNER, phi_N=0.6)["pullout"] == strengths(5000, 0.55, 4000)
    assert Worked(WEDGE | CORNER, phi_N=0.6, category=None)["pullout"] == strengths(5000, 0.6, 4000)
    assert Worked(WEDGE | CORNER, phi_N=0.7, category=None)["pullout"] == strengths(5000, 0.65, 4000)
    # Under CSA the limit is on φc·R, here 0.65·0.85.
    csa = WEDGE | CORNER | {"code": "CSA A23.3", "units": "US"}
    assert Worked(csa, phi_N=0.56)["pullout"] == strengths(5000, 0.5525, 4000)
    assert Worked(csa, phi_N=0.55)["pullout"] == strengths(5000, 0.55, 4000)


@pytest.mark.parametrize(("more", "phi", "needed"), [({}, 0.75, 6000 / 45_000), ({"alpha": 1.5}, 0.5, 0.2)])
def test_anchor_reinforcement_takes_the_place_of_breakout_in_its_own_action(more, phi, needed):
    loaded = HEADED | CORNER | more | {"Vx": -900}
    tension = Worked(loaded, anchor_reinforcement="tension", As_tension=0.4)
    assert tension["reinforcement_tension"] == strengths(24_000, phi, 6000)
    assert tension.says("assumption", f"As_tension = {needed:.4g} in²")
    assert (tension["breakout_tension"], tension["reinforcement_shear"]) == (None, None) and tension["breakout_shear"]
    shear = Worked(loaded, anchor_reinforcement="shear", As_shear=0.2, fy_rebar=75_000)
    assert shear["reinforcement_shear"] == strengths(15_000, phi, 900)
    assert shear.says("assumption", f"As_shear = {900 / phi / 75_000:.4g} in²")
    assert (shear["breakout_shear"], shear["reinforcement_tension"]) == (None, None) and shear["breakout_tension"]
    both = Worked(loaded, anchor_reinforcement="both", As_tension=0.4, As_shear=0.2)
    assert (both["breakout_tension"], both["breakout_shear"]) == (None, None)
    assert (both["reinforcement_tension"][0], both["reinforcement_shear"][0]) == approx((24_000, 12_000))


def test_a_stand_off_puts_the_rods_in_compression_and_bending():
    rods = {"fc": 3600, "nx": 2, "sx": 6, "N": -2000, "My": 12_000, "Vx": 400, "M0Rk_s": 1500, "ductile": "yes"}
    design = Worked(HEADED | rods, standoff=2, t_plate=1, alpha_M=2)
    N_sa = 0.14 * 95_000
    assert design["steel_tension"] == strengths(N_sa, 0.75, 1000)
    assert design["steel_compression"] == strengths(N_sa, 0.75, 3000)
    assert design["bending"] == strengths(2 * 1500 * (1 - 3000 / (0.75 * N_sa)) / (2 + 0.5 + 0.25), 0.65, 200)
    clamped = Worked(HEADED | rods, standoff=2, t_plate=1, clamped="yes")
    assert clamped["bending"] == strengths(1500 * (1 - 3000 / (0.75 * N_sa)) / 2.5, 0.65, 200)


@pytest.mark.parametrize(("beta_N", "beta_V", "rule", "expected"), [
    (0.9, 0.21, "linear", {"sum rule": (1.2, 1.2, 1.11)}),
    (0.21, 0.9, "linear", {"sum rule": (1.2, 1.2, 1.11)}),
    (0.9, 0.19, "linear", {"sum rule, just under its threshold": (1.2, 1.2, 0.99)}),
    (0.19, 0.9, "linear", {"sum rule, just under its threshold": (1.2, 1.2, 0.99)}),
    (0.9, 0.179, "linear", {}),
    (0.179, 0.9, "linear", {}),
    (0.9, 0.1, "5/3", {"5/3 power rule": (1, 1, 0.9 ** (5 / 3) + 0.1 ** (5 / 3))}),
    (0.9, 0, "5/3", {}),
    (0, 0.9, "5/3", {}),
])  # fmt: skip
def test_the_interaction(beta_N, beta_V, rule, expected):
    design = Worked(HEADED, fc=3600, Nsa=1000, Vsa=1000, N=650 * beta_N, Vx=600 * beta_V, interaction=rule)
    assert design.all_of("interaction") == {where: approx(values) for where, values in expected.items()}


@pytest.mark.parametrize(("sx", "rows"), [(17.9, 1), (18.1, 2)])
def test_heads_blow_out_together_within_six_edge_distances(sx, rows):
    assert len(Worked(HEADED, fc=3600, nx=2, sx=sx, c_top=3, N=1).all_of("blowout")) == rows


def test_the_blowout_that_is_drawn_spreads_three_edge_distances():
    assert Worked(HEADED, fc=3600, c_top=2, N=1).area("blowout") == approx(2 * 6)


@pytest.mark.parametrize(("corner", "My"), [("c_left", 1), ("c_right", -1)])
def test_an_anchor_at_a_corner_keeps_its_corner_factor_while_its_neighbour_is_nearly_unloaded(corner, My):
    # 2000 at the corner and 100 beside it: a quarter of the way from the corner's 0.625 to the group's 1.
    design = Worked(HEADED | {corner: 4.5}, fc=3600, nx=2, sx=9, c_top=3, N=2100, My=My * 1900 * 4.5)
    assert design["blowout"] == strengths(1.5 * 160 * 3 * 0.8 * 60, 0.7, 1.5 * 2000 / (0.625 + 0.375 / 4))


def test_a_cast_in_anchor_s_own_phi_is_an_upper_limit_too():
    assert Worked(HEADED | CORNER, phi_N=0.6)["pullout"] == strengths(8 * 0.64 * 3600, 0.6, 4000)


def test_a_low_coefficient_for_uncracked_concrete_lowers_the_cracked_one():
    assert Worked(WEDGE, fc=3600, k_uncr=21, N=1)["breakout_tension"][0] == approx(21 / 1.4 * 60 * 8)


@pytest.mark.parametrize(("h", "thickness"), [(None, 2.4), (18, 2)])
def test_the_critical_edge_distance_of_an_adhesive_anchor(h, thickness):
    # ICC-ES AC308, whose 1,160 psi is 8 MPa.
    c_ac = 9 * (1584 * 0.006894757 / 8) ** 0.4 * (3.1 - 0.7 * thickness)
    design = Worked(BONDED | UNCRACKED, fc=3600, c_left=14, h=h, N=1)
    assert design["bond"][0] == approx(14 / c_ac * 1584 * pi * 4.5, rel=1e-3)
