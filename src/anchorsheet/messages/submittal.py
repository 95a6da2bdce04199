"""The wording of a submittal as a whole: its cover, pages, summary and products."""

from anchorsheet.messages.message import Code


class Reporting(Code):
    """Why a submittal cannot be made, printed or read back."""

    NO_CONNECTION = "there is no connection to submit: fill in at least one"
    TOO_MANY_CONNECTIONS = (
        "a submittal holds at most {most} connections, and there are {count:,}: "
        "make several, choosing the ids of each with --only, such as --only 'BP-1*'"
    )
    WORKBOOK_TOO_LARGE = (
        "these connections and their load cases are too many for one workbook: "
        "make several, choosing the ids of each with --only, such as --only 'BP-1*'"
    )
    NO_THICKNESS = "h is missing: a submittal needs the member's thickness"

    UNKNOWN_PAPER = "paper '{paper}' is not one of {papers}"
    LONG_TITLE_FIELD = "title block: {label} has {length} characters; shorten it to {most}"
    UNREADABLE_LOGO = "{path}: the logo cannot be read as a PNG or JPEG picture; save it as one"

    NO_FONT_FOLDER = "{folder} is not a folder: --font-dir takes the folder that holds the font files"
    NO_FONT = (
        "no installed font can print '{letter}' (U+{number:04X}): install {font}, "
        "or give the folder of a font that has it with --font-dir"
    )
    CJK_FONTS = "Noto Sans CJK (the fonts-noto-cjk package) or Microsoft JhengHei"

    NOT_A_SUBMITTAL = "{book} is not a submittal"
    RECORD_DAMAGED = (
        "{book}: its hidden sheet {sheet} was removed or changed, so its inputs are unknown; "
        "make the submittal again from the schedule or calculator"
    )
    COLUMN_LEFT_OUT = (
        "{place}: the column '{heading}' was left out of the issued calculation, and may be an input; "
        "make the submittal again from its schedule"
    )


# The words of a submittal that belong to its pages and not to a calculation, such as those of the cover.
class CoverText(Code):
    """The cover."""

    TAB = "Cover"
    TITLE = "Anchorage calculations"
    JOB_NUMBER = "Job number"
    DESIGN_CODES = "Design to"
    MAKERS_DATA = "maker's technical data"
    SOFTWARE = "Made with"
    COLOPHON = "anchorsheet {version}, catalog {edition}, fingerprint {fingerprint}"
    TRANSLATED = (
        "The wording of this submittal is model-translated from English. Where the two differ, the English governs. "
        "In numbers, a point marks the decimals and a comma separates the thousands."
    )
    CONTENTS = "Contents"
    SUMMARY = "Summary and bill of materials"
    CONNECTIONS = "Connections"
    STAMP = "Stamp and signature"


class PageText(Code):
    """What every page has."""

    SEE_PAGE = "p. {page}"
    UTILIZATION = "Utilization"
    FROM_THE_CATALOG = "catalog"


class StepColumn(Code):
    """The headings of the working's columns."""

    DESCRIPTION = "Description"
    SYMBOL = "Symbol"
    FORMULA = "Formula"
    VALUE = "Value"
    UNIT = "Unit"
    SOURCE = "Clause or source"


class WorkbookGuide(Code):
    """How to read the workbook."""

    HEADING = "How to read it"
    FORMULAS = (
        "Each step is an ordinary formula over the cells above it: click a value to see its arithmetic. "
        "No add-in or macro is needed."
    )
    GIVEN_VALUES = (
        "Blue values are given. Those from the geometry or the analysis are drawn and tabulated on the same sheet, "
        "and do not follow an edit."
    )
    EDITS = "If an input or a result is changed, the line at the top of every sheet turns red and says so."
    INTACT = "As issued: no input or result has been changed."
    CHANGED = (
        "CHANGED SINCE ISSUE: this is no longer the issued calculation. Areas, forces and drawings do not follow edits."
    )


# A submittal's summary: the verdicts, the approvals, the bill of materials and what is not checked.
class SummaryText(Code):
    """The summary of all connections."""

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
    """The bill of materials."""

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
    """What is not checked."""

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


class ProductsText(Code):
    """A submittal's part on the products: their approvals, data and installation."""

    PRODUCTS = "Products"
    SUBTITLE = "Approvals, design data, installation and conditions of use"
    USED_IN = "Used in"
    MAKER = "Maker"
    DOCUMENT = "Document"
    EDITION = "Edition"
    VALID = "Valid"
    CODES = "Codes it names"
    NO_EXPIRY = "no expiry date is stated"
    EXPIRED = "EXPIRED on {day}: check the current edition"
    EXPIRES_SOON = "until {day}: it expires soon"
    UNTIL = "until {day}"

    DESIGN_DATA = "Design data used"
    PROPERTY = "Property"
    SYMBOL = "Symbol"
    VALUE = "Value"
    STATUS = "Status"
    ONE_IS = "{value} is {status}: {reason}"
    SEVERAL_ARE = "{values} are {status}: {reason}"
    CRACKED = "in cracked concrete"
    UNCRACKED = "in uncracked concrete"
    SEISMIC = "under earthquake"
    WITH_GAP = "{category}, gap {gap}"

    INSTALLATION = "Installation"
    AS_DESIGNED = "as designed"
    TEMPERATURE = "Temperature of the base material"
    WORKING_TIME = "Working time"
    CURE_TIME = "Cure time"
    CONDITIONS = "Conditions of use"
    INSPECTION = "Special inspection"
    NO_INSPECTION = "The catalog records none for this product; the building code governs."
