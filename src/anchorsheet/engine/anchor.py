"""An anchor's properties for one design situation, and where each came from."""

from dataclasses import dataclass, field
from datetime import date
from math import pi
from typing import NamedTuple, get_args

from anchorsheet.engine.errors import MissingProperty
from anchorsheet.engine.kinds import AnchorKind, NoteLevel, SourceStatus
from anchorsheet.engine.properties import Property
from anchorsheet.messages.checks import AnchorData
from anchorsheet.messages.message import NOTHING, Message

CAST_IN: tuple[AnchorKind, ...] = ("headed", "hooked", "stud")
KINDS: tuple[AnchorKind, ...] = get_args(AnchorKind)
_AS_GIVEN = AnchorData.AS_GIVEN()


class Note(NamedTuple):
    """A warning or an assumption that goes with a result. `text` is a string that also has a `code` and `values`."""

    level: NoteLevel
    text: Message


def warning(text: Message) -> Note:
    """Return a note of something that the engineer must look into."""
    return Note("warning", text)


def assumption(text: Message) -> Note:
    """Return a note of something that the result takes for granted."""
    return Note("assumption", text)


@dataclass(frozen=True)
class Document:
    """A maker's report or approval, which a product's values come from."""

    name: str
    title: str = ""
    maker: str = ""
    edition: str = ""
    valid_until: date | None = None
    # The design codes that the document itself names.
    codes: tuple[str, ...] = ()
    conditions: tuple[str, ...] = ()
    inspection: str = ""

    def has_expired(self, today: date) -> bool:
        """Whether its last day has passed. One with no date never expires."""
        return self.valid_until is not None and self.valid_until < today


class Source(NamedTuple):
    """Where one property comes from. `column` is the catalog value that it rests on."""

    column: str
    status: SourceStatus
    citation: str
    reason: str = ""


@dataclass(slots=True, eq=False)
class Anchor:
    """One anchor, as the design methods see it.

    `values` are in N, mm and MPa, already chosen for the situation: `k` is the cracked or the uncracked one.
    """

    name: str
    kind: AnchorKind
    values: dict[Property, float]
    # Words: yes/no properties, the names of a connector's groups.
    words: dict[Property, str] = field(default_factory=dict)
    sources: dict[str, Source] = field(default_factory=dict)
    # The input or column that would supply a property, where its name differs from the property's.
    supplied_by: dict[str, str] = field(default_factory=dict)
    document: Document | None = None
    notes: tuple[Note, ...] = ()
    # Why the product may not carry shear, if it may not.
    no_shear: Message = NOTHING
    # The properties that are known only as lower bounds.
    bounded: set[str] = field(default_factory=set)
    # Of hef, h and fc, those that a product's values were worked out for and would change with.
    varies_with: frozenset[str] = frozenset()

    @property
    def cast_in(self) -> bool:
        """Whether it is placed before the concrete: a headed or hooked bolt, or a stud."""
        return self.kind in CAST_IN

    @property
    def steel_area(self) -> float:
        """The area of steel that stretches: Ase, or π da²/4 where that is not known. Not for a strength."""
        return self.values.get("Ase") or pi * self.need("da") ** 2 / 4

    def has(self, name: Property) -> bool:
        """Whether it has a number for this property. Unlike `in`, this is checked by mypy."""
        return name in self.values

    def need(self, name: Property) -> float:
        """Return a property's number, or raise `MissingProperty`, which stops only the mode that asked."""
        try:
            return self.values[name]
        except KeyError:
            raise self.missing(name) from None

    def missing(self, name: str) -> MissingProperty:
        """Return the refusal for a property that it lacks, which says where that could come from."""
        wanted = self.supplied_by.get(name, name)
        if self.document is None:
            return MissingProperty(AnchorData.NOT_GIVEN(anchor=self.name, wanted=wanted))
        lacks = AnchorData.NOT_IN_DOCUMENT(anchor=self.name, wanted=wanted, document=self.document.name)
        source = self.sources.get(name)
        if source and source.reason:
            return MissingProperty(AnchorData.WITH_REASON(lacks=lacks, reason=source.reason))
        return MissingProperty(lacks)

    def says(self, name: Property) -> bool:
        """Whether a yes/no property is yes. One that is not stated is no."""
        return self.words.get(name) == "yes"

    def cite(self, name: Property) -> str:
        """Return the document and table that a property comes from, or words that say it was typed in."""
        return self.sources[name].citation if name in self.sources else _AS_GIVEN
