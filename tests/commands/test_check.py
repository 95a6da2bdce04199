"""`anchorsheet check` on files as people lay them out. Expected strengths are worked by hand from ACI 318-19."""

import csv
import json
import subprocess
import sys
from math import sqrt

import pytest
from openpyxl import Workbook, load_workbook
from openpyxl.worksheet.formula import ArrayFormula
from templates import checked, run

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.commands import parallel_check
from anchorsheet.project.reader import read_project

TITEN = "Titen HD 1/2 hnom 4"
# φ kc √f'c hef^1.5 with ESR-2713's values, at 4,000 psi.
BREAKOUT = 0.65 * 17 * sqrt(4000) * 2.99**1.5
HEADER = ["id", "anchor", "fc", "N"]


def text_file(folder, *lines):
    path = folder / "job.csv"
    path.write_text("\n".join(lines), encoding="utf-8")
    return path


def workbook(folder, **sheets):
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(folder / "job.xlsx")
    return folder / "job.xlsx"


def tensions(records):
    return [record["utilization"] and round(record["utilization"] * BREAKOUT, 3) for record in records]


@pytest.mark.parametrize(("loads", "code"), [(["1000"], 0), (["1000", "4000"], 1), (["4000", "lots", "1000"], 2)])
def test_the_exit_code_is_that_of_the_worst_row(tmp_path, loads, code):
    path = text_file(tmp_path, ",".join(HEADER), *(f"A{i},{TITEN},4000 psi,{N}" for i, N in enumerate(loads)))
    assert run("check", path)[0] == run("check", path, "--json")[0] == code
    assert tensions(checked(path)) == [int(N) if N.isdigit() else None for N in loads]


def test_the_table_marks_the_governing_case_and_gives_each_warning_once(tmp_path):
    rows = [
        f"A,{TITEN},4000 psi,1000,dead,2",
        "A,,,4000,wind,",
        f"B,{TITEN},4000 psi,lots,,",
        f"C,{TITEN},4000 psi,1,,",
    ]
    _, out, _ = run("check", text_file(tmp_path, "id,anchor,fc,N,load_case,Level", *rows))
    (governing,) = [line for line in out.splitlines() if "<- governs" in line]
    assert "wind" in governing and f"{4000 / BREAKOUT:.3f}" in governing
    assert "B (row 4): INVALID: job.csv, D4: N:" in out
    assert out.count("expired") == 1 and "A, C: This edition" in out
    assert "not checked: Level" in out
    assert out.endswith("3 connections in 4 rows: 1 OK, 1 FAIL, 1 INVALID.\n")


def test_a_bare_failure_does_not_read_as_one(tmp_path):
    _, out, _ = run("check", text_file(tmp_path, "anchor,fc,N", f"{TITEN},4000 psi,{BREAKOUT * 1.0001:.4f}"))
    assert "FAIL" in out.splitlines()[1] and "1.001" in out.splitlines()[1]


def test_code_and_units_are_only_defaults(tmp_path):
    rows = ["HST4 M12 hef 70,30,,,5,,,", f"{TITEN},4000,ACI 318-14,US,1000,,,", "MIC-SC-MAH,,,US,,clamped,2000,45"]
    records = checked(
        text_file(tmp_path, "anchor,fc,code,units,N,case,F,angle", *rows), "--code", "en", "--units", "si"
    )
    assert [(r["code"], r["units"]) for r in records] == [
        ("EN 1992-4", "SI"),
        ("ACI 318-14", "US"),
        ("connector", "US"),
    ]


def test_a_setting_above_the_table_fills_the_blanks_of_its_column(tmp_path):
    path = text_file(
        tmp_path, "condition,uncracked", "anchor,fc,N,condition", f"{TITEN},4000,1000,", f"{TITEN},4000,1000,cracked"
    )
    assert tensions(checked(path)) == [pytest.approx(1000 * 17 / 24, abs=0.001), 1000]


def test_initials_in_a_title_block_are_no_inputs(tmp_path):
    rows = [["Project", None, "By", "SY", "Date", "2026-05-04"], HEADER, ["A", TITEN, 4000, 1000]]
    path = workbook(tmp_path, Job=rows)
    assert tensions(checked(path)) == [1000]
    assert read_project(path, load_catalog()).title == {"by": "SY", "date": "2026-05-04"}


