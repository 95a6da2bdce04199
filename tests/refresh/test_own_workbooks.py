"""Workbooks that users built themselves around our functions."""

import io
import re
from pathlib import Path

import openpyxl
import pytest
from libreoffice import calc
from openpyxl.chart import BarChart, Reference
from openpyxl.drawing.image import Image
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.formula import ArrayFormula
from PIL import Image as Picture
from pyopenvba import ExcelFile
from refreshing import AFTER, BEFORE, LOWERED, contents, refresh, reissued
from workbooks import SHEET, parts_of, saved_values, with_sheet_data, workbook_of, write_parts

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.xlsx.saved_values import save_with_values

M12 = '"HST2 V3 M12","30 MPa"'
TEXT_BOX = (
    '<absoluteAnchor><pos x="0" y="0"/><ext cx="900000" cy="300000"/><sp><nvSpPr><cNvPr id="9" name="TextBox 1"/>'
    '<cNvSpPr txBox="1"/></nvSpPr><spPr/><txBody xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main">'
    "<a:bodyPr/><a:p><a:r><a:t>See sheet S-4</a:t></a:r></a:p></txBody></sp><clientData/></absoluteAnchor></wsDr>"
)


def schedule(prefix=""):
    rows = [["id", "anchor", "fc", "N"]]
    for number, (anchor, load) in enumerate([("M12", 9), ("M12", 4), ("M10", 7), ("M12", 20)], 2):
        calls = (f"={prefix}ANCHOR_{name}($A$1:$D$1,A{number}:D{number})" for name in ("UTIL", "STATUS"))
        rows.append([f"A{number - 1}", f"HST2 V3 {anchor}", "30 MPa", load, *calls])
    return workbook_of(S=rows)


def brief(report):
    return [(finding["kind"], finding["id"] or finding["place"]) for finding in report["findings"]]


def formula_cell(name, formula, value, attributes=""):
    kind = ' t="str"' if isinstance(value, str) else ""
    return f'<c r="{name}"{kind}{attributes}><f>{formula}</f><v>{value}</v></c>'


@pytest.mark.parametrize("prefix", ["", "[1]!", r"'C:\Users\a b\anchorsheet.xlam'!", "_xll."])
def test_before_and_after_with_the_value_responsible(jobs, lowered, capsys, prefix):
    save_with_values(schedule(prefix), jobs / "a.xlsx")
    code, report = refresh(capsys, jobs, "--catalog", lowered)
    assert (code, brief(report)) == (1, [("newly_failing", "A1"), ("utilization", "A4"), ("utilization", "A2")])
    first = report["findings"][0]
    assert first["before"] == {"status": "OK", "utilization": pytest.approx(9 / BEFORE)}
    assert first["after"] == {"status": "FAIL", "utilization": pytest.approx(9 / AFTER)}
    assert [cell["cell"] for cell in first["cells"]] == ["S!E2", "S!F2"]
    assert all(finding["causes"] == [LOWERED] for finding in report["findings"])


def test_the_same_catalog_finds_nothing_but_the_expired_approval(jobs, capsys):
    save_with_values(schedule(), jobs / "a.xlsx")
    before = contents(jobs)
    code, report = refresh(capsys, jobs, "--write")
    assert (code, report["findings"], contents(jobs)) == (0, [], before)
    assert [each["detail"] for each in report["expired"]] == ["ER-918 expired on 2026-01-31; used by A1, A2, A3, A4."]
    assert (report["files"][0]["connections"], report["files"][0]["failing"]) == (4, 1)


def test_saved_values_decide_when_the_earlier_catalog_is_lost(jobs, lowered, tmp_path, capsys):
    lost = reissued(tmp_path / "lost", Np_cr=12.9)
    save_with_values(schedule(), jobs / "a.xlsx", load_catalog(lost))
    first = refresh(capsys, jobs, "--catalog", lowered)[1]["findings"][0]
    assert (first["kind"], first["causes"]) == ("newly_failing", [])
    assert first["before"]["utilization"] == pytest.approx(9 / BEFORE * 13 / 12.9)
    assert "--earlier" in first["detail"]
    first = refresh(capsys, jobs, "--catalog", lowered, "--earlier", lost)[1]["findings"][0]
    assert first["causes"] == [LOWERED | {"before": "12.9 kN"}]


