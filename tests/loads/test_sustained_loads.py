"""A dead load is sustained with its moments, whatever joins it and however the loads are given."""

import pytest
from exports import BOND_EN, BONDED, BONDED_EN, BONDED_SUSTAINED, in_mode, refusal, said, table

import anchorsheet
from anchorsheet.loads.sustained import dead_factor, is_dead_alone
from anchorsheet.udfs.registry import call

SAP = ["Joint", "OutputCase", "CaseType", *(f"F{n} [kN]" for n in "123"), *(f"M{n} [kN-m]" for n in "123")]


def sustained_force(**inputs):
    return in_mode("sustained", **BONDED | inputs) * BONDED_SUSTAINED


def under_en(sustained, whole):
    """The utilization in bond of an anchor with these forces."""
    return whole / (BOND_EN * min(1, 1.6 - sustained / whole))


def export(*rows):
    """Each is a case, its type, its uplift and its moment Mx on the anchors."""
    return [SAP, *([1, case, kind, 0, 0, -N, -Mx, 0, 0] for case, kind, N, Mx in rows)]


class TestCombinations:
    CASES = table("load_case Mx N N_sustained", ("D", 30_000, 0, 0), ("L", 0, 4000, 2000))

    @pytest.mark.parametrize(
        ("combinations", "force"),
        [
            ("ASCE 7-22", 1.2 * 30_000 / 20 + 1.6 * 2000 / 2),
            ("1.3 D + 1.7 L", 1.3 * 30_000 / 20 + 1.7 * 2000 / 2),
            # Alpha is the average of 1.2 on a couple of 30,000/10 and 1.6 on 4,000. The strength twin governs.
            ("ASCE 7-22 ASD", (30_000 / 20 + 2000 / 2) * (1.2 * 3000 + 1.6 * 4000) / 7000),
        ],
    )
    def test_the_moment_stays_sustained_beside_a_live_load(self, combinations, force):
        assert sustained_force(combinations=combinations, loads=self.CASES) == pytest.approx(force, rel=1e-4)

    def test_under_csa(self):
        """The anchor of the typed case has the same force, and all of it is sustained."""
        csa = BONDED | {"code": "CSA A23.3", "units": "US"}
        force = 1.25 * 30_000 / 20 + 1.5 * 2000 / 2
        expected = in_mode("sustained", **csa, N=2 * force, all_sustained="yes")
        assert in_mode("sustained", **csa, combinations="NBC 2020", loads=self.CASES) == pytest.approx(expected)

    def test_a_wind_moment_is_not_sustained(self):
        cases = table("load_case N Mx", ("D", 1000, 0), ("W", 0, 30_000))
        assert sustained_force(combinations="ASCE 7-22", loads=cases) == pytest.approx(1.4 * 1000 / 2, rel=1e-4)

    @pytest.mark.parametrize(
        ("dead_moment", "force"), [(0, 1.6 * (1000 + 500)), (-60_000, 1.2 * 3000 + 1.6 * 1000)], ids=["with", "against"]
    )
    def test_the_moment_of_a_live_load_is_sustained_where_that_is_worse(self, dead_moment, force):
        cases = table("load_case N N_sustained Mx", ("D", 0, 0, dead_moment), ("L", 4000, 2000, 20_000))
        # The wind keeps the whole tension above its sustained part.
        cases.append(["W", 4000, 0, 0])
        found = sustained_force(combinations="1.2 D + 1.6 L + W", loads=cases)
        assert found == pytest.approx(force, rel=1e-4)

    @pytest.mark.parametrize("dead_N", [0, 1e-6])
    @pytest.mark.parametrize("wind_N", [0, 1e-6, 2, 20])
    def test_under_en(self, dead_N, wind_N):
        cases = table("load_case N Mx Vx", ("G", dead_N, 3, 0), ("W", wind_N, 0, 5))
        dead = 1.35 * 3 / 0.4
        report = anchorsheet.check(**BONDED_EN, combinations="1.35 D + 1.5 W", loads=cases)
        analysis = report.outcome.analysis
        names = [case.name for case in analysis.connection.cases]
        found = analysis.by_mode["bond"][names.index("1.35 G + 1.5 W")]
        wind = 1.5 * wind_N / 2
        assert found == pytest.approx(under_en(dead, dead + wind), rel=1e-4)

    def test_under_en_the_group_counts_too(self):
        """The wind's moment only moves tension from one rod to the other, so the group's is all sustained."""
        cases = table("load_case N Mx", ("G", 10, 0), ("W", 0, 0.4))
        found = in_mode("bond", **BONDED_EN, combinations="1.35 D + 1.5 W", loads=cases)
        assert found == pytest.approx((6.75 + 1.5) / (0.6 * BOND_EN), rel=1e-4)

    def test_a_moment_that_one_anchor_cannot_take_is_refused_as_ever(self):
        alone = {name: value for name, value in BONDED.items() if name not in ("ny", "sy")}
        assert "moment" in refusal(**alone, combinations="1.2 D + L", loads=self.CASES)

    def test_the_result_says_so(self):
        report = anchorsheet.check(**BONDED, combinations="ASCE 7-22", loads=self.CASES)
        assert "The moments of lasting loads are sustained too" in said(report)


