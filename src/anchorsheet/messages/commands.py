"""The wording of the commands and the Python API. It is English only."""

from anchorsheet.messages.message import Code


class Command(Code):
    """The wording of the commands' refusals of their options, and of the files that they would write."""

    OUTPUT_IS_A_SOURCE = "{output} is a file that this command reads, which is never overwritten: choose another name"
    OUTPUT_NOT_OURS = (
        "{output} is not as this command wrote it and may hold your edits, so it is kept: choose another name, or "
        "add --force to replace it"
    )
    ADDIN_SUFFIX = "{path}: the name must end in {suffix}"
    REPORT_SUFFIX = "-o {path}: give a file name that ends in .xlsx or .json"
    RESULTS_SUFFIX = "-o {output}: the name must end in .xlsx or .csv"
    EXTRA_COLUMNS = "Extra columns, carried through but not checked: {columns}."
    SUBMITTAL_SUFFIX = "-o {output}: the name must end in .xlsx or .pdf"
    ONLY_MATCHES_NOTHING = "--only {pattern} matches no connection; the ids are {ids}"
    TEMPLATE_SUFFIX = "-o {path}: the name must end in .xlsx"
    KIND_NOT_FOR_TEMPLATE = "--kind is for `new product`: leave it out"
    NO_PRODUCT_TEMPLATE = "there is no product workbook for {code}: use `anchorsheet catalog export`, and add rows"
    NO_EQUIPMENT_UNDER = "equipment is checked for the earthquake of ASCE 7, which is not covered under {code}"
    ANCHOR_NOT_FOR_TEMPLATE = "--anchor is for load-tables; in a {template}, choose the product from its drop-down"
    DEMO_NEEDS_A_FOLDER = "{folder} is a file: give a folder for the example project"
    NO_PRODUCT_MATCHES = "no product of this code matches the filters"


class Fault(Code):
    """The wording of why a command could not finish, where its input is not to blame."""

    OUT_OF_MEMORY = (
        "not finished: the computer ran out of memory. Close other programs, or split the job into smaller files"
    )
    DISK_FULL = "{reason}. Make room on that drive, and on the one that holds temporary files, and run it again"
    WORKER_ENDED = "not finished: a worker process was ended, perhaps for lack of memory. Run the command again"
    LIBRARY_GAVE_UP = "not finished: a library ended the command, most likely for lack of memory"
    NOT_LOADED = (
        "not finished: a library could not be loaded ({fault}). If the computer is not short of memory, install "
        "anchorsheet again"
    )
    UNEXPECTED = (
        "not finished, through a fault in anchorsheet ({fault}, at {place}). This says nothing about the "
        "design. Please report it, with the command and its files"
    )


class OfficeChange(Code):
    """The wording of what stands in the way of changing a catalog that colleagues share."""

    LOCKED = (
        "another command has been changing the catalog in {folder} for {seconds} seconds, so nothing was changed. "
        "Run this one again when it has ended"
    )
    CHANGED_MEANWHILE = "the catalog in {folder} was changed by another command just now; run this one again"
    RAISES_FORMAT = (
        "this raises the shared catalog in {folder} from format {old} to format {new}. Colleagues whose anchorsheet "
        "is too old for format {new} are locked out of it until they upgrade. To let them in again, replace its CSV "
        "files with the present ones, which will be kept in {aside}"
    )
    GO_ON = "Go on? [y/N] "
    DECLINED = "nothing was changed"


# The questions in a draft of a mapping, and what the commands say about mappings.
class Terminal(Code):
    """What the commands say of mappings and of what was read."""

    ANSWER_IN_A_MAPPING = (
        "The schedule need not be changed. `anchorsheet map {arguments}` drafts a mapping with every open question; "
        "answer them, and give it to check as --mapping."
    )
    IDLE_RULES = "The mapping also speaks of these, which this file does not have: {rules}."
    SUFFIX = "{output}: a mapping is written as .xlsx or .csv"
    WOULD_LOSE_ANSWERS = (
        "{output} is there already, and may hold answers; choose another name with -o, and give this one as "
        "--mapping to keep them"
    )
    WROTE = "Wrote {output}. Fill in the yellow cells, save it, and run: anchorsheet check {file} --mapping {mapping}"
    NOTHING_NEW = "The mapping leaves nothing open in this file."
    HOW_TO = (
        "Check each guess, and answer the yellow rows. A row whose input is blank changes nothing. Choose comment "
        "only for what has no bearing on the design."
    )


