"""The labels, units and bands above a schedule's names: ours are passed over, and anything typed is accounted for."""

import csv
import functools
import io
from math import sqrt

import pytest
from openpyxl import load_workbook
from pseudo_language import LONG, pseudo_as
from template_builders import schedule
from templates import schedule_columns

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import US
from anchorsheet.locales.language import ENGLISH, Language
from anchorsheet.project.reader import read_project
from anchorsheet.xlsx.saved_values import bytes_with_values

# φ kc √f'c hef^1.5, with ESR-2713's values.
TENSION = 0.65 * 17 * sqrt(4000) * 2.99**1.5
ROW = {"id": "A1", "anchor": "Titen HD 1/2 hnom 4", "fc": 4000, "N": 2}
BAND, LABEL, UNIT, NAME = -3, -2, -1, 0
# No office would write these, but whatever a translation says must not be read.
MISLEADING = {
    "Anchor schedule": "Seismic: yes",
    "Tension": "Shear [kip]",
    "Anchor and design loads": "Service loads",
    "Revision": "Edge distance",
    "Project": "Obra",
}
SPANISH = Language("es", MISLEADING)


@functools.cache
def content(language):
    with pseudo_as("es", LONG):
        book = schedule(load_catalog(), "ACI 318-19", US, [ROW], {"project": "Depot", "revision": "2"}, language)
        return bytes_with_values(book, "schedule.xlsx")


@functools.cache
def as_shown(language):
    """The rows that a spreadsheet saves as CSV, hidden ones too, with the names' row and columns from 0."""
    sheet = load_workbook(io.BytesIO(content(language)), data_only=True).worksheets[0]
    rows = [[cell.value for cell in row] for row in sheet.iter_rows()]
    for cell in (cell for row in sheet.iter_rows(max_row=3) for cell in row if cell.number_format.startswith(";;;")):
        rows[cell.row - 1][cell.column - 1] = cell.number_format[4:-1]
    top, columns = schedule_columns(sheet)
    return rows, top - 1, {name: column - 1 for name, column in columns.items()}


def as_csv(folder, typed=(), language=ENGLISH, change=None):
    """`typed` holds a row, counted from the names, a column's name and a text."""
    rows, top, columns = as_shown(language)
    rows = [list(row) for row in rows if any(row)]
    for offset, name, text in typed:
        rows[top + offset][columns[name]] = text
    if change:
        change(rows, top, columns)
    with (path := folder / "schedule.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)
    return read_project(path)


def utilization(project):
    (outcome,) = project.outcomes
    return outcome.utilization


def problem(*arguments, **more):
    try:
        return as_csv(*arguments, **more).outcomes[0].problem
    except Refusal as refusal:
        return refusal.message


@pytest.mark.parametrize("language", [ENGLISH, SPANISH])
def test_our_own_words_are_never_read(tmp_path, language):
    (path := tmp_path / "schedule.xlsx").write_bytes(content(language))
    for project in (read_project(path), as_csv(tmp_path, language=language)):
        assert utilization(project) == pytest.approx(2 / TENSION)
        assert (project.title, project.extra_columns) == ({"project": "Depot", "revision": "2"}, [])
        assert (project.outcomes[0].remarks, set(project.outcomes[0].entries)) == ((), {*ROW, "code", "units"})


@pytest.mark.parametrize(
    ("name", "label"),
    [("N", "Uplift"), ("N", "Tracción de cálculo"), ("N", "設計拉力"), ("Vx", "Shear"), ("c_left", "Edge distance"),
     ("seismic", "Earthquake"), ("notes", "Remarks"), ("N", "# shear, said the architect")],
)  # fmt: skip
def test_a_label_may_be_reworded(tmp_path, name, label):
    assert utilization(as_csv(tmp_path, [(LABEL, name, label)])) == pytest.approx(2 / TENSION)


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ((LABEL, "N", "Shear"), "means V, but the name under it is 'N'"),
        ((LABEL, "N", "Compression"), "means compression"),
        ((LABEL, "N", "Moment about y"), "means My"),
        ((NAME, "N", "Vy"), "means N, but the name under it is 'Vy'"),
        ((LABEL, "notes", "Seismic"), "means seismic"),
        ((LABEL, "N", "Tension (kip)"), "gives a unit"),
        ((LABEL, "N", "Pull in kN"), "gives a unit"),
        ((LABEL, "N", "Service tension"), "only the name under it"),
        ((LABEL, "N", "Seismic tension"), "only the name under it"),
        ((LABEL, "N", "Tension per anchor"), "only the name under it"),
        ((LABEL, "N", "Dead load"), "only the name under it"),
        ((BAND, "N", "Service loads"), "Service loads"),
        ((UNIT, "N", "kN"), "write the name as N [kN]"),
        ((-5, "governing", "SI"), "lbf is not the unit"),
    ],
)
def test_what_is_typed_among_the_captions_is_not_passed_over(tmp_path, typed, reason):
    assert reason in problem(tmp_path, [typed])


