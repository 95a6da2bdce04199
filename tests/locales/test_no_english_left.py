"""In a made-up language, the formulas of many designs leave no English, and say only what the catalogs collect."""

import openpyxl
import pytest
from extraction import ROOT, texts
from pseudo_language import Accented, english_in, pseudo_as

from anchorsheet import Refusal
from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.cli import main
from anchorsheet.formula.standalone import evaluate
from anchorsheet.locales.faults import is_fixed
from anchorsheet.locales.language import Language
from anchorsheet.udfs.registry import FUNCTIONS, call

ROD = {"anchor": "cast-in headed 3/4 F1554-36", "fc": "4000 psi", "hef": 12}
EN_ROD = {"anchor": "cast-in headed M20 8.8", "fc": "C30/37", "hef": 300}
TITEN = {"anchor": "Titen HD 1/2 hnom 4", "fc": "4000 psi"}
FOUR = {"nx": 2, "ny": 2, "sx": 14, "sy": 16, "N": 20_000, "Vx": -4000}
PLATE = {"column": "W12x96", "plate_x": 20, "plate_y": 22, "t_plate": 1, "fy_plate": "50 ksi"}
EN_PLATE = {"column": "HE 200 B", "plate_x": 400, "plate_y": 400, "t_plate": 20, "fy_plate": 275, "sx": 300, "sy": 300}
CASES = [["load_case", "N", "Vx"], ["D", -500, 0], ["L", 800, 100], ["E", 2000, 20]]
MANY_LIVE = [["load_case", "N", "Vx"], ["D", 1, 0], *([f"L{n}", 100 - 30 * n, 7 * n * n] for n in range(1, 9))]
REACTIONS = [
    ["Joint", "OutputCase", "F1 [kip]", "F2 [kip]", "F3 [kip]"],
    [1, "0.9D+W", -1, 0, -9],
    [2, "1.4D", 0, 0, 3],
]
DESIGNS = [
    *(ROD | FOUR | {"code": code, "c_left": 4, "c_top": 5, "h": 14} for code in ("ACI 318-25", "CSA A23.3", "TW 401")),
    ROD | FOUR | PLATE | {"My": 400_000, "washer_plate": "3x3x1/2", "grout": "yes"},
    ROD | FOUR | PLATE | {"lug_width": 8, "lug_thickness": 1, "lug_depth": 3, "c_left": 20, "hef": 20},
    ROD | FOUR | {"pier": "round", "pier_diameter": 36},
    ROD | {"N": 5000, "Vx": 900, "standoff": 2, "t_plate": 1, "seismic": "yes", "omega0": 2},
    ROD | {"N": 5000, "compression": 900_000, "V": 3000, "c": 5},
    ROD | {"loads": CASES, "combinations": "ASCE 7-16", "seismic": "yes", "omega0": 2, "SDS": 1},
    ROD | {"loads": CASES, "combinations": "ASCE 7-16", "method": "ASD"},
    ROD | {"loads": MANY_LIVE, "combinations": "ASCE 7-16"},
    ROD | {"reactions": REACTIONS, "reactions_from": "SAP2000", "joints": "1-2"},
    TITEN | {"Wp": 770, "SDS": 1, "Ip": 1, "ap": 2.5, "Rp": 6, "z": 20, "h_roof": 20, "omega0": 2, "cg_z": 24}
    | {"nx": 2, "ny": 2, "sx": 30, "sy": 48},
    EN_ROD | {"N": 40, "Vx": -20, "c_left": 100, "h": 400, "seismic": "C1"},
    EN_ROD | FOUR | EN_PLATE | {"N": -100, "Vx": 10, "My": 30},
    EN_ROD | {"N": 4, "Vx": 2, "fire": "R60", "Nsa_fi": 9, "Vsa_fi": 9},
    ROD | {"anchor": "custom adhesive 3/4 F1554-36", "tau_cr": 1000, "tau_uncr": 2000, "N": 9, "category": 1},
    {"anchor": "MIC-SC-MAH", "case": "clamped", "F": "20 kip", "angle": 45},
    TITEN | {"Tension": "900 lbf"},
]  # fmt: skip
REFUSED = [
    TITEN | wrong
    for wrong in (
        {"c_left": 0.5},
        {"c_left": "3 kN"},
        {"h": 2},
        {"fc": 100},
        {"exposure": "exterior"},
        {"fire": "R30"},
        {"nx": 2},
        {"anchor": "Titen HD 1/3"},
        {"N": "1,2,3"},
        {"code": "EN 1992-4"},
        {"seismic": "2"},
        {"reactions": REACTIONS, "reactions_from": "Robot", "joints": "9"},
    )
]


@pytest.fixture(autouse=True)
def accented():
    accented = Accented()
    with pseudo_as("es", Language("xx", accented)):
        yield
    # A catalog's cell with no word in it, such as `79 mm`, is asked for and left as it is.
    assert english_in(text for text in accented.asked if text not in texts() and not is_fixed(text)) == []


def english_of(name, inputs):
    try:
        result = call(name, [*(each for pair in inputs.items() for each in pair), "language", "es"])
    except Refusal as refusal:
        result = str(refusal)
    if name == "ANCHOR_TRACE" and isinstance(result, list):  # without the symbols and the formulas
        result = [[row[0], row[2], row[7]] for row in result]
    return english_in(result, allowed=["Tension", "Titen HD", "Titen", "Joint", "Robot"])


@pytest.mark.parametrize("inputs", DESIGNS)
def test_a_design(inputs):
    assert call("ANCHOR_UTIL", [each for pair in inputs.items() for each in pair]) > 0
    assert [found for name in ("STATUS", "TRACE", "CHECKS") for found in english_of(f"ANCHOR_{name}", inputs)] == []


@pytest.mark.parametrize("inputs", REFUSED)
def test_a_refusal(inputs):
    assert call("ANCHOR_STATUS", [each for pair in inputs.items() for each in pair]).startswith("INVALID")
    assert english_of("ANCHOR_STATUS", inputs) == []


def test_the_notes_and_refusals_of_each_line_of_products():
    lines = {(p.text("document"), p.family, p.text("unavailable")): p for p in load_catalog().products}
    found = []
    for (_, family, _), product in lines.items():
        inputs = {"anchor": product.name, "fc": "30 MPa", "N": "1 kN", "Vx": "1 kN"}
        inputs |= {"ACI": {"code": "ACI 318-19"}, "EN": {"code": "EN 1992-4"}}.get(family, {})
        inputs |= {"hef": f"{product.number('hef_min')} mm"} if product.has_free_depth else {}
        for more in ({}, {"condition": "uncracked"}, {"seismic": "C2" if family == "EN" else "yes"}):
            found += english_of("ANCHOR_TRACE", inputs | more)
    assert dict(found) == {}


@pytest.mark.parametrize(
    "name", ["ANCHOR_FORCES", "ANCHOR_SCHEDULE", "ANCHOR_ROWS", "ANCHOR_SELECT", "EQUIPMENT_SWEEP"]
)
def test_the_other_tables(name):
    assert english_in(evaluate(FUNCTIONS[name].example.removesuffix(")") + ',"language","es")')) == []


def test_a_submittal_says_only_what_is_collected(tmp_path):
    output = tmp_path / "job.xlsx"
    main(["submittal", str(ROOT / "examples" / "schedule.csv"), "-o", str(output), "--language", "es"])
    cells = (cell for sheet in openpyxl.load_workbook(output) for row in sheet.values for cell in row)
    assert any("Cóncrété bréákóút" in str(cell) for cell in cells)
