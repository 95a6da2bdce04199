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
    return fold(product.name), product.family


def replaces(layer: Folder, stem: str) -> bool:
    """Whether the layer has this file, and says that it stands for the whole of the file below."""
    patterns = [stem_of(part.strip()) for record in layer.tables["catalog"] for part in record["replaces"].split(";")]
    present = any(stem_of(file.name) == stem and any(map(any, file.rows)) for file in layer.files)
    return present and any(fnmatchcase(stem, pattern) for pattern in patterns)


def overlay_products(layers: Sequence[Folder]) -> dict[Key, Product]:
    found: dict[Key, Product] = {}
    by_file: dict[str, list[Key]] = {}
    for layer in layers:
        own: dict[Key, Product] = {}
        for product in layer.products:
            key, reason = key_of(product), product.text("unavailable")
            # A row that only withdraws need not repeat the values, and with no family it stands for all of them.
            bare = reason and not product.number("da") and not product.variants
            below = [other for other in found if other[0] == key[0] and key[1] in ("", other[1])] if bare else []
            own |= {other: _withdrawn(found[other], reason) for other in below} or {key: product}
        for key in (key for stem, keys in by_file.items() if replaces(layer, stem) for key in keys):
            if key not in own and not found[key].text("unavailable"):
                found[key] = _withdrawn(found[key], DROPPED)
        found |= own
        for key, product in own.items():
            by_file.setdefault(stem_of(product.row.place), []).append(key)
    return found


def _withdrawn(product: Product, reason: str) -> Product:
    """It keeps its values, so that its name still finds it and the refusal can say why."""
    row = ProductRow(product.row.values | {"unavailable": reason}, product.row.place)
    return Product(product.name, product.family, row, product.units, product.variants)


def overlay_tables(layers: Sequence[Folder]) -> dict[str, list[Record]]:
    tables: dict[str, list[Record]] = {name: [] for name in TABLES}
    for layer in layers:
        for name, records in layer.tables.items():
            below, key = tables[name], TABLES[name][0]
            if name == "catalog":
                tables[name] = [record for record in records if record["edition"]] or below
            elif name in ADDING_UP and not replaces(layer, name):
                tables[name] = below + [record for record in records if record not in below]
            else:
                replaced = {record[key] for record in records}
                tables[name] = [record for record in below if record[key] not in replaced] + records
    return tables


def same_value(one: float | str | None, other: float | str | None) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return isclose(one, other, rel_tol=1e-9, abs_tol=1e-12)
    return one == other


def same_product(one: Product, other: Product | None) -> bool:
    if other is None or one.name != other.name or len(one.variants) != len(other.variants):
        return False
    return all(
        a.when == b.when
        and a.values.keys() == b.values.keys()
        and (a.values == b.values or all(same_value(value, b.values[column]) for column, value in a.values.items()))
        for a, b in zip((one.row, *one.variants), (other.row, *other.variants), strict=True)
    )


def labelled_rows(product: Product) -> dict[str, ProductRow]:
    """By `when`, which is blank for the product's own row. A second thick row is `thick (2)`."""
    rows: dict[str, ProductRow] = {}
    for row in (product.row, *product.variants):
        earlier = sum(other.when == row.when for other in rows.values())
        rows[f"{row.when} ({earlier + 1})" if earlier else row.when] = row
    return rows


def counterpart(product: Product, row: ProductRow, other: Product) -> Values:
    """The values that another edition of the product has in the situation of this row."""
    label = next((label for label, own in labelled_rows(product).items() if own is row), "")
    return other.row.values | labelled_rows(other).get(label, other.row).values
