"""Finds a product from the name a person typed."""

import difflib
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from anchorsheet.catalogs.product import Product
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.tolerance import at_least
from anchorsheet.engine.units import LENGTH
from anchorsheet.messages.message import joined
from anchorsheet.messages.products import ProductChoice, ProductName
from anchorsheet.messages.wording import each_of, either
from anchorsheet.notation.quantities import parse_quantity, tidy

LONGEST_NAME = 120
# A depth converted between units and rounded still finds its row.
DEPTH_TOLERANCE = 0.01
_DEPTH = re.compile(r"[\s,(@]*h[_ ]?(ef|nom)\s*[=:]?\s*(\d[^)]*?)\)?$", re.IGNORECASE)
_LENGTH = re.compile(r"(?<=[\d\"n])\s*x\s*(\d[\d ./-]*(?:mm|in|\")?)$", re.IGNORECASE)
_SIZE_FIRST = re.compile(r'^((?:M\d+|\d/\d)"?(?: ?x ?[\d/-]+"?)?) (\D.*)', re.IGNORECASE)
_SIZE_LAST = re.compile(r'(.*?) (M\d+|#\d+|(?:1[ -])?\d/\d+|\d\d?)(?:"| in)?(?: ?x ?[\d./-]+"?)?', re.IGNORECASE)
# By document, then by the diameter in mm. Those of HST3 are in the setting tables of Hilti's handbook of 2020.
_NUMBERED_DEPTHS: dict[str, dict[str, dict[float, float]]] = {
    "Hilti handbook HST3": {"hef1": {10: 40, 12: 50, 16: 65}, "hef2": {8: 47, 10: 60, 12: 70, 16: 85, 20: 101, 24: 125}}
}
# Trade names, and the codes that stand for them.
_SPELT_OUT = {"kwikbolt": "kb", "kwikhus": "kh", "powersfasteners": "", "stb2": "strongbolt2"}
_FILLER = re.compile(r"\b(?:simpson|strong-?\s?tie|screw anchor|anchor|dia)\b\.?|(?<=\d)\s*(?:\"|in\b\.?|inch\b)")
# The makers' names in Chinese.
_CHINESE_MAKERS = re.compile("喜利得|喜得釘|辛普森")
_MARKS = re.compile("[®™]")
_BEFORE_A_FRACTION = re.compile(r"(?<=\d)[ -](?=\d+/\d)")
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")
_SEPARATORS = re.compile(r"[\s_+(),-]")


@lru_cache(maxsize=8192)
def fold(name: str, makers: tuple[str, ...] = ()) -> str:
    """Return a name without case, spaces, makers and marks."""
    text = _FILLER.sub("", tidy(_MARKS.sub("", _CHINESE_MAKERS.sub("", name)).replace("×", "x")).lower())
    for maker in makers:
        text = text.replace(maker.lower(), "")
    text = _BEFORE_A_FRACTION.sub("&", text)  # 1 1/4 is not 11/4
    text = _SEPARATORS.sub("", _DECIMAL_COMMA.sub(".", text))
    for words, code in _SPELT_OUT.items():
        text = text.replace(words, code)
    return text


def as_inch_size(size: str) -> str:
    """Return `3/4` for `0.75`; any other size as it is."""
    inches = float(size.replace(",", ".")) if re.fullmatch(r"[0-3]?[.,]\d{1,4}", size, re.ASCII) else 0.0
    numerator, denominator = (inches % 1).as_integer_ratio()  # exact, since a float holds sixteenths exactly
    if denominator not in (2, 4, 8, 16):
        return size
    return f"{int(inches)}-{numerator}/{denominator}".removeprefix("0-")


def without_depth(name: str) -> str:
    """Return a name without the `hef 70` or `hnom 4` at its end."""
    return _DEPTH.sub("", name)


def with_size(name: str, size: str | None) -> str:
    """Return a product's name with a size that was given apart from it."""
    if not size:
        return name
    size = as_inch_size(size)
    stem = without_depth(name)
    if stem.lower().endswith(f" {size.lower()}"):
        return name
    return f"{stem} {size}{name[len(stem) :]}"


class Wanted(NamedTuple):
    """What a typed name says: the candidates, and any depth (`hef` or `hnom`, as text) or trade length."""

    products: list[Product]
    depth: tuple[str, str] | None
    length: str | None
    # The office's own among them, if it may have used the name before the others were built in.
    own: tuple[Product, ...] = ()

    @property
    def without_a_code(self) -> list[Product]:
        """What the name means where nothing asks for a family of codes."""
        plain = [product for product in self.products if product.text("only_if_asked") != "yes"]
        return list(self.own) or plain or self.products


