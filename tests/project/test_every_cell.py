"""Every filled cell is used, is plainly a comment, or makes its rows INVALID. Strengths are worked from ACI 318-19."""

from math import sqrt

import pandas as pd
import pytest
from designs import QUICK
from hypothesis import given, settings
from hypothesis import strategies as st
from office_schedules import SCHEDULES, write
from openpyxl import load_workbook
from templates import checked, run, template
from udfs_parts import call
from workbooks import workbook_of

import anchorsheet
from anchorsheet import Refusal
from anchorsheet.project.reader import read_project

TITEN = "Titen HD 1/2 hnom 4"
ROD = "cast-in headed 3/4 F1554-36"
LBF = 4.4482216152605
# With ESR-2713's values at 4,000 psi: φ kc √f'c hef^1.5 in tension, and φ Vsa.
HEF = 2.99
BREAKOUT = 0.65 * 17 * sqrt(4000) * HEF**1.5
STEEL_SHEAR = 0.6 * 7455
# φ Ase futa of one rod.
ROD_TENSION = 0.75 * 0.334 * 58_000


def near_an_edge(c):
    """The breakout strength in tension: the area, and ψed,N."""
    return BREAKOUT * (c + 1.5 * HEF) / (3 * HEF) * (0.7 + 0.3 * c / (1.5 * HEF))


def toward_an_edge(c):
    return 0.7 * 7 * (HEF / 0.5) ** 0.2 * sqrt(0.5) * sqrt(4000) * c**1.5


@pytest.fixture
def read(tmp_path):
    def outcomes(text, encoding="utf-8", **options):
        path = tmp_path / "job.csv"
        path.write_text(text.replace("TITEN", TITEN).replace("ROD", ROD), encoding=encoding)
        return read_project(path, **options).outcomes

    return outcomes


@pytest.fixture
def book(tmp_path):
    def outcomes(formats=None, merged=(), **sheets):
        workbook = workbook_of(**sheets)
        for cell, code in (formats or {}).items():
            workbook.worksheets[0][cell].number_format = code
        for area in merged:
            workbook.worksheets[0].merge_cells(area)
        workbook.save(tmp_path / "job.xlsx")
        return read_project(tmp_path / "job.xlsx").outcomes

    return outcomes


def warnings(outcome):
    return " ".join(note.text for note in outcome.notes() if note.level == "warning")


FIVE_KIPS = [
    "ALL LOADS IN KIPS\nid,anchor,fc,N\nA,TITEN,4000,5",
    "Anchor schedule (kips)\n\nid,anchor,fc,N\nA,TITEN,4000,5",
    "Units: kip, in\nid,anchor,fc,N\nA,TITEN,4000,5",
    "Units,kip-ft\nid,anchor,fc,N\nA,TITEN,4000,5",
    ",,psi,kip\nid,anchor,fc,N\nA,TITEN,4000,5",
    ",,,Factored loads (kips),\nid,anchor,fc,Vx,N\nA,TITEN,4000,0,5",
    "id,anchor,fc,Tension\n,,psi,(kips)\nA,TITEN,4000,5",
    "id,anchor,fc,N,UoM\nA,TITEN,4000,5,kips",
    "id,Tassello,fc,N [kip],Checked\nA,TITEN,4000,5,N",
    "Concrete:,4000 psi\nAnchor:,TITEN\nBracket,Nu [kip]\nK1,5",
    'Tighten to 60 Nm\nL/C,Product,Diameter,hnom,fc,N [kip]\n101,Titen HD,"1/2""",4,4000,5',
    "id,anchor,fc,N,\nA,TITEN,4000,5,kip",
    "id,anchor,fc,N,Vx,Units\nA,TITEN,4000,5,0,kips",
    "id,anchor,fc,N\nA,TITEN,4000,5\n\nNotes:\n1. Loads are factored and in kips.",
    "id,anchor,fc,N\nLoads in kips\nA,TITEN,4000,5",
    "MARK,ANCHOR,f'c,NET UPLIFT (KIPS),Grid,Elevation [m],Qty,Capacity [kN],Remarks\nA,TITEN,4000,5,B4,3.6,2,40,typ.",
    "id,anchor,fc,N（kip）,# Axial\nA,TITEN,4000,5,90",
    "Loads in kips\nanchor,TITEN\nfc,4000\nUplift,N,5",
    "Parameter,Value,Unit\nAnchor,TITEN,\nConcrete,4000,psi\nTension,5,kips (factored)",
    "anchor,TITEN\nf'c = 4000 psi\n\nid,N [kip]\nCorner,1\nEdge,2\nUplift,5",
    "id,anchor,fc,N,N [kip]\nA,TITEN,4000,,5",
    'id,anchor,fc,N\nA,TITEN,4000,"1,000"\nB,ditto,-do-,"5,000"',
]


