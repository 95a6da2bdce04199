"""The wording of the refusals and warnings of the ribbon's buttons."""

from anchorsheet.messages.message import Code


class Ribbon(Code):
    NO_WORKBOOK = "Open a workbook first. If it is in Protected View, press Enable Editing."
    OTHER_VERSION = "This add-in is from another version of anchorsheet. Close Excel and run: anchorsheet addin install"
    NOT_ALL_PASS = "NOT EVERY CONNECTION PASSES: read the package before you send it."
    WHICH_EXPORT = "Choose the exported reactions, or cancel if they are pasted into this workbook"
    ASK_FOR_THE_PROGRAM = "Which program made the reactions, such as STAAD? Leave it blank to go by the headings."
    READ_THE_RESULTS = "NOT EVERY CONNECTION PASSES: the column of messages says why."
    WEB_ADDRESS = "{chosen} is a web address. Choose a folder on this computer, such as your synced OneDrive."
    FILE_EXISTS = "{chosen} exists already and was left as it is. Choose another name, or delete it first."
    NO_CELL = "Select a cell on a worksheet first."
    NO_CALL = "{place} calls no anchorsheet function. Select one that does; if it shows #NAME?, press Repair links."
    CELL_INVALID = "{place} is invalid: {problem}"
    CALL_INVALID = "{place} shows something else in place of {name}, which is invalid: {problem}"
    NOT_BOUND_PROTECTED = "Some formulas on the sheet {sheet} could not be bound. Unprotect it and press Repair links."
    NOT_BOUND = "Some formulas on the sheet {sheet} could not be bound. Enter them again."
    NOT_BOUND_FILTERED = (
        "An array formula on the sheet {sheet} could not be bound. Clear the filter and press Repair links."
    )
    FORMULAS_ALTERED = (
        "CLOSE THIS WORKBOOK WITHOUT SAVING. Excel changed the formulas in {cells} on the sheet {sheet} while they "
        "were being bound, and they could not be put back. Open it again with macros disabled and clear its filters."
    )
    ANSWER_THE_MAPPING = (
        "The sheet Mapping has {count} new question(s). Check each guess, and answer the yellow rows. Check reactions "
        "and Submittal then read your schedule by it."
    )
    NOTHING_TO_ANSWER = "The sheet Mapping leaves nothing open."
    MAPPING_IS_TAKEN = "This workbook has a sheet named Mapping that is not a mapping. Rename it, and press again."
