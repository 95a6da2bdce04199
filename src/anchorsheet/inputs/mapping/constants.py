"""What a mapping says of every connection: its constants, and its answers to the notes around a table."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from anchorsheet.engine.units import FORCE
from anchorsheet.inputs.fields import FIELDS, LOADS
from anchorsheet.inputs.mapping import rules as words
from anchorsheet.inputs.mapping.own_words import own_words
from anchorsheet.inputs.mapping.parse import unit_of_value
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


def entries_of(rule: Rule) -> Entries:
    """Return the inputs that a rule's value gives."""
    values = split(rule, rule.value) if rule.input in FIELDS else {}
    return {name: Entry(value, unit_of_value(rule, name), rule.place, name) for name, value in values.items()}


def give_to_all(notes: SheetNotes, constants: Sequence[Rule], elsewhere: Collection[str]) -> None:
    """Add the answers to a sheet's notes, and then the constants, to the settings that every row is given.

    A constant gives way to whatever the file says, here or `elsewhere`. An answer gives way only to a row's own value,
    and is then tried.
    """
    for rule in notes.answers:
        for name, entry in entries_of(rule).items():
            notes.settings[name] = entry
            if not rule.how:
                notes.remarks.append((NOWHERE, other_value(name, entry, Mapped.THE_ROW())))
    for rule in constants:
        _give_constant(notes, rule, elsewhere)
    for rule in (*notes.answers, *constants):
        if "always" in rule.how:
            notes.overrides = entries_of(rule) | notes.overrides


def _give_constant(notes: SheetNotes, rule: Rule, elsewhere: Collection[str]) -> None:
    """Add those of a constant's inputs that the file does not give."""
    entries = entries_of(rule)
    lacking = {name: entry for name, entry in entries.items() if name not in (*notes.settings, *elsewhere)}
    if lacking or not entries or "always" in rule.how:
        notes.constants.append(rule)
    if "where blank" not in rule.how:
        notes.settings |= lacking
        notes.fallbacks.update(lacking.keys() & _OF_ONE_JOB)
    elif not _is_the_default(rule):
        notes.settings |= lacking
        notes.fallbacks.update(lacking.keys() - {"combinations"})


def _is_the_default(rule: Rule) -> bool:
    """Whether a rule only says that there is no earthquake, as is taken anyway.

    If it were given, it would pass for the row's own answer, as to a load case named for an earthquake.
    """
    field = FIELDS.get(rule.input)
    return field is not None and field.name == "seismic" and agree(field, Entry(rule.value), Entry(field.default))


def load_per(notes: SheetNotes, constants: Sequence[Rule]) -> str:
    """Return whether the loads are on each anchor or on the connection; nothing if the mapping leaves that open.

    The answer is also recorded in `notes`, as a fact and in the labels of the loads that they set.
    """
    rules = [rule for rule in (*notes.answers, *constants) if rule.input == LOAD_PER]
    if any(rule.value == words.ANCHOR for rule in rules):
        answer = words.ANCHOR
    elif any("where blank" not in rule.how for rule in rules):
        answer = words.CONNECTION
    else:
        return ""
    if answer == words.ANCHOR or any(rule.column for rule in rules):
        notes.facts.add(SHARE_ANSWERED)
    for name in LOADS:
        if name in notes.settings:
            entry = notes.settings[name]
            spelt = own_words(Rule("", (name,)), name, entry.label, is_as_guessed=True, load_per=answer)
            if spelt:
                notes.settings[name] = replace(entry, label=spelt, heading=entry.label)
    return answer


def doubts_of_loads(
    notes: SheetNotes, constants: Sequence[Rule], loads: Sequence[Rule], share: str
) -> list[UnreadInput]:
    """Return what the mapping leaves undone about the loads, and record in `notes` what it answers.

    `loads` are the rules for their columns, and `share` is what `load_per` returned.
    """
    levels = [rule for rule in (*notes.answers, *constants) if rule.input == LOAD_LEVEL]
    if _answers_the_level(levels, loads):
        notes.facts.add(LEVEL_ANSWERED)
    doubts = []
    if any(rule.input == "N" and rule.multiplier < 0 for rule in loads):
        doubts += _answer_notes_on_signs(notes)
    service = next((rule for rule in levels if rule.value == words.SERVICE), None)
    if service:
        doubts.append(UnreadInput(Mapped.SERVICE_LOADS(place=service.place), SERVICE.answered_by))
    by_type = next((rule for rule in loads if rule.load_case and "separate case" not in rule.how), None)
    if by_type:
        doubts.append(UnreadInput(Mapped.NEEDS_COMBINATIONS(place=by_type.place), frozenset({"combinations"})))
    if share == words.ANCHOR:
        doubts += _doubts_of_moments(loads)
    return doubts


def _answers_the_level(levels: Sequence[Rule], loads: Sequence[Rule]) -> bool:
    """Whether the mapping factors every load itself, or answers a note by saying that they are factored."""
    if loads and all(rule.factor != 1 for rule in loads):
        return True
    return all(rule.value != words.SERVICE for rule in levels) and any(rule.column for rule in levels)


def _answer_notes_on_signs(notes: SheetNotes) -> list[UnreadInput]:
    """Drop the doubts about signs, since the mapping reverses N. Return one for each note that gives our own signs."""
    notes.doubts = [(cell, each) for cell, each in notes.doubts if each.looks_like != SIGN.looks_like]
    contrary = [note for note in notes.unused if states_our_signs(note.text)]
    return [
        UnreadInput(at(note.place, Mapped.OTHER_SIGNS(note=quoted(note.text))), note=note.text) for note in contrary
    ]


def _doubts_of_moments(loads: Sequence[Rule]) -> Iterator[UnreadInput]:
    """Yield a doubt for each moment among loads that are said to be per anchor."""
    for rule in loads:
        if FIELDS[rule.input].dimension is not FORCE and "total" not in rule.how:
            text = Mapped.MOMENT_PER_ANCHOR(heading=rule.column)
            yield UnreadInput(text, frozenset({ONE_ANCHOR}), heading=rule.column)


def map_form(notes: SheetNotes, mapping: words.Mapping, elsewhere: Collection[str]) -> None:
    """Apply a mapping to the sheet of one connection. A value that an answer replaces is tried too."""
    for rule in notes.answers:
        if rule.how:
            continue
        for name in entries_of(rule).keys() & notes.settings.keys():
            notes.remarks.append((NOWHERE, other_value(name, notes.settings[name], rule.place)))
    give_to_all(notes, mapping.constants, elsewhere)
    share = load_per(notes, mapping.constants)
    loads = [Rule(entry.label, (name,)) for name, entry in notes.settings.items() if name in LOADS]
    notes.doubts += [(NOWHERE, each) for each in doubts_of_loads(notes, mapping.constants, loads, share)]
