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
    """What the lines say. Nothing in them is dropped unless it has no bearing on the design."""

    settings: Entries = field(default_factory=dict)
    units: list[StatedUnit] = field(default_factory=list)
    # What holds a row until it is tried or answered, with the cell that each is about.
    doubts: list[tuple[Position, UnreadInput]] = field(default_factory=list)
    # What is tried if it can be, and is otherwise only warned of.
    remarks: list[tuple[Position, UnreadInput]] = field(default_factory=list)
    extras: dict[str, Cell] = field(default_factory=dict)
    # Where the settings' values stand.
    positions: list[Position] = field(default_factory=list)
    # For each setting, the note that gives it.
    notes: dict[str, str] = field(default_factory=dict)
    # The notes that were not read whole, word for word.
    unused: list[Unused] = field(default_factory=list)
    # The rules of the mapping that answer a note, those that name a value, and the constants that are used.
    answers: list[Rule] = field(default_factory=list)
    names_mapped: list[Rule] = field(default_factory=list)
    constants: list[Rule] = field(default_factory=list)
    # What the mapping says of every row: facts that settle doubts, and settings that settle none.
    facts: set[str] = field(default_factory=set)
    fallbacks: set[str] = field(default_factory=set)
    # The inputs that it gives in place of any row's own.
    overrides: Entries = field(default_factory=dict)

    def give(self, name: str, entry: Entry, note: str = "") -> None:
        """Gives an input to every row. A second value that differs is a doubt."""
        earlier = self.settings.setdefault(name, entry)
        if not agree(FIELDS[name], earlier, entry):
            self.doubts.append((NOWHERE, given_twice(name, earlier, entry)._replace(note=note)))

    def tag(self, note: str) -> None:
        """Marks all the settings and doubts so far as coming from this note."""
        self.notes = dict.fromkeys(self.settings, note)
        self.doubts = [(at, each._replace(note=note)) for at, each in self.doubts]
        self.remarks = [(at, each._replace(note=note)) for at, each in self.remarks]

    def take(self, other: "SheetNotes") -> None:
        """Adds what another line says."""
        for name, entry in other.settings.items():
            self.give(name, entry, other.notes.get(name, ""))
        self.notes = other.notes | self.notes
        self.units += other.units
        self.doubts += other.doubts
        self.remarks += other.remarks
        self.extras |= other.extras
        self.positions += other.positions
        self.unused += other.unused
        self.answers += other.answers
        self.names_mapped += other.names_mapped

    def settle(self, accounted: Collection[Position], elsewhere: Sequence[StatedUnit]) -> None:
        """Completes it, once all lines are read.

        `accounted` are cells that an input's formula uses, or that our functions fill. The units that other sheets
        state hold where this one states none.
        """
        own = {unit.dimension for unit in self.units if not unit.names}
        self.units += [unit for unit in elsewhere if unit.dimension not in own]
        self._take_system()
        self.doubts = [(at, each) for at, each in self.doubts if at not in accounted]
        # A name, or a name and a unit, may stand before the cell that is used.
        beside = {(row, column - step) for row, column in accounted for step in range(3)} if self.unused else ()
        self.unused = [each for each in self.unused if each.at not in beside]
        for name, entry in self.settings.items():
            if not entry.unit and (is_bare(entry.cell) or FIELDS[name].kind == "points"):
                self.settings[name] = replace(entry, unit=unit_for(FIELDS[name], self.units))

    def _take_system(self) -> None:
        """`Units: kN, mm` names a system, which then holds for the strengths and the results too."""
        general = [unit for unit in self.units if not unit.names and unit.dimension in (FORCE, LENGTH)]
        systems = {found.system if (found := find_unit(unit.unit, unit.dimension)) else None for unit in general}
        system = systems.pop() if len(systems) == 1 else None
        if system and len({unit.dimension for unit in general}) == 2:
            self.settings.setdefault("units", Entry(system.name, "", general[0].place))
