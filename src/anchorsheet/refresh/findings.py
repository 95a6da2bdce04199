"""What a refresh finds, in the order in which it matters."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict, dataclass, field, replace
from datetime import date
from enum import Enum
from pathlib import Path
from typing import Any, NamedTuple

from anchorsheet.engine.kinds import Verdict
from anchorsheet.engine.units import figures
from anchorsheet.formula.values import Scalar
from anchorsheet.messages.message import NOTHING, Message, joined, some_of
from anchorsheet.messages.refresh import RefreshFinding
from anchorsheet.notation.cells import CellError
from anchorsheet.results.outcome import Outcome

_LISTED_IDS = 8


class Kind(Enum):
    """The headings of a report, gravest first."""

    NEWLY_FAILING = "Newly failing"
    WITHDRAWN = "Withdrawn product"
    FAILING = "Failing, with no earlier result"
    ATTENTION = "Needs attention"
    EXPIRED = "Expired approval"
    UTILIZATION = "Changed utilization"
    VALUE = "Changed value"
    NOT_EVALUATED = "Not evaluated"

    @property
    def fails(self) -> bool:
        """Whether a finding of this kind makes the exit status 1."""
        return self in (Kind.NEWLY_FAILING, Kind.WITHDRAWN, Kind.FAILING, Kind.ATTENTION)


@dataclass(frozen=True)
class KnownResult:
    """A connection's verdict (OK, FAIL or INVALID), as far as it is known."""

    status: Verdict | None = None
    utilization: float | None = None

    def __str__(self) -> str:
        if self.utilization is None:
            return self.status or "unknown"
        decimals = 5 if 1 < self.utilization < 1.001 else 3  # a failure must not read as 1.000
        return f"{self.status} {self.utilization:.{decimals}f}"


@dataclass(frozen=True)
class Cause:
    """A catalog value that changed; `before` and `after` carry their unit."""

    product: str
    value: str
    before: str
    after: str

    def __str__(self) -> str:
        return f"{self.product} {self.value}".strip() + f": {self.before} → {self.after}"

    @property
    def line(self) -> str:
        """The cause as a line of the terminal's report."""
        return f"Catalog: {self}"


@dataclass(frozen=True)
class CorrectedRule(Cause):
    """A cause that is a corrected rule.

    `value` is the rule; `before` and `after` are the versions that saved the result and that corrected the rule.
    """

    def __str__(self) -> str:
        return f"Rule corrected in {self.after}: {self.value}"

    @property
    def line(self) -> str:
        """The rule as a line of the terminal's report."""
        return str(self)


@dataclass(frozen=True)
class CellChange:
    """A cell with its saved value and its new one."""

    cell: str
    before: bool | float | str | None
    after: bool | float | str | None

    @classmethod
    def of(cls, cell: object, before: Scalar, after: Scalar) -> "CellChange":
        """Make one from a formula's values, with an error value as its text."""
        return cls(str(cell), *(value.text if isinstance(value, CellError) else value for value in (before, after)))


@dataclass
class Finding:
    """One entry of a report: what changed at a place in a file, and why."""

    kind: Kind
    place: str
    id: str = ""
    product: str = ""
    before: KnownResult = field(default_factory=KnownResult)
    after: KnownResult = field(default_factory=KnownResult)
    detail: Message = NOTHING
    causes: list[Cause] = field(default_factory=list)
    cells: list[CellChange] = field(default_factory=list)
    # For an expired approval, every connection that rests on it.
    connections: list[str] = field(default_factory=list)

    def explain(self, sentence: Message) -> None:
        """Add a sentence to the detail."""
        self.detail = joined((self.detail, sentence))

    def explanation(self, most_connections: int | None = _LISTED_IDS) -> str:
        """Return the detail, with the connections that it concerns; with `most_connections` None, all of them."""
        if not self.connections:
            return self.detail
        listed = some_of(self.connections, most_connections or len(self.connections))
        return f"{self.detail.rstrip('.')}; used by {listed}."

    def before_and_after(self) -> tuple[str, str]:
        """Return the two verdicts as text, or the first cell's two values where there is no verdict to show."""
        if self.cells and (self.kind is Kind.VALUE or self.after.status is None):
            return _shown(self.cells[0].before), _shown(self.cells[0].after)
        if self.after.status:
            return (str(self.before), str(self.after))
        return ("", "")


class ComparedConnection(NamedTuple):
    """A connection as it is checked today, with its finding if it has one."""

    place: str
    now: Outcome
    finding: Finding | None


@dataclass(frozen=True)
class Failure:
    """A connection that is not OK today. It is `new` if a finding reports it."""

    place: str
    id: str
    status: Verdict
    utilization: float | None
    reason: Message
    new: bool


