"""What sets apart the connections that share a part: their loads, results, own inputs and notes."""

from collections.abc import Mapping, Sequence
from datetime import date

from anchorsheet.engine.kinds import NoteLevel
from anchorsheet.messages.calculation import LoadsText, PartText, TypeText
from anchorsheet.messages.message import at, joined, verbatim
from anchorsheet.reports.blocks import Block, GridColumn, GridRow, GridTable, Heading, Paragraph
from anchorsheet.reports.content import results
from anchorsheet.reports.content.connection_types import ConnectionType
from anchorsheet.reports.content.inputs import ShownInput, shown_inputs
from anchorsheet.reports.content.load_tables import CaseRow, case_name, case_table, load_cases
from anchorsheet.reports.content.phrases import name_of, name_some, sentence
from anchorsheet.reports.content.reactions import reactions_section
from anchorsheet.results.outcome import Outcome


def verdicts_in_words(kind: ConnectionType) -> str:
    """Return how the members of a type fare; nothing for a connection that stands alone."""
    if not kind.is_shared:
        return ""
    count = len(kind.members)
    worst = name_of(kind.governing)
    failing = [name_of(member) for member in kind.members if member.verdict != "OK"]
    if failing:
        return TypeText.SOME_FAIL(failing=name_some(failing), count=count, connection=worst)
    return TypeText.ALL_PASS(count=count, connection=worst)


def notes_of(kind: ConnectionType, today: date) -> dict[NoteLevel, list[str]]:
    """Return the notes of every member, each once. One that is not true of them all says whose it is."""
    owners: dict[tuple[NoteLevel, str], dict[Outcome, None]] = {}
    for member in kind.members:
        for level, text in member.notes(today):
            owners.setdefault((level, sentence(text)), {})[member] = None
    found: dict[NoteLevel, list[str]] = {"warning": [], "assumption": []}
    for (level, said), members in owners.items():
        whose = ""
        if len(members) != len(kind.members):
            whose = joined(map(name_of, members), ", ")
        found[level].append(at(whose, verbatim(said)))
    return found


def split_inputs(kind: ConnectionType, with_points: bool) -> tuple[list[ShownInput], dict[Outcome, list[ShownInput]]]:
    """Return the inputs that all the members have, and what each has besides."""
    every = {member: shown_inputs(member, with_points) for member in kind.members}
    common = set.intersection(*({(each.label, each.text) for each in inputs} for inputs in every.values()))
    own = {member: [e for e in inputs if (e.label, e.text) not in common] for member, inputs in every.items()}
    return [each for each in every[kind.governing] if (each.label, each.text) in common], own


def member_tables(kind: ConnectionType, own: Mapping[Outcome, Sequence[ShownInput]]) -> list[Block]:
    """Return the tables of each member's worst case and own inputs; nothing for a connection that stands alone."""
    if not kind.is_shared:
        return []
    governing = kind.governing.result.design
    cases = {member: case_name(member.checked, member.checked.governing_case, governing) for member in kind.members}
    titles = [PartText.CONNECTION(), LoadsText.CASE()][: 1 + any(cases.values())]
    rows = [
        CaseRow([name_of(m), case][: len(titles)], m.checked, m.checked.governing_case, m is kind.governing)
        for m, case in cases.items()
    ]
    blocks: list[Block] = [Heading(TypeText.MEMBERS()), case_table(titles, rows, with_verdicts=True)]
    if any(own.values()):
        listed = {member: joined((at(e.label, verbatim(e.text)) for e in own[member]), "; ") for member in own}
        columns = [GridColumn(PartText.CONNECTION(), 2), GridColumn(TypeText.OWN_INPUTS(), 10)]
        blocks.append(GridTable(columns, [GridRow([name_of(m), text]) for m, text in listed.items() if text]))
    return [*blocks, Paragraph(TypeText.SHARED(), "muted")]


def other_members(kind: ConnectionType) -> list[Block]:
    """Return the load cases and the checks of each member that is not worked in full."""
    blocks: list[Block] = []
    for member in kind.members:
        if member is not kind.governing:
            analysis = member.checked
            blocks += [Heading(name_of(member)), *reactions_section(analysis, level=2)]
            if len(analysis.connection.cases) > 1:
                blocks += [*load_cases(analysis, complete=False), Heading(results.checks_heading(member), 2)]
            blocks.append(results.checks(analysis.result(trace=True), is_worked=False))
    return [Paragraph(TypeText.OTHER_MEMBERS()), *blocks] if blocks else []
