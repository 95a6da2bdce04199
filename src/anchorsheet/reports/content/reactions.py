"""The support reactions that a connection took: how they were converted, and the worst at each joint."""

from anchorsheet.messages.calculation import LoadsText
from anchorsheet.reports.blocks import Block, Heading, Paragraph
from anchorsheet.reports.content.load_tables import CaseRow, case_table
from anchorsheet.reports.content.phrases import with_detail
from anchorsheet.results.analysis import Analysis
from anchorsheet.results.joints import by_joint


def reactions_section(analysis: Analysis, whose: str = "", level: int = 1) -> list[Block]:
    """Return how the reactions were converted, and the table of joints; nothing if the loads are typed.

    `whose` names the connection where several share their pages.
    """
    reactions = analysis.connection.reactions
    if reactions is None:
        return []
    return [
        Heading(with_detail(LoadsText.REACTIONS(), whose), level),
        Paragraph(reactions.notes[0].text),
        *joint_table(analysis),
        Paragraph(LoadsText.CONVERTED(), "muted"),
    ]


def joint_table(analysis: Analysis, whose: str = "") -> list[Block]:
    """Return a table of the worst combination at each joint; nothing if the loads are typed."""
    rows = [
        CaseRow([each.joint, each.combination], analysis, each.case, each.case == analysis.governing_case)
        for each in by_joint(analysis)
    ]
    titles = [with_detail(LoadsText.JOINT(), whose), LoadsText.COMBINATION()]
    return [case_table(titles, rows, with_verdicts=True)] if rows else []
