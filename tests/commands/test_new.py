import pytest
from template_builders import example, table_basis
from templates import beside, checked, first_sheet, run, template

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.engine.units import SYSTEMS
from anchorsheet.inputs.arguments import collect
from anchorsheet.inputs.fields import CODES
from anchorsheet.inputs.product_choice import DEFAULT_CODES
from anchorsheet.results.outcome import check_entries


@pytest.mark.parametrize("units", SYSTEMS)
@pytest.mark.parametrize("code", [*CODES, "connector"])
def test_every_example_passes_and_is_worth_looking_at(code, units):
    outcome = check_entries(collect(example(code, SYSTEMS[units]).items()), load_catalog())
    assert outcome.status == "OK" and outcome.utilization > 0.2


@pytest.mark.parametrize(
    ("words", "code", "units"),
    [
        (["calculator"], "ACI 318-19", "US"),
        (["calculator", "--code", "tw"], "TW 401", "MKS"),
        (["schedule"], "ACI 318-19", "US"),
        (["schedule", "--units", "SI"], "ACI 318-19", "SI"),
        (["schedule", "--code", "EN 1992-4"], "EN 1992-4", "SI"),
        (["connector"], "connector", "US"),
    ],
)
def test_a_new_workbook_passes_check(tmp_path, words, code, units):
    assert {(r["status"], r["code"], r["units"]) for r in checked(template(tmp_path, *words))} == {("OK", code, units)}


@pytest.mark.parametrize(
    ("kind", "language"),
    [("calculator", "ZH-tw"), ("schedule", "Spanish"), ("connector", "zh_TW"), ("equipment", "zh-TW")],
)
def test_a_translated_template_is_checked_as_the_english_one_is(tmp_path, kind, language):
    english, titled = checked(template(tmp_path, kind)), first_sheet(template(tmp_path, kind), values=True)["A1"].value
    path = template(tmp_path, kind, "--language", language)
    assert first_sheet(path, values=True)["A1"].value != titled
    assert checked(path) == english


def test_an_existing_file_is_replaced_only_by_force(tmp_path):
    path = tmp_path / "mine.xlsx"
    path.write_bytes(b"my work")
    code, _, err = run("new", "connector", "-o", path)
    assert (code, path.read_bytes()) == (2, b"my work") and "--force" in err
    assert run("new", "connector", "-o", path, "--force")[0] == 0
    assert beside(first_sheet(path), "product").value == "MIC-SC-MAH"


@pytest.mark.parametrize(
    ("words", "reason"),
    [
        (["calculator", "--code", "BS 8539"], "is not one of ACI 318-19"),
        (["calculator", "--anchor", "HSL4 M16"], "--anchor is for load-tables"),
        (["load-tables", "--code", "Hilti CC"], "ACI family and EN 1992-4"),
        (["load-tables", "--anchor", "HST4 M12 hef 70"], "give code"),
        (["load-tables", "--anchor", "Titan HD 1/2 hnom 4"], "did you mean Titen HD"),
        (["schedule", "--language", "French"], "French"),
        (["schedule", "-o", "schedule.csv"], "must end in .xlsx"),
    ],
)
def test_bad_options_write_nothing(tmp_path, monkeypatch, words, reason):
    monkeypatch.chdir(tmp_path)
    code, _, err = run("new", *words)
    assert code == 2 and reason in err and not list(tmp_path.iterdir())


def test_load_tables_can_be_made_for_every_product():
    catalog = load_catalog()
    products = [p for p in catalog.products if p.family in ("ACI", "EN") and not p.text("unavailable")]
    assert len(products) > 300
    for product in products:
        basis = table_basis(catalog, product.name, DEFAULT_CODES[product.family], None)
        assert basis.inputs["h"] in basis.distances and len(basis.distances) > 5, product.name


def test_load_tables_are_no_connections(tmp_path):
    code, _, err = run("check", template(tmp_path, "load-tables"))
    assert code == 2 and "holds load tables" in err
