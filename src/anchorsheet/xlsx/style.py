"""The look that all our workbooks share: fonts, fills, borders, verdict colours and print set-up."""

from dataclasses import dataclass, replace
from typing import Any

from openpyxl.formatting.rule import DataBarRule, FormulaRule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from anchorsheet import __version__
from anchorsheet.locales.language import ENGLISH, Language
from anchorsheet.messages.templates import TemplateCell
from anchorsheet.notation.characters import NOT_IN_XML
from anchorsheet.xlsx import palette
from anchorsheet.xlsx.palette import bare

TEXT_FORMAT = "@"
RATIO_FORMAT = "0.000"
# Three figures or more, whether the unit is lbf or kN.
FORCE_FORMAT = "[>=100]#,##0;[<=-100]-#,##0;0.00"

_LETTER = 1  # Excel's numbers for sizes of paper
_A4 = 9

_THIN = Side(style="thin", color=bare(palette.RULE))
BOX = Border(_THIN, _THIN, _THIN, _THIN)
UNDERLINE = Border(bottom=_THIN)


def font(size: float = 10, bold: bool = False, colour: str = palette.INK) -> Font:
    """Return our typeface at a size in points."""
    return Font(name="Calibri", size=size, bold=bold, color=bare(colour))


def fill(colour: str) -> PatternFill:
    """Return a solid fill.

    Conditional formats read the end colour, cells the start colour.
    """
    return PatternFill("solid", start_color=bare(colour), end_color=bare(colour))


@dataclass(frozen=True)
class Look:
    """The whole style of a cell."""

    font: Font
    alignment: Alignment
    fill: PatternFill | None = None
    border: Border | None = None
    number_format: str = "General"

    def formatted(self, number_format: str) -> "Look":
        """Return this look with another number format."""
        return replace(self, number_format=number_format)

    def aligned(self, horizontal: Any = "left", vertical: Any = "center", **more: Any) -> "Look":
        """Return this look with another alignment. `more` are the keywords of openpyxl's `Alignment`."""
        return replace(self, alignment=Alignment(horizontal, vertical, **more))

    def apply(self, cell: Any) -> None:
        """Give a cell this look."""
        cell.font = self.font
        cell.alignment = self.alignment
        cell.number_format = self.number_format
        if self.fill:
            cell.fill = self.fill
        if self.border:
            cell.border = self.border


_LEFT = Alignment("left", "center")
_RIGHT = Alignment("right", "center")
TITLE = Look(font(16, bold=True, colour=palette.ACCENT), _LEFT)
SECTION = Look(font(10, bold=True, colour="FFFFFF"), _LEFT, fill(palette.ACCENT))
HEADING = Look(
    font(9, bold=True, colour=palette.ACCENT),
    Alignment("center", "center", wrap_text=True),
    fill(palette.PANEL),
    UNDERLINE,
)
LABEL = Look(font(10, bold=True), _LEFT)
BODY = Look(font(), _LEFT)
INPUT = Look(font(colour=palette.INPUT), _LEFT, fill(palette.INPUT_FILL), BOX)
CELL = Look(font(), _LEFT, border=UNDERLINE)
NUMBER = Look(font(), _RIGHT, border=UNDERLINE, number_format=FORCE_FORMAT)
RATIO = NUMBER.formatted(RATIO_FORMAT)


def set_text(cell: Any, text: str) -> None:
    """Write a text that stays text, even if it starts with = or spells an error."""
    cell.value = NOT_IN_XML.sub(" ", text)
    cell.data_type = "s"


def put(sheet: Worksheet, row: int, column: int, value: Any, look: Look = BODY, span: int = 1, rows: int = 1) -> Any:
    """Write one of our own values or formulas, merged over `span` columns and `rows` rows, and return its cell.

    Users' text needs `set_text`.
    """
    for r in range(row, row + rows):
        for c in range(column, column + span):
            look.apply(sheet.cell(r, c))
    cell = sheet.cell(row, column)
    cell.value = value
    if span > 1 or rows > 1:
        sheet.merge_cells(start_row=row, start_column=column, end_row=row + rows - 1, end_column=column + span - 1)
    return cell


def band(sheet: Worksheet, row: int, first: int, last: int, text: str, look: Look = SECTION) -> None:
    """Write a heading across several columns, left unmerged so that ranges and inserted columns can cross it."""
    for column in range(first, last + 1):
        put(sheet, row, column, text if column == first else None, look)


def highlight(sheet: Worksheet, cells: str, condition: str, verdict: str) -> None:
    """Give `cells` the colours of a verdict while the formula `condition` is true."""
    text, background = palette.VERDICTS[verdict]
    rule = FormulaRule([condition], font=Font(color=bare(text), bold=True), fill=fill(background))  # type: ignore[no-untyped-call]
    sheet.conditional_formatting.add(cells, rule)


def colour_verdicts(sheet: Worksheet, cells: str, status: str) -> None:
    """Colour `cells` by how the cell `status` begins."""
    for verdict in palette.VERDICTS:
        highlight(sheet, cells, f'LEFT({status},{len(verdict)})="{verdict}"', verdict)


def strike_out(sheet: Worksheet, cells: str, condition: str) -> None:
    """Strike out and grey `cells` while the formula `condition` is true. No later rule then applies."""
    font = Font(color=bare(palette.MUTED), strike=True)
    rule = FormulaRule([condition], stopIfTrue=True, font=font, fill=fill(palette.PANEL))  # type: ignore[no-untyped-call]
    sheet.conditional_formatting.add(cells, rule)


def utilization_bars(sheet: Worksheet, cells: str) -> None:
    """Draw a bar that fills each cell at a utilization of 1; above that the cell is red."""
    first = cells.partition(":")[0]
    # Dark text, as Calc still draws the bar over the fill.
    over = f"AND(ISNUMBER({first}),{first}>1.000000001)"
    red = Font(color="B00020", bold=True)
    rule = FormulaRule([over], stopIfTrue=True, font=red, fill=fill("FFC7CE"))  # type: ignore[no-untyped-call]
    sheet.conditional_formatting.add(cells, rule)
    bar = DataBarRule("num", 0, "num", 1, bare(palette.BAR), minLength=0, maxLength=100)  # type: ignore[no-untyped-call]
    sheet.conditional_formatting.add(cells, bar)


def print_setup(
    sheet: Worksheet, letter: bool, landscape: bool = False, title_rows: str | None = None, language: Language = ENGLISH
) -> None:
    """Print one page wide on Letter or A4, with the file, the version and page numbers in the footer."""
    sheet.sheet_view.showGridLines = False
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    setup = sheet.page_setup
    setup.orientation = "landscape" if landscape else "portrait"
    setup.paperSize = _LETTER if letter else _A4
    setup.fitToWidth = 1
    setup.fitToHeight = 0
    sheet.page_margins = PageMargins(left=0.5, right=0.5, top=0.5, bottom=0.65, header=0.3, footer=0.3)
    if title_rows:
        sheet.print_title_rows = title_rows
    footer: Any = sheet.oddFooter
    disclaimer = language.say(TemplateCell.DISCLAIMER()).replace("&", "&&")
    texts = (
        "&F, &A",
        f"anchorsheet {__version__}. {disclaimer}",
        language.say(TemplateCell.PAGE(page="&P", pages="&N")),
    )
    for part, text in zip((footer.left, footer.center, footer.right), texts, strict=True):
        part.text = text
        part.size = 8