def test_a_condition_typed_among_the_captions_stops_only_a_verdict_that_it_would_change(tmp_path):
    typed = (-4, "N", "Seismic loads")
    assert as_csv(tmp_path, [typed]).outcomes[0].verdict == "OK"
    # An earthquake leaves 0.75 of the concrete's strength, ACI 318-19 17.10.5.4.
    reason = problem(tmp_path, [typed, (NAME + 1, "N", 3000)])
    assert "'Seismic loads' is not read" in reason
    assert f"{3000 / TENSION:.3f} without it, and {3000 / (0.75 * TENSION):.3f} with seismic" in reason


def test_a_formula_of_ones_own_is_no_caption_of_ours(tmp_path):
    book = load_workbook(io.BytesIO(content(ENGLISH)))
    top, columns = schedule_columns(sheet := book.worksheets[0])
    sheet.cell(top + UNIT, columns["N"]).value = '="kip"'
    book.save(path := tmp_path / "schedule.xlsx")
    assert utilization(read_project(path)) == pytest.approx(2000 / TENSION)


def test_a_translated_label_is_known_over_another_name(tmp_path):
    assert "means N" in problem(tmp_path, [(NAME, "N", "Vy")], language=SPANISH)


@pytest.mark.parametrize("typed", [(UNIT, "N", "kip"), (NAME, "N", "N [kip]"), (BAND, "N", "Loads in kips")])
def test_a_typed_unit_is_read(tmp_path, typed):
    assert utilization(as_csv(tmp_path, [typed])) == pytest.approx(2000 / TENSION)


@pytest.mark.parametrize("at", [0, 1, 5, 6, 9])
def test_a_column_may_be_moved_whole(tmp_path, at):
    def move(rows, top, columns):
        for row in rows[top - 3 :]:
            row.insert(at, row.pop(columns["fc"]))

    assert utilization(as_csv(tmp_path, language=SPANISH, change=move)) == pytest.approx(2 / TENSION)


def test_an_inserted_column_needs_its_name(tmp_path):
    def insert(name):
        def change(rows, top, columns):
            for index, row in enumerate(rows):
                row.insert(9, {top - 2: "Edge distance, left", top: name, top + 1: 2}.get(index))

        return change

    edge = (2 + 1.5 * 2.99) / (3 * 2.99) * (0.7 + 0.3 * 2 / (1.5 * 2.99))
    assert utilization(as_csv(tmp_path, change=insert("c_left"))) == pytest.approx(2 / edge / TENSION)
    assert "J10" in problem(tmp_path, change=insert(None))


def test_a_value_in_the_hidden_column_is_refused(tmp_path):
    def change(rows, top, columns):
        rows[top + 1][columns["warnings"] + 1] = "seismic"

    assert "F10" in problem(tmp_path, change=change)


@pytest.mark.parametrize("language", [ENGLISH, Language("es", LONG.translations)])
def test_the_results_and_the_loads_fit_a_laptops_screen(language):
    sheet = schedule(load_catalog(), None, None, language=language).worksheets[0]
    _, columns = schedule_columns(sheet)
    sizes = [sheet.column_dimensions[sheet.cell(1, column).column_letter] for column in range(1, columns["Mz"] + 1)]
    assert max(columns[name] for name in ("warnings", "load_case", "N", "Vx", "Vy", "Mx", "My")) < columns["Mz"]
    # A unit of width is 7 pixels. The row numbers and the scroll bar take 50.
    assert 7 * sum(size.width for size in sizes if not size.hidden) + 50 <= 1300