class TestTypedCases:
    @pytest.mark.parametrize("name", ["1.4D", "Dead", "1.4 DL + 1.4 SDL", "101 1.4D", "ULS 1: 1.35G", "Collateral"])
    def test_a_case_of_dead_load_alone(self, name):
        assert sustained_force(load_case=name, Mx=42_000) == pytest.approx(2100, rel=1e-4)

    @pytest.mark.parametrize("inputs", [{"load_case": "D"}, {"load_case": "Dead", "all_sustained": "no"}])
    def test_a_mere_letter_or_a_plain_no_is_only_warned_of(self, inputs):
        report = anchorsheet.check(**BONDED, **inputs, Mx=42_000)
        assert "none of its tension is taken as sustained" in said(report)
        assert sustained_force(**inputs, Mx=42_000) == 0

    @pytest.mark.parametrize(("given", "force"), [(1, 1.2 * 500), (3000, 1500)])
    def test_a_sustained_part_that_is_given_counts_if_it_is_the_greater(self, given, force):
        cases = table("load_case N N_sustained", ("0.9D", 900, 0), ("1.2D + 1.6L", 4000, given))
        assert sustained_force(loads=cases) == pytest.approx(force, rel=1e-4)

    def test_a_table_shows_the_dead_load_of_its_other_combinations(self):
        cases = table("load_case N Mx", ("1.0G", 0, 3), ("1.35G + 1.5Q", 6, 1.35 * 3), ("1.5 W", 1, 0))
        found = anchorsheet.check(**BONDED_EN, loads=cases).outcome.analysis.by_mode["bond"]
        dead = 1.35 * 7.5
        assert found == pytest.approx([under_en(7.5, 7.5), under_en(dead, dead + 3), under_en(0, 0.5)], rel=1e-4)

    def test_a_row_that_cannot_know_its_dead_load_says_so(self):
        assert "may hold dead load" in said(anchorsheet.check(**BONDED_EN, load_case="1.35G + 1.5Q", Mx=4))

    @pytest.mark.parametrize(
        ("N", "N_sustained", "force"),
        [(4000, 1000, 3500 / 4), (0, 600, 600), (1e-3, 600, 600), (-1e-3, 600, 600), (1e-3, 1e-3, 0)],
    )
    def test_a_moment_is_sustained_as_the_tension_is_unless_that_is_slight(self, N, N_sustained, force):
        assert sustained_force(N=N, N_sustained=N_sustained, Mx=30_000) == pytest.approx(force, abs=0.2)

    def test_a_slight_sustained_tension_does_not_weaken_pryout(self):
        plain = in_mode("pryout", **BONDED_EN, Vx=20)
        assert in_mode("pryout", **BONDED_EN, Vx=20, N=1e-4, N_sustained=1e-4) == pytest.approx(plain)
        assert in_mode("pryout", **BONDED_EN, Vx=20, N=1, N_sustained=1) == pytest.approx(plain / 0.6)


