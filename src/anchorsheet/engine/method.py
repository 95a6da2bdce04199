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
# One step of a method, such as a failure mode: a function of the job.
Stage: TypeAlias = Callable[[OwnJob], None]
# Failure modes, each with the function that checks it.
Modes: TypeAlias = Sequence[tuple[ModeName, Stage[OwnJob]]]


@dataclass(frozen=True, eq=False)
class Method(Generic[OwnJob]):
    """One design code: its equations, their clauses, and the steps that check a design."""

    code: str
    family: Family
    units: UnitSystem
    job_type: type[OwnJob]
    equations: EquationSet
    # By an equation's topic.
    clauses: Mapping[str, str]
    # Refuses what is out of scope, and works out the values that all modes share.
    prepare: Stage[OwnJob]
    # In the order in which they are run and listed.
    modes: Modes[OwnJob]
    # Checks that rest on the modes' results, such as the interaction.
    combine: Stage[OwnJob]
    assumptions: Callable[[Design], list[Note]]
    # False where an equation's constants hold in N and mm only.
    any_units: bool = True
    # Raises the loads, as seismic overstrength does.
    amplify: Callable[[Design, Loads], Loads] | None = None
    # Where several codes share one method, this code's constants.
    edition: Any = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "clauses", {**COMMON_CLAUSES, **self.clauses})
        for mode, _ in self.modes:
            if mode not in MODES:
                raise LookupError(f"The failure mode {mode!r} of {self.code} needs a record in engine/modes.py.")

    @cached_property
    def modes_of_anchors(self) -> Modes[OwnJob]:
        """The modes that are left when a design has no plate, washers, lug or bars to check."""
        return [(mode, stage) for mode, stage in self.modes if mode not in OF_OTHER_PARTS]

    def clause(self, topic: str) -> str:
        """Return this code's clause for a topic, such as `17.6.2.4` for `psi_ed_N`."""
        return self.clauses[topic]

    def cite(self, topic: str) -> str:
        """Return the code and its clause for a topic, such as `ACI 318-19 17.9.2`."""
        return f"{self.code} {self.clauses[topic]}"
