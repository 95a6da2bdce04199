"""The wording of the ACI family of codes: its scope, its seismic rules and its notes."""

from anchorsheet.messages.message import Code


class AciNote(Code):
    """The warnings and assumptions of the ACI family of codes."""

    BLOWOUT_AT_CORNER = (
        "Side-face blowout: the code gives a group at a corner no corner factor, and none is applied. ACI SP-17M(14) "
        "Example 18 applies one; it would be {factor} here."
    )
    REDUNDANT = "The connection is redundant: it keeps its place and its load if one anchor is lost."
    NOT_REDUNDANT = "The connection is not redundant."
    CSA_SYMBOLS = (
        "The working uses ACI's symbols: phi is φc·R or φs·R, and a design strength is the factored resistance."
    )
    NO_EDGE_REINFORCEMENT = "There is no edge reinforcement."
    NOT_TORQUED = "The anchors are not torqued, and have the cover that their exposure needs."
    STANDARD_HOLES = "The holes are standard, so that all anchors can share the shear."
    OVERSIZED_HOLES = "The holes are oversized: the front row takes all the shear in breakout."
    WELDED = "The anchors are welded to a plate at least 3/8 in and da/2 thick: breakout starts at the back row."
    CRACKED = "The concrete is cracked and {weight}."
    UNCRACKED = "The concrete is uncracked at service loads and {weight}."
    NORMAL_WEIGHT = "normal-weight"
    SAND_LIGHTWEIGHT = "sand-lightweight"
    ALL_LIGHTWEIGHT = "all-lightweight"
    SECONDARY_SOURCES = "The rules of {code} are taken from secondary sources, not from its text."
    REDUNDANT_HAS_NO_EFFECT = "redundant has no effect under {code}."
    COEFFICIENTS_CONVERTED = "Coefficients such as k_c carry units: they are converted exactly to {system} units."
    SERVICE_LOADS = "The loads are service loads: each design strength is divided by alpha = {alpha}."
    GROUT_BENDING_NOT_CHECKED = (
        "On grout the code only lowers the steel's shear strength to 0.8, however thick the layer. Bending of the "
        "anchors through it is not checked and can be far weaker: give grout_bending yes to check it."
    )
    BARS_FOR_BOTH = "Supplementary reinforcement is present for tension and for shear"
    CONDITION_A = "Condition A"
    BARS_FOR_TENSION = "Supplementary reinforcement is present for tension only"
    CONDITION_B_IN_SHEAR = "Condition A; Condition B in shear"
    BARS_FOR_SHEAR = "Supplementary reinforcement is present for shear only"
    CONDITION_B_IN_TENSION = "Condition A; Condition B in tension"
    NO_BARS = "There is no supplementary reinforcement"
    CONDITION_B = "Condition B"
    BARS = "{bars}."
    BARS_AND_CONDITION = "{bars} ({condition})."
    BELOW_DEFAULT_DISTANCE = (
        "{actual} is below the code's default {name} of {default}: it needs the anchor's report to allow it. Give "
        "{name} to have it checked."
    )
    EDGES_IN_SOFFIT = (
        "In a deck soffit no breakout is calculated, so the edges given do not lower any strength, {source}."
    )
    FLUTE_WIDTH = "The flute is no wider than {width}."
    BACK_ROW_TAKES_SHEAR = (
        "The welded anchors in front may break out, so the back row's steel takes their shear too. That shear is taken"
        " no higher than makes the steel as utilized as the concrete in front, which fails first."
    )
    NO_PATH_TO_BACK_ROW = (
        "The welded anchors behind a row are near another edge, so that row is checked for its own shear. That shear "
        "is taken no higher than makes the row as utilized as those anchors would be if they took it over."
    )
    MORE = "more"
    FY_REBAR_CAPPED = "fy_rebar is capped at {cap} for calculation."
    REINFORCEMENT_NEEDED = "Anchor reinforcement needs {name} = {amount}, developed on both sides of the breakout."
    STIFF_PLATE = "The plate is stiff enough for its compression to help the breakout (ψcm,N)."
    DEFAULT_CAC = "No cac is given: the code's {depths} hef is used."


