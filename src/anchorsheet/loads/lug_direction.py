"""Which way a shear lug faces where that is not given. It is one way for all of a connection's load cases."""

from dataclasses import replace

from anchorsheet.engine.kinds import Axis
from anchorsheet.loads.load_cases import LoadCase


def with_lug_turned(cases: list[LoadCase]) -> list[LoadCase]:
    """Return the cases with a lug that has no direction turned to face the largest shear of any."""
    lug = cases[0].base.options.lug if cases else None
    if lug is None or not lug.follows_shear:
        return cases
    along_x = max(abs(case.loads.Vx) for case in cases)
    along_y = max(abs(case.loads.Vy) for case in cases)
    if not along_x and not along_y:
        return cases
    axis: Axis = "x" if along_x >= along_y else "y"
    bases = {id(case.base): case.base for case in cases}
    turned = {
        key: replace(base, options=replace(base.options, lug=lug._replace(axis=axis))) for key, base in bases.items()
    }
    return [case._replace(base=turned[id(case.base)]) for case in cases]