def test_every_sheet_of_connections_is_checked_and_the_others_are_named(tmp_path):
    path = workbook(
        tmp_path,
        Cover=[["Project: Depot"], ["Job no.", 12], ["seismic", "yes"]],
        Roof=[HEADER[1:], [TITEN, 4000, 1000]],
        Floor=[HEADER[1:], [TITEN, 4000, 2000]],
        Order=[["product", "quantity"], [TITEN, 40]],
        Empty=[],
    )
    code, out, err = run("check", path, "--json")
    assert code == 0 and [r["id"] for r in json.loads(out)] == ["Roof, row 2", "Floor, row 2"]
    assert tensions(json.loads(out)) == pytest.approx([1000 / 0.75, 2000 / 0.75])  # seismic, from the cover
    assert "Cover holds no connections; it gives seismic" in err and "Order was passed over" in err
    assert "Empty" not in err
    project = read_project(path, load_catalog())
    assert (project.kind, project.title) == ("schedule", {"project": "Depot", "job": "12"})


@pytest.mark.parametrize("heading", ["Thing", "anchr"])
def test_a_sheet_of_connections_that_cannot_be_read_is_invalid(tmp_path, heading):
    unknown, row = ["A", "no such product", 4000, 1000], ["A", TITEN, 4000, 1000]
    path = workbook(tmp_path, Bad=[["id", heading, "fc", "N"], unknown], Good=[HEADER, row])
    bad, good = checked(path)
    assert (bad["id"], bad["status"], good["status"]) == ("Bad", "INVALID", "OK")
    assert "anchor" in bad["messages"][0]


@pytest.mark.parametrize(
    "rows",
    [
        [["name", "value"], ["anchor", TITEN], ["fc", 4000], ["condition", "cracked"], ["N", 1000], ["note", "x"]],
        [["anchor", TITEN], ["fc", 4, "ksi"], ["units", "US"], ["N", 1, "kip", "Tension"]],
        [[None, "Concrete strength", "fc", 4000], [None, "Product", "anchor", TITEN], [None, "Uplift", "N", 1000]],
        [["anchor", TITEN, None, None, "N [kip]", 1], ["fc", 4000]],
    ],
)
def test_names_and_values(tmp_path, rows):
    assert tensions(checked(workbook(tmp_path, Calc=rows))) == [1000]


@pytest.mark.parametrize(
    ("rows", "reason"),
    [
        (
            [["anchor", TITEN], ["fc", 4000], ["c_lfet", 2]],
            "B3: 'c_lfet' is not read, and looks like a misspelt name; did you mean c_left",
        ),
        ([["anchor", TITEN, TITEN], ["fc", 4000, 3000]], "C2: fc has a second value"),
        ([["anchor", TITEN], ["fc", 4000], ["N", 1], ["N", 2]], "N is also given in job.xlsx, Calc!B3"),
        ([HEADER], "no connection under its headings"),
        ([["Dear reviewer"]], "no row of headings"),
    ],
)
def test_a_file_that_cannot_be_read_is_refused(tmp_path, rows, reason):
    code, out, err = run("check", workbook(tmp_path, Calc=rows), "--json")
    assert (code, out) == (2, "") and reason in err


def test_our_own_results_beside_a_schedule_need_no_heading(tmp_path):
    ours, other = '=ANCHOR_UTIL(B2,C2,"N",D2)', "=D3*2"
    path = workbook(tmp_path, Calc=[HEADER, ["A", TITEN, 4000, 1000, ours], ["B", TITEN, 4000, 1000, other]])
    first, second = checked(path)
    assert tensions([first]) == [1000]
    assert second["status"] == "INVALID" and "E3 has no heading" in second["messages"][0]


@pytest.mark.parametrize(("function", "area"), [("ANCHOR_FORCES", "A6:G7"), ("ANCHOR_TRACE", "A6:H90")])
def test_a_table_of_our_results_beside_names_and_values_is_no_input(tmp_path, function, area):
    table = ArrayFormula(area, f"={function}(A1:B3)")
    path = workbook(tmp_path, Calc=[["anchor", TITEN], ["fc", 4000], ["N", 1000], [], [], [table]])
    assert tensions(checked(path)) == [1000]


def test_a_value_picked_from_our_results_is_an_input(tmp_path):
    picked = f'=INDEX(ANCHOR_FORCES("{TITEN}",4000,"N",1000),2,4)'
    assert tensions(checked(workbook(tmp_path, Calc=[["anchor", TITEN], ["fc", 4000], ["N", picked]]))) == [1000]


def test_a_missing_file_a_folder_and_another_format(tmp_path):
    (tmp_path / "job.pdf").write_bytes(b"%PDF")
    for name, reason in (("none.csv", "No such file"), (".", "is a folder"), ("job.pdf", "not a .csv")):
        code, _, err = run("check", tmp_path / name)
        assert code == 2 and reason in err


