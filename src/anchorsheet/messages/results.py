"""The wording of verdicts, tables of results, searches and the spreadsheet functions."""

from anchorsheet.messages.message import Code


class VerdictText(Code):
    """The wording of a connection's verdict, and of what is said of its load cases together."""

    OK = "OK"
    FAIL = "FAIL: {reason}"
    INVALID = "INVALID: {reason}"
    OVERLOADED = "{check} is at {utilization}."
    OVERLOADED_IN_CASE = "{check} is at {utilization} in {case}."
    CHECK_AT = "{check} ({where})"
    WARNING = "Warning: {text}"
    ASSUMPTION = "Assumption: {text}"
    CASE_REFUSED = "load case {case}: {problem}"
    CASE_WARNING = "Load case {case}: {text}"
    NO_LOAD = "No load is given, so the verdict says only that the inputs are within the limits."


# The headings of the tables that the spreadsheet functions give, and the words within them.
class ResultHeading(Code):
    """The headings of tables of results."""

    CHECK = "check"
    SYMBOL = "symbol"
    DESCRIPTION = "description"
    FORMULA = "formula"
    SUBSTITUTION = "substitution"
    VALUE = "value"
    UNIT = "unit"
    CLAUSE = "clause"
    MODE = "mode"
    WHERE = "where"
    NOMINAL = "nominal"
    DESIGN = "design"
    DEMAND = "demand"
    UTILIZATION = "utilization"
    LOAD_CASE = "load case"
    ANCHOR = "anchor"
    STATUS = "status"
    GOVERNING = "governing"
    DIRECTION = "direction [°]"


class TraceText(Code):
    """The words of a trace."""

    LOADS = "Loads"
    GIVEN = "Given"
    ALL_CHECKS = "All checks"
    WARNING_LEVEL = "Warning"
    ASSUMPTION_LEVEL = "Assumption"
    FROM_INPUT = "input"
    FROM_PRODUCT = "product"
    FROM_CODE = "code"
    FROM_GEOMETRY = "geometry"
    FROM_ANALYSIS = "analysis"
    FROM_EQUATION = "equation"


class SearchText(Code):
    """Why a product cannot be selected, or a least dimension cannot be found."""

    NO_EDGE_TO_VARY = "there is no edge to vary: give any distance for each edge that there is"
    NO_SPACING_TO_VARY = "there is no {what} to vary: give nx or ny of 2 or more"
    UNKNOWN_FILTER = "{name} '{value}' is not one of {known}"
    ONE_ANCHOR_GIVEN = "{name} describes one anchor, and selecting tries them all: leave it blank"
    NO_LOAD = "selecting needs a load: give N, Vx or another"
    NO_PRODUCT_PASSES = "no product passes; the rows below give the reasons"
    NO_DEPTH_PASSES = "no depth of {anchor} passes. At the deepest, {status}"
    NONE_PASSES = "no {what} up to {most} passes. At best, {status}"


class FunctionCall(Code):
    """The wording of a spreadsheet function's refusals of its own arguments."""

    UNKNOWN_FUNCTION = "{name} is not an anchorsheet function"
    SIDES_NOT_NAMED = "each strength has its own worst side for {name}: name the sides, as c_left and so on"
    RECOMMENDED_IS_STATIC = "recommended loads are for static design: under seismic or fire use ETA_NRD and ETA_VRD"
    NO_DISTANCE = "give the anchor, fc and then the distance that the factor is for"
    DISTANCE_NOT_POSITIVE = "the distance must be a length above zero"
    OK_FOR_ONE_ROW = "OK for this load case alone: a formula on one row cannot combine rows. Use ANCHOR_SCHEDULE."
    NO_SYMBOL = 'give the symbol first, such as =ANCHOR_VALUE("A_Nc", anchor, fc, ...)'
    THE_SYMBOL = "the symbol"
    UNKNOWN_MODE = "'{prefix}' is not a failure mode; the modes are {modes}"
    UNKNOWN_SYMBOL = "'{name}' is not in this design's working; it has {symbols}"
    CONNECTOR_HAS_NO_ANCHORS = "a connector has no anchors: use CONNECTOR_TRACE"
    NO_TABLE = "give a range with a header row and a row for each connection"
    IDS_DO_NOT_MATCH = "give the ids and the table as two ranges of the same rows, each with its headings"
    NO_FIRST_CELL = "give the row and the column of the table's first cell, which stands to the right of the ids"
    EXCEL_ERROR = "Excel error {number}"
    NEITHER_NUMBER_NOR_TEXT = "something that is neither a number nor text"
    BLANK_OR_ZERO = 'nothing or 0, which Calc passes alike (for a blank write B3:B3, not B3; for zero, "0")'
    ERROR_VALUE = "an error value"
    FAULT = "a fault in anchorsheet ({fault}); please report it"
    USE_ACI_FUNCTIONS = "this function is not for {code}: use ANCHOR_PHINN, ANCHOR_NCB and the like, or ANCHOR_UTIL"
    USE_ETA_FUNCTIONS = "this function is not for {code}: use the ETA functions, or ANCHOR_UTIL"
    USE_ALLOWABLE_FUNCTIONS = "this function is not for {code}: use ANCHOR_TALLOW and ANCHOR_VALLOW, or ANCHOR_UTIL"
    USE_CONNECTOR_FUNCTIONS = "this function is not for {code}: use the CONNECTOR functions, or ANCHOR_UTIL"


class Lookup(Code):
    """The wording of the functions that look into the catalog, convert units or judge test results."""

    WHAT_TO_LIST = "what to list"
    THE_ANCHOR = "the anchor"
    THE_PROPERTY = "the property"
    WHAT_TO_FIND = "what to find"
    A_UNIT = "a unit"
    NO_MATCH = "no product matches {words}; the other lists are {lists}"
    NO_PROPERTY_NAMED = 'give the anchor and the property, such as =ANCHOR_PROP("HST2 V3 M12","T_inst","Nm")'
    DEPENDS_ON_CODE = "{asked} of '{typed}' depends on the code or its units: give code"
    PRODUCT_UNAVAILABLE = "{product} is unavailable: {reason}"
    UNKNOWN_PROPERTY = "{product} has no property '{asked}'; it has {properties}"
    UNKNOWN_ASPECT = "write {name}.status or {name}.source, not {name}.{aspect}"
    VALUE_UNAVAILABLE = "{name} of {product} is unavailable: {reason}, {citation}"
    NOT_STATED = "not stated"
    UNKNOWN_SHOW = "show is passing or all"
    NONE_PASSES = 'No product passes; add "show","all" for the reasons'
    UNKNOWN_DIMENSION = "'{what}' is not one of {dimensions}"
    CONVERSION_INCOMPLETE = 'write =ANCHOR_CONVERT(4,"ksi","MPa") or =ANCHOR_CONVERT("4 ksi","MPa")'
    UNKNOWN_UNIT = "'{unit}' is not a unit of length, area, force, stress, moment or temperature that is known"
    NO_UNIT = "say which unit {amount} is in"
    IN_TEST_RESULTS = "test results: {problem}"
    RESULT_NOT_POSITIVE = "test results: each failure load must be above zero; leave an unused cell blank"
    NO_SAFETY_FACTOR = "give the test results and then one safety factor, usually 4 to 8"
