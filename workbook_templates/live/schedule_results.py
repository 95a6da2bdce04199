"""The schedule's results. One hidden array formula checks the whole table, and each row picks its line from it.

The array stands far below the table and on the same sheet, so that rows can be inserted and the sheet copied.
"""

from dataclasses import dataclass, replace

from openpyxl.cell import Cell, MergedCell
from openpyxl.utils import absolute_coordinate
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.worksheet import Worksheet

from anchorsheet.inputs.fields import Field
from anchorsheet.inputs.tables.captions import NOT_CHECKED, RESULTS, TITLE
from anchorsheet.locales.language import Language
from anchorsheet.messages.message import Code
from anchorsheet.messages.templates import ScheduleSheet
from anchorsheet.xlsx import style

from . import cells
from .cells import letter, ref
from .schedule_captions import (
    BAND_ROW,
    DEFAULTS,
    DEFAULTS_ROW,
    FIRST_INPUT,
    GOVERNING,
    HEADER_ROW,
    ID,
    MARKS,
    STATUS,
    SUMMARY_ROW,
    TITLE_ROWS,
    UNIT,
    UNIT_ROW,
    UTILIZATION,
    WARNINGS,
    Captions,
)
from .words import expression, slot

CHECKED_ROWS = 1000
# For columns that are added after the last.
_SPARE_COLUMNS = 8
# How far beyond the checked cells the sheet looks for inputs that it would miss.
_WATCHED_ROWS = 5000
_WATCHED_COLUMNS = 100
_LABELS = (ScheduleSheet.STATUS(), ScheduleSheet.UTILIZATION(), ScheduleSheet.GOVERNING(), ScheduleSheet.WARNINGS())


@dataclass(frozen=True)
class Extent:
    """The size of the schedule's table.

    `last_row` and `last_column` are the last that are laid out; more than those are checked.
    """

    last_row: int
    last_column: int

    @property
    def bottom(self) -> int:
        """The last row that is checked."""
        return max(HEADER_ROW + CHECKED_ROWS, self.last_row)

    @property
    def right(self) -> int:
        """The last column that is checked."""
        return self.last_column + _SPARE_COLUMNS

    @property
    def trouble(self) -> str:
        """The cell that says why no row can be trusted. The array is under it."""
        return ref(self.bottom + 2, STATUS)

    @property
    def array(self) -> str:
        """The range of the hidden array formula, which has a row for each row of the sheet."""
        return ref(self.bottom + 3, STATUS, 2 * self.bottom + 2, MARKS)


def result_headings(captions: Captions) -> None:
    """Write the headings of the result columns, and the line that says which units bare numbers have."""
    sheet = captions.sheet
    for column, (name, label) in enumerate(zip(RESULTS, _LABELS, strict=True), STATUS):
        captions.heading(column, name, label)
    captions.band(ID, WARNINGS, ScheduleSheet.RESULTS())
    free, fixed = (
        expression(captions.own(UNIT_ROW, text)) for text in (ScheduleSheet.FREE_UNITS(), ScheduleSheet.FIXED_UNITS())
    )
    caption = f'=IF({ref(DEFAULTS_ROW, DEFAULTS["units"])}="",{free},{fixed})'
    style.put(sheet, UNIT_ROW, ID, caption, UNIT.aligned())


def results(sheet: Worksheet, extent: Extent, language: Language) -> None:
    """Write the array formula, each row's results and the summary.

    Call it once all else above the names is written, since it counts those cells.
    """
    _whole_table(sheet, extent, language)
    _rows(sheet, extent, language)
    _summary(sheet, extent, language)


def _whole_table(sheet: Worksheet, extent: Extent, language: Language) -> None:
    """Write the hidden array formula, and the cell above it that says why no row can be trusted.

    It takes the captions too, and reads what is typed among them as `check` does.
    """
    corner = ref(BAND_ROW, MARKS)
    bottom = extent.bottom
    arguments = [ref(BAND_ROW, ID, bottom), ref(BAND_ROW, MARKS, bottom, extent.right)]
    arguments += [f"ROW({corner})", f"COLUMN({corner})"]
    arguments += [f'"{name}",{ref(DEFAULTS_ROW, column)}&""' for name, column in DEFAULTS.items()]
    arguments += [f'"{TITLE}",IFERROR({ref(1, ID)}&"","")']
    call = f"=ANCHOR_ROWS({cells.in_language(','.join(arguments), language)})"
    corner_of_array = sheet.cell(bottom + 3, STATUS)
    corner_of_array.value = ArrayFormula(extent.array.replace("$", ""), call)
    sheet.cell(bottom + 2, STATUS, f"={_trouble(sheet, extent, language)}")
    sheet.row_dimensions.group(bottom + 2, 2 * bottom + 2, outline_level=0, hidden=True)


