"""Whole EN 1992-4 designs, with every factor off 1, against hand calculations in N and mm. Results are in kN."""

from math import pi, sqrt

import pytest
from pytest import approx
from worked import Worked

from anchorsheet import Refusal

EN = {"code": "EN 1992-4", "fc": 25, "da": 12, "Ase": 80, "futa": 800, "fya": 640, "c_min": 30, "s_min": 30}
WEDGE = {"anchor": "custom mechanical", **EN, "hef": 80, "gamma_inst": 1.2, "Np": 20}
BONDED = {"anchor": "custom adhesive", **EN, "hef": 90, "gamma_inst": 1.4, "tau_cr": 6, "tau_uncr": 12}
HEADED = {"anchor": "cast-in headed", **EN, "hef": 160, "Abrg": 400}
# Two anchors 120 apart at a corner. N at 20 from their centre puts 4 on the left one and 8 on the right.
CORNER = {"nx": 2, "sx": 120, "c_left": 60, "c_bottom": 90, "N": 12, "My": -0.24}
UNCRACKED = {"condition": "uncracked"}
DENSE = {"dense_reinforcement": "yes"}


def resistances(newtons, gamma, demand):
    return approx((newtons / 1000, newtons / 1000 / gamma, demand))


def edge(c, d=12, lf=80, k9=1.7):
    return k9 * d ** (0.1 * sqrt(lf / c)) * lf ** (0.1 * (d / c) ** 0.2) * 5 * c**1.5


@pytest.mark.parametrize(("condition", "k1"), [("cracked", 7.7), ("uncracked", 11)])
def test_a_mechanical_anchor_at_a_corner(condition, k1):
    design = Worked(WEDGE | CORNER | DENSE, condition=condition, psi_c=1.1)
    area, psi_s, psi_ec, psi_re = (60 + 120 + 120) * (90 + 120), 0.85, 120 / 140, 0.9
    cone = k1 * 5 * 80**1.5 * area / 240**2 * psi_s * psi_ec * psi_re
    assert design.all_of("breakout_tension") == {"anchors 1, 2": resistances(cone, 1.8, 12)}
    assert design.area("breakout_tension") == approx(area)
    assert design["pullout"] == resistances(1.1 * 20_000, 1.8, 8)
    assert design["steel_tension"] == resistances(80 * 800, 1.5, 8)
    assert [design[mode] for mode in ("bond", "blowout", "steel_compression", "bending")] == [None] * 4


@pytest.mark.parametrize(("condition", "k1", "k2"), [("cracked", 8.9, 7.5), ("uncracked", 12.7, 10.5)])
def test_a_headed_anchor(condition, k1, k2):
    design = Worked(HEADED, condition=condition, N=10, gamma_c=1.45)
    assert design["breakout_tension"] == resistances(k1 * 5 * 160**1.5, 1.45, 10)
    assert design["pullout"] == resistances(k2 * 400 * 25, 1.45, 10)


def test_three_edges_shorten_the_embedment_of_the_cone():
    design = Worked(HEADED | CORNER, c_top=150)
    # The farthest of the three edges is at 150, so hef is 100.
    cone = 8.9 * 5 * 1000 * (60 + 120 + 150) * (90 + 150) / 300**2 * (0.7 + 0.3 * 60 / 150) * 150 / 170
    assert design["breakout_tension"] == resistances(cone, 1.5, 12)
    assert design.says("assumption", "reduced hef")


def test_without_the_approval_s_factor_pull_out_falls_in_weak_concrete_and_does_not_rise_in_strong():
    assert Worked(WEDGE, fc=16, N=1)["pullout"][0] == approx(20 * sqrt(0.8))
    assert Worked(WEDGE, fc=40, N=1)["pullout"][0] == approx(20)


@pytest.mark.parametrize(("condition", "k3", "tau"), [("cracked", 7.7, 6.6), ("uncracked", 11, 13.2)])
def test_bond_at_a_corner_under_sustained_load(condition, k3, tau):
    design = Worked(BONDED | CORNER | DENSE, condition=condition, psi_c=1.1, N_sustained=10.2, ccr_sp=100, hef=96)
    psi_sus = 0.6 + 1 - 0.85
    s_cr = 7.3 * 12 * sqrt(psi_sus * 12)
    psi0_g = max(1, sqrt(2) - (sqrt(2) - 1) * (tau / (k3 * sqrt(96 * 25) / (pi * 12))) ** 1.5)
    psi_g = psi0_g - sqrt(120 / s_cr) * (psi0_g - 1)
    area = (60 + 120 + s_cr / 2) * (90 + s_cr / 2)
    factors = psi_g * (0.7 + 0.3 * 120 / s_cr) / (1 + 40 / s_cr) * 0.98
    assert psi_g > 1.01
    assert design.all_of("bond") == {
        "anchors 1, 2": resistances(psi_sus * tau * pi * 12 * 96 * area / s_cr**2 * factors, 2.1, 12)
    }
    assert design.area("bond") == approx(area)
    assert design["pullout"] is None


