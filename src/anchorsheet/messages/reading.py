"""The wording of files, tables and forms as they are read."""

from anchorsheet.messages.message import Code


class TextFile(Code):
    """A CSV file that cannot be read, or any file that cannot be written."""

    UNREADABLE = "{name} {fault}"
    UNREADABLE_AT = "{name}, {fault}"
    IS_A_WORKBOOK = 'is a workbook with the name of a text file; open it in Excel and save it as "CSV UTF-8"'
    DAMAGED = 'line {line}: the text is damaged, or is not UTF-8, UTF-16, Windows-1252 or Big5; save it as "CSV UTF-8"'
    NOT_TEXT = 'is not a text file; save it as "CSV UTF-8"'
    TOO_LARGE = "is larger than the limit of {megabytes} MB; split it"
    TOO_MANY_CELLS = "has more than the limit of {most:,} cells; split it"
    TOO_MANY_ROWS = "has more than the limit of {most:,} rows; split it"
    OPEN_QUOTE = (
        'row {row}: a cell opens with a quotation mark (") that is not closed, or is far too long; close or remove '
        "the mark"
    )
    IS_A_FOLDER = "this is a folder; give a file name"
    READ_ONLY = "the file is read-only"
    MAY_BE_OPEN = "{reason}; if it is open in Excel, close it"


class ProjectFile(Code):
    """Why a file or one of its sheets gives no connections, and what is said of its reading."""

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


class TableLayout(Code):
    """Why a table's headings, or the units stated around it, cannot be read."""

    SECOND_UNIT_OF_A_VALUE = "{place}: {name} has the unit {unit} too; keep one unit"
    ERROR_AS_HEADING = "{place}: the heading is {error}; type the column's name"
    SECOND_UNIT_OF_A_HEADING = '{place}: "{heading}" has the unit "{unit}" too; keep one unit'
    SECOND_TABLE = (
        "{place}: this row has other headings or units than row {row}; put each table on its own sheet or in its own "
        "file"
    )
    UNITS_DISAGREE = (
        "{place} says {unit} and {first_place} says {first_unit}, so the unit of {name} is not known: put it in the "
        "heading, as in {name} [{first_unit}]"
    )
    UNCERTAIN_UNIT = "{place} says {unit}, which may not be meant for {name}: put its unit in its heading, in brackets"
    NO_HEADINGS = "{sheet}: no row of headings found; name the columns, such as anchor, fc and N"


class ScheduleText(Code):
    """Why the rows of a schedule cannot be checked, or cannot be combined."""

    ROW = "row {number}"
    THE_TABLE = "the table"
    BLANK_IN_THE_FIRST_ROW = (
        "{place}: {name} is blank in row {row}, which has the same id; fill it in there too, or use another id"
    )
    REACTIONS = "{table} has no anchor column, and its loads look like support reactions; {advice}"
    NO_ANCHOR_COLUMN = "{table} has no anchor column: head the column of products `anchor`"
    UNCLEAR_ROWS = "{place}: it is not known which rows are to be combined; give each row its connection's id"
    MAY_BE_SORTED = (
        "Row {row} has no id and comes last. If the table was sorted, it may be a load case of another connection than "
        "the one above it: give every row its id."
    )
    DIFFERS_BETWEEN_CASES = "{place}: {name} differs between the load cases of {id}, which are to be combined"


class ScheduleCaption(Code):
    """Why what stands above the names of the schedule template cannot be read, and which rows its formulas leave."""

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


class FormCell(Code):
    """What is said of a form for one connection that was typed in outside its yellow cells."""

    NO_FORMULAS = "{sheet} is a template that was saved without its formulas; give the workbook that has them"
    LABEL_TYPED_OVER = (
        "{place}: the label {text} is not read, and the value in its row would be taken as {name} ({label}); if that "
        "is meant, clear the label or start it with #"
    )
    OUT_OF_PLACE = (
        "{place}: {text} is not read here; an input has its name in the column of names and its value in the yellow "
        "column, and a remark starts with #"
    )
    TYPED_BESIDE = (
        "these cells are not read: {cells}. Put what bears on the design in a yellow cell, start a remark with #, and "
        "restore a result that was pasted over."
    )
    MAY_BE_SUMS = "If an input's formula draws on them, move them to another sheet."
    CASES_NOT_FOUND = (
        "the heading over the table of more load cases, or the line under it, was changed, so the cases "
        "cannot be found; restore it, or copy the inputs into a new calculator"
    )
    FIRST_CASE_TYPED_OVER = (
        "{place}: this row must repeat the design loads by its formulas; restore it, and type other cases in the "
        "yellow rows"
    )
