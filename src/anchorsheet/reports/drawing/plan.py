"""The connection from above."""

from collections.abc import Sequence
from itertools import pairwise
from math import inf, isclose, isfinite

from anchorsheet.engine.design import Design
from anchorsheet.engine.geometry.member import Pier, RoundPier, Slab
from anchorsheet.engine.geometry.polygons import Point, rectangle, sides
from anchorsheet.engine.kinds import ModeName
from anchorsheet.engine.result import Check, Result
from anchorsheet.engine.rules.limits import least_spacing
from anchorsheet.engine.units import FORCE, LENGTH, MOMENT, US, figures
from anchorsheet.locales.language import ENGLISH, Language
from anchorsheet.messages.calculation import PlanWords
from anchorsheet.messages.message import joined
from anchorsheet.reports.drawing.canvas import SIZE, Box, Canvas, View
from anchorsheet.reports.drawing.labels import SOLID, Label, around
from anchorsheet.xlsx import palette

# An edge farther off than this many times the size of the connection would shrink it to a dot.
_FAR = 1.2
# So would the whole of a wide shear breakout, which is cut off at this distance.
_NEAR = 0.25
# Among more anchors than this, a number that had moved aside could be taken for a neighbour's.
_FEW = 12
# The width of the loads and the key, which stand to the right.
_LEGEND = 88.0


def area_of(check: Check | None) -> Sequence[Sequence[Point]]:
    return [piece for piece in check.working.area if piece] if check and check.working else ()


def rectangle_of(check: Check | None) -> Sequence[Point]:
    return check.working.rectangle if check and check.working else ()


def governing_areas(result: Result) -> tuple[Check | None, Check | None]:
    """The tension breakout and the edge breakout to draw: loaded ones, unless nothing is loaded."""
    return _to_draw(result, "breakout_tension"), _to_draw(result, "lug_breakout") or _to_draw(result, "breakout_shear")


def _to_draw(result: Result, mode: ModeName) -> Check | None:
    check = result.worst([mode])
    if check is None or not area_of(check):
        return None
    return check if check.utilization > 0 or not result.utilization else None


def plate_of(design: Design) -> Box | None:
    if design.plate is None:
        return None
    width, height = design.plate
    return Box(-width / 2, width / 2, -height / 2, height / 2)


def extent(design: Design, check: Check | None, in_part: Check | None = None) -> Box:
    """What to show: the anchors, the plate, a check's area, the near part of another's, and the edges near them."""
    plate, member = plate_of(design), design.member
    points = [*design.points, (0.0, 0.0), *(plate.corners if plate else ())]
    points += design.options.lug.outline if design.options.lug else ()
    points += [point for piece in area_of(check) for point in piece]
    core = Box.around(points)
    if isinstance(member, Pier):
        return Box.around([*member.outline, *points, *rectangle_of(check), *rectangle_of(in_part)])
    assert isinstance(member, Slab)
    size = max(core.width, core.height, 3 * design.anchor.values.get("hef", 75.0))
    near = core.grown(_NEAR * size)
    box = Box.around([*points, *(point for piece in area_of(in_part) for point in near.crop(piece))])
    dx, dy = (max(0.08 * size, (0.7 * size - length) / 2) for length in (box.width, box.height))
    edges, far = edges_of(design), core.grown(_FAR * size)
    # Each side reaches an edge that is not far off, and otherwise leaves a margin.
    return Box(
        min(edges.x0, box.x0) if edges.x0 >= far.x0 else box.x0 - dx,
        max(edges.x1, box.x1) if edges.x1 <= far.x1 else box.x1 + dx,
        min(edges.y0, box.y0) if edges.y0 >= far.y0 else box.y0 - dy,
        max(edges.y1, box.y1) if edges.y1 <= far.y1 else box.y1 + dy,
    )


def edges_of(design: Design) -> Box:
    """How far the member goes each way, which may be without end."""
    member = design.member
    if isinstance(member, Pier):
        return Box.around(member.outline)
    assert isinstance(member, Slab)
    return Box(member.x_min, member.x_max, member.y_min, member.y_max)


