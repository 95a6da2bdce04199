"""Return the cast-in rod, bolt or stud that a callout stands for.

A rod's size and grade do not say that it is cast in, since the same rod may be bonded into a drilled hole. Something
else must: the callout's own words, the heading above it, or ASTM F1554, which is the standard for cast-in rods.
"""

import re
from typing import NamedTuple

from anchorsheet.catalogs import standards
from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.anchor import warning
from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.callout_words import COATINGS, NamedAnchor, grade_in, meant, sized
from anchorsheet.messages.anchors import CalloutText
from anchorsheet.notation.callout import Callout
from anchorsheet.notation.patterns import deferred

# The words for each generic anchor. Those under "" leave the rod's end open.
_CAST_IN = {
    "headed stud": r"(?:(?:headed|welded|shear|nelson|concrete|anchor|h4l|s3l) )+studs?|hcas?|whs|h\.s\.a",
    "cast-in hooked": r"hook(?:ed)?|[jl][ -]?bolts?|[jl][ -](?:type|shaped?|hook)",
    "cast-in headed": r"headed|nutted",
    "": r"anchor (?:rod|bolt)s?|a\.[br]|(?:hold(?:ing)?[ -]down|h\.?d\.?|foundation) (?:bolt|rod)s?|hdbs?"
    r"|cast[ -]in(?:[ -]place)?|c\.?i\.?p|pernos? de anclaje|(?:基礎|預埋|地腳|錨定)螺栓",
}
_POST_INSTALLED = deferred(r"post-installed|drill(?:ed)?|set|using|has(?:-.+)?|hit-[vcz].*", re.IGNORECASE)
_HEADING_OF_BONDED = deferred(r"post.?installed|drill|adhesive|epoxy|resin|chemical|bonded|[化植後]", re.IGNORECASE)
_THREADED = deferred(r"threaded|thr'?d|all-?thread", re.IGNORECASE)
_NUT = deferred(r"nuts?", re.IGNORECASE)
_ANCHOR_ROD_STANDARD = "F1554"


class Beside(NamedTuple):
    """What stands beside a callout, and bears on its meaning."""

    size: str = ""
    # As the catalog lists it.
    grade: str = ""
    heading: str = ""
    has_hook: bool = False
    # Some input is given that only an anchor in a drilled hole has.
    is_drilled: bool = False


def cast_in_kind(callout: Callout) -> tuple[str | None, list[str]]:
    """Return the generic anchor that the words name, empty if they leave its end open; and the other words."""
    kinds, text = _kinds_in(" ".join(callout.words))
    if "eh" in callout.says:
        kinds.add("cast-in hooked")
    rest = [word for word in text.split() if COATINGS.get(word.lower()) != "galvanized"]
    if any(map(_POST_INSTALLED.fullmatch, callout.words)):
        return None, rest
    return _one_of(kinds), rest


def _kinds_in(text: str) -> tuple[set[str], str]:
    """Return the kinds that a text names, and what is left of it."""
    kinds = set()
    for kind, pattern in _CAST_IN.items():
        text, times = re.subn(rf"(?<!\S)(?:{pattern})(?!\S)", "", text, flags=re.IGNORECASE)
        if times:
            kinds.add(kind)
    return kinds, text


def _one_of(kinds: set[str]) -> str | None:
    named = kinds - {""}
    if len(named) > 1 or not kinds:
        return None
    return named.pop() if named else ""


def _kind_in_heading(heading: str) -> str | None:
    words = (word.strip(".") for word in re.split(r"[\s_/():,]+", heading))
    return _one_of(_kinds_in(" ".join(words))[0])


def _implied_kind(callout: Callout, grade: str, beside: Beside) -> str | None:
    """Return the kind of a rod whose callout gives only its size and steel. None unless it is known to be cast in."""
    words = callout.words
    if beside.is_drilled or _HEADING_OF_BONDED.search(beside.heading) or any(map(_POST_INSTALLED.fullmatch, words)):
        return None
    if _kinds_in(" ".join(words))[0]:  # they name two kinds
        return None
    kind = _kind_in_heading(beside.heading)
    if kind is not None:
        return kind
    has_a_head = "head" in callout.says or any(map(_NUT.fullmatch, words))
    may_be_bonded = any(map(_THREADED.fullmatch, words)) and not has_a_head
    if beside.has_hook or (grade.startswith(_ANCHOR_ROD_STANDARD) and not may_be_bonded):
        return ""
    return None


def cast_in(callout: Callout, catalog: Catalog, beside: Beside) -> list[NamedAnchor]:
    """Return the cast-in anchor that every word of the callout fits, if there is one."""
    kind, rest = cast_in_kind(callout)
    grade = grade_in(catalog, rest) if meant(rest) else ""
    if grade is None or "report" in callout.says:
        return []
    notes = []
    if kind is None and (grade or callout.size):
        kind = _implied_kind(callout, grade or beside.grade, beside)
        notes.append(warning(CalloutText.TAKEN_AS_CAST_IN()))
    if kind is None:
        return []
    kind = kind or _kind_in_heading(beside.heading)
    if not (kind or beside.has_hook or "head" in callout.says):
        notes.append(warning(CalloutText.TAKEN_AS_HEADED()))
    kind = kind or ("cast-in hooked" if beside.has_hook else "cast-in headed")
    callout = callout._replace(size=standards.cast_in_size(catalog, callout.size, kind == "headed stud"))
    name = " ".join(f"{sized(kind, callout)} {grade}".split())
    return [NamedAnchor(name, callout.says, tuple(notes))]


def refuse_unread_rod(text: str, callout: Callout, catalog: Catalog) -> None:
    """Say what keeps a callout from being read, if it is that of a rod."""
    kind, rest = cast_in_kind(callout)
    unread = " ".join(meant(rest))
    if unread.upper().replace(" ", "") == _ANCHOR_ROD_STANDARD:
        raise Refusal(CalloutText.NO_GRADE(callout=text))
    if kind is not None:
        raise Refusal(CalloutText.ROD_NOT_READ(callout=text, words=unread))
    if unread and grade_in(catalog, rest):
        raise Refusal(CalloutText.ROD_ALONE(callout=text))
