"""The functions that look into the catalog, search it, or need no design at all."""

from collections.abc import Sequence
from math import inf
from typing import Any

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.catalogs.columns import COLUMNS, SELECTORS, UNAVAILABLE
from anchorsheet.catalogs.cure import cure_time
from anchorsheet.catalogs.dependent_values import columns_using, worked_out
from anchorsheet.catalogs.earlier_values import earlier_value
from anchorsheet.catalogs.formulas import REFERENCE_FC
from anchorsheet.catalogs.names import choose_depth, chosen_depth, fold
from anchorsheet.catalogs.product import Product
from anchorsheet.catalogs.resolve import merged, with_defaults
from anchorsheet.catalogs.situation import Situation
from anchorsheet.catalogs.standards import grade_names
from anchorsheet.engine.codes import METHODS
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import LENGTH, NUMBER, SYSTEMS
from anchorsheet.inputs.arguments import as_text, collect, from_arguments, is_range, more_pairs, unwrap
from anchorsheet.inputs.cell_values import read_number
from anchorsheet.inputs.fields import CODES, FIELDS, GENERIC_KINDS
from anchorsheet.inputs.product_choice import DEFAULT_CODES
from anchorsheet.inputs.values import Context, Entry, read_value
from anchorsheet.inputs.vocabulary.words import symbol_key
from anchorsheet.messages.message import Phrase, joined
from anchorsheet.messages.products import ProductName
from anchorsheet.messages.results import Lookup, ResultHeading
from anchorsheet.messages.wording import each_of
from anchorsheet.notation.cells import Argument, is_blank
from anchorsheet.notation.quantities import parse_quantity, read_unit
from anchorsheet.notation.unit_names import Unit, dimension_of
from anchorsheet.results import search

from .designs import read
from .function import Value

_PROPERTY_NAMES = {symbol_key(name): name for name in COLUMNS} | {"torque": "T_inst", "drill": "d_bit", "d0": "d_bit"}
_PROPERTY_NAMES |= {"holedepth": "h_hole", "curetime": "t_cure", "cure": "t_cure", "workingtime": "t_work", "k8": "kcp"}
_ABOUT_THE_DOCUMENT = ("maker", "title", "edition", "valid_until", "conditions", "inspection")
_PROPERTY_NAMES |= {symbol_key(name): name for name in ("t_cure", "t_work", *_ABOUT_THE_DOCUMENT)}


