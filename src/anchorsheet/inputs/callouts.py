"""The anchor and the inputs that a drawing's callout stands for. Every word of it is used, or it is refused."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

from anchorsheet.catalogs import standards
from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.catalogs.names import LONGEST_NAME, as_inch_size, fold, with_size, without_depth
from anchorsheet.engine.anchor import Note, assumption, warning
from anchorsheet.engine.codes import METHODS
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.kinds import AnchorKind, Family
from anchorsheet.engine.units import LENGTH, SI, US
from anchorsheet.inputs.cell_values import read_text
from anchorsheet.inputs.fields import FIELDS, GENERIC_KINDS
from anchorsheet.inputs.generic import generic_name
from anchorsheet.inputs.product_choice import choose
from anchorsheet.inputs.values import Context, Entries, Entry, is_class, read_value
from anchorsheet.messages.callouts import CalloutText
from anchorsheet.messages.design_inputs import DesignInput
from anchorsheet.messages.message import at, joined
from anchorsheet.notation.callout import Callout, is_metric, take_apart
from anchorsheet.notation.patterns import deferred
from anchorsheet.notation.quantities import parse_quantity
from anchorsheet.notation.unit_names import bare_unit

_LONGEST = 2 * LONGEST_NAME
_SAYS_NOTHING = deferred(
    r"(?:anchor|bolt|rod|nut|washer)s?|with|and|in|into|set|using|x|a|an|of|or|approved|equal|equivalent|eq|typ|typical"
    r"|min|minimum|ea|each|total|places|plcs|astm|threaded|thr'?d|all-?thread|unc|concrete|conc|steel|post-installed"
    r"|drilled|drill|hot|dip|dipped|hot-dip(?:ped)?|carbon|zinc|plated|zinc-plated|gr|grade|class|[-/@]"
    r"|u\.?n\.?o|u\.?o\.?n|s1",
    re.IGNORECASE,
)
_KIND_WORDS: dict[str, AnchorKind] = {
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
_COATINGS = dict.fromkeys(("galv", "mg", "galvanized", "galvanised", "hdg"), "galvanized")
_COATINGS |= dict.fromkeys(("ss", "s.s", "stainless", "ss304", "ss316", "304ss", "316ss"), "stainless")
# Rods that are sold in several grades: the grade follows.
_RODS = re.compile(r"has-u|has|hit-v|hit-c", re.IGNORECASE)
_POST_INSTALLED = re.compile(r"post-installed|drill(?:ed)?|set|using", re.IGNORECASE)
_CAST_IN = {
    "headed stud": r"(?:(?:headed|welded|shear|nelson|concrete|anchor|h4l|s3l) )+studs?|hcas?|whs|h\.s\.a",
    "cast-in hooked": r"hooked|[jl][ -]?bolts?",
    "cast-in headed": r"headed",
    "": r"anchor (?:rod|bolt)s?|a\.b|holding[ -]down bolts?|h\.?d bolts?|cast[ -]in(?:[ -]place)?",
}


class NamedAnchor(NamedTuple):
    """A name that the catalog or the generic anchors know, and the other inputs as text."""

    name: str
    says: Mapping[str, str] = {}
    notes: tuple[Note, ...] = ()


def read_anchor(entries: Entries, catalog: Catalog, family: Family | None) -> NamedAnchor | None:
    """None where the anchor's name is no callout."""
    entry = entries.get("anchor")
    if entry is None or not isinstance(entry.cell, str):
        return None
    try:
        size = read_value(FIELDS["size"], entries["size"], Context(SI)) if "size" in entries else ""
        found = readings(catalog, entry.cell, size, "eh" in entries)
        found = found or _under_another_name(catalog, entry.cell, size, entries, family)
    except Refusal as refusal:
        raise Refusal(at(entry.place, refusal.message)) from None
    return _for_the_code(found, entries, catalog, family) if len(found) > 1 else next(iter(found), None)


def _under_another_name(
    catalog: Catalog, text: str, size: str, entries: Entries, family: Family | None
) -> tuple[NamedAnchor, ...]:
    """A name with a rod's grade in it, where the code asked for has the product only with `grade` as an input."""
    is_open = "code" not in entries and family is None
    if is_open or not _RODS.search(text) or not (wanted := catalog.names.find(with_size(text, size))):
        return ()
    if "code" in entries:
        family = METHODS[read_value(FIELDS["code"], entries["code"], Context(SI))].family
    if family not in ("ACI", "EN") or any(product.family == family for product in wanted.products):
        return ()
    return tuple(
        _noted(text, anchor)
        for anchor in _products(take_apart(text, as_inch_size(size)), catalog)
        if any(product.family == family for product in catalog.names.look_up(anchor.name).products)
    )[:1]


