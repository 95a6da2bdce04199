"""What a heading that names no input, or a cell under it, looks like."""

import re
from collections.abc import Collection, Iterator
from functools import lru_cache

from anchorsheet.engine.units import FORCE, LENGTH, MOMENT, STRESS
from anchorsheet.files.headings import split_unit, unit_at_end
from anchorsheet.inputs.fields import EDGES
from anchorsheet.inputs.vocabulary.anchor_topics import topics_of_description
from anchorsheet.inputs.vocabulary.labels import is_comment, near_miss
from anchorsheet.inputs.vocabulary.sentence_topics import as_fully_as_said, conditions_of, topics_of_sentence
from anchorsheet.inputs.vocabulary.synonyms import YES_NO
from anchorsheet.inputs.vocabulary.topics import (
    AXIAL,
    BY_TYPE,
    CONCRETE,
    CONDITIONS,
    EDGE,
    FACTOR,
    LOAD,
    MOMENT_WITH_NO_AXIS,
    OWN_MEANINGS,
    QUANTITIES,
    REACTIONS,
    SERVICE,
    SIGN,
    SOME_LENGTH,
    SPACING,
    THICKNESS,
    UNNAMED,
    WEIGHT,
    SuspectedInput,
)
from anchorsheet.inputs.vocabulary.words import LONGEST_TEXT, UNKNOWN, meanings
from anchorsheet.messages.unread import HowToGive, LooksLike
from anchorsheet.notation.cells import Cell, text_of
from anchorsheet.notation.unit_names import find_unit
from anchorsheet.notation.written_units import dimension_written, is_value, plain, quantities_in

_LOADS = (AXIAL, BY_TYPE, MOMENT_WITH_NO_AXIS, LOAD, WEIGHT)
# Under these a name, such as that of a wall or a plate, is only a name.
_NAMED_THINGS = {"load", "plate", "member", "slab", "concrete"}
# Excel heads a blank column Column1.
_NOT_GUESSED = ("id", "column", "column_d", "column_bf", "column_tf", "column_tw")
_NOTHING = {"-", "–", "—", "n/a", "na", "none", "nil", "ok", "pass", "fail", "ng"}
_NOT_SOLID = re.compile(r"\b(?:blocks?|deck(?:ing)?|hollow|planks?|ribbed|waffle|voided)\b", re.IGNORECASE)
_SIZE = re.compile(r"\d\W{0,2}[x×@]\s*\d", re.IGNORECASE)


@lru_cache(maxsize=4096)
def topic_of_heading(heading: str) -> SuspectedInput | None:
    """What a heading that names no input looks like, by its words or its unit."""
    name, unit = split_unit(heading)
    name, unit = next(unit_at_end(heading), (name, unit)) if not unit else (name, unit)
    meant, dimension = set(meanings(name)), dimension_written(unit)
    if meant & {"service if loads"} and (
        dimension in (FORCE, MOMENT) or meant & {"load", "tension", "uplift", "shear"}
    ):
        meant.add("service")
    gives_strength = meant & {"capacity", "allowable", "ratio"} or (
        "strength" in meant and not meant & {"concrete", "cube"}
    )
    is_result = gives_strength and ("required" not in meant or "ratio" in meant)
    for meaning, topic in CONDITIONS.items():
        if meaning in meant and not (is_result and meaning in ("service", "per anchor")):
            return topic._replace(answered_by=frozenset())
    if (
        "elevation" in meant
        and dimension in (None, LENGTH)
        and meant.isdisjoint({"load", "tension", "uplift", "shear"})
    ):
        return None
    if UNKNOWN in meant and not meant & OWN_MEANINGS and (guess := near_miss(heading)) and guess not in _NOT_GUESSED:
        return SuspectedInput(LooksLike.MISSPELT_NAME(), HowToGive.MISSPELT_NAME(guess=guess))
    is_axis = meant & {"x", "y", "z"} and not meant - {"x", "y", "z", "load", "moment", "shear", "filler"}
    if ("reaction symbol" in meant and not meant & OWN_MEANINGS) or (
        is_axis and (len(meant) > 1 or dimension is not LENGTH)
    ):
        return REACTIONS
    topics = [topic for meaning, topic in QUANTITIES.items() if meaning in meant]
    if is_result or ("torque" in meant and not _is_large_moment(unit)):
        return next((topic for topic in topics if topic in (EDGE, SPACING, THICKNESS, CONCRETE)), None)
    if topics or "factored" in meant:
        return topics[0] if topics else FACTOR
    if dimension in (FORCE, MOMENT) or "torque" in meant or gives_strength:
        return LOAD
    if dimension is STRESS and not meant & {"steel", "own"}:
        return CONCRETE
    is_position = is_axis and unit.lower() in ("m", "ft")
    return SOME_LENGTH if dimension is LENGTH and not meant & OWN_MEANINGS and not is_position else None


