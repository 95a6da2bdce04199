"""Bending, supplementary bars, typed-in values and limits of scope, against arithmetic written out here."""

from math import pi, sqrt

import pytest
from udfs_parts import call

from anchorsheet import Refusal, check
from anchorsheet.engine.design import Options

TITEN = {"anchor": "Titen HD 1/2 hnom 4", "fc": 4000}
ROD = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 4000, "hef": 8}
WEDGE = {"anchor": "custom mechanical", "fc": 4000, "da": 0.5, "hef": 4, "category": 1}
WEDGE |= {"Nsa": 9000, "Vsa": 4000, "Np": "n/a"}
BONDED = {"anchor": "custom adhesive 1/2 F1554-105", "fc": 4000, "hef": 10, "category": 1}
BONDED |= {"tau_cr": 1000, "tau_uncr": 1500}
ETA = {"anchor": "custom mechanical", "fc": "C25/30", "da": 12, "hef": 80, "gamma_inst": 1}
STUD = {"anchor": "headed stud 1/2x4", "fc": 4000}
BOLT = {"anchor": "cast-in headed 3/4x12 F1554-36", "fc": 4000, "t_plate": 1}
HSL4 = {"anchor": "HSL4 M12", "fc": "30 MPa", "code": "CSA A23.3", "N": 10}
M20 = {"anchor": "cast-in headed M20 8.8", "fc": "C30/37", "hef": 250}


def value(name, inputs, **more):
    return call(name, [part for pair in (inputs | more).items() for part in pair])


def step(symbol, inputs, **more):
    return call("ANCHOR_VALUE", [symbol, *(part for pair in (inputs | more).items() for part in pair)])


def strengths(inputs, **more):
    return {c["mode"]: c["design"] for c in check(**inputs | more).checks}


def says(words, inputs, **more):
    """The levels of the messages that hold these words."""
    return [text.partition(":")[0] for text in check(**inputs | more).messages if words in text]


