"""The refusals, warnings and assumptions of EN 1992-4."""

from anchorsheet.messages.message import Code


class EnRule(Code):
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
