"""Each power of a mapping, against strengths worked by hand."""

import pytest
from office_files import BREAKOUT, ROD_TENSION, STEEL_SHEAR, TITEN, in_a_square, near_an_edge

import anchorsheet
from anchorsheet import Refusal

PAIR = "id,anchor,fc,nx,sx"


@pytest.mark.parametrize(
    ("text", "rows", "utilization"),
    [
        # A column's input and unit, under headings in which no word is known.
        (
            "Tunnus,Kiinnike,Lujuus,Veto\nA,TITEN,4,2",
            "Tunnus,id\nKiinnike,anchor\nLujuus,fc,ksi\nVeto,N,kip",
            2000 / BREAKOUT,
        ),
        ("id,anchor,fc,Veto (kips)\nA,TITEN,4000,2", "veto,N: Tension", 2000 / BREAKOUT),
        ("Loads in kips\nid,anchor,fc,Veto\nA,TITEN,4000,2", "Veto,Tension", 2000 / BREAKOUT),
        ("id,anchor,fc,N,Hanger spacing (ft)\nA,TITEN,4000,2000,8", "Hanger Spacing [ft],comment", 2000 / BREAKOUT),
        ("id,anchor,fc,# to edge,N\nA,TITEN,4000,2,2000", "# to edge,c", 2000 / near_an_edge(2)),
        ("id,anchor,fc,Load,Load\nA,TITEN,4000,9,2000", "Load,comment\nLoad #2,N", 2000 / BREAKOUT),
        # A constant gives way to the file, unless it says always.
        ("id,anchor,N\nA,TITEN,2000", ",fc,psi,4000\n,c,,2 in", 2000 / near_an_edge(2)),
        ("id,anchor,fc,c,N\nA,TITEN,4000,3,2000", ",c,,2", 2000 / near_an_edge(3)),
        ("c = 3 in\nid,anchor,fc,N\nA,TITEN,4000,2000", ",c,,2", 2000 / near_an_edge(3)),
        ("id,anchor,fc,c,N\nA,TITEN,4000,3,2000", ",c,,2,,always", 2000 / near_an_edge(2)),
        # A table of values.
        (
            "id,anchor,fc,Slab type,N\nA,TITEN,4000,S2,2000",
            "Slab type,concrete,,sand-lightweight,S2\nSlab type,c,,3,s2",
            2000 / near_an_edge(3) / 0.68,
        ),
        ("id,Type,fc,N\nA,T1,4000,2000", "Type,anchor,,TITEN,T1\nType,anchor,,ROD,T2", 2000 / BREAKOUT),
        # Joined and split.
        ("id,Make,Dia,fc,hnom,N\nA,Titen HD,1/2,4000,4,2000", "Make,anchor\nDia,anchor", 2000 / BREAKOUT),
        (
            "id,anchor,fc,Group,Ctrs,N\nA,TITEN,4000,2 X 2,6x6 in,5000",
            "Group,nx x ny\nCtrs,sx x sy",
            5000 / in_a_square(6),
        ),
        ("id,anchor,fc,Group,N\nA,TITEN,4000,2 @ 12,5000", "Group,n_anchors @ s", 2500 / BREAKOUT),
        (
            "id,anchor,fc,Pad,N\nA,TITEN,4000,5 x 40 x 12,1000",
            "Pad,pier_x x pier_y x h",
            1000 / (BREAKOUT * 5 / 8.97 * (0.7 + 0.3 * 2.5 / 4.485)),
        ),
        ("id,anchor,fc,Load\nA,TITEN,4000,2.5 kip (wind)", "Load,N comment", 2500 / BREAKOUT),
        ("id,anchor,fc,Load\nA,TITEN,4000,2500 MAX", "Load,N comment", 2500 / BREAKOUT),
        ("id,anchor,fc,Edge,N\nA,TITEN,4000,2 1/2 in clear,900", "Edge,c comment", 900 / near_an_edge(2.5)),
        (
            "id,anchor,fc,Rim,N\nA,TITEN,4000,3,900",
            "Rim,c_left + c_right",
            900 / (BREAKOUT * 6 / 8.97 * (0.7 + 0.9 / 4.485)),
        ),
        # Signs, factors and shares.
        ("id,anchor,fc,Pu\nA,TITEN,4000,-2000", "Pu,N,,,,compression positive", 2000 / BREAKOUT),
        ('id,anchor,fc,Pu\nA,TITEN,4000,"(2,000) lb"', "Pu,N,,,,reverse sign", 2000 / BREAKOUT),
        ("id;anchor;fc;Nk [kip]\nA;TITEN;4000;1,5", "Nk [kip],N,,,,times 1.4", 2100 / BREAKOUT),
        (f"{PAIR},Bolt tension\nA,TITEN,4000,2,12,3000", "Bolt tension,N,,,,per anchor", 3000 / BREAKOUT),
        (f"{PAIR},Bolt tension\nA,TITEN,4000,2,12,3000", "Bolt tension,N,,,,total", 1500 / BREAKOUT),
        (f"{PAIR},N\nA,TITEN,4000,2,12,3000", ",load_per,,anchor", 3000 / BREAKOUT),
        (f"{PAIR},Total tension\nA,TITEN,4000,2,12,3000", ",load_per,,anchor", 1500 / BREAKOUT),
        (f"{PAIR},Veto per bolt\nA,TITEN,4000,2,12,3000", "Veto per bolt,N\n,load_per,,connection", 3000 / BREAKOUT),
        # Loads by type: 1.2 D + 1.6 L.
        (
            "id,anchor,fc,TD,TL (kip)\nA,TITEN,4000,500,1",
            "TD,N,lb,,,,Dead\nTL,N,,,,,Live\n,combinations,,ASCE 7-22 strength",
            2200 / BREAKOUT,
        ),
        (
            f"{PAIR},VD,VL\nA,TITEN,4000,2,12,500,1000",
            "VD,V,,,,,Dead\nVL,V,,,,,Live\n,combinations,,ASCE 7-22 strength\n,load_per,,anchor",
            2200 / STEEL_SHEAR,
        ),
        (
            "id,anchor,fc,P\nA,TITEN,4000,-2000",
            'P,N,,,,separate case,one way\nP,N,,,,"separate case, reverse sign",other way',
            2000 / BREAKOUT,
        ),
        (
            "id,anchor,fc,TD,TS\nA,TITEN,4000,900,900",
            "TD,N,,,,,Dead\nTS,N,,,,,Dead\n,combinations,,ASCE 7-22 strength",
            2520 / BREAKOUT,
        ),
        (
            "Service loads\nid,anchor,fc,TD\nA,TITEN,4000,900",
            "TD,N,,,,,Dead\n,combinations,,ASCE 7-22 strength,,where blank",
            1260 / BREAKOUT,
        ),
        (
            "id,anchor,fc,N,Q\nA,TITEN,4000,3000,9",
            'Q,Vx,,,,separate case,one\nQ,Vx,,,,"separate case, reverse sign",two',
            3000 / BREAKOUT,
        ),
        # A transposed table.
        ("Mark,A\nAnchor,TITEN\nfc,4000\nVeto,2000", "Veto,N", 2000 / BREAKOUT),
        # Answers to notes.
        (f"{PAIR},N*\nA,TITEN,4000,2,12,3000\n\n* each", "* each,load_per,,anchor", 3000 / BREAKOUT),
        (
            "Seismic bracing by others\nid,anchor,fc,N\nA,TITEN,4000,3400",
            "seismic bracing by others,comment",
            3400 / BREAKOUT,
        ),
        (
            "SDC D; ducts by others\nid,anchor,fc,N\nA,TITEN,4000,2000",
            "SDC D; ducts by others,comment",
            2000 / BREAKOUT / 0.75,
        ),
        ("SDC D\nid,anchor,fc,N\nA,TITEN,4000,2000", "SDC D,comment", 2000 / BREAKOUT),
        (
            "Rods to be Gr 36\nid,size,fc,hef,N\nA,3/4,4000,20,9000",
            "Rods to be Gr 36,anchor,,cast-in headed F1554-36",
            9000 / ROD_TENSION,
        ),
    ],
)
def test_a_mapping_gives_the_right_number(office, text, rows, utilization):
    assert office.outcome(text, rows).utilization == pytest.approx(utilization, rel=2e-3)


