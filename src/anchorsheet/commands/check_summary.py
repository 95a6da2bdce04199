"""What `check` prints for a person: a line for each row, then the reasons, the warnings and the count."""

import shutil
import textwrap
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence

from anchorsheet.engine.units import SYSTEMS
from anchorsheet.files.headings import split_unit
from anchorsheet.inputs.fields import FIELDS
from anchorsheet.loads.read_as import unit_read
from anchorsheet.messages.commands import Command
from anchorsheet.messages.wording import counted
from anchorsheet.project.reader import Project
from anchorsheet.reports.results_table import Line
from anchorsheet.results.schedule import by_connection

_NAMED = 6
_WIDEST = 44
_PLAIN_ENOUGH = ("id", "anchor", "load_case", "code", "units")


def summary(project: Project, lines: Sequence[Line]) -> Iterator[str]:
    groups = _connections(lines)
    governing = {id(max(group, key=_badness)) for group in groups if len(group) > 1}
    yield from _table(lines, governing)
    reasons = [f"{_name(line)}: {line.verdict}: {line.reason}" for line in lines if line.reason]
    yield from _paragraphs("Reasons", reasons)
    warned: dict[str, dict[str, None]] = {}
    for line in lines:
        for text in line.warnings:
            warned.setdefault(text, {})[line.id] = None
    yield from _paragraphs("Warnings", [f"{_some(list(ids))}: {text}" for text, ids in warned.items()])
    converted: dict[str, dict[str, None]] = {}
    for line in lines:
        for text in line.reactions:
            converted.setdefault(text, {})[line.id] = None
    yield from _paragraphs("Reactions", [f"{_some(list(ids))}: {text}" for text, ids in converted.items()])
    yield from _paragraphs("Read as", _read_as(lines))
    yield from _paragraphs("Not used", not_used(project))
    counts = Counter(max(group, key=_badness).verdict for group in groups)
    verdicts = ", ".join(f"{counts[verdict]:,} {verdict}" for verdict in ("OK", "FAIL", "INVALID") if counts[verdict])
    rows = f" in {len(lines):,} rows" if len(lines) > len(groups) else ""
    yield f"\n{counted(len(groups), 'connection', grouped=True)}{rows}: {verdicts}."


def _read_as(lines: Sequence[Line]) -> list[str]:
    """For each sheet, every heading with the input that it was taken for, and its unit."""
    sheets: dict[str, dict[tuple[str, str], dict[str, None]]] = {}
    for line in lines:
        for name, entry in line.inputs.entries.items():
            units = sheets.setdefault(line.sheet, {}).setdefault((entry.label, name), {})
            if line.units or entry.unit:
                units[unit_read(name, entry, SYSTEMS[line.units or "SI"])] = None
    texts = []
    for sheet, columns in sheets.items():
        parts = [_one_reading(label, name, list(filter(None, units))) for (label, name), units in columns.items()]
        if parts:
            sentence = f"{'; '.join(parts)}."
            texts.append(f"{sheet}: {sentence}" if len(sheets) > 1 else sentence)
    return texts


def _one_reading(label: str, name: str, units: Sequence[str]) -> str:
    text = name if split_unit(label)[0] in ("", name) else f"'{split_unit(label)[0]}' as {name}"
    text = f"{text} [{' or '.join(units)}]" if units else text
    label = FIELDS[name].label
    return text if name in _PLAIN_ENOUGH else f"{text} ({label[0].lower()}{label[1:]})"


def not_used(project: Project) -> list[str]:
    if not project.extra_columns:
        return [*project.skipped]
    columns = Command.EXTRA_COLUMNS(columns=", ".join(project.extra_columns))
    return [columns, *project.skipped]


def _connections(lines: Sequence[Line]) -> list[list[Line]]:
    counts = Counter(line.id for line in lines)
    sharing = {id(line.inputs): line for line in lines if counts[line.id] > 1}
    grouped = by_connection(line.inputs for line in sharing.values())
    alone = [[line] for line in lines if counts[line.id] == 1]
    return alone + [[sharing[id(row)] for row in rows] for _, rows in grouped]


def _badness(line: Line) -> float:
    return float("inf") if line.utilization is None else line.utilization


def _name(line: Line) -> str:
    row = line.inputs.row
    if not row or line.id.endswith(f"row {row}"):
        return line.id
    return f"{line.id} (row {row})"


def _table(lines: Sequence[Line], governing: set[int]) -> Iterator[str]:
    rows: list[tuple[str, ...]] = [("id", "anchor", "load case", "status", "utilization", "governing", "")]
    for line in lines:
        anchor = line.inputs.entries.get("anchor")
        name = str(getattr(anchor.cell, "text", anchor.cell)) if anchor else ""
        mark = "<- governs" if id(line) in governing else ""
        texts = (line.id, name, line.load_case, line.verdict, _ratio(line), line.title, mark)
        rows.append(tuple(map(_one_line, texts)))
    shown = [column for column in range(len(rows[0])) if column != 2 or any(row[2] for row in rows[1:])]
    widths = {column: min(max(_width(row[column]) for row in rows), _WIDEST) for column in shown}
    for row in rows:
        gaps = {column: " " * (widths[column] - _width(row[column])) for column in shown}
        yield "  ".join(gaps[c] + row[c] if c == 4 else row[c] + gaps[c] for c in shown).rstrip()


def _ratio(line: Line) -> str:
    if line.utilization is None:
        return ""
    # A failure must not read as 1.000.
    return f"{max(line.utilization, 1.001) if line.verdict == 'FAIL' else line.utilization:.3f}"


def _one_line(text: str) -> str:
    """Without line breaks, or control characters that a terminal would obey."""
    return text if text.isprintable() else " ".join("".join(c if c.isprintable() else " " for c in text).split())


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in text)


def _some(ids: list[str]) -> str:
    named = ", ".join(ids[:_NAMED])
    return f"{named} and {len(ids) - _NAMED:,} more" if len(ids) > _NAMED else named


def _paragraphs(heading: str, texts: Sequence[str]) -> Iterator[str]:
    """Wrapped for a terminal; whole lines for a file or a pipe."""
    width = shutil.get_terminal_size((0, 0)).columns
    if texts:
        yield f"\n{heading}"
    for text in map(_one_line, texts):
        yield (
            textwrap.fill(text, width - 1, initial_indent="  ", subsequent_indent="    ") if width > 40 else f"  {text}"
        )
