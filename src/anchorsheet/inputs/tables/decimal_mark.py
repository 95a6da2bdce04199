"""The decimal mark of inputs written as text. Only quantities count: the id 1.1 and the grade 8.8 are so everywhere."""

import re
from collections.abc import Container, Iterable
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import Path

from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import LENGTH, UnitSystem
from anchorsheet.files.csvfile import DecimalMark, marks_shown, read_csv
from anchorsheet.inputs.fields import FIELDS, Field
from anchorsheet.inputs.tables.table import Table, TableRow
from anchorsheet.inputs.values import Context, Entries, Entry, read_value, unit_of
from anchorsheet.messages.inputs import CellValue
from anchorsheet.notation.cells import Cell, CellError, Sheet
from anchorsheet.notation.quantities import parse_quantity

_MARKED_NUMBER = re.compile(r"\d+(?:[.,]\d+)+")
_COMMA_OR_THOUSANDS = re.compile(r"\s*[-+−]?[1-9]\d{0,2},\d{3}(?![\d.,eE]).*")
_POINT_OR_THOUSANDS = re.compile(r"\s*[-+−]?[1-9]\d{0,2}\.\d{3}(?![\d.,eE]).*")


@dataclass(slots=True)
class CsvSheet(Sheet):
    """The one sheet of a CSV file, with what its delimiter and encoding suggest."""

    # The file looks as if it came from a country that writes 1.200 for twelve hundred.
    hints_at_commas: bool = False
    guessed_encoding: str = ""


def read_csv_sheet(path: Path) -> CsvSheet:
    """Read a CSV file as a sheet that is named after it."""
    content = read_csv(path)
    hint = content.delimiter == ";" or (content.delimiter == "\t" and content.decimal == ",")
    return CsvSheet(
        path.name, content.rows, content.decimal, hints_at_commas=hint, guessed_encoding=content.guessed_encoding
    )


def with_table_decimal_mark(table: Table, sheet: Sheet) -> None:
    """Set the table's decimal mark, or else turn the cells that could be read either way into errors."""
    columns = {column for column, label in enumerate(table.labels) if label and label.field.kind == "quantity"}
    settings = _quantities(table.notes.settings)
    cells = (row.cells[column] for row in table.rows for column in columns)
    table.decimal, doubtful = _mark_used(chain(cells, (entry.cell for entry in settings.values())), sheet)
    if not doubtful:
        return
    for name, entry in settings.items():
        table.notes.settings[name] = replace(entry, cell=unless_ambiguous(entry.cell))
    table.rows = [TableRow(unless_ambiguous_in(row.cells, columns), row.number) for row in table.rows]


def with_entries_decimal_mark(entries: Entries, sheet: Sheet) -> DecimalMark | None:
    """Return the decimal mark of a sheet of names and values, and turn its ambiguous entries into errors."""
    quantities = _quantities(entries)
    decimal, doubtful = _mark_used((entry.cell for entry in quantities.values()), sheet)
    if doubtful:
        for name, entry in quantities.items():
            entries[name] = Entry(unless_ambiguous(entry.cell), entry.unit, entry.place, entry.label)
    return decimal


def _quantities(entries: Entries) -> Entries:
    return {name: entry for name, entry in entries.items() if FIELDS[name].kind == "quantity"}


def with_decimal_point(field: Field, entry: Entry, systems: Iterable[UnitSystem]) -> str:
    """Return text from a table with decimal commas, rewritten to mean the same anywhere.

    What 2.125 means depends on its unit. Text with no one meaning in `systems` is marked, so that it stays refused.
    """
    text = str(entry.cell)
    if not _MARKED_NUMBER.search(text):
        return text
    try:
        readings = {_rewritten(field, entry, Context(system, ",")) for system in systems}
    except Refusal:
        readings = set()
    return readings.pop() if len(readings) == 1 else f"{text} (not read)"


def _rewritten(field: Field, entry: Entry, context: Context) -> str:
    """Return an entry's text with decimal points, as it is read in one system of units."""
    if field.kind == "points":
        size = unit_of(field, entry, context, LENGTH).size
        return "; ".join(f"{x / size:.12g} {y / size:.12g}" for x, y in read_value(field, entry, context))
    text = str(entry.cell)
    unit = parse_quantity(text, field.dimension, unit_of(field, entry, context), ",")[1]
    as_written = unit._replace(size=1.0, offset=0.0)
    return _MARKED_NUMBER.sub(lambda n: f"{parse_quantity(n[0], field.dimension, as_written, ',')[0]:.15g}", text)


def _mark_used(cells: Iterable[Cell], sheet: Sheet) -> tuple[DecimalMark | None, bool]:
    """Return the decimal mark that the cells show, if they show just one; and whether 1.200 is ambiguous."""
    texts = {cell for cell in cells if isinstance(cell, str)}
    marks = marks_shown(texts)
    if len(marks) == 1:
        return marks.pop(), False
    # Beside 1,200, which groups thousands, 5.200 may do so too.
    grouped = not marks and any(_COMMA_OR_THOUSANDS.fullmatch(text) for text in texts)
    return None, bool(marks) or grouped or (isinstance(sheet, CsvSheet) and sheet.hints_at_commas)


def unless_ambiguous(cell: Cell) -> Cell:
    """Return the cell as it is, or an error if it is a text such as 1.200, whose point may group thousands."""
    if not isinstance(cell, str) or not _POINT_OR_THOUSANDS.fullmatch(cell):
        return cell
    text = cell.strip()
    whole = text.replace(".", "", 1)
    fraction = re.sub(r"(\.\d{3})", r"\g<1>0", text, count=1)
    return CellError(CellValue.AMBIGUOUS_MARK(cell=text, whole=whole, fraction=fraction))


def unless_ambiguous_in(row: Iterable[Cell], columns: Container[int]) -> list[Cell]:
    """Return a row with an error in place of each ambiguous cell in these columns."""
    return [unless_ambiguous(cell) if column in columns else cell for column, cell in enumerate(row)]
