"""The functions' argument shapes, look-ups and searches."""

import subprocess
import sys
from math import sqrt

import pytest
from udfs_parts import FUNCTIONS, call, registry

from anchorsheet import Refusal
from anchorsheet.formula.standalone import evaluate
from anchorsheet.notation.cells import CellError
from anchorsheet.results import analysis

TITEN = ["Titen HD 1/2 hnom 4", "4000 psi"]
PHI_NB = 0.65 * 17 * sqrt(4000) * 2.99**1.5


@pytest.mark.parametrize("function", FUNCTIONS.values(), ids=lambda function: function.name)
def test_the_reference_example(function):
    result, expected = evaluate(function.example), function.example_result
    wanted = (
        expected if isinstance(expected, str) else pytest.approx(expected, rel=3e-3 if len(f"{expected}") < 5 else 6e-4)
    )
    assert any(cell == wanted for row in result for cell in row) if function.spills else result == wanted


@pytest.mark.parametrize("arguments", [
    [*TITEN, "c_left", 3],
    [*TITEN, "C LEFT [mm]", "76.2"],
    [[[TITEN[0]]], [[TITEN[1]]], [["c_left"]], [[3.0]]],
    [*TITEN, [["Edges", None], ["c_left", 3], ["c_right", None], [None, None], ["c_top", ""]], "N", 10],
    [*TITEN, None, None, "c_left", 3, "c_top", None],
    [[["anchor", TITEN[0]], ["fc", 4000], ["c_left", 3]]],
    [[["id", "anchor", "fc", "notes", "c_left"]], [["A", TITEN[0], 4000, "roof", 3]]],
    [[["anchor", "fc", "c_left"], [TITEN[0], 4000, 3]]],
    [*TITEN, [["c_left", "N"]], [[3, 10]]],
])  # fmt: skip
def test_every_shape_of_arguments_means_the_same(arguments):
    assert call("ANCHOR_NCB", arguments) == pytest.approx(4177.8, abs=0.05)


@pytest.mark.parametrize(("arguments", "message"), [
    ([*TITEN, "c_left"], "c_left has no value"),
    ([*TITEN, 3], "no input name"),
    ([*TITEN, None, 3], "no input name"),
    ([*TITEN, "c_left", 3, "c_left", 4], "given twice"),
    ([*TITEN, "c_left", CellError("#REF!")], "#REF!"),
    ([*TITEN, [[CellError("#REF!"), 3]]], "#REF!"),
    ([*TITEN, CellError("#REF!")], "#REF!"),
    ([*TITEN, [["c_lef", 3]]], "did you mean c_left"),
    ([*TITEN, "c_left", [[3, 4]]], "not a range"),
    ([[["anchor", "fc", "c_lft"]], [[TITEN[0], 4000, 3]]], "did you mean c_left"),
    ([[["anchor", "fc", "c_left"]], [[TITEN[0], 4000]]], "select the same columns"),
    ([], "anchor is missing"),
])  # fmt: skip
def test_bad_arguments_raise_and_the_status_says_why(arguments, message):
    with pytest.raises(Refusal, match=message):
        call("ANCHOR_NCB", arguments)
    assert message in call("ANCHOR_STATUS", arguments)


def test_a_function_refuses_another_familys_code():
    with pytest.raises(Refusal, match="use the ETA functions"):
        call("ANCHOR_NCB", ["HST4 M12 hef 70", "C20/25", "code", "EN 1992-4"])


def test_a_single_mode_needs_only_what_it_uses():
    assert call("ANCHOR_NCB", ["custom mechanical", 4000, "hef", 4, "k_cr", 21]) == pytest.approx(21 * sqrt(4000) * 8)
    assert call("ANCHOR_STATUS", ["custom mechanical", 4000, "hef", 4]).startswith("INVALID: custom mechanical needs")


@pytest.mark.parametrize(
    "arguments", [["Nb", *TITEN], [*TITEN, "N_b"], [*TITEN, "Nb", "c_left", 3], [*TITEN, "symbol", "pryout.N_b"]]
)
def test_a_value_by_symbol(arguments):
    assert call("ANCHOR_VALUE", arguments) == pytest.approx(PHI_NB / 0.65)


def test_ten_functions_on_the_same_inputs_solve_once(monkeypatch):
    solved, solve = [], analysis.solve
    monkeypatch.setattr(analysis, "solve", lambda *arguments: solved.append(1) or solve(*arguments))
    for name in ("NSA", "NCB", "NPN", "VSA", "VCB", "VCP", "PHINN", "UTIL", "MODE", "STATUS"):
        call(f"ANCHOR_{name}", [*TITEN, "c_left", 3.21, "N", 123])
    assert len(solved) == 1


CASES = [["load_case", "N [kip]", "Vx"], ["uplift", 3, 0], ["sway", 0.1, 4000], ["both", 2, 2000]]


