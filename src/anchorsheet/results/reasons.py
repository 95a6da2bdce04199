"""Every reason that can be found for refusing a connection, so that one run gives them all."""

from collections.abc import Iterator, Sequence

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import SYSTEMS
from anchorsheet.inputs.fields import FIELDS
from anchorsheet.inputs.shorthand import renamed
from anchorsheet.inputs.values import Context, Entries, Entry, read_value
from anchorsheet.messages.inputs import DesignInput
from anchorsheet.messages.message import Message, Series
from anchorsheet.notation.written_units import is_numeric
from anchorsheet.results.outcome import Outcome, check_entries


def with_all_reasons(outcome: Outcome, doubts: Sequence[Message], catalog: Catalog) -> Outcome:
    """Add to a refusal the other doubts, each cell that cannot be read, and what the check itself would refuse."""
    reasons = [outcome.problem, *outcome.more_problems, *doubts]
    if outcome.problem in doubts:
        reasons.append(check_entries(outcome.entries, catalog, decimal=outcome.decimal).problem)
    reasons += (problem for _, problem in unreadable(outcome.entries, outcome.decimal))
    if outcome.entries.keys().isdisjoint(("fc", "concrete", "grade", "case", "base", "code")):
        reasons.append(DesignInput.NO_STRENGTH())
    outcome.more_problems = [reason for reason in dict.fromkeys(reasons) if reason][1:]
    return outcome


def unreadable(entries: Entries, decimal: str | None) -> Iterator[tuple[str, Message]]:
    """Yield the inputs whose cells can be read in no system of units, each with the reason."""
    try:
        entries = renamed(entries)
    except Refusal as refusal:
        yield "fc", refusal.message
    for name, entry in entries.items():
        if name == "da":  # it may be a size
            continue
        problem = problem_of(name, entry, decimal)
        if problem:
            yield name, problem


def problem_of(name: str, entry: Entry, decimal: str | None) -> Message | None:
    """Return why an input's cell can be read in no system of units; None if it can."""
    problems = set()
    for system in SYSTEMS.values():
        try:
            read_value(FIELDS[name], entry, Context(system, decimal))
        except Refusal as refusal:
            problems.add(refusal.message)
        else:
            return None
    # A reason that depends on the units is left to the check, which knows them.
    return problems.pop() if len(problems) == 1 else None


def cause_of(reason: str) -> object:
    """Return what rows share if they are refused for one cause: the reason without its place or the row's number."""
    if not isinstance(reason, Message):
        return reason
    values = []
    for part in reason.parts():
        for name, value in part.values.items():
            items = value.items if isinstance(value, Series) else [value]
            values += [str(item) for item in items if not isinstance(item, Message) and not _differs_by_row(name, item)]
    return tuple(part.code for part in reason.parts()), tuple(values)


def _differs_by_row(name: str, value: object) -> bool:
    if name == "place":
        return str(value) not in FIELDS
    return name in ("number", "as_written", "as_tried") or (name == "cell" and is_numeric(str(value).strip("'")))
