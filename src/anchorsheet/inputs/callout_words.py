"""What the words of a callout mean, apart from a product's name: a steel grade, a coating, a kind, or nothing."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from anchorsheet.catalogs import standards
from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.anchor import Note
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.kinds import AnchorKind
from anchorsheet.engine.units import LENGTH, SI, US
from anchorsheet.notation.callout import Callout, is_metric
from anchorsheet.notation.patterns import deferred
from anchorsheet.notation.quantities import parse_quantity
from anchorsheet.notation.unit_names import bare_unit

SAYS_NOTHING = deferred(
    r"(?:anchor|bolt|rod|nut|washer)s?|with|and|in|into|set|using|x|a|an|of|or|approved|equal|equivalent|eq|typ|typical"
    r"|min|minimum|ea|each|total|places|plcs|astm|threaded|thr'?d|all-?thread|unc|concrete|conc|steel|post-installed"
    r"|drilled|drill|hot|dip|dipped|hot-dip(?:ped)?|carbon|zinc|plated|zinc-plated|gr|grade|class|[-/@:|]"
    r"|u\.?n\.?o|u\.?o\.?n|s1|weldable|double|dbl|plain|black|per",
    re.IGNORECASE,
)
KIND_WORDS: dict[str, AnchorKind] = {
    "wedge": "expansion",
    "expansion": "expansion",
    "screw": "screw",
    "screws": "screw",
    "undercut": "undercut",
    "adhesive": "adhesive",
    "epoxy": "adhesive",
    "resin": "adhesive",
    "chemical": "adhesive",
}
COATINGS = dict.fromkeys(("galv", "mg", "galvanized", "galvanised", "hdg"), "galvanized")
COATINGS |= dict.fromkeys(("ss", "s.s", "stainless", "ss304", "ss316", "304ss", "316ss"), "stainless")
# Rods that are sold for bonding, in several grades: the grade follows.
BONDED_RODS = re.compile(r"has-u|has|hit-v|hit-c", re.IGNORECASE)
_GRADE_WORD = re.compile(r"gr|grade", re.IGNORECASE)
_MOST_WORDS_IN_A_GRADE = 4


class NamedAnchor(NamedTuple):
    """A name that the catalog or the generic anchors know, and the other inputs as text."""

    name: str
    says: Mapping[str, str] = {}
    notes: tuple[Note, ...] = ()


def meant(words: Sequence[str]) -> list[str]:
    """Return the words that may matter."""
    return [word for word in words if not SAYS_NOTHING.fullmatch(word)]


def grade_in(catalog: Catalog, words: Sequence[str]) -> str | None:
    """Return the steel grade that all of the words name, whether its standard stands first or last."""
    own = [word for word in meant(words) if not BONDED_RODS.fullmatch(word)]
    if "".join(own).isdecimal() and not any(map(_GRADE_WORD.fullmatch, words)):
        return None  # a bare 55 may as well be a length
    spellings = [words, own]
    if len(own) <= _MOST_WORDS_IN_A_GRADE:
        spellings += [own[start:] + own[:start] for start in range(1, len(own))]
    return next(filter(None, (listed_grade(catalog, " ".join(spelling)) for spelling in spellings)), None)


def listed_grade(catalog: Catalog, name: str) -> str | None:
    """Return a grade's name as the catalog lists it."""
    try:
        return standards.find_grade(catalog, name, None).name
    except Refusal:
        return None


def in_mm(length: str) -> float:
    """Read a length in millimetres, which is also the unit of a bare number."""
    return parse_quantity(length, LENGTH, bare_unit(SI, LENGTH))[0]


def sized(name: str, callout: Callout) -> str:
    """Return a name with the callout's size and length, as in `Titen HD 1/2x5`."""
    if not callout.length:
        return f"{name} {callout.size}"
    units = SI if is_metric(callout.size) else US
    return f"{name} {callout.size}x{units.out(in_mm(callout.length), LENGTH):.6g}"