@pytest.mark.parametrize("text", FIVE_KIPS)
def test_five_kips_however_they_are_written(read, text):
    assert read(text)[-1].utilization == pytest.approx(5000 / BREAKOUT)


@pytest.mark.parametrize(
    ("above", "strength"),
    [
        ("c_left,60,mm", near_an_edge(60 / 25.4)),
        ("units,US,,c_left,2,in", near_an_edge(2)),
        ("Edge distance = 2 in (typ.)", near_an_edge(2)),
        ('"2"" min. edge distance"', near_an_edge(2)),
        ("Seismic: yes", 0.75 * BREAKOUT),
        ("Project: Depot,,SDC D", 0.75 * BREAKOUT),
        ("Seismic bracing; seismic = yes", 0.75 * BREAKOUT),
        ("Project: Seismic retrofit of the fire station", BREAKOUT),
        ("Non-seismic supports; tension positive; see S-501 note 3", BREAKOUT),
        ("Loads per ASCE 7-16 and ACI 318-19 (LRFD)", BREAKOUT),
        ("# Seismic braces", BREAKOUT),
        ("Anchors are not designed for seismic", BREAKOUT),
        ("Sand-lightweight concrete", 0.8 * 0.85 * BREAKOUT),
    ],
)
def test_a_line_above_the_table(read, above, strength):
    [outcome] = read(f"{above}\nid,anchor,fc,h,N\nA,TITEN,4000 psi,8,2000")
    assert outcome.utilization == pytest.approx(2000 / strength)


def test_a_setting_fills_only_the_blanks_of_its_column(read):
    rows = read("c_left,2\nid,anchor,fc,c_left,N\nA,TITEN,4000,,2000\nB,TITEN,4000,3,2000")
    assert [row.utilization for row in rows] == pytest.approx([2000 / near_an_edge(2), 2000 / near_an_edge(3)])


