"""The columns and notes of a submittal's tables of loads, checks, forces and limits."""

from anchorsheet.messages.message import Code


class LoadsText(Code):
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
