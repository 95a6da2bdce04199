"""A column, a washer plate, a lug and bars from their inputs, each at its limits. Lengths are in millimetres."""

from math import pi

import pytest
from plate_parts import corners, plated, refusal_of, said, verdict
from pytest import approx

from anchorsheet import check
from anchorsheet.engine.bars import Bar, ShearLegs, TensionLegs
from anchorsheet.engine.base_plate.column import Column
from anchorsheet.engine.geometry.member import RoundPier, Slab
from anchorsheet.engine.units import SI, US
from anchorsheet.inputs.bars import _bar, add_bars
from anchorsheet.inputs.column import column_of
from anchorsheet.inputs.lug import lug_of
from anchorsheet.inputs.values import Context, Entry
from anchorsheet.inputs.washer import _fits, _sizes, has_no_washer

PLATE = {"plate_x": 400, "plate_y": 500}
SIZED = PLATE | {"column_d": 300, "column_bf": 200, "column_tf": 20}
ROUND = PLATE | {"column": "pipe", "column_d": 300, "column_tf": 20}
HEB, TUBE = PLATE | {"column": "HE 200 B"}, PLATE | {"column": "SHS 200x10"}


def without(given, *names):
    return {name: value for name, value in given.items() if name not in names}


@pytest.mark.parametrize(
    ("given", "column"),
    [
        (SIZED, ("I", 300, 200, 20, 0)),
        (SIZED | {"column": "C4", "column_tw": 9}, ("I", 300, 200, 20, 9)),
        *[
            (SIZED | {"column": word}, ("box", 300, 200, 20, 20))
            for word in (" Box ", "rectangular", "square", "tube", "hss", "rhs", "shs")
        ],
        *[(ROUND | {"column": word}, ("round", 300, 300, 20, 20)) for word in ("round", "circular", "pipe", "chs")],
        (SIZED | {"column_tf": 149.9, "column_tw": 199.8 / 2}, ("I", 300, 200, 149.9, 99.9)),
        (SIZED | {"plate_x": 200 - 1e-10, "plate_y": 300 - 1e-10}, ("I", 300, 200, 20, 0)),
    ],
)
def test_a_column_by_its_dimensions(given, column):
    assert column_of(given, "ACI", SI, []) == Column(*column)


@pytest.mark.parametrize(
    ("given", "code"),
    [
        (SIZED | {"column_tf": 150}, "NO_SUCH_SHAPE"),
        (SIZED | {"column_tw": 100}, "NO_SUCH_SHAPE"),
        (ROUND | {"column_bf": 299}, "NO_SUCH_SHAPE"),
        (ROUND | {"column_tw": 19}, "NO_SUCH_SHAPE"),
        (without(SIZED, "column_bf"), "DIMENSIONS_NEEDED"),
        (without(ROUND, "column_tf"), "DIMENSIONS_NEEDED"),
        (without(SIZED, "plate_x"), "NO_PLATE"),
        (without(SIZED, "plate_y"), "NO_PLATE"),
        (SIZED | {"plate_x": 199.9}, "OFF_THE_PLATE"),
        (SIZED | {"plate_y": 299.9}, "OFF_THE_PLATE"),
        (SIZED | {"fire": "R30"}, "IN_FIRE"),
        (SIZED | {"column": "W12x97"}, "SHAPE_NEEDED"),
        (PLATE | {"column": "W12x97", "t_plate": 20}, "UNKNOWN_SECTION"),
        (PLATE | {"column": "W12x97", "fy_plate": 300}, "UNKNOWN_SECTION"),
        (PLATE | {"column": "W12x97", "dw": 30}, "UNKNOWN_SECTION"),
        (SIZED | {"bearing_model": "flange"}, "MODEL_NOT_FOR_THE_CODE"),
        (HEB | {"column_d": 203.9, "column_bf": 196.1}, None),
        (HEB | {"column_d": 204.1}, "DIMENSION_DISAGREES"),
        (HEB | {"column_tf": 14.6}, "DIMENSION_DISAGREES"),
        (TUBE | {"column_tf": 9.21, "column_tw": 9.21}, None),
        (TUBE | {"column_tf": 9.19}, "DIMENSION_DISAGREES"),
        (TUBE | {"column_bf": 195}, "DIMENSION_DISAGREES"),
        ({"bearing_model": "uniform", "rod_spread": "guide", "plate_model": "rigid", "dw": 0}, None),
        ({"weld_throat": 1}, "NEEDS_A_COLUMN"),
    ],
)
def test_a_columns_limits(given, code):
    assert verdict(column_of, given, "ACI", SI, []) == code


@pytest.mark.parametrize(
    ("given", "codes"),
    [
        ({"column": "C4"}, []),
        ({"t_plate": 20}, []),
        ({"column": "C4", "t_plate": 20}, ["TAKEN_AS_A_MARK"]),
        ({"fy_plate": 300}, ["STEEL_NOT_USED"]),
        ({"fy_plate": 300, "lug_width": 100}, []),
        ({"fy_plate": 300, "washer_plate": "80x80x12"}, []),
        ({"column": "HE 200 B"}, ["NOT_USED"]),
    ],
)
def test_a_column_that_is_not_used(given, codes):
    notes = []
    assert column_of(given, "EN", SI, notes) is None
    assert [(each.level, each.text.code.name) for each in notes] == [("warning", code) for code in codes]


