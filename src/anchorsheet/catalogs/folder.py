"""Reads a folder of catalog files. Every fault is collected with its file, row and column."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import compress
from pathlib import Path
from typing import NamedTuple, TypeAlias, cast

from anchorsheet.catalogs import report_layout
from anchorsheet.catalogs.columns import COLUMNS, MAY_NOT_GOVERN, NOT_GOVERNING, SINCE_FORMAT_2, UNAVAILABLE
from anchorsheet.catalogs.formulas import looks_like_formula, read_formula
from anchorsheet.catalogs.headings import check_table_unit, folded, near_miss, product_unit, with_unit_below
from anchorsheet.catalogs.problems import Problem, row_place, stem_of
from anchorsheet.catalogs.product import Product, ProductRow, Values, tests_of
from anchorsheet.catalogs.tables import TABLES, Record, headings, plain_text, read_choice, table_cell
from anchorsheet.catalogs.when import depth_unit, read_several, read_when
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.kinds import Family
from anchorsheet.engine.units import K_3_2, NUMBER
from anchorsheet.files.csvfile import DecimalMark, read_csv
from anchorsheet.files.encoding import without_file_name
from anchorsheet.files.headings import row_of_units, split_strictly
from anchorsheet.messages.catalogs import CatalogFile, CatalogStore
from anchorsheet.messages.message import Message, verbatim
from anchorsheet.notation.quantities import parse_quantity
from anchorsheet.notation.unit_names import Unit

FORMAT_VERSION = 2
_PLAIN = re.compile(r"\d{1,15}(?:\.\d{0,2}|\.\d{4,})?")
_Body: TypeAlias = list[tuple[Message, list[str]]]
# For each column, its position and its heading.
_Columns: TypeAlias = dict[str, tuple[int, str]]


class File(NamedTuple):
    """The cells of a CSV file or a worksheet, and their decimal mark if it is known."""

    name: str
    rows: list[list[str]]
    decimal: str | None = "."


@dataclass
class Folder:
    """What was read from one folder of catalog files: a layer of a catalog."""

    products: list[Product] = field(default_factory=list)
    tables: dict[str, list[Record]] = field(default_factory=lambda: {name: [] for name in TABLES})
    problems: list[Problem] = field(default_factory=list)
    files: list[File] = field(default_factory=list)
    # The cells under headings that start with #, by their row's place.
    comments: dict[str, dict[str, str]] = field(default_factory=dict)

    def fault(self, place: str, column: str, text: Message) -> None:
        """Record an error at a place and column."""
        self.problems.append(Problem(place, column, text))


def catalog_files(folder: Path) -> list[Path]:
    """Return a folder's CSV files, without hidden ones and a spreadsheet's lock files."""
    if not folder.is_dir():
        raise Refusal(CatalogStore.NO_FOLDER(folder=str(folder)))
    return sorted(path for path in folder.iterdir() if path.suffix.lower() == ".csv" and path.name[0] not in ".~")


def read_folder(path: Path, delimiter: str = "", decimal: DecimalMark | None = None) -> Folder:
    """Read a folder of CSV files, or one such file."""
    folder = Folder()
    for file in [path] if path.is_file() else catalog_files(path):
        try:
            content = read_csv(file, delimiter, decimal)
        except Refusal as refusal:
            folder.fault(file.name, "", without_file_name(refusal))
        except OSError as error:
            folder.fault(file.name, "", verbatim(str(error)))
        else:
            add_file(folder, file.name, content.rows, content.decimal)
    return folder


def from_files(files: Iterable[File]) -> Folder:
    """Read a layer from the cells of its files."""
    folder = Folder()
    for file in files:
        add_file(folder, *file)
    return folder


def add_file(folder: Folder, name: str, rows: list[list[str]], decimal: str | None) -> None:
    """Add one file's rows, which may equally come from a worksheet."""
    folder.files.append(File(name, rows, decimal))
    top = report_layout.heading_row(rows)
    if top is None:
        _add_rows(folder, name, [(row_place(name, n), row) for n, row in enumerate(rows, 1)], decimal)
        return
    properties, problems = report_layout.read_properties(name, rows, top)
    stated = [(each.place, [each.for_all]) for each in properties if each.symbol == "format_version"]
    if _refuse_other_format(folder, ["format_version"], stated):
        return
    folder.problems += problems
    for file in report_layout.rewrite(name, properties, folder.problems, is_faulty=bool(problems)):
        _add_rows(folder, file.name, list(zip(file.places, file.rows, strict=True)), decimal)


