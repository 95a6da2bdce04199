"""Tells the schedule template's own captions from what someone has typed among them.

Each row of captions has a mark in a hidden column, with a digest of every text that we wrote in that row. So the
captions are known in any language and any wording, in a formula's range and in a sheet that was saved as CSV.
"""

import re
import zlib
from collections.abc import Collection, Iterable, Iterator, Sequence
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
    """The hidden cell that marks a row of captions: where it is, the row's kind, and the digests of our texts."""

    row: int
    column: int
    kind: str
    digests: frozenset[str]


def digest(text: str, name: str = "") -> str:
    """Return a short checksum of a caption. A label's is taken with the name under it.

    Digits are left out, so that a caption may include a count.
    """
    words = re.sub(r"[\d\s]", "", text)
    return f"{zlib.crc32(f'{words} {name}'.encode()):08x}"


def shown_as(shown: str, stored: str) -> str:
    """Return what stands in place of a digest for a cell that stores one word and shows another."""
    return f"{digest(shown)}={stored}"


def mark(kind: RowKind, digests: Iterable[str] = ()) -> str:
    """Return the text of the hidden cell that marks a row of our captions."""
    return " ".join((_MARK, kind, *dict.fromkeys(digests)))


def unit_when_unknown(field: Field) -> str:
    """Return the unit label over a column where each row has its own units, such as `in|mm`."""
    return "|".join(dict.fromkeys(system.unit(field.dimension) for system in (US, SI)))


def row_after_captions(rows: Grid) -> int | None:
    """Return the index of the first row under our captions; None for a sheet that has none."""
    return max((each.row + 1 for each in _marks(rows)), default=None)


def with_stored_words(rows: Grid) -> Grid:
    """Return the rows with the words that their cells stored, where a CSV file has those that they showed."""
    restored = list(rows)
    for each in _marks(rows):
        if each.kind == "shown":
            entries = (entry.partition("=") for entry in each.digests)
            stored = {key: word for key, _, word in entries}
            restored[each.row] = [stored.get(digest(text_of(cell)), cell) for cell in rows[each.row]]
    return restored


def without_captions(sheet: Sheet, calculated: Collection[Position] = (), live_units: str | None = None) -> Sheet:
    """Return the sheet with only what was typed. One with no marks is returned as it is.

    `calculated` are the cells known to have formulas. `live_units` is the sheet's `units` where a formula is asking.
    """
    marks = _marks(sheet.rows)
    if not marks:
        return sheet
    start = marks[-1].row + 1
    top = start + (find_header(sheet.rows[start:]) or 0)
    names = [text_of(cell) for row in sheet.rows[top : top + 1] for cell in row]
    units = _units_setting(sheet.rows[:top]) if live_units is None else live_units
    # In a CSV file the unit labels no longer follow `units`.
    may_be_stale = live_units is None and not calculated
    rows = list(sheet.rows)
    for each in marks:
        typed: list[Cell] = [None] * len(rows[each.row])
        for column, text in _unknown_texts(sheet.rows[each.row], each):
            name = names[column] if column < len(names) else ""
            place = cell_place(sheet.name, cell_name(each.row, column))
            if each.kind == "labels":
                _require_agreement(text, name, each.digests, place)
                continue
            its_units = None if (each.row, column) in calculated else units
            if each.kind != "units" or not _is_our_unit(text, name, its_units, may_be_stale, place):
                typed[column] = sheet.rows[each.row][column]
        rows[each.row] = typed
    rows[top + 1 :] = _without_results(rows, top, names, marks[-1].column, calculated)
    return replace(sheet, rows=rows)


def _unknown_texts(row: Sequence[Cell], its_mark: _Mark) -> Iterator[tuple[int, str]]:
    """Yield each text in a row of captions that its mark does not know as ours, with its column."""
    for column, cell in enumerate(row):
        text = text_of(cell)
        is_summary = its_mark.kind == "summary" and column < its_mark.column
        if text and column != its_mark.column and not is_summary and digest(text) not in its_mark.digests:
            yield column, text


