"""Selectors, seismic categories, formulas and rod grades, on the invented products of the format's fixture."""

import shutil
from math import pi, sqrt
from pathlib import Path

import pytest
from catalog_files import BUILT_IN, edit, office, problems, read, write, write_folder  # noqa: F401
from udfs_parts import call

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.catalogs.compare import product_changes
from anchorsheet.catalogs.export import office_files
from anchorsheet.catalogs.folder import from_files, read_folder
from anchorsheet.catalogs.formulas import read_formula, value_of
from anchorsheet.catalogs.office_import import import_layer
from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.arguments import collect
from anchorsheet.messages.products import ProductChoice
from anchorsheet.refresh.corrections import corrections_of
from anchorsheet.refresh.recorded_catalog import catalog_from
from anchorsheet.refresh.traits import Traits
from anchorsheet.results.outcome import check_entries
from anchorsheet.xlsx.catalog_sheets import record_of
from anchorsheet.xlsx.catalog_workbook import read_workbook

FIXTURES = Path(__file__).parents[1] / "fixtures" / "catalog-format-2"
CATALOG = Catalog([*BUILT_IN.layers, read_folder(FIXTURES / "folder")])
RESIN = {"anchor": "Resin M16", "fc": "C20/25", "hef": 200, "temperature_range": "I"}
BOLT = {"anchor": "Bolt M12", "fc": "C20/25"}
# The bonded area of RESIN, for stresses in MPa and forces in kN.
AREA = pi * 16 * 200 / 1000


def outcome(inputs, catalog=CATALOG):
    given = {name: value for name, value in ({"N": 1, "Vx": 1} | inputs).items() if value is not None}
    return check_entries(collect(given.items()), catalog)


def strength(mode, inputs, catalog=CATALOG):
    return min(check.design for check in outcome(inputs, catalog).result.checks if check.mode == mode) / 1000


def values(inputs):
    return outcome(inputs).result.design.anchor.values


@pytest.fixture
def folder(tmp_path):
    return Path(shutil.copytree(FIXTURES / "folder", tmp_path / "folder"))


# The fixtures are frozen: later releases must open them as they are.
@pytest.mark.parametrize(("reader", "name"), [(read_folder, "folder"), (read_workbook, "catalog.xlsx")])
def test_format_2_imports(reader, name):
    done = import_layer(reader(FIXTURES / name))
    assert (done.problems, done.after.edition) == ([], "format 2 sample")
    assert strength("bond", RESIN, done.after) == pytest.approx(9 * AREA / 1.5)


@pytest.mark.parametrize(("more", "expected"), [
    ({"temperature_range": None}, 7.5 * AREA / 1.5),
    ({"temperature_range": 2}, 7.5 * AREA / 1.5),
    ({"moisture": "saturated"}, 9 * AREA / 1.5),
    ({"moisture": "water-filled"}, 6 * AREA / 1.5 / 1.4),
    ({"drilling": "cored", "working_life": 100, "condition": "uncracked", "fc": "C50/60"}, 10 * AREA / 1.5 / 1.2),
    ({"seismic": "C1", "grade": "8.8"}, 7 * AREA / 1.5),
    ({"seismic": "C2", "grade": "8.8"}, 4.6 * AREA / 1.5),
    ({"fc": "C25/30"}, 1.02 * 9 * AREA / 1.5),
    ({"fc": "C40/50"}, 1.065 * 9 * AREA / 1.5),
    ({"N_sustained": 1}, 0.8 * 9 * AREA / 1.5),
    ({"N_sustained": 1, "temperature_range": "II"}, 0.7 * 7.5 * AREA / 1.5),
])  # fmt: skip
def test_bond_follows_the_choices(more, expected):
    assert strength("bond", RESIN | more) == pytest.approx(expected)


@pytest.mark.parametrize(("inputs", "words"), [
    (RESIN | {"temperature_range": "III"}, "only for I or II"),
    (RESIN | {"moisture": "submerged"}, "no values for moisture submerged"),
    (RESIN | {"moisture": "water-filled", "temperature_range": "II"}, "no data for cracked concrete with"),
    (RESIN | {"drilling": "diamond", "condition": "uncracked"}, "working_life 100"),
    (RESIN | {"drilling": "diamond", "working_life": 100}, "no data for cracked"),
    (RESIN | {"seismic": "C2", "grade": "8.8", "temperature_range": "II"}, "such data with temperature_range I"),
    (RESIN | {"seismic": "C1", "grade": "8.8", "moisture": "water-filled"}, "no data for seismic loads"),
    (RESIN | {"seismic": "C1"}, "such data with grade 8.8"),
    (RESIN | {"grade": "10.9"}, "grade 5.8, 8.8, A4-70 only"),
    (RESIN | {"exposure": "exterior"}, "dry interior"),
    (RESIN | {"grade": "A4", "coating": "zinc plated"}, "is stainless"),
    (RESIN | {"h": 235}, "236 mm"),
    (RESIN | {"hef": 321}, "from 80 mm to 320 mm"),
    (RESIN | {"anchor": "Resin M16 hef 160"}, "two different embedment depths"),
    (RESIN | {"anchor": "Resin M16x190"}, "200 mm"),
    (BOLT | {"drilling": "diamond"}, "only for hammer"),
    (BOLT | {"working_life": 100}, "only for 50"),
    (BOLT | {"moisture": "water-filled"}, "only for dry"),
    ({"anchor": "HVU2 HAS-U 5.8 M16", "fc": "28 MPa", "temperature_range": "B"}, "no temperature ranges"),
])  # fmt: skip
def test_what_no_row_gives_is_refused(inputs, words):
    assert words in outcome(inputs).problem