class Staged(NamedTuple):
    """A refreshed workbook that waits to be put in place, and the digest of the one that it was made from."""

    path: Path
    old_digest: str


@dataclass
class FileReport:
    """All that a refresh found in one file, and what it did with it."""

    path: str
    kind: str = ""  # that of the stamp, "own" for a user's workbook, or "plain" for a schedule without calls
    connections: int = 0
    failing: int = 0  # newly or not
    findings: list[Finding] = field(default_factory=list)
    # Why the file could not be checked or written.
    problem: Message = NOTHING
    note: Message = NOTHING
    outdated: bool = False
    written: str = ""
    backup: str = ""
    failures: list[Failure] = field(default_factory=list)
    staged: Staged | None = None

    def add(self, connections: Sequence[ComparedConnection]) -> None:
        """Count these connections, and record their findings, expired approvals and failures."""
        self.findings += [each.finding for each in connections if each.finding]
        self.findings += _expired_approvals(connections, date.today())
        for place, now, finding in connections:
            if now.verdict != "OK":
                utilization = now.utilization if now.analysis else None
                new = bool(finding and finding.kind.fails)
                self.failures.append(Failure(place, now.id, now.verdict, utilization, now.brief, new))
        self.connections = self.connections + len(connections)
        self.failing = len(self.failures)

    def remark(self, text: Message) -> None:
        """Add to the note on the file."""
        self.note = joined((self.note, text), "; ")

    def as_dict(self) -> dict[str, Any]:
        """Return the file's object in the JSON report, which only counts its findings."""
        record = asdict(replace(self, findings=[], staged=None)) | {"findings": len(self.findings)}
        del record["staged"]
        return record


class Found(NamedTuple):
    """A finding with the file that it is in."""

    file: FileReport
    finding: Finding

    def as_dict(self) -> dict[str, Any]:
        """Return the finding's object in the JSON report."""
        shown = {"kind": self.finding.kind.name.lower(), "detail": self.finding.explanation()}
        return {"file": self.file.path} | asdict(self.finding) | shown


def product_name(outcome: Outcome) -> str:
    """Return the name of the anchor that was checked, or else as it was typed."""
    if outcome.analysis:
        return outcome.result.design.anchor.name
    if "anchor" in outcome.entries:
        return str(outcome.entries["anchor"].cell)
    return ""


def _expired_approvals(connections: Iterable[ComparedConnection], today: date) -> Iterator[Finding]:
    """Yield one finding for each expired document, however many connections rest on it."""
    users: dict[tuple[str, date], list[tuple[str, Outcome]]] = {}
    for place, outcome, _ in connections:
        document = outcome.result.design.anchor.document if outcome.analysis else None
        if document and document.valid_until and document.has_expired(today):
            users.setdefault((document.name, document.valid_until), []).append((place, outcome))
    for (name, until), each in users.items():
        labels = list(dict.fromkeys(outcome.id or place for place, outcome in each))
        products = ", ".join(dict.fromkeys(product_name(outcome) for _, outcome in each))
        detail = RefreshFinding.EXPIRED(name=name, until=until)
        yield Finding(Kind.EXPIRED, each[0][0], product=products, detail=detail, connections=labels)


def in_order(files: Iterable[FileReport]) -> list[Found]:
    """Return all the findings by kind, and within a kind the highest utilization first."""
    kinds = list(Kind)
    found = [Found(file, finding) for file in files for finding in file.findings]
    return sorted(found, key=lambda each: (kinds.index(each.finding.kind), -(each.finding.after.utilization or 0)))


def one_of_each_kind(findings: Iterable[Finding]) -> list[Finding]:
    """Merge the findings of each kind. It is for load tables, whose hundreds of cells all concern one product."""
    merged: dict[Kind, Finding] = {}
    for finding in findings:
        first = merged.setdefault(finding.kind, finding)
        if first is not finding:
            first.causes = list(dict.fromkeys(first.causes + finding.causes))
            first.cells += finding.cells
    for finding in merged.values():
        if len(finding.cells) > 1:
            finding.explain(RefreshFinding.TABLE_CELLS_CHANGED(count=len(finding.cells)))
        finding.connections = []
    return list(merged.values())


def exit_code(files: Iterable[FileReport]) -> int:
    """Return 1 if something fails or needs attention, else 2 if something was not checked, else 0."""
    files = list(files)
    kinds = {finding.kind for file in files for finding in file.findings}
    if any(kind.fails for kind in kinds):
        return 1
    if Kind.NOT_EVALUATED in kinds or any(file.problem for file in files):
        return 2
    return 0


def _shown(value: bool | float | str | None) -> str:
    if isinstance(value, float):
        return figures(value, 4)
    return "no value" if value is None else str(value)
