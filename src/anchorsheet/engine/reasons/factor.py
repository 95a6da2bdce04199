"""The reasons for which a factor may be 1. Each gives its words if it is true of the factor, and else None."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

from anchorsheet.engine.design import Design
from anchorsheet.engine.geometry.member import Slab
from anchorsheet.engine.result import Check, Result, Working
from anchorsheet.engine.trace import Step
from anchorsheet.engine.units import figures
from anchorsheet.messages.calculation import WhyOne
from anchorsheet.messages.message import Code, Message

_ROUNDING = 1e-9
_SPELLED = {"h_eff": "h′ef", "c_a1_eff": "c′a1", "c_1_eff": "c′1"}


@dataclass(frozen=True)
class Factor:
    """A step whose value is 1. `check` is None for one that all the checks share."""

    step: Step
    result: Result
    check: Check | None

    @property
    def design(self) -> Design:
        return self.result.design

    @property
    def is_set(self) -> bool:
        """The method took it as 1 and used no equation."""
        return self.step.expression is None

    @property
    def working(self) -> Working:
        return (self.check and self.check.working) or Working(())

    @property
    def in_slab(self) -> bool:
        """In a pier, a distance may be to a rectangle that stands in for the real edge."""
        return isinstance(self.design.member, Slab)

    def in_working_units(self, length: float) -> float:
        assert self.result.trace is not None
        return length / self.result.trace.units.length

    def edge_distance(self, free_area: str) -> Step | None:
        """The one that this breakout in shear was worked with."""
        area = next((step for step in self.working.steps if step.symbol == free_area), None)
        return next(iter(area.arguments.values())) if area else None


Reason: TypeAlias = Callable[[Factor], Message | None]


def _at_least(words: Code, length: float, times: float, base: Step | None) -> Message | None:
    if base is None or length < times * base.value * (1 - _ROUNDING):
        return None
    head, *subscripts = base.symbol.split("_")
    name = _SPELLED.get(base.symbol) or head + ",".join(subscripts)
    return words(rule=name if times == 1 else f"{times:g} {name}", length=f"{figures(times * base.value)} {base.unit}")


def _compared(factor: Factor, words: Code, length: str, times: float, base: str) -> Message | None:
    """Two arguments of the factor's own equation."""
    arguments = factor.step.arguments
    return _at_least(words, arguments[length].value, times, arguments.get(base)) if length in arguments else None


def edge_beyond(edge: str, times: float, base: str) -> Reason:
    return lambda factor: _compared(factor, WhyOne.NO_EDGE_WITHIN, edge, times, base) if factor.in_slab else None


def side_edge_beyond(edge: str, times: float, base: str) -> Reason:
    return lambda factor: _compared(factor, WhyOne.NO_SIDE_EDGE_WITHIN, edge, times, base) if factor.in_slab else None


def side_edges_beyond(free_area: str) -> Reason:
    def reason(factor: Factor) -> Message | None:
        if (row := factor.working.row) is None or not factor.in_slab:
            return None
        nearer = factor.in_working_units(min(row.c2))
        return _at_least(WhyOne.NO_SIDE_EDGE_WITHIN, nearer, 1.5, factor.edge_distance(free_area))

    return reason


def thick(free_area: str) -> Reason:
    def reason(factor: Factor) -> Message | None:
        return _at_least(WhyOne.THICK, factor.in_working_units(factor.design.h), 1.5, factor.edge_distance(free_area))

    return reason


def long_arm(factor: Factor) -> Message | None:
    return _compared(factor, WhyOne.LONG_ARM, "z", 1.5, "h_ef")


def far_neighbour(factor: Factor) -> Message | None:
    return _compared(factor, WhyOne.FAR_NEIGHBOUR, "s", 3, "h_ef")


def concentric(factor: Factor) -> Message | None:
    offsets = [step.value for name, step in factor.step.arguments.items() if name.startswith("e_")]
    return WhyOne.CONCENTRIC() if offsets and max(map(abs, offsets)) <= _ROUNDING else None


def straight(factor: Factor) -> Message | None:
    toward, along = (factor.step.arguments.get(name) for name in ("V_toward", "V_along"))
    is_true = factor.in_slab and toward and along and abs(along.value) <= _ROUNDING * toward.value
    return WhyOne.STRAIGHT() if is_true else None


def deep(factor: Factor) -> Message | None:
    """EN 1992-4 is always worked in mm."""
    h_ef = factor.step.arguments.get("h_ef")
    return WhyOne.DEEP(length="100 mm") if h_ef and h_ef.value >= 100 * (1 - _ROUNDING) else None


def _set_because(words: Code, is_true: Callable[[Factor], object]) -> Reason:
    return lambda factor: words() if factor.is_set and is_true(factor) else None


alone = _set_because(WhyOne.ALONE, lambda factor: len(factor.working.anchors) == 1)
no_edge = _set_because(WhyOne.NO_EDGE, lambda factor: factor.in_slab and not factor.design.member.has_edges)
cracked = _set_because(WhyOne.CRACKED, lambda factor: factor.design.cracked)
cracked_and_plain = _set_because(
    WhyOne.CRACKED_AND_PLAIN,
    lambda factor: factor.design.cracked and factor.design.options.edge_reinforcement == "none",
)
in_the_coefficient = _set_because(
    WhyOne.IN_THE_COEFFICIENT, lambda factor: not factor.design.cracked and factor.design.anchor.has("k")
)
cast_in = _set_because(WhyOne.CAST_IN, lambda factor: factor.design.anchor.cast_in)
reinforced = _set_because(WhyOne.REINFORCED, lambda factor: factor.design.options.supplementary_tension)
normal_weight = _set_because(WhyOne.NORMAL_WEIGHT, lambda factor: factor.design.options.concrete == "normal")
not_dense = _set_because(WhyOne.NOT_DENSE, lambda factor: not factor.design.options.dense_reinforcement)
not_sustained = _set_because(
    WhyOne.NOT_SUSTAINED, lambda factor: not (factor.design.loads.N_sustained or factor.design.options.all_sustained)
)
no_grout = _set_because(WhyOne.NO_GROUT, lambda factor: not factor.design.options.grout)
# These two are gains, so they are true whenever the method has not taken them.
compression_unused = _set_because(WhyOne.COMPRESSION_UNUSED, lambda _: True)
bars_unused = _set_because(WhyOne.BARS_UNUSED, lambda _: True)
