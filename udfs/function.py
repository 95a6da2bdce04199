"""What the registry knows about one spreadsheet function."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, TypeAlias

from anchorsheet.engine.kinds import Family
from anchorsheet.notation.cells import Argument

if TYPE_CHECKING:
    from anchorsheet.catalogs.catalog import Catalog

Value: TypeAlias = float | str | list[list[float | str]]
Run: TypeAlias = Callable[[Sequence[Argument], "Catalog"], Value]
Families: TypeAlias = tuple[Family, ...]
# The same for a function that serves only some families, and is told which.
FamilyRun: TypeAlias = Callable[[Sequence[Argument], "Catalog", Families], Value]
# Which of a function's arguments are the inputs of one design.
DesignArguments: TypeAlias = Literal["all", "all but the symbol", "all but the distance"]


@dataclass(frozen=True)
class Parameter:
    """An argument of a function, with the help that a spreadsheet shows for it."""

    name: str
    help: str


@dataclass(frozen=True)
class Function:
    """A spreadsheet function. Its `summary` is shown in Excel, in Calc and in the reference."""

    name: str
    group: str
    summary: str
    parameters: tuple[Parameter, ...]
    run: Run
    # A formula with literal arguments, and what it gives (for a table: a text or number that it contains).
    example: str
    example_result: float | str
    # The last parameter repeats: name, value pairs and ranges.
    repeats: bool = False
    spills: bool = False
    # Those that it serves, its default first; none for a function that serves all.
    families: Families = ()
    # None for a look-up, a search or a whole schedule.
    design_arguments: DesignArguments | None = None
    # Each row is a level and a note, which must be shown whole.
    lists_notes: bool = False

    @property
    def is_status(self) -> bool:
        """Whether it gives the reason for a refusal as its value, where the others give an error."""
        return self.name.endswith("_STATUS")
