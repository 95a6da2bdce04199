"""Where a rule comes from, when that is more than the number of a clause."""

from anchorsheet.messages.message import Code


class ClauseText(Code):
    BEYOND_THE_CODE = "beyond the code"
    THREAD_GEOMETRY = "thread geometry"
    AND_TABLE = "{clause}, Table {table}"
    AND_TABLES = "{clause}, Tables {first} and {second}"
    ANNEX = "Annex {letter}"
    HILTI_MANUAL = "Hilti manual {section}"
    DESIGN_GUIDE = "AISC Design Guide 1"
    GUIDE_SECTION = "AISC Guide 1, {section}"
    GUIDE_APPENDIX = "AISC Guide 1, App. {letter}"
    DATA_SHEET = "HKD data sheet"
    DATA_SHEET_ON_TENSION = "HKD data sheet, Tension"
    DATA_SHEET_ON_SHEAR = "HKD data sheet, Shear"
    NOT_IN_DATA_SHEET = "not in the data sheet"
    TECHNICAL_DATA = "technical data"