SIGN_NOTES = ("-ve = uplift", "Minus sign denotes tension", "Compressão positiva", "( ) denotes uplift")
TABLE = "id,anchor,fc,h,N\nA,TITEN,4000 psi,8,2000"
# At 0.94 of its strength, this fails under any condition that is tried.
TIGHT = "id,anchor,fc,h,N\nA,TITEN,4000 psi,8,3400"


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (f"Siesmic: yes\n{TABLE}", "A1: 'Siesmic: yes' is not read.*did you mean seismic"),
        (f"SEISMIC BRACE ANCHORS\n{TIGHT}", "A1: .*a seismic condition"),
        (f"Loads are at service level\n{TABLE}", "unfactored loads"),
        (f"Reunaetäisyys 80 mm\n{TABLE}", "no input's name"),
        (f"Loads are reversible\n{TABLE}", "act both ways"),
        (f"Loads are nominal\n{TABLE}", "unfactored loads"),
        (f"Concrete density 110 pcf\n{TIGHT}", "lightweight concrete"),
        (f"Provide 3 in. edge distance at all anchors.\n{TIGHT}", "an edge distance"),
        (",,,Dead,Live\nid,anchor,fc,N,N\nA,TITEN,4000,2000,2000", "a load of one type"),
        ("id,anchor,fc,Load type,N\nA,TITEN,4000,Dead,3000", "a load of one type"),
        ("id,anchor,fc,Basis,N\nA,TITEN,4000,Service,3000", "unfactored loads"),
        ("id,anchor,fc,Shear,Shear\nA,TITEN,4000,4000,4000", "are both V"),
        *((f"{note}\nid,anchor,fc,N\nA,TITEN,4000,(9000)", "another sign convention") for note in SIGN_NOTES),
        ("id,anchor,fc,N,Sense\nA,TITEN,4000,-9000,Uplift", "another sign convention"),
        (f"REI 120\n{TABLE}", "a fire condition"),
        (f"Apply prying factor of 1.4\n{TABLE}", "a load"),
        (f"Add 30% for impact\n{TABLE}", "a factor"),
        (f"Loads exclude partial factors\n{TABLE}", "unfactored loads"),
        (f"Loads are SWL\n{TABLE}", "unfactored loads"),
        (f"Anchors at 80 c/c\n{TABLE}", "spacing"),
        ("id,anchor,fc,Base material,N\nA,TITEN,4000,Timber,3000", "other than solid concrete"),
        ("id,anchor,fc,ETA category,N\nA,TITEN,4000,C2,3000", "a seismic condition"),
        (f"Increase loads by 25%\n{TABLE}", "a factor"),
        (f"Design to AS 5216\n{TABLE}", "a design code that anchorsheet does not have"),
        (f"{TABLE}\n\nAdd 500 lb for the pipe", "A4: .*a load"),
        (f"{TIGHT}\n\nAnchors are 3 in from the slab edge on two sides", "an edge distance"),
        (f"Seismic: yes\nSeismic: no\n{TABLE}", "also given in job.csv, A1"),
        (f"{TABLE}\nSeismic: yes\nB,TITEN,4000 psi,8,2000", "among the rows"),
        ("Compression positive\nid,anchor,fc,N\nA,TITEN,4000,-9000", "another sign convention"),
        ("Loads are per anchor\nid,anchor,fc,nx,sx,N\nA,TITEN,4000,2,9,3000", "loads for each anchor"),
        (",,,Service loads\nid,anchor,fc,N\nA,TITEN,4000,3000", "D1: 'Service loads'"),
        (",,,Loads (lb),\nid,anchor,fc,N,H\nA,TITEN,4000,3000,900", "E3: '900' under"),
        ("id,anchor,fc,V,H\nA,TITEN,4000,3000,900", "H beside V"),
        ("id,anchor,fc,Tension (N),Shear (V)\nA,TITEN,4000,5,1", "a symbol or a unit"),
        ("id,anchor,fc,N,Axial Load\nA,TITEN,4000,1,9000", "E2: '9000' under 'Axial Load'.*unknown sign"),
        ("id,anchor,fc,N,Nz,Nz\nA,TITEN,4000,1,0,9000", "looks like a support reaction"),
        ("id,anchor,fc,N,Zuggewicht\nA,TITEN,4000,1,9000", "put # before the heading"),
        ("id,anchor,fc,N,Uplift\nA,TITEN,4000,1,9000", "are both N"),
        ("id,anchor,fc,Uplift\nA,TITEN,4000,-9000", "uplift in some offices"),
        ("id,anchor,fc,nx,sx,Bolt tension\nA,TITEN,4000,2,9,3000", "on one anchor or on all 2"),
        ("id,anchor,fc,No. of anchors,Spacing,N\nA,TITEN,4000,6,9,3000", "needs nx and ny"),
        ("id,anchor,fc,nx,sx,No. of anchors,N\nA,TITEN,4000,3,9,2,3000", "the layout has 3"),
        ("id,anchor,Concrete grade,N\nA,HST2 V3 M12,30 MPa,3", "cube strength"),
        ("id,anchor,fc,Capacity\nA,TITEN,4000,9000", "no load is given"),
        ("id,anchor,fc,V,Vx\nA,TITEN,4000,3000,100", "not the resultant"),
        ('id,anchor,fc,N\nA,TITEN,4000,"1,200"\nB,TITEN,4000,5.200', "D3: .*ambiguous"),
        ("id,anchor,fc,hef,nx,ny,sx,sy,N (kips),My\nA,ROD,4000,12,2,2,10,10,5,80", "J2: My has no unit"),
        ("id,anchor,fc,h [mm],c_left,N\nA,TITEN,4000 psi,200,80,2000", "c_left has no unit"),
        ("id,anchor,fc,Edge north,N\nA,TITEN,4000,2,1\nA,,,,3000", "D2: .*an edge distance"),
    ],
)
def test_what_is_not_read_makes_its_rows_invalid(read, text, reason):
    with pytest.raises(Refusal, match=reason):
        _ = read(text)[-1].result


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("Units: kip, ft\nid,anchor,fc,c_left,N\nA,TITEN,4000,2,3", "may not be meant for c_left"),
        (f"Loads in kN\nForces in kips\n{TABLE}", "the unit of N is not known"),
        ("Joint,F1,F2,F3\n1,-12,0,-90", "support reactions.*signs and axes"),
        ("anchor,TITEN\nfc,4000\nN,100\nAxial,9000", "B4: 'Axial'"),
        ("anchor,TITEN\nfc,4000\nN,100 lb,9000 lb", "C3: N has a second value"),
    ],
)
def test_a_fault_of_the_whole_sheet(read, text, reason):
    with pytest.raises(Refusal, match=reason):
        read(text)


