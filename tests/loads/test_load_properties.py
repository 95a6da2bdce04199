"""What must hold of any loads, through combinations, directions and reactions. The designs are seeded."""

import random
from math import cos, radians, sin

import pytest
from designs import ANCHORS, LOADS
from exports import ROD, ROD_STEEL, table, worst_by_mode

import anchorsheet

SEEDS = range(16)
# In kN, or kN·m.
NUDGE = 1e-5
KIP, INCH = 4.4482216152605, 25.4
# Where each edge goes when the design is turned counter-clockwise.
TURNED = {"c_right": "c_top", "c_top": "c_left", "c_left": "c_bottom", "c_bottom": "c_right"}
TURNED |= {"sx": "sy", "sy": "sx", "plate_x": "plate_y", "plate_y": "plate_x"}
SETS = {"ACI 318-19": "ASCE 7-16 ASD", "EN 1992-4": "EN 1990", "CSA A23.3": "NBC 2020"}
ROUTES = ("combinations", "exported", "exported cases", "no direction")


class Job:
    """A group of four with three load cases, many of whose loads are zero."""

    def __init__(self, seed):
        self.random = pick = random.Random(seed)
        # Half are adhesive anchors, for their sustained loads.
        anchor = ANCHORS[-1 - seed // 2 % 2] if seed % 2 else ANCHORS[seed // 2 % 6]
        self.design = anchor | {"fc": 30, "units": "SI", "nx": 2, "ny": 2}
        self.design |= {"sx": pick.choice([100, 350]), "sy": pick.choice([120, 300])}
        self.design |= {edge: pick.choice([70, 150]) for edge in ("c_left", "c_top") if pick.random() < 0.5}
        if pick.random() < 0.5:
            self.design |= {"plate_x": self.design["sx"] + 80, "plate_y": self.design["sy"] + 80}
        self.set = SETS.get(anchor["code"], "ASCE 7-22") if seed % 8 != 3 else "ASCE 7-22"
        self.cases = {name: self.some_loads() for name in ("Dead", "Live", "Wind")}

    def some_loads(self):
        sizes = {name: 2 if name[0] == "M" else 15 for name in LOADS}
        return {name: self.random.uniform(-size, size) * (self.random.random() < 0.4) for name, size in sizes.items()}

    def by_mode(self, route, cases=None, design=None, force="kN", moment="kN-m"):
        cases = cases or self.cases
        units = [force] * 3 + [moment] * 3
        headings = [f"{name} [{unit}]" for name, unit in zip(LOADS, units, strict=True)]
        if route == "combinations":
            rows = [[name, *(loads[load] for load in LOADS)] for name, loads in cases.items()]
            given = {"combinations": self.set, "loads": [["load_case", *headings], *rows]}
        elif route == "no direction":
            loads = cases["Wind"]
            given = {"V": "8 kN", "N": f"{loads['N']:.12f} {force}"}
            given |= {name: f"{loads[name]:.12f} {moment}" for name in LOADS[3:]}
        else:
            given = {"reactions": exported(cases, units), "reactions_from": "SAP2000 Z up"}
            given |= {"combinations": self.set} if route == "exported cases" else {}
        return worst_by_mode(anchorsheet.check(**design or self.design, **given))


def exported(cases, units):
    """As SAP2000 gives the cases, and two combinations of them."""
    order = ("Vx", "Vy", "N", "Mx", "My", "Mz")
    headings = [f"{name} [{unit}]" for name, unit in zip(("F1", "F2", "F3", "M1", "M2", "M3"), units, strict=True)]
    rows = [[1, name, "LinStatic", *(-loads[load] for load in order)] for name, loads in cases.items()]
    for name, factors in (("1.2D + 1.6L", {"D": 1.2, "L": 1.6}), ("0.9D + 1.5W", {"D": 0.9, "W": 1.5})):
        sums = (sum(factors.get(case[0], 0) * loads[load] for case, loads in cases.items()) for load in order)
        rows.append([1, name, "Combination", *(-total for total in sums)])
    return [["Joint", "OutputCase", "CaseType", *headings], *rows]


def assert_alike(one, other, tolerance):
    """The codes ask for an interaction only under both loads: ACI 318-19 17.8, and EN 1992-4 7.2.3.

    So that check comes and goes, but between two designs that pass it may not change the highest utilization.
    """
    for mode in (one.keys() | other.keys()) - {"interaction"}:
        assert one.get(mode, 0) == pytest.approx(other.get(mode, 0), rel=tolerance, abs=tolerance), mode
    highest = [min(1, max(each.values(), default=0)) for each in (one, other)]
    assert highest[0] == pytest.approx(highest[1], abs=tolerance)


@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize("seed", SEEDS)
def test_a_negligible_change_of_every_load(seed, route):
    job = Job(seed)
    nudged = {
        name: {load: value + job.random.choice([-NUDGE, NUDGE]) for load, value in loads.items()}
        for name, loads in job.cases.items()
    }
    assert_alike(job.by_mode(route), job.by_mode(route, nudged), 1e-3)


@pytest.mark.parametrize("route", ROUTES[:3])
@pytest.mark.parametrize("seed", SEEDS)
def test_a_case_in_two_parts(seed, route):
    """Dead load may be parted anyhow. Parts of a live load may be absent, so they are in proportion."""
    job = Job(seed)
    part = job.some_loads()
    dead, live, wind = job.cases.values()
    cases = {"Dead 1": part, "Dead 2": {load: dead[load] - part[load] for load in LOADS}, "Wind": wind}
    cases |= {f"Live {n}": {load: share * live[load] for load in LOADS} for n, share in enumerate((0.3, 0.7))}
    assert_alike(job.by_mode(route), job.by_mode(route, cases), 1e-6)


@pytest.mark.parametrize("seed", SEEDS)
def test_other_units_and_a_quarter_turn(seed):
    job = Job(seed)
    route = ROUTES[seed // 4]
    design = {TURNED.get(name, name): value for name, value in job.design.items()}
    design |= {name: f"{design[name] / INCH!r} in" for name in TURNED if name in design}
    cases = {}
    for name, loads in job.cases.items():
        N, Vx, Vy, Mx, My, Mz = (value / KIP * (1000 / INCH if load[0] == "M" else 1) for load, value in loads.items())
        cases[name] = {"N": N, "Vx": -Vy, "Vy": Vx, "Mx": -My, "My": Mx, "Mz": Mz}
    assert_alike(job.by_mode(route), job.by_mode(route, cases, design, "kip", "kip-in"), 1e-6)


def test_a_shear_with_no_direction_may_add_to_one_that_has():
    loads = table("load_case Vy V", ("D", 3000, None), ("W", None, 4000))
    found = worst_by_mode(anchorsheet.check(**ROD, combinations="ASCE 7-22", loads=loads))
    assert found["steel_shear"] == pytest.approx((1.2 * 3 + 4) / (ROD_STEEL * 0.6 * 0.65 / 0.75), rel=2e-3)


def test_where_tension_governs_the_shear_still_takes_its_worst_direction():
    design = ROD | {"c_top": 10, "N": 14_000}
    toward_the_edge = worst_by_mode(anchorsheet.check(**design, Vy=500))
    assert worst_by_mode(anchorsheet.check(**design, V=500)) == pytest.approx(toward_the_edge)


def test_a_group_in_a_corner_is_tried_closely():
    design = ANCHORS[3] | {"fc": 30, "units": "SI", "nx": 2, "ny": 2, "sx": 350, "sy": 300, "c_left": 150, "c_top": 70}
    directed = anchorsheet.check(**design, Vx=10 * cos(radians(130)), Vy=10 * sin(radians(130)))
    assert anchorsheet.check(**design, V=10).utilization >= directed.utilization * (1 - 1e-9)


def test_a_least_edge_distance_in_other_units_is_the_same_edge():
    design = ROD | {"c_left": "7.3 in", "N": 5000}
    assert anchorsheet.check(**design, c="0.18542 m").utilization == pytest.approx(
        anchorsheet.check(**design).utilization
    )


def test_a_trace_of_uplift_does_not_end_the_seismic_exemption():
    design = ROD | {"hef": 6, "nx": 2, "ny": 2, "s": 10, "plate_x": 14, "plate_y": 14, "seismic": "yes", "omega0": 2}
    plain, nudged = (
        anchorsheet.check(**design, combinations="ASCE 7-22", loads=table("load_case Mx Vx N", ("D", 9e4, 0, 0), quake))
        for quake in (("E", 0, 500, 0), ("E", 0, 500, 0.1))
    )
    assert_alike(worst_by_mode(plain), worst_by_mode(nudged), 1e-3)
