"""A plan of the connection as a scatter chart. Every point comes from ANCHOR_PLAN, so it is the engine's own."""

from itertools import product
from typing import Any, NamedTuple

from openpyxl.chart import Reference, ScatterChart, Series
from openpyxl.chart.layout import Layout, ManualLayout
from openpyxl.chart.legend import LegendEntry
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.worksheet.formula import ArrayFormula

from anchorsheet.engine.units import LENGTH
from anchorsheet.messages.templates import ChartKey, FormHeading
from anchorsheet.results.plan_table import PLAN_PARTS
from anchorsheet.xlsx import palette

from . import charts
from .cells import ref, unit_label
from .form import InputForm
from .panels import WORKING_COLUMN
from .words import slot


class _Line(NamedTuple):
    """How a part of the plan is drawn."""

    key: str  # its name in the chart's key
    colour: str
    points: float
    dashed: bool = False


_EDGE = _Line(ChartKey.EDGE(), palette.INK, 2.25)
_LINES = {
    **dict.fromkeys(("left_edge", "right_edge", "bottom_edge", "top_edge", "pier"), _EDGE),
    "plate": _Line(ChartKey.PLATE(), palette.STEEL, 1.5),
    "column": _Line(ChartKey.COLUMN(), palette.MUTED, 1.25),
    "lug": _Line(ChartKey.LUG(), palette.COMPRESSION, 1.5),
    "breakout_tension": _Line(ChartKey.TENSION_BREAKOUT(), palette.TENSION, 1.5, dashed=True),
    "breakout_shear": _Line(ChartKey.SHEAR_BREAKOUT(), palette.SHEAR, 1.5, dashed=True),
    "shear": _Line(ChartKey.SHEAR(), palette.LOAD, 1.5),
}
# In pixels.
_AXIS = 36
_KEY = 104


def plan_chart(form: InputForm, arguments: str, data_row: int, top: int, bottom: int, left: int, right: int) -> int:
    """Draw the plan over these rows and columns, and return the next free row under the chart's data."""
    sheet = form.sheet
    last = data_row + sum(PLAN_PARTS.values())
    area = ref(data_row, WORKING_COLUMN, last, WORKING_COLUMN + 2).replace("$", "")
    corner = sheet.cell(data_row, WORKING_COLUMN)
    corner.value = ArrayFormula(area, f"=IFERROR(ANCHOR_PLAN({arguments}),0)")
    # The chart reads copies: without the add-in, Calc empties an array on opening, but keeps a plain formula's value.
    for row, n in product(range(data_row + 1, last + 1), (1, 2)):
        sheet.cell(row, WORKING_COLUMN + 2 + n, f"=N({ref(row, WORKING_COLUMN + n)})")
    chart: Any = ScatterChart(scatterStyle="lineMarker", varyColors=False)
    row = data_row + 1
    listed = {""}
    unlisted = []
    for index, (part, count) in enumerate(PLAN_PARTS.items()):
        key = _key_of(part)
        xs, ys = (Reference(sheet, WORKING_COLUMN + n, row, WORKING_COLUMN + n, row + count - 1) for n in (3, 4))
        chart.series.append(_styled(Series(ys, xs, title=form.language.say(key) or part), part))
        if key in listed:
            unlisted.append(LegendEntry(index, delete=True))
        listed.add(key)
        row += count
    for axis, side in ((chart.x_axis, "b"), (chart.y_axis, "l")):
        axis.delete = False
        axis.tickLblPos = "low"
        axis.axPos = side
        axis.txPr = charts.small_text()
        axis.number_format = "General"
        axis.majorTickMark = "none"
        axis.majorGridlines.spPr = GraphicalProperties(ln=charts.line(palette.PANEL, 0.5))
        axis.spPr = GraphicalProperties(ln=charts.line(palette.RULE, 0.5))
    chart.legend.legendEntry = unlisted
    form.band(top, left, right, FormHeading.PLAN(unit=slot(unit_label(LENGTH, form.system, "?"))))
    width, height = charts.place(sheet, chart, top + 1, bottom, left, right)
    _lay_out(chart, width, height)
    return last + 2


def _lay_out(chart: Any, width: float, height: float) -> None:
    """Make the plan a square, so that it is to scale, and put the key under it. Sizes are in pixels."""
    square = min(width - 2 * _AXIS, height - _KEY)
    x = (width - square + _AXIS / 2) / 2
    chart.layout = Layout(
        ManualLayout("inner", "edge", "edge", x=x / width, y=0.025, w=square / width, h=square / height)
    )
    # Left to itself, Calc may set the key in one column, over the plan.
    chart.legend.txPr = charts.small_text(8)
    share = (_KEY - _AXIS + 8) / height
    chart.legend.layout = Layout(ManualLayout(xMode="edge", yMode="edge", x=0, y=1 - share, w=1, h=share))


def _key_of(part: str) -> str:
    """Return a part's name in the chart's key, or "" if it has none."""
    if part in _LINES:
        return _LINES[part].key
    return ChartKey.ANCHORS() if part == "anchors" else ""


def _styled(series: Any, part: str) -> Any:
    series.smooth = False
    series.marker.symbol = "none"
    if part in _LINES:
        line = _LINES[part]
        series.graphicalProperties.line = charts.line(line.colour, line.points, line.dashed)
    else:
        series.graphicalProperties.line.noFill = True
    if part == "anchors":
        series.marker.symbol = "circle"
        series.marker.size = 7
        colour = palette.bare(palette.ACCENT)
        series.marker.graphicalProperties = GraphicalProperties(solidFill=colour, ln=charts.line(palette.ACCENT, 0.5))
    return series