class TestBending:
    OPEN = ROD | {"standoff": 2, "t_plate": 1}
    # 3/4-10: the minor diameter is 0.75 - 1.0825 / 10. The lever arm is 2 + 1/2 + 0.75/2.
    V_SM = 1.2 * pi * 0.64175**3 / 32 * 58000 / 2.875

    @pytest.mark.parametrize(("more", "expected"), [
        ({"anchor": "cast-in headed 3/4 F1554-105"}, 1.2 * pi * (0.75 - 1.0825 / 10) ** 3 / 32 * 125_000),
        ({"anchor": "cast-in headed 1 F1554-36"}, 1.2 * pi * (1 - 1.0825 / 8) ** 3 / 32 * 58_000),
        ({"anchor": "headed stud 3/4"}, 1.2 * pi * 0.75**3 / 32 * 65_000),
        # A listed area that is rounded up stays the whole section, and does not grow.
        ({"anchor": "cast-in headed", "da": 0.75, "Ase": 0.45, "futa": 60_000, "Abrg": 1},
         1.2 * pi * sqrt(4 * 0.45 / pi) ** 3 / 32 * 60_000),
        # An M12 bolt in an 18 mm sleeve, in N and mm.
        (WEDGE | {"fc": "30 MPa", "da": 18, "hef": 80, "Nsa": 60, "Vsa": 40, "Ase": 84.3, "futa": 800},
         1.2 * pi * (0.97 * sqrt(4 * 84.3 / pi)) ** 3 / 32 * 800e-6),
    ])  # fmt: skip
    def test_the_modulus_is_that_of_the_minor_diameter(self, more, expected):
        assert step("M0_s", self.OPEN | more) == pytest.approx(expected, rel=3e-4)

    def test_a_metric_thread_has_its_own_pitch_and_europe_keeps_the_stress_area(self):
        inputs = {"anchor": "cast-in headed M16 8.8", "fc": "30 MPa", "hef": 200, "standoff": 30, "t_plate": 20}
        d_s = sqrt(4 * 157 / pi)
        pitch = (16 - d_s) / 0.9382
        assert pitch == pytest.approx(2, rel=0.01)
        assert step("W_el", inputs) == pytest.approx(pi * (16 - 1.0825 * pitch) ** 3 / 32)
        assert step("W_el", inputs, code="EN 1992-4") == pytest.approx(pi * d_s**3 / 32)

    def test_masonry_takes_the_minor_diameter_too(self):
        inputs = {"anchor": "custom masonry 3/4 A36", "T_allow": 2000, "V_allow": 2000, "standoff": 2, "t_plate": 1}
        assert strengths(inputs)["bending"] == pytest.approx(self.V_SM / 1.7, rel=3e-4)

    @pytest.mark.parametrize(("alpha", "divisor"), [(1.6, 1.6 / 0.65), (1.05, 1.7)])
    def test_the_allowable_shear_is_the_lower_of_two(self, alpha, divisor):
        assert strengths(self.OPEN, alpha=alpha)["bending"] == pytest.approx(self.V_SM / divisor, rel=3e-4)

    def test_each_anchor_is_checked_with_its_own_forces(self):
        # Anchor 1 has 7,000 in tension and 100 in shear; anchor 2 has 1,000 and 300.
        inputs = self.OPEN | {"nx": 2, "sx": 10, "N": 8000, "My": 30_000, "Vy": 400, "Mz": 1000}

        def utilization(N, V):
            return pytest.approx(V / (0.65 * self.V_SM * (1 - N / (0.75 * 0.3345 * 58000))), rel=3e-4)

        def found(**more):
            return next(c["utilization"] for c in check(**inputs | more).checks if c["mode"] == "bending")

        assert found() == utilization(1000, 300)
        assert found(Mz=-1000) == utilization(7000, 300)
        assert found(Mz=200) == utilization(7000, 180)
        assert found(holes="welded") == utilization(7000, 300)
        assert found(shear_anchors=1) == utilization(7000, 600)

    def test_so_it_is_in_europe(self):
        inputs = M20 | {"standoff": 30, "t_plate": 20, "nx": 2, "sx": 200, "N": 80, "My": 6, "Vy": 4, "Mz": 0.2}
        V_Rd = 1.2 * pi * sqrt(4 * 245 / pi) ** 3 / 32 * 0.8 / 50 / 1.25
        assert strengths(inputs)["bending"] == pytest.approx(V_Rd * (1 - 10 / (245 * 0.8 / 1.5)))
        assert strengths(inputs, shear_anchors=1)["bending"] == pytest.approx(V_Rd * (1 - 70 / (245 * 0.8 / 1.5)))

    def test_grout_gets_the_codes_factor_and_a_warning(self):
        assert "bending" not in strengths(self.OPEN, grout="yes")
        assert says("give grout_bending yes", self.OPEN, grout="yes") == ["Warning"]
        assert not says("grout", self.OPEN)

    def test_bending_through_grout_is_checked_on_request(self):
        inputs = self.OPEN | {"anchor": "cast-in headed 1 F1554-36", "hef": 12, "alpha_M": 2, "N": 750}
        inputs |= {"grout": "yes", "grout_bending": "yes"}
        M_s = 1.2 * pi * (1 - 1.0825 / 8) ** 3 / 32 * 58000 * (1 - 750 / (0.75 * 0.6057 * 58000))
        found = strengths(inputs)
        assert found["bending"] == pytest.approx(0.65 * 2 * M_s / 3, rel=3e-4)
        assert found["steel_shear"] == pytest.approx(0.65 * 0.8 * 0.6 * 0.6057 * 58000)
        assert not says("grout_bending", inputs)

    def test_in_europe_the_request_overrides_the_rule_for_thin_grout(self):
        inputs = M20 | {"standoff": 10, "t_plate": 20, "grout": "yes"}
        assert "bending" not in strengths(inputs)
        assert says("30 MPa", inputs) == ["Assumption"]
        M0 = 1.2 * pi * sqrt(4 * 245 / pi) ** 3 / 32 * 0.8
        assert strengths(inputs, grout_bending="yes")["bending"] == pytest.approx(M0 / 30 / 1.25)
        assert not says("30 MPa", inputs, grout_bending="yes")

    @pytest.mark.parametrize("inputs", [ROD, M20])
    def test_the_request_needs_a_thickness(self, inputs):
        with pytest.raises(Refusal, match="grout_bending needs the grout's thickness"):
            check(**inputs, grout="yes", grout_bending="yes")

    def test_a_lever_arm_lowers_the_european_edge_resistance(self):
        flush = M20 | {"nx": 2, "ny": 2, "sx": 200, "sy": 200, "c_left": 150, "h": 500, "Vx": -27}
        raised = flush | {"standoff": 30, "grout": "yes", "t_plate": 20, "alpha_M": 2}
        psi = 1 / (1 + 0.213 / 20**0.75 * (30 + 10 + 10) / 2)
        assert strengths(raised)["breakout_shear"] == pytest.approx(psi * strengths(flush)["breakout_shear"])
        assert check(**raised).utilization == pytest.approx(1.22, abs=0.005)
        assert says("7.2.2.5 does not cover", raised) == ["Warning"]
        assert strengths(raised, standoff=10)["breakout_shear"] == strengths(flush)["breakout_shear"]

    def test_only_the_aci_family_says_that_breakout_ignores_the_lever_arm(self):
        assert says("ignore the lever arm", self.OPEN) == ["Warning"]
        assert not says("ignore the lever arm", M20, standoff=30, t_plate=20)


