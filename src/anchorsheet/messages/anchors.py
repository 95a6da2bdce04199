"""The wording of anchors as people name them: callouts, described anchors, and inputs with two readings."""

from anchorsheet.messages.message import Code


class CalloutText(Code):
    """A drawing's callout: how it was read, or why not."""

    READ_AS = "The callout '{callout}' is read as {inputs}."
    TAKEN_AS_HEADED = (
        "The callout does not say how the rod ends, and it is taken to have a head or a nut. A hook is much weaker: "
        "if it has one, write hooked and give eh."
    )
    TAKEN_AS_CAST_IN = (
        "The callout names a rod and no adhesive, and it is taken to be cast in. If it is bonded into a drilled hole, "
        "name the adhesive before it."
    )
    ROD_ALONE = (
        "anchor '{callout}' is not in the catalog: it names a rod, but not how that is fixed in the concrete. Write "
        "cast-in headed or cast-in hooked before it, or the name of its adhesive"
    )
    NO_GRADE = "anchor '{callout}' names ASTM F1554 without a grade: add Gr 36, Gr 55 or Gr 105"
    DISAGREES = "the anchor's callout gives {name} as {said}, but it is also given as {given}: make them agree"
    WORDS_NOT_READ = (
        "anchor '{callout}' names {name}, but '{words}' in it is not read and may matter: give what it says as an "
        "input of its own, or move it to a remark"
    )
    ROD_NOT_READ = (
        "anchor '{callout}' looks like a cast-in anchor, but '{words}' in it is no steel grade that is known. Name an "
        "adhesive by its product; `anchorsheet new product` adds one that is not in the catalog"
    )
    COUNT_OR_SIZE = (
        "{size} may be a diameter, or {count} anchors of {fraction} in: write the number of anchors in brackets first, "
        "as in (4) {size} or ({count}) {fraction}"
    )
    TOO_SHORT = "the anchor is {length} long, which is less than its embedment of {depth}: check the callout"
    OTHER_REPORT = "the callout cites {report}, but the values of {name} are those of {document}: check the product"


class DescribedAnchor(Code):
    """What is refused, doubted or assumed of an anchor that the user describes."""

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


class SecondReadingText(Code):
    """Inputs that may mean two designs: a drawing's embedment, and a product with data for two codes."""

    UTILIZATION = "the utilization is {utilization}"
    REFUSED = "it is refused ({why})"
    WHICH_DEPTH = (
        "the embedment of {depth} may be a nominal depth, which earns only the values of {shallow}: then {first}. Or "
        "it may be the effective depth of {deep}: then {second}. Write hnom or hef in its place"
    )
    TAKEN_AS_NOMINAL = (
        "The embedment of {depth} is taken as the nominal depth, which earns only the values of {product}. If it is "
        "the effective depth, give it as hef."
    )
    TAKEN_AS_EFFECTIVE = (
        "The embedment of {depth} is taken as the effective depth hef. The anchor must be set deeper than that, to "
        "the nominal depth of {hnom}."
    )
    TOO_THIN = "h {h} is below the {least} that {product} needs when it is set {depth} deep, {source}"
    WHICH_CODE = (
        "no code is given, and the concrete is a European class. Under {taken}, which the anchor's name selects, "
        "{first}; under {own}, {second}. Give code"
    )
    NOT_THE_CONCRETES_CODE = (
        "No code is given, so the design is to {code}, as the anchor's name selects, though fc is written as for "
        "another family of codes. The loads must be factored for {code}: give code to confirm it."
    )
    CODE_FROM_THE_UNIT = "The anchor has data for two families of codes. {code} is taken, from the unit of fc."
