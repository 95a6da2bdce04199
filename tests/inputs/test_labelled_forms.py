"""What is typed, moved or cleared in a calculator is read, refused or warned of."""

import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from refreshing import BEFORE, LOWERED, refresh, reissued

from anchorsheet import Refusal
from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.inputs.forms.labelled import find_mark, read_labelled_form
from anchorsheet.inputs.forms.plain import CASES_CAPTION, CASES_END, name_column, read_template
from anchorsheet.messages.inputs import NamedArgument
from anchorsheet.messages.reading import FormCell, ProjectFile
from anchorsheet.messages.unread import Unread
from anchorsheet.project.file_sheets import open_sheets
from anchorsheet.project.reader import read_project
from anchorsheet.xlsx.book import open_book
from anchorsheet.xlsx.stamp import read_stamp

FIXTURES = Path(__file__).parents[1] / "fixtures"
# As first written in their formats; never make them anew. Each has one HST2 V3 M12 in 30 MPa concrete, under 4 kN in
# the form and 9 kN in the table of cases. That of format 3 is in a made-up language.
CALCULATORS = [
    FIXTURES / "workbook-format-1/calculator-with-cases.xlsx",
    FIXTURES / "workbook-format-3/calculator.xlsx",
]
LABEL, NAME, VALUE, UNIT = range(4)


class Editing:
    def __init__(self, opened):
        self.sheet = replace(opened.sheet, rows=[[*row, *[None] * 20] for row in opened.sheet.rows])
        self.calculated = set(opened.calculated)

    def at(self, text):
        return next((index, row.index(text)) for index, row in enumerate(self.sheet.rows) if text in row)

    def type(self, beside, column, cell, down=0):
        row = self.at(beside)[0] + down
        self.sheet.rows[row][column] = cell
        self.calculated.discard((row, column))

    def insert(self, before, *cells):
        index = self.at(before)[0]
        self.sheet.rows.insert(index, [*cells, *[None] * 20])
        self.calculated = {(row + (row >= index), column) for row, column in self.calculated}

    def read(self):
        return read_labelled_form(self.sheet, find_mark(self.sheet), self.calculated)

    def refusal(self):
        with pytest.raises(Refusal) as raised:
            self.read()
        return raised.value


@pytest.fixture(scope="module")
def opened():
    return open_sheets(CALCULATORS[1], load_catalog())[1][0]


@pytest.fixture
def form(opened):
    return Editing(opened)


@pytest.mark.parametrize("path", CALCULATORS)
def test_a_calculator_of_each_format_opens_whole(path):
    project = read_project(path)
    (outcome,) = project.outcomes
    assert outcome.checked.by_case == pytest.approx([4 / BEFORE, 9 / BEFORE])
    assert (project.title, outcome.entries["exposure"].cell, outcome.remarks) == (
        {"project": "Depot"},
        "dry interior",
        (),
    )


def test_a_unit_typed_over_the_cases_of_format_1_is_used():
    form = Editing(open_sheets(CALCULATORS[0], load_catalog())[1][0])
    form.type("N [kN]", form.at("N [kN]")[1], "N [kip]")
    cases = read_template(form.sheet, name_column(form.sheet), form.calculated).entries["loads"].cell
    assert [case[1] for case in cases[1:] if case[1]] == [4, "9 kip"]


@pytest.mark.parametrize("kind", ["connector", "equipment"])
def test_the_other_forms_of_format_3_open(kind):
    path = FIXTURES / "workbook-format-3" / f"{kind}.xlsx"
    assert read_stamp(open_book(path)).format == 3
    assert [(outcome.status, outcome.remarks) for outcome in read_project(path).outcomes] == [("OK", ())]


def test_a_translated_calculator_is_refreshed(tmp_path, capsys):
    path = shutil.copy(CALCULATORS[1], tmp_path)
    report = refresh(capsys, path, "--catalog", reissued(tmp_path / "lowered"), "--write")[1]
    assert [(each["kind"], each["causes"]) for each in report["findings"]] == [("newly_failing", [LOWERED])]
    assert report["files"][0]["written"]


def test_an_inserted_input_a_caption_and_a_remark_are_taken(form):
    form.insert("c_left", None, "cx", 200)
    form.insert("c_left", "At gridline B")
    form.insert("c_left", "# was", "# c_top", 50, "mm")
    read = form.read()
    assert read.entries["cx"].cell == 200 and "c_top" not in read.entries and not read.warnings


@pytest.mark.parametrize("label", [None, "# near the stair", "Edge distance, left"])
def test_a_label_may_be_cleared_or_made_a_remark(form, label):
    form.type("c_left", LABEL, label)
    form.type("c_left", VALUE, 90)
    assert form.read().entries["c_left"].cell == 90


@pytest.mark.parametrize(
    ("beside", "column", "cell", "code"),
    [
        ("c_left", LABEL, "Edge distance, right", FormCell.LABEL_TYPED_OVER),
        ("N", LABEL, "Tension (kips)", FormCell.LABEL_TYPED_OVER),
        ("N", LABEL, "每支錨栓拉力", FormCell.LABEL_TYPED_OVER),
        ("N", UNIT, "lbf", ProjectFile.UNIT_TYPED_OVER),
        ("Vx", UNIT, 5, ProjectFile.NUMBER_BESIDE_ITS_CELL),
        ("c_left", NAME, 90, FormCell.OUT_OF_PLACE),
        ("N", NAME, None, Unread.UNKNOWN_NAME),
        ("status", LABEL, "All loads in kips", NamedArgument.CAPTION_NOT_READ),
        (CASES_CAPTION, 5, "Other cases", FormCell.CASES_NOT_FOUND),
        (CASES_END, 5, None, FormCell.CASES_NOT_FOUND),
        ("N [kN]", 6, "Vx [kN]", ProjectFile.HEADING_CHANGED),
    ],
)
def test_what_would_be_misread_is_refused(form, beside, column, cell, code):
    form.type(beside, column, cell)
    assert form.refusal().holds(code)


def test_an_input_typed_as_in_the_older_layout_is_refused(form):
    form.insert("c_left", "c_top", "3 in")
    assert form.refusal().holds(FormCell.OUT_OF_PLACE)


def test_a_case_in_the_row_that_repeats_the_form_is_refused(form):
    form.type("N [kN]", 6, 99, down=1)
    assert form.refusal().holds(FormCell.FIRST_CASE_TYPED_OVER)


def test_a_copy_without_formulas_is_refused(form):
    form.calculated = set()
    assert form.refusal().holds(FormCell.NO_FORMULAS)


@pytest.mark.parametrize(
    ("cell", "count"), [("Loads are unfactored", 1), (25, 1), ("c_top", 1), ("# 25 kN", 0), ("See sheet S-2", 0)]
)
def test_what_is_typed_beside_the_form_is_warned_of(form, cell, count):
    form.type("c_left", 16, cell)
    assert [warning.holds(FormCell.TYPED_BESIDE) for warning in form.read().warnings] == [True] * count


def test_the_users_own_sums_are_not(form):
    form.type("c_left", 16, "Dead load (kN)")
    form.type("c_left", 17, 2)
    form.calculated.add((form.at("N")[0], VALUE))
    form.sheet.sources = lambda *_: [(form.at("c_left")[0], 17)]
    assert not form.read().warnings
