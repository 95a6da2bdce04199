"""The inputs that a drawing's shorthand stands for, and the layout that they make."""

from math import hypot, inf, sqrt

import pytest
from outcomes import outcome, refused_with

from anchorsheet.catalogs.catalog import built_in_catalog
from anchorsheet.engine.geometry.member import RoundPier, Slab
from anchorsheet.engine.units import SI
from anchorsheet.inputs.layout import anchor_points, member_outline, plate_size
from anchorsheet.inputs.points import MOST_POINTS
from anchorsheet.inputs.product_choice import choose
from anchorsheet.inputs.shorthand import anchor_count, expanded, on_the_connection, renamed
from anchorsheet.inputs.typed_design import Reading, _with_depth
from anchorsheet.inputs.values import Context, Entry
from anchorsheet.messages.inputs import AnchorLayout as Layout
from anchorsheet.messages.inputs import DesignInput

CATALOG = built_in_catalog()
ROD, WEDGE, SCREW = "cast-in headed", "custom mechanical", "Titen HD 1/2"
ONE = ((0.0, 0.0),)


def expand(given, anchor=ROD, **changes):
    choice = choose(CATALOG, anchor, None, None, False, None)._replace(**changes)
    entries = {name: Entry(value, place=f"[{name}]") for name, value in given.items()}
    reading = Reading(expanded(dict(given), entries, choice), choice, Context(SI), entries)
    return (_with_depth(reading) if "embedment" in given and choice.code != "connector" else reading).given


@pytest.mark.parametrize("name", ["concrete", "grade"])
@pytest.mark.parametrize("entry", [Entry("C30/37"), Entry("4000 psi"), Entry(30, "MPa")])
def test_a_strength_under_another_heading_is_fc(name, entry):
    assert renamed({name: entry, "h": Entry(9)}) == {"fc": entry, "h": Entry(9)}
    assert renamed({name: entry, "fc": Entry(25)}) == {name: entry, "fc": Entry(25)}


@pytest.mark.parametrize(("anchor", "da", "more", "is_size"), [
    ("Titen HD", Entry(0.5, "in", "B2", "Anchor dia."), {}, True),
    ("Titen HD", Entry("1/2", "in", "B2", "da"), {}, True),
    ("Titen HD", Entry(0.5, "in", "B2", "da"), {}, False),
    ("Titen HD", Entry("1/2", "in", "B2", "da"), {"size": Entry("1/2")}, False),
    (ROD, Entry("1/2", "in", "B2", "Anchor dia."), {}, False),
])  # fmt: skip
def test_a_diameter_beside_a_product_is_its_size(anchor, da, more, is_size):
    rest = {"anchor": Entry(anchor), "grade": Entry("8.8"), "concrete": Entry("normal"), **more}
    expected = {"size": Entry(da.cell, "", "B2", da.label)} if is_size else {"da": da}
    assert renamed(rest | {"da": da}) == rest | expected
    assert renamed({"da": da}) == {"da": da}


@pytest.mark.parametrize(("cell", "label", "is_doubted"), [
    (30, "Grade", True), ("30 MPa", "Concrete grade", True), ("C30/37", "Concrete grade", False),
    ("4000 psi", "Concrete grade", False), (30, "Strength grade", False), (30, "fc", False),
])  # fmt: skip
def test_a_metric_grade_may_be_a_cube_strength(cell, label, is_doubted):
    entries = {"fc": Entry(cell, "", "B2", label)}
    assert outcome(renamed, entries) == ("B2: " + DesignInput.CUBE_STRENGTH(label=label) if is_doubted else entries)


@pytest.mark.parametrize(("given", "count"), [
    ({}, 1), ({"nx": 3}, 3), ({"ny": 4}, 4), ({"nx": 3, "ny": 4}, 12), ({"n_bolts": 7}, 7), ({"points": ONE * 5}, 5),
])  # fmt: skip
def test_the_anchors_are_counted(given, count):
    assert anchor_count(given) == count
    assert expand(given | {"n_anchors": count}) == given
    refusal = "[n_anchors]: " + Layout.COUNT_DISAGREES(said=count + 1, count=count)
    assert outcome(expand, given | {"n_anchors": count + 1}) == refusal


@pytest.mark.parametrize(("given", "expected"), [
    ({"n_anchors": 2}, {"nx": 2, "sx": 90}),
    ({"n_anchors": 2, "V": 5, "c": 70}, {"nx": 2, "sx": 90, "V": 5, "c": 70}),
    ({"n_anchors": 2, "ny": 2}, {"ny": 2, "sy": 90}),
    ({"nx": 2, "ny": 3}, {"nx": 2, "ny": 3, "sx": 90, "sy": 90}),
    ({"nx": 2, "ny": 1, "sx": 90}, {"nx": 2, "ny": 1, "sx": 90}),
    ({"n_anchors": 1}, {}), ({"nx": 1}, {"nx": 1}), ({"ny": 1}, {"ny": 1}), ({"s": 0}, {}),
    *((given, "[s]: " + Layout.SPACING_ALONE()) for given in ({}, {"n_anchors": 3}, {"n_anchors": 2, "nx": 1})),
    ({"nx": 2, "ny": 2, "sy": 91}, "[s]: " + Layout.SPACINGS_DISAGREE()),
    ({"nx": 2, "sx": 89}, "[s]: " + Layout.SPACINGS_DISAGREE()),
])  # fmt: skip
def test_one_spacing_serves_each_axis_with_several_anchors(given, expected):
    assert outcome(expand, {"s": 90} | given) == expected