@pytest.mark.parametrize("opened_without_the_add_in", [False, True])
def test_a_workbook_with_no_usable_saved_values(jobs, lowered, capsys, opened_without_the_add_in):
    schedule().save(jobs / "a.xlsx")
    if opened_without_the_add_in:
        with calc(extension=False).open(jobs / "a.xlsx") as book:
            book.recalculate()
            book.save(jobs / "a.xlsx")
    report = refresh(capsys, jobs, "--catalog", lowered, "--write")[1]
    assert brief(report) == [("newly_failing", "A1"), ("utilization", "A4"), ("utilization", "A2")]
    assert saved_values(jobs / "a.xlsx", "S")[1][4] == pytest.approx(9 / AFTER)


def test_a_failure_with_nothing_to_compare_with_is_not_passed_over(jobs, capsys):
    schedule().save(jobs / "a.xlsx")
    code, report = refresh(capsys, jobs)
    assert (code, brief(report)) == (1, [("failing", "A4")])


def test_a_workbook_calculated_and_saved_by_libreoffice(jobs, lowered, capsys):
    schedule().save(jobs / "a.xlsx")
    with calc().open(jobs / "a.xlsx") as book:
        book.recalculate()
        book.save(jobs / "a.xlsx")
    assert not refresh(capsys, jobs)[1]["files"][0]["outdated"]
    assert refresh(capsys, jobs, "--catalog", lowered, "--write")[1]["findings"][0]["causes"] == [LOWERED]
    assert saved_values(jobs / "a.xlsx", "S")[1][5].startswith("FAIL: Pullout")


def test_a_whole_schedule_in_one_array(jobs, lowered, capsys):
    workbook = workbook_of(S=[row[:4] for row in schedule()["S"].values])
    workbook["S"]["F1"] = ArrayFormula("F1:I5", "=ANCHOR_SCHEDULE(A1:D5)")
    save_with_values(workbook, jobs / "a.xlsx")
    findings = refresh(capsys, jobs, "--catalog", lowered, "--write")[1]["findings"]
    assert [(each["place"], each["causes"]) for each in findings] == [(f"S!F{row}", [LOWERED]) for row in (2, 5, 3)]
    assert saved_values(jobs / "a.xlsx", "S")[2][7] == pytest.approx(4 / AFTER)


@pytest.mark.parametrize(
    "check", ['=IF(A1<=B1,"OK","NG")', "=A1<=B1", "=A1/B1", f'=IF(A1<=ANCHOR_PHINN({M12}),"Pass","Not OK")']
)
def test_a_users_own_check_on_a_strength(jobs, lowered, capsys, check):
    save_with_values(workbook_of(S=[[9, f"=ANCHOR_PHINN({M12})", check]]), jobs / "a.xlsx")
    code, report = refresh(capsys, jobs, "--catalog", lowered)
    assert (code, brief(report)) == (1, [("newly_failing", "S!C1"), ("value", "S!B1")])
    assert [finding["causes"] for finding in report["findings"]] == [[LOWERED], [LOWERED]]
    assert report["findings"][1]["cells"][0]["after"] == pytest.approx(AFTER)


@pytest.mark.parametrize("formula", ['="Result: "&ANCHOR_STATUS({})', '=TEXT(ANCHOR_UTIL({}),"0%")'])
def test_a_result_wrapped_in_text(jobs, lowered, capsys, formula):
    save_with_values(workbook_of(S=[[formula.format(f'{M12},"N",9')]]), jobs / "a.xlsx")
    assert brief(refresh(capsys, jobs, "--catalog", lowered)[1]) == [("newly_failing", "S!A1")]


def test_a_look_up_names_its_own_value(jobs, lowered, capsys):
    save_with_values(workbook_of(S=[['=ANCHOR_PROP("HST2 V3 M12","T_inst","Nm")']]), jobs / "a.xlsx")
    code, report = refresh(capsys, jobs, "--catalog", lowered)
    assert (code, brief(report)) == (0, [("value", "S!A1")])
    assert [cause["value"] for cause in report["findings"][0]["causes"]] == ["T_inst"]


def test_a_withdrawn_product_and_a_stricter_limit(jobs, tmp_path, capsys):
    workbook = workbook_of(S=[[f'=ANCHOR_PHINN({M12},"c_left",85)']])
    save_with_values(workbook, jobs / "a.xlsx")
    code, report = refresh(capsys, jobs, "--catalog", reissued(tmp_path / "gone", unavailable="recalled"))
    assert (code, brief(report)) == (1, [("withdrawn", "S!A1")])
    assert "recalled" in report["findings"][0]["detail"]
    code, report = refresh(capsys, jobs, "--catalog", reissued(tmp_path / "edge", c_min=90, T_inst=45), "--write")
    assert (code, brief(report)) == (1, [("newly_failing", "S!A1")])
    assert [cause["value"] for cause in report["findings"][0]["causes"]] == ["c_min"]
    assert saved_values(jobs / "a.xlsx", "S") == [["#VALUE!"]]


