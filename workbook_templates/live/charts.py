"""The look and the placing of the templates' charts."""

from typing import Any

from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, OneCellAnchor
from openpyxl.drawing.text import CharacterProperties, Paragraph, ParagraphProperties
from openpyxl.drawing.xdr import XDRPositiveSize2D
from openpyxl.worksheet.worksheet import Worksheet

from anchorsheet.xlsx import palette

from . import cells
from .form import ROW_HEIGHT

_EMU_PER_POINT = 12_700
_EMU_PER_PIXEL = 9_525
_INSET = 2


def line(colour: str, points: float, dashed: bool = False) -> LineProperties:
    """Return a chart's line of this width in points."""
    width = int(points * _EMU_PER_POINT)
    return LineProperties(solidFill=palette.bare(colour), w=width, prstDash="dash" if dashed else None)


def small_text(points: int = 9) -> RichText:
    """Return the grey lettering of axes and keys."""
    letters = CharacterProperties(sz=100 * points, solidFill=palette.bare(palette.MUTED))
    return RichText(p=[Paragraph(pPr=ParagraphProperties(defRPr=letters), endParaRPr=letters)])


def anchored(row: int, column: int, width: float, height: float) -> OneCellAnchor:
    """Return a place just inside a cell's corner, at a size in pixels."""
    inset = _INSET * _EMU_PER_PIXEL
    size = XDRPositiveSize2D(int(width * _EMU_PER_PIXEL), int(height * _EMU_PER_PIXEL))
    return OneCellAnchor(AnchorMarker(column - 1, inset, row - 1, inset), size)


def place(sheet: Worksheet, chart: Any, top: int, bottom: int, left: int, right: int) -> tuple[float, float]:
    """Put a chart over these rows and columns, and return its width and height in pixels."""
    width = cells.pixels(sheet, left, right) - 2 * _INSET
    height = (bottom - top + 1) * ROW_HEIGHT * 96 / 72 - 2 * _INSET
    chart.visible_cells_only = False
    chart.roundedCorners = False
    chart.graphical_properties = GraphicalProperties(ln=LineProperties(noFill=True))
    chart.legend.position = "b"
    chart.legend.txPr = small_text()
    chart.anchor = anchored(top, left, width, height)
    sheet.add_chart(chart)
    return width, height
