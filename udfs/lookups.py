"""The functions that list the catalog, or search it or a dimension for what passes."""

from collections.abc import Sequence
from typing import Any

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.catalogs.names import fold
from anchorsheet.catalogs.product import Product
from anchorsheet.catalogs.standards import grade_names
from anchorsheet.engine.codes import METHODS
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import LENGTH
from anchorsheet.inputs.arguments import as_text, from_arguments, unwrap
from anchorsheet.inputs.fields import CODES, FIELDS, GENERIC_KINDS
from anchorsheet.inputs.vocabulary.words import symbol_key
from anchorsheet.messages.results import Lookup, ResultHeading
from anchorsheet.messages.wording import each_of
from anchorsheet.notation.cells import Argument, is_blank
from anchorsheet.results import search

from .designs import read
from .function import Value

# In ANCHOR_LIST's arguments, these say nothing about which products are wanted.
_IDLE_WORDS = ("products", "anchors", "code", "maker")


def listing(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    """ANCHOR_LIST: one of the lists of names, or the products that match every argument."""
    texts = [as_text(argument, Lookup.WHAT_TO_LIST()) for argument in arguments if not is_blank(unwrap(argument))]
    lists = {"inputs": FIELDS, "codes": CODES, "grades": grade_names(catalog), "kinds": GENERIC_KINDS}
    lists["sizes"] = [record["size"] for record in catalog.tables["threads"]]
    if texts and texts[0].lower() in lists:
        return [[name] for name in lists[texts[0].lower()]]
    products = [product for product in catalog.products if not product.text("unavailable")]
    for text in texts:
        if text.lower() not in _IDLE_WORDS:
            products = _matching(products, text, catalog)
    if not products:
        raise Refusal(Lookup.NO_MATCH(words=each_of(texts), lists=", ".join(lists)))
    return [[name] for name in dict.fromkeys(product.name for product in products)]


def _matching(products: list[Product], text: str, catalog: Catalog) -> list[Product]:
    """Return the products for the code that a text names, or whose description has all its words."""
    families = {method.family for code, method in METHODS.items() if fold(code) == fold(text)}
    words = text.lower().split()
    return [
        product
        for product in products
        if product.family in families or all(f" {word}" in _description(product, catalog) for word in words)
    ]


def _description(product: Product, catalog: Catalog) -> str:
    """Return the words by which a product can be found, each after a space."""
    maker = catalog.document_record(product).get("maker", "")
    return " ".join(("", product.name, maker, product.text("kind"), product.text("material"))).lower()


def _take_option(values: list[Any], name: str) -> str:
    """Remove an option and its value from the arguments, and return the value; "" if it is not given."""
    for position, value in enumerate(values[:-1]):
        if isinstance(value, str) and value.strip().lower() == name:
            given = values[position + 1]
            del values[position : position + 2]
            return "" if is_blank(given) else as_text(given, name)
    return ""


def select(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    """ANCHOR_SELECT: a table of the products that pass, or of all that were tried."""
    values = [unwrap(argument) for argument in arguments]
    filters = search.Filters(*(_take_option(values, name) for name in search.Filters._fields))
    show = _take_option(values, "show").lower()
    if show not in ("", "passing", "all"):
        raise Refusal(Lookup.UNKNOWN_SHOW())
    found = search.select(from_arguments(values, ("fc",)), filters, catalog)
    headings = ResultHeading.ANCHOR, ResultHeading.UTILIZATION, ResultHeading.GOVERNING, ResultHeading.STATUS
    rows: list[list[float | str]] = [[heading() for heading in headings]]
    for name, outcome in found:
        if outcome.verdict == "OK" or show == "all":
            numbers: list[float | str] = [outcome.utilization, str(outcome.governing)] if outcome.analysis else ["", ""]
            rows.append([name, *numbers, outcome.brief])
    if len(rows) > 1:
        return rows
    return [*rows, ["none", "", "", Lookup.NONE_PASSES()]]


def least(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    """ANCHOR_LEAST: the least value of one dimension with which the design passes."""
    what = as_text(arguments[0] if arguments else None, Lookup.WHAT_TO_FIND())
    name = next((name for name in search.LEAST if symbol_key(name) == symbol_key(what)), None)
    if name is None:
        raise Refusal(Lookup.UNKNOWN_DIMENSION(what=what, dimensions=", ".join(search.LEAST)))
    reading = read(arguments[1:], catalog)
    return float(f"{reading.context.system.out(search.least(name, reading, catalog), LENGTH):.12g}")