def _trouble(sheet: Worksheet, extent: Extent, language: Language) -> str:
    """Return a formula that says why no row can be trusted, or gives "".

    `check` reads the whole sheet, so whatever is typed outside the array's ranges stops every verdict.
    """
    far = extent.right + _WATCHED_COLUMNS
    deep = extent.bottom + _WATCHED_ROWS
    headings = ref(HEADER_ROW, ID, HEADER_ROW, far)
    checked = ref(HEADER_ROW, MARKS, HEADER_ROW, extent.right)
    below = f"{ref(extent.bottom + 1, ID, deep)},{ref(extent.bottom + 1, FIRST_INPUT, deep, extent.right)}"
    block = [cell for row in sheet.iter_rows(max_row=SUMMARY_ROW) for cell in row]
    hints = [cell for cell in block if cell.column == FIRST_INPUT and cell.row not in TITLE_ROWS and cell.value]
    reasons = (
        (f"OR({','.join(map(_typed_over, hints))})", ScheduleSheet.TEXT_ABOVE()),
        (f"COUNTA({headings})>COUNTA({checked})+{MARKS - 1}", ScheduleSheet.COLUMN_OUTSIDE()),
        (f"COUNTA({below})>0", ScheduleSheet.TOO_LONG()),
        (_typed_above(block, far), ScheduleSheet.TEXT_ABOVE()),
    )
    checks = [(f"ISERROR(INDEX({extent.array},1,1))", cells.why_no_status(language))]
    checks += [(test, cells.invalid(reason, language)) for test, reason in reasons]
    return "".join(f"IF({test},{text}," for test, text in checks) + '""' + ")" * len(checks)


def _typed_above(block: list[Cell | MergedCell], last_column: int) -> str:
    """Return the condition that the rows above the table have more than our labels, their inputs and remarks."""
    # The summary stands to the left of the second.
    above = (ref(1, ID, DEFAULTS_ROW, WARNINGS), ref(1, MARKS, SUMMARY_ROW, last_column))
    typed = [absolute_coordinate(cell.coordinate) for cell in block if _takes_input(cell)]
    ours = [str(cell.value) for cell in block if cell.value is not None and not _takes_input(cell)]
    labels = sum(not text.startswith("#") for text in ours)
    remarks = "+".join(f'COUNTIF({each},"#*")' for each in above)
    remarks += "".join(f'-(LEFT({cell},1)="#")' for cell in typed)
    return f"COUNTA({','.join(above)})>COUNTA({','.join(typed)})+{remarks}+{labels}"


def _typed_over(hint: Cell | MergedCell) -> str:
    """Return the condition that one of our hints has been replaced by anything but a remark."""
    at = absolute_coordinate(hint.coordinate)
    return f'IFERROR(AND({at}<>"",LEFT({at},1)<>"#",{at}<>{expression(str(hint.value))}),FALSE)'


def _takes_input(cell: Cell | MergedCell) -> bool:
    return isinstance(cell, Cell) and cell.fill == style.INPUT.fill