def with_callout(entries: Entries, anchor: NamedAnchor) -> Entries:
    place = entries["anchor"].place
    said = {name: Entry(text, place=place) for name, text in anchor.says.items()}
    return said | entries | {"anchor": replace(entries["anchor"], cell=anchor.name)}


def require_agreement(anchor: NamedAnchor, given: Mapping[str, Any], entries: Entries, catalog: Catalog) -> None:
    """An input that is given beside the callout must say the same."""
    for name, text in anchor.says.items():
        said, own = read_value(FIELDS[name], Entry(text), Context(SI)), given.get(name)
        if name == "grade":
            own = _grade(catalog, [str(own)])
        if not (abs(own - said) <= 0.005 * said if isinstance(own, float) else own == said):
            message = CalloutText.DISAGREES(name=name, said=text, given=read_text(entries[name].cell))
            raise Refusal(at(entries[name].place, message))


@lru_cache(maxsize=4096)
def readings(catalog: Catalog, text: str, size: str = "", has_hook: bool = False) -> tuple[NamedAnchor, ...]:
    """What the text may name, under one code or another. Nothing for a plain name, known or not."""
    generic = generic_name(text)
    if len(text) > _LONGEST or text in GENERIC_KINDS or (not generic and catalog.names.find(with_size(text, size))):
        return ()
    callout = take_apart(text, as_inch_size(size))
    if generic and (not generic.grade or _grade(catalog, [generic.grade])) and set(callout.says) <= {"hef"}:
        return ()
    _require_long_enough(callout)
    for each in _sizes(callout, catalog):
        if found := _products(each, catalog) or _cast_in(each, catalog, has_hook):
            return tuple(_noted(text, anchor) for anchor in found)
    if generic and not callout.says:
        return ()
    if known := next(_named_products(callout, catalog), None):
        raise Refusal(CalloutText.WORDS_NOT_READ(callout=text, name=known[0], words=" ".join(_meant(known[1]))))
    kind, rest = _cast_in_kind(callout)
    if kind is not None:
        raise Refusal(CalloutText.ROD_NOT_READ(callout=text, words=" ".join(_meant(rest))))
    if callout.says:
        words = [word for word in _meant(callout.words) if word.lower() not in _KIND_WORDS]
        raise catalog.names.unknown(" ".join([*words, callout.size]).strip(), text)
    return ()


def _sizes(callout: Callout, catalog: Catalog) -> Iterator[Callout]:
    """In `Strong-Bolt 2 1/2` and `4-3/4`, the figure before the fraction is no part of the size."""
    size = as_inch_size(callout.size)
    whole = re.fullmatch(r"([2-9])([ -])(\d+/\d+)", size)
    counts = whole is not None and whole[2] == "-" and "n_anchors" not in callout.says
    if whole and counts and standards.find_size(catalog, size) and _cast_in_kind(callout)[0] is not None:
        raise Refusal(CalloutText.COUNT_OR_SIZE(size=size, count=whole[1], fraction=whole[3]))
    if whole and counts:
        yield callout._replace(size=whole[3], says=callout.says | {"n_anchors": whole[1]})
    yield callout._replace(size=size)
    if whole:
        for index in range(len(callout.words), 0, -1):
            yield callout._replace(size=whole[3], words=(*callout.words[:index], whole[1], *callout.words[index:]))


def _require_long_enough(callout: Callout) -> None:
    for name in ("hef", "hnom", "embedment"):
        if callout.length and name in callout.says and _mm(callout.length) < _mm(callout.says[name]) * (1 - 1e-9):
            raise Refusal(CalloutText.TOO_SHORT(length=callout.length, depth=callout.says[name]))


def _mm(length: str) -> float:
    return parse_quantity(length, LENGTH, bare_unit(SI, LENGTH))[0]


def _sized(name: str, callout: Callout) -> str:
    if not callout.length:
        return f"{name} {callout.size}"
    return f"{name} {callout.size}x{(SI if is_metric(callout.size) else US).out(_mm(callout.length), LENGTH):.6g}"


def _meant(words: Sequence[str]) -> list[str]:
    return [word for word in words if not _SAYS_NOTHING.fullmatch(word)]


def _grade(catalog: Catalog, words: Sequence[str]) -> str | None:
    for name in (words, _meant(words), [word for word in _meant(words) if not _RODS.fullmatch(word)]):
        try:
            return standards.find_grade(catalog, " ".join(name), None).name
        except Refusal:
            continue
    return None


def _named_products(callout: Callout, catalog: Catalog) -> Iterator[tuple[str, list[str]]]:
    """Each run of words that names a product, the longest first, with the words that are left."""
    words = [word for word in callout.words if fold(word, catalog.names.makers)]
    for count in range(len(words), 0, -1):
        for start in range(len(words) - count + 1):
            run, rest = words[start : start + count], words[:start] + words[start + count :]
            plain = [word for word in rest if _SAYS_NOTHING.fullmatch(word) or word.lower() in _KIND_WORDS]
            # A rod or a material may stand before the product that it belongs to.
            behind = [
                "SS" if _COATINGS.get(word.lower()) == "stainless" else word for word in rest if word not in plain
            ]
            for name, left in ((run + behind, plain), (run, rest)):
                if catalog.names.find(typed := _sized(" ".join(name), callout)):
                    yield typed, left


