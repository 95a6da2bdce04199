"""Support reactions, from a program's export to verdicts. The exports are small imitations."""

import json

import openpyxl
import pandas as pd
import pytest
from templates import run

import anchorsheet
from anchorsheet.engine.errors import Refusal
from anchorsheet.formula.standalone import evaluate
from anchorsheet.udfs.registry import call

ROD = "cast-in headed 3/4 F1554-36"
GROUP = {"anchor": ROD, "fc": "4000 psi", "hef": 12, "h": 24, "nx": 2, "ny": 2, "sx": 10, "sy": 10}
PLATE = GROUP | {"plate_x": 14, "plate_y": 14}
# φ·Ase·futa of one rod, in kips.
STEEL = 0.75 * 0.334 * 58
SAP = "Joint,OutputCase,CaseType,StepType,F1,F2,F3,M1,M2,M3\nText,Text,Text,Text,Kip,Kip,Kip,Kip-ft,Kip-ft,Kip-ft\n"


def lines(inputs):
    return "".join(f"{name},{value}\n" for name, value in inputs.items()) + "\n"


def schedule(*rows, **common):
    names = list(dict.fromkeys(name for row in rows for name in row))
    body = (",".join(f'"{row.get(name, "")}"' for name in names) for row in rows)
    return lines(GROUP | common) + "\n".join([",".join([*names, "ny", "sy"]), *(f"{row},2,10" for row in body)])


def sap(*rows):
    """Each is a joint, a case and its uplift in kips; then perhaps its type and step."""
    full = ((*row, "Combination", "")[:5] if len(row) == 3 else (*row, "")[:5] for row in rows)
    return SAP + "".join(f"{joint},{case},{kind},{step},0,0,{-N},0,0,0\n" for joint, case, N, kind, step in full)


@pytest.fixture
def check(tmp_path):
    """The exit code and the records, of a schedule with an export in a file of its own."""

    def checked(text, export=None, *options, suffix=".csv"):
        (tmp_path / "job.csv").write_text(text, encoding="utf-8")
        if export:
            (tmp_path / f"export{suffix}").write_text(export, encoding="utf-8")
            options = ("--reactions", tmp_path / f"export{suffix}", *options)
        code, out, err = run("check", tmp_path / "job.csv", "--json", *options)
        return code, json.loads(out) if out else [{"status": "INVALID", "messages": [err]}]

    return checked


def said(record):
    return " ".join(record["messages"])


def typed(**loads):
    return anchorsheet.check(**PLATE, **loads).utilization