class TestSupplementaryBars:
    NEAR = ROD | {"hef": 12, "c_left": 3, "Vx": -100}

    @pytest.mark.parametrize(("given", "phi_N", "phi_V", "words"), [
        ("no", 0.70, 0.70, "no supplementary reinforcement (Condition B)"),
        (False, 0.70, 0.70, "no supplementary reinforcement (Condition B)"),
        ("yes", 0.75, 0.75, "for tension and for shear (Condition A)"),
        (True, 0.75, 0.75, "for tension and for shear (Condition A)"),
        ("tension", 0.75, 0.70, "for tension only (Condition A; Condition B in shear)"),
        ("Shear", 0.70, 0.75, "for shear only (Condition A; Condition B in tension)"),
    ])  # fmt: skip
    def test_each_action_has_its_own(self, given, phi_N, phi_V, words):
        checks = check(**self.NEAR, supplementary=given).checks
        phi = {c["mode"]: c["design"] / c["nominal"] for c in checks if "steel" not in c["mode"]}
        expected = {"breakout_tension": phi_N, "blowout": phi_N, "breakout_shear": phi_V, "pullout": 0.7, "pryout": 0.7}
        assert phi == pytest.approx(expected)
        assert says(words, self.NEAR, supplementary=given) == ["Assumption"]

    def test_a_plain_true_means_both(self):
        assert Options(supplementary=True).supplementary_tension
        assert Options(supplementary=True).supplementary_shear

    def test_bars_for_shear_do_not_restrain_splitting(self):
        inputs = WEDGE | {"condition": "uncracked", "c_left": 8, "cac": 10, "k_uncr": 24}
        assert value("ANCHOR_NCB", inputs, supplementary="shear") == pytest.approx(0.8 * 24 * sqrt(4000) * 8)
        assert value("ANCHOR_NCB", inputs, supplementary="tension") == pytest.approx(24 * sqrt(4000) * 8)
        european = M20 | {"c_left": 200, "ccr_sp": 500}
        assert "splitting" in strengths(european, supplementary="shear")
        assert says("for shear has no effect", european, supplementary="shear") == ["Assumption"]
        assert "splitting" not in strengths(european, supplementary="tension")
        assert not says("for shear has no effect", european, supplementary="yes")


