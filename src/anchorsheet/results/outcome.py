"""A connection checked: its verdict over all load cases, or the reason why it could not be checked."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property, lru_cache
from typing import Any

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.anchor import Note, assumption, warning
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.kinds import Family, Verdict
from anchorsheet.engine.remarks.advice import advise
from anchorsheet.engine.result import Result
from anchorsheet.engine.units import figures
from anchorsheet.inputs.cell_values import read_text
from anchorsheet.inputs.values import Entries
from anchorsheet.inputs.vocabulary.doubts import UnreadInput
from anchorsheet.loads.connection import Connection, build_connection
from anchorsheet.messages.mapping import Tried
from anchorsheet.messages.message import NOTHING, Message, joined
from anchorsheet.messages.results import VerdictText
from anchorsheet.notation.cells import CellError
from anchorsheet.results.analysis import Analysis
from anchorsheet.results.json_fields import analysis_fields, carried_columns
from anchorsheet.results.reuse import inputs_key, reused

_OK = VerdictText.OK()


@dataclass(eq=False)
class Outcome:
    """A connection with its verdict. `analysis` is None exactly when `problem` says why."""

    id: str
    entries: Entries
    analysis: Analysis | None = None
    problem: Message = NOTHING
    # A schedule's other columns, and where the row stands.
    extras: Mapping[str, Any] = field(default_factory=dict)
    place: str = ""
    row: int = 0
    decimal: str | None = None
    # Warnings about the reading of the file.
    remarks: Sequence[Message] = ()
    # The connection has no id of its own, so `id` is the number of its first row.
    is_numbered: bool = False
    # Further reasons, after `problem`.
    more_problems: Sequence[Message] = ()
    # The doubts that it was tried under, and the words of its file that were not used.
    doubts: Sequence[UnreadInput] = ()
    not_used: Sequence[Message] = ()
    # What the reading took for granted, and found not to matter.
    assumptions: Sequence[Message] = ()
    # The headings of `extras` that a mapping calls comments.
    comments: Collection[str] = ()

    @property
    def checked(self) -> Analysis:
        """The analysis; for a connection that could not be checked, its refusal is raised."""
        if self.analysis is None:
            raise Refusal(self.problem)
        return self.analysis

    @property
    def result(self) -> Result:
        """The governing load case."""
        return self.checked.result()

    @cached_property
    def verdict(self) -> Verdict:
        """OK or FAIL by the governing load case; INVALID if the connection could not be checked."""
        if self.analysis is None:
            return "INVALID"
        return "OK" if self.result.passes else "FAIL"

    @property
    def utilization(self) -> float:
        """The highest of any check in any load case. It raises the refusal of an invalid connection."""
        return self.result.utilization

    @property
    def governing(self) -> str:
        """The label of the governing check, as formulas and JSON give it."""
        return self.result.governing.label

    @property
    def governing_title(self) -> Message:
        """The governing check in plain words."""
        return self.result.governing.title

    @property
    def load_case(self) -> str:
        """The governing case's name."""
        if self.analysis is None:
            return ""
        return self.analysis.connection.cases[self.analysis.governing_case].name

    @cached_property
    def advice(self) -> Message:
        """For a failure, what would help and what would not."""
        return advise(self.result) if self.verdict == "FAIL" else NOTHING

    @property
    def reason(self) -> Message:
        """Why the verdict is FAIL or INVALID; empty for OK."""
        if self.verdict != "FAIL":
            return self.problem
        check = self.result.governing
        name = check.title
        if check.label != check.where:
            name = VerdictText.CHECK_AT(check=check.title, where=check.where)
        digits = 3 if check.utilization >= 1.005 else 6  # a failure must not read as 1.00
        utilization = figures(check.utilization, digits)
        if len(self.checked.connection.cases) > 1 and self.load_case:
            return VerdictText.OVERLOADED_IN_CASE(check=name, utilization=utilization, case=self.load_case)
        return VerdictText.OVERLOADED(check=name, utilization=utilization)

    @property
    def brief(self) -> Message:
        """The verdict with its reason."""
        if self.verdict == "FAIL":
            return VerdictText.FAIL(reason=self.reason)
        return VerdictText.INVALID(reason=self.problem) if self.problem else _OK

    @property
    def status(self) -> Message:
        """`OK`, `FAIL: why, and what would help` or `INVALID: why`."""
        return joined((self.brief, self.advice)) if self.advice else self.brief

    def notes(self, today: date | None = None) -> list[Note]:
        """Return the warnings and assumptions of the reading, then those of the design. Approvals expire by `today`."""
        own = self.analysis.notes(today or date.today()) if self.analysis else []
        return [*map(warning, self.remarks), *map(assumption, self.assumptions), *own]

    @property
    def warning_count(self) -> int:
        """The number of warnings today, those about the reading included."""
        return sum(note.level == "warning" for note in self.notes())

    @property
    def messages(self) -> list[Message]:
        """The reasons with their advice, then every note, then the words that were not used."""
        first = [] if self.verdict == "OK" else [joined((self.reason, self.advice))]
        not_used = (Tried.NOT_USED(text=text) for text in self.not_used)
        return [*first, *self.more_problems, *map(_with_its_level, self.notes()), *not_used]

    def as_dict(self) -> dict[str, Any]:
        """Return what `check --json` prints. Forces and lengths are in the connection's units."""
        record: dict[str, Any] = {"id": self.id, "status": self.verdict, "utilization": None, "governing": None}
        record |= {"units": None, "messages": self.messages, "forces": [], "checks": []}
        if self.analysis:
            record |= analysis_fields(self.analysis, self.entries)
        if self.carried:
            record["extra"] = {name: _as_written(cell) for name, cell in self.carried.items()}
        return record

    @property
    def carried(self) -> dict[str, Any]:
        """The cells that a program gets back beside the result."""
        return {**self.extras, **carried_columns(self.entries)}


