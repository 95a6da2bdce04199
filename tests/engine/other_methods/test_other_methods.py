"""Tabulated allowable stress design, connectors, test statistics, combinations and the simplified tables."""

from math import cos, radians, sin, sqrt

import pytest
from udfs_parts import call

from anchorsheet import Refusal, check
from anchorsheet.engine.design import Loads
from anchorsheet.engine.statistics import tolerance_factor
from anchorsheet.loads.combinations import combine

MASONRY = {
    "anchor": "custom masonry",
    "size": "1/2",
    "grade": "A193 B7",
    "T_allow": 2000,
    "V_allow": 1800,
    "s_min": 4,
    "s_cr": 18,
}
MASONRY |= {"c_min": 4, "c_cr": 20, "f_sN": 0.6, "f_sV": 0.5, "f_cN": 0.7, "f_cV": 0.4, "f_cV_parallel": 0.8}


def value(name, inputs, **more):
    return call(name, [part for pair in (inputs | more).items() for part in pair])


@pytest.mark.parametrize(("name", "more", "expected"), [
    ("ANCHOR_TALLOW", {"c_left": 12, "c_top": 4}, 2000 * 0.85 * 0.7),
    ("ANCHOR_TALLOW", {"nx": 2, "ny": 2, "sx": 11, "sy": 4}, 4 * 2000 * 0.8 * 0.6),
    ("ANCHOR_TALLOW", {"nx": 3, "sx": 11}, 3 * 2000 * 0.8 * 0.8),
    ("ANCHOR_VALLOW", {"c_left": 4}, 1800 * 0.4),
    ("ANCHOR_VALLOW", {"c_left": 4, "Vy": 1}, 1800 * 0.8),
    ("ANCHOR_VALLOW", {"size": "3/8", "grade": "A36"}, 0.17 * 58000 * 0.11045),
    ("ANCHOR_UTIL", {"N": 1000, "Vx": 900}, 1),
    ("ANCHOR_UTIL", {"N": 1000, "Vx": 900, "exponent": "5/3"}, 2 * 0.5 ** (5 / 3)),
])  # fmt: skip
def test_tabulated_factors(name, more, expected):
    assert value(name, MASONRY, **more) == pytest.approx(expected, rel=1e-4)


def test_the_built_in_masonry_row():
    insert = {"anchor": "HIT-HY 200 R V3 HIS-N M10", "fc": "1500 psi", "base": "masonry", "units": "MKS"}
    assert [value(name, insert) for name in ("ANCHOR_TALLOW", "ANCHOR_VALLOW")] == pytest.approx([615, 474])


def test_a_metric_rod_is_no_stronger_than_its_own_area():
    steel = call(
        "ANCHOR_VALUE", ["N_steel", "custom masonry", "1500 psi", "size", "M12", "grade", "5.8", "units", "MKS"]
    )
    assert 0.998 * 1903 < steel <= 1903


@pytest.mark.parametrize(("case", "method", "strengths"), [
    ("clamped", "LRFD", ((3.75, 1.48, 3.75, 0.52), (66.29, 3.02, 11.74, 1.87), (21.57, 2.32, 1.04, 4.60, 6.02))),
    ("boxed", "ASD", ((2.5, 0.99, 2.5, 0.34), (44.19, 2.01, 7.83, 1.25), (21.13, 4.44, 1.97, 4.17, 5.91))),
])  # fmt: skip
@pytest.mark.parametrize("F", [1.5, -1.5])
def test_each_group_of_the_connector_has_its_own_interaction(case, method, strengths, F):
    (ax, ay, az, am), (bx, by, bz, bm), (cx, cv, cmx, cmy, cmz) = strengths
    P, Vz, Vy, M, e = F * cos(radians(30)), abs(F) * sin(radians(30)), 0.2, 0.1, 0.07 / 0.3048
    left = 1 - max(P, 0) / cx
    expected = [
        (P / ax) ** 2 + (Vz / az) ** 2 + Vy / ay + M / am,
        abs(P) / bx + Vz / bz + Vy / by + M / bm,
        max(P, 0) / cx + Vy * e / cmz + Vz * e / cmy + M * sin(radians(30)) / cmz,
        sqrt(Vy**2 + Vz**2) / (cv * left) + M * cos(radians(30)) / (cmx * left),
    ]
    report = check("MIC-SC-MAH", case=case, method=method, F=f"{F} kip", angle=30, Fy=-200, Mx="0.1 kip-ft")
    assert [c["utilization"] for c in report.checks] == pytest.approx(expected)


def test_the_governing_group_of_the_connector_is_named():
    report = check("MIC-SC-MAH", case="clamped", method="LRFD", F="2 kip", angle=45)
    assert (report.governing, report.utilization) == ("beam clamps, shear", pytest.approx(0.652, abs=5e-4))