def test_cells_that_cannot_be_evaluated_are_reported_and_left(jobs, lowered, capsys):
    cells = [
        ("A1", f"ANCHOR_PHINN({M12})", BEFORE),
        ("B1", "IFERROR(MYMACRO(A1),0)", 123),
        ("C1", "B1*2", 246),
        ("D1", "MYMACRO(5)", 4),  # owes nothing to us, so its saved value stands
        ("E1", f'ANCHOR_UTIL({M12},"N",D1)', 4 / BEFORE),
        ("F1", f'ANCHOR_UTIL({M12},"N",[1]Loads!A1)', 0.5),
        ("G1", "A1+1", 77),  # stale
        ("H1", "A1*2", 2 * BEFORE),
    ]
    with_sheet_data(jobs / "a.xlsx", f"<row>{''.join(formula_cell(*cell) for cell in cells)}</row>")
    code, report = refresh(capsys, jobs, "--catalog", lowered, "--write")
    left = [place for kind, place in brief(report) if kind == "not_evaluated"]
    assert (code, left) == (2, ["S!B1", "S!C1", "S!F1"])
    assert saved_values(jobs / "a.xlsx", "S")[0] == pytest.approx(
        [AFTER, 123, 246, 4, 4 / AFTER, 0.5, AFTER + 1, 2 * AFTER]
    )


def test_a_spill_that_changes_size_is_left_to_excel(jobs, capsys):
    cell = f'<c r="A1" cm="1" t="str"><f t="array" ref="A1:B1">ANCHOR_NOTES({M12})</f><v>old</v></c>'
    before = with_sheet_data(jobs / "a.xlsx", f"<row>{cell}</row>").read_bytes()
    assert brief(refresh(capsys, jobs, "--write")[1]) == [("not_evaluated", "S!A1")]
    assert (jobs / "a.xlsx").read_bytes() == before


def elaborate_workbook(path):
    """With a chart, an image, a text box, validation and macros."""
    with ExcelFile.create_new(path) as macros:
        macros.save()
    workbook = openpyxl.load_workbook(path, keep_vba=True)
    sheet, chart, picture = workbook.active, BarChart(), io.BytesIO()
    for row in schedule("[1]!")["S"].values:
        sheet.append(row)
    chart.add_data(Reference(sheet, 5, 2, 5, 5))
    sheet.add_chart(chart, "H2")
    Picture.new("RGB", (8, 8), "red").save(picture, "png")
    sheet.add_image(Image(picture), "H20")
    sheet.add_data_validation(DataValidation("list", formula1='"30 MPa,40 MPa"', sqref="C2:C5"))
    workbook.create_sheet("Notes")["A1"] = "=1+1"
    save_with_values(workbook, path)
    parts = parts_of(path)
    parts["xl/drawings/drawing1.xml"] = parts["xl/drawings/drawing1.xml"].replace(b"</wsDr>", TEXT_BOX.encode())
    write_parts(path, parts)
    return sheet.title


def test_every_untouched_part_survives_byte_for_byte(jobs, lowered, capsys):
    path = jobs / "a.xlsm"
    title = elaborate_workbook(path)
    original, before = path.read_bytes(), parts_of(path)
    assert {"xl/vbaProject.bin", "xl/media/image1.png", "xl/charts/chart1.xml"} <= set(before)
    assert b"txBox" in before["xl/drawings/drawing1.xml"]
    [file] = refresh(capsys, jobs, "--catalog", lowered, "--write")[1]["files"]
    after = parts_of(path)
    assert list(after) == list(before)
    assert [name for name in before if before[name] != after[name]] == [SHEET]
    assert len({re.sub(b"<v>[^<]*</v>", b"", parts[SHEET]) for parts in (before, after)}) == 1
    assert Path(file["backup"]).read_bytes() == original
    with calc(extension=False).open(path) as book:
        assert book.values()[f"{title}!B2"] == "HST2 V3 M12"
    assert saved_values(path, title)[1][4] == pytest.approx(9 / AFTER)