def test_the_approval_s_own_factor_for_sustained_load():
    assert Worked(BONDED, N=5, all_sustained="yes", psi0_sus=0.8)["bond"] == resistances(0.8 * 6480 * pi, 2.1, 5)


class TestSplitting:
    PAIR = WEDGE | CORNER | UNCRACKED | DENSE | {"ccr_sp": 160, "h": 180, "h_min": 150}
    FACTORS = (60 + 120 + 160) * (90 + 160) / 320**2 * (0.7 + 0.3 * 60 / 160) * (160 / 180) * 0.9
    PSI_H = ((80 + 1.5 * 60) / 150) ** (2 / 3)

    @pytest.mark.parametrize(("more", "basic"), [
        ({}, 20_000),
        ({"Np": 50}, 11 * 5 * 80**1.5),
        ({"Np": "n/a"}, 11 * 5 * 80**1.5),
        ({"N0_sp": 27}, 27_000),
        ({"ccr_sp": 100, "scr_sp": 320}, 20_000),
        ({"ccr_sp": None, "scr_sp": 320}, 20_000),
        ({"scr_sp": 200}, 20_000),
        ({"anchor": "custom adhesive", "Np": None, "tau_uncr": 8}, 8 * pi * 12 * 80),
    ])  # fmt: skip
    def test_at_a_corner(self, more, basic):
        design = Worked(self.PAIR | more)
        assert design.all_of("splitting") == {"anchors 1, 2": resistances(basic * self.FACTORS * self.PSI_H, 1.8, 12)}
        assert design.area("splitting") == approx(340 * 250)

    @pytest.mark.parametrize("unknown", ["h", "h_min"])
    def test_thickness_is_no_gain_unless_both_thicknesses_are_known(self, unknown):
        assert Worked(self.PAIR | {unknown: None})["splitting"][0] == approx(20 * self.FACTORS)

    @pytest.mark.parametrize(("more", "checked"), [
        ({"c_left": 159}, True),
        ({"c_left": 160}, False),
        ({"c_left": 191, "ny": 2, "sy": 100}, True),
        ({"c_left": 192, "ny": 2, "sy": 100}, False),
        ({"c_left": 60, "nx": 2, "sx": 600}, True),
        ({"c_right": 60, "nx": 2, "sx": 600}, True),
    ])  # fmt: skip
    def test_it_is_checked_within_the_characteristic_edge_distance(self, more, checked):
        assert (Worked(WEDGE | UNCRACKED | more, ccr_sp=160, N=1)["splitting"] is not None) == checked

    @pytest.mark.parametrize(("anchor", "depths", "basic"), [(WEDGE, 3, 20), (HEADED, 2, 10.5 * 400 * 25 / 1000)])
    def test_the_reach_when_none_is_given(self, anchor, depths, basic):
        design, share = Worked(anchor | UNCRACKED, c_left=100, N=1), 100 / (depths * anchor["hef"])
        assert design["splitting"][0] == approx(basic * (1 + share) / 2 * (0.7 + 0.3 * share))
        assert design.says("assumption", f"{depths} hef is used for splitting")

    def test_in_cracked_concrete_it_may_be_left_to_the_bars(self):
        cracked = WEDGE | {"c_left": 80, "N": 1}
        assert Worked(cracked, ccr_sp=160)["splitting"][0] == approx(20 * 0.75 * 0.85)
        with_bars, without = Worked(cracked, ccr_sp=160, supplementary="yes"), Worked(cracked)
        assert (with_bars["splitting"], without["splitting"]) == (None, None)
        assert with_bars.says("assumption", "Splitting is not checked")
        assert without.says("warning", "Splitting is not checked")


