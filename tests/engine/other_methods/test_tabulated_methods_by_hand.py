"""Whole designs by Hilti CC, by tabulated allowable loads and of a connector, against hand calculations."""

from math import cos, pi, radians, sin, sqrt

import pytest
from pytest import approx
from worked import Worked

from anchorsheet import Refusal
from anchorsheet.engine.cc.method import cube_strength


def checked(strength, demand):
    return approx((strength, strength, demand))


class TestHiltiCC:
    """The HKD data sheet's M12x50: hef 50, N0Rd,c 9.9, V0Rd,c 24 at cmin 175, steel 21.1 and 11.3 with a 5.6 bolt."""

    HKD = {"anchor": "HKD-S M12x50", "fc": "C30/37", "code": "Hilti CC", "condition": "uncracked", "grade": "5.6"}
    F_B = sqrt(37 / 25)

    # The classes of EN 206, and points between them.
    @pytest.mark.parametrize(("cylinder", "cube"), [
        (12, 15), (16, 20), (20, 25), (25, 30), (30, 37), (35, 45), (40, 50), (45, 55), (50, 60),
        (13, 16.25), (27, 32.8), (34, 43.4), (50.5, 60),
    ])  # fmt: skip
    def test_the_cube_strength(self, cylinder, cube):
        assert cube_strength(cylinder) == approx(cube)

    def test_a_pair_unevenly_loaded(self):
        design = Worked(self.HKD, nx=2, sx=135, N=6, My=0.135, Vy=4, Mz=0.135)
        cone = 9.9 * self.F_B * 0.95
        assert design.all_of("breakout_tension") == {
            "anchors 1, 2, by anchor 1": checked(cone * 6 / 4, 6),
            "anchors 1, 2, by anchor 2": checked(cone * 6 / 2, 6),
        }
        assert design.area("breakout_tension") == approx(285 * 150)
        assert design["steel_tension"] == checked(21.1, 4)
        assert design["steel_shear"] == checked(11.3, 3)
        assert design["pullout"] is None
        assert design.area("pryout") == approx(285 * 150)
        assert design["pryout"][1] == approx(Worked(self.HKD, Vx=1)["pryout"][1] * 0.95 * 4 / 3)
        assert design.all_of("interaction") == {"sum rule": checked(1, 4 / cone + 3 / 11.3)}
        assert design.says("warning", "legacy")

    def test_an_anchor_with_no_load_does_not_weaken_its_neighbour(self):
        design = Worked(self.HKD, nx=2, sx=135, N=2, My=0.135)
        assert design.all_of("breakout_tension") == {"anchor 1": checked(9.9 * self.F_B, 2)}
        assert design["interaction"] is None

    @pytest.mark.parametrize(("angle", "f_beta"), [
        (0, 1), (54.5, 1), (55.5, 1 / (cos(radians(55.5)) + sin(radians(55.5)) / 2)), (90, 2),
    ])  # fmt: skip
    def test_a_row_at_an_edge_in_a_thin_member(self, angle, f_beta):
        loads = {"Vx": -5 * cos(radians(angle)), "Vy": 5 * sin(radians(angle))}
        design = Worked(self.HKD | loads, ny=2, sy=140, c_left=200, h=180)
        one = 24 * self.F_B * f_beta * (600 + 140) / (3 * 2 * 175) * sqrt(200 / 175) * 180 / 300
        assert design.all_of("breakout_shear") == {"left edge, anchors 1, 2": checked(2 * one, 5)}
        assert design["interaction"] is None

    def test_an_eccentric_shear(self):
        design = Worked(self.HKD, ny=2, sy=140, c_left=175, Vx=-5, Mz=0.175)
        assert design["breakout_shear"] == checked(24 * self.F_B * (525 + 140) / 525 / (1 + 70 / 525), 5)
        assert design.area("breakout_shear") == approx(175 * (140 + 525 / 2))

    def test_a_corner_is_outside_the_sheet(self):
        with pytest.raises(Refusal, match=r"300 mm away for shear at the left edge, and one is at 299 mm"):
            Worked(self.HKD, c_left=200, c_top=299, Vx=-1)

    def test_the_least_edge_distance_is_kept(self):
        with pytest.raises(Refusal, match="175 mm"):
            Worked(self.HKD, c_left=170, N=1)


