"""The conditions of installation and service that a product's values hold for, and the depth chosen for it."""

from anchorsheet.messages.message import Code


class ProductChoice(Code):
    SETTING = "{name} {value}"
    NOT_OFFERED = "{name} has no values for {setting} in {document}, only for {offered}"
    NO_RANGES = "{name} has no temperature ranges in the catalog: its values hold under its conditions of use only"
    NO_DATA_WITH = "{name} has no data {use} with {chosen} in {document}. {fix}"
    DATA_WITH = "It has such data with {others}: give that only if it is true of the job"
    HOTTEST_RANGE = "The temperature range is taken as {value}, the hottest that the product has values for."
    MOISTURE_ASSUMED = "The hole is {value} when the anchor is set."
    DRILLING_ASSUMED = "The drilling method is: {value}."
    LIFE_ASSUMED = "The working life is {value} years."
    NOT_FOR_THIS_KIND = "{name} has no effect on {anchor}, which is not bonded."
    TYPED_VALUES_MUST_SUIT = "{name} selects nothing for {anchor}: the values typed in must be those for it."
    DEPTH_ASSUMED = "The embedment depth is not given, and is taken as {hef}."
    TWO_DEPTHS = "{name} is given two different embedment depths, {one} and {other}: give one"
    STEEL_CAPPED = "the listed strength takes futa as more than 1.9 fya, which the code does not allow"
    STEEL_ASSUMED = "No grade is given, so the steel is taken as {grade}."
    GRADE_STANDARD = "the standard value for grade {grade}"
    TAKEN_AS_C1 = "The catalog's seismic values name no category, and are taken to hold for C1."
    CATEGORY_NOT_NAMED = (
        "the seismic values of {name} name no category, so they hold for C1 only. If its approval covers C2, "
        "enter those values in the catalog under {column} and Vsa_C2"
    )
