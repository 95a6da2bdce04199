"""Why a factor of the calculation is 1. `rule` is a formula, such as 1.5 hef, and `length` is what it comes to."""

from anchorsheet.messages.message import Code


class WhyOne(Code):
    NO_EDGE = "no edge is given"
    NO_EDGE_WITHIN = "no edge nearer than {rule} = {length}"
    NO_SIDE_EDGE_WITHIN = "no side edge nearer than {rule} = {length}"
    THICK = "the member is at least {rule} = {length} thick"
    LONG_ARM = "the lever arm is at least {rule} = {length}"
    FAR_NEIGHBOUR = "the spacing is at least {rule} = {length}"
    DEEP = "the embedment is at least {length}"
    ALONE = "the anchor is checked alone"
    CONCENTRIC = "no eccentricity on the anchors of this check"
    STRAIGHT = "the shear acts straight toward the edge"
    CRACKED = "cracked concrete"
    CRACKED_AND_PLAIN = "cracked concrete with no edge reinforcement"
    IN_THE_COEFFICIENT = "no gain is added to the anchor's own breakout coefficient"
    CAST_IN = "a cast-in anchor"
    REINFORCED = "supplementary reinforcement controls splitting"
    NORMAL_WEIGHT = "normal-weight concrete"
    NOT_DENSE = "the reinforcement is not dense"
    NOT_SUSTAINED = "no tension is sustained"
    NO_GROUT = "the plate is not on grout"
    COMPRESSION_UNUSED = "no gain is taken from compression under the plate"
    BARS_UNUSED = "no gain is taken from edge reinforcement"
