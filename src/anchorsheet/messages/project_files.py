"""Why a file or one of its sheets gives no connections, and what is said of its reading."""

from anchorsheet.messages.message import Code


class ProjectFile(Code):
    UNIT_TYPED_OVER = (
        "{place}: this cell only shows the unit; type '{value} {unit}' as the value of {name}, and clear this cell"
    )
    NUMBER_BESIDE_ITS_CELL = "{place}: this number is not read; type it one cell to the left"
    HEADING_CHANGED = "{place}: this heading must stay {name}; restore it, and type any unit after each value"
    STALE_CELL = "{place} was saved with a value that its formula no longer gives, and was worked out again."
    STALE_CELLS = (
        "{place} was saved with a value that its formula no longer gives, and was worked out again, as were {more:,} "
        "more cells."
    )
    SKIPPED = "{sheet} was passed over, as it holds no connections."
    SKIPPED_WITH_INPUTS = "{sheet} was passed over, as it holds no connections; what it says of {names} is not used."
    ONLY_CRITERIA = "{sheet} holds no connections; it gives {names} to those that lack them, and nothing else."
    LOAD_TABLES = "{file} holds load tables, not connections; make a calculator or a schedule with `anchorsheet new`"
    PRODUCT = "{file} holds a product, not connections; put it in use with `anchorsheet catalog import`"
    SUBMITTAL = "{file} is an issued submittal; use the schedule or calculator that it was made from"
    SKIPPED_AS_A_COMMENT = "{sheet} was passed over, as a comment."
    EMPTY_FILE = "{file} holds no connection: a sheet needs headings such as anchor, fc and N, and a row"
    FOLDER = "{path} is a folder; give a .csv or .xlsx file in it"
    OTHER_FORMAT = "{file} is not a .csv, .xlsx or .xlsm file; save it as one of those"
    EMPTY_SHEET = "{sheet} holds no connections"
    EMPTY_TABLE = "{sheet} has no connection under its headings in row {row}"
    GUESSED_ENCODING = (
        "{file} does not say how its text is encoded, and is read as {encoding}: if any word looks wrong, save it as "
        '"CSV UTF-8".'
    )
