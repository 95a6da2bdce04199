"""The page of one connection: the title block and the verdict on top, inputs on the left and results on the right."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from openpyxl import Workbook
from openpyxl.worksheet.pagebreak import Break

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.units import US, UnitSystem
from anchorsheet.inputs.forms.labelled import MARKS, RESULT_NAMES
from anchorsheet.locales.language import ENGLISH
from anchorsheet.messages.message import joined
from anchorsheet.messages.templates import FormHeading, FormText, TemplateCell
from anchorsheet.xlsx import palette, style
from anchorsheet.xlsx.stamp import Kind

from . import cells
from .cells import letter, ref
from .faults import Fault, any_of
from .form import BESIDE, LABEL, MUTED, NAME, ROW_HEIGHT, SMALL, UNIT, VALUE, WIDTHS, InputForm
from .panels import TEXT, Fetched
from .words import column_pixels, slot, text_pixels

STATUS_ROW = 5
FIRST_ROW = 8
# The results have ten columns, and a chart or a short table takes the first or the second half.
FIRST = BESIDE
MIDDLE = BESIDE + 4
LAST = BESIDE + 9
# With the form, they fit a laptop's screen.
PAGE_WIDTHS = (*WIDTHS, 0.7, 17.4, 11, 10.8, 10.8, 10.8, 8.6, 8.6, 9.6, 7.4, 19)
_TOP_HEIGHTS = (20.25, ROW_HEIGHT, ROW_HEIGHT, 2.25, 39.75, 26.25, 2.25)
_INDENT = 9  # in pixels
_MOST_GIVEN = 1.3  # the width that each column of places can spare
_WARNING = replace(SMALL, font=style.font(9, colour=palette.TONES["warning"][0]))


def widths_for(titles: Iterable[str], case: str) -> list[float]:
    """Return the columns' widths, with room for these titles of checks and this name of a load case, as said.

    The columns of places give way a little.
    """
    widths = list(PAGE_WIDTHS)
    for_titles = max(text_pixels(title, 10) for title in titles) - column_pixels(*widths[FIRST - 1 : FIRST + 1])
    for_case = text_pixels(case, 9) + _INDENT - column_pixels(widths[LAST - 1])
    more = [max(pixels, 0) / column_pixels(1) for pixels in (for_titles, for_case)]
    widths[FIRST - 1] += more[0]
    widths[LAST - 1] += more[1]
    for column in range(FIRST + 2, FIRST + 5):
        widths[column - 1] -= min(sum(more) / 3, _MOST_GIVEN)
    return widths


def title_lines(form: InputForm, heading: str, title: Mapping[str, str] | None = None) -> None:
    """Write the title block, and set the heights of the frozen rows."""
    cells.title_block(form.sheet, heading, ((LABEL, 3), (FIRST, 3), (FIRST + 5, 4)), title, form.language)
    form.put(1, LABEL, heading, style.TITLE)
    if form.language.tag != ENGLISH.tag:
        form.put(1, FIRST, TemplateCell.TRANSLATED(), MUTED.aligned("right"), LAST - FIRST + 1)
    for row, height in enumerate(_TOP_HEIGHTS, 1):
        form.sheet.row_dimensions[row].height = height


def verdict_lines(
    form: InputForm, prefix: str, arguments: str, notes: Fetched, faults: Sequence[Fault], unread: str
) -> None:
    """Write the verdict, the utilization, the governing check and the first warning.

    They are frozen with the title block, so that a refusal's reason is in view from every input.
    `unread` is the cell of `sheet_status`. The utilization does not follow it, so the user's formulas may use that.
    """
    sheet = form.sheet
    row = STATUS_ROW + 1
    labels = (FormText.VERDICT(), FormText.UTILIZATION())
    for at, label, name in zip((STATUS_ROW, row), labels, RESULT_NAMES, strict=True):
        form.put(at, LABEL, label, style.LABEL)
        style.put(sheet, at, NAME, name, MUTED)
    status = _status(form, f"{prefix}_STATUS({arguments})", faults, unread)
    boxed = replace(style.LABEL, border=style.BOX)
    style.put(sheet, STATUS_ROW, VALUE, f"={status}", boxed.aligned(wrap_text=True, indent=1), LAST - VALUE)
    verdict = f"{letter(VALUE)}{STATUS_ROW}"
    # No formula can watch its own cell, but pasting values over it leaves this rule in place.
    style.strike_out(sheet, f"{verdict}:{letter(LAST)}{row}", f'AND({verdict}<>"",NOT(_xlfn.ISFORMULA({verdict})))')
    style.strike_out(sheet, f"{letter(VALUE)}{row}:{letter(UNIT)}{row}", f'LEFT({unread},7)="INVALID"')
    # By the verdict's own text: without the extension, LibreOffice keeps that but loses the value of `unread`.
    is_qualified = f'LEFT({verdict},4)="OK –"'
    style.highlight(sheet, verdict, is_qualified, "INVALID")
    style.colour_verdicts(sheet, verdict, ref(STATUS_ROW, VALUE))
    cells.keep_out(sheet, ref(STATUS_ROW, VALUE, row, LAST), FormText.KEEP_THE_RESULTS(), form.language)

    counted = form.text(FormText.WARNING_COUNT(count=slot(f'(ANCHOR_WARNINGS({arguments})+IF({unread}="",0,1))')))
    style.put(sheet, STATUS_ROW, LAST, f'=IFERROR({counted},"")', boxed.aligned("center", wrap_text=True))
    has_warnings = f'{notes.cell(1, TEXT + 1)}="warning"'
    style.highlight(sheet, f"{letter(LAST)}{STATUS_ROW}", f"OR({has_warnings},{is_qualified})", "INVALID")

    ratio = replace(style.RATIO, font=style.font(11, True))
    style.put(sheet, row, VALUE, f'=IF({any_of(faults)},"",IFERROR({prefix}_UTIL({arguments}),""))', ratio)
    style.utilization_bars(sheet, f"{letter(VALUE)}{row}")
    governs = form.text(FormText.GOVERNED_BY(check=slot(f"ANCHOR_GOVERNING({arguments})")))
    governs = f'=IF({any_of(faults)},"",IFERROR({governs},""))'
    style.put(sheet, row, UNIT, governs, style.BODY.aligned(indent=1, wrap_text=True), MIDDLE - UNIT - 1)
    _first_warning(form, row, notes.cell(1, TEXT + 2), has_warnings)
    sheet.freeze_panes = f"A{FIRST_ROW}"


def _status(form: InputForm, call: str, faults: Sequence[Fault], unread: str) -> str:
    """Return the verdict's formula: the first fault of the sheet, or else what the `call` gives."""
    # Only an OK takes the warning in `unread`. Any other verdict needs the room for its own reason.
    status = f'{call}&IF({unread}="","",IF(LEFT({call},2)="OK"," – "&{unread},""))'
    status = f'IF(LEFT({unread},7)="INVALID",{unread},IFERROR({status},{cells.why_no_status(form.language)}))'
    for fault in reversed(faults):
        status = f"IF({fault.condition},{cells.invalid(fault.reason, form.language)},{status})"
    return status


