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
    for line in lines:
        print(line)


def print_json(data: object) -> None:
    print(json.dumps(data, indent=1))


def edition_of(catalog: Catalog) -> str:
    return f"edition {catalog.edition} (fingerprint {catalog.fingerprint})"


def aligned(rows: Sequence[Sequence[str]], indent: str = "  ") -> Iterator[str]:
    """Columns line up; a row's last cell may run on."""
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
    traits = (product["kind"], product["material"], f"family {product['family']}", f"{product['origin']} data")
    yield f"{product['name']}: {', '.join(filter(None, traits))}"
    also = {"Codes": product["codes"], "Also called": product["aliases"]}
    lines = [product["title"], _document(product), *(f"{key}: {', '.join(v)}" for key, v in also.items() if v)]
    yield from map(_wrapped, filter(None, lines))
    if product["unavailable"]:
        yield _wrapped(f"UNAVAILABLE: {product['unavailable']}")
    reasons = list(dict.fromkeys(value["reason"] for value in product["values"] if value["reason"]))
    sections: dict[str, list[list[str]]] = {}
    for value in product["values"]:
        title = f"When {value['when']}" if value["when"] else "Installation" if value["installation"] else "Design data"
        amount = value["value"] if isinstance(value["value"], str) else f"{value['value']:.6g} {value['unit']}"
        mark = f" [{reasons.index(value['reason']) + 1}]" if value["reason"] else ""
        first, *more = textwrap.wrap(COLUMNS[value["column"]].label, _LABEL_WIDTH, subsequent_indent="  ")
        row = [first, value["column"], amount, value["status"] + mark, value["source"]]
        sections.setdefault(title, []).extend([row, *([line] for line in more)])
    for cure in product["cure_times"]:
        span = " to ".join(f"{t:g}" for t in dict.fromkeys((cure["from_C"], cure["to_C"])))
        times = (f"{word} {cure[key]}" if cure[key] else "" for word, key in (("work", "t_work"), ("cure", "t_cure")))
        sections.setdefault("Cure times", []).append([f"{span} °C", *times, cure["table"] or ""])
    for title, rows in sections.items():
        yield from ("", title, *aligned(rows))
    if reasons:
        yield from ("", "Reasons", *(_wrapped(reason, f"  [{n}] ") for n, reason in enumerate(reasons, 1)))
    for kind, title in _NOTE_TITLES.items():
        if notes := [note for note in product["notes"] if note["kind"] == kind]:
            yield from ("", title)
            yield from (_wrapped(_note(note), "  - ") for note in notes)


def _note(note: dict[str, str]) -> str:
    return f"({note['when']}) {note['text']}" if note["when"] else note["text"]


def problem_data(problems: Sequence[Problem]) -> list[dict[str, object]]:
    return [{"level": p.level, "file": p.file, "row": p.row, "column": p.column, "message": p.text} for p in problems]


def problem_lines(problems: Sequence[Problem]) -> Iterator[str]:
    yield from (f"{problem.level}: {problem}" for problem in problems)


def tally(problems: Sequence[Problem]) -> str:
    levels = Counter(problem.level for problem in problems)
    return f"{counted(levels['error'], 'error')}, {counted(levels['warning'], 'warning')}"


def change_lines(changes: Sequence["Change"]) -> Iterator[str]:
    for effect, title in _CHANGE_TITLES.items():
        if rows := [_change_row(change) for change in changes if change.effect == effect]:
            yield from (f"{title} ({len(rows)})", *aligned(rows), "")


def _change_row(change: "Change") -> list[str]:
    subject = [change.product, change.family]
    if not change.column:
        return [*subject, "; ".join(filter(None, (change.when, str(change.new or ""))))]
    percent = "" if change.percent is None else f"  ({change.percent:+.1f}%)"
    values = f"{change.shown(change.old)} -> {change.shown(change.new)}{percent}"
    when = f"  when {change.when}" if change.when else ""
    return [*subject, change.column, values + when]