# One-sided tolerance factors for 95% of the population at 90% confidence: Owen (1962), as in ACI 355.2.
@pytest.mark.parametrize(("n", "k"), [(2, 13.090), (3, 5.311), (5, 3.400), (10, 2.568), (20, 2.208), (50, 1.965)])
def test_the_fractile_factor(n, k):
    assert tolerance_factor(n) == pytest.approx(k, abs=1e-3)


class TestCombinations:
    CASES = (("D", Loads(N=-10)), ("L", Loads(N=4)), ("W", Loads(N=20, Vx=5)))
    TABLE = (("load_case", "N", "Vx"), ("D", 500, 0), ("L", 400, 0), ("E", 300, 600))

    def test_variable_loads_may_be_absent_and_wind_acts_both_ways(self):
        found = {c.name: c.loads.N for c in combine(["1.2 D + 1.6 L + 0.5 W"], self.CASES)}
        assert found == pytest.approx(
            {"1.2 D": -12, "1.2 D + 0.5 W": -2, "1.2 D - 0.5 W": -22, "1.2 D + 1.6 L": -5.6}
            | {"1.2 D + 1.6 L + 0.5 W": 4.4, "1.2 D + 1.6 L - 0.5 W": -15.6}
        )

    def test_a_load_in_no_combination_is_refused(self):
        with pytest.raises(Refusal, match="'W' is in no combination"):
            combine(["1.2 D + 1.6 L"], self.CASES)

    @pytest.mark.parametrize(("name", "more", "largest"), [
        ("ASCE 7 strength", {}, 1.2 * 500 + 400 + 300),
        ("ASCE 7 strength", {"seismic": "yes", "omega0": 2}, 1.2 * 500 + 400 + 600),
        ("ASCE 7 ASD", {"alpha": 1.5}, 500 + 0.75 * 400 + 0.525 * 300),
        ("EN 1990", {}, 1.35 * 500 + 1.5 * 400),
        ("1.4D; D + 2L + E", {}, 500 + 800 + 300),
    ])  # fmt: skip
    def test_the_largest_tension(self, name, more, largest):
        report = check("Titen HD 1/2 hnom 4", 4000, loads=self.TABLE, combinations=name, **more)
        cases = report.outcome.analysis.connection.cases
        assert max(case.loads.N for case in cases) / 4.4482216152605 == pytest.approx(largest)

    def test_only_combinations_with_earthquake_get_the_seismic_strengths(self):
        report = check("Titen HD 1/2 hnom 4", 4000, loads=self.TABLE, combinations="ASCE 7 strength", seismic="yes")
        by_case = {case["load_case"]: case["utilization"] for case in report["load_cases"]}
        strength = 0.65 * 17 * sqrt(4000) * 2.99**1.5
        assert by_case["1.4 D"] == pytest.approx(700 / strength)
        assert by_case["0.9 D + 1 E"] == pytest.approx((750 / (0.75 * strength) + 600 / (0.6 * 4790)) / 1.2)

    def test_a_dead_moment_is_sustained(self):
        inputs = {"nx": 2, "sx": 400, "loads": [["load_case", "My"], ["D", 2]], "combinations": "ASCE 7 strength"}
        report = check("HIT-HY 200 R V3 HAS-U 5.8 M16", "21 MPa", **inputs)
        assert (report.governing, report.utilization) == (
            "sustained",
            pytest.approx(1.4 * 5000 / (0.55 * 2566 * 9.80665)),
        )


@pytest.mark.parametrize("product", [
    ("Titen HD 1/2 hnom 4", "28 MPa", "code", "ACI 318-19"),
    ("HST2 V3 M12", "28 MPa", "condition", "uncracked"),
    ("HIT-RE 500 V3 HAS-U 5.8 M12", "28 MPa", "condition", "cracked"),
    ("HIT-HY 200 V3 M12 hef 110", "C25/30", "condition", "uncracked"),
    ("HSA M12 hef 65", "C25/30", "condition", "uncracked"),
])  # fmt: skip
@pytest.mark.parametrize(("c", "s", "h"), [(120, 100, 160), (130, 210, 200), (250, 90, 170)])
def test_the_simplified_table_never_beats_the_full_calculation(product, c, s, h):
    def factor(name, distance):
        return call(name, [*product[:2], distance, *product[2:]])

    def strength(modes, *layout):
        return min(row[4] for row in call("ANCHOR_CHECKS", [*product, *layout])[1:] if row[0] in modes)

    tension, shear = ("breakout_tension", "bond", "splitting"), ("breakout_shear", "pryout")
    layout = ("ny", 2, "sy", s, "c_left", c, "h", h)
    pair = 2 if s >= 3 * 65 and product[0].startswith(("HSA", "HST2")) else 1  # far apart, each is its own group
    assert (
        2 * strength((*tension, "pullout")) * factor("ANCHOR_FAN", s) * factor("ANCHOR_FRN", c)
        <= pair * strength(tension, *layout) * 1.000001
    )
    estimate = 2 * strength(shear) * factor("ANCHOR_FAV", s) * factor("ANCHOR_FRV", c) * factor("ANCHOR_FHV", h)
    assert estimate <= pair * strength(shear, *layout) * 1.000001
