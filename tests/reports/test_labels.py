"""No text of a drawing lies on another, or off its sheet."""

import random
import re
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest
from submittals import EUROPEAN, SCREW, SIMPLE, outcomes

from anchorsheet.reports.drawing.canvas import Canvas
from anchorsheet.reports.drawing.labels import Label
from anchorsheet.reports.drawing.plan import plan
from anchorsheet.reports.drawing.section import section
from anchorsheet.reports.drawing.sheets import BRIEF_PLAN_HEIGHT, PLAN_HEIGHT
from anchorsheet.reports.text_widths import text_width
from anchorsheet.xlsx import palette


def text_boxes(canvas):
    """Each text with its left, right, top and bottom, read from the finished drawing."""
    for each in ElementTree.fromstring(canvas.figure().svg).iterfind(".//{*}text"):
        text, size = "".join(each.itertext()), float(each.get("font-size"))
        x, y, *turned = map(float, re.findall(r"-?[\d.]+", each.get("transform")))
        width = text_width(text, size, each.get("font-weight") == "bold")
        before = width * {"start": 0, "middle": 0.5, "end": 1}[each.get("text-anchor")]
        if turned:
            yield text, (x - 0.72 * size, x, y + before - width, y + before)
        else:
            yield text, (x - before, x - before + width, y - 0.72 * size, y)


def clashes(canvas):
    boxes = list(text_boxes(canvas))
    off = [text for text, b in boxes if min(b) < 0 or b[1] > canvas.width + 1 or b[3] > canvas.height]
    pairs = combinations(boxes, 2)
    return off + [(s, t) for (s, a), (t, b) in pairs if a[0] < b[1] and b[0] < a[1] and a[2] < b[3] and b[2] < a[3]]


def crossed(canvas):
    """The texts that a load's arrow runs through."""
    arrows = ElementTree.fromstring(canvas.figure().svg).iterfind(f".//{{*}}polyline[@stroke='{palette.LOAD}']")
    lines = [[tuple(map(float, point.split(","))) for point in each.get("points").split()] for each in arrows]
    pieces = [piece for line in lines for piece in pairwise(line)]
    dots = [(x0 + (x1 - x0) * n / 10, y0 + (y1 - y0) * n / 10) for (x0, y0), (x1, y1) in pieces for n in range(11)]
    return [text for text, b in text_boxes(canvas) if any(b[0] < x < b[1] and b[2] < y < b[3] for x, y in dots)]


def layouts(count):
    pick = random.Random(18).choice
    for number in range(count):
        base, unit = pick([(SIMPLE, 1.0), (SCREW, 0.7), (EUROPEAN, 19.3)])
        row = {name: base.get(name) for name in ("anchor", "code", "fc", "hef", "h")} | {"id": number}
        row |= {f"c_{side}": pick([None, None, 5.25, 9, 20, 150]) for side in ("left", "right", "top", "bottom")}
        row = {name: value * unit if name.startswith("c_") and value else value for name, value in row.items()}
        nx, ny, sx, sy = pick([1, 2, 2, 3]), pick([1, 2, 2, 3]), unit * pick([5.5, 8, 30]), unit * pick([5.5, 12.25])
        row |= {"nx": nx, "ny": ny, "sx": sx if nx > 1 else None, "sy": sy if ny > 1 else None}
        row |= pick([{}, {"plate_x": (nx - 1) * sx + 4 * unit, "plate_y": (ny - 1) * sy + 4 * unit}])
        row |= {"N": pick([0, 5]), "Vx": pick([0, -3, 3, 1]), "Vy": pick([0, -3, 3, -1])}
        row |= {"My": pick([0, 0.01234, -0.01234]) if nx > 1 else 0}
        yield row | {"Mz": pick([0, 0.01, -0.01]) if nx * ny > 1 else 0}


def test_a_label_takes_its_first_free_place_or_else_hides_no_text():
    canvas = Canvas(100, 40)
    canvas.label(Label("Vx", [(-5, 20), (20, 20), (50, 20), (80, 20)], 7))
    canvas.label(Label("Vy", [(20, 20), (80, 20), (50, 20), (80, 21)], 7))
    canvas.text((20, 22), "12")
    canvas.arrow([(40, 20), (60, 20)], "red")
    centres = {text: (box[0] + box[1]) / 2 for text, box in text_boxes(canvas)}
    assert centres == pytest.approx({"12": 20, "Vx": 80, "Vy": 50})


def test_labels_avoid_each_other_whatever_the_layout_and_the_loads():
    checked = [outcome for outcome in outcomes(list(layouts(80))) if outcome.analysis]
    assert len(checked) > 60
    for outcome in checked:
        result = outcome.analysis.result(trace=True)
        for height in (PLAN_HEIGHT, BRIEF_PLAN_HEIGHT):
            drawings = [plan(result, 315, height), *(section(result, axis, 195, height / 2 - 4) for axis in (0, 1))]
            assert [clash for drawing in drawings for clash in clashes(drawing)] == [], outcome.id
            # An anchor's number must stay by its anchor, and has a backing for that.
            assert [text for drawing in drawings for text in crossed(drawing) if not text.isdigit()] == [], outcome.id
