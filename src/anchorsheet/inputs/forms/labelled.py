"""Reads a calculator, an equipment sheet or a connector sheet that has a label before each input's name.

Every word of ours on such a sheet is a formula or is never translated. So whatever else is there was typed, and must
be accounted for, and no translation is ever read.
"""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from anchorsheet.engine.errors import Refusal
from anchorsheet.files.headings import split_unit
from anchorsheet.inputs.arguments import check_caption
from anchorsheet.inputs.forms import plain
from anchorsheet.inputs.forms.plain import CASE_COLUMNS, CASES_CAPTION, CASES_END, Form, cell_at, label_of, place_of
from anchorsheet.inputs.forms.title_block import title_cells
from anchorsheet.inputs.values import Entries
from anchorsheet.inputs.vocabulary.doubts import quoted
from anchorsheet.inputs.vocabulary.labels import is_comment
from anchorsheet.messages.message import Message, at, joined, some_of
from anchorsheet.messages.reading import FormCell, ProjectFile
from anchorsheet.notation.cells import Position, Sheet, cell_name, is_blank, text_of
from anchorsheet.notation.unit_names import dimension_of
from anchorsheet.notation.written_units import is_numeric

# It stands in the column of names, in the first of the hidden working rows. So it goes with a sheet that is copied.
MARKS = {kind: f"# anchorsheet {kind}" for kind in ("calculator", "equipment", "connector")}
RESULT_NAMES = ("status", "utilization")
# What the sheet's own formula gives for each cell that has a formula.
FORMULA = "#"
# The mark is in the second column, unless columns were inserted before it.
_MOST_COLUMNS = 8


class Mark(NamedTuple):
    """The hidden cell that marks one of our forms, and whether that form has a table of load cases."""

    row: int
    column: int
    has_cases: bool


def find_mark(sheet: Sheet) -> Mark | None:
    """Return the mark of our form on a sheet; None for any other sheet."""
    marks = set(MARKS.values())
    for index, row in enumerate(sheet.rows):
        for column, cell in enumerate(row[1:_MOST_COLUMNS], 1):
            if type(cell) is str and cell in marks:
                return Mark(index, column, has_cases=cell == MARKS["calculator"])
    return None


def read_labelled_form(sheet: Sheet, mark: Mark, calculated: Collection[Position]) -> Form:
    """Read one of our forms. Whatever was typed outside its inputs is refused or warned of, if it could matter.

    `calculated` are the cells that have formulas.
    """
    if not calculated:
        raise Refusal(FormCell.NO_FORMULAS(sheet=sheet.name))
    names = mark.column
    results = [row for row in range(mark.row) if cell_at(sheet, row, names) in RESULT_NAMES]
    # The cells that are accounted for.
    taken = {(mark.row, names), *title_cells(sheet, min(results, default=3))}
    taken |= {(row, names + step) for row in results for step in (0, 1)}
    entries, values = _read_inputs(sheet, names, calculated, taken)
    named = set(entries)
    if mark.has_cases:
        table = _read_cases(entries, sheet, calculated)
        taken.update(table)
        values += table

    filled = [cell for cell in _filled(sheet, mark) if cell not in calculated]
    pasted = [(row, names + 1) for row in results if (row, names + 1) in filled]
    typed = [cell for cell in filled if cell not in taken]
    formulas = [cell for cell in values if cell in calculated]
    unread = pasted + _unread(sheet, typed, formulas, names, named)
    if not unread:
        return Form(entries, extras={})
    may_be_sums = bool(formulas) and not sheet.sources
    return Form(entries, extras={}, warnings=[_warning(sheet, unread, may_be_sums)])


def _read_inputs(
    sheet: Sheet, names: int, calculated: Collection[Position], taken: set[Position]
) -> tuple[Entries, list[Position]]:
    """Return the inputs beside the column of names, and their cells. Add all the cells that were read to `taken`."""
    entries: Entries = {}
    values = []
    for row in range(len(sheet.rows)):
        name = cell_at(sheet, row, names)
        value = cell_at(sheet, row, names + 1)
        if (row, names) in taken or (label_of(name) is None and is_blank(value)):
            continue
        taken.update({(row, names), (row, names + 1)})
        if is_comment(text_of(name)):
            taken.update({(row, names - 1), (row, names + 2)})
            continue
        if not is_blank(value):
            plain.add_input(entries, sheet, row, names)
            values.append((row, names + 1))
        if _check_label(sheet, row, names, calculated):
            taken.add((row, names - 1))
    return entries, values


def _unread(
    sheet: Sheet, typed: list[Position], formulas: list[Position], names: int, named: set[str]
) -> list[Position]:
    """Return the `typed` cells to warn of, having refused any that are out of place in the form's own columns."""
    for row, column in typed:
        if names - 1 <= column <= names + 2:
            _refuse_in_the_form(sheet, row, column, names, named)
    in_use = _in_use(sheet, formulas)
    return [cell for cell in typed if cell not in in_use and _may_bear(sheet, cell, names)]


