"""What several templates show alike: the notes, and tables kept in collapsed rows."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil

from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.worksheet import Worksheet

from anchorsheet.locales.language import ENGLISH, Language
from anchorsheet.messages.results import VerdictText
from anchorsheet.messages.templates import TemplateCell
from anchorsheet.xlsx import style

from . import cells
from .cells import ref
from .form import MUTED, SMALL
from .words import expression, slot, text_pixels

NOTE_ROWS = 20
# A row has room for a note of this many letters in English.
_LONGEST_NOTE = 400
# The working tables keep clear of the columns that inputs are read from.
WORKING_COLUMN = 6
# A table's texts are copied this many columns to the right.
TEXT = 10


@dataclass(frozen=True)
class Fetched:
    """A function's table, fetched in one call. Its rows count from 1, under the header; those beyond it are empty."""

    top: int
    height: int

    def cell(self, row: int, column: int) -> str:
        """Return the reference of one of the table's cells."""
        return ref(self.top + row, WORKING_COLUMN + column)

    def column(self, column: int) -> str:
        """Return the range of one of the table's columns, without its header."""
        return ref(self.top + 1, WORKING_COLUMN + column, self.top + self.height)

    @property
    def end(self) -> int:
        """The row at which the next table may start."""
        return self.top + self.height + 2

    def fetch(self, sheet: Worksheet, call: str, width: int, texts: Sequence[int] = (), header: bool = True) -> None:
        """Write the call as an array formula as tall as the longest table.

        The column of row numbers stretches a shorter one.
        The columns in `texts` are copied TEXT columns to the right, where formulas can compare them.
        """
        first = self.top if header else self.top + 1
        last = self.top + self.height
        for row in range(first, last + 1):
            sheet.cell(row, WORKING_COLUMN, row - self.top)
        area = ref(first, WORKING_COLUMN + 1, last, WORKING_COLUMN + width).replace("$", "")
        # Calc gives the result the shape of the condition, so that must be as wide as the table.
        wanted = f"{ref(first, WORKING_COLUMN, last)}>{{{','.join('0' * width)}}}"
        formula = f'=IFERROR(IF({wanted},{call},""),"")'
        corner = sheet.cell(first, WORKING_COLUMN + 1)
        corner.value = ArrayFormula(area, formula)
        for n in range(1, self.height + 1):
            for source in texts:
                sheet.cell(self.top + n, WORKING_COLUMN + TEXT + source, "=" + cells.comparable(self.cell(n, source)))


def collapse_working(sheet: Worksheet, top: int, end: int, language: Language = ENGLISH) -> None:
    """Collapse the working rows under a caption in the row `top`. They stop before `end`."""
    style.put(sheet, top, 1, f"={expression(language.say(TemplateCell.WORKING()))}", MUTED)
    sheet.row_dimensions[top].collapsed = True
    for row in range(top + 1, end):
        sheet.row_dimensions[row].outlineLevel = 1
        sheet.row_dimensions[row].hidden = True


def notes_panel(
    sheet: Worksheet,
    row: int,
    arguments: str,
    notes: Fetched,
    last_column: int,
    shown: int,
    language: Language = ENGLISH,
) -> None:
    """Write the first `shown` warnings and assumptions, under a heading in `row`.

    The texts stand in column A, alone, so that they are never read as inputs.
    """
    notes.fetch(sheet, f"ANCHOR_NOTES({arguments})", 2, (1, 2), header=False)
    style.band(sheet, row, 1, last_column, f"={expression(language.say(TemplateCell.NOTES()))}")
    sample = TemplateCell.WORKING()
    longest = _LONGEST_NOTE * text_pixels(language.say(sample), 9) / len(sample)
    height = 12 * ceil(longest / cells.pixels(sheet, 1, last_column)) + 1
    for n in range(1, shown + 1):
        level = notes.cell(n, TEXT + 1)
        text = notes.cell(n, TEXT + 2)
        # A table of one row is repeated down an array.
        empty = f'OR({text}="",{text}={notes.cell(n - 1, TEXT + 2)})'
        warning = expression(language.say(VerdictText.WARNING(text=slot(text))))
        line = f'IF({empty},"",IF({level}="warning",{warning},{text}))'
        if n == shown:
            more = f'AND({notes.cell(n + 1, TEXT + 2)}<>"",{notes.cell(n + 1, TEXT + 2)}<>{text})'
            line = f"IF({more},{expression(language.say(TemplateCell.MORE_NOTES()))},{line})"
        style.put(sheet, row + n, 1, f"={line}", SMALL.aligned(wrap_text=True), last_column)
        sheet.row_dimensions[row + n].height = height
    # In Excel a long warning carries on in further rows.
    is_warning = f'AND($A{row + 1}<>"",LEFT(${notes.cell(1, TEXT + 1).replace("$", "")},7)="warning")'
    style.highlight(sheet, f"A{row + 1}:A{row + shown}", is_warning, "INVALID")
