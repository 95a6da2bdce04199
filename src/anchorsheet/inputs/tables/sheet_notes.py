"""What the lines around a table say: the inputs and units that they give, and what is left unread."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace

from anchorsheet.engine.units import FORCE, LENGTH
from anchorsheet.inputs.fields import FIELDS
from anchorsheet.inputs.mapping.rules import Rule
from anchorsheet.inputs.tables.settings import agree, given_twice
from anchorsheet.inputs.values import Entries, Entry
from anchorsheet.inputs.vocabulary.doubts import UnreadInput, Unused
from anchorsheet.inputs.vocabulary.stated_units import StatedUnit, unit_for
from anchorsheet.notation.cells import NOWHERE, Cell, Position
from anchorsheet.notation.unit_names import find_unit
from anchorsheet.notation.written_units import is_bare


@dataclass(slots=True)
class SheetNotes:
    """What the lines around a table say. Nothing in them is dropped unless it has no bearing on the design."""

    settings: Entries = field(default_factory=dict)
    units: list[StatedUnit] = field(default_factory=list)
    # What makes a row INVALID until it is tried or answered, with the cell that each is about.
    doubts: list[tuple[Position, UnreadInput]] = field(default_factory=list)
    # What is tried if it can be, and is otherwise only warned of.
    remarks: list[tuple[Position, UnreadInput]] = field(default_factory=list)
    extras: dict[str, Cell] = field(default_factory=dict)
    # Where the settings' values stand.
    positions: list[Position] = field(default_factory=list)
    # For each setting, the note that gives it.
    note_of: dict[str, str] = field(default_factory=dict)
    # The notes that were not read whole, word for word.
    unused: list[Unused] = field(default_factory=list)
    # The rules of the mapping that answer a note, those that name a value, and the constants that are used.
    answers: list[Rule] = field(default_factory=list)
    names_mapped: list[Rule] = field(default_factory=list)
    constants: list[Rule] = field(default_factory=list)
    # What the mapping says of every row: facts that answer doubts, and settings that answer none.
    facts: set[str] = field(default_factory=set)
    fallbacks: set[str] = field(default_factory=set)
    # The inputs that it gives in place of any row's own.
    overrides: Entries = field(default_factory=dict)

    @property
    def rules_used(self) -> list[Rule]:
        """The rules of the mapping that these lines were read by, and the constants that were used."""
        return [*self.answers, *self.names_mapped, *self.constants]

    def give(self, name: str, entry: Entry, note: str = "") -> None:
        """Give an input to every row. A second value that differs is a doubt."""
        earlier = self.settings.setdefault(name, entry)
        if not agree(FIELDS[name], earlier, entry):
            self.doubts.append((NOWHERE, given_twice(name, earlier, entry)._replace(note=note)))

    def tag(self, note: str) -> None:
        """Mark all the settings and doubts so far as coming from this note."""
        self.note_of = dict.fromkeys(self.settings, note)
        self.doubts = [(at, each._replace(note=note)) for at, each in self.doubts]
        self.remarks = [(at, each._replace(note=note)) for at, each in self.remarks]

    def take(self, other: "SheetNotes") -> None:
        """Add what another line says."""
        for name, entry in other.settings.items():
            self.give(name, entry, other.note_of.get(name, ""))
        self.note_of = other.note_of | self.note_of
        self.units += other.units
        self.doubts += other.doubts
        self.remarks += other.remarks
        self.extras |= other.extras
        self.positions += other.positions
        self.unused += other.unused
        self.answers += other.answers
        self.names_mapped += other.names_mapped

    def complete(self, accounted: Collection[Position], elsewhere: Sequence[StatedUnit]) -> None:
        """Give the settings their units and drop needless doubts, once all the lines are read.

        `accounted` are cells that an input's formula uses, or that our functions fill. The units that other sheets
        state apply where this one states none.
        """
        own = {unit.dimension for unit in self.units if not unit.names}
        self.units += [unit for unit in elsewhere if unit.dimension not in own]
        self._take_system()
        self._drop(accounted)
        for name, entry in self.settings.items():
            if not entry.unit and (is_bare(entry.cell) or FIELDS[name].kind == "points"):
                self.settings[name] = replace(entry, unit=unit_for(FIELDS[name], self.units))

    def _drop(self, accounted: Collection[Position]) -> None:
        """Drop the doubts about these cells, and no longer list them as unused."""
        self.doubts = [(at, each) for at, each in self.doubts if at not in accounted]
        if self.unused:
            # A name, or a name and a unit, may stand before the cell that is used.
            beside = {(row, column - step) for row, column in accounted for step in range(3)}
            self.unused = [each for each in self.unused if each.at not in beside]

    def _take_system(self) -> None:
        """Set `units` where a force and a length name one system, as `Units: kN, mm` does.

        That system then serves for the strengths and the results too.
        """
        general = [unit for unit in self.units if not unit.names and unit.dimension in (FORCE, LENGTH)]
        found = [find_unit(unit.unit, unit.dimension) for unit in general]
        systems = {unit.system if unit else None for unit in found}
        if len(systems) != 1 or len({unit.dimension for unit in general}) != 2:
            return
        system = systems.pop()
        if system:
            self.settings.setdefault("units", Entry(system.name, "", general[0].place))
