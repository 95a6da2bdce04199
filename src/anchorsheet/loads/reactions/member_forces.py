"""Tells the forces at the ends of members from support reactions, whose headings they share.

They lie along each member's own axes and leave out the other members at a joint, so no choice of axis makes them
reactions.
"""

import re
from collections.abc import Sequence
from itertools import pairwise

from anchorsheet.loads.reactions.layout import Layout
from anchorsheet.loads.reactions.programs import key_of
from anchorsheet.notation.cells import Cell, Grid, is_blank, text_of

_TITLE = re.compile(
    r"(?:beam|member|element|frame|bar|column)s?[\W_]*(?:end|joint|internal|section)[\W_]*(?:force|action|reaction)"
    r"|(?:beam|member|element|internal)[\W_]*forces|(?<![a-z])end[\W_]*forces|schnittgr|stabendkr|[桿杆]件[內内]力",
    re.IGNORECASE,
)
_OF_REACTIONS = re.compile(r"(?:support|joint|node|nodal|base)[\W_]*reaction", re.IGNORECASE)
_MEMBER = re.compile(
    r"(?:beam|member|memb|mbr|element|elem|frame|frameelem|bar|stab|barre|barra)(?:no|nr|id|label|name)?"
)
# An office may head a column of its own so, beside true reactions.
_MAY_BE_A_MARK = re.compile(r"member|frame")
_NUMBERED = re.compile(r"M?\d+")
_ROWS_TRIED = 50


def names_member_forces(title: str) -> bool:
    """Whether a sheet's name, or a line above a table, says that it has the forces in members."""
    return bool(_TITLE.search(title)) and not _OF_REACTIONS.search(title)


def member_column(layout: Layout, rows: Grid) -> int | None:
    """Return the column, before the forces, that says which member each row is of."""
    first_force = min(column for column in layout.columns if column is not None)
    body = [row for row in rows[layout.body : layout.body + _ROWS_TRIED] if len(row) > first_force]
    for column in layout.others:
        heading = layout.headings[column]
        if column > first_force or heading.startswith("#") or not _MEMBER.fullmatch(key_of(heading)):
            continue
        if not _MAY_BE_A_MARK.match(key_of(heading)):
            return column
        is_numbered = key_of(heading) != "frame" and any(_NUMBERED.fullmatch(text_of(row[column])) for row in body)
        if is_numbered or any(_are_two_ends(layout, column, *pair) for pair in pairwise(body)):
            return column
    return None


def _are_two_ends(layout: Layout, member: int, one: Sequence[Cell], other: Sequence[Cell]) -> bool:
    """Whether two rows are of one member in one case, at two joints, with opposite forces."""
    if not all(is_blank(other[column]) or other[column] == one[column] for column in (member, *layout.cases)):
        return False
    if one[layout.joint] == other[layout.joint]:
        return False
    try:
        forces = [[float(text_of(row[c])) for c in layout.columns[:3] if c is not None] for row in (one, other)]
    except (ValueError, IndexError):
        return False
    return all(a * b <= 0 for a, b in zip(*forces, strict=True)) and any(forces[0])
