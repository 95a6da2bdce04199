"""What is refused, doubted or assumed of an anchor that the user describes."""

from anchorsheet.messages.message import Code


class DescribedAnchor(Code):
    WRONG_CODE = "{name} cannot be designed to {code}"
    MASONRY_NEEDS_ASD = "{name} cannot be designed to {code}: set code to ASD"
    GIVE_AREA_OR_BENDING = "Ase (or a standard size as da; or M0Rk_s, for bending)"
    GIVE_AREA_OR_STRENGTHS = "Ase (or a standard size as da; or Nsa and Vsa)"
    GIVE_GRADE = "a grade, or futa"
    GIVE_PULLOUT = "{name} (n/a if pullout does not govern)"
    GIVE_SEISMIC_VALUE = "{name}_eq, the approval's value for seismic category {category}"
    GIVE_FIRE_VALUE = "{name}_fi, the approval's value for {fire}"
    DUCTILE = "The steel is taken as ductile, as its strength is that of {grade}."
    BRITTLE = "The steel is taken as brittle: give a grade, or ductile yes."
    STUD_HEAD = "The head is a standard stud head."
    HEX_HEAD = "The head is a standard hex head or nut."
    NAME_DISAGREES = "{name} {given} does not agree with the {named} in the anchor's name: give one of them"
    BASE_NEEDS_A_PRODUCT = "base {base} needs a catalog product that is approved for it"
    HOOKED_UNDER_EN = "EN 1992-4 does not cover hooked bolts: they can be checked under an ACI-family code only"
    NOMINAL_DEPTH = "{name} needs hef, the effective depth, not hnom"
    UNKNOWN_SIZE = "size '{name}' is not a standard one: give da and Ase, or one of {known}"
    DIAMETER_DISAGREES = "da does not agree with the size {size}: give one of them"
    DEPTH_FROM_LENGTH = (
        "No hef is given: it is taken as the stud's length less an allowance for its head and the weld, which is three "
        "quarters of its diameter and at least 7/16 in (11 mm). The plate's thickness is not counted."
    )
    USUAL_STUD = "No grade is given: the stud is the usual {grade}."
    NO_YIELD_STRENGTH = "No fya is given: futa is taken as no more than 1.9 fya."
    SMALL_HEAD = "dh, the head's diameter, must be more than da"
    BAD_LENGTH = "the length in the anchor's name: {problem}"
    NOT_FOR_CAST_IN = (
        "{name} does not apply to a cast-in anchor, whose pullout follows from Abrg or eh: give that instead"
    )
    NOT_FOR_ADHESIVE = "{name} does not apply to an adhesive anchor: give its bond as tau_cr and tau_uncr"
    NOT_FOR_MECHANICAL = "{name} does not apply to a mechanical anchor: give its pullout as Np_cr and Np_uncr"
    GROSS_AREA = "the gross area of da"
    VALUES_DISAGREE = "{name} does not agree with {column}: give one of them"
    SPLITTING_UNCRACKED = (
        "seismic and fire design take the concrete as cracked: give N0_sp for that, with condition cracked"
    )
    INCH_POUND_COEFFICIENT = "{name} {k:g} is an inch-pound value: EN 1992-4 has 7.7 to 12.7"
    OUT_OF_ORDER = "{smaller} is above {larger}, which cannot be: check both and their units"
    AREA_TIMES_STRENGTH = "Ase times futa"
    HIGHEST_CRACKED = "the code's highest, 24 in inch-pound units"
    HIGHEST_UNCRACKED = "the code's highest, 30 in inch-pound units"
    HIGHEST_PRYOUT = "the code's 2"
    ABOVE_THE_CODE = "{name} is above {limit}, and is used as given: check it against the anchor's report."
    TAKEN_AS_FIRE_VALUE = "{name} is taken as the value for fire {fire}: give it as {name}_fi to say so."
    NO_GAIN = "Pullout and bond are used as given, with no gain for stronger concrete: give {name} for that."
    CODE_COEFFICIENT = "No k_{suffix} is given: the code's value for post-installed anchors is used."
    LIMITS_NOT_GIVEN = "The layout meets the approval's {names}, which are not given."
    CONFIRM_EDGE_IN_FIRE = (
        "Approvals usually ask for an edge distance of 2 hef in fire: c_min must be the one for fire."
    )
    STATIC_AS_SEISMIC = (
        "The anchor must be qualified for seismic loads. Where Np_eq, tau_eq or Vsa_eq is not given, the static value"
        " given is taken as the seismic one."
    )
