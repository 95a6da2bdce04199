"""The words that every template shows: the title block, a cell's help, and why there is no verdict."""

from anchorsheet.messages.message import Code


class TitleLabel(Code):
    PROJECT = "Project"
    JOB = "Job"
    BY = "By"
    CHECKED = "Checked"
    DATE = "Date"
    REVISION = "Revision"


class TemplateCell(Code):
    IF_BLANK = "If blank: {default}."
    OWN_UNIT = "You may type a unit after the number."
    NOT_AN_INPUT = "Not an input"
    NO_ADD_IN = "the add-in is not loaded. Run: anchorsheet doctor"
    NO_PYTHON = "Python did not start, or cannot read the catalog. Run: anchorsheet doctor"
    ERROR_CELL = "an input cell holds an error"
    MORE = "More: {subject}"
    WORKING = "Working cells for the tables above: leave them as they are."
    NOTES = "Warnings and assumptions"
    MORE_NOTES = "There are more: anchorsheet check --json lists them all."
    TRANSLATED = "Model-translated from English, and not reviewed by an engineer."
    DISCLAIMER = "The engineer of record answers for the design."
    PAGE = "Page {page} of {pages}"
