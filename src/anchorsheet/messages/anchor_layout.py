"""Why the anchors' positions, the member's outline or the plate cannot be made from the inputs."""

from anchorsheet.messages.message import Code


class AnchorLayout(Code):
    TWO_LAYOUTS = "give one layout only: a grid (nx, ny), points, or a bolt_circle"
    SAME_PLACE = "points: two anchors are at the same place"
    INCOMPLETE_CIRCLE = "a bolt circle needs both bolt_circle, its diameter, and n_bolts"
    TOO_MANY_ANCHORS = "nx times ny is {count} anchors, and the most is {most}"
    NO_SPACING = "{name} is {count}, so give the spacing {spacing}"
    NO_COUNT = "{spacing} is given without {name}: say how many anchors there are along {axis}"
    TWO_OUTLINES = "give one outline only: edge distances, pier_diameter or pier_points"
    NO_PIER_DIAMETER = "pier needs pier_diameter"
    INCOMPLETE_PLATE = "a plate needs both plate_x and plate_y"
    OUTSIDE_THE_PLATE = (
        "an anchor lies on or outside the plate, which is centred on the origin: check plate_x and plate_y"
    )
    OUTSIDE_THE_PIER = "an anchor lies on or outside the pier, which is centred on the origin: check {name}"
    SPACING_ALONE = "a spacing needs nx and ny: say how many anchors there are along x and y"
    SPACINGS_DISAGREE = "s does not agree with sx or sy: give the spacings as sx and sy alone"
    COUNT_DISAGREES = "there are {said} anchors, but the layout has {count}: give nx and ny with sx and sy, or points"
