"""What a submittal says, before it is printed as a PDF or a workbook."""

import re
from datetime import date

import pytest
from submittals import ADHESIVE, CONNECTOR, EUROPEAN, EVERY_METHOD, FAILING, INVALID, PLATE, SCREW, submittal_of

from anchorsheet.engine.errors import Refusal
from anchorsheet.reports import blocks as b
from anchorsheet.reports.submittal import MOST_CONNECTIONS
from anchorsheet.reports.symbols import PrintedSymbol, symbol
from anchorsheet.reports.title import TitleBlock, next_revision


def texts(table):
    return [[getattr(cell, "text", cell) for cell in row.cells if cell is not None] for row in table.rows]


def after(part, heading):
    """The block under a heading."""
    return next(
        part.blocks[i + 1] for i, each in enumerate(part.blocks) if isinstance(each, b.Heading) and each.text == heading
    )


def workings(part):
    return [block for block in part.blocks if isinstance(block, b.WorkedSteps)]


def sources(row):
    return {line.step.symbol: line.source for each in workings(submittal_of([row]).parts[1]) for line in each.lines}


@pytest.mark.parametrize(
    ("rows", "code", "start"),
    [
        ([SCREW], 0, "The connection passes. The highest utilization is 0.37."),
        ([SCREW, FAILING], 1, "NOT ACCEPTABLE: 1 of 2 connections. Failing: F."),
        ([SCREW, FAILING, INVALID], 2, "NOT ACCEPTABLE: 2 of 3 connections. Failing: F. Invalid, so not checked: X."),
        (
            [SCREW | {"N": None}],
            0,
            "The connection passes. The highest utilization is 0.00. But no load is given for S.",
        ),
    ],
)
def test_the_overall_verdict(rows, code, start):
    submittal = submittal_of(rows)
    assert (submittal.exit_code, submittal.overall.text) == (code, start)


def test_an_anchor_needs_a_thickness_but_a_connector_does_not():
    submittal = submittal_of([SCREW | {"h": None}, CONNECTOR])
    assert [outcome.verdict for outcome in submittal.connections] == ["INVALID", "OK"]
    assert "h is missing" in texts(submittal.parts[0].blocks[1])[0][1]
    assert not workings(submittal.parts[1])


def test_a_plate_in_compression_names_no_governing_mode():
    submittal = submittal_of([PLATE | {"N": -5000, "Vx": None, "Vy": None, "Mx": None}])
    assert texts(submittal.parts[0].blocks[1])[0][2] == "No anchor is loaded"


def test_a_bare_failure_never_reads_as_one():
    assert [b.Utilization(value).text for value in (0.999, 1.0, 1.0004, 1.02)] == ["1.00", "1.00", "1.0004", "1.02"]


@pytest.mark.parametrize("complete", [True, False])
def test_each_step_uses_only_steps_printed_before_it(complete):
    for part in submittal_of(EVERY_METHOD, complete).parts[1:-1]:
        printed = set()
        for line in (line for working in workings(part) for line in working.lines):
            assert set(line.step.arguments.values()) <= printed, (part.title, line.step.symbol)
            assert line.source
            printed.add(line.step)


def test_the_short_form_works_the_governing_row_and_the_two_that_it_rests_on():
    edges = [w.where for w in workings(submittal_of([PLATE], complete=False).parts[1]) if "edge" in w.where]
    assert edges == [f"{way} left edge, row 2 (anchors 2, 4)" for way in ("parallel to", "toward", "inclined to")]


def test_the_governing_case_is_worked_and_the_others_are_listed():
    rows = [SCREW | {"load_case": "dead"}, {"id": "S", "load_case": "wind", "N": 2000}]
    part = submittal_of([*rows, {"id": "S", "load_case": "quake", "N": 500, "seismic": "yes"}]).parts[1]
    assert [(row[0], row[1], row[-1]) for row in texts(after(part, "All load cases"))] == [
        ("dead", "1,000", "0.37"),
        ("wind", "2,000", "0.74"),
        ("quake (seismic yes)", "500", "0.25"),
    ]
    assert texts(after(part, "Checks, load case wind"))[1][2] == "2,000"


def test_the_short_form_of_many_cases_keeps_the_worst():
    rows = [SCREW | {"load_case": f"LC{n}", "N": 10 * n} for n in range(1, 121)]
    names = [row[0] for row in texts(after(submittal_of(rows, complete=False).parts[1], "All load cases"))]
    assert names == [f"LC{n}" for n in range(21, 121)]


