"""A product's values in each situation that its `when` rows tell apart."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import product as combinations
from math import inf

from anchorsheet.catalogs.change_direction import magnitude, sense
from anchorsheet.catalogs.choices import DEPENDS_ON, applicable, departures, offered, with_depth
from anchorsheet.catalogs.columns import SITE_CHOICES, UNAVAILABLE
from anchorsheet.catalogs.deck_profiles import profiles_of
from anchorsheet.catalogs.dependent_values import rod_steel, worked_out
from anchorsheet.catalogs.formulas import REFERENCE_FC, is_formula
from anchorsheet.catalogs.layered import Catalog
from anchorsheet.catalogs.layers import counterpart
from anchorsheet.catalogs.problems import Problem
from anchorsheet.catalogs.product import Product, ProductRow, Values, depth_test
from anchorsheet.catalogs.second_hand import SECOND_HAND
from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.message import Message, at


@dataclass(frozen=True)
class ProductState:
    """A product in one situation, with the values that apply there."""

    catalog: Catalog
    product: Product
    # The product's own row, then the further rows that apply.
    rows: tuple[ProductRow, ...]
    values: Values
    choices: dict[str, str]
    # The depth that its formulas are tried at, where the user chooses one.
    depth: float | None = None

    def number(self, column: str) -> float | None:
        """Return a column's number; None for a blank, a word or a formula."""
        value = self.values.get(column)
        return value if isinstance(value, float) else None

    def shown(self, column: str) -> str:
        """Return a column's value as text, in its file's unit."""
        return self.product.shown(column, self.values[column])

    def row_of(self, column: str) -> ProductRow:
        """Return the row in which a value stands, or from which it is missing."""
        in_last = self.product.text("base") == "deck" or self.product.offers("case")
        other = [name for name in departures(self.product, self.choices) if column in DEPENDS_ON[name]]
        if other:
            naming = [row for row in self.rows if all(map(row.names, other))]
            return next((row for row in reversed(naming) if column in row.values), (naming or self.rows)[-1])
        if_missing = self.rows[-1] if in_last else self.rows[0]
        return next((row for row in reversed(self.rows) if column in row.values), if_missing)

    def error(self, column: str, text: Message) -> Problem:
        """Return an error at this column's cell, which names the product."""
        return Problem(self.row_of(column).place, column, at(self.product.name, text))

    def no_bolder(self, column: str) -> bool:
        """Whether the value allows no more than the built-in one did."""
        original = self.catalog.original(self.product)
        if original is None or original is self.product:
            return False
        before = magnitude(counterpart(self.product, self.row_of(column), original).get(column))
        now = self.number(column)
        return before is not None and now is not None and (now - before) * sense(column) <= 1e-9 * abs(now)


def is_confirmed(catalog: Catalog, product: Product, row: ProductRow, column: str) -> bool:
    """Whether a line of the office's sources.csv names this very column, and gives a reason."""
    statements = catalog.statements if catalog.built_in is catalog else catalog.own_statements
    record = statements(product, row).get(column)
    if record is None or column not in record["columns"].split():
        return False
    # The reason of a second-hand value says who transcribed it, which does not vouch for an odd one.
    return bool(record["printed"] if record["status"] in SECOND_HAND else record["reason"])


def states_of(catalog: Catalog, product: Product) -> Iterator[ProductState]:
    """Yield each of a product's sets of values once.

    Choices that no row names together are refused in a design, so they have no state.
    """
    seen = set()
    for choices, h, depth in _situations(product):
        found = applicable(product, with_depth(choices, depth or product.number("hef")), h)
        rows = tuple(row for row, _ in found)
        other = departures(product, choices)
        key = (rows, tuple(other), choices.get("grade"), depth, choices.get("base"))
        if key in seen or not any(all(row.names(name) for name in other if name != "grade") for row in rows):
            continue
        seen.add(key)
        yield ProductState(catalog, product, rows, _values(catalog, product, choices, found), choices, depth)


def _values(
    catalog: Catalog, product: Product, choices: dict[str, str], found: list[tuple[ProductRow, Values]]
) -> Values:
    """Return the values of the rows that apply, laid over those of the rod's steel."""
    values: Values = {}
    if product.text("grades"):
        with suppress(Refusal):  # reported with the other references
            values = rod_steel(catalog, product, choices["grade"])
    for _, kept in found:
        values |= kept
    # A bond or pullout value that these choices lose is one that the product is not approved for.
    lost = {c for row, _ in found for c in row.values if c not in values and re.fullmatch(r"(Np|tau)_(un)?cr", c)}
    return values | dict.fromkeys(lost, UNAVAILABLE)


def _options(product: Product) -> dict[str, list[str]]:
    """Return the choices to try for each selector that some row tests. An empty one stands for the own row's."""
    options = {name: ["", *product.offers(name)] for row in product.variants for name, _ in row.tests if name != "hef"}
    if "base" in options and product.text("base") == "deck":
        options["base"].remove("")
    if "case" in options:
        options["case"].remove("")
    always = {"condition": ["cracked", "uncracked"], "method": ["LRFD", "ASD"], "gap": ["open", "filled"]}
    always |= {name: offered(product, name) for name in SITE_CHOICES}
    options |= {name: values for name, values in always.items() if name in options}
    if product.text("grades"):
        options["grade"] = offered(product, "grade")
    return options


def _situations(product: Product) -> Iterator[tuple[dict[str, str], float, float | None]]:
    """Yield every combination of choices, thickness and depth that the product's rows tell apart."""
    options = _options(product)
    thicknesses = [0.0, *(float(row.values["h_min"]) for row in product.variants if row.thick)]
    for picked, h, depth in combinations(combinations(*options.values()), thicknesses, _depths(product)):
        choices = dict(zip(options, picked, strict=True))
        if choices.get("deck_profile", "") in (profiles_of(product, choices.get("base", "")) or [""]):
            yield choices, h, depth


def _depths(product: Product) -> list[float | None]:
    """Return the depths to try where values depend on a chosen depth: its ends, and each side of any in a `when`."""
    low = product.number("hef_min")
    high = product.number("hef_max")
    named = [depth_test(test)[1] for test in product.offers("hef")]
    has_formulas = any(is_formula(*cell) for row in product.rows for cell in row.values.items())
    if not (product.has_free_depth and low and high and (named or has_formulas)):
        return [None]
    return [low, *(depth + step for depth in named for step in (-0.01, 0, 0.01) if low < depth + step < high), high]


def with_numbers(state: ProductState) -> ProductState:
    """Return the state with its formulas worked out for the least thickness and C20/25. Refuses one that cannot be."""
    return replace(state, values=worked_out(state.values, state.depth, inf, REFERENCE_FC))
