"""A template's own record of the catalog as a catalog again, for when that edition was not kept."""

import re

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.catalogs.columns import COLUMNS
from anchorsheet.catalogs.folder import Folder
from anchorsheet.catalogs.layers import labelled_rows, same_value
from anchorsheet.catalogs.names import fold
from anchorsheet.catalogs.product import Product, ProductRow, Values, tests_of
from anchorsheet.notation.unit_names import Unit
from anchorsheet.xlsx.catalog_sheets import RECORD, Record


def catalog_from(record: Record, current: Catalog) -> Catalog:
    """Rebuild a catalog from a template's record. That has products only, so the other tables are the current ones."""
    any_units = dict.fromkeys(COLUMNS, ("", Unit(1.0, None)))
    for product in current.products:
        any_units |= product.units
    products = []
    for (name, family), rows in record.items():
        now = current.by_key.get((fold(name), family))
        rows_now = labelled_rows(now) if now else {}
        values = {when: _unrounded(cells, rows_now.get(when)) for when, cells in rows.items()}
        own = ProductRow(values.pop("") | {"family": family}, RECORD)
        variants = [_further_row(cells, when) for when, cells in values.items()]
        products.append(Product(name, family, own, any_units | dict(now.units if now else {}), variants))
    return Catalog([Folder(products=products, tables=current.tables)])


def _further_row(values: Values, label: str) -> ProductRow:
    when = re.sub(r" \(\d+\)$", "", label)
    return ProductRow(values, RECORD, when, tests_of(when), "thick" in when.split("; "))


def _unrounded(cells: Values, now: ProductRow | None) -> Values:
    """Return the recorded values, with today's exact number for each that is the same but for rounding."""
    exact = now.values if now else {}
    return {c: exact[c] if same_value(value, exact.get(c)) else value for c, value in cells.items() if c in COLUMNS}
