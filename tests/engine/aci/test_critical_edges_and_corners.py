"""An adhesive anchor's critical edge distance, and blowout at a corner, against arithmetic written out here."""

from math import pi, sqrt

import pytest
from udfs_parts import call

from anchorsheet import check

ROD = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 4000, "hef": 8}
BONDED = {"anchor": "custom adhesive 1/2 F1554-105", "fc": 4000, "hef": 10, "category": 1}
BONDED |= {"tau_cr": 1000, "tau_uncr": 1500}


def value(name, inputs, **more):
    return call(name, [part for pair in (inputs | more).items() for part in pair])


def step(symbol, inputs, **more):
    return call("ANCHOR_VALUE", [symbol, *(part for pair in (inputs | more).items() for part in pair)])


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
