"""A result is continuous in the loads, except where a code's own rule changes at a load."""

from dataclasses import replace
from itertools import pairwise

import pytest
from designs import QUICK, connections, rounded
from hypothesis import given, settings
from hypothesis import strategies as st

from anchorsheet import check
from anchorsheet.engine.design import Loads
from anchorsheet.engine.geometry.member import RoundPier, Slab
from anchorsheet.engine.modes import MODES
from anchorsheet.engine.solve import solve

ROD = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 4000, "hef": 6}


def jumps(design, start, end, measure, steps=16):
    """Halve each step toward its larger change until it is tiny. What change is left is a jump."""

    def at(share):
        loads = Loads(*(a + share * (b - a) for a, b in zip(start, end, strict=True)))
        result = solve(replace(design, loads=loads))
        return share, measure(result), result

    points = [at(step / steps) for step in range(steps + 1)]
    largest = max(value for _, value, _ in points)
    for low, high in pairwise(points):
        while abs(high[1] - low[1]) > 2e-3 * largest:
            if high[0] - low[0] < 1e-6:
                yield low[2], high[2]
                break
            middle = at((low[0] + high[0]) / 2)
            low, high = (low, middle) if abs(middle[1] - low[1]) > abs(high[1] - middle[1]) else (middle, high)


def of_modes(*modes):
    return lambda result: max((c.utilization for c in result.checks if c.mode in modes), default=0)


def couple_counts(result):
    return result.forces.compression >= 0.8 * sum(result.forces.N)


def loads(*names):
    parts = {name: rounded(-4, 4).map(lambda v, n=name: v * (1e6 if n[0] == "M" else 1e4)) for name in names}
    return st.fixed_dictionaries({}, optional=parts).map(lambda given: Loads(**given))


@settings(QUICK, max_examples=40)
@given(
    connections(loaded=False),
    loads("Vx", "Vy", "Mz"),
    loads("Vx", "Vy", "Mz"),
    st.sampled_from(["standard", "oversized"]),
)
def test_shear_has_no_jump(inputs, start, end, holes):
    european = inputs["code"].startswith("EN")
    design = check(
        **inputs, **({} if european or "stud" in inputs["anchor"] else {"holes": holes})
    ).outcome.result.design
    for mode in ("pryout", "breakout_shear", "steel_shear"):
        assert not list(jumps(design, start, end, of_modes(mode)))


@QUICK
@given(connections(loaded=False), loads("N", "Mx", "My"), loads("N", "Mx", "My"))
def test_tension_jumps_only_where_the_codes_credit_the_couple(inputs, start, end):
    design = check(**inputs).outcome.result.design
    if design.plate:  # loads that a plate of this size can bear, up to its limit and a little beyond
        share = min(1.0, design.fc * design.plate[0] * design.plate[1] * min(design.plate) / 2e8)
        start, end = (Loads(*(share * load for load in each)) for each in (start, end))
    assert not list(jumps(design, start, end, of_modes("steel_tension", "pullout")))
    for before, after in jumps(design, start, end, of_modes(*(m for m in MODES if MODES[m].action == "N"))):
        assert design.code.startswith("EN")
        assert couple_counts(before) != couple_counts(after)


@pytest.mark.parametrize(
    "layout", [{"nx": 2, "sx": 6}, {"nx": 2, "ny": 2, "sx": 6, "sy": 9}, {"nx": 3, "ny": 3, "sx": 4, "sy": 4}]
)
@pytest.mark.parametrize("direction", [(1, 0), (0, 1), (1, 1)])
@pytest.mark.parametrize("member", [Slab(), RoundPier(300)])
def test_pryout_has_no_jump_as_the_shear_falls_to_zero_under_torsion(layout, direction, member):
    design = replace(check(**ROD, **layout).outcome.result.design, member=member)
    start, end = (Loads(0, force * direction[0], force * direction[1], Mz=2e6) for force in (0, 4e4))
    assert not list(jumps(design, start, end, of_modes("pryout"), steps=16 if member == Slab() else 2))


def test_the_tension_has_no_jump_as_the_plate_reaches_its_bearing_limit():
    plate = {"nx": 2, "ny": 4, "sx": 12, "sy": 6, "plate_x": 22, "plate_y": 24}
    design = check(**ROD, **plate).outcome.result.design
    start, end = Loads(N=-1.5e6), Loads(N=-1.5e6, Mx=4e8, My=2e8)
    assert not list(jumps(design, start, end, of_modes("steel_tension")))


@settings(QUICK, max_examples=15)
@given(rounded(0.1, 1.3))
def test_the_threshold_of_the_ACI_interaction_has_no_jump_and_changes_no_verdict(beta_N):
    result = check(**ROD).outcome.result
    start, end = (Loads(beta_N * result.capacity("N"), share * result.capacity("V")) for share in (0.05, 0.35))
    assert not list(jumps(result.design, start, end, lambda found: found.utilization))
    for beta_V in (0.17, 0.185, 0.1999):
        found = solve(replace(result.design, loads=start._replace(Vx=beta_V * result.capacity("V"))))
        assert found.passes == (beta_N <= 1)


@pytest.mark.parametrize(("beta_V", "expected"), [(0.15, 0.3), (0.19, (0.49 - 0.1) / 1.2), (0.21, 0.51 / 1.2)])
def test_the_sum_rule_fades_out_just_under_its_threshold(beta_V, expected):
    # The steel governs both: 0.75·Ase·futa and 0.65·0.6·Ase·futa.
    steel = 0.3345 * 58_000
    report = check(**ROD | {"hef": 12}, N=0.3 * 0.75 * steel, Vx=beta_V * 0.39 * steel)
    assert report.utilization == pytest.approx(expected)
