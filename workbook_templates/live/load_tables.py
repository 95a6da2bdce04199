"""The simplified-table method for one product: design strengths of a free anchor, and the factors that reduce them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import ceil

from openpyxl import Workbook
from openpyxl.worksheet.worksheet import Worksheet

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.codes import METHODS
from anchorsheet.engine.units import FORCE, LENGTH, STRESS, US
from anchorsheet.inputs.fields import FIELDS
from anchorsheet.locales.language import ENGLISH, Language
from anchorsheet.messages.catalog_templates import TableSheet
from anchorsheet.messages.checks import ModeTitle
from anchorsheet.messages.message import joined
from anchorsheet.messages.templates import TemplateCell
from anchorsheet.xlsx import palette, style

from . import cells, panels
from .cells import letter, ref
from .checks_panel import DESIGN, MODE
from .form import NAME, VALUE, WIDTHS, InputForm
from .headings import breaks_anywhere, width_for
from .panels import TEXT, WORKING_COLUMN, Fetched
from .table_basis import CONDITIONS, Basis
from .words import column_pixels, expression, lines_needed, slot

_BLOCK = 6
FIRST = 6
LAST = FIRST + _BLOCK * len(CONDITIONS)
_TOP = 5
_NOTE_ROWS = 16
# The most that apply to one free anchor.
_MODES = 10
_NONE = '"–"'
_SHARED = "code units size grade hef concrete base deck_profile supplementary dense_reinforcement seismic fixing_points"
_REWORDED = {
    "fc": replace(FIELDS["fc"], help=TableSheet.FC_HELP()),
    "h": replace(FIELDS["h"], label=TableSheet.LEAST_THICKNESS(), help=TableSheet.H_HELP()),
}
_CONCRETE = {"cracked": TableSheet.CRACKED(), "uncracked": TableSheet.UNCRACKED()}
_NOTES = {"cracked": TableSheet.NOTES_IF_CRACKED(), "uncracked": TableSheet.NOTES_IF_UNCRACKED()}
_STRENGTHS = (
    TableSheet.BREAKOUT(),
    TableSheet.PULLOUT_OR_BOND(),
    TableSheet.CONCRETE_IN_TENSION(),
    ModeTitle.STEEL_TENSION(),
    TableSheet.CONCRETE_IN_SHEAR(),
    ModeTitle.STEEL_SHEAR(),
)
_FACTORS = {
    "ANCHOR_FAN": ("f_AN", TableSheet.FOR_SPACING()),
    "ANCHOR_FRN": ("f_RN", TableSheet.FOR_AN_EDGE()),
    "ANCHOR_FAV": ("f_AV", TableSheet.FOR_SPACING()),
    "ANCHOR_FRV": ("f_RV", TableSheet.TOWARD_AN_EDGE()),
    "ANCHOR_FRVP": ("f_RV", TableSheet.ALONG_AN_EDGE()),
    "ANCHOR_FHV": ("f_HV", TableSheet.FOR_THICKNESS()),
}
_HOW_TO = joined(
    (
        joined((TableSheet.HOW_TO_TENSION(), TableSheet.HOW_TO_SHEAR()), "\n"),
        TableSheet.HOW_TO_FACTORS(),
        TableSheet.HOW_TO_DASHES(),
        TableSheet.HOW_TO_LIMITS(),
    ),
    "\n\n",
)
_COLUMN_WIDTH = 9.3
_HEADING_SIZE = 8.5
# In points: a row of the sheet, and a line of its body text.
_ROW_HEIGHT = 15
_LINE_HEIGHT = 13


@dataclass(frozen=True)
class _Inputs:
    """The cells and ranges of the form that the tables' formulas read."""

    anchor: str
    fc: str
    thickness: str
    shared: str

    def design(self, condition: str, fc: str = "") -> str:
        """Return the arguments of a design in cracked or uncracked concrete, at the form's strength or at `fc`."""
        return f'{self.shared},{self.thickness},"anchor",{self.anchor},"fc",{fc or self.fc},"condition","{condition}"'

    def factor(self, function: str, condition: str, distance: str) -> str:
        """Return the call of a factor's function at a distance."""
        thickness = "" if function == "ANCHOR_FHV" else f",{self.thickness}"
        return f'{function}({self.anchor},{self.fc},{distance},{self.shared}{thickness},"condition","{condition}")'


