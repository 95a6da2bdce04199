"""The joints of an export, set against the rows of a schedule: which row takes which, and which are left over."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.arguments import is_range, unwrap
from anchorsheet.inputs.cell_values import read_text
from anchorsheet.inputs.fields import CONNECTOR_FORCES, LOADS, OF_REACTIONS
from anchorsheet.inputs.values import Entries, Entry
from anchorsheet.inputs.vocabulary.labels import sense_of
from anchorsheet.loads.reactions.patterns import in_short, joints_named
from anchorsheet.messages.message import NOTHING, Message, at
from anchorsheet.messages.reactions import ReactionUse
from anchorsheet.results.analysis import Analysis
from anchorsheet.results.schedule_rows import ScheduleRow

_TYPED = frozenset({*LOADS, "loads", "Wp", *CONNECTOR_FORCES})


class JointResult(NamedTuple):
    """The most utilized load case of one joint. `case` is its index in the analysis."""

    joint: str
    combination: str
    utilization: float
    case: int


class Coverage(NamedTuple):
    """Why the run cannot be wholly OK, and what is to be said of the joints that are skipped."""

    problem: Message = NOTHING
    remark: Message = NOTHING


def by_joint(analysis: Analysis) -> list[JointResult]:
    """Return the worst case of each joint; nothing for a connection whose loads are typed."""
    reactions = analysis.connection.reactions
    if reactions is None:
        return []
    worst: dict[str, int] = {}
    by_case = analysis.by_case
    for index, joint in enumerate(reactions.joints):
        if by_case[index] > by_case[worst.setdefault(joint, index)]:
            worst[joint] = index
    return [JointResult(joint, reactions.combinations[i], by_case[i], i) for joint, i in worst.items()]


def shared_reactions(entry: Entry) -> Entry:
    """Return the entry with its export in a form that is read once for all the rows."""
    from anchorsheet.loads.reactions.export import ExportRows

    if isinstance(entry.cell, ExportRows):
        return entry
    rows = unwrap(entry.cell)
    if not is_range(rows):
        return entry
    return replace(entry, cell=ExportRows(rows))


def own_inputs(entries: Entries, common: Entries) -> Entries:
    """Return the entries, without the `common` reactions if the connection has typed loads and no joints."""
    if "joints" in entries or _TYPED.isdisjoint(entries):
        return entries
    shared = ("reactions", *OF_REACTIONS)
    return {name: entry for name, entry in entries.items() if name not in shared or common.get(name) is not entry}


def with_joints(rows: Iterable[ScheduleRow], common: Entries) -> Iterator[ScheduleRow]:
    """Yield the rows, each with the joints that it takes.

    A row with no load takes the joint that its id names, or every joint if it is the only connection.
    """
    rows = list(rows)
    typed = {row.id for row in rows if not _TYPED.isdisjoint(row.entries)}
    is_alone = len({row.id for row in rows}) == 1
    for row in rows:
        entries = own_inputs(row.entries, common)
        problem = row.problem
        if "reactions" in entries and "joints" not in entries:
            if row.id in typed:
                entries = {name: entry for name, entry in entries.items() if name != "reactions"}
            elif any(row.other_ids):
                entries = entries | {"joints": Entry(next(filter(None, row.other_ids)), "", row.place)}
            elif "id" in entries and "joint" in sense_of(entries["id"].label):
                entries = entries | {"joints": entries["id"]}
            elif not is_alone:
                problem = problem or at(row.place, ReactionUse.WHICH_JOINTS())
        yield row._replace(entries=entries, problem=problem)


def coverage(reactions: Entry, connections: Sequence[Entries], catalog: Catalog) -> Coverage:
    """Find the joints of an export that no connection takes.

    `connections` are the inputs of all that may take these reactions. One whose list is wrong covers nothing.
    """
    from anchorsheet.loads.reactions.conversion import export_in

    try:
        joints = export_in(reactions.cell, catalog).joints
    except Refusal as refusal:
        is_told = any("reactions" in entries for entries in connections)
        return Coverage(NOTHING if is_told else refusal.message)
    covered = _named([entries.get("joints", Entry("*")) for entries in connections if "reactions" in entries], joints)
    skipped = _named([entries["skip_joints"] for entries in connections if "skip_joints" in entries], joints) - covered
    left = [joint for joint in joints if joint not in covered and joint not in skipped]
    problem = remark = NOTHING
    if left:
        problem = ReactionUse.UNCOVERED(joints=in_short(left))
    if skipped:
        remark = ReactionUse.SKIPPED_JOINTS(joints=in_short([joint for joint in joints if joint in skipped]))
    return Coverage(problem, remark)


def _named(lists: Sequence[Entry], joints: Collection[str]) -> set[str]:
    """Return the joints that any of the lists names."""
    found: set[str] = set()
    for cell in {repr(entry.cell): entry.cell for entry in lists}.values():
        with suppress(Refusal):
            found.update(joints_named(read_text(cell), joints))
    return found