def draw_member(canvas: Canvas, view: View, design: Design) -> None:
    """Real edges are heavy lines; where the concrete goes on there is none."""
    member = design.member
    outline = member.outline if isinstance(member, Pier) else member.clip(view.world.corners)
    canvas.shape(view.each(outline), fill=palette.CONCRETE)


def draw_edges(canvas: Canvas, view: View, design: Design) -> None:
    member = design.member
    if isinstance(member, Pier):
        canvas.shape(view.each(member.outline), stroke=palette.INK, width=1.3)
        return
    for p, q in sides(member.clip(view.world.corners)):
        if abs(member.distance(((p[0] + q[0]) / 2, (p[1] + q[1]) / 2))) < 1e-6:
            canvas.line(view.each((p, q)), palette.INK, 1.3)


def draw_rectangle(canvas: Canvas, view: View, check: Check | None, colour: str) -> None:
    """The rectangle that stood in for the pier in a check."""
    if corners := rectangle_of(check):
        canvas.shape(view.each(corners), stroke=colour, width=0.9)


def draw_anchors(canvas: Canvas, view: View, design: Design, filled: Sequence[int], numbered: bool) -> None:
    room = least_spacing(design) * view.scale
    radius = min(max(design.anchor.values.get("da", 12.0) * view.scale / 2, 1.7), room / 3.2)
    size = min(6.5, room / 2.4)
    centres = view.each(design.points)
    for index, (x, y) in enumerate(centres):
        canvas.circle((x, y), radius, palette.INK if index in filled else "#FFFFFF", palette.INK)
        canvas.crowd.take(x - 0.7 * radius, x + 0.7 * radius, y - 0.7 * radius, y + 0.7 * radius, SOLID)
    if not numbered:
        return
    box, shown = Box.around(centres), range(len(centres)) if size >= 4 else sorted({0, len(centres) - 1})
    size = max(size, 4)
    for index in shown:
        (x, y), text = centres[index], str(index + 1)
        dx, dy = 0.8 * radius + 1 + canvas.measure(text, size) / 2, 0.8 * radius + 1 + 0.37 * size
        # Above and to the right, or else on a side that faces away from the others.
        sides_x = (1, -1) if x < (box.x0 + box.x1) / 2 + 0.1 else (1,)
        sides_y = (-1, 1) if y > (box.y0 + box.y1) / 2 - 0.1 else (-1,)
        places = [(x + sx * dx, y + sy * dy) for sx in sides_x for sy in sides_y]
        canvas.label(Label(text, places if len(shown) <= _FEW else places[:1], size, has_backing=True))


def plan(result: Result, width: float, height: float, language: Language = ENGLISH) -> Canvas:
    design, canvas = result.design, Canvas(width, height, language)
    tension, shear = governing_areas(result)
    shown = extent(design, tension, shear)
    caveat = _caveat(design, shown, tension, shear)
    view = View(shown, Box(34, width - _LEGEND - 24, 37, height - 29))
    title = PlanWords.IN_INCHES() if design.units is US else PlanWords.IN_UNIT(unit=design.units.unit(LENGTH))
    canvas.caption(title, caveat)
    draw_member(canvas, view, design)
    key = []
    if tension:
        canvas.region([view.each(piece) for piece in area_of(tension)], palette.TENSION_FILL, palette.TENSION)
        key.append((palette.TENSION_FILL, palette.TENSION, PlanWords.TENSION_BREAKOUT()))
    if shear:
        pieces = [view.each(view.world.crop(piece)) for piece in area_of(shear)]
        canvas.shape(*pieces, fill=palette.SHEAR_FILL, opacity=0.55)
        for side in (side for piece in area_of(shear) for side in sides(piece)):
            canvas.line(view.each(view.world.crop(side)), palette.SHEAR, 0.6)
        key.append((palette.SHEAR_FILL, palette.SHEAR, PlanWords.SHEAR_BREAKOUT()))
    if plate := plate_of(design):
        canvas.shape(view.each(plate.corners), fill="#FFFFFF", stroke=palette.INK, width=0.8, opacity=0.35)
    if zone := result.forces.compression_pieces:
        canvas.shape(*map(view.each, zone), fill=palette.COMPRESSION, opacity=0.45)
        key.append(("#B9A2CF", palette.COMPRESSION, PlanWords.COMPRESSION()))
    if design.column:
        canvas.shape(*map(view.each, design.column.footprint), fill=palette.MUTED)
    if lug := design.options.lug:
        canvas.shape(view.each(lug.outline), fill=palette.STEEL, stroke=palette.INK)
        key.append((palette.STEEL, palette.INK, PlanWords.LUG()))
    draw_edges(canvas, view, design)
    draw_rectangle(canvas, view, tension, palette.TENSION)
    draw_rectangle(canvas, view, shear, palette.SHEAR)
    _dimensions(canvas, view, design)
    most = max(result.forces.N)
    pulled = [index for index, force in enumerate(result.forces.N) if most > 0 and force > 1e-8 * most]
    draw_anchors(canvas, view, design, pulled, numbered=True)
    _loads(canvas, view, result)
    _key(canvas, key, bool(pulled))
    return canvas


