"""Names that would not do what their author meant: duplicates, and near misses of a product to be replaced."""

import difflib
import re
from collections.abc import Iterator, Sequence

from anchorsheet.catalogs.folder import Folder
from anchorsheet.catalogs.layered import Catalog
from anchorsheet.catalogs.layers import Key, key_of
from anchorsheet.catalogs.names import DEPTH_TOLERANCE, LONGEST_NAME, fold, without_depth
from anchorsheet.catalogs.problems import Problem
from anchorsheet.catalogs.product import Product
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import LENGTH
from anchorsheet.messages.catalogs import CatalogName
from anchorsheet.messages.message import NOTHING, Message, at
from anchorsheet.notation.quantities import parse_quantity

_ALIKE = 0.85


def check(catalog: Catalog, layers: Sequence[Folder], products: Sequence[Product]) -> Iterator[Problem]:
    """Yield the problems of the layers' duplicate names, and of these products' names and documents."""
    for layer in layers:
        first: dict[Key, Product] = {}
        for product in layer.products:
            other = first.setdefault(key_of(product), product)
            if other is not product:
                text = CatalogName.DUPLICATE(name=product.name, other=other.row.place)
                yield Problem(product.row.place, "name", text)
    documents = [record["document"] for record in catalog.tables["documents"]]
    for product in products:
        if product.text("unavailable") and not (product.family and product.text("document")):
            near = _did_you_mean(product.name, [other.name for other in catalog.products if other is not product])
            yield _error(product, "name", CatalogName.NOTHING_TO_WITHDRAW(near=near))
        elif not product.text("document"):
            yield _error(product, "document", CatalogName.NO_DOCUMENT())
        elif product.text("document") not in documents:
            yield _error(product, "document", unknown_document(product.text("document"), documents))
        if not product.text("unavailable"):
            yield from _check_name(catalog, product)


def unknown_document(name: str, documents: Sequence[str]) -> Message:
    """Return the message for a document that documents.csv lacks, with the nearest name that it has."""
    return CatalogName.UNKNOWN_DOCUMENT(name=name, near=_did_you_mean(name, documents))


def _did_you_mean(name: str, known: Sequence[str]) -> Message:
    near = difflib.get_close_matches(name, known, 1, 0.75)
    if near:
        return CatalogName.OR_DID_YOU_MEAN(name=near[0])
    return NOTHING


def _error(product: Product, column: str, text: Message) -> Problem:
    return Problem(product.row.place, column, at(product.name, text))


def _check_name(catalog: Catalog, product: Product) -> Iterator[Problem]:
    """Yield the problems of a name or alias that cannot be looked up, or that finds another product."""
    if len(product.name) > LONGEST_NAME or not fold(without_depth(product.name)):
        yield _error(product, "name", CatalogName.LENGTH(most=LONGEST_NAME))
        return
    try:
        depth = catalog.names.look_up(product.name).depth
        if depth:
            yield from _check_depth(product, *depth)
    except Refusal:
        yield _error(product, "name", CatalogName.CANNOT_BE_LOOKED_UP())
        return
    is_new = catalog.built_in is not catalog and key_of(product) not in catalog.built_in.by_key
    other = _rival(catalog, product, product.name)
    if other:
        if is_new or key_of(other) in catalog.built_in.by_key:
            yield _error(product, "name", CatalogName.FINDS_ANOTHER(other=other.name, place=other.row.place))
    elif is_new:
        yield from _check_near_miss(catalog, product)
    for alias in filter(None, map(str.strip, product.text("aliases").split(";"))):
        other = _rival(catalog, product, alias)
        if other:
            problem = _error(product, "aliases", CatalogName.ALIAS_FINDS_ANOTHER(alias=alias, other=other.name))
            yield problem if fold(alias) == fold(without_depth(other.name)) else problem.as_warning()


def _check_depth(product: Product, column: str, text: str) -> Iterator[Problem]:
    """Yield an error unless the depth in a product's name is that in its column."""
    named = parse_quantity(text, LENGTH, product.depth_unit)[0]
    value = product.number(column)
    if value is None:
        yield _error(product, column, CatalogName.DEPTH_MISSING())
    elif abs(named - value) > DEPTH_TOLERANCE * abs(value):
        shown = product.shown(column, value)
        yield _error(product, column, CatalogName.DEPTH_DIFFERS(depth=shown))


def _rival(catalog: Catalog, product: Product, name: str) -> Product | None:
    """Return another product that this name finds, and that no depth tells apart."""
    try:
        wanted = catalog.names.look_up(name)
    except Refusal:
        return None
    rivals = (
        other for other in wanted.own or wanted.products if other is not product and other.family == product.family
    )
    return next((other for other in rivals if _same_depth(product, other)), None)


def _same_depth(one: Product, other: Product) -> bool:
    """Whether two products agree in each of hef and hnom that both have."""
    for column in ("hef", "hnom"):
        depth = one.number(column)
        others = other.number(column)
        if depth and others and abs(depth - others) > DEPTH_TOLERANCE * depth:
            return False
    return True


def _check_near_miss(catalog: Catalog, product: Product) -> Iterator[Problem]:
    """Yield a problem for a new product that seems meant to replace a built-in one, whose name it misspells."""
    candidates = {
        key[0]: other
        for key, other in catalog.built_in.by_key.items()
        if other.text("document") == product.text("document")
        and other.number("da") == product.number("da")
        and _same_depth(product, other)
    }
    typed = fold(product.name)
    for near in difflib.get_close_matches(typed, candidates, 1, _ALIKE):
        other = candidates[near]
        text = CatalogName.ADDS_AND_DOES_NOT_REPLACE(other=other.name, family=other.family)
        # Letters that differ make a variant, such as -R; marks, or the same characters in another order, do not.
        same = sorted(re.sub(r"\W", "", typed)) == sorted(re.sub(r"\W", "", near)) and typed != near
        problem = _error(product, "name", text)
        if same and catalog.origin(other) == "first":
            yield problem
        else:
            yield problem.as_warning()
