"""The working of a design as rows of a table."""

from collections.abc import Sequence
from datetime import date

from anchorsheet.engine.anchor import Note
from anchorsheet.engine.kinds import NoteLevel, Origin
from anchorsheet.engine.result import Result
from anchorsheet.messages.message import at
from anchorsheet.messages.result_tables import ResultHeading, TraceText

Rows = list[list[float | str]]

_HEADINGS = (
    ResultHeading.CHECK,
    ResultHeading.SYMBOL,
    ResultHeading.DESCRIPTION,
    ResultHeading.FORMULA,
    ResultHeading.SUBSTITUTION,
    ResultHeading.VALUE,
    ResultHeading.UNIT,
    ResultHeading.CLAUSE,
)
_LEVELS: dict[NoteLevel, TraceText] = {"warning": TraceText.WARNING_LEVEL, "assumption": TraceText.ASSUMPTION_LEVEL}
_ORIGINS: dict[Origin, TraceText] = {
    "equation": TraceText.FROM_EQUATION,
    "input": TraceText.FROM_INPUT,
    "product": TraceText.FROM_PRODUCT,
    "code": TraceText.FROM_CODE,
    "geometry": TraceText.FROM_GEOMETRY,
    "analysis": TraceText.FROM_ANALYSIS,
}


def trace_table(result: Result, notes: Sequence[Note] | None = None) -> Rows:
    """`notes` are the whole connection's; by default, those of this one load case."""
    assert result.trace is not None
    sections = [
        (TraceText.LOADS(), result.trace.loading),
        (TraceText.GIVEN(), result.trace.givens),
        (TraceText.ALL_CHECKS(), result.trace.common),
    ]
    for check in result.checks:
        assert check.working is not None
        title = check.title if check.label == check.where else at(check.title, check.where)
        sections.append((title, check.working.steps))
    rows: Rows = [[heading() for heading in _HEADINGS]]
    for title, steps in sections:
        for s in steps:
            source = s.clause or _ORIGINS[s.origin]()
            rows.append([title, s.symbol, s.description, s.formula, s.substitution, s.value, s.unit, source])
    notes = result.notes(date.today()) if notes is None else notes
    return rows + [[_LEVELS[level](), "", text, "", "", "", "", ""] for level, text in notes]
