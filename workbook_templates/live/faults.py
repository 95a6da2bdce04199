"""What is typed on a form's sheet where its functions do not look. `check` reads the whole sheet, so the sheet
must not say OK then. Validation stops only typing, and neither pasting nor an inserted row or column.
"""

from collections.abc import Sequence
from typing import NamedTuple

from anchorsheet.messages.template_forms import FormText

from .cells import ref
from .form import LABEL, NAME, UNIT, VALUE, InputForm
from .panels import WORKING_COLUMN
from .words import slot

# Clear of the cell that holds the unit system, in the same working row.
_FIRST_CELL = WORKING_COLUMN + 1


class Fault(NamedTuple):
    """A condition under which the sheet itself is broken, and the reason to give then."""

    condition: str
    reason: str


def any_of(faults: Sequence[Fault]) -> str:
    return f"OR({','.join(fault.condition for fault in faults)})"


def unread_cells(form: InputForm, status_row: int, top: int, bottom: int, working_row: int) -> list[Fault]:
    """The functions read the names and values from the row `top` to the row `bottom`."""
    counts = (_typed_beside_an_input(top, bottom), _names_outside(status_row, top, bottom))
    for column, count in enumerate(counts, _FIRST_CELL):
        form.sheet.cell(working_row, column, f"=IFERROR({count},0)")
    row, outside = ref(working_row, _FIRST_CELL), ref(working_row, _FIRST_CELL + 1)
    return [
        Fault(f"{row}>0", FormText.TYPED_BESIDE_AN_INPUT(row=slot(row))),
        Fault(f"{outside}>0", FormText.INPUT_OUTSIDE()),
    ]


def _typed_beside_an_input(top: int, bottom: int) -> str:
    """The last row that has a label or a unit typed over, or a value in an inserted column."""
    block, names, values = ref(top, LABEL, bottom, UNIT), ref(top, NAME, bottom), ref(top, VALUE, bottom)
    tests = [f'({each}<>"")*(LEFT({each},1)<>"#")' for each in (names, block)]
    tests += [f"(COLUMN({block})<>MAX(COLUMN({each})))" for each in (names, values)]
    return f"SUMPRODUCT(MAX(ROW({block})*(1-_xlfn.ISFORMULA({block}))*{'*'.join(tests)}))"


def _names_outside(status_row: int, top: int, bottom: int) -> str:
    """Each range reaches one row into the inputs, so that it grows with a row inserted just outside them."""

    def names(first: int, last: int) -> str:
        area = ref(first, NAME, last)
        return f'COUNTA({area})-COUNTIF({area},"#*")'

    # The verdict and the utilization have names of their own.
    return f"{names(status_row, top)}-2+{names(bottom, bottom + 1)}-COUNTA({ref(bottom, NAME)})"