def test_a_piers_sides_are_its_edges():
    rods = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 4000, "hef": 9, "points": "-4 0; 6 0", "N": 9000, "Vx": 900}
    edges = anchorsheet.check(**rods, c_left=8, c_right=6, c_bottom=10, c_top=10)
    assert anchorsheet.check(**rods, pier_x=24, pier_y=20).utilization == pytest.approx(edges.utilization)
    with pytest.raises(Refusal, match="outside the pier"):
        anchorsheet.check(**rods, pier_x=12)


def test_a_transposed_table_is_read_and_its_cells_are_named_where_they_stand(office):
    text = "Hangers\n\nMark,A,B,C\nAnchor,TITEN,TITEN,TITEN\nf'c (psi),4000,4000,4000\nTension (lb),1000,2000,lots"
    first, second, third = office.outcomes(text)
    assert [first.utilization, second.utilization] == pytest.approx([1000 / BREAKOUT, 2000 / BREAKOUT])
    assert (third.id, "job.csv, D6" in third.problem) == ("C", True)


def test_a_transposed_table_in_unknown_words(office):
    text = "Tunnus,A,B\nKiinnike,TITEN,TITEN\nVeto,1000,2000"
    outcomes = office.outcomes(text, "Tunnus,id\nKiinnike,anchor\nVeto,N\n,fc,psi,4000\n,layout,,columns")
    assert {each.id: each.utilization for each in outcomes} == pytest.approx(
        {"A": 1000 / BREAKOUT, "B": 2000 / BREAKOUT}
    )


