"""The language that a call asks for, and its result in that language."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any

from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.arguments import is_range, unwrap
from anchorsheet.inputs.values import Entries
from anchorsheet.inputs.vocabulary.labels import find_label
from anchorsheet.locales.language import ENGLISH, Language, load_language, read_language
from anchorsheet.notation.cells import Argument

from .function import Value


def language_of(cell: object) -> Language | None:
    """None for what is no language. Reading the inputs refuses that, and names its place."""
    tag = None
    if isinstance(cell, str):
        with suppress(Refusal):
            tag = read_language(cell)
    return load_language(tag) if tag else None


def language_asked(arguments: Sequence[Argument]) -> Language:
    """Found without reading the other inputs, so that a refusal of those is in the language too."""
    return next(filter(None, map(language_of, _after_the_name(arguments))), ENGLISH)


def _after_the_name(arguments: Sequence[Any]) -> Iterator[object]:
    """What follows the input's name: in a pair, in a range of pairs, or under a row of headings."""
    for position, given in enumerate(arguments, 1):
        value = unwrap(given) if isinstance(given, (list, tuple)) else given
        if isinstance(value, str):
            if _is_the_name(value):
                yield from map(unwrap, arguments[position : position + 1])
        elif is_range(value):
            if len(value[0]) == 2:
                yield from (row[-1] for row in value if row and isinstance(row[0], str) and _is_the_name(row[0]))
            following: Any = next(map(unwrap, arguments[position : position + 1]), None)
            below = value[1:] or (following if is_range(following) else [])
            for column, heading in enumerate(value[0] if len(below) == 1 else ()):
                if isinstance(heading, str) and _is_the_name(heading):
                    yield from below[0][column : column + 1]


@lru_cache(maxsize=4096)
def _is_the_name(text: str) -> bool:
    return (label := find_label(text)) is not None and label.field.name == "language"


def said(value: Value, language: Language) -> Value:
    """A cell holds plain text, never a `Message`."""
    if isinstance(value, list):
        return [[str(language.say(cell)) if isinstance(cell, str) else cell for cell in row] for row in value]
    return str(language.say(value)) if isinstance(value, str) else value


def in_own_language(cells: list[float | str], entries: Entries) -> list[float | str]:
    """Of a schedule's row, which may have a language from a column or from a line above the table."""
    own = language_of(entries["language"].cell) if "language" in entries else None
    return [str(own.say(cell)) if isinstance(cell, str) else cell for cell in cells] if own else cells


def said_refusal(refusal: Refusal, language: Language) -> Refusal:
    """Its text is in the language, and its `message` keeps the codes."""
    if language is ENGLISH:
        return refusal
    other = type(refusal)(refusal.message)
    other.args = (language.say(refusal.message),)
    return other
