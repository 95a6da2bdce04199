"""A value that a catalog product lacks, or has in the wrong place."""

from anchorsheet.messages.message import Code


class CatalogGap(Code):
    BLANK_FAMILY = "it is blank; write one of {families}"
    KIND_NOT_IN_FAMILY = "in family {family} write one of {kinds}"
    ONLY_IN_OWN_ROW = "this belongs in the product's own row; leave it blank in a when row"
    UNKNOWN_WHEN = "{name} is one of {choices}, not '{value}'"
    DUPLICATE = "a duplicate of {other}; delete one of them"
    DECK_WITHOUT_ROW = "deck needs a further row, with a when such as base=deck top"
    UNKNOWN_GRADE = "grade '{name}' is not in grades.csv; add it there"
    GRADE_BY_ALIAS = "write the grade as grades.csv names it, {listed}"
    UNKNOWN_SIZE = "size '{size}' is not in threads.csv; write it like M12, 1/2 in or #4"
    UNUSED_STRENGTH = "{form} data have no use for this strength; leave it blank, or check the family"
    MISSING = "the value is missing; {why}"
    MISSING_WHEN = "the value is missing for {when}, which needs a row of its own; {why}"
    NEEDED_BUT_UNAVAILABLE = "{why}; if there is no value, withdraw the product in the column unavailable"
    OWN_CHOICE_MISSING = "there are several, so say which the product's own row is for"
    NOT_IN_FAMILY = "family {family} has no use for this column; leave it blank"
    EXPONENT_UNDER_EN = "EN 1992-4 does not use it, so stronger concrete gives no gain; give psi_c, as (fc/20)^0.1"
    BASE_MUST_BE_MASONRY = "write masonry"
    MASONRY_NEEDS_ASD = "masonry is designed in family ASD"
