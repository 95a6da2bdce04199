"""The wording of equipment: its inputs and its notes."""

from anchorsheet.messages.message import Code


class EquipmentInput(Code):
    """Why a unit of equipment cannot be checked."""

    NO_WEIGHT = "{name} describes a unit of equipment, whose loads are worked out from its operating weight: give Wp"
    NEEDED = "the earthquake force on equipment needs {name}. {help}"
    NO_SHAKING = "the earthquake force on equipment needs SDS, the site's short-period design acceleration, above 0"
    NO_EDITION = "give asce as 7-16, with ap and Rp, or as 7-22, with CAR and Rpo"
    NO_COEFFICIENTS = "ASCE {edition} needs {needed}, from its Table 13.5-1 or 13.6-1"
    OTHER_COEFFICIENTS = (
        "ASCE {edition} needs {needed}, from its Table 13.5-1 or 13.6-1. {name} belongs to the other edition, and "
        "does not convert"
    )
    NO_HEIGHT = "the earthquake force on equipment needs z, its height above the building's base; give 0 at the base"
    NO_ROOF = "z needs h_roof, the height of the roof above the building's base; h is the concrete's thickness"
    HEIGHTS_IN_DOUBT = "{bare} has no unit, and {other} has one: give both with their units, such as 12 ft"
    ABOVE_GRADE = "at_grade is yes, but z is {z} above the base: at or below grade z is 0, and above it at_grade is no"
    PART_OF_A_BUILDING = "R, Ie and omega0_building go together, and {name} is blank: give all three, or none"
    NO_OMEGA0 = (
        "anchors of equipment need omega0, the unit's overstrength factor from Table 13.5-1 or 13.6-1 (Ωop in ASCE "
        "7-22). It is not the building's"
    )
    NO_CENTRE = "equipment needs cg_z: how far its centre of mass is above the floor, or out from the wall"
    TINY_CENTRE = "cg_z is only {value}: write its unit, such as 0.9 m"
    OFF_CENTRE = "the anchors are not centred on the origin along {axis}, so give {name}, measured from that origin"
    OWN_LOADS = (
        "{name} cannot stand beside Wp, from which the loads and their combinations are worked out. Check other "
        "loads, such as wind, as a connection of their own, with another id and no Wp"
    )
    STATIC = "equipment is checked with the anchors' seismic strengths, so seismic must be yes or blank, not {seismic}"
    OTHER_OPTION = (
        "equipment is checked for Fp times omega0, so seismic_option cannot be {option}: give overstrength, or leave "
        "it blank"
    )
    SERVICE_LOADS = (
        "equipment is checked by strength design, with loads that are factored here. Its verdict serves a job in "
        "allowable stress design too: give method LRFD and an ACI code, with no alpha or shares"
    )
    OTHER_CODE = (
        "Wp gives the earthquake force of ASCE 7, which does not go with {code}: work out the force under that "
        "code's own loading standard, and give it as loads"
    )
    ONE_WAY_LUG = "a shear lug faces one way, and the earthquake on equipment acts in every direction"
    NO_FOOTPRINT = "mounting floor needs plate_x and plate_y, the rigid base that bears on the concrete"
    WHICH_BEARING = "plate_x and plate_y make the unit bear on the concrete: give mounting as floor or wall"
    LEGS_WITH_A_PLATE = (
        "a unit on legs does not bear on the concrete, but plate_x and plate_y say that it does. They are the "
        "footprint of a whole rigid base, with mounting floor, and not one leg's plate"
    )
    DOES_NOT_BEAR = "with {name} the unit's base does not bear on the concrete: give mounting legs"
    IN_ONE_LINE = (
        "anchors in one line, or one alone, cannot keep the unit from tipping about that line: add anchors off it. "
        "If a rigid base bears on the concrete, give its size as plate_x and plate_y, with mounting floor or wall"
    )
    NOT_EQUIPMENT = "a sweep needs a unit of equipment: give Wp"


class EquipmentNote(Code):
    """The warnings and assumptions of a unit of equipment, and the names of its load cases."""

    CASE = "{combination} at {angle}°"
    FORCE = (
        "ASCE {edition} gives Fp = {force}, or {share} Wp, at z/h = {height}. Its coefficients are as typed: confirm "
        "them against the standard's tables."
    )
    COMBINED = (
        "Ω0 = {omega0} multiplies Fp once, and not the vertical earthquake Ev = {vertical}. Fp acts in every "
        "horizontal direction, with 0.9 D − Ev and with 1.2 D + Ev, on seismic strengths and with no 20% exemption."
    )
    AT_REST = "The weight alone, 1.4 D, is checked with static strengths, and all its tension counts as sustained."
    ON_LEGS = "The unit stands on a floor, on legs that push on the concrete at the anchors."
    ON_THE_FLOOR = "The unit bears on the floor over its whole footprint. A sheet-metal base is seldom that rigid."
    ON_A_WALL = "The unit hangs on a wall, with x along the wall and y upward. At 90° Fp pulls it away from the wall."
    CENTRED = "{name} is blank: the centre of mass is taken to be in line with the middle of the anchors."
    NOT_CHECKED = (
        "Only the unit's weight and earthquake are checked. Wind, forces from pipes, prying of clips, the unit "
        "itself and its effect on the building are not. Friction is not counted."
    )
    AT_GRADE = "The unit is taken to be at or below grade, so Hf and Rμ are 1 and CAR must be that for grade."
    NO_PERIOD = "The building's period is not given, so Hf is 1 + 2.5 z/h."
    NO_SYSTEM = "The building's system is not given, so Rμ is 1.3."
    NEAR_GRADE = (
        "z is only {z}, but the unit is taken to be above grade, which reduces Fp by Rμ. If it stands on grade give "
        "z as 0; if not, give at_grade no."
    )
    LOW_IN_THE_BUILDING = "z is read as {z}, in a building of {roof}. If it is in feet or metres, write the unit."
    ABOVE_THE_ROOF = "z is above the roof, so z/h is taken as 1."
    WIND = "Wind may govern on a roof or outdoors. It is not checked: give it as a connection of its own."
    NO_EFFECT = "{names}: no effect under ASCE {edition}."
    NO_EFFECT_AT_GRADE = "{names}: no effect at or below grade."
    WITHOUT_A_WEIGHT = "{name} has no effect without Wp: the loads are checked as they are given."
    RP_CAPPED = "Rp counts only up to 6 for a unit's anchors, ASCE 7-16 13.4.1."
    DOUBLED = "Fp is doubled, as the gap to the isolators' restraints is more than 1/4 in."
    MAY_BE_ISOLATED = (
        "These may be the coefficients of a unit on vibration isolators. If so give isolator_gap: above 1/4 in, Fp "
        "doubles."
    )
    NO_OVERSTRENGTH = (
        "omega0 is 1, so the loads have no overstrength. Anchors in concrete need the unit's Ω0 in Seismic Design "
        "Categories C to F."
    )
    MIXED_CODES = "The force and load factors of ASCE 7 are set against the strengths of {code}: confirm that."
    LIGHT = "Wp is read as only {weight}. If it is in a larger unit, write the unit."
    LOW_CENTRE = "cg_z is read as only {value}, so there is little overturning. If that is wrong, write its unit."
    CENTRE_OUTSIDE = (
        "The centre of mass lies outside the anchors. cg_x and cg_y are measured from the anchors' origin, which is "
        "the middle of a grid, and not from a corner of the unit."
    )
