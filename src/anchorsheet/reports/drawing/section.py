"""The connection from the side, along x or along y."""

from anchorsheet.engine.base_plate.column import Column
from anchorsheet.engine.geometry.polygons import rectangle
from anchorsheet.engine.kinds import AnchorKind
from anchorsheet.engine.result import Check, Result
from anchorsheet.engine.units import FORCE, LENGTH, MOMENT, figures
from anchorsheet.locales.language import ENGLISH, Language
from anchorsheet.messages.calculation import PlanWords
from anchorsheet.reports.drawing.bars import draw_bars, legs_reach
from anchorsheet.reports.drawing.canvas import SIZE, Box, Canvas, View
from anchorsheet.reports.drawing.labels import SOLID, Label
from anchorsheet.reports.drawing.plan import area_of, edges_of, extent, governing_areas, plate_of
from anchorsheet.xlsx import palette

# A member thicker than this many embedment depths is broken off.
_DEEPEST = 3.0


def section(result: Result, axis: int, width: float, height: float, language: Language = ENGLISH) -> Canvas:
    """The horizontal axis points right. All anchors are projected onto the plane."""
    design, canvas = result.design, Canvas(width, height, language)
    values, options = design.anchor.values, design.options
    tension = governing_areas(result)[0]
    left, right = extent(design, tension).along(axis)
    embedment = values.get("hef", design.h / 2)
    diameter = values.get("da", embedment / 8)
    depth = design.h if design.h <= max(_DEEPEST * embedment, (right - left) / 2) else 1.6 * embedment
    reach = legs_reach(result)
    depth = min(design.h, max(depth, 1.1 * reach))
    top = options.standoff + (options.t_plate or 0.8 * diameter)
    above = (3 if design.column else 1.2) * diameter
    view = View(Box(left, right, -depth, top + above), Box(20, width - 20, 44, height - 5))
    caveat = PlanWords.NO_DECK() if options.base.startswith("deck") else ""
    caveat = caveat or (PlanWords.SCHEMATIC_BARS() if options.has_bars else "")
    canvas.caption(PlanWords.SECTION(axis="xy"[axis]), caveat, room=width / 2 - 6)

    low, high = edges_of(design).along(axis)
    body = Box(max(left, low), min(right, high), -depth, 0)
    canvas.shape(view.each(body.corners), fill=palette.CONCRETE)
    if tension:
        _cone(canvas, view, result, tension, axis, body)
    canvas.line(view.each([(body.x0, 0), (body.x1, 0)]), palette.INK, 1.0)
    broken = depth < design.h
    canvas.line(view.each([(body.x0, -depth), (body.x1, -depth)]), palette.INK, 0.4 if broken else 1.0, broken)
    for edge in (low, high):
        if left - 1e-6 <= edge <= right + 1e-6:
            canvas.line(view.each([(edge, 0), (edge, -depth)]), palette.INK, 1.0)
    stations = sorted({round(point[axis], 6) for point in design.points})
    _attachment(canvas, view, result, axis, stations, top, diameter)
    if design.column:
        _column(canvas, view, design.column, axis, top, above)
    if lug := options.lug:
        half = lug.size[axis] / 2
        outline = view.each(rectangle(-half, half, -lug.depth, options.standoff))
        canvas.shape(outline, fill=palette.STEEL, stroke=palette.INK)
    draw_bars(canvas, view, result, axis, stations, body)
    for station in stations:
        if washer := design.washer:
            under = rectangle(
                station - washer.side / 2, station + washer.side / 2, -embedment - washer.thickness, -embedment
            )
            canvas.shape(view.each(under), fill=palette.STEEL, stroke=palette.INK, width=0.3)
        _anchor(canvas, view, design.anchor.kind, station, embedment, diameter, top)

    frame, surface = view.frame, view(0, 0)[1]
    canvas.crowd.take(frame.x0, frame.x1, surface, frame.y1, SOLID)
    shown = {name: figures(design.units.out(size, LENGTH)) for name, size in (("h", design.h), ("hef", embedment))}
    canvas.dimension((frame.x1 + 14, surface), (frame.x1 + 14, frame.y1), f"h {shown['h']}", open_end=broken)
    if "hef" in values:
        tip = view(stations[0], -embedment)
        canvas.dimension((frame.x0 - 7, surface), (frame.x0 - 7, tip[1]), f"hef {shown['hef']}")
        canvas.line([(frame.x0 - 9, tip[1]), tip], palette.STEEL, 0.3)
    _loads(canvas, view, result, axis)
    return canvas


