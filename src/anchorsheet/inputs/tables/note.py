"""One note while it is being read."""

from collections.abc import Callable, Collection
from dataclasses import dataclass

from anchorsheet.files.headings import split_unit
from anchorsheet.inputs.fields import FIELDS
from anchorsheet.inputs.mapping.rules import Mapping
from anchorsheet.inputs.tables.sheet_notes import SheetNotes
from anchorsheet.inputs.values import Entry, is_strength
from anchorsheet.inputs.vocabulary.doubts import MARK_THE_TEXT, doubt
from anchorsheet.inputs.vocabulary.heading_topics import is_ignored
from anchorsheet.inputs.vocabulary.labels import Label, is_comment
from anchorsheet.inputs.vocabulary.topics import SuspectedInput
from anchorsheet.inputs.vocabulary.trials import conditions_to_try
from anchorsheet.messages.message import Message
from anchorsheet.notation.cells import Cell, Position, Sheet


@dataclass(slots=True)
class Note:
    """What has been found in one note so far, and what is needed to read the rest of it."""

    sheet: Sheet
    ignore: Collection[str]
    # The mapping that says what the name of a value means, and the guess for a name that it lacks.
    names: Mapping
    guess_label: Callable[[str], Label | None]
    # The last column of each merged cell.
    merged_to: dict[Position, int]
    found: SheetNotes
    # Whether all its words have been read.
    is_all_read: bool = True

    def place(self, at: Position) -> str:
        """Return a cell's place, as a message names it."""
        return self.sheet.place(*at)

    def is_comment(self, name: str) -> bool:
        """Whether the user has made a comment of this name, by a # or by `ignore`."""
        return is_comment(name) or is_ignored(name, self.ignore)

    def label_of(self, name: str) -> Label | None:
        """Return the input that a name means, by the mapping or else by a guess. A rule that is used is recorded."""
        rule = next((rule for rule in self.names.about(name) if rule.takes_the_cells and not rule.pattern), None)
        if rule is None or rule.how or rule.factor != 1 or rule.load_case:  # only a column can be converted
            return self.guess_label(name)
        self.found.names_mapped.append(rule)
        return Label(FIELDS[rule.input], rule.unit or split_unit(name)[1])

    def add_setting(self, label: Label, name: str, value: Cell, at: Position) -> None:
        """Record an input that the note gives. A strength under the name Concrete or Grade is fc."""
        field = label.field
        if field.name in ("concrete", "grade") and is_strength(value):
            field = FIELDS["fc"]
        self.found.give(field.name, Entry(value, label.unit, self.place(at), name))
        self.found.positions.append(at)

    def add_doubt(
        self, at: Position, what: str, topic: SuspectedInput, how_to_ignore: Message = MARK_THE_TEXT, words: str = ""
    ) -> None:
        """Record that `what` was not read. From `words`, if given, the condition is formed so that it can be tried."""
        unread = doubt(self.place(at), what, topic, how_to_ignore)
        if words:
            unread = unread._replace(trials=conditions_to_try(topic, words))
        self.found.doubts.append((at, unread))
