"""A flexible plate in plan: bands of equal deflection, and of equal bearing pressure."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby, pairwise

from anchorsheet.engine.design import Design
from anchorsheet.engine.flexible.flexure import Flexure
from anchorsheet.engine.geometry.polygons import Polygon, rectangle
from anchorsheet.engine.units import FORCE, LENGTH, STRESS, Dimension, figures
from anchorsheet.locales.language import ENGLISH, Language
from anchorsheet.messages.calculation import DiagramWords
from anchorsheet.reports.drawing.canvas import Box, Canvas, View
from anchorsheet.xlsx import palette

Field = Sequence[Sequence[float]]
_BANDS = 6
_LEGEND = 66.0
_PAPER = "#FFFFFF"


def deflection(design: Design, flexure: Flexure, width: float, height: float, language: Language = ENGLISH) -> Canvas:
    """Draw how far the plate lifts, with the tension of each anchor."""
    canvas = Canvas(width, height, language)
    units = design.units
    detail = DiagramWords.LIFT(lift=units.show(flexure.largest_lift, LENGTH), unit=units.unit(FORCE))
    canvas.caption(DiagramWords.DEFLECTION(), detail)
    view = _map(canvas, design, flexure, flexure.lift, LENGTH, palette.TENSION)
    for (x, y), force in zip(view.each(design.points), flexure.tensions, strict=True):
        if force > 0:
            canvas.text((x, y + 9.5), figures(units.out(force, FORCE), 3), size=6.5, bold=True)
    return canvas


def pressure(design: Design, flexure: Flexure, width: float, height: float, language: Language = ENGLISH) -> Canvas:
    """Draw the bearing pressure under the plate."""
    canvas = Canvas(width, height, language)
    stress = design.units.show(flexure.largest_pressure, STRESS)
    force = design.units.show(flexure.compression, FORCE)
    canvas.caption(DiagramWords.PRESSURE(), DiagramWords.ELASTIC(stress=stress, force=force))
    # Where the plate lifts the field runs on below zero, so that the edge of the contact is drawn between the nodes.
    field = [
        [value or min(0.0, -flexure.springs.bed * lift) for value, lift in zip(*rows, strict=True)]
        for rows in zip(flexure.pressure, flexure.lift, strict=True)
    ]
    _map(canvas, design, flexure, field, STRESS, palette.COMPRESSION)
    return canvas


def _map(canvas: Canvas, design: Design, flexure: Flexure, field: Field, dimension: Dimension, colour: str) -> View:
    """Draw the positive part of a field in bands, under the column and the anchors. Return the view that it used."""
    assert design.column is not None
    plate = Box(flexure.xs[0], flexure.xs[-1], flexure.ys[0], flexure.ys[-1])
    view = View(plate, Box(2, canvas.width - _LEGEND - 6, 25, canvas.height - 6))
    top = max(map(max, field))
    if top > 0:
        for band in range(_BANDS):
            pieces = above(flexure.xs, flexure.ys, field, top * band / _BANDS)
            canvas.shape(*map(view.each, pieces), fill=_tint(colour, band))
        _legend(canvas, view.frame, colour, lambda band: design.units.out(top * band / _BANDS, dimension))
        canvas.text((view.frame.x1 + 8, view.frame.y0 + 5), design.units.unit(dimension), align="start", size=6.5)
    canvas.shape(view.frame.corners, stroke=palette.INK)
    canvas.shape(*map(view.each, design.column.footprint), fill=palette.INK, opacity=0.55)
    for point in view.each(design.points):
        canvas.circle(point, 2.2, _PAPER, palette.INK)
    return view


def _legend(canvas: Canvas, frame: Box, colour: str, level: Callable[[int], float]) -> None:
    left = frame.x1 + 8
    step = 12.0
    for band in range(_BANDS + 1):
        y = frame.y0 + 12 + (_BANDS - band) * step
        canvas.text((left + 12, y + 2.2), figures(level(band), 3), align="start", size=6.5)
        if band < _BANDS:
            canvas.shape(rectangle(left, left + 9, y - step, y), fill=_tint(colour, band))


def _tint(colour: str, band: int) -> str:
    """Return a band's shade of the colour, never so dark that text on it cannot be read."""
    share = 0.12 * (band + 1)
    return "#" + "".join(f"{round(255 + share * (part - 255)):02X}" for part in bytes.fromhex(palette.bare(colour)))


def above(xs: Sequence[float], ys: Sequence[float], field: Field, level: float) -> Iterator[Polygon]:
    """Yield where the field exceeds the level, by marching squares. Whole cells in a line make one rectangle."""
    for i, (left, right) in enumerate(pairwise(xs)):
        cells = [
            [(xs[a], ys[b], field[a][b] - level) for a, b in ((i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1))]
            for j in range(len(ys) - 1)
        ]
        for is_whole, group in groupby(cells, key=lambda cell: all(excess > 0 for *_, excess in cell)):
            run = list(group)
            if is_whole:
                yield rectangle(left, right, run[0][0][1], run[-1][-1][1])
            else:
                yield from filter(None, map(_part_above, run))


def _part_above(cell: Sequence[tuple[float, float, float]]) -> Polygon:
    """Return the part of a cell where the excess is positive. Each corner is its x, its y and its excess."""
    kept = []
    for (x0, y0, start), (x1, y1, end) in pairwise([*cell, cell[0]]):
        if start > 0:
            kept.append((x0, y0))
        if (start > 0) != (end > 0):
            share = start / (start - end)
            kept.append((x0 + share * (x1 - x0), y0 + share * (y1 - y0)))
    return kept
