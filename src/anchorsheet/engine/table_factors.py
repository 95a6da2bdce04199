"""The factors of the simplified-table method, each a ratio of two runs of the engine.

The strength of one free anchor times one factor for each near edge and each near neighbour is a safe estimate.
"""

from collections.abc import Sequence
from dataclasses import replace
from math import inf, sqrt

from anchorsheet.engine.codes import METHODS
from anchorsheet.engine.design import Design, Loads
from anchorsheet.engine.en.tension import splitting_reach, splitting_waived
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.geometry.member import Slab
from anchorsheet.engine.kinds import ModeName
from anchorsheet.engine.modes import CONCRETE_TENSION, GROUP_TENSION, MODES
from anchorsheet.engine.solve import solve
from anchorsheet.messages.methods import TabulatedRule


def _strengths(
    design: Design, modes: Sequence[ModeName], c: float = inf, s: float = 0.0, V: Loads | None = None
) -> dict[ModeName, float]:
    """Return the design strength per anchor, by mode, of one anchor at `c` from an edge or of a pair `s` apart."""
    if METHODS[design.code].family not in ("ACI", "EN"):
        raise Refusal(TabulatedRule.NO_TABLE_FACTORS(code=design.code))
    points = ((0.0, -s / 2), (0.0, s / 2)) if s else ((0.0, 0.0),)
    design = replace(design, options=replace(design.options, plate_model="rigid"))  # these anchors have no plate
    result = solve(replace(design, points=points, member=Slab(x_min=-c), plate=None, loads=V or Loads()))
    checks = {mode: result.of_mode(mode) for mode in modes}
    total = result.totals[MODES[modes[0]].action] / len(points)
    return {mode: total / check.severity for mode, check in checks.items() if check}


def _ratio(design: Design, modes: Sequence[ModeName], c: float = inf, s: float = 0.0) -> float:
    """Return the least share of a free anchor's strength that an edge or a neighbour leaves, over these modes.

    A mode that arises only near an edge is set against the free anchor's least strength.
    """
    free_modes = CONCRETE_TENSION if "bond" in modes else modes
    free = _strengths(design, free_modes)
    near = _strengths(design, modes, c, s)
    ratios = [strength / free.get(mode, min(free.values())) for mode, strength in near.items()]
    return min([1.0, *ratios])


def f_AN(design: Design, s: float) -> float:
    """Return the factor in tension for a neighbour at the spacing `s`.

    Splitting reaches farther than the cone but arises only near an edge, so its spacing effect is added here.
    """
    splits = design.code == "EN 1992-4" and not splitting_waived(design)
    factor = _ratio(design, GROUP_TENSION, s=s)
    if splits:
        return min(factor, 0.5 + s / (4 * splitting_reach(design.anchor)))
    return factor


def f_RN(design: Design, c: float) -> float:
    """Return the factor in tension for an edge at the distance `c`."""
    return _ratio(design, [mode for mode in CONCRETE_TENSION if MODES[mode].edges != "none"], c=c)


def _edge_over_pryout(design: Design, c: float, parallel: bool) -> float:
    """Return one anchor's breakout strength at `c` from an edge, over the pryout strength of a free one."""
    shear = Loads(Vy=1.0) if parallel else Loads(Vx=-1.0)
    edge = _strengths(design, ("breakout_shear",), c=c, V=shear)
    if not edge:
        return inf
    return edge["breakout_shear"] / _strengths(design, ("pryout",))["pryout"]


def f_RV(design: Design, c: float, parallel: bool = False) -> float:
    """Return the factor in shear for an edge at the distance `c`, in a thick member.

    The edge also cuts the pryout cone, which may govern.
    """
    return min(_edge_over_pryout(replace(design, h=inf), c, parallel), _ratio(design, ("pryout",), c=c))


def _balanced_edge(design: Design) -> float:
    """Return the edge distance at which breakout toward the edge equals pryout: beyond it, f_RV is 1."""
    values = dict(design.anchor.values)
    values.pop("c_at_s_min", None)
    values["c_min"] = 0.0
    thick = replace(design, h=inf, anchor=replace(design.anchor, values=values))
    low = 1.0
    high = 1e5
    for _ in range(40):
        middle = sqrt(low * high)
        if _edge_over_pryout(thick, middle, parallel=False) < 1:
            low = middle
        else:
            high = middle
    return high


def f_AV(design: Design, s: float) -> float:
    """Return the factor in shear for a neighbour at the spacing `s`."""
    return min(0.5 + s / (6 * _balanced_edge(design)), _ratio(design, ("pryout",), s=s))


def f_HV(design: Design, h: float) -> float:
    """Return the factor in shear for a member of the thickness `h`."""
    _strengths(replace(design, h=h), ("pryout",))  # refuses a member that is too thin
    return min(1.0, sqrt(h / (1.5 * _balanced_edge(design))))
