"""What the catalog knows about a product, as plain data for `catalog list` and `catalog show`."""

from datetime import date
from typing import Any

from anchorsheet.catalogs.columns import COLUMNS, INSTALLATION, UNAVAILABLE
from anchorsheet.catalogs.layered import Catalog, valid_until
from anchorsheet.catalogs.layers import labelled_rows
from anchorsheet.catalogs.names import choose_depth
from anchorsheet.catalogs.product import Product, ProductRow, in_unit
from anchorsheet.catalogs.tables import Record
from anchorsheet.engine.anchor import Document
from anchorsheet.engine.errors import Refusal

_IDENTITY = ("family", "kind", "document", "table", "aliases", "unavailable")
_APPROVED_BY = {
    "cracked": ("Np_cr", "tau_cr", "phiNn_cr", "NRd_cr"),
    "seismic": ("Np_eq", "tau_eq", "NRd_C1", "NRd_C2", "Np_C1", "Np_C2", "tau_C1", "tau_C2"),
    "fire": ("NRd_R30", "NRd_R60", "NRd_R90", "NRd_R120"),
}


def named_products(catalog: Catalog, typed: str) -> list[Product]:
    """Return every product that a name fits: of all families, and of all depths unless it gives one."""
    wanted = catalog.names.look_up(typed)
    if wanted.depth is None:
        return wanted.products
    found = []
    refusals = []
    for family in dict.fromkeys(product.family for product in wanted.products):
        try:
            found.append(choose_depth(typed, wanted, [p for p in wanted.products if p.family == family], {}))
        except Refusal as refusal:
            refusals.append(refusal)
    if not found:
        raise refusals[0]
    return found


def summary(catalog: Catalog, product: Product, today: date) -> dict[str, Any]:
    """Return what `catalog list` says of a product."""
    name = product.text("document")
    record = catalog.document_record(product)
    until = record.get("valid_until", "")
    usable = not product.text("unavailable")
    given = {c for row in product.rows for c, value in row.values.items() if value != UNAVAILABLE}
    uses = [use for use, columns in _APPROVED_BY.items() if given.intersection(columns)]
    if product.offers("base"):
        uses.append("deck")
    document = Document(name, valid_until=valid_until(record) if record else None)
    depths = ("hef",) if "hef" in given else ("hef_min", "hef_max")
    return {
        "name": product.name,
        "family": product.family,
        "kind": product.kind,
        "material": product.text("material"),
        "hef": " to ".join(product.shown(c, product.row.values[c]) for c in depths if c in product.row.values),
        "uses": uses if usable else [],
        "unavailable": product.text("unavailable") or None,
        "origin": "built-in" if catalog.is_built_in(product) else "office",
        "maker": record.get("maker", ""),
        "document": name,
        "title": record.get("title", ""),
        "edition": record.get("edition", ""),
        "codes": _parts(record.get("codes", "")),
        "valid_until": until or None,
        "expired": document.has_expired(today),
    }


def details(catalog: Catalog, product: Product, today: date) -> dict[str, Any]:
    """Return what `catalog show` says of a product.

    A product that is unavailable shows no values, even if it once had them.
    """
    rows = {} if product.text("unavailable") else labelled_rows(product)
    return summary(catalog, product, today) | {
        "aliases": _parts(product.text("aliases")),
        "values": [value for when, row in rows.items() for value in _values(catalog, product, when, row)],
        "cure_times": [_cure_time(record) for record in catalog.cure_times(product) if rows],
        "notes": [{key: r[key] for key in ("kind", "when", "text")} for r in catalog.about("notes", product) if rows],
    }


def _values(catalog: Catalog, product: Product, when: str, row: ProductRow) -> list[dict[str, Any]]:
    """Return each value of a row, in its file's unit and with its source."""
    sources = catalog.sources(product, row)
    values = []
    for column in (column for column in COLUMNS if column in row.values and column not in _IDENTITY):
        value = row.values[column]
        name, unit = product.units[column]
        source = sources[column]
        number = isinstance(value, float)
        values.append(
            {
                "column": column,
                "when": when,
                "value": in_unit(value, unit),
                "unit": name if number else "",
                "meaning": COLUMNS[column].help,
                "installation": column in INSTALLATION,
                "status": source.status,
                "source": source.citation,
                "reason": source.reason,
            }
        )
    return values


def _cure_time(record: Record) -> dict[str, Any]:
    texts = {column: record[column] or None for column in ("t_work", "t_cure", "table")}
    return {"from_C": record.number("from [C]"), "to_C": record.number("to [C]"), **texts}


def _parts(text: str) -> list[str]:
    return [part.strip() for part in text.split(";") if part.strip()]