@pytest.mark.parametrize("name", [
    "Vx", "Vy", "Mx", "My", "cx", "cy", "c_left", "c_right", "c_bottom", "c_top", "plate_x", "loads", "ny", "points",
    "pier_points", "reactions", "cg_x", "cg_y", "mounting",
])  # fmt: skip
def test_a_pair_is_not_laid_along_x_where_its_axis_matters(name):
    assert outcome(expand, {"s": 90, "n_anchors": 2, name: 1}) == "[s]: " + Layout.SPACING_ALONE()


def test_a_connector_has_no_shorthand():
    assert expand({"s": 90, "F": 5}, code="connector") == {"s": 90, "F": 5}


@pytest.mark.parametrize(("anchor", "given", "expected"), [
    *((anchor, {}, {"hef": 100}) for anchor in (ROD, "cast-in hooked", "headed stud", "custom adhesive")),
    (ROD, {"hef": 80}, {"hef": 80}),
    (WEDGE, {"hef": 101}, {"hef": 101}),
    (WEDGE, {"hef": 101.1}, "[embedment]: " + DesignInput.EMBEDMENT_NOT_EFFECTIVE()),
    (WEDGE, {}, "[embedment]: " + DesignInput.EMBEDMENT_NOT_EFFECTIVE()),
])  # fmt: skip
def test_the_embedment_of_a_typed_in_anchor(anchor, given, expected):
    assert outcome(expand, given | {"embedment": 100}, anchor) == expected


# ESR-2713: hnom 4 in has hef 2.99 in.
@pytest.mark.parametrize(("anchor", "given", "expected"), [
    (SCREW, {"embedment": 101.6}, {"hnom": 101.6}),
    (SCREW, {"embedment": 95}, {"hnom": pytest.approx(3.25 * 25.4)}),
    (SCREW, {"embedment": 101.4, "hnom": 101.6}, {"hnom": 101.6}),
    (SCREW, {"embedment": 75.9, "hnom": 101.6}, {"hnom": 101.6, "hef": 75.9}),
    ("HIT-HY 200 V3 M12", {"embedment": 130}, {"hef": 130}),
    ("HIT-HY 200 V3 M12", {"embedment": 130, "hef": 129}, {"hef": 129}),
])  # fmt: skip
def test_an_embedment_is_whichever_depth_the_product_has(anchor, given, expected):
    assert expand(given, anchor) == expected


@pytest.mark.parametrize(("anchor", "given"), [
    (SCREW, {"embedment": 75.9}), (SCREW, {"embedment": 110}), (SCREW, {"embedment": 100.5, "hnom": 101.6}),
    (SCREW, {"embedment": 102.7, "hnom": 101.6}), ("HIT-HY 200 V3 M12", {"embedment": 130, "hef": 128.9}),
])  # fmt: skip
def test_an_embedment_more_than_a_millimetre_from_any_depth_is_refused(anchor, given):
    message = outcome(expand, given, anchor)
    assert message.holds(DesignInput.EMBEDMENT_UNKNOWN)
    assert message.startswith("[embedment]: ")
    assert anchor != SCREW or "; hnom 4 in, hef 2.99 in" in message


def test_an_embedment_that_fits_two_products_is_refused():
    """ESR-4266 has hnom 2-1/2 in with hef 2 in, and hef 2-1/2 in with hnom 3 in."""
    either = DesignInput.EMBEDMENT_EITHER(nominal="hnom 2.5 in, hef 2 in", effective="hnom 3 in, hef 2.5 in")
    assert outcome(expand, {"embedment": 63.5}, "KB-TZ2 1/2") == "[embedment]: " + either


@pytest.mark.parametrize(("name", "label", "value", "count", "expected"), [
    ("N", "Tension per anchor", 5, 2, 10), ("N", "Tension per anchor", 0.5, 3, 1.5),
    ("V", "Shear per anchor", -5, 3, -15), ("N", "Anchor tension", 5, 1, 5), ("N", "Total anchor tension", 5, 3, 5),
    ("N", "Factored tension", 5, 3, 5), ("N", "N", -5, 3, -5), ("N", "Anchor tension", 0, 3, 0),
    ("N", "Factored tension", -0.5, 1, DesignInput.NEGATIVE_TENSION(label="Factored tension")),
    ("N", "Anchor tension", 5, 2, DesignInput.ONE_ANCHOR_OR_ALL(label="Anchor tension", anchors=2, name="N")),
    ("Mx", "Mx per anchor", 5, 2, DesignInput.ONE_ANCHOR_OR_ALL(label="Mx per anchor", anchors=2, name="Mx")),
    ("Fx", "Fx", 0, 1, 0),
])  # fmt: skip
def test_a_load_is_taken_as_its_label_says(name, label, value, count, expected):
    found = outcome(on_the_connection, {name: value}, {name: Entry(value, "", "B2", label)}, {"nx": count})
    assert found == ("B2: " + expected if isinstance(expected, str) else {name: expected})


