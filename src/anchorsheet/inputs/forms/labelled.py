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
# What the sheet's own formula gives for each cell that holds a formula.
FORMULA = "#"
# The mark is in the second column, unless columns were inserted before it.
_MOST_COLUMNS = 8


class Mark(NamedTuple):
    row: int
    column: int
    has_cases: bool


def find_mark(sheet: Sheet) -> Mark | None:
    marks = set(MARKS.values())
    for index, row in enumerate(sheet.rows):
        for column, cell in enumerate(row[1:_MOST_COLUMNS], 1):
            if type(cell) is str and cell in marks:
                return Mark(index, column, cell == MARKS["calculator"])
    return None


def read_labelled_form(sheet: Sheet, mark: Mark, calculated: Collection[Position]) -> Form:
    if not calculated:
        raise Refusal(FormCell.NO_FORMULAS(sheet=sheet.name))
    names = mark.column
    entries: Entries = {}
    results = [row for row in range(mark.row) if cell_at(sheet, row, names) in RESULT_NAMES]
    taken = {(mark.row, names), *title_cells(sheet, min(results, default=3))}
    taken |= {(row, names + step) for row in results for step in (0, 1)}
    values: list[Position] = []
    for row in range(len(sheet.rows)):
        name, value = cell_at(sheet, row, names), cell_at(sheet, row, names + 1)
        if (row, names) in taken or (label_of(name) is None and is_blank(value)):
            continue
        taken |= {(row, names), (row, names + 1)}
        if is_comment(text_of(name)):
            taken |= {(row, names - 1), (row, names + 2)}
            continue
        if not is_blank(value):
            plain.add_input(entries, sheet, row, names)
            values.append((row, names + 1))
        if _check_label(sheet, row, names, calculated):
            taken.add((row, names - 1))
    named = set(entries)
    if mark.has_cases:
        table = _read_cases(entries, sheet, calculated)
        taken.update(table)
        values += table
    filled = [cell for cell in _filled(sheet, mark) if cell not in calculated]
    pasted = [(row, names + 1) for row in results if (row, names + 1) in filled]
    typed = [cell for cell in filled if cell not in taken]
    for row, column in typed:
        if names - 1 <= column <= names + 2:
            _refuse_in_the_form(sheet, row, column, names, named)
    formulas = [cell for cell in values if cell in calculated]
    in_use = _in_use(sheet, formulas)
    unread = pasted + [cell for cell in typed if cell not in in_use and _may_bear(sheet, cell, names)]
    return Form(entries, {}, [_warning(sheet, unread, bool(formulas) and not sheet.sources)] if unread else [])


def _filled(sheet: Sheet, mark: Mark) -> Iterator[Position]:
    """All but comments, and the working tables beside and under the mark."""
    for index, row in enumerate(sheet.rows):
        for column, cell in enumerate(row if index < mark.row else row[: mark.column + 3]):
            if not is_blank(cell) and not is_comment(text_of(cell)):
                yield index, column


def _check_label(sheet: Sheet, row: int, names: int, calculated: Collection[Position]) -> bool:
    """Whether the row names an input. A label that was typed may say another, or a unit, and is not read."""
    label, text = label_of(cell_at(sheet, row, names)), text_of(cell_at(sheet, row, names - 1))
    if label and text and (row, names - 1) not in calculated and text != label.field.label and not is_comment(text):
        place, field = place_of(sheet, row, names - 1), label.field
        raise Refusal(FormCell.LABEL_TYPED_OVER(place=place, text=quoted(text), name=field.name, label=field.label))
    return label is not None


def _refuse_in_the_form(sheet: Sheet, row: int, column: int, names: int, named: set[str]) -> None:
    """Only a caption that says nothing of the design may be typed in the form's own columns."""
    cell, place = cell_at(sheet, row, column), place_of(sheet, row, column)
    name, text = cell_at(sheet, row, names), text_of(cell)
    if column == names + 2 and label_of(name):
        if is_numeric(cell):
            raise Refusal(ProjectFile.NUMBER_BESIDE_ITS_CELL(place=place))
        if dimension_of(text) and not is_blank(value := cell_at(sheet, row, names + 1)):
            raise Refusal(ProjectFile.UNIT_TYPED_OVER(place=place, value=text_of(value), unit=text, name=text_of(name)))
    if is_numeric(cell) or (column < names and label_of(cell) and not is_blank(name)):
        raise Refusal(FormCell.OUT_OF_PLACE(place=place, text=quoted(cell)))
    check_caption(text, named, place)


def _in_use(sheet: Sheet, formulas: list[Position]) -> set[Position]:
    """The user's own sums, which an input's formula draws on, with their labels and units."""
    feeding = {source for cell in formulas if sheet.sources for source in sheet.sources(*cell)}
    return {(row, column + step) for row, column in feeding for step in (-2, -1, 0, 1)}


def _warning(sheet: Sheet, unread: list[Position], may_be_sums: bool) -> Message:
    cells = (f"{cell_name(*each)} ({quoted(cell_at(sheet, *each))})" for each in unread)
    warning = FormCell.TYPED_BESIDE(cells=some_of(cells, 4))
    return at(sheet.name, joined((warning, FormCell.MAY_BE_SUMS())) if may_be_sums else warning)


def _may_bear(sheet: Sheet, where: Position, names: int) -> bool:
    """A note on the edges may contradict the edges that are given. A heading in the form may name an input."""
    cell = cell_at(sheet, *where)
    try:
        check_caption(text_of(cell), ())
    except Refusal:
        return True
    return is_numeric(cell) or (label_of(cell) is not None and not names - 1 <= where[1] <= names + 2)


def _read_cases(entries: Entries, sheet: Sheet, calculated: Collection[Position]) -> list[Position]:
    """Under the caption: labels, names, a row that repeats the form, the user's rows, a last line. Gives its cells."""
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
