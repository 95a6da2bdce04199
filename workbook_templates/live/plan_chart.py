"""A plan of the connection as a scatter chart. Every point comes from ANCHOR_PLAN, so it is the engine's own."""

from itertools import product
from typing import Any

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

_EDGE = (ChartKey.EDGE(), palette.INK, 2.25, False)
# For each part that is a line: its name in the key, its colour, its width, and whether it is dashed.
_LINES = {
    **dict.fromkeys(("left_edge", "right_edge", "bottom_edge", "top_edge", "pier"), _EDGE),
    "plate": (ChartKey.PLATE(), palette.STEEL, 1.5, False),
    "column": (ChartKey.COLUMN(), palette.MUTED, 1.25, False),
    "lug": (ChartKey.LUG(), palette.COMPRESSION, 1.5, False),
    "breakout_tension": (ChartKey.TENSION_BREAKOUT(), palette.TENSION, 1.5, True),
    "breakout_shear": (ChartKey.SHEAR_BREAKOUT(), palette.SHEAR, 1.5, True),
    "shear": (ChartKey.SHEAR(), palette.LOAD, 1.5, False),
}
# In pixels.
_AXIS, _KEY = 36, 104


def plan_chart(form: InputForm, arguments: str, data_row: int, top: int, bottom: int, left: int, right: int) -> int:
    """Returns the next free row under the chart's data."""
    sheet, last = form.sheet, data_row + sum(PLAN_PARTS.values())
    area = ref(data_row, WORKING_COLUMN, last, WORKING_COLUMN + 2).replace("$", "")
    sheet.cell(data_row, WORKING_COLUMN).value = ArrayFormula(area, f"=IFERROR(ANCHOR_PLAN({arguments}),0)")
    # The chart reads copies: without the add-in, Calc empties an array on opening, but keeps a plain formula's value.
    for row, n in product(range(data_row + 1, last + 1), (1, 2)):
        sheet.cell(row, WORKING_COLUMN + 2 + n, f"=N({ref(row, WORKING_COLUMN + n)})")
    chart: Any = ScatterChart(scatterStyle="lineMarker", varyColors=False)
    row, listed, unlisted = data_row + 1, {""}, []
    for index, (part, count) in enumerate(PLAN_PARTS.items()):
        key = _LINES[part][0] if part in _LINES else ChartKey.ANCHORS() if part == "anchors" else ""
        xs, ys = (Reference(sheet, WORKING_COLUMN + n, row, WORKING_COLUMN + n, row + count - 1) for n in (3, 4))
        chart.series.append(_styled(Series(ys, xs, title=form.language.say(key) or part), part))
        if key in listed:
            unlisted.append(LegendEntry(index, delete=True))
        listed.add(key)
        row += count
    for axis, side in ((chart.x_axis, "b"), (chart.y_axis, "l")):
        axis.delete, axis.tickLblPos, axis.axPos, axis.txPr = False, "low", side, charts.small_text()
        axis.number_format, axis.majorTickMark = "General", "none"
        axis.majorGridlines.spPr = GraphicalProperties(ln=charts.line(palette.PANEL, 0.5))
        axis.spPr = GraphicalProperties(ln=charts.line(palette.RULE, 0.5))
    chart.legend.legendEntry = unlisted
    form.band(top, left, right, FormHeading.PLAN(unit=slot(unit_label(LENGTH, form.system, "?"))))
    width, height = charts.place(sheet, chart, top + 1, bottom, left, right)
    square = min(width - 2 * _AXIS, height - _KEY)
    x = (width - square + _AXIS / 2) / 2
    chart.layout = Layout(
        ManualLayout("inner", "edge", "edge", x=x / width, y=0.025, w=square / width, h=square / height)
    )
    # Left to itself, Calc may set the key in one column, over the plan.
    chart.legend.txPr = charts.small_text(8)
    share = (_KEY - _AXIS + 8) / height
    chart.legend.layout = Layout(ManualLayout(xMode="edge", yMode="edge", x=0, y=1 - share, w=1, h=share))
    return last + 2


def _styled(series: Any, part: str) -> Any:
    series.smooth, series.marker.symbol = False, "none"
    if part in _LINES:
        series.graphicalProperties.line = charts.line(*_LINES[part][1:])
    else:
        series.graphicalProperties.line.noFill = True
    if part == "anchors":
        series.marker.symbol, series.marker.size = "circle", 7
        colour = palette.bare(palette.ACCENT)
        series.marker.graphicalProperties = GraphicalProperties(solidFill=colour, ln=charts.line(palette.ACCENT, 0.5))
    return series
