"""What to say of something that was not read, and that could bear on the design."""

from typing import NamedTuple

from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.values import Entry
from anchorsheet.inputs.vocabulary.heading_topics import topic_of_heading
from anchorsheet.inputs.vocabulary.labels import Label, find_label, near_miss
from anchorsheet.inputs.vocabulary.topics import (
    CONDITIONS,
    EDGE,
    REACTIONS,
    SIGN,
    SPACING,
    SuspectedInput,
)
from anchorsheet.inputs.vocabulary.trials import Trial, ways_to_try
from anchorsheet.messages.mapping import Tried
from anchorsheet.messages.message import NOTHING, Message, at, verbatim
from anchorsheet.messages.unread import Unread
from anchorsheet.notation.cells import NOWHERE, Cell, Position, text_of


class UnreadInput(NamedTuple):
    """A doubt: why a row cannot be checked, unless it gives one of `answered_by`."""

    text: Message
    answered_by: frozenset[str] = frozenset()
    # Whether only a value in the row itself answers it, and not one above the table.
    in_the_row: bool = False
    # It applies to the rows below the one with this number.
    below: int = 0
    # It applies wherever in a workbook it is stated.
    is_general: bool = False
    # What to say where the row's own inputs answer it, unless they have all the numbers that it states.
    warning: Message = NOTHING
    stated: frozenset[float] = frozenset()
    # The ways to check the row as if the doubt were right. With none, only an answer can end it.
    trials: tuple[Trial, ...] = ()
    # A sentence on what was not read; what that looks like; and how to write it so that it is read.
    subject: Message = NOTHING
    looks_like: Message = NOTHING
    advice: Message = NOTHING
    # What a mapping must answer: the heading of its column, and the text of its cell or note.
    heading: str = ""
    note: str = ""


class Unused(NamedTuple):
    """Words that were written and not used: a note at its place, or a cell under its heading."""

    text: str
    place: str = ""
    heading: str = ""
    # Its cell, on the sheet of the connections.
    at: Position = NOWHERE

    @property
    def quotation(self) -> Message:
        """The text word for word, with its heading or its place."""
        if self.heading:
            return Unread.CELL_UNDER(cell=f"'{self.text}'", heading=f"'{self.heading}'")
        if isinstance(self.text, Message):
            return at(self.place, self.text)
        return at(self.place, verbatim(f"'{self.text}'"))


# The ways to say that something has no bearing on the design.
MARK_THE_TEXT = Unread.MARK_THE_TEXT()
MARK_THE_HEADING = Unread.MARK_THE_HEADING()


def doubt(place: str, what: str, topic: SuspectedInput, how_to_ignore: Message = MARK_THE_TEXT) -> UnreadInput:
    """Return the doubt that `what`, which was not read, is an input of this topic."""
    if topic.may_be_a_comment:
        text = Unread.MAY_BE_A_COMMENT(
            what=what, looks_like=topic.looks_like, advice=topic.advice, release=how_to_ignore
        )
    else:
        text = Unread.NOT_READ(what=what, looks_like=topic.looks_like, advice=topic.advice)
    is_general = topic.is_general or topic in (*CONDITIONS.values(), SIGN)
    found = about(topic, at(place, text), place, what)
    # A line on edges or spacings may mean more of them than the row has, though its numbers are the row's.
    if topic.looks_like in (EDGE.looks_like, SPACING.looks_like):
        return found._replace(is_general=is_general, stated=frozenset())
    return found._replace(is_general=is_general)


def about(topic: SuspectedInput, text: Message, place: str, what: str) -> UnreadInput:
    """Return a doubt about `what` that is worded as `text`, with the topic's advice and answers."""
    warning = NOTHING
    if topic.stated:
        warning = at(place, Unread.OVERRULED(what=what, looks_like=topic.looks_like))
    subject = at(place, Tried.LOOKS_LIKE(what=what, looks_like=topic.looks_like))
    return UnreadInput(
        text,
        topic.answered_by,
        warning=warning,
        stated=topic.stated,
        subject=subject,
        looks_like=topic.looks_like,
        advice=topic.advice,
    )


def remark(place: str, note: str, topic: SuspectedInput) -> UnreadInput:
    """Return a doubt that is tried if it can be, and is otherwise only warned of."""
    text = Unread.NOTE_NOT_READ(place=place, note=quoted(note), looks_like=topic.looks_like, advice=topic.advice)
    return about(topic, text, place, quoted(note))._replace(trials=ways_to_try(topic, note), note=note)


def other_value(name: str, passed_over: Entry, place_taken: str) -> UnreadInput:
    """Return a doubt that tries the value which gave way to the one at `place_taken`."""
    subject = Tried.OTHER_VALUE(place=passed_over.place, name=name, other=place_taken)
    advice = Tried.KEEP_ONE_VALUE()
    if passed_over.place == place_taken:  # one cell with two guesses
        subject = Tried.EITHER_VALUE(place=place_taken, name=name)
        advice = Tried.SAY_WHICH()
    trial = Trial(((name, passed_over.cell, passed_over.unit),))
    return UnreadInput(subject, trials=(trial,), subject=subject, advice=advice)


def under_heading(cell: Cell, heading: str) -> Message:
    """Return the words that name a cell in a message, by its text and its heading."""
    return Unread.CELL_UNDER(cell=quoted(cell), heading=quoted(heading))


def quoted(cell: Cell) -> str:
    """Return a cell's text in quotes, cut to 80 characters."""
    text = text_of(cell)
    return f"'{text}'" if len(text) <= 80 else f"'{text[:77]}...'"


def read_label(text: str) -> Label:
    """Return the input that a name means. Anything else is refused."""
    label = find_label(text)
    if label:
        return label
    topic = topic_of_heading(text[:200])
    guess = near_miss(text) or near_miss(text, likeness=0.6)
    if topic and (topic is REACTIONS or not near_miss(text)):
        raise Refusal(Unread.NAME_OF_A_TOPIC(name=quoted(text), looks_like=topic.looks_like, advice=topic.advice))
    if guess:
        raise Refusal(Unread.MISSPELT_NAME(name=quoted(text), guess=guess))
    raise Refusal(Unread.UNKNOWN_NAME(name=quoted(text)))
