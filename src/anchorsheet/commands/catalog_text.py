"""The catalog, its problems and its changes, laid out for a terminal."""

import json
import shutil
import textwrap
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any

from anchorsheet.catalogs.columns import COLUMNS
from anchorsheet.catalogs.layered import Catalog
from anchorsheet.catalogs.problems import Problem
from anchorsheet.messages.wording import counted

if TYPE_CHECKING:
    from anchorsheet.catalogs.compare import Change

_CHANGE_TITLES = {
    "reduced": "Reduced strengths",
    "stricter": "Stricter limits",
    "withdrawn": "Withdrawn",
    "changed": "Other changes",
    "relaxed": "Relaxed limits",
    "increased": "Increased strengths",
    "added": "Added",
}
_LABEL_WIDTH = 44
_NOTE_TITLES = {"warning": "Warnings", "condition": "Conditions of use", "inspection": "Inspection", "part": "Parts"}


def print_lines(lines: Iterable[str]) -> None:
    """Print the lines as they come; nothing at all if there are none."""
    for line in lines:
        print(line)


def print_json(data: object) -> None:
    """Print data as indented JSON."""
    print(json.dumps(data, indent=1))


def edition_of(catalog: Catalog) -> str:
    """Return the words that name a catalog's edition and fingerprint."""
    return f"edition {catalog.edition} (fingerprint {catalog.fingerprint})"


def aligned(rows: Sequence[Sequence[str]], indent: str = "  ") -> Iterator[str]:
    """Yield the rows with their columns lined up. A row's last cell may run on."""
    widths = [max(len(row[i]) for row in rows if i < len(row) - 1) for i in range(max(map(len, rows), default=1) - 1)]
    for row in rows:
        padded = [cell.ljust(width) for cell, width in zip(row[:-1], widths, strict=False) if width]
        yield (indent + "  ".join([*padded, row[-1]])).rstrip()


def _wrapped(text: str, first: str = "  ") -> str:
    width = min(120, shutil.get_terminal_size((120, 0)).columns)
    return textwrap.fill(text, width, initial_indent=first, subsequent_indent=" " * len(first), break_on_hyphens=False)


def _document(product: dict[str, Any]) -> str:
    until = product["valid_until"]
    validity = f"valid until {until}" if until else "no expiry date"
    if product["expired"]:
        validity = f"EXPIRED on {until}: check the current edition"
    return "; ".join(filter(None, (f"{product['document']} ({product['maker']})", product["edition"], validity)))


def listing(products: Sequence[dict[str, Any]]) -> Iterator[str]:
    """Yield the lines of `catalog list`: each document, then its products."""
    for document in dict.fromkeys(product["document"] for product in products):
        members = [product for product in products if product["document"] == document]
        yield _document(members[0])
        yield from aligned([_listed(p) for p in members if not p["unavailable"]])
        for reason in dict.fromkeys(p["unavailable"] for p in members if p["unavailable"]):
            yield _wrapped(f"unavailable ({reason}):")
            yield from (f"    {p['name']}" for p in members if p["unavailable"] == reason)
        yield ""


def _listed(product: dict[str, Any]) -> list[str]:
    depth = f"hef {product['hef']}" if product["hef"] else ""
    origin = "office's data" if product["origin"] == "office" else ""
    return [
        *(product[key] for key in ("name", "family", "kind", "material")),
        depth,
        ", ".join(product["uses"]),
        origin,
    ]


def showing(product: dict[str, Any]) -> Iterator[str]:
    """Yield the lines of `catalog show` for one product."""
    yield from _heading_lines(product)
    reasons = list(dict.fromkeys(value["reason"] for value in product["values"] if value["reason"]))
    sections: dict[str, list[list[str]]] = {}
    for value in product["values"]:
        sections.setdefault(_section_of(value), []).extend(_value_rows(value, reasons))
    if product["cure_times"]:
        sections["Cure times"] = [_cure_row(cure) for cure in product["cure_times"]]
    for title, rows in sections.items():
        yield from ("", title, *aligned(rows))
    if reasons:
        yield from ("", "Reasons")
        yield from (_wrapped(reason, f"  [{number}] ") for number, reason in enumerate(reasons, 1))
    yield from _note_lines(product["notes"])