def _filled(sheet: Sheet, mark: Mark) -> Iterator[Position]:
    """Yield the filled cells, other than comments and the working tables beside and under the mark."""
    for index, row in enumerate(sheet.rows):
        cells = row if index < mark.row else row[: mark.column + 3]
        for column, cell in enumerate(cells):
            if not is_blank(cell) and not is_comment(text_of(cell)):
                yield index, column


def _check_label(sheet: Sheet, row: int, names: int, calculated: Collection[Position]) -> bool:
    """Whether the row names an input. A label that was typed over may say another, or a unit, and is refused."""
    label = label_of(cell_at(sheet, row, names))
    text = text_of(cell_at(sheet, row, names - 1))
    if label and text and (row, names - 1) not in calculated and text != label.field.label and not is_comment(text):
        place = place_of(sheet, row, names - 1)
        field = label.field
        raise Refusal(FormCell.LABEL_TYPED_OVER(place=place, text=quoted(text), name=field.name, label=field.label))
    return label is not None


def _refuse_in_the_form(sheet: Sheet, row: int, column: int, names: int, named: set[str]) -> None:
    """Refuse what was typed in the form's own columns, unless it is a caption that says nothing of the design."""
    cell = cell_at(sheet, row, column)
    text = text_of(cell)
    place = place_of(sheet, row, column)
    name = cell_at(sheet, row, names)
    value = cell_at(sheet, row, names + 1)
    if column == names + 2 and label_of(name):
        if is_numeric(cell):
            raise Refusal(ProjectFile.NUMBER_BESIDE_ITS_CELL(place=place))
        if dimension_of(text) and not is_blank(value):
            raise Refusal(ProjectFile.UNIT_TYPED_OVER(place=place, value=text_of(value), unit=text, name=text_of(name)))
    if is_numeric(cell) or (column < names and label_of(cell) and not is_blank(name)):
        raise Refusal(FormCell.OUT_OF_PLACE(place=place, text=quoted(cell)))
    check_caption(text, named, place)


def _in_use(sheet: Sheet, formulas: list[Position]) -> set[Position]:
    """Return the cells of the user's own sums, which an input's formula draws on, with their labels and units."""
    feeding = {source for cell in formulas if sheet.sources for source in sheet.sources(*cell)}
    return {(row, column + step) for row, column in feeding for step in (-2, -1, 0, 1)}


def _warning(sheet: Sheet, unread: list[Position], may_be_sums: bool) -> Message:
    """Return the warning that these cells were typed beside the form and not read."""
    cells = (f"{cell_name(*each)} ({quoted(cell_at(sheet, *each))})" for each in unread)
    warning = FormCell.TYPED_BESIDE(cells=some_of(cells, 4))
    if may_be_sums:
        warning = joined((warning, FormCell.MAY_BE_SUMS()))
    return at(sheet.name, warning)


def _may_bear(sheet: Sheet, where: Position, names: int) -> bool:
    """Whether a typed cell may bear on the design.

    A note on the edges may contradict the edges that are given. A heading in the form may name an input.
    """
    cell = cell_at(sheet, *where)
    try:
        check_caption(text_of(cell), ())
    except Refusal:
        return True
    return is_numeric(cell) or (label_of(cell) is not None and not names - 1 <= where[1] <= names + 2)


def _read_cases(entries: Entries, sheet: Sheet, calculated: Collection[Position]) -> list[Position]:
    """Add the table of load cases to `entries`, and return its cells.

    Under its caption stand labels, names, a row that repeats the form, the user's rows, and a last line.
    """
    rows = enumerate(sheet.rows)
    top, left = next(((index, list(row).index(CASES_CAPTION)) for index, row in rows if CASES_CAPTION in row), (0, 0))
    end = next((row for row in range(top, len(sheet.rows)) if cell_at(sheet, row, left) == CASES_END), None)
    if end is None:
        raise Refusal(at(sheet.name, FormCell.CASES_NOT_FOUND()))
    columns = range(left, left + len(CASE_COLUMNS))
    for column, name in zip(columns, CASE_COLUMNS, strict=True):
        heading = cell_at(sheet, top + 2, column)
        is_ours = split_unit(text_of(heading))[0] in (name, FORMULA) or not isinstance(heading, str)
        if not is_ours or (top + 2, column) not in calculated:
            raise Refusal(ProjectFile.HEADING_CHANGED(place=place_of(sheet, top + 2, column), name=name))
        if (top + 3, column) not in calculated:
            raise Refusal(FormCell.FIRST_CASE_TYPED_OVER(place=place_of(sheet, top + 3, column)))
    plain.add_cases(entries, sheet, top + 2, left, calculated)
    return [(top, left), (end, left), *((row, column) for row in range(top + 4, end) for column in columns)]
