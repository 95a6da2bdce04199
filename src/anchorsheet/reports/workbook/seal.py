"""Notices when an issued workbook is edited: a hidden sheet compares each input and result with its issued value."""

from typing import IO

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font

from anchorsheet.messages.submittal import WorkbookGuide
from anchorsheet.reports.blocks import GRID
from anchorsheet.reports.title import printable
from anchorsheet.reports.workbook.archive import SheetCells
from anchorsheet.reports.workbook.cell_styles import PieceLook
from anchorsheet.reports.workbook.cells import Cell, Content, Rows, text_cell
from anchorsheet.reports.workbook.page import Page, Piece
from anchorsheet.xlsx import palette, style
from anchorsheet.xlsx.literals import literal

SHEET = "Issued"
INTACT = WorkbookGuide.INTACT()
CHANGED = WorkbookGuide.CHANGED()
_FIRST_ROW = 3


class Seal:
    """The hidden sheet, with a row for each watched cell: its address, its issued value, and 1 if it has changed."""

    def __init__(self, store: IO[bytes]) -> None:
        self._head = Rows(store)
        self.watched = Rows(store)

    def watch(self, cell: Cell, issued: str | float) -> None:
        """Add a row that compares a cell with its issued value.

        The XML is written out here, as this runs for a third of all cells. A tab's name has nothing that XML escapes.
        """
        row = _FIRST_ROW + self.watched.count
        tab = cell.tab
        coordinate = cell.coordinate
        at = str(row)
        if isinstance(issued, str):
            kept = text_cell(f"B{at}", issued)
            same = f"'{tab}'!{coordinate}=B{at}"
        else:
            kept = f'<c r="B{at}"><v>{float(issued)!r}</v></c>'
            same = f"ABS('{tab}'!{coordinate}-B{at})&lt;=1E-9*(ABS(B{at})+1)"
        self.watched.add(
            row,
            f'<c r="A{at}" t="inlineStr"><is><t>{tab}!{coordinate}</t></is></c>{kept}'
            f'<c r="C{at}"><f>IFERROR(IF({same},0,1),1)</f><v>0</v></c>',
        )

    def banner(self, page: Page) -> None:
        """Add a row to the page that says whether the workbook is as issued, and turns red if it is not."""
        intact, changed = (printable(page.looks.language.say(text)) for text in (INTACT, CHANGED))
        look = PieceLook(9, colour=palette.MUTED, fill=palette.PANEL)
        _, height = page.looks.fit(changed, 1, GRID, look._replace(bold=True))
        (cell,) = page.add([Piece(intact, GRID, look)], max(17, height))
        cell.formula = f"=IF(IFERROR({SHEET}!$B$1,1)=0,{literal(intact)},{literal(changed)})"
        alarm = {"font": Font(color="FFFFFF", bold=True), "fill": style.fill(palette.LOAD)}
        rule = FormulaRule([f"$A${page.row}<>{literal(intact)}"], **alarm)  # type: ignore[no-untyped-call]
        page.sheet.conditional_formatting.add(cell.coordinate, rule)

    def cells(self) -> SheetCells:
        """Return the whole sheet, with the count of changed cells at its top."""
        head = self._head
        last = _FIRST_ROW + self.watched.count - 1
        _add(head, 1, "Cells changed since issue", 0.0, formula=f"=SUM(C{_FIRST_ROW}:C{last})")
        _add(head, 2, "Cell", "As issued", "Changed")
        return SheetCells([head, self.watched], 3)


def _add(rows: Rows, number: int, *values: Content, formula: str = "") -> None:
    """Add a row of values. The formula is the last cell's."""
    cells = [Cell(SHEET, number, column, value) for column, value in enumerate(values, 1)]
    cells[-1].formula = formula
    rows.add(number, "".join(cell.xml() for cell in cells))
