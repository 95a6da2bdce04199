"""A catalog: the built-in data with an office's own laid over it, and where each value comes from."""

import hashlib
import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from fnmatch import fnmatchcase, translate
from functools import cache, cached_property
from typing import Literal, cast

from anchorsheet.catalogs import released
from anchorsheet.catalogs.columns import COLUMNS, UNAVAILABLE
from anchorsheet.catalogs.folder import Folder
from anchorsheet.catalogs.layers import counterpart, key_of, overlay_products, overlay_tables, same_product, same_value
from anchorsheet.catalogs.names import NameIndex
from anchorsheet.catalogs.problems import stem_of
from anchorsheet.catalogs.product import Product, ProductRow, as_digested
from anchorsheet.catalogs.second_hand import confirmation_of, confirmed, is_current
from anchorsheet.catalogs.tables import TABLES, Record
from anchorsheet.engine.anchor import Document, Source
from anchorsheet.engine.kinds import SourceStatus
from anchorsheet.messages.message import Phrase, joined
from anchorsheet.messages.products import Provenance

BUILT_IN_NAME = "built-in"
# Built in since the first release or since a later one, or added by the office.
Origin = Literal["first", "later", "office"]


class Catalog:
    """The products and tables of one or more layers, each laid over those before it."""

    def __init__(self, layers: Sequence[Folder]) -> None:
        """Lay the layers over one another. The first is the built-in one."""
        self.layers = layers
        self.by_key = overlay_products(layers)
        self.products = list(self.by_key.values())
        self.tables = overlay_tables(layers)
        self._about: dict[tuple[str, str, str], list[Record]] = {}

    @cached_property
    def built_in(self) -> "Catalog":
        """The catalog without the office's layers."""
        return Catalog(self.layers[:1]) if len(self.layers) > 1 else self

    @property
    def label(self) -> str:
        """The edition as catalog.csv names it."""
        if self.tables["catalog"]:
            return self.tables["catalog"][-1]["edition"]
        return ""

    @property
    def edition(self) -> str:
        """The name of the edition, as results print it.

        Changed data never go by a built-in edition's name alone, whether this release's or an earlier one's.
        """
        if self.fingerprint in released.NAMES:
            return released.NAMES[self.fingerprint]
        is_borrowed = self.label in (self.built_in.label, *released.LABELS)
        if is_borrowed and self.fingerprint != self.built_in.fingerprint:
            return Provenance.WITH_OFFICE_CHANGES(edition=self.label)
        return self.label

    @cached_property
    def fingerprint(self) -> str:
        """A digest of the data.

        It changes with any value or text, and not with the order of products, files or units.
        """
        lines = sorted(
            f"{product.name}|{product.family}|{index}|{row.when}|{column}|{as_digested(value)}"
            for product in self.products
            for index, row in enumerate(product.rows)
            for column, value in row.values.items()
        )
        tables = ((name, table) for name, table in self.tables.items() if name != "catalog")
        lines += sorted({"|".join((name, *record.values())) for name, table in tables for record in table})
        return hashlib.sha256("\n".join([self.label, *lines]).encode()).hexdigest()[:12]

    @cached_property
    def names(self) -> NameIndex:
        """The index that finds a product from a typed name."""
        makers = {record["maker"] for record in self.tables["documents"]}
        return NameIndex(self.products, makers, self._entered_before_built_in)

    def _entered_before_built_in(self, products: list[Product]) -> tuple[Product, ...]:
        """Return the office's own products among those of one name, if all the others were built in later."""
        own = tuple(product for product in products if key_of(product) not in self.built_in.by_key)
        if own and set(map(self.origin, products)) == {"office", "later"}:
            return own
        return ()

    def origin(self, product: Product) -> Origin:
        """Return since when a product is built in. One that replaces a built-in product has that one's origin.

        An office may have entered any product that the first release lacked, before it was built in.
        """
        built_in = self.built_in.by_key.get(key_of(product))
        if built_in is None:
            return "office"
        if stem_of(built_in.row.place) in _first_product_files():
            return "first"
        return "later"

    def is_built_in(self, product: Product) -> bool:
        """Whether the built-in catalog has this product, with every value the same."""
        return same_product(product, self.built_in.by_key.get(key_of(product)))

    def about(self, table: str, product: Product) -> list[Record]:
        """Return the rows of sources.csv or notes.csv that concern a product."""
        key = (table, product.text("document"), product.name)
        if key not in self._about:
            records = self._by_document[table].get(product.text("document"), ())
            self._about[key] = [record for record in records if _name_pattern(record["products"]).match(product.name)]
        return self._about[key]

    @cached_property
    def _by_document(self) -> dict[str, dict[str, list[Record]]]:
        found: dict[str, dict[str, list[Record]]] = {"sources": {}, "notes": {}}
        for table, groups in found.items():
            for record in self.tables[table]:
                groups.setdefault(record["document"], []).append(record)
        return found

    def statements(self, product: Product, row: ProductRow) -> dict[str, Record]:
        """Return the line of sources.csv for each value of a row that has one.

        A later line overrides an earlier one.
        """
        return {
            column: record
            for record in self.about("sources", product)
            if not record["when"] or fnmatchcase(row.when, record["when"])
            for column in filter(_columns_named(record["columns"]).__contains__, row.values)
        }

    def own_statements(self, product: Product, row: ProductRow) -> dict[str, Record]:
        """Return those of `statements` that are the office's."""
        built_in = self.built_in.tables["sources"]
        return {column: record for column, record in self.statements(product, row).items() if record not in built_in}

    def original(self, product: Product) -> Product | None:
        """Return the built-in product that this one is, or replaces, provided that it has values."""
        found = self.built_in.by_key.get(key_of(product))
        if found is product or (found and not found.text("unavailable")):
            return found
        return None

    def sources(self, product: Product, row: ProductRow) -> dict[str, Source]:
        """Return where each value of a row comes from."""
        found = self._stated_sources(product, row)
        record = confirmation_of(product, self.tables["confirmations"])
        if record and is_current(record, product):
            return confirmed(found, record)
        return found

    def _stated_sources(self, product: Product, row: ProductRow) -> dict[str, Source]:
        """Return the sources before any confirmation.

        A value that the built-in catalog does not have is the office's.
        """
        statements = self.statements(product, row)
        original = self.original(product)
        usual = _citation(product, row.values.get("table"))
        found = {column: _source(product, row, column, statements.get(column), usual) for column in row.values}
        if original is product:
            return found
        if original and original.text("document") != product.text("document"):
            original = None
        before = counterpart(product, row, original) if original else {}
        own = self.own_statements(product, row)
        for column, value in row.values.items():
            if same_value(value, before.get(column)):
                continue
            if original is None or column in own or "table" in row.values:
                source = _source(product, row, column, own.get(column), usual)
                found[column] = source._replace(citation=Provenance.ENTERED_BY_OFFICE(citation=source.citation))
            else:
                was = original.shown(column, before[column]) if column in before else Provenance.NONE()
                found[column] = Source(
                    column,
                    UNAVAILABLE if value == UNAVAILABLE else "corrected",
                    Provenance.OFFICE_IN_PLACE_OF(citation=found[column].citation),
                    Provenance.OFFICE_VALUE(value=product.shown(column, value), was=was),
                )
        return found

    def notes(self, product: Product, kind: str, choices: Mapping[str, str]) -> list[str]:
        """Return the conditions, warnings, inspection or parts, for the situation that `choices` describe."""
        records = [record for record in self.about("notes", product) if record["kind"] == kind]
        facts = [f"{name}={value}" for name, value in choices.items()] if records else []
        return [
            Phrase(record["text"])
            for record in records
            if all(_any_match(facts, part.strip()) for part in record["when"].split(";") if part)
        ]

    def document_record(self, product: Product) -> Record:
        """Return the product's row of documents.csv; empty if it has none."""
        return self._documents.get(product.text("document")) or Record()

    @cached_property
    def _documents(self) -> dict[str, Record]:
        return {record["document"]: record for record in reversed(self.tables["documents"])}

    def document(self, product: Product, choices: Mapping[str, str]) -> Document:
        """Return a product's document, with the conditions of use and the inspection that apply to these choices."""
        name = product.text("document")
        record = self.document_record(product)
        conditions = tuple(self.notes(product, "condition", choices))
        inspection = joined(self.notes(product, "inspection", choices))
        if not record:
            return Document(name, conditions=conditions, inspection=inspection)
        codes = tuple(code.strip() for code in record["codes"].split(";") if code.strip())
        edition = Phrase(record["edition"])
        until = valid_until(record)
        return Document(name, record["title"], record["maker"], edition, until, codes, conditions, inspection)

    def cure_times(self, product: Product) -> list[Record]:
        """Return the rows of cure-times.csv for a product's document."""
        return [record for record in self.tables["cure-times"] if record["document"] == product.text("document")]