class TestAnchorsBesideTheReactions:
    """90 kip of uplift, 12 kip of shear and 10 kip·ft, as each program prints them."""

    @pytest.mark.parametrize(
        ("export", "options"),
        [
            ("LC,Node Label,X [k],Y [k],Z [k],MX [k-ft],MY [k-ft],MZ [k-ft]\n5,N1,-12,-90,0,0,0,10", ()),
            (
                "Node/Case,FX (kip),FY (kip),FZ (kip),MX (kip-ft),MY (kip-ft),MZ (kip-ft)\n1/ 5 (C),-12,0,-90,0,-10,0",
                (),
            ),
            ("UNIT KIP FEET\nJOINT,LOAD,FORCE-X,FORCE-Y,FORCE-Z,MOM-X,MOM-Y,MOM Z\n1,5,-12,-90,0,0,0,10", ()),
            ("Reactions in kip and kip-ft\nNode,L/C,Fx,Fy,Fz,Mx,My,Mz\n1,5,-12,-90,0,0,0,10", ()),
            ("JOINT,LOAD,FORCE-X,FORCE-Y,FORCE-Z,MOM-X,MOM-Y,MOM Z\n1,5,-12,-90,0,0,0,10", ()),
            (
                "Node,,Support Forces [kip],,,Support Moments [kipft],,\n"
                "No.,,PX,PY,PZ,MX,MY,MZ\n1,CO5,12,0,-90,0,-10,0",
                ("--from", "RFEM"),
            ),
        ],
        ids=["RISA", "Robot", "STAAD", "STAAD under a title", "STAAD with no units", "RFEM"],
    )
    def test_under_lines_of_inputs(self, check, export, options):
        code, [record] = check(lines(PLATE) + export, None, *options)
        # 90 / 4 + 120 / 10 / 2 = 28.5 kip on a rod.
        assert (code, record["utilization"]) == (1, pytest.approx(28.5 / STEEL, rel=2e-3))
        assert ("no units" in said(record)) == export.startswith("JOINT")
        assert {round(a["N"]) for a in record["forces"] if a["x"] < 0} == {28_500}
        assert sum(a["Vx"] for a in record["forces"]) == pytest.approx(12_000)

    def test_sap_with_columns_of_anchors(self, check):
        code, [record] = check(
            "Joint,OutputCase,CaseType,F1,F2,F3,M1,M2,M3,anchor,fc,hef,nx,ny,sx,sy\n"
            "Text,Text,Text,Kip,Kip,Kip,Kip-ft,Kip-ft,Kip-ft,,psi,in,,,in,in\n"
            f"1,0.9D+W,Combination,-12,0,-90,0,-20,0,{ROD},4000,12,2,2,10,10"
        )
        assert (code, record["utilization"]) == (1, pytest.approx((90 / 4 + 240 / 20) / STEEL, rel=2e-3))

    def test_scia_is_asked_about_and_then_read(self, check):
        inputs = {"anchor": "cast-in headed M20 8.8", "fc": "C30/37", "hef": 300, "h": 600, "nx": 2, "ny": 2}
        inputs |= {"sx": 250, "sy": 250, "plate_x": 350, "plate_y": 350}
        text = f"Name,Case,Rx [kN],Ry [kN],Rz [kN],Mx [kNm],My [kNm],Mz [kNm],{','.join(inputs)}\n"
        text += f"Sn1/N1,ULS/1,-40,0,-400,0,-10,0,{','.join(map(str, inputs.values()))}"
        code, [record] = check(text)
        assert code == 2 and "weight gives a positive Rz" in said(record) and "--from SCIA" in said(record)
        code, [record] = check(text, None, "--from", "SCIA Engineer")
        by_hand = anchorsheet.check(**inputs, N=400, Vx=40, My="10 kNm")
        assert (code, record["utilization"]) == (1, pytest.approx(by_hand.utilization))

    def test_each_design_takes_all_the_rows_of_its_joints(self, check):
        _, records = check(
            f"{lines({k: v for k, v in GROUP.items() if k != 'anchor'})}Joint,OutputCase,F1 [kip],F3 [kip],anchor\n"
            f"1,C1,0,-4,{ROD}\n1,C2,0,-40,\n2,C1,0,-8,{ROD}\n2,C2,0,-8,\n3,C1,0,-1,\n3,C2,0,-99,"
        )
        assert [(r["status"], r.get("joint"), r.get("combination")) for r in records] == [
            ("OK", "1", "C2"),
            ("INVALID", None, None),
        ]

    def test_an_envelope_in_our_own_signs(self, check):
        head = f"id,load_case,Step Type,{','.join(PLATE)},N [kip],My [kip-ft]\n"
        rows = [f"1,ENV,Max,{','.join(map(str, PLATE.values()))},-50,-25\n", f"1,ENV,Min,{',' * len(PLATE)}30,5\n"]
        code, records = check(head + "".join(rows))
        assert (code, records[0]["utilization"]) == (1, pytest.approx(typed(N="30 kip", My="-25 kip-ft")))
        assert "do not act together" in said(records[0])
        code, [half] = check(head + rows[0])
        assert code == 2 and "not both" in said(half)


