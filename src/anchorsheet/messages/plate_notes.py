"""The warnings and assumptions of a base plate."""

from anchorsheet.messages.message import Code


class PlateNote(Code):
    UNCHECKED = "The plate is not checked, nor anything else that the anchors hold."
    GIVE_A_COLUMN = "To check a base plate, give column and t_plate."
    NO_THICKNESS_GIVEN = "The plate is not checked in bending, because t_plate is not given."
    NO_THICKNESS_UNDER_EN = "The plate and its bearing are not checked, because t_plate is not given."
    NEEDS = "This load case needs a plate at least {t} thick."
    I_SECTION = (
        "The column is an I-section at the origin, {d} along y and {bf} along x, with flanges of {tf} and a web of "
        "{tw}."
    )
    BOX = "The column is a tube at the origin, {d} along y and {bf} along x, with walls of {tf} and {tw}."
    ROUND = "The column is a round tube at the origin, {d} across, with a wall of {tf}."
    NOT_INCLUDED = (
        "The plate has no stiffeners. The column, its welds, the plate's holes and its shear are not checked."
    )
    NEAR_THE_RIM = (
        "An anchor is only {distance} from the plate's edge. Check the steel code's least edge distance for its hole."
    )
    NEAR_THE_COLUMN = "An anchor is only {distance} from the column. Check that its nut and washer fit."
    USUAL_STEEL = "No fy_plate is given, so the plate's steel is taken to yield at {fy}."
    UNIFORM = "The plate bears on the uniform block of AISC Design Guide 1, which gives the anchors' tension too."
    TRIANGULAR = (
        "The plate bears on the triangle of AISC Design Guide 1, Appendix B, which gives the anchors' tension too."
    )
    ELASTIC = "The plate is rigid on elastic anchors and concrete. Past the bearing limit, it bears on a uniform block."
    NO_PRYING_IN_GUIDE = "The plate is sized as a cantilever, which needs no prying, and none is added to the anchors."
    PRYING_BEYOND_THE_GUIDE = (
        "AISC Design Guide 1 adds no prying. The plate is tested for it as a T-stub of EN 1993-1-8, and a thicker one "
        "pries less."
    )
    PRYING_UNKNOWN = "No prying is added to the anchors, because t_plate is not given. A thin plate would add some."
    MAY_PRY_MORE = (
        "The plate is thin enough to bend and pry, so the anchors' tension is an estimate. They would fail with half "
        "as much again: confirm the pass with plate_model flexible, or use a thicker plate."
    )
    OVERSTRENGTH = "Bearing and the plate are checked both with and without Ω0 on the compression."
    SAFETY_FACTORS = "Bearing and the plate have AISC's own safety factors, 2.31 and 1.67, in place of alpha."
    SPREAD_AS_GUIDE = "The anchors bend the plate's full width against a moment, and spread at 45° under uplift."
    SPREAD_45 = "The anchors' forces spread into the plate at 45°."
    SPREAD_FULL = "The anchors bend the plate's full width."
    ON_EFFECTIVE_AREA = (
        "The plate bears on a uniform block within the effective area of EN 1993-1-8, which gives the anchors' tension"
        " too."
    )
    UNDER_THE_FLANGE = (
        "The block is centred under the flange or wall (EN 1993-1-8, Table 6.7), or further in if it must be."
    )
    FAILS_UNDER_THE_FLANGE = (
        "The pass rests on a plastic block. With the compression under the flange, as in Table 6.7 of EN 1993-1-8 and "
        "with bearing_model flange, it would fail ({mode}, {utilization})."
    )
    PRYING = "The plate pries: the anchors' tension includes a factor of up to {factor}."
    NO_PRYING = "The plate is too stiff beside its anchors to pry (EN 1993-1-8, Table 6.2)."
    GROUT_IN_GUIDE = "The grout is at least twice as strong as the concrete."
    GROUT_UNDER_EN = "The grout has at least a fifth of the concrete's strength, and all of it if over 50 mm thick."
    NO_GAIN = "No edge is given, so the concrete around the plate adds nothing to its bearing strength."
    HIGH_F_JD = "f_jd is given as {given}, which is above the {own} that the concrete and its edges give."
    DUCTILE_ANCHORS = (
        "The plate is checked for the loads given. Check that it also lets the anchors reach their strength."
    )
    FAILS_IF_ELASTIC = (
        "The pass rests on the block of pressure. Under a rigid plate on elastic concrete, the anchors would fail "
        "({mode}, {utilization}). Rely on the block only if they are ductile or the plate can settle onto it."
    )
