"""What a title or a note speaks of: a design condition, or a quantity that it gives a number for."""

import re
from collections.abc import Iterator

from anchorsheet.engine.units import FORCE, LENGTH, MOMENT, STRESS
from anchorsheet.inputs.fields import EDGES
from anchorsheet.inputs.vocabulary.topics import (
    CONCRETE,
    CONDITIONS,
    EDGE,
    FACTOR,
    LOAD,
    MEMBER,
    OWN_MEANINGS,
    PLATE,
    QUANTITIES,
    SIGN,
    SPACING,
    THICKNESS,
    TWO_EDGES,
    UNNAMED,
    WHOLE_PLATE,
    SuspectedInput,
)
from anchorsheet.inputs.vocabulary.words import LONGEST_TEXT, NUMBER, meanings
from anchorsheet.notation.patterns import deferred
from anchorsheet.notation.written_units import (
    plain,
    quantities_in,
)

# A remark on one of these is harmless where the row gives the input itself.
_GIVEN_IN_THE_ROW = {
    EDGE: (*EDGES, "pier_diameter", "pier_points", "pier_x", "pier_y"),
    SPACING: ("s", "sx", "sy", "points", "bolt_circle"),
    THICKNESS: ("h",),
    CONCRETE: ("fc",),
}
_REFERENCE = deferred(
    r"\b(?:ASCE|SEI|ACI|AISC|ASTM|IBC|CBC|NBCC?|CSA|NFPA|BS|DIN|NF|EN|AS|NZS|IS|ESR|ETA|ETAG|ER|ICC)[\s/-]*[A-Z]?\d[\w./:-]*"
    r"|(?i:\b(?:notes?|level|floor|sheet|table|detail|drawing|dwg|section|chapter|clause|rev|grid|phase|type|no|page"
    r"|zone|bay|building|case|combinations?|line|row|revision)\b\.?\s*[A-Z]{0,2}-?\d[\w./-]*)"
    r"|(?<![A-Za-z\d_])[A-Z]{1,3}-\d[\w./-]*|\b[A-Z]\d{1,3}\b(?!/)"
    r"|\b\d+ of \d+\b|^\W*\d{1,2}[.)]\s|\b(?:19|20)\d\d(?:-\d\d-\d\d)?\b(?!\s*(?:lb|psi|kg|mm|N\b))"
    r"|\b\d\d?[./]\d\d?[./]\d{2,4}\b"
)
_NUMBER = deferred(r"(?<![\d.])(?:(?:(\d+)[ -])?(\d+)/([1-9]\d*)|(\d+(?:[.,]\d+)?))", re.ASCII)
_AN_EDGE = deferred(r"(?i)(?<!no )(?<!from )\bedge\b|\bborde\b|邊緣")
SEVERAL_EDGES = deferred(
    r"(?i)\b(?:corners?|esquinas?)\b|角隅|轉角|\b(?:second|another|both|two|all) edges?\b"
    r"|\bedges?\b.*\b(?:all|each|both) (?:sides?|ways?|a?round)\b"
)
_THREE_SIZES = deferred(r"(?i)\d[^x×*]{0,4}[x×*][\d\s./\"'a-w-]{1,14}[x×*]\s*\d")
_LIGHT_DENSITY = re.compile(r"\b(?:(?:9\d|1[0-2]\d|13[0-4])\s*pcf|1[2-9]\d\d\s*kg/m)", re.IGNORECASE)
FIRE_CLASS = re.compile(r"\b(?:REI?|EI) ?(?:15|20|30|45|60|90|120|180|240|360)\b|\bR ?(?:30|60|90|120|180)\b")
_NOT_REQUIRED = re.compile(r"\bnot (?:required|applicable|considered)|\bn/a\b|[:=]\s*(?:no|none)\b", re.IGNORECASE)


def without_references(sentence: str) -> str:
    """The sentence without the numbers of standards, drawings and dates, which are no quantities."""
    return _REFERENCE.sub(" ", plain(sentence[:LONGEST_TEXT]))


def conditions_of(sentence: str) -> Iterator[SuspectedInput]:
    """The design conditions that a sentence names, and does not deny."""
    sentence = FIRE_CLASS.sub("fire", _LIGHT_DENSITY.sub("lightweight", plain(sentence[:LONGEST_TEXT])))
    # A filler stands in for a reference, since the empty brackets of (EN 1992-4) would be an accountant's minus.
    sentence = _REFERENCE.sub(" see ", sentence)
    said = [word for word in meanings(sentence) if word not in ("filler", "title")]
    meant = {word for word, before in zip(said, ("", *said), strict=False) if before != "not"}
    of_loads = bool(meant & {"load", "tension", "uplift", "shear", "reaction"})
    if of_loads and meant & {"service if loads", "allowable", "nominal"} and "capacity" not in meant:
        meant.add("service")
    if of_loads and "not" in said and "factor" in said and "overstrength" not in said:
        meant.add("service")
    if {"including", "overstrength"} <= meant and "not" not in said:
        meant = meant - {"overstrength"} | {"seismic"}
    if not _NOT_REQUIRED.search(sentence):
        yield from (topic for meaning, topic in CONDITIONS.items() if meaning in meant)
    if "reaction" in meant or _reverses_signs(sentence):
        yield SIGN


