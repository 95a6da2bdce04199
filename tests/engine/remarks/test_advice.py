"""What a failing design is told would help, against what its governing equation depends on."""

import pytest

from anchorsheet import check

STRONG = {"anchor": "cast-in headed 1 F1554-105", "fc": 4000, "Abrg": 3}
ROD = {"anchor": "cast-in headed 1/2 F1554-36", "fc": 4000, "hef": 12}
BONDED = {"anchor": "custom adhesive 1/2 B7", "fc": 4000, "hef": 6, "tau_cr": 400, "tau_uncr": 900, "category": 1}
SEISMIC = {"seismic": "yes", "seismic_option": "ductile", "N": 100}
STEEL = "A larger anchor, stronger steel or more anchors would help; the concrete and the edges do not matter."
BREAKOUT = "For concrete breakout in tension, "


@pytest.mark.parametrize(("inputs", "advice"), [
    (ROD | {"N": 9000}, STEEL),
    (ROD | {"N": 9000, "holes": "oversized"}, STEEL),
    (ROD | {"Vx": 9000}, STEEL),
    (ROD | {"N": 5000, "Vx": 2500}, STEEL),
    (ROD | {"N": -9000, "standoff": 1, "t_plate": 1}, STEEL),
    (ROD | {"Vx": 9000, "nx": 2, "sx": 9, "shear_anchors": 1}, STEEL.replace("anchors", "anchors that bear")),
    (ROD | {"Vx": 900, "standoff": 2, "t_plate": 1},
     "A smaller stand-off, grout, a larger anchor or more anchors would help."),
    (ROD | {"Vx": 9000, "anchor_reinforcement": "shear", "As_shear": 0.02}, "More anchor reinforcement would help."),
    (ROD | SEISMIC | {"stretch_length": 3}, "The stretch length must be at least 8 diameters."),
    (ROD | {"N": 900, "fixing_points": 3},
     "More fixing points that share the load would help; a stronger anchor would not."),
    ({"anchor": "MIC-SC-MAH", "case": "clamped", "method": "LRFD", "Fy": 9000}, ""),
    # Strength stops counting at 10,000 psi, and there is no room to go a tenth deeper.
    (STRONG | {"hef": 4, "N": 30_000, "fc": 9700},
     BREAKOUT + "deeper embedment would help. Stronger concrete would not help."),
    (STRONG | {"hef": 4, "N": 30_000, "fc": 9500}, BREAKOUT + "deeper embedment or stronger concrete would help."),
    (STRONG | {"hef": 9, "N": 40_000, "h": 9.8},
     BREAKOUT + "stronger concrete would help. A thicker member would not help."),
    (STRONG | {"hef": 9, "N": 40_000, "h": 12.5},
     BREAKOUT + "deeper embedment or stronger concrete would help. A thicker member would not help."),
    (STRONG | {"hef": 4, "Vx": -9000, "c_left": 6, "h": 5},
     "For concrete breakout in shear, more edge distance, a thicker member or stronger concrete would help."),
    (STRONG | {"hef": 9, "N": 30_000, "c_left": 5, "c_right": 5, "c_top": 5},
     BREAKOUT + "more edge distance or stronger concrete would help. "
     "Deeper embedment adds nothing, because three or more edges limit it."),
    (BONDED | {"N": 3000},
     "For bond, deeper embedment, more anchors or a larger anchor would help. Stronger concrete would not help."),
    (BONDED | {"N": 2000, "all_sustained": "yes"},
     "For bond under sustained tension, deeper embedment, more anchors or a larger anchor would help. "
     "Stronger concrete would not help."),
    ({"anchor": "Titen HD 3/8 hnom 2-1/2", "fc": 2500, "N": 1000},
     "For pullout, stronger concrete, more anchors or another size or depth would help."),
])  # fmt: skip
def test_the_advice(inputs, advice):
    report = check(**inputs)
    assert (report.status, report.outcome.advice) == ("FAIL", advice)


@pytest.mark.parametrize("side", ["c_left", "c_right", "c_bottom", "c_top"])
@pytest.mark.parametrize(("x", "y"), [(50, 80), (-50, -80)])
def test_a_near_edge_is_named_wherever_the_anchors_stand(side, x, y):
    layout = {"points": f"{x} {y}; {x + 6} {y + 6}", "N": 30_000, "My": -30_000 * (x + 3), "Mx": 30_000 * (y + 3)}
    near, far = (check(**STRONG | layout | {side: c}, hef=4).outcome.advice for c in (5.5, 6))
    assert near == BREAKOUT + "deeper embedment, more edge distance or stronger concrete would help."
    assert far.endswith("More edge distance would not help.")
