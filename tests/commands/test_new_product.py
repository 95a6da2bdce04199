"""`new product`: filled in, imported, and used. The makers and their values are invented."""

import csv
from math import pi, sqrt
from pathlib import Path

import openpyxl
import pytest
from catalog_files import command, office  # noqa: F401
from product_sheet import fill

from anchorsheet import Refusal, check

# ruff: noqa: F811
REPORT = {"maker": "Acme", "document": "EXAMPLE-1", "title": "A report", "edition": "2026", "material": "zinc plated"}
REPORT |= {"exposure": "dry interior"}
ACI = REPORT | {"codes": "ACI 318-19", "fc_min": "2,500", "fc_max": 8500, "fc_ref": 2500, "category": 1}
ACI |= {"ductile": "yes", "k_cr": 17, "k_uncr": 24}
EN = REPORT | {"codes": "EN 1992-4", "fc_min": 20, "fc_max": 50, "k_cr": 7.7, "k_uncr": 11, "gamma_inst": 1.2}
WEDGE = ACI | {"product": "Wedge", "kind": "expansion", "da": "1/2", "c_min": 4, "s_min": 4, "Nsa": "10,500"}
WEDGE |= {"Vsa": 5500, "n_cr": 0.5, "Np_uncr": "N/A"}
DEPTHS = {"size": ["1/2", '1/2"'], "hef": [2, "3-1/4"], "h_min": [4, 6], "cac": [6, 7.5], "Np_cr": [1800, 4000]}
RODS = {"size": ["M12", "M16"], "da": [12, 16], "d_bit": [14, 18], "Ase": [84.3, 157], "hef_min": [70, 80]}
RODS |= {"hef_max": [240, 320], "c_min": [60, 80], "s_min": [60, 80], "tau_cr": [5, 5.5], "tau_uncr": [12, 11]}


@pytest.fixture
def made(command, tmp_path):
    def make(for_all, by_size, *options):
        path = tmp_path / "product.xlsx"
        assert command("new", "product", "-o", path, "--force", *options)[0] == 0
        return fill(path, for_all, by_size)

    return make


def strength(anchor, fc, **inputs):
    return 1 / check(anchor, fc, N=1, **inputs).utilization


def test_a_mechanical_anchor_of_an_aci_report(command, made):
    path = made(WEDGE, DEPTHS | {("h_min", "thick"): [None, 8], ("c_min", "thick"): [None, 3]})
    book = openpyxl.load_workbook(path)
    next(row for row in book["Product"].iter_rows() if row[1].value == "Np_cr")[4].value = "Table 3"
    book.save(path)
    assert command("catalog", "import", path)[0] == 0
    assert strength("Acme Wedge 1/2 hef 3-1/4", 4000) == pytest.approx(0.65 * 4000 * sqrt(4000 / 2500))
    assert strength('1/2" DIA ACME WEDGE W/ 2" EMBED', 2500) == pytest.approx(0.65 * 1800)
    assert check("Wedge 1/2 hef 3-1/4", 4000, c_left=3, h=8).status == "OK"
    with pytest.raises(Refusal, match="4 in minimum"):
        check("Wedge 1/2 hef 3-1/4", 4000, c_left=3, h=7)
    assert "EXAMPLE-1 Table 3" in command("catalog", "show", "Wedge 1/2 hef 2")[1]
    assert "No changes" in command("catalog", "diff", path)[1]


def test_a_translated_sheet_is_imported_as_the_english_one_is(command, made):
    assert command("catalog", "import", made(WEDGE, DEPTHS, "--language", "zh-TW"))[0] == 0
    assert strength("Acme Wedge 1/2 hef 3-1/4", 4000) == pytest.approx(0.65 * 4000 * sqrt(4000 / 2500))
    assert "No changes" in command("catalog", "diff", made(WEDGE, DEPTHS))[1]


