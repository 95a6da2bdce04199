"""A draft is made, answered and used: by the commands, a formula and Python."""

import csv
import json
from pathlib import Path

import pandas as pd
import pytest
from office_files import BREAKOUT, TITEN, near_an_edge
from office_schedules import SCHEDULES, write
from openpyxl import load_workbook
from pypdf import PdfReader
from templates import checked, run
from udfs_parts import call

import anchorsheet
from anchorsheet import Refusal
from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.project.reader import read_project
from anchorsheet.reports.workbook.record import read_issue
from anchorsheet.xlsx.book import open_book

FIXTURES = Path(__file__).parents[1] / "fixtures" / "mapping-1"
TABLE = [
    ["Mark", "Anchor", "fc", "Slab (in)", "Pu (kips)", "Hanger spacing (ft)", "Remarks"],
    ["H1", TITEN, 4000, 8, -2, 10, "2 in from edge"],
    ["H2", TITEN, 4000, 8, -3, 10, "=paint it red"],
]
ANSWERS = [
    ["column", "input", "unit", "value", "when", "how"],
    ["Pu (kips)", "N", None, None, None, "compression positive"],
    ["Hanger spacing (ft)", "comment", None, None, None, None],
    ["Remarks", "c", "in", 2, "2 in from edge", None],
]
RIGHT = pytest.approx([2000 / near_an_edge(2), 3000 / BREAKOUT])


def saved(path, rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)
    return path


@pytest.fixture
def job(tmp_path):
    return saved(tmp_path / "job.csv", TABLE)


@pytest.fixture
def answers(tmp_path):
    return saved(tmp_path / "office.csv", ANSWERS)


def utilizations(path, *options):
    return [record["utilization"] for record in checked(path, *options)]


def rows_of(draft):
    headings, *rows = load_workbook(draft).active.iter_rows(values_only=True)
    return [dict(zip(headings, row, strict=True)) for row in rows]


def test_a_draft_is_answered_in_one_round(job, tmp_path):
    before = job.read_bytes()
    assert run("map", job)[0] == 0 and job.read_bytes() == before
    draft = tmp_path / "job mapping.xlsx"
    asked = {(row["column"], row["when"]) for row in rows_of(draft) if row["question"] and row["column"]}
    assert asked == {("Pu (kips)", None), ("Hanger spacing (ft)", None), ("Remarks", "2 in from edge")}
    workbook = load_workbook(draft)
    for column, name, unit, value, when, how in (cells[:6] for cells in workbook.active.iter_rows(min_row=2)):
        for answer in ANSWERS:
            if (column.value, when.value) == (answer[0], answer[4]):
                name.value, unit.value, value.value, how.value = *answer[1:4], answer[5]
    workbook.save(draft)
    assert utilizations(job, "--mapping", draft) == RIGHT
    assert "may hold answers" in run("map", job)[2]


def test_a_draft_asks_outright_and_offers_plain_words(job, tmp_path):
    run("map", job, "-o", tmp_path / "draft.xlsx")
    outright = {
        row["input"].partition(":")[0] for row in rows_of(tmp_path / "draft.xlsx") if row["how"] == "where blank"
    }
    assert {"load_level", "load_per", "seismic", "base"} <= outright
    sheet = load_workbook(tmp_path / "draft.xlsx").active
    [inputs] = [each for each in sheet.data_validations.dataValidation if "B3" in each.sqref]
    offered = [cell.value for [cell] in sheet[inputs.formula1.replace("$", "")]]
    assert {"N: Tension", "comment: No bearing on the design"} <= set(offered)
    assert all(len(each.formula1) <= 255 for each in sheet.data_validations.dataValidation)
    assert not any(cell.data_type == "f" for row in sheet.iter_rows() for cell in row)


def test_the_next_job_is_asked_only_what_is_new(answers, tmp_path):
    rows = [[*row, cell] for row, cell in zip(TABLE, ["Offset (in)", 3, 4], strict=True)]
    run("map", saved(tmp_path / "next.csv", rows), "--mapping", answers, "-o", tmp_path / "next.xlsx")
    drafted = rows_of(tmp_path / "next.xlsx")
    assert [row["column"] for row in drafted if row["question"] and row["column"]] == ["Offset (in)"]
    assert utilizations(tmp_path / "next.csv", "--mapping", tmp_path / "next.xlsx", "--ignore", "Offset") == RIGHT


def test_a_table_in_unknown_words_is_drafted(office, tmp_path):
    run("map", office.csv("Tunnus,Kiinnike,Lujuus,Veto\nA,TITEN,4000,900"), "-o", tmp_path / "draft.xlsx")
    drafted = {row["column"]: row for row in rows_of(tmp_path / "draft.xlsx")}
    assert drafted["Kiinnike"]["input"].startswith("anchor") and drafted["Veto"]["question"]


