"""What is on one sheet: a table of connections, the form of one, or neither."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.fields import FIELDS
from anchorsheet.inputs.fields.equipment import BESIDE_A_WEIGHT
from anchorsheet.inputs.forms import plain
from anchorsheet.inputs.forms.labelled import find_mark, read_labelled_form
from anchorsheet.inputs.mapping.rules import Mapping, Rule, layout_of
from anchorsheet.inputs.mapping.schedule import table_as_written
from anchorsheet.inputs.mapping.transposed import upright
from anchorsheet.inputs.tables.captions import without_captions
from anchorsheet.inputs.tables.heading_rows import SEARCHED_ROWS, find_header, has_no_number
from anchorsheet.inputs.tables.result_headings import RESULT_HEADINGS
from anchorsheet.inputs.tables.table import NoTable, Table
from anchorsheet.inputs.values import Entries
from anchorsheet.inputs.vocabulary.heading_topics import is_own
from anchorsheet.inputs.vocabulary.stated_units import StatedUnit
from anchorsheet.messages.message import Message
from anchorsheet.messages.reading import ProjectFile
from anchorsheet.notation.cells import Cell, Position, Sheet, is_blank, text_of
from anchorsheet.project.file_sheets import OpenedSheet

_LABELS = {"id", "anchor", "size", "grade", "coating", "load_case", "da", "n_anchors", "embedment", "column"}
# A template's column of names is longer than any block of settings above a table.
_TEMPLATE_NAMES = 8
# How the hint above our schedule starts, in formats 1 and 2.
_OUR_HINT = "A row for each connection"


def content_of(
    opened: OpenedSheet, kind: str, alone: bool, ignore: Collection[str], units: Sequence[StatedUnit], mapping: Mapping
) -> Table | plain.Form | Refusal:
    """Return what is on a sheet, as it is written, or the reason why it cannot be read.

    That reason is a `NoTable` if the sheet has no connection. `kind` is our stamp on the file, `alone` says that this
    is its only sheet, and `units` are those that other sheets state.
    """
    try:
        mark = find_mark(opened.sheet)
        if mark:
            return read_labelled_form(opened.sheet, mark, opened.calculated)
        sheet = without_captions(opened.sheet, opened.calculated)
        if not kind and not opened.is_table:
            sheet = upright(sheet, mapping, layout_of(mapping, opened.title))
        opened = opened._replace(sheet=sheet)
        return _form(opened, kind, ignore, units, mapping) or _table(opened, alone, ignore, units, mapping)
    except Refusal as refusal:
        return refusal


def _form(
    opened: OpenedSheet, kind: str, ignore: Collection[str], units: Sequence[StatedUnit], mapping: Mapping
) -> plain.Form | None:
    """Read a sheet as an early template or as a user's own form; None if it is neither."""
    sheet = opened.sheet
    if opened.is_table or sheet.moved or _has_mapped_headings(sheet, mapping):
        return None
    column = plain.name_column(sheet)
    if column is None:
        return None
    is_stamped = kind in ("calculator", "connector", "equipment")
    if (is_stamped and len(plain.names_by_column(sheet)[column]) >= _TEMPLATE_NAMES) or plain.cases_caption(sheet):
        return plain.read_template(sheet, column, opened.calculated)
    typed = plain.without_result_tables(sheet)
    if plain.has_table(typed, column):
        return None
    return plain.read_own_form(typed, ignore, units, mapping)