def test_an_adhesive_of_an_eta_beside_another_product(command, made):
    assert command("catalog", "import", made(WEDGE | {"document": "EXAMPLE-2"}, DEPTHS))[0] == 0
    for_all = EN | {"product": "Bond", "grade": "5.8", "grades": "5.8; 8.8", "temperature_range": "I", "psi0_sus": 0.7}
    for_all |= {"h_min": "max(hef + 30, 100)", "ccr_sp": "2.4 hef", "psi_c": "(fc/20)^0.1"}
    hot = {(name, "temperature_range=II"): value for name, value in (("tau_cr", 4), ("tau_uncr", 9), ("psi0_sus", 0.6))}
    code, text = command("catalog", "import", made(for_all | hot, RODS, "--kind", "adhesive", "--code", "EN 1992-4"))
    assert (code, "Wedge" in text) == (0, False)
    area = pi * 12 * 110 * 1.5**0.1 / (1.5 * 1.2) / 1000
    assert strength("Bond M12", "C30/37", hef=110, temperature_range="I") == pytest.approx(5 * area)
    assert strength("Bond M12", "C30/37", hef=110) == pytest.approx(4 * area)


def test_a_screw_of_an_eta_with_merged_cells_or_saved_as_csv(command, made, tmp_path):
    for_all = EN | {"product": "Screw", "kind": "screw", "da": 10, "c_min": 50, "s_min": 50, "Nsa": 45, "Vsa": "22,5"}
    for_all |= {"gamma_Ms_N": 1.5, "gamma_Ms_V": 1.25, "ccr_sp": "1.5 hef", "psi_c": "C30/37=1.22; C50/60=1.55"}
    by_size = {"size": [10, 10], "hnom": [55, 75], "hef": [43, 60], "h_min": [80, 100], "Np_cr": [8, 12]}
    path = made(for_all, by_size | {"Np_uncr": [12, 20]}, "--code", "EN 1992-4")
    book = openpyxl.load_workbook(path)
    with (tmp_path / "screw.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file, delimiter=";").writerows(book["Product"].values)
    row = next(row[0].row for row in book["Product"].iter_rows() if row[1].value == "size")
    book["Product"].merge_cells(f"G{row}:H{row}")
    book.save(path)
    assert command("catalog", "import", path)[0] == 0
    assert strength("Screw 10 hnom 75", "C30/37") == pytest.approx(12 * 1.22 / 1.8)
    assert "No changes" in command("catalog", "diff", tmp_path / "screw.csv")[1]


def test_a_saved_workbook_of_the_first_layout(command):
    assert command("catalog", "import", Path(__file__).parents[1] / "fixtures/workbook-format-1/product.xlsx")[0] == 0
    assert strength("Wedge 1/2 hef 2", 2500) == pytest.approx(0.65 * 1800)


def test_the_workbook_is_no_schedule(command, made, tmp_path):
    code, text = command("check", made(WEDGE, DEPTHS))
    assert (code, "holds a product" in text) == (2, True)
    (tmp_path / "job.csv").write_text("id,anchor,fc,N\nA,HST4 M12 hef 70,C25/30,1\n")
    assert command("refresh", tmp_path)[0] == 0


def test_an_adhesive_of_an_aci_report(command, made):
    for_all = ACI | {"product": "Glue", "grade": "A36", "futa": 58000, "fya": 36000, "h_min": "hef + 1.25"}
    by_size = {"size": ["1/2"], "da": [0.5], "Ase": [0.142], "hef_min": [2.75], "hef_max": [10], "c_min": [2.5]}
    by_size |= {"s_min": [2.5], "tau_cr": [700], "tau_uncr": ["1,500"]}
    assert command("catalog", "import", made(for_all, by_size, "--kind", "adhesive"))[0] == 0
    assert strength("Glue 1/2", 2500, hef=4) == pytest.approx(0.65 * 700 * pi * 0.5 * 4)


@pytest.mark.parametrize(
    ("for_all", "by_size", "said"),
    [
        ({"product": None}, {}, "the row product is blank"),
        ({}, {"Np_cr": [1800, "4,000 5"]}, 'Wedge, column H (1/2"), row Np_cr'),
        ({}, {"cac": [6, 7.5, 9]}, "Wedge, column I: this column has values but no size"),
        ({}, {"Np_crr": [1, 2]}, "did you mean Np_cr"),
        ({}, {"edition": [2024, 2025]}, "edition holds for the whole sheet"),
        ({"Vsa": None}, {}, "row Vsa"),
        ({"format_version": 9}, {}, "upgrade"),
    ],
)
def test_a_fault_is_named_by_its_place_and_nothing_is_imported(command, made, for_all, by_size, said):
    filled = {symbol: value for symbol, value in (WEDGE | for_all).items() if value is not None}
    code, text = command("catalog", "import", made(filled, DEPTHS | by_size))
    assert (code, said in text) == (2, True), text
    assert "Wedge" not in command("catalog", "list")[1]
