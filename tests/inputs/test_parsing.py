"""Quantities, labels and product names as engineers type them."""

from contextlib import suppress
from datetime import date

import pint
import pytest
from designs import QUICK
from hypothesis import given, settings
from hypothesis import strategies as st
from udfs_parts import call

from anchorsheet import Refusal, check
from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.engine import units as u
from anchorsheet.inputs.fields import FIELDS
from anchorsheet.inputs.vocabulary.labels import find_label
from anchorsheet.inputs.vocabulary.words import symbol_key
from anchorsheet.notation.quantities import parse_quantity
from anchorsheet.notation.unit_names import UNITS, bare_unit, find_unit

LBF = 4.4482216152605


def parsed(text, dimension, system=u.SI, decimal=None):
    return parse_quantity(text, dimension, bare_unit(system, dimension), decimal)[0]


@pytest.mark.parametrize(("text", "dimension", "expected"), [
    ("1-1/2 in", u.LENGTH, 38.1), ('1 1/2"', u.LENGTH, 38.1), ("1½ in", u.LENGTH, 38.1), ("3/8”", u.LENGTH, 9.525),
    ("1'-6\"", u.LENGTH, 457.2), ("1' 6 1/2\"", u.LENGTH, 469.9), ("2 ft", u.LENGTH, 609.6), (".5in.", u.LENGTH, 12.7),
    ("1,5 mm", u.LENGTH, 1.5), ("1 200", u.LENGTH, 1200), ("１２０ mm", u.LENGTH, 120), ("0,125 m", u.LENGTH, 125),
    ("12,5 kN", u.FORCE, 12500), ("1,200 lb", u.FORCE, 1200 * LBF), ("5 k", u.FORCE, 5000 * LBF), ("−2 kips",
     u.FORCE, -2000 * LBF),
    ("1,200 kgf", u.FORCE, 1200 * 9.80665), ("1.234,5 N", u.FORCE, 1234.5), ("1,234.5 N", u.FORCE, 1234.5), ("1.2e1",
     u.FORCE, 12000),
    ("4 ksi", u.STRESS, 4000 * LBF / 645.16), ("280 kgf/cm²", u.STRESS, 27.45862), ("30 N/mm^2", u.STRESS, 30),
    ("2 kip-ft", u.MOMENT, 2000 * LBF * 304.8), ("5 kNm", u.MOMENT, 5e6), ("10 in-lb", u.MOMENT, 254 * LBF), ("1 tf·m",
     u.MOMENT, 9.80665e6),
    ("212 °F", u.TEMPERATURE, 100), ("40%", u.NUMBER, 0.4),
])  # fmt: skip
def test_quantity(text, dimension, expected):
    assert parsed(text, dimension) == pytest.approx(expected)


@pytest.mark.parametrize(("text", "dimension"), [
    ("1,200 kN", u.FORCE), ("1,875 in", u.LENGTH), ("1,2,3", u.FORCE), ("1.2.3", u.FORCE), ("1/0", u.LENGTH), ("3 4",
     u.LENGTH),
    ("3-4", u.LENGTH), ("1 3/2", u.LENGTH), ("5 ton", u.FORCE), ("nan", u.FORCE), ("1e999", u.FORCE), ("10³", u.FORCE),
    ("", u.FORCE),
    ("4 in + 2", u.LENGTH), ("~4", u.LENGTH),
])  # fmt: skip
def test_ambiguous_or_malformed_text_is_refused(text, dimension):
    with pytest.raises(Refusal):
        parsed(text, dimension)


def test_the_files_decimal_mark_settles_a_comma_before_three_digits():
    assert [parsed("1,200", u.FORCE, decimal=mark) for mark in ",."] == pytest.approx([1200, 1_200_000])
    assert parsed("1,875", u.LENGTH, u.US, ",") == pytest.approx(47.625)


def test_every_unit_agrees_with_pint():
    registry = pint.UnitRegistry()
    names = {
        "mm": "mm",
        "cm": "cm",
        "m": "m",
        "in": "inch",
        "ft": "foot",
        "kN": "kN",
        "daN": "daN",
        "lbf": "lbf",
        "kip": "kip",
    }
    names |= {
        "kgf": "kgf",
        "tf": "force_metric_ton",
        "psi": "psi",
        "ksi": "ksi",
        "psf": "lbf/ft^2",
        "kPa": "kPa",
        "kgf/cm2": "kgf/cm^2",
    }
    names |= {"kip-ft": "kip*ft", "kN·m": "kN*m", "kgf·cm": "kgf*cm", "in2": "inch^2", "cm3": "cm^3"}
    for ours, theirs in names.items():
        dimension = next(d for d in UNITS if find_unit(ours, d))
        size = registry(theirs).to(registry.N**dimension.force * registry.mm**dimension.length).magnitude
        assert find_unit(ours, dimension).size == pytest.approx(size, rel=1e-12)


@pytest.mark.parametrize(("text", "name", "unit"), [
    ("C Left", "c_left", ""), ("c_left [mm]", "c_left", "mm"), ("N (kN)", "N", "kN"), ("f'c", "fc", ""), ("γc",
     "gamma_c", ""),
    ("τRk,cr", "tau_cr", ""), ("h_ef:", "hef", ""), ("Vx_kN", "Vx", "kN"), ("Ω0", "omega0", ""),
])  # fmt: skip
def test_label(text, name, unit):
    label = find_label(text)
    assert (label.field.name, label.unit) == (name, unit)


