"""Each product's approval, data, installation and conditions of use."""

import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta
from fractions import Fraction
from typing import NamedTuple

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.catalogs.columns import COLUMNS, INSTALLATION
from anchorsheet.catalogs.layered import cited
from anchorsheet.catalogs.product import Product
from anchorsheet.catalogs.tables import STATUS_WORDS
from anchorsheet.engine.anchor import Anchor, Document, Source
from anchorsheet.engine.properties import as_property
from anchorsheet.engine.result import Result
from anchorsheet.engine.trace import Step
from anchorsheet.engine.units import LENGTH, TEMPERATURE, US, UnitSystem, figures
from anchorsheet.messages.calculation import LimitsText
from anchorsheet.messages.message import Phrase, joined, recased
from anchorsheet.messages.submittal import ProductsText
from anchorsheet.reports.blocks import (
    Block,
    Bullets,
    Cell,
    GridColumn,
    GridRow,
    GridTable,
    Heading,
    Number,
    Paragraph,
    SubmittalPart,
    Text,
    facts,
)
from anchorsheet.reports.content.phrases import in_mid_sentence, name_of, name_some, sentence, with_detail
from anchorsheet.reports.content.sources import property_of
from anchorsheet.reports.symbols import symbol
from anchorsheet.results.outcome import Outcome

# A review and the work that follows it can outlast an approval with less than this left.
_SOON = timedelta(days=90)
_ENDINGS = {"cr": ProductsText.CRACKED(), "uncr": ProductsText.UNCRACKED(), "eq": ProductsText.SEISMIC()}


def validity(document: Document, today: date) -> Text:
    until = document.valid_until
    if until is None:
        return Text(ProductsText.NO_EXPIRY())
    if document.has_expired(today):
        return Text(ProductsText.EXPIRED(day=until), "bad")
    if until < today + _SOON:
        return Text(ProductsText.EXPIRES_SOON(day=until), "warning")
    return Text(ProductsText.UNTIL(day=until))


class _UsedValue(NamedTuple):
    what: str
    step: Step
    value: Number
    source: Source


class UsedValues:
    """The product's values in each connection's working, which is costly to make again and too large to keep."""

    def __init__(self) -> None:
        self._known: dict[Outcome, list[_UsedValue]] = {}

    def take_from(self, outcome: Outcome) -> list[_UsedValue]:
        """The working is then forgotten."""
        if outcome not in self._known:
            has_product = outcome.checked.connection.product
            self._known[outcome] = list(_used_values(outcome.checked.result(trace=True))) if has_product else []
        outcome.checked.forget_working()
        return self._known[outcome]


def products_part(connections: Sequence[Outcome], catalog: Catalog, today: date, used: UsedValues) -> SubmittalPart:
    users: dict[Product, list[Outcome]] = {}
    for outcome in connections:
        if outcome.analysis and outcome.analysis.connection.product:
            users.setdefault(outcome.analysis.connection.product, []).append(outcome)
    blocks = [block for product, each in users.items() for block in _product(product, each, catalog, today, used)]
    return SubmittalPart(ProductsText.PRODUCTS(), ProductsText.SUBTITLE(), blocks)


def _product(
    product: Product, outcomes: Sequence[Outcome], catalog: Catalog, today: date, used: UsedValues
) -> Iterator[Block]:
    results = [outcome.result for outcome in outcomes]
    anchors = [result.design.anchor for result in results]
    documents = [anchor.document for anchor in anchors if anchor.document]
    document = documents[0]
    about: list[tuple[str, Cell]] = [
        (ProductsText.USED_IN(), name_some(map(name_of, outcomes))),
        (ProductsText.MAKER(), document.maker),
        (ProductsText.DOCUMENT(), document.title or document.name),
        (ProductsText.EDITION(), document.edition),
        (ProductsText.VALID(), validity(document, today)),
        (ProductsText.CODES(), ", ".join(document.codes)),
    ]
    yield Heading(product.name)
    yield facts([(label, cell) for label, cell in about if cell], sealed=False)
    yield Heading(with_detail(ProductsText.DESIGN_DATA(), product.name), 2)  # it may start a page
    yield from _design_data(value for outcome in outcomes for value in used.take_from(outcome))
    if rows := _installation(product, anchors):
        yield Heading(ProductsText.INSTALLATION(), 2)
        yield GridTable(
            [
                GridColumn(ProductsText.PROPERTY(), 4),
                GridColumn(ProductsText.VALUE(), 3),
                GridColumn(LimitsText.SOURCE(), 3),
                GridColumn(ProductsText.STATUS(), 2),
            ],
            rows,
        )
    yield from _cure_times(product, catalog, results[0].design.units)
    if conditions := list(dict.fromkeys(text for each in documents for text in each.conditions)):
        yield from (Heading(ProductsText.CONDITIONS(), 2), Bullets(conditions))
    inspection = list(dict.fromkeys(each.inspection for each in documents if each.inspection))
    yield Heading(ProductsText.INSPECTION(), 2)
    yield Paragraph(joined(inspection) or ProductsText.NO_INSPECTION())


