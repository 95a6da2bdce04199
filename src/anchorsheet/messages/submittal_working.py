"""The headings of a submittal's calculation, and where each of its values comes from."""

from anchorsheet.messages.message import Code


class WorkingText(Code):
    CALCULATION = "Calculation"
    OF_THE_OTHERS = "Calculation of the other edges, rows and groups"
    GIVEN = "Given values"
    COMMON = "Common to all checks"
    UNITS = "Formulas hold in {force}, {length} and {stress}."
    CLAUSES = "Clauses are those of {code}."
    DRAWN_ABOVE = "Values from the geometry and from the analysis of anchor forces are drawn and tabulated above."
    GOVERNING_FIRST = "The governing edge, row or group of each mode comes first."
    GOVERNING_ONLY = "The governing edge, row or group of each mode is worked in full; the workbook has the others."
    AS_ABOVE = "as worked out above, under {check}"

    UNIT_LOADS = "Earthquake loads on the unit"
    UNIT_VALUES = "Values of the unit and the building"
    TO_THE_ORIGIN = "From the weight to the loads at the origin"
    SWEPT = (
        "The whole check is made at every degree of direction, and more finely near a peak, with each of the two "
        "weights. The load cases are the worst direction for each weight and for each failure mode, and the weight "
        "alone."
    )


class ValueSource(Code):
    INPUT = "input"
    ASSUMED = "assumed"
    GEOMETRY = "from the geometry"
    ANALYSIS = "from the analysis"
    METHOD = "from the method"
    LOAD_FACTORS = "from the load factors"
    SWEEP = "from the sweep"
    STATICS = "statics"
    DEFAULT = "the method's default"
    EMBEDMENT = "taken as the embedment depth"
    SIZE_OR_GRADE = "from the size or grade"
    NAME = "from the anchor's name"
    NOT_IN_DOCUMENT = "derived or assumed; not in {document}"
    ONE_SOURCE = "second-hand, one source"
