"""The wording of one connection in a submittal: its parts, tables, working and drawings."""

from anchorsheet.messages.message import Code


# The headings and sentences of a connection's part of a submittal.
class PartText(Code):
    """The headings and sentences of a connection's part."""

    # Ends a warning or a refusal that has no full stop of its own.
    SENTENCE = "{text}."
    WITH_DETAIL = "{text} ({detail})"
    CONNECTION = "Connection"

    NOT_CHECKED = "This connection was not checked and must not be built from this document."
    NO_LOAD = "No load acts on the anchorage: only strengths are given."
    NO_FORCE = "The loads put no force on the anchors: only their strengths are given."
    GOVERNING = "Governing: {check}"
    GOVERNING_IN_CASE = "Governing: {check}, load case {case}"
    ONE_WARNING = "Read the warning below."
    SOME_WARNINGS = "Read the {count} warnings below."

    INPUTS = "Inputs"
    INPUTS_AS_GIVEN = "Inputs as given"
    NO_INPUTS = "No input is given"
    CONNECTOR = "Connector"
    CYLINDER_STRENGTH = "Cylinder strength of {grade}"
    OWN_COLUMN = "{heading} (not checked)"

    CHECKS = "Checks"
    CHECKS_IN_CASE = "Checks, load case {case}"
    WARNINGS = "Warnings"
    OTHER_CHECKS = "Other edges, rows and groups"
    LOAD_CASES = "All load cases"
    FORCES = "Anchor forces"
    LIMITS = "Limits of the approval"
    ASSUMPTIONS = "Assumptions"

    NOTHING_TO_COMPARE = "No load acts on {connection}, so there is nothing to set against these strengths."
    PASSES = "As issued, {connection} passes: its highest utilization is {utilization}."
    FAILS = "As issued, {connection} FAILS: its highest utilization is {utilization}."


class BriefText(Code):
    """The words of a connection's one-page summary."""

    ASSUMED = "Assumptions: {assumptions}"
    WORST_OF_CASES = "Each mode is at its worst of {count:,} load cases. A row names its case, unless that is drawn."
    OTHER_INPUTS = "These cases have other inputs: {cases}."
    FAILING_CASES = "{failing:,} of the {count:,} load cases fail: {cases}."
    RUNS_ON = "This takes more than one page, because no warning, input or result is left out to make it fit."
    IS_BRIEF = (
        "This is the brief form: it gives the most utilized check of each failure mode, without the working. "
        "For the working, make the submittal again without --brief."
    )


class TypeText(Code):
    """Connections of one type differ only in their labels and loads, and share their pages."""

    ALL_PASS = "All {count} connections of this type pass, and {connection} is the most utilized."
    SOME_FAIL = "Of the {count} connections of this type, these fail: {failing}. {connection} is the most utilized."
    MEMBERS = "Connections of this type"
    SHARED = "They differ only in their loads. The one in bold is the most utilized, and is drawn and checked below."
    OWN_INPUTS = "Inputs of this connection alone"
    OTHER_MEMBERS = (
        "The other connections of this type follow, with their loads and checks. "
        "For the working of each, make the submittal with --all-checks."
    )


# The columns and notes of a submittal's tables of loads, checks, forces and limits.
class LoadsText(Code):
    """The tables of loads and load cases."""

    DESIGN = "Design loads"
    DESIGN_GOVERNING = "Design loads, governing case"
    SERVICE = "Service loads"
    SERVICE_GOVERNING = "Service loads, governing case"
    SUSTAINED = "N sust. [{unit}]"
    AS_GIVEN = "As given"
    WITH_OVERSTRENGTH = "With overstrength Ω0"
    WITH_LUG = "With the shear lug's moment"
    SIGNS = (
        "Loads act at the origin. Tension is positive; +Mx lifts the +y side, +My the −x side; "
        "+Mz is counter-clockwise."
    )
    CONNECTOR_SIGNS = "x is normal to the base plate and z along it. Tension is positive; Mx is the brace's torsion."

    CASE = "Load case"
    TENSION_EXEMPT = "tension exempt"
    SHEAR_EXEMPT = "shear exempt"
    BOLD_GOVERNS = "The case in bold governs."
    WORST_CORNER = "Of each envelope, only the most utilized corner is listed; all {count:,} cases were checked."
    MOST_UTILIZED = "These are the {shown} most utilized of {count:,} cases; the workbook lists the others."

    REACTIONS = "Support reactions"
    JOINT = "Joint"
    COMBINATION = "Governing combination"
    CONVERTED = "The loads are those on the anchors, after that conversion."


class ChecksText(Code):
    """The table of checks."""

    CHECK = "Failure mode"
    WHERE = "Where"
    DEMAND = "Demand [{unit}]"
    STRENGTH = "Strength [{unit}]"
    ALLOWABLE = "Allowable [{unit}]"
    SUM = "Sum"
    LIMIT = "Limit"
    UTILIZATION = "Utilization"
    RESULT = "Result"
    GOVERNING = "Governing check"
    NO_LOAD = "no load"
    NOT_LISTED = "{count} less utilized checks are not listed; the workbook has them all."


