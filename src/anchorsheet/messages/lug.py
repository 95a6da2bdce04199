"""What is refused, warned of and assumed of a shear lug, and the places of its checks."""

from anchorsheet.messages.message import Code


class LugText(Code):
    """A lug's inputs, places, refusals and notes."""

    INCOMPLETE_LUG = "{name} describes a shear lug, which also needs {names}"
    THICKER_THAN_WIDE = "lug_thickness is more than lug_width: the width is the long side, across the shear"
    NOT_IN_THE_CODE = "{code} has no rules for shear lugs: use code ACI 318-19 if the authority accepts it"
    TOO_FEW_ANCHORS = "a shear lug needs at least 4 anchors, {code} 17.11.1.1.2, and this connection has {count}"
    ANCHOR_NOT_COVERED = "{anchor} may not carry shear, so it is not covered beside a shear lug either"
    SOLID_CONCRETE_ONLY = "a shear lug is covered in solid concrete only, and not over steel deck"
    OPEN_GAP = "a shear lug is covered under a plate that bears on concrete or grout, and not over an open stand-off"
    GROUT_THICKNESS_NEEDED = "the grout lengthens a shear lug's lever arm: give its thickness as standoff"
    NO_REINFORCEMENT_RULE = (
        "the code has no rule for reinforcement in place of a shear lug's breakout: check the lug without anchor "
        "reinforcement for shear"
    )
    NOT_A_FIXING_POINT = "a shear lug is not covered in a redundant non-structural system (fixing_points)"
    THROUGH_THE_MEMBER = "lug_depth must be less than the member's thickness, {h}"
    BEYOND_THE_PLATE = "the shear lug, facing along {axis}, is larger than the plate: check its size and lug_direction"
    BEYOND_THE_CONCRETE = (
        "the shear lug, centred on the origin and facing along {axis}, reaches outside the concrete: check its size "
        "and lug_direction"
    )
    MEETS_AN_ANCHOR = (
        "the shear lug, centred on the origin and facing along {axis}, runs into anchor {number}: check its size and "
        "lug_direction"
    )
    PIER_TOO_SMALL = "the shear lug does not fit in the {width} by {depth} rectangle that stands in for the pier"
    ANCHORS_TOO_SHALLOW = (
        "hef {hef} is below the {least} that anchors in tension need beside a shear lug: 2.5 times lug_depth, and 2.5 "
        "times their distance from the lug along the shear, {code} 17.11.1.1.8"
    )
    TENSILE_STRENGTH_NEEDED = "a shear lug that yields above {most} needs its tensile strength: give fu_lug"
    WEAKER_THAN_YIELD = "fu_lug {fu} is below the lug's yield strength, {fy}"
    ROWS_DISAGREE = (
        "the rows of {id} have their larger shear along different axes, and one lug cannot face both: give "
        "lug_direction"
    )

    TURNED = (
        "No lug_direction is given: the lug must be built with its broad face square to {axis}, along which the "
        "largest shear acts."
    )
    WELDS_NOT_CHECKED = "The shear lug's welds are not checked: give lug_weld to check them."
    THIN_PLATE = (
        "The plate is thinner than the shear lug, and AISC Design Guide 1 advises one at least as thick. Its bending "
        "at the lug is checked only if a column is given."
    )
    SHEAR_ON_THE_END = (
        "Some shear acts along the lug's width, which the code does not cover. That part is taken to bear on the "
        "lug's narrow end alone."
    )
    TORSION = "The code gives a shear lug no torsion: the anchors take all of Mz, and must be able to bear in shear."
    MOMENT_OPPOSED = (
        "The shear lug's moment opposes the applied moment, and lowers it. Check the signs: a force above the plate "
        "gives +My with +Vx, and −Mx with +Vy."
    )

    TAKES_THE_SHEAR = "The lug takes all of Vx and Vy, and its moment is added to the loads on the plate."
    WELDED_SHARE = (
        "The lug is checked for all of Vx and Vy, and its moment is added to the loads on the plate. The welded "
        "anchors are checked for their share of the shear as well."
    )
    FACES = "The lug's broad face is square to {axis}."
    DETAILING = (
        "The lug is one unstiffened plate, centred on the origin. A level base plate has a 1 in (25 mm) vent hole "
        "beside each long face, and any grout around the lug is as strong as the concrete."
    )
    STRENGTHS = "The lug's steel yields at {fy} and breaks at {fu}."
    FILLETS = "The lug has an E70 fillet along the whole of each broad face."
    RULES_OF_2019 = "The lug follows ACI 318-19, with ψa on its breakout, as the newer rules could not be confirmed."
    IN_A_PIER = "The lug's breakout is that in a rectangle of {width} by {depth} inside the pier."

    BROAD_FACE = "broad face"
    NARROW_END = "narrow end"
    TOWARD_EDGE = "toward {edge}"
    ALONG_EDGE = "parallel to {edge}"
    INCLINED_TO_EDGE = "inclined to {edge}"
    IN_SHEAR = "in shear"
    IN_BENDING = "in bending, with shear"
    ONE_FILLET = "one fillet"

    BEARING_ADVICE = (
        "A wider or thicker lug that faces the shear, or stronger concrete, would help. Depth beyond twice its "
        "thickness adds nothing."
    )
    STEEL_ADVICE = "A thicker or wider lug, stronger steel, larger fillets or less grout would help."
