"""Reads a note that is written in words, such as `8 in slab, SDC D; loads in kips`."""

import re
from collections.abc import Collection

from anchorsheet.engine.units import LENGTH, NUMBER, STRESS
from anchorsheet.inputs.fields import FIELDS, LOADS, Field
from anchorsheet.inputs.tables.note import Note
from anchorsheet.inputs.tables.note_text import (
    clauses_of,
    has_unread_word,
    is_title,
    name_and_value,
    without_units,
)
from anchorsheet.inputs.tables.settings import fits
from anchorsheet.inputs.values import Entry, is_class
from anchorsheet.inputs.vocabulary.anchor_topics import topics_of_anchor
from anchorsheet.inputs.vocabulary.doubts import quoted, remark
from anchorsheet.inputs.vocabulary.heading_topics import topics_of_cell
from anchorsheet.inputs.vocabulary.labels import Label, find_label
from anchorsheet.inputs.vocabulary.sentence_topics import conditions_of, topics_of_sentence, without_references
from anchorsheet.inputs.vocabulary.stated_units import StatedUnit, stated_units
from anchorsheet.inputs.vocabulary.topics import OTHER_CODE, SuspectedInput
from anchorsheet.inputs.vocabulary.words import LONGEST_TEXT, UNKNOWN, meanings
from anchorsheet.notation.cells import Position
from anchorsheet.notation.written_units import (
    is_bare,
    plain,
    quantities_in,
)

_AFTERTHOUGHT = re.compile(r"[\s,(]*\b(?:min(?:imum)?|typ(?:ical)?|u\.?n\.?o|u\.?o\.?n|unless)\b.*|\.$", re.IGNORECASE)

_CODE = re.compile(r"ACI[ -]?318M?(?:-\d\d)?|CSA[ -]?A23\.3(?:[-:]\d\d)?|EN[ -]?1992-4|土木\s?401|TW[ -]?401", re.I)

_OTHER_CODE = re.compile(
    r"\b(?:AS[ -]?5216|ETAG[ -]?001|BS[ -]?8539|NZS[ -]?3101|IS[ -]?1946|CEN/TS[ -]?1992|JGJ[ -]?145)", re.IGNORECASE
)

_OF_DESIGN = re.compile(r"design|calc|check|bemess|diseñ|設計", re.IGNORECASE)

_WEIGHT = re.compile(r"\b(?:(?P<light>(?:sand|all)[ -]lightweight)|normal[ -]?weight|NWC?)\b", re.IGNORECASE)

_OF_CONCRETE = {"concrete", "slab", "member", "strength", "grade", "compression", "cracked", "uncracked", "condition"}


def read_text(note: Note, text: str, at: Position, explains: Field | None = None) -> None:
    """Read a title or a note. Beside the input that it `explains`, it can give that input's unit, and nothing else."""
    if note.is_comment(text):
        return
    text = plain(text[:LONGEST_TEXT])
    place = note.place(at)
    units = list(stated_units(text, place))
    if explains is None:
        note.found.remarks += [(at, remark(place, text, topic)) for topic in topics_of_anchor(text)]
    elif not _names_an_input(text):
        _read_explanation(note, text, at, explains, units)
        return
    note.found.units += units
    for clause in clauses_of(text):
        name, value = name_and_value(clause)
        if value and is_title(name):
            continue
        if value and set(meanings(name)) - {"filler", "1", "2", "number written"} == {"remark"}:
            clause = value  # what follows `Note 1:`
        _read_clause(note, clause, at, gives_units=bool(units))


def read_caption(note: Note, text: str, at: Position, beside: Collection[Field]) -> None:
    """Read words that stand over or by some inputs. They may name a design condition, other than those inputs."""
    names = {each.name for each in beside}
    sentence = text
    if names and names <= set(LOADS):
        note.is_all_read &= UNKNOWN not in meanings(without_units(text))
        sentence = f"{text} load"
    for topic in conditions_of(sentence):
        if not topic.answered_by & names:
            note.add_doubt(at, quoted(text), topic, words=text)


def _names_an_input(text: str) -> bool:
    """Whether a text starts with an input's name and a value, as `h = 8 in` does."""
    name, value = name_and_value(text)
    return bool(find_label(name) and value)


def _read_explanation(note: Note, text: str, at: Position, field: Field, units: list[StatedUnit]) -> None:
    """Read the words beside an input's value. A unit there is that input's alone, unless it is a rule for all."""
    note.is_all_read &= bool(units)
    for unit in units:
        if _is_for_all(unit, text, field):
            note.found.units.append(unit)
        else:
            note.found.units.append(unit._replace(names=frozenset({field.name})))
    read_caption(note, text, at, [field])