# 40 kip of uplift at joint 2 in each, with what else that program prints.
LAYOUTS = {
    "ETABS": "TABLE:  Joint Reactions\nStory,Label,Unique Name,Output Case,Case Type,Step Type,Step Number,FX,FY,FZ\n"
    ",,,,,,,lb,lb,lb\nBase,2,9,Dead,LinStatic,,,0,0,9e5\nBase,2,9,Modal,LinModEigen,Mode,1,0,0,-9e5\n"
    "Base,2,9,C1,Combination,,,0,0,-40000",
    "ETABS 2016": "Story,Joint Label,Unique Name,Load Case/Combo,FX,FY,FZ\n,,,,kip,kip,kip\n"
    "Base,2,9,C1 Max,0,0,5\nBase,2,9,C1 Min,0,0,-40",
    "STAAD": ",,Horizontal,Vertical,Horizontal,Moment,,\nNode,L/C,Fx kip,Fy kip,Fz kip,Mx kip-in,My kip-in,Mz kip-in\n"
    "2,1 DL,0,90,0,0,0,0\n,101 0.9DL+1.0WL,0,-40,0,0,0,0",
    "STAAD summary": ",Node,L/C,Fx kip,Fy kip,Fz kip\nMax Fy,2,7,0,9,0\nMin Fy,2,8,0,-40,0",
    "RISA": ",LC,Node Label,X [k],Y [k],Z [k],MX [k-ft],MY [k-ft],MZ [k-ft]\n1,4,2,0,-40,0,0,0,0\n"
    "2,4,Totals:,0,-400,0,,,\n3,4,COG (ft):,X: 3,Y: 9,Z: 0,,,",
    "RISA envelope": "Node Label,,X [k],LC,Y [k],LC,Z [k],LC\n2,max,0,1,55,2,0,1\n,min,0,1,-40,7,0,1\n"
    "Totals:,max,0,1,55,2,0,1\n,min,0,1,-400,7,0,1",
    "Robot": "Node/Case;FX (kip);FY (kip);FZ (kip)\n2/ 1;0,0;0,0;90,5\n2/ ULS+;0,0;0,0;9,5\n2/ ULS-;0,0;0,0;-40,0\n\n"
    "Case 1;DL1\nSum of val.;0,0;0,0;90,5\nSum of forc.;0,0;0,0;-90,5\nPrecision;1e-15;1e-30",
    "RFEM": "Node,,Support Forces [kip],,,\nNo.,,PX',PY',PZ',\n2,LC1,0,0,90,\n,RC1 Max,0,0,9,\n,Min,0,0,-40,CO 3\n"
    "Σ Forces,,0,0,-400,",
    "SCIA": "Name,Case,Rx [kip],Ry [kip],Rz [kip],ex [mm]\n2,ULS/1,0,0,-40,12.5\n\nName,Combination key\n"
    "ULS/1,LC1 + 1.50*LC2",
    "on the support, Z up": "Forces in kips\nNode,Combination,FX,FY,FZ,X [m],Remarks\n2,C1,0,0,40,7.5,corner",
}
ALL = schedule({"id": "A", "joints": "*"})


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_programs_own_layout(check, name):
    options = ("--from", name) if name in ("RFEM", "SCIA", "on the support, Z up") else ()
    code, [record] = check(ALL, LAYOUTS[name], *options)
    assert (code, record.get("joint")) == (0, "2"), record["messages"]
    assert sum(anchor["N"] for anchor in record["forces"]) == pytest.approx(40_000)


def test_staads_printed_output_over_a_page_break(check):
    head = "   SUPPORT REACTIONS -UNIT KN   METE    STRUCTURE TYPE = SPACE\n   ------\n"
    head += " JOINT  LOAD   FORCE-X   FORCE-Y   FORCE-Z     MOM-X     MOM-Y     MOM Z\n\n"
    text = (
        f"  12. PRINT SUPPORT REACTION\n{head}      2    5      0.00     10.00      0.00      0.00      0.00   0.00\n"
    )
    text += (
        f" STAAD SPACE    -- PAGE NO.   4\n{head}           6      0.00-100.00      0.00      0.00      0.00   0.00\n"
    )
    text += " *** END OF LATEST ANALYSIS RESULT ***\n   3   5   1   9.0  -900.0  0.0  0.0  0.0  0.0\n"
    _, [record] = check(ALL, text, suffix=".anl")
    assert (record["joint"], record["combination"]) == ("2", "6")
    assert sum(anchor["N"] for anchor in record["forces"]) == pytest.approx(100_000 / 4.448222)


def staad_output(commands, *rows):
    """Each row is a case of joint 1, with its forces along Y and Z in kips."""
    text = "".join(f"   {number}. {command}\n" for number, command in enumerate(commands, 1))
    text += "   SUPPORT REACTIONS -UNIT KIP  FEET    STRUCTURE TYPE = SPACE\n"
    text += " JOINT  LOAD   FORCE-X   FORCE-Y   FORCE-Z     MOM-X     MOM-Y     MOM Z\n"
    return text + "".join(f"  1  {case}  0.00  {y:.2f}  {z:.2f}  0.00  0.00  0.00\n" for case, y, z in rows)


def test_staads_printed_output_with_z_up_is_not_read_with_y_up(check):
    text = staad_output(["STAAD SPACE", "SET Z UP"], (5, 0, -8))
    for options in ((), ("--from", "STAAD")):
        code, [record] = check(ALL, text, *options, suffix=".anl")
        assert code == 2 and "STAAD Z up" in said(record)
    _, [record] = check(ALL, text, "--from", "STAAD Z up", suffix=".anl")
    assert sum(anchor["N"] for anchor in record["forces"]) == pytest.approx(8000)


