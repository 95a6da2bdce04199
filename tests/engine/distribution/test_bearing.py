"""A plate at the concrete's bearing limit, against the uniform block of AISC Design Guide 1 and a mesh of fibres."""

import random
from dataclasses import replace
from datetime import date
from math import inf, sqrt

import numpy as np
import pytest

from anchorsheet import check
from anchorsheet.engine import batch
from anchorsheet.engine.design import Loads
from anchorsheet.engine.distribution.bearing import bearing_limit
from anchorsheet.engine.solve import solve
from anchorsheet.engine.units import LBF

# Example 4.7-11: a 22 by 24 in plate, with its rods 9.25 in from the middle.
BASE = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 4000, "hef": 18, "nx": 2, "ny": 2, "sx": 12, "sy": 18.5}
BASE |= {"plate_x": 22, "plate_y": 24}
LOADS = {"N": -376_000, "Mx": 3_600_000}
LIMIT = 0.65 * 0.85 * 4000
EDGES = ("c_left", "c_right", "c_bottom", "c_top")


def block_tension(P, M, stress, width=22, f=9.25, length=24):
    q, reach = stress * width, f + length / 2
    return q * (reach - sqrt(reach**2 - 2 * (M + P * f) / q)) - P


def result_of(**inputs):
    return check(**inputs).outcome.result


def tension(**inputs):
    return sum(result_of(**inputs).forces.N) / LBF


def test_design_guide_1_example_4_7_11():
    expected = block_tension(376_000, 3_600_000, LIMIT)
    assert expected == pytest.approx(41_390, abs=10)
    assert tension(**BASE, **LOADS) == pytest.approx(expected, rel=1e-4)
    assert check(**BASE, **LOADS).utilization == pytest.approx(expected / 2 / (0.75 * 0.3345 * 58_000), rel=1e-4)


def test_service_loads_have_the_limit_over_alpha():
    found = tension(**BASE, N=-260_000, Mx=2_500_000, alpha=1.5)
    assert found == pytest.approx(block_tension(260_000, 2_500_000, LIMIT / 1.5), rel=1e-4)


def test_EN_has_two_thirds_of_the_design_strength():
    inputs = {"anchor": "cast-in headed M24 8.8", "fc": "C25/30", "code": "EN 1992-4", "hef": 400, "nx": 2, "ny": 2}
    forces = result_of(**inputs, sx=300, sy=400, plate_x=400, plate_y=500, N=-900, Mx=200).forces
    assert sum(forces.N) == pytest.approx(block_tension(9e5, 2e8, 2 / 3 * 25 / 1.5, 400, 200, 500), rel=1e-4)


def test_the_elastic_tension_stands_where_it_is_the_larger():
    # A triangle of stress of depth x under a pure moment, with a modular ratio of 7.
    steel, reach, moment = 7 * 2 * 0.3345, 21.25, 1_500_000
    x = (sqrt(steel**2 + 2 * 22 * steel * reach) - steel) / 22
    elastic = moment / (reach - x / 3)
    assert 2 * elastic / (22 * x) > LIMIT
    assert elastic > block_tension(0, moment, LIMIT)
    assert tension(**BASE, Mx=moment) == pytest.approx(elastic, rel=2e-3)


@pytest.mark.parametrize(
    ("support", "spread"),
    [
        ({}, 1),
        ({"h": 40}, 1),
        (dict.fromkeys(EDGES, 8.75), 14.75 / 11),
        ({"c_top": 8.75}, 18 / 12),
        ({"c_top": 2}, 1),
        ({"c_top": 100}, 2),
        ({"c_top": 100, "hef": 4, "h": 5}, 1 + 4 * 5 / 24),
        ({"pier_diameter": 48}, 24 / sqrt(11**2 + 12**2)),
    ],
)
def test_ACI_confinement(support, spread):
    design = result_of(**BASE | support).design
    assert bearing_limit(design, "ACI") / design.fc == pytest.approx(0.65 * 0.85 * spread, rel=2e-3)
    assert bearing_limit(design, "ASD") == inf


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({"c_top": 2000}, 3 / 1.5),
        ({"c_top": 400}, 600 / 250 / 1.5),
        ({"c_top": 2000, "h": 300, "gamma_c": 1.45}, (1 + 300 / 500) / 1.45),
        ({"fire": "R30", "Nsa": 5, "Vsa": 5}, 1),
    ],
)
def test_EN_confinement(inputs, expected):
    plate = {"anchor": "cast-in headed M24 8.8", "code": "EN 1992-4", "hef": 200, "plate_x": 400, "plate_y": 500}
    fire = inputs.get("fire", "no")
    design = result_of(**plate, fc="C25/30", ny=2, sy=400, **({} if fire != "no" else inputs)).design
    design.options.fire = fire
    assert bearing_limit(design, "EN") == bearing_limit(design, "CC") == pytest.approx(2 / 3 * 25 * expected)