class NameIndex:
    """A catalog's products by their folded names and aliases."""

    def __init__(
        self, products: Iterable[Product], makers: Iterable[str], own: Callable[[list[Product]], tuple[Product, ...]]
    ) -> None:
        """Index the products. `own` gives `Wanted.own` for the products of one name."""
        self._own = own
        self.makers = tuple(sorted(filter(None, makers), key=len, reverse=True))
        self._by_key: dict[str, list[Product]] = {}
        self._names: list[tuple[str, Product]] = []
        for product in products:
            names = [without_depth(product.name), *filter(str.strip, product.text("aliases").split(";"))]
            self._names += [(name, product) for name in names]
            for key in dict.fromkeys(fold(name, self.makers) for name in names):
                self._by_key.setdefault(key, []).append(product)

    def look_up(self, typed: str) -> Wanted:
        """Return what a typed name says. Refuses a name that fits no product."""
        wanted = self.find(typed)
        if wanted:
            return wanted
        raise self.unknown(typed, typed)

    def find(self, typed: str) -> Wanted | None:
        """Return what a typed name says; None if it fits no product."""
        if len(typed) > LONGEST_NAME:
            return None
        text, depth = _plain(typed)
        found = self._by_key.get(fold(text, self.makers))
        if found:
            return Wanted(found, depth, None, self._own(found))
        trade = _LENGTH.search(text)
        if trade is None:
            return None
        found = self._by_key.get(fold(text[: trade.start()], self.makers))
        # Where the second figure is part of the product's name, as in HKD M12x50, a wrong one is no length.
        if found and not any(_LENGTH.search(product.name) for product in found):
            return Wanted(found, depth, trade[1], self._own(found))
        return None

    def unknown(self, name: str, typed: str) -> Refusal:
        """Return the refusal of a name that fits no product.

        A suggestion is only ever another spelling: it keeps the diameter and the kind of anchor.
        """
        if len(name) > LONGEST_NAME:
            return Refusal(ProductName.TOO_LONG(start=typed[:30]))
        stem, size = self._stem_and_size(_plain(name)[0])
        alike = [(_likeness(stem, other), its_size, product) for other, its_size, product in self._stems]
        best = max((likeness for likeness, _, _ in alike), default=0.0)
        nearest = [(its_size, product) for likeness, its_size, product in alike if likeness == best > 0]
        names = dict.fromkeys(without_depth(product.name) for its_size, product in nearest if its_size == size)
        if names:
            return Refusal(ProductName.MISSPELT(typed=typed, names=either(list(names)[:3])))
        if nearest and not size:
            return Refusal(ProductName.NO_SIZE(typed=typed, example=without_depth(nearest[0][1].name)))
        if best == 1:
            return Refusal(ProductName.UNKNOWN_SIZE(typed=typed))
        return Refusal(ProductName.UNKNOWN(typed=typed))

    @cached_property
    def _stems(self) -> list[tuple[str, str, Product]]:
        return [(*self._stem_and_size(name), product) for name, product in self._names]

    def _stem_and_size(self, name: str) -> tuple[str, str]:
        """Return a name's series and its size, both folded."""
        match = _SIZE_LAST.fullmatch(name.strip())
        if match:
            return (fold(match[1], self.makers), fold(match[2]))
        return (fold(name, self.makers), "")


@lru_cache(maxsize=4096)
def _plain(typed: str) -> tuple[str, tuple[str, str] | None]:
    """Return the name with its size last, and the depth that it gives."""
    text = " ".join(tidy(_MARKS.sub("", typed)).replace("×", "x").split())
    match = _DEPTH.search(text)
    text = _SIZE_FIRST.sub(r"\2 \1", without_depth(text))
    text = re.sub(r"(?<= )0?\.\d+", lambda size: as_inch_size(size[0]), text)
    depth = ("h" + match[1].lower(), match[2]) if match else None
    return text, depth


@lru_cache(maxsize=1024)
def _likeness(typed: str, known: str) -> float:
    """Return how alike two names are, up to 1; it is 0 unless one may be a misspelling of the other.

    Another product is made by any change of figure (KB-TZ and KB-TZ2), by a suffix, or by one letter of a short code.
    """
    if typed == known:
        return 1.0
    same_figures = re.findall(r"\d", typed) == re.findall(r"\d", known)
    is_a_word = min(sum(map(str.isalpha, name)) for name in (typed, known)) >= 6
    ratio = difflib.SequenceMatcher(None, typed, known).ratio()
    if same_figures and is_a_word and abs(len(typed) - len(known)) <= 1 and ratio >= 0.8:
        return ratio
    return 0.0