def _status(status: str) -> Text:
    return Text(STATUS_WORDS[status], "" if status in ("printed", "confirmed") else "warning")


def _used_values(result: Result) -> Iterator[_UsedValue]:
    assert result.trace is not None
    anchor, units = result.design.anchor, result.design.units
    for step in result.trace.givens:
        name = property_of(step, result) if step.origin == "product" else None
        if name is not None and (source := anchor.sources.get(name)) is not None:
            value = Number(units.out(anchor.values[as_property(name)], step.dimension), units.unit(step.dimension))
            what = joined((step.description, *_situation(result, name, source.column)), ", ")
            yield _UsedValue(what, step, value, source)


def _design_data(values: Iterable[_UsedValue]) -> Iterator[Block]:
    rows: dict[object, GridRow] = {}
    reasons: dict[tuple[str, str], dict[str, None]] = {}
    for what, step, value, source in values:
        row = GridRow([what, symbol(step.symbol), value, Text(source.citation, "muted"), _status(source.status)])
        rows.setdefault((what, step.symbol, value.text), row)
        if source.status != "printed":
            reasons.setdefault((source.status, source.reason), {})[step.description] = None
    columns = [
        GridColumn(ProductsText.PROPERTY(), 4),
        GridColumn(ProductsText.SYMBOL(), 1),
        GridColumn(ProductsText.VALUE(), 2),
        GridColumn(LimitsText.SOURCE(), 3),
        GridColumn(ProductsText.STATUS(), 2),
    ]
    yield GridTable(columns, list(rows.values()))
    if reasons:
        yield Bullets([_reason(list(names), *why) for why, names in reasons.items()], "muted")


def _reason(names: Sequence[str], status: str, reason: str) -> str:
    """Once for all the values that share it."""
    if len(names) == 1:
        return sentence(ProductsText.ONE_IS(value=names[0], status=STATUS_WORDS[status], reason=reason))
    listed = joined([names[0], *(recased(name, in_mid_sentence) for name in names[1:])], "; ")
    return sentence(ProductsText.SEVERAL_ARE(values=listed, status=STATUS_WORDS[status], reason=reason))


def _situation(result: Result, name: str, column: str) -> tuple[str, ...]:
    """What tells a value from the product's others of the same name."""
    anchor, options = result.design.anchor, result.design.options
    if group := anchor.words.get(as_property(f"group_{name[-1]}")):
        return Phrase(group), options.method
    match = re.search(r"_(cr|uncr|eq|C[12](?:_\w+)?|R\d+)$", column) if not column.startswith(("c_", "s_")) else None
    ending, _, gap = (match[1] if match else "").partition("_")
    if gap:
        ending = ProductsText.WITH_GAP(category=ending, gap=gap)
    return _ENDINGS.get(ending, ending), options.base if options.base.startswith("deck") else ""


def _installation(product: Product, anchors: Sequence[Anchor]) -> list[GridRow]:
    """In the maker's own units, which are those of the drill bit and the wrench."""
    rows: dict[object, GridRow] = {}
    for name in INSTALLATION:
        for anchor in anchors:
            if name in anchor.values:
                value, source = _as_made(product, name, anchor.values[name]), anchor.sources.get(name)
                origin = (
                    [Text(source.citation, "muted"), _status(source.status)]
                    if source
                    else [ProductsText.AS_DESIGNED(), ""]
                )
                rows.setdefault((name, value), GridRow([COLUMNS[name].label, value, *origin]))
    return list(rows.values())


def _as_made(product: Product, name: str, value: float) -> str:
    if name not in product.units:
        return f"{figures(value)} mm"
    number, _, unit = product.shown(name, value).partition(" ")
    whole, part = divmod(Fraction(number), 1)
    if COLUMNS[name].dimension is LENGTH and unit == "in" and part and 32 % part.denominator == 0:
        return f"{whole}-{part} in".removeprefix("0-")
    return f"{figures(float(number))} {unit}"


def _range(ends: Sequence[str], unit: str) -> str:
    last = f"{ends[-1]} {unit}"
    return LimitsText.RANGE(low=ends[0], high=last) if len(ends) > 1 else last


def _cure_times(product: Product, catalog: Catalog, units: UnitSystem) -> Iterator[Block]:
    rows = []
    for record in catalog.cure_times(product):
        ends = list(dict.fromkeys(record.number(f"{end} [C]") or 0.0 for end in ("from", "to")))
        span = _range([figures(end) for end in ends], "°C")
        if units is US:
            span = with_detail(span, _range([f"{US.out(end, TEMPERATURE):.0f}" for end in ends], "°F"))
        source = Text(cited(record["document"], record["table"]), "muted")
        rows.append(GridRow([span, record["t_work"], record["t_cure"], source]))
    if rows:
        titles = (
            (ProductsText.TEMPERATURE(), 4),
            (ProductsText.WORKING_TIME(), 2),
            (ProductsText.CURE_TIME(), 2),
            (LimitsText.SOURCE(), 4),
        )
        yield GridTable([GridColumn(*title) for title in titles], rows)
