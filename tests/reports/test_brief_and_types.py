"""The brief form, and connections of one type sharing a part."""

from pathlib import Path

import openpyxl
import pytest
from pseudo_language import LONG, PSEUDO, english_in
from submittals import (
    CONNECTOR,
    EVERY_METHOD,
    FAILING,
    INVALID,
    PLATE,
    SCREW,
    SIMPLE,
    TODAY,
    outcomes,
    pages_of,
    texts_of,
)

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.cli import main
from anchorsheet.reports import blocks as b
from anchorsheet.reports.pdf import pdf_bytes
from anchorsheet.reports.submittal import build_submittal
from anchorsheet.reports.title import TitleBlock
from anchorsheet.reports.workbook import workbook_bytes
from anchorsheet.reports.workbook.record import read_issue
from anchorsheet.reports.workbook.revision import reissue
from anchorsheet.xlsx.book import open_book

LIGHT = SCREW | {"id": "L", "N": 200}
UNIT = SCREW | {"N": None, "Wp": 1000, "SDS": 0.8, "Ip": 1.5, "CAR": 1.4, "Rpo": 2, "omega0": 2, "cg_z": 20}
UNIT |= {"nx": 2, "ny": 2, "sx": 30, "sy": 20, "c_left": None, "z": 0}
FLEXIBLE = SIMPLE | {"column": "W6x15", "t_plate": 0.75, "plate_model": "flexible", "Mx": 40000}
FORMS = {"brief": {"brief": True}, "short": {"complete": False}, "complete": {}}


def made(rows, form="brief", **options):
    return build_submittal(outcomes(rows), TitleBlock(), load_catalog(), today=TODAY, **FORMS[form], **options)


def titles(rows, form="brief"):
    return [part.title for part in made(rows, form).parts if part.verdict]


def tables(part):
    found = (block for block in part.blocks if isinstance(block, b.GridTable))
    return [[[getattr(cell, "text", cell) for cell in row.cells] for row in table.rows] for table in found]


@pytest.mark.parametrize(
    ("form", "expected"),
    [("brief", ["L, F, S", "X", "Y"]), ("short", ["L, S", "F", "X", "Y"]), ("complete", ["L", "F", "X", "Y", "S"])],
)
def test_who_shares(form, expected):
    assert titles([LIGHT, FAILING, INVALID, INVALID | {"id": "Y"}, SCREW], form) == expected


@pytest.mark.parametrize(
    "change",
    [
        {"fc": "4001 psi"},
        {"h": 9},
        {"c_left": 3.1},
        {"c_top": 50},
        {"condition": "uncracked"},
        {"seismic": "yes"},
        {"all_sustained": "yes"},
        {"code": "ACI 318-14"},
        {"anchor": "Titen HD 1/2 hnom 3-1/4"},
        {"nx": 2, "sx": 6},
    ],
)
def test_any_other_input_makes_another_type(change):
    assert titles([SCREW, LIGHT | change]) == ["S", "L"]


def test_what_the_loads_settle_makes_another_type():
    loose = SCREW | {"c_left": None, "c": 3, "N": None}
    assert titles([loose | {"Vx": 300}, loose | {"id": "L", "Vy": 300}]) == ["S", "L"]
    lug = next(row for row in EVERY_METHOD if row["id"] == "lug") | {"Vx": 2000, "Vy": None}
    assert titles([lug, lug | {"id": "turned", "Vx": None, "Vy": 2000}]) == ["lug", "turned"]


def test_a_failing_member_gives_its_verdict_to_the_type_and_to_no_other():
    summary, part, _ = made([LIGHT, FAILING, SCREW, FAILING | {"id": "G", "N": 3000}]).parts
    # The strength is 0.65 × 4,177.8 = 2,715.6 lbf.
    expected = [("L", "0.07", "OK"), ("F", "1.84", "FAIL"), ("S", "0.37", "OK"), ("G", "1.10", "FAIL")]
    for table in (tables(summary)[0], tables(part)[0]):
        assert [(row[0], *row[-2:]) for row in table] == expected
    assert part.verdict.text == "FAIL"
    assert "these fail: F, G." in part.blocks[0].detail


