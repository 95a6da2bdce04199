"""The wording of the templates for a product and for load tables."""

from anchorsheet.messages.message import Code


class ProductSheet(Code):
    """The words of the template for entering a product, and of a catalog workbook's sheet of help."""

    MECHANICAL_ACI = "A new mechanical anchor, from an ACI report"
    MECHANICAL_EN = "A new mechanical anchor, from an ETA"
    ADHESIVE_ACI = "A new adhesive anchor, from an ACI report"
    ADHESIVE_EN = "A new adhesive anchor, from an ETA"
    HOW_TO_COPY = (
        "Copy the report's values into the yellow cells, a column for each size and depth. A value under {all_sizes} "
        "fills the blank cells of its row."
    )
    HOW_TO_WRITE = (
        "Leave blank what the report does not give, and change a unit to the report's. A value may be a formula with "
        "no equals sign, such as {formula}."
    )
    HOW_TO_ADD_A_ROW = (
        "To add a row, insert one and give it a symbol from the sheet '{sheet}'. The column {when} says what a row "
        "holds for, such as {examples}."
    )
    HOW_TO_IMPORT = "Then run `{validate}` and `{command}` on this file."
    WITH_ITS_SYMBOL = "{label} ({symbol})"

    # Over the English headings, by which the sheet is read.
    PROPERTY = "What the value is"
    SYMBOL = "Its symbol"
    UNIT = "Its unit"
    WHEN = "When it holds"
    TABLE = "Table of the report"
    ALL_SIZES = "For all sizes"

    THE_REPORT = "The report"
    SIZES = "Sizes and installation"
    USE = "Conditions of use"
    DISTANCES = "Thickness, edges and spacing"
    STEEL = "The steel"
    CONCRETE = "Strength in the concrete"
    BOND = "Bond strength"
    PULL_OUT = "Pull-out strength"
    EARTHQUAKE = "Under earthquake"
    THICKER = "In a thicker member"
    HOTTER = "In a hotter range"
    WATER_FILLED = "In a water-filled hole"
    OTHER_RODS = "Other rods, whose steel is worked out from Ase"

    HELP_COLUMN = "Name of the column"
    HELP_MEANING = "What it holds"
    HELP_COMMENTS = (
        "A sheet or a heading whose name starts with # is a comment. Deleting a product's rows withdraws it."
    )


class ProductRowText(Code):
    """What the rows of the product template are called, where the catalog's own help would not do."""

    NAME = "The product's name, without the maker or the size"
    MAKER = "The maker"
    DOCUMENT = "The report's number"
    TITLE = "The report's title"
    EDITION = "The report's edition or date of issue"
    VALID_UNTIL = "The date on which it expires, as 2030-12-31"
    CODES = "The design codes that it names, separated by semicolons"
    FORMAT = "The format of this sheet: leave it as it is"
    SIZE = "The size as users will type it, such as M12 or 1/2"
    HEF = "Effective embedment depth; blank if the designer chooses it"
    HEF_MIN = "If the designer chooses it, the least effective depth"
    HEF_MAX = "If the designer chooses it, the greatest effective depth"
    NP_CR = "Pull-out strength, cracked; n/a if it does not govern"
    NP_UNCR = "Pull-out strength, uncracked; n/a if it does not govern"
    K_CR = "Breakout coefficient, cracked; its unit is US or SI"
    K_UNCR = "Breakout coefficient, uncracked; its unit is US or SI"
    NSA = "Steel strength in tension, with no safety factor"
    VSA = "Steel strength in shear, with no safety factor"
    NP_EQ = "Pull-out strength, seismic"
    VSA_EQ = "Steel strength in shear, seismic"
    TAU_EQ = "Bond stress under earthquake"
    KCP = "Pryout coefficient"
    GRADE = "The rod's grade that these values are for"
    GRADES = "All the grades allowed, such as 5.8; 8.8"
    TEMPERATURE_RANGE = "The temperature range of these values, such as I or A"
    MOISTURE = "The state of the hole, such as dry or wet; blank is dry"
    DRILLING = "How the hole is drilled; blank is hammer"
    PSI_C = "Factor for the concrete: (fc/20)^0.5, or C30/37=1.22; C40/50=1.41"


class TableSheet(Code):
    """The words of the template of strength and factor tables."""

    TITLE = "Design strength and factor tables"
    BASIS = "Basis of the tables"
    FC_HELP = "The concrete strength for the factors and for the first row of strengths."
    LEAST_THICKNESS = "Member at least this thick"
    H_HELP = "The tables hold for a member of this thickness or more."
    NOTES_IF_CRACKED = "Warnings and assumptions, for cracked concrete"
    NOTES_IF_UNCRACKED = "Warnings and assumptions, for uncracked concrete"
    CRACKED = "Cracked concrete"
    UNCRACKED = "Uncracked concrete"

    STRENGTHS = "Design strength of one anchor far from edges and other anchors, in {unit}"
    BREAKOUT = "Breakout"
    PULLOUT_OR_BOND = "Pullout or bond"
    CONCRETE_IN_TENSION = "Concrete in tension"
    CONCRETE_IN_SHEAR = "Concrete in shear"
    REDUNDANT_LIMIT = "Whatever the strengths, a fixing point may carry {force} {unit} at most."

    FACTORS = "Factors, by spacing, edge distance or thickness"
    DISTANCE = "s, c or h"
    FOR_SPACING = "for spacing"
    FOR_AN_EDGE = "for an edge"
    TOWARD_AN_EDGE = "toward an edge"
    ALONG_AN_EDGE = "along an edge"
    FOR_THICKNESS = "for thickness"

    HOW_TO = "How to use the tables"
    HOW_TO_TENSION = "The design tension of one anchor is the lesser of steel and concrete × f_AN × f_RN."
    HOW_TO_SHEAR = "The design shear of one anchor is the lesser of steel and concrete × f_AV × f_RV × f_HV."
    HOW_TO_FACTORS = (
        "Take f_AN and f_AV once for each neighbouring anchor, at its spacing, and f_RN and f_RV once for each edge, "
        "at its distance. Take f_HV at the member's thickness, and only where there is an edge. Between two rows use "
        "the lower factor, or type the distance into a yellow cell."
    )
    HOW_TO_DASHES = (
        "The factors hold for the fc above. A dash marks a case that is not allowed or a mode that does not apply. "
        "The least edge distance and the least spacing are often not allowed together."
    )
    HOW_TO_LIMITS = (
        "The tables are for equal loads on every anchor. For moments, for tension with shear, for sustained tension "
        "on adhesive, and for narrow members or corners, use the calculator."
    )


class LoadTables(Code):
    """Why the template of load tables cannot be made."""

    OTHER_CODE = "load tables are for the ACI family and EN 1992-4, not {code}: use new calculator"
