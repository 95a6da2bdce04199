"""Notices when an issued workbook is edited: a hidden sheet compares each input and result with its issued value."""

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font

from anchorsheet import palette
from anchorsheet.messages.submittal_pages import WorkbookGuide
from anchorsheet.reports.blocks import GRID
from anchorsheet.reports.title import printable
from anchorsheet.reports.workbook.archive import SheetCells
from anchorsheet.reports.workbook.cells import Cell, Content, Rows
from anchorsheet.reports.workbook.page import Page, Piece, PieceLook, text_height
from anchorsheet.xlsx import style

SHEET = "Issued"
INTACT, CHANGED = WorkbookGuide.INTACT(), WorkbookGuide.CHANGED()
_FIRST_ROW = 3
# Excel allows 255 characters between a formula's quotes.
_LONGEST_LITERAL = 120


class Seal:
    def __init__(self) -> None:
        self.watched = Rows()

    def watch(self, cell: Cell, issued: str | float) -> None:
        row = _FIRST_ROW + self.watched.count
        if isinstance(issued, str):
            same = f"{cell.address}=B{row}"
        else:
            issued, same = float(issued), f"ABS({cell.address}-B{row})<=1E-9*(ABS(B{row})+1)"
        _add(self.watched, row, f"{cell.tab}!{cell.coordinate}", issued, 0.0, formula=f"=IFERROR(IF({same},0,1),1)")

    def banner(self, page: Page) -> None:
        intact, changed = (printable(page.language.say(text)) for text in (INTACT, CHANGED))
        look = PieceLook(9, colour=palette.MUTED, fill=palette.PANEL)
        (cell,) = page.add(
            [Piece(intact, GRID, look)], max(17, text_height(changed, 1, GRID, look._replace(bold=True)))
        )
        cell.formula = f"=IF(IFERROR({SHEET}!$B$1,1)=0,{_literal(intact)},{_literal(changed)})"
        alarm = {"font": Font(color="FFFFFF", bold=True), "fill": style.fill(palette.LOAD)}
        rule = FormulaRule([f"$A${page.row}<>{_literal(intact)}"], **alarm)  # type: ignore[no-untyped-call]
        page.sheet.conditional_formatting.add(cell.coordinate, rule)

    def cells(self) -> SheetCells:
        head, last = Rows(), _FIRST_ROW + self.watched.count - 1
        _add(head, 1, "Cells changed since issue", 0.0, formula=f"=SUM(C{_FIRST_ROW}:C{last})")
        _add(head, 2, "Cell", "As issued", "Changed")
        return SheetCells([head, self.watched], 3)


def _add(rows: Rows, number: int, *values: Content, formula: str = "") -> None:
    """The formula is the last cell's."""
    cells = [Cell(SHEET, number, column, value) for column, value in enumerate(values, 1)]
    cells[-1].formula = formula
    rows.add(number, [cell.xml() for cell in cells])


def _literal(text: str) -> str:
    pieces = (text[start : start + _LONGEST_LITERAL] for start in range(0, len(text), _LONGEST_LITERAL))
    return "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces)
