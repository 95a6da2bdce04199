"""Finds support reactions in files and among a workbook's sheets, and parts them from any schedule on their sheet."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.files.csvfile import marks_shown
from anchorsheet.inputs.mapping.rules import NO_MAPPING, Mapping
from anchorsheet.inputs.tables.anchor_column import names_an_anchor
from anchorsheet.inputs.tables.decimal_mark import CsvSheet, unless_ambiguous
from anchorsheet.inputs.vocabulary.heading_topics import is_ignored
from anchorsheet.inputs.vocabulary.labels import find_label
from anchorsheet.inputs.vocabulary.sentence_topics import conditions_of
from anchorsheet.inputs.vocabulary.topics import SIGN
from anchorsheet.loads.reactions.export import CASE_CAPTION, SOURCE, is_total
from anchorsheet.loads.reactions.layout import DIMENSIONS, Layout, first_layout, layout_at
from anchorsheet.loads.reactions.mapped import with_headings_mapped
from anchorsheet.loads.reactions.programs import programs_of
from anchorsheet.messages.message import Message, at
from anchorsheet.messages.reactions import ReactionNote, ReactionTable
from anchorsheet.notation.cells import Cell, Grid, Sheet, is_blank, text_of
from anchorsheet.notation.written_units import as_shown, is_numeric, with_unit
from anchorsheet.project.file_sheets import OpenedSheet, open_sheets
from anchorsheet.project.staad_listing import read_listing

_OWN_LOADS = {"N", "V", "Vx", "Vy", "compression"}
# The lines of an export that would mean something else to a schedule.
_OF_THE_EXPORT = re.compile(
    r"TABLE:|(?-i:UNIT [A-Z])|.*\breactions?\b|.*support forces|(?:LC|CO|RC|DS)\d", re.IGNORECASE
)


class Parted(NamedTuple):
    """A sheet's reactions, and the rest of it: a schedule if it names an anchor, else the lines above the table."""

    reactions: Grid
    rest: OpenedSheet
    has_anchors: bool


def part(opened: OpenedSheet, catalog: Catalog, ignore: Collection[str], is_stated: bool) -> Parted | None:
    """None for a sheet with no reactions. Beside anchors, only a program's own headings are taken for them."""
    sheet = opened.sheet
    if (layout := first_layout(sheet.rows, programs_of(catalog))) is None:
        return None
    above = [[] if _is_of_the_export(row) else row for row in sheet.rows[: layout.top]]
    beside = _names([layout.headings[column] for column in layout.others])
    named = beside | _names([text_of(cell).partition(":")[0] for row in above for cell in row])
    first = sheet.rows[layout.body] if layout.body < len(sheet.rows) else ()
    texts = (
        text_of(first[column]) for column in layout.others if column < len(first) and not is_numeric(first[column])
    )
    if "anchor" not in named and not any(text and names_an_anchor(text, catalog) for text in texts):
        rest = opened._replace(sheet=Sheet(sheet.name, above, sheet.decimal))
        return Parted(_cells(sheet, layout, ignore, ()), rest, False)
    if beside & _OWN_LOADS or not (layout.programs or is_stated or "reactions_from" in named):
        return None
    rows = [*above, *_types(sheet, layout, catalog, "id" in beside)]
    merged = [area for area in sheet.merged if area[2] < layout.top]
    rest = opened._replace(sheet=replace(sheet, rows=rows, merged=merged), is_table=True)
    titles = [[] if _starts_with(row) - {"units", "reactions"} else row for row in sheet.rows[: layout.top]]
    exported = replace(sheet, rows=[*titles, *sheet.rows[layout.top :]])
    return Parted(_cells(exported, layout, ignore, layout.others), rest, True)


def _names(texts: Sequence[str]) -> set[str]:
    return {label.field.name for text in texts if (label := find_label(text))}


def _first_text(row: Sequence[Cell]) -> str:
    return next((text_of(cell) for cell in row if not is_blank(cell)), "")


def _starts_with(row: Sequence[Cell]) -> set[str]:
    """The input that a line gives, if any."""
    return _names([_first_text(row).partition(":")[0]])


def _is_of_the_export(row: Sequence[Cell]) -> bool:
    """Its title or its units, and no more: a line that names a design condition stays to be read or refused."""
    if not _OF_THE_EXPORT.match(_first_text(row)) or _starts_with(row) - {"reactions"}:
        return False
    text = " ".join(map(text_of, row))
    return bool(CASE_CAPTION.match(text.strip())) or set(conditions_of(text)) <= {SIGN}


