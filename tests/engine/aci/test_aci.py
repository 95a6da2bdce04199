"""Rules of the ACI family that no published example covers, against arithmetic written out here."""

from math import hypot, pi, sqrt

import pytest
from udfs_parts import call

from anchorsheet import Refusal, check

TITEN = {"anchor": "Titen HD 1/2 hnom 4", "fc": 4000}
ROD = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 4000, "hef": 8}
BONDED = {
    "anchor": "custom adhesive",
    "fc": 4000,
    "da": 0.5,
    "hef": 6,
    "tau_cr": 1000,
    "tau_uncr": 2000,
    "category": 1,
    "grade": "A36",
}
TITEN_NB = 17 * sqrt(4000) * 2.99**1.5
ROD_NB = 24 * sqrt(4000) * 8**1.5
ROD_NSA = 0.3345 * 58000
BOND = 1000 * pi * 0.5 * 6
HEAD = sqrt(3) / 2 * 1.125**2 - pi * 0.75**2 / 4
VB = 9 * sqrt(4000)


def value(name, inputs, **more):
    return call(name, [part for pair in (inputs | more).items() for part in pair])


def mode(name, inputs, **more):
    return max((c for c in check(**inputs | more).checks if c["mode"] == name), key=lambda c: c["utilization"])


@pytest.mark.parametrize(("name", "inputs", "more", "expected"), [
    ("ANCHOR_NCB", TITEN, {"fc": 8500}, 17 * sqrt(8000) * 2.99**1.5),
    ("ANCHOR_NCB", ROD, {"fc": 12000}, 24 * sqrt(10000) * 8**1.5),
    ("ANCHOR_NCB", TITEN, {"concrete": "sand-lightweight"}, 0.8 * 0.85 * TITEN_NB),
    ("ANCHOR_NCB", ROD, {"concrete": "all-lightweight"}, 0.75 * ROD_NB),
    ("ANCHOR_NA", BONDED, {"concrete": "sand-lightweight"}, 0.6 * 0.85 * BOND),
    ("ANCHOR_NPN", {"anchor": "Titen HD 3/8 hnom 2-1/2"}, {"fc": 2500, "concrete": "all-lightweight"},
     0.8 * 0.75 * 1235),
    ("ANCHOR_NPN", ROD, {"concrete": "all-lightweight", "condition": "uncracked"}, 1.4 * 8 * HEAD * 4000),
    ("ANCHOR_NPN", ROD, {"anchor": "cast-in hooked 3/4", "eh": 6}, 0.9 * 4000 * 4.5 * 0.75 * 0.75),
    ("ANCHOR_NPN", {"anchor": "HST2-R V3 M8"}, {"fc": "50 MPa"}, 4.1),
    ("ANCHOR_NPN", {"anchor": "HST2 V3 M10"}, {"fc": "30 MPa", "condition": "uncracked"}, 15.7 * (30 / 17.2) ** 0.49),
    ("ANCHOR_NCB", ROD, {"condition": "uncracked"}, 1.25 * ROD_NB),
    ("ANCHOR_NCB", ROD, {"condition": "uncracked", "kc": 24}, 1.25 * ROD_NB),
    ("ANCHOR_NCB", ROD, {"nx": 2, "sx": 30}, ROD_NB),
    ("ANCHOR_PHINN", ROD, {"nx": 2, "sx": 30, "grade": None, "hef": 4}, 2 * 0.7 * 24 * sqrt(4000) * 8),
    ("ANCHOR_NCB", ROD, {"nx": 2, "ny": 2, "sx": 6, "sy": 6, "c_left": 8, "c_right": 8, "c_top": 8, "c_bottom": 8},
     35346),
    ("ANCHOR_NSA", ROD, {"anchor": "cast-in headed", "Ase": 1, "futa": 75000, "fya": 30000}, 1.9 * 30000),
    ("ANCHOR_NSA", ROD, {"anchor": "cast-in headed", "Ase": 1, "futa": 150000, "fya": 130000}, 125000),
    ("ANCHOR_VSA", ROD, {"grout": "yes"}, 0.8 * 0.6 * ROD_NSA),
    ("ANCHOR_NSB", ROD, {"hef": 12, "c_left": 3, "c_top": 6}, 0.75 * 160 * 3 * sqrt(HEAD * 4000)),
    ("ANCHOR_NSB", ROD, {"hef": 12, "c_left": 3, "ny": 2, "sy": 9}, 1.5 * 160 * 3 * sqrt(HEAD * 4000)),
    ("ANCHOR_NSB", ROD, {"hef": 10, "c_left": 4}, "n/a"),
    ("ANCHOR_NA", BONDED, {"seismic": "yes", "condition": "uncracked"}, BOND),
    ("ANCHOR_VCB", TITEN, {"base": "deck top", "c_left": 6}, sqrt(4.5 / 9) * 7 * 5.98**0.2 * sqrt(0.5 * 4000) * 6**1.5),
    ("ANCHOR_NA", BONDED, {"seismic": "yes", "tau_eq": 1200}, BOND),
    ("ANCHOR_NPN", TITEN, {}, "n/a"),
    ("ANCHOR_VCB", TITEN, {}, "n/a"),
    ("ANCHOR_VCB", ROD, {"c_left": 5, "Vx": 100}, "n/a"),
    ("ANCHOR_VCB", ROD, {"c_left": 5, "Vy": 100, "edge_reinforcement": "stirrups"}, 2 * 1.4 * VB * 5**1.5),
    ("ANCHOR_VCB", ROD, {"c_left": 20, "c_top": 4, "c_bottom": 6, "h": 12, "Vx": -100},
     10 * 12 / 288 * 0.8 * VB * 8**1.5),
    ("ANCHOR_VCB", ROD, {"c_left": 5, "Vx": -3, "Vy": 4}, 5 / hypot(3, 4 / 2) * VB * 5**1.5),
    ("ANCHOR_PHIVN", ROD, {"c_left": 3, "nx": 2, "sx": 4, "holes": "oversized"}, 0.7 * VB * 3**1.5),
    ("ANCHOR_PHIVN", ROD, {"c_left": 3, "nx": 2, "sx": 4}, 2 * 0.7 * VB * 3**1.5),
    ("ANCHOR_PHIVN", ROD, {"c_left": 3, "nx": 2, "sx": 4, "holes": "welded"}, 0.7 * VB * 7**1.5),
    ("ANCHOR_PHINN", TITEN, {"supplementary": "yes"}, 0.75 * TITEN_NB),
    ("ANCHOR_PHINN", {"anchor": "HST2 V3 M12", "fc": "30 MPa"}, {"supplementary": "yes"}, 0.55 * 13 * sqrt(30 / 17.2)),
    ("ANCHOR_TALLOW", TITEN, {"dead_share": 40, "live_share": 60}, 0.65 * TITEN_NB / 1.44),
    ("ANCHOR_TALLOW", TITEN, {"dead_share": "100%"}, 0.65 * TITEN_NB / 1.4),
    ("ANCHOR_PHINN", TITEN, {"alpha": 1.48}, 0.65 * TITEN_NB),
    ("ANCHOR_UTIL", TITEN, {"alpha": 1.48, "N": 1000}, 1480 / (0.65 * TITEN_NB)),
    ("ANCHOR_UTIL", TITEN, {"code": "ASD", "alpha": 1.5, "N": 1000, "Vx": 1000},
     (1500 / (0.65 * TITEN_NB) + 1500 / 4473) / 1.2),
    ("ANCHOR_UTIL", TITEN, {"alpha": 1.48, "N": 1000, "method": "LRFD"}, 1000 / (0.65 * TITEN_NB)),
    ("ANCHOR_PHINN", ROD, {"code": "TW 401", "fc": 280, "hef": 10}, 0.7 * 10 * sqrt(280) * 10**1.5),
    ("ANCHOR_PHINN", ROD, {"code": "CSA A23.3", "fc": 30, "hef": 100}, 0.65 * 10 * sqrt(30)),
    ("ANCHOR_PHINN", {"anchor": "HSL4 M16"}, {"fc": "210 kgf/cm2", "code": "TW 401"}, 2979),
    ("ANCHOR_PHIVN", {"anchor": "HDA-T M16"}, {"fc": "210 kgf/cm2"}, 3997),
    ("ANCHOR_PHIVN", {"anchor": "HDA-T M16"}, {"fc": "210 kgf/cm2", "sleeve_shear": "yes"}, 9015),
    ("ANCHOR_PHINN", {"anchor": "HSL4 M8"}, {"fc": "175 kgf/cm2"}, 908 * sqrt(175 / 210)),
])  # fmt: skip
def test_strength(name, inputs, more, expected):
    assert value(name, inputs, **more) == (expected if expected == "n/a" else pytest.approx(expected, rel=2e-4))


