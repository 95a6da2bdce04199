"""Units that go with a table's single cells: in a number format, or in the next cell."""

from collections.abc import Sequence

from anchorsheet.engine.units import FORCE
from anchorsheet.inputs.tables.columns import Columns
from anchorsheet.inputs.vocabulary.labels import is_comment
from anchorsheet.inputs.vocabulary.words import meanings
from anchorsheet.messages.inputs import CellValue
from anchorsheet.notation.cells import Cell, CellError, text_of
from anchorsheet.notation.written_units import as_shown, dimension_written, is_bare, same_unit, unit_alone, with_unit


def unit_columns(columns: Columns, indices: Sequence[int]) -> dict[int, int]:
    """For a column of numbers, the column that holds their units. One headed Units serves all the forces."""
    found: dict[int, int] = {}
    for column, heading in enumerate((*columns.names, "")):
        meant = set(meanings(heading)) - {"load", "filler"}
        if (column in columns.fields and meant != {"units"}) or any(columns.rules[column : column + 1]):
            continue
        texts = {text_of(columns.rows[index][column]) for index in indices if column < len(columns.rows[index])}
        units = [unit_alone(text) for text in texts]
        # Under another heading, an N or a T is likelier to mean no, or tension.
        is_word = any(len(text) == 1 and text.isupper() for text in texts) and not meant <= {"units"}
        is_of_initials = "title" in meant  # MT under Checked by
        if None in units or is_word or is_of_initials or is_comment(heading):
            continue
        dimensions = {dimension_written(unit) for unit in units if unit}
        fitting = [at for at in columns.numeric if columns.fields[at].dimension in dimensions]
        if column - 1 in fitting:
            found[column - 1] = column
        if meant == {"units"}:
            found = {at: column for at in fitting if columns.fields[at].dimension is FORCE} | found
    return found


def put_units_in_cells(columns: Columns, index: int, cells: list[Cell], unit_column_of: dict[int, int]) -> None:
    """Each such number becomes text with its unit."""
    row, formats = columns.rows[index], columns.sheet.formats
    for column in columns.numeric if formats or unit_column_of else ():
        shown = beside = ""
        if (index, column) in formats:
            cells[column], shown = as_shown(cells[column], formats[index, column], columns.fields[column].dimension)
        if (at := unit_column_of.get(column, len(row))) < len(row):
            beside = unit_alone(text_of(row[at])) or ""
        if (unit := shown or beside) and is_bare(cells[column]):
            label = columns.labels[column]
            others = (other for other in (beside, label.unit if label else "") if other and not same_unit(other, unit))
            if clash := next(others, None):
                cells[column] = CellError(CellValue.TWO_UNITS(unit=unit, clash=clash))
            else:
                cells[column] = with_unit(cells[column], unit)