def test_defaults_are_listed_and_idle_inputs_are_named():
    def notes(inputs):
        design = outcome(inputs).result.design
        return " ".join(note.text for note in (*design.anchor.notes, *design.notes))

    listed = notes(RESIN | {"temperature_range": None})
    for words in (
        "taken as II",
        "up to 80 C",
        "hole is dry",
        "hammer",
        "50 years",
        "taken as 5.8",
        "ccr_sp is that of",
    ):
        assert words in listed
    assert "taken as 70 mm" in notes(BOLT)
    assert "temperature_range has no effect" in notes(BOLT | {"temperature_range": "II"})
    typed = RESIN | {"anchor": "custom adhesive M16 8.8", "tau_cr": 7, "tau_uncr": 14, "gamma_inst": 1}
    assert "must be those for it" in notes(typed)


def test_steel_follows_the_grade():
    assert strength("steel_tension", RESIN) == pytest.approx(0.157 * 500 / 1.5)
    assert strength("steel_tension", RESIN | {"grade": "8.8"}) == pytest.approx(0.157 * 800 / 1.5)
    outdoors = RESIN | {"grade": "A4", "exposure": "exterior", "coating": "stainless"}
    assert strength("steel_shear", outdoors) == pytest.approx(0.5 * 0.157 * 700 / (700 / 450))
    assert strength("steel_shear", RESIN | {"nx": 2, "sx": 200}) == pytest.approx(0.9 * 0.6 * 0.157 * 500 / 1.25)
    assert strength("steel_shear", RESIN | {"grade": "8.8", "seismic": "C2"}) == pytest.approx(0.5 * 40 / 1.25)


@pytest.mark.parametrize(("h", "ccr_sp"), [(400, 200), (300, 4.6 * 200 - 1.8 * 300), (250, 452), (None, 452)])
def test_splitting_distance_follows_the_thickness(h, ccr_sp):
    assert values(RESIN | {"h": h})["ccr_sp"] == pytest.approx(ccr_sp)


def test_a_mechanical_anchor_at_a_chosen_depth():
    shallow, deep = values(BOLT | {"hef": 49}), values(BOLT | {"hef": 100})
    assert [shallow[name] for name in ("kcp", "Vsa", "h_min")] == pytest.approx([1.5, 29_800, 100])
    assert [deep[name] for name in ("kcp", "Vsa", "h_min")] == pytest.approx([2.7, 36_000, 150])
    assert values(BOLT | {"hef": 50})["kcp"] == 2.7
    assert strength("pullout", BOLT | {"fc": "C40/50"}) == pytest.approx(sqrt(2) * 18 / 1.5)
    assert strength("pullout", BOLT | {"seismic": "C1"}) == pytest.approx(18 / 1.5)
    assert strength("pullout", BOLT | {"seismic": "C2"}) == pytest.approx(12 / 1.5)
    assert strength("steel_tension", BOLT | {"seismic": "C2"}) == pytest.approx(15 / 1.4)


def test_a_seismic_value_without_a_category_holds_for_C1_only(folder):
    header, *rows = read(folder / "acme-resin.csv")
    renamed = {
        "tau_C1 [MPa]": "tau_eq [MPa]",
        "Vsa_C1 [kN]": "Vsa_eq [kN]",
        "tau_C2 [MPa]": "# C2",
        "Vsa_C2 [kN]": "# V",
    }
    write(folder / "acme-resin.csv", [[renamed.get(heading, heading) for heading in header], *rows])
    catalog, rod = Catalog([*BUILT_IN.layers, read_folder(folder)]), RESIN | {"grade": "8.8"}
    assert strength("bond", rod | {"seismic": "C1"}, catalog) == pytest.approx(46.9, abs=0.05)
    refused = outcome(rod | {"seismic": "C2"}, catalog)
    assert refused.problem.holds(ProductChoice.CATEGORY_NOT_NAMED)
    assert ["C1 only" in each.rule for each in corrections_of(Traits(refused, catalog), "0.1.0")] == [True]


