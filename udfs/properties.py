"""ANCHOR_PROP: one value of a catalog product, or where it comes from."""

from collections.abc import Sequence
from math import inf
from typing import Any

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.catalogs.columns import COLUMNS, SELECTORS, UNAVAILABLE
from anchorsheet.catalogs.cure import cure_time
from anchorsheet.catalogs.dependent_values import columns_using, worked_out
from anchorsheet.catalogs.earlier_values import earlier_value
from anchorsheet.catalogs.formulas import REFERENCE_FC
from anchorsheet.catalogs.names import Wanted, choose_depth, chosen_depth
from anchorsheet.catalogs.product import Product, Values
from anchorsheet.catalogs.resolve import merged, with_defaults
from anchorsheet.catalogs.situation import Situation
from anchorsheet.engine.anchor import Source
from anchorsheet.engine.codes import METHODS
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.kinds import Family
from anchorsheet.engine.units import SI, SYSTEMS, Dimension
from anchorsheet.inputs.arguments import as_text, collect, more_pairs, unwrap
from anchorsheet.inputs.fields import FIELDS
from anchorsheet.inputs.product_choice import DEFAULT_CODES
from anchorsheet.inputs.values import Context, Entries, Entry, read_value
from anchorsheet.inputs.vocabulary.words import symbol_key
from anchorsheet.messages.message import Phrase, joined
from anchorsheet.messages.products import ProductName
from anchorsheet.messages.results import Lookup
from anchorsheet.notation.cells import Argument
from anchorsheet.notation.quantities import read_unit
from anchorsheet.notation.unit_names import dimension_of

from .function import Value

_PROPERTY_NAMES = {symbol_key(name): name for name in COLUMNS} | {"torque": "T_inst", "drill": "d_bit", "d0": "d_bit"}
_PROPERTY_NAMES |= {"holedepth": "h_hole", "curetime": "t_cure", "cure": "t_cure", "workingtime": "t_work", "k8": "kcp"}
_ABOUT_THE_DOCUMENT = ("maker", "title", "edition", "valid_until", "conditions", "inspection")
_PROPERTY_NAMES |= {symbol_key(name): name for name in ("t_cure", "t_work", *_ABOUT_THE_DOCUMENT)}


