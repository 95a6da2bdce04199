"""What is typed on a form's sheet where its functions do not look.

`check` reads the whole sheet, so the sheet must not say OK then. Validation stops only typing, and neither pasting
nor an inserted row or column.
"""

from collections.abc import Sequence
from typing import NamedTuple

from openpyxl.worksheet.formula import ArrayFormula

from anchorsheet.inputs.forms.labelled import FORMULA
from anchorsheet.messages.results import VerdictText
from anchorsheet.messages.templates import FormText
from anchorsheet.udfs.excel_values import LONGEST_TEXT_IN_ARRAY

from .cells import comparable, in_language, ref
from .form import LABEL, NAME, UNIT, VALUE, InputForm
from .panels import WORKING_COLUMN
from .words import slot

# Clear of the cell with the unit system, in the same working row.
_FIRST_CELL = WORKING_COLUMN + 1
# How far notes are looked for: to column Z, and this many rows under the working tables.
_FAR = 26
_UNDER = 50


class Fault(NamedTuple):
    """A condition under which the sheet itself is broken, and the reason to give then."""

    condition: str
    reason: str


def any_of(faults: Sequence[Fault]) -> str:
    """Return the condition that at least one of the faults is there."""
    return f"OR({','.join(fault.condition for fault in faults)})"


def unread_cells(form: InputForm, status_row: int, top: int, bottom: int, working_row: int, end: int) -> list[Fault]:
    """Write the counts of what is typed beside or outside the inputs, and return a fault for each.

    The functions read the names and values from the row `top` to `bottom`. The working rows stop before `end`.
    """
    counts = (_typed_beside_an_input(top, bottom), _names_outside(status_row, top, bottom, end + _UNDER))
    for column, count in enumerate(counts, _FIRST_CELL):
        form.sheet.cell(working_row, column, f"=IFERROR({count},0)")
    row = ref(working_row, _FIRST_CELL)
    outside = ref(working_row, _FIRST_CELL + 1)
    return [
        Fault(f"{row}>0", FormText.TYPED_BESIDE_AN_INPUT(row=slot(row))),
        Fault(f"{outside}>0", FormText.INPUT_OUTSIDE()),
    ]


def sheet_status(form: InputForm, status_row: int, last_column: int, mark_row: int, end: int) -> str:
    """Write what `check` would say of the rest of the sheet, and return that cell.

    It takes the last working row, before `end`.
    """
    # All but the working tables, and the verdict and the count of warnings, which follow from this.
    page = [(1, LABEL, status_row - 1, _FAR), (status_row + 1, LABEL, mark_row, _FAR), (end, LABEL, end + _UNDER, UNIT)]
    # These go with their formulas' values, since an array formula has only 255 characters.
    beside = [(status_row, LABEL, status_row, NAME), (status_row, last_column + 1, status_row, _FAR)]
    sheet = form.sheet
    row = end - 1
    first = WORKING_COLUMN + 2
    corners = [f"=MIN({axis}({ref(*block)}))" for block in (*page, *beside) for axis in ("ROW", "COLUMN")]
    for column, corner in enumerate(corners, first):
        sheet.cell(row, column, corner)
    areas = [ref(*block) for block in page]
    typed = [f'IF(_xlfn.ISFORMULA({each}),"{FORMULA}",LEFT({each},{LONGEST_TEXT_IN_ARRAY}))' for each in areas]
    arguments = ",".join((ref(row, first, row, first + len(corners) - 1), *typed, *(ref(*each) for each in beside)))
    call = sheet.cell(row, WORKING_COLUMN)
    call.value = ArrayFormula(call.coordinate, f"=ANCHOR_SHEET_STATUS({in_language(arguments, form.language)})")
    failed = form.text(VerdictText.WARNING(text=FormText.NOT_SEARCHED()))
    sheet.cell(row, WORKING_COLUMN + 1, f"=IFERROR({comparable(ref(row, WORKING_COLUMN))},{failed})")
    return ref(row, WORKING_COLUMN + 1)


def _typed_beside_an_input(top: int, bottom: int) -> str:
    """Return a formula for the last row that has a label or a unit typed over, or a value in an inserted column."""
    block = ref(top, LABEL, bottom, UNIT)
    names = ref(top, NAME, bottom)
    values = ref(top, VALUE, bottom)
    tests = [f'({each}<>"")*(LEFT({each},1)<>"#")' for each in (names, block)]
    tests += [f"(COLUMN({block})<>MAX(COLUMN({each})))" for each in (names, values)]
    return f"SUMPRODUCT(MAX(ROW({block})*(1-_xlfn.ISFORMULA({block}))*{'*'.join(tests)}))"


def _names_outside(status_row: int, top: int, bottom: int, foot: int) -> str:
    """Return a formula that counts the names typed above and below the inputs.

    Each range reaches one row into the inputs, so that it grows with a row inserted just outside them.
    """

    def names(first: int, last: int) -> str:
        area = ref(first, NAME, last)
        return f'COUNTA({area})-COUNTIF({area},"#*")'

    name = ref(bottom + 1, NAME, foot)
    value = ref(bottom + 1, VALUE, foot)
    further = f'SUMPRODUCT(ISTEXT({name})*(LEFT({name},1)<>"#")*(1-ISBLANK({value})))'
    # The verdict and the utilization have names of their own.
    return f"{names(status_row - 1, top)}-2+{names(bottom, bottom + 1)}-COUNTA({ref(bottom, NAME)})+{further}"
