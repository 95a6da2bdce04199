"""Which corrected rules bear on a connection. A later release adds its module to `corrected/`."""

import re
from collections.abc import Collection

from anchorsheet.refresh.corrected import (
    in_0_2_0,
    loads_in_0_3_0,
    plates_in_0_3_0,
    products_in_0_3_0,
    strengths_in_0_3_0,
)
from anchorsheet.refresh.corrected.rule import ANY_WAY as ANY_WAY
from anchorsheet.refresh.corrected.rule import EASES as EASES
from anchorsheet.refresh.corrected.rule import LIFTS as LIFTS
from anchorsheet.refresh.corrected.rule import Correction
from anchorsheet.refresh.traits import Lacking, Traits

CORRECTIONS = [
    *in_0_2_0.CORRECTIONS,
    *products_in_0_3_0.RELEASE.corrections,
    *loads_in_0_3_0.RELEASE.corrections,
    *plates_in_0_3_0.RELEASE.corrections,
    *strengths_in_0_3_0.RELEASE.corrections,
]


def corrections_of(traits: Traits, since: str | None, modes: Collection[str] | None = None) -> list[Correction]:
    """Return the corrections that touch a connection.

    They are those after the version `since`, or all; in these `modes`, or else in those that decide the verdict.
    """
    later = (each for each in CORRECTIONS if not since or _numbers(each.version) > _numbers(since))
    wanted = set(modes) if modes and traits.outcome.analysis else traits.deciding_modes
    is_worse = wanted.isdisjoint((EASES, LIFTS))
    fitting = (each for each in later if not wanted.isdisjoint(each.modes) and (each.can_raise or not is_worse))
    return [each for each in fitting if _touches(each, traits)]


def _touches(correction: Correction, traits: Traits) -> bool:
    """Whether a correction bears on a connection.

    A rule on bolt bending, say, touches no design in which no bolt bends.
    """
    if traits.checked_modes.isdisjoint(correction.modes) and set(correction.modes) != {EASES}:
        return False
    try:
        return bool(correction.touches(traits))
    except Lacking:
        return False


def _numbers(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)]