@pytest.mark.parametrize(
    "headings", ["Pu [kip],Vu,Mu", "FX,FY,FZ", "F1,F2,F3", "Rx [kN],Ry [kN],Rz [kN]", "X [k],Y [k],MZ"]
)
def test_reactions_are_refused_with_their_signs_and_axes_and_no_way_round(read, headings):
    [outcome] = read(f"id,anchor,fc,hef,nx,sx,{headings}\nA,ROD,4000,12,2,10,-12,0,-90")
    assert "most print uplift as negative, some have Y upward" in outcome.problem
    assert "blank" not in outcome.problem and "#" not in outcome.problem


def test_a_doubtful_cell_spoils_only_its_own_connection(read):
    rows = read("id,anchor,fc,N,Axial\nA,TITEN,4000,1000,\nB,TITEN,4000,1000,5")
    assert [row.verdict for row in rows] == ["OK", "INVALID"]


def test_ignore_releases_a_column_in_check_and_in_its_results(tmp_path):
    path, output = tmp_path / "job.csv", tmp_path / "out.csv"
    path.write_text(f"id,anchor,fc,N,Weight (lb)\nA,{TITEN},4000,1000,700")
    assert run("check", path, "-o", output)[0] == run("check", output)[0] == 2
    assert run("check", path, "--ignore", "weight", "-o", output)[0] == run("check", output)[0] == 0


def test_results_do_not_pass_a_row_that_a_line_above_it_made_invalid(tmp_path):
    path, output = tmp_path / "job.csv", tmp_path / "out.xlsx"
    path.write_text(f"Loads are unfactored\nid,anchor,fc,N\nA,{TITEN},4000,3000")
    assert run("check", path, "-o", output)[0] == run("check", output)[0] == 2


def test_the_results_of_combined_rows_can_be_checked_again(tmp_path):
    path, output = tmp_path / "job.csv", tmp_path / "out.csv"
    path.write_text(
        f"id;anchor;fc;combinations;load_case;N [kip];Vx\nA;{TITEN};4000;ASCE 7 strength;D;1,8;\nA;;;;L;1,8;"
    )
    assert run("check", path, "-o", output)[0] == 1
    assert [record["utilization"] for record in checked(output)] == pytest.approx([2.8 * 1800 / BREAKOUT] * 2)


def test_the_output_says_what_was_read_as_what(tmp_path):
    path = tmp_path / "job.csv"
    path.write_text(f"Loads in kips\nMARK,ANCHOR,f'c,SLAB THK.,UPLIFT\nA,{TITEN},4000,8,2")
    printed = " ".join(run("check", path)[1].split())
    assert "f'c fc psi Concrete strength 4000 SLAB THK. h in Member thickness 8" in printed
    assert "UPLIFT [kips] N kips Tension 2" in printed
    [record] = checked(path)
    assert record["read"]["N"] == {"heading": "UPLIFT [kips]", "unit": "kips"}
    assert "Assumption: 'UPLIFT [kips]' is read as N [kips]." in record["messages"]