def _cells(sheet: Sheet, layout: Layout, ignore: Collection[str], of_the_schedule: Collection[int]) -> Grid:
    """The sheet's rows, made to mean the same without its number formats and its file's delimiter."""
    rows = list(sheet.rows)
    components = {column: DIMENSIONS[index] for index, column in enumerate(layout.columns) if column is not None}
    dropped = {*of_the_schedule, *(c for c in layout.others if is_ignored(layout.headings[c], ignore))}
    if dropped:
        rows[layout.top :] = [[None if c in dropped else x for c, x in enumerate(row)] for row in rows[layout.top :]]
    for (index, column), code in sheet.formats.items():
        if column in components and index >= layout.body:
            shown = with_unit(*as_shown(rows[index][column], code, components[column]))
            rows[index] = [*rows[index][:column], shown, *rows[index][column + 1 :]]
    if isinstance(sheet, CsvSheet) and sheet.hints_at_commas:
        texts = (text_of(row[column]) for row in rows for column in components if column < len(row))
        if not marks_shown(texts):
            rows = [[unless_ambiguous(x) if c in components else x for c, x in enumerate(row)] for row in rows]
    return [[SOURCE, sheet.name], *rows]


def _types(sheet: Sheet, layout: Layout, catalog: Catalog, has_ids: bool) -> Iterator[list[Cell]]:
    """The schedule's own cells where they stand, with a row for each design and its joints in a new column."""
    width = max(map(len, sheet.rows))

    def own(row: Sequence[Cell]) -> list[Cell]:
        return [row[column] if column in layout.others and column < len(row) else None for column in range(width)]

    for index in range(layout.top, layout.body):
        yield [*own(sheet.rows[index]), *(["joints", None if has_ids else "id"] if index == layout.row else [])]
    anchor = next((column for column in layout.others if "anchor" in _names([layout.headings[column]])), None)
    forces = [column for column in layout.columns if column is not None]
    firsts: dict[str, list[Cell]] = {}
    designs: dict[tuple[Cell, ...], tuple[int, dict[str, None]]] = {}
    notes: dict[int, Sequence[Cell]] = {}
    joint = ""
    for index in range(layout.body, len(sheet.rows)):
        row = [*sheet.rows[index], *[None] * (width - len(sheet.rows[index]))]
        label = text_of(row[layout.joint])
        if not any(is_numeric(row[column]) for column in forces):
            is_furniture = sum(not is_blank(row[column]) for column in forces) > 1 or _is_of_the_export(row)
            if not is_furniture and not layout_at(sheet.rows, index, programs_of(catalog)) and label[:4] != "Case":
                notes[index] = row
        elif not is_total(layout, row):
            joint = (label.partition("/")[0] if layout.case_follows_joint else label).strip("* ") or joint
            cells = [None if is_blank(cell) else cell for cell in own(row)]
            first = firsts.setdefault(joint, cells)
            if anchor is None or cells[anchor] is None:
                cells = [earlier if cell is None else cell for cell, earlier in zip(cells, first, strict=True)]
            designs.setdefault(tuple(cells), (index, {}))[1][joint] = None
    rows = {}
    for number, (design, (index, joints)) in enumerate(designs.items(), 1):
        takes_all = len(designs) == 1
        rows[index] = [*design, "*" if takes_all else "; ".join(joints), None if has_ids else f"type {number}"]
    for index in range(layout.body, max((*rows, *notes), default=0) + 1):
        yield rows.get(index) or list(notes.get(index, ()))


def read_reactions(
    path: Path, catalog: Catalog, ignore: Collection[str] = (), mapping: Mapping = NO_MAPPING
) -> tuple[list[Parted], list[Message]]:
    """The tables of reactions in a file, and a sentence for each of its sheets that holds none."""
    listing = read_listing(path)
    sheets = [OpenedSheet(path.stem, listing, ())] if listing else open_sheets(path, catalog)[1]
    found, skipped = [], []
    for opened in (each._replace(sheet=with_headings_mapped(each.sheet, mapping)) for each in sheets):
        layout = None if opened.is_comment else first_layout(opened.sheet.rows, programs_of(catalog))
        if layout and not is_ignored(opened.title, ignore):
            above = [[] if _is_of_the_export(row) else row for row in opened.sheet.rows[: layout.top]]
            rest = opened._replace(sheet=Sheet(opened.sheet.name, above))
            found.append(Parted(_cells(opened.sheet, layout, ignore, ()), rest, False))
        elif any(not is_blank(cell) for row in opened.sheet.rows for cell in row):
            skipped.append(ReactionNote.OTHER_SHEET(sheet=opened.sheet.name))
    if not found:
        raise Refusal(at(path.name, ReactionTable.NO_HEADINGS()))
    return found, skipped
