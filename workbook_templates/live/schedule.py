"""The schedule: a row for each connection or load case."""

from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import replace

from openpyxl import Workbook
from openpyxl.worksheet.properties import Outline
from openpyxl.worksheet.worksheet import Worksheet

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.kinds import Family
from anchorsheet.engine.units import STRESS, US, UnitSystem
from anchorsheet.inputs.fields import FIELDS, GENERIC, Field
from anchorsheet.inputs.forms.title_block import TITLE_LABELS
from anchorsheet.inputs.product_choice import DEFAULT_CODES
from anchorsheet.locales.language import ENGLISH, Language
from anchorsheet.messages.templates import ScheduleSheet, TemplateCell
from anchorsheet.results.schedule_rows import PER_CASE, SITUATION
from anchorsheet.xlsx import palette, style

from . import cells, offer
from .cells import letter, ref
from .headings import width_for
from .schedule_captions import (
    BAND_ROW,
    DEFAULTS,
    DEFAULTS_ROW,
    FIRST_INPUT,
    HEADER_ROW,
    ID,
    STATUS,
    SUMMARY_ROW,
    UTILIZATION,
    Captions,
)
from .schedule_results import Extent, result_headings, results
from .words import column_pixels, expression, slot

ROWS = 100
# The results and the first group fit a laptop's screen together, beside the row numbers and the scroll bar.
_SCREEN_PIXELS = 1250
_NARROWEST_STATUS = 20
_RESULT_WIDTHS = (10.5, 29, 11, 25, 10)
_EVERYDAY = {
    ScheduleSheet.ANCHOR_AND_LOADS(): "anchor load_case N Vx Vy Mx My Mz",
    ScheduleSheet.LOADING(): "combinations seismic",
    ScheduleSheet.CODE(): "hef code units",
    ScheduleSheet.CONCRETE(): "fc h condition",
    ScheduleSheet.EDGES(): "c_left c_right c_bottom c_top",
    ScheduleSheet.LAYOUT(): "nx ny sx sy plate_x plate_y",
}
_OF_REACTIONS = ("joints", "rotation", "reactions_from")
_LEFT_OUT = {"id", *GENERIC}
_BY_CASE = {*PER_CASE, *SITUATION}
_WIDTHS = {"anchor": 26, "code": 11, "load_case": 11.5, "combinations": 17, "joints": 14, "fc": 9}
_NARROWEST = 8.3
_NOTES = "notes"
_TABLOID = 3  # Excel's numbers for sizes of paper
_A3 = 8
_HINT = replace(style.BODY, font=style.font(colour=palette.MUTED)).aligned(indent=1)


def schedule(
    catalog: Catalog,
    code: str | None,
    units: UnitSystem | None,
    rows: Sequence[offer.Inputs] | None = None,
    title: Mapping[str, str] | None = None,
    language: Language = ENGLISH,
) -> Workbook:
    """Return a schedule filled with `rows`, or else with an example.

    With no code, it offers the products and inputs of every code.
    """
    family = offer.family_of(code)
    if rows is None:
        rows = _example(code, units)
    workbook, sheet = cells.new_sheet("Schedule", _RESULT_WIDTHS)
    captions = Captions(sheet, language)
    _head(captions, code, units, title)
    last_row = HEADER_ROW + max(ROWS, len(rows) + 20)
    columns = _input_columns(captions, family, rows, last_row)
    result_headings(captions)
    captions.finish(list(TITLE_LABELS.values()))
    _fit_the_screen(sheet, columns["Mz"])
    results(sheet, Extent(last_row, columns[_NOTES]), language)
    for row, inputs in enumerate(rows, HEADER_ROW + 1):
        for name, value in inputs.items():
            look = _look(FIELDS[name]) if name in FIELDS else style.INPUT
            cells.put_input(sheet, row, columns[name], look, value)
    sheet.freeze_panes = f"{letter(FIRST_INPUT)}{HEADER_ROW + 1}"
    style.print_setup(sheet, units in (US, None), landscape=True, title_rows=f"1:{HEADER_ROW}", language=language)
    sheet.print_area = f"A1:{letter(columns[_NOTES])}{last_row}"
    sheet.page_setup.paperSize = _TABLOID if units in (US, None) else _A3
    return cells.finish(workbook, "schedule", catalog)


