"""The depth that a drawing's `embedment` stands for.

A mechanical anchor is set to its nominal depth hnom, which is more than the effective depth hef that gives its
strength. An embedment that was taken for hef, and built as hnom, would leave the anchor too shallow.
"""

from collections.abc import Mapping
from functools import partial
from math import inf
from typing import Any, NamedTuple

from anchorsheet.catalogs.names import Wanted
from anchorsheet.catalogs.product import Product
from anchorsheet.engine.anchor import CAST_IN, Note, warning
from anchorsheet.engine.design import Design
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.tolerance import at_least
from anchorsheet.engine.units import LENGTH
from anchorsheet.inputs.fields import GENERIC_KINDS
from anchorsheet.inputs.generic import GenericName
from anchorsheet.inputs.product_choice import Choice, product_of
from anchorsheet.inputs.second_reading import SecondReading
from anchorsheet.messages.anchors import SecondReadingText
from anchorsheet.messages.inputs import DesignInput
from anchorsheet.messages.message import joined
from anchorsheet.messages.products import ProductName
from anchorsheet.notation.quantities import parse_quantity

# In mm.
_SAME_DEPTH = 1.0


class Depth(NamedTuple):
    """What the input `embedment` was taken to mean."""

    # hef or hnom.
    inputs: Mapping[str, float] = {}
    notes: tuple[Note, ...] = ()
    second_readings: tuple[SecondReading, ...] = ()
    # How far the anchor is set beyond its product's nominal depth.
    overdepth: float = 0.0


def depth_of(embedment: float, given: Mapping[str, Any], choice: Choice) -> Depth:
    """Read an embedment as the nominal depth where the product has it, and otherwise in the way that leans safe."""
    if isinstance(choice.anchor, GenericName):
        return _of_a_generic_anchor(embedment, given, choice.anchor)
    wanted = choice.anchor
    nominal, effective = (_with_depth(name, embedment, given, choice.typed, wanted) for name in ("hnom", "hef"))
    if nominal and effective and nominal is not effective:
        raise Refusal(DesignInput.EMBEDMENT_EITHER(nominal=_depths_of(nominal), effective=_depths_of(effective)))
    if nominal:
        return Depth({"hnom": given.get("hnom", embedment)})
    is_open = wanted.depth is None and "hef" not in given and "hnom" not in given
    shallower = _deepest_within(embedment, wanted, given.get("base", "solid")) if is_open else None
    if shallower and shallower.kind == "screw":
        _require_length(embedment, given, choice.typed, wanted, shallower)
        overdepth = embedment - _hnom(shallower)
        return Depth({"hnom": _hnom(shallower)}, (_as_nominal(embedment, shallower),), overdepth=overdepth)
    if effective is None or (effective.kind == "screw" and is_open):
        depths = joined(dict.fromkeys(map(_depths_of, wanted.products)), "; ")
        raise Refusal(DesignInput.EMBEDMENT_UNKNOWN(typed=choice.typed, depths=depths))
    if shallower:
        return _tried_both_ways(embedment, shallower, effective, choice)
    return Depth({"hef": given.get("hef", embedment)}, _as_effective(embedment, effective))


def _of_a_generic_anchor(embedment: float, given: Mapping[str, Any], named: GenericName) -> Depth:
    """Read the embedment of a generic anchor.

    A typed-in mechanical anchor has no nominal depth to go by.
    """
    if "hef" not in given and GENERIC_KINDS[named.name] in (*CAST_IN, "adhesive"):
        return Depth({"hef": embedment})
    if given.get("hef", inf) > embedment + _SAME_DEPTH:
        raise Refusal(DesignInput.EMBEDMENT_NOT_EFFECTIVE())
    return Depth()


def _with_depth(name: str, embedment: float, given: Mapping[str, Any], typed: str, wanted: Wanted) -> Product | None:
    """Return the product whose hnom, or whose hef, is the embedment."""
    try:
        product = product_of(typed, wanted, {name: embedment} | dict(given))
    except Refusal:
        return None
    is_free = name == "hef" and product.number("hef") is None
    depth = given.get("hef", embedment) if is_free else product.number(name)
    return product if depth is not None and abs(depth - embedment) <= _SAME_DEPTH else None


def _hnom(product: Product) -> float:
    return product.number("hnom") or inf


def _deepest_within(embedment: float, wanted: Wanted, base: str) -> Product | None:
    """Return the product that an anchor set so deep has the values of. None beyond the depths that were tested."""
    listed = [product for product in wanted.products if product.number("hnom") and not product.text("unavailable")]
    listed = [product for product in listed if base in (product.text("base") or "solid", *product.offers("base"))]
    within = [product for product in listed if _hnom(product) <= embedment]
    is_in_range = within and embedment < max(_hnom(product) for product in wanted.products if product.number("hnom"))
    return max(within, key=_hnom) if is_in_range else None


def _require_length(embedment: float, given: Mapping[str, Any], typed: str, wanted: Wanted, product: Product) -> None:
    """Refuse a length in the name that cannot pass through the fixture and reach the embedment."""
    needed = embedment + given.get("t_plate", 0) + given.get("standoff", 0)
    if wanted.length and not at_least(parse_quantity(wanted.length, LENGTH, product.units["hef"][1])[0], needed):
        raise Refusal(ProductName.TOO_SHORT(typed=typed, needed=product.shown("hef", needed)))


def _tried_both_ways(embedment: float, shallower: Product, effective: Product, choice: Choice) -> Depth:
    """Return the nominal reading, which stands only if the effective one gives the same verdict."""
    if not effective.number("hnom"):
        raise Refusal(DesignInput.EMBEDMENT_EITHER(nominal=_depths_of(shallower), effective=_depths_of(effective)))
    depth = shallower.shown("hef", embedment)
    question = partial(SecondReadingText.WHICH_DEPTH, depth=depth, shallow=shallower.name, deep=effective.name)
    second = SecondReading(choice, {"hnom": _hnom(effective)}, question)
    return Depth({"hnom": _hnom(shallower)}, (_as_nominal(embedment, shallower),), (second,))


def _as_nominal(embedment: float, product: Product) -> Note:
    return warning(SecondReadingText.TAKEN_AS_NOMINAL(depth=product.shown("hef", embedment), product=product.name))


def _as_effective(embedment: float, product: Product) -> tuple[Note, ...]:
    if not product.number("hnom") or product.kind == "adhesive":
        return ()
    depth, hnom = (product.shown("hef", each) for each in (embedment, _hnom(product)))
    return (warning(SecondReadingText.TAKEN_AS_EFFECTIVE(depth=depth, hnom=hnom)),)


def _depths_of(product: Product) -> str:
    depths = [f"{name} {product.shown('hef', depth)}" for name in ("hnom", "hef") if (depth := product.number(name))]
    return ", ".join(depths)


def require_room(design: Design, overdepth: float) -> None:
    """Refuse too thin a member: an anchor set deeper than its product's depth needs that much more concrete."""
    anchor = design.anchor
    show = design.units.show
    least = anchor.values.get("h_min", 0.0) + overdepth
    if not at_least(design.h, least):
        raise Refusal(
            SecondReadingText.TOO_THIN(
                h=show(design.h, LENGTH),
                least=show(least, LENGTH),
                product=anchor.name,
                depth=show(anchor.need("hnom") + overdepth, LENGTH),
                source=anchor.cite("h_min"),
            )
        )