def _is_large_moment(unit: str) -> bool:
    """No anchor is tightened in kN·m or kip·ft: such a torque is a load."""
    found = find_unit(unit, MOMENT)
    return found is not None and found.size > 1e5


def is_ignored(heading: str, ignore: Collection[str]) -> bool:
    """Whether the user has named it as a comment, with or without its unit."""
    spellings = {text.casefold() for text in (text_of(heading), split_unit(heading)[0])} if ignore else set()
    return any(text_of(name).casefold() in spellings for name in ignore)


def is_yes_or_no(cell: Cell) -> bool:
    return text_of(cell).lower() in YES_NO


def is_own(heading: str) -> bool:
    """Whether a heading that names no input is plainly the office's own."""
    meant = set(meanings(split_unit(heading)[0]))
    is_position = split_unit(heading)[1].lower() in ("m", "ft")
    known = bool(meant & (OWN_MEANINGS | {"strength"})) or meant <= {"filler"} or is_position
    return is_comment(heading) or (known and topic_of_heading(heading) is None)


@lru_cache(maxsize=8192)
def topics_of_cell(heading: str, cell: Cell) -> tuple[SuspectedInput, ...]:
    """Why a filled cell under a heading that names no input cannot be passed over; nothing if it can."""
    text = text_of(cell)
    if (
        is_comment(heading)
        or text.lower() in _NOTHING
        or (YES_NO.get(text.lower()) and set(meanings(heading)) == {"factored"})
    ):
        return ()
    described = topics_of_description(heading, text) if YES_NO.get(text.lower()) is not False else ()
    topic = _topic_of_filled(heading, cell, text)
    if topic is UNNAMED and described and is_yes_or_no(cell):  # the heading has named it
        return described
    return (*described, as_fully_as_said(topic, text)) if topic else described


def _topic_of_filled(heading: str, cell: Cell, text: str) -> SuspectedInput | None:
    topic, named = topic_of_heading(heading), meanings(heading)
    if "base material" in named and (base := _topic_of_a_base(text)):
        return base
    if "category" in named and text in ("C1", "C2"):
        return CONDITIONS["seismic"]
    if topic is None and set(meanings(text)) - {"total"} in (
        {"uplift"},
        {"tension"},
    ):  # the sense of a load, beside its size
        return SIGN
    has_value = is_value(cell) and not isinstance(cell, bool)
    if topic:
        only_names = (
            set(meanings(heading)).intersection(QUANTITIES) <= _NAMED_THINGS
            and topic in QUANTITIES.values()
            and topic is not FACTOR
        )
        if (only_names and topic is not REACTIONS) and not (has_value or dimension_written(split_unit(heading)[1])):
            return topic if _holds_quantity(text) else next(_topics_of_value(heading, text), None)
        is_nothing = text in ("0", "0.0") if topic in (*_LOADS, REACTIONS) else YES_NO.get(text.lower()) is False
        return None if is_nothing and topic is not SERVICE and "factored" not in meanings(heading) else topic
    if is_own(heading):
        return None
    if has_value or YES_NO.get(text.lower()) or _holds_quantity(text):
        return UNNAMED
    return next(_topics_of_value(heading, text), None)


def _topic_of_a_base(text: str) -> SuspectedInput | None:
    """The word concrete does not make a base solid and of normal weight: it may be over a deck, or a block."""
    if set(meanings(text)).isdisjoint({"concrete", "slab"}) or _NOT_SOLID.search(text):
        return CONDITIONS["other base"]
    return next(conditions_of(text), None)


def as_a_source(topic: SuspectedInput) -> SuspectedInput | None:
    """A cell that an input's formula uses is read through that input, if the row has one of the cell's kind."""
    kinds = {AXIAL: ("N",), REACTIONS: ("N",), MOMENT_WITH_NO_AXIS: ("N", "Mx", "My"), EDGE: EDGES}
    return topic._replace(answered_by=frozenset(kinds[topic])) if topic in kinds else None


def _topics_of_value(heading: str, text: str) -> Iterator[SuspectedInput]:
    if {"load", "basis"}.isdisjoint(meanings(heading)):
        return topics_of_sentence(text)
    is_by_type = set(meanings(text)) - {"load"} == {"gravity type"} or text in ("D", "L", "G", "Q")
    return iter([BY_TYPE]) if is_by_type else topics_of_sentence(f"{'seismic' if text == 'E' else text} load")


def _holds_quantity(text: str) -> bool:
    return bool(_SIZE.search(text) or any(quantities_in(plain(text[:LONGEST_TEXT]))))
