"""The wording of why a formula cannot be worked out without Excel."""

from anchorsheet.messages.message import Code


class Obstacle(Code):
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