def _cone(canvas: Canvas, view: View, result: Result, check: Check, axis: int, body: Box) -> None:
    """From the anchors' tips, at the codes' slope, as far as the projected area goes."""
    assert check.working is not None
    depth = result.design.anchor.need("hef")
    reduced = next((step for step in check.working.steps if step.symbol == "h_eff"), None)
    if result.design.options.tension_bars:  # the cone starts at their ends
        depth = legs_reach(result)
    if reduced and result.trace:
        depth = reduced.value * result.trace.units.length
    stations = [result.design.points[index][axis] for index in check.working.anchors]
    reach = [point[axis] for piece in area_of(check) for point in piece]
    first, last = min(stations), max(stations)
    half = max(1.5 * depth, first - min(reach), max(reach) - last)
    cone = [(first - half, 0), (first, -depth), (last, -depth), (last + half, 0)]
    canvas.shape(view.each(body.crop(cone)), fill=palette.TENSION_FILL, stroke=palette.TENSION)


def _attachment(
    canvas: Canvas, view: View, result: Result, axis: int, stations: list[float], top: float, diameter: float
) -> None:
    """Without a plate, the attachment is only sketched: its size is not known."""
    design, plate = result.design, plate_of(result.design)
    gap = design.options.standoff
    left, right = plate.along(axis) if plate else (stations[0] - 2 * diameter, stations[-1] + 2 * diameter)
    if gap and design.options.grout:
        canvas.shape(view.each(rectangle(left, right, 0, gap)), fill="#D8D3C4", stroke=palette.MUTED, width=0.3)
    outline = view.each(rectangle(left, right, gap, top))
    if plate:
        canvas.shape(outline, fill=palette.STEEL, stroke=palette.INK)
    else:
        canvas.line([*outline, outline[0]], palette.MUTED, dashed=True)
    if zone := [point[axis] for piece in result.forces.compression_pieces for point in piece]:
        (x0, y), (x1, _) = view(min(zone), 0), view(max(zone), 0)
        canvas.shape(rectangle(x0, x1, y, y + 2.5), fill=palette.COMPRESSION)


def _column(canvas: Canvas, view: View, column: Column, axis: int, foot: float, height: float) -> None:
    """A stub of it, with the walls that the section cuts."""
    half, wall = (column.d / 2, column.tf) if axis else (column.bf / 2, column.tw)
    cut = [(-wall / 2, wall / 2)] if column.shape == "I" and not axis else [(-half, wall - half), (half - wall, half)]
    canvas.shape(
        view.each(rectangle(-half, half, foot, foot + height)), fill=palette.RULE, stroke=palette.MUTED, width=0.3
    )
    canvas.shape(*(view.each(rectangle(*walls, foot, foot + height)) for walls in cut), fill=palette.MUTED)


def _anchor(canvas: Canvas, view: View, kind: AnchorKind, x: float, depth: float, diameter: float, top: float) -> None:
    r = diameter / 2
    end = top if kind == "stud" else top + 2.4 * r
    parts = [rectangle(x - r, x + r, -depth, end)]
    if kind != "stud":
        parts.append(rectangle(x - 1.7 * r, x + 1.7 * r, top, top + 1.5 * r))
    if kind in ("headed", "stud"):
        parts.append(rectangle(x - 1.8 * r, x + 1.8 * r, -depth - 1.2 * r, -depth))
    elif kind == "hooked":
        parts.append(rectangle(x - r, x + 7 * r, -depth - 2 * r, -depth))
    elif kind in ("expansion", "undercut"):
        parts.append([(x - 1.6 * r, -depth), (x + 1.6 * r, -depth), (x + r, 3 * r - depth), (x - r, 3 * r - depth)])
    elif kind in ("adhesive", "masonry"):
        canvas.shape(view.each(rectangle(x - 1.5 * r, x + 1.5 * r, -depth, 0)), fill="#C99A8E")
    canvas.shape(*map(view.each, parts), fill="#46525F")


def _loads(canvas: Canvas, view: View, result: Result, axis: int) -> None:
    loads, show, red = result.forces.loads, result.design.units.show, palette.LOAD
    x, y = view(0, 0)[0], view.frame.y0 - 3
    if loads.N:
        foot, top = (x, y), (x, y - 26)
        canvas.arrow([foot, top] if loads.N > 0 else [top, foot], red)
    shear, name = (loads.Vx, "Vx") if axis == 0 else (loads.Vy, "Vy")
    if shear:
        canvas.arrow([(x, y), (x + (26 if shear > 0 else -26), y)], red)
    # Counter-clockwise lifts the right-hand side, which +Mx does along y and -My along x.
    moment, turn, moment_name = (loads.My, -loads.My, "My") if axis == 0 else (loads.Mx, loads.Mx, "Mx")
    if moment:
        canvas.turning_arrow((x, y - 2), 14, *((20, 165) if turn > 0 else (160, 15)), red)
    acting = (("N", loads.N, FORCE), (name, shear, FORCE), (moment_name, moment, MOMENT))
    for line, text in enumerate(f"{label} = {show(value, dimension)}" for label, value, dimension in acting if value):
        # In the top right corner or, if an arrow is there, under the caption.
        half = canvas.measure(text) / 2 + 1
        places = [(canvas.width - half, 6.4 + 8.5 * line), *((half, 6.4 + 8.5 * row) for row in (1, 2, 3))]
        canvas.label(Label(text, places, SIZE, red))
