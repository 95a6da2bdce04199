"""Whole ACI 318-19 designs in shear, with every factor off 1, against hand calculations in lbf and inches."""

from math import hypot, pi, sqrt

import pytest
from pytest import approx
from worked import Worked

STEEL = {"fc": 3600, "da": 0.5, "Ase": 0.14, "futa": 100_000, "fya": 50_000, "c_min": 1, "s_min": 1}
WEDGE = {"anchor": "custom mechanical", **STEEL, "hef": 4, "category": 2, "Np": 5000}
BONDED = {"anchor": "custom adhesive", **STEEL, "hef": 4, "category": 3, "tau_cr": 800, "tau_uncr": 2816}
HEADED = {"anchor": "cast-in headed", **STEEL, "hef": 4, "Abrg": 0.64}
STUD = HEADED | {"anchor": "headed stud"}


def V_b(c, k=7, le=4, da=0.5):
    return k * (le / da) ** 0.2 * sqrt(da) * 60 * c**1.5


def strengths(nominal, phi, demand):
    return approx((nominal, phi * nominal, demand))


@pytest.mark.parametrize(("more", "psi_c"), [
    ({}, 1), ({"edge_reinforcement": "bar"}, 1.2), ({"edge_reinforcement": "stirrups"}, 1.4),
    ({"condition": "uncracked", "edge_reinforcement": "bar"}, 1.4),
])  # fmt: skip
def test_a_row_at_the_corner_of_a_thin_member(more, psi_c):
    loads = {"Vy": -1200, "Vx": -500, "Mz": 1200, "supplementary": "shear", "concrete": "sand-lightweight"}
    design = Worked(WEDGE | loads | more, nx=2, sx=6, c_bottom=6, c_left=7.5, h=7, le=3)
    common = (7.5 + 6 + 9) * 7 / 162 * psi_c * sqrt(9 / 7) * 0.68 * V_b(6, le=3)
    toward, along = common * 0.9 * 0.95, 2 * common
    inclined = 1300 / hypot(1200 / toward, 500 / along)
    found = design.all_of("breakout_shear")
    assert found["toward bottom edge, row 1 (anchors 1, 2)"] == strengths(toward, 0.75, 1200)
    assert found["parallel to bottom edge, row 1 (anchors 1, 2)"] == strengths(along, 0.75, 500)
    assert found["inclined to bottom edge, row 1 (anchors 1, 2)"] == strengths(inclined, 0.75, 1300)


@pytest.mark.parametrize("loads", [{"Vx": -100}, {"Vy": 100}, {"Vx": -100, "Vy": 100}])
def test_the_wedge_that_is_drawn_spreads_one_and_a_half_edge_distances(loads):
    assert Worked(WEDGE | loads, c_left=6).area("breakout_shear") == approx(6 * 9)


@pytest.mark.parametrize(("sides", "h", "c_a1"), [((6, 12), 9, 8), ((6, 9), 12, 8), ((6, 16), 9, 10), ((6, 9), 16, 10)])
def test_only_a_member_both_narrow_and_thin_limits_the_edge_distance(sides, h, c_a1):
    found = Worked(WEDGE, c_left=10, c_top=sides[0], c_bottom=sides[1], h=h, Vx=-100).all_of("breakout_shear")
    reach = 1.5 * c_a1
    area, psi_h = (6 + min(reach, sides[1])) * min(h, reach), max(1, sqrt(reach / h))
    expected = area / (4.5 * c_a1**2) * (0.7 + 1.8 / reach) * psi_h * V_b(c_a1)
    assert found["toward left edge, row 1 (anchor 1)"][0] == approx(expected)


