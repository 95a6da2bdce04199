"""The tables in which `check` shows how a file was read."""

from collections.abc import Iterator, Sequence
from typing import TypeAlias

from anchorsheet.commands.terminal_text import aligned, paragraphs
from anchorsheet.engine.units import SYSTEMS
from anchorsheet.inputs.fields import FIELDS
from anchorsheet.inputs.values import Entry
from anchorsheet.loads.read_as import unit_read
from anchorsheet.messages.commands import Terminal
from anchorsheet.messages.message import some_of
from anchorsheet.notation.cells import text_of
from anchorsheet.project.reader import Project
from anchorsheet.reports.content.reading import meaning_of, subject_of
from anchorsheet.reports.results_table import Line

_MOST_NAMED = 6
# By heading and input name: the column's first entry, and the units that it was read in.
_Columns: TypeAlias = dict[tuple[str, str], tuple[Entry, dict[str, None]]]


def read_as(project: Project, lines: Sequence[Line]) -> Iterator[str]:
    """Yield, for each sheet, every heading with the input that it was taken for; then what the mapping says."""
    sheets = _columns_by_sheet(lines)
    for sheet, columns in sheets.items():
        rows = [_row(heading, name, entry, list(units)) for (heading, name), (entry, units) in columns.items()]
        title = f"Read as, in {sheet}" if len(sheets) > 1 else "Read as"
        if rows:
            yield from _table(title, [("in the file", "input", "unit", "meaning", "first value"), *rows])
    yield from _table("Mapping", [(subject_of(rule), meaning_of(rule)) for rule in project.rules_used])
    idle = dict.fromkeys(
        subject_of(rule) for rule in project.mapping.rules if rule.column and rule not in project.rules_used
    )
    if idle:
        yield from paragraphs("Not in this file", [Terminal.IDLE_RULES(rules=some_of(idle, _MOST_NAMED, "; "))])


def _columns_by_sheet(lines: Sequence[Line]) -> dict[str, _Columns]:
    """Return the columns that were read in each sheet."""
    sheets: dict[str, _Columns] = {}
    for line in lines:
        columns = sheets.setdefault(line.sheet, {})
        for name, entry in line.inputs.entries.items():
            _, units = columns.setdefault((entry.heading or entry.label, name), (entry, {}))
            if line.units or entry.unit:
                units[unit_read(name, entry, SYSTEMS[line.units or "SI"])] = None
    return sheets


def _row(heading: str, name: str, entry: Entry, units: Sequence[str]) -> tuple[str, ...]:
    sample = "" if FIELDS[name].kind == "table" or isinstance(entry.cell, list | tuple) else text_of(entry.cell)
    per_anchor = " per anchor" if entry.heading and entry.label.endswith("per anchor") else ""
    return heading or name, name, " or ".join(filter(None, units)), FIELDS[name].label + per_anchor, sample


def _table(heading: str, rows: Sequence[Sequence[str]]) -> Iterator[str]:
    if rows:
        yield f"\n{heading}"
        yield from (f"  {line}" for line in aligned(rows))
