"""What is said of a mapping: why a row of it is refused, and what applying it finds."""

from anchorsheet.messages.message import Code


class BadMapping(Code):
    """Why a mapping is refused."""

    NO_HEADINGS = (
        "{mapping} is no mapping: it needs the headings column, input, unit and value; draft one with `anchorsheet map`"
    )
    NOT_A_SCHEDULE = "{mapping} is a mapping, and holds no connections; give it as --mapping, beside the schedule"
    NEWER_FORMAT = "{mapping} is a mapping of format {format}, which anchorsheet {software} cannot read; upgrade it"
    UNKNOWN_HEADING = "'{heading}' is not a heading of a mapping; use {headings}, or put # before it"
    NOT_TEXT = "{heading} holds {cell}, which is an error or a date; format the cell as text, and type it again"
    NO_INPUT = "input is blank, so the rest of the row would be lost; choose the input, or clear the row"
    NO_VALUE = "value is blank, so the rest of the row would be lost; write the value under value, or clear the row"
    MISSPELT_INPUT = "'{name}' is not an input; did you mean {guess}?"
    UNKNOWN_INPUT = "'{name}' is not an input; write an input's name, or comment"
    STILL_OPEN = "how is still ?; answer the question in this row"
    UNKNOWN_HOW = "how is '{text}'; write a factor such as times 1.5, or any of these: {choices}"
    OPPOSITE_HOWS = "how says both {one} and {other}; keep one"
    NO_COLUMN = "column is blank; write the heading as the schedule has it"
    NOT_FOR_A_SHEET = "a sheet can only be a comment, or have a layout; for a value, add a row with column left blank"
    VALUE_OF_A_COMMENT = "a comment takes no value; clear the value, or choose its input"
    NOT_AN_ANSWER = "{name} must be {choices}"
    NOT_BY_ROW = "{name} holds for a whole table; put these rows on a sheet of their own, or give it to all"
    A_TABLE = "{name} is a table, which a mapping cannot give; map each load's column, with its load case"
    ONLY_FOR_LOADS = "a load case, total and separate case are only for a column of loads; clear them"
    ONLY_FOR_FORCES = "per anchor is only for a column of forces; clear it"
    ONLY_FOR_TENSION = "tension positive and compression positive are only for a column of N; else write reverse sign"
    ONLY_FOR_NUMBERS = "a factor or a reversed sign is only for a column of one quantity; clear it"
    ONLY_FOR_A_VALUE = "where blank and always are only for a row that has a value; clear them"
    HAS_NO_UNIT = "{name} has no unit; clear the unit"
    RIVAL = "{other} already says otherwise of the same thing; keep one of the two rows"
    VALUE_OF_A_COLUMN = (
        "'{heading}' is a column, and the value would hide its cells; write under when the cell that the value is "
        "for, or clear column to give the value to every connection"
    )
    OTHER_UNIT = "the unit is {unit}, but {place} says {stated}; correct the unit, or clear it"
    NOT_A_RANGE = "mapping must be a range with the headings column, input, unit and value"


class Mapped(Code):
    """What is said where a file does not fit its mapping."""

    NOT_THE_PATTERN = "'{cell}', which does not follow the mapping's pattern {pattern}"
    NOT_MULTIPLIED = "'{cell}', which cannot be multiplied ({problem})"
    NEEDS_COMBINATIONS = (
        "{place}: the loads are given by type, and must be combined; give combinations in the mapping, such as "
        "ASCE 7-22 strength or EN 1990"
    )
    SERVICE_LOADS = (
        "{place}: the loads are service loads; name each column's load case and give combinations, or give each "
        "column its factor under how, as in times 1.5, or give alpha"
    )
    MOMENT_PER_ANCHOR = "a moment cannot be per anchor; in the mapping, write total under how for '{heading}'"
    OTHER_SIGNS = (
        "{note} says that tension is positive, and the mapping reverses the sign of N; correct the mapping, or call "
        "the note a comment there"
    )
    NOT_LISTED = "{cell} is not in the mapping's table of values"
    LIST_IT = "add it to that table"
    TABLE_NOT_USED = "its table of {names}"
    THE_ROW = "the row"
    SAY_AS_WRITTEN = "write as written under how in the mapping"


class Tried(Code):
    """What is said of a doubt that was tried."""

    VERDICT_DIFFERS = (
        "{doubt}: the utilization is {as_written} without it, and {as_tried} with {trial}; {advice}, or answer it in "
        "a mapping"
    )
    REFUSED = (
        "{doubt}: the utilization is {as_written} without it, but with {trial} the row is refused ({problem}); "
        "{advice}, or answer it in a mapping"
    )
    TOO_LITTLE_IN_HAND = (
        "{doubt}: that cannot be tried, and a utilization of {as_written} leaves too little in hand; {advice}, or "
        "answer it in a mapping"
    )
    LOOKS_LIKE = "{what} is not read, and looks like {looks_like}"
    PASSES_EITHER_WAY = "{what}; it passes with {trial} too."
    NOT_USED = "Not used: {text}"
    INPUT = "{name} = {value}"
    TIMES = "the loads times {factor}"
    ON_EACH_ANCHOR = "the loads on each anchor"
    REVERSED = "the loads reversed"
    SHEAR_AT_THE_TOP = "the shear acting at that height"
    LOAD_ADDED = "that load added to {name}"
    OTHER_VALUE = "{place} gives {name} another value than {other}"
    EITHER_VALUE = "{place} does not say which {name} is meant"
    SAY_WHICH = "say which"
    KEEP_ONE_VALUE = "write always or where blank under how"
    IN_A_SQUARE = "The 4 anchors are taken as 2 by 2, but may stand in one line"
    GIVE_THE_COUNTS = "give nx and ny as 2 and 2 if they are 2 by 2"
    X_FIRST = "A pattern's first number is taken along x, but may be along y"
    GIVE_THE_ORDER = "give the pattern as nx x ny, or as ny x nx"
    ALONG_X = "The 2 anchors are taken along x, but may stand along y"
    GIVE_THE_AXIS = "give nx or ny as 2"
    CASE_NAMED = "the load case {name}"
    MORE_LINES = "and {count} more notes"
    ON_ANOTHER_SHEET = "{place}: {name} is not read from another sheet"
    GIVE_WITH_EACH = "give it with each connection"


class ReadingText(Code):
    """How a submittal says that a file was read."""

    WORDS_NOT_USED = "Written in the file, and not used"
    CONNECTIONS = "Connections"
    WORDS = "As written"
    ALL = "All"
    MAPPING = "How the schedule was read"
    ABOUT_THE_MAPPING = "The engineer's mapping says what these headings and notes mean."
    IN_THE_FILE = "In the file"
    READ_AS = "Read as"
    EVERY_CONNECTION = "Every connection"
    A_COMMENT = "A comment, with no bearing on the design"
    IN_LOAD_CASE = "in the load case {name}"