class TestTypedInValues:
    CONE = sqrt(25) * 80**1.5 / 1000
    UNCRACKED = ETA | {"condition": "uncracked"}
    HOT = ETA | {"hef": 100, "Np": 30, "fire": "R90", "N": 5}

    def test_an_uncracked_coefficient_is_not_used_under_earthquake_or_fire(self):
        assert value("ETA_NRDC", self.UNCRACKED, kc=11) == pytest.approx(11 * self.CONE / 1.5)
        assert value("ETA_NRDC", self.UNCRACKED, kc=11, seismic="C1") == pytest.approx(0.85 * 7.7 * self.CONE / 1.5)
        assert value("ETA_NRDC", self.UNCRACKED, kc=11, fire="R30") == pytest.approx(
            80 / 200 * 7.7 * sqrt(20) * 80**1.5 / 1000
        )

    @pytest.mark.parametrize(("name", "inputs", "needed"), [
        ("ETA_NRDP", UNCRACKED | {"Np": 30, "seismic": "C2"}, "Np_cr"),
        ("ETA_NRDP", UNCRACKED | {"Np": "n/a", "fire": "R30"}, "Np_cr"),
        ("ANCHOR_NPN", WEDGE | {"Np": 5000, "condition": "uncracked", "seismic": "yes"}, "Np_cr"),
        ("ANCHOR_NA", BONDED | {"tau_cr": None, "condition": "uncracked", "seismic": "yes"}, "tau_cr"),
        ("ETA_NRDSP", UNCRACKED | {"N0_sp": 30, "seismic": "C1"}, "N0_sp for that"),
    ])  # fmt: skip
    def test_nor_is_an_uncracked_strength(self, name, inputs, needed):
        with pytest.raises(Refusal, match=f"(needs|give) {needed}"):
            value(name, inputs)

    @pytest.mark.parametrize(("more", "expected"), [
        ({"Np_eq": 2000, "Np_cr": 3000}, 2000),
        ({"Np_eq": 3500, "Np_cr": 3000}, 3000),
        ({"Np_eq": "n/a", "Np_cr": 3000}, 3000),
        ({"Np_eq": 2000, "Np_cr": "n/a"}, 2000),
        ({"Np_eq": "n/a", "Np_cr": "n/a"}, 5000),
        ({"Np_cr": "n/a"}, "n/a"),
    ])  # fmt: skip
    def test_seismic_pullout_is_never_above_the_cracked_one(self, more, expected):
        found = value("ANCHOR_NPN", WEDGE | more, Np=5000, condition="uncracked", seismic="yes")
        assert found == (expected if expected == "n/a" else pytest.approx(expected))

    @pytest.mark.parametrize(("tested", "expected"), [(3000, 3000), (5000, 4000)])
    def test_seismic_shear_is_never_above_the_static_one(self, tested, expected):
        assert value("ANCHOR_VSA", WEDGE, Vsa_eq=tested, seismic="yes") == pytest.approx(expected)

    @pytest.mark.parametrize(("steel", "needed"), [
        ({"Nsa": 45, "Vsa": 35}, "Nsa_fi"),
        ({"Nsa_fi": 1.1, "Vsa": 35}, "Vsa_fi"),
        ({"Nsa": 5.7, "Vsa": 1}, "Nsa_fi"),  # 50 MPa on 113 mm² is 5.65 kN
        ({"Nsa": 1, "Vsa": 1, "da": None}, "Nsa_fi"),
        ({"Ase": 84.3, "grade": "8.8"}, "Nsa_fi"),
    ])  # fmt: skip
    def test_cold_steel_is_refused_in_fire(self, steel, needed):
        with pytest.raises(Refusal, match=f"needs {needed}, the approval's value for R90"):
            check(**self.HOT | steel)

    def test_fire_values_are_used_in_fire_only(self):
        inputs = self.HOT | {"Nsa": 45, "Vsa": 35, "Nsa_fi": 1.1, "Vsa_fi": 0.9, "gamma_s": 1.5}
        assert check(**inputs).utilization == pytest.approx(5 / 1.1)
        assert strengths(inputs)["steel_shear"] == pytest.approx(0.9)
        assert not says("is taken as the value for fire", inputs)
        assert strengths(inputs, fire="no")["steel_tension"] == pytest.approx(45 / 1.5)

    def test_a_strength_too_low_to_be_cold_is_taken_as_the_fire_value_with_a_warning(self):
        assert strengths(self.HOT, Nsa=5.6, Vsa=2)["steel_tension"] == pytest.approx(5.6)
        assert says("is taken as the value for fire R90", self.HOT, Nsa=5.6, Vsa=2) == ["Warning", "Warning"]

    @pytest.mark.parametrize(("name", "inputs", "expected"), [
        ("ANCHOR_NCB", ROD | {"kc": 17, "condition": "uncracked"}, 1.25 * 17 * sqrt(4000) * 8**1.5),
        ("ANCHOR_NCB", ROD | {"k_uncr": 25}, 25 / 1.25 * sqrt(4000) * 8**1.5),
        ("ANCHOR_NCB", ROD | {"kc": 17, "hef": 12}, 17 * sqrt(4000) * 12**1.5),
        ("ANCHOR_NCB", ROD | {"kc": 24, "hef": 12}, 16 * sqrt(4000) * 12 ** (5 / 3)),
        ("ANCHOR_NCB", WEDGE | {"k_uncr": 21}, 21 / 1.4 * sqrt(4000) * 8),
        ("ANCHOR_NCB", WEDGE | {"k_uncr": 30}, 17 * sqrt(4000) * 8),
        ("ETA_NRDC", ETA | {"k_uncr": 10}, 7.7 * 10 / 11 * CONE / 1.5),
        ("ETA_NRDC", ETA | {"k_uncr": 12.7}, 7.7 * CONE / 1.5),
        ("ETA_NRDC", UNCRACKED | {"k_cr": 7}, 11 * 7 / 7.7 * CONE / 1.5),
        ("ETA_NRDC", M20 | {"k_cr": 8, "condition": "uncracked"}, 12.7 * 8 / 8.9 * sqrt(30) * 250**1.5 / 1500),
    ])  # fmt: skip
    def test_a_low_coefficient_lowers_the_other_condition_too(self, name, inputs, expected):
        assert value(name, inputs) == pytest.approx(expected)

    @pytest.mark.parametrize(("inputs", "name", "most"), [
        (ROD, "Nsa", 1.03 * 0.3345 * 58000),
        (WEDGE, "k_cr", 24),
        (WEDGE, "k_uncr", 30),
        (WEDGE, "kcp", 2),
    ])  # fmt: skip
    def test_a_value_above_the_codes_gets_a_warning(self, inputs, name, most):
        assert not says("is used as given", inputs | {name: most})
        assert says(f"{name} is above", inputs | {name: 1.01 * most}) == ["Warning"]

    def test_a_european_approval_may_have_a_higher_pry_out_factor(self):
        assert not says("is used as given", M20, kcp=3)

    def test_a_cast_in_anchor_keeps_its_pullout_and_takes_its_own_factors(self):
        assert strengths(ROD, Abrg=0.5, Np="n/a", phi_N=0.6)["pullout"] == pytest.approx(0.6 * 8 * 0.5 * 4000)
        assert value("ETA_NRDP", M20, Abrg=400, Np="n/a", gamma_inst=1.2) == pytest.approx(7.5 * 400 * 30 / 1800)

    @pytest.mark.parametrize(("inputs", "message"), [
        (ROD | {"Np": 5000}, "Np does not apply to a cast-in anchor"),
        (ROD | {"tau_cr": 500}, "tau_cr does not apply to a cast-in anchor"),
        (BONDED | {"Np_eq": 5000}, "Np_eq does not apply to an adhesive anchor"),
        (WEDGE | {"tau_uncr": 500}, "tau_uncr does not apply to a mechanical anchor"),
        (WEDGE | {"kc": 17, "k_cr": 21}, "kc does not agree with k_cr"),
        (WEDGE | {"Np_cr": 3000}, "Np does not agree with Np_cr"),
        (BONDED | {"tau_eq": 1600}, "tau_eq is above tau_uncr"),
        (HOT | {"Nsa": 4, "Nsa_fi": 45}, "Nsa_fi is above Nsa"),
        (HOT | {"Vsa": 4, "Vsa_fi": 45}, "Vsa_fi is above Vsa"),
    ])  # fmt: skip
    def test_a_value_that_would_be_passed_over_is_refused(self, inputs, message):
        with pytest.raises(Refusal, match=message):
            check(**inputs)


