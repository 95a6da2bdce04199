"""What a mapping says of every connection: its constants, and its answers to the notes around a table."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from anchorsheet.engine.units import FORCE, NUMBER
from anchorsheet.inputs.fields import FIELDS, LOADS
from anchorsheet.inputs.mapping import rules as words
from anchorsheet.inputs.mapping.guess import own_words
from anchorsheet.inputs.mapping.parse import dimension_of_input
from anchorsheet.inputs.mapping.rules import LOAD_LEVEL, LOAD_PER, Rule
from anchorsheet.inputs.mapping.splitting import split
from anchorsheet.inputs.tables.settings import agree
from anchorsheet.inputs.tables.sheet_notes import SheetNotes
from anchorsheet.inputs.values import Entries, Entry
from anchorsheet.inputs.vocabulary.doubts import UnreadInput, other_value, quoted
from anchorsheet.inputs.vocabulary.sentence_topics import states_our_signs
from anchorsheet.inputs.vocabulary.topics import LEVEL_ANSWERED, ONE_ANCHOR, SERVICE, SHARE_ANSWERED, SIGN
from anchorsheet.messages.mapping import Mapped
from anchorsheet.messages.message import at
from anchorsheet.notation.cells import NOWHERE

# A note of the file on one of these is set against a constant, which may be left from another job.
_OF_ONE_JOB = {"fc", "h"}


def unit_of_value(rule: Rule, name: str) -> str:
    return "" if dimension_of_input(name) is NUMBER else rule.unit


def entries_of(rule: Rule) -> Entries:
    """The inputs that a rule's value gives."""
    values = split(rule, rule.value) if rule.input in FIELDS else {}
    return {name: Entry(value, unit_of_value(rule, name), rule.place, name) for name, value in values.items()}


def give_to_all(margin: SheetNotes, constants: Sequence[Rule], elsewhere: Collection[str]) -> None:
    """Adds the answers to the margin's notes, and then the constants, to what it gives every row.

    A constant gives way to whatever the file says, here or `elsewhere`. An answer gives way only to a row's own value,
    and is then tried.
    """
    for rule in margin.answers:
        for name, entry in entries_of(rule).items():
            margin.settings[name] = entry
            if not rule.how:
                margin.remarks.append((NOWHERE, other_value(name, entry, Mapped.THE_ROW())))
    for rule in constants:
        entries = entries_of(rule)
        lacking = {name: entry for name, entry in entries.items() if name not in (*margin.settings, *elsewhere)}
        if lacking or not entries or "always" in rule.how:
            margin.constants.append(rule)
        if "where blank" not in rule.how:
            margin.settings |= lacking
            margin.fallbacks.update(lacking.keys() & _OF_ONE_JOB)
        elif not _is_the_default(
            rule
        ):  # which would pass for the row's own answer, as to a case named for an earthquake
            margin.settings |= lacking
            margin.fallbacks.update(lacking.keys() - {"combinations"})
    for rule in (*margin.answers, *constants):
        if "always" in rule.how:
            margin.overrides = entries_of(rule) | margin.overrides


def _is_the_default(rule: Rule) -> bool:
    field = FIELDS.get(rule.input)
    return field is not None and field.name == "seismic" and agree(field, Entry(rule.value), Entry(field.default))


def load_per(margin: SheetNotes, constants: Sequence[Rule]) -> str:
    """Whether the loads are on each anchor or on the connection, where the mapping settles that."""
    rules = [rule for rule in (*margin.answers, *constants) if rule.input == LOAD_PER]
    if any(rule.value == words.ANCHOR for rule in rules):
        answer = words.ANCHOR
    elif any("where blank" not in rule.how for rule in rules):
        answer = words.CONNECTION
    else:
        return ""
    if answer == words.ANCHOR or any(rule.column for rule in rules):
        margin.facts.add(SHARE_ANSWERED)
    for name in LOADS:
        if entry := margin.settings.get(name):
            spelt = own_words(Rule("", (name,)), name, entry.label, True, answer)
            margin.settings[name] = replace(entry, label=spelt, heading=entry.label) if spelt else entry
    return answer


def doubts_of_loads(
    margin: SheetNotes, constants: Sequence[Rule], loads: Sequence[Rule], share: str
) -> Iterator[UnreadInput]:
    """What the mapping leaves undone about the loads. `loads` are the rules for their columns."""
    levels = [rule for rule in (*margin.answers, *constants) if rule.input == LOAD_LEVEL]
    are_factored_here = bool(loads) and all(rule.factor != 1 for rule in loads)
    service = next((rule for rule in levels if rule.value == words.SERVICE), None)
    if are_factored_here or (not service and any(rule.column for rule in levels)):
        margin.facts.add(LEVEL_ANSWERED)
    if any(rule.input == "N" and rule.multiplier < 0 for rule in loads):  # as a note on the signs would have it
        margin.doubts = [(cell, each) for cell, each in margin.doubts if each.looks_like != SIGN.looks_like]
        for note in (each for each in margin.unused if states_our_signs(each.text)):
            yield UnreadInput(at(note.place, Mapped.OTHER_SIGNS(note=quoted(note.text))), note=note.text)
    if service:
        yield UnreadInput(Mapped.SERVICE_LOADS(place=service.place), SERVICE.answered_by)
    if by_type := next((rule for rule in loads if rule.load_case and "separate case" not in rule.how), None):
        yield UnreadInput(Mapped.NEEDS_COMBINATIONS(place=by_type.place), frozenset({"combinations"}))
    for rule in loads if share == words.ANCHOR else ():
        if FIELDS[rule.input].dimension is not FORCE and "total" not in rule.how:
            yield UnreadInput(
                Mapped.MOMENT_PER_ANCHOR(heading=rule.column), frozenset({ONE_ANCHOR}), heading=rule.column
            )


def map_form(margin: SheetNotes, mapping: words.Mapping, elsewhere: Collection[str]) -> None:
    """Applies a mapping to the sheet of one connection. A value that an answer replaces is tried too."""
    for rule in margin.answers:
        for name in entries_of(rule).keys() & margin.settings.keys() if not rule.how else ():
            margin.remarks.append((NOWHERE, other_value(name, margin.settings[name], rule.place)))
    give_to_all(margin, mapping.constants, elsewhere)
    share = load_per(margin, mapping.constants)
    loads = [Rule(entry.label, (name,)) for name, entry in margin.settings.items() if name in LOADS]
    margin.doubts += [(NOWHERE, each) for each in doubts_of_loads(margin, mapping.constants, loads, share)]
