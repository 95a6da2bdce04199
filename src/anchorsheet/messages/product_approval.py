"""What a catalog product is not approved for, and what its use assumes."""

from anchorsheet.messages.message import Code


class ProductApproval(Code):
    WITHDRAWN = "{name} is unavailable: {reason} ({document}). A catalog row can add it"
    NO_SHEAR = "{name} may not carry shear: {why}"
    NO_UNCLEANED_HOLE = "{name} has no data for an uncleaned hole in {document}: clean the hole"
    CLEAN_THE_HOLE = "The hole must be cleaned: the member is too thin for an uncleaned one."
    DRY_INDOORS = "The location is dry and indoors, as this coating requires."
    OTHER_BASE = "{name} is not approved with base '{base}' in {document}, only with base {bases}"
    OTHER_COATING = "{name} is {coatings} in {document}, not {coating}"
    NEEDS_CASE = "{name} needs case: {cases}"
    GRADE_ASSUMED = "The bolt or rod is grade {grade} or stronger."
    GRADE_IS_FIXED = (
        "grade does not apply to {name}, whose steel is part of the product: leave it blank, and for stainless steel "
        "name the stainless product"
    )
    GRADE_TOO_WEAK = "the strengths of {name} hold for a bolt of grade {least} or stronger, {document}"
    OTHER_GRADE = "{name} has values for grade {grades} only, {document}"
    DRY_INTERIOR_ONLY = (
        "{name} is limited to dry interior locations, {source}: choose stainless or galvanized steel{other}"
    )
    OR_COATING = ", or set coating to {coating}"
    SEISMIC_NEEDS_CRACKED = "seismic design of {name} must assume cracked concrete, {source}"
    DEPTH_OUT_OF_RANGE = "{name} needs hef from {least} to {most}, {source}"
    NOT_APPROVED = "{name} is not approved {use}: {why}. {fix}"
    NO_DATA = "{name} has no data {use} in {document}. {fix}"
    NO_VALUE_GIVEN = "no value is given"
    FOR_SEISMIC_LOADS = "for seismic loads"
    FOR_SEISMIC_SHEAR = "for seismic shear"
    FOR_FIRE = "for fire"
    FOR_CRACKED = "for cracked concrete"
    FOR_UNCRACKED = "for uncracked concrete"
    USE_ANOTHER_PRODUCT = "The design needs a product that is approved for this"
    SET_UNCRACKED = "Set condition to uncracked if the concrete is shown to stay so"
    SET_CRACKED = "Set condition to cracked"
    TIME_AT = "{celsius:g} °C: {time}"
    TIME_BETWEEN = "{low:g} to {high:g} °C: {time}"
    NO_CURE_TIME = "{document} gives no {column} for {name}"
    CURE_TIME_OUT_OF_RANGE = "{document} gives {column} of {name} for {low:g} to {high:g} °C only"
