"""Where the legs of anchor reinforcement lie, whether they count, and whether they are long enough: in any code."""

from collections.abc import Iterator
from math import ceil, floor, inf
from typing import NamedTuple

from anchorsheet.engine.bars import ShearLegs, TensionLegs, least_spacing
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.geometry.member import Edge, Slab
from anchorsheet.engine.job import Job
from anchorsheet.engine.places import EDGES
from anchorsheet.engine.rules.bearing_anchors import anchors_bearing
from anchorsheet.engine.rules.limits import EXACT
from anchorsheet.engine.tolerance import NEGLIGIBLE
from anchorsheet.engine.units import LENGTH, figures
from anchorsheet.messages.reinforcement import BarText


class HeldEdge(NamedTuple):
    """`c1` is to the nearest anchor and `c2` to the nearer side edge. `room` is behind the last anchor."""

    edge: Edge
    c1: float
    c2: float
    room: float
    # The front row takes all the shear. It is raised where that is uneven, since the legs are shared evenly.
    demand: float


def is_held(job: Job, edge: Edge) -> bool:
    """Whether bars take the place of the breakout at this edge."""
    return job.options.shear_bars is not None and edge.name in job.options.shear_bars.edges


def held_edges(job: Job, legs: ShearLegs) -> Iterator[HeldEdge]:
    """Those of the bars' edges that the shear acts toward or along."""
    member, points = job.design.member, job.design.points
    assert isinstance(member, Slab)
    for edge in filter(lambda edge: is_held(job, edge), member.edges):
        pairs = zip(*job.shear_at(edge), strict=True)
        shears = [(job.ops.max(toward, 0.0) ** 2 + along**2) ** 0.5 for toward, along in pairs]
        demand = len(points) * job.largest(shears)
        if not job.ops.branch_on(demand > NEGLIGIBLE * sum(job.shear)):
            continue
        outward = [edge.nx * x + edge.ny * y for x, y in points]
        in_front = sum(max(outward) - each <= job.in_line for each in outward)
        _require_room(job, legs, in_front)
        demand *= max(1.0, in_front / anchors_bearing(job))
        stations = [edge.nx * y - edge.ny * x for x, y in points]
        back = next((other.d for other in member.edges if (other.nx, other.ny) == (-edge.nx, -edge.ny)), inf)
        c2 = min(min(stations) - edge.t_min, edge.t_max - max(stations))
        yield HeldEdge(edge, edge.d - max(outward), c2, back + min(outward) - legs.cover, demand)


def _require_room(job: Job, legs: ShearLegs, anchors: int) -> None:
    """The legs must fit beside the front anchors, in layers from the cover down to the deepest leg."""
    spacing = least_spacing(legs)
    in_a_layer = anchors * (2 if legs.shape == "hairpin" else 1 + floor(2 * legs.distance / (spacing * EXACT)))
    layers = ceil(legs.number / in_a_layer)
    depth = legs.cover + legs.bar.diameter / 2 + (layers - 1) * spacing
    if legs.depth < 0.99 * depth:
        shown = job.design.units.show(depth, LENGTH)
        raise Refusal(BarText.TOO_MANY_LEGS(count=legs.number, most=in_a_layer, depth=shown))


def side_cover(job: Job, legs: TensionLegs) -> float:
    """The least that a leg can have, standing between an anchor and the nearest edge."""
    return max(legs.cover, min(job.shared.edge, 100 * legs.bar.diameter) - legs.distance - legs.bar.diameter / 2)


def require_near(job: Job, name: str, distance: float, most: float, source: str) -> None:
    if distance * EXACT > most:
        show = job.design.units.show
        raise Refusal(
            BarText.TOO_FAR_TO_COUNT(name=name, distance=show(distance, LENGTH), most=show(most, LENGTH), source=source)
        )


def require_shallow(job: Job, legs: ShearLegs, most: float, source: str) -> None:
    """The top layer always counts, if it is above the anchors' ends."""
    top_layer = legs.cover + legs.bar.diameter / 2
    require_near(job, "shear_bar_depth", legs.depth, min(max(most, top_layer), job.anchor.need("hef")), source)


def require_inside(job: Job, provided: float, needed: float, source: str, edge: Edge | None = None) -> None:
    """In the tension breakout, or in that at an edge."""
    if provided < needed * EXACT:
        has, needs = (job.design.units.show(length, LENGTH) for length in (max(provided, 0.0), needed))
        if edge is None:
            raise Refusal(BarText.SHORT_ABOVE(provided=has, needed=needs, source=source))
        raise Refusal(BarText.SHORT_AT_EDGE(provided=has, edge=EDGES[edge.name], needed=needs, source=source))


def require_below(job: Job, legs: TensionLegs, needed: float, source: str) -> None:
    """`needed` is the whole length of a leg."""
    show, room = job.design.units.show, job.design.h - 2 * legs.cover
    if room < needed * EXACT:
        raise Refusal(
            BarText.NO_ROOM_BELOW(needed=show(needed, LENGTH), room=show(max(room, 0), LENGTH), source=source)
        )
    if legs.length is None:
        job.note("warning", BarText.LENGTH_NEEDED(needed=show(needed, LENGTH)))
    else:
        _check_length(job, "leg_length", legs.length, needed, room, source)
    job.note("assumption", BarText.TENSION_LEGS(count=figures(legs.number), distance=show(legs.distance, LENGTH)))
    if legs.spacing is None:
        job.note("assumption", BarText.CLOSEST_SPACING(name="leg_spacing"))
    if not legs.horizontal:
        job.note("assumption", BarText.UPRIGHT())


def require_behind(job: Job, legs: ShearLegs, held: HeldEdge, needed: float, source: str) -> None:
    """`needed` is past the last anchor, since the breakout may start at any row."""
    show, edge = job.design.units.show, EDGES[held.edge.name]
    if held.room < needed * EXACT:
        room = show(max(held.room, 0), LENGTH)
        raise Refusal(BarText.NO_ROOM_BEHIND(needed=show(needed, LENGTH), room=room, edge=edge, source=source))
    if legs.length is None:
        job.note("warning", BarText.RUN_NEEDED(needed=show(needed, LENGTH)))
    else:
        _check_length(job, "shear_leg_length", legs.length, needed, held.room, source)
    job.note("assumption", BarText.SHEAR_LEGS(edge=edge, count=legs.number, depth=show(legs.depth, LENGTH)))
    job.note("assumption", BarText.HAIRPINS() if legs.shape == "hairpin" else BarText.EDGE_BAR())
    if legs.spacing is None:
        job.note("assumption", BarText.CLOSEST_SPACING(name="shear_leg_spacing"))


def _check_length(job: Job, name: str, length: float, needed: float, room: float, source: str) -> None:
    show = job.design.units.show
    provided = show(length, LENGTH)
    if length < needed * EXACT:
        raise Refusal(BarText.SHORT_BEYOND(name=name, provided=provided, needed=show(needed, LENGTH), source=source))
    if length * EXACT > room:
        raise Refusal(BarText.LONGER_THAN_ROOM(name=name, provided=provided, room=show(room, LENGTH)))