def test_each_mode_has_its_own_governing_load_case():
    rows = {row[0]: row[6:] for row in call("ANCHOR_CHECKS", [*TITEN, CASES])[1:]}
    assert rows["breakout_tension"] == [pytest.approx(3000 / PHI_NB), "uplift"]
    assert rows["steel_shear"] == [pytest.approx(4000 / 4473), "sway"]
    assert rows["interaction"] == [pytest.approx((2000 / PHI_NB + 2000 / 4473) / 1.2), "both"]
    assert call("ANCHOR_UTIL", [*TITEN, "loads", CASES]) == pytest.approx(4000 / 4473)


def test_hundreds_of_load_cases_find_the_worst_and_name_one_that_cannot_be_carried():
    table = [["N", "Mz"], *([i, 0] for i in range(1, 500))]
    assert call("ANCHOR_UTIL", [*TITEN, table]) == pytest.approx(499 / PHI_NB)
    assert "load case 500: one anchor cannot resist torsion" in call("ANCHOR_STATUS", [*TITEN, [*table, [1, 9]]])


def test_a_schedule_lines_up_with_its_range_and_survives_a_bad_row():
    table = [["id", "anchor", "N"], ["A", TITEN[0], 1000], [None, None, None], ["A", None, 5000], ["B", "nothing", 1]]
    rows = call("ANCHOR_SCHEDULE", [table, "fc", 4000])
    assert [row[0] + row[1].split(":")[0] for row in rows] == ["idstatus", "AOK", "", "AFAIL", "BINVALID"]
    assert rows[3][2:] == [pytest.approx(5000 / PHI_NB), "breakout_tension"]


def test_a_further_load_case_never_loses_an_edge():
    header, edge, blank = ["id", "anchor", "fc", "c_left", "Vx"], ["A", *TITEN, 3, -500], ["A", *TITEN, None, -3000]
    assert call("ANCHOR_SCHEDULE", [[header, edge, blank]])[2][2] == pytest.approx(3000 / (0.7 * 2326), rel=1e-3)
    assert "c_left is blank in row 2" in call("ANCHOR_SCHEDULE", [[header, blank, edge]])[2][1]


def test_schedule_rows_that_share_an_id_are_combined():
    table = [
        ["id", "anchor", "fc", "combinations", "load_case", "N"],
        ["A", *TITEN, "ASCE 7 strength", "D", 500],
        ["A", None, None, None, "L", 1000],
    ]
    assert [row[2] for row in call("ANCHOR_SCHEDULE", [table])[1:]] == pytest.approx([2200 / PHI_NB] * 2)


def test_a_failure_says_what_would_help_and_what_would_not():
    pier = [
        "cast-in headed 1 A193 B7",
        4000,
        "hef",
        10,
        "N",
        15000,
        "c_left",
        5,
        "c_right",
        5,
        "c_top",
        5,
        "c_bottom",
        5,
    ]
    status = call("ANCHOR_STATUS", pier)
    assert "more edge distance or stronger concrete would help" in status
    assert "Deeper embedment adds nothing, because three or more edges limit it" in status
    assert "the concrete and the edges do not matter" in call("ANCHOR_STATUS", [*TITEN, "Vx", 5000])


class TestSelect:
    ARGUMENTS = ("4000 psi", "N", 2500, "c_left", 5, "h", 8)

    def test_passing_products_of_both_makers_smallest_first(self):
        names = [row[0] for row in call("ANCHOR_SELECT", self.ARGUMENTS)[1:]]
        assert names.index("Titen HD 1/2 hnom 4") < names.index("HSL4 M10") < names.index("HST2 V3 M16")
        assert "Titen HD 1/2 hnom 3-1/4" in names  # 0.65·17·√4000·2.35^1.5 = 2,518
        assert "Titen HD 3/8 hnom 3-1/4" not in names  # 0.65·2700·√1.6 = 2,220

    def test_filters(self):
        def names(*more):
            return [row[0] for row in call("ANCHOR_SELECT", [*self.ARGUMENTS, *more])[1:]]

        assert {name.split()[0] for name in names("type", "adhesive", "material", "stainless")} == {
            "HIT-HY",
            "HIT-RE",
            "HVU2",
        }
        assert names("maker", "simpson", "exposure", "exterior")[0] == "Titen HD 1/2 hnom 3-1/4, galvanized"

    def test_the_others_come_with_the_reason(self):
        reasons = {row[0]: row[3] for row in call("ANCHOR_SELECT", [*self.ARGUMENTS, "show", "all"])}
        assert reasons["Titen HD 3/8 hnom 3-1/4"].startswith("FAIL: Pullout")
        assert "h 8 in is below the 10 in minimum" in reasons["Titen HD 3/4 hnom 6-1/4"]