def _caveat(design: Design, shown: Box, tension: Check | None, shear: Check | None) -> str:
    if isinstance(design.member, Pier):
        texts = []
        if rectangle_of(tension) or rectangle_of(shear):
            texts.append(PlanWords.RECTANGLE())
        if shear and not rectangle_of(shear):
            texts.append(PlanWords.STRAIGHT_EDGE())
        return joined(texts, ". ")
    edges = edges_of(design)
    for axis in (0, 1):
        low, high = shown.along(axis)
        if any(isfinite(edge) and not low <= edge <= high for edge in edges.along(axis)):
            return PlanWords.EDGE_BEYOND()
    return ""


def _loads(canvas: Canvas, view: View, result: Result) -> None:
    loads, show, red = result.forces.loads, result.design.units.show, palette.LOAD
    x, y = view(0, 0)
    largest, frame = max(abs(loads.Vx), abs(loads.Vy)), view.frame
    for name, force, (dx, dy) in (("Vx", loads.Vx, (1, 0)), ("Vy", loads.Vy, (0, -1))):
        if force:
            dx, dy = (dx, dy) if force > 0 else (-dx, -dy)
            # It stops short of the dimensions.
            room = max(dx * (frame.x0 - x), dx * (frame.x1 - x), dy * (frame.y0 - y), dy * (frame.y1 - y)) + 4
            length = min(18 + 16 * abs(force) / largest, max(room, 14))
            tip = (x + dx * length, y + dy * length)
            canvas.arrow([(x, y), tip], red)
            canvas.label(Label(name, around(tip, (dx, dy), 7, 5), SIZE, red, bold=True, has_backing=True))
    if loads.Mz:
        start, end = (100, 350) if loads.Mz > 0 else (350, 100)
        canvas.turning_arrow((x, y), 12, start, end, red)
    canvas.line([(x - 3, y), (x + 3, y)], palette.INK, 0.4)
    canvas.line([(x, y - 3), (x, y + 3)], palette.INK, 0.4)
    acting = (("Vx", loads.Vx, FORCE), ("Vy", loads.Vy, FORCE), ("Mz", loads.Mz, MOMENT))
    for line, text in enumerate(f"{name} = {show(value, dimension)}" for name, value, dimension in acting if value):
        canvas.text((canvas.width - _LEGEND, 38 + 8.5 * line), text, align="start", colour=red)
    corner = (max(frame.x0 - 30, 4), frame.y1 + 24)
    for label, (dx, dy) in (("x", (13, 0)), ("y", (0, -13))):
        canvas.arrow([corner, (corner[0] + dx, corner[1] + dy)], palette.MUTED, 0.5)
        canvas.text((corner[0] + 1.25 * dx, corner[1] + 1.35 * dy + 2), label, colour=palette.MUTED, size=6.5)


