"""Why one cell cannot be read as the value of its input."""

from anchorsheet.messages.message import Code


class CellValue(Code):
    ERROR = "the cell holds {error}"
    RANGE_FOR_A_NUMBER = "it takes one number, not a range"
    NOT_A_NUMBER = "it takes one number, not '{cell}'"
    IMPLAUSIBLE = "{value} is outside the plausible range, {low} to {high}"
    ZERO_EDGE = "{value} is outside the plausible range, {low} to {high}; for no edge write none"
    IMPLAUSIBLE_IN_ITS_UNIT = "{value} is outside the plausible range, {low} to {high}; check the unit"
    ERROR_AS_INPUT = "the cell holds {error}; mend it, as it is never taken as blank"
    RANGE_FOR_A_VALUE = "it takes one value, not a range"
    NOT_YES_OR_NO = "write {choices}, not '{cell}'"
    NOT_A_CHOICE = "'{cell}' is not one of {choices}"
    DATE = "the cell holds a date, {cell}: type a fraction as a decimal, or format the cell as text"
    TONNES_OR_TENSION = "the T of '{cell}' may mean tonnes or tension, in a column of {unit}; write the number alone"
    NOT_FINITE = "{number} is not a usable number"
    NOT_A_CLASS = "{cell} is not a strength class; give the cylinder strength, such as {cylinder} MPa"
    DATE_AS_NUMBER = "{cell:g} looks like a date: type a fraction as a decimal, or give this length with its unit"
    NOT_WHOLE = "{value:g} is not a whole number"
    TOO_MANY_POINTS = "there are {count} points, and the most is {most}"
    INCOMPLETE_POINT = "point {number} needs an x and a y; write 0 0; 150 0, or use a range of two columns"
    FAR_POINT = "point {number} is implausibly far from the origin"
    TWO_UNITS = "a number in both {unit} and {clash} (keep one unit)"
    AMBIGUOUS_MARK = "'{cell}', which is ambiguous in this file (write {whole} or {fraction})"
    MERGED = "a value merged with {other}, in another column (unmerge the cells)"
    SHIFTED = (
        "a value that may be shifted, as {stray} has no heading (name that column, or put quotes round a value that "
        "holds the separator)"
    )
