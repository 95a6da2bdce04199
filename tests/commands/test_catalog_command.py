"""`anchorsheet catalog`, as a user runs it."""

import json
from datetime import datetime

import openpyxl
import pytest
from catalog_files import BUILT_IN, HST2, command, edit, exported, office  # noqa: F401

# ruff: noqa: F811
M12 = "HST2 V3 M12"
NP_CR = f'=ANCHOR_PROP("{M12}","Np_cr","kN")'


def test_list_names_editions_expiry_and_what_is_unavailable(command):
    code, text = command("catalog", "list")
    assert code == 0
    assert "ER-918 (Hilti); issued 2025-01-07; EXPIRED on 2026-01-31" in text
    assert "unavailable (the manual gives no concrete strengths under this name)" in text
    listed = json.loads(command("catalog", "list", "hst4-r", "m12", "--code", "en 1992-4", "--json")[1])
    assert [product["hef"] for product in listed] == ["40 mm", "70 mm", "125 mm"]


def test_show_gives_each_value_its_unit_table_and_status(command):
    (product,) = json.loads(command("catalog", "show", "titen hd 1/2", "hnom 3.25", "--json")[1])
    values = {(v["column"], v["when"]): (v["value"], v["unit"], v["status"], v["source"]) for v in product["values"]}
    assert values["T_inst", ""] == (65, "ft-lbf", "printed", "ESR-2713 Table 1A")
    assert values["kcp", ""] == (1, "", "corrected", "ESR-2713 Table 3")
    assert values["cac", "base=deck top"] == (9, "in", "printed", "ESR-2713 Table 4")
    text = command("catalog", "show", "HIT-RE 100 HAS-U 5.8 M12")[1]
    assert all(words in text for words in ("Installation", "cure 72 h", "Conditions of use", "hammer-drilled"))
    assert "UNAVAILABLE: the manual gives no" in command("catalog", "show", "HIT-Z M12")[1]
    assert [p["family"] for p in json.loads(command("catalog", "show", "HST4 M12 hef 125", "--json")[1])] == ["EN"]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("show", "HST2 V3 M14"), "not in the catalog in that size"),
        (("show", M12, "--code", "EN 1992-4"), "no data for"),
        (("list", "--code", "BS"), "not one of"),
        (("validate", "nowhere"), "does not exist"),
        (("import", "nowhere.xlsx"), "nowhere.xlsx"),
        (("import", "."), "holds no CSV files"),
        (("export", "all.csv"), "give a folder"),
    ],
)
def test_bad_input(command, tmp_path, monkeypatch, words, message):
    monkeypatch.chdir(tmp_path)
    code, text = command("catalog", *words)
    assert code == 2 and message in text
    assert list(tmp_path.iterdir()) == []


def test_from_export_to_import_and_back(command, tmp_path):
    folder = tmp_path / "next"
    assert command("catalog", "export", folder)[0] == 0
    assert "No changes" in command("catalog", "diff", folder)[1]
    edit(folder / HST2, M12, Np_cr=6.5)
    assert "may hold your edits" in command("catalog", "export", folder)[1]
    code, text = command("catalog", "validate", folder)
    assert code == 0 and "0 errors, 1 warning" in text
    assert "13 kN -> 6.5 kN  (-50.0%)" in command("catalog", "diff", folder)[1]
    assert command("catalog", "import", folder)[0] == 0
    assert command("eval", NP_CR)[1] == "6.5\n"
    assert command("eval", NP_CR, "--catalog", BUILT_IN.fingerprint)[1] == "13\n"
    (change,) = json.loads(command("catalog", "diff", folder, "built-in", "--json")[1])
    assert (change["effect"], change["product"], change["old"], change["new"]) == ("increased", M12, 6.5, 13)
    editions = json.loads(command("catalog", "editions", "--json")[1])
    assert [(e["built_in"], e["in_use"]) for e in editions] == [(True, False), (False, True), *[(False, False)] * 2]
    for edition, value in zip(editions[:2], ("13\n", "6.5\n"), strict=True):
        assert command("catalog", "import", edition["fingerprint"])[0] == 0
        assert command("eval", NP_CR)[1] == value
        assert f"(fingerprint {edition['fingerprint']}) is valid" in command("catalog", "validate")[1]


def test_errors_name_the_cell_and_stop_an_import(command, tmp_path, office):
    edit(exported(tmp_path / "bad", HST2) / HST2, M12, h_min=32)
    code, text = command("catalog", "validate", tmp_path / "bad", "--json")
    first = json.loads(text)[0]
    assert (code, first["level"], first["file"], first["row"], first["column"]) == (2, "error", HST2, 4, "h_min")
    code, text = command("catalog", "import", tmp_path / "bad")
    assert code == 2 and f"{HST2}, row 4, column h_min" in text and not office.exists()


def test_the_workbook_form(command, tmp_path):
    path = tmp_path / "catalog.xlsx"
    command("catalog", "export", path)
    assert f"{BUILT_IN.fingerprint}) is valid" in command("catalog", "validate", path)[1]
    workbook = openpyxl.load_workbook(path)
    sheet = workbook["hilti-hst2-v3"]
    at = {cell.value: cell.column for cell in sheet[1]}
    assert sheet.cell(4, at["Np_cr [kN]"]).value == 13
    sheet.cell(4, at["Np_cr [kN]"], "=13/2")
    workbook["documents"]["E2"] = datetime(2029, 2, 1)
    workbook.create_sheet("To do").append(["Ask about the new report"])
    workbook.save(path)
    code, text = command("catalog", "import", path)
    assert code == 0 and "warning: To do: this sheet has no catalog headings" in text
    assert command("eval", NP_CR)[1] == "6.5\n"
    assert command("eval", f'=ANCHOR_PROP("{M12}","valid_until")')[1] == "2029-02-01\n"
    sheet.cell(5, at["aliases"], "#REF!")
    sheet.cell(6, at["da [mm]"], datetime(2026, 1, 2))
    workbook.save(path)
    found = json.loads(command("catalog", "validate", path, "--json")[1])
    errors = [(p["file"], p["row"], p["column"]) for p in found if p["level"] == "error"]
    assert errors == [("hilti-hst2-v3", 5, "aliases"), ("hilti-hst2-v3", 6, "da")]