def _head(captions: Captions, code: str | None, units: UnitSystem | None, title: Mapping[str, str] | None) -> None:
    """Write the title block, the default code and units, and the hints."""
    sheet = captions.sheet
    language = captions.language
    cells.title_block(sheet, ScheduleSheet.TITLE(), ((ID, 1), (UTILIZATION, 1), (FIRST_INPUT, 2)), title, language)
    captions.own(1, ScheduleSheet.TITLE())
    if language.tag != ENGLISH.tag:
        captions.text(1, FIRST_INPUT, TemplateCell.TRANSLATED(), _HINT)
    defaults = (("code", code, ScheduleSheet.CODE_HELP()), ("units", units and units.name, ScheduleSheet.UNITS_HELP()))
    for name, chosen, about in defaults:
        style.put(sheet, DEFAULTS_ROW, DEFAULTS[name] - 1, name, style.LABEL.aligned("right", indent=1))
        cells.put_input(sheet, DEFAULTS_ROW, DEFAULTS[name], style.INPUT, chosen)
        field = replace(FIELDS[name], help=about)
        cells.guide(sheet, ref(DEFAULTS_ROW, DEFAULTS[name]), field, offer.family_of(code), language)
    first_label = sheet.cell(DEFAULTS_ROW, ID)
    first_label.alignment = style.LABEL.alignment
    captions.text(DEFAULTS_ROW, FIRST_INPUT, ScheduleSheet.HOW_TO_ADD_CASES(), _HINT)
    captions.text(SUMMARY_ROW, FIRST_INPUT, ScheduleSheet.HOW_TO_ADD_INPUTS(), _HINT)


def _fit_the_screen(sheet: Worksheet, last_column: int) -> None:
    """Narrow the status column until the columns up to `last_column` fit a laptop's screen.

    The status wraps, so its column gives up the room that a translation's labels take.
    """
    widths = (sheet.column_dimensions[letter(column)] for column in range(1, last_column + 1))
    over = sum(size.width for size in widths if not size.hidden) - _SCREEN_PIXELS // column_pixels(1)
    status = sheet.column_dimensions[letter(STATUS)]
    status.width = max(_NARROWEST_STATUS, round(status.width - max(0, over), 1))


def _example(code: str | None, units: UnitSystem | None) -> list[offer.Inputs]:
    """Return two load cases of one connection.

    Only in the commonest columns, so that rows typed over it inherit nothing unexpected.
    """
    inputs = offer.example(code or DEFAULT_CODES["ACI"], units or US)
    inputs = {name: value for name, value in inputs.items() if name != "units" and (name != "code" or not code)}
    if units in (US, None):  # the inch product has data for one family of codes only
        inputs.pop("code", None)
    if units is None:
        inputs["fc"] = f"{inputs['fc']} {US.unit(STRESS)}"
    uplift = {name: value for name, value in inputs.items() if name != "Vx"} | {"load_case": "uplift"}
    return [uplift, inputs | {"load_case": "wind", "N": float(inputs["N"]) / 2}]


def _groups(family: Family | None) -> tuple[offer.Sections, offer.Sections]:
    """Return the inputs that are in view, and those that are collapsed."""
    names = {field.name for field in offer.offered(family)}
    everyday: offer.Sections = {
        heading: [FIELDS[name] for name in listed.split() if name in names] for heading, listed in _EVERYDAY.items()
    }
    placed = _LEFT_OUT | {field.name for fields in everyday.values() for field in fields}
    rarer: offer.Sections = {
        ScheduleSheet.MORE_BY_CASE(): [f for f in offer.offered(family) if f.name in _BY_CASE - placed],
        ScheduleSheet.MORE_REACTIONS(): [FIELDS[name] for name in _OF_REACTIONS if family != "connector"],
    }
    return everyday, rarer | offer.rarer(family, placed | _BY_CASE)


