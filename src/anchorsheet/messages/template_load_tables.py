"""The words of the template of strength and factor tables."""

from anchorsheet.messages.message import Code


class TableSheet(Code):
    TITLE = "Design strength and factor tables"
    BASIS = "Basis of the tables"
    FC_HELP = "The concrete strength for the factors and for the first row of strengths."
    LEAST_THICKNESS = "Member at least this thick"
    H_HELP = "The tables hold for a member of this thickness or more."
    NOTES_IF_CRACKED = "Warnings and assumptions, for cracked concrete"
    NOTES_IF_UNCRACKED = "Warnings and assumptions, for uncracked concrete"
    CRACKED = "Cracked concrete"
    UNCRACKED = "Uncracked concrete"

    STRENGTHS = "Design strength of one anchor far from edges and other anchors, in {unit}"
    BREAKOUT = "Breakout"
    PULLOUT_OR_BOND = "Pullout or bond"
    CONCRETE_IN_TENSION = "Concrete in tension"
    CONCRETE_IN_SHEAR = "Concrete in shear"
    REDUNDANT_LIMIT = "Whatever the strengths, a fixing point may carry {force} {unit} at most."

    FACTORS = "Factors, by spacing, edge distance or thickness"
    DISTANCE = "s, c or h"
    FOR_SPACING = "for spacing"
    FOR_AN_EDGE = "for an edge"
    TOWARD_AN_EDGE = "toward an edge"
    ALONG_AN_EDGE = "along an edge"
    FOR_THICKNESS = "for thickness"

    HOW_TO = "How to use the tables"
    HOW_TO_TENSION = "The design tension of one anchor is the lesser of steel and concrete × f_AN × f_RN."
    HOW_TO_SHEAR = "The design shear of one anchor is the lesser of steel and concrete × f_AV × f_RV × f_HV."
    HOW_TO_FACTORS = (
        "Take f_AN and f_AV once for each neighbouring anchor, at its spacing, and f_RN and f_RV once for each edge, "
        "at its distance. Take f_HV at the member's thickness, and only where there is an edge. Between two rows use "
        "the lower factor, or type the distance into a yellow cell."
    )
    HOW_TO_DASHES = (
        "The factors hold for the fc above. A dash marks a case that is not allowed or a mode that does not apply. "
        "The least edge distance and the least spacing are often not allowed together."
    )
    HOW_TO_LIMITS = (
        "The tables are for equal loads on every anchor. For moments, for tension with shear, for sustained tension "
        "on adhesive, and for narrow members or corners, use the calculator."
    )
