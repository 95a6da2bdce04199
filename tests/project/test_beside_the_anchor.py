"""What a schedule says of an anchor outside its name, and text that stands in no cell."""

import csv

import pytest
from openpyxl import Workbook
from openpyxl.chart import BarChart
from openpyxl.comments import Comment

from anchorsheet.project.reader import read_project
from anchorsheet.xlsx.package import Package

WEDGE, ROD = "KB-TZ2 1/2 hef 2", '3/4" F1554 GR. 36 ANCHOR ROD W/ 8" EMBED'
BONDED = "M16 8.8 anchor rod + HIT-RE 500 V3, hef 125"
HEADINGS = ["Mark", "Anchor", "fc", "Tu (lb)"]


def outcome(tmp_path, anchor, heading="Remarks", cell="", title=""):
    with (tmp_path / "job.csv").open("w", newline="", encoding="utf-8") as file:
        fc = "C25/30" if "M1" in anchor else "4000 psi"
        csv.writer(file).writerows([[title], [*HEADINGS, heading], ["A", anchor, fc, 1000, cell]])
    return read_project(tmp_path / "job.csv").outcomes[0]


@pytest.mark.parametrize(
    ("anchor", "heading", "cell", "looks_like"),
    [
        (ROD, "Adhesive", "Some brand", "post-installed"),
        (ROD, "Type", "Epoxy", "post-installed"),
        (ROD, "Install", "Drill & epoxy", "post-installed"),
        (ROD, "Type", "J-bolt", "hooked"),
        (WEDGE, "Finish", "316 SS", "stainless"),
        (WEDGE, "Material", "Stainless steel", "stainless"),
        (BONDED, "Material", "A4-70", "stainless"),
        (BONDED, "Installation", "Core drilled", "cored"),
        (BONDED, "Installation", "Water-filled hole", "wet"),
        (ROD.replace("36", "105"), "Material", "ASTM F1554 Gr. 36", "steel grade"),
        (ROD.replace("36", "55"), "Rod steel", "A36", "steel grade"),
        (ROD, "Spec", "A307", "steel grade"),
        (BONDED, "Material", "5.8", "steel grade"),
        (BONDED, "Material", "Class 4.6 galvanised", "steel grade"),
        (BONDED.replace("8.8", "A4-70"), "Material", "Stainless A4-50", "steel grade"),
        ("KB-TZ2 SS 1/2 hef 2", "Material", "Carbon steel", "carbon steel"),
        ("Titen HD 1/2 hnom 4", "Location", "Exterior", "outdoor"),
        ("Titen HD 1/2 hnom 4", "Outdoor?", "yes", "outdoor"),
        (ROD, "Pier", '18" x 18"', "size of the concrete member"),
    ],
)
def test_a_column_that_says_more_than_the_name_is_not_passed_over(tmp_path, anchor, heading, cell, looks_like):
    found = outcome(tmp_path, anchor, heading, cell)
    assert found.verdict == "INVALID"
    assert looks_like in found.problem
    assert outcome(tmp_path, anchor, f"# {heading}", cell).verdict == "OK"


@pytest.mark.parametrize(
    ("anchor", "heading", "cell"),
    [
        (ROD, "Adhesive", "no"),
        (ROD, "Finish", "Epoxy coated"),
        (ROD, "Type", "Cast-in"),
        (ROD, "Remarks", "at expansion joint"),
        (f'{ROD}, 3" HOOK', "Type", "J-bolt"),
        (WEDGE, "Type", "Wedge"),
        (WEDGE, "Finish", "Zinc"),
        ('1/2" KB-TZ2 ANCHOR BOLT, hef 2"', "Type", "Expansion anchor"),
        ("KB-TZ2 SS 1/2 hef 2", "Finish", "316 SS"),
        ("HST4-R M12 hef 70", "Material", "Stainless"),
        (BONDED, "Type", "Epoxy"),
        (ROD, "Material", "F1554-36"),
        (ROD, "Material", "A36"),
        (ROD, "Remarks", "A36 plate, see detail 5.8"),
        (BONDED, "Material", "8.8"),
        (BONDED, "Material", "Carbon steel, grade 8.8"),
        ("HST4-R M12 hef 70", "Material", "A4-70"),
        (ROD, "Location", "Exterior"),
        ("KB-TZ2 SS 1/2 hef 2", "Location", "Exterior"),
        (WEDGE, "Outdoor?", "no"),
    ],
)
def test_a_column_that_agrees_with_the_name_is_carried_through(tmp_path, anchor, heading, cell):
    found = outcome(tmp_path, anchor, heading, cell)
    assert (found.verdict, found.remarks) == ("OK", ())


@pytest.mark.parametrize(
    ("anchor", "said", "looks_like"),
    [
        (ROD, {"cell": "drill and epoxy"}, "post-installed"),
        (ROD, {"title": "EPOXY ANCHOR SCHEDULE"}, "post-installed"),
        (WEDGE, {"title": "All anchors shall be stainless."}, "stainless"),
        (ROD.replace("36", "55"), {"title": "Anchor rods shall be ASTM F1554 Grade 36"}, "steel grade"),
    ],
)
def test_a_remark_or_a_title_is_warned_of(tmp_path, anchor, said, looks_like):
    found = outcome(tmp_path, anchor, **said)
    assert found.verdict == "OK"
    assert [looks_like in text for text in found.remarks] == [True]


@pytest.mark.parametrize(("cell", "looks_like"), [("Exterior stair", "outdoor"), ("Underside of deck", "base other")])
def test_a_place_that_the_anchor_would_not_pass_in_holds_its_row(tmp_path, cell, looks_like):
    assert looks_like in outcome(tmp_path, WEDGE, "Location", cell).problem


def test_an_adhesive_beside_a_rod_is_never_taken_for_a_cast_in_rod(tmp_path):
    found = outcome(tmp_path, ROD, "Adhesive", "HIT-RE 500 V3")
    assert found.entries["anchor"].cell == f"{ROD} HIT-RE 500 V3"
    assert found.verdict == "INVALID" or found.result.design.anchor.kind == "adhesive"


def test_a_comment_is_shown_with_its_own_row_and_a_text_box_with_every_row(tmp_path):
    book, path = Workbook(), tmp_path / "job.xlsx"
    for row in [HEADINGS, *([mark, WEDGE, "4000 psi", 700] for mark in "AB")]:
        book.active.append(row)
    book.active["D2"].comment = Comment("[Threaded comment]\n\nSee ?linkid=870924\n\nComment:\n edge is 3 in", "JB")
    book.active["D3"].comment = Comment("checked by JB", "JB")
    book.active.add_chart(BarChart())  # for a drawing part, as openpyxl writes no text boxes
    book.save(path)
    box = b"<wsDr><sp><txBody><p><r><t>Light</t></r><r><t>weight concrete</t></r></p></txBody></sp></wsDr>"
    path.write_bytes(Package.open(path).with_parts({"xl/drawings/drawing1.xml": box}))
    first, second = read_project(tmp_path / "job.xlsx").outcomes
    assert "'Lightweight concrete'; it passes with concrete = sand-lightweight and" in first.not_used[1]
    assert "D2: 'edge is 3 in'" in first.not_used[0]
    assert [text.rpartition("!")[2] for text in second.not_used] == ["D3: 'checked by JB'", first.not_used[1]]