def test_a_cells_comment_is_answered_for_its_own_row(office):
    rows = [["id", "anchor", "fc", "N"], ["A", TITEN, 4000, 3000], ["B", TITEN, 4000, 3000]]
    first, second = office.outcomes(office.book({"C2": "Cores gave 2500"}, S=rows), "Cores gave 2500,fc,psi,2500")
    assert [first.utilization, second.utilization] == pytest.approx([3000 / BREAKOUT * 1.6**0.5, 3000 / BREAKOUT])
    assert not first.not_used


def test_a_line_among_the_rows_is_answered_down_to_the_next(office):
    text = "id,anchor,fc,N\nSeismic braces\nA,TITEN,4000,2000\nPlain hangers\nB,TITEN,4000,2000"
    outcomes = office.outcomes(text, "Seismic braces,seismic,,yes")
    assert [each.utilization for each in outcomes] == pytest.approx([2000 / BREAKOUT / 0.75, 2000 / BREAKOUT])


def test_tiers_are_matched_by_their_words(office):
    rows = [
        ["Mark", "Anchor", "fc", "Veto", None],
        [None, None, None, "Pysyvä", "Hyöty"],
        ["A", TITEN, 4000, 500, 1000],
    ]
    answers = "Veto Pysyvä,N,,,,,Dead\nHyöty,N,,,,,Live\n,combinations,,ASCE 7-22 strength"
    assert office.outcome(office.book(merged=["D1:E1"], S=rows), answers).utilization == pytest.approx(2200 / BREAKOUT)


def test_a_sheet_is_a_comment_only_by_its_own_rule(office):
    path = office.book(S=[["id", "anchor", "fc", "N"], ["A", TITEN, 4000, 2000]], Notes=[["Loads are unfactored"]])
    assert office.outcome(path, "Notes,comment").verdict == "INVALID"
    assert office.outcome(path, "sheet: Notes,comment").verdict == "OK"


def test_the_workbooks_own_mapping_goes_before_the_offices(office):
    own = [["column", "input", "unit", "value"], [None, "c", "in", 3]]
    path = office.book(S=[["id", "anchor", "fc", "Veto"], ["A", TITEN, 4000, 2000]], Mapping=own)
    assert office.outcome(path, "Veto,N\n,c,in,2").utilization == pytest.approx(2000 / near_an_edge(3))


def test_an_offices_own_sheet_named_mapping_is_read_as_before(office):
    path = office.book(S=[["id", "anchor", "fc", "N"], ["A", TITEN, 4000, 2000]], Mapping=[["Seismic", "yes"]])
    assert office.outcome(path).utilization == pytest.approx(2000 / BREAKOUT / 0.75)


def test_the_reactions_of_an_unknown_program(office):
    export = office.csv("Tuki,Tapaus,Pysty,Massa\n7,K1,-2,55\n7,K2,9,55", "export.csv")
    rows = "Tuki,reaction_joint\nTapaus,reaction_case\nPysty,reaction_FZ,kip\nMassa,comment\n"
    rows += "Tapaus,reaction_case,,ULS 1,K1\nTapaus,reaction_case,,ULS 2,K2\n"
    rows += ',reactions_from,,"on the structure, Z up"'
    outcome = office.outcome("id,anchor,fc,joints\nA,TITEN,4000,7", rows, reactions=export)
    assert (outcome.utilization, outcome.load_case) == (pytest.approx(2000 / BREAKOUT), "joint 7, ULS 1")