class TestCriticalEdgeOfAnAdhesiveAnchor:
    NEAR = BONDED | {"condition": "uncracked", "c_left": 6, "h": 24, "k_uncr": 24}
    # The reports' 1,160 psi is 8 MPa.
    TAU_0 = 8 * 145.0377

    @pytest.mark.parametrize(("more", "expected"), [
        ({}, 10 * (1500 / TAU_0) ** 0.4 * (3.1 - 0.7 * 2.4)),
        ({"h": None}, 10 * (1500 / TAU_0) ** 0.4 * (3.1 - 0.7 * 2.4)),
        ({"h": 40}, 10 * (1500 / TAU_0) ** 0.4 * (3.1 - 0.7 * 2.4)),
        ({"h": 12}, 10 * (1500 / TAU_0) ** 0.4 * (3.1 - 0.7 * 1.2)),
        ({"n_uncr": 0.25}, 10 * (1500 * 1.6**0.25 / TAU_0) ** 0.4 * 1.42),
        ({"tau_uncr": 3500}, 10 * (24 * sqrt(10 * 4000) / (pi * 0.5) / TAU_0) ** 0.4 * 1.42),
        ({"tau_uncr": 3500, "k_uncr": None}, 10 * (1.4 * 17 * sqrt(10 * 4000) / (pi * 0.5) / TAU_0) ** 0.4 * 1.42),
        ({"tau_uncr": None, "h": 12}, 10 * (24 * sqrt(10 * 4000) / (pi * 0.5) / TAU_0) ** 0.4 * 2.26),
        ({"tau_uncr": None, "fc": 2500}, 2 * 10),
    ])  # fmt: skip
    def test_it_follows_the_bond_stress_up_to_that_of_breakout(self, more, expected):
        assert step("c_ac", self.NEAR | more) == pytest.approx(expected, rel=1e-6)

    def test_the_bond_strength_follows(self):
        c_Na, c_ac = 5 * sqrt(1500 / 1100), 10 * (1500 / 1160) ** 0.4 * 1.42
        assert c_Na < 6
        assert value("ANCHOR_PHINN", self.NEAR) == pytest.approx(0.65 * 6 / c_ac * 1500 * pi * 0.5 * 10, rel=2e-4)

    def test_a_bond_stress_that_is_a_lower_bound_is_not_relied_on(self):
        inputs = {"anchor": "HIT-HY 200 R V3 HAS-U 5.8 M12", "fc": "30 MPa", "condition": "uncracked", "c_left": 100}
        k_uncr = 10 * 9.80665 / 10**1.5 / sqrt(0.0980665)  # from kgf and cm
        expected = 110 * (k_uncr * sqrt(110 * 30) / (pi * 12 * 8)) ** 0.4 * (3.1 - 0.7 * 140 / 110)
        assert step("c_ac", inputs, h=140) == pytest.approx(expected)


