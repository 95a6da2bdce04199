"""What only a caller of the Python API can get wrong."""

from anchorsheet.messages.message import Code


class Api(Code):
    WRONG_DIMENSION = "{name}: {quantity} is not a {dimension}"
    POUNDS_OF_MASS = "{name}: {quantity} is not a {dimension} (write lbf, not lb)"
    NOT_A_TABLE = "{name} must be a DataFrame, a list of rows, or the path of a file; it is a {kind}"
