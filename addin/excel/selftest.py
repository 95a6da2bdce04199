"""`doctor --excel`: a workbook with known answers, computed by the user's own Excel."""

import contextlib
import importlib
import math
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import openpyxl
from openpyxl.worksheet.formula import ArrayFormula

from anchorsheet.engine.errors import Refusal
from anchorsheet.formula.standalone import evaluate
from anchorsheet.notation.cells import Argument, Cell, CellError, cell_name

from ...udfs.excel_values import from_excel
from ...udfs.registry import FUNCTIONS
from ..diagnosis import Diagnosis
from .com import Com, formula_property

SHEET = "Selftest"
_ROUNDING = 0.005  # the known answers are printed to three or four figures
_OBEY_TRUST_CENTER = 2

_INPUTS: dict[str, str | float] = {"A1": "c_left", "B1": 3, "C1": "3", "D1": "=NA()"}  # E1 stays blank
_NCB = '=ANCHOR_NCB("Titen HD 1/2 hnom 4","4000 psi",{})'.format
# ACI 318-19 17.6.2 with hef = 2.99 in: 17 √4000 hef^1.5, and that × 0.834 × 0.901 at an edge distance of 3 in.
_FREE = 5559.0
_AT_EDGE = 4178.0
_REFUSED = CellError("#VALUE!")
_READING_CASES: list[tuple[str, Cell]] = [
    (_NCB("A1:B1"), _AT_EDGE),
    (_NCB("A1,C1"), _AT_EDGE),
    (_NCB("A1,E1"), _FREE),
    (_NCB("A1,D1"), _REFUSED),
    (_NCB("A1,1.5"), _REFUSED),
]


@dataclass(frozen=True)
class KnownAnswer:
    """A formula of the test workbook, and what it must give."""

    address: str
    formula: str
    expected: Cell

    def passes(self, found: Argument) -> bool:
        """Whether Excel gave the known answer. A table must have it in some cell, and no error in any."""
        if not isinstance(found, list):
            return _matches(found, self.expected)
        cells = [cell for row in found for cell in row]
        has_errors = any(isinstance(cell, CellError) for cell in cells)
        return not has_errors and any(_matches(cell, self.expected) for cell in cells)


def _matches(found: object, expected: Cell) -> bool:
    if isinstance(expected, float | int):
        return isinstance(found, float) and math.isclose(found, expected, rel_tol=_ROUNDING)
    if isinstance(expected, str) and isinstance(found, str):
        return expected in found
    return found == expected


def write_workbook(path: Path) -> list[KnownAnswer]:
    """Write every function's example, and the kinds of cell that must be read rightly, with no saved value."""
    book = openpyxl.Workbook()
    sheet = book.worksheets[0]
    sheet.title = SHEET
    for address, value in _INPUTS.items():
        sheet[address] = value
    examples = [(function.example, function.example_result, function.spills) for function in FUNCTIONS.values()]
    cases = []
    row = 2
    for formula, expected, spills in [*((*case, False) for case in _READING_CASES), *examples]:
        first = address = cell_name(row, 0)
        table = evaluate(formula) if spills else None
        if isinstance(table, list):
            row += len(table) - 1
            address = f"{first}:{cell_name(row, len(table[0]) - 1)}"
        sheet[first] = ArrayFormula(address, formula) if spills else formula
        cases.append(KnownAnswer(address, formula, expected))
        row += 1
    book.save(path)
    return cases


def start_excel() -> Com:
    """Start a new Excel, so that the user's open workbooks are left alone."""
    application = importlib.import_module("win32com.client").DispatchEx("Excel.Application")
    application.Visible = True  # a question from a hidden Excel would look like a hang
    application.AutomationSecurity = _OBEY_TRUST_CENTER
    return application


def self_test(addin: Path, start: Callable[[], Com] = start_excel) -> Iterator[Diagnosis]:
    """Have Excel compute the known answers through the add-in, and yield what was found."""
    if not addin.is_file():
        yield Diagnosis("PROBLEM", "Self-test", "it needs the add-in", "Run: anchorsheet addin install")
        return
    step = "make the test workbook"
    try:
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder, contextlib.ExitStack() as closing:
            path = Path(folder, "anchorsheet self-test.xlsx")
            cases = write_workbook(path)
            step = "start Excel"
            application = start()
            closing.callback(application.Quit)
            step = "open the add-in"  # an Excel started by a program skips its start-up folder
            application.Workbooks.Open(str(addin))
            step = "open the test workbook"
            book = application.Workbooks.Open(str(path))
            closing.callback(book.Close, False)
            step = "run the add-in's macros"
            application.Run(f"'{addin.name}'!AnchorsheetBind")
            step = "calculate"
            application.CalculateFull()
            diagnoses = [*_judge(book.Worksheets(SHEET), cases), _typed_spill(book.Worksheets.Add())]
    except Exception as error:  # COM's errors have no class that exists off Windows
        fix = "" if isinstance(error, Refusal) else "Mend the problems above; see docs/install.md."
        diagnoses = [Diagnosis("PROBLEM", "Self-test", f"could not {step}: {error}", fix)]
    yield from diagnoses


def _judge(sheet: Com, cases: list[KnownAnswer]) -> Iterator[Diagnosis]:
    results = [(case, from_excel(sheet.Range(case.address).Value)) for case in cases]
    wrong = [(case, found) for case, found in results if not case.passes(found)]
    if not wrong:
        yield Diagnosis("ok", "Self-test", f"all {len(cases)} known answers are right in Excel")
        return
    for case, found in wrong[:3]:
        shown = found[0][0] if isinstance(found, list) else found
        yield Diagnosis("PROBLEM", "Self-test", f"{case.formula} gave {_text(shown)}, not {_text(case.expected)}")
    fix = (
        "#NAME? means that the add-in did not load, #VALUE! that Python did not answer. "
        "An office catalog that changes a built-in product also changes its answers."
    )
    yield Diagnosis("PROBLEM", "Self-test", f"{len(wrong)} of {len(cases)} answers are wrong", fix)


def _text(cell: object) -> str:
    return cell.text if isinstance(cell, CellError) else repr(cell)


def _typed_spill(sheet: Com) -> Diagnosis:
    """Check that a table function, typed into one cell, spills."""
    cell = sheet.Range("A1")
    if formula_property(cell) != "Formula2":
        return Diagnosis("note", "Spilling", "this Excel has none", "Enter table functions with Ctrl+Shift+Enter.")
    cell.Formula2 = FUNCTIONS["ANCHOR_TRACE"].example
    sheet.Calculate()
    if sheet.Range("A2").Value is None:
        return Diagnosis("PROBLEM", "Spilling", f"a typed ANCHOR_TRACE gave only {_text(from_excel(cell.Value))}")
    return Diagnosis("ok", "Spilling", "a typed ANCHOR_TRACE fills the cells below it")
