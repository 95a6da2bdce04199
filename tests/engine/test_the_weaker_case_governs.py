"""Rules that must find the weaker of two readings, or hold a strength to its cap. In N and mm unless said."""

from dataclasses import replace
from math import inf, sqrt
from types import SimpleNamespace

import numpy as np
import pytest
from bare_jobs import design_of, job_of, used
from plate_parts import ACI, BOX, EN, corners, plated, refusal_of, verdict
from pytest import approx

from anchorsheet.engine.aci.shear import _rows_in_front
from anchorsheet.engine.algebra.arithmetic import SCALAR
from anchorsheet.engine.bars import Bar, ShearLegs, TensionLegs
from anchorsheet.engine.base_plate.bearing_width import least_width
from anchorsheet.engine.base_plate.column import Column
from anchorsheet.engine.design import Loads
from anchorsheet.engine.distribution.bearing import bearing_limit
from anchorsheet.engine.distribution.block import BearingArea, solve_bearing_block
from anchorsheet.engine.en.method import combine
from anchorsheet.engine.flexible import grid
from anchorsheet.engine.geometry.member import ConvexPier, Slab
from anchorsheet.engine.geometry.polygons import rectangle
from anchorsheet.engine.geometry.rows import find_rows, pier_row, staggers
from anchorsheet.engine.lug import capacity as lug_capacity
from anchorsheet.engine.lug.concrete import _check_embedment
from anchorsheet.engine.lug.shape import Lug
from anchorsheet.engine.rules.limits import _check_pairs
from anchorsheet.engine.rules.pryout_groups import pryout_groups
from anchorsheet.engine.solve import solve
from anchorsheet.engine.units import FORCE, K_5_3, MOMENT, US

cases = pytest.mark.parametrize
# An anchor's y is its distance to this edge.
(BOTTOM,) = Slab(y_min=0).edges
WIDE_PLATE = grid.Plate((300, 200), 40, Column("round", 100, 100, 5, 5), (), rectangle(-150, 150, -100, 100))


def test_a_load_that_is_not_given_is_zero():
    assert Loads(Vx=5) == (0, 5, 0, 0, 0, 0, 0)


def test_the_sizes_of_us_units():
    pound, inch = 0.45359237 * 9.80665, 25.4
    assert (US.working_size(FORCE), US.working_size(MOMENT)) == approx((pound, pound * inch))
    assert US.working_size(K_5_3) == approx(pound / (sqrt(pound / inch**2) * inch ** (5 / 3)))


@cases(("family", "limit"), [("ACI", 0.65 * 0.85 * 25 * 2), ("EN", 2 / 3 * 25 / 1.5 * 3)])
def test_wide_concrete_adds_only_so_much_to_bearing(family, limit):
    design = design_of(plate=(100, 200), member=Slab(-1000, 1000, -1000, 1000))
    assert bearing_limit(design, family) == approx(limit)


@cases("order", [1, -1])
@cases(("s", "expected"), [(132, False), (131, True)])
def test_the_nearer_anchor_of_a_pair_sets_the_spacing(order, s, expected):
    """At 60 from the edge, the spacing needed is 150 - 90 * 10 / 50 = 132."""
    values = {"c_min": 50, "s_at_c_min": 150, "c_at_s_min": 100, "s_min": 60}
    design = design_of(values=values, points=((0, 60), (0, 60 + s))[::order], member=Slab(y_min=0))
    assert (verdict(_check_pairs, design) is not None) == expected


def test_anchors_count_as_in_line_up_to_the_first_that_is_hidden():
    """The last stands behind the first, 80 back. The one beside it is no nearer, so those in view end at 40."""
    layout = [(500, 100), (400, 120), (600, 140), (300, 180), (505, 180)]
    assert staggers(BOTTOM, layout, 12) == [12, 40, inf]


@cases(("x", "behind"), [(200, [(2,), (2,)]), (199.9, [(2,), ()])])
def test_an_anchor_loads_two_bodies_only_from_midway(x, behind):
    rows = find_rows(BOTTOM, [(0, 100), (400, 100), (x, 200)], range(3), 1.5, 12)
    assert [row.behind for row in rows[:2]] == behind


@cases("side", [1, -1])
def test_of_two_edges_equally_near_the_one_with_the_smaller_body_counts(side):
    """Toward one, the flank (1, 1.5) meets the side 0.6 x + 0.8 y = 135 at a depth of 135 / 1.8."""
    outline = [(side * x, y) for x, y in ((-100, -900), (100, -900), (100, 93.75), (-100, 243.75))]
    row = pier_row(ConvexPier(tuple(outline[::side])), [(0, 0)], 0, 1.5)
    assert (row.c1, row.edge.nx) == approx((75, side))


@cases(("x", "expected"), [(449, [(0,)]), (451, [])])
def test_a_row_is_in_front_of_another_while_their_bodies_overlap(x, expected):
    """They do up to 1.5 * (100 + 200) apart."""
    job = job_of(code=ACI, points=((0, 100), (x, 200)))
    assert [row.anchors for row, _ in _rows_in_front(job, BOTTOM, (0, 1), 12)] == expected


def test_under_torsion_an_anchor_pries_out_with_each_neighbour_in_turn():
    """A torque of 1000 * 3000, on the pair 2000 apart and then on the pair 1000 apart."""
    job = job_of(V=[(0, -1000), (0, 0), (0, 1000)], points=((0, 0), (2000, 0), (3000, 0)), shear_anchors=2)
    assert [shear for group, shear, *_ in pryout_groups(job, 120) if group.anchors == (1,)] == approx([1500, 3000])


