"""The wording of EN 1992-4, the tabulated methods, connectors, load tests and an approval's limits."""

from anchorsheet.messages.message import Code


class EnRule(Code):
    """The refusals, warnings and assumptions of EN 1992-4."""

    FIRE_AND_SEISMIC = "fire and seismic are separate design situations: check each on its own"
    STAND_OFF_NOT_COVERED = (
        "EN 1992-4 does not cover a stand-off under seismic loads, nor a stand-off or a grout layer in fire: detail "
        "the plate to bear directly on the concrete, or design this connection by other means"
    )
    BOND_IN_FIRE = "bond in fire needs the product's own temperature curve, which EN 1992-4 Annex D does not give"
    EDGE_IN_FIRE = "for fire on several sides, Annex D"
    CONFIRM_COVER = (
        "ψre,V = 1.4 holds only if the cover to the edge's bars is at most {most}, which is hef/2.5 (7.2.2.5). Give "
        "rebar_cover to have that checked."
    )
    COVER_TOO_DEEP = "ψre,V is 1, since the cover to the edge's bars is more than {most}, which is hef/2.5 (7.2.2.5)."
    STIRRUPS_TOO_FAR_APART = (
        "ψre,V is 1 for an anchor within {edge} of the edge, since the stirrups may be more than 2 c1 apart (7.2.2.5)."
    )
    NOT_DENSE = "Reinforcement is not dense (bars at 150 mm or more, or thin bars at 100 mm or more): ψre,N is 1."
    STATIC = "The loads are static or quasi-static."
    GROUT = "The grout fills the whole gap and is at least as strong as the concrete and as 30 MPa."
    SHEAR_BARS_HAVE_NO_EFFECT = (
        "Supplementary reinforcement for shear has no effect here: only edge_reinforcement helps an edge."
    )
    HOLE_CLEARANCES = "Hole clearances are within Table 6.1, so that all anchors share the shear away from edges."
    SHALLOW = "EN 1992-4 asks for hef of 40 mm or more unless the approval allows less."
    GROUT_TOO_THICK = (
        "under seismic loads EN 1992-4 covers only grout thinner than half the anchor's diameter, {most}: use a "
        "thinner layer, or design this connection by other means"
    )
    CRACKED = "The concrete is cracked and of normal weight."
    UNCRACKED = "The concrete is uncracked in service and of normal weight."
    FIRE_ON_ONE_SIDE = "Fire {fire} on one side: C20/25 values, partial factors of 1, and no spalling of the concrete."
    FIRE_ON_SEVERAL_SIDES = (
        "Fire {fire} on several sides: C20/25 values, partial factors of 1, and no spalling of the concrete."
    )
    RECOMMENDED_GAMMA_C = "γc is the recommended {gamma_c}; a national annex may differ."
    GAP_OPEN = "open"
    GAP_FILLED = "filled"
    SEISMIC = (
        "Seismic category {category} with the hole clearance {gap}. The loads include any amplification that Annex C "
        "asks for; displacements are not checked."
    )
    PATTERN_NOT_COVERED = (
        "EN 1992-4 Figure 1.1 covers only rectangular patterns of up to three anchors in a row: its rules are extended"
        " to this layout."
    )
    ROW_NOT_COVERED = (
        "EN 1992-4 Figure 1.1 covers only two anchors in a row for shear near an edge, unless the holes are filled "
        "(gap filled): its rules are extended to this layout."
    )
    STEEL_FACTOR_INPUTS = "a grade, or futa and fya, or {factor}"
    NO_GROUT_THICKNESS = "under EN 1992-4 grout needs its thickness: give it as standoff"
    EDGE_WITH_LEVER_ARM = (
        "EN 1992-4 7.2.2.5 does not cover edge failure under shear with a lever arm. The resistance is lowered by "
        "ψb,u, which is a maker's method: confirm it, or take the shear by a lug or by reinforcement."
    )
    SPLITTING_NOT_CHECKED = "Splitting is not checked: reinforcement must take its forces and hold cracks to 0.3 mm."
    DEFAULT_CCR_SP = "No ccr_sp is given: {depths} hef is used for splitting."