def _input_columns(
    captions: Captions, family: Family | None, rows: Sequence[offer.Inputs], last_row: int
) -> dict[str, int]:
    """Write a column for each input, and return their numbers. A collapsed column that the rows use is left open."""
    sheet = captions.sheet
    (everyday, rarer) = _groups(family)
    used = {name for inputs in rows for name in inputs}
    sheet.sheet_properties.outlinePr = Outline(summaryRight=True)
    columns = {"id": ID}
    column = FIRST_INPUT
    _input_column(captions, ID, FIELDS["id"], family, last_row)
    groups = [(heading, fields) for heading, fields in (everyday | rarer).items() if fields]
    for index, (heading, fields) in enumerate(groups):
        for field in fields:
            columns[field.name] = column
            size = sheet.column_dimensions[letter(column)]
            size.width = _WIDTHS.get(field.name, max((_NARROWEST, *(len(choice) + 1 for choice in field.choices))))
            _input_column(captions, column, field, family, last_row)
            if heading in rarer:
                size.outlineLevel = 1
                size.hidden = field.name not in used
            column += 1
        look = style.SECTION if index % 2 else replace(style.SECTION, fill=style.fill("3F6190"))
        captions.band(column - len(fields), column - 1, heading, look)
    collapsed = [field.name for fields in rarer.values() for field in fields]
    sheet.column_dimensions[letter(column)].collapsed = used.isdisjoint(collapsed)
    _notes_column(captions, column, column - len(collapsed), last_row)
    return columns | {_NOTES: column}


def _notes_column(captions: Captions, column: int, first_collapsed: int, last_row: int) -> None:
    """Write the column for notes, whose band says how many of the collapsed cells are filled."""
    sheet = captions.sheet
    count = f"COUNTA({ref(HEADER_ROW + 1, first_collapsed, last_row, column - 1)})"
    said = [
        captions.own(BAND_ROW, text) for text in (ScheduleSheet.NONE_FOLDED(), ScheduleSheet.SOME_FOLDED(count=100))
    ]
    some = expression(captions.language.say(ScheduleSheet.SOME_FOLDED(count=slot(count))))
    style.put(sheet, BAND_ROW, column, f"=IF({count}=0,{expression(said[0])},{some})", style.SECTION)
    sheet.column_dimensions[letter(column)].width = max(26, *(width_for(text, 10) for text in said))
    captions.heading(column, _NOTES, ScheduleSheet.NOTES())
    for row in range(HEADER_ROW + 1, last_row + 1):
        style.put(sheet, row, column, None, style.INPUT)


def _look(field: Field) -> style.Look:
    """Return the look of an input's cells. Joints are text, or a spreadsheet would make a date of 3-4."""
    if field.name == "joints":
        return style.INPUT.formatted(style.TEXT_FORMAT)
    return cells.input_look(field)


def _input_column(captions: Captions, column: int, field: Field, family: Family | None, last_row: int) -> None:
    sheet = captions.sheet
    captions.heading(column, field.name, field.label)
    if cells.has_unit(field):
        captions.unit(column, field)
    first = style.put(sheet, HEADER_ROW + 1, column, None, _look(field))
    for row in range(HEADER_ROW + 2, last_row + 1):
        # Styling each of so many cells anew would take seconds.
        cell = sheet.cell(row, column)
        cell._style = copy(first._style)  # type: ignore[union-attr]
    cells.guide(sheet, ref(HEADER_ROW + 1, column, last_row), field, family, captions.language)
