"""The concrete modes in a round or polygonal pier, which no code covers.

More concrete cannot weaken an anchor, so a mode is at least as strong as in the best rectangle in the pier. The true
outline, or a rectangle turned to suit the anchors, may give more, but only up to what the rectangle around it gives.
"""

from collections.abc import Sequence
from dataclasses import replace
from math import atan2, cos, degrees, hypot, inf, sin
from operator import itemgetter

from anchorsheet.engine.geometry.member import Member, Pier, RoundPier
from anchorsheet.engine.geometry.polygons import Point, turned
from anchorsheet.engine.geometry.rectangles import Rectangle, Rectangles, axes_of, facing_an_anchor, rectangles_of
from anchorsheet.engine.job import AnyJob, Job
from anchorsheet.engine.method import Stage
from anchorsheet.engine.modes import MODES
from anchorsheet.engine.units import LENGTH, figures
from anchorsheet.messages.checks import AnalysisNote
from anchorsheet.messages.message import Message

# Rounding must not set a rectangle before the outline, or before an equal rectangle.
_CLEARLY = 1 - 1e-10
_NOTABLY = 0.95
# In mm: an anchor this near the centre is at it.
_CENTRAL = 0.1
_GOLDEN = 0.618034


def rests_on_pier(job: Job) -> bool:
    """Whether the current mode is one of the anchors' that a pier's outline cuts."""
    mode = MODES[job.mode]
    return isinstance(job.design.member, Pier) and mode.part == "anchor" and mode.edges != "none"


def in_rectangle(job: AnyJob, shape: Rectangle) -> AnyJob:
    """The same job, with the rectangle as its member."""
    return _in_axes(job, shape.slab, shape.points, shape.angle)


def _in_outline(job: Job) -> tuple[Job, float]:
    """The job in the true outline, and the angle of its axes: a round pier's projected squares follow the anchors."""
    member, points = job.design.member, job.design.points
    angle = axes_of(points) if isinstance(member, RoundPier) and MODES[job.mode].edges == "area" else 0.0
    return (_in_axes(job, member, turned(points, -angle), angle) if angle else job), angle


def _in_member(job: AnyJob, member: Member, points: tuple[Point, ...]) -> AnyJob:
    view = job.with_design(replace(job.design, member=member, points=points))
    view.shared = job.shared.with_edge(view.group(job.all_anchors).c_min)
    return view


def _in_axes(job: AnyJob, member: Member, points: tuple[Point, ...], angle: float) -> AnyJob:
    view = _in_member(job, member, points)
    if _follows_shear(job):
        view.vx, view.vy = job.shear, [0.0]
    elif angle:
        c, s, (x, y) = cos(angle), sin(angle), job.forces.compression_at
        view.forces = replace(job.forces, compression_at=(c * x + s * y, c * y - s * x))
        if job.loaded["V"]:
            view.vx = [c * vx + s * vy for vx, vy in zip(job.vx, job.vy, strict=True)]
            view.vy = [c * vy - s * vx for vx, vy in zip(job.vx, job.vy, strict=True)]
    return view


def _follows_shear(job: Job) -> bool:
    """One anchor at the centre of a round pier has no axes but those of its shear."""
    design = job.design
    is_central = len(design.points) == 1 and hypot(*design.points[0]) <= _CENTRAL
    return job.mode == "breakout_shear" and isinstance(design.member, RoundPier) and is_central


def _rectangles(job: Job) -> Rectangles:
    member, points = job.design.member, job.design.points
    assert isinstance(member, Pier)
    shapes = rectangles_of(member, points)
    if isinstance(member, RoundPier) and job.mode == "breakout_shear":
        return shapes._replace(inside=shapes.inside + facing_an_anchor(member, points))
    return shapes


def rectangles_within(job: AnyJob) -> list[AnyJob]:
    shapes = _rectangles(job)
    return [in_rectangle(job, shape) for shape in shapes.inside + shapes.along_anchors]


