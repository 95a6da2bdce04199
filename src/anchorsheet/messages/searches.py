"""Why a product cannot be selected, or a least dimension cannot be found."""

from anchorsheet.messages.message import Code


class SearchText(Code):
    NO_EDGE_TO_VARY = "there is no edge to vary: give any distance for each edge that there is"
    NO_SPACING_TO_VARY = "there is no {what} to vary: give nx or ny of 2 or more"
    UNKNOWN_FILTER = "{name} '{value}' is not one of {known}"
    ONE_ANCHOR_GIVEN = "{name} describes one anchor, and selecting tries them all: leave it blank"
    NO_LOAD = "selecting needs a load: give N, Vx or another"
    NO_PRODUCT_PASSES = "no product passes; the rows below give the reasons"
    NO_DEPTH_PASSES = "no depth of {anchor} passes. At the deepest, {status}"
    NONE_PASSES = "no {what} up to {most} passes. At best, {status}"