def test_splitting_applies_in_uncracked_concrete_without_supplementary_bars():
    inputs = {"anchor": "HST2 V3 M12", "fc": "30 MPa", "c_left": 120, "condition": "uncracked"}
    Nb = 10 * sqrt(30) * 70**1.5 / 1000
    assert value("ANCHOR_NCB", inputs) == pytest.approx(120 / 160 * Nb)
    assert value("ANCHOR_NCB", inputs, supplementary="yes") == pytest.approx(Nb)


def test_sustained_tension_is_checked_on_the_most_loaded_anchor():
    sustained = mode("sustained", BONDED, nx=2, sx=8, N=2000, My=4000, N_sustained=1000)
    assert (sustained["design"], sustained["demand"]) == pytest.approx((0.55 * 0.65 * BOND, 750))
    assert mode("sustained", BONDED, nx=2, sx=8, My=4000, all_sustained="yes")["demand"] == pytest.approx(500)


def test_under_torsion_alone_pryout_takes_each_anchor_with_virtual_edges():
    pryout = mode("pryout", ROD, nx=2, sx=8, Mz=8000)
    assert (pryout["nominal"], pryout["demand"]) == pytest.approx((2 * ROD_NB * 16 * 24 / 576, 1000))


def test_the_interaction_starts_when_both_exceed_a_fifth():
    assert "interaction" not in [c["mode"] for c in check(**TITEN, N=3000, Vx=0.17 * 4473).checks]
    assert check(**TITEN, N=0.65 * TITEN_NB * 0.8, Vx=0.5 * 4473).utilization == pytest.approx(1.3 / 1.2)
    assert check(**TITEN, N=0.65 * TITEN_NB * 0.8, Vx=0.5 * 4473, interaction="5/3").utilization == pytest.approx(
        0.8 ** (5 / 3) + 0.5 ** (5 / 3)
    )


