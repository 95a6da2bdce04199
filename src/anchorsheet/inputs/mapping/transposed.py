"""Turns a table that has a column for each connection, so that it has a row for each."""

from dataclasses import replace
from itertools import takewhile

from anchorsheet.inputs.mapping.rules import IN_COLUMNS, IN_ROWS, Mapping
from anchorsheet.inputs.tables.heading_rows import SEARCHED_ROWS
from anchorsheet.inputs.vocabulary.labels import find_label
from anchorsheet.notation.cells import NOWHERE, Cell, Grid, Position, Sheet, is_blank, text_of
from anchorsheet.notation.written_units import is_numeric, unit_alone

_SEARCHED_COLUMNS = 4
# A name and two connections.
_LEAST_CELLS = 3


def upright(sheet: Sheet, mapping: Mapping, layout: str) -> Sheet:
    """Return the sheet with its table turned, if `layout` says so or its names plainly run down.

    Titles and notes stay as they are.
    """
    if layout == IN_ROWS:
        return sheet
    counts = [_inputs_down(sheet.rows, column, mapping) for column in range(_SEARCHED_COLUMNS)]
    column = counts.index(max(counts))
    across = max((sum(bool(_input_of(cell, mapping)) for cell in row) for row in sheet.rows[:SEARCHED_ROWS]), default=0)
    if layout != IN_COLUMNS and (counts[column] < _LEAST_CELLS or across >= _LEAST_CELLS):
        return sheet
    rows = _with_merged_cells_filled(sheet, column)
    wide = [index for index, row in enumerate(rows) if _filled(row[column:]) >= _LEAST_CELLS]
    if not wide:
        return sheet
    # The last names may have a value for one connection only.
    after = takewhile(lambda index: _filled(rows[index][column:]) > 1, range(wide[-1] + 1, len(rows)))
    return _turned(sheet, rows, wide[0], max(after, default=wide[-1]), column)


def _input_of(cell: Cell, mapping: Mapping) -> str:
    """Return the input that a cell names, by the mapping or else by a guess; nothing if it names none."""
    if not isinstance(cell, str):
        return ""
    rules = mapping.about(cell)
    if rules:
        return rules[0].input if rules[0].takes_the_cells else ""
    label = find_label(text_of(cell))
    return label.field.name if label else ""


def _inputs_down(rows: Grid, column: int, mapping: Mapping) -> int:
    """Count the inputs that a column names that have two or more numbers beside them, and nothing else but a unit."""
    count = 0
    for row in rows[:SEARCHED_ROWS]:
        name = _input_of(row[column], mapping) if column < len(row) else ""
        if not name:
            continue
        values = [cell for cell in row[column + 1 :] if not is_blank(cell) and unit_alone(text_of(cell)) is None]
        is_text = name in ("anchor", "id", "fc")
        if len(values) > 1 and (all(map(is_numeric, values)) or (is_text and not any(map(_is_a_name, values)))):
            count += 1
    return count


def _is_a_name(cell: Cell) -> bool:
    """Whether a cell is an input's name, and could not be a mark such as C1."""
    text = text_of(cell)
    return find_label(text) is not None and not any(map(str.isdigit, text))


def _filled(cells: list[Cell]) -> int:
    return sum(not is_blank(cell) for cell in cells)


def _with_merged_cells_filled(sheet: Sheet, names: int) -> list[list[Cell]]:
    """Return the rows at one width, with a value that is merged across several connections given to each."""
    width = max(map(len, sheet.rows), default=0)
    rows = [[*row, *[None] * (width - len(row))] for row in sheet.rows]
    for top, left, _, right in sheet.merged:
        if names < left and top < len(rows) and left < width and not is_blank(rows[top][names]):
            rows[top][left : right + 1] = [rows[top][left]] * (min(right + 1, width) - left)
    return rows


def _turned(sheet: Sheet, rows: list[list[Cell]], first: int, last: int, names: int) -> Sheet:
    """Return the sheet with rows `first` to `last` as columns. `names` is the column that has the inputs' names."""
    layout = _turned_layout(rows, first, last, names)
    moved = {(row, column): at for row, cells in enumerate(layout) for column, at in enumerate(cells)}
    new = {at: position for position, at in moved.items()}
    return replace(
        sheet,
        rows=[[rows[row][column] for row, column in cells] for cells in layout],
        merged=[area for area in sheet.merged if area[2] < first],
        results={new[at]: formula for at, formula in sheet.results.items() if at in new},
        formats={new[at]: code for at, code in sheet.formats.items() if at in new},
        sources=None,
        annotations=[(new.get(at, NOWHERE), text) for at, text in sheet.annotations],
        moved=moved,
    )


def _turned_layout(rows: list[list[Cell]], first: int, last: int, names: int) -> list[list[Position]]:
    """Return where each cell of the turned sheet comes from. A line with no value becomes a note below the table."""

    def as_it_is(index: int) -> list[Position]:
        return [(index, column) for column in range(len(rows[index]))]

    lines = [index for index in range(first, last + 1) if _filled(rows[index][names + 1 :])]
    below = [index for index in range(first, len(rows)) if index not in lines]
    layout = [as_it_is(index) for index in range(first)]
    if first and _filled(rows[first - 1]):
        layout.append([])  # or a title would pass for a tier of the headings
    for column in range(len(rows[first])):
        if any(not is_blank(rows[index][column]) for index in lines):
            layout.append([(index, column) for index in lines])
    return [*layout, [], *map(as_it_is, below)]
