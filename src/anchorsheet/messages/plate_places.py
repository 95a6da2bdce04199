"""Where a base plate is checked."""

from anchorsheet.messages.message import Code


class PlatePlace(Code):
    UNDER_THE_PLATE = "under the plate"
    EFFECTIVE_AREA = "on the effective area"
    OVERHANG_ALONG_Y = "compression side, overhang along y"
    OVERHANG_ALONG_X = "compression side, overhang along x"
    BETWEEN_FLANGES = "compression side, between the flanges"
    WITHIN_THE_TUBE = "compression side, within the tube"
    WITH_OVERSTRENGTH = "{place}, with Ω0 on the compression"
    BESIDE_THE_COLUMN = "compression side, beside the column"
    AT_FLANGE = "anchors' side, along the flange"
    AT_WALL = "anchors' side, along the wall"
    AT_TIPS = "anchors' side, across the flanges' tips"
    AT_CORNER = "anchors' side, across the column's corner"
    AT_WEB = "anchors' side, along the web"
    AT_THE_LUG = "at the shear lug"
    T_STUB = "T-stub of anchor {anchor}"
