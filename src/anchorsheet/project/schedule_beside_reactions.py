"""Makes a schedule of the anchors that an engineer has typed beside a table of reactions."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.loads.reactions.export import is_total
from anchorsheet.loads.reactions.layout import Layout, layout_at
from anchorsheet.loads.reactions.programs import programs_of
from anchorsheet.notation.cells import Cell, Sheet, is_blank, text_of
from anchorsheet.notation.written_units import is_numeric
from anchorsheet.project.reaction_lines import inputs_named, is_of_the_export


class _Design(NamedTuple):
    """Where a design first stands beside the reactions, and as the keys of `joints`, the joints that have it."""

    first_row: int
    joints: dict[str, None]


def rows_of_designs(sheet: Sheet, layout: Layout, catalog: Catalog, has_ids: bool) -> Iterator[list[Cell]]:
    """Yield the schedule's own cells where they stand, with a row for each design and its joints in a new column."""
    width = max(map(len, sheet.rows))
    for index in range(layout.top, layout.body):
        headings = _of_the_schedule(sheet.rows[index], layout, width)
        if index == layout.row:
            headings += ["joints", None if has_ids else "id"]
        yield headings
    designs, rows = _designs_and_notes(sheet, layout, catalog, width)
    for number, (cells, design) in enumerate(designs.items(), 1):
        joints = "*" if len(designs) == 1 else "; ".join(design.joints)
        name = None if has_ids else f"type {number}"
        rows[design.first_row] = [*cells, joints, name]
    for index in range(layout.body, max(rows, default=0) + 1):
        yield rows.get(index, [])


def _of_the_schedule(row: Sequence[Cell], layout: Layout, width: int) -> list[Cell]:
    """Return a row at this width, with the export's columns blanked."""
    return [row[column] if column in layout.others and column < len(row) else None for column in range(width)]


def _designs_and_notes(
    sheet: Sheet, layout: Layout, catalog: Catalog, width: int
) -> tuple[dict[tuple[Cell, ...], _Design], dict[int, list[Cell]]]:
    """Return the different designs beside the reactions, by their cells; and the notes among them, by their rows."""
    anchor = next((column for column in layout.others if "anchor" in inputs_named([layout.headings[column]])), None)
    forces = [column for column in layout.columns if column is not None]
    first_of_joint: dict[str, list[Cell]] = {}
    designs: dict[tuple[Cell, ...], _Design] = {}
    notes = {}
    joint = ""
    for index in range(layout.body, len(sheet.rows)):
        row = [*sheet.rows[index], *[None] * (width - len(sheet.rows[index]))]
        if not any(is_numeric(row[column]) for column in forces):
            if _is_a_note(row, layout, forces) and not layout_at(sheet.rows, index, programs_of(catalog)):
                notes[index] = row
        elif not is_total(layout, row):
            joint = _joint_of(row, layout) or joint
            cells = _design_cells(_of_the_schedule(row, layout, width), first_of_joint, joint, anchor)
            design = designs.setdefault(tuple(cells), _Design(index, {}))
            design.joints[joint] = None
    return designs, notes


def _is_a_note(row: Sequence[Cell], layout: Layout, forces: Sequence[int]) -> bool:
    """Whether a line with no reactions is the engineer's, and not the export's units, title or caption of a case."""
    has_headings = sum(not is_blank(row[column]) for column in forces) > 1
    return not (has_headings or is_of_the_export(row) or text_of(row[layout.joint]).startswith("Case"))


def _joint_of(row: Sequence[Cell], layout: Layout) -> str:
    """Return the joint that a row of reactions names; nothing if it goes on with the joint above."""
    label = text_of(row[layout.joint])
    if layout.case_follows_joint:
        label = label.partition("/")[0]
    return label.strip("* ")


def _design_cells(row: list[Cell], first_of_joint: dict[str, list[Cell]], joint: str, anchor: int | None) -> list[Cell]:
    """Return a row's design. One that names no anchor takes what it leaves blank from the first row of its joint."""
    cells = [None if is_blank(cell) else cell for cell in row]
    first = first_of_joint.setdefault(joint, cells)
    if anchor is not None and cells[anchor] is not None:
        return cells
    return [earlier if cell is None else cell for cell, earlier in zip(cells, first, strict=True)]
