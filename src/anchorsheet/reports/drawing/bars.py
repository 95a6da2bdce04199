"""The bars of anchor reinforcement in a section: how far they stand from the anchors, and how far they reach."""

from collections.abc import Sequence

from anchorsheet.engine.bars import ShearLegs, TensionLegs
from anchorsheet.engine.geometry.member import Slab
from anchorsheet.engine.geometry.polygons import Point
from anchorsheet.engine.kinds import ModeName
from anchorsheet.engine.result import Result
from anchorsheet.reports.drawing.canvas import Box, Canvas, View
from anchorsheet.xlsx import palette

# A hook's tail, in diameters.
_TAIL = 4


def _worked(result: Result, mode: ModeName, *symbols: str) -> float:
    """The first of these lengths in a mode's working."""
    steps = (step for check in result.checks if check.mode == mode and check.working for step in check.working.steps)
    value = next((step.value for step in steps if step.symbol in symbols), 0.0)
    return value * result.trace.units.length if result.trace else 0.0


def legs_reach(result: Result) -> float:
    """The depth of the tension legs' lower ends."""
    legs = result.design.options.tension_bars
    return legs.cover + (legs.length or _worked(result, "reinforcement_tension", "l_leg")) if legs else 0.0


def draw_bars(canvas: Canvas, view: View, result: Result, axis: int, stations: Sequence[float], body: Box) -> None:
    options = result.design.options
    lines = _tension_legs(options.tension_bars, legs_reach(result), stations, body) if options.tension_bars else []
    if options.shear_bars:
        lines += _shear_legs(options.shear_bars, result, axis, stations, body)
    for line in lines:
        canvas.line(view.each(line), palette.REBAR, 1.0)


def _tension_legs(legs: TensionLegs, reach: float, stations: Sequence[float], body: Box) -> list[list[Point]]:
    """One outside each outer row."""
    lines = []
    for station, side in ((stations[0], -1), (stations[-1], 1)):
        x = min(max(station + side * legs.distance, body.x0 + legs.cover), body.x1 - legs.cover)
        tail = x - side * _TAIL * legs.bar.diameter
        top, foot = [(tail, -legs.cover)] * legs.hooked_inside, [(tail, -reach)] * legs.hooked_beyond
        lines.append([*top, (x, -legs.cover), (x, -reach), *foot])
    return lines


def _shear_legs(legs: ShearLegs, result: Result, axis: int, stations: Sequence[float], body: Box) -> list[list[Point]]:
    member, lines = result.design.member, []
    assert isinstance(member, Slab)
    run = legs.length or _worked(result, "reinforcement_shear", "l_d", "l_dh", "l_bd")
    for edge in member.edges:
        if edge.name in legs.edges and (side := (edge.nx, edge.ny)[axis]):
            first, last = (stations[-1], stations[0]) if side > 0 else (stations[0], stations[-1])
            bend = first + side * (result.design.anchor.need("da") + legs.bar.diameter) / 2
            ends = (bend if legs.shape == "hairpin" else side * (edge.d - legs.cover), last - side * run)
            lines.append([(min(max(x, body.x0), body.x1), -legs.depth) for x in ends])
    return lines