def listing(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    texts = [as_text(argument, Lookup.WHAT_TO_LIST()) for argument in arguments if not is_blank(unwrap(argument))]
    lists = {"inputs": FIELDS, "codes": CODES, "grades": grade_names(catalog), "kinds": GENERIC_KINDS}
    lists["sizes"] = [record["size"] for record in catalog.tables["threads"]]
    if texts and texts[0].lower() in lists:
        return [[name] for name in lists[texts[0].lower()]]
    products = [product for product in catalog.products if not product.text("unavailable")]
    for text in (text for text in texts if text.lower() not in ("products", "anchors", "code", "maker")):
        families = {method.family for code, method in METHODS.items() if fold(code) == fold(text)}
        words = text.lower().split()
        products = [
            p for p in products if p.family in families or all(f" {w}" in _description(p, catalog) for w in words)
        ]
    if not products:
        raise Refusal(Lookup.NO_MATCH(words=each_of(texts), lists=", ".join(lists)))
    return [[name] for name in dict.fromkeys(product.name for product in products)]


def _description(product: Product, catalog: Catalog) -> str:
    maker = catalog.document_record(product).get("maker", "")
    return " ".join(("", product.name, maker, product.text("kind"), product.text("material"))).lower()


def product_property(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    if len(arguments) < 2:
        raise Refusal(Lookup.NO_PROPERTY_NAMED())
    typed, asked = as_text(arguments[0], Lookup.THE_ANCHOR()), as_text(arguments[1], Lookup.THE_PROPERTY())
    rest = [unwrap(argument) for argument in arguments[2:]]
    unit = (
        rest.pop(0)
        if rest and isinstance(rest[0], str) and (rest[0].upper() in SYSTEMS or dimension_of(rest[0]))
        else ""
    )
    entries = collect(more_pairs(rest))
    if unit.upper() in SYSTEMS:
        entries["units"], unit = Entry(unit), ""
    wanted = catalog.names.look_up(typed)
    first = {
        name: read_value(FIELDS[name], entries[name], Context(SYSTEMS["SI"]))
        for name in ("code", "units")
        if name in entries
    }
    meant = dict.fromkeys(product.family for product in wanted.without_a_code)
    families = [METHODS[first["code"]].family] if "code" in first else list(meant)
    answers: list[Value] = []
    problems: list[Refusal] = []
    for family in families:
        code = first.get("code", DEFAULT_CODES[family])
        context = Context(SYSTEMS[first["units"]] if "units" in first else METHODS[code].units)
        given = {name: read_value(FIELDS[name], entry, context) for name, entry in entries.items()}
        try:
            if not (products := [product for product in wanted.products if product.family == family]):
                raise Refusal(ProductName.NOT_FOR_CODE(typed=typed, code=code))
            product = choose_depth(typed, wanted, products, {n: given[n] for n in ("hef", "hnom") if n in given})
            given["hef"] = chosen_depth(typed, wanted, product, given) or product.number("hef_default")
            answers.append(_property(product, asked, unit, given, code, context, catalog))
            if earlier_value(catalog, product, _column_of(asked), given["hef"]):
                return answers[-1]  # it was given before the product had data for a second code
        except Refusal as refusal:
            problems.append(refusal)
    if not answers:
        raise problems[0]
    if {"ACI", "EN"} <= set(families) and any(answer != answers[0] for answer in answers):
        raise Refusal(Lookup.DEPENDS_ON_CODE(asked=asked, typed=typed))
    return answers[0]


def _column_of(asked: str) -> str:
    """The catalog's name for a property, without `.status` or `.source`."""
    name = asked.partition(".")[0]
    return _PROPERTY_NAMES.get(symbol_key(name), name)


def _property(
    product: Product, asked: str, unit: str, given: dict[str, Any], code: str, context: Context, catalog: Catalog
) -> Value:
    if reason := product.text("unavailable"):
        raise Refusal(Lookup.PRODUCT_UNAVAILABLE(product=product.name, reason=Phrase(reason)))
    asked, _, aspect = asked.partition(".")
    name = _column_of(asked)
    choices = {key: given[key] for key in SELECTORS if key in given and key != "condition"}
    situation = Situation(code, given.get("condition") != "uncracked", **choices)
    if product.kind == "adhesive":
        situation = with_defaults(catalog, product, situation, [])
    if name in ("t_cure", "t_work"):
        return cure_time(catalog, product, name, given.get("temperature"))
    if name in _ABOUT_THE_DOCUMENT:
        about = getattr(catalog.document(product, situation.choices), name)
        return joined(about) if isinstance(about, tuple) else _as_text(about or Lookup.NOT_STATED())
    h, hef = given.get("h", 0.0 if name == "h_min" else inf), given["hef"]
    columns, sources = merged(catalog, product, situation, h, hef)
    if hef or not product.has_free_depth:
        # Without a strength, a value that depends on it is given as it is written.
        written = {} if "fc" in given else {column: columns[column] for column in columns_using("fc", columns)}
        columns = worked_out(columns, hef, h, given.get("fc", REFERENCE_FC)) | written
        sources = {column: sources.get(column) or sources["hef_min"] for column in columns}
    if earlier := earlier_value(catalog, product, name, hef):
        columns, sources = columns | {name: earlier.value}, sources | {name: earlier.source}
    if name not in columns:
        raise Refusal(Lookup.UNKNOWN_PROPERTY(product=product.name, asked=asked, properties=", ".join(columns)))
    source, value, dimension = sources[name], columns[name], COLUMNS[name].dimension
    if aspect:
        if aspect not in ("status", "source"):
            raise Refusal(Lookup.UNKNOWN_ASPECT(name=name, aspect=aspect))
        return source.status if aspect == "status" else joined((source.citation, source.reason), "; ")
    if value == UNAVAILABLE:
        raise Refusal(
            Lookup.VALUE_UNAVAILABLE(name=name, product=product.name, reason=source.reason, citation=source.citation)
        )
    if isinstance(value, str) or dimension is None:
        return value
    if not unit:
        return float(f"{context.system.out(value, dimension):.12g}")
    size, _, offset = read_unit(unit, dimension, unit)
    return float(f"{(value - offset) / size:.12g}")


def _as_text(about: object) -> str:
    return about if isinstance(about, str) else str(about)


def select(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    values, options = [unwrap(argument) for argument in arguments], {}
    for name in (*search.Filters._fields, "show"):
        at = next(
            (i for i, value in enumerate(values[:-1]) if isinstance(value, str) and value.strip().lower() == name), None
        )
        if at is not None:
            options[name] = "" if is_blank(values[at + 1]) else as_text(values[at + 1], name)
            del values[at : at + 2]
    show = options.pop("show", "").lower()
    if show not in ("", "passing", "all"):
        raise Refusal(Lookup.UNKNOWN_SHOW())
    found = search.select(from_arguments(values, ("fc",)), search.Filters(**options), catalog)
    headings = ResultHeading.ANCHOR, ResultHeading.UTILIZATION, ResultHeading.GOVERNING, ResultHeading.STATUS
    rows: list[list[float | str]] = [[heading() for heading in headings]]
    for name, outcome in found:
        if outcome.verdict == "OK" or show == "all":
            numbers: list[float | str] = [outcome.utilization, str(outcome.governing)] if outcome.analysis else ["", ""]
            rows.append([name, *numbers, outcome.brief])
    return rows if len(rows) > 1 else [*rows, ["none", "", "", Lookup.NONE_PASSES()]]


def least(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    what = as_text(arguments[0] if arguments else None, Lookup.WHAT_TO_FIND())
    name = next((name for name in search.LEAST if symbol_key(name) == symbol_key(what)), None)
    if name is None:
        raise Refusal(Lookup.UNKNOWN_DIMENSION(what=what, dimensions=", ".join(search.LEAST)))
    reading = read(arguments[1:], catalog)
    return float(f"{reading.context.system.out(search.least(name, reading, catalog), LENGTH):.12g}")


def convert(arguments: Sequence[Argument], _catalog: Catalog) -> Value:
    """`(value, from, to)`, or `("4 ksi", to)`."""
    amount, *names = [unwrap(argument) for argument in arguments] or [None]
    units = [as_text(name, Lookup.A_UNIT()) for name in names if not is_blank(name)]
    if is_blank(amount) or len(units) not in (1, 2):
        raise Refusal(Lookup.CONVERSION_INCOMPLETE())
    dimension = dimension_of(units[-1])
    if dimension is None:
        raise Refusal(Lookup.UNKNOWN_UNIT(unit=units[-1]))
    unstated = Unit(1.0, None)
    if len(units) == 1 and (not isinstance(amount, str) or parse_quantity(amount, dimension, unstated)[1] is unstated):
        raise Refusal(Lookup.NO_UNIT(amount=str(amount)))
    source = read_unit(units[0], dimension, units[0])
    size, _, offset = read_unit(units[-1], dimension, units[-1])
    return float(f"{(read_number(amount, dimension, source, None) - offset) / size:.15g}")


def _results(arguments: Sequence[Argument]) -> list[float]:
    cells = [c for a in map(unwrap, arguments) for row in (a if is_range(a) else [[a]]) for c in row if not is_blank(c)]
    try:
        numbers = [read_number(cell, NUMBER, Unit(1.0, None), None) for cell in cells]
    except Refusal as refusal:
        raise Refusal(Lookup.IN_TEST_RESULTS(problem=refusal.message)) from None
    if any(number <= 0 for number in numbers):
        raise Refusal(Lookup.RESULT_NOT_POSITIVE())
    return numbers


def fractile(arguments: Sequence[Argument], _catalog: Catalog) -> Value:
    from anchorsheet.engine import statistics

    return statistics.fractile(_results(arguments))


def mean_allowable(arguments: Sequence[Argument], _catalog: Catalog) -> Value:
    from anchorsheet.engine import statistics

    factor = _results(arguments[1:])
    if len(factor) != 1:
        raise Refusal(Lookup.NO_SAFETY_FACTOR())
    return statistics.allowable_from_mean(_results(arguments[:1]), factor[0])
