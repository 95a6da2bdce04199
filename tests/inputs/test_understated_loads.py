"""Slips that would understate a load are refused or warned of, and the ordinary inputs beside them are not."""

from datetime import date

import pandas as pd
import pytest

import anchorsheet
from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import INCH, LBF
from anchorsheet.inputs.tables.table import read_table
from anchorsheet.messages.checks import AnchorData
from anchorsheet.messages.inputs import WrittenNumber
from anchorsheet.messages.loads import CombinationNote, WrittenLoad
from anchorsheet.notation.cells import Sheet
from anchorsheet.results.schedule import check_rows

GROUP = {"anchor": "Titen HD 1/2 hnom 4", "fc": "4000 psi", "nx": 2, "ny": 2, "sx": 6, "sy": 6}


def outcome(**inputs):
    return anchorsheet.check(**GROUP | inputs).outcome


def is_warned(code, **inputs):
    return any(text.holds(code) for level, text in outcome(**inputs).notes() if level == "warning")


@pytest.mark.parametrize(("name", "text", "code"), [
    ("N", "8000/12000", "TWO_VALUES"), ("N", "4/8 kip", "TWO_VALUES"), ("Vx", "12/8 kip", "TWO_VALUES"),
    ("Mx", "5/7 kip-ft", "TWO_VALUES"), ("h", "120/10", "TWO_VALUES"), ("N", "12.000 lb", "AMBIGUOUS"),
    ("Mx", "60.000 lb-in", "AMBIGUOUS"), ("Mx", "5.000 lb-ft", "AMBIGUOUS"), ("My", "1.500 kgf-m", "AMBIGUOUS"),
])  # fmt: skip
def test_a_number_with_two_readings_is_refused(name, text, code):
    with pytest.raises(Refusal) as refusal:
        outcome(**{name: text})
    assert refusal.value.holds(WrittenNumber[code])


@pytest.mark.parametrize(("name", "text", "value"), [
    ("N", "1-1/2 kip", 1500 * LBF), ("N", "3/4 kip", 750 * LBF), ("N", "1.200 kip", 1200 * LBF),
    ("N", "224.809 lb", 224.809 * LBF), ("Mx", "1.250 kip-in", 1250 * LBF * INCH), ("Mx", "1.250 kN-cm", 12_500),
    ("h", "8 6/8", 8.75 * INCH),
])  # fmt: skip
def test_one_with_one_reading_is_not(name, text, value):
    assert outcome(**{name: text}).checked.connection.given[name] == pytest.approx(value)


@pytest.mark.parametrize(("loads", "warned"), [
    ({"N": 12, "Vx": -1600}, True), ({"N": 4000, "Mx": 5}, True), ({"N": 4000, "Vx": 40}, False),
    ({"N [lbf]": 12, "Vx": -1600}, True), ({"N": 4000, "Vx": 900, "Vy": 15, "Mz": 4}, False),
    ({"N": 4000, "Vx": "12 lb"}, False), ({"N": 4000, "Vx": 1e-6}, False), ({"N": 20, "Vx": 0.2, "units": "SI",
    "sx": 150, "sy": 150}, False), ({"loads": [["N", "Vx"], [4000, 12], [2000, 900]]}, False),
])  # fmt: skip
def test_a_small_bare_load_beside_an_ordinary_one(loads, warned):
    assert is_warned(WrittenLoad.SMALL_LOAD, **loads) == warned


@pytest.mark.parametrize(("force", "warned"), [(18, True), ("18 lb", False), (400, False)])
def test_a_small_bare_load_on_a_connector(force, warned):
    notes = anchorsheet.check("MIC-SC-MAH", case="clamped", units="US", angle=45, F=force).outcome.notes()
    assert any(text.holds(WrittenLoad.SMALL_LOAD) for _, text in notes) == warned


@pytest.mark.parametrize(("case", "N", "warned"), [
    ("0.9D+1.0W uplift", -12000, True), ("LC2", "(12,000)", True), ("gravity", -12000, False), ("uplift", 900, False),
])  # fmt: skip
def test_an_uplift_that_is_read_as_compression(case, N, warned):
    assert is_warned(WrittenLoad.READ_AS_COMPRESSION, loads=[["load_case", "N"], ["LC1", 4000], [case, N]]) == warned


@pytest.mark.parametrize(("case", "warned"), [
    ("0.9D+1.0E (seismic)", True), ("LC5: 1.2D + 1.0E + L", True), ("Comb 7 sismo X", True), ("ULS 3 EQx", True),
    ("D+E north", True), ("0.9D+ΩE", True), ("0.9D+Emh", True), ("0.9D+2.5QE", True), ("0.9D+2.0Fp", True),
    ("Eq 6.10", False), ("1.2D+1.6L non-seismic", False),
    ("1.2D + 1.6 Equipment", False), ("Grid E", False),
])  # fmt: skip
def test_an_earthquake_in_a_name_with_other_words(case, warned):
    assert is_warned(CombinationNote.STATIC_CASE, load_case=case, N=4000) == warned