@pytest.mark.parametrize(
    ("possible", "impossible"),
    [
        ({"N": -0.999 * LIMIT * 22 * 24}, {"N": -1.001 * LIMIT * 22 * 24}),
        # The block can reach as far as the rods, and no farther.
        tuple({"N": -376_000, "Mx": k * (LIMIT * 22 * 21.25**2 / 2 - 376_000 * 9.25)} for k in (0.995, 1.005)),
    ],
)
def test_loads_that_the_concrete_cannot_balance_fail_in_bearing(possible, impossible):
    assert result_of(**BASE, **possible).worst(["bearing"]) is None
    assert 1 < result_of(**BASE, **impossible).worst(["bearing"]).utilization < 1.005


NARROW = {"anchor": "cast-in headed M20 8.8", "fc": "25 MPa", "hef": 250, "ny": 2, "sy": 300}
NARROW |= {"plate_x": 80, "plate_y": 400}


@pytest.mark.parametrize(
    ("inputs", "limit"),
    [
        ({}, 0.65 * 0.85 * 25),
        ({"code": "EN 1992-4"}, 2 / 3 * 25 / 1.5),
        ({"anchor": "HKD-S M12x50", "code": "Hilti CC", "hef": None, "condition": "uncracked"}, 2 / 3 * 25 / 1.5),
    ],
)
def test_an_overloaded_plate_is_a_failure_and_no_refusal(inputs, limit):
    """The block is the 40 mm beside the anchors, so 8 kN·m is 400 kN at 20 mm, and 25 MPa on 40 by 400 mm."""
    report = check(**NARROW | inputs, My=8)
    [bearing] = [each for each in report.checks if each["mode"] == "bearing"]
    assert (report.status, bearing["utilization"]) == ("FAIL", pytest.approx(25 / limit))
    assert [anchor["N"] for anchor in report.forces] == pytest.approx([200, 200])
    assert [step["value"] for step in report.trace if step["symbol"] == "f_p"] == pytest.approx([25])


def test_on_arrays_only_the_overloaded_cases_fail_in_bearing():
    cases = [Loads(My=moment * 1e6) for moment in (1, 2, 3, 4, 8, 16) * 2]
    found = batch.utilizations(result_of(**NARROW, My=1).design, cases)
    assert list(found["bearing"]) == pytest.approx([0, 0, 0, 0, 25 / 13.8125, 50 / 13.8125] * 2)


def test_the_failure_asks_for_edges_only_if_none_is_given():
    for edges, is_asked in (({}, True), ({"c_top": 2.75}, False)):
        messages = check(**BASE, **edges, N=-2e6).messages
        assert "a larger plate" in messages[0]
        assert any("not counted on to raise the limit" in text for text in messages) == is_asked


@pytest.mark.parametrize("layout", [{}, {"ny": 4, "sy": 6}, {"c_left": 3}, {"pier_diameter": 27}])
def test_under_two_moments_the_limited_stress_balances_the_loads(layout):
    result = result_of(**BASE | layout, N=-300_000, Mx=2_300_000, My=-1_500_000)
    forces, (a, b, c), points = result.forces, result.forces.stress, np.array(result.design.points)
    assert forces.at_bearing_limit
    steps = (np.arange(900) + 0.5) / 900 - 0.5
    x, y = np.meshgrid(steps * 22 * 25.4, steps * 24 * 25.4)
    on_member = np.all([nx * x + ny * y <= d for nx, ny, d in (*result.design.member.planes, (0, 0, 1))], axis=0)
    fibres = np.clip(-(a + b * x + c * y), 0, LIMIT * LBF / 25.4**2) * on_member * 22 * 24 * 25.4**2 / 900**2
    found = (sum(forces.N) - fibres.sum(), *(forces.N @ points - [(fibres * x).sum(), (fibres * y).sum()]))
    assert found == pytest.approx((forces.loads.N, -forces.loads.My, forces.loads.Mx), rel=5e-3)
    assert forces.compression == pytest.approx(fibres.sum(), rel=5e-3)
    assert forces.compression_at == pytest.approx(
        np.array([(fibres * x).sum(), (fibres * y).sum()]) / fibres.sum(), rel=5e-3
    )


def test_many_cases_at_the_limit_equal_one_at_a_time():
    generator, design = random.Random(3), result_of(**BASE).design
    cases = [
        Loads(generator.uniform(-2e6, 1e5), 0, 0, *(generator.uniform(-3e8, 3e8) for _ in "xy")) for _ in range(60)
    ]
    alone = [solve(replace(design, loads=loads)) for loads in cases]
    assert 10 < sum(result.forces.at_bearing_limit for result in alone) < 55
    expected = [result.worst(["steel_tension"]).utilization for result in alone]
    assert batch.utilizations(design, cases)["steel_tension"] == pytest.approx(expected, rel=1e-9, abs=1e-9)


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        (LOADS, ["limit of 2,210 psi", "No edge is given, so"]),
        (LOADS | {"c_top": 2.75}, ["limit of 2,210 psi"]),
        ({"N": -3000 * 22 * 24, "c_top": 100}, ["bears at up to 3,000 psi"]),
        ({"N": -2100 * 22 * 24}, []),
    ],
)
def test_the_notes_say_how_the_plate_bears(inputs, expected):
    text = " ".join(note.text for note in result_of(**BASE | inputs).notes(date.today()) if note.level == "warning")
    phrases = ("limit of 2,210 psi", "No edge is given, so", "bears at up to 3,000 psi", "2,100")
    assert [phrase for phrase in phrases if phrase in text] == expected
