"""Where a catalog value comes from, when it is not simply printed."""

from anchorsheet.messages.message import Code


class Provenance(Code):
    ENTERED_BY_OFFICE = "{citation}, as entered in the office's catalog"
    OFFICE_IN_PLACE_OF = "the office's catalog, in place of {citation}"
    OFFICE_VALUE = "it is the office's value, {value}; the built-in catalog has {was}"
    WITH_OFFICE_CHANGES = "{edition} with office changes"
    IN_DOCUMENT = "{document}, {part}"
    NONE = "none"
    AS_PRINTED = "(printed: {printed})"
    BOUNDED = "{what} is bounded by the printed strength of one anchor"
    BASIS_NOT_PRINTED = "{bound}; that value is {status}: {reason}"
    BOND_ASSUMED = "assumed, as bond does not govern the table"
    BREAKOUT = "breakout"
    BOND = "bond"
    UNCRACKED_BOND = "uncracked bond"
    PULLOUT = "pullout"
    STEEL = "steel"
    EN_CONE = "the cone"
    EN_PULLOUT = "pull-out"
    EN_PRYOUT = "pry-out"