@pytest.mark.parametrize(
    ("text", "context", "sizes"),
    [
        ("90 x 80 X 12", Context(SI), (80, 12)),
        ("pl 1/2×3*4", Context(US), (76.2, 12.7)),
        ("8x9x1,250 cm", Context(US, ","), (80, 12.5)),
        ('3x3x1/2"', Context(SI), (76.2, 12.7)),
        ("3 in x 90 x 12 MM", Context(US), (76.2, 12)),
    ],
)
def test_a_washers_sizes(text, context, sizes):
    assert _sizes(text, Entry(text), context) == approx(sizes)


@pytest.mark.parametrize("text", ["80x12", "80x80x12x3", "80x80xthick"])
def test_a_washer_has_three_sizes(text):
    assert said(refusal_of(_sizes, text, Entry(text), Context(SI))) == ("NOT_THREE_SIZES", {"text": text})


def test_the_words_for_no_washer():
    assert all(map(has_no_washer, (" None ", "-", "–", "—", "N/A", "no")))
    assert not any(map(has_no_washer, ("yes", "80x80x12")))


@pytest.mark.parametrize(
    ("other", "slab", "fits"),
    [
        ((110 - 1e-10, 25), Slab(), True),
        ((-50, 25), Slab(), True),
        ((35, -60), Slab(), True),
        ((109, 99), Slab(), False),
        ((-49, -59), Slab(), False),
        ((200, 20), Slab(x_min=-10.1), True),
        ((200, 20), Slab(x_min=-10), False),
    ],
)
def test_washers_of_80_need_room(other, slab, fits):
    assert _fits(80, ((30, 20), other), slab) is fits


def washed(size, code="ACI 318-19", da=21):
    inputs = {"da": da, "grade": "8.8", "Ase": 250, "hef": 400, "code": code, "units": "SI", "washer_plate": size}
    return check("cast-in headed", 30, **inputs).outcome.result.design


@pytest.mark.parametrize(
    ("size", "code", "gross"),
    [("80x90x8", "ACI 318-19", 6400), ("80x90x8", "EN 1992-4", pi * 69**2 / 4), ("80x90x12", "EN 1992-4", 1600 * pi)],
)
def test_a_washer_is_the_head(size, code, gross):
    design = washed(size, code)
    assert design.anchor.values["Abrg"] == approx(gross - pi * 21**2 / 4)
    assert design.washer == approx((80, int(size[6:]), 1.45 * 21))


@pytest.mark.parametrize(
    ("size", "suits"),
    [
        ("36.6x40x5", 1),
        ("36.5x40x5", 0),
        ("80x80x2", 1),
        ("80x80x1.9", 0),
        ("80x80x80", 0),
        ("420x420x50", 1),
        ("421x421x50", 0),
    ],
)
def test_a_washer_suits_its_anchor(size, suits):
    """The nut is 30.45 across."""
    assert verdict(washed, size) == (None if suits else "IMPLAUSIBLE_WASHER")


def test_a_lug():
    sizes = {"lug_width": 30, "lug_thickness": 30, "lug_depth": 70}
    assert lug_of({"N": 1}) is None
    assert lug_of(sizes) == (30, 30, 70, None, True, None, None, None)
    more = {"lug_width": 90, "lug_direction": "y", "fy_lug": 300, "fu_lug": 450, "lug_weld": 8}
    assert lug_of(sizes | more) == (90, 30, 70, "y", False, 300, 450, 8)
    assert verdict(lug_of, sizes | {"lug_thickness": 30.1}) == "THICKER_THAN_WIDE"
    assert refusal_of(lug_of, without(sizes, "lug_depth")).values == {"name": "lug_width", "names": "lug_depth"}


@pytest.mark.parametrize(
    ("number", "diameter", "area"),
    [
        *zip(range(3, 9), [n / 8 for n in range(3, 9)], (0.11, 0.2, 0.31, 0.44, 0.6, 0.79), strict=True),
        *[(9, 1.128, 1), (10, 1.27, 1.27), (11, 1.41, 1.56)],
    ],
)
def test_the_bars_of_astm_a615(number, diameter, area):
    assert _bar("", f"#{number}", US) == _bar("", f"No. {number}", SI) == approx((25.4 * diameter, 645.16 * area))


@pytest.mark.parametrize(("text", "units", "d"), [("6", SI, 6), ("36 mm", US, 36), ("H12", US, 12)])
def test_a_bar_by_its_diameter(text, units, d):
    assert _bar("", text, units) == approx((d, pi * d**2 / 4))


@pytest.mark.parametrize(
    ("text", "units"), [("5", SI), ("37", SI), ("12", US), ("#2", US), ("#12", US), ("x" * 41, SI)]
)
def test_what_is_no_bar(text, units):
    assert said(refusal_of(_bar, "shear_bar", text, units)) == ("NOT_A_BAR", {"name": "shear_bar", "text": text[:40]})