def _table(
    opened: OpenedSheet, alone: bool, ignore: Collection[str], units: Sequence[StatedUnit], mapping: Mapping
) -> Table:
    """Read a sheet as a table of connections. Raise `NoTable` if it has none."""
    sheet = opened.sheet
    if not alone and not mapping.of_sheet(opened.title):
        inputs = set().union(*plain.names_by_column(sheet).values(), _mapped_inputs(sheet, mapping))
        if not _describes_connections(inputs):
            raise NoTable(ProjectFile.EMPTY_SHEET(sheet=sheet.name))
    table = table_as_written(_without_early_captions(sheet, opened.calculated), mapping, ignore, units)
    # A result left from inputs since cleared is no connection.
    typed_in = [column for column, heading in enumerate(table.header) if table.labels[column] or not is_own(heading)]
    table.rows = [row for row in table.rows if not all(is_blank(row.cells[column]) for column in typed_in)]
    if not table.rows:
        raise NoTable(ProjectFile.EMPTY_TABLE(sheet=sheet.name, row=table.header_number))
    return table


def _rules_in(row: Sequence[Cell], mapping: Mapping) -> list[Rule]:
    """Return the mapping's rules for the inputs that a row's cells head."""
    rules = (rule for cell in row if isinstance(cell, str) for rule in mapping.about(cell))
    return [rule for rule in rules if rule.input in FIELDS and (rule.when or rule.takes_the_cells)]


def _has_mapped_headings(sheet: Sheet, mapping: Mapping) -> bool:
    """Whether a row of words has three of the mapping's headings. A form's names stand beside their values."""
    rows = sheet.rows[:SEARCHED_ROWS] if mapping else ()
    return any(has_no_number(row) and len({rule.column for rule in _rules_in(row, mapping)}) > 2 for row in rows)


def _mapped_inputs(sheet: Sheet, mapping: Mapping) -> set[str]:
    """Return the inputs that the mapping finds headings for. With a size, the anchor is taken to be given too."""
    rows = sheet.rows[:SEARCHED_ROWS] if mapping else ()
    found = {name for row in rows for rule in _rules_in(row, mapping) for name in rule.inputs if name in FIELDS}
    return found | {"anchor"} if "size" in found else found


def _without_early_captions(sheet: Sheet, calculated: Collection[Position]) -> Sheet:
    """Return our schedule of format 1 or 2 without its captions, which had no marks; any other sheet as it is.

    A unit that was typed over its label is an input.
    """
    top = find_header(sheet.rows) or 0
    if top <= 2:
        return sheet
    starts = [text_of(cell) for cell in (*sheet.rows[top - 2][:1], *sheet.rows[top][:4])]
    if starts != ["Results", "id", *RESULT_HEADINGS[:3]]:
        return sheet

    def typed_in(row: int) -> list[Cell]:
        cells = enumerate(sheet.rows[row])
        return [None if (row, at) in calculated or text_of(cell).startswith(_OUR_HINT) else cell for at, cell in cells]

    # Saved as CSV, the summary and the labels can no longer be told from what was typed.
    summary = [None, *typed_in(top - 3)[1:]]
    units = typed_in(top - 1) if calculated else []
    return replace(sheet, rows=[*sheet.rows[: top - 3], summary, [], units, *sheet.rows[top:]])


def _describes_connections(names: set[str]) -> bool:
    """Whether a sheet that names these inputs is one of connections.

    Not so a cover, a bill of materials, or a table of reactions that the schedule draws on.
    """
    subjects = {FIELDS[name].subject for name in names - _LABELS - BESIDE_A_WEIGHT if FIELDS[name].kind != "choice"}
    if "anchor" in names:
        return bool(subjects) or "case" in names
    return bool(subjects & {"loads", "connector"} or "Wp" in names) and len(subjects) > 1


def why_skipped(sheet: Sheet, taken: Entries) -> Message:
    """Return the sentence that says why a sheet was not checked. `taken` are the inputs that it gives to others."""
    if taken:
        return ProjectFile.ONLY_CRITERIA(sheet=sheet.name, names=", ".join(taken))
    names = sorted(set().union(*plain.names_by_column(sheet).values()) - _LABELS - BESIDE_A_WEIGHT)
    if names:
        return ProjectFile.SKIPPED_WITH_INPUTS(sheet=sheet.name, names=", ".join(names))
    return ProjectFile.SKIPPED(sheet=sheet.name)