def test_refresh_names_the_rule_on_two_depths():
    refused = Traits(outcome(RESIN | {"anchor": "Resin M16 hef 160"}), CATALOG)
    assert ["Two different depths" in each.rule for each in corrections_of(refused, "0.1.0")] == [True]


@pytest.mark.parametrize(("column", "text", "unit", "expected"), [
    ("h_min", "max(1.5hef;80)", "mm", 150),
    ("h_min", "1,5 hef", "mm", 150),
    ("h_min", "hef + 1.25", "in", 131.75),
    ("h_min", "hef + 30 mm", "in", 130),
    ("h_min", "=HEF + 2·d0", "cm", 128),
    ("ccr_sp", "2 hef (2.5 - h/hef)", "mm", 200),
    ("Vsa", "0.166 hef + 27.49", "kN", 44_090),
    ("psi_c", "(fck/20)^0.5", "", sqrt(3)),
    ("psi_c", "C50/60 = 1,55; C30/37 = 1,22", "", 1.55),
])  # fmt: skip
def test_formulas(column, text, unit, expected):
    formula = read_formula(column, text, unit)
    assert read_formula(column, formula, unit) == formula
    assert value_of(column, formula, {"hef": 100, "h": 150, "d_bit": 14, "fc": 60}) == pytest.approx(expected)


@pytest.mark.parametrize(
    "text", ["max(1,5 hef, 80)", "hef + t", "hef + 30 >= 100", "max(hef)", "abs(hef)", "h / 2", "hef +"]
)
def test_a_formula_that_is_not_understood(text):
    with pytest.raises(Refusal):
        read_formula("h_min", text, "mm")


@pytest.mark.parametrize(("cells", "column"), [
    ({"psi_c": "1.09"}, "psi_c"),
    ({"psi_c": "(fc/20)^1"}, "psi_c"),
    ({"h_min": "0.5 hef + 100"}, "h_min"),
    ({"ccr_sp": "4.6 hef - 5 h"}, "ccr_sp"),
    ({"d_bit": ""}, "h_min"),
    ({"da": "hef / 10"}, "da"),
    ({"temperature_range": ""}, "temperature_range"),
    ({"moisture": "moist"}, "moisture"),
    ({"grades": "5.8; 12.9"}, "grades"),
    ({"tau_C2": "46"}, "tau_C2"),
])  # fmt: skip
def test_validation_names_the_cell(folder, cells, column):
    edit(folder / "acme-resin.csv", "Resin M16", **cells)
    assert (2, column) in [(problem.row, problem.column) for problem in problems(folder, "error")]


def test_another_state_of_the_hole_needs_its_own_factor(folder):
    rows = read(folder / "acme-resin.csv")
    rows[3][rows[0].index("gamma_inst")] = ""
    write(folder / "acme-resin.csv", rows)
    assert [(problem.row, problem.column) for problem in problems(folder)] == [(4, "gamma_inst")]


def test_it_survives_an_export_and_the_record_in_a_workbook():
    assert Catalog([*BUILT_IN.layers, from_files(office_files(CATALOG))]).fingerprint == CATALOG.fingerprint
    recorded = catalog_from(record_of(CATALOG), CATALOG)
    for inputs in (RESIN | {"moisture": "water-filled", "c_left": 100}, BOLT | {"hef": 45}):
        assert outcome(inputs, recorded).utilization == pytest.approx(outcome(inputs).utilization)
        assert strength("pryout", inputs, recorded) == pytest.approx(strength("pryout", inputs))


def test_comparing_editions(folder):
    edit(folder / "acme-resin.csv", "Resin M16", moisture="dry", h_min="hef + 3 d0", tau_C2=4, ccr_sp=500)
    old, new = (read_folder(each).products[-1] for each in (FIXTURES / "folder", folder))
    effects = {change.column: change.effect for change in product_changes(old, new) if not change.when}
    assert effects == {"moisture": "stricter", "h_min": "changed", "tau_C2": "reduced", "ccr_sp": "changed"}


def test_advice_allows_for_values_that_follow_the_design():
    bond = outcome(RESIN | {"N": 45, "temperature_range": "II", "grade": "8.8", "h": 500, "hef": 160}).status
    assert "deeper embedment" in bond
    assert "would not help" not in bond
    splitting = outcome(RESIN | {"N": 45, "h": 300, "c_left": 200}).status
    assert "For splitting" in splitting
    assert "deeper" not in splitting


def test_the_least_depth():
    def least(*more):
        return call("ANCHOR_LEAST", ["hef", "Resin M16 hef 100", "C20/25", "temperature_range", "I", *more], CATALOG)

    # 40,000 N · 1.5 / (9 MPa · π · 16 mm) is 132.6 mm; the cone needs (60,000 / 7.7 / √20)^(2/3), 144.8 mm.
    assert least("N", 40) == least("N", 40, "h", 181) == 145
    with pytest.raises(Refusal, match="no depth"):
        least("N", 40, "h", 180)
