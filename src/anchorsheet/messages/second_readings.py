"""Inputs that may mean two designs: a drawing's embedment, and a product with data for two codes."""

from anchorsheet.messages.message import Code


class SecondReadingText(Code):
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
