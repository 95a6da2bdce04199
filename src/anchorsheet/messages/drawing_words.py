"""The captions, keys and labels of the drawings. Each has little room, and is set smaller if it is long."""

from anchorsheet.messages.message import Code


class PlanWords(Code):
    IN_INCHES = "Plan, to scale; dimensions in inches"
    IN_UNIT = "Plan, to scale; dimensions in {unit}"
    RECTANGLE = "A coloured rectangle stands in for the pier"
    STRAIGHT_EDGE = "Shear breakout is to an equivalent straight edge"
    EDGE_BEYOND = "A dimension with an arrow runs on to an edge beyond the drawing"
    TENSION_BREAKOUT = "Tension breakout"
    SHEAR_BREAKOUT = "Shear breakout"
    COMPRESSION = "Compression"
    LUG = "Lug"
    IN_TENSION = "Anchor in tension"
    PLATE = "plate {length}"
    PIER = "Pier Ø {diameter}"

    SECTION = "Section along {axis}"
    NO_DECK = "Deck profile not drawn"
    SCHEMATIC_BARS = "Bars are schematic"


class DiagramWords(Code):
    ON_THE_FACE = "= {area}, on the edge's face"
    INTERACTION = "Interaction"
    WITH_OTHER_CASES = "{rule}; grey: other cases"
    ONE_ACTION = "one action alone"
    SUM_WAIVED = "sum rule; one action is at 0.2 or less"

    DEFLECTION = "Deflection: lift off the concrete"
    LIFT = "Up to {lift}; the model's anchor forces in {unit}"
    PRESSURE = "Bearing pressure"
    ELASTIC = "Elastic, up to {stress}; {force} in all"


class UnitWords(Code):
    """A unit is a piece of equipment."""

    IN_PLAN = "Unit in plan"
    FACING_THE_WALL = "Unit, facing the wall"
    SIDE_ON_A_WALL = "Unit from the side, {axis} upward"
    SIDE_ON_A_FLOOR = "Unit from the side, {axis} to the right"
    SCHEMATIC = "The unit's outline is schematic"
    CENTRE = "Centre of mass at x = {x}, y = {y}"
    DIRECTION = "Fh acts at {angle}°"
    BY_DIRECTION = "Utilization by direction of Fp"
    FROM_THE_WALL = "90° is away from the wall"
    ALONG_X = "0° is along +x"
    HIGHEST = "Highest: {utilization} at {angle}°"