def test_chinese_headings_and_a_guessed_encoding(read):
    text = "編號,錨栓,混凝土強度,邊距 (公分),拉力（公噸）\nA,TITEN,4000 psi,5.08,1"
    [certain], [guessed] = read(text), read(text, "big5")
    assert certain.utilization == guessed.utilization == pytest.approx(9806.65 / LBF / near_an_edge(2))
    assert ("read as Big5" in warnings(guessed), "Big5" in warnings(certain)) == (True, False)


@pytest.mark.parametrize(
    ("heading", "cells", "warning"),
    [
        ("N", "5.2", "implausibly small"),
        ("N [kip],Vx", "1,900", "Loads with no unit (Vx) are read in lbf"),
        ("Tension", "-900", "is read as compression"),
        ("N,Remarks", "900,at the edge", "looks like an edge distance"),
        ("N,V,c_left", "900,900,6", "The shear has no direction"),
        ("N,Edge", "900,3", "has no side"),
    ],
)
def test_warnings(read, heading, cells, warning):
    [outcome] = read(f"id,anchor,fc,{heading}\nA,TITEN,4000,{cells}")
    assert outcome.verdict == "OK" and warning in warnings(outcome)


def test_a_note_that_the_row_overrules_is_warned_of(read):
    [outcome] = read(f"Existing slabs are 2500 psi\n{TABLE}\n\n設計：王,校核：李")
    assert outcome.verdict == "OK" and "check that they agree" in warnings(outcome)


@pytest.mark.parametrize(
    ("cell", "typed"), [("A4", "All loads in kips"), ("A4", "Loads are unfactored"), ("D12", 9000)]
)
def test_what_is_typed_elsewhere_in_the_calculator(tmp_path, cell, typed):
    path = template(tmp_path, "calculator")
    workbook = load_workbook(path)
    workbook.worksheets[0][cell] = typed
    workbook.save(path)
    code, _, err = run("check", path)
    assert code == 2 and f"!{cell}: " in err


def test_the_index_of_a_pandas_table_is_read():
    frame = pd.DataFrame({"id": ["A"], "anchor": TITEN, "N": 3100, "c_left": 3}).set_index(["id", "c_left"])
    assert list(anchorsheet.check_schedule(frame, fc=4000)["utilization"]) == pytest.approx([3100 / near_an_edge(3)])


def test_a_strength_class_means_the_european_code(read):
    assert read("anchor,Concrete,NEd\nHST4 M12 hef 70,C20/25,5")[0].result.design.code == "EN 1992-4"


def test_a_plain_row_has_none_of_those_warnings(read):
    [outcome] = read("id,anchor,fc,h,c_left,N,Remarks\nA,TITEN,4000,8,5,900,5 in from the edge")
    assert "expired" in warnings(outcome) and len(outcome.notes()) - 1 == sum(
        n.level != "warning" for n in outcome.notes()
    )


def test_a_negative_in_brackets_and_a_load_for_each_anchor(read):
    [outcome] = read('id,anchor,fc,c_left,Vx\nA,TITEN,4000,3,"(1,200)"')
    assert outcome.utilization == pytest.approx(1200 / toward_an_edge(3))
    [outcome] = read("id,anchor,fc,nx,sx,Tension per anchor\nA,TITEN,4000,2,12,3000")
    assert outcome.utilization == pytest.approx(3000 / BREAKOUT)