@pytest.mark.parametrize(("condition", "k5"), [("cracked", 8.7), ("uncracked", 12.2)])
def test_blow_out_of_a_row_at_a_corner(condition, k5):
    design = Worked(HEADED | CORNER, condition=condition, c_bottom=50, c_left=85, h=230)
    area = (85 + 120 + 100) * (100 + 70)
    psi_s, psi_g, psi_ec = 0.7 + 0.3 * 0.85, sqrt(2) + (1 - sqrt(2)) * 120 / 200, 1 / (1 + 40 / 200)
    expected = k5 * 50 * 20 * 5 * area / 200**2 * psi_s * psi_g * psi_ec
    assert design.all_of("blowout") == {"bottom edge, anchors 1, 2": resistances(expected, 1.5, 12)}


def test_blow_out_applies_up_to_half_the_embedment():
    assert Worked(HEADED, c_top=80, N=1)["blowout"] == resistances(8.7 * 80 * 20 * 5, 1.5, 1)
    assert Worked(HEADED, c_top=81, N=1)["blowout"] is None


class TestCompressionBesideTheCone:
    """ψM,N, with z from the moment and the tension: z = M / T when there is no axial load."""

    BASE = HEADED | {"nx": 2, "ny": 2, "sx": 120, "sy": 120, "plate_x": 140, "plate_y": 140}
    ROW = 8.9 * 5 * 160**1.5 * (480 + 120) / 480 / 1000

    @pytest.mark.parametrize("moment", [{"Mx": 5}, {"Mx": -5}, {"My": 5}, {"My": -5}])
    def test_it_helps(self, moment):
        nominal, _, tension = Worked(self.BASE | moment)["breakout_tension"]
        assert nominal == approx(self.ROW * (2 - 5000 / tension / 240))

    def test_it_helps_up_to_an_edge_at_one_and_a_half_embedments(self):
        assert Worked(self.BASE, Mx=5, c_bottom=240)["breakout_tension"][0] > 1.3 * self.ROW

    @pytest.mark.parametrize("more", [{"c_bottom": 239}, {"N": 15}, {"grout": "yes", "standoff": 5}])
    def test_it_does_not_near_an_edge_with_little_compression_or_on_grout(self, more):
        assert Worked(self.BASE | more, Mx=5)["breakout_tension"][0] == approx(self.ROW)


class TestSteel:
    @pytest.mark.parametrize(("futa", "fya", "k6", "gamma_N", "gamma_V"), [
        (400, 240, 0.6, 2, 400 / 240),
        (500, 400, 0.6, 1.5, 1.25),
        (501, 300, 0.5, 1.2 * 501 / 300, 501 / 300),
        (800, 640, 0.5, 1.5, 1.25),
        (800, 641, 0.5, 1.2 * 800 / 641, 1.5),
        (801, 600, 0.5, 1.2 * 801 / 600, 1.5),
    ])  # fmt: skip
    def test_the_factors_follow_the_steel(self, futa, fya, k6, gamma_N, gamma_V):
        design = Worked(HEADED, futa=futa, fya=fya, N=3, Vx=2)
        assert design["steel_tension"] == resistances(80 * futa, gamma_N, 3)
        assert design["steel_shear"] == resistances(k6 * 80 * futa, gamma_V, 2)

    def test_the_approval_s_own_values(self):
        design = Worked(WEDGE, Nsa=45, Vsa=35, gamma_Ms_N=1.6, gamma_Ms_V=1.3, N=3, Vx=2)
        assert design["steel_tension"] == resistances(45_000, 1.6, 3)
        assert design["steel_shear"] == resistances(35_000, 1.3, 2)

    @pytest.mark.parametrize("unknown", ["futa", "fya"])
    def test_a_partial_factor_needs_both_strengths(self, unknown):
        with pytest.raises(Refusal, match="futa and fya, or gamma_Ms_N"):
            Worked(WEDGE | {unknown: None}, Nsa=45, Vsa=35, N=3)

    @pytest.mark.parametrize(("more", "factor"), [
        ({"fc": 16, "hef": 59}, 0.8),
        ({"fc": 16, "hef": 60}, 1),
        ({"fc": 20, "hef": 59}, 1),
        ({"nx": 2, "sx": 100, "ductile": "no"}, 0.8),
        ({"nx": 2, "sx": 100, "ductile": "yes"}, 1),
        ({"ductile": "no"}, 1),
    ])  # fmt: skip
    def test_short_anchors_in_weak_concrete_and_brittle_groups(self, more, factor):
        assert Worked(WEDGE | more, Vx=2)["steel_shear"][0] == approx(factor * 32)

    def test_a_stand_off_puts_the_rods_in_compression_and_bending(self):
        design = Worked(HEADED, nx=2, sx=100, N=-8, My=1, Vx=2, standoff=30, t_plate=20, alpha_M=2, M0Rk_s=0.1)
        assert design["steel_compression"] == resistances(64_000, 1.5, 14)
        assert design["bending"] == resistances(2 * 100_000 * (1 - 14 / (64 / 1.5)) / (30 + 10 + 6), 1.25, 1)

    GROUTED = HEADED | UNCRACKED | {"nx": 2, "ny": 2, "sx": 120, "sy": 120, "Vx": 4, "ductile": "yes"}
    GROUTED |= {"grout": "yes", "standoff": 40, "t_plate": 20, "plate_x": 200, "plate_y": 200}

    @pytest.mark.parametrize(("more", "factor"), [
        ({}, 0.6), ({"N": -0.0005}, 0.6), ({"standoff": 6.5}, 0.935), ({"standoff": 6}, 1),
        ({"da": 6, "Ase": 20, "standoff": 30, "Vsa": 32}, 0.7),
    ])  # fmt: skip
    def test_grout_within_the_conditions_needs_no_lever_arm(self, more, factor):
        design = Worked(self.GROUTED | more)
        assert (design["steel_shear"][0], design["bending"]) == (approx(factor * 32), None)

    @pytest.mark.parametrize("more", [
        {"standoff": 41}, {"condition": "cracked"}, {"sx": 119}, {"nx": 1, "sx": None}, {"ny": 1, "sy": None},
        {"N": 0.0005}, {"Mx": 0.1}, {"My": 0.1}, {"da": 6, "Ase": 20, "standoff": 31, "Vsa": 32},
    ])  # fmt: skip
    def test_grout_outside_them_is_a_lever_arm(self, more):
        design = Worked(self.GROUTED | more)
        assert design["steel_shear"][0] == approx(32) and design["bending"]

    def test_grout_needs_its_thickness(self):
        with pytest.raises(Refusal, match="give it as standoff"):
            Worked(self.GROUTED, standoff=None)