def _add_rows(folder: Folder, name: str, rows: _Body, decimal: str | None) -> None:
    """Add a file that has a row of headings: one of the TABLES if it is named so, and else products."""
    numbered = _filled_rows(rows)
    table = stem_of(name)
    known = headings(table) if table in TABLES else tuple(COLUMNS)
    start = next((i for i, (_, row) in enumerate(numbered) if known[0] in map(folded, row)), None)
    if start is None:
        if numbered:
            folder.fault(name, "", CatalogFile.NO_HEADINGS(column=known[0]))
        return
    place, header = numbered[start]
    body = numbered[start + 1 :]
    if table == "catalog" and _refuse_other_format(folder, header, body):
        return
    units = row_of_units(body[0][1], _index(header, known[0])) if body else None
    if units:
        body = body[1:]
    columns, comments = _columns(folder, place, header, units or [], known)
    _add_comments(folder, header, comments, body)
    if table in TABLES:
        _add_table(folder, table, place, columns, body, decimal)
    else:
        _add_products(folder, list(_with_units(folder, place, columns)), body, decimal)


def _filled_rows(rows: _Body) -> _Body:
    """Return the rows that are not blank, without the spaces around their cells."""
    stripped = [(place, list(map(str.strip, row))) for place, row in rows]
    return [(place, cells) for place, cells in stripped if any(cells)]


def _add_comments(folder: Folder, header: list[str], comments: dict[int, str], body: _Body) -> None:
    """Keep the cells under the headings of comments, and report those under no heading."""
    unread = [index for index, heading in enumerate(header) if not heading or index in comments]
    for place, row in body:
        for index in (*unread, *range(len(header), len(row))):
            cell = row[index] if index < len(row) else ""
            if cell and index in comments:
                folder.comments.setdefault(place, {})[comments[index]] = cell
            elif cell:
                folder.fault(place, str(index + 1), CatalogFile.CELL_WITHOUT_HEADING(cell=cell))


def _index(header: list[str], column: str) -> int:
    return [folded(heading) for heading in header].index(column)


def _columns(
    folder: Folder, place: str, header: list[str], units: list[str], known: tuple[str, ...]
) -> tuple[_Columns, dict[int, str]]:
    """Return the known columns, and by their position the headings of comments."""
    names = {folded(column): column for column in known}
    columns: _Columns = {}
    comments = {}
    for index, heading in ((index, heading) for index, heading in enumerate(header) if heading):
        column = names.get(folded(heading))
        try:
            if heading.startswith("#"):
                comments[index] = heading
            elif column in columns:
                raise Refusal(CatalogFile.COLUMN_TWICE())
            elif column:
                columns[column] = index, with_unit_below(heading, "".join(units[index : index + 1]))
            elif near := near_miss(heading, (name for name in known if name not in SINCE_FORMAT_2)):
                raise Refusal(CatalogFile.MISSPELT_COLUMN(near=near))
            else:
                comments[index] = f"# {heading}"
                text = CatalogFile.UNKNOWN_COLUMN()
                folder.problems.append(Problem(place, heading, text, "warning"))
        except Refusal as refusal:
            folder.fault(place, heading, refusal.message)
    return columns, comments


def _add_table(folder: Folder, table: str, place: str, columns: _Columns, body: _Body, decimal: str | None) -> None:
    """Add the rows of one of the TABLES, unless its headings have faults."""
    earlier = len(folder.problems)
    for column in headings(table):
        try:
            if column in columns:
                check_table_unit(columns[column][1], column)
            elif column in TABLES[table]:
                raise Refusal(CatalogFile.MISSING_COLUMN())
        except Refusal as refusal:
            folder.fault(place, column, refusal.message)
    if len(folder.problems) > earlier:
        return
    for its_place, row in body:
        record = Record(dict.fromkeys(headings(table), ""))
        record.place = its_place
        record.decimal = decimal
        for column, (index, _) in columns.items():
            try:
                if index < len(row) and row[index]:
                    record[column] = table_cell(column, row[index], decimal)
            except Refusal as refusal:
                folder.fault(record.place, column, refusal.message)
        folder.tables[table].append(record)