def _products(callout: Callout, catalog: Catalog) -> list[NamedAnchor]:
    """The first reading for each family of codes."""
    found: dict[frozenset[Family], NamedAnchor] = {}
    for name, rest in _named_products(callout, catalog):
        products = catalog.names.look_up(name).products
        kinds = {"adhesive" if product.kind == "masonry" else product.kind for product in products}
        says = dict(callout.says)
        if (report := says.pop("report", None)) and not any(fold(report) in fold(p.text("document")) for p in products):
            raise Refusal(CalloutText.OTHER_REPORT(report=report, name=name, document=products[0].text("document")))
        if len(coatings := {_COATINGS[word.lower()] for word in rest if word.lower() in _COATINGS}) == 1:
            says["coating"] = coatings.pop()
            rest = [word for word in rest if word.lower() not in _COATINGS]
        rest = [word for word in rest if _KIND_WORDS.get(word.lower()) not in kinds]
        if _meant(rest):
            if not (grade := _grade(catalog, rest)):
                continue
            says["grade"] = grade
        families = frozenset(product.family for product in products)
        if not any(families <= earlier for earlier in found):
            found[families] = NamedAnchor(_as_in_the_catalog(name, catalog), says)
    return list(found.values())


def _as_in_the_catalog(name: str, catalog: Catalog) -> str:
    wanted = catalog.names.look_up(name)
    spelt = without_depth(wanted.products[0].name) + (f"x{wanted.length}" if wanted.length else "")
    return spelt if catalog.names.find(spelt) == wanted else name


def _cast_in_kind(callout: Callout) -> tuple[str | None, list[str]]:
    """The generic anchor that the words name, empty if they leave its end open; and the other words."""
    text, kinds = " ".join(callout.words), []
    for kind, pattern in _CAST_IN.items():
        text, times = re.subn(rf"(?<!\S)(?:{pattern})(?!\S)", "", text, flags=re.IGNORECASE)
        kinds += [kind] if times else []
    kinds += ["cast-in hooked"] if "eh" in callout.says else []
    named = set(filter(None, kinds))
    if len(named) > 1 or not kinds or any(map(_POST_INSTALLED.fullmatch, callout.words)):
        return None, []
    return named.pop() if named else "", [word for word in text.split() if _COATINGS.get(word.lower()) != "galvanized"]


def _cast_in(callout: Callout, catalog: Catalog, has_hook: bool) -> list[NamedAnchor]:
    kind, rest = _cast_in_kind(callout)
    grade = _grade(catalog, rest) if _meant(rest) else ""
    if kind is None or grade is None or "report" in callout.says:
        return []
    notes = (warning(CalloutText.TAKEN_AS_HEADED()),) if not (kind or has_hook or "head" in callout.says) else ()
    kind = kind or ("cast-in hooked" if has_hook else "cast-in headed")
    if callout.size.isdecimal() and is_metric(callout.size):  # a diameter in mm, which need not be a thread's
        stud = standards.find_size(catalog, f"{callout.size} mm") if kind == "headed stud" else None
        callout = callout._replace(size=stud["size"] if stud else f"M{callout.size}")
    return [NamedAnchor(f"{_sized(kind, callout)} {grade}".strip(), callout.says, notes)]


def _noted(text: str, anchor: NamedAnchor) -> NamedAnchor:
    inputs = joined([anchor.name, *(f"{name} = {value}" for name, value in anchor.says.items())], "; ")
    return anchor._replace(notes=(assumption(CalloutText.READ_AS(callout=text, inputs=inputs)), *anchor.notes))


def _for_the_code(
    found: Sequence[NamedAnchor], entries: Entries, catalog: Catalog, family: Family | None
) -> NamedAnchor:
    """One callout may be a product of an American report and of a European one, under two names."""
    code, base = (read_value(FIELDS[n], entries[n], Context(SI)) if n in entries else None for n in ("code", "base"))
    by_class, by_code = is_class(entries.get("fc")), {}
    for anchor in reversed(found):
        try:
            by_code[choose(catalog, anchor.name, code, family, base == "masonry", by_class).code] = anchor
        except Refusal:
            continue
    if base != "masonry" and len(by_code) > 1:
        by_code.pop("ASD", None)
    if by_class and "EN 1992-4" in by_code:
        return by_code["EN 1992-4"]
    if len(by_code) > 1:
        raise Refusal(DesignInput.TWO_FAMILIES(typed=entries["anchor"].cell))
    return next(iter(by_code.values()), found[0])
