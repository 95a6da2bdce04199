"""How one folder of catalog files lies over another."""

from collections.abc import Sequence
from fnmatch import fnmatchcase
from math import isclose
from typing import TypeAlias

from anchorsheet.catalogs.folder import Folder
from anchorsheet.catalogs.names import fold
from anchorsheet.catalogs.problems import stem_of
from anchorsheet.catalogs.product import Product, ProductRow, Values
from anchorsheet.catalogs.tables import TABLES, Record
from anchorsheet.messages.message import Phrase

Key: TypeAlias = tuple[str, str]
# A value of the column `unavailable`: it is written to files and fingerprinted, so it is data and not a message.
DROPPED = Phrase("withdrawn, as the office's catalog no longer has its row")
# An office's rows replace the built-in ones that have the same value in a table's first column; in these
# tables they add up instead, unless catalog.csv says that the file replaces the built-in one.
ADDING_UP = ("sources", "notes")


def key_of(product: Product) -> Key:
    """Return what identifies a product across layers: its folded name and its family."""
    return fold(product.name), product.family


def replaces(layer: Folder, stem: str) -> bool:
    """Whether the layer has this file, and says that it stands for the whole of the file below."""
    patterns = [stem_of(part.strip()) for record in layer.tables["catalog"] for part in record["replaces"].split(";")]
    present = any(stem_of(file.name) == stem and any(map(any, file.rows)) for file in layer.files)
    return present and any(fnmatchcase(stem, pattern) for pattern in patterns)


def overlay_products(layers: Sequence[Folder]) -> dict[Key, Product]:
    """Return the products of all layers, where a later layer's replace or withdraw an earlier one's."""
    found: dict[Key, Product] = {}
    by_file: dict[str, list[Key]] = {}
    for layer in layers:
        own: dict[Key, Product] = {}
        for product in layer.products:
            own |= _withdrawn_by(product, found) or {key_of(product): product}
        for key in (key for stem, keys in by_file.items() if replaces(layer, stem) for key in keys):
            if key not in own and not found[key].text("unavailable"):
                found[key] = _withdrawn(found[key], DROPPED)
        found |= own
        for key, product in own.items():
            by_file.setdefault(stem_of(product.row.place), []).append(key)
    return found


def _withdrawn_by(product: Product, below: dict[Key, Product]) -> dict[Key, Product]:
    """Return the products of lower layers that this row only withdraws, as they are once withdrawn.

    Such a row need not repeat the values, and with no family it stands for all of them.
    """
    reason = product.text("unavailable")
    if not reason or product.number("da") or product.variants:
        return {}
    name, family = key_of(product)
    return {key: _withdrawn(other, reason) for key, other in below.items() if key[0] == name and family in ("", key[1])}


def _withdrawn(product: Product, reason: str) -> Product:
    """Return the product, marked as unavailable.

    It keeps its values, so that its name still finds it and the refusal can say why.
    """
    row = ProductRow(product.row.values | {"unavailable": reason}, product.row.place)
    return Product(product.name, product.family, row, product.units, product.variants)


def overlay_tables(layers: Sequence[Folder]) -> dict[str, list[Record]]:
    """Return the tables of all layers, where a later layer's rows replace an earlier one's or add to them."""
    tables: dict[str, list[Record]] = {name: [] for name in TABLES}
    for layer in layers:
        for name, records in layer.tables.items():
            below = tables[name]
            key = TABLES[name][0]
            if name == "catalog":
                tables[name] = [record for record in records if record["edition"]] or below
            elif name in ADDING_UP and not replaces(layer, name):
                tables[name] = below + [record for record in records if record not in below]
            else:
                replaced = {record[key] for record in records}
                tables[name] = [record for record in below if record[key] not in replaced] + records
    return tables


def same_value(one: float | str | None, other: float | str | None) -> bool:
    """Whether two values are equal, but for the noise of converting units."""
    if isinstance(one, float) and isinstance(other, float):
        return isclose(one, other, rel_tol=1e-9, abs_tol=1e-12)
    return one == other


def same_product(one: Product, other: Product | None) -> bool:
    """Whether two products have the same name, rows and values."""
    if other is None or one.name != other.name or len(one.variants) != len(other.variants):
        return False
    return all(
        a.when == b.when
        and a.values.keys() == b.values.keys()
        and (a.values == b.values or all(same_value(value, b.values[column]) for column, value in a.values.items()))
        for a, b in zip(one.rows, other.rows, strict=True)
    )


def labelled_rows(product: Product) -> dict[str, ProductRow]:
    """Return a product's rows by their `when`, which is blank for its own row. A second thick row is `thick (2)`."""
    rows: dict[str, ProductRow] = {}
    for row in product.rows:
        earlier = sum(other.when == row.when for other in rows.values())
        rows[f"{row.when} ({earlier + 1})" if earlier else row.when] = row
    return rows


def counterpart(product: Product, row: ProductRow, other: Product) -> Values:
    """Return the values that another edition of the product has in the situation of this row."""
    label = next((label for label, own in labelled_rows(product).items() if own is row), "")
    return other.row.values | labelled_rows(other).get(label, other.row).values
