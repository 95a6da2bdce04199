"""The calculator's table of load cases. A function takes them all from one table, so the first repeats the form."""

from collections.abc import Sequence
from dataclasses import replace

from anchorsheet.inputs.fields import FIELDS
from anchorsheet.inputs.forms.plain import CASE_COLUMNS, CASES_CAPTION, CASES_END
from anchorsheet.messages.templates import ChecksTable, FormHeading, FormText
from anchorsheet.xlsx import palette, style

from . import cells
from .cells import letter, ref
from .faults import Fault
from .form import MUTED, NAME, VALUE, InputForm
from .offer import Inputs
from .page import FIRST, LAST
from .panels import WORKING_COLUMN
from .words import showing

_CASES = 8
CASES_HEIGHT = _CASES + 6
_RIGHT = FIRST + len(CASE_COLUMNS) - 1
_REPEATED = replace(style.CELL, font=style.font(colour=palette.MUTED))


def loads_moved(form: InputForm, working_row: int) -> str:
    """Return the condition that a row of the form's loads was renamed or added.

    The table takes the loads by their names, so it would miss such a row.
    """
    rows = [form.rows[name] for name in CASE_COLUMNS]
    named = ",".join(f'{ref(row, NAME)}="{name}"' for row, name in zip(rows, CASE_COLUMNS, strict=True))
    names = _loads(form, NAME)
    values = _loads(form, VALUE)
    nothing_else = f"COUNTA({names})={len(rows)},SUMPRODUCT(ISBLANK({names})*(1-ISBLANK({values})))=0"
    form.sheet.cell(working_row, WORKING_COLUMN, f"=IFERROR(IF(AND({named},{nothing_else}),0,1),1)")
    cells.keep_out(form.sheet, ref(rows[0], NAME, rows[-1]), FormText.KEEP_THE_NAMES(), form.language)
    return f"{ref(working_row, WORKING_COLUMN)}=1"


def _loads(form: InputForm, column: int) -> str:
    """Return the range of the form's loads in one column.

    It runs from one heading to the next, so that it grows with a row inserted at either end, and follows no cut cell.
    """
    return ref(form.rows[CASE_COLUMNS[0]] - 1, column, form.rows[CASE_COLUMNS[-1]] + 1)


def case_outside(top: int) -> Fault:
    """Return the fault of a load case typed under the table.

    It looks from the table's blank last row to the next heading, where our own texts are that heading and the table's
    last line.
    """
    end = top + 4 + _CASES
    under = ref(end, FIRST, top + CASES_HEIGHT, _RIGHT)
    last = ref(end, FIRST, end, _RIGHT)
    return Fault(f"COUNTA({under})-COUNTA({last})>2", FormText.CASE_OUTSIDE())


def cases_panel(form: InputForm, top: int, unloaded: str, cases: Sequence[Inputs], moved: str) -> str:
    """Write the table of load cases, each with its utilization, and return the table's range."""
    sheet = form.sheet
    say = form.language.say
    header = top + 2
    first = top + 3
    end = top + 4 + _CASES
    style.band(sheet, top, FIRST, LAST, CASES_CAPTION)
    showing(style.SECTION, CASES_CAPTION, say(FormHeading.CASES())).apply(sheet.cell(top, FIRST))
    _headings(form, top + 1)
    no_loads = f"COUNTA({_loads(form, VALUE)})=COUNTA({form.by_name(CASE_COLUMNS[0])})"
    unused = f"AND({no_loads},COUNTA({ref(first + 1, FIRST, end - 1, _RIGHT)})>0)"
    for column, name in enumerate(CASE_COLUMNS, FIRST):
        field = FIELDS[name]
        source = form.by_name(name)
        blank = '""' if column > FIRST else f'IF({unused},"","1")'
        style.put(sheet, first, column, f'=IF({moved},NA(),IF({source}="",{blank},{source}))', _REPEATED)
        filled = [*cases, *[{}] * (_CASES - len(cases))]
        for row, case in zip(range(first + 1, end), filled, strict=True):
            cells.put_input(sheet, row, column, cells.input_look(field), case.get(name))
        cells.guide(sheet, ref(first + 1, column, end - 1), field, form.family, form.language)
    cells.keep_out(sheet, ref(top + 1, FIRST, first, _RIGHT), FormText.KEEP_THE_FIRST_CASE(), form.language)
    for row in range(first, end):
        own = f"{letter(FIRST)}{row}:{letter(_RIGHT)}{row}"
        alone = cells.in_language(f"{unloaded},{ref(header, FIRST, header, _RIGHT)},{own}", form.language)
        is_combined = f'IFERROR({form.by_name("combinations")},"")<>""'
        nothing = f"OR({moved},COUNTBLANK({own})={len(CASE_COLUMNS)},{is_combined})"
        style.put(sheet, row, _RIGHT + 1, f'=IFERROR(IF({nothing},"",ANCHOR_UTIL({alone})),"")', style.RATIO)
    style.utilization_bars(sheet, ref(first, _RIGHT + 1, end - 1).replace("$", ""))
    # A blank last row inside the range lets a row inserted at the bottom join it.
    sheet.row_dimensions[end].height = 3
    style.put(sheet, end + 1, FIRST, CASES_END, showing(MUTED, CASES_END, say(FormText.CASES_END())))
    return ref(header, FIRST, end, _RIGHT)


def _headings(form: InputForm, row: int) -> None:
    """Write a row of labels, and under it the names that are read."""
    over = replace(style.HEADING, border=None).aligned("left", "bottom", wrap_text=True)
    under = replace(style.HEADING, font=MUTED.font).aligned("left", "top", wrap_text=True)
    for column, name in enumerate(CASE_COLUMNS, FIRST):
        field = FIELDS[name]
        form.put(row, column, field.label, over)
        form.make_room(row, field.label, over, column, column)
        # Formulas, so that a search for an input's name finds the input and not this heading.
        heading = cells.headed(name, field.dimension, form.system) if column > FIRST else f'="{name}"'
        style.put(form.sheet, row + 1, column, heading, under)
    form.sheet.row_dimensions[row + 1].height = 25
    form.put(row, _RIGHT + 1, ChecksTable.RATIO(), over.aligned("right", "bottom"))
    style.put(form.sheet, row + 1, _RIGHT + 1, None, under)