class TestWorkbooks:
    ROWS = (["id", "anchor", "fc", "N"], ["A", TITEN, 4000, 5])
    TIGHT = (ROWS[0], ["A", TITEN, 4000, 3400])

    @pytest.mark.parametrize(
        ("code", "value"), [('0.0" kips"', 5), (r"0\ \k", 5), ('#,##0.0,"k"', 5000), ("#,##0", 5000)]
    )
    def test_a_unit_in_the_number_format(self, book, code, value):
        [outcome] = book({"D2": code}, S=[self.ROWS[0], ["A", TITEN, 4000, value]])
        assert outcome.utilization == pytest.approx(5000 / BREAKOUT)

    @pytest.mark.parametrize(
        ("heading", "code", "reason"),
        [("N", "0%", "a percentage"), ("N", '0 "ton"', "not a unit"), ("N [kN]", '0 "kip"', "both kip and kN")],
    )
    def test_a_format_that_cannot_be_followed(self, book, heading, code, reason):
        [outcome] = book({"D2": code}, S=[["id", "anchor", "fc", heading], self.ROWS[1]])
        assert reason in outcome.problem

    def test_a_unit_in_the_upper_tier(self, book):
        rows = [
            ["Mark", "Anchor", "fc", "hef", "Layout", None, "Factored loads (kips)", None, "Capacity (kips)"],
            [None, None, None, None, "nx", "sx", "Vx", "N", "N"],
            ["A", ROD, "4000 psi", 18, 2, 60, 0, 40, 29],
        ]
        [outcome] = book(merged=["A1:A2", "B1:B2", "C1:C2", "D1:D2", "E1:F1", "G1:H1"], S=rows)
        assert outcome.result.worst(["steel_tension"]).utilization == pytest.approx(20_000 / ROD_TENSION, rel=2e-3)

    def test_a_column_that_an_input_draws_on_is_used(self, book):
        [outcome] = book(S=[[*self.ROWS[0], "reaction"], ["A", TITEN, 4000, "=1.4*E2", 5000]])
        assert outcome.utilization == pytest.approx(7000 / BREAKOUT)
        [outcome] = book(S=[["id", "anchor", "fc", "Vx", "Axial"], ["A", TITEN, 4000, "=0.1*E2", 5000]])
        assert "'Axial' is not read" in outcome.problem

    def test_another_sheet_gives_units_and_criteria(self, book):
        [outcome] = book(S=self.ROWS, Notes=[["All loads in kips"], ["Seismic", "yes"]])
        assert outcome.utilization == pytest.approx(5000 / BREAKOUT / 0.75)

    @pytest.mark.parametrize(
        "other",
        [
            [["Loads are unfactored"]],
            [["c_left", 2]],
            [["id", "c_left", "h"], ["A", 2, 8]],
            [["base", "deck lower flute"]],
        ],
    )
    def test_what_else_it_says_is_not_passed_over_unless_it_is_a_comment(self, book, other):
        assert book(S=self.TIGHT, Notes=other)[0].verdict == "INVALID"
        assert book(S=self.TIGHT, **{"#Notes": other})[0].verdict == "OK"

    @pytest.mark.parametrize(
        "note", ["Each anchor also carries 3000 lb shear", 'Anchors are 3" from slab edge', "Multiply loads by 1.6"]
    )
    def test_a_sentence_about_the_anchors_on_another_sheet(self, book, note):
        assert note in book(S=self.TIGHT, Notes=[["Roof live load 20 psf"], [note]])[0].problem

    def test_the_name_of_a_sheet(self, book):
        assert "the sheet's name is not read" in book(Seismic=self.TIGHT)[0].problem

    def test_loads_on_another_sheet_and_none_in_the_row(self, book):
        [outcome] = book(S=[["id", "anchor", "fc", "h"], ["A", TITEN, 4000, 8]], Loads=[["id", "N"], ["A", 9000]])
        assert "its column of N is not read" in outcome.problem


