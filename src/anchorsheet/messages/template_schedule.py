"""The words of the schedule template."""

from anchorsheet.messages.message import Code


class ScheduleSheet(Code):
    TITLE = "Anchor schedule"
    HOW_TO_ADD_CASES = (
        "Use a row for each connection. For another load case, repeat the id and give its name and loads."
    )
    HOW_TO_ADD_INPUTS = "For other inputs, press the + above the notes, or insert a column and type the input's name."
    CODE_HELP = "The design code of every row that leaves its own code column blank."
    UNITS_HELP = "The unit system of every row that leaves its own units column blank. Changing it converts no number."
    FIXED_UNITS = "These units hold unless a row, or a value, gives its own."
    FREE_UNITS = "A row that gives no units takes them from its concrete strength, fc."

    RESULTS = "Results of each row"
    ANCHOR_AND_LOADS = "Anchor and design loads"
    LOADING = "Combinations and earthquake"
    CODE = "Code and depth"
    CONCRETE = "The concrete"
    EDGES = "Distances to the edges"
    LAYOUT = "Anchors and plate"
    MORE_BY_CASE = "More: by load case"
    MORE_REACTIONS = "More: joints of a model"
    NONE_FOLDED = "← Press + for more inputs"
    SOME_FOLDED = "← Folded inputs that are set: {count}"

    STATUS = "Verdict and reason"
    UTILIZATION = "Utilization"
    GOVERNING = "Governing check"
    WARNINGS = "Warnings"
    NOTES = "Your own notes"
    WARNINGS_HELP = (
        "How many warnings go with this row. To read them, select the cell and press Explain cell on Excel's ribbon, "
        "or run anchorsheet check on the saved file."
    )

    COUNTS = "{ok} OK, {failing} failing, {invalid} invalid"
    WITH_WARNINGS = "{count} with warnings"
    LEFT_TO_CHECK = "{count} left to anchorsheet check"
    NO_FORMULAS = "Rows with no formulas: {count}. Fill columns B to E down"
    TOO_LONG = "the table runs past the rows that this sheet checks: put the rest on a copy of the sheet"
    COLUMN_OUTSIDE = "a column stands outside the checked ones: move it between anchor and notes"
    TEXT_ABOVE = "text above the table is not checked here: put it in a column, or start it with #"
