"""The words of the template for entering a product, and of a catalog workbook's sheet of help."""

from anchorsheet.messages.message import Code


class ProductSheet(Code):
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