class TestNoDirection:
    def test_a_shear_goes_toward_the_nearest_edge(self):
        for edges in ({"c": 3}, {"c_top": 3}, {"cx": 3}, {"c": 3, "c_bottom": 3}):
            assert anchorsheet.check(TITEN, 4000, V=-1500, **edges).utilization == pytest.approx(
                1500 / toward_an_edge(3)
            )

    def test_an_edge_goes_where_the_shear_points(self):
        assert anchorsheet.check(TITEN, 4000, Vy=1500, c=3).utilization == pytest.approx(1500 / toward_an_edge(3))
        assert anchorsheet.check(TITEN, 4000, Vy=1500, cx=3).utilization == pytest.approx(750 / toward_an_edge(3))

    def test_under_torsion_it_adds_to_the_twist(self):
        # Each of two anchors, 20 in apart on a diagonal, takes Mz / 20 and half the shear.
        report = anchorsheet.check(TITEN, 4000, points="-8 -6; 8 6", V=2000, Mz=40_000)
        assert report.utilization == pytest.approx((1000 + 2000) / STEEL_SHEAR, rel=1e-3)

    @settings(QUICK, max_examples=25)
    @given(
        st.sampled_from(["c_left", "c_right", "c_top", "c_bottom"]),
        st.floats(-1, 1),
        st.floats(3, 12),
        st.floats(-1, 1),
    )
    def test_no_side_or_direction_is_worse(self, side, share, c, moment):
        common = {"nx": 3, "ny": 2, "sx": 5, "sy": 7, "h": 8, "N": 3000, "My": 20_000 * moment}
        one = anchorsheet.check(TITEN, 4000, Vx=3000 * share, Vy=3000 * sqrt(1 - share**2), **{side: c}, **common)
        assert one.utilization <= anchorsheet.check(TITEN, 4000, V=3000, c=c, **common).utilization * 1.005

    def test_a_compression_beside_a_tension_does_not_relieve_it(self):
        assert anchorsheet.check(TITEN, 4000, N=2000, compression=9000).utilization == pytest.approx(2000 / BREAKOUT)

    def test_a_groups_strength_needs_the_side(self):
        with pytest.raises(Refusal, match="name the sides"):
            call("ANCHOR_NCB", [TITEN, 4000, "nx", 2, "sx", 6, "c", 3])


class TestIds:
    HEADER = "load_case,anchor,fc,N,combinations"

    @pytest.mark.parametrize(
        "text",
        [
            f"Joint,{HEADER}\n7,D,TITEN,4000,1800,ASCE 7 strength\n7,L,TITEN,4000,1800,ASCE 7 strength",
            f"id,{HEADER}\n7,D,TITEN,4000,1800,ASCE 7 strength\n,L,TITEN,4000,1800,ASCE 7 strength",
            f"{HEADER}\nD,TITEN,4000,1800,ASCE 7 strength\nL,,,1800,",
            "Load combinations:,ASCE 7-16 LRFD\nid,anchor,fc,LC,N\n7,TITEN,4000,Dead,1800\n7,,,Live,1800",
            "anchor,TITEN\nfc,4000\ncombinations,ASCE 7 strength\nload_case,N\nD,1800\nL,1800",
            f"Mark,Node,{HEADER}\nP,1,D,TITEN,4000,-9000,ASCE 7 strength\nP,2,D,,,1800,\nP,,L,,,1800,",
        ],
    )
    def test_the_cases_of_one_joint_are_combined(self, read, text):
        assert read(text)[-1].utilization == pytest.approx(2.8 * 1800 / BREAKOUT)

    @pytest.mark.parametrize(
        "text",
        [
            f"Grid,{HEADER}\nA1,D,TITEN,4000,1800,ASCE 7 strength\nA1,L,TITEN,4000,1800,ASCE 7 strength",
            f"id,Joint,{HEADER}\n1,7,D,TITEN,4000,1800,ASCE 7 strength\n2,7,L,TITEN,4000,1800,ASCE 7 strength",
            f"Grid,{HEADER}\nA1,D,TITEN,4000,-4000,ASCE 7 strength\nA2,D,,,-100,\nA2,W,,,6000,",
        ],
    )
    def test_rows_that_may_or_may_not_belong_together_are_refused(self, read, text):
        assert {"give each row its connection's id" in row.problem for row in read(text)} == {True}

    def test_a_further_case_with_no_id_keeps_the_edge(self, read):
        rows = read("anchor,TITEN\nfc,4000\n\nid,c_left,N\nA,2,100\n,,3000")
        assert (rows[1].id, rows[1].utilization) == ("A", pytest.approx(3000 / near_an_edge(2)))


def routes(header, row):
    """A loads range, a header with a row, a schedule in a formula, and a pandas table."""
    frame = pd.DataFrame([row], columns=header)
    yield lambda: call("ANCHOR_STATUS", [TITEN, 4000, "loads", [header, row]])
    yield lambda: call("ANCHOR_STATUS", [[["anchor", "fc", *header]], [[TITEN, 4000, *row]]])
    yield lambda: call("ANCHOR_SCHEDULE", [[["anchor", "fc", *header], [TITEN, 4000, *row]]])[1][1]
    yield lambda: anchorsheet.check_schedule(frame, anchor=TITEN, fc=4000)["status"][0]


