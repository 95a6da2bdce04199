"""Why what stands above the names of the schedule template cannot be read, and which rows its formulas leave."""

from anchorsheet.messages.message import Code


class ScheduleCaption(Code):
    OTHER_INPUT = (
        "{place}: the label {label} means {meant}, but the name under it is {name}, and only the name is read. "
        "Correct the name if it is wrong, and clear the label"
    )
    SAYS_MORE = (
        "{place}: the label {label} looks like {looks_like}, but only the name under it, {name}, is read: {advice}. "
        "Then clear the label"
    )
    UNIT_IN_A_LABEL = "{place}: the label {label} gives a unit, which is not read there. Type it in the row of units"
    UNIT_OF_OTHER_SYSTEM = (
        "{place}: {unit} is not the unit that this sheet's units give to {name}. If the numbers are in {unit}, write "
        "the name as {name} [{unit}]. Either way, clear this cell"
    )
    TAKES_REACTIONS = (
        "this row takes its loads from support reactions, which the sheet's formulas cannot see. For its verdict, "
        "press Check reactions on Excel's ribbon, or run anchorsheet check on the saved file."
    )
