"""Which of a product's rows and values apply to the temperature range, moisture, drilling, life and grade chosen.

A product's own row says what it is for. For any other choice, the values that depend on that choice come only from
rows that name it, so a combination that the report leaves out has no values and is refused.
"""

import re
from collections.abc import Mapping

from anchorsheet.catalogs.columns import COLUMNS, SITE_CHOICES
from anchorsheet.catalogs.product import Product, ProductRow, Values
from anchorsheet.engine.anchor import Note, assumption
from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.message import Message
from anchorsheet.messages.products import ProductChoice
from anchorsheet.messages.wording import either


def _columns(pattern: str) -> frozenset[str]:
    return frozenset(column for column in COLUMNS if re.fullmatch(pattern, column))


_ANCHORAGE = r"(Np|tau|phi[NV]n)_.*|[NV]Rd_(cr|uncr|[CR].*)"
_SAFETY = "gamma_inst|category|phi_N"
# For each choice, the columns whose values are only for the choice that their row names.
DEPENDS_ON = {
    "temperature_range": _columns(f"{_ANCHORAGE}|psi0_sus"),
    "moisture": _columns(f"{_ANCHORAGE}|{_SAFETY}"),
    "drilling": _columns(f"{_ANCHORAGE}|{_SAFETY}|psi_c"),
    "working_life": _columns(f"{_ANCHORAGE}|psi0_sus"),
    "grade": _columns(r"[NV]sa.*|M0Rk_s|gamma_Ms_.|futa|fya|ductile"),
}
# What a blank in the product's own row stands for.
_USUAL = {"moisture": "dry", "drilling": "hammer", "working_life": "50"}
_ASSUMED = {
    "temperature_range": ProductChoice.HOTTEST_RANGE,
    "moisture": ProductChoice.MOISTURE_ASSUMED,
    "drilling": ProductChoice.DRILLING_ASSUMED,
    "working_life": ProductChoice.LIFE_ASSUMED,
}


def own_choices(product: Product, name: str) -> list[str]:
    """Return the choices of a selector, such as `moisture`, that the product's own row is for."""
    usual = [_USUAL[name]] if name in _USUAL else []
    return product.listed(name) or usual


def offered(product: Product, name: str) -> list[str]:
    """Return every choice that some row is for, the own row's first."""
    listed = product.listed("grades") if name == "grade" else []
    return list(dict.fromkeys((*own_choices(product, name), *listed, *product.offers(name))))


def departures(product: Product, choices: Mapping[str, str]) -> list[str]:
    """Return the selectors whose choice the own row is not for."""
    names = (*SITE_CHOICES, "grade") if product.text("grades") else SITE_CHOICES
    return [name for name in names if choices.get(name) and choices[name] not in own_choices(product, name)]


def applicable(product: Product, choices: Mapping[str, str], h: float) -> list[tuple[ProductRow, Values]]:
    """Return the own row and the further rows that apply, each with its values that are valid for these choices."""
    rows = [product.row, *(row for row in product.variants if row.applies(choices, h))]
    other = departures(product, choices)
    found = []
    for row in rows:
        lost = [DEPENDS_ON[name] for name in other if not row.names(name)]
        values = row.values
        for columns in lost:
            values = {column: value for column, value in values.items() if column not in columns}
        found.append((row, values))
    return found


def with_depth(choices: dict[str, str], hef: float | None) -> dict[str, str]:
    """Return the choices with the depth in mm, for the rows whose `when` tests it."""
    return choices | {"hef": repr(hef)} if hef else choices


def setting(name: str, value: str) -> Message:
    """Return a choice as a message names it."""
    return ProductChoice.SETTING(name=name, value=value)


def with_site_defaults(product: Product, given: Mapping[str, str], notes: list[Note]) -> dict[str, str | None]:
    """Return each of SITE_CHOICES as it is to be taken. Refuses one that the product has no values for."""
    return {name: _site_choice(product, name, given.get(name), notes) for name in SITE_CHOICES}


def _site_choice(product: Product, name: str, value: str | None, notes: list[Note]) -> str | None:
    """Return the choice that is given, or else the one that is assumed; None where it does not bear on the product."""
    is_stated = bool(product.text(name) or product.offers(name))
    is_indifferent = product.kind != "adhesive" and len(product.listed(name)) > 1 and not product.offers(name)
    if value is None and (is_indifferent or not is_stated):
        return None
    options = offered(product, name)
    if value is None:
        value = options[0]
        if name == "temperature_range":
            value = max(options, key=SITE_CHOICES[name].index)  # the hottest
        notes.append(assumption(_ASSUMED[name](value=value)))
    if value in options:
        return value
    if product.kind != "adhesive" and not is_stated and (name == "temperature_range" or value == "wet"):
        notes.append(assumption(ProductChoice.NOT_FOR_THIS_KIND(name=name, anchor=product.name)))
        return None
    if not options:
        raise Refusal(ProductChoice.NO_RANGES(name=product.name))
    raise Refusal(
        ProductChoice.NOT_OFFERED(
            name=product.name, setting=setting(name, value), document=product.text("document"), offered=either(options)
        )
    )