class Question(Code):
    """The guesses and questions in the draft of a mapping."""

    NOT_USED = "Not used. It is shown beside the verdict."
    NOT_READ = "Not read."
    CARRIED = "Carried through, and not used."
    MARKS = "Names the connections."
    READ = "Gives {names}."
    SHEET_OF_CONNECTIONS = "Holds connections, a row for each."
    SHEET_TURNED = "Holds connections, a column for each."
    SHEET_OF_ONE = "Holds one connection."
    SHEET_OF_NOTES = "Holds no connections. Its notes are read."
    WHICH_INPUT = "It looks like {looks_like}. Which input is it? If it has no bearing on the design, choose comment."
    WHICH_VALUE = (
        "It looks like {looks_like}. Which input does it give, and what value? If it has no bearing on the design, "
        "choose comment."
    )
    MAY_BE = "It may mean {trial}."
    FOR_THE_ROWS_BELOW = "The answer holds for the rows from this line down to the next such line."
    UNREADABLE = "This cell cannot be read: {problem}. What value does it stand for?"
    NOT_THIS_INPUT = "Its cells cannot be read as {name}, such as {sample}. Which input is it?"
    WHICH_SIGN = "Is tension positive, or is compression positive? Say which under how."
    WHICH_SIGN_IF_AXIAL = "If it is N, say under how whether tension or compression is positive."
    TWO_BY_TWO = "Do the 4 anchors stand 2 by 2? Then write 2 x 2 as the value."
    MAY_COUNT = (
        "Is it the number of anchors in one connection? Then choose n_anchors; four are taken as 2 by 2. For rows and "
        "columns choose ny and nx."
    )
    ONE_EDGE = "It is taken as one edge, on the worse side. If there is an edge on both sides, choose {both}."
    NO_UNIT = "Its numbers cannot be read: {problem}. Correct its input, or give its unit."
    LOADS_ELSEWHERE = (
        "If this sheet has the connections' loads, choose reaction_joint for its column of marks, reaction_case for "
        "its load cases, and reaction_FX to reaction_MZ for its loads."
    )
    WHICH_OF_THEM = "Which kind is it? Until you say, each kind is tried."
    TOTAL_OR_EACH = "Is this the total on the connection, or per anchor? Say which under how."
    BY_TYPE = "It looks like a load of one type. Choose its input, and check its load case."
    SPLIT = "To split its cells, write the inputs as the cell has them, such as {pattern}."
    CONFIRM = "{problem}. If the guess is right, write as written under how."
    LOAD_LEVEL = "Are the loads factored, or service loads?"
    LOAD_PER = "Are the loads on the whole connection, or on each anchor?"
    SEISMIC = "Do the loads include earthquake? Answer yes or no; under EN 1992-4, no, C1 or C2."
    BASE = "What are the anchors set in?"
    ANCHOR = (
        "No column is known to name the anchors. Choose anchor for each column that is part of the name, or give one "
        "name here, such as cast-in headed F1554-36 beside a column of sizes."
    )
    STRENGTH = "What is the concrete's strength? Write it with its unit, or as a class such as C25/30."
    THICKNESS = "How thick is the concrete? Write it with its unit. A submittal needs it."
    CODE = "Which design code holds? If this is left blank, it follows from the anchor and the units."
    COMBINATIONS = "Which combinations hold for the loads that are given by type?"
    OF_AN_EXPORT = "Which part of the reactions is this column?"
    PROGRAM = (
        "Do the reactions act on the structure or on the support, and which axis is vertical? Check against a dead "
        "load: on the structure, with the axis up, it is positive. For a table of loads on the anchors with "
        "compression positive, choose on the support, Z down."
    )
    WHICH_LAYOUT = (
        "No table is found. If it has a column for each connection, choose layout and columns, and draft again."
    )
    SHEET_REFUSED = "It cannot be read: {problem}. If it holds no connections, choose comment."
    AS_GUESSED = "With the guesses alone, a row is refused: {problem}"
    TAKEN_AS = "Taken as {value}."


class Choice(Code):
    """The plain words in a mapping's drop-down lists."""

    COMMENT = "No bearing on the design"
    PLATE_AND_THICKNESS = "Plate as 400 x 400 x 25"
    PLATE = "Plate as 400 x 400"
    COUNTS = "Pattern as 2 x 2"
    SPACINGS = "Spacings as 300 x 300"
    PIER = "Pier as 900 x 900"
    ALL_ROUND = "Edge distance on all four sides"
    LEFT_AND_RIGHT = "Edge distance on both sides along x"
    BOTTOM_AND_TOP = "Edge distance on both sides along y"
    WHICH_LEVEL = "Factored or service loads"
    WHICH_SHARE = "Loads per connection or per anchor"
    LAYOUT = "Connections in rows or in columns"
    REACTION = "{heading} of the support reactions"


class Api(Code):
    """What only a caller of the Python API can get wrong."""

    WRONG_DIMENSION = "{name}: {quantity} is not a {dimension}"
    POUNDS_OF_MASS = "{name}: {quantity} is not a {dimension} (write lbf, not lb)"
    NOT_A_TABLE = "{name} must be a DataFrame, a list of rows, or the path of a file; it is a {kind}"
    MIXED_ROWS = "{name}: some rows are dicts and some are not; give every row in the same way"
    NOT_A_CATALOG = "catalog must be the path of a folder or the name of an edition, not {given}"
    NOT_ONE_TEXT = "{name} takes one text; call select once for each"
    INPUTS_NOT_UNPACKED = "give the inputs as keywords: write check(**inputs), with the two stars"