class TestEdgeFailure:
    def test_inclined_and_eccentric_at_the_corner_of_a_thin_member(self):
        # 3 toward the edge, acting 20 from the centre, and 4 along it.
        loads = {"Vy": -3, "Vx": 4, "Mz": 0.06, "edge_reinforcement": "stirrups"}
        design = Worked(WEDGE | loads, nx=2, sx=120, c_bottom=100, c_left=90, h=120)
        nominal, _, demand = design.all_of("breakout_shear")["bottom edge, anchors 1, 2"]
        # The resultant of 5 passes 60/5 = 12 from the centre.
        psi_s, psi_h, psi_ec, psi_alpha = 0.88, sqrt(150 / 120), 1 / (1 + 24 / 300), 1 / sqrt(0.36 + 0.16)
        area = (90 + 120 + 150) * 120
        assert demand == approx(5)
        assert nominal == approx(edge(100) * area / 45_000 * psi_s * psi_h * psi_ec * psi_alpha * 1.4 / 1000)

    def test_a_narrow_thin_member_limits_the_edge_distance(self):
        design = Worked(WEDGE | UNCRACKED, c_left=300, c_top=90, c_bottom=150, h=120, Vx=-2)
        expected = edge(100, k9=2.4) * 240 * 120 / 45_000 * 0.88 * sqrt(150 / 120)
        assert design.all_of("breakout_shear")["left edge, anchor 1"] == resistances(expected, 1.5, 2)

    @pytest.mark.parametrize(("more", "lf"), [
        ({"da": 24, "hef": 400}, 288), ({"da": 24.5, "hef": 400}, 300), ({"da": 12, "le": 50}, 50),
    ])  # fmt: skip
    def test_the_length_that_bears(self, more, lf):
        design = Worked(HEADED | more, c_left=250, Vx=-2)
        assert design["breakout_shear"] == resistances(edge(250, more["da"], lf), 1.5, 2)
        assert design.area("breakout_shear") == approx(250 * 375)

    @pytest.mark.parametrize(("hef", "far"), [(80, 800), (60, 720)])
    def test_a_far_edge_is_not_checked(self, hef, far):
        assert Worked(WEDGE, hef=hef, c_left=far - 1, Vx=-2)["breakout_shear"]
        assert Worked(WEDGE, hef=hef, c_left=far, Vx=-2)["breakout_shear"] is None

    def test_torsion_that_opposes_the_two_anchors_of_a_row(self):
        # 5 toward the edge on one anchor, 50 from the row's centre, and 5 away from it on the other.
        design = Worked(WEDGE, nx=2, sx=100, c_bottom=100, Mz=0.5)
        assert design["breakout_shear"] == resistances(0.8 * edge(100) * 400 / 300 / (1 + 100 / 300), 1.5, 5)