def test_loads_on_another_sheet_are_matched_by_their_marks(office):
    types = [["Mark", "Anchor", "fc"], ["A", TITEN, 4000], ["B", TITEN, 4000]]
    loads = [["Mark", "Combo", "P (kip)"], ["A", "ULS 1", -2], ["A", "ULS 2", 9], ["B", "ULS 1", -3]]
    rows = "Mark,reaction_joint\nCombo,reaction_case\nP (kip),reaction_FZ\n,reactions_from,,on the support; Z down"
    outcomes = office.outcomes(office.book(Types=types, Loads=loads), rows)
    assert [each.utilization for each in outcomes] == pytest.approx([2000 / BREAKOUT, 3000 / BREAKOUT])


def test_last_jobs_units_and_axes_are_not_forced_on_an_export(office):
    job = "id,anchor,fc,joints\nA,TITEN,4000,7"
    rows = "Tuki,reaction_joint\nTapaus,reaction_case\nPysty,reaction_FZ,kN\n,reactions_from,,on the structure; Z up"
    with pytest.raises(Refusal, match="the unit is kN"):
        office.outcomes(job, rows, reactions=office.csv("Loads in kips\nTuki,Tapaus,Pysty\n7,ULS,-2", "export.csv"))
    staad = office.csv("Node,L/C,Fx kip,Fy kip,Fz kip\n7,101 ULS,0,-2,0", "export.csv")
    assert office.outcome(job, rows, reactions=staad).utilization == pytest.approx(2000 / BREAKOUT)


@pytest.mark.parametrize(
    ("text", "rows", "reason"),
    [
        ("id,anchor,fc,Uplift\nA,TITEN,4000,-9000", "Uplift,N", "uplift in some offices"),
        ("id,anchor,fc,Net uplift W\nA,TITEN,4000,-9000", "Net uplift W,N,,,,total", "uplift in some offices"),
        (
            f"{PAIR},Bolt tension\nA,TITEN,4000,2,12,3000",
            "Bolt tension,N\n,load_per,,connection,,where blank",
            "on one anchor or on all",
        ),
        ("id,anchor,fc,Service tension\nA,TITEN,4000,3000", "Service tension,N", "unfactored loads"),
        ("id,anchor,fc,Seismic tension\nA,TITEN,4000,3400", "Seismic tension,N", "with seismic = yes"),
        ("id,anchor,fc,N\nA,TITEN,4000,3000", ",load_level,,service", "service loads"),
        ("id,anchor,fc,TD,TL\nA,TITEN,4000,2000,2000", "TD,N,,,,,Dead\nTL,N,,,,,Live", "must be combined"),
        ("id,anchor,fc,Tension,Veto\nA,TITEN,4000,2000,2000", "Veto,N", "are both N"),
        (f"{PAIR},N,My\nA,TITEN,4000,2,12,300,900", ",load_per,,anchor", "a moment cannot be per anchor"),
        ("id,anchor,fc,Group,N\nA,TITEN,4000,four,900", "Group,nx x ny", "does not follow the mapping's pattern"),
        ("id,anchor,fc,P\nA,TITEN,4000,TBC", "P,N,,,,reverse sign", "cannot be multiplied"),
        ("id,anchor,fc,Pu (kips)\nA,TITEN,4000,4.2 T", "Pu (kips),N,,,,compression positive", "tonnes or tension"),
        ("id,anchor,fc,Edges,N\nA,TITEN,4000,12 / 12 / 3,900", "Edges,c / c2", "does not follow the mapping's pattern"),
        ("id,anchor,fc,N\nA,TITEN,4000,900\n\nCurb at 3 in", "Curb at 3 in,c", "value is blank"),
        # Last job's answers do not silence this job's notes and cells.
        ("Seismic braces\nid,anchor,fc,N\nA,TITEN,4000,3400", ",seismic,,no,,where blank", "with seismic = yes"),
        ("Loads are unfactored\nid,anchor,fc,N\nA,TITEN,4000,900", ",load_level,,factored,,where blank", "unfactored"),
        (f"Loads are per anchor\n{PAIR},N\nA,TITEN,4000,2,12,900", ",load_per,,connection,,where blank", "each anchor"),
        ("id,anchor,fc,Substrate,N\nA,TITEN,4000,CMU,900", "Substrate,base,,solid,Slab", "base other than"),
        ("Loads are unfactored\nid,anchor,fc,N\nA,TITEN,4000,900", ",load_level,,factored", "unfactored"),
        ("id,anchor,fc,load_case,N\nA,TITEN,4000,0.9D+E,3400", ",seismic,,no,,where blank", "with seismic = yes"),
        ("Tension positive\nid,anchor,fc,Pu\nA,TITEN,4000,9000", "Pu,N,,,,compression positive", "reverses the sign"),
        ("id,anchor,fc,Pu,Note\nA,TITEN,4000,9000,net uplift", "Pu,N,,,,compression positive", "another sign"),
        ("id,anchor,fc,Zone,N\nA,TITEN,4000,Z3,3400", "Zone,c,in,24,Z1\nZone,c,in,2,Z2", "with c = 2 in"),
        ("Old slab\nid,anchor,fc,N\nA,TITEN,4000,3400", "Old slab,fc,psi,2500", "with fc = 2500 psi"),
    ],
)
def test_what_a_mapping_leaves_open_is_no_ok(office, text, rows, reason):
    assert reason in office.outcome(text, rows).problem


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("Seismic braces\nid,anchor,fc,N\nA,TITEN,4000,3400", ",seismic,,no"),
        ("Loads are unfactored\nid,anchor,fc,N\nA,TITEN,4000,3400", "Loads are unfactored,load_level,,factored"),
        ("id,anchor,fc,Service tension\nA,TITEN,4000,3400", "Service tension,N,,,,as written"),
        ("id,anchor,fc,N,Remarks\nA,TITEN,4000,3400,2 in from edge", "Remarks,comment,,,2 in from edge"),
        ("Old slab\nid,anchor,fc,N\nA,TITEN,4000,3400", "Old slab,fc,psi,2500,,where blank"),
    ],
)
def test_a_plain_answer_ends_the_doubt(office, text, rows):
    assert office.outcome(text, rows).utilization == pytest.approx(3400 / BREAKOUT)