class AciScope(Code):
    """What the ACI family of codes refuses."""

    POST_INSTALLED = "post-installed anchors"
    SEISMIC = "seismic design"
    LIGHTWEIGHT = "lightweight concrete"
    REINFORCEMENT = "anchor reinforcement"
    STRUCTURAL_CONCRETE = "for structural concrete under {code}"
    BOND_MODEL = "the bond model of {code}"
    DIAMETER_TOO_LARGE = "the breakout equations of {code} cover diameters up to {most}"
    NOT_COVERED = (
        "{code} is covered for cast-in anchors under static loads, but not for {subjects}, as those rules could not be"
        " confirmed: use code ACI 318-19 if the authority accepts it"
    )
    ONE_IS_NOT_REDUNDANT = "one anchor cannot be redundant, {code} R17.5.3: set redundant to no"
    LEAST_COVER = "{source} (the least cover)"
    DECK_CONCRETE = "concrete over steel deck must be normal or sand-lightweight, {source}"
    ROOM_IN_THE_FLUTE = "for the anchor to stand {least} from each edge of the flute, {source}"
    FLUTE_SPACING = "3 hef or 1.5 flute widths, {source}"
    WIDEST_FLUTE_SPACING = "3 hef or 1.5 flute widths for a flute up to {widest} wide (give flute_width), {source}"
    NO_REINFORCEMENT_AREA = "anchor reinforcement needs {amount}: give the area provided as {name}"
    NO_ALPHA = "a design for service loads (method ASD) needs alpha"


class AciSeismic(Code):
    """The refusals, warnings and assumptions of seismic design under the ACI family."""

    HARDENING = "futa/fya of {least} or more, {code} {clause}"
    CONFIRM_HARDENING = "Unless it is threaded over its whole length, a ductile anchor needs {rule}: confirm it."
    TOO_LITTLE_HARDENING = (
        "seismic_option ductile needs {rule}, and {anchor} has {ratio}: if the rod is threaded over its whole length "
        "or its threads are upset, give full_thread yes; otherwise use another seismic_option"
    )
    NO_OMEGA0 = "seismic_option overstrength needs omega0; give 1 if the loads already include it"
    STATIC = "The loads of this case include no earthquake: static strengths are used."
    UNCRACKED = "Uncracked concrete under earthquake must be demonstrated."
    NOT_DUCTILE = "{anchor} is not a ductile steel element, so seismic_option cannot be ductile, {clause}"
    NO_STRETCH_LENGTH = "seismic_option ductile needs stretch_length, at least 8 anchor diameters, {clause}"
    NET_TENSION = (
        "Ω0 multiplies the net tension. If dead load opposes the earthquake that is too little: give D and E as load "
        "cases, with combinations."
    )
    TENSION = "tension"
    SHEAR = "shear"
    EXEMPT = "Earthquake is at most 20% of the {action}, which exempts it, {clause}."
    DUCTILE_STEEL = "Ductile anchor steel, protected against buckling, meets {clause}."
    INCLUDES_OMEGA0 = "The {action} of this load case already includes Ω0, {clause}."
    AMPLIFIED = "Ω0 = {omega0} on an earthquake share of {share} multiplies the {action} by {factor}, {clause}."
    YIELDING_ATTACHMENT = "The {action} given must be the most that the yielding attachment can deliver, {clause}."
    NONYIELDING_ATTACHMENT = (
        "The {action} given must be the most that the nonyielding attachment can deliver, {clause}."
    )
    MUST_INCLUDE_OMEGA0 = (
        "The {action} given must already include Ω0, or be limited by the attachment, {clause}. Otherwise give omega0."
    )