def _severities(job: Job, stage: Stage[Job], shapes: Sequence[Rectangle], to_beat: float) -> list[float]:
    """Return the severity in each rectangle. It is exact for the best, if that is under `to_beat`, and its equals.

    Neighbouring rectangles are much alike, so they are tried in a scattered order, which soon finds a good one.
    """
    found = [inf] * len(shapes)
    by_angle: dict[float, Job] = {}  # the forces are turned once for all the rectangles that lie one way
    for index in sorted(range(len(shapes)), key=lambda index: (index - len(shapes) // 2) * _GOLDEN % 1):
        shape = shapes[index]
        if shape.angle not in by_angle:
            by_angle[shape.angle] = in_rectangle(job, shape)
        view = _in_member(by_angle[shape.angle], shape.slab, shape.points)
        found[index] = view.try_out(stage, to_beat)
        to_beat = job.ops.min(to_beat, found[index] * (1 + 1e-9))
    return found


def utilization_on_pier(job: Job, stage: Stage[Job]) -> float:
    """What `run_on_pier` arrives at, for any number of load cases."""
    ops, own = job.ops, _in_outline(job)[0].try_out(stage)
    if ops.every(own == 0):
        return 0.0
    shapes = _rectangles(job)
    limit = job.largest([in_rectangle(job, shape).try_out(stage) for shape in shapes.around])
    least = ops.max(limit, ops.min(inf, own, *_severities(job, stage, shapes.along_anchors, own)))
    least = ops.min(inf, least, *_severities(job, stage, shapes.inside, least))
    return ops.where(own == 0, 0.0, least)


def run_on_pier(job: Job, stage: Stage[Job]) -> None:
    """Add the checks of the current mode, in the shape that counts for one load case."""
    view, angle = _in_outline(job)
    least, chosen = view.try_out(stage), None
    shapes = _rectangles(job) if least else Rectangles([], [], [])
    limits = [(in_rectangle(job, shape).try_out(stage), shape) for shape in shapes.around]
    limit, around = max(limits, key=itemgetter(0), default=(0.0, None))
    along = shapes.along_anchors if least > limit else []
    for shape, severity in zip(along, _severities(job, stage, along, least), strict=True):
        if severity < least * _CLEARLY:
            least, chosen = severity, shape
    if least < limit * _CLEARLY:
        least, chosen = limit, around
    for shape, severity in zip(shapes.inside, _severities(job, stage, shapes.inside, least), strict=True):
        if severity < least * _CLEARLY:
            least, chosen = severity, shape
    if chosen is not None:
        if _follows_shear(job):
            chosen = chosen._replace(angle=atan2(job.vy[0], job.vx[0]))
        view, angle = in_rectangle(job, chosen), chosen.angle
    earlier = len(job.checks)
    stage(view)
    job.confined |= view.confined
    for check in job.checks[earlier:]:
        if check.working and view is not job:
            area = tuple(turned(piece, angle) for piece in check.working.area)
            check.working = check.working._replace(area=area, rectangle=chosen.outline if chosen else ())
    if chosen is None:
        return
    job.note("assumption", _describe(job, chosen, is_around=around is not None and chosen.slab is around.slab))
    if 0 < least < _NOTABLY * limit:
        gain = f"{limit / least - 1:.0%}"
        job.note("warning", AnalysisNote.INNER_RECTANGLE_STRONGER(mode=MODES[job.mode].title, gain=gain))


def _describe(job: Job, shape: Rectangle, is_around: bool) -> Message:
    slab, show, mode = shape.slab, job.design.units.show, MODES[job.mode].title
    size = AnalysisNote.RECTANGLE_SIZE(
        width=show(slab.x_max - slab.x_min, LENGTH), depth=show(slab.y_max - slab.y_min, LENGTH)
    )
    if shape.angle:
        size = AnalysisNote.RECTANGLE_TURNED(size=size, angle=figures(degrees(shape.angle)))
    if is_around:
        return AnalysisNote.RECTANGLE_AROUND(mode=mode, size=size)
    return AnalysisNote.RECTANGLE_INSIDE(mode=mode, size=size)
