"""A sheet laid out as a report's tables are, properties down and sizes across, turned into a catalog's own files."""

import contextlib
import glob
from typing import NamedTuple

from anchorsheet.catalogs.columns import COLUMNS
from anchorsheet.catalogs.headings import folded, near_miss
from anchorsheet.catalogs.names import as_inch_size, without_depth
from anchorsheet.catalogs.problems import Problem, row_place, size_place
from anchorsheet.catalogs.tables import TABLES
from anchorsheet.catalogs.when import DEPTH_COLUMNS, read_when
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import LENGTH
from anchorsheet.files.headings import heading_of
from anchorsheet.messages.catalogs import ReportLayout
from anchorsheet.messages.message import Message
from anchorsheet.notation.cells import column_letters
from anchorsheet.notation.unit_names import Unit, find_unit

HEADINGS = ("Property", "Symbol", "Unit", "When", "Table", "All sizes")
# The rows that are no column of a product file. Each has one value for the whole sheet.
OF_THE_SHEET = ("product", "format_version", *TABLES["documents"])
_SYMBOLS = {folded(name): name for name in (*COLUMNS, *OF_THE_SHEET) if name not in ("name", "when")}


class Rewritten(NamedTuple):
    """A catalog file, and for each of its rows where that stands on the sheet."""

    name: str
    rows: list[list[str]]
    places: list[Message]


class PropertyRow(NamedTuple):
    """A row of the sheet: one property, with a value for all sizes or one for each."""

    place: Message
    symbol: str
    unit: str
    when: str
    table: str
    for_all: str
    by_size: list[str]

    def of(self, size: int) -> str:
        """Return the cell for a size, by its position among the sizes."""
        return self.by_size[size] or self.for_all


def heading_row(rows: list[list[str]]) -> int | None:
    """Return the index of the row of HEADINGS; None unless the sheet has this layout."""
    wanted = [heading.lower() for heading in HEADINGS]
    likely = ((n, row) for n, row in enumerate(rows) if row and row[0].strip().lower() == wanted[0])
    return next((n for n, row in likely if [c.strip().lower() for c in row[: len(wanted)]] == wanted), None)


def read_properties(name: str, rows: list[list[str]], top: int) -> tuple[list[PropertyRow], list[Problem]]:
    """Return the sound rows that have a value, and the faults of the others. `top` is the `heading_row`."""
    width = max(map(len, rows))
    properties: list[PropertyRow] = []
    problems = []
    for number, row in enumerate(rows[top + 1 :], top + 2):
        cells = [cell.strip() for cell in row] + [""] * (width - len(row))
        label, written, unit, when, table, for_all, *by_size = cells
        if label.startswith("#") or not (for_all or any(by_size)):
            continue
        if unit in ("-", "–"):
            unit = ""
        symbol = _SYMBOLS.get(folded(written), "")
        found = PropertyRow(row_place(name, number), symbol, unit, when, table, for_all, by_size)
        fault = _fault(found, written, [each for each in properties if each.symbol == symbol])
        if fault:
            problems.append(Problem(found.place, "", fault))
        else:
            properties.append(found)
    return properties, problems


def rewrite(name: str, properties: list[PropertyRow], problems: list[Problem], is_faulty: bool) -> list[Rewritten]:
    """Return the sheet as a file of products, their sources and their document. Faults are added to `problems`.

    There are no files if a row is missing, or if the sheet `is_faulty` in some row that was read.
    """
    sheet = {each.symbol: each.for_all for each in properties if each.symbol in OF_THE_SHEET}
    own = {each.symbol: each for each in properties if not each.when}
    blanks = [symbol for symbol in ("product", "document", "size") if symbol not in own]
    problems += [Problem(name, "", ReportLayout.BLANK(symbol=symbol)) for symbol in blanks]
    if is_faulty or blanks:
        return []
    of_products = [each for each in properties if each.symbol not in (*OF_THE_SHEET, "size")]
    products = _products(sheet, own, of_products, problems)
    return [products, _sources(sheet, of_products, own), *_documents(sheet, own["document"].place)]


