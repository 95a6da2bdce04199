"""A catalog as files again: all of it for editing, or only what differs from the built-in one."""

import re
from collections.abc import Iterable

from anchorsheet.catalogs.folder import FORMAT_VERSION, File
from anchorsheet.catalogs.layered import Catalog
from anchorsheet.catalogs.layers import ADDING_UP
from anchorsheet.catalogs.problems import file_of
from anchorsheet.catalogs.product import Product, ProductRow
from anchorsheet.catalogs.tables import TABLES, Record, headings
from anchorsheet.files.headings import heading_of
from anchorsheet.notation.characters import ASCII_CONTROLS

_NOT_IN_FILE_NAMES = re.compile(rf'[<>:"/\\|?*{ASCII_CONTROLS}]|^[.~]')


def all_files(catalog: Catalog) -> list[File]:
    """Return the whole catalog as files to edit.

    They say that they replace the built-in files, so that deleting a product's row withdraws it.
    """
    tables = [_table_file(catalog, name, records) for name, records in catalog.tables.items() if name != "catalog"]
    return [_catalog_file(catalog.label, "*"), *_product_files(catalog, catalog.products), *tables]


def office_files(catalog: Catalog) -> list[File]:
    """Return the files that make this catalog when they are laid over the built-in one.

    They have only the differences, so that later corrections to the rest of the built-in catalog still arrive.
    """
    built_in = catalog.built_in
    products = [product for product in catalog.products if not catalog.is_built_in(product)]
    files = _product_files(catalog, products)
    replaced = []
    for name in TABLES:
        if name == "catalog":
            continue
        records, replaces = _table_differences(name, catalog.tables[name], built_in.tables[name])
        if replaces:
            replaced.append(name)
        if records is not None:
            files.append(_table_file(catalog, name, records))
    edition = catalog.label if catalog.label != built_in.label else ""
    return [_catalog_file(edition, "; ".join(replaced)), *files]


def _table_differences(
    table: str, records: Iterable[Record], built_in: Iterable[Record]
) -> tuple[list[Record] | None, bool]:
    """Return the rows that an office's file of this table needs, or None if it needs no file.

    The second result is whether the file must say that it replaces built-in rows, which it would otherwise add to.
    """
    before = _groups(table, built_in)
    changed = {key: group for key, group in _groups(table, records).items() if group != before.get(key)}
    if not changed:
        return None, False
    replaces = False
    if table in ADDING_UP:
        counts = {key: len(before.get(key, ())) for key in changed}
        replaces = any(group[: counts[key]] != before.get(key, []) for key, group in changed.items())
        if not replaces:
            changed = {key: group[counts[key] :] for key, group in changed.items()}
    return [record for group in changed.values() for record in group], replaces


def _groups(table: str, records: Iterable[Record]) -> dict[str, list[Record]]:
    """Return a table's rows by the value in its first column."""
    groups: dict[str, list[Record]] = {}
    for record in records:
        groups.setdefault(record[TABLES[table][0]], []).append(record)
    return groups


def _catalog_file(edition: str, replaces: str) -> File:
    return File("catalog.csv", [list(headings("catalog")), [str(FORMAT_VERSION), edition, replaces]])


def _comments(catalog: Catalog, item: ProductRow | Record) -> dict[str, str]:
    """Return the office's own cells in this row.

    Two layers may have the same place, so the row itself is looked for.
    """
    for layer in (layer for layer in catalog.layers if item.place in layer.comments):
        rows: list[object] = [row for product in layer.products for row in product.rows]
        rows += (record for records in layer.tables.values() for record in records)
        if any(item is row for row in rows):
            return layer.comments[item.place]
    return {}


def _file(name: str, columns: Iterable[str], rows: list[dict[str, str]]) -> File:
    header = list(dict.fromkeys([*columns, *(heading for row in rows for heading in row)]))
    return File(name, [header, *([row.get(heading, "") for heading in header] for row in rows)])


def _table_file(catalog: Catalog, table: str, records: Iterable[Record]) -> File:
    return _file(f"{table}.csv", headings(table), [{**record, **_comments(catalog, record)} for record in records])


def _product_files(catalog: Catalog, products: Iterable[Product]) -> list[File]:
    """Return the products as files.

    Each product stays in the file it came from, and in its units: the depth in its name is read in them.
    """
    files: dict[str, tuple[str, dict[str, str], list[Product]]] = {}
    for product in products:
        stem = _NOT_IN_FILE_NAMES.sub("_", re.sub(r"(?i)\.csv$", "", file_of(product.row.place)))
        units = {column: name for column, (name, _) in product.units.items()}
        name = stem
        number = 1
        while any(units.get(c, unit) != unit for c, unit in files.get(name.lower(), ("", {}, []))[1].items()):
            number += 1
            name = f"{stem}-{number}"
        _, known, members = files.setdefault(name.lower(), (name, {}, []))
        known |= units
        members.append(product)
    return [_product_file(catalog, *file) for file in files.values()]


def _product_file(catalog: Catalog, stem: str, units: dict[str, str], products: list[Product]) -> File:
    # As the last column, `unavailable` would catch the end of a shifted row and withdraw the product.
    first = ["name", *(column for column in ("when", "family", "kind", "document") if column in units), "unavailable"]
    columns = dict.fromkeys(first, "") | units
    titles = {column: heading_of(column, unit) for column, unit in columns.items()}
    rows = []
    for product in products:
        for row in product.rows:
            cells = {"name": product.name}
            if row.when:
                cells["when"] = row.when
            cells |= {titles[column]: _cell(product, column, value) for column, value in row.values.items()}
            rows.append(cells | _comments(catalog, row))
    return _file(f"{stem}.csv", titles.values(), rows)


def _cell(product: Product, column: str, value: float | str) -> str:
    if isinstance(value, str):
        return value
    unit = product.units[column][1]
    return f"{round(unit.of(value), 12):.15g}"