@pytest.mark.parametrize(("name", "label"), [("F", ""), ("Fx", "FX (kip)"), ("Fy", ""), ("Fz", "")])
def test_a_reaction_is_no_load_on_an_anchor(name, label):
    message = outcome(on_the_connection, {name: -1}, {name: Entry(-1, "", "B2", label)}, {}).values["message"]
    assert (message.code, message.values["label"]) == (DesignInput.REACTION_ON_AN_ANCHOR, label or name)


@pytest.mark.parametrize(("given", "points"), [
    ({}, [(0, 0)]),
    ({"nx": 2, "sx": 1}, [(-0.5, 0), (0.5, 0)]),
    ({"ny": 3, "sy": 70, "sx": 0}, [(0, -70), (0, 0), (0, 70)]),
    ({"nx": 3, "ny": 2, "sx": 50, "sy": 80}, [(x, y) for y in (-40, 40) for x in (-50, 0, 50)]),
    ({"nx": 1, "sx": 50}, [(0, 0)]),
    ({"points": [(3, -4), (5, 6)], "nx": 1}, [(3, -4), (5, 6)]),
    ({"n_bolts": 4, "bolt_circle": 200}, [(100, 0), (0, 100), (-100, 0), (0, -100)]),
    ({"n_bolts": 3, "bolt_circle": 200, "start_angle": 30}, [(50 * sqrt(3), 50), (-50 * sqrt(3), 50), (0, -100)]),
    ({"nx": MOST_POINTS, "sx": 2}, [(2 * n + 1 - MOST_POINTS, 0) for n in range(MOST_POINTS)]),
])  # fmt: skip
def test_the_anchors_positions(given, points):
    assert list(anchor_points(given)) == [pytest.approx(point, abs=1e-6) for point in points]


@pytest.mark.parametrize(("given", "code"), [
    ({"nx": 2, "points": ONE}, Layout.TWO_LAYOUTS), ({"ny": 2, "n_bolts": 4}, Layout.TWO_LAYOUTS),
    ({"points": ONE, "bolt_circle": 90}, Layout.TWO_LAYOUTS), ({"points": ONE * 2}, Layout.SAME_PLACE),
    ({"n_bolts": 4}, Layout.INCOMPLETE_CIRCLE), ({"bolt_circle": 90}, Layout.INCOMPLETE_CIRCLE),
    ({"nx": MOST_POINTS // 2 + 1, "ny": 2}, Layout.TOO_MANY_ANCHORS), ({"nx": 2}, Layout.NO_SPACING),
    ({"ny": 2, "sy": 0.99}, Layout.NO_SPACING), ({"sx": 9}, Layout.NO_COUNT), ({"sy": 9, "nx": 1}, Layout.NO_COUNT),
])  # fmt: skip
def test_a_layout_that_is_refused(given, code):
    assert refused_with(anchor_points, given) is code


@pytest.mark.parametrize(("given", "expected"), [
    ({}, Slab(-inf, inf, -inf, inf)),
    ({"c_left": 1, "c_right": 2, "c_bottom": 3, "c_top": 4}, Slab(-30 - 1, 50 + 2, -20 - 3, 70 + 4)),
    ({"pier_diameter": 500}, RoundPier(250)),
    ({"pier_points": [(-90, -80), (70, -80), (70, 99), (-90, 99)]}, Slab(-90, 70, -80, 99)),
    ({"pier": "octagon"}, Layout.NO_PIER_DIAMETER()),
    ({"pier_diameter": 500, "c_top": 9}, Layout.TWO_OUTLINES()),
    ({"pier_diameter": 500, "pier_points": ONE}, Layout.TWO_OUTLINES()),
])  # fmt: skip
def test_the_members_outline(given, expected):
    assert outcome(member_outline, given, ((-30, 70), (50, -20))) == expected


def test_an_octagon_is_measured_across_its_flats():
    corners = member_outline({"pier": "octagon", "pier_diameter": 500}, ONE).outline
    half_side = 250 * (sqrt(2) - 1)
    assert corners[0] == pytest.approx((250, half_side))
    assert [hypot(*corner) for corner in corners] == pytest.approx([hypot(250, half_side)] * 8)


@pytest.mark.parametrize(("given", "expected"), [
    ({}, None), ({"plate_x": 62, "plate_y": 142}, (62, 142)),
    ({"plate_x": 61.9, "plate_y": 142}, Layout.OUTSIDE_THE_PLATE()),
    ({"plate_x": 62, "plate_y": 141.9}, Layout.OUTSIDE_THE_PLATE()),
    ({"plate_x": 62}, Layout.INCOMPLETE_PLATE()), ({"plate_y": 142}, Layout.INCOMPLETE_PLATE()),
])  # fmt: skip
def test_a_plate_reaches_a_millimetre_beyond_its_anchors(given, expected):
    assert outcome(plate_size, given, ((-30, 5), (10, -70))) == expected