def test_an_expired_report_is_the_last_warning():
    notes = outcome(load_case="uplift", N=-4000).notes(date(2099, 1, 1))
    codes = [text.code for level, text in notes if level == "warning"]
    assert (codes[0], codes[-1]) == (WrittenLoad.READ_AS_COMPRESSION, AnchorData.EXPIRED)


@pytest.mark.parametrize(("ids", "warned"), [
    (["A", "B", None], True), (["A", None, "B"], False), (["A", None, "B", None], False), (["A", None], False),
    (["A", "B", "A"], False),
])  # fmt: skip
def test_a_row_with_no_id_that_a_sort_may_have_moved(ids, warned):
    rows = [(GROUP if name else {}) | {"id": name, "N": 4000} for name in ids]
    messages = anchorsheet.check_schedule(pd.DataFrame(rows))["messages"]
    assert [any("was sorted" in text for text in each) for each in messages] == [warned] * len(ids)


@pytest.mark.parametrize("heading", ["Vx ±", "Vx (+/-) [lb]", "|Vx| max [lb]", "Mx ± [lb-in]"])
def test_a_load_that_acts_both_ways_is_not_checked_one_way(heading):
    (row,) = anchorsheet.check_schedule(pd.DataFrame([GROUP | {heading: 900}])).itertuples()
    assert (row.status, "both ways" in row.messages[0]) == ("INVALID", True)


ADHESIVE = {"anchor": "HIT-RE 500 V3 HAS-U 5.8 M16"}
BARS = {"anchor_reinforcement": "tension", "As_tension": 0.62}


@pytest.mark.parametrize(("inputs", "remark", "doubted"), [
    ({"c_left": 6}, '2" from edge at pit', True), ({"c_left": 2.5}, 'edge distance 2-1/2"', False),
    ({"c_left": 6}, "edge 6 in all around", True), ({"c_left": 6}, "at corner", True),
    ({"c_left": 6, "c_top": 6}, "at corner", False), ({}, "edge of slab", True), ({"c_left": 6}, "edge of slab", False),
    ({}, "away from edge", False), ({"h": 8}, '8" slab on grade', False), ({"h": 8}, '6" slab on grade', True),
    ({}, "f'c = 4,000 psi concrete", False), ({}, "existing concrete is 3000 psi", True),
    ({"fc": "30 MPa", "units": "US"}, "concrete C25/30", True), ({}, "距邊10", True), ({}, "RC墩座24x24", True),
    ({}, "詳S-12", False), (ADHESIVE, "Overhead pipe hanger", True), ({}, "Overhead pipe hanger", False),
    (ADHESIVE | {"all_sustained": "yes"}, "Overhead pipe hanger", False), (BARS, "existing bars are Grade 40", True),
    (BARS | {"fy_rebar": "40 ksi"}, "existing bars are Grade 40", False), ({}, "SD280", False),
])  # fmt: skip
def test_a_remark_that_the_row_does_not_bear_out(inputs, remark, doubted):
    (row,) = anchorsheet.check_schedule(pd.DataFrame([GROUP | inputs | {"N": 4000, "Remarks": remark}])).itertuples()
    said = [text for text in row.messages if "under 'Remarks'" in text]
    assert said and (said != [f"Not used: '{remark}' under 'Remarks'"]) == doubted
    # Only a slab that is thinner than the anchor needs changes the verdict.
    assert row.status == ("INVALID" if remark.startswith('6" slab') else "OK")


@pytest.mark.parametrize(("inputs", "warned"), [
    (ADHESIVE | {"load_case": "D"}, True), (ADHESIVE | {"all_sustained": "no"}, True), (ADHESIVE, False),
    (ADHESIVE | {"N_sustained": 4000}, False), (ADHESIVE | {"load_case": "0.9D+1.0W"}, False), ({}, False),
])  # fmt: skip
def test_a_dead_load_on_an_adhesive_is_sustained(inputs, warned):
    assert is_warned(CombinationNote.DEAD_NOT_SUSTAINED, **{"N": 4000, "load_case": "1.4D"} | inputs) == warned


@pytest.mark.parametrize(("edges", "warned"), [({}, False), ({"c_left": 6}, True)])
def test_a_shear_s_direction_is_warned_of_only_where_it_matters(edges, warned):
    assert is_warned(WrittenLoad.SHEAR_ALONG, V=900, nx=1, ny=1, sx=None, sy=None, **edges) == warned


def test_a_bar_area_in_square_millimetres_is_not_taken_for_inches():
    with pytest.raises(Refusal, match="As_tension"):
        outcome(N=4000, **BARS | {"As_tension": 400})


@pytest.mark.parametrize("h", [8, 24])
@pytest.mark.parametrize("line", ["Slab 24 x 24 in", "Slab 24x24 in", "Slab 24 in wide", "Slab width 24 in"])
def test_a_slab_s_size_in_plan_is_not_settled_by_its_thickness(line, h):
    row = GROUP | {"h": h, "N": 4000}
    (found,) = check_rows(read_table(Sheet("", [[line], list(row), list(row.values())])), load_catalog())
    assert found.status.startswith(f"INVALID: A1: '{line}' is not read")
