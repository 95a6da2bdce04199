"""A column's plate in N and mm, with no two sizes alike, for tests of the engine's parts."""

from dataclasses import replace

import pytest

from anchorsheet import Refusal, check
from anchorsheet.engine.base_plate.column import Column
from anchorsheet.engine.design import Loads, Options

ACI, EN = "ACI 318-19", "EN 1992-4"
WIDE_FLANGE, BOX = Column("I", 300, 200, 20, 10), Column("box", 300, 200, 12, 8)
PIPE = Column("round", 200, 200, 10, 10)


def corners(x, y):
    return ((-x, -y), (x, -y), (-x, y), (x, y))


def plated(code=ACI, **changes):
    """Four M20 rods in a 400 by 500 plate. A change is to a load, an option or the design itself."""
    design = check("cast-in headed M20 8.8", 30, hef=600, Ase=245, code=code, units="SI").outcome.result.design
    given = {"column": WIDE_FLANGE, "plate": (400, 500), "points": corners(150, 210), "t_plate": 20, "fy_plate": 300}
    given |= changes
    loads = Loads(**{name: given.pop(name) for name in Loads._fields if name in given})
    options = replace(design.options, **{name: given.pop(name) for name in Options.__slots__ if name in given})
    return replace(design, loads=loads, options=options, **given)


def pried(m, n, length, t=20, area=245, stretch=180):
    """The factor for prying, from the deflection of a strip that is held level at the column and rests on its tip.

    The strip's own bending beyond the anchor is left out, and its stiffness is the one behind Table 6.2 of EN 1993-1-8.
    """
    spring = stretch * length * t**3 / (8.8 * m**3 * area)
    return 1 + max(0, 1 - spring) / (2 * n / m + spring)


def refusal_of(function, *arguments):
    with pytest.raises(Refusal) as caught:
        function(*arguments)
    return caught.value.message


def verdict(function, *arguments):
    """The name of the refusal's code, or None."""
    try:
        function(*arguments)
    except Refusal as refusal:
        return refusal.message.code.name
    return None


def said(message):
    return message.code.name, dict(message.values)


def steps(check):
    return {step.symbol: step.value for step in check.working.steps}
