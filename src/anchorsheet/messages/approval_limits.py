"""Refusals of what lies outside a product's approval, under any design method."""

from anchorsheet.messages.message import Code


class ApprovalLimit(Code):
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
