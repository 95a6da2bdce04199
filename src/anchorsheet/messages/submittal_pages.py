"""The words of a submittal that belong to its pages and not to a calculation, such as those of the cover."""

from anchorsheet.messages.message import Code


class CoverText(Code):
    TAB = "Cover"
    TITLE = "Anchorage calculations"
    JOB_NUMBER = "Job number"
    DESIGN_CODES = "Design to"
    MAKERS_DATA = "maker's technical data"
    SOFTWARE = "Made with"
    COLOPHON = "anchorsheet {version}, catalog {edition}, fingerprint {fingerprint}"
    TRANSLATED = (
        "The wording of this submittal is model-translated from English. Where the two differ, the English governs. "
        "In numbers, a point marks the decimals and a comma separates the thousands."
    )
    CONTENTS = "Contents"
    SUMMARY = "Summary and bill of materials"
    CONNECTIONS = "Connections"
    STAMP = "Stamp and signature"


class PageText(Code):
    SEE_PAGE = "p. {page}"
    UTILIZATION = "Utilization"
    FROM_THE_CATALOG = "catalog"


class StepColumn(Code):
    DESCRIPTION = "Description"
    SYMBOL = "Symbol"
    FORMULA = "Formula"
    VALUE = "Value"
    UNIT = "Unit"
    SOURCE = "Clause or source"


class WorkbookGuide(Code):
    HEADING = "How to read it"
    FORMULAS = (
        "Each step is an ordinary formula over the cells above it: click a value to see its arithmetic. "
        "No add-in or macro is needed."
    )
    GIVEN_VALUES = (
        "Blue values are given. Those from the geometry or the analysis are drawn and tabulated on the same sheet, "
        "and do not follow an edit."
    )
    EDITS = "If an input or a result is changed, the line at the top of every sheet turns red and says so."
    INTACT = "As issued: no input or result has been changed."
    CHANGED = (
        "CHANGED SINCE ISSUE: this is no longer the issued calculation. Areas, forces and drawings do not follow edits."
    )
