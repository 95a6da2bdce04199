"""What a design method gives the solver."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, TypeAlias, TypeVar

from anchorsheet.engine.algebra.equation import EquationSet
from anchorsheet.engine.anchor import Note
from anchorsheet.engine.common_equations import COMMON_CLAUSES
from anchorsheet.engine.design import Design, Loads
from anchorsheet.engine.kinds import Family, ModeName
from anchorsheet.engine.modes import MODES, OF_OTHER_PARTS
from anchorsheet.engine.units import UnitSystem

# The method's own kind of `Job`, which knows the method's equations.
OwnJob = TypeVar("OwnJob")
Stage: TypeAlias = Callable[[OwnJob], None]


@dataclass(frozen=True, eq=False)
class Method(Generic[OwnJob]):
    code: str
    family: Family
    units: UnitSystem
    job_type: type[OwnJob]
    equations: EquationSet
    clauses: Mapping[str, str]
    # Refuses what is out of scope, and works out the values that all modes share.
    prepare: Stage[OwnJob]
    modes: Sequence[tuple[ModeName, Stage[OwnJob]]]
    # Checks that rest on the modes' results, such as the interaction.
    combine: Stage[OwnJob]
    assumptions: Callable[[Design], list[Note]]
    # False where an equation's constants hold in N and mm only.
    any_units: bool = True
    amplify: Callable[[Design, Loads], Loads] | None = None
    # Where several codes share one method, this code's constants.
    edition: Any = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "clauses", {**COMMON_CLAUSES, **self.clauses})
        for mode, _ in self.modes:
            if mode not in MODES:
                raise LookupError(f"The failure mode {mode!r} of {self.code} needs a record in engine/modes.py.")

    @cached_property
    def modes_of_anchors(self) -> Sequence[tuple[ModeName, Stage[OwnJob]]]:
        return [(mode, stage) for mode, stage in self.modes if mode not in OF_OTHER_PARTS]

    def clause(self, topic: str) -> str:
        return self.clauses[topic]