def test_staads_printed_output_names_its_cases(check):
    loads = ["LOAD 1 LOADTYPE DEAD  TITLE DL", "LOAD 2 LOADTYPE SEISMIC-H  TITLE X DIR"]
    rows = [(1, 20, 0), (2, -30, 0)]
    code, [record] = check(ALL, staad_output(loads, *rows), suffix=".anl")
    assert code == 2 and "only 1 DL; 2 SEISMIC X DIR" in said(record)
    for combination in (["LOAD COMB 3 WIND X"], ["LOAD 3 LOADTYPE NONE TITLE WIND X", "REPEAT LOAD"]):
        _, [record] = check(ALL, staad_output([*loads, *combination, "1 0.9 2 1.0"], *rows, (3, -12, 0)), suffix=".anl")
        assert record["combination"] == "3 WIND X" and "it is taken as yes" in said(record)
        assert sum(anchor["N"] for anchor in record["forces"]) == pytest.approx(12_000)


@pytest.mark.parametrize(
    "export",
    [
        "Story,Label,Unique Name,Output Case,FX kip,FZ kip\nBase,1,7,C1,0,1\nBase,SUM,8,C1,0,-8\nBase,Total,,C1,0,-99",
        'Story,Point,Load,FX kip,FZ kip\nBASE,1,C1,0,-8\nSummation,"0, 0, Base",C1,0,-99',
        "Node,L/C,Force-X kip,Force-Y kip,Moment-Z kip-ft\n1,101,0,-8,0",
    ],
)
def test_joints_are_told_from_totals(check, export):
    _, [record] = check(ALL, export)
    assert sum(anchor["N"] for anchor in record["forces"]) == pytest.approx(8000)


@pytest.mark.parametrize(("line", "warning"), [("System: Local", "own axes"), ("Extreme: Member", "greatest or least")])
def test_what_a_table_says_of_itself_is_warned_of(check, line, warning):
    export = "Name,Case,Rx [kN],Rz [kN]\nSn1/N1,ULS/1,0,-8"
    assert warning in said(check(ALL, f"{line}\n{export}", "--from", "SCIA")[1][0])
    assert warning not in said(check(ALL, f"System: Global\nExtreme: No\n{export}", "--from", "SCIA")[1][0])


@pytest.mark.parametrize(
    ("export", "options", "reason"),
    [
        ("Node,Case,FX [kN],FY [kN],FZ [kN]\n1,C1,0,0,5", (), "do not show which program"),
        ("Node,Case,FX [kN],FY [kN],FZ [kN]\n1,C1,0,0,5", ("--from", "on the structure"), "which axis"),
        (LAYOUTS["RFEM"], (), 'with Z down.*"RFEM Z up"'),
        (LAYOUTS["RISA"], ("--from", "ETABS"), "headings are those of RISA"),
        (LAYOUTS["RISA"], ("--from", "RISA, upside down"), "no program that is known"),
        ("Node,L/C,Fx,Fy,Fz\n1,5,0,-1,0", (), "have no units"),
        ("Node,L/C,Fx kN,Fy kN,Mz\n1,5,0,-1,3", (), "E2: Mz has no unit"),
        ("Node,L/C,Fx kN,Fy kN\n,,kip,kip\n1,5,0,-1", (), "both kN and kip"),
        ("Node,L/C,Fx ton,Fy ton\n1,5,0,-1", (), "ton"),
        ("Node,L/C,Fx kN,Fy kN,Fz kN\n1,1 DL,0,1,80\n1,5,0,1,-900", (), "weight seems to act along Z"),
        ("Node,L/C,Fx kN,Fy kN,Factor\n1,5,0,-1,1.5", (), "E2: '1.5' under 'Factor'"),
        ("Node,L/C,Fx kN,Fy kN,Bound\n1,5,0,-1,Max", (), "'Max' under 'Bound'"),
        ("Node,L/C,Fx kN,Fy kN\n1,5,0,-1,88", (), "under no heading"),
        ("Node,L/C,Fx kN,Fy kN\n1,5,0,-1\n1,6,0,", (), "D3: Fy is blank"),
        ("Node,L/C,Fx kN,Fy kN\n1,5,0,-1\n2,5,,", (), "C3: Fx is blank"),
        ("Node,L/C,Fx kN,Fy kN\n1,5,0,-1\n2,5,NC,NC", (), "C3: .*NC"),
        ("Node,L/C,Fx kN,Fy kN\n1,5,0,-1\n2,5,0,nan", (), "D3"),
        ("Node,L/C,Fx kN,Fy kN\n,5,0,-1", (), "name no joint"),
        ("Node;L/C;Fx kN;Fy kN\n1;5;0;-1.200", (), "D2"),
        ("Uplift is positive\nNode,L/C,Fx kN,Fy kN\n1,5,0,-1", (), "speaks of signs"),
        ("Unfactored reactions\nNode,L/C,Fx kN,Fy kN\n1,5,0,-1", (), "unfactored loads"),
        ("TABLE:  Element Joint Forces - Frames\n" + sap((1, "C1", 1)), (), "no table of support reactions"),
        (sap((1, "C1", 1, "Combination", "Max")), (), "not both"),
        (sap((1, "Dead", -9, "LinStatic"), (1, "Wind", 9, "LinStatic")), (), "no design combination"),
        (sap((1, "C1", 1), (2, "Dead", -9, "LinStatic")), (), "joint 2 has no design combination"),
        (sap((1, "1.4D", -9), (1, "Wind", 99, "LinStatic")), (), "no combination with such a load"),
        (sap((1, "D", -9), (1, "D+L", -9), (1, "0.6D+0.6W", 9)), (), "named as a service load"),
        ("Node,L/C,Fx kN,Fy kN,Fz kN\n1,1 DL,0,1,80\n1,5,0,1,-900", ("--from", "STAAD"), "seems to act along Z"),
    ],
)
def test_what_cannot_be_read_safely_is_refused(check, export, options, reason):
    code, records = check(ALL, export, *options)
    assert code == 2 and {record["status"] for record in records} == {"INVALID"}
    assert pd.Series([said(records[0])]).str.contains(reason, case=False)[0], said(records[0])