class TestReactions:
    DEAD = 1.35 * 7.5

    def test_a_combination_of_dead_load_alone(self):
        found = in_mode("sustained", **BONDED, reactions=export(("1.4D", "Combination", 10, 0)))
        assert found == pytest.approx(5 * 224.809 / BONDED_SUSTAINED, rel=1e-4)

    def test_it_is_sustained_in_shear_too(self):
        dead, live = ([SAP, [1, name, "Combination", 20, 0, 30, 0, 0, 0]] for name in ("1.35G", "1.5Q"))
        plain = in_mode("pryout", **BONDED_EN, reactions=live)
        assert in_mode("pryout", **BONDED_EN, reactions=dead) == pytest.approx(plain / 0.6)

    @pytest.mark.parametrize("name", ["1.35G + 1.5Q", "COMB7"])
    @pytest.mark.parametrize(
        "dead",
        [
            [("Dead", "LinStatic", 0, 3)],
            [("Dead", "LinStatic", 0, 2), ("SDL", "LinStatic", 0, 1)],
            [("Dead", "LinStatic", 0, 3), ("Collateral", "LinStatic", 0, -1)],
            [("Dead", "LinStatic", 0, 2), ("Soil", "LinStatic", 0, 1)],
            [("1.1 G", "Combination", 0, 3.3)],
        ],
    )
    def test_the_other_cases_show_the_dead_load(self, name, dead):
        reactions = export(*dead, (name, "Combination", 6, 1.35 * 3))
        found = in_mode("bond", **BONDED_EN, reactions=reactions)
        assert found == pytest.approx(under_en(self.DEAD, self.DEAD + 3), rel=1e-4)

    def test_under_aci_an_unnamed_combination_may_be_that_of_dead_load(self):
        reactions = export(("Dead", "LinStatic", 5, 0), ("COMB1", "Combination", 9, 0))
        assert sustained_force(reactions=reactions) == pytest.approx(1.4 * 2.5 * 224.809, rel=1e-4)

    def test_overstrength_does_not_raise_the_dead_load(self):
        reactions = export(("Dead", "LinStatic", 5, 0), ("1.2D + 1.0E", "Combination", 7, 0))
        report = anchorsheet.check(**BONDED, reactions=reactions, seismic="yes", omega0=2)
        (check,) = (each for each in report.checks if each["mode"] == "sustained")
        assert check["demand"] == pytest.approx(1.2 * 2.5 * 224.809, rel=1e-4)

    def test_an_export_that_does_not_show_it_is_warned_of(self):
        pulled, pressed = (
            anchorsheet.check(**BONDED_EN, reactions=export(("C1", "Combination", N, 0))) for N in (5, -5)
        )
        assert "may hold dead load" in said(pulled)
        assert "may hold dead load" not in said(pressed)

    def test_through_the_formula_that_converts_them(self):
        reactions = export(("1.0G + 1.0SDL", "Combination", 0, 3), ("1.35G + 1.5Q", "Combination", 6, 1.35 * 3))
        reactions += [[2, *row[1:3], 0, 0, 1, 0, 0, 0] for row in reactions[1:]]
        loads = call("ANCHOR_REACTIONS", [reactions, "SAP2000 Z up", "*"])
        found = in_mode("bond", **BONDED_EN, loads=loads)
        assert found == pytest.approx(under_en(self.DEAD, self.DEAD + 3), rel=1e-4)


@pytest.mark.parametrize(
    ("name", "factor", "is_alone"),
    [
        ("1.4D", 1.4, True),
        ("1.2(D + L)", 1.2, False),
        ("1.35G + 1.5SDL", 1.5, True),
        ("LC3 - 0.9D - W", 0.9, False),
        ("1.35G + 1.5Q (N max, My min)", 1.35, False),
        ("1.5 W", 0, False),
        ("1.5 X", None, False),
        ("COMB7", None, False),
        ("G2", None, False),
    ],
)
def test_what_a_name_says_of_its_dead_load(name, factor, is_alone):
    assert (dead_factor(name), is_dead_alone(name)) == (factor, is_alone)
