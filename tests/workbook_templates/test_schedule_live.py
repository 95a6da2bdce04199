"""The schedule template in LibreOffice: every row shows what `check` finds in the saved file."""

from math import sqrt

import pytest
from libreoffice import calc
from openpyxl import load_workbook
from templates import checked, first_sheet, schedule_columns, template
from udfs_parts import call

from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.modes import MODES
from anchorsheet.inputs.fields import FIELDS
from anchorsheet.notation.cells import column_letters
from anchorsheet.xlsx.book import open_book
from anchorsheet.xlsx.stamp import read_stamp

SCREW = {"anchor": "Titen HD 1/2 hnom 4", "fc": 4000}
COMBINED = SCREW | {"combinations": "ASCE 7-16"}
TENSION = 0.65 * 17 * sqrt(4000) * 2.99**1.5


class Typed:
    """The template after rows were typed under the two of its example, and any further cells."""

    def __init__(self, path, *rows, cells=None, extension=True):
        top, columns = schedule_columns(sheet := first_sheet(path))
        typed = {sheet.cell(r, columns[n]).coordinate: v for r, row in enumerate(rows, top + 3) for n, v in row.items()}
        self.saved = path.with_name("saved.xlsx")
        with calc(extension=extension).open(path) as book:
            for address, value in (typed | (cells or {})).items():
                book.set(f"Schedule!{address}", value)
            self.values = book.recalculate()
            book.save(self.saved)
        self.shown = [row[1:4] for row in self.values["Schedule"][top : top + 2 + len(rows)]]
        self.warnings = [row[4] for row in self.values["Schedule"][top : top + 2 + len(rows)]]
        self.summary = self.values["Schedule!A5"]

    def assert_agrees_with_check(self):
        assert not self.values.errors()
        shown = [(*row, count) for row, count in zip(self.shown, self.warnings, strict=True) if row[0]]
        for (status, utilization, governing, count), record in zip(shown, checked(self.saved), strict=True):
            assert (count or 0) == sum(text.startswith("Warning:") for text in record["messages"])
            assert status.partition(":")[0] == record["status"]
            assert governing.startswith(MODES[record["governing"]].title) if record["governing"] else governing is None
            assert utilization == pytest.approx(record["utilization"])


def test_rows_under_several_codes(tmp_path):
    typed = Typed(
        template(tmp_path, "schedule", "--code", "EN 1992-4"),
        {"id": "B", "anchor": "HSA M12 hef 65", "fc": 25, "condition": "uncracked", "N": 40},
        {"id": "C", "code": "ACI 318-19", "units": "US", "N": 1000} | SCREW,
        {"id": "D", "anchor": "HST4 M12 hef 70", "fc": 25, "c_left": 5},
    )
    typed.assert_agrees_with_check()
    assert typed.summary.startswith("INVALID: 3 OK, 1 failing, 1 invalid; ")


def test_rows_that_share_an_id_are_one_connection(tmp_path):
    typed = Typed(
        template(tmp_path, "schedule"),
        {"id": "B", "load_case": "D", "N": 1800} | COMBINED,
        {"id": "C", "c_left": 2, "N": 100} | SCREW,
        {},
        {"id": "B", "load_case": "L", "N": 1800} | COMBINED,
        {"id": "C", "load_case": "uplift", "N": 3000} | SCREW,
        {"id": "E", "load_case": "D", "N": -1000} | COMBINED,
        {"load_case": "W", "N": 2000},
        {"load_case": "W", "N": 6000},
        {"id": "F", "load_case": "D", "N": 1} | COMBINED,
        {"id": "F", "load_case": "D+L", "N": 1},
    )
    typed.assert_agrees_with_check()
    edge = (2 + 1.5 * 2.99) / (3 * 2.99) * (0.7 + 0.3 * 2 / (1.5 * 2.99))
    loads = {2: 1.2 * 1800 + 1.6 * 1800, 6: 3000 / edge, 7: 6000 - 900}
    assert {row: typed.shown[row][1] for row in loads} == pytest.approx({r: N / TENSION for r, N in loads.items()})
    assert typed.shown[-2][0].startswith("INVALID")


def test_a_refusal_names_the_sheets_own_cell(tmp_path):
    path = template(tmp_path, "schedule")
    top, columns = schedule_columns(sheet := first_sheet(path))
    assert (
        f"{sheet.cell(top + 3, columns['N']).coordinate}:" in Typed(path, {"id": "B", "N": "lots"} | SCREW).shown[2][0]
    )


# Beyond a column for every input, and the spare ones.
OUTSIDE = column_letters(len(FIELDS) + 20)


@pytest.mark.parametrize(
    ("cells", "reason"),
    [
        ({"N4": "seismic", "O4": "yes"}, "text above the table"),
        ({"B2": "#12 Main Street", "N1": "Seismic: yes"}, "text above the table"),
        ({f"{OUTSIDE}9": "c_top", f"{OUTSIDE}10": 1}, "a column stands outside"),
        ({"A3000": "A1"}, "runs past"),
        ({"J10": "=1/0"}, "holds an error"),
        ({"K9": "c_lefft", "K10": 1, "K11": 1}, "c_lefft"),
        ({"P5": "Loads in kips"}, "text above the table"),
        ({"G4": "Loads in kips"}, "text above the table"),
        ({"I7": "Shear"}, "I7: the label 'Shear' means V"),
        ({"I6": "Service loads"}, "I6: 'Service loads'"),
    ],
)
def test_what_the_sheet_cannot_check_stops_every_verdict(tmp_path, cells, reason):
    typed = Typed(template(tmp_path, "schedule"), cells=cells)
    assert all(row[0].startswith("INVALID") and reason in row[0] and row[1:] == [None, None] for row in typed.shown)
    assert typed.summary.startswith("INVALID")