def test_a_small_tension_is_still_the_load_that_a_capacity_scales():
    job = job_of(N=[2.0, 1.0], points=((0, 0), (100, 0)))
    job.forces.loads = Loads(N=0.5)
    job.load_tension()
    assert job.totals["N"] == 0.5


def test_a_linear_interaction_adds_steel_to_concrete():
    job = job_of(words={"interaction": "linear"})
    job.checks += [used("steel_tension", 0.6), used("pryout", 0.5)]
    combine(job)
    assert [each.utilization for each in job.checks if each.mode == "interaction"] == approx([0.6 + 0.5])


@cases("mode", ["breakout_tension", "splitting", "blowout", "pullout"])
def test_the_installation_factor_is_in_each_concrete_mode_in_tension(mode):
    design = plated(EN, column=None, plate=None, points=((0, 0),), member=Slab(x_min=-150), cracked=False, N=1000)
    design.anchor = replace(design.anchor, values=design.anchor.values | {"gamma_inst": 1.4})
    found = solve(design).of_mode(mode)
    assert found.nominal / found.design == approx(1.5 * 1.4)


@cases(
    ("hooks", "inside", "beyond"),
    [("none", False, False), ("top", True, False), ("bottom", False, True), ("both", True, True)],
)
def test_which_ends_of_a_leg_are_hooked(hooks, inside, beyond):
    legs = TensionLegs(Bar(12, 113), 2, 100, 40, hooks)
    assert (legs.hooked_inside, legs.hooked_beyond) == (inside, beyond)


def test_european_legs_in_shear_lie_within_three_quarters_of_the_edge_distance():
    def at_depth(depth):
        legs = ShearLegs(Bar(12, 113), 2, 50, 40, "tie", ("right",), depth)
        held = {"shear_bars": legs, "anchor_reinforcement": "shear", "fy_rebar": 500}
        return plated(EN, column=None, Vx=9000, member=Slab(x_max=150 + 400), **held)

    assert verdict(solve, at_depth(300)) is None
    values = refusal_of(solve, at_depth(301)).values
    assert (values["name"], values["most"]) == ("shear_bar_depth", "300 mm")


@cases(("N", "least"), [([9, 9, 0, 0], "250 mm"), ([0, 0, 9, 9], "425 mm")])
def test_only_anchors_in_tension_must_reach_below_a_lug(N, least):
    """By 2.5 times their distance from it: 100 or 170."""
    lug, points = Lug(160, 20, 70, "x", False), ((-100, -200), (-100, 200), (170, -200), (170, 200))
    job = job_of(code=ACI, N=N, points=points, lug=lug, values={"da": 20, "hef": 240})
    job.forces.loads, job.loaded["V"] = Loads(Vx=1000), True
    assert refusal_of(_check_embedment, job, lug).values["least"] == least


@cases(("axis", "weak", "expected"), [
    (None, (1, 0), 400), (None, (-1, 0), 400), (None, (0, 1), 400), (None, (0, -1), 400),
    ("x", (-1, 0), 400), ("y", (0, -1), 400), ("x", (0, 1), 900), ("y", (1, 0), 900),
])  # fmt: skip
def test_with_no_shear_a_lugs_capacity_is_that_of_its_weakest_direction(monkeypatch, axis, weak, expected):
    """The lug takes 1000. The anchors stand 400 in one direction, and 900 in the others."""

    def anchors_alone(design):
        shear = np.array(design.loads[1:3])
        utilization = max(shear @ weak / 400, np.hypot(*shear) / 900)
        return SimpleNamespace(require=lambda: None, checks=[used("steel_tension", utilization)])

    monkeypatch.setattr(lug_capacity, "solve", anchors_alone)
    result = SimpleNamespace(design=design_of(lug=Lug(160, 20, 70, axis)), capacity=lambda action: 1000)
    assert lug_capacity.capacity(result, "V") == approx(expected)


def test_the_bearing_width_grows_along_a_narrow_plate():
    """At c = 200 the area is the plate's 220 by 300 + 2 * 200."""
    design = plated(EN, column=BOX, plate=(220, 900), points=corners(80, 400))
    assert least_width(design, 10, SCALAR, -10 * 220 * 700, 0, 0, 0, 1) == approx(200)


@cases(("at", "tensions"), [((160, 100), [800, 1200, 800, 1200]), ((150, 110), [800, 800, 1200, 1200])])
def test_a_lifted_plate_turns_about_the_centre_of_its_anchors(at, tensions):
    """4000 acts 10 from that centre, which gives 1000 ± 4000 * 10 * 50 / (4 * 50²)."""
    bed = BearingArea([rectangle(-250, 250, -200, 200)], [(100, 50), (200, 50), (100, 150), (200, 150)], (500, 400), 20)
    assert solve_bearing_block(bed, (4000, 4000 * at[0], 4000 * at[1]))[1] == approx(tensions)


def test_a_wide_flexible_plate_bears_only_where_there_is_concrete():
    xs, ys = (grid.with_midpoints(np.array([-half, half])) for half in (150.0, 100.0))
    overhanging = WIDE_PLATE._replace(bed=rectangle(-150, 100, -100, 100))
    assert grid.bearing_areas(overhanging, xs, ys).sum() == approx(250 * 200)