def test_units_can_be_named_with_the_program_and_the_axis_changed(check):
    _, [record] = check(ALL, "Node,L/C,Fx,Fy,Fz,Mx\n1,5,0,0,-8,12", "--from", "STAAD.Pro Z up, kip, in")
    assert sorted({round(anchor["N"]) for anchor in record["forces"]}) == [2000 - 600, 2000 + 600]


def test_gravity_that_lifts_is_warned_of(check):
    _, [record] = check(ALL, sap((1, "Dead", 5, "LinStatic"), (1, "C1", 1)))
    assert "gravity case Dead comes out as uplift" in said(record)


def test_an_office_adds_a_program(check, tmp_path):
    (tmp_path / "office").mkdir()
    (tmp_path / "office" / "programs.csv").write_text(
        "program,acts_on,vertical,confirmed,recognised_by,joint,case,force_x,force_y,force_z,moment_x,moment_y,moment_z\n"
        "Ours,support,Y down,yes,Footing + Qv,Footing,Run,Qa,Qv,Qb,Ta,Tv,Tb"
    )
    _, [record] = check(ALL, "Footing,Run,Qa [kip],Qv [kip]\nF1,C1,0,-8", "--catalog", tmp_path / "office")
    assert sum(anchor["N"] for anchor in record["forces"]) == pytest.approx(8000)


