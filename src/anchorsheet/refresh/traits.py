"""What can be told about a connection, valid or not, to decide which corrected rules touch it."""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.codes import METHODS
from anchorsheet.engine.design import Design
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.kinds import Family, ModeName
from anchorsheet.engine.modes import MODES
from anchorsheet.engine.result import PASS_LIMIT, Result, Working
from anchorsheet.engine.solve import solve
from anchorsheet.inputs.typed_design import Reading, build_design, read_inputs
from anchorsheet.loads.connection import connection_of
from anchorsheet.loads.load_cases import LoadCase
from anchorsheet.loads.load_table import WrittenCase, written_cases
from anchorsheet.loads.load_types import LoadName, load_type, read_name
from anchorsheet.loads.plausibility import unit_warnings
from anchorsheet.messages.mapping import Tried
from anchorsheet.messages.message import Code
from anchorsheet.results.outcome import Outcome, check_entries

REFUSAL = "refusal"  # in place of a mode, for a connection that is invalid


class Lacking(Exception):
    """The connection is refused before it has this trait."""


class Traits:
    """The facts about one connection that corrected rules ask for. One that it does not have raises `Lacking`."""

    def __init__(self, outcome: Outcome, catalog: Catalog, family: Family | None = None) -> None:
        self.outcome = outcome
        self.catalog = catalog
        self._called_for = family

    @cached_property
    def _reading(self) -> Reading:
        with suppress(Refusal):
            return read_inputs(self.outcome.entries, self.catalog, self._called_for, self.outcome.decimal)
        raise Lacking

    @property
    def given(self) -> dict[str, Any]:
        """The inputs as they were read, by name."""
        return self._reading.given

    @property
    def family(self) -> Family:
        """The family of its design code."""
        return METHODS[self._reading.choice.code].family

    @property
    def generic(self) -> bool:
        """Whether its anchor is described by inputs, and is no catalog product."""
        return self._reading.choice.generic is not None

    @cached_property
    def is_misread(self) -> bool:
        """Whether it is refused for something in its file besides its entries."""
        return self.is_accepted_without()

    @property
    def is_held_by_a_doubt(self) -> bool:
        """Whether it is refused because a remark or a note was tried, and the verdict may turn on it."""
        return self.outcome.problem.holds(Tried.VERDICT_DIFFERS, Tried.REFUSED, Tried.TOO_LITTLE_IN_HAND)

    @cached_property
    def design(self) -> Design:
        """The design in the governing load case, or as it was typed if it is invalid."""
        if self.outcome.analysis:
            return self.outcome.result.design
        with suppress(Refusal):
            return build_design(self._reading, self.catalog)[0]
        raise Lacking

    @property
    def lacks_a_design(self) -> bool:
        """Whether it is refused before its inputs make a design."""
        with suppress(Lacking):
            return self.design is None
        return True

    @property
    def alpha_as_typed(self) -> float | None:
        """The factor alpha for service loads, before any combination gives its own."""
        with suppress(Refusal):
            return build_design(self._reading, self.catalog)[0].options.alpha
        raise Lacking

    @property
    def is_refused_for_its_cases(self) -> bool:
        """Whether it has a design, and its cases cannot be combined."""
        with suppress(Refusal):
            return not connection_of(self._reading, self.catalog)
        return not self.lacks_a_design and not self.is_refused_for_a_unit

    @property
    def is_refused_for_a_unit(self) -> bool:
        """Whether it is refused for a bare number that makes sense only in another unit."""
        with suppress(Refusal):
            unit_warnings(self.design, self._reading, self.written)
            return False
        return True

    @cached_property
    def written(self) -> list[WrittenCase]:
        """Its load cases as they were written, before any combining."""
        with suppress(Refusal):
            return written_cases(self._reading, self.family == "connector")
        raise Lacking

    @property
    def result(self) -> Result:
        """The result in the governing load case."""
        if self.outcome.analysis:
            return self.outcome.result
        raise Lacking

    def worst_result(self, mode: ModeName) -> Result:
        """Return the result in the load case that is the worst for this mode."""
        if self.outcome.analysis is None:
            raise Lacking
        return self.outcome.analysis.result(self.outcome.analysis.worst_case(mode))

    @property
    def load_cases(self) -> Sequence[LoadCase]:
        """The load cases that were checked, after combining."""
        if self.outcome.analysis is None:
            raise Lacking
        return self.outcome.analysis.connection.cases

    def says(self, *codes: Code) -> bool:
        """Whether its refusal, or one of its notes, has such a message."""
        return any(text.holds(*codes) for text in (self.outcome.problem, *(note.text for note in self.outcome.notes())))

    def working(self, mode: ModeName) -> Working:
        """Return the working of the mode's governing check in its worst load case."""
        if self.outcome.analysis is None:
            raise Lacking
        check = self.outcome.analysis.result(self.outcome.analysis.worst_case(mode), trace=True).worst([mode])
        return check.working if check and check.working else Working(())

    def uses(self, symbol: str, *modes: ModeName) -> bool:
        """Whether the working of any of these modes has a step with this symbol."""
        return any(step.symbol == symbol for mode in modes for step in self.working(mode).steps)

    @cached_property
    def refusal(self) -> Refusal | None:
        """The first refusal that its load cases meet, if any."""
        try:
            for case in connection_of(self._reading, self.catalog).cases:
                solve(case.design).require()
        except Refusal as refusal:
            return refusal
        return None

    def is_accepted_without(self, *names: str) -> bool:
        """Whether its refusal goes, or gives way to another, when its entries but these are checked alone."""
        if self.outcome.analysis:
            return False
        entries = {name: entry for name, entry in self.outcome.entries.items() if name not in names}
        again = check_entries(entries, self.catalog, self._called_for, self.outcome.decimal)
        return again.problem != self.outcome.problem

    @cached_property
    def case_names(self) -> list[str]:
        """The names of the cases that are combined."""
        if "combinations" not in self.given:
            return []
        return [case.name for case in self.written]

    @cached_property
    def cases(self) -> list[LoadName]:
        """The cases that are combined and have a load type, as their names are read."""
        return [read_name(name) for name in self.case_names if load_type(name)]

    def repeated(self, *kinds: str) -> bool:
        """Whether two cases of these kinds have one name."""
        names = Counter(name for name in self.case_names if load_type(name) in kinds)
        return any(count > 1 for count in names.values())

    @property
    def checked_modes(self) -> set[str]:
        """The modes that were checked; REFUSAL alone if it is invalid."""
        if self.outcome.analysis:
            return set(self.outcome.analysis.by_mode)
        return {REFUSAL}

    @cached_property
    def deciding_modes(self) -> set[str]:
        """The modes that fail or else govern, and those that such a check on several modes draws on."""
        if self.outcome.analysis is None:
            return {REFUSAL}
        by_mode = self.outcome.analysis.by_mode
        modes = {mode for mode, column in by_mode.items() if max(column) > PASS_LIMIT} or {self.result.governing.mode}
        if modes == {"interaction"}:
            modes |= self._interacting_modes()
        if "ductility" in modes:
            modes |= {mode for mode in MODES if mode in by_mode and MODES[mode].action == "N"}
        return set(modes)

    def _interacting_modes(self) -> set[ModeName]:
        """Return the worst mode in tension and in shear, in the load case with the worst interaction."""
        result = self.worst_result("interaction")
        # EN 1992-4 sums the steel modes and the concrete modes apart.
        apart = self.family == "EN"
        groups: dict[object, list[ModeName]] = {}
        for mode, about in MODES.items():
            is_steel = about.material == "steel" and about.part == "anchor"
            groups.setdefault((about.action, apart and is_steel), []).append(mode)
        return {check.mode for check in map(result.worst, groups.values()) if check}