def _key(canvas: Canvas, swatches: Sequence[tuple[str, str, str]], has_tension: bool) -> None:
    labels = [label for *_, label in swatches] + [PlanWords.IN_TENSION()] * has_tension
    widest = max((canvas.measure(label, 1.0) for label in labels), default=1.0)
    x, size = canvas.width - _LEGEND, min(6.5, round((_LEGEND - 12) / widest, 1))
    for index, label in enumerate(labels):
        y = canvas.height - 19 - 10 * (len(labels) - index)
        if index < len(swatches):
            fill, stroke, _ = swatches[index]
            canvas.shape(rectangle(x, x + 8, y - 5.5, y + 0.5), fill=fill, stroke=stroke)
        else:
            canvas.circle((x + 4, y - 2.4), 2.2, palette.INK)
        canvas.text((x + 11, y), label, align="start", size=size, colour=palette.MUTED)


def _dimensions(canvas: Canvas, view: View, design: Design) -> None:
    """Anchors and edges in a chain below and to the left; the plate above and to the right."""
    member, frame, bounds = design.member, view.frame, edges_of(design)
    for axis, line, start in ((0, frame.y1 + 16, frame.y1 + 2), (1, frame.x0 - 10, frame.x0 - 2)):
        stations = sorted({round(point[axis], 6) for point in design.points})
        _chain(canvas, view, design, axis, (start, line), stations, bounds.along(axis))
    if plate := plate_of(design):
        for axis, line, start in ((0, frame.y0 - 8, frame.y0 - 2), (1, frame.x1 + 15, frame.x1 + 2)):
            _chain(canvas, view, design, axis, (start, line), plate.along(axis), (-inf, inf), is_plate=True)
    if isinstance(member, RoundPier):
        label = PlanWords.PIER(diameter=design.units.show(2 * member.radius, LENGTH))
        canvas.text((canvas.width - 4, 9), label, align="end", room=canvas.width / 3)


def _chain(
    canvas: Canvas,
    view: View,
    design: Design,
    axis: int,
    offsets: tuple[float, float],
    stations: Sequence[float],
    edges: Sequence[float],
    is_plate: bool = False,
) -> None:
    """Dimensions between stations along an axis, and on to the edges. `offsets` bound the extension lines."""

    def at(position: float, offset: float = offsets[1]) -> Point:
        return (view(position, 0)[0], offset) if axis == 0 else (offset, view(0, position)[1])

    def shown(length: float) -> str:
        text = figures(design.units.out(length, LENGTH))
        return PlanWords.PLATE(length=text) if is_plate else text

    spans = [(low, high, shown(high - low), False) for low, high in pairwise(stations)]
    if len(spans) > 1 and any((high - low) * view.scale < canvas.measure(text) + 3 for low, high, text, _ in spans):
        whole, count = stations[-1] - stations[0], len(spans)
        equal = all(isclose(high - low, whole / count, rel_tol=1e-6) for low, high, _, _ in spans)
        spans = [(stations[0], stations[-1], f"{count} × {shown(whole / count)}" if equal else shown(whole), False)]
    limits = view.world.along(axis)
    for edge, station, limit in zip(edges, (stations[0], stations[-1]), limits, strict=True):
        if abs(edge) < inf:
            beyond = not limits[0] - 1e-6 <= edge <= limits[1] + 1e-6
            spans.append((station, limit if beyond else edge, shown(abs(edge - station)), beyond))
    for start, end, text, beyond in sorted(spans, key=lambda span: -abs(span[1] - span[0])):
        # A label that is longer than its span goes where no extension line crosses it.
        is_cramped = abs(end - start) * view.scale < canvas.measure(text) + 2
        side = 1 if is_cramped and offsets[1] > offsets[0] else -1
        canvas.dimension(at(start), at(end), text, side, beyond)
        for position in (start,) if beyond else (start, end):
            overshoot = offsets[1] + (2 if offsets[1] > offsets[0] else -2)
            canvas.line([at(position, offsets[0]), at(position, overshoot)], palette.STEEL, 0.3)