class TestJoints:
    EXPORT = sap(*((joint, case, joint * size) for joint in range(1, 6) for case, size in (("C1", 2), ("C2", 10))))

    def test_a_type_names_its_worst_joint_and_combination(self, check):
        _, (one, other) = check(schedule({"id": "A", "joints": "1-3"}, {"id": "B", "joints": "4, 5"}), self.EXPORT)
        assert (one["load_case"], other["joint"], other["combination"]) == ("joint 3, C2", "5", "C2")
        assert [each["utilization"] for each in one["joints"]] == pytest.approx([typed(N=n * 1e4) for n in (1, 2, 3)])
        assert "N = −F3, Vx = −F1" in said(one)

    def test_a_joint_that_no_type_covers_spoils_the_run_until_it_is_skipped(self, check):
        code, (one, left) = check(schedule({"id": "A", "joints": "1"}), self.EXPORT)
        assert (code, one["status"], left["status"]) == (2, "OK", "INVALID") and "not checked: 2-5" in said(left)
        code, [one] = check(schedule({"id": "A", "joints": "1"}, skip_joints="2-5"), self.EXPORT)
        assert code == 0 and "as skip_joints says: 2-5" in said(one)

    def test_rows_without_joints(self, check):
        _, records = check(
            schedule({"id": "A", "N": 100}, {"id": "B"}, {"id": "C", "joints": "*", "N": 5}), self.EXPORT
        )
        assert [record["status"] for record in records] == ["OK", "INVALID", "INVALID"]
        assert "Give joints" in said(records[1]) and "typed in beside" in said(records[2])
        assert check(schedule({"id": "A"}), self.EXPORT)[1][0]["joint"] == "5"
        assert [r.get("joint") for r in check(schedule({"Joint": 1}, {"Joint": 2}), self.EXPORT)[1]] == ["1", "2", None]

    def test_a_unit_of_equipment_takes_none(self, check):
        _, records = check(schedule({"id": "A", "joints": "*"}, {"id": "U", "Wp": 900}), self.EXPORT)
        assert "reactions" not in said(records[1]) and "joints" not in said(records[1])

    def test_without_reactions(self, check):
        rows = ({"id": "A", "joints": "1"}, {"id": "B", "joints": "J1", "N": 900}, {"id": "C", "rotation": 90, "N": 9})
        _, records = check(schedule(*rows))
        assert [record["status"] for record in records] == ["INVALID", "OK", "INVALID"]
        assert "--reactions" in said(records[0]) and "no effect" in said(records[1])

    def test_a_table_that_was_cut_short_is_warned_of(self, check):
        assert "Joint 2 has no reactions for C2" in said(
            check(ALL, sap((1, "C1", 1), (1, "C2", 1), (2, "C1", 1)))[1][0]
        )

    def test_so_is_one_whose_last_joint_is_a_type_of_its_own(self, check):
        rows = schedule({"id": "A", "joints": 1}, {"id": "B", "joints": 2})
        _, records = check(rows, sap((1, "C1", 1), (1, "C2", 1), (2, "C1", 1)))
        assert ["Joint 2 has no reactions for C2" in said(record) for record in records] == [False, True]

    def test_many_cases_as_arrays_with_an_edge_on_its_worst_side(self, check):
        export = SAP + "".join(
            f"{j},C{c},Combination,,{j * c / 100},0,0,0,0,0\n" for j in range(1, 16) for c in range(21)
        )
        _, [record] = check(schedule({"id": "A", "joints": "*", "c": 6}), export)
        assert record["utilization"] == pytest.approx(typed(Vx=-3000, c_left=6))


class TestCases:
    def test_max_and_min_rows_are_taken_at_their_worst_corner(self, check):
        export = SAP + "1,ENV,Combination,Max,0,0,50,0,25,0\n1,ENV,Combination,Min,0,0,-30,0,-5,0"
        _, [record] = check(ALL, export)
        assert record["combination"] == "ENV (F3 min, M2 max)" and "do not act together" in said(record)
        assert record["utilization"] == pytest.approx((30 / 4 + 300 / 20) / STEEL, rel=2e-3)

    def test_what_is_left_out_is_listed(self, check):
        export = sap((1, "M", 999, "LinModal"), (1, "Wind", 999, "LinStatic"), (1, "U1", 4), (1, "S1", 999))
        code, [record] = check(schedule({"id": "A", "reaction_cases": "U*, W*"}), export)
        assert code == 0 and all(text in said(record) for text in ("checked: M.", "themselves: Wind.", "them: S1."))

    def test_only_a_list_by_name_says_that_service_cases_are_factored(self, check):
        export = sap((1, "SLS1", 4), (1, "ULS1", 999))
        assert [check(schedule({"id": "A", "reaction_cases": each}), export)[0] for each in ("S*", "SLS1")] == [2, 0]

    def test_a_spectrum_that_is_asked_for_acts_both_ways(self, check):
        _, [record] = check(schedule({"id": "A", "reaction_cases": "Q"}), sap((1, "Q", -8, "LinRespSpec", "Max")))
        assert sum(anchor["N"] for anchor in record["forces"]) == pytest.approx(8000)

    def test_unfactored_cases_are_combined_joint_by_joint(self, check):
        loads = {"Dead": (-10, -40), "Wind": (30, 45)}
        export = sap(*((j + 1, case, N[j], "LinStatic") for j in (0, 1) for case, N in loads.items()), (1, "C1", 1))
        _, [record] = check(schedule({"id": "A", "joints": "*", "combinations": "ASCE 7-22"}), export)
        assert [each["utilization"] for each in record["joints"]] == pytest.approx([typed(N=21e3), typed(N=9e3)])
        assert "own combinations are not checked" in said(record)

    @pytest.mark.parametrize("row", [(1, "EQX", 5, "LinRespSpec", "Max"), (1, "Dead", -7, "LinStatic")])
    def test_what_cannot_be_combined(self, check, row):
        text = schedule({"id": "A", "combinations": "ASCE 7-22"})
        assert check(text, sap((1, "Dead", -9, "LinStatic"), row))[0] == 2

    @pytest.mark.parametrize(
        ("case", "inputs", "is_seismic"),
        [
            ("0.9D+W", {"seismic": "yes"}, False),
            ("0.9D+E", {"seismic": "yes"}, True),
            ("COMB7", {"seismic": "yes"}, True),
            ("0.9D+SX", {"seismic": "yes"}, True),
            ("COMB7", {"seismic": "yes", "seismic_cases": "COMB8"}, False),
            ("0.9D+E", {"seismic": "yes", "seismic_cases": "COMB8"}, True),
            ("COMB7", {"seismic_cases": "COMB7"}, True),
            ("0.9D+E", {}, True),
            ("0.9D+E", {"seismic": "no"}, False),
        ],
    )
    def test_seismic_strengths(self, check, case, inputs, is_seismic):
        _, [record] = check(schedule({"id": "A", **inputs}, hef=5), sap((1, case, 10), (1, "COMB8", 1)))
        static = anchorsheet.check(**GROUP | {"hef": 5}, N=10_000).utilization
        assert record["utilization"] == pytest.approx(static / (0.75 if is_seismic else 1))


