"""The warnings and assumptions that several design methods share."""

from anchorsheet.messages.message import Code


class AnalysisNote(Code):
    THREE_EDGES = "Three or more edges lie within the cone's reach, so a reduced hef is used for breakout."
    PIER_CONFINES = "The pier confines the cone, so a reduced hef is used for breakout, as for three edges."
    PRYOUT_ALONE = (
        "Torsion can set the anchors' shears against each other, so pryout is also checked for each anchor alone, with"
        " edges halfway to its neighbours. That check takes in the anchor's shear gradually, as the torsion grows."
    )
    FAINT_ANCHORS = (
        "{mode}: some anchors carry under 2% of the largest force, and count only in part. The utilization lies "
        "between those with and without them."
    )
    NEARLY_IN_LINE = (
        "{mode}: some anchors are just over one diameter out of line. The utilization lies between those with them in "
        "the row and out of it."
    )
    SET_BACK_IN_LINE = (
        "For breakout in shear, anchors that are set back from a row are taken as in it, at its edge distance."
    )
    SHEAR_IN_PIER = (
        "For breakout in shear, each anchor's whole shear acts toward the nearest edge of the pier, raised for uneven "
        "bearing unless the anchor is alone or welded. The edge distance is the largest whose breakout fits in the "
        "pier."
    )
    INNER_RECTANGLE_STRONGER = (
        "{mode}: the code's rules make a rectangle inside the pier {gain} stronger than the one around it. Judge "
        "whether to rely on this."
    )
    RECTANGLE_SIZE = "{width} by {depth}"
    RECTANGLE_TURNED = "{size}, turned by {angle}°"
    RECTANGLE_AROUND = "{mode} is checked in a rectangle around the pier, {size}."
    RECTANGLE_INSIDE = "{mode} is checked in a rectangle inside the pier, {size}."
    BEARING_NOT_CHECKED = "The plate bears at up to {stress}. Bearing is not checked here: check it."
    BEARING_AT_LIMIT = (
        "The plate bears at the concrete's limit of {stress}, over a zone that has spread to carry the load. The "
        "anchors' tension allows for this. Check the plate, and any grout, at that stress."
    )
    BEARING_WITHOUT_EDGES = "No edge is given, so the concrete around the plate is not counted on to raise the limit."
    WEAK_ANCHOR = (
        "{mode}: the group passes, but {where} checked alone is at {utilization}. The code allows this; it relies on "
        "the load moving to the others."
    )
    NO_EDGE = "No edge is given: all edges are taken as far away."
    PIER_OUTLINE = (
        "The code has no rule for this outline. Each concrete mode has the strength of the best rectangle in the pier,"
        " or that of the true outline if it is more, up to that of the rectangle around the pier."
    )
    RIGID_PLATE = "The plate is rigid and bears on the concrete. Prying from a flexible plate is not included."
    RIGID_ATTACHMENT = "The attachment is rigid and does not bear on the concrete: the anchors alone resist any moment."
    NO_LOADS = "No loads are given: strengths are for concentric tension and for shear in the worst direction."
    STAND_OFF_NEEDS_NUT = "A mechanical anchor with a stand-off needs a nut and washer on the concrete."
    FAILS_IF_THIN = "No thickness h is given, and the connection fails at the least thickness, {least}: give h."
    LEAST_THICKNESS = "It must be at least {least}."
    TAKEN_AS_THICK = "No thickness h is given: the member is taken as thick."
    STAND_OFF = (
        "Stand-off: buckling and punching of anchors in compression are not checked. Include shear times height in Mx "
        "and My."
    )
    STAND_OFF_WITHOUT_LEVER_ARM = (
        "Stand-off: buckling and punching of anchors in compression are not checked, and the breakout equations ignore"
        " the lever arm. Include shear times height in Mx and My."
    )
    NOTHING_SUSTAINED = "No tension is sustained. If any is, as in a hanging load, give N_sustained."
    FC_CAPPED = "The concrete strength is capped at {cap} for calculation."
