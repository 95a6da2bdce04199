"""The words of a calculator's tables of checks and of anchor forces."""

from anchorsheet.messages.message import Code


class ChecksTable(Code):
    CHECKS = "Checks"
    FORCES_IN = "forces in {unit}"
    MODE = "Failure mode"
    WHERE = "Where"
    NOMINAL = "Nominal"
    CHARACTERISTIC = "Charact."
    CAPACITY = "Capacity"
    DEMAND = "Demand"
    RATIO = "Ratio"
    CASE = "In case"
    NOT_APPLICABLE = "n/a"
    TOO_MANY = "More modes apply than fit here."
    TOTAL_STRENGTH = "Total design strength"
    TOTAL_RESISTANCE = "Total design resistance"
    TOTAL_ALLOWABLE = "Total allowable load"
    IN_TENSION = "in tension alone"
    IN_SHEAR = "in shear alone"
    HORIZONTAL_FORCE = "Fp, without Ω0"
    VERTICAL_FORCE = "Ev, up or down"
    COMPONENTS = "Group of components"
    INTERACTION = "Interaction ratio"
    ANCHOR_NUMBER = "Anchor no."
    MORE_ANCHORS = "The first {shown} of {count} anchors are listed. The highest tension is {tension}."
