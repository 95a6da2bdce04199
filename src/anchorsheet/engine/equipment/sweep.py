"""The whole check in every horizontal direction: tension, shear and edge breakout peak in different ones.

A utilization is smooth in pieces, and steep where an anchor joins or leaves the group in tension. Every whole degree
is tried, and then, more finely, every interval that could hide a higher value.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from anchorsheet.engine import batch
from anchorsheet.engine.design import Design, Loads
from anchorsheet.engine.equipment.unit import WEIGHTS, Curves, Equipment, SeismicCase
from anchorsheet.engine.kinds import ModeName
from anchorsheet.engine.solve import solve

Array = NDArray[np.float64]

_PARTS, _CLOSER_PASSES = 16, 2
# An interval is left alone when it cannot hold a value this much above the best.
_GAIN = 5e-4
# Directions whose utilizations differ by less are equally bad, and one of them stands for all.
_ALIKE = 1e-9


def sweep(unit: Equipment, design: Design) -> tuple[list[SeismicCase], Curves]:
    """The worst direction for each weight and for each failure mode, and the utilization at every whole degree."""
    solve(replace(design, loads=SeismicCase(unit, WEIGHTS[0]).loads())).require()
    tried = _Tried(unit, design)
    tried.add([np.arange(360.0)] * len(WEIGHTS))
    curves = {weight: tried.highest[tried.weights == index].tolist() for index, weight in enumerate(WEIGHTS)}
    for _ in range(_CLOSER_PASSES):
        tried.add([_closer_angles(*tried.curve(index), tried.highest.max()) for index in range(len(WEIGHTS))])
    worst = [_first_peak(np.where(tried.weights == index, tried.highest, -1.0)) for index in range(len(WEIGHTS))]
    for column in tried.by_mode.values():
        if column[worst].max() < column.max() * (1 - _ALIKE):
            worst.append(_first_peak(column))
    directions = [SeismicCase(unit, WEIGHTS[tried.weights[index]], float(tried.angles[index])) for index in worst]
    return sorted(directions, key=lambda each: (each.weight, each.angle)), curves


class _Tried:
    """For each trial so far: the number of its weight, its angle, and the utilizations."""

    def __init__(self, unit: Equipment, design: Design) -> None:
        self.unit, self.design = unit, design
        self.weights, self.angles, self.highest = np.zeros(0, dtype=np.intp), np.zeros(0), np.zeros(0)
        self.by_mode: dict[ModeName, Array] = {}

    def add(self, angles: Sequence[Array]) -> None:
        """`angles` has an array for each weight."""
        loads = np.concatenate([self._loads(index, each) for index, each in enumerate(angles)])
        if not len(loads):
            return
        found = _utilizations(self.design, list(map(Loads._make, loads.tolist())))
        for mode in self.by_mode | found:
            earlier = self.by_mode.get(mode, np.zeros(len(self.angles)))
            self.by_mode[mode] = np.concatenate([earlier, found.get(mode, np.zeros(len(loads)))])
        self.weights = np.concatenate([self.weights, np.repeat(range(len(angles)), list(map(len, angles)))])
        self.angles = np.concatenate([self.angles, *angles])
        self.highest = np.max(list(self.by_mode.values()), axis=0)

    def _loads(self, weight: int, angles: Array) -> Array:
        """The loads are linear in the horizontal force, so three directions give them all."""
        east, north, west = (np.array(SeismicCase(self.unit, WEIGHTS[weight], angle).loads()) for angle in (0, 90, 180))
        still, turn = (east + west) / 2, np.radians(angles)[:, np.newaxis]
        loads: Array = still + np.cos(turn).round(15) * (east - still) + np.sin(turn).round(15) * (north - still)
        return loads

    def curve(self, weight: int) -> tuple[Array, Array]:
        own = np.flatnonzero(self.weights == weight)
        order = own[np.argsort(self.angles[own])]
        return self.angles[order], self.highest[order]


def _utilizations(design: Design, cases: Sequence[Loads]) -> dict[ModeName, Array]:
    if batch.can_batch(design):
        return batch.utilizations(design, cases)
    found: dict[ModeName, Array] = {}
    for index, loads in enumerate(cases):
        for check in solve(replace(design, loads=loads)).checks:
            column = found.setdefault(check.mode, np.zeros(len(cases)))
            column[index] = max(column[index], check.utilization)
    return found


def _closer_angles(angles: Array, values: Array, best: float) -> Array:
    """Up to any jump, a piece that curves down stays under the line through the two samples on either side."""
    widths = np.diff(angles, append=angles[0] + 360)
    following = np.roll(values, -1)
    slopes = (following - values) / widths
    bounds = np.maximum(values + np.roll(slopes, 1) * widths, following - np.roll(slopes, -1) * widths)
    doubted = bounds > best * (1 + _GAIN)
    closer: Array = angles[doubted, np.newaxis] + widths[doubted, np.newaxis] * np.arange(1, _PARTS) / _PARTS
    return closer.ravel()


def _first_peak(values: Array) -> int:
    return int(np.argmax(values >= values.max() * (1 - _ALIKE)))
