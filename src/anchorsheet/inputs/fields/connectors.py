"""The inputs of a steel connector."""

from anchorsheet.engine.units import ANGLE, FORCE, LENGTH, TEMPERATURE
from anchorsheet.inputs.fields.field import (
    EVERY,
    group,
    load,
    quantity,
    text,
)

CONNECTOR = group(
    "connector",
    "Connector",
    ("connector",),
    [
        text(
            "case",
            "Fixing to the beam",
            "How a connector is fixed to its beam: clamped or boxed. For an anchor, another name for load_case.",
            only=EVERY,
        ),
        load("F", "Force along the brace", FORCE, "The force along a connector's brace. Tension is positive."),
        quantity(
            "angle",
            "Angle of the brace",
            ANGLE,
            "The angle between the brace and x. The x axis is normal to the base plate.",
            low=-90,
            high=90,
        ),
        load(
            "Fx",
            "Force normal to the base",
            FORCE,
            "The force along x, normal to the connector's base plate. Tension is positive.",
        ),
        load("Fy", "Force across the brace", FORCE, "The force along y, across the connector's brace."),
        load("Fz", "Force along the base", FORCE, "The force along z, in the plane of the connector's base plate."),
        quantity(
            "flange_width",
            "Beam flange width",
            LENGTH,
            "The flange width of the beam that the connector is fixed to.",
            low=10,
            high=2000,
            default="within the limits",
        ),
        quantity(
            "temperature",
            "Service temperature",
            TEMPERATURE,
            "The connector's temperature in service.",
            low=-100,
            high=1000,
            default="within the limits",
        ),
    ],
)
