"""Which anchors and rows take the shear, with each expected value worked out here."""

from math import hypot, pi, sqrt

import pytest
from udfs_parts import call

from anchorsheet import Refusal, check

ROD = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 4000, "hef": 12}
STUDS = {"anchor": "headed stud 1/2", "fc": 4000, "hef": 4, "h": 24}
M16 = {"anchor": "cast-in headed M16 8.8", "fc": "C25/30", "code": "EN 1992-4", "hef": 100}
# φ·0.6·Ase·futa, and φ·Ase·futa.
ROD_STEEL, STUD_STEEL = 0.65 * 0.6 * 0.3345 * 58_000, 0.65 * 0.19635 * 65_000


def grid(sx, sy, nx=2, ny=2):
    return {"nx": nx, "ny": ny, "sx": sx, "sy": sy}


def checks(mode, **inputs):
    return [c for c in check(**inputs).checks if c["mode"] == mode]


def worst(mode, **inputs):
    return max(checks(mode, **inputs), key=lambda c: c["utilization"])


def rod_breakout(c, width):
    """φVcb of a row of rods far from side edges, in a thick member."""
    return 0.7 * width / (3 * c) * 9 * sqrt(4000) * c**1.5


def stud_breakout(c):
    """φVcb of one welded stud: le = 4 in is 8 diameters, and 8·8^0.2·√0.5 is under the cap of 9."""
    return 0.7 * 8 * 8**0.2 * sqrt(0.5) * sqrt(4000) * c**1.5


def test_welded_studs_whose_front_row_breaks_out_leave_the_shear_to_the_back_row():
    report = check(**STUDS, **grid(12, 12), c_left=2, Vx=-25_000)
    assert report.utilization == pytest.approx(25_000 / 2 / STUD_STEEL, rel=1e-4) == pytest.approx(1.51, abs=0.005)
    assert "back row" in worst("steel_shear", **STUDS, **grid(12, 12), c_left=2, Vx=-25_000)["where"]


@pytest.mark.parametrize("inputs", [{}, {"c_left": 14, "h": 60}, {"c_right": 2}, {"c_left": 2, "shear_anchors": 4}])
def test_welded_studs_all_share_the_shear_while_no_row_breaks_out_or_if_told_to(inputs):
    steel = worst("steel_shear", **STUDS | grid(12, 60) | inputs, Vx=-25_000)
    assert (steel["demand"], steel["where"]) == (pytest.approx(25_000 / 4), "most loaded anchor")


def test_between_those_the_steel_is_as_utilized_as_the_front_row():
    # A front stud holds 6,250 lb at 1.12 times its breakout strength; the steel is at 0.75 shared, 1.51 on two studs.
    steel = worst("steel_shear", **STUDS, **grid(12, 60), c_left=6, Vx=-25_000)
    assert steel["utilization"] == pytest.approx(25_000 / 4 / stud_breakout(6))
    assert 25_000 / 4 < steel["demand"] < 25_000 / 2


def test_three_welded_rows_and_shear_along_the_edge():
    steel = worst("steel_shear", **STUDS, **grid(6, 12, nx=3), c_left=1.5, Vy=24_000)
    assert steel["demand"] == pytest.approx(24_000 / 2)


def test_one_welded_row_shares_its_shear():
    assert worst("steel_shear", **STUDS, ny=2, sy=6, c_left=2, Vx=-8000)["demand"] == pytest.approx(4000)


def test_a_welded_row_is_not_excused_by_one_anchor_behind_its_end():
    layout = {"points": "0 -12; 0 -4; 0 4; 0 12; 2 12; -2 -12", "c_left": 1}
    rows = checks("breakout_shear", **STUDS, **layout, Vx=-6000)
    assert any("anchors 1-4" in row["where"] for row in rows)


def test_design_guide_1_example_4_7_4_two_rods_take_the_shear_in_oversized_holes():
    inputs = ["hef", 12, "nx", 2, "ny", 2, "sx", 4, "sy", 4, "c_right", 12, "holes", "oversized"]
    assert call("ANCHOR_PHIVN", [ROD["anchor"], 4000, *inputs]) == pytest.approx(2 * ROD_STEEL)
    assert pytest.approx(15_133, abs=1) == 2 * ROD_STEEL
    assert call("ANCHOR_PHIVN", [ROD["anchor"], 4000, *inputs, "shear_anchors", 4]) == pytest.approx(
        rod_breakout(12, 40)
    )