@pytest.mark.parametrize(("more", "k8"), [({"hef": 59}, 1), ({"hef": 60}, 2), ({"hef": 60, "kcp": 2.8}, 2.8)])
def test_pry_out_has_no_installation_factor(more, k8):
    design = Worked(WEDGE | more, Vx=2)
    assert design.all_of("pryout") == {"anchor 1": resistances(k8 * 7.7 * 5 * more["hef"] ** 1.5, 1.5, 2)}
    assert design.area("pryout") == approx(9 * more["hef"] ** 2)


def test_pry_out_of_a_bonded_anchor_is_checked_on_the_cone_and_on_the_bond():
    assert Worked(BONDED, Vx=2).all_of("pryout") == {
        "anchor 1": resistances(2 * 7.7 * 5 * 90**1.5, 1.5, 2),
        "anchor 1, by bond": resistances(2 * 6480 * pi, 1.5, 2),
    }


@pytest.mark.parametrize(("anchor", "n", "cone"), [
    (WEDGE | {"Np_eq": 20}, 1, 0.85), (WEDGE | {"Np_eq": 20}, 2, 0.75), (HEADED, 1, 1), (HEADED, 2, 0.85),
    (HEADED | {"anchor": "headed stud"}, 1, 1),
])  # fmt: skip
@pytest.mark.parametrize(("gap", "alpha_gap"), [("open", 0.5), ("filled", 1)])
def test_the_seismic_factors(anchor, n, cone, gap, alpha_gap):
    inputs = anchor | {"ny": n, "sy": 100 if n > 1 else None, "c_left": 200, "N": 1, "Vx": -1, "Vsa": 30}
    static, seismic = Worked(inputs), Worked(inputs, seismic="C1", gap=gap, Vsa_eq=30)
    other = 0.85 if n > 1 else 1
    expected = {"steel_tension": 1, "breakout_tension": cone, "pullout": other, "pryout": alpha_gap * cone}
    expected |= {"steel_shear": alpha_gap * other, "breakout_shear": alpha_gap * other}
    assert {mode: seismic[mode][1] / static[mode][1] for mode in expected} == approx(expected)


@pytest.mark.parametrize(("beta_N", "beta_V", "expected"), [
    (0.5, 0.4, (1, 1, 0.5**1.5 + 0.4**1.5)),
    (0.74, 0.64, (1, 1, 0.74**1.5 + 0.64**1.5)),
    (0.75, 0.65, (1.2, 1.2, 1.4)),
    (0.95, 0.1, (1.2, 1.2, 1.05)),
    (0.1, 0.95, (1.2, 1.2, 1.05)),
])  # fmt: skip
def test_the_concrete_interaction_takes_the_kinder_rule(beta_N, beta_V, expected):
    cone = 7.7 * 5 * 80**1.5 / 1000
    N, V = beta_N * cone / 1.8, beta_V * 2 * cone / 1.5
    steel = (1, 1, (N / (64 / 1.5)) ** 2 + (V / (32 / 1.25)) ** 2)
    assert Worked(WEDGE, Np="n/a", N=N, Vx=V).all_of("interaction") == {
        "steel": approx(steel),
        "concrete": approx(expected),
    }


@pytest.mark.parametrize("load", ["N", "Vx"])
def test_one_action_alone_has_no_interaction(load):
    assert Worked(WEDGE | {load: 5})["interaction"] is None


@pytest.mark.parametrize(("points", "most"), [(3, 2), (4, 3)])
def test_the_load_on_a_fixing_point_counts_no_compression(points, most):
    # A couple of 1.2 on the two anchors, and a shear of 0.5.
    design = Worked(WEDGE, fixing_points=points, nx=2, sx=100, My=0.12, Vx=0.5, standoff=5, t_plate=5)
    assert design.all_of("redundant_limit") == {"the fixing point": approx((most, most, 1.3))}
