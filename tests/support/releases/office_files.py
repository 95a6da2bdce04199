"""Schedules and workbooks as offices keep them, with their own columns, notes and side calculations."""

import base64
import tempfile
from pathlib import Path

from openpyxl import Workbook

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.workbook_templates.xlsx import save_with_values

_HEADINGS = ["id", "anchor", "fc", "h", "N"]
_ROW = ["A1", "Titen HD 1/2 hnom 4", "4000 psi", 8, 1500]
# None of these bears on the design, so no corrected rule may account for a change in their rows.
_EXTRA_COLUMNS = {
    "PO": 450012,
    "WBS": 1.2,
    "Spare": 2,
    "Hours": 1.5,
    "Option": 2,
    "FS": 3,
    "Station": 1250,
    "Weld": 0.25,
    "Shape": "L4x4x1/4",
    "單價": 120,
    "Qty": 12,
    "Cost": 4.75,
    "Level": 3,
    "Grid": "B-4",
    "Drawing": "S-501",
    "Room": 214,
    "Rev": 2,
    "Phase": 1,
    "Status by": "AB",
    "Column": "C3",
    "Language": "English",
    "Notes": "See detail 5",
    "Remarks": "Paint after installation",
}
_SIDE_CALCULATIONS = {
    "a takedown": [["Post P1"], ["D", 400], ["L", 600], ["Post P2"], ["D", 550], ["L", 800]],
    "a component force": [["Component force"], ["SDS", 1], ["ap", 2.5], ["Rp", 6], ["Wp", 800, "lb"]],
}
_OWN_TABLE = [
    ["Mark", "Anchor", "fc", "Dead (lb)", "Live (lb)", "Factored (lb)", "Capacity (lb)", "Result"],
    ["P2", _ROW[1], "4000 psi", 400, 600, "=1.2*D2+1.6*E2", "=ANCHOR_PHINN(B2,C2)", '=IF(F2<=G2,"OK","NG")'],
]
_OWN_FORMULAS = [
    ["id", "anchor", "fc", "h", "N", "PO", "util", "mode", "action"],
    [
        *["H4", "HSL4 M16", "28 MPa", 300, 20, 450012],
        *["=ANCHOR_UTIL(A1:F1,A2:F2)", '=ANCHOR_MODE(B2,C2,"N",E2)', '=IF(H2="pullout","proof test","none")'],
    ],
]


def probes():
    for heading, cell in _EXTRA_COLUMNS.items():
        table = [[*_HEADINGS, heading], [*_ROW, cell]]
        yield f"extra column {heading}", _checked("a.csv", _csv(table))
        in_formulas = [["ANCHOR_STATUS", [table[:1], table[1:]]], ["ANCHOR_SCHEDULE", [table]]]
        yield f"extra column {heading}, in formulas", {"kind": "calls", "calls": in_formulas, "is_exact": True}
    for heading, cell in (("Column", "W12x96"), ("column", "HSS6x6x1/4"), ("Language", "es"), ("language", "French")):
        yield f"extra column {heading} of {cell}", _checked("a.csv", _csv([[*_HEADINGS, heading], [*_ROW, cell]]))
    for name, rows in _SIDE_CALCULATIONS.items():
        yield f"beside {name}", _checked("a.xlsx", _workbook(Anchors=[_HEADINGS, _ROW], Loads=rows))
    noted = [["Seismic bracing of ducts by others."], _HEADINGS, _ROW]
    yield "a note above a schedule", _checked("a.csv", _csv(noted))
    form = [*zip(_HEADINGS, _ROW, strict=True)]
    for label, text in (("note", "See detail 5"), ("Notes", "By others"), ("Location", "Roof"), ("Column", "C3")):
        yield f"a form with {label}", _checked("a.xlsx", _workbook(Form=[*form, (label, text)]))
    for name, rows in (("table", _OWN_TABLE), ("formulas", _OWN_FORMULAS)):
        files = {"a.xlsx": _workbook(Posts=rows)}
        commands = [["refresh", "a.xlsx", "--json"]]
        yield (
            f"a refresh of one's own {name}",
            {"kind": "commands", "files": files, "commands": commands, "is_exact": True},
        )


def _checked(name, content):
    return {"kind": "commands", "files": {name: content}, "commands": [["check", name, "--json"]], "is_exact": True}


def _csv(rows):
    return "".join(",".join(map(str, row)) + "\n" for row in rows)


def _workbook(**sheets):
    """With the values that the release being recorded gives its formulas."""
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "a.xlsx")
        save_with_values(book, path, load_catalog())
        return base64.b64encode(path.read_bytes()).decode()
