"""Tells the schedule template's own captions from what someone has typed among them.

Each row of captions has a mark in a hidden column, with a digest of every text that we wrote in that row. So the
captions are known in any language and any wording, in a formula's range and in a sheet that was saved as CSV.
"""

import re
import zlib
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Literal, NamedTuple, TypeAlias

from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import SI, SYSTEMS, US
from anchorsheet.files.headings import split_unit
from anchorsheet.inputs.fields import EDGES, FIELDS, LOADS, Field
from anchorsheet.inputs.tables.heading_rows import SEARCHED_ROWS, find_header
from anchorsheet.inputs.vocabulary.doubts import quoted
from anchorsheet.inputs.vocabulary.heading_topics import topic_of_heading
from anchorsheet.inputs.vocabulary.labels import find_label, is_comment
from anchorsheet.inputs.vocabulary.sentence_topics import conditions_of
from anchorsheet.inputs.vocabulary.stated_units import stated_units
from anchorsheet.inputs.vocabulary.topics import BY_TYPE, SERVICE, SuspectedInput
from anchorsheet.messages.reading import ScheduleCaption
from anchorsheet.notation.cells import Cell, Grid, Position, Sheet, cell_name, cell_place, text_of
from anchorsheet.notation.written_units import dimension_written, is_numeric

# Fixed words; words that only show as translated; the count of verdicts, which fills the cells before the mark;
# the inputs' labels; and their units.
RowKind: TypeAlias = Literal["text", "shown", "summary", "labels", "units"]
RESULTS = ("status", "utilization", "governing", "warnings")
# How the status of a row that only `check` can work out starts.
NOT_CHECKED = "NOT CHECKED"
# The schedule's formula gives its title under this name, since the title's row is outside its ranges.
TITLE = "# A1"

_MARK = "# anchorsheet captions:"
_STATUS = re.compile(rf"(?:OK|FAIL|INVALID|{NOT_CHECKED})(?![A-Za-z])")
# A label may be less exact than its name, as Shear is over Vx.
_NARROWER = {"V": ("Vx", "Vy"), "c": EDGES, "s": ("sx", "sy"), "embedment": ("hef", "hnom")}


class _Mark(NamedTuple):
    row: int
    column: int
    kind: str
    digests: frozenset[str]


def digest(text: str, name: str = "") -> str:
    """A label's is taken with the name under it. Digits are left out, so that a caption may hold a count."""
    words = re.sub(r"[\d\s]", "", text)
    return f"{zlib.crc32(f'{words} {name}'.encode()):08x}"


def shown_as(said: str, held: str) -> str:
    """In place of a digest, for a cell that holds one word and shows another."""
    return f"{digest(said)}={held}"


def mark(kind: RowKind, digests: Iterable[str] = ()) -> str:
    return " ".join((_MARK, kind, *dict.fromkeys(digests)))


def unit_when_unknown(field: Field) -> str:
    """What stands over a column where each row has its own units."""
    return "|".join(dict.fromkeys(system.unit(field.dimension) for system in (US, SI)))


def row_after_captions(rows: Grid) -> int | None:
    return max((each.row + 1 for each in _marks(rows)), default=None)


def as_held(rows: Grid) -> Grid:
    """A CSV file has the words that the cells showed. This puts back those that they held."""
    restored = list(rows)
    for each in (each for each in _marks(rows) if each.kind == "shown"):
        held = {key: word for key, _, word in (entry.partition("=") for entry in each.digests)}
        restored[each.row] = [held.get(digest(text_of(cell)), cell) for cell in rows[each.row]]
    return restored


