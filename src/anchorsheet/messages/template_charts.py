"""The keys of the templates' charts."""

from anchorsheet.messages.message import Code


class ChartKey(Code):
    ANCHORS = "Anchors"
    EDGE = "Free edge"
    PLATE = "Base plate"
    COLUMN = "Steel column"
    LUG = "Lug"
    TENSION_BREAKOUT = "Tension breakout"
    SHEAR_BREAKOUT = "Shear breakout"
    SHEAR = "Shear force"
    LIMIT = "Limit"