def load_tables(catalog: Catalog, basis: Basis, language: Language = ENGLISH) -> Workbook:
    """Return a product's load tables: strengths for several concretes, and factors for several distances."""
    family = METHODS[basis.code].family
    workbook, sheet = cells.new_sheet("Load tables", (*WIDTHS, 1.5, 11, *_widths(language) * len(CONDITIONS)))
    cells.title_block(sheet, TableSheet.TITLE(), ((1, 3), (FIRST, 5), (FIRST + _BLOCK + 1, 5)), language=language)
    if language.tag != ENGLISH.tag:
        style.put(sheet, 1, LAST, language.say(TemplateCell.TRANSLATED()), style.BODY.aligned("right"))
    names = ["anchor", "fc", "h", *(name for name in _SHARED.split() if family in FIELDS[name].families)]
    how_to = language.say(_HOW_TO)
    how_to_rows = ceil(lines_needed(how_to, 10, column_pixels(*WIDTHS)) * _LINE_HEIGHT / _ROW_HEIGHT)
    factors_row = _TOP + len(basis.strengths) + 6
    notes_row = max(factors_row + len(basis.distances) + 5, _TOP + len(names) + how_to_rows + 5)
    working_row = notes_row + _NOTE_ROWS + 2
    system = ref(working_row + 1, WORKING_COLUMN)
    notes = Fetched(working_row + 2, _NOTE_ROWS + 1)

    form = InputForm(sheet, family, system, basis.inputs, language=language)
    end = form.section(_TOP, TableSheet.BASIS(), [_REWORDED.get(name, FIELDS[name]) for name in names])
    sheet.cell(working_row + 1, WORKING_COLUMN, "=" + cells.system_number(form.cell("units")))
    thickness = ref(form.rows["h"], NAME, form.rows["h"], VALUE)
    shared = cells.in_language(ref(form.rows["code"], NAME, end, VALUE), language)
    inputs = _Inputs(form.cell("anchor"), form.cell("fc"), thickness, shared)
    style.band(sheet, end + 1, 1, len(WIDTHS), language.say(TableSheet.HOW_TO()))
    look = style.BODY.aligned(vertical="top", wrap_text=True)
    style.put(sheet, end + 2, 1, how_to, look, len(WIDTHS), notes_row - end - 3)

    working_end = _strengths(sheet, basis, inputs, system, notes.end, language)
    panels.collapse_working(sheet, working_row, working_end, language)
    _factors(sheet, factors_row, basis, inputs, system, language)
    panels.notes_panel(sheet, notes_row, inputs.design(basis.condition), notes, LAST, _NOTE_ROWS, language)
    sheet.cell(notes_row, 1, language.say(_NOTES[basis.condition]))
    sheet.freeze_panes = f"A{_TOP}"
    sheet.row_dimensions[_TOP - 1].height = 5
    style.print_setup(sheet, letter=basis.units is US, landscape=True, language=language)
    sheet.page_setup.fitToHeight = 1
    sheet.print_area = f"A1:{letter(LAST)}{notes_row + _NOTE_ROWS}"
    return cells.finish(workbook, "load-tables", catalog)


def _widths(language: Language) -> list[float]:
    """Return the widths of a block's columns, at which no Latin word of a heading is broken."""
    headings = zip(_STRENGTHS, (purpose for _, purpose in _FACTORS.values()), strict=True)
    widths = []
    for pair in headings:
        words = [word for text in pair for word in language.say(text).split() if not breaks_anywhere(word)]
        widths.append(max((_COLUMN_WIDTH, *(width_for(word, _HEADING_SIZE) for word in words))))
    return widths


def _headings(sheet: Worksheet, top: int, title: str, first: str, columns: Sequence[str], language: Language) -> None:
    style.band(sheet, top, FIRST, LAST, title)
    style.put(sheet, top + 1, FIRST, first, style.HEADING, rows=3)
    look = replace(style.HEADING, font=style.font(_HEADING_SIZE, True, palette.ACCENT))
    for index, condition in enumerate(CONDITIONS):
        left = FIRST + 1 + index * _BLOCK
        style.put(sheet, top + 1, left, language.say(_CONCRETE[condition]), style.HEADING, _BLOCK)
        for column, heading in enumerate(columns, left):
            style.put(sheet, top + 2, column, language.say(heading), look, rows=2)
    sizes = zip(columns, _widths(language), strict=True)
    lines = max(lines_needed(language.say(text), _HEADING_SIZE + 0.5, column_pixels(width)) for text, width in sizes)
    sheet.row_dimensions[top + 3].height = max(_ROW_HEIGHT, 12 * lines - _ROW_HEIGHT + 2)