def _is_our_unit(text: str, name: str, units: str | None, may_be_stale: bool, place: str) -> bool:
    """Whether a text is the unit label that we put over this name. One left from other `units` is refused."""
    label = find_label(name)
    if label is None:
        return False
    if text in _unit_labels(label.field, units):
        return True
    if may_be_stale and text != label.unit and text in _unit_labels(label.field, units=None):
        raise Refusal(ScheduleCaption.UNIT_OF_OTHER_SYSTEM(place=place, unit=text, name=label.field.name))
    return False


def _marks(rows: Grid) -> list[_Mark]:
    """Return the marks of a sheet's rows of captions, from the top down."""
    marks = []
    for index, row in enumerate(rows[:SEARCHED_ROWS]):
        for column, cell in enumerate(row):
            if type(cell) is str and cell.startswith(_MARK):
                words = cell.removeprefix(_MARK).split()
                if words:
                    marks.append(_Mark(index, column, kind=words[0], digests=frozenset(words[1:])))
    return marks


def _units_setting(rows: Grid) -> str:
    """Return the text of the cell after the name `units`."""
    pairs = (pair for row in rows for pair in pairwise(row))
    return next((text_of(value) for name, value in pairs if name == "units"), "")


def _unit_labels(field: Field, units: str | None) -> list[str]:
    """Return what our formula shows over an input where the sheet has these `units`; for None, under any."""
    systems = (system for system in SYSTEMS.values() if units is None or units.upper() == system.name)
    return [unit_when_unknown(field), *(system.unit(field.dimension) for system in systems)]


def _require_agreement(text: str, name: str, digests: Collection[str], place: str) -> None:
    """Refuse a label that says more than the name under it. Only the name is read, but its label may be reworded."""
    if not name or is_comment(text) or is_comment(name) or digest(text, name) in digests:
        return
    named = find_label(name)
    field = named.field if named else None
    ours = [each.name for each in FIELDS.values() if text == each.label or digest(text, each.name) in digests]
    if field and field.name in ours:
        return
    _require_the_same_input(text, name, field, ours, place)
    if field and _states_a_unit(text):
        raise Refusal(ScheduleCaption.UNIT_IN_A_LABEL(place=place, label=quoted(text)))
    topic = _further_topic(text, field)
    if topic:
        raise Refusal(
            ScheduleCaption.SAYS_MORE(
                place=place, name=quoted(name), label=quoted(text), looks_like=topic.looks_like, advice=topic.advice
            )
        )


def _require_the_same_input(text: str, name: str, field: Field | None, ours: Sequence[str], place: str) -> None:
    """Refuse a label that names another input than `field`. `ours` are the inputs that we give this label to."""
    label = find_label(text)
    if ours:
        labelled = ours[0]
    elif label:
        labelled = label.field.name
    else:
        return
    if field is None or field.name not in (labelled, *_NARROWER.get(labelled, ())):
        raise Refusal(ScheduleCaption.OTHER_INPUT(place=place, label=quoted(text), meant=labelled, name=quoted(name)))


def _states_a_unit(text: str) -> bool:
    label = find_label(text)
    return bool((label and label.unit) or dimension_written(split_unit(text)[1]) or any(stated_units(text, "")))


def _further_topic(text: str, field: Field | None) -> SuspectedInput | None:
    """Return the load type or the condition that a label names besides its input, if any."""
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
    """Return the rows under the names, with our results blanked.

    The hidden array of results also reaches into the column of marks, which is `hidden`.
    """
    columns = {hidden, *(names.index(name) for name in RESULTS if name in names)}
    status = names.index("status") if "status" in names else len(names)
    body = list(rows[top + 1 :])
    for index, row in enumerate(body):
        ours = {column for column in columns if (top + 1 + index, column) in calculated}
        if status < len(row) and _STATUS.match(text_of(row[status])):
            ours |= {at for at in columns if at < len(row) and (at != hidden or is_numeric(row[at]))}
        if ours:
            body[index] = [None if column in ours else cell for column, cell in enumerate(row)]
    return body