@pytest.mark.parametrize(
    ("code", "clause"),
    [("ACI 318-19", "17.6.2.2"), ("ACI 318-14", "17.4.2.2"), ("ACI 318-11", "D.5.2.2"), ("CSA A23.3", "D.6.2.2")],
)
def test_each_edition_cites_its_own_clause(code, clause):
    assert {step["clause"] for step in check(**TITEN, code=code, units="US").trace if step["symbol"] == "N_b"} == {
        clause
    }


class TestSeismic:
    def test_the_factor_is_on_the_concrete_tension_modes_only_and_shown_once(self):
        report = check("Titen HD 3/4 hnom 4", 2500, seismic="yes")
        Nb = 17 * 50 * 2.94**1.5
        expected = {"steel_tension": 0.65 * 45540, "breakout_tension": 0.75 * 0.65 * Nb, "pullout": 0.75 * 0.65 * 3840}
        expected |= {"steel_shear": 0.6 * 9350, "pryout": 0.7 * 2 * Nb}
        assert {c["mode"]: c["design"] for c in report.checks} == pytest.approx(expected)
        assert [step["symbol"] for step in report.trace if "phi_eq" in step["formula"]] == ["phiN_cb", "phiN_pn"]

    def test_a_fifth_or_less_of_earthquake_is_exempt(self):
        assert value("ANCHOR_PHINN", TITEN, seismic="yes", E_share_N=0.2) == pytest.approx(0.65 * TITEN_NB)
        assert value("ANCHOR_PHINN", TITEN, seismic="yes", E_share_N=0.21) == pytest.approx(0.75 * 0.65 * TITEN_NB)

    def test_overstrength_raises_the_earthquake_share_and_never_a_compression(self):
        force = check(**TITEN, seismic="yes", omega0=2.5, E_share_N=0.6, N=1000, Vx=100).forces[0]
        assert (force["N"], force["Vx"]) == pytest.approx((400 + 2.5 * 600, 250))
        forces = check(**TITEN, seismic="yes", omega0=2, nx=2, sx=10, N=-1000, My=10000).forces
        assert forces[0]["N"] == pytest.approx(2000 - 500)

    def test_with_overstrength_the_strength_is_the_load_that_may_be_given(self):
        inputs = TITEN | {"seismic": "yes", "omega0": 2}
        assert value("ANCHOR_UTIL", inputs, N=value("ANCHOR_PHINN", inputs)) == pytest.approx(1)
        assert value("ANCHOR_UTIL", inputs, Vx=value("ANCHOR_PHIVN", inputs, Vx=1)) == pytest.approx(1)

    def test_ductile_steel_must_yield_first_and_have_room_to_stretch(self):
        inputs = ROD | {"seismic": "yes", "seismic_option": "ductile", "stretch_length": 5, "N": 1000}
        assert mode("ductility", inputs)["utilization"] == pytest.approx(1.2 * ROD_NSA / (8 * HEAD * 4000))
        assert mode("stretch_length", inputs)["utilization"] == pytest.approx(6 / 5)
        assert check(**inputs | {"head": "heavy hex", "stretch_length": 6}).status == "OK"