class TestLength:
    @pytest.mark.parametrize(("inputs", "deepest"), [
        (STUD, 4),
        (STUD | {"anchor": 'headed stud 1/2" x 4-1/8"'}, 4.125),
        (STUD | {"anchor": "headed stud", "size": "1/2x4"}, 4),
        (STUD | {"t_plate": 0.5}, 4.5),
        (STUD | {"t_plate": 0.5, "standoff": 1, "grout": "yes"}, 3),
        (BOLT, 11),
        (BOLT | {"standoff": 2, "grout": "yes"}, 9),
        (M20 | {"anchor": "cast-in headed M20x300 8.8"}, 300),
    ])  # fmt: skip
    def test_an_anchor_is_no_deeper_than_it_is_long(self, inputs, deepest):
        assert check(**inputs | {"hef": deepest}).status == "OK"
        with pytest.raises(Refusal, match=f"is more than the {deepest} (in|mm) that an anchor"):
            check(**inputs | {"hef": deepest * 1.01})

    def test_a_pitch_is_no_length(self):
        assert check(**M20 | {"anchor": "cast-in headed M20x2.5 8.8"}).status == "OK"
        with pytest.raises(Refusal, match=r"4\.1 mm long"):
            check(**M20 | {"anchor": "cast-in headed M20x4.1 8.8"})

    def test_an_unreadable_length_is_refused(self):
        with pytest.raises(Refusal, match="the length in the anchor's name"):
            check("headed stud 1/2x4//8", 4000, hef=3)


class TestThickness:
    @pytest.mark.parametrize(("inputs", "least", "source"), [
        (WEDGE, 1.5 * 4, "ACI 318-19 17.9.4"),
        (WEDGE | {"anchor": "custom undercut", "hef": 10, "code": "ACI 318-14"}, 10 + 4, "ACI 318-14 17.7.5"),
        (WEDGE | {"h_min": 5}, 5, "as given"),
        (ROD, 8 + 0.75, "the least cover"),
        (BONDED, 10 + 30 / 25.4, "give h_min"),
        (ETA | {"Nsa": 45, "Vsa": 35, "Np": 20, "gamma_s": 1.5}, 1.5 * 80, "give h_min"),
    ])  # fmt: skip
    def test_a_generic_anchor_has_a_least(self, inputs, least, source):
        assert check(**inputs, h=least).status == "OK"
        with pytest.raises(Refusal, match=f"minimum, .*{source}"):
            check(**inputs, h=0.999 * least)

    def test_a_pass_that_needs_a_thick_member_says_so(self):
        inputs = TITEN | {"ny": 2, "sy": 6, "c_left": 8, "Vx": -8500}
        thick = 0.7 * (24 + 6) / 24 * 7 * (2.99 / 0.5) ** 0.2 * sqrt(0.5 * 4000) * 8**1.5
        assert 8500 / thick < 1 < 8500 / (thick * sqrt(6.25 / 12))
        assert says("fails at the least thickness, 6.25 in", inputs) == ["Warning"]
        for more in ({"h": 24}, {"Vx": -6000}, {"Vx": -20_000}):
            assert not says("fails at the least thickness", inputs | more)

    def test_a_soffit_has_no_thickness_to_try(self):
        inputs = {"anchor": "Titen HD 3/8 hnom 2-1/2", "fc": 4000, "base": "deck lower flute", "c_left": 8, "N": 100}
        assert not says("fails at the least thickness", inputs)


class TestDuctileThreads:
    DUCTILE = ROD | {"hef": 20, "Abrg": 3, "seismic": "yes", "seismic_option": "ductile", "stretch_length": 6, "N": 100}
    STRONG = DUCTILE | {"anchor": "cast-in headed 3/4 F1554-105"}
    TYPED = DUCTILE | {"anchor": "cast-in headed 3/4", "ductile": "yes", "fya": 50_000}

    @pytest.mark.parametrize(("inputs", "ratio"), [(STRONG, "1.19"), (TYPED | {"futa": 64_500}, "1.29")])
    def test_steel_that_hardens_too_little_is_refused(self, inputs, ratio):
        with pytest.raises(Refusal, match=f"futa/fya of 1.3 or more, ACI 318-19 17.10.5.3, .* has {ratio}:"):
            check(**inputs)

    @pytest.mark.parametrize("inputs", [
        TYPED | {"futa": 65_000},
        STRONG | {"full_thread": "yes"},
        STRONG | {"E_share_N": 0.2},
        STRONG | {"seismic_option": None},
        DUCTILE | {"anchor": "headed stud 3/4"},
        BONDED | {"seismic": "yes", "seismic_option": "ductile", "stretch_length": 6},
    ])  # fmt: skip
    def test_the_rule_is_for_a_short_thread_on_a_plain_shank(self, inputs):
        assert not says("futa/fya", inputs)

    def test_unknown_strengths_get_a_warning(self):
        assert says("futa/fya of 1.3", self.TYPED, fya=None, futa=58_000) == ["Warning"]