@cache
def _first_product_files() -> frozenset[str]:
    """Return the names of the first release's product files, without their suffix."""
    return frozenset(map(stem_of, released.first_file_names())).difference(TABLES)


@cache
def _name_pattern(products: str) -> re.Pattern[str]:
    """Return the pattern for a `products` cell: names with wildcards, between semicolons. A blank fits all."""
    return re.compile("|".join(translate(pattern.strip() or "*") for pattern in products.split(";")))


@cache
def _columns_named(patterns: str) -> frozenset[str]:
    """Return the columns that a `columns` cell names, with or without wildcards."""
    plain = {pattern for pattern in patterns.split() if pattern in COLUMNS}
    wild = set(patterns.split()) - plain
    return frozenset(plain.union(column for pattern in wild for column in COLUMNS if fnmatchcase(column, pattern)))


def _citation(product: Product, own_table: float | str | None) -> str:
    document = product.text("document")
    table = str(own_table or product.text("table"))
    return cited(document, table)


@cache
def cited(document: str, table: str) -> str:
    """Return the citation of a table, or another part, of a document."""
    if not table:
        return document
    if table[:1].isupper():
        return joined((document, Phrase(table)))
    return Provenance.IN_DOCUMENT(document=document, part=Phrase(table))


def _source(product: Product, row: ProductRow, column: str, record: Record | None, usual: str) -> Source:
    """Return a value's source, from its line of sources.csv if it has one.

    `usual` is the row's citation, for a value whose record names no table.
    """
    citation = _citation(product, record["table"]) if record and record["table"] else usual
    status: SourceStatus = "printed"
    if row.values[column] == UNAVAILABLE:
        status = UNAVAILABLE
    elif record and record["status"]:
        status = cast(SourceStatus, record["status"])
    return Source(column, status, citation, _reason(record["reason"], record["printed"]) if record else "")


@cache
def _reason(reason: str, printed: str) -> str:
    if printed:
        return joined((Phrase(reason), Provenance.AS_PRINTED(printed=Phrase(printed))))
    return Phrase(reason)


def _any_match(facts: Iterable[str], pattern: str) -> bool:
    return any(fnmatchcase(fact, pattern) for fact in facts)


def valid_until(record: Record) -> date | None:
    """Return the expiry date in a row of documents.csv; None if it has none."""
    if record["valid_until"]:
        return date.fromisoformat(record["valid_until"])
    return None