@pytest.mark.parametrize(
    ("inputs", "demand"),
    [
        (grid(6, 6), 9000 / 4),
        (grid(6, 6) | {"shear_anchors": 3}, 9000 / 3),
        (grid(6, 6, 3, 3) | {"holes": "oversized"}, 9000 / 2),
        ({"holes": "oversized"}, 9000),
        ({"ny": 3, "sy": 6, "holes": "oversized"}, 9000 / 2),
        ({"nx": 3, "sx": 6, "holes": "oversized"}, 9000),
        ({"nx": 3, "sx": 6, "holes": "oversized", "shear_anchors": 3}, 3000),
        # The line runs at 3 to 4: 0.6 of the shear is along it, and two anchors share the 0.8 across it.
        ({"points": "-3 -4; 0 0; 3 4", "holes": "oversized"}, 9000 * hypot(0.6, 0.8 / 2)),
        ({"points": "0 0; 3 -4; -3 4", "holes": "oversized", "Vy": 4000}, hypot(5400 - 3200, (7200 + 2400) / 2)),
        ({"points": "-6 -1; 0 2; 6 -1", "holes": "oversized"}, 9000 / 2),
        ({"points": "-6 1; 0 -2; 6 1", "holes": "oversized"}, 9000 / 2),
    ],
)
@pytest.mark.parametrize("mode", ["steel_shear", "bending"])
def test_the_shear_on_the_steel(inputs, demand, mode):
    assert worst(mode, **ROD, **inputs, standoff=1, t_plate=1, Vx=9000)["demand"] == pytest.approx(demand)


def test_with_no_load_a_line_of_oversized_holes_has_one_rods_strength():
    inputs = ["hef", 12, "ny", 2, "sy", 6, "holes", "oversized"]
    assert call("ANCHOR_PHIVN", [ROD["anchor"], 4000, *inputs]) == pytest.approx(ROD_STEEL)


@pytest.mark.parametrize("mode", ["steel_shear", "bending"])
def test_shear_anchors_under_EN(mode):
    inputs = M16 | grid(200, 200) | {"standoff": 20, "t_plate": 20, "Vx": 30}
    assert worst(mode, **inputs, shear_anchors=2)["demand"] == pytest.approx(15)


def test_more_anchors_in_shear_than_there_are_is_refused():
    with pytest.raises(Refusal, match="shear_anchors is 5, but the layout has 4"):
        check(**ROD, **grid(6, 6), shear_anchors=5, Vx=1000)


@pytest.mark.parametrize(("load", "times"), [("Vx", 1), ("Vy", 2)])
def test_in_oversized_holes_a_body_of_one_anchor_takes_half_the_shear(load, times):
    row = worst("breakout_shear", **ROD, ny=4, sy=20, c_right=4, holes="oversized", **{load: 6000})
    assert row["utilization"] == pytest.approx(3000 / (times * rod_breakout(4, 12)))


def test_torsion_along_an_edge_is_taken_in_its_larger_sense():
    # Torsion gives ∓1,000 lb along x, on top of 250 lb each. The back row takes both rows: 2·1,250, not the net 1,000.
    rows = checks("breakout_shear", **ROD, **grid(8, 8), c_bottom=4, Vx=1000, Mz=32_000)
    assert [row["demand"] for row in rows if row["where"].startswith("parallel")] == pytest.approx([2500, 2500])


def test_in_a_narrow_thin_member_s_is_between_the_outer_anchors():
    inputs = ["hef", 4, "h", 6, "ny", 3, "sy", 12, "c_left", 20, "c_top", 3, "c_bottom", 3, "Vx", -1]
    assert call("ANCHOR_VALUE", ["c_a1_eff", ROD["anchor"], 4000, *inputs]) == pytest.approx(24 / 3)
    inputs = ["hef", 100, "h", 150, "ny", 3, "sy", 300, "c_left", 500, "c_top", 80, "c_bottom", 80, "Vx", -1]
    found = call("ANCHOR_VALUE", ["c_1_eff", M16["anchor"], "C25/30", "code", "EN 1992-4", *inputs])
    assert found == pytest.approx(600 / 3)


def edge_resistance(c, width, e=0.0, d=16, l_f=100):
    """VRd,c in kN of a row in thick, cracked C25/30, far from side edges."""
    basic = 1.7 * d ** (0.1 * sqrt(l_f / c)) * l_f ** (0.1 * (d / c) ** 0.2) * sqrt(25) * c**1.5
    return basic * width / (3 * c) / (1 + 2 * e / (3 * c)) / 1.5 / 1000


