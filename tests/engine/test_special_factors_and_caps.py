"""Factors and limits that few designs reach, against hand calculations. EN results are in kN, from N and mm."""

from math import sqrt

import pytest
from pytest import approx
from worked import Worked

from anchorsheet.engine.anchor import Anchor, Document
from anchorsheet.engine.en.tension import splitting_reach

EN = {"code": "EN 1992-4", "fc": 25, "da": 12, "Ase": 80, "futa": 800, "fya": 640, "c_min": 30, "s_min": 30}
WEDGE = {"anchor": "custom mechanical", **EN, "hef": 80, "gamma_inst": 1.2, "Np": 20}
HEADED = {"anchor": "cast-in headed", **EN, "hef": 160, "Abrg": 400}
HOT = {"fire": "R120", "Nsa_fi": 2, "Vsa_fi": 2}
ACI = {"anchor": "custom mechanical", "da": 0.5, "Nsa": 9000, "Vsa": 5000, "hef": 4, "category": 1, "Np": 5000}


def edge(c, fck=25):
    """In kN, for a diameter of 12 and a depth of 80 in cracked concrete."""
    return 1.7 * 12 ** (0.1 * sqrt(80 / c)) * 80 ** (0.1 * (12 / c) ** 0.2) * sqrt(fck) * c**1.5 / 1000


@pytest.mark.parametrize(("fire", "left"), [("R90", 0.25), ("R120", 0.2)])
class TestFire:
    """The concrete counts as C20/25, and the partial factor is 1."""

    def test_blow_out(self, fire, left):
        expected = left * 8.7 * 80 * 20 * sqrt(20) / 1000
        assert Worked(HEADED | HOT, fire=fire, c_top=80, N=1)["blowout"] == approx((expected, expected, 1))

    def test_edge_failure_gains_nothing_from_stirrups(self, fire, left):
        design = Worked(WEDGE | HOT, fire=fire, c_left=100, Vx=-1, edge_reinforcement="stirrups")
        assert design["breakout_shear"] == approx((left * edge(100, 20), left * edge(100, 20), 1))

    def test_pull_out_gains_nothing_from_stronger_concrete(self, fire, left):
        assert Worked(WEDGE | HOT, fire=fire, psi_c=1.1, N=1)["pullout"] == approx((left * 20, left * 20, 1))


def test_in_fire_cones_overlap_up_to_four_embedments():
    design = Worked(WEDGE | HOT, nx=2, sx=280, N=1, Vx=1)
    cone = 0.8 * 80 / 200 * 7.7 * sqrt(20) * 80**1.5 * (320 + 280) / 320 / 1000
    assert design.all_of("breakout_tension") == {"anchors 1, 2": approx((cone, cone, 1))}
    assert design.all_of("pryout") == {"anchors 1, 2": approx((2 * cone, 2 * cone, 1))}


def test_concrete_counts_up_to_60_MPa():
    assert Worked(HEADED, fc=80, N=1)["breakout_tension"][0] == approx(8.9 * sqrt(60) * 160**1.5 / 1000)


def test_a_member_only_a_little_narrow_and_thin_limits_the_edge_distance():
    found = Worked(WEDGE, c_left=100, c_top=90, c_bottom=120, h=120, Vx=-2).all_of("breakout_shear")
    # 120/1.5 = 80 stands for the 100.
    assert found["left edge, anchor 1"][0] == approx(edge(80) * 210 * 120 / (4.5 * 80**2) * (0.7 + 0.3 * 90 / 120))


@pytest.mark.parametrize("x", [140, 180])
def test_the_eccentricity_of_blow_out_is_from_the_row_s_own_centre(x):
    design = Worked(HEADED, points="100 0; 220 0", c_bottom=50, N=12, My=-12 * x / 1000)
    psi_g, psi_ec = sqrt(2) + (1 - sqrt(2)) * 120 / 200, 1 / (1 + 2 * 20 / 200)
    assert design["blowout"][0] == approx(8.7 * 50 * 20 * 5 * (200 + 120) / 200 * psi_g * psi_ec / 1000)


def test_under_earthquake_the_interaction_is_linear():
    found = Worked(HEADED, seismic="C1", gap="filled", Vsa=30, Vsa_eq=30, N=10, Vx=3).all_of("interaction")
    assert found["steel"] == approx((1, 1, 10 / (64 / 1.5) + 3 / (30 / 1.25)))


@pytest.mark.parametrize(("listed", "ccr_sp", "reach"), [(True, 120, 150), (True, 200, 200), (False, 120, 120)])
def test_a_catalog_s_splitting_reaches_as_far_as_the_cone(listed, ccr_sp, reach):
    document = Document("ETA") if listed else None
    assert splitting_reach(Anchor("wedge", "expansion", {"hef": 100, "ccr_sp": ccr_sp}, document=document)) == reach


@pytest.mark.parametrize(("Mz", "tension", "shear"), [(-0.02, 19, 1.8), (-0.1, 1, 3)])
def test_bending_is_checked_on_the_anchor_whose_tension_and_shear_together_are_worst(Mz, tension, shear):
    # The tensions are 1 and 19. The shears are 2.2 and 1.8, or 3 and 1.
    design = Worked(HEADED, nx=2, sx=100, N=20, My=-0.9, Vy=4, Mz=Mz, standoff=30, t_plate=20, M0Rk_s=0.1)
    nominal = 100 * (1 - tension / (64 / 1.5)) / (30 + 10 + 6)
    assert design["bending"] == approx((nominal, nominal / 1.25, shear))


def test_the_strength_under_an_oblique_shear_is_that_of_the_resultant():
    assert Worked(HEADED, Vx=3, Vy=4).capacity("V") == approx(32 / 1.25)


def test_aci_pullout_falls_with_the_root_just_below_the_strength_that_was_tested():
    assert Worked(ACI, fc=2490, N=100)["pullout"][0] == approx(5000 * sqrt(2490 / 2500))