@pytest.mark.parametrize(
    ("rows", "cure"),
    [
        ("Veto,tnesion", "row 2: 'tnesion' is not an input; did you mean N"),
        ("Veto,N,mm", "row 2: .*mm"),
        ("Veto (kips),N,lb", "row 2: the unit is lb, but job.csv, D1 says kips"),
        ("Veto,N,,,,?", "row 2: how is still"),
        ("Veto,N,,,,twice", "row 2: how is 'twice'"),
        ('Veto,N,,,,"total, per anchor"', "keep one"),
        ("Veto,N,,5", "would hide its cells"),
        (",seismic,yes", "row 2: value is blank"),
        (",c,in,,3", "row 2: value is blank"),
        ("Veto,,kip", "input is blank"),
        ("Veto,N\nVeto,comment", "row 3: office.csv, row 2 already says otherwise"),
        (",base,,timber", "row 2: base: 'timber' is not one of"),
        (",load_level,,ultimate", "factored or service"),
        ("Veto,h,,,,per anchor", "only for a column of forces"),
        ("Veto,anchor,,,,times 2", "only for a column of one quantity"),
        ("sheet: job,h,,8", "a sheet can only be"),
        ("Veto,NN\n,fc,,weak", "(?s)row 2: .*row 3: "),
    ],
)
def test_a_bad_mapping_is_refused_with_its_row_and_the_cure(office, rows, cure):
    with pytest.raises(Refusal, match=cure):
        office.outcomes("id,anchor,fc,Veto (kips)\nA,TITEN,4000,2", rows)


def test_a_unit_that_a_title_contradicts_is_refused(office):
    with pytest.raises(Refusal, match=r"the unit is lb, but job\.csv, A1 says kips"):
        office.outcomes("Loads in kips\nid,anchor,fc,Veto\nA,TITEN,4000,9", "Veto,N,lb")


@pytest.mark.parametrize(
    ("text", "cure"),
    [
        ("heading,name\nVeto,N", "is no mapping"),
        ("column,input,unti\nVeto,N,kip", "'unti' is not a heading"),
        ('"# anchorsheet mapping, format 2"\ncolumn,input\nVeto,N', "format 2.*upgrade"),
    ],
)
def test_a_table_that_is_no_mapping_of_ours(office, text, cure):
    with pytest.raises(Refusal, match=cure):
        anchorsheet.check_schedule(office.csv("id,anchor,fc,Veto\nA,TITEN,4000,2"), mapping=office.csv(text, "m.csv"))
