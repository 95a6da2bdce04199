"""A unit of equipment on its anchors: seen square to the concrete's face, and from the side."""

from math import cos, radians, sin

from anchorsheet.engine.design import Design
from anchorsheet.engine.equipment.unit import SeismicCase
from anchorsheet.engine.geometry.polygons import Point, rectangle
from anchorsheet.engine.units import LENGTH, figures
from anchorsheet.locales.language import ENGLISH, Language
from anchorsheet.messages.calculation import UnitWords
from anchorsheet.reports.drawing.canvas import SIZE, Box, Canvas, View
from anchorsheet.reports.drawing.labels import Label, around
from anchorsheet.xlsx import palette

_ARROW = 30.0
_SCHEMATIC = UnitWords.SCHEMATIC()


def _outline(shaking: SeismicCase, design: Design) -> Box:
    """Its footprint if it has one; else something round the anchors and the centre of mass."""
    if design.plate:
        return Box(-design.plate[0] / 2, design.plate[0] / 2, -design.plate[1] / 2, design.plate[1] / 2)
    box = Box.around([*design.points, shaking.unit.centre[:2]])
    return box.grown(0.08 * max(box.width, box.height, 100.0))


def _centre_of_mass(canvas: Canvas, at: Point) -> None:
    canvas.circle(at, 3.6, "#FFFFFF", palette.INK)
    for start in (0, 180):
        turns = (radians(start + step) for step in range(0, 91, 15))
        canvas.shape([at, *((at[0] + 3.6 * cos(a), at[1] - 3.6 * sin(a)) for a in turns)], fill=palette.INK)


def _force(canvas: Canvas, at: Point, towards: Point, label: str) -> None:
    """`towards` is the force's part in this view, with y upward, as a share of the whole."""
    size = (towards[0] ** 2 + towards[1] ** 2) ** 0.5
    if size > 0.05:
        x, y, length = towards[0] / size, -towards[1] / size, _ARROW * max(size, 0.5)
        canvas.arrow([at, (at[0] + length * x, at[1] + length * y)], palette.LOAD, 1.1)
        tip = (at[0] + length * x, at[1] + length * y)
        canvas.label(Label(label, around(tip, (x, y), 7, 5), SIZE, palette.LOAD))


def _horizontal(shaking: SeismicCase) -> Point:
    turn = radians(shaking.angle)
    return (cos(turn), sin(turn)) if shaking.weight.sense else (0.0, 0.0)


def face_view(
    shaking: SeismicCase, design: Design, width: float, height: float, language: Language = ENGLISH
) -> Canvas:
    canvas, outline, (x, y, _) = Canvas(width, height, language), _outline(shaking, design), shaking.unit.centre
    on_a_wall, show = shaking.unit.mounting == "wall", design.units.show
    title = UnitWords.FACING_THE_WALL() if on_a_wall else UnitWords.IN_PLAN()
    canvas.caption(title, "" if design.plate else _SCHEMATIC)
    view = View(Box.around([*outline.corners, (x, y)]), Box(28, width - 28, 34, height - 36))
    canvas.shape(view.each(outline.corners), fill=palette.PANEL, stroke=palette.STEEL)
    for point in view.each(design.points):
        canvas.circle(point, 2.0, palette.ACCENT)
    along, across = _horizontal(shaking)
    _force(canvas, view(x, y), (along, 0.0 if on_a_wall else across), "Fh")
    if on_a_wall:
        _force(canvas, view(x, y), (0.0, -1.0), "Fv")
    _centre_of_mass(canvas, view(x, y))
    for end, name, label in (((20, height - 24), "x", (24, height - 22)), ((6, height - 38), "y", (6, height - 41))):
        canvas.arrow([(6, height - 24), end], palette.MUTED, 0.5)
        canvas.text(label, name, size=6, colour=palette.MUTED)
    canvas.text((width / 2, height - 14), UnitWords.CENTRE(x=show(x, LENGTH), y=show(y, LENGTH)), size=6.5)
    if shaking.weight.sense:
        canvas.text((width / 2, height - 4), UnitWords.DIRECTION(angle=figures(shaking.angle)), colour=palette.LOAD)
    return canvas


def side_view(
    shaking: SeismicCase, design: Design, width: float, height: float, language: Language = ENGLISH
) -> Canvas:
    """Of a unit on a floor, in the plane of the larger part of Fh; of one on a wall, along the wall."""
    canvas, unit, horizontal = Canvas(width, height, language), shaking.unit, _horizontal(shaking)
    on_a_wall = unit.mounting == "wall"
    axis = 1 if on_a_wall or abs(horizontal[1]) > abs(horizontal[0]) else 0
    title = UnitWords.SIDE_ON_A_WALL if on_a_wall else UnitWords.SIDE_ON_A_FLOOR
    canvas.caption(title(axis="xy"[axis]), _SCHEMATIC)
    (start, end), along, out = _outline(shaking, design).along(axis), unit.centre[axis], unit.centre[2]
    depth = max(2 * out, 0.2 * (end - start))
    size = max(end - start, depth)
    gap, slab = 0.0 if design.plate and not design.stands_off else min(0.06 * size, depth / 4), 0.12 * size
    low, high = min(start, along) - slab, max(end, along) + slab

    def placed(a: float, b: float) -> Point:
        return (b, a) if on_a_wall else (a, b)

    view = View(Box.around([placed(low - slab, -slab), placed(high, depth)]), Box(16, width - 20, 30, height - 16))

    def at(a: float, b: float) -> Point:
        return view(*placed(a, b))

    canvas.shape([at(*corner) for corner in rectangle(low, high, -slab, 0)], fill=palette.CONCRETE)
    canvas.line([at(low, 0), at(high, 0)], palette.INK, 0.8)
    canvas.shape(
        [at(*corner) for corner in rectangle(start, end, gap, depth)], fill=palette.PANEL, stroke=palette.STEEL
    )
    for position in sorted({point[axis] for point in design.points}):
        canvas.line([at(position, gap), at(position, -0.7 * slab)], palette.ACCENT, 1.6)
    canvas.line([at(low, out), at(along, out)], palette.MUTED, 0.3, dashed=True)
    canvas.dimension(at(low, 0), at(low, out), design.units.show(out, LENGTH), 1 if on_a_wall else -1)
    loads = shaking.loads()
    _force(canvas, at(along, out), (horizontal[axis], 0.0), "Fh")
    _force(canvas, at(along, out), (0.0, 0.7 if (loads.Vy if on_a_wall else loads.N) > 0 else -0.7), "Fv")
    _centre_of_mass(canvas, at(along, out))
    return canvas