def test_a_condition_in_the_title_stops_only_a_verdict_that_it_would_change(tmp_path):
    typed = Typed(template(tmp_path, "schedule"), {"id": "B", "N": 3000} | SCREW, cells={"A1": "Seismic anchors"})
    assert [row[0] for row in typed.shown[:2]] == ["OK", "OK"]
    status, *results = typed.shown[2]
    assert status.startswith("INVALID: A1: 'Seismic anchors'") and results == [None, None]
    # An earthquake leaves 0.75 of the concrete's strength, ACI 318-19 17.10.5.4.
    assert f"{3000 / TENSION:.3f} without it, and {3000 / (0.75 * TENSION):.3f} with seismic" in status
    assert typed.summary.startswith("INVALID")


def test_a_title_block_and_a_remark_stop_nothing(tmp_path):
    cells = {"B2": "Tower", "B3": "#1042", "D2": "AB", "H3": "A", "N1": "# for permit", "B4": "ACI 318-14"}
    assert Typed(template(tmp_path, "schedule"), cells=cells).summary.startswith("OK: 2 OK, 0 failing, 0 invalid")


def test_a_unit_typed_over_its_label_holds_in_the_sheet_too(tmp_path):
    typed = Typed(template(tmp_path, "schedule"), {"id": "B", "N": 4} | SCREW, cells={"I8": "kip", "I7": "Pull"})
    typed.assert_agrees_with_check()
    assert typed.shown[2][1] == pytest.approx(4000 / TENSION)


def test_a_label_and_a_unit_go_with_their_name(tmp_path):
    typed = Typed(template(tmp_path, "schedule"), cells={"K9": "standoff"})
    typed.assert_agrees_with_check()
    assert [typed.values[f"Schedule!{cell}"] for cell in ("J7", "K7", "K8")] == ["Shear along x", None, None]


def test_a_row_that_takes_reactions_is_left_to_check(tmp_path):
    rows = {"id": "B", "joints": "3-4"} | SCREW, {"id": "C", "joints": "5", "N": 1} | SCREW
    typed = Typed(template(tmp_path, "schedule"), *rows)
    for status, *results in typed.shown[2:]:
        assert status.startswith("NOT CHECKED: this row takes its loads from support reactions")
        assert results == [None, None]
    assert typed.summary.startswith("NOT CHECKED: 2 OK, 0 failing, 0 invalid; 2 left to anchorsheet check")


def test_a_row_without_formulas_still_counts_in_its_connection(tmp_path):
    path = template(tmp_path, "schedule")
    _, columns = schedule_columns(sheet := first_sheet(path))
    far = {sheet.cell(500, columns[name]).coordinate: v for name, v in {"id": "B", "load_case": "L", "N": 9000}.items()}
    typed = Typed(path, {"id": "B", "load_case": "D", "N": 1} | COMBINED, cells=far)
    assert typed.shown[2][0].startswith("FAIL") and "Rows with no formulas: 1" in typed.summary


def test_a_copy_of_the_sheet_checks_its_own_rows(tmp_path):
    workbook = load_workbook(path := template(tmp_path, "schedule"))
    copy = workbook.copy_worksheet(workbook["Schedule"])
    top, columns = schedule_columns(copy)
    copy.cell(top + 1, columns["N"]).value = 90_000
    workbook.save(path)
    values = Typed(path).values
    assert [values[f"{title}!B{top + 1}"][:2] for title in ("Schedule", copy.title)] == ["OK", "FA"]


def test_without_the_add_in_the_sheet_says_so(tmp_path):
    assert "add-in is not loaded" in Typed(template(tmp_path, "schedule"), extension=False).shown[0][0]


def test_the_schedule_is_in_format_3(tmp_path):
    assert read_stamp(open_book(template(tmp_path, "schedule"))).format == 3


def test_a_formula_on_one_row_says_that_it_sees_no_other():
    inputs = COMBINED | {"load_case": "D", "N": 1}
    assert call("ANCHOR_STATUS", [[list(inputs)], [list(inputs.values())]]).startswith("OK for this load case alone")
    assert call("ANCHOR_STATUS", [item for pair in inputs.items() for item in pair]) == "OK"


@pytest.mark.parametrize(
    "arguments",
    [
        [],
        [[["id"], ["A"]], [["N"]], 1, 2],
        [[["id"], ["A"]], [["N"], [1]], 0, 2],
        [[["id"], ["A"]], [["N"], [1]], 1, 1],
    ],
)
def test_ranges_that_do_not_line_up_are_refused(arguments):
    with pytest.raises(Refusal, match="give the"):
        call("ANCHOR_ROWS", arguments)