@pytest.mark.parametrize("name", ["out.xlsx", "out.csv"])
def test_results_carry_the_extra_columns_as_text_and_can_be_checked_again(tmp_path, name):
    lines = ["id;anchor;fc [psi];N [kip];Level", f"=1+1;{TITEN};4.000;1,5;@SUM(A1)", f"B;{TITEN};4000;4,25;#N/A"]
    output = tmp_path / name
    assert run("check", text_file(tmp_path, *lines), "-o", output)[0] == 1
    if name == "out.xlsx":
        cells = list(load_workbook(output).active.iter_rows())
        assert {cell.data_type for row in cells for cell in row} == {"s", "n"}
        rows = [[cell.value for cell in row] for row in cells]
    else:
        rows = list(csv.reader(output.read_text("utf-8-sig").splitlines()))
        assert rows[1][0] == "'=1+1"
    assert [row[1] for row in rows] == ["status", "OK", "FAIL"]
    assert float(rows[1][2]) == pytest.approx(1500 / BREAKOUT)
    again = checked(output)
    assert tensions(again) == [1500, 4250]
    assert [(r["id"], r["extra"]["Level"]) for r in again] == [("=1+1", "@SUM(A1)"), ("B", "#N/A")]


@pytest.mark.parametrize(
    ("heading", "typed", "written", "status"),
    [
        ("c_left", "2.125", "2.125", "FAIL"),
        ("c_left", "2.125 in", "2.125 in", "FAIL"),
        ("c_left [mm]", "1.200", "1200", "OK"),
        ("c_left", "1.200,5 mm", "1200.5 mm", "OK"),
        ("points", '"0,0; 12,5 0"', "0 0; 12.5 0", "OK"),
        ("Vx", "1,200", "1,200 (not read)", "INVALID"),
    ],
)
def test_results_from_decimal_commas_hold_what_was_checked(tmp_path, heading, typed, written, status):
    path = text_file(tmp_path, f"anchor;fc;N;{heading}", f"{TITEN};4000;3000,5;{typed}")
    output = tmp_path / "out.csv"
    run("check", path, "-o", output)
    [row] = csv.DictReader(output.read_text("utf-8-sig").splitlines())
    assert (row[heading], row["status"], checked(output)[0]["status"]) == (written, status, status)


def test_the_input_is_never_overwritten(tmp_path):
    path = text_file(tmp_path, ",".join(HEADER), f"A,{TITEN},4000,1000")
    before = path.read_bytes()
    (tmp_path / "link.csv").symlink_to(path)
    for output in (path, tmp_path / "link.csv", tmp_path / "out.pdf"):
        assert run("check", path, "-o", output)[0] == 2
    assert path.read_bytes() == before


def test_a_long_schedule_keeps_its_order_and_its_load_cases_together(tmp_path, monkeypatch):
    monkeypatch.setattr(parallel_check, "PIECE_ROWS", 3)
    rows = [f"A{N},{TITEN},4000,{N}," for N in range(1, 41)]
    rows[8], rows[12], rows[13] = "A2,,,9,wind", ",,,13,snow", ",,,14,rain"
    path = text_file(tmp_path, "id,anchor,fc,N,load_case", *rows)
    assert len(list(parallel_check.split(read_project(path, load_catalog()).parts[0]))) > 6
    records = checked(path)
    assert tensions(records) == list(range(1, 41))
    assert [records[i]["id"] for i in (8, 12, 13)] == ["A2", "A12", "A12"]
    assert run("check", path)[1].endswith("37 connections in 40 rows: 37 OK.\n")


def test_a_csv_file_needs_no_heavy_library(tmp_path):
    path = text_file(tmp_path, ",".join(HEADER), f"A,{TITEN},4000,1000")
    script = "import sys; from anchorsheet.cli import main; main(sys.argv[1:]); print(*sys.modules)"
    out = subprocess.run(
        [sys.executable, "-c", script, "check", path], capture_output=True, text=True, check=True
    ).stdout
    assert "1 OK" in out and not {"numpy", "pandas", "openpyxl", "pint", "rich", "formualizer"} & set(out.split())


@pytest.mark.parametrize(("load", "warned"), [("", True), ("1000", False), ("-1000", False)])
def test_a_row_without_a_load_is_pointed_out(tmp_path, load, warned):
    printed = run("check", text_file(tmp_path, ",".join(HEADER), f"A,{TITEN},4000 psi,{load}"))[1]
    assert ("A: No load is given" in printed) == warned
