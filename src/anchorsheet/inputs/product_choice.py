"""Which product and which design code a set of inputs means."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.catalogs.names import Wanted, choose_depth
from anchorsheet.catalogs.product import Product
from anchorsheet.engine.codes import METHODS
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.kinds import Family
from anchorsheet.engine.units import SI
from anchorsheet.inputs.generic import GenericName, generic_name
from anchorsheet.inputs.values import Entry, is_class, system_of_strength
from anchorsheet.messages.inputs import DesignInput
from anchorsheet.messages.wording import either

DEFAULT_CODES: dict[Family, str] = {
    "ACI": "ACI 318-19",
    "EN": "EN 1992-4",
    "CC": "Hilti CC",
    "ASD": "ASD",
    "connector": "connector",
}


class Choice(NamedTuple):
    """`anchor` is the catalog's candidates under `code`, or the name of a generic anchor."""

    typed: str
    code: str
    anchor: Wanted | GenericName
    # `code` was given as ASD for an anchor in concrete, which means ACI 318-19 with service loads.
    service_loads: bool = False
    # The name has data for both ACI and EN, and favours neither.
    has_two_families: bool = False

    @property
    def wanted(self) -> Wanted | None:
        return self.anchor if isinstance(self.anchor, Wanted) else None

    @property
    def generic(self) -> GenericName | None:
        return self.anchor if isinstance(self.anchor, GenericName) else None


def family_of_strength(strength: Entry | None) -> Family | None:
    """The codes that fc is written for: a class is European, and psi or kgf/cm² is ACI's. MPa may be either."""
    if is_class(strength):
        return "EN"
    return None if system_of_strength(strength) in (None, SI) else "ACI"


@lru_cache(maxsize=4096)
def choose(
    catalog: Catalog, typed: str, code: str | None, family: Family | None, masonry: bool, of_concrete: Family | None
) -> Choice:
    """`family` is the calling function's; `of_concrete` is the one that fc is written for."""
    generic = generic_name(typed)
    anchor = generic or catalog.names.look_up(typed)
    products = anchor.products if isinstance(anchor, Wanted) else []
    in_masonry = [product for product in products if product.family == "ASD"]
    service_loads = False
    if masonry or (generic and generic.name == "custom masonry"):
        if code not in (None, "ASD"):
            raise Refusal(DesignInput.MASONRY_CODE(code=code))
        code = "ASD"
    elif (
        code == "ASD"
        and all(product.text("unavailable") for product in in_masonry)
        and (generic or in_masonry != products)
    ):
        code, service_loads = DEFAULT_CODES["ACI"], True
    if code is None or {product.family for product in products} == {"connector"}:  # it holds under any code
        if family is None and generic:
            family = of_concrete or "ACI"
        meant = anchor.without_a_code if isinstance(anchor, Wanted) else []
        code = DEFAULT_CODES[family or _family_of(typed, meant, of_concrete)]
    if isinstance(anchor, GenericName):
        return Choice(typed, code, anchor, service_loads)
    matching = [product for product in products if product.family == METHODS[code].family]
    if not matching:
        codes = list(dict.fromkeys(DEFAULT_CODES[product.family] for product in products))
        if codes == ["connector"]:
            raise Refusal(DesignInput.IS_A_CONNECTOR(product=products[0].name))
        if code == "connector":
            raise Refusal(DesignInput.IS_AN_ANCHOR(typed=typed))
        raise Refusal(DesignInput.NO_DATA_FOR_CODE(typed=typed, code=code, codes=either(codes)))
    has_two_families = {"ACI", "EN"} <= {product.family for product in anchor.without_a_code}
    return Choice(typed, code, anchor._replace(products=matching), service_loads, has_two_families)


def _family_of(typed: str, products: list[Product], of_concrete: Family | None) -> Family:
    families = {product.family for product in products}
    if of_concrete in families:
        return of_concrete
    if {"ACI", "EN"} <= families:
        raise Refusal(DesignInput.TWO_FAMILIES(typed=typed))
    if families == {"ASD"}:
        return "ASD"
    return next(family for family in DEFAULT_CODES if family in families)


def product_of(typed: str, wanted: Wanted, given: Mapping[str, Any]) -> Product:
    says_nothing = wanted.depth is None and wanted.length is None and "hef" not in given and "hnom" not in given
    if says_nothing and len(wanted.products) == 1:
        return wanted.products[0]
    depths = {name: given[name] for name in ("hef", "hnom") if name in given}
    return choose_depth(typed, wanted, wanted.products, depths, given.get("t_plate", 0) + given.get("standoff", 0))
