"""Formulas give their words in the language that is asked for, and the same numbers and verdicts in every one."""

import subprocess
import sys

import pytest
from pseudo_language import english_in, pseudo_as

from anchorsheet import Refusal
from anchorsheet.messages.inputs import DesignInput
from anchorsheet.udfs.registry import call

TITEN = ["Titen HD 1/2 hnom 4", "4000 psi"]
FAILING = [*TITEN, "N", 9000]
BRACE = ["MIC-SC-MAH", "case", "clamped", "method", "LRFD", "F", "2 kip", "angle", 45]
ES = ["language", "es"]


@pytest.fixture(autouse=True)
def spanish():
    with pseudo_as("es"):
        yield


@pytest.mark.parametrize(
    "asked",
    [
        ES,
        ["Language", "Español"],
        [[["c_left", 30], ["language", "ES"]]],
        [[["c_left", "h", "language"]], [[30, 12, "es"]]],
        [[["c_left", "h", "language"], [30, 12, "es"]]],
        [[["language"]], [["es"]]],
    ],
)
def test_the_language_is_found_however_the_inputs_are_given(asked):
    status = call("ANCHOR_STATUS", [*FAILING, *asked])
    assert type(status) is str
    assert status.startswith("FAIL: ")
    assert "ís át" in status


@pytest.mark.parametrize("design", [FAILING, BRACE])
@pytest.mark.parametrize("name", ["ANCHOR_UTIL", "ANCHOR_MODE", "ANCHOR_WARNINGS"])
def test_it_changes_no_number_and_no_mode(name, design):
    assert call(name, [*design, *ES]) == call(name, design)


def test_a_pass_is_plain_ok_and_the_notes_keep_their_levels():
    assert call("ANCHOR_STATUS", [*TITEN, "N", 100, *ES]) == "OK"
    english, spanish = (call("ANCHOR_NOTES", [*FAILING, "omega0", 2, *more]) for more in ([], ES))
    assert [level for level, _ in spanish] == [level for level, _ in english]
    assert call("ANCHOR_WARNINGS", [*FAILING, "omega0", 2]) == [level for level, _ in english].count("warning") > 0
    assert call("ANCHOR_GOVERNING", [*FAILING, *ES]) == "Cóncrété bréákóút ín ténsíón"


def test_a_refusal_is_translated_even_where_the_other_inputs_cannot_be_read():
    status = call("ANCHOR_STATUS", [*TITEN, "c_left", 3, "c_left", 4, *ES])
    assert (status[:9], english_in(status)) == ("INVALID: ", [])
    with pytest.raises(Refusal) as caught:
        call("ANCHOR_UTIL", [TITEN[0], None, *ES])
    assert caught.value.holds(DesignInput.NO_STRENGTH)
    assert english_in(str(caught.value)) == []


def test_a_language_that_we_do_not_have_is_refused_and_a_blank_is_english():
    assert call("ANCHOR_STATUS", [*FAILING, "language", "zh-CN"]).startswith("INVALID: language: 'zh-CN' is not one")
    assert call("ANCHOR_STATUS", [*FAILING, "language", None]) == call("ANCHOR_STATUS", FAILING)
    assert call("ANCHOR_STATUS", [*FAILING, "id", "language", "load_case", "es"]) == call("ANCHOR_STATUS", FAILING)


@pytest.mark.parametrize("combinations", [None, "ASCE 7-16"])
@pytest.mark.parametrize("languages", [("es", "en"), (None, "es"), ("es", None)])
@pytest.mark.parametrize("second", [("A", TITEN[0]), ("A", None), (None, None)])
def test_the_rows_of_one_connection_may_differ_in_language(combinations, languages, second):
    def results(first, other):
        table = [
            ["id", "anchor", "c_left", "load_case", "N", "language"],
            ["A", TITEN[0], 3, "D", 1000, first],
            [*second, None, "L", 2900, other],
            [None, None, None, None, None, first],
        ]
        rows = call("ANCHOR_SCHEDULE", [table, "fc", "4000 psi", "combinations", combinations])
        return [(label, status[:4], *rest) for label, status, *rest in rows[1:]]

    assert results(*languages) == results(None, None)
    assert results(*languages)[1][1] == "FAIL"


def test_a_schedule_is_in_the_language_of_its_formula_or_of_each_row():
    table = [["id", "anchor", "N", "language"], ["A", TITEN[0], 9000, None], ["B", TITEN[0], 9000, "en"]]
    heading, first, second = call("ANCHOR_SCHEDULE", [table, "fc", "4000 psi", *ES])
    assert heading[1] == "státús"
    assert ("ís át" in first[1], "is at" in second[1], first[3]) == (True, True, "breakout_tension")


def test_an_english_formula_reads_no_file_of_translations():
    script = f"from anchorsheet.udfs.registry import call; call('ANCHOR_STATUS', {FAILING})"
    script += "; import sys; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert "anchorsheet.udfs.registry" in loaded
    assert {"polib", "anchorsheet.locales.po_files", "anchorsheet.locales.chinese"}.isdisjoint(loaded)