def test_an_unknown_export_is_drafted(office, tmp_path):
    export = office.csv("Tuki,Tapaus,Pysty\n7,K1,-2", "export.csv")
    printed = run("map", office.csv("id,anchor,fc,joints\nA,TITEN,4000,7"), "--reactions", export)[1]
    assert "Pysty: Which part of the reactions" in printed and "reactions_from: Do the reactions act" in printed


@pytest.mark.parametrize("name", SCHEDULES)
def test_an_unanswered_draft_changes_no_verdict_to_ok(tmp_path, name):
    """A guessed mapping and the same one confirmed take one path."""
    path, _ = write(name, tmp_path)
    assert run("map", path, "-o", tmp_path / "draft.csv")[0] == 0
    code, plain, _ = run("check", path, "--json")
    mapped = run("check", path, "--json", "--mapping", tmp_path / "draft.csv")
    if code == 2:
        assert mapped[0] == 2
    else:
        results = [[(each["id"], each["utilization"]) for each in json.loads(text)] for text in (plain, mapped[1])]
        assert results[0] == results[1]


@pytest.mark.parametrize("name", ["mapping.csv", "mapping.xlsx"])
def test_a_mapping_of_format_1_is_read(job, name):
    assert utilizations(job, "--mapping", FIXTURES / name) == RIGHT


def test_results_can_be_checked_again_without_the_mapping(job, answers, tmp_path):
    run("check", job, "--mapping", answers, "-o", tmp_path / "out.xlsx")
    assert utilizations(tmp_path / "out.xlsx") == RIGHT


def test_no_output_replaces_the_mapping(job, answers):
    assert run("check", job, "--mapping", answers, "-o", answers, "--force")[0] == 2
    assert utilizations(job, "--mapping", answers) == RIGHT


def test_the_submittal_prints_the_mapping_and_the_unused_words(job, answers, tmp_path):
    assert run("submittal", job, "--mapping", answers, "-o", tmp_path / "out.pdf", "--brief")[0] == 0
    text = " ".join(" ".join(page.extract_text() for page in PdfReader(tmp_path / "out.pdf").pages).split())
    assert "Tension (N), compression positive" in text and "'=paint it red' under 'Remarks'" in text


def test_an_issued_submittal_keeps_its_mapping_and_tries_its_doubts_again(office, tmp_path):
    job = office.csv("Seismic braces\nid,anchor,fc,h,Veto\nA,TITEN,4000,8,2500")
    assert run("submittal", job, "--mapping", office.mapping("Veto,N"), "-o", tmp_path / "out.xlsx")[0] == 0
    issue = read_issue(open_book(tmp_path / "out.xlsx"))
    assert [rule.column for rule in issue.mapping] == ["Veto"]
    assert issue.rows(load_catalog())[0].verdict == "OK"
    issue.inputs[0].entries["N"].cell = 3400
    assert f"{3400 / BREAKOUT / 0.75:.3f} with seismic = yes" in issue.rows(load_catalog())[0].problem


def test_refresh_reads_by_the_mapping_and_passes_over_the_mapping_itself(job, answers, tmp_path):
    assert run("refresh", tmp_path)[0] != 0
    code, printed, _ = run("refresh", tmp_path, "--mapping", answers)
    assert (code, "office.csv" in printed) == (0, False)


def test_a_formula_takes_a_mapping():
    assert [row[2] for row in call("ANCHOR_SCHEDULE", [TABLE, "mapping", ANSWERS])[1:]] == RIGHT
    with pytest.raises(Refusal, match="mapping, row 2: 'NN' is not an input"):
        call("ANCHOR_SCHEDULE", [TABLE, "mapping", [ANSWERS[0][:2], ["Pu (kips)", "NN"]]])


def test_python_takes_frames_rows_and_paths(job, answers):
    frame, rules = (pd.DataFrame(rows[1:], columns=rows[0]) for rows in (TABLE, ANSWERS))
    for schedule, mapping in (
        (frame, rules),
        (TABLE, ANSWERS),
        (frame.to_dict("records"), str(answers)),
        (job, answers),
    ):
        assert list(anchorsheet.check_schedule(schedule, mapping=mapping)["utilization"]) == RIGHT
    assert list(anchorsheet.check_schedule([["Hangers"], *TABLE], mapping=ANSWERS)["utilization"]) == RIGHT
    with pytest.raises(Refusal, match="must be a DataFrame"):
        anchorsheet.check_schedule(7)


def test_a_lone_name_or_path_is_not_taken_letter_by_letter(office):
    path = office.csv("id,anchor,fc,N,Weight\nA,TITEN,4000,900,700")
    assert list(anchorsheet.check_schedule(pd.read_csv(path), ignore="Weight")["status"]) == ["OK"]
    assert read_project(path, ignore="Weight").outcomes[0].verdict == "OK"
    with pytest.raises(OSError, match=r"x\.csv"):
        read_project(path, reactions="x.csv")
