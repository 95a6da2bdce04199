"""What the factors that define a combination show, where an export repeats them. Its title may say anything."""

import re
from typing import NamedTuple

# The export's word for a load case that its combinations are made of.
PRIMARY = "Primary"
# In a definition, a load whose type is not known.
UNKNOWN = "?"
_DEFINED = "Combination of "
_TERM = re.compile(r"(-?\d[\d.]*) (\S+)")
# Dead load is reduced to this in strength design, and to 0.6 or not at all in service.
_LEAST_AT_STRENGTH = 0.8
# In service, dead load may include a vertical earthquake; at strength level it has this factor at least.
_DEAD_AT_STRENGTH = 1.2


class Term(NamedTuple):
    """One type of load in a combination's definition, with its factor."""

    factor: float
    kind: str


def written(terms: list[Term]) -> str:
    """Return a definition as it stands in the column Case Type: `Combination of 0.9 D + 1 W`."""
    return _DEFINED + " + ".join(f"{round(term.factor, 4):g} {term.kind}" for term in terms)


def terms_in(case_type: str) -> list[Term]:
    """Return the terms that `written` put there, or none."""
    if not case_type.startswith(_DEFINED):
        return []
    return [Term(float(factor), kind) for factor, kind in _TERM.findall(case_type)]


def has_earthquake(terms: list[Term]) -> bool:
    """Whether a definition includes a horizontal or a vertical earthquake."""
    return any(term.kind in ("E", "Ev") for term in terms)


def is_service(terms: list[Term]) -> bool:
    """Whether no load is raised, unless as in `0.9 D + 1.0 W` or `1.0 D + 1.0 E`, whose loads are at strength level."""
    sizes = [Term(abs(term.factor), term.kind) for term in terms]
    if any(factor >= _DEAD_AT_STRENGTH or (factor > 1 and kind != "D") for factor, kind in sizes):
        return False
    if any(kind == "E" and factor == 1 for factor, kind in sizes):
        return False
    is_light = any(kind in ("D", UNKNOWN) and _LEAST_AT_STRENGTH <= factor < 1 for factor, kind in sizes)
    return not (is_light and any(kind in ("W", UNKNOWN) and factor == 1 for factor, kind in sizes))


def is_surely_service(terms: list[Term]) -> bool:
    """Whether it is so whatever its loads of unknown type are: one at its full value may be an earthquake."""
    return is_service(terms) and not any(term.kind == UNKNOWN and abs(term.factor) == 1 for term in terms)
