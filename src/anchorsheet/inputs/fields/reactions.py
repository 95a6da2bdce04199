"""The inputs of a connection whose loads are the support reactions of an analysis program."""

from anchorsheet.engine.units import ANGLE
from anchorsheet.inputs.fields.field import ANCHORS, group, quantity, table, text

REACTIONS = group(
    "reactions",
    "Support reactions",
    ANCHORS,
    [
        table(
            "reactions",
            "Table of support reactions",
            "The range of an analysis program's support reactions, with its headings. The command anchorsheet check "
            "finds it by itself.",
        ),
        text(
            "reactions_from",
            "Analysis program",
            "The program that exported the reactions, such as STAAD or RFEM Z up.",
            default="known by its headings",
        ),
        text(
            "joints",
            "Joints of the model",
            "The joints whose reactions the connection takes, such as 1-12, 15, or N2*, or * except 7.",
            aliases="nodes",
        ),
        text(
            "skip_joints",
            "Joints without anchors",
            "Joints that have reactions but no anchors, so that no row needs to take them.",
        ),
        quantity(
            "rotation",
            "Rotation from the model",
            ANGLE,
            "For reactions: the angle from the model's X to the connection's x, counter-clockwise from above.",
            low=-360,
            high=360,
            default="0",
        ),
        text(
            "reaction_cases",
            "Reaction cases to check",
            "The load cases of the exported reactions that are checked, such as ULS*.",
            default="its design combinations",
        ),
        text(
            "seismic_cases",
            "Earthquake combinations",
            "The combinations of the exported reactions that hold an earthquake, where their names do not say.",
            default="all that may hold one",
        ),
        text(
            "step_type",
            "Envelope row, Max or Min",
            "Marks the two rows of an envelope as Max and Min, where the loads are typed in anchorsheet's signs.",
        ),
    ],
)
