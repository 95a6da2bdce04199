"""Supplementary bars, and the cap on the bars' strength, against arithmetic written out here."""

from math import sqrt

import pytest
from udfs_parts import call

from anchorsheet import check
from anchorsheet.engine.design import Options

ROD = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 4000, "hef": 8}
WEDGE = {"anchor": "custom mechanical", "fc": 4000, "da": 0.5, "hef": 4, "category": 1}
WEDGE |= {"Nsa": 9000, "Vsa": 4000, "Np": "n/a"}
M20 = {"anchor": "cast-in headed M20 8.8", "fc": "C30/37", "hef": 250}


def value(name, inputs, **more):
    return call(name, [part for pair in (inputs | more).items() for part in pair])


def strengths(inputs, **more):
    return {c["mode"]: c["design"] for c in check(**inputs | more).checks}


def says(words, inputs, **more):
    """The levels of the messages that hold these words."""
    return [text.partition(":")[0] for text in check(**inputs | more).messages if words in text]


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
