"""A connection in plan, as a table of points for a scatter chart."""

from collections.abc import Sequence
from math import hypot

from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.geometry.boundary import boundary
from anchorsheet.engine.geometry.member import Member, Pier
from anchorsheet.engine.geometry.polygons import Point, Polygon, rectangle
from anchorsheet.engine.kinds import ModeName
from anchorsheet.engine.units import LENGTH
from anchorsheet.inputs.points import MOST_POINTS
from anchorsheet.messages.results import FunctionCall
from anchorsheet.results.analysis import Analysis
from anchorsheet.results.trace_table import Rows

# Each part always has this many rows, in this order. Saved charts point at them, so add only at the end.
PLAN_PARTS = {
    "frame": 2,
    "left_edge": 2,
    "right_edge": 2,
    "bottom_edge": 2,
    "top_edge": 2,
    "pier": 73,
    "plate": 5,
    "column": 53,
    "lug": 5,
    "breakout_tension": 100,
    "breakout_shear": 40,
    "shear": 5,
    "anchors": MOST_POINTS,
}
# In mm.
_LEAST_REACH = 100.0
_MARGIN = 1.03


def plan_table(analysis: Analysis) -> Rows:
    """Return the points of every part in `PLAN_PARTS`, under a header.

    A chart cannot leave rows out, so a part's last point is repeated, and an absent part is the first anchor.
    """
    result = analysis.result()
    design = result.design
    if design.connector is not None:
        raise Refusal(FunctionCall.CONNECTOR_HAS_NO_ANCHORS())
    member = design.member
    parts = {name: boundary(pieces, PLAN_PARTS[name]) for name, pieces in _regions(analysis).items()}
    parts["anchors"] = list(design.points)
    sizes = [abs(along) for points in parts.values() for point in points for along in point]
    reach = _MARGIN * max(_LEAST_REACH, *sizes, *(abs(d) for _, _, d in member.planes))
    # Two corners of a square give both axes of a chart one range, and so one scale.
    parts["frame"] = [(-reach, -reach), (reach, reach)]
    parts |= _edges(member, reach)
    parts["shear"] = _arrow(result.forces.loads.Vx, result.forces.loads.Vy, 0.4 * reach)
    unit = design.units.unit(LENGTH)
    rows: Rows = [["part", f"x [{unit}]", f"y [{unit}]"]]
    for name, count in PLAN_PARTS.items():
        points = parts.get(name) or [design.points[0]]
        points = points + points[-1:] * (count - len(points))
        rows += [[name, *(round(design.units.out(along, LENGTH), 10) + 0.0 for along in point)] for point in points]
    return rows


def _regions(analysis: Analysis) -> dict[str, Sequence[Polygon]]:
    """Return the pieces of each part that is drawn as an outline; none for a part that the design lacks."""
    design = analysis.result().design
    regions: dict[str, Sequence[Polygon]] = {"pier": [], "plate": [], "column": [], "lug": []}
    if isinstance(design.member, Pier):
        regions["pier"] = [design.member.outline]
    if design.plate:
        width, height = design.plate
        regions["plate"] = [rectangle(-width / 2, width / 2, -height / 2, height / 2)]
    if design.column:
        regions["column"] = design.column.footprint
    if design.options.lug:
        regions["lug"] = [design.options.lug.outline]
    regions["breakout_tension"] = _area(analysis, "breakout_tension")
    regions["breakout_shear"] = _area(analysis, "lug_breakout") or _area(analysis, "breakout_shear")
    return regions


def _area(analysis: Analysis, mode: ModeName) -> Sequence[Polygon]:
    """Return the projected area of the mode's governing check, if it is loaded.

    It is that of the mode's own worst case, unless that case has other edges.
    """
    case = analysis.worst_case(mode)
    if analysis.result(case).design.member != analysis.result().design.member:
        case = analysis.governing_case
    check = analysis.result(case, trace=True).worst([mode])
    if check is None or not check.working:
        return ()
    is_shown = check.utilization > 0 or not analysis.result().utilization
    return check.working.area if is_shown else ()


def _edges(member: Member, reach: float) -> dict[str, list[Point]]:
    """Return the two ends of each straight edge, cut off at `reach` from the origin."""
    if isinstance(member, Pier):
        return {}
    return {
        f"{edge.name}_edge": [
            (edge.d * edge.nx - t * edge.ny, edge.d * edge.ny + t * edge.nx)
            for t in (max(edge.t_min, -reach), min(edge.t_max, reach))
        ]
        for edge in member.edges
    }


def _arrow(along_x: float, along_y: float, length: float) -> list[Point]:
    """Return one line that draws an arrow from the origin, with its two barbs."""
    size = hypot(along_x, along_y)
    if not size:
        return []
    x = length * along_x / size
    y = length * along_y / size
    one, other = ((0.75 * x + side * y, 0.75 * y - side * x) for side in (0.1, -0.1))
    return [(0.0, 0.0), (x, y), one, (x, y), other]