def _first_warning(form: InputForm, row: int, text: str, has_warnings: str) -> None:
    """Write as much of the first warning as fits two lines. It is given whole at the foot of the sheet."""
    sample = form.language.say(FormText.KEEP_THE_LABEL())
    left = MIDDLE - 1
    most = int(1.6 * cells.pixels(form.sheet, left, LAST) * len(sample) / text_pixels(sample, 9))
    line = form.text(FormText.FIRST_WARNING(text=slot(f'LEFT({text},{most})&IF(LEN({text})>{most},"…","")')))
    style.put(
        form.sheet, row, left, f'=IF({has_warnings},{line},"")', _WARNING.aligned(wrap_text=True), LAST - left + 1
    )


def how_to(form: InputForm, top: int, bottom: int, paragraphs: Sequence[str]) -> None:
    """Write the instructions under the form, between these rows."""
    form.band(top, LABEL, UNIT, FormHeading.HOW_TO())
    look = style.BODY.aligned(vertical="top", wrap_text=True)
    form.put(top + 1, LABEL, joined(paragraphs, "\n\n"), look, UNIT, bottom - top)


def finish(form: InputForm, kind: Kind, catalog: Catalog, units: UnitSystem, page_ends: Sequence[int]) -> Workbook:
    """Mark the sheet as a form of its kind, set it up for printing, and return the workbook.

    `page_ends` are the last rows of the printed pages. The working rows start two rows after the last.
    """
    sheet = form.sheet
    last = page_ends[-1]
    for row in range(FIRST_ROW, last + 1):
        sheet.row_dimensions[row].height = sheet.row_dimensions[row].height or ROW_HEIGHT
    sheet.cell(last + 3, NAME, MARKS[kind])
    style.print_setup(sheet, letter=units is US, landscape=True, title_rows="1:4", language=form.language)
    sheet.print_area = f"A1:{letter(LAST)}{last}"
    for row in page_ends[:-1]:
        sheet.row_breaks.append(Break(id=row))
    assert sheet.parent is not None
    return cells.finish(sheet.parent, kind, catalog)