def test_EN_a_staggered_row_is_checked():
    # About the centroid (0, −20/3), 8 kN·m pushes the anchor at x = 250 toward the edge and pulls that at −250 away.
    polar = 2 * 250**2 + (40 / 3) ** 2 + 2 * (20 / 3) ** 2
    toward, along = 8000 * 250 / polar, 2 * 8000 * (20 / 3) / polar
    shear = hypot(toward, along)
    psi_alpha = shear / hypot(toward, along / 2)
    resistance = edge_resistance(100, 550, 125 * toward / shear) * psi_alpha * 0.8
    row = worst("breakout_shear", **M16, points="-250 -20; 0 0; 250 0", c_bottom=80, Mz=-8)
    assert (row["where"], row["utilization"]) == ("bottom edge, anchors 2, 3", pytest.approx(shear / resistance))


def test_EN_a_staggered_row_of_a_product_fails():
    layout = {"points": "-250 -20; 0 0; 250 0", "c_bottom": 80, "h": 200}
    assert check("HST4 M12 hef 70", "C25/30", **layout, Mz=-8, code="EN 1992-4").utilization >= 1.73


def test_EN_only_the_front_row_of_a_grid_is_checked_and_it_takes_all():
    (row,) = checks("breakout_shear", **M16, **grid(150, 200), c_bottom=100, Vy=-20)
    assert row["utilization"] == pytest.approx(20 / edge_resistance(100, 450))


@pytest.mark.parametrize(
    ("near", "far", "factor"), [(10, -10, 0.8), (10, -1, 0.8), (10, -0.5, 0.9), (10, 0, 1), (10, 4, 1)]
)
def test_EN_opposed_shears_take_the_edge_resistance_down_to_0_8(near, far, factor):
    loads = {"Vy": -(near + far), "Mz": -(near - far) * 0.1}
    push = near + max(far, 0)
    expected = push / (factor * edge_resistance(100, 500, 100 * (near - max(far, 0)) / push))
    assert worst("breakout_shear", **M16, nx=2, sx=200, c_bottom=100, **loads)["utilization"] == pytest.approx(expected)


def test_EN_shear_away_from_an_edge_or_a_far_edge_is_not_checked():
    assert not checks("breakout_shear", **M16, c_bottom=100, Vy=5)
    assert not checks("breakout_shear", **M16, c_bottom=1000, Vy=-5)
    assert checks("breakout_shear", **M16, c_bottom=999, Vy=-5)


# Four rods 4 in deep at 6 in: the cone reaches 6 in, the group covers 18² in² and each rod alone 9².
SHALLOW = ROD | {"hef": 4} | grid(6, 6)


def pryout_strength(area):
    return 0.7 * 2 * area / 144 * 24 * sqrt(4000) * 4**1.5


def test_pryout_under_torsion_is_the_same_with_a_trace_of_shear_as_with_none():
    titen = {"anchor": "Titen HD 1/2 hnom 4", "fc": 4000, **grid(6, 6), "Mz": 20_000}
    # hef is 2.99 in and k is 17. Each anchor has a quarter of the group's area and 20,000/(4·3√2) lb.
    expected = 20_000 / (12 * sqrt(2)) / (0.7 * 2 * (3 + 1.5 * 2.99) ** 2 / (9 * 2.99**2) * 17 * sqrt(4000) * 2.99**1.5)
    for trace in ({}, {"Vx": 1, "Vy": 1}):
        assert worst("pryout", **titen, **trace)["utilization"] == pytest.approx(expected, rel=1e-3)
        assert check(**titen, **trace).utilization == pytest.approx(20_000 / (12 * sqrt(2)) / (0.6 * 7455), rel=1e-3)


@pytest.mark.parametrize(
    ("e", "counted", "share"), [(3, 3, 0), (4.5, 4.5, 0), (5.25, 5.25, 0.5), (6, 6, 1), (9, 9, 1), (30, 9, 1)]
)
def test_pryout_of_the_group_and_of_each_anchor_as_the_torsion_grows(e, counted, share):
    # At e = 6 in two anchors have no shear along the force: torsion gives each 1,000·6·3/72 = 250 lb.
    group, *alone = checks("pryout", **SHALLOW, Vx=1000, Mz=1000 * e)
    assert group["utilization"] == pytest.approx(1000 * (1 + counted / 6) / pryout_strength(18**2))
    most = share * hypot(250 + 1000 * e / 24, 1000 * e / 24)
    assert len(alone) == (4 if share else 0)
    assert max((c["utilization"] for c in alone), default=0) == pytest.approx(most / pryout_strength(9**2))


