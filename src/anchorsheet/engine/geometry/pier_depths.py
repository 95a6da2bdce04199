"""The cone sizes worth trying in a pier, whose outline the codes' three-edge rule does not cover."""

from functools import lru_cache
from math import sqrt

from anchorsheet.engine.geometry.groups import Group
from anchorsheet.engine.geometry.member import Pier
from anchorsheet.engine.geometry.polygons import Point

_STEP = 1.06


def trial_reaches(group: Group, reach: float) -> list[float]:
    """Up to the cone's own reach. A deeper anchor has all the steps of a shallower one to try."""
    assert isinstance(group.member, Pier)
    ladder = _ladder(group.member, tuple(group.points))
    reaches = [step for step in ladder if step <= reach]
    # Between two neighbouring steps the reach itself is tried too, so that the next step does not come as a jump.
    if not reaches or any(reach < step < 1.001 * _STEP * reaches[-1] for step in ladder):
        reaches.append(reach)
    return reaches


def _relative_strength(group: Group, reach: float) -> float:
    """What depends on the depth in every code's cone: area over depth squared, depth to 1.5, and the edge factor."""
    return group.area(reach) / sqrt(reach) * min(1.0, 0.7 + 0.3 * group.c_min / reach)


@lru_cache(maxsize=256)
def _ladder(pier: Pier, points: tuple[Point, ...]) -> list[float]:
    """From where the strength stops rising, without the steps that would beat deep anchors in the pier's box."""
    everyone = tuple(range(len(points)))
    group, boxed = Group(pier, points, everyone), Group(pier.box, points, everyone)
    widest = max(*boxed.distances, boxed.s_outer / 2)
    most = _relative_strength(boxed, widest) * (1 + 1e-9)
    steps = [group.c_min]
    while steps[-1] < widest:
        steps.append(steps[-1] * _STEP)
    strengths = [_relative_strength(group, step) for step in steps]
    first = 0
    while first + 1 < len(steps) and strengths[first] < strengths[first + 1] <= most:
        first += 1
    later = zip(steps[first + 1 :], strengths[first + 1 :], strict=True)
    return [steps[first], *(step for step, strength in later if strength <= most)]