@pytest.mark.parametrize("form", ["brief", "short"])
def test_every_members_warnings_and_own_inputs_are_kept(form):
    mixed = [LIGHT | {"load_case": "wind", "N": 400}, {"id": "L", "load_case": "side", "V": 20}]
    rows = [SCREW | {"location": "roof"}, *mixed, SCREW | {"id": "idle", "N": None}, LIGHT | {"id": "M", "V": 50}]
    submittal = made(rows, form)
    assert submittal.parts[1].title == "S, L, idle, M"
    text = "\n".join(texts_of(submittal.parts[1]))
    for outcome in submittal.connections:
        assert all(note.text in text for note in outcome.notes(TODAY))
    assert "L: Load case side:" in text
    assert "location (not checked): roof" in text


def test_the_full_form_keeps_the_cases_and_checks_of_the_other_members():
    rows = [SCREW, LIGHT | {"load_case": "wind"}, {"id": "L", "load_case": "side", "Vx": -123}]
    *_, cases, checks = tables(made(rows, "short").parts[1])
    assert [row[:3] for row in cases] == [["wind", "200", "0"], ["side", "0", "-123"]]
    assert "123" in [row[2] for row in checks]


def test_the_brief_form_has_every_input_and_no_working():
    bonded = next(row for row in EVERY_METHOD if row["id"] == "bonded") | {"all_sustained": "yes"}
    part = made([bonded]).parts[1]
    text = "\n".join(texts_of(part))
    assert [name for name in bonded if f"({name})" not in text] == ["id", "N", "Vx", "Mz"]
    assert "-4 -3; 4 -3; 0 6 in" in text
    assert "without --brief" in text
    assert not any(isinstance(block, b.WorkedSteps) for block in part.blocks)


def test_the_brief_form_names_the_cases_that_fail():
    rows = [SCREW | {"load_case": name, "N": force} for name, force in (("a", 3000), ("b", 100), ("c", 4000))]
    assert "2 of the 3 load cases fail: a, c." in texts_of(made(rows).parts[1])


def checks_in(part):
    """Each mode's place, demand and result."""
    (table,) = (table for table in tables(part) if table[0][0] == "Steel in tension")
    return {row[0]: (row[1], row[2], row[5]) for row in table}


def test_the_brief_form_gives_each_mode_in_its_own_worst_case():
    rows = [SCREW | {"load_case": "up", "N": 9000}, {"id": "S", "load_case": "side", "Vx": -3000}]
    checks = checks_in(made(rows).parts[1])
    assert checks["Concrete breakout in tension"] == ("anchor 1", "9,000", "FAIL")
    assert checks["Concrete breakout in shear"] == ("side: toward left edge, row 1 (anchor 1)", "3,000", "FAIL")
    assert checks["Steel in shear"] == ("side: most loaded anchor", "3,000", "OK")


def test_the_brief_form_shows_the_mode_in_which_another_member_fails():
    other = [LIGHT | {"load_case": "up"}, {"id": "L", "load_case": "side", "Vx": -2000}]
    part = made([FAILING, *other]).parts[1]
    place, *result = checks_in(part)["Concrete breakout in shear"]
    assert (place.split(":")[0], *result) == ("L (side)", "2,000", "FAIL")
    assert "2 of the 3 load cases fail: F, L (side)." in texts_of(part)


def test_a_row_of_a_case_with_no_name_still_says_that_it_is_another():
    place, *_ = checks_in(made([SCREW, {"id": "S", "Vx": -100}]).parts[1])["Steel in shear"]
    assert place.endswith(": most loaded anchor")


@pytest.mark.parametrize("change", [{"seismic": "yes"}, {"all_sustained": "yes"}])
def test_the_inputs_of_a_case_that_does_not_govern_make_a_type_and_are_printed(change):
    rows = [SCREW, LIGHT | {"load_case": "wind"}, {"id": "L", "load_case": "slight", "N": 10} | change]
    assert titles(rows) == titles(rows, "short") == ["S", "L"]
    (name,) = change
    assert f"These cases have other inputs: slight ({name} yes)." in " ".join(texts_of(made(rows).parts[2]))


@pytest.mark.parametrize("count", range(8))
def test_a_table_of_members_fills_the_grid_with_any_number_of_loads(count):
    loads = dict.fromkeys(("N", "Vx", "Vy", "Mx", "My", "Mz", "N_sustained")[:count], 10)
    rows = [PLATE | dict.fromkeys(("N", "Vx", "Vy", "Mx")) | loads | {"id": name, "load_case": "W"} for name in "AB"]
    table = next(block for block in made(rows).parts[1].blocks if isinstance(block, b.GridTable))
    spans = [column.span for column in table.columns]
    assert (len(spans), sum(spans), min(spans)) == (count + 5, b.GRID, 1)