@pytest.mark.parametrize(("more", "k"), [
    ({}, 8), ({"holes": "standard"}, 7), (WEDGE | {"Abrg": None, "holes": "welded"}, 7),
    ({"t_plate": 0.375}, 8), ({"t_plate": 0.37}, 7), ({"da": 0.8, "t_plate": 0.4, "le": 0.8}, 8),
    ({"da": 0.8, "t_plate": 0.39, "le": 0.8}, 7), ({"ny": 2, "sy": 2.5}, 8), ({"ny": 2, "sy": 2.49}, 7),
    ({"c_top": 6.01}, 8), ({"c_top": 5.99}, 7), ({"c_top": 5, "c_bottom": 9}, 7),
    ({"c_top": 5, "supplementary": "shear"}, 8),
])  # fmt: skip
def test_the_higher_coefficient_is_for_welded_anchors_within_its_conditions(more, k):
    found = Worked(STUD | more, c_left=3, Vx=-100).all_of("breakout_shear")
    (nominal,) = (check[0] for where, check in found.items() if where.startswith("toward"))
    assert nominal == approx((1 + more.get("sy", 0) / 9) * V_b(3, k, more.get("le", 4), more.get("da", 0.5)))


@pytest.mark.parametrize(("more", "demands"), [
    ({"sx": 4}, {1: 500, 2: 1000}),
    ({"sx": 3.9}, {1: 1000, 2: 1000}),
    ({"sx": 8, "holes": "oversized"}, {1: 1000, 2: 1000}),
    ({"sx": 8, "holes": "welded"}, {2: 1000}),
])  # fmt: skip
def test_which_rows_take_the_shear(more, demands):
    found = Worked(HEADED | more, nx=2, c_left=4, Vx=-1000).all_of("breakout_shear")
    expected = {f"toward left edge, row {row} (anchor {row})": demand for row, demand in demands.items()}
    assert {where: check[2] for where, check in found.items()} == approx(expected)


@pytest.mark.parametrize(("sy", "rows"), [(11.9, 1), (12.1, 2)])
def test_anchors_break_out_together_within_three_edge_distances(sy, rows):
    assert len(Worked(HEADED, ny=2, sy=sy, c_left=4, Vx=-1000).all_of("breakout_shear")) == rows


@pytest.mark.parametrize(("anchor", "share"), [(STUD | {"ductile": "no"}, 1), (HEADED, 0.6)])
def test_the_steel(anchor, share):
    assert Worked(anchor, Vx=300, Vy=400)["steel_shear"] == strengths(share * 0.14 * 95_000, 0.6, 500)
    assert Worked(anchor, Vx=500, grout="yes")["steel_shear"] == strengths(0.8 * share * 0.14 * 95_000, 0.6, 500)


@pytest.mark.parametrize(("more", "k_cp"), [({"hef": 2.5}, 2), ({"hef": 2.49}, 1), ({"hef": 4, "kcp": 1.5}, 1.5)])
def test_pryout(more, k_cp):
    design = Worked(WEDGE | more, Vx=500, supplementary="yes")
    assert design.all_of("pryout") == {"anchor 1": strengths(k_cp * 17 * 60 * more["hef"] ** 1.5, 0.7, 500)}
    assert design.area("pryout") == approx(9 * more["hef"] ** 2)


def test_pryout_of_adhesive_anchors_is_checked_on_the_cone_and_on_the_bond():
    # The cone reaches 6 and the bond 8, so at 13 apart they are a group for the bond alone.
    design = Worked(BONDED, nx=2, sx=13, Vy=500, supplementary="yes")
    assert design.all_of("pryout") == {
        "anchor 1": strengths(2 * 17 * 60 * 8, 0.7, 250),
        "anchor 2": strengths(2 * 17 * 60 * 8, 0.7, 250),
        "anchors 1, 2, by bond": strengths(2 * 29 / 16 * 1600 * pi, 0.7, 500),
    }
    assert design.area("pryout") == approx(29 * 16)
    assert list(Worked(WEDGE, nx=2, sx=11.9, Vy=500).all_of("pryout")) == ["anchors 1, 2"]
