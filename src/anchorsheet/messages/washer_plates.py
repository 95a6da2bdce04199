"""What is said of a washer plate that heads an anchor."""

from anchorsheet.messages.message import Code


class WasherInput(Code):
    NOT_THREE_SIZES = "washer_plate: '{text}' is not two sides and a thickness, such as 3x3x1/2 in or 80x80x15 mm"
    NOT_HEADED = (
        "washer_plate is a plate on the embedded nut of a cast-in headed anchor, which {anchor} is not. If it means a "
        "washer on top of the base plate, put # before its name"
    )
    TWO_HEADS = "washer_plate and {name} both give the anchor's head: give one of them"
    WASHER_IN_FIRE = "a washer plate is not covered in fire: check the anchor with its nut alone"
    IMPLAUSIBLE_WASHER = (
        "a washer plate {side} wide and {thickness} thick does not suit this anchor: it must be wider than the nut, "
        "and at most 20 diameters wide. Check its units"
    )
    NO_ROOM = "washer plates {side} wide would overlap each other or reach an edge: use smaller ones"
    NO_SIDE_COVER = (
        "a washer plate {side} wide would have less than {cover} of cover at an edge: use a smaller one, or more edge "
        "distance"
    )
    NO_COVER_UNDER = (
        "h is {h}, but hef, the washer plate and {cover} of cover under it need {least}: use a smaller hef or a "
        "thicker member"
    )
    AS_HEAD = (
        "Each anchor has a washer plate, {side} square and {thickness} thick, embedded at the depth hef and bearing on"
        " {area}. It adds nothing to the breakout. A washer on top of the base plate must not be given as "
        "washer_plate."
    )
    FROM_THE_WASHER = "from the washer plate"
