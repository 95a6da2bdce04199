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
    """Return the language that a cell names, or None.

    Reading the inputs refuses what is no language, and names its place.
    """
    tag = None
    if isinstance(cell, str):
        with suppress(Refusal):
            tag = read_language(cell)
    return load_language(tag) if tag else None


def language_asked(arguments: Sequence[Argument]) -> Language:
    """Return the language that a call asks for; English if it names none.

    It is found without reading the other inputs, so that a refusal of those is in the language too.
    """
    for position, given in enumerate(arguments):
        # This runs on every call that gives a text, so a plain argument costs no more than one look-up.
        if isinstance(given, str):
            if not _is_the_name(given):
                continue
        elif not isinstance(given, (list, tuple)):
            continue
        following = arguments[position + 1] if position + 1 < len(arguments) else None
        for cell in _after_the_name(unwrap(given), unwrap(following)):
            language = language_of(cell)
            if language:
                return language
    return ENGLISH


def _after_the_name(argument: Any, following: Any) -> Iterator[object]:
    """Yield what follows the input's name: in a pair, in a range of pairs, or under a row of headings."""
    if not is_range(argument):
        if isinstance(argument, str) and _is_the_name(argument):
            yield following
        return
    if len(argument[0]) == 2:
        for row in argument:
            if row and isinstance(row[0], str) and _is_the_name(row[0]):
                yield row[-1]
    below = argument[1:] or following
    if is_range(below) and len(below) == 1:
        for heading, cell in zip(argument[0], below[0], strict=False):
            if isinstance(heading, str) and _is_the_name(heading):
                yield cell


@lru_cache(maxsize=4096)
def _is_the_name(text: str) -> bool:
    """Whether a text is a spelling of the input `language`."""
    label = find_label(text)
    return label is not None and label.field.name == "language"


def said(value: Value, language: Language) -> Value:
    """Return a result in a language.

    A cell takes plain text, never a `Message`.
    """
    if isinstance(value, list):
        return [_said_row(row, language) for row in value]
    return str(language.say(value)) if isinstance(value, str) else value


def _said_row(cells: list[float | str], language: Language) -> list[float | str]:
    return [str(language.say(cell)) if isinstance(cell, str) else cell for cell in cells]


def in_own_language(cells: list[float | str], entries: Entries) -> list[float | str]:
    """Return a schedule's row in its own language, if a column or a line above the table gives it one."""
    own = language_of(entries["language"].cell) if "language" in entries else None
    return _said_row(cells, own) if own else cells


def said_refusal(refusal: Refusal, language: Language) -> Refusal:
    """Return a refusal whose text is in the language. Its `message` keeps the codes."""
    if language is ENGLISH:
        return refusal
    other = type(refusal)(refusal.message)
    other.args = (language.say(refusal.message),)
    return other