class ForcesText(Code):
    """The table of the anchors' forces."""

    ANCHOR = "Anchor"
    ELASTIC = "From analysis: elastic distribution among equal anchors under a rigid attachment."
    ON_ELASTIC_CONCRETE = "From analysis, by iteration: a rigid plate on elastic anchors and concrete."
    ON_A_BLOCK = "From analysis, by iteration: the plate on its block of pressure."
    COMPRESSION = "The concrete takes C = {force} at x = {x}, y = {y}, at a stress of up to {stress}."
    RAISED = "Each tension is then raised to that under the flexible plate, so they may exceed what the loads need."
    PRYING = "The tensions include prying, so they add up to more than the loads need."

    FLEXIBLE_PLATE = "Flexible plate"
    FLEXIBLE_IN_CASE = "Flexible plate, load case {case}"
    RIGID_ON_SPRINGS = "Rigid, same springs [{unit}]"
    FLEXIBLE = "Flexible [{unit}]"
    CHECKED_FOR = "Checked for [{unit}]"


class LimitsText(Code):
    """The table of least distances and other limits."""

    PROVIDED = "Provided"
    REQUIRED = "Required"
    SOURCE = "Source"
    CONCRETE = "Concrete strength"
    THICKNESS = "Member thickness"
    EDGE = "Edge distance"
    SPACING = "Spacing"
    AT_LEAST = "at least {least}"
    RANGE = "{low} to {high}"
    WITH_SPACING = "{limit} (with a spacing of {length})"
    WITH_EDGE = "{limit} (with an edge distance of {length})"


# The headings of a submittal's calculation, and where each of its values comes from.
class WorkingText(Code):
    """The headings of the working."""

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
    """Where a given value comes from."""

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


class WhyOne(Code):
    """Why a factor of the calculation is 1. `rule` is a formula, such as 1.5 hef, and `length` is what it comes to."""

    NO_EDGE = "no edge is given"
    NO_EDGE_WITHIN = "no edge nearer than {rule} = {length}"
    NO_SIDE_EDGE_WITHIN = "no side edge nearer than {rule} = {length}"
    THICK = "the member is at least {rule} = {length} thick"
    LONG_ARM = "the lever arm is at least {rule} = {length}"
    FAR_NEIGHBOUR = "the spacing is at least {rule} = {length}"
    DEEP = "the embedment is at least {length}"
    ALONE = "the anchor is checked alone"
    CONCENTRIC = "no eccentricity on the anchors of this check"
    STRAIGHT = "the shear acts straight toward the edge"
    CRACKED = "cracked concrete"
    CRACKED_AND_PLAIN = "cracked concrete with no edge reinforcement"
    IN_THE_COEFFICIENT = "no gain is added to the anchor's own breakout coefficient"
    CAST_IN = "a cast-in anchor"
    REINFORCED = "supplementary reinforcement controls splitting"
    NORMAL_WEIGHT = "normal-weight concrete"
    NOT_DENSE = "the reinforcement is not dense"
    NOT_SUSTAINED = "no tension is sustained"
    NO_GROUT = "the plate is not on grout"
    COMPRESSION_UNUSED = "no gain is taken from compression under the plate"
    BARS_UNUSED = "no gain is taken from edge reinforcement"


# The captions, keys and labels of the drawings. Each has little room, and is set smaller if it is long.
class PlanWords(Code):
    """The labels of the plan and the sections."""

    IN_INCHES = "Plan, to scale; dimensions in inches"
    IN_UNIT = "Plan, to scale; dimensions in {unit}"
    RECTANGLE = "A coloured rectangle stands in for the pier"
    STRAIGHT_EDGE = "Shear breakout is to an equivalent straight edge"
    EDGE_BEYOND = "A dimension with an arrow runs on to an edge beyond the drawing"
    TENSION_BREAKOUT = "Tension breakout"
    SHEAR_BREAKOUT = "Shear breakout"
    COMPRESSION = "Compression"
    LUG = "Lug"
    IN_TENSION = "Anchor in tension"
    PLATE = "plate {length}"
    PIER = "Pier Ø {diameter}"

    SECTION = "Section along {axis}"
    NO_DECK = "Deck profile not drawn"
    SCHEMATIC_BARS = "Bars are schematic"


class DiagramWords(Code):
    """The labels of the diagrams."""

    ON_THE_FACE = "= {area}, on the edge's face"
    INTERACTION = "Interaction"
    WITH_OTHER_CASES = "{rule}; grey: other cases"
    ONE_ACTION = "one action alone"
    SUM_WAIVED = "sum rule; one action is at 0.2 or less"

    DEFLECTION = "Deflection: lift off the concrete"
    LIFT = "Up to {lift}; the model's anchor forces in {unit}"
    PRESSURE = "Bearing pressure"
    ELASTIC = "Elastic, up to {stress}; {force} in all"


class UnitWords(Code):
    """A unit is a piece of equipment."""

    IN_PLAN = "Unit in plan"
    FACING_THE_WALL = "Unit, facing the wall"
    SIDE_ON_A_WALL = "Unit from the side, {axis} upward"
    SIDE_ON_A_FLOOR = "Unit from the side, {axis} to the right"
    SCHEMATIC = "The unit's outline is schematic"
    CENTRE = "Centre of mass at x = {x}, y = {y}"
    DIRECTION = "Fh acts at {angle}°"
    BY_DIRECTION = "Utilization by direction of Fp"
    FROM_THE_WALL = "90° is away from the wall"
    ALONG_X = "0° is along +x"
    HIGHEST = "Highest: {utilization} at {angle}°"
