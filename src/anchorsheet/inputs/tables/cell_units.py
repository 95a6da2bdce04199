"""Units that go with a table's single cells: in a number format, or in the next cell."""

from collections.abc import Sequence

from anchorsheet.engine.units import FORCE, Dimension
from anchorsheet.inputs.tables.columns import Columns
from anchorsheet.inputs.vocabulary.labels import is_comment
from anchorsheet.inputs.vocabulary.words import meanings
from anchorsheet.messages.inputs import CellValue
from anchorsheet.notation.cells import Cell, CellError, text_of
from anchorsheet.notation.written_units import as_shown, dimension_written, is_bare, same_unit, unit_alone, with_unit


def unit_columns(columns: Columns, indices: Sequence[int]) -> dict[int, int]:
    """Return, for a column of numbers, the column that has their units. One headed Units serves all the forces."""
    found: dict[int, int] = {}
    for column, heading in enumerate((*columns.names, "")):
        sense = set(meanings(heading)) - {"load", "filler"}
        if (column in columns.fields and sense != {"units"}) or any(columns.rules[column : column + 1]):
            continue
        texts = {text_of(columns.rows[index][column]) for index in indices if column < len(columns.rows[index])}
        dimensions = _dimensions_of_units(texts, heading, sense)
        fitting = [at for at in columns.numeric if columns.fields[at].dimension in dimensions]
        if column - 1 in fitting:
            found[column - 1] = column
        if sense == {"units"}:
            found = {at: column for at in fitting if columns.fields[at].dimension is FORCE} | found
    return found


def _dimensions_of_units(texts: set[str], heading: str, sense: set[str]) -> set[Dimension | None]:
    """Return the dimensions of a column's texts if they are all units; otherwise none."""
    units = [unit_alone(text) for text in texts]
    # Under another heading, an N or a T is likelier to mean no, or tension.
    is_word = any(len(text) == 1 and text.isupper() for text in texts) and not sense <= {"units"}
    is_of_initials = "title" in sense  # MT under Checked by
    if None in units or is_word or is_of_initials or is_comment(heading):
        return set()
    return {dimension_written(unit) for unit in units if unit}


def put_units_in_cells(columns: Columns, index: int, cells: list[Cell], unit_column_of: dict[int, int]) -> None:
    """Rewrite each of a row's numbers as text with its unit, where its number format or another cell gives one."""
    formats = columns.sheet.formats
    if not formats and not unit_column_of:
        return
    row = columns.rows[index]
    for column in columns.numeric:
        shown = ""
        if (index, column) in formats:
            cells[column], shown = as_shown(cells[column], formats[index, column], columns.fields[column].dimension)
        beside = ""
        unit_column = unit_column_of.get(column, len(row))
        if unit_column < len(row):
            beside = unit_alone(text_of(row[unit_column])) or ""
        unit = shown or beside
        if not unit or not is_bare(cells[column]):
            continue
        label = columns.labels[column]
        of_the_heading = label.unit if label else ""
        clashes = [other for other in (beside, of_the_heading) if other and not same_unit(other, unit)]
        if clashes:
            cells[column] = CellError(CellValue.TWO_UNITS(unit=unit, clash=clashes[0]))
        else:
            cells[column] = with_unit(cells[column], unit)
