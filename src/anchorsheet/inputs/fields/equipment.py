"""The inputs of a unit of equipment under earthquake. SDS and omega0 are among the seismic inputs."""

from anchorsheet.engine.units import FORCE, LENGTH, NUMBER
from anchorsheet.inputs.fields.field import choice, group, quantity, switch

EQUIPMENT = group(
    "equipment",
    "Equipment",
    ("ACI",),
    [
        quantity(
            "Wp",
            "Operating weight",
            FORCE,
            1,
            1e8,
            "The operating weight of a unit of equipment, whose earthquake loads are then worked out under ASCE 7.",
        ),
        choice(
            "asce",
            "Edition of ASCE 7",
            ("7-16", "7-22"),
            "The edition of ASCE 7 that gives the earthquake force on the unit.",
            default="that of the coefficients",
        ),
        quantity("Ip", "Importance factor of the unit", NUMBER, 1, 2, "The unit's importance factor: 1.0 or 1.5."),
        quantity(
            "z",
            "Height of the attachment",
            LENGTH,
            -1e6,
            1e6,
            "The height of the unit's attachment above the building's base.",
        ),
        quantity(
            "h_roof",
            "Height of the roof",
            LENGTH,
            0.1,
            1e6,
            "The average height of the roof above the building's base.",
        ),
        switch(
            "at_grade",
            "At or below grade",
            "Whether the unit is supported at or below grade.",
            default="yes if z is 0 or less",
        ),
        quantity(
            "ap",
            "Amplification factor, 7-16",
            NUMBER,
            1,
            2.5,
            "The unit's amplification factor, from the tables of ASCE 7-16.",
        ),
        quantity(
            "Rp",
            "Response factor, 7-16",
            NUMBER,
            1,
            12,
            "The unit's response modification factor, from the tables of ASCE 7-16.",
        ),
        quantity(
            "CAR",
            "Resonance factor, 7-22",
            NUMBER,
            1,
            4,
            "The unit's resonance ductility factor, from the tables of ASCE 7-22.",
        ),
        quantity(
            "Rpo", "Strength factor, 7-22", NUMBER, 1, 3.5, "The unit's strength factor, from the tables of ASCE 7-22."
        ),
        quantity(
            "Ta",
            "Period of the building",
            NUMBER,
            0.02,
            15,
            "Under ASCE 7-22: the building's lowest period, in seconds.",
            default="not known",
        ),
        quantity(
            "R",
            "Building response factor",
            NUMBER,
            1,
            8,
            "Under ASCE 7-22: the building's response modification factor.",
            default="not known",
        ),
        quantity(
            "Ie",
            "Building importance factor",
            NUMBER,
            1,
            1.5,
            "Under ASCE 7-22, where R is given: the building's importance factor.",
        ),
        quantity(
            "omega0_building",
            "Building overstrength factor",
            NUMBER,
            1,
            3,
            "Under ASCE 7-22, where R is given: the building's overstrength factor.",
        ),
        quantity(
            "isolator_gap",
            "Gap at the isolators",
            LENGTH,
            0,
            300,
            "For a unit on vibration isolators: the gap to the restraints. Above 1/4 in, the force Fp is doubled.",
            default="no isolators",
        ),
        choice(
            "mounting",
            "Mounting",
            ("legs", "floor", "wall"),
            "Whether the unit stands on legs, bears on the floor over plate_x by plate_y, or hangs on a wall "
            "(y is up).",
        ),
        quantity(
            "cg_x",
            "Centre of mass, x",
            LENGTH,
            -1e5,
            1e5,
            "The distance from the origin to the unit's centre of mass, along x.",
            default="0, if centred",
        ),
        quantity(
            "cg_y",
            "Centre of mass, y",
            LENGTH,
            -1e5,
            1e5,
            "The distance from the origin to the unit's centre of mass, along y. On a wall, y is upward.",
            default="0, if centred",
        ),
        quantity(
            "cg_z",
            "Centre of mass, z",
            LENGTH,
            0,
            1e5,
            "The distance of the unit's centre of mass above the floor, or out from the wall.",
        ),
    ],
)
OF_EQUIPMENT = frozenset(field.name for field in EQUIPMENT)
# In a file these mean many things, such as a coordinate or a reaction. They are inputs only on a sheet that has Wp.
BESIDE_A_WEIGHT = OF_EQUIPMENT - {"Wp", "cg_x", "cg_y", "cg_z", "isolator_gap"}