class TestTabulatedFactors:
    ROD = {"anchor": "custom masonry", "da": 0.5, "futa": 100_000, "T_allow": 2000, "V_allow": 1800}
    ROD |= {"s_min": 4, "s_cr": 16, "f_sN": 0.6, "f_sV": 0.5, "c_min": 4, "c_cr": 20, "f_cN": 0.7, "f_cV": 0.4}
    GROSS = pi / 16

    @pytest.mark.parametrize("layout", [
        {"nx": 2, "sx": 7, "c_left": 8}, {"ny": 2, "sy": 7, "c_bottom": 8},
        {"points": "9 3; 2 3", "c_right": 8, "My": -1000 * 5.5, "Mx": 1000 * 3, "Mz": -600 * 3},
        {"points": "3 9; 3 2", "c_top": 8, "My": -1000 * 3, "Mx": 1000 * 5.5, "Mz": -600 * 5.5},
    ])  # fmt: skip
    def test_each_anchor_has_its_own_edge_distance(self, layout):
        design = Worked(self.ROD | layout, N=1000, Vx=600, exponent=1.5)
        # The spacing is a quarter of the way to its critical value; the edge distances 4/16 and 11/16 of it.
        assert design.all_of("masonry_tension") == {
            "anchor 1": checked(2000 * 0.7 * 0.775, 500),
            "anchor 2": checked(2000 * 0.7 * (0.7 + 0.3 * 11 / 16), 500),
        }
        assert design.all_of("masonry_shear") == {
            "anchor 1": checked(1800 * 0.625 * 0.55, 300),
            "anchor 2": checked(1800 * 0.625 * (0.4 + 0.6 * 11 / 16), 300),
        }
        assert design["steel_tension"] == checked(33_000 * self.GROSS, 500)
        assert design["steel_shear"] == checked(17_000 * self.GROSS, 300)
        assert design.all_of("interaction") == {"power rule": checked(1, (500 / 1085) ** 1.5 + (300 / 618.75) ** 1.5)}
        assert design.says("assumption", "exponent is 1.5.")

    @pytest.mark.parametrize(("loads", "parallel", "factor"), [
        ({"Vx": -1}, 0.8, 0.4), ({"Vx": 1}, 0.8, 0.4), ({"Vy": 1}, 0.8, 0.8), ({"Vy": -1}, 0.8, 0.8),
        ({"Vx": 1, "Vy": 1}, 0.8, 0.4), ({"Vx": 1, "Vy": 1}, 0.3, 0.3), ({"Vx": 1}, 0.3, 0.4),
        ({}, 0.3, 0.3), ({}, 0.8, 0.4), ({"Vy": 1}, None, 0.4),
    ])  # fmt: skip
    def test_the_edge_factor_in_shear_is_the_lowest_of_the_loaded_directions(self, loads, parallel, factor):
        design = Worked(self.ROD | loads, c_left=4, f_cV_parallel=parallel)
        assert design["masonry_shear"][1] == approx(1800 * factor)
        assert design["interaction"] is None

    def test_at_the_critical_distances_no_factor_is_needed(self):
        bare = self.ROD | dict.fromkeys(("f_sN", "f_sV", "f_cN", "f_cV"))
        design = Worked(bare, nx=2, sx=16, c_left=20, N=100)
        assert (design.capacity("N"), design.capacity("V"), design["interaction"]) == (approx(4000), approx(3600), None)

    def test_off_a_grid_every_near_anchor_counts(self):
        design = Worked(self.ROD, points="0 0; 7 0; 6 8; 40 40")
        assert design.all_of("masonry_tension")["anchor 1"][1] == approx(2000 * 0.7 * 0.8)

    @pytest.mark.parametrize("points", ["-7 0; 0 0; 10 0; 15 0", "0 -7; 0 0; 0 10; 0 15"])
    def test_in_a_grid_only_the_nearest_on_each_side_counts(self, points):
        strengths = Worked(self.ROD, points=points).all_of("masonry_tension")
        assert strengths["anchor 2"][1] == approx(2000 * 0.7 * 0.8)

    def test_bending_with_a_stand_off(self):
        design = Worked(self.ROD, nx=2, sx=20, N=-2000, My=4000, Vx=100, standoff=1, t_plate=0.5, alpha_M=2, Ase=0.14)
        plain = Worked(self.ROD, Vx=100, standoff=1, t_plate=0.5, Ase=0.14)
        assert design["bending"] == checked(2 * plain["bending"][1] * (1 - 1200 / (33_000 * self.GROSS)), 50)

    def test_a_product_s_exponent_cannot_be_raised(self):
        insert = {"anchor": "HIT-HY 200 R V3 HIS-N M10", "fc": "1500 psi", "base": "masonry", "N": 100, "Vx": 100}
        assert Worked(insert, exponent=1).says("assumption", "exponent is 1.")
        with pytest.raises(Refusal, match=r"exponent may be at most 1 for .*Hilti manual"):
            Worked(insert, exponent=1.01)


