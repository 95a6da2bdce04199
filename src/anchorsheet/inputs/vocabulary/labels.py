"""Which input a heading or a name means, and the unit that it gives."""

import difflib
import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from anchorsheet.engine.units import FORCE, LENGTH, MOMENT
from anchorsheet.files.headings import split_unit, unit_at_end
from anchorsheet.inputs.fields import EDGES, FIELDS, Field
from anchorsheet.inputs.fields.equipment import BESIDE_A_WEIGHT
from anchorsheet.inputs.vocabulary.meanings import BESIDE_A_LENGTH, BESIDE_A_LOAD, BESIDE_AN_EDGE
from anchorsheet.inputs.vocabulary.synonyms import UNITS_OF_NUMBERS
from anchorsheet.inputs.vocabulary.words import meanings, phrases_of, symbol_key
from anchorsheet.notation.cells import Grid
from anchorsheet.notation.unit_names import find_unit
from anchorsheet.notation.written_units import dimension_written, plain

_LONGEST_LABEL = 100
_BRACKETED = re.compile(r"(.*?)\s*[\[(]([^\[\]()]*)[\])]\s*[:=]?", re.DOTALL)


class Label(NamedTuple):
    field: Field
    unit: str


def _beside(field: Field) -> frozenset[str]:
    if field.dimension in (FORCE, MOMENT):
        return BESIDE_A_LOAD
    if field.name in EDGES:
        return BESIDE_AN_EDGE
    if field.dimension is LENGTH:
        return BESIDE_A_LENGTH
    return frozenset({"min", "required"} if field.name == "fc" else ())


_BY_KEY = {symbol_key(name): field for field in FIELDS.values() for name in (*field.aliases, field.name)}
_BY_PHRASE = [
    (phrase, phrase | _beside(field), field)
    for field in FIELDS.values()
    if field.name not in BESIDE_A_WEIGHT
    for phrase in phrases_of(field.name)
]
_GUESSED = [key for key, field in _BY_KEY.items() if field.name not in BESIDE_A_WEIGHT]
# WP-3 is a work point.
_WEIGHT = re.compile(r"(?<![a-z])w[_ ]?p(?![a-z]|-?\d)", re.IGNORECASE)


def _field_named(name: str) -> Field | None:
    if field := _BY_KEY.get(symbol_key(name)):
        return field
    meant = set(meanings(name)) - {"filler"}
    return next((field for least, most, field in _phrases_with(min(meant, default="")) if least <= meant <= most), None)


@lru_cache(maxsize=1024)
def _phrases_with(word: str) -> list[tuple[frozenset[str], frozenset[str], Field]]:
    return [each for each in _BY_PHRASE if word in each[1] or not each[0]]


@lru_cache(maxsize=4096)
def find_label(text: str) -> Label | None:
    """By an input's name or alias, a usual symbol, or plain words. A heading that starts with # is a comment."""
    if len(text) > _LONGEST_LABEL or is_comment(text):
        return None
    name, unit = split_unit(text)
    if (field := _field_named(name)) and not (unit and field.kind == "table"):
        if field.name in BESIDE_A_WEIGHT and dimension_written(unit) in (FORCE, MOMENT):  # Ta (lb) is a load
            return None
        if field.name == "N" and dimension_written(unit) is MOMENT and symbol_key(name).startswith("t"):
            field = FIELDS["Mz"] if "tension" not in name.lower() else field
        return Label(field, unit)
    if dimension_written(unit) is LENGTH and set(meanings(name)) - {"concrete"} == {"slab"}:
        return Label(FIELDS["h"], unit)
    for name, unit in unit_at_end(text):
        if (field := _field_named(name)) and find_unit(unit, field.dimension):
            return Label(field, unit)
    # Brackets after an input that takes a word hold a hint, such as (cracked/uncracked).
    hinted = _BRACKETED.fullmatch(plain(text).strip())
    field = _BY_KEY.get(symbol_key(hinted[1])) if hinted else None
    if hinted and field and hinted[2].strip().lower() in UNITS_OF_NUMBERS.get(field.name, ()):
        return Label(field, "")
    return Label(field, "") if field and field.kind in ("text", "choice", "switch") else None


def label_finder(rows: Grid) -> Callable[[str], Label | None]:
    """`find_label` for a sheet with these rows. Unless they name Wp, a heading such as Z or R is not a unit's."""
    has_weight = any(_WEIGHT.search(cell) for row in rows for cell in row if type(cell) is str)
    return find_label if has_weight else _label_without_a_weight


def _label_without_a_weight(text: str) -> Label | None:
    label = find_label(text)
    return None if label and label.field.name in BESIDE_A_WEIGHT else label


def is_comment(text: str) -> bool:
    return text.lstrip().startswith(("#", "＃"))


def is_input(text: str) -> bool:
    return find_label(text) is not None


@lru_cache(maxsize=4096)
def is_own_spelling(text: str) -> bool:
    """Whether a label is an input's documented name or alias, with or without a unit."""
    names = (split_unit(text)[0], *(name for name, _ in unit_at_end(text)))
    return not text or any(symbol_key(name) in _BY_KEY for name in names)


@lru_cache(maxsize=4096)
def sense_of(text: str) -> frozenset[str]:
    """The meanings of a label's words, which may say more than its input does: `per anchor`, `uncracked`."""
    return frozenset(meanings(split_unit(text)[0]))


@lru_cache(maxsize=4096)
def near_miss(text: str, likeness: float = 0.8) -> str | None:
    """The input that an unknown name is probably a misspelling of."""
    key = symbol_key(split_unit(text[:_LONGEST_LABEL])[0])
    if len(key) < 3:
        return None
    same_letters = [known for known in _GUESSED if len(known) > 3 and sorted(known) == sorted(key)]
    near = same_letters or difflib.get_close_matches(key, _GUESSED, 1, likeness)
    return _BY_KEY[near[0]].name if near else None
