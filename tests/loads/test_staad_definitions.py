"""STAAD's printed output repeats the input, whose factors say what each combination is."""

import pytest
from exports import BONDED, BONDED_SUSTAINED, ROD, ROD_STEEL, in_mode, refusal, said

import anchorsheet

LOADS = ["LOAD 1 LOADTYPE DEAD TITLE WEIGHT", "SELFWEIGHT Y -1", "LOAD 2 LOADTYPE WIND TITLE WIND X"]
STRENGTH = ["LOAD COMB 11 FIRST", "1 0.9 2 1.0"]


@pytest.fixture
def listing(tmp_path):
    """A listing with these commands, and with each printed case's uplift in kips."""

    def written(commands, uplifts):
        lines = [f"{number:6}. {command}" for number, command in enumerate([*commands, "PERFORM ANALYSIS"], 1)]
        lines += ["   SUPPORT REACTIONS -UNIT KIP  INCH    STRUCTURE TYPE = SPACE"]
        lines += [" JOINT  LOAD   FORCE-X   FORCE-Y   FORCE-Z     MOM-X     MOM-Y     MOM Z"]
        lines += [f"      1 {case:4}   0.00 {-N:9.2f}   0.00   0.00   0.00   0.00" for case, N in uplifts.items()]
        path = tmp_path / "frame.anl"
        path.write_text("\n".join(lines))
        return path

    return written


@pytest.mark.parametrize(
    "definition",
    [
        ["LOAD COMB 12 SECOND", "1 0.6 2 0.6"],
        ["LOAD COMB 12 ULS 1.2D+1.0W", "1 1.0 2 -0.6"],
        ["LOAD COMB 12", "* wind", "1 1.0 -", "2 1.0"],
        ["LOAD COMB 12; 1 .6 2 .6"],
        ["LOAD 12 LOADTYPE None TITLE SECOND", "REPEAT LOAD", "1 0.6 2 0.6"],
        ["LOAD COMB 12 HALF OF IT", "11 0.5"],
        ["LOAD 3 LOADTYPE SEISMIC TITLE X", "LOAD COMB 12", "1 1.14 3 0.7"],
        ["LOAD R1 LOADTYPE Dead", "LOAD R2 LOADTYPE Wind", "LOAD 12", "REFERENCE LOAD", "R1 0.6 R2 0.6"],
    ],
)
def test_service_factors_are_refused_whatever_the_title(listing, definition):
    path = listing([*LOADS, *STRENGTH, *definition], {1: -1, 12: 5})
    problem = refusal(**ROD, reactions=path)
    assert "the factors in the listing show" in problem


@pytest.mark.parametrize("factors", ["1 0.9 2 1.0", "1 1.2 2 -1.0", "1 1.0 2 1.5", "1 1.0 3 1.0 2 0.2"])
def test_strength_factors_are_read(listing, factors):
    quake = ["LOAD 3 LOADTYPE SEISMIC TITLE X"] if " 3 " in factors else []
    report = anchorsheet.check(**ROD, reactions=listing([*LOADS, *quake, "LOAD COMB 11", factors], {11: 5}))
    assert report.utilization == pytest.approx(5 / ROD_STEEL, rel=2e-3)
    assert ("it is taken as yes" in said(report)) == bool(quake)


def test_service_factors_suit_allowable_stress_design(listing):
    commands = [*LOADS, *STRENGTH, "LOAD COMB 12", "1 0.6 2 0.6"]
    asd = ROD | {"method": "ASD", "alpha": 1.6}
    report = anchorsheet.check(**asd, reactions=listing(commands, {12: 5}))
    assert report.utilization == pytest.approx(1.6 * 5 / ROD_STEEL, rel=2e-3)
    assert "defines 12, whose" in refusal(**asd, reactions=listing(commands, {11: 5}))


class TestDefinedAndNotPrinted:
    COMMANDS = (*LOADS, *STRENGTH, "LOAD COMB 12 SECOND", "1 0.9 2 -1.0", "LOAD COMB 21", "1 1.0 2 0.6")

    @pytest.mark.parametrize("named", [{}, {"reaction_cases": "11-19"}, {"reaction_cases": "*"}])
    def test_is_not_ok(self, listing, named):
        problem = refusal(**ROD, **named, reactions=listing(self.COMMANDS, {11: 5}))
        assert "defines 12 SECOND, whose reactions are not printed" in problem

    @pytest.mark.parametrize("named", ["11", "* except 12"])
    def test_until_it_is_answered(self, listing, named):
        assert anchorsheet.check(**ROD, reaction_cases=named, reactions=listing(self.COMMANDS, {11: 5})).status == "OK"

    def test_or_printed(self, listing):
        assert anchorsheet.check(**ROD, reactions=listing(self.COMMANDS, {11: 5, 12: 6})).status == "OK"

    def test_what_fails_anyway_fails(self, listing):
        report = anchorsheet.check(**ROD, reactions=listing(self.COMMANDS, {11: 50}))
        assert report.status == "FAIL"
        assert "also defines 12 SECOND" in said(report)

    def test_a_load_case_that_is_to_be_combined(self, listing):
        commands = ["LOAD 1 DEAD", "LOAD 2 WIND X", "LOAD 3 WIND Z", "LOAD COMB 11", "1 1.4"]
        problem = refusal(**ROD, combinations="ASCE 7-22", reactions=listing(commands, {1: -1, 2: 5}))
        assert "defines 3 WIND Z, whose" in problem

    def test_a_factored_load_case(self, listing):
        problem = refusal(**ROD, reactions=listing(["LOAD 1 ULS A", "LOAD 2 ULS B"], {1: 5}))
        assert "defines 2 ULS B, whose" in problem


def test_a_wind_that_only_a_service_combination_holds(listing):
    commands = [*LOADS, "LOAD COMB 11", "1 1.4", "LOAD COMB 21", "1 0.6 2 0.6"]
    problem = refusal(**ROD, reactions=listing(commands, {11: -5, 21: 5}))
    assert "2 WIND X, but no combination with such a load" in problem


def test_a_combination_that_is_defined_as_dead_load_is_sustained(listing):
    path = listing([*LOADS, *STRENGTH, "LOAD COMB 12", "1 1.4"], {11: 1, 12: 2.8})
    assert in_mode("sustained", **BONDED, reactions=path) == pytest.approx(1400 / BONDED_SUSTAINED, rel=1e-4)


def test_a_case_that_no_combination_holds_may_be_one(listing):
    assert "defines 3 LIFTING, whose" in refusal(
        **ROD, reactions=listing([*LOADS, "LOAD 3 LIFTING", *STRENGTH], {11: 5})
    )


def test_a_combination_that_holds_itself(listing):
    report = anchorsheet.check(**ROD, reactions=listing(["LOAD COMB 11", "11 1.5"], {11: 5}))
    assert report.utilization == pytest.approx(5 / ROD_STEEL, rel=2e-3)
