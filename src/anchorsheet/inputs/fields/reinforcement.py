"""The inputs of anchor reinforcement, as an area or as bars, and of a shear lug."""

from typing import get_args

from anchorsheet.engine.kinds import LegHooks, ShearBarShape
from anchorsheet.engine.units import AREA, LENGTH, NUMBER, STRESS
from anchorsheet.inputs.fields.field import choice, count, group, quantity, switch, text

REINFORCEMENT = group(
    "reinforcement",
    "Anchor reinforcement",
    ("ACI", "EN"),
    [
        choice(
            "anchor_reinforcement",
            "Load taken by bars",
            ("none", "tension", "shear", "both"),
            "Which load is taken by reinforcing bars, in place of the concrete's breakout strength.",
            default="none, or as the bars given",
        ),
        quantity(
            "As_tension",
            "Bar area for tension",
            AREA,
            10,
            6e4,
            "The area of the anchor reinforcement for tension.",
            only=("ACI",),
        ),
        quantity(
            "As_shear",
            "Bar area for shear",
            AREA,
            10,
            6e4,
            "The area of the anchor reinforcement for shear.",
            only=("ACI",),
        ),
        quantity(
            "fy_rebar",
            "Bar yield strength",
            STRESS,
            200,
            700,
            "The yield strength of the anchor reinforcement.",
            default="60 ksi, or the code's usual",
        ),
        quantity(
            "rebar_cover",
            "Cover to the bars",
            LENGTH,
            10,
            300,
            "The least clear cover to the anchor reinforcement, at any face. Under EN 1992-4, also the cover to an "
            "edge's bars and stirrups.",
        ),
        switch(
            "rebar_epoxy", "Epoxy-coated bars", "Whether the anchor reinforcement is coated with epoxy.", only=("ACI",)
        ),
    ],
)

TENSION_BARS = group(
    "reinforcement",
    "Bars for tension",
    ("ACI", "EN"),
    [
        text(
            "tension_bar",
            "Tension bar size",
            "The size of the bars that take the tension, such as #6 or 16 mm, in place of their area As_tension.",
        ),
        quantity(
            "legs_per_anchor",
            "Tension legs per anchor",
            NUMBER,
            0.25,
            20,
            "The legs of tension bars that each anchor has to itself. A U-bar has two.",
        ),
        quantity(
            "leg_distance",
            "Distance to the tension legs",
            LENGTH,
            5,
            2000,
            "The distance from an anchor's centre to that of its farthest tension leg.",
        ),
        choice(
            "leg_hooks",
            "Hooks on the tension legs",
            get_args(LegHooks),
            "Which ends of the tension legs have a standard hook or a bend.",
        ),
        quantity(
            "leg_length",
            "Length of the tension legs",
            LENGTH,
            50,
            10_000,
            "The length of the tension legs, from their upper ends.",
            default="as long as is needed",
        ),
        quantity(
            "leg_spacing",
            "Spacing of the tension legs",
            LENGTH,
            10,
            5000,
            "The least distance between the centres of the tension legs.",
            default="2 diameters",
        ),
        switch(
            "legs_horizontal",
            "Tension legs cast level",
            "Whether the tension legs lie level as the concrete is placed, as in a wall, and so bond less well.",
        ),
        switch(
            "legs_lapped",
            "Tension legs are lapped",
            "Whether the tension legs are lapped with the member's own bars.",
            only=("EN",),
        ),
    ],
)

SHEAR_BARS = group(
    "reinforcement",
    "Bars for shear",
    ("ACI", "EN"),
    [
        text(
            "shear_bar",
            "Shear bar size",
            "The size of the hairpins or ties that take the shear, such as #4 or 12 mm, in place of their area "
            "As_shear.",
        ),
        choice(
            "shear_bar_shape",
            "Shear bar shape",
            get_args(ShearBarShape),
            "The shape of the shear bars: a surface bar, straight or hooked at the edge; a closed tie; or a hairpin "
            "around an anchor.",
        ),
        count(
            "shear_legs",
            "Number of shear legs",
            1,
            200,
            "The number of shear legs square to an edge, at the anchors nearest it. A hairpin has two.",
        ),
        choice(
            "shear_bar_edge",
            "Edge held by the shear bars",
            ("all", "left", "right", "bottom", "top"),
            "The edge that the shear bars hold. The others are checked for breakout.",
            default="the only edge; all for ties",
        ),
        quantity(
            "shear_leg_distance",
            "Distance to the shear legs",
            LENGTH,
            0,
            2000,
            "The distance sideways from an anchor to the farthest shear leg. Hairpins need none.",
        ),
        quantity(
            "shear_bar_depth",
            "Depth of the shear legs",
            LENGTH,
            10,
            2000,
            "The depth from the concrete's surface to the centre of the deepest shear leg.",
            default="just under the cover",
        ),
        quantity(
            "shear_leg_length",
            "Length of the shear legs",
            LENGTH,
            50,
            10_000,
            "How far the shear legs run past the anchor farthest from the edge.",
            default="as far as is needed",
        ),
        quantity(
            "shear_leg_spacing",
            "Spacing of the shear legs",
            LENGTH,
            10,
            5000,
            "The least distance between the centres of the shear legs.",
            default="2 diameters",
        ),
    ],
)

LUG = group(
    "lug",
    "Shear lug",
    ("ACI",),
    [
        quantity(
            "lug_width",
            "Lug width",
            LENGTH,
            20,
            3000,
            "The width of a shear lug under the middle of the plate, across the shear.",
        ),
        quantity("lug_thickness", "Lug thickness", LENGTH, 5, 200, "The thickness of the shear lug."),
        quantity(
            "lug_depth",
            "Lug depth in the concrete",
            LENGTH,
            10,
            1000,
            "How far the shear lug reaches into the concrete, below any grout.",
        ),
        choice(
            "lug_direction",
            "Axis that the lug faces",
            ("x", "y"),
            "The axis of the shear that the lug faces.",
            default="the largest shear's",
        ),
        quantity(
            "fy_lug",
            "Lug yield strength",
            STRESS,
            150,
            700,
            "The yield strength of the shear lug's steel.",
            default="that of the plate",
        ),
        quantity(
            "fu_lug",
            "Lug tensile strength",
            STRESS,
            250,
            900,
            "The tensile strength of the shear lug's steel.",
            default="15 ksi above its yield",
        ),
        quantity(
            "lug_weld",
            "Lug weld size",
            LENGTH,
            2,
            50,
            "The leg of the E70 fillet weld on each face of the shear lug.",
            default="not checked",
        ),
    ],
)