@pytest.mark.parametrize(
    ("heading", "status"),
    [
        ("Net uplift (lb)", "FAIL"),
        ("Axial", "INVALID"),
        ("Q", "INVALID"),
        ("PO", "OK"),
        ("#Axial", "OK"),
        ("Qty", "OK"),
    ],
)
def test_every_route_agrees(heading, status):
    assert [route().split(":")[0] for route in routes(["Vx", heading], [100, 9000])] == [status] * 4


@pytest.mark.parametrize("heading", ["Lift", "bdfg", "PO"])
def test_unknown_numbers_are_refused_beside_an_offices_own_headings(heading):
    assert [route().split(":")[0] for route in routes(["Base shear", heading], [100, 9000])] == ["INVALID"] * 4


def test_a_line_in_a_range_of_names_is_not_passed_over():
    for line in ("Seismic: yes", "Loads in kips", "Service loads"):
        assert call("ANCHOR_STATUS", [TITEN, 4000, [[line, None], ["N", 5], ["h", 8]]]).startswith(f"INVALID: '{line}'")


_OFFICE_WORDS = st.sampled_from(
    ["Net", "Max", "Design", "Wind", "Anchor", "Total", "Level 2", "ULS", "Service", "Col."]
)
_LOAD_WORDS = st.sampled_from(
    [
        "N",
        "T",
        "P",
        "F",
        "Fz",
        "Nz",
        "R",
        "Q",
        "W",
        "Load",
        "Force",
        "Pull",
        "Uplift",
        "Axial",
        "Zug",
        "拉力",
        "荷重",
    ]
)
_LOAD_HEADINGS = st.one_of(
    _LOAD_WORDS,
    st.builds("{} {}".format, _OFFICE_WORDS, _LOAD_WORDS.filter(lambda word: len(word) > 2)),
    st.builds("{} [lb]".format, _LOAD_WORDS),
    st.builds("{} [lb]".format, st.text("bdfgjkmpqvwxz", min_size=3, max_size=8)),
)


@settings(QUICK, max_examples=300)
@given(
    _LOAD_HEADINGS,
    st.lists(st.tuples(_LOAD_HEADINGS, st.integers(0, 500)), max_size=2),
    st.randoms(use_true_random=False),
)
def test_adding_renaming_or_reordering_a_load_column_or_case_never_turns_fail_into_ok(heading, added, random):
    columns = [
        ("id", ["A", "A"]),
        ("anchor", [TITEN] * 2),
        ("fc", [4000] * 2),
        ("Vx", [100, 100]),
        (heading, [100, 9000]),
    ]
    columns += [(name, [value, value]) for name, value in added]
    random.shuffle(columns)
    rows = [[cells[case] for _, cells in columns] for case in random.sample([0, 1], 2)]
    statuses = [row[1] for row in call("ANCHOR_SCHEDULE", [[[name for name, _ in columns], *rows]])[1:]]
    assert any(status.startswith(("FAIL", "INVALID")) for status in statuses)


# Each of these says something that anchorsheet does not read, and says so.
REFUSED = {"10", "12", "17", "27", "39", "45"}
# Two edges with no sides, which are worse opposite than at a corner.
WARNED = {"55": "has no side"}


@pytest.mark.parametrize("name", SCHEDULES)
def test_no_office_schedule_is_silently_misread(tmp_path, name):
    path, twin = write(name, tmp_path)
    code, out, err = run("check", path)
    assert (code == 2) == (name[:2] in REFUSED), out + err
    if name[:2] in WARNED:
        assert WARNED[name[:2]] in " ".join(out.split())
    elif code != 2:
        found, meant = checked(path), checked(twin)
        assert [record["status"] for record in found] == SCHEDULES[name]["statuses"]
        assert [record["utilization"] for record in found] == pytest.approx(
            [each["utilization"] for each in meant], rel=5e-3
        )