def _strengths(
    sheet: Worksheet, basis: Basis, inputs: _Inputs, system: str, working_row: int, language: Language
) -> int:
    """Write the table of design strengths, and return the next free row among the working cells."""
    unit = slot(cells.unit_label(FORCE, system))
    title = f"={expression(language.say(TableSheet.STRENGTHS(unit=unit)))}"
    symbol = "f'c" if basis.family == "ACI" else "fck"
    first = cells.headed(symbol, STRESS, system)
    _headings(sheet, _TOP, title, first, _STRENGTHS, language)
    rows = range(_TOP + 4, _TOP + 4 + len(basis.strengths))
    plain = style.NUMBER.aligned("center")
    bold = replace(plain, font=style.LABEL.font)
    grey = replace(plain, font=style.font(colour=palette.MUTED))
    limits: dict[str, str] = {}
    for row, strength in zip(rows, basis.strengths, strict=True):
        if row == rows[0]:
            style.put(sheet, row, FIRST, f"={inputs.fc}", bold.formatted("General"))
        else:
            cells.put_input(sheet, row, FIRST, style.INPUT.aligned("center"), strength)
        for index, condition in enumerate(CONDITIONS):
            left = FIRST + 1 + index * _BLOCK
            checks = Fetched(working_row, _MODES)
            call = f"ANCHOR_CHECKS({inputs.design(condition, ref(row, FIRST))})"
            checks.fetch(sheet, call, DESIGN, [MODE])
            working_row = checks.end
            limits.setdefault(condition, _design(checks, "redundant_limit"))
            parts = f"{letter(left)}{row}:{letter(left + 1)}{row}"
            formulas = [_design(checks, "breakout_tension"), _design(checks, "pullout", "bond")]
            formulas += [f"IF(COUNT({parts})=0,{_NONE},MIN({parts}))"]
            formulas += [_design(checks, mode) for mode in ("steel_tension", "pryout", "steel_shear")]
            for offset, formula in enumerate(formulas):
                is_a_part = offset < 2  # the third column is the lesser of these
                style.put(sheet, row, left + offset, f"={formula}", grey if is_a_part else bold)
    cells.guide(sheet, ref(rows[1], FIRST, rows[-1]), FIELDS["fc"], basis.family, language)
    look = replace(style.BODY, font=style.font(9, True)).aligned(wrap_text=True)
    for index, condition in enumerate(CONDITIONS):
        left = FIRST + 1 + index * _BLOCK
        status = cells.status_of("ANCHOR_STATUS", inputs.design(condition), language)
        limit = limits[condition]
        warning = expression(language.say(TableSheet.REDUNDANT_LIMIT(force=slot(f"ROUNDDOWN({limit},1)"), unit=unit)))
        capped = f'IF({limit}={_NONE},"",{warning})'
        style.put(sheet, rows.stop, left, f'=IF({status}="OK",{capped},{status})', look, _BLOCK, 2)
        style.colour_verdicts(sheet, f"{letter(left)}{rows.stop}", ref(rows.stop, left))
    return working_row


def _design(checks: Fetched, mode: str, *otherwise: str) -> str:
    """Return a formula for the design strength of the first of these modes that applies, or a dash."""
    found = f'INDEX({checks.column(DESIGN)},MATCH("{mode}",{checks.column(TEXT + MODE)},0))'
    fallback = _design(checks, *otherwise) if otherwise else _NONE
    return f"IFERROR({found},{fallback})"


def _factors(sheet: Worksheet, top: int, basis: Basis, inputs: _Inputs, system: str, language: Language) -> None:
    """Write the table of factors for spacing, edges and thickness."""
    first = cells.headed(language.say(TableSheet.DISTANCE()), LENGTH, system)
    columns = [joined(heading, "\n") for heading in _FACTORS.values()]
    _headings(sheet, top, language.say(TableSheet.FACTORS()), first, columns, language)
    look = style.NUMBER.aligned("center").formatted("0.00")
    for row, distance in enumerate(basis.distances, top + 4):
        cells.put_input(sheet, row, FIRST, cells.input_look(FIELDS["h"]).aligned("center"), distance)
        for index, condition in enumerate(CONDITIONS):
            for column, function in enumerate(_FACTORS, FIRST + 1 + index * _BLOCK):
                factor = inputs.factor(function, condition, ref(row, FIRST))
                style.put(sheet, row, column, f"=IFERROR({factor},{_NONE})", look)