def test_pryout_of_two_anchors_sheared_along_their_line():
    # Torsion gives each 875 lb across the line, 1.75 times its 500 lb along it: half way from 1.5 to 2.
    _, one, _ = checks("pryout", **ROD | {"hef": 4}, nx=2, sx=6, Vx=1000, Mz=875 * 6)
    assert one["utilization"] == pytest.approx(0.5 * hypot(500, 875) / pryout_strength(9 * 12))


def test_an_inclined_shears_eccentricity_stops_where_less_shear_would_give_more():
    group = checks("pryout", **ROD | {"hef": 4}, **grid(11, 11), Vx=1000, Vy=1000, Mz=14_000)[0]
    assert group["utilization"] == pytest.approx(1000 * sqrt(2) * (1 + 6 / 6) ** 2 / pryout_strength(23**2))


def test_an_anchor_checked_alone_keeps_its_groups_reduced_depth():
    edges = dict.fromkeys(("c_left", "c_right", "c_bottom", "c_top"), 6)
    alone = worst("pryout", **SHALLOW | {"hef": 20}, **edges, Mz=20_000)
    assert alone["utilization"] == pytest.approx(20_000 / (12 * sqrt(2)) / pryout_strength(9**2))


def test_a_group_with_no_shear_of_its_own_has_no_pryout_check():
    found = checks("pryout", **ROD | {"hef": 4}, nx=3, sx=20, Mz=20_000)
    assert [c["where"] for c in found] == ["anchor 1", "anchor 3"]


@pytest.mark.parametrize(
    ("inputs", "demand", "area"),
    [
        (grid(6, 6) | {"shear_anchors": 2}, 6000, 18 * 12),
        (grid(6, 6) | {"holes": "oversized", "c_left": 6, "c_top": 6}, 6000, 18 * 12),
        (grid(14, 14) | {"holes": "oversized"}, 3000, 12 * 12),
        (grid(6, 8, 3, 3) | {"shear_anchors": 3}, 6000, 24 * 12),
        ({"nx": 2, "sx": 6, "holes": "oversized"}, 6000, 12 * 12),
    ],
)
def test_pryout_follows_the_anchors_that_bear(inputs, demand, area):
    found = worst("pryout", **ROD | {"hef": 4}, **inputs, Vx=6000)
    assert (found["demand"], found["design"]) == pytest.approx((demand, pryout_strength(area)))


def test_the_anchors_that_bear_may_be_those_nearest_an_edge():
    for edge in ("c_left", "c_right", "c_bottom", "c_top"):
        found = worst("pryout", **SHALLOW, shear_anchors=2, **{edge: 3}, Vx=6000)
        assert found["design"] == pytest.approx(0.85 * pryout_strength(18 * 9))


@pytest.mark.parametrize(("Vx", "Vy", "turn"), [(600, 800, 1), (-600, 800, -1), (600, -800, -1), (-600, -800, 1)])
def test_pryout_takes_its_eccentricity_from_the_groups_own_centre_in_any_direction(Vx, Vy, turn):
    # The centre is at (13, −7), and the shear passes it at 2 in.
    loads = {"Vx": Vx, "Vy": Vy, "Mz": 13 * Vy + 7 * Vx + turn * 2000}
    (group,) = checks("pryout", **ROD | {"hef": 4}, points="10 -10; 16 -10; 10 -4; 16 -4", **loads)
    assert group["utilization"] == pytest.approx(1000 * (1 + 1.6 / 6) * (1 + 1.2 / 6) / pryout_strength(18**2))


def test_pryouts_eccentricity_stops_at_one_and_a_half_times_that_which_opposes_the_anchors():
    group = checks("pryout", **ROD | {"hef": 4}, **grid(3, 3), Vy=1000, Mz=30_000)[0]
    assert group["utilization"] == pytest.approx(1000 * (1 + 1.5 * 3 / 6) / pryout_strength(15**2))


def test_EN_edge_failure_at_the_corner_of_a_thin_slab_with_stirrups():
    inputs = M16 | {"c_bottom": 120, "c_left": 90, "c_right": 400, "h": 150, "edge_reinforcement": "stirrups", "Vy": -5}
    factors = (150 / 180) * (0.7 + 0.3 * 90 / 180) * sqrt(180 / 150)
    (row,) = (c for c in checks("breakout_shear", **inputs) if c["where"].startswith("bottom"))
    assert row["design"] == pytest.approx(1.4 * factors * edge_resistance(120, 90 + 180))


def test_EN_with_no_load_the_shear_is_toward_the_edge():
    (row,) = checks("breakout_shear", **M16, c_bottom=120)
    assert row["design"] == pytest.approx(edge_resistance(120, 360))