def test_pages():
    def count(rows, form, name):
        return sum(f"{name} OK" in page for page in pages_of(pdf_bytes(made(rows, form))))

    assert count([SIMPLE], "short", "BP1") == 3
    assert count([SIMPLE], "brief", "BP1") == 1


def test_a_brief_workbook_shows_each_members_own_result_and_stays_brief(tmp_path):
    path = tmp_path / "calcs.xlsx"
    path.write_bytes(workbook_bytes(made([LIGHT, FAILING, CONNECTOR])))
    rows = {row[0]: row for row in openpyxl.load_workbook(path)["Summary"].values}
    assert rows["L"][9] == pytest.approx(200 / 2715.6, rel=1e-4)
    assert str(rows["F"][9]).startswith("=")
    assert [result.verdict for result in read_issue(open_book(path)).results] == ["OK", "FAIL", "OK"]
    issued, revised = (openpyxl.load_workbook(each) for each in (path, reissue(path, load_catalog())))
    assert revised.sheetnames == issued.sheetnames


@pytest.mark.parametrize("form", ["short", "complete"])
def test_an_envelope_is_listed_by_its_worst_corner(form):
    high = SCREW | {"load_case": "Env", "step_type": "Max", "N": 900, "Vx": 100}
    low = {"id": "S", "load_case": "Env", "step_type": "Min", "N": 100, "Vx": -900}
    part = made([high, low, {"id": "S", "load_case": "other", "N": 50}], form).parts[1]
    (cases,) = (table for table in tables(part) if table[0][0] == "other")
    assert [row[0] for row in cases] == ["other", "Env (N max, Vx min)"]


def test_typed_cases_that_are_named_like_corners_are_all_listed():
    rows = [SCREW | {"load_case": "W (N max)"}, {"id": "S", "load_case": "W (N min)", "N": 50}]
    assert "W (N min)" in texts_of(made(rows, "complete").parts[1])


@pytest.mark.parametrize("form", ["brief", "short"])
def test_no_english_is_left_in_another_language(form):
    rows = [*EVERY_METHOD, SCREW, LIGHT, FAILING, INVALID, PLATE | {"id": "BP-2", "N": 10}, UNIT, FLEXIBLE]
    rows = [row | {"id": f"{number}"} for number, row in enumerate(rows)]
    said = [text for part in made(rows, form, language=PSEUDO).parts for text in texts_of(part, PSEUDO)]
    documents = [record[key] for record in load_catalog().tables["documents"] for key in ("document", "title")]
    assert english_in(said, allowed=[*(row["anchor"] for row in rows), *filter(None, documents), "boxed"]) == []


def test_a_long_translation_is_set_smaller_to_stay_on_its_drawing():
    from anchorsheet.messages.calculation import PlanWords
    from anchorsheet.reports.drawing.canvas import Canvas
    from anchorsheet.reports.text_widths import text_width

    canvas = Canvas(200, 50, LONG)
    canvas.caption(PlanWords.EDGE_BEYOND())
    size = float(canvas.figure().svg.split('font-size="')[1].split('"')[0])
    assert 190 < text_width(LONG.say(PlanWords.EDGE_BEYOND()), size, bold=True) <= 200
    assert text_width("錨栓", 10) == 20


def test_a_row_that_takes_reactions_counts_once_for_each_joint(tmp_path):
    examples, path = Path(__file__).parents[2] / "examples", tmp_path / "calcs.xlsx"
    reactions = ["--reactions", str(examples / "reactions.csv")]
    main(["submittal", str(examples / "building.csv"), *reactions, "--brief", "-o", str(path)])
    rows = [[cell for cell in row if cell is not None] for row in openpyxl.load_workbook(path)["Summary"].values]
    # Four anchors at each of joints 1, 2, 5 and 6, and at each of 3 and 4.
    counts = [(row[0], row[2]) for row in rows if row and isinstance(row[0], int | float)]
    assert counts == [(16, "BP1 (× 4)"), (8, "BP2 (× 2)")]