@pytest.mark.parametrize(("code", "fc", "given", "cap", "phi", "scale"), [
    ("ACI 318-19", 4000, 100_000, 80_000, 0.75, 1),
    ("CSA A23.3", 30, 600, 500, 0.85 * 0.85, 1000),
    ("TW 401", 280, 7000, 5600, 0.75, 1),
])  # fmt: skip
def test_the_yield_strength_of_anchor_reinforcement_is_capped(code, fc, given, cap, phi, scale):
    inputs = ROD | {"code": code, "fc": fc, "hef": "8 in", "anchor_reinforcement": "tension", "As_tension": 12}
    assert strengths(inputs, fy_rebar=given)["reinforcement_tension"] == pytest.approx(phi * 12 * cap / scale)
    assert says("fy_rebar is capped", inputs, fy_rebar=given) == ["Assumption"]
    assert not says("fy_rebar is capped", inputs, fy_rebar=cap)


ROW = {"nx": 3, "sx": 150}
NEAR_ROW = ROW | {"c_bottom": 2400, "Vx": 10}


@pytest.mark.parametrize(("more", "words"), [
    (NEAR_ROW, "two anchors in a row"),
    (NEAR_ROW | {"Vx": 0, "Vy": 10}, "two anchors in a row"),
    (NEAR_ROW | {"Vx": 0, "Mz": 1}, "two anchors in a row"),
    (NEAR_ROW | {"Vx": 0}, "two anchors in a row"),
    (NEAR_ROW | {"hef": 100, "c_bottom": 1190}, "two anchors in a row"),
    (NEAR_ROW | {"hef": 100, "c_bottom": 1200}, ""),
    (NEAR_ROW | {"c_bottom": 2500}, ""),
    (NEAR_ROW | {"Vx": 0, "N": 10}, ""),
    (NEAR_ROW | {"gap": "filled"}, ""),
    (NEAR_ROW | {"anchor": "headed stud M22"}, ""),
    (NEAR_ROW | {"nx": 2, "ny": 2, "sy": 150}, ""),
    ({"points": "0 0; 100 100"}, ""),
    (ROW | {"ny": 3, "sy": 150}, ""),
    ({"points": "0 0; 99 0; 198 0; 0 99; 198 99; 0 198; 99 198; 198 198"}, ""),
    (ROW | {"nx": 4}, "up to three anchors in a row"),
    ({"points": "0 0; 150 0; 0 150"}, "rectangular patterns"),
])  # fmt: skip
def test_a_layout_outside_the_european_figure_gets_a_warning(more, words):
    assert says(words or "Figure 1.1", M20 | more) == (["Warning"] if words else [])


class TestBounds:
    LIFTED = "is known only as a lower bound"

    def test_steel_of_known_area_and_strength_is_no_bound(self):
        assert step("phiN_sa", HSL4) == pytest.approx(0.85 * 0.80 * 84.3 * 800 / 1000)

    @pytest.mark.parametrize(("inputs", "name"), [
        (HSL4, "pullout, as a lower bound"),
        (HSL4 | {"anchor": "HSL-3-R M12"}, "steel_tension, as a lower bound"),
        (HSL4 | {"anchor": "HIT-RE 500 V3 HIS-N M12", "condition": "uncracked"}, "steel_tension, as a lower bound"),
        (HSL4 | {"anchor": "HDA-P M12", "condition": "uncracked"}, "steel_tension"),
        (HSL4 | {"anchor": "HDA-P M12", "N": 0, "Vx": 10}, "steel_shear"),
        ({"anchor": "HST4-R M12 hef 70", "fc": "C40/50", "code": "EN 1992-4", "N": 5}, "pullout, as a lower bound"),
        (TITEN | {"N": 100}, "breakout_tension"),
    ])  # fmt: skip
    def test_a_bound_that_governs_says_so(self, inputs, name):
        report, is_bound = check(**inputs), name.endswith("bound")
        governing = report.outcome.result.governing
        assert governing.label == report.governing == name.partition(",")[0]
        assert governing.title.endswith(", as a lower bound") == is_bound
        assert bool(says(self.LIFTED, inputs)) == is_bound