def test_no_two_inputs_share_a_spelling():
    owners = [(symbol_key(name), field.name) for field in FIELDS.values() for name in (field.name, *field.aliases)]
    assert len(dict(owners)) == len(set(owners))


@pytest.mark.parametrize(("inputs", "name"), [
    ({"anchor": "Simpson Strong-Tie® Titen HD® 1/2\" hnom=4"}, "Titen HD 1/2 hnom 4"),
    ({"anchor": "titenhd1/2", "hnom": "102 mm"}, "Titen HD 1/2 hnom 4"),
    ({"anchor": "Titen HD 1/2x5", "hnom": '3 1/4"'}, "Titen HD 1/2 hnom 3-1/4"),
    ({"anchor": "Titen HD ½ hnom 3.25"}, "Titen HD 1/2 hnom 3-1/4"),
    ({"anchor": "Titen HD 1/2 hef 2.99"}, "Titen HD 1/2 hnom 4"),
    ({"anchor": "Titen HD", "size": date(2026, 1, 2), "hnom": 4}, "Titen HD 1/2 hnom 4"),
    ({"anchor": "Titen HD hnom 4", "size": "4-Mar"}, "Titen HD 3/4 hnom 4"),
    ({"anchor": "Titen HD", "size": 0.625, "hnom": 4}, "Titen HD 5/8 hnom 4"),
    ({"anchor": '1/2" x 5" Titen HD', "hnom": 4}, "Titen HD 1/2 hnom 4"),
    ({"anchor": "Titen HD 0.5 hnom 4"}, "Titen HD 1/2 hnom 4"),
    ({"anchor": "cast-in headed 1 F1554-55 hef 12"}, "cast-in headed 1 in F1554-55"),
    ({"anchor": "cast-in headed 0.75x12 A36", "hef": 8}, "cast-in headed 3/4 in A36"),
    ({"anchor": "cast-in headed M20x2.5 8.8", "hef": 8}, "cast-in headed M20 8.8"),
    ({"anchor": "cast-in headed 4.6", "size": "M20", "hef": 8}, "cast-in headed M20 4.6"),
    ({"anchor": "cast-in headed A36", "da": "1-1/4-7", "hef": 8}, "cast-in headed 1-1/4 in A36"),
    ({"anchor": "HILTI hst2-r v3 m12x115"}, "HST2-R V3 M12"),
    ({"anchor": "HIT-RE 500 V3 + HAS-U 5,8 M16"}, "HIT-RE 500 V3 HAS-U 5.8 M16"),
    ({"anchor": "HKD-E M12×50", "condition": "uncracked"}, "HKD-S M12x50"),
    ({"anchor": "HUS4 10", "hnom": "75 mm"}, "HUS4-H 10 hnom 75"),
    ({"anchor": "Cast-in headed", "da": "M20", "grade": 8.8, "hef": 8}, "cast-in headed M20 8.8"),
    ({"anchor": 'cast in headed 1" ASTM F1554 Gr. 55', "hef": 8}, "cast-in headed 1 in F1554-55"),
])  # fmt: skip
def test_anchor_name(inputs, name):
    assert check(fc="4000 psi", **inputs)["anchor"] == name


def test_every_product_is_found_by_its_own_name():
    catalog = load_catalog()
    assert [p.name for p in catalog.products if p not in catalog.names.look_up(p.name).products] == []


@pytest.mark.parametrize(
    "text", ["0 0; 150 0; 0 200", "0,0; 150,0; 0,200", "(0, 0), (150, 0), (0, 200)", "0 0\n15 cm 0\n0 0.2 m"]
)
def test_points(text):
    forces = check("HST2 V3 M12", "30 MPa", points=text).forces
    assert [(force["x"], force["y"]) for force in forces] == [(0, 0), (150, 0), (0, 200)]


PIECES = [
    "1",
    "0",
    "12",
    "/",
    "-",
    ".",
    ",",
    " ",
    "'",
    '"',
    "e",
    "x",
    "in",
    "mm",
    "kN",
    "½",
    "²",
    "hef ",
    "hnom ",
    "(",
    ")",
    "M12",
]
TEXT = st.one_of(st.text(max_size=200), st.lists(st.sampled_from(PIECES), max_size=12).map("".join))


@settings(QUICK, max_examples=500)
@given(TEXT, st.sampled_from(list(UNITS)))
def test_any_text_is_a_finite_quantity_or_our_own_error(text, dimension):
    with suppress(Refusal):
        assert abs(parsed(text, dimension)) < float("inf")


@settings(QUICK, max_examples=400)
@given(
    st.sampled_from(["", "Titen HD 1/2", "HST4 M12 ", "HKD-S ", "cast-in headed ", "HST2 V3 M12x"]),
    TEXT,
    st.sampled_from(list(FIELDS)),
    TEXT,
)
def test_any_anchor_name_and_any_input_give_a_status(stem, text, name, value):
    assert call("ANCHOR_STATUS", [stem + text, "30 MPa"]).startswith(("OK", "INVALID: "))
    assert call("ANCHOR_STATUS", ["HST2 V3 M12", "30 MPa", name, value]).startswith(("OK", "FAIL: ", "INVALID: "))