def _rows(sheet: Worksheet, extent: Extent, language: Language) -> None:
    """Write each row's formulas, which pick its results from the array."""
    text_look = replace(style.CELL, font=style.font(9)).aligned(wrap_text=True)
    # Where the row is too low for the reason, the verdict's own word stays in view.
    status_look = text_look.aligned(vertical="top", wrap_text=True)
    status, utilization, title, warnings = (f"INDEX({extent.array},ROW(),{column})" for column in (1, 2, 4, 5))
    too_long = cells.invalid(ScheduleSheet.TOO_LONG(), language)
    status = f'IF({extent.trouble}="",IFERROR({cells.comparable(status)},{too_long}),{extent.trouble})'
    others = (
        (UTILIZATION, utilization, style.RATIO),
        (GOVERNING, title, text_look.aligned(indent=1, wrap_text=True)),
        (WARNINGS, f"VALUE({cells.comparable(warnings)})", style.CELL.aligned("center")),
    )
    for row in range(HEADER_ROW + 1, extent.last_row + 1):
        empty = f"COUNTA(${letter(ID)}{row},${letter(MARKS)}{row}:${letter(extent.last_column - 1)}{row})=0"
        style.put(sheet, row, STATUS, f'=IF({empty},"",{status})', status_look)
        own = f"${letter(STATUS)}{row}"
        for column, value, look in others:
            style.put(sheet, row, column, f'=IF(OR(LEFT({own},2)="OK",LEFT({own},4)="FAIL"),{value},"")', look)

    def whole(column: int) -> str:
        return f"{letter(column)}{HEADER_ROW + 1}:{letter(column)}{extent.last_row}"

    first = f"${letter(STATUS)}{HEADER_ROW + 1}"
    _colour(sheet, whole(STATUS), first)
    style.utilization_bars(sheet, whole(UTILIZATION))
    count = f"${letter(WARNINGS)}{HEADER_ROW + 1}"
    style.highlight(sheet, whole(WARNINGS), f"AND(ISNUMBER({count}),{count}>0)", "INVALID")
    about = Field("warnings", "", ScheduleSheet.WARNINGS_HELP(), "text", (), label=ScheduleSheet.WARNINGS())
    cells.guide(sheet, whole(WARNINGS), about, None, language)


def _colour(sheet: Worksheet, area: str, status: str) -> None:
    style.colour_verdicts(sheet, area, status)
    style.highlight(sheet, area, f'LEFT({status},{len(NOT_CHECKED)})="{NOT_CHECKED}"', "INVALID")


def _summary(sheet: Worksheet, extent: Extent, language: Language) -> None:
    """Write the count of verdicts over the frozen columns.

    It also counts rows that were added without formulas, or had an OK pasted in.
    """
    statuses = ref(HEADER_ROW, STATUS, extent.bottom)
    ok, failed, invalid, left = (f'COUNTIF({statuses},"{start}*")' for start in ("OK", "FAIL", "INVALID", NOT_CHECKED))
    warned = f'COUNTIF({ref(HEADER_ROW, WARNINGS, extent.bottom)},">0")'
    # Once a row is deleted, the array is longer than its result and ends in errors.
    checked = f"SUMPRODUCT(--ISNUMBER(1/LEN({ref(extent.bottom + 3, STATUS, 2 * extent.bottom + 2)})))"
    pasted = f'SUMPRODUCT((LEFT({statuses},2)="OK")*(1-_xlfn.ISFORMULA({statuses})))'
    bare = f"MAX({checked}-{ok}-{failed}-{invalid}-{left}+{pasted},{pasted})"

    def if_any(count: str, code: Code) -> str:
        return f'IF({count}>0,"; "&{expression(language.say(code(count=slot(count))))},"")'

    start = f'IF({invalid}>0,"INVALID: ",IF({failed}>0,"FAIL: ",IF({left}>0,"{NOT_CHECKED}: ",IF({ok}>0,"OK: ",""))))'
    counts = expression(language.say(ScheduleSheet.COUNTS(ok=slot(ok), failing=slot(failed), invalid=slot(invalid))))
    text = "&".join(
        (start, counts, if_any(left, ScheduleSheet.LEFT_TO_CHECK), if_any(warned, ScheduleSheet.WITH_WARNINGS))
    )
    text = f"IF({bare}>0,{cells.invalid(ScheduleSheet.NO_FORMULAS(count=slot(bare)), language)},{text})"
    text = f'IF({extent.trouble}="",{text},{extent.trouble})'
    look = replace(style.LABEL, border=style.BOX).aligned(shrink_to_fit=True)
    style.put(sheet, SUMMARY_ROW, ID, f"={text}", look, WARNINGS)
    _colour(sheet, f"A{SUMMARY_ROW}", ref(SUMMARY_ROW, ID))
    sheet.row_dimensions[SUMMARY_ROW].height = 22