def _refuse_other_format(folder: Folder, header: list[str], body: _Body) -> bool:
    """Record an error if a row states a format that this release cannot read, and return whether one does."""
    index = _index(header, "format_version")
    for place, row in body:
        version = re.sub(r"[.,]0*$", "", row[index]) if index < len(row) else ""
        if version not in map(str, range(1, FORMAT_VERSION + 1)):
            if version.isdecimal() and version != "0":
                text = CatalogFile.NEWER_FORMAT(version=version, newest=FORMAT_VERSION)
            else:
                text = CatalogFile.NOT_A_FORMAT(newest=FORMAT_VERSION)
            folder.fault(place, "format_version", text)
            return True
    return False


def _with_units(folder: Folder, place: str, columns: _Columns) -> Iterator[tuple[int, str, str, Unit]]:
    """Yield the position, name, unit as written and unit of each column whose unit can be read."""
    for column, (index, heading) in columns.items():
        _, unit = split_strictly(heading)
        try:
            yield index, column, unit, product_unit(column, unit)
        except Refusal as refusal:
            folder.fault(place, heading, refusal.message)


def _value(column: str, text: str, unit_name: str, unit: Unit, decimal: str | None) -> float | str:
    """Read a product's cell: a number in N, mm and MPa, a word, or a formula."""
    dimension = COLUMNS[column].dimension
    choices = COLUMNS[column].choices
    if COLUMNS[column].several:
        return read_several(text, choices)
    if dimension is None:
        if choices:
            return read_choice(text, choices)
        return plain_text(text)
    if _PLAIN.fullmatch(text):
        return float(text) * unit.size + unit.offset
    word = text.lower()
    if word in (UNAVAILABLE, "not permitted"):
        return UNAVAILABLE
    if word == NOT_GOVERNING and column in MAY_NOT_GOVERN:
        return NOT_GOVERNING
    if looks_like_formula(text):
        return read_formula(column, text, unit_name)
    return parse_quantity(text, NUMBER if dimension is K_3_2 else dimension, unit, decimal)[0]


def _add_products(folder: Folder, headings: list[tuple[int, str, str, Unit]], body: _Body, decimal: str | None) -> None:
    """Add each row as a product, or, if it has a `when`, as a further row of its product."""
    units = {column: (unit_name, unit) for _, column, unit_name, unit in headings}
    owners: dict[str, Product] = {}
    depths = depth_unit(units)
    # With each column the values of its texts so far, since most cells repeat one above them.
    by_index: dict[int, tuple[str, str, Unit, Values]] = {
        index: (column, unit_name, unit, {}) for index, column, unit_name, unit in headings
    }
    for place, cells in body:
        values: Values = {}
        for index in compress(range(len(cells)), cells):
            if index in by_index:
                column, unit_name, unit, known = by_index[index]
                text = cells[index]
                try:
                    if text not in known:
                        known[text] = _value(column, text, unit_name, unit, decimal)
                    values[column] = known[text]
                except Refusal as refusal:
                    folder.fault(place, column, refusal.message)
        product = str(values.pop("name", ""))
        when = str(values.pop("when", ""))
        if not product:
            folder.fault(place, "name", CatalogFile.BLANK_NAME())
        elif not when:
            family = cast(Family, values.get("family", ""))  # a blank one only withdraws, or is refused by validation
            owners[product] = Product(product, family, ProductRow(values, place), units)
            folder.products.append(owners[product])
        elif product not in owners:
            text = CatalogFile.NO_OWN_ROW(product=product)
            folder.fault(place, "when", text)
        else:
            variant = _variant(folder, values, place, when, depths, decimal)
            if variant:
                owners[product].variants.append(variant)


def _variant(
    folder: Folder, values: Values, place: str, when: str, depths: Unit, decimal: str | None
) -> ProductRow | None:
    """Return a further row; None, with an error recorded, if its `when` cannot be used."""
    try:
        when = read_when(when, depths, decimal)
    except Refusal as refusal:
        folder.fault(place, "when", refusal.message)
        return None
    thick = "thick" in when.split("; ")
    if thick and not isinstance(values.get("h_min"), float):
        folder.fault(place, "h_min", CatalogFile.THICK_WITHOUT_H_MIN())
        return None
    return ProductRow(values, place, when, tests_of(when), thick)
