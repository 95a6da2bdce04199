"""A typed name that finds no product, or several."""

from anchorsheet.messages.message import Code


class ProductName(Code):
    TOO_LONG = "anchor '{start}...' is too long to be a product name"
    UNKNOWN = (
        "anchor '{typed}' is not in the catalog; see `anchorsheet catalog list`, or enter it from its report with "
        "`anchorsheet new product`"
    )
    UNKNOWN_SIZE = (
        "anchor '{typed}' is not in the catalog in that size; if its report has the size, enter it with "
        "`anchorsheet new product`"
    )
    NO_SIZE = "anchor '{typed}' is not in the catalog without a size; write the size after the name, as in {example}"
    MISSPELT = "anchor '{typed}' is not in the catalog; did you mean {names}? If not, see `anchorsheet new product`"
    TOO_SHORT = "anchor '{typed}' is shorter than its embedment and the fixture, {needed}"
    NO_SUCH_DEPTH = "anchor '{typed}' has no data for {given}; the catalog has {choices}"
    LENGTH_FOR_DEPTH = (
        "anchor '{typed}' gives the anchor's length, not its embedment: give the depth (hnom or hef), or choose from "
        "{choices}"
    )
    SEVERAL = "anchor '{typed}' fits several products: give the depth (hnom or hef), or choose from {choices}"
    NUMBERED_DEPTH = (
        "in anchor '{typed}', {depth} is the maker's number for a depth, and no length: write the depth itself, or "
        "choose from {choices}"
    )
    NOT_FOR_CODE = "anchor '{typed}' has no data for {code}"