@pytest.mark.parametrize(("inputs", "k_8"), [({"hef": 59}, 1), ({"hef": 60}, 2), ({"hef": 60, "kcp": 2.6}, 2.6)])
def test_EN_pryout_of_a_bonded_pair_by_its_cone_and_by_its_bond(inputs, k_8):
    pair = {"anchor": "custom adhesive", "fc": "C20/25", "code": "EN 1992-4", "da": 8, "grade": "8.8", "Ase": 36.6}
    pair |= {"tau_cr": 4, "tau_uncr": 6.25, "gamma_inst": 1.4, "nx": 2, "sx": 130, "Vx": 5}
    hef, s_cr = inputs["hef"], 7.3 * 8 * sqrt(6.25)
    cone = 7.7 * sqrt(20) * hef**1.5 * (1 + 130 / (3 * hef))
    psi0_g = sqrt(2) - (sqrt(2) - 1) * (4 * pi * 8 / (7.7 * sqrt(hef * 20))) ** 1.5
    bond = 4 * pi * 8 * hef * (1 + 130 / s_cr) * (psi0_g - sqrt(130 / s_cr) * (psi0_g - 1))
    found = {c["where"]: c["design"] for c in checks("pryout", **pair, **inputs)}
    assert found == pytest.approx({"anchors 1, 2": k_8 * cone / 1500, "anchors 1, 2, by bond": k_8 * bond / 1500})


@pytest.mark.parametrize(
    ("inputs", "k"),
    [
        ({"t_plate": 0.375}, 8),
        ({"t_plate": 0.37}, 7),
        ({"c_top": 6.1}, 8),
        ({"c_top": 6}, 7),
        ({"c_top": 6, "supplementary": "shear"}, 8),
        ({"ny": 2, "sy": 2.5}, 8),
        ({"ny": 2, "sy": 2.4}, 7),
        ({"holes": "standard"}, 7),
    ],
)
def test_the_coefficient_of_welded_studs(inputs, k):
    pairs = [part for pair in inputs.items() for part in pair]
    found = call("ANCHOR_VALUE", ["V_b", "headed stud 1/2", 4000, "hef", 4, "c_left", 4, "Vx", -1, *pairs])
    assert found == pytest.approx(k * 8**0.2 * sqrt(0.5) * sqrt(4000) * 4**1.5)


@pytest.mark.parametrize(("holes", "sx", "front"), [("standard", 6, 0.5), ("standard", 5.9, 1), ("oversized", 6, 1)])
def test_the_front_rows_share(holes, sx, front):
    rows = checks("breakout_shear", **ROD, **grid(sx, 6, ny=3), c_left=6, holes=holes, Vx=-6000)
    assert [row["demand"] for row in rows] == pytest.approx([6000 * front, 6000])


@pytest.mark.parametrize("turn", [1, -1])
@pytest.mark.parametrize(("edge", "axis", "load"), [("c_top", "x", "Vy"), ("c_right", "y", "Vx")])
def test_an_eccentric_shear_on_a_row(turn, edge, axis, load):
    inputs = {f"n{axis}": 2, f"s{axis}": 8, edge: 6, load: 1000, "Mz": turn * 3000, "edge_reinforcement": "bar"}
    (row,) = checks("breakout_shear", **ROD, **inputs)
    assert row["design"] == pytest.approx(1.2 * rod_breakout(6, 26) / (1 + 3 / 9))


@pytest.mark.parametrize("Vy", [4000, -4000])
def test_an_inclined_shear_is_worse_than_its_parts(Vy):
    found = worst("breakout_shear", **ROD, c_left=6, Vx=-3000, Vy=Vy, condition="uncracked")
    assert found["utilization"] == pytest.approx(hypot(3000, 4000 / 2) / (1.4 * rod_breakout(6, 18)))


def test_the_steel_strength_of_welded_studs_needs_no_depth():
    inputs = ["headed stud 1/2", 4000, "nx", 2, "sx", 6, "c_left", 3]
    assert call("ANCHOR_VSA", inputs) == pytest.approx(0.19635 * 65_000, rel=1e-4)


def test_ACI_pryout_by_bond_has_no_gain_from_supplementary_bars():
    bonded = {"anchor": "custom adhesive", "fc": 4000, "da": 0.5, "hef": 6, "tau_cr": 500, "tau_uncr": 1100}
    found = worst("pryout", **bonded, category=1, Nsa=9000, Vsa=9000, supplementary="yes", Vx=1000)
    assert (found["where"], found["design"]) == ("anchor 1, by bond", pytest.approx(0.7 * 2 * 500 * pi * 0.5 * 6))