class TestConnector:
    """MIC-SC-MAH, clamped, LRFD: the clamps have 21.57 and 2.32 kip, and 1.04, 4.60 and 6.02 kip-ft."""

    MAH = {"anchor": "MIC-SC-MAH", "case": "clamped", "method": "LRFD"}
    E = 70 / 304.8

    def test_components_with_no_angle_take_the_torsion_about_both_axes(self):
        design = Worked(self.MAH, Fx=1000, Fy=200, Fz=500, Mx="-0.1 kip-ft")
        assert design.all_of("connector_group") == {
            "connector and hardware": checked(1, (1 + 0.25) / 3.75**2 + 0.2 / 1.48 + 0.1 / 0.52),
            "welds": checked(1, 1 / 66.29 + 0.5 / 11.74 + 0.2 / 3.02 + 0.1 / 1.87),
            "beam clamps, normal force": checked(1, 1 / 21.57 + (0.2 * self.E + 0.1) / 6.02 + 0.5 * self.E / 4.6),
            "beam clamps, shear": checked(1, (sqrt(0.29) / 2.32 + 0.1 / 1.04) / (1 - 1 / 21.57)),
        }
        assert design.says("assumption", "No angle is given") and design.says("assumption", "factored (LRFD)")
        assert design.says("assumption", "No flange_width is given: it must be from 9.252 in to 11.81 in.")
        assert design.says("assumption", "No temperature is given: it must be from -22 °F to 199.4 °F.")

    def test_a_load_that_is_not_given_is_zero(self):
        design = Worked(self.MAH, method="ASD", flange_width=10)
        assert [check["demand"] for check in design.checks] == [0] * 4
        assert design.says("assumption", "service loads (ASD)")
        assert not design.says("assumption", "No flange_width") and not design.says("assumption", "No angle")
        assert not Worked(self.MAH, Mx=100, angle=30).says("assumption", "No angle")

    # The data print 9.25 to 11.81 in beside 235 to 300 mm, and 200 °F beside 93 °C.
    @pytest.mark.parametrize("given", [{"flange_width": 9.25}, {"flange_width": 11.81}, {"temperature": 200}])
    def test_a_limit_as_printed_in_either_unit_is_accepted(self, given):
        assert Worked(self.MAH | given, Fx=1000).report.status == "OK"

    @pytest.mark.parametrize(("given", "message"), [
        ({"flange_width": 9.24}, "flange_width 9.24 in is outside 9.252 in to 11.81 in, MIC-SC-MAH technical data"),
        ({"flange_width": 11.83}, "flange_width 11.83 in is outside"),
        ({"temperature": 94, "units": "SI"}, "temperature 94 °C is outside -30 °C to 93 °C"),
        ({"My": 1}, "no capacity for My in its connector and hardware, MIC-SC-MAH technical data"),
        ({"Mz": 1}, "no capacity for Mz"),
        ({"F": 1}, "with its angle"),
        ({"F": 1, "angle": 30, "Fx": 1}, "but not both"),
        ({"F": 1, "angle": 30, "Fz": 1}, "but not both"),
    ])  # fmt: skip
    def test_what_is_outside_the_data_is_refused(self, given, message):
        with pytest.raises(Refusal, match=message):
            Worked(self.MAH | given)
