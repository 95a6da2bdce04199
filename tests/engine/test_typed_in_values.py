"""An anchor's values that are typed in or known only as bounds, against arithmetic written out here."""

from math import sqrt

import pytest
from udfs_parts import call

from anchorsheet import Refusal, check

TITEN = {"anchor": "Titen HD 1/2 hnom 4", "fc": 4000}
ROD = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 4000, "hef": 8}
WEDGE = {"anchor": "custom mechanical", "fc": 4000, "da": 0.5, "hef": 4, "category": 1}
WEDGE |= {"Nsa": 9000, "Vsa": 4000, "Np": "n/a"}
BONDED = {"anchor": "custom adhesive 1/2 F1554-105", "fc": 4000, "hef": 10, "category": 1}
BONDED |= {"tau_cr": 1000, "tau_uncr": 1500}
ETA = {"anchor": "custom mechanical", "fc": "C25/30", "da": 12, "hef": 80, "gamma_inst": 1}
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
