"""The factors of the simplified tables, and design values from tests, against their closed forms."""

from math import sqrt

import pytest
from pytest import approx

from anchorsheet import Refusal, check
from anchorsheet.engine import statistics, table_factors

INCH, LBF = 25.4, 4.4482216152605
STEEL = {"da": 0.5, "Nsa": 9000, "Vsa": 5000, "fc": 3600, "category": 1, "hef": 4}
WEDGE = {"anchor": "custom mechanical", **STEEL, "Np": 5000}
BONDED = {"anchor": "custom adhesive", **STEEL, "tau_cr": 800, "tau_uncr": 2816}
N_B = 17 * 60 * 8
# Breakout toward an edge at c is V_B·c^1.5, and equals pryout at BALANCED.
V_B = 7 * 8**0.2 * sqrt(0.5) * 60
BALANCED = (2 * N_B / V_B) ** (2 / 3)


def design(inputs, **more):
    return check(**inputs | more).outcome.result.design


# The cone reaches 6 in, and this bond 5·√2.56 = 8 in.
@pytest.mark.parametrize(("inputs", "reach"), [(WEDGE, 6), (BONDED, 8)])
def test_spacing_and_edge_in_tension(inputs, reach):
    assert table_factors.f_AN(design(inputs), 5 * INCH) == approx(0.5 + 5 / (4 * reach))
    assert table_factors.f_RN(design(inputs), 3 * INCH) == approx((3 + reach) / (2 * reach) * (0.7 + 0.9 / reach))
    assert table_factors.f_AN(design(inputs), 17 * INCH) == table_factors.f_RN(design(inputs), 9 * INCH) == approx(1)


def test_blowout_is_set_against_the_weakest_mode_of_the_free_anchor():
    rod = design({"anchor": "cast-in headed", **STEEL, "hef": 10, "Abrg": 4, "category": None})
    cone = (2 + 15) / 30 * (0.7 + 0.3 * 2 / 15)
    assert cone < 160 * 2 * 2 / (24 * 10**1.5)
    assert table_factors.f_RN(rod, 2 * INCH) == approx(cone)
    deep = design({"anchor": "cast-in headed", **STEEL, "hef": 24, "Abrg": 4, "category": None})
    assert table_factors.f_RN(deep, 2 * INCH) == approx(160 * 2 * 2 * 60 / (8 * 4 * 3600))


@pytest.mark.parametrize(("condition", "expected"), [("uncracked", 0.5 + 120 / 800), ("cracked", 0.5 + 120 / 480)])
def test_splitting_widens_the_spacing_under_en_1992_4(condition, expected):
    anchor = {"anchor": "custom mechanical", "code": "EN 1992-4", "fc": 25, "da": 12, "hef": 80, "Np": "n/a"}
    anchor |= {"Nsa": 40, "Vsa": 30, "gamma_s": 1.5, "gamma_inst": 1, "ccr_sp": 200, "supplementary": "yes"}
    assert table_factors.f_AN(design(anchor, condition=condition), 120) == approx(expected)


def test_the_factors_in_shear_are_relative_to_pryout():
    thin = design(WEDGE, h=6)
    assert table_factors.f_RV(thin, 5 * INCH) == approx(V_B * 5**1.5 / (2 * N_B))
    assert table_factors.f_RV(thin, 5 * INCH, parallel=True) == approx(2 * V_B * 5**1.5 / (2 * N_B))
    assert table_factors.f_RV(thin, 20 * INCH) == approx(1)
    assert table_factors.f_AV(thin, 5 * INCH) == approx(0.5 + 5 / (6 * BALANCED))
    assert table_factors.f_AV(thin, 60 * INCH) == approx(1)
    assert table_factors.f_HV(thin, 8 * INCH) == approx(sqrt(8 / (1.5 * BALANCED)))
    assert table_factors.f_HV(thin, 30 * INCH) == 1


def test_a_product_s_least_edge_distance_does_not_hide_the_balanced_one():
    assert table_factors.f_HV(design(WEDGE, c_min=20), 8 * INCH) == approx(sqrt(8 / (1.5 * BALANCED)))


def test_what_the_tables_do_not_cover_is_refused():
    with pytest.raises(Refusal, match="6 in minimum"):
        table_factors.f_HV(design(WEDGE), 5 * INCH)
    hkd = design({"anchor": "HKD-S M12x50", "fc": 25, "code": "Hilti CC", "condition": "uncracked"})
    with pytest.raises(Refusal, match="not Hilti CC"):
        table_factors.f_AN(hkd, 150)


def test_design_values_from_tests():
    # Mean 20 and standard deviation 1; Owen's factor is 5.311 for three results and 13.090 for two.
    assert statistics.fractile([19, 20, 21]) == approx(20 - 5.311, abs=1e-3)
    assert statistics.fractile([0.49, 0.51]) == approx(0.5 - 13.090 * sqrt(2) / 100, abs=1e-5)
    assert statistics.allowable_from_mean([19, 20, 24], 4) == 5.25
    assert statistics.allowable_from_mean([19], 1) == 19


@pytest.mark.parametrize(("function", "arguments", "message"), [
    (statistics.fractile, ([20],), "at least two"),
    (statistics.fractile, ([10, 20, 30],), "3 results with this scatter"),
    (statistics.fractile, ([0, 0],), "no positive"),
    (statistics.allowable_from_mean, ([], 4), "no test results"),
    (statistics.allowable_from_mean, ([20], 0.25), "is 0.25; it must be at least 1"),
])  # fmt: skip
def test_results_that_give_no_design_value_are_refused(function, arguments, message):
    with pytest.raises(Refusal, match=message):
        function(*arguments)
