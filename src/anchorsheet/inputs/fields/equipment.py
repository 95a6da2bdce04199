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
            "The operating weight of a unit of equipment, whose earthquake loads are then worked out under ASCE 7.",
            low=1,
            high=1e8,
        ),
        choice(
            "asce",
            "Edition of ASCE 7",
            ("7-16", "7-22"),
            "The edition of ASCE 7 that gives the earthquake force on the unit.",
            default="that of the coefficients",
        ),
        quantity(
            "Ip", "Importance factor of the unit", NUMBER, "The unit's importance factor: 1.0 or 1.5.", low=1, high=2
        ),
        quantity(
            "z",
            "Height of the attachment",
            LENGTH,
            "The height of the unit's attachment above the building's base.",
            low=-1e6,
            high=1e6,
        ),
        quantity(
            "h_roof",
            "Height of the roof",
            LENGTH,
            "The average height of the roof above the building's base.",
            low=0.1,
            high=1e6,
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
            "The unit's amplification factor, from the tables of ASCE 7-16.",
            low=1,
            high=2.5,
        ),
        quantity(
            "Rp",
            "Response factor, 7-16",
            NUMBER,
            "The unit's response modification factor, from the tables of ASCE 7-16.",
            low=1,
            high=12,
        ),
        quantity(
            "CAR",
            "Resonance factor, 7-22",
            NUMBER,
            "The unit's resonance ductility factor, from the tables of ASCE 7-22.",
            low=1,
            high=4,
        ),
        quantity(
            "Rpo",
            "Strength factor, 7-22",
            NUMBER,
            "The unit's strength factor, from the tables of ASCE 7-22.",
            low=1,
            high=3.5,
        ),
        quantity(
            "Ta",
            "Period of the building",
            NUMBER,
            "Under ASCE 7-22: the building's lowest period, in seconds.",
            low=0.02,
            high=15,
            default="not known",
        ),
        quantity(
            "R",
            "Building response factor",
            NUMBER,
            "Under ASCE 7-22: the building's response modification factor.",
            low=1,
            high=8,
            default="not known",
        ),
        quantity(
            "Ie",
            "Building importance factor",
            NUMBER,
            "Under ASCE 7-22, where R is given: the building's importance factor.",
            low=1,
            high=1.5,
        ),
        quantity(
            "omega0_building",
            "Building overstrength factor",
            NUMBER,
            "Under ASCE 7-22, where R is given: the building's overstrength factor.",
            low=1,
            high=3,
        ),
        quantity(
            "isolator_gap",
            "Gap at the isolators",
            LENGTH,
            "For a unit on vibration isolators: the gap to the restraints. Above 1/4 in, the force Fp is doubled.",
            low=0,
            high=300,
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
            "The distance from the origin to the unit's centre of mass, along x.",
            low=-1e5,
            high=1e5,
            default="0, if centred",
        ),
        quantity(
            "cg_y",
            "Centre of mass, y",
            LENGTH,
            "The distance from the origin to the unit's centre of mass, along y. On a wall, y is upward.",
            low=-1e5,
            high=1e5,
            default="0, if centred",
        ),
        quantity(
            "cg_z",
            "Centre of mass, z",
            LENGTH,
            "The distance of the unit's centre of mass above the floor, or out from the wall.",
            low=0,
            high=1e5,
        ),
    ],
)
OF_EQUIPMENT = frozenset(field.name for field in EQUIPMENT)
# In a file these mean many things, such as a coordinate or a reaction. They are inputs only on a sheet that has Wp.
BESIDE_A_WEIGHT = OF_EQUIPMENT - {"Wp", "cg_x", "cg_y", "cg_z", "isolator_gap"}