def product_property(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    """Return a product's property. With no code named, its data under ACI and under EN must agree."""
    if len(arguments) < 2:
        raise Refusal(Lookup.NO_PROPERTY_NAMED())
    typed = as_text(arguments[0], Lookup.THE_ANCHOR())
    asked = as_text(arguments[1], Lookup.THE_PROPERTY())
    unit, entries = _unit_and_entries(arguments[2:])
    wanted = catalog.names.look_up(typed)
    codes = _codes_to_try(wanted, entries)
    stated_system = _stated("units", entries)
    answers: list[Value] = []
    problems: list[Refusal] = []
    for family, code in codes.items():
        context = Context(SYSTEMS[stated_system] if stated_system else METHODS[code].units)
        given = {name: read_value(FIELDS[name], entry, context) for name, entry in entries.items()}
        try:
            product = _product_under(code, family, typed, wanted, given)
            given["hef"] = chosen_depth(typed, wanted, product, given) or product.number("hef_default")
            answers.append(_property(product, asked, unit, given, code, context, catalog))
            if earlier_value(catalog, product, _column_of(asked), given["hef"]):
                return answers[-1]  # it was given before the product had data for a second code
        except Refusal as refusal:
            problems.append(refusal)
    if not answers:
        raise problems[0]
    if {"ACI", "EN"} <= set(codes) and any(answer != answers[0] for answer in answers):
        raise Refusal(Lookup.DEPENDS_ON_CODE(asked=asked, typed=typed))
    return answers[0]


def _unit_and_entries(arguments: Sequence[Argument]) -> tuple[str, Entries]:
    """Read what follows the property: the unit wanted or "", and the inputs. A system's name is the input `units`."""
    rest = [unwrap(argument) for argument in arguments]
    unit = ""
    if rest and isinstance(rest[0], str) and (rest[0].upper() in SYSTEMS or dimension_of(rest[0])):
        unit = rest.pop(0)
    entries = collect(more_pairs(rest))
    if unit.upper() in SYSTEMS:
        entries["units"] = Entry(unit)
        return "", entries
    return unit, entries


def _stated(name: str, entries: Entries) -> str | None:
    """Return the choice that an input states, or None."""
    if name not in entries:
        return None
    choice: str = read_value(FIELDS[name], entries[name], Context(SI))
    return choice


def _codes_to_try(wanted: Wanted, entries: Entries) -> dict[Family, str]:
    """Return the stated code; or else the default code of each family that the product's name may mean."""
    code = _stated("code", entries)
    if code:
        return {METHODS[code].family: code}
    return {product.family: DEFAULT_CODES[product.family] for product in wanted.without_a_code}


def _product_under(code: str, family: Family, typed: str, wanted: Wanted, given: dict[str, Any]) -> Product:
    """Return the product that a name means under one code, at any depth that is given."""
    products = [product for product in wanted.products if product.family == family]
    if not products:
        raise Refusal(ProductName.NOT_FOR_CODE(typed=typed, code=code))
    depths: dict[str, float] = {name: given[name] for name in ("hef", "hnom") if name in given}
    return choose_depth(typed, wanted, products, depths)


def _column_of(asked: str) -> str:
    """Return the catalog's name for a property, without `.status` or `.source`."""
    name = asked.partition(".")[0]
    return _PROPERTY_NAMES.get(symbol_key(name), name)


def _property(
    product: Product, asked: str, unit: str, given: dict[str, Any], code: str, context: Context, catalog: Catalog
) -> Value:
    """Return one product's property under one code."""
    reason = product.text("unavailable")
    if reason:
        raise Refusal(Lookup.PRODUCT_UNAVAILABLE(product=product.name, reason=Phrase(reason)))
    asked, _, aspect = asked.partition(".")
    name = _column_of(asked)
    situation = _situation(product, given, code, catalog)
    if name in ("t_cure", "t_work"):
        return cure_time(catalog, product, name, given.get("temperature"))
    if name in _ABOUT_THE_DOCUMENT:
        return _as_text(getattr(catalog.document(product, situation.choices), name))
    columns, sources = _values_and_sources(product, name, situation, given, catalog)
    if name not in columns:
        raise Refusal(Lookup.UNKNOWN_PROPERTY(product=product.name, asked=asked, properties=", ".join(columns)))
    source = sources[name]
    value = columns[name]
    dimension = COLUMNS[name].dimension
    if aspect == "status":
        return source.status
    if aspect == "source":
        return joined((source.citation, source.reason), "; ")
    if aspect:
        raise Refusal(Lookup.UNKNOWN_ASPECT(name=name, aspect=aspect))
    if value == UNAVAILABLE:
        raise Refusal(
            Lookup.VALUE_UNAVAILABLE(name=name, product=product.name, reason=source.reason, citation=source.citation)
        )
    if isinstance(value, str) or dimension is None:
        return value
    return _in_unit(value, dimension, unit, context)


def _situation(product: Product, given: dict[str, Any], code: str, catalog: Catalog) -> Situation:
    """Return the conditions that choose among a product's rows. Concrete is cracked unless it is said not to be."""
    choices = {key: given[key] for key in SELECTORS if key in given and key != "condition"}
    is_cracked = given.get("condition") != "uncracked"
    situation = Situation(code, is_cracked, **choices)
    if product.kind == "adhesive":
        return with_defaults(catalog, product, situation, [])
    return situation


def _values_and_sources(
    product: Product, name: str, situation: Situation, given: dict[str, Any], catalog: Catalog
) -> tuple[Values, dict[str, Source]]:
    """Return a product's values and their sources, by column, for looking up the property `name`."""
    default_h = 0.0 if name == "h_min" else inf
    h = given.get("h", default_h)
    hef = given["hef"]
    columns, sources = merged(catalog, product, situation, h, hef)
    if hef or not product.has_free_depth:
        # Without a strength, a value that depends on it is given as it is written.
        written = {} if "fc" in given else {column: columns[column] for column in columns_using("fc", columns)}
        columns = worked_out(columns, hef, h, given.get("fc", REFERENCE_FC)) | written
        sources = {column: sources.get(column) or sources["hef_min"] for column in columns}
    earlier = earlier_value(catalog, product, name, hef)
    if earlier:
        columns = columns | {name: earlier.value}
        sources = sources | {name: earlier.source}
    return columns, sources


def _in_unit(value: float, dimension: Dimension, unit: str, context: Context) -> float:
    """Return an engine value in the unit wanted, or else in the call's system, to 12 figures."""
    if not unit:
        return float(f"{context.system.out(value, dimension):.12g}")
    size, _, offset = read_unit(unit, dimension, unit)
    return float(f"{(value - offset) / size:.12g}")


def _as_text(about: object) -> str:
    """Return a fact about a document as one text. A `Message` stays one, so that it can be translated."""
    if isinstance(about, tuple):
        return joined(about)
    if not about:
        return Lookup.NOT_STATED()
    return about if isinstance(about, str) else str(about)
