"""Splits a cell such as `400 x 400 x 25` by a pattern such as `plate_x x plate_y x t_plate`."""

import re
from collections.abc import Sequence
from functools import lru_cache

from anchorsheet.engine.units import NUMBER
from anchorsheet.inputs.fields import FIELDS
from anchorsheet.inputs.mapping.rules import COMMENT, Rule
from anchorsheet.inputs.vocabulary.synonyms import DASHES
from anchorsheet.messages.mapping import Mapped
from anchorsheet.notation.cells import Cell, CellError, is_blank, text_of
from anchorsheet.notation.quantities import tidy
from anchorsheet.notation.written_units import is_bare, quantities_in, unit_alone

_WORD = re.compile(r"\w+|\S")
_BY = ("x", "×", "*", ",")
_ANY_BY = r"(?:\s*[x×*]\s*|\s+by\s+|,\s+)"
_PLATE_MARK = r"(?:PL\.?\s*)?"
# A fraction, inches after feet, or a further group of thousands.
_MORE_OF_A_NUMBER = re.compile(r"\d+/\d|-|\d{3}(?!\d)|\d+\"")


def names_in_pattern(pattern: str) -> tuple[str, ...]:
    """Return the inputs that a pattern names, and each `comment` in it, from left to right."""
    return tuple(word for word in _WORD.findall(pattern) if word in FIELDS or word == COMMENT)


def split(rule: Rule, cell: Cell) -> dict[str, Cell]:
    """Return a cell's part for each of the rule's inputs. If it does not follow the pattern, each is an error."""
    names = [name for name in rule.inputs if name != COMMENT]
    if not rule.pattern or _gives_all_the_same(rule.pattern) or is_blank(cell) or isinstance(cell, CellError):
        return dict.fromkeys(names, cell)
    if text_of(cell) in DASHES:
        return dict.fromkeys(names)
    match = _expression(rule.pattern).fullmatch(tidy(text_of(cell)))
    has_a_part_too_many = 0 < rule.pattern.count("/") < text_of(cell).count("/")  # it would pass for a fraction
    if match is None or has_a_part_too_many:
        return dict.fromkeys(names, CellError(Mapped.NOT_THE_PATTERN(cell=text_of(cell), pattern=rule.pattern)))
    parts = _with_numbers_whole(rule.inputs, match)
    return dict(_with_the_last_unit({name: part for name, part in parts if name != COMMENT}))


def _gives_all_the_same(pattern: str) -> bool:
    """Whether a pattern is like `c_left + c_right`, which splits nothing and gives the cell to both."""
    return set(_WORD.findall(pattern)).difference(FIELDS) == {"+"}


def _with_numbers_whole(names: Sequence[str], match: re.Match[str]) -> list[tuple[str, str]]:
    """Return each input's part. Where only a space follows a number, its fraction and its unit belong to it."""
    parts = [part.strip() for part in match.groups()]
    for at, name in enumerate(names[:-1]):
        is_spaced = not match.string[match.end(at + 1) : match.start(at + 2)].strip()
        while is_spaced and name in FIELDS and FIELDS[name].kind == "quantity":
            word, _, rest = parts[at + 1].partition(" ")
            if not (_MORE_OF_A_NUMBER.match(word) or unit_alone(word.rstrip(".,"))):
                break
            parts[at] = f"{parts[at]} {word.strip('()[],')}"
            parts[at + 1] = rest
    return list(zip(names, parts, strict=True))


@lru_cache(maxsize=256)
def _expression(pattern: str) -> re.Pattern[str]:
    """Return the regular expression for the cells that follow a pattern, with a group for each name."""
    pieces = [_PLATE_MARK]
    words = _WORD.findall(pattern)
    for before, word in zip(("", *words), words, strict=False):
        if len(names_in_pattern(f"{before} {word}")) == 2:
            pieces.append(r"(?<=\s)")
        if word in FIELDS and FIELDS[word].kind == "count":
            pieces.append(r"(\d+)\s*")
        elif word in FIELDS or word == COMMENT:
            pieces.append(r"(.+?)\s*")
        elif word in _BY:
            pieces.append(_ANY_BY)
        elif word == ".":
            pieces.append(r"\.?\s*")
        else:
            pieces.append(rf"{re.escape(word)}\s*")
    return re.compile("".join(pieces), re.IGNORECASE)


def _with_the_last_unit(parts: dict[str, str]) -> dict[str, str]:
    """Return the parts with the last one's unit given to the bare ones, as in `400 x 400 x 25 mm`."""
    measured = [name for name in parts if FIELDS[name].dimension is not NUMBER]
    if len(measured) < 2 or not any(quantities_in(parts[measured[-1]])):
        return parts
    last = measured[-1]
    unit = parts[last].lstrip("0123456789.,/- ")
    bare = [name for name in measured if is_bare(parts[name]) and FIELDS[name].dimension is FIELDS[last].dimension]
    return parts | {name: f"{parts[name]} {unit}" for name in bare}