def _read_clause(note: Note, clause: str, at: Position, gives_units: bool) -> None:
    """Read one clause as a setting, the concrete or a design code. Whatever else it suggests is a doubt."""
    if _read_setting(note, clause, at) or _read_concrete(note, clause, at):
        return
    codes = _CODE.findall(clause)
    for code in codes:
        note.add_setting(Label(FIELDS["code"], ""), "code", code, at)
    topics = list(topics_of_sentence(clause))
    if not codes and _names_another_code(clause):
        topics.append(OTHER_CODE)
    says_more = UNKNOWN in meanings(without_references(without_units(_CODE.sub(" ", clause))))
    note.is_all_read &= bool(codes or any(stated_units(clause, ""))) and not says_more
    name, value = name_and_value(clause)
    if value and not topics and not codes and not _is_understood(name, value, gives_units):
        topics += _read_other_value(note, name, value, at)
    for topic in topics:
        note.add_doubt(at, quoted(clause), topic, words=clause)


def _is_understood(name: str, value: str, gives_units: bool) -> bool:
    """Whether a name and its value only state units, or say that the loads are factored."""
    has_unknown_unit = set(meanings(name)) == {"units"} and has_unread_word(value)
    if gives_units and not has_unknown_unit:
        return True
    return set(meanings(value)) - {"filler", "load"} == {"factored"}


def _read_other_value(note: Note, name: str, value: str, at: Position) -> tuple[SuspectedInput, ...]:
    """Record a name whose value fits no input, and return the topics that it suggests."""
    label = note.label_of(name)
    if label is None:
        note.found.extras[name] = value
        return topics_of_cell(name, value)
    if label.field.name != "loads":
        note.add_setting(label, name, value, at)  # to be refused for what it is
    return ()


def _read_setting(note: Note, clause: str, at: Position) -> bool:
    """Read words that give one input and say no more, such as `Seismic: yes` or `8 in slab`. Return whether they do."""
    for name, value in _readings(clause):
        label = note.label_of(name)
        if label and fits(label.field, name, value):
            note.add_setting(label, " ".join(name.split()), value, at)
            return True
    return False


def _readings(clause: str) -> list[tuple[str, str]]:
    """Return the ways to take a clause as a name and a value, the likeliest first."""
    name, value = name_and_value(clause)
    readings = []
    if value:
        readings += [(name, value), (name, _AFTERTHOUGHT.sub("", value))]
    last_word = name.rpartition(" ")[2]
    symbol = find_label(last_word)
    if symbol and symbol.field.dimension is NUMBER and is_bare(value):
        readings.append((last_word, value))  # `partial factor γMc = 1.8`
    quantities = list(quantities_in(clause))
    bare = _AFTERTHOUGHT.sub("", clause) or clause
    if len(quantities) == 1:
        [quantity] = quantities
        words = f"{clause[: quantity.start]} {clause[quantity.end :]}".replace("=", " ").replace(":", " ")
        readings += [(words + more, quantity.text) for more in ("", " strength", " thickness")]
    elif not value and " " in bare:
        first, last = bare.rsplit(" ", 1)
        label = find_label(first)
        if label and label.field.kind != "text":
            readings.append((first, last))  # `SDC D`
    return readings


def _read_concrete(note: Note, clause: str, at: Position) -> bool:
    """Read a clause such as `4000 psi sand-lightweight concrete`. Return whether it is one.

    It may give the concrete's strength, weight and state, and no more.
    """
    values = {}
    rest = clause
    strengths = [each.text for each in quantities_in(clause) if each.dimension is STRESS]
    if len(strengths) == 1:
        values["fc"] = strengths[0]
        rest = rest.replace(strengths[0], " ")
    weight = _WEIGHT.search(rest)
    if weight:
        values["concrete"] = weight["light"] or "normal"
        rest = rest.replace(weight[0], " ")
    sense = set(meanings(rest)) - {"filler", "min", "required", "type"}
    states = sense & {"cracked", "uncracked"}
    if len(states) == 1:
        values["condition"] = states.pop()
    # A stress alone may be the steel's.
    is_of_concrete = sense & {"concrete", "slab", "member"} or set(values) != {"fc"} or is_class(Entry(values["fc"]))
    if not values or not is_of_concrete or not sense <= _OF_CONCRETE:
        return False
    for name, value in values.items():
        note.add_setting(Label(FIELDS[name], ""), name, value, at)
    return True


def _names_another_code(clause: str) -> bool:
    """Whether a clause gives a design code that we do not have.

    A standard is the design code only if the words say so, or if it stands alone. It may be one for installing.
    """
    if not _OTHER_CODE.search(clause):
        return False
    rest = _OTHER_CODE.sub(" ", clause)
    return bool(_OF_DESIGN.search(rest)) or set(meanings(rest)) <= {"filler", "code", "anchor", "number written"}


def _is_for_all(unit: StatedUnit, text: str, beside: Field) -> bool:
    """Whether a unit is a rule for the sheet, as `Loads in kips` is in the line of an input that is no load."""
    subject = "dimension" if unit.dimension is LENGTH else "load"
    return unit.declared and unit.dimension is not beside.dimension and subject in meanings(text)