@pytest.mark.parametrize(("inputs", "message"), [
    (M20 | {"seismic": "C1", "standoff": 30}, "does not cover a stand-off under seismic loads"),
    (M20 | {"fire": "R30", "standoff": 30}, "a stand-off or a grout layer in fire"),
    (ETA | {"anchor": "custom adhesive", "fire": "R30"}, "bond in fire needs the product's own temperature curve"),
    (ETA | {"kc": 17}, "k_cr 17 is an inch-pound value"),
    (ROD | {"anchor": "cast-in headed", "da": 4.1, "hef": 20}, "cover diameters up to 4 in"),
    (WEDGE | {"c_left": 0.99}, "c_left 0.99 in is below the 1 in minimum"),
    (WEDGE | {"nx": 2, "sx": 1.49}, "spacing 1.49 in is below the 1.5 in minimum"),
    (BONDED | {"hef": 1.99}, "hef 1.99 in is below the 2 in minimum"),
    (ROD | {"code": "Hilti CC", "units": "US"}, "cast-in headed cannot be designed to Hilti CC$"),
    (TITEN | {"fire": "R30"}, "fire is not covered under ACI 318-19, .*: it is an input of EN 1992-4$"),
    (TITEN | {"flange_width": 10}, "it is an input of connectors$"),
    (TITEN | {"Nsa": 1000}, "enter the product in an office catalog"),
])  # fmt: skip
def test_what_is_out_of_scope_is_refused(inputs, message):
    with pytest.raises(Refusal, match=message):
        check(**inputs)


class TestBlowoutAtACorner:
    N_SB = 160 * 3 * sqrt(0.9 * 4000)
    PEDESTAL = ROD | {"hef": 12, "Abrg": 0.9, "nx": 2, "ny": 2, "sx": 10, "sy": 10, "N": 20_000}
    PEDESTAL |= {"c_left": 3, "c_right": 3, "c_top": 3, "c_bottom": 3}

    def utilization(self, inputs, **more):
        return max(c["utilization"] for c in check(**inputs | more).checks if c["mode"] == "blowout")

    @pytest.mark.parametrize("Mx", [99_999, 100_001])
    def test_nothing_jumps_when_the_back_row_loses_its_tension(self, Mx):
        expected = 20_000 / (0.7 * (1 + 10 / 18) * self.N_SB)
        assert self.utilization(self.PEDESTAL, Mx=Mx) == pytest.approx(expected, rel=1e-4)

    @pytest.mark.parametrize(
        ("other", "factor"), [(0, 0.5), (1, 1 / (0.995 / 0.5 + 0.005 / 0.50025)), (1000, 0.75), (2000, 1), (4000, 1)]
    )
    @pytest.mark.parametrize(("side", "sign"), [("c_top", 1), ("c_bottom", -1)])
    def test_the_corner_factor_fades_as_a_neighbour_takes_up_tension(self, other, factor, side, sign):
        pair = ROD | {"hef": 12, "Abrg": 0.9, "ny": 2, "sy": 10, "c_left": 3, side: 3}
        found = self.utilization(pair, N=10_000 + other, Mx=sign * 5 * (10_000 - other))
        assert found == pytest.approx(10_000 / (0.7 * factor * self.N_SB))


def test_a_reports_own_bending_strength_is_used():
    inputs = M20 | {"standoff": 30, "t_plate": 20, "M0Rk_s": 0.4}
    assert strengths(inputs)["bending"] == pytest.approx(400 / 50 / 1.25)


SOFFIT = {"anchor": "Titen HD 3/8 hnom 2-1/2", "fc": 4000, "base": "deck lower flute", "nx": 2, "sx": 12}


@pytest.mark.parametrize(("inputs", "words", "level"), [
    (WEDGE | {"c_left": 3.9}, "below the code's default c_min of 4 in", "Warning"),
    (WEDGE | {"nx": 2, "sx": 2.9}, "below the code's default s_min of 3 in", "Warning"),
    (SOFFIT, "The flute is no wider than 8 in", "Assumption"),
    (M20 | {"fc": "C70/85"}, "capped at 60 MPa", "Assumption"),
    (M20 | {"hef": 39}, "hef of 40 mm or more", "Warning"),
])  # fmt: skip
def test_a_result_near_the_limits_says_so(inputs, words, level):
    assert says(words, inputs) == [level]
