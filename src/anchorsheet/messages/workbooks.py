"""The wording of workbook files, and of the formulas that are evaluated in them."""

from anchorsheet.messages.message import Code


class WorkbookFile(Code):
    """The wording of why a file cannot be read as a workbook."""

    PASSWORD = "{name} is encrypted; open it in Excel and save a copy without the password"
    OLD_FORMAT = "{name} is in the old .xls format; open it in Excel and save it as .xlsx"
    EMPTY = "{name} is empty; save it from Excel as .xlsx, or name it .csv if it is text"
    NOT_A_WORKBOOK = "{name} is not an Excel workbook; save it from Excel as .xlsx, or name it .csv if it is text"
    TOO_MANY_PARTS = "{name} has more than the limit of {limit:,} parts; split it"
    UNPACKS_TOO_LARGE = "{name} unpacks to more than the limit of {limit} MB; split it"
    ENCRYPTED_ARCHIVE = "{name} is encrypted; save a copy without the password"
    TOO_LARGE = "{name} is larger than the limit of {limit} MB; split it"
    LOCKED = "{name} is locked by another program, or you may not read it; close it there"
    DAMAGED = '{name} is damaged ({cause}); restore a copy, or try "Open and Repair" in Excel'
    GARBLED = "it is cut short or garbled"
    PART_TWICE = "it holds one part twice"
    PART_MISSING = "{part} is missing"
    PART_NOT_UNPACKED = "{part} cannot be unpacked"
    PART_NOT_XML = "{part} is not XML as spreadsheets write it"
    PART_MALFORMED = "{part} is not well-formed"
    OTHER_DOCUMENT = "{name} is not an .xlsx or .xlsm workbook; open it and save it as .xlsx"
    SHEET_UNREADABLE = "the sheet {title} cannot be read"
    PART_UNREADABLE = "{part} cannot be read"
    SHEET_WITHOUT_CELLS = "the sheet {title} has no cells"
    TOO_MANY_ROWS = "{place} has values in row {rows:,}, beyond the limit of {limit:,} rows; split it"
    TOO_MANY_CELLS = "{place} has more than the limit of {limit:,} cells; split it"
    NEWER_FORMAT = (
        "{name} is in workbook format {version}, from a newer anchorsheet; this one ({software}) reads format "
        "{readable}. Upgrade anchorsheet"
    )
    STAMP_CHANGED = (
        '{name}: its custom properties "{kind}" and "{format}" were changed; restore them (File, Info, Properties, '
        "Advanced Properties)"
    )


class WorkbookFormula(Code):
    """The wording of why a formula in a workbook has no value that can be trusted."""

    SPILLS_FURTHER = "it now spills over {rows} × {columns} cells, and only Excel can make room for that"
    CIRCULAR = "it is part of a circular reference"
    DEPENDS_ON_UNKNOWN = "it depends on {cell}, which cannot be worked out here"
    READS_TOO_MUCH = "it reads more than {limit:,} cells"
    OTHER_WORKBOOK = "it reads another workbook ({text})"
    UNKNOWN_SHEET = "{text} is not on one sheet of this workbook"
    UNKNOWN_NAME = "the name {text} is not defined"
    NOT_IN_TABLE = "{text} is no part of its table"
    NOT_CALCULATED = "the workbook was saved without being calculated"
    EDITED_SINCE = "{cell} shows that the workbook was edited after it was calculated"
    INPUT_CHANGED = "a cell that it reads has changed"
    NEEDS_CALCULATION = "the workbook is marked as needing calculation"
    DOUBTED = "{obstacle}, and {doubt}"
    STALE_VALUE = (
        "a formula whose saved value may be out of date ({problem}; press Ctrl+Alt+F9 in Excel and save the file)"
    )
    NO_SAVED_VALUE = "a formula with no saved value ({problem}; press Ctrl+Alt+F9 in Excel and save the file)"
    CANNOT_WORK_OUT = "{place}: cannot work out the formula: {problem}"


class FormulaSyntax(Code):
    """The wording of what is wrong with a formula's text."""

    BRACKETS_TOO_DEEP = "its brackets are nested deeper than the limit of {limit}"
    TOO_LONG = "it is longer than the limit of {limit:,} characters"
    TOO_DEEP = "it is nested too deeply"
    INVALID_CHARACTER = "it holds a character that is not valid text"
    CURLY_QUOTES = 'it has curly quotation marks; type straight ones (")'
    OPEN_QUOTE = 'a quotation mark is not closed; inside a text, write an inch mark twice ("1/2""")'
    OPEN_BRACKET = "its brackets do not match"
    SEMICOLONS = "arguments are separated by commas here, with a point as the decimal mark"
    MALFORMED = 'it is not a valid formula; text goes in double quotes ("4000 psi"), which the shell must not remove'
    EMPTY = 'the formula is empty; try =ANCHOR_NCB("Titen HD 1/2 hnom 4","4000 psi")'


class Obstacle(Code):
    """The wording of why a formula cannot be worked out without Excel."""

    CANNOT_EVALUATE = "cannot evaluate the formula: {obstacle}"
    GIVES_AN_ERROR = "the formula gives {error}"
    LET_MALFORMED = "LET takes pairs of a name and a value, then a calculation"
    SEVERAL_VALUES = "it gives several values where one is expected"
    NEGATIVE_OFFSET = "OFFSET has a negative size"
    R1C1_REFERENCE = "INDIRECT is given an R1C1 reference"
    SUBTOTAL_KIND = "SUBTOTAL is worked out here only for a sum, count, average, product or extreme of ranges"
    NO_CELLS = 'there are no cells here; if {reference} is text, put it in double quotes ("...")'
    ENDLESS_NESTING = "it is nested too deeply, or a name refers to itself"
    RAGGED_ARRAY = "the rows of an array in braces must be equally long"
    LAMBDA = "it uses LAMBDA, which only Excel can work out"
    JOINED_RANGES = "it joins or intersects ranges"
    ARGUMENT_COUNT = "{name} cannot take that number of arguments, {count}"
    MISSPELT_FUNCTION = "the function {name} is not known here; did you mean {nearest}?"
    UNKNOWN_FUNCTION = "the function {name} is not known here"
    DATES_FROM_1904 = "{name} is not worked out here in a workbook that counts dates from 1904"
    UNEQUAL_RANGES = "{name} has ranges of different sizes"
    UNKNOWN_FORMAT = "TEXT has a format that is not known here"
    STEP_NOT_POSITIVE = "{name} has a step that is not above 0"
    FRACTION_FORMAT = "TEXT has a fraction or exponent format"
    REGIONAL_FORMAT = "TEXT has a format that depends on the regional settings"
    FUNCTION_FAILED = "{name} failed: {error}"
    WRONG_ARGUMENTS = "{name} cannot take these arguments"
    NOT_SORTED = "it looks for the nearest value in a range that is not sorted"
    BLANKS_IN_RANGE = "{name} looks for the nearest value in a range with blanks"
    REGIONAL_NUMBER = 'what number the text "{value}" stands for depends on the regional settings'
    ARRAY_TOO_LARGE = "it works on more than {limit:,} cells"