def _heading_lines(product: dict[str, Any]) -> Iterator[str]:
    """Yield a product's name, kind, document, codes and aliases, and why it is unavailable if it is."""
    traits = (product["kind"], product["material"], f"family {product['family']}", f"{product['origin']} data")
    yield f"{product['name']}: {', '.join(filter(None, traits))}"
    also = {"Codes": product["codes"], "Also called": product["aliases"]}
    lines = [product["title"], _document(product), *(f"{key}: {', '.join(v)}" for key, v in also.items() if v)]
    yield from map(_wrapped, filter(None, lines))
    if product["unavailable"]:
        yield _wrapped(f"UNAVAILABLE: {product['unavailable']}")


def _section_of(value: dict[str, Any]) -> str:
    if value["when"]:
        return f"When {value['when']}"
    return "Installation" if value["installation"] else "Design data"


def _value_rows(value: dict[str, Any], reasons: list[str]) -> list[list[str]]:
    """Return a value's row, and more rows for the rest of a long label. Its reason is cited by its number."""
    amount = value["value"]
    if not isinstance(amount, str):
        amount = f"{amount:.6g} {value['unit']}"
    status = value["status"]
    if value["reason"]:
        status += f" [{reasons.index(value['reason']) + 1}]"
    first, *more = textwrap.wrap(COLUMNS[value["column"]].label, _LABEL_WIDTH, subsequent_indent="  ")
    return [[first, value["column"], amount, status, value["source"]], *([line] for line in more)]


def _cure_row(cure: dict[str, Any]) -> list[str]:
    span = " to ".join(f"{celsius:g}" for celsius in dict.fromkeys((cure["from_C"], cure["to_C"])))
    work = f"work {cure['t_work']}" if cure["t_work"] else ""
    curing = f"cure {cure['t_cure']}" if cure["t_cure"] else ""
    return [f"{span} °C", work, curing, cure["table"] or ""]


def _note_lines(notes: Sequence[dict[str, str]]) -> Iterator[str]:
    for kind, title in _NOTE_TITLES.items():
        of_this_kind = [note for note in notes if note["kind"] == kind]
        if of_this_kind:
            yield from ("", title)
            yield from (_wrapped(_note(note), "  - ") for note in of_this_kind)


def _note(note: dict[str, str]) -> str:
    if note["when"]:
        return f"({note['when']}) {note['text']}"
    return note["text"]


def problem_data(problems: Sequence[Problem]) -> list[dict[str, object]]:
    """Return the problems as the objects that `--json` prints."""
    return [{"level": p.level, "file": p.file, "row": p.row, "column": p.column, "message": p.text} for p in problems]


def problem_lines(problems: Sequence[Problem]) -> Iterator[str]:
    """Yield a line for each problem, with its level first."""
    yield from (f"{problem.level}: {problem}" for problem in problems)


def tally(problems: Sequence[Problem]) -> str:
    """Return the count of errors and of warnings, in words."""
    levels = Counter(problem.level for problem in problems)
    return f"{counted(levels['error'], 'error')}, {counted(levels['warning'], 'warning')}"


def change_lines(changes: Sequence["Change"]) -> Iterator[str]:
    """Yield the lines of `catalog diff`: a table for each effect, the adverse ones first."""
    for effect, title in _CHANGE_TITLES.items():
        rows = [_change_row(change) for change in changes if change.effect == effect]
        if rows:
            yield from (f"{title} ({len(rows)})", *aligned(rows), "")


def _change_row(change: "Change") -> list[str]:
    subject = [change.product, change.family]
    if not change.column:
        return [*subject, "; ".join(filter(None, (change.when, str(change.new or ""))))]
    percent = "" if change.percent is None else f"  ({change.percent:+.1f}%)"
    values = f"{change.shown(change.old)} -> {change.shown(change.new)}{percent}"
    when = f"  when {change.when}" if change.when else ""
    return [*subject, change.column, values + when]