def _documents(sheet: dict[str, str], place: Message) -> list[Rewritten]:
    """Return documents.csv; nothing if the sheet only names a document that the catalog has already."""
    if not any(sheet.get(heading) for heading in TABLES["documents"][1:]):
        return []
    record = [sheet.get(heading, "") for heading in TABLES["documents"]]
    return [Rewritten("documents", [list(TABLES["documents"]), record], [place, place])]


def _fault(row: PropertyRow, written: str, earlier: list[PropertyRow]) -> Message | None:
    """Return what is wrong with a row, if anything. `earlier` are the rows above it with the same symbol."""
    if not row.symbol:
        near = near_miss(written, _SYMBOLS.values())
        if near:
            return ReportLayout.MISSPELT(symbol=written, near=near)
        return ReportLayout.UNKNOWN(symbol=written)
    if row.symbol in OF_THE_SHEET and (row.when or set(row.by_size) - {"", row.for_all}):
        return ReportLayout.FOR_THE_SHEET(symbol=row.symbol)
    for other in earlier:
        if other.when == row.when:
            return ReportLayout.TWICE(symbol=row.symbol, other=other.place)
        if other.unit != row.unit:
            return ReportLayout.TWO_UNITS(symbol=row.symbol, unit=other.unit, other=other.place)
    return None


def _products(
    sheet: dict[str, str], own: dict[str, PropertyRow], properties: list[PropertyRow], problems: list[Problem]
) -> Rewritten:
    """Return the file of products: for each size, its own row and one for each `when`."""
    name = sheet["product"]  # so that each product gets a file of its own in the office's catalog
    symbols = {each.symbol: heading_of(each.symbol, each.unit) for each in properties}
    file = Rewritten("products", [["name", "when", "document", *symbols.values()]], [size_place(name, "", "")])
    for index, size in enumerate(own["size"].by_size):
        letter = column_letters(len(HEADINGS) + index)
        if not size:
            if any(each.by_size[index] for each in properties):
                problems.append(Problem(name, letter, ReportLayout.NO_SIZE()))
            continue
        product = _name(sheet["product"], size, {symbol: each.of(index) for symbol, each in own.items()})
        for when, values in _values_by_when(properties, index).items():
            document = "" if when else sheet["document"]
            file.rows.append([product, when, document, *(values.get(symbol, "") for symbol in symbols)])
            label = f"{size}, {when}" if when else size
            file.places.append(size_place(name, letter, label))
    if len(file.rows) == 1:
        problems.append(Problem(own["size"].place, "", ReportLayout.NO_SIZES()))
    return file


def _values_by_when(properties: list[PropertyRow], size: int) -> dict[str, dict[str, str]]:
    """Return one size's cells by symbol, for each `when` that has any. The blank `when` comes first."""
    found: dict[str, dict[str, str]] = {"": {}}
    for each in properties:
        found.setdefault(each.when, {})[each.symbol] = each.of(size)
    return {when: values for when, values in found.items() if any(values.values())}


def _name(product: str, size: str, values: dict[str, str]) -> str:
    """Return a product's name, with its size and depth.

    Screws go by their nominal depth, and other anchors by their effective one.
    """
    name = " ".join((product, as_inch_size(size.removesuffix('"'))))
    depth = "hnom" if values.get("kind", "").lower() == "screw" and values.get("hnom") else "hef"
    if values.get(depth) and without_depth(name) == name:
        return f"{name} {depth} {values[depth]}"
    return name


def _sources(sheet: dict[str, str], properties: list[PropertyRow], own: dict[str, PropertyRow]) -> Rewritten:
    """Return sources.csv, with a line for each property that names its table.

    A later line of sources.csv overrides an earlier one, so those with a `when` come last.
    """
    file = Rewritten("sources", [list(TABLES["sources"])], [own["document"].place])
    depths = next((own[symbol].unit for symbol in DEPTH_COLUMNS if symbol in own), "")
    for each in sorted((each for each in properties if each.table), key=lambda each: bool(each.when)):
        when = each.when
        with contextlib.suppress(Refusal):  # it is reported with the product
            when = when and read_when(when, find_unit(depths, LENGTH) or Unit(1.0, None), None)
        pattern = f"{glob.escape(sheet['product'])} *"
        file.rows.append([sheet["document"], pattern, when, each.symbol, "printed", each.table, "", ""])
        file.places.append(each.place)
    return file
