"""Keeps a drawing's labels off each other: each has a few places that would do, and takes the first that is free."""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from anchorsheet.engine.geometry.polygons import Point
from anchorsheet.xlsx import palette

# How bad it is to cover a square point of each.
TEXT = 1000.0
SOLID = 10.0
ARROW = 3.0
LINE = 1.0


class Label(NamedTuple):
    """A text that may stand in one of several places.

    `places` are for its centre, the best first. A backing of white keeps it legible on lines and shading.
    """

    text: str
    places: Sequence[Point]
    size: float
    colour: str = palette.INK
    bold: bool = False
    is_upward: bool = False
    has_backing: bool = False


class Crowd:
    """The boxes of a sheet that are taken."""

    def __init__(self, width: float, height: float) -> None:
        self._width = width
        self._height = height
        self._taken: list[tuple[float, float, float, float, float]] = []

    def take(self, x0: float, x1: float, y0: float, y1: float, weight: float) -> None:
        """Mark a box as taken. `weight` is how bad it is to cover it."""
        self._taken.append((x0, x1, y0, y1, weight))

    def freest(self, places: Sequence[Point], dx: float, dy: float) -> Point:
        """Return the first free place for a box that reaches `dx` and `dy` from its centre.

        If none is free, return the one that hides the least.
        """
        best = places[0]
        if len(places) == 1:
            return best
        least = inf
        for x, y in places:
            left = x - dx
            right = x + dx
            top = y - dy
            bottom = y + dy
            if left < 0 or top < 0 or right > self._width or bottom > self._height:
                continue
            hidden = sum(
                (min(right, x1) - max(left, x0)) * (min(bottom, y1) - max(top, y0)) * weight
                for x0, x1, y0, y1, weight in self._taken
                if x0 < right and left < x1 and y0 < bottom and top < y1
            )
            if not hidden:
                return x, y
            if hidden < least:
                best = x, y
                least = hidden
        return best


def around(tip: Point, towards: Point, dx: float, dy: float) -> list[Point]:
    """Return places for an arrow's name, which reaches `dx` and `dy`: beside its head, beyond it, and farther off."""
    x, y = tip
    ux, uy = towards
    steps = ((-0.4, 1), (-0.4, -1), (1, 0), (0.6, 1), (0.6, -1), (-1.4, 1), (-1.4, -1))
    return [
        (x + far * (on * ux - aside * uy) * (dx + 2), y + far * (on * uy + aside * ux) * (dy + 2))
        for far in (1.0, 1.6, 2.4)
        for on, aside in steps
    ]
