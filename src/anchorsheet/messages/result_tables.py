"""The headings of the tables that the spreadsheet functions give, and the words within them."""

from anchorsheet.messages.message import Code


class ResultHeading(Code):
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
