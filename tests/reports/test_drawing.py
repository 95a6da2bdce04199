"""The drawings are to scale, show what the engine worked out, and stay on the paper."""

import re
from xml.etree import ElementTree

import pytest
from submittals import EUROPEAN, EVERY_METHOD, PLATE, SCREW, outcomes

from anchorsheet.engine.geometry.polygons import area
from anchorsheet.reports.drawing.areas import projected_area
from anchorsheet.reports.drawing.interaction import rules
from anchorsheet.reports.drawing.plan import plan
from anchorsheet.reports.drawing.section import section
from anchorsheet.xlsx import palette


def result_of(row):
    return outcomes([row])[0].analysis.result(trace=True)


def marks(canvas, tag, **attributes):
    found = ElementTree.fromstring(canvas.figure().svg).iterfind(f".//{{*}}{tag}")
    return [each for each in found if attributes.items() <= each.attrib.items()]


def points(text):
    return [(float(x), float(y)) for x, y in re.findall(r"(-?[\d.]+),(-?[\d.]+)", text)]


def labels(canvas):
    return ["".join(each.itertext()) for each in marks(canvas, "text")]


def anchor_centres(canvas):
    return [(float(each.get("cx")), float(each.get("cy"))) for each in marks(canvas, "circle", stroke=palette.INK)]


def test_the_plan_is_to_scale_with_y_upward():
    canvas = plan(result_of(EUROPEAN), 300, 260)
    first, second, third, _ = anchor_centres(canvas)
    scale = (second[0] - first[0]) / 150
    assert (first[1] - third[1]) / 120 == pytest.approx(scale, rel=1e-3)
    cone, _in_the_key = marks(canvas, "path", fill=palette.TENSION_FILL)
    drawn = sum(abs(area(points(piece))) for piece in cone.get("d").split("M")[1:])
    assert drawn / scale**2 == pytest.approx((150 + 3 * 70) * (120 + 3 * 70), rel=2e-3)
    assert {"120", "150", "plate 250", "plate 200", "Vx = −8 kN", "Vy = 3 kN"} <= set(labels(canvas))


def test_the_compression_zone_lies_opposite_the_lifted_side():
    canvas = plan(result_of(PLATE), 300, 260)
    (zone,) = marks(canvas, "path", fill=palette.COMPRESSION)
    assert min(y for _, y in points(zone.get("d"))) > anchor_centres(canvas)[0][1]


@pytest.mark.parametrize(("axis", "load", "lifts_right"), [(0, {"My": 9000}, False), (1, {"Mx": 9000}, True)])
def test_a_moments_arrow_rises_on_the_side_that_it_lifts(axis, load, lifts_right):
    result = result_of(PLATE | {"N": None, "Vx": None, "Vy": None, "Mx": None} | load)
    assert (result.forces.N[3] > result.forces.N[0]) == lifts_right
    (arc,) = marks(section(result, axis, 200, 130), "polyline", stroke=palette.LOAD)
    start, *_, end = points(arc.get("points"))
    assert (start[0] > end[0]) == lifts_right  # it goes up from its start, and over


def test_a_far_edge_is_dimensioned_without_shrinking_the_plan():
    near, far = (plan(result_of(PLATE | {"c_right": c}), 300, 260) for c in (None, 900))
    assert anchor_centres(far) == anchor_centres(near)
    assert "900" in labels(far)


def test_the_edges_face_shows_the_area_that_the_working_uses():
    result = result_of(SCREW | {"Vx": -500})
    assert {"9", "4.5", "AVc = 40.5 in², on the edge's face"} <= set(
        labels(projected_area(result, result.worst(["breakout_shear"]), 170, 140))
    )


@pytest.mark.parametrize("row", [row for row in EVERY_METHOD if "case" not in row], ids=lambda row: row["id"])
def test_nothing_is_drawn_off_the_paper(row):
    result = result_of(row)
    for canvas in (plan(result, 305, 250), section(result, 0, 205, 121), section(result, 1, 205, 121)):
        places = " ".join(
            each.get("points") or each.get("d") for each in marks(canvas, "polyline") + marks(canvas, "path")
        )
        assert all(0 <= x <= canvas.width and 0 <= y <= canvas.height for x, y in points(places))


def test_the_interaction_curves_are_the_codes():
    (aci,) = rules(result_of(PLATE))
    assert {(0.2, 1.0), (0.6, 0.6), (1.0, 0.2)} <= {(round(v, 9), round(n, 9)) for v, n in aci.boundary}
    steel, concrete = rules(result_of(EUROPEAN))
    assert dict(steel.boundary)[0.6] == pytest.approx(0.8)
    assert dict(concrete.boundary)[0.64] == pytest.approx((1 - 0.512) ** (2 / 3))
    assert aci.passes and not rules(result_of(PLATE | {"N": 6000, "Vx": -4000}))[0].passes
