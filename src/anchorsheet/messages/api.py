"""What only a caller of the Python API can get wrong."""

from anchorsheet.messages.message import Code


class Api(Code):
    WRONG_DIMENSION = "{name}: {quantity} is not a {dimension}"
    POUNDS_OF_MASS = "{name}: {quantity} is not a {dimension} (write lbf, not lb)"
    NOT_A_TABLE = "{name} must be a DataFrame, a list of rows, or the path of a file; it is a {kind}"
    MIXED_ROWS = "{name}: some rows are dicts and some are not; give every row in the same way"
    NOT_A_CATALOG = "catalog must be the path of a folder or the name of an edition, not {given}"
    NOT_ONE_TEXT = "{name} takes one text; call select once for each"
    INPUTS_NOT_UNPACKED = "give the inputs as keywords: write check(**inputs), with the two stars"