class TestWorkbooks:
    @pytest.fixture
    def job(self, tmp_path):
        book = openpyxl.Workbook()
        book.active.title = "Schedule"
        book.active.append(["Column bases, from the ETABS reactions"])
        for row in (["id", "joints", *GROUP], ["A", "1-2", *GROUP.values()], ["B", 3, *GROUP.values()]):
            book.active.append(row)
        pasted = book.create_sheet("Joint Reactions")
        pasted.append(["Story", "Label", "Output Case", "FX", "FY", "FZ"])
        pasted.append([None, None, None, "kip", "kip", "kip"])
        for joint, uplift in ((1, 10), (2, 20), (3, 80)):
            pasted.append(["Base", joint, "0.9D+W", 0, 0, -uplift])
        for row in (["TABLE:  Base Reactions"], ["Output Case", "FX", "FY", "FZ", "MX"], ["0.9D+W", 0, 0, -110, 5]):
            (book["Base"] if "Base" in book else book.create_sheet("Base")).append(row)
        book.save(tmp_path / "job.xlsx")
        return tmp_path / "job.xlsx"

    @staticmethod
    def results(path):
        records = json.loads(run("check", path, "--json")[1])
        return [(record["id"], record["status"], record["utilization"]) for record in records]

    def test_a_pasted_sheet_is_found_and_the_results_can_be_checked_again(self, job):
        assert self.results(job) == [
            ("A", "OK", pytest.approx(typed(N=20e3))),
            ("B", "FAIL", pytest.approx(20 / STEEL, rel=2e-3)),
        ]
        out = run("check", job, "-o", job.with_name("results.xlsx"))[1]
        assert "N = −FZ" in out and "These joints fail: 3." in out
        assert self.results(job.with_name("results.xlsx")) == self.results(job)

    def test_refresh_agrees_with_check(self, job):
        book = openpyxl.load_workbook(job)
        book["Joint Reactions"].append(["Base", 4, "0.9D+W", 0, 0, -1])
        book.save(job)
        code, out, _ = run("refresh", job)
        assert code and f"{self.results(job)[1][2]:.2f}"[:3] in out and "not checked: 4" in " ".join(out.split())

    def test_the_template_with_a_pasted_sheet(self, job):
        template = job.with_name("template.xlsx")
        run("new", "schedule", "-o", template)
        book = openpyxl.load_workbook(template)
        sheet = book["Schedule"]
        columns = {cell.value: cell.column for cell in sheet[9]}
        for row, joints in ((10, "1-2"), (11, "3")):
            sheet.cell(row, 1, f"A{row}")
            sheet.cell(row, columns["joints"], joints)
            for name in ("load_case", "N", "Vx"):
                sheet.cell(row, columns[name]).value = None
        pasted = book.create_sheet("Joint Reactions")
        for row in openpyxl.load_workbook(job)["Joint Reactions"].values:
            pasted.append(row)
        book.save(template)
        assert [status for _, status, _ in self.results(template)] == ["FAIL", "FAIL"]
        out = " ".join(run("refresh", template)[1].split())
        assert "do not see the reactions" in out and "Make a new workbook" not in out

    def test_a_submittal_records_the_reactions_that_it_used(self, job):
        from anchorsheet.reports.workbook.record import read_issue
        from anchorsheet.xlsx.book import open_book

        issued = job.with_name("submittal.xlsx")
        assert run("submittal", job, "-o", issued)[0] == 1
        expected = self.results(job)
        job.unlink()
        issue = read_issue(open_book(issued))
        assert [(o.id, o.verdict, o.utilization) for o in issue.connections(issue.catalog)] == expected
        texts = [
            cell for row in openpyxl.load_workbook(issued).worksheets[2].values for cell in row if isinstance(cell, str)
        ]
        assert "Support reactions" in texts and any("N = −FZ" in text for text in texts)

    def test_a_sheet_that_no_row_takes_is_listed(self, job):
        book = openpyxl.load_workbook(job)
        book["Schedule"]["B2"], book["Schedule"]["B3"] = "N", 900
        book.save(job)
        code, out, _ = run("check", job)
        assert code == 0 and "which no row takes" in out

    def test_our_template_with_a_column_of_joints(self, job):
        template = job.with_name("template.xlsx")
        run("new", "schedule", "-o", template)
        book = openpyxl.load_workbook(template)
        sheet = book["Schedule"]
        top, columns = next((row[0].row, {c.value: c.column for c in row}) for row in sheet if row[0].value == "id")
        for row in sheet.iter_rows(min_row=top + 1):
            for cell in (cell for cell in row if cell.data_type != "f"):
                cell.value = None
        columns["joints"] = sheet.cell(top, columns["notes"], "joints").column
        for name, value in (GROUP | {"id": "A", "joints": "1 to 3"}).items():
            sheet.cell(top + 1, columns[name], value)
        pasted = book.create_sheet("Reactions")
        for row in openpyxl.load_workbook(job)["Joint Reactions"].values:
            pasted.append(row)
        book.save(template)
        assert self.results(template) == [("A", "FAIL", pytest.approx(typed(N=80e3)))]
        code, out, _ = run("refresh", template)
        assert code == 1 and f"{typed(N=80e3):.3f}" in out, out

    def test_python(self, job):
        assert anchorsheet.check(**GROUP, reactions=job, joints="1-2")["joint"] == "2"
        found = anchorsheet.check_schedule(pd.DataFrame({"id": ["A"], "joints": ["1-2"]}), **GROUP, reactions=job)
        assert list(found["status"]) == ["OK", "INVALID"]


