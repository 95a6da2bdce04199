"""Reads a rule of combination, such as `1.2 D + 1.6 L + 0.5 Lr|0.5 S` or `0.9(D + F) - W`."""

import re
import unicodedata
from functools import lru_cache

from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.inputs import WrittenNumber
from anchorsheet.messages.message import at

_NUMBER = r"(\d+(?:[.,]\d+)?|\.\d+)?\s*[*×·]?\s*"
_OPTION = re.compile(rf"\s*{_NUMBER}([^\W\d_]+\d*)\s*")
_BRACKET = re.compile(rf"(-?)\s*{_NUMBER}\(([^()]*)\)")
_SIGNS = str.maketrans({"±": "+", "−": "-", "–": "-"})

Term = list[tuple[float, str]]


@lru_cache(maxsize=256)
def parse_rule(rule: str, place: str = "combinations") -> list[Term]:
    """Read the terms of a combination.

    Each is a list of alternatives: a factor with its sign, and the word for a load.
    """
    text = unicodedata.normalize("NFKC", rule).replace("+/-", "+").translate(_SIGNS)
    terms = _terms(re.sub(r"\bor\b", "|", text).strip().removeprefix("+"))
    if terms is None:
        raise Refusal(at(place, WrittenNumber.UNREADABLE_RULE(rule=rule.strip())))
    return terms


def _terms(text: str) -> list[Term] | None:
    terms = []
    for piece in re.split(r"(?:\+|(?<=.)(?=-))(?![^(]*\))", text):
        bracket = _BRACKET.fullmatch(piece.strip())
        if bracket:
            inner = _terms(bracket[3])
            if inner is None:
                return None
            scale = _factor(bracket[1], bracket[2])
            terms += [[(scale * factor, word) for factor, word in term] for term in inner]
            continue
        sign = "-" if piece.lstrip().startswith("-") else ""
        options = [_OPTION.fullmatch(option) for option in piece.lstrip().removeprefix("-").split("|")]
        if not all(options):
            return None
        terms.append([(_factor(sign, option[1]), option[2]) for option in options if option])
    return terms


def _factor(sign: str, number: str | None) -> float:
    return float(sign + (number or "1").replace(",", "."))
