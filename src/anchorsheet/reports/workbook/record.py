"""What a submittal workbook remembers of its issue: the inputs, the title block, the results and the catalog data.

It is JSON, packed into a hidden sheet so that no spreadsheet program reinterprets any of it.
"""

import base64
import json
import zlib
from collections.abc import Collection, Iterator, Sequence
from dataclasses import asdict, dataclass, replace
from datetime import date, datetime
from typing import Any, NamedTuple, cast

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.catalogs.folder import Folder
from anchorsheet.catalogs.product import Product, ProductRow
from anchorsheet.catalogs.tables import Record
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.kinds import Verdict
from anchorsheet.inputs.mapping.rules import Rule
from anchorsheet.inputs.typed_design import read_inputs
from anchorsheet.inputs.values import Entry
from anchorsheet.inputs.vocabulary.doubts import UnreadInput
from anchorsheet.inputs.vocabulary.heading_topics import is_ignored, topics_of_cell
from anchorsheet.inputs.vocabulary.labels import find_label
from anchorsheet.inputs.vocabulary.trials import Trial
from anchorsheet.messages.message import NOTHING, Message, verbatim
from anchorsheet.messages.submittal import Reporting
from anchorsheet.notation.cells import CellError
from anchorsheet.notation.unit_names import Unit
from anchorsheet.reports.submittal import Submittal, submitted
from anchorsheet.reports.title import TitleBlock
from anchorsheet.results.joints import shared_reactions
from anchorsheet.results.outcome import Outcome, check_entries
from anchorsheet.results.trials import with_doubts_tried
from anchorsheet.xlsx.book import Book
from anchorsheet.xlsx.stamp import FIRST_RELEASE, read_stamp

SHEET = "Record"
_CAPTION = (
    "The inputs, results and catalog data as issued, for `anchorsheet refresh` (JSON, zlib, base64). Do not edit."
)
_CELL_LENGTH = 30_000
_LARGEST = 200_000_000


class IssuedResult(NamedTuple):
    """`utilization` is None, and `problem` says why, where the verdict is INVALID."""

    id: str
    verdict: Verdict
    utilization: float | None
    governing: str
    problem: str


@dataclass(eq=False)
class Issue:
    """`inputs` are rows not yet checked; one with a `problem` could not be read whole, under any catalog."""

    title: TitleBlock
    inputs: list[Outcome]
    results: list[IssuedResult]
    # The products, sizes, grades and combinations as they were: enough to reproduce `results`.
    catalog: Catalog
    # The tag of the language that it was written in. Nothing else in the record depends on it.
    language: str = "en"
    brief: bool = False
    mapping: Sequence[Rule] = ()

    def rows(self, catalog: Catalog) -> list[Outcome]:
        return [row if row.problem else _checked(row, catalog) for row in self.inputs]

    def connections(self, catalog: Catalog) -> list[Outcome]:
        """The outcome now of each of `results`, in the same order."""
        return submitted(self.rows(catalog))


def _checked(row: Outcome, catalog: Catalog) -> Outcome:
    outcome = check_entries(row.entries, catalog, decimal=row.decimal)
    outcome = with_doubts_tried(outcome, row.doubts, (), catalog)
    read = {"extras": row.extras, "place": row.place, "row": row.row, "remarks": row.remarks, "not_used": row.not_used}
    return replace(outcome, id=row.id, **cast("dict[str, Any]", read))


def record_cells(submittal: Submittal) -> list[str]:
    title, catalog = submittal.title, submittal.catalog
    # Rows that are combined into one connection all carry its whole input.
    firsts: dict[int, Outcome] = {}
    rows = [row for row in submittal.rows if firsts.setdefault(id(row.entries), row) is row]
    products = list(dict.fromkeys(product for row in rows for product in _candidates(row, catalog)))
    used = {"document": {p.text("document") for p in products}, "product": {p.name for p in products}}
    # Many rows share one export, which is kept once.
    exports = {id(entry.cell): entry.cell for row in rows if (entry := row.entries.get("reactions"))}
    content = {
        "title": asdict(title) | {"logo": title.logo and base64.b64encode(title.logo).decode()},
        "language": submittal.language.tag,
        "brief": submittal.brief,
        "inputs": [_row(row, catalog, list(exports)) for row in rows],
        "reactions": list(exports.values()),
        # Apart from the inputs, so that an earlier release can still read those.
        "reading": [_reading(row) for row in rows],
        "mapping": [asdict(rule) | {"how": sorted(rule.how)} for rule in submittal.mapping],
        "results": [
            (o.id, o.verdict, *((o.utilization, o.governing) if o.analysis else (None, "")), o.problem)
            for o in submittal.connections
        ],
        "products": [_product(product) for product in products],
        "tables": {
            name: [dict(record) for record in table if all(record[k] in used[k] for k in used if k in record)]
            for name, table in catalog.tables.items()
        },
    }
    text = base64.b64encode(zlib.compress(json.dumps(content, default=_tagged).encode())).decode()
    return [_CAPTION, *(text[start : start + _CELL_LENGTH] for start in range(0, len(text), _CELL_LENGTH))]


def _row(row: Outcome, catalog: Catalog, exports: Sequence[int]) -> dict[str, Any]:
    # A fault found in the file rather than in the entries must not vanish when they are checked again.
    lasting = row.problem if row.problem and _checked(row, catalog).problem != row.problem else ""
    entries = [
        (name, (exports.index(id(e.cell)) if name == "reactions" else e.cell, e.unit, e.place, e.label))
        for name, e in row.entries.items()
    ]
    cells = {"entries": entries, "extras": list(row.extras.items()), "remarks": list(row.remarks)}
    return cells | {"id": row.id, "problem": lasting, "place": row.place, "row": row.row, "decimal": row.decimal}