BAR = Bar(12, pi * 12**2 / 4)
UP = {"tension_bar": "12", "legs_per_anchor": 2, "leg_distance": 70, "rebar_cover": 40}
LEVEL = {"shear_bar": "12", "shear_legs": 4, "shear_leg_distance": 50, "rebar_cover": 40}
EDGE, CORNER = Slab(x_max=500), Slab(x_max=500, y_min=-600)


def barred(given, member=EDGE, family="ACI", **options):
    design = plated(member=member, points=corners(100, 100), **options)
    add_bars(design, given, family)
    return design.options


def test_legs_and_their_defaults():
    assert barred(UP).tension_bars == TensionLegs(BAR, 2, 70, 40, "none", None, None, False, False)
    more = {"leg_hooks": "top", "leg_length": 900, "leg_spacing": 60, "legs_horizontal": True, "legs_lapped": True}
    assert barred(UP | more).tension_bars == TensionLegs(BAR, 2, 70, 40, "top", 900, 60, True, True)
    assert barred(LEVEL).shear_bars == ShearLegs(BAR, 4, 50, 40, "straight", ("right",), 46, None, None)
    more = {"shear_bar_shape": "hairpin", "shear_bar_depth": 55, "shear_leg_length": 400, "shear_leg_spacing": 30}
    hairpins = barred(without(LEVEL, "shear_leg_distance") | more).shear_bars
    assert hairpins == ShearLegs(BAR, 4, 0, 40, "hairpin", ("right",), 55, 400, 30)


@pytest.mark.parametrize(
    ("more", "edges"),
    [
        ({"shear_bar_shape": "tie"}, ("right", "bottom")),
        ({"shear_bar_edge": "all"}, ("right", "bottom")),
        ({"shear_bar_edge": "bottom"}, ("bottom",)),
    ],
)
def test_the_edges_that_are_held(more, edges):
    assert barred(LEVEL | more, CORNER).shear_bars.edges == edges


@pytest.mark.parametrize(
    ("given", "options", "word"),
    [
        (UP, {}, "tension"),
        (LEVEL, {}, "shear"),
        (UP | LEVEL, {}, "both"),
        (UP, {"As_shear": 1}, "both"),
        (LEVEL, {"As_tension": 1}, "both"),
    ],
)
def test_bars_say_which_actions_they_serve(given, options, word):
    assert barred(given, **options).anchor_reinforcement == word


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ([UP | {"leg_spacing": 24 - 1e-10}], None),
        ([UP | {"leg_spacing": 23.9}], "LEGS_TOO_CLOSE"),
        ([LEVEL | {"shear_leg_spacing": 23.9}], "LEGS_TOO_CLOSE"),
        ([UP | {"leg_spacing": 141.3}], None),
        ([UP | {"leg_spacing": 141.5}], "SPACING_IMPOSSIBLE"),
        ([UP | {"leg_spacing": 70.6, "legs_per_anchor": 6.5}], None),
        ([UP | {"leg_spacing": 70.8, "legs_per_anchor": 6}], "SPACING_IMPOSSIBLE"),
        ([UP | {"leg_spacing": 500, "legs_per_anchor": 1.5}], None),
        ([UP | {"leg_distance": 11.9}], None),
        ([UP | {"leg_distance": 11.8}], "SPACING_IMPOSSIBLE"),
        ([LEVEL | {"shear_bar_depth": 0.99 * 46}], None),
        ([LEVEL | {"shear_bar_depth": 45.5}], "ABOVE_THE_COVER"),
        ([LEVEL | {"shear_bar_shape": "hairpin"}], "HAIRPIN_TOUCHES"),
        *[([without(given, name)], "INCOMPLETE_BARS") for given in (UP, LEVEL) for name in given],
        ([{"leg_hooks": "none", "legs_lapped": False, "shear_bar_shape": "straight", "shear_bar_edge": "all"}], None),
        ([UP | {"As_tension": 100}], "BARS_AND_AREA"),
        ([UP | {"anchor_reinforcement": "both"}], None),
        ([UP | {"anchor_reinforcement": "shear"}], "ACTION_LEFT_OUT"),
        ([UP | {"anchor_reinforcement": "both"}, EDGE, "EN"], "BARS_NEEDED"),
        ([UP | {"anchor_reinforcement": "tension"}, EDGE, "EN"], None),
        ([{"anchor_reinforcement": "shear"}, EDGE, "EN"], "BARS_NEEDED"),
        ([{"fy_rebar": 500}], None),
        ([{"fy_rebar": 500}, EDGE, "EN"], "NO_BARS_GIVEN"),
        ([{"rebar_epoxy": True}], "NO_BARS_GIVEN"),
        ([LEVEL, RoundPier(900)], "NOT_IN_A_PIER"),
        ([LEVEL, Slab()], "NO_EDGE_TO_HOLD"),
        ([LEVEL, CORNER], "WHICH_EDGE"),
        ([LEVEL | {"shear_bar_edge": "top"}], "NO_SUCH_EDGE"),
    ],
)
def test_the_limits_of_bars(arguments, code):
    assert verdict(barred, *arguments) == code