def choose_depth(
    typed: str, wanted: Wanted, products: Sequence[Product], depths: dict[str, float], fixture: float = 0.0
) -> Product:
    """Return the one product with the depth that the name, or the inputs `hef` and `hnom`, ask for.

    `fixture` is what a trade length must pass through before it reaches the concrete.
    """
    unit = products[0].depth_unit
    asked = list(depths.items())
    if wanted.depth:
        name, text = wanted.depth
        if unit.size == 1 and text in ("1", "2", "3"):
            asked.append((name, _numbered_depth(typed, name, text, products)))
        else:
            asked.append((name, parse_quantity(text, LENGTH, unit)[0]))
    fitting = [product for product in products if _fits(product, asked)]
    fitting = [product for product in fitting if product in wanted.own] or fitting
    if len(fitting) != 1:
        raise _no_single_depth(typed, wanted, products, fitting, asked)
    product = fitting[0]
    needed = (product.number("hnom") or product.number("hef") or 0) + fixture
    if wanted.length and not at_least(parse_quantity(wanted.length, LENGTH, unit)[0], needed):
        raise Refusal(ProductName.TOO_SHORT(typed=typed, needed=product.shown("hef", needed)))
    return product


def _fits(product: Product, asked: list[tuple[str, float]]) -> bool:
    """Whether a product has all these depths. An unavailable one with no depth fits, so as to say why it is so."""
    if product.text("unavailable") and not product.number("hef"):
        return True
    return all(_has_depth(product, name, depth) for name, depth in asked)


def _no_single_depth(
    typed: str, wanted: Wanted, products: Sequence[Product], fitting: list[Product], asked: list[tuple[str, float]]
) -> Refusal:
    """Return the refusal of a name whose depth fits none of its products, or several."""
    choices = joined(map(_with_depth, fitting or products), "; ")
    if not fitting:
        given = each_of(f"{name} {products[0].shown('hef', value)}" for name, value in asked)
        return Refusal(ProductName.NO_SUCH_DEPTH(typed=typed, given=given, choices=choices))
    if wanted.length:
        return Refusal(ProductName.LENGTH_FOR_DEPTH(typed=typed, choices=choices))
    return Refusal(ProductName.SEVERAL(typed=typed, choices=choices))


def _numbered_depth(typed: str, name: str, number: str, products: Sequence[Product]) -> float:
    """Return the depth that a maker calls hef1 or hef2, in mm.

    The catalog may lack some depths, so it cannot just count.
    """
    numbered = _NUMBERED_DEPTHS.get(products[0].text("document"), {}).get(f"{name}{number}", {})
    depth = numbered.get(products[0].number("da") or 0.0)
    if depth is None:
        choices = joined(map(_with_depth, products), "; ")
        raise Refusal(ProductName.NUMBERED_DEPTH(typed=typed, depth=f"{name}{number}", choices=choices))
    return depth


def _with_depth(product: Product) -> str:
    """Return a product's name, with its depth if the name does not give it."""
    if _DEPTH.search(product.name) or not product.number("hef"):
        return product.name
    return f"{product.name} (hef {product.shown('hef', product.row.values['hef'])})"


def _has_depth(product: Product, name: str, depth: float) -> bool:
    """Whether a product has this `hef` or `hnom`, or lets the user choose it."""
    own = product.number(name)
    if not own:
        own = product.number("hef") if product.kind == "adhesive" else None
    if own is None:
        return (name == "hef" or product.kind == "adhesive") and product.number("hef_min") is not None
    return abs(own - depth) <= DEPTH_TOLERANCE * own


def chosen_depth(
    typed: str, wanted: Wanted, product: Product, depths: Mapping[str, float], fixture: float = 0.0
) -> float | None:
    """Return the depth that the inputs, or a name such as `... M16 hef 200`, choose for a product with a range."""
    if not product.has_free_depth:
        return None
    unit = product.units["hef_min"][1]
    asked = [depths[name] for name in ("hef", "hnom") if name in depths]
    if wanted.depth:
        asked.append(parse_quantity(wanted.depth[1], LENGTH, unit)[0])
    if asked and max(asked) > min(asked) * (1 + DEPTH_TOLERANCE):
        one, other = (product.shown("hef_min", depth) for depth in (min(asked), max(asked)))
        raise Refusal(ProductChoice.TWO_DEPTHS(name=product.name, one=one, other=other))
    chosen = asked[0] if asked else None
    depth = asked[0] if asked else product.number("hef_default") or 0.0
    needed = depth + fixture
    if wanted.length and not at_least(parse_quantity(wanted.length, LENGTH, unit)[0], needed):
        raise Refusal(ProductName.TOO_SHORT(typed=typed, needed=product.shown("hef_min", needed)))
    return chosen
