"""A check's projected area, so that the number in the working can be traced to a shape."""

from math import inf, isclose

from anchorsheet.engine.geometry.groups import covered
from anchorsheet.engine.geometry.polygons import rectangle
from anchorsheet.engine.places import without_anchors
from anchorsheet.engine.result import Check, Result
from anchorsheet.engine.trace import Step
from anchorsheet.engine.units import AREA, LENGTH, figures
from anchorsheet.locales.language import ENGLISH, Language
from anchorsheet.messages.calculation import DiagramWords
from anchorsheet.messages.message import Message
from anchorsheet.reports.drawing.canvas import Box, Canvas, View
from anchorsheet.reports.drawing.plan import area_of, draw_anchors, draw_edges, draw_member, draw_rectangle, extent
from anchorsheet.reports.symbols import symbol
from anchorsheet.xlsx import palette

_SMALLEST = 5.5


def area_step(check: Check) -> Step | None:
    steps = check.working.steps if check.working else ()
    return next((step for step in steps if step.origin == "geometry" and step.dimension is AREA), None)


def projected_area(result: Result, check: Check, width: float, height: float, language: Language = ENGLISH) -> Canvas:
    assert check.working is not None and result.trace is not None
    design, canvas, step = result.design, Canvas(width, height, language), area_step(check)
    canvas.caption(check.title, _fitted(check.where, canvas))
    paper = Box(10, width - 22, 27, height - 34)
    on_face = step is not None and step.symbol in ("A_Vc", "A_c_V")
    if not (on_face and _face(canvas, paper, result, check)):
        view = View(extent(design, check), paper)
        colours = (
            (palette.SHEAR_FILL, palette.SHEAR) if check.action == "V" else (palette.TENSION_FILL, palette.TENSION)
        )
        draw_member(canvas, view, design)
        canvas.region([view.each(piece) for piece in area_of(check)], *colours)
        draw_edges(canvas, view, design)
        draw_rectangle(canvas, view, check, colours[1])
        draw_anchors(canvas, view, design, check.working.anchors, numbered=False)
        _measure(canvas, view, result, Box.around(point for piece in area_of(check) for point in piece))
        on_face = on_face or check.mode == "blowout"
    if step:
        area = design.units.show(step.value * result.trace.units.working_size(AREA), AREA)
        label = DiagramWords.ON_THE_FACE(area=area) if on_face else f"= {area}"
        canvas.text((width / 2, height - 6), symbol(step.symbol), label)
    return canvas


def _measure(canvas: Canvas, view: View, result: Result, box: Box) -> None:
    (left, top), (right, bottom), frame = view(box.x0, box.y1), view(box.x1, box.y0), view.frame
    across, up = (figures(result.design.units.out(size, LENGTH)) for size in (box.width, box.height))
    canvas.dimension((left, frame.y1 + 13), (right, frame.y1 + 13), across)
    canvas.dimension((frame.x1 + 13, top), (frame.x1 + 13, bottom), up)


def _face(canvas: Canvas, paper: Box, result: Result, check: Check) -> bool:
    """The edge in elevation. False, with nothing drawn, unless the shape found has the engine's area."""
    assert check.working is not None and result.trace is not None
    design, units, step = result.design, result.trace.units, area_step(check)
    free = next((each for each in check.working.steps if each.symbol in ("A_Vco", "A0_c_V")), None)
    if free is None or step is None:
        return False
    half = 1.5 * next(iter(free.arguments.values())).value * units.length
    depth, area = min(design.h, half), step.value * units.working_size(AREA)
    row = check.working.row
    assert row is not None
    stations, low, high = row.positions, row.edge.t_min, row.edge.t_max
    edge = row.own_width == inf
    if not edge:  # in a pier's own outline, one anchor has a width of its own
        low, high = stations[0] - row.own_width / 2, stations[0] + row.own_width / 2
    if not isclose(covered(stations, half, low, high) * depth, area, rel_tol=1e-9):
        return False
    shaded = Box(max(low, stations[0] - half), min(high, stations[-1] + half), -depth, 0)
    margin = 0.08 * shaded.width
    ends = (max(low, shaded.x0 - margin), min(high, shaded.x1 + margin)) if edge else shaded.grown(margin)[:2]
    embedment = design.anchor.values.get("hef", 0.0)
    view = View(Box(ends[0], ends[1], -min(design.h, 1.2 * max(depth, embedment)), 0), paper)
    world = view.world
    canvas.shape(view.each(world.corners), fill=palette.CONCRETE)
    pieces = [rectangle(max(low, t - half), min(high, t + half), -depth, 0) for t in stations]
    canvas.region([view.each(piece) for piece in pieces], palette.SHEAR_FILL, palette.SHEAR)
    faces = [((world.x0, y), (world.x1, y)) for y in (0, -design.h) if y >= world.y0]
    faces += [((t, 0), (t, world.y0)) for t in (low, high) if edge and world.x0 <= t <= world.x1]
    for face in faces:
        canvas.line(view.each(face), palette.INK, 1.3)
    for t in stations:
        canvas.line(view.each([(t, 0), (t, -embedment)]), palette.INK, 1.5)
    _measure(canvas, view, result, shaded)
    return True


def _fitted(where: Message, canvas: Canvas) -> str:
    """A list of anchors that is too long is left to the table of checks."""
    for text in (where, without_anchors(where)):
        if canvas.measure(text, _SMALLEST) <= canvas.width:
            return text
    return ""