def topics_of_sentence(sentence: str) -> Iterator[SuspectedInput]:
    """The conditions that a sentence names, and the quantities that it gives a number for."""
    yield from conditions_of(sentence)
    sentence = without_references(sentence)
    meant = set(meanings(sentence))
    if meant & {"capacity", "ratio", "torque"} and "required" not in meant:
        return
    dimensions = {quantity.dimension for quantity in quantities_in(sentence)} & {FORCE, MOMENT, LENGTH, STRESS}
    if re.search(r"\d\s*%", sentence) and meant & {"factor", "load"}:
        meant = {"factor", NUMBER}
    topics = [as_fully_as_said(topic, sentence) for meaning, topic in QUANTITIES.items() if meaning in meant]
    if dimensions & {FORCE, MOMENT}:
        yield LOAD._replace(is_general=True)
    elif dimensions and not topics and meant.isdisjoint({*OWN_MEANINGS, "anchor", "steel", "standoff", "diameter"}):
        yield UNNAMED
    elif dimensions or (meant & {NUMBER, "1", "2"} and "factored" not in meant):
        for topic in topics[:1]:
            is_of_concrete = STRESS in dimensions and topic in (CONCRETE, MEMBER)
            subject = THICKNESS if _is_slab_thickness(sentence) else topic
            own = _GIVEN_IN_THE_ROW.get(CONCRETE if is_of_concrete else subject, ())
            is_general = is_of_concrete or "anchor" in meant or topic in (EDGE, FACTOR)
            stated = numbers_in(sentence) if own else frozenset()
            yield topic._replace(answered_by=topic.answered_by.union(own), is_general=is_general, stated=stated)


def as_fully_as_said(topic: SuspectedInput, text: str) -> SuspectedInput:
    """A plate of three sizes is the whole plate."""
    return WHOLE_PLATE if topic is PLATE and _THREE_SIZES.search(text) else topic


def topics_of_place(remark: str) -> Iterator[SuspectedInput]:
    """A remark that names an edge with no distance, or more edges than one."""
    if SEVERAL_EDGES.search(remark):
        yield EDGE._replace(answered_by=frozenset({TWO_EDGES}))
    elif _AN_EDGE.search(remark) and not numbers_in(remark):
        yield EDGE._replace(answered_by=frozenset(_GIVEN_IN_THE_ROW[EDGE]))


def numbers_in(text: str) -> frozenset[float]:
    """As they are written, whatever their units."""
    found = _NUMBER.findall(re.sub(r"(?<=\d),(?=\d{3}\b)", "", plain(text[:LONGEST_TEXT])))
    return frozenset(
        float(number.replace(",", ".")) if number else float(whole or 0) + float(over) / float(under)
        for whole, over, under, number in found
    )


def _is_slab_thickness(sentence: str) -> bool:
    """`8 in slab on grade` is. A second number or any other word may make it a size in plan, which sets edges."""
    return sorted(word for word in meanings(sentence) if word not in ("filler", "grade")) == sorted((NUMBER, "slab"))


def _reverses_signs(sentence: str) -> bool:
    """`compression positive` does, and so may a sign among unknown words; `tension (+)` does not."""
    pulls, signs = _signs_in(sentence)
    return bool(signs) and (not pulls or any(pull != sign for pull, sign in zip(pulls, signs, strict=False)))


def states_our_signs(sentence: str) -> bool:
    """Whether it says that tension is positive, or compression negative."""
    return bool(_signs_in(sentence)[1]) and not _reverses_signs(sentence)


def _signs_in(sentence: str) -> tuple[list[bool], list[bool]]:
    """For each load that it names, whether that is a tension; and for each sign, whether that is positive."""
    spelt = re.sub(r"\+ve\b|\(\+\)|(?<!\S)\+(?![\w.])", " positive ", sentence, flags=re.IGNORECASE)
    said = meanings(re.sub(r"-ve\b|\([-− ]?\)|(?<!\S)[-−](?=\s*=)", " negative ", spelt, flags=re.IGNORECASE))
    pulls = [word in ("tension", "uplift") for word in said if word in ("tension", "uplift", "compression", "axial")]
    signs = [word == "positive" for word in said if word in ("positive", "negative")]
    return pulls, signs