def _reading(row: Outcome) -> dict[str, Any]:
    """The doubts are kept with their trials: under another catalog, one may change the verdict."""
    doubts = [(doubt.subject, doubt.advice, doubt.trials) for doubt in row.doubts]
    return {"doubts": doubts, "not_used": list(row.not_used)}


def _restore_reading(row: Outcome, reading: dict[str, Any]) -> None:
    row.not_used = [verbatim(text) for text in reading["not_used"]]
    row.doubts = [
        UnreadInput(
            verbatim(subject),
            trials=tuple(Trial(tuple(map(tuple, inputs)), loads, amount) for inputs, loads, amount in trials),
            subject=verbatim(subject),
            advice=verbatim(advice),
        )
        for subject, advice, trials in reading["doubts"]
    ]


def _candidates(row: Outcome, catalog: Catalog) -> Sequence[Product]:
    if row.analysis:
        return [row.analysis.connection.product] if row.analysis.connection.product else []
    try:
        wanted = read_inputs(row.entries, catalog, None, row.decimal).choice.wanted
    except Refusal:
        return []
    return wanted.products if wanted else []


def _product(product: Product) -> dict[str, Any]:
    units = {column: (name, unit.size, unit.offset) for column, (name, unit) in product.units.items()}
    rows = [asdict(row) | {"place": SHEET} for row in (product.row, *product.variants)]
    return {"name": product.name, "family": product.family, "rows": rows, "units": units}


def _tagged(cell: object) -> dict[str, str]:
    if isinstance(cell, date):
        return {"$datetime" if isinstance(cell, datetime) else "$date": cell.isoformat()}
    if isinstance(cell, CellError):
        return {"$error": cell.text}
    raise TypeError(f"{cell!r} is not a cell's value")


def _untagged(content: dict[str, Any]) -> Any:
    for tag, read in (("$date", date.fromisoformat), ("$datetime", datetime.fromisoformat), ("$error", CellError)):
        if tag in content:
            return read(content[tag])
    return content


def read_issue(book: Book, ignore: Collection[str] = ()) -> Issue:
    """`ignore` names own columns that are comments, whatever they look like."""
    stamp = read_stamp(book)
    if stamp is None or stamp.kind != "submittal":
        raise Refusal(Reporting.NOT_A_SUBMITTAL(book=book.name))
    try:
        packed = base64.b64decode("".join(str(row[0]) for row in book.cells(SHEET).rows[1:] if row and row[0]))
        content = json.loads(zlib.decompressobj().decompress(packed, _LARGEST), object_hook=_untagged)
        title = content["title"] | {"logo": content["title"]["logo"] and base64.b64decode(content["title"]["logo"])}
        inputs = [_read_row(row) for row in content["inputs"]]
        exports = [shared_reactions(Entry(cells)).cell for cells in content.get("reactions", ())]
        for entry in (row.entries["reactions"] for row in inputs if "reactions" in row.entries):
            entry.cell = exports[entry.cell]
        for row, reading in zip(inputs, content.get("reading", ()), strict=False):
            _restore_reading(row, reading)
        rules = content.get("mapping", ())
        mapping = [Rule(**rule | {"inputs": tuple(rule["inputs"]), "how": frozenset(rule["how"])}) for rule in rules]
        if stamp.software == FIRST_RELEASE:
            for row in inputs:
                row.problem = row.problem or _dropped_input(row, ignore)
        tables = {name: list(_records(table)) for name, table in content["tables"].items()}
        catalog = Catalog([Folder(products=[_read_product(each) for each in content["products"]], tables=tables)])
        results = [IssuedResult(*each) for each in content["results"]]
        language, brief = content.get("language", "en"), content.get("brief", False)
        return Issue(TitleBlock(**title), inputs, results, catalog, language, brief, mapping)
    except (LookupError, TypeError, ValueError, AttributeError, zlib.error):
        raise Refusal(Reporting.RECORD_DAMAGED(book=book.name, sheet=SHEET)) from None


def _read_row(row: dict[str, Any]) -> Outcome:
    """The record keeps the text of a message, without its code."""
    restored: dict[str, Any] = {
        "entries": {name: Entry(*entry) for name, entry in row["entries"]},
        "extras": dict(row["extras"]),
        "problem": verbatim(row["problem"]),
        "remarks": [verbatim(remark) for remark in row.get("remarks", ())],
    }
    return Outcome(**row | restored)


def _dropped_input(row: Outcome, ignore: Collection[str]) -> Message:
    """The first release carried every column that it did not know as the user's own, loads and edges among them."""
    for heading, cell in row.extras.items():
        label = find_label(heading)
        # A second id matters only where it tells which rows to combine.
        names_only = label and label.field.name in ("id", "load_case") and "combinations" not in row.entries
        if not is_ignored(heading, ignore) and not names_only and (label or topics_of_cell(heading, cell)):
            return Reporting.COLUMN_LEFT_OUT(place=row.place, heading=heading)
    return NOTHING


def _records(table: Sequence[dict[str, str]]) -> Iterator[Record]:
    for cells in table:
        record = Record(cells)
        record.place = SHEET
        yield record


def _read_product(content: dict[str, Any]) -> Product:
    own, *variants = (ProductRow(**row | {"tests": tuple(map(tuple, row["tests"]))}) for row in content["rows"])
    units = {column: (name, Unit(size, None, offset)) for column, (name, size, offset) in content["units"].items()}
    return Product(content["name"], content["family"], own, units, variants)