class TestFormulas:
    TABLE = (("Node", "L/C", "Fx kN", "Fy kN", "Fz kN", "Mz kNm"), (1, "1 DL", 0, 50, 0, 0), (1, 7, -3, -20, 4, 6))

    def test_a_joints_loads_in_our_axes(self):
        assert call("ANCHOR_REACTIONS", [self.TABLE, None, 1]) == [
            ["load_case", "N [kN]", "Vx [kN]", "Vy [kN]", "Mx [kNm]", "My [kNm]", "Mz [kNm]"],
            ["7", 20, 3, 4, 0, 6, 0],
        ]
        assert call("ANCHOR_REACTIONS", [self.TABLE, "STAAD", 1, 0, "1"])[1][:2] == ["DL", -50]

    def test_it_feeds_loads(self):
        table = '{"Joint","OutputCase","F1 [kip]","F3 [kip]";1,"C1",0,-5}'
        formula = f'=ANCHOR_UTIL("{ROD}","4000 psi","hef",12,"loads",ANCHOR_REACTIONS({table},"SAP2000",1))'
        assert evaluate(formula) == pytest.approx(5 / STEEL, rel=2e-3)

    def test_gravity_that_lifts_is_refused_since_a_range_cannot_warn(self):
        with pytest.raises(Refusal, match="comes out as uplift"):
            call("ANCHOR_REACTIONS", [[self.TABLE[0], (1, "1.4D", 0, -50, 0, 0)], "STAAD", 1])

    def test_a_schedule_lists_the_joints_that_are_left(self):
        pairs = [part for pair in GROUP.items() for part in pair]
        export = [*self.TABLE, (2, 7, 0, 1, 0, 0)]
        rows = call("ANCHOR_SCHEDULE", [[["id", "joints"], ["A", 1]], *pairs, "reactions", export])
        assert [row[1][:7] for row in rows[1:]] == ["OK", "INVALID"]