@pytest.mark.parametrize(("arguments", "expected"), [
    # 0.7·24·√4000·hef^1.5 = 10,000 at 4.458 in.
    (["hef", "cast-in headed 3/4 F1554-36", 4000, "N", 10000], 4.5),
    # 0.7·2326·(c/3)^1.5 = 2,000 at 3.441 in.
    (["c_left", *TITEN, "Vx", -2000], 3.5),
    # 3613·(1 + s/8.97) = 6,000 at 5.925 in.
    (["spacing", *TITEN, "nx", 2, "N", 6000], 6),
    (["edge", *TITEN, "c_left", 9, "c_top", 9, "N", 10], 1.75),
])  # fmt: skip
def test_the_least_dimension_that_passes(arguments, expected):
    assert call("ANCHOR_LEAST", arguments) == pytest.approx(expected)


def test_where_no_dimension_passes_the_reason_is_given():
    with pytest.raises(Refusal, match=r"no c_left up to .* passes.*Steel in shear"):
        call("ANCHOR_LEAST", ["c_left", *TITEN, "Vx", -5000])


@pytest.mark.parametrize(("arguments", "expected"), [
    ([TITEN[0], "c_min"], 1.75),
    ([TITEN[0], "torque", "ft-lb"], 65),
    ([TITEN[0], "c_min", "base", "deck top"], 2.5),
    ([TITEN[0], "cac.source"], "ESR-2713 Table 1A"),
    (["HST2 V3 M12", "hef", "SI"], 70),
    (["HST2 V3 M12", "k_cr", "units", "SI"], 7.1),
    (["HST2 V3 M12", "valid_until"], "2026-01-31"),
    (["HDA-P M12", "c_min.status"], "derived"),
    (["HST4 M12 hef 70", "T_inst", "Nm"], 60),
    (["HIT-HY 200 R V3 HAS-U 5.8 M16", "t_cure", "temperature", "8 C"], "2.5 h"),
    (["HIT-RE 100 HAS-U 5.8 M16", "cure_time", "temperature", "25 C"], "12 h"),
    (["HIT-RE 100 HAS-U 5.8 M16", "t_work", "temperature", "25 C"], "20 min"),
])  # fmt: skip
def test_a_catalog_value(arguments, expected):
    assert call("ANCHOR_PROP", arguments) == expected


@pytest.mark.parametrize(("name", "arguments", "message"), [
    ("ANCHOR_PROP", ["HVU2 HAS-U 5.8 M10", "d_bit"], "unavailable"),
    ("ANCHOR_PROP", ["HVU2 HAS-U 5.8 M10", "t_cure", "temperature", "-20 C"], "-10 to 40"),
    ("ANCHOR_PROP", ["HST4 M12 hef 70", "c_min", "mm"], "give code"),
    ("ANCHOR_CONVERT", [1, "kN", "mm"], "unit of force"),
    ("ANCHOR_CONVERT", [1, "mm"], "say which unit"),
    ("ANCHOR_FRACTILE", [[[20]]], "at least two"),
    ("ANCHOR_FRACTILE", [[[20], [CellError("#N/A")], [22]]], "#N/A"),
    ("ANCHOR_FRACTILE", [[[5], [30]]], "more tests"),
    ("ANCHOR_PHIVN", ["THD50234RH", 4000], "may not carry shear"),
    ("ANCHOR_TALLOW", TITEN, "needs alpha"),
    ("ETA_NREC", ["HST4 M12 hef 70", "C20/25", "fire", "R30"], "static design"),
])  # fmt: skip
def test_refused(name, arguments, message):
    with pytest.raises(Refusal, match=message):
        call(name, arguments)


def test_a_status_is_plain_text_and_its_refusal_can_still_be_had():
    arguments = [*TITEN, "c_left", 0.1]
    status, refusal = call("ANCHOR_STATUS", arguments), registry.refusal_of("ANCHOR_STATUS", arguments)
    assert (type(status), status) == (str, f"INVALID: {refusal}")
    assert registry.refusal_of("ANCHOR_STATUS", TITEN) is None
    assert {type(cell) for row in call("ANCHOR_NOTES", TITEN) for cell in row} == {str}


def test_a_plain_formula_loads_no_code_for_equipment_exports_or_tables():
    program = (
        "import sys; from anchorsheet.cli import main;"
        """main(['eval', '=ANCHOR_NCB("Titen HD 1/2 hnom 4","4000 psi")']); print(*sys.modules)"""
    )
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()
    assert "anchorsheet.engine.solve" in loaded
    assert not {"anchorsheet.inputs.tables.notes_reader", "anchorsheet.inputs.tables.table"}.intersection(loaded)
    assert not {"anchorsheet.engine.equipment", "anchorsheet.loads.reactions.export", "numpy"}.intersection(loaded)
