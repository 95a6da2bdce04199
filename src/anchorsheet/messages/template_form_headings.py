"""The headings of the calculator, the equipment sheet and the connector sheet."""

from anchorsheet.messages.message import Code


class FormHeading(Code):
    CALCULATOR = "Anchor calculation"
    EQUIPMENT = "Equipment anchorage"
    CONNECTOR = "Connector check"
    LOADS = "Design loads"
    ANCHOR = "Anchor and code"
    MEMBER = "Concrete member"
    EDGES = "Edge distances"
    LAYOUT = "Anchor layout"
    UNIT = "The unit of equipment"
    EARTHQUAKE = "Earthquake force"
    CONNECTOR_AND_USE = "Connector and use"
    BRACE = "Brace force at an angle"
    ALONG_THE_AXES = "Loads along the axes"
    LIMITS = "Limits of use"
    HOW_TO = "How to use this sheet"
    CASES = "More load cases"
    PLAN = "Live plan [{unit}]"
    SIGNS = "Axes, edges and positive loads"
    UNIT_SIGNS = "Axes, edges and the centre of mass"
    CONNECTOR_SIGNS = "Axes and positive forces"
    FORCES = "Anchor forces in the governing case"
    POLAR = "Utilization by direction of Fp, in degrees from +x"
    PARTS = "Bill of materials"