class TestStandOff:
    INPUTS = ROD | {"standoff": 1.5, "t_plate": 1, "alpha_M": 2, "Vx": 500}
    PITCH = (0.75 - sqrt(4 * 0.3345 / pi)) / 0.9743
    M0 = 1.2 * pi * (0.75 - 1.0825 * PITCH) ** 3 / 32 * 58000

    def test_strength_form(self):
        expected = 0.65 * 2 * self.M0 * (1 - 5000 / (0.75 * ROD_NSA)) / (2 + 0.375)
        assert mode("bending", self.INPUTS, N=5000)["design"] == pytest.approx(expected, rel=1e-4)

    def test_allowable_form(self):
        expected = 0.65 / 1.5 * 2 * self.M0 * (1 - 3000 / (0.75 * ROD_NSA / 1.5)) / 2
        assert mode("bending", self.INPUTS, N=3000, alpha=1.5, clamped="yes")["design"] == pytest.approx(
            expected, rel=1e-4
        )

    def test_the_plate_does_not_bear(self):
        report = check(**self.INPUTS, nx=2, sx=10, plate_x=14, plate_y=6, My=10000)
        assert [force["N"] for force in report.forces] == pytest.approx([1000, -1000])


def test_anchor_reinforcement_replaces_breakout_in_its_own_action_only():
    inputs = ROD | {"c_left": 3, "hef": 12, "N": 9000, "Vx": -500, "anchor_reinforcement": "tension"}
    assert call("ANCHOR_VALUE", ["A_s_req_N", *(part for pair in inputs.items() for part in pair)]) == pytest.approx(
        0.2
    )
    with pytest.raises(Refusal, match=r"needs 0\.2 in²: give the area provided as As_tension"):
        check(**inputs)
    modes = {c["mode"]: c["design"] for c in check(**inputs, As_tension=0.4).checks}
    assert modes["reinforcement_tension"] == pytest.approx(0.75 * 0.4 * 60000)
    assert "breakout_tension" not in modes
    assert {"pullout", "blowout", "breakout_shear", "pryout"} <= set(modes)


class TestDeck:
    SOFFIT = ("Titen HD 3/8 hnom 2-1/2", 4000)

    def test_a_soffit_has_only_steel_and_its_own_pullout_with_no_lightweight_factor(self):
        report = check(*self.SOFFIT, base="deck lower flute", concrete="sand-lightweight")
        expected = {"steel_tension": 0.65 * 10890, "pullout": 0.65 * 870 * sqrt(4 / 3), "steel_shear": 0.6 * 2395}
        assert {c["mode"]: c["design"] for c in report.checks} == pytest.approx(expected)

    def test_a_topping_has_its_own_thickness_and_critical_edge(self):
        inputs = {
            "anchor": self.SOFFIT[0],
            "fc": 4000,
            "base": "deck top",
            "h": 3.25,
            "c_left": 4,
            "condition": "uncracked",
        }
        assert value("ANCHOR_NCB", inputs) == pytest.approx(4 / 7.25 * 24 * sqrt(4000) * 1.77**1.5)

    def test_a_rod_hanger_takes_tension(self):
        assert check("THD50234RH", 3000, base="deck lower flute", N=500).utilization == pytest.approx(
            500 / (0.65 * 870)
        )