@lru_cache(maxsize=256)  # most rows of a schedule share their notes
def _with_its_level(note: Note) -> Message:
    if note.level == "warning":
        return VerdictText.WARNING(text=note.text)
    return VerdictText.ASSUMPTION(text=note.text)


def _as_written(cell: object) -> str:
    return cell.text if isinstance(cell, CellError) else read_text(cell)


def judge(
    label: str,
    entries: Entries,
    connection: Connection | Message,
    decimal: str | None = None,
    parts: Sequence[Analysis] = (),
) -> Outcome:
    """Solve a connection and return its outcome. A message in its place is the reason why it is invalid.

    `parts` are analyses of its cases whose results can be reused.
    """
    if not isinstance(connection, Connection):
        return Outcome(label, entries, problem=connection, decimal=decimal)
    analysis = reused(lambda: None if parts else connection, lambda: Analysis(connection, parts))
    try:
        analysis.result().require()
    except Refusal as refusal:
        return Outcome(label, entries, problem=refusal.message, decimal=decimal)
    return Outcome(label, entries, analysis, decimal=decimal)


def check_entries(
    entries: Entries, catalog: Catalog, family: Family | None = None, decimal: str | None = None
) -> Outcome:
    """Build and check the connection that the entries describe. A refusal becomes the outcome's problem."""
    label = _as_written(entries["id"].cell) if "id" in entries else ""
    return judge(label, entries, connection_or_problem(entries, catalog, family, decimal), decimal)


def connection_or_problem(
    entries: Entries, catalog: Catalog, family: Family | None = None, decimal: str | None = None
) -> Connection | Message:
    """Return the connection that the entries describe, or the reason why they are refused."""
    try:
        return reused(
            lambda: inputs_key(entries, catalog, family, decimal),
            lambda: build_connection(entries, catalog, family, decimal),
        )
    except Refusal as refusal:
        return refusal.message