class TabulatedRule(Code):
    """What the methods with tabulated factors say: Hilti CC, masonry and the simplified tables."""

    NO_TABLE_FACTORS = "the simplified-table factors are for the ACI family and EN 1992-4, not {code}"
    CC_IN_PIER = "Hilti CC covers straight edges only: use code EN 1992-4 for a pier"
    CC_IS_LEGACY = "Hilti CC is a legacy method from an undated data sheet; EN 1992-4 has replaced it."
    CC_CONCRETE = "The concrete is uncracked and of normal weight, and the loads are static."
    CC_INTERACTION = "The sheet gives no interaction: the utilizations in tension and shear are added."
    CC_AT_CORNER = (
        "Hilti CC needs the side edges 1.5 c = {least} away for shear at the {edge}, and one is at {side}, HKD data "
        "sheet: use code EN 1992-4 for a corner"
    )
    MASONRY_IN_PIER = "tabulated edge factors cover straight edges only: give c_left, c_right, c_bottom and c_top"
    SERVICE_LOADS = "The loads are service loads, with no increase for wind or earthquake."
    ROOM_TEMPERATURE = "The base material is at room temperature."
    EXPONENT_TOO_HIGH = "exponent may be at most {most} for {anchor}, {source}"
    EXPONENT = "The interaction exponent is {exponent}."


class ConnectorRule(Code):
    """The refusals and assumptions for a steel connector."""

    NO_ANCHOR = "{connector} is no anchor: use the CONNECTOR functions"
    NO_ANGLE = "give the brace force F with its angle, measured from the normal to the base plate"
    FORCE_AND_COMPONENTS = "give the brace force F, or the components Fx and Fz, but not both"
    TORSION_IN_FULL = "No angle is given: the torsion is taken in full about both axes of the base plate."
    OUT_OF_RANGE = "{name} {value} is outside {least} to {most}, {source}"
    PINNED = (
        "{connector} has no capacity for {moment} in its {group}, {source}: the brace is pinned, and only its torsion "
        "(Mx) can be carried"
    )
    SERVICE_LOADS = "The loads are static and service loads (ASD)."
    FACTORED_LOADS = "The loads are static and factored (LRFD)."
    RANGE_ASSUMED = "No {name} is given: it must be from {least} to {most}."


class LoadTest(Code):
    """Refusals of test results that give no design value."""

    TOO_FEW = "a fractile needs at least two test results"
    NO_RESULTS = "there are no test results"
    TOO_SCATTERED = "{count} results with this scatter give no positive 5% fractile: more tests are needed"
    LOW_SAFETY_FACTOR = "the safety factor is {factor}; it must be at least 1, and is usually 4 to 8"


class ApprovalLimit(Code):
    """Refusals of what lies outside a product's approval, under any design method."""

    REDUNDANT_ONLY = (
        "{anchor} is approved only for redundant non-structural systems, {source}: give fixing_points (3 or more), or "
        "use a deeper anchor"
    )
    EDGE_DISTANCE = "the edge distance"
    NO_GROUT_THICKNESS = "grout_bending needs the grout's thickness: give it as standoff"
    OUTSIDE_THE_CONCRETE = "an anchor lies outside the concrete: check the layout against the edges or the pier"
    LEAST_COVER = "which leaves the least cover beyond hef"
    SPACING = "the anchor spacing"
    BELOW_MINIMUM = "{name} {value} is below the {least} minimum, {source}"
    FC_TOO_HIGH = "fc {fc} is above the {most} maximum, {source}"
    THINNER_THAN_EMBEDMENT = "h {h} must be more than the embedment depth, {hef}"
    DEEPER_THAN_LENGTH = (
        "hef {hef} is more than the {most} that an anchor {length} long can reach: correct hef, or the length after "
        "the x in its name"
    )
    MECHANICAL_THICKNESS = "{rule}; if the anchor's report allows less, give its h_min"
    WITHOUT_APPROVAL = "the least that is accepted without the approval's own value; give {name}"
    AT_EDGE_DISTANCE = "for an edge distance of {c}, {source}"
    EDGE_IN_FIRE = "2 hef, as approvals ask for strengths in fire"
    BOND_TOO_DEEP = "hef is above the {most} maximum, 20 diameters, {source}"


class ClauseText(Code):
    """Where a rule comes from, when that is more than the number of a clause."""

    BEYOND_THE_CODE = "beyond the code"
    THREAD_GEOMETRY = "thread geometry"
    AND_TABLE = "{clause}, Table {table}"
    AND_TABLES = "{clause}, Tables {first} and {second}"
    ANNEX = "Annex {letter}"
    HILTI_MANUAL = "Hilti manual {section}"
    DESIGN_GUIDE = "AISC Design Guide 1"
    GUIDE_SECTION = "AISC Guide 1, {section}"
    GUIDE_APPENDIX = "AISC Guide 1, App. {letter}"
    DATA_SHEET = "HKD data sheet"
    DATA_SHEET_ON_TENSION = "HKD data sheet, Tension"
    DATA_SHEET_ON_SHEAR = "HKD data sheet, Shear"
    NOT_IN_DATA_SHEET = "not in the data sheet"
    TECHNICAL_DATA = "technical data"