def without_captions(sheet: Sheet, calculated: Collection[Position] = (), live_units: str | None = None) -> Sheet:
    """The sheet with only what was typed. One with no marks is returned as it is.

    `calculated` are the cells known to hold formulas. `live_units` is the sheet's `units` where a formula is asking.
    """
    if not (marks := _marks(sheet.rows)):
        return sheet
    start = marks[-1].row + 1
    top = start + (find_header(sheet.rows[start:]) or 0)
    names = [text_of(cell) for row in sheet.rows[top : top + 1] for cell in row]
    units = _units_setting(sheet.rows[:top]) if live_units is None else live_units
    # In a CSV file the unit labels no longer follow `units`.
    may_be_stale = live_units is None and not calculated
    rows = list(sheet.rows)
    for each in marks:
        rows[each.row] = typed = list[Cell]([None] * len(rows[each.row]))
        for column, cell in enumerate(sheet.rows[each.row]):
            text, name = text_of(cell), names[column] if column < len(names) else ""
            is_summary = each.kind == "summary" and column < each.column
            if not text or column == each.column or is_summary or digest(text) in each.digests:
                continue
            place = cell_place(sheet.name, cell_name(each.row, column))
            if each.kind == "labels":
                _require_agreement(text, name, each.digests, place)
            elif each.kind != "units" or not (label := find_label(name)):
                typed[column] = cell
            elif text not in _unit_labels(label.field, None if (each.row, column) in calculated else units):
                if may_be_stale and text != label.unit and text in _unit_labels(label.field, None):
                    raise Refusal(ScheduleCaption.UNIT_OF_OTHER_SYSTEM(place=place, unit=text, name=label.field.name))
                typed[column] = cell
    rows[top + 1 :] = _without_results(rows, top, names, marks[-1].column, calculated)
    return replace(sheet, rows=rows)


def _marks(rows: Grid) -> list[_Mark]:
    return [
        _Mark(index, column, words[0], frozenset(words[1:]))
        for index, row in enumerate(rows[:SEARCHED_ROWS])
        for column, cell in enumerate(row)
        if type(cell) is str and cell.startswith(_MARK) and (words := cell.removeprefix(_MARK).split())
    ]


def _units_setting(rows: Grid) -> str:
    pairs = (pair for row in rows for pair in pairwise(row))
    return next((text_of(value) for name, value in pairs if name == "units"), "")


def _unit_labels(field: Field, units: str | None) -> list[str]:
    """What our formula shows where the sheet has these `units`; for None, under any."""
    systems = (system for system in SYSTEMS.values() if units is None or units.upper() == system.name)
    return [unit_when_unknown(field), *(system.unit(field.dimension) for system in systems)]


def _require_agreement(text: str, name: str, digests: Collection[str], place: str) -> None:
    """Only the name is read, so its label may be reworded but may say nothing else."""
    if not name or is_comment(text) or is_comment(name) or digest(text, name) in digests:
        return
    field = named.field if (named := find_label(name)) else None
    ours = [each.name for each in FIELDS.values() if text == each.label or digest(text, each.name) in digests]
    if field and field.name in ours:
        return
    read = find_label(text)
    meant = ours[0] if ours else read.field.name if read else None
    if meant and not (field and field.name in (meant, *_NARROWER.get(meant, ()))):
        raise Refusal(ScheduleCaption.OTHER_INPUT(place=place, label=quoted(text), meant=meant, name=quoted(name)))
    if field and ((read and read.unit) or dimension_written(split_unit(text)[1]) or any(stated_units(text, ""))):
        raise Refusal(ScheduleCaption.UNIT_IN_A_LABEL(place=place, label=quoted(text)))
    if topic := _said_besides(text, field):
        said = {"label": quoted(text), "looks_like": topic.looks_like, "advice": topic.advice}
        raise Refusal(ScheduleCaption.SAYS_MORE(place=place, name=quoted(name), **said))


def _said_besides(text: str, field: Field | None) -> SuspectedInput | None:
    topic = topic_of_heading(text)
    if field is None:
        return topic
    if field.name in LOADS and topic and topic.looks_like in (BY_TYPE.looks_like, SERVICE.looks_like):
        return topic
    its_own = set(conditions_of(field.label))
    return next(
        (each for each in conditions_of(text) if each not in its_own and field.name not in each.answered_by), None
    )


def _without_results(
    rows: Grid, top: int, names: Sequence[str], hidden: int, calculated: Collection[Position]
) -> list[Sequence[Cell]]:
    """The rows under the names. The hidden array of results also reaches into the marks' column."""
    columns = {hidden, *(names.index(name) for name in RESULTS if name in names)}
    status = names.index(RESULTS[0]) if RESULTS[0] in names else len(names)
    body = list(rows[top + 1 :])
    for index, row in enumerate(body):
        ours = {column for column in columns if (top + 1 + index, column) in calculated}
        if status < len(row) and _STATUS.match(text_of(row[status])):
            ours |= {at for at in columns if at < len(row) and (at != hidden or is_numeric(row[at]))}
        if ours:
            body[index] = [None if column in ours else cell for column, cell in enumerate(row)]
    return body
