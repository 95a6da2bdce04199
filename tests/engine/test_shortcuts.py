"""The engine's quick ways give what its general ones give."""

import random
from dataclasses import replace
from itertools import product

import pytest
from bare_jobs import job_of

import anchorsheet
from anchorsheet.engine.design import Design
from anchorsheet.engine.geometry.groups import Group
from anchorsheet.engine.geometry.member import Slab
from anchorsheet.engine.geometry.rows import find_rows, rows_in_shear
from anchorsheet.engine.remarks.cautions import _most_exposed
from anchorsheet.engine.solve import solve, solve_mode
from anchorsheet.inputs.fields import SIDES

PLATE = {"nx": 2, "ny": 2, "sx": "10 in", "sy": "10 in", "c_left": "12 in", "h": "30 in", "hef": "13 in"}
PLATE |= {"plate_x": "14 in", "plate_y": "14 in", "N": "4 kip", "Vx": "-2 kip"}
ACI, EN = ("cast-in headed 3/4 F1554-36", "4000 psi"), ("cast-in headed M20 8.8", "C30/37")
PARTS = [
    {},
    {"standoff": "1 in", "t_plate": "1 in"},
    {"column": "HSS6x6x1/4", "t_plate": "1 in"},
    {"washer_plate": "3 x 3 x 1/2 in"},
]
ACI_PARTS = [
    {"lug_width": 6, "lug_thickness": 1, "lug_depth": 3},
    {"anchor_reinforcement": "tension", "As_tension": 2},
    {"anchor_reinforcement": "shear", "As_shear": 2},
]


def described(rows):
    return [(r.number, r.anchors, r.positions, r.c1, r.ahead, r.behind, r.to_next_row) for r in rows]


@pytest.mark.parametrize("seed", range(200))
def test_the_rows_of_a_grid_are_those_that_a_search_finds(seed):
    """Spacings run from less than the stagger to more than a body's width, and the anchors come in any order."""
    chance = random.Random(seed)
    xs, ys = (chance.sample(range(0, 400, 10), chance.randint(1, 4)) for _ in "xy")
    layout = [(float(x), float(y)) for x in xs for y in ys]
    chance.shuffle(layout)
    left_out = chance.choice([None, xs[0]]) if len(xs) > 1 else None
    anchors = tuple(i for i, (x, _) in enumerate(layout) if x != left_out)
    left, right, bottom, top = (chance.choice([30, 100, 400]) for _ in range(4))
    slab = Slab(min(xs) - left, max(xs) + right, min(ys) - bottom, max(ys) + top)
    for edge in slab.edges:
        found = rows_in_shear(edge, Group(slab, layout, anchors), layout, 20)
        assert described(found) == described(find_rows(edge, layout, anchors, 1.5, 20))


@pytest.mark.parametrize(
    ("anchor", "part"),
    [*product([ACI, EN], PARTS), *product([ACI], ACI_PARTS)],
)
def test_no_mode_is_passed_over_that_would_give_a_check(monkeypatch, anchor, part):
    result = anchorsheet.check(*anchor, **PLATE | part).outcome.result
    monkeypatch.setattr(Design, "is_anchors_alone", False)
    in_full = solve(result.design).checks
    assert [(c.mode, c.utilization) for c in result.checks] == [(c.mode, c.utilization) for c in in_full]


@pytest.mark.parametrize(("traced", "times"), [(False, 1), (True, 2)])
def test_shared_work_is_repeated_only_for_a_trace(traced, times):
    job, done = job_of(traced=traced), []
    for _ in range(2):
        job.cached(done.append)
    assert len(done) == times


def test_shared_work_is_done_again_for_another_design():
    def thickness(job):
        return job.design.h

    job = job_of(h=200)
    assert [job.cached(thickness), job.with_design(replace(job.design, h=300)).cached(thickness)] == [200, 300]


@pytest.mark.parametrize("seed", range(120))
def test_the_weakest_anchor_is_among_the_most_exposed(seed):
    chance = random.Random(seed)
    anchor = chance.choice([ACI, EN, ("HIT-RE 500 V3 HAS-U 5.8 M16", "4000 psi"), ("HST2 V3 M12", "C30/37")])
    inputs = {"nx": chance.randint(2, 3), "ny": chance.randint(2, 3), "sx": "6 in", "sy": "8 in", "h": "30 in"}
    inputs |= {side: f"{chance.uniform(4, 14):.2f} in" for side in SIDES if chance.random() < 0.6}
    inputs |= {name: f"{chance.uniform(-30, 30):.2f} kip-in" for name in ("Mx", "My") if chance.random() < 0.4}
    inputs |= chance.choice([{}, {"plate_x": "15 in", "plate_y": "19 in"}])
    inputs |= {"hef": f"{chance.uniform(5, 13):.2f} in"} if anchor in (ACI, EN) else {}
    result = anchorsheet.check(*anchor, N="6 kip", condition=chance.choice(["cracked", "uncracked"]), **inputs)
    result = result.outcome.result
    for mode in {check.mode for check in result.checks} & {"breakout_tension", "bond", "splitting"}:
        some, every = (
            max((c.utilization for c in solve_mode(result.design, result.forces, mode, anchors).checks), default=0)
            for anchors in (_most_exposed(result), range(len(result.design.points)))
        )
        assert some == pytest.approx(every, rel=1e-12)


def test_of_equally_loaded_anchors_at_a_corner_only_the_nearest_is_tried():
    report = anchorsheet.check(*ACI, hef=8, nx=2, ny=2, sx=6, sy=6, c_right=5, c_top=7, N=4000)
    assert _most_exposed(report.outcome.result) == [3]
