"""An anchor in bending over a lever arm, against arithmetic written out here."""

from math import pi, sqrt

import pytest
from udfs_parts import call

from anchorsheet import Refusal, check

ROD = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 4000, "hef": 8}
WEDGE = {"anchor": "custom mechanical", "fc": 4000, "da": 0.5, "hef": 4, "category": 1}
WEDGE |= {"Nsa": 9000, "Vsa": 4000, "Np": "n/a"}
M20 = {"anchor": "cast-in headed M20 8.8", "fc": "C30/37", "hef": 250}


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


def test_a_reports_own_bending_strength_is_used():
    inputs = M20 | {"standoff": 30, "t_plate": 20, "M0Rk_s": 0.4}
    assert strengths(inputs)["bending"] == pytest.approx(400 / 50 / 1.25)