def test_a_warning_of_a_case_that_does_not_govern_is_kept():
    rows = [SCREW | {"load_case": "wind", "N": 2000}, {"id": "S", "load_case": "quake", "N": 500, "seismic": "yes"}]
    warnings = after(submittal_of(rows).parts[1], "Warnings").items
    assert any(re.match("Load case quake: .* must already include Ω0", text) for text in warnings)


def test_product_values_name_their_table_and_status():
    assert [sources(SCREW)[name] for name in ("h_ef", "k_c", "V_sa")] == [
        f"ESR-2713 Table {n}" for n in ("1A", "2A", "3")
    ]
    assert sources(EUROPEAN)["N_Rk_p_ref"].endswith("(second-hand)")
    assert sources(EUROPEAN | {"anchor": "HST4-R M12 hef 70"})["N_Rk_p_ref"].endswith("(derived)")
    hook = sources(next(row for row in EVERY_METHOD if row["id"] == "hook"))
    assert (hook["h_ef"], hook["e_h"], hook["A_se"]) == ("input", "input", "from the size or grade")
    assert (hook["A_Nc"], hook["N_ua"]) == ("from the geometry", "from the analysis")


@pytest.mark.parametrize(
    ("today", "word"),
    [(date(2022, 1, 1), "until 2023-09-30"), (date(2023, 9, 1), "soon"), (date(2023, 10, 1), "EXPIRED")],
)
def test_the_summary_gives_each_approvals_date(today, word):
    (row,) = texts(after(submittal_of([SCREW], today=today).parts[0], "Approvals and data sheets"))
    assert word in row[-1]
    assert ("soon" in row[-1]) == (word == "soon")


def test_installation_is_in_the_makers_units():
    products = submittal_of([SCREW | {"units": "SI", "h": 200, "c_left": 80, "N": 1}]).parts[-1]
    values = {row[0]: row[1] for row in texts(after(products, "Installation"))}
    assert [values[name] for name in ("Drill diameter", "Hole depth")] == ["1/2 in", "4-1/2 in"]
    assert values["Installation torque"].startswith("65 ")
    assert "Periodic special inspection" in after(products, "Special inspection").text
    tables = [block for block in submittal_of([ADHESIVE]).parts[-1].blocks if isinstance(block, b.GridTable)]
    assert tables[-1].columns[2].title == "Cure time"


def test_the_bill_of_materials_counts_anchors_and_parts():
    rows = [PLATE | {"qty": 3}, SCREW, INVALID, CONNECTOR | {"case": "Boxed", "qty": 2}]
    counts = {item: count for count, item, _ in texts(after(submittal_of(rows).parts[0], "Bill of materials"))}
    assert counts["Simpson Strong-Tie Titen HD 1/2 hnom 4, zinc plated"] == "13"
    assert counts["M16-F nut, item 304767"] == "16"
    assert not any("beam clamp" in item for item in counts)


def test_too_many_connections_are_refused():
    with pytest.raises(Refusal, match="--only"):
        submittal_of([INVALID | {"id": number} for number in range(MOST_CONNECTIONS + 1)])


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("psi_ed_N", PrintedSymbol("ψ", "ed,N")),
        ("phiN_cb", PrintedSymbol("ϕN", "cb")),
        ("phi_eq", PrintedSymbol("ϕ", "eq")),
        ("N0_Rk_c", PrintedSymbol("N", "Rk,c", "0")),
        ("psi0_g_Np", PrintedSymbol("ψ", "g,Np", "0")),
        ("psi_alpha_V", PrintedSymbol("ψ", "α,V")),
        ("c2_max", PrintedSymbol("c", "2,max")),
        ("f_c", PrintedSymbol("f", "c", "′")),
        ("h_eff", PrintedSymbol("h", "ef", "′")),
    ],
)
def test_symbols_are_printed_as_the_codes_print_them(name, printed):
    assert symbol(name) == printed


def test_revisions_count_on():
    before, then = (
        ["0", "9", "P09", "A", "rev b", "Z", "", "draft"],
        ["1", "10", "P10", "B", "rev c", "AA", "1", "draft 1"],
    )
    assert [next_revision(each) for each in before] == then


def test_a_title_too_long_to_print_is_refused():
    with pytest.raises(Refusal, match="Project has 201 characters"):
        TitleBlock(project="x" * 201)
