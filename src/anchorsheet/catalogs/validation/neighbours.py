"""Values that stand out from those of the other sizes of the same product."""

import re
from collections.abc import Iterator, Sequence
from statistics import median

from anchorsheet.catalogs.change_direction import is_strength
from anchorsheet.catalogs.layered import Catalog
from anchorsheet.catalogs.names import without_depth
from anchorsheet.catalogs.problems import Problem
from anchorsheet.catalogs.product import Product
from anchorsheet.catalogs.validation.physics import RANGES, measures
from anchorsheet.catalogs.validation.states import is_confirmed
from anchorsheet.messages.catalogs import CatalogValue
from anchorsheet.messages.message import at

# lbf for kgf is a factor of 2.2, and N for lbf 4.4.
_DOUBTFUL = 2.0
_WRONG = 3.5
# Shallow sizes are rightly far weaker than the rest, and a low value is on the safe side.
_LOW = 8.0
_STEEL_STRENGTHS = ("Nsa", "Vsa", "phiNsa", "phiVsa", "VRd_s", "M0Rk_s")


def check(catalog: Catalog, products: Sequence[Product]) -> Iterator[Problem]:
    """Yield the problems of strengths that are unlike those of the other sizes.

    It is only for products with no built-in edition, which is the better yardstick.
    """
    new = [product for product in products if catalog.original(product) in (None, product)]
    if not new:
        return
    series = _whole_series(catalog, new)
    relative = {product: _relative_strengths(product) for members in series.values() for product in members}
    for product in new:
        others = [other for other in series[_series(product)] if other is not product]
        for column, value in relative[product].items():
            usual = [relative[other][column] for other in others if column in relative[other]]
            if len(usual) >= 2:
                yield from _check_factor(catalog, product, column, value / median(usual), value / max(usual))
        yield from _check_growth(product, others)


def _whole_series(catalog: Catalog, products: Sequence[Product]) -> dict[tuple[str, ...], list[Product]]:
    """Return all the usable sizes of each series that these products are in."""
    series: dict[tuple[str, ...], list[Product]] = {_series(product): [] for product in products}
    for product in catalog.products:
        if not product.text("unavailable"):
            series.get(_series(product), []).append(product)
    return series


def _series(product: Product) -> tuple[str, ...]:
    """Return what the sizes of one series share: the family, the document, and the name without size and depth."""
    return product.family, product.text("document"), re.sub(r"\s+[M#]?\d\S*( in)?$", "", without_depth(product.name))


def _relative_strengths(product: Product) -> dict[str, float]:
    """Return each strength as a multiple of its measure, so that sizes can be compared."""
    numbers = {column: value for column, value in product.row.values.items() if isinstance(value, float) and value > 0}
    measured = measures(numbers)
    return {
        column: value / measured[RANGES[column].measure]
        for column, value in numbers.items()
        if is_strength(column) and RANGES[column].measure in measured
    }


def _check_factor(catalog: Catalog, product: Product, column: str, usual: float, top: float) -> Iterator[Problem]:
    """Yield a problem for a strength far from the other sizes'.

    `usual` and `top` are its ratios to their median and greatest.
    """
    if top >= _DOUBTFUL or usual <= 1 / _LOW:
        value = product.shown(column, product.row.values[column])
        text = at(product.name, CatalogValue.UNLIKE_OTHER_SIZES(value=value, ratio=usual))
        if top >= _WRONG and not is_confirmed(catalog, product, product.row, column):
            yield Problem(product.row.place, column, CatalogValue.UNLESS_CONFIRMED(text=text))
        else:
            yield Problem(product.row.place, column, text, "warning")


def _check_growth(product: Product, others: Sequence[Product]) -> Iterator[Problem]:
    """Yield a warning where a larger size has steel that is no stronger.

    A row packed one cell to the left gives each size the next one's value.
    """
    larger = [other for other in others if _steel(other) > 1.2 * _steel(product)]
    for column in _STEEL_STRENGTHS:
        value = product.number(column)
        if not value:
            continue
        other = next((each for each in larger if (each.number(column) or 2 * value) <= value), None)
        if other:
            text = at(product.name, CatalogValue.DOES_NOT_GROW(value=product.shown(column, value), other=other.name))
            yield Problem(product.row.place, column, text, "warning")


def _steel(product: Product) -> float:
    """Return a number that grows with the strength of the anchor's steel."""
    return (product.number("da") or 0.0) ** 2 * (product.number("futa") or 1.0)
