"""The cone sizes worth trying in a pier, whose outline the codes' three-edge rule does not cover."""

from functools import lru_cache
from itertools import pairwise
from math import sqrt

from anchorsheet.engine.geometry.groups import Group
from anchorsheet.engine.geometry.member import Pier
from anchorsheet.engine.geometry.polygons import Point

_STEP = 1.06


def trial_reaches(group: Group, reach: float) -> list[float]:
    """Up to the cone's own reach. They do not depend on the depth, so a deeper anchor only has more to try."""
    assert isinstance(group.member, Pier)
    ladder = _ladder(group.member, tuple(group.points))
    return [step for step in ladder if step <= reach] or [reach]


def next_reach(group: Group, reach: float) -> float | None:
    """Return the step that a slightly deeper anchor would have to try, if this reach lies between two neighbours."""
    assert isinstance(group.member, Pier)
    for step, following in pairwise(_ladder(group.member, tuple(group.points))):
        if step <= reach < following < 1.001 * _STEP * step:
            return following
    return None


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
