"""A submittal's summary: the verdicts, the approvals, the bill of materials and what is not checked."""

from anchorsheet.messages.message import Code


class SummaryText(Code):
    SUMMARY = "Summary"
    ONE_PASSES = "The connection passes."
    ALL_PASS = "All {count} connections pass."
    HIGHEST = "The highest utilization is {utilization}."
    BUT_NO_LOAD = "But no load is given for {connections}."
    ONLY_ONE_REJECTED = "NOT ACCEPTABLE: 1 of 1 connection."
    REJECTED = "NOT ACCEPTABLE: {number} of {count} connections."
    FAILING = "Failing: {connections}."
    INVALID = "Invalid, so not checked: {connections}."

    ANCHORS_AND_CODE = "Anchors and code"
    NOT_CHECKED = "not checked"
    NO_LOAD = "No load is given"
    NO_ANCHOR_LOADED = "No anchor is loaded"
    INTERACTION = "Interaction, mainly {check}"
    APPROVALS = "Approvals and data sheets"


class MaterialsText(Code):
    BILL = "Bill of materials"
    QUANTITY = "Quantity"
    ITEM = "Item"
    FOR = "For connections"
    COUNTS_ONCE = "Without a quantity column, a connection counts once, or once for each joint that it takes."
    INVALID_LEFT_OUT = "Invalid connections are left out."
    NO_WHOLE_NUMBER = "Counted once, as the quantity is no whole number: {connections}."
    FAILS = "{connection} (fails)"
    DIAMETER = "diameter {diameter}"
    GRADE = "grade {grade}"


class OutOfScope(Code):
    HEADING = "Not checked here"
    LOADS = "The loads and their combinations: they are taken as given."
    BARE_PLATE = "A plate or attachment with no column and thickness given. It is taken as rigid, with no prying."
    COLUMN = "The column, its welds and any stiffeners; the holes in its plate, and shear in that plate."
    FLEXIBLE_STRESSES = "The stresses in the model of a flexible plate, which no published case confirms."
    MEMBER = "The member itself: bending, shear, punching and the onward load path."
    BEARING = "Bearing under a plate with no column given."
    BARS = "The placing and development of supplementary bars, and of anchor reinforcement given as an area."
    LUG_WELDS = "The welds that bring the shear from the column to the plate at a shear lug."
    LUG_BENDING = "The local bending at a shear lug of a plate with no column and thickness given."
    BUCKLING = "Buckling and punching of stand-off anchors in compression."
    DECK = "The steel deck, and whether its profile is one that the approval shows."
    JOINED_MEMBERS = "The members that a steel connector joins."
    SERVICE_AND_SOME_FIRE = "Displacement, fatigue, impact, corrosion, and fire where no fire class is given."
    SERVICE_AND_FIRE = "Displacement, fatigue, impact, corrosion, and fire."
