"""Runs inside LibreOffice when a document opens, and binds the calls that Calc did not; copied into the .oxt.

Excel saves a call as `[1]!ANCHOR_NCB(`, and an old Calc reads even a bare name as the unknown `anchor_ncb(`.
Like component.py it uses only the standard library of Python 3.8.
"""

from __future__ import annotations

import json
import re
from pathlib import Path
from typing import Any

import unohelper
from com.sun.star.task import XJob

SETTINGS = json.loads(Path(__file__).with_name("settings.json").read_text(encoding="utf-8"))
FULL_NAMES = {entry["name"]: f"{SETTINGS['service']}.{method}" for method, entry in SETTINGS["functions"].items()}
NAMES = "|".join(FULL_NAMES)
CALL = re.compile(rf'"(?:[^"]|"")*"|(?<![\w.!])(?:\[\d+\]!|_xll\.|_xludf\.)*({NAMES})\(', re.IGNORECASE)
# Calc shows a name that it has bound in capitals and with no prefix.
UNBOUND = rf"[!.](?i:{NAMES})\(|({NAMES.lower()})\("
FORMULA_CELLS = 16


def bound(formula: str) -> str:
    """Return a formula with each of our calls under the extension's full name."""
    return CALL.sub(lambda match: FULL_NAMES[match[1].upper()] + "(" if match[1] else match[0], formula)


def rebind(sheet: Any) -> None:
    """Enter again each formula of a sheet that has an unbound call."""
    search = sheet.createSearchDescriptor()
    search.SearchString = UNBOUND
    search.SearchRegularExpression = True
    search.SearchCaseSensitive = True
    found = sheet.findAll(search)
    if found is None:
        return
    for cell in list(found.queryContentCells(FORMULA_CELLS).Cells):
        formula = cell.getFormula()
        if not formula.startswith("{"):
            cell.setFormula(bound(formula))
        elif bound(formula) != formula:
            array = sheet.createCursorByRange(cell)
            array.collapseToCurrentArray()
            array.setArrayFormula(bound(formula[1:-1]))


class Rebind(unohelper.Base, XJob):  # type: ignore[misc]
    """The job that LibreOffice runs when it has opened a document."""

    def __init__(self, context: Any) -> None:
        pass

    def execute(self, arguments: Any) -> None:
        """Bind every sheet of a spreadsheet, with no step to undo and no mark that it was modified."""
        environment = next(argument.Value for argument in arguments if argument.Name == "Environment")
        document = next((entry.Value for entry in environment if entry.Name == "Model"), None)
        if document is None or not document.supportsService("com.sun.star.sheet.SpreadsheetDocument"):
            return
        modified = document.isModified()
        undo = document.getUndoManager()
        undo.lock()
        document.addActionLock()  # one recalculation, at the end
        try:
            for sheet in document.Sheets:
                rebind(sheet)
        finally:
            document.removeActionLock()
            undo.unlock()
            if document.isModified() and not modified:
                document.setModified(False)


g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(Rebind, SETTINGS["job"], (SETTINGS["job"],))
