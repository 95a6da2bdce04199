"""A sheet laid out as a report's tables are, properties down and sizes across, turned into a catalog's own files."""

import contextlib
import glob
from collections.abc import Iterator
from typing import NamedTuple

from anchorsheet.catalogs.columns import COLUMNS
from anchorsheet.catalogs.headings import folded, near_miss
from anchorsheet.catalogs.names import as_inch_size, without_depth
from anchorsheet.catalogs.problems import Problem, row_place, size_place
from anchorsheet.catalogs.tables import TABLES
from anchorsheet.catalogs.when import read_when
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


class _Property(NamedTuple):
    place: Message
    symbol: str
    unit: str
    when: str
    table: str
    for_all: str
    by_size: list[str]

    def of(self, size: int) -> str:
        return self.by_size[size] or self.for_all


def heading_row(rows: list[list[str]]) -> int | None:
    """None unless the sheet has this layout."""
    wanted = [heading.lower() for heading in HEADINGS]
    likely = ((n, row) for n, row in enumerate(rows) if row and row[0].strip().lower() == wanted[0])
    return next((n for n, row in likely if [c.strip().lower() for c in row[: len(wanted)]] == wanted), None)


def rewrite(name: str, rows: list[list[str]], top: int, problems: list[Problem]) -> list[Rewritten]:
    """Nothing if the layout has faults: they are added to `problems`."""
    earlier = len(problems)
    properties = list(_properties(name, rows, top, problems))
    sheet = {each.symbol: each.for_all for each in properties if each.symbol in OF_THE_SHEET}
    own = {each.symbol: each for each in properties if not each.when}
    problems += [
        Problem(name, "", ReportLayout.BLANK(symbol=s)) for s in ("product", "document", "size") if s not in own
    ]
    if len(problems) > earlier:
        return []
    of_products = [each for each in properties if each.symbol not in (*OF_THE_SHEET, "size")]
    products = _products(sheet, own, of_products, problems)
    place = own["document"].place
    files = [products, _sources(sheet, of_products, own)]
    if any(sheet.get(heading) for heading in TABLES["documents"][1:]):
        record = [sheet.get(heading, "") for heading in TABLES["documents"]]
        files.append(Rewritten("documents", [list(TABLES["documents"]), record], [place, place]))
    return files


def format_of(name: str, rows: list[list[str]], top: int) -> tuple[Message, str] | None:
    found = (each for each in _properties(name, rows, top, []) if each.symbol == "format_version")
    return next(((each.place, each.for_all) for each in found), None)


def _properties(name: str, rows: list[list[str]], top: int, problems: list[Problem]) -> Iterator[_Property]:
    """The rows that hold a value."""
    width, seen = max(map(len, rows)), dict[str, list[_Property]]()
    for number, row in enumerate(rows[top + 1 :], top + 2):
        label, symbol, unit, when, table, for_all, *by_size = (
            cell.strip() for cell in [*row, *[""] * (width - len(row))]
        )
        if label.startswith("#") or not (for_all or any(by_size)):
            continue
        found = _Property(
            row_place(name, number), _SYMBOLS.get(folded(symbol), ""), unit, when, table, for_all, by_size
        )
        found = found._replace(unit="") if unit in ("-", "–") else found
        if fault := _fault(found, symbol, seen.get(found.symbol, [])):
            problems.append(Problem(found.place, "", fault))
        else:
            seen.setdefault(found.symbol, []).append(found)
            yield found


def _fault(row: _Property, written: str, earlier: list[_Property]) -> Message | None:
    if not row.symbol:
        near = near_miss(written, _SYMBOLS.values())
        return ReportLayout.MISSPELT(symbol=written, near=near) if near else ReportLayout.UNKNOWN(symbol=written)
    if row.symbol in OF_THE_SHEET and (row.when or set(row.by_size) - {"", row.for_all}):
        return ReportLayout.FOR_THE_SHEET(symbol=row.symbol)
    for other in earlier:
        if other.when == row.when:
            return ReportLayout.TWICE(symbol=row.symbol, other=other.place)
        if other.unit != row.unit:
            return ReportLayout.TWO_UNITS(symbol=row.symbol, unit=other.unit, other=other.place)
    return None


def _products(
    sheet: dict[str, str], own: dict[str, _Property], properties: list[_Property], problems: list[Problem]
) -> Rewritten:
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
        for when in dict.fromkeys(["", *(each.when for each in properties)]):
            values = {each.symbol: each.of(index) for each in properties if each.when == when}
            if any(values.values()):
                file.rows.append(
                    [product, when, "" if when else sheet["document"], *(values.get(s, "") for s in symbols)]
                )
                file.places.append(size_place(name, letter, f"{size}, {when}" if when else size))
    if len(file.rows) == 1:
        problems.append(Problem(own["size"].place, "", ReportLayout.NO_SIZES()))
    return file


def _name(product: str, size: str, values: dict[str, str]) -> str:
    """Screws go by their nominal depth, and other anchors by their effective one."""
    name = " ".join((product, as_inch_size(size.removesuffix('"'))))
    depth = "hnom" if values.get("kind", "").lower() == "screw" and values.get("hnom") else "hef"
    return f"{name} {depth} {values[depth]}" if values.get(depth) and without_depth(name) == name else name


def _sources(sheet: dict[str, str], properties: list[_Property], own: dict[str, _Property]) -> Rewritten:
    """A later line of sources.csv overrides an earlier one, so those with a `when` come last."""
    file = Rewritten("sources", [list(TABLES["sources"])], [own["document"].place])
    depths = next((own[symbol].unit for symbol in ("hef", "hef_min", "da") if symbol in own), "")
    for each in sorted((each for each in properties if each.table), key=lambda each: bool(each.when)):
        when = each.when
        with contextlib.suppress(Refusal):  # it is reported with the product
            when = when and read_when(when, find_unit(depths, LENGTH) or Unit(1.0, None), None)
        pattern = f"{glob.escape(sheet['product'])} *"
        file.rows.append([sheet["document"], pattern, when, each.symbol, "printed", each.table, "", ""])
        file.places.append(each.place)
    return file
