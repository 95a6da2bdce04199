"""What the calculator and the connector sheet both show: the verdict, the notes, and tables kept in folded rows."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.worksheet import Worksheet

from anchorsheet.locales.language import ENGLISH, Language
from anchorsheet.messages.template_cells import TemplateCell
from anchorsheet.xlsx import style

from . import cells
from .cells import ref
from .words import expression

STATUS_ROW, FIRST_ROW = 5, 8
STATUS = ref(STATUS_ROW, 2)
NOTE_ROWS = 16
# The working tables keep clear of the columns that inputs are read from.
WORKING_COLUMN, TEXT = 6, 10


@dataclass(frozen=True)
class Fetched:
    """A function's table, fetched in one call. Its rows count from 1, under the header; those beyond it are empty."""

    top: int
    height: int

    def cell(self, row: int, column: int) -> str:
        return ref(self.top + row, WORKING_COLUMN + column)

    def column(self, column: int) -> str:
        return ref(self.top + 1, WORKING_COLUMN + column, self.top + self.height)

    @property
    def end(self) -> int:
        return self.top + self.height + 2

    def fetch(self, sheet: Worksheet, call: str, width: int, texts: Sequence[int] = (), header: bool = True) -> None:
        """An array formula as tall as the longest table; the column of row numbers stretches a shorter one.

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
        sheet.cell(first, WORKING_COLUMN + 1).value = ArrayFormula(area, formula)
        for n in range(1, self.height + 1):
            for source in texts:
                sheet.cell(self.top + n, WORKING_COLUMN + TEXT + source, "=" + cells.comparable(self.cell(n, source)))


def fold_working(sheet: Worksheet, top: int, end: int, language: Language = ENGLISH) -> None:
    style.put(sheet, top, 1, language.say(TemplateCell.WORKING()), style.NOTE)
    sheet.row_dimensions[top].collapsed = True
    for row in range(top + 1, end):
        sheet.row_dimensions[row].outlineLevel, sheet.row_dimensions[row].hidden = 1, True


def verdict_lines(sheet: Worksheet, prefix: str, arguments: str, notes: Fetched, last_column: int) -> None:
    """Under the title block and frozen with it, so that a refusal's reason is in view from every input."""
    sheet.row_dimensions[STATUS_ROW - 1].height = sheet.row_dimensions[FIRST_ROW - 1].height = 5
    sheet.row_dimensions[STATUS_ROW].height = 32
    style.put(sheet, STATUS_ROW, 1, "status", style.LABEL)
    look = replace(style.LABEL, font=style.font(11, True), border=style.BOX).aligned(wrap_text=True, indent=1)
    style.put(sheet, STATUS_ROW, 2, "=" + cells.status_of(f"{prefix}_STATUS", arguments), look, last_column - 1)
    style.colour_verdicts(sheet, f"B{STATUS_ROW}", STATUS)
    row = STATUS_ROW + 1
    style.put(sheet, row, 1, "utilization", style.LABEL)
    style.put(
        sheet, row, 2, f'=IFERROR({prefix}_UTIL({arguments}),"")', replace(style.RATIO, font=style.font(11, True))
    )
    style.utilization_bars(sheet, f"B{row}")
    governs = f'=IFERROR("governed by "&ANCHOR_MODE({arguments}),"")'
    style.put(sheet, row, 3, governs, style.BODY.aligned(indent=1, shrink_to_fit=True), 2)
    count = f'COUNTIF({notes.column(TEXT + 1)},"warning")'
    warning = f'=IF({count}=0,"","Warning"&IF({count}>1," (1 of "&{count}&", see below)","")&": "&{notes.cell(1, 2)})'
    look = replace(style.BODY, font=style.font(9, colour="9A5B00")).aligned(wrap_text=True)
    style.put(sheet, row, WORKING_COLUMN, warning, look, last_column - WORKING_COLUMN + 1)
    sheet.row_dimensions[row].height = 25
    sheet.freeze_panes = f"A{FIRST_ROW}"


def notes_panel(
    sheet: Worksheet,
    row: int,
    arguments: str,
    notes: Fetched,
    last_column: int,
    shown: int,
    language: Language = ENGLISH,
) -> None:
    """The texts stand in column A, alone, so that they are never read as inputs."""
    notes.fetch(sheet, f"ANCHOR_NOTES({arguments})", 2, (1, 2), header=False)
    style.band(sheet, row, 1, last_column, language.say(TemplateCell.NOTES()))
    look = replace(style.BODY, font=style.font(9)).aligned(shrink_to_fit=True)
    for n in range(1, shown + 1):
        level, text = notes.cell(n, TEXT + 1), notes.cell(n, TEXT + 2)
        # A table of one row is repeated down an array.
        empty = f'OR({text}="",{text}={notes.cell(n - 1, TEXT + 2)})'
        line = f'IF({empty},"",IF({level}="warning","Warning: ","")&{text})'
        if n == shown:
            more = f'AND({notes.cell(n + 1, TEXT + 2)}<>"",{notes.cell(n + 1, TEXT + 2)}<>{text})'
            line = f"IF({more},{expression(language.say(TemplateCell.MORE_NOTES()))},{line})"
        style.put(sheet, row + n, 1, f"={line}", look, last_column)
        sheet.row_dimensions[row + n].height = 12
    style.highlight(sheet, f"A{row + 1}:A{row + shown}", f'LEFT($A{row + 1},8)="Warning:"', "INVALID")
