"""ACI 318-25 for cast-in anchors under static loads, against arithmetic written out here."""

from math import sqrt

import pytest

from anchorsheet import Refusal, check

PAIR = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 4000, "code": "ACI 318-25", "hef": 8, "Abrg": 0.9}
PAIR |= {"ny": 2, "sy": 6}
NEAR = PAIR | {"c_left": 3, "N": 1000, "Vx": -500}
PLATE = PAIR | {"nx": 2, "sx": 6, "plate_x": 10, "plate_y": 10, "Mx": 50_000}
N_B = 24 * sqrt(4000) * 8**1.5
N_SA = 0.3345 * 58000


def by_mode(inputs, key, **more):
    return {c["mode"]: c[key] for c in check(**inputs | more).checks if c["mode"] != "interaction"}


def steps(inputs, **more):
    return {step["symbol"]: step for step in check(**inputs | more).trace}


@pytest.mark.parametrize(("more", "phi_N", "psi_N", "psi_V"), [
    ({}, 0.65, 0.95, 0.95),
    ({"redundant": "yes"}, 0.75, 0.95, 0.95),
    ({"supplementary": "yes"}, 0.65, 1, 1),
    ({"supplementary": "tension", "redundant": "yes"}, 0.75, 1, 0.95),
    ({"supplementary": "shear"}, 0.65, 0.95, 1),
])  # fmt: skip
def test_every_mode(more, phi_N, psi_N, psi_V):
    cone = (3 + 12) * (24 + 6) / 24**2 * (0.7 + 0.3 * 3 / 12) * N_B
    modes = {
        "steel_tension": (0.75, N_SA),
        "breakout_tension": (phi_N, psi_N * cone),
        "pullout": (phi_N, 0.95 * 8 * 0.9 * 4000),
        "blowout": (phi_N, psi_N * (1 + 6 / 18) * 160 * 3 * sqrt(0.9 * 4000)),
        "steel_shear": (0.65, 0.6 * N_SA),
        "breakout_shear": (0.75, psi_V * (9 + 6) / 9 * 9 * sqrt(4000) * 3**1.5),
        "pryout": (0.75, 0.95 * 2 * cone),
    }
    assert by_mode(NEAR | more, "nominal") == pytest.approx({mode: n for mode, (_, n) in modes.items()})
    assert by_mode(NEAR | more, "design") == pytest.approx({mode: phi * n for mode, (phi, n) in modes.items()})


def test_inclined_shear_gets_the_anchor_factor_once():
    def inclined(code):
        return next(c for c in check(**NEAR | {"Vy": 500, "code": code}).checks if "inclined" in c["where"])["nominal"]

    assert inclined("ACI 318-25") == pytest.approx(0.95 * inclined("ACI 318-19"))


def test_steel_and_concrete_interact_apart_and_from_the_first_pound():
    cone = 0.95 * 30 / 24 * N_B
    beta_N = 12_000 / (0.65 * 0.95 * 8 * 0.9 * 4000) / 2
    assert beta_N < 12_000 / (0.65 * cone)
    expected = {
        "steel": (6000 / (0.75 * N_SA)) ** 2 + (500 / (0.65 * 0.6 * N_SA)) ** 2,
        "concrete": (12_000 / (0.65 * cone)) ** (5 / 3) + (1000 / (0.75 * 2 * cone)) ** (5 / 3),
    }
    checks = check(**PAIR, N=12_000, Vx=1000).checks
    assert {c["where"]: c["utilization"] for c in checks if c["mode"] == "interaction"} == pytest.approx(expected)


@pytest.mark.parametrize("load", ["N", "Vx"])
def test_one_action_has_no_interaction(load):
    assert "interaction" not in [c["mode"] for c in check(**PAIR, **{load: 1000}).checks]


def test_compression_beside_the_cone_helps_breakout_but_not_pryout():
    result = check(**PLATE).outcome.result
    z = 3 - result.forces.compression_at[1] / 25.4
    assert 6 < z < 8
    nominal = by_mode(PLATE, "nominal")
    assert nominal["breakout_tension"] == pytest.approx(0.95 * (2 - z / 12) * 30 / 24 * N_B)
    assert nominal["pryout"] == pytest.approx(0.95 * 2 * (30 / 24) ** 2 * N_B)
    assert any("stiff enough" in text for text in check(**PLATE).messages)


@pytest.mark.parametrize(("more", "share"), [
    ({"sy": 14, "plate_y": 18}, 0.95),
    ({"c_top": 11.9}, 0.95 * 23.9 / 24 * (0.7 + 0.3 * 11.9 / 12)),
    ({"N": 2000}, 0.95),
    ({"code": "ACI 318-19"}, 1),
])  # fmt: skip
def test_it_does_not_with_a_long_arm_an_edge_little_compression_or_the_earlier_edition(more, share):
    assert by_mode(PLATE | more, "nominal")["breakout_tension"] == pytest.approx(share * 30 / 24 * N_B)


def test_the_working_shows_the_new_factors_with_their_clauses():
    trace = check(**PLATE, Vx=1000).trace
    cited = {(step["formula"], step["clause"]) for step in trace}
    assert {clause for formula, clause in cited if "psi_a" in formula} == {"17.5.4.1"}
    assert {clause for formula, clause in cited if "psi_cm_N" in formula} == {"17.6.2.7"}
    assert [step["clause"] for step in trace if step["symbol"] == "beta_NV"] == ["17.8.4", "17.8.2, 17.8.3"]
    assert steps(PLATE)["phiN_cb"]["clause"] == "17.5.3, Table 21.2.1"
    assert steps(PLATE)["N_b"]["clause"] == "17.6.2.2"


@pytest.mark.parametrize(("more", "message"), [
    ({"anchor": "Titen HD 1/2 hnom 4", "hef": None, "Abrg": None}, "not for post-installed anchors,"),
    ({"anchor": "custom adhesive 3/4 A36", "Abrg": None}, "not for post-installed anchors,"),
    ({"seismic": "yes"}, "not for seismic design,"),
    ({"concrete": "sand-lightweight"}, "not for lightweight concrete,"),
    ({"anchor_reinforcement": "shear", "seismic": "yes"}, "not for seismic design or anchor reinforcement,"),
    ({"ny": 1, "sy": None, "redundant": "yes"}, "one anchor cannot be redundant"),
])  # fmt: skip
def test_the_rest_is_refused_by_name(more, message):
    with pytest.raises(Refusal, match=message):
        check(**PAIR | more)


@pytest.mark.parametrize(("more", "words"), [
    ({}, "Assumption: The connection is not redundant."),
    ({}, "Assumption: There is no supplementary reinforcement."),
    ({}, "Assumption: The rules of ACI 318-25 are taken from secondary sources"),
    ({"redundant": "yes"}, "Assumption: The connection is redundant"),
    ({"interaction": "linear"}, "Warning: interaction has no effect: ACI 318-25 has no sum rule."),
    ({"code": None, "redundant": "yes"}, "Assumption: redundant has no effect under ACI 318-19."),
])  # fmt: skip
def test_the_result_says_what_was_taken(more, words):
    assert any(text.startswith(words) for text in check(**PAIR | more).messages)


def test_the_default_edition_has_no_use_for_redundancy():
    assert by_mode(PAIR, "design", code=None, redundant="yes")["breakout_tension"] == pytest.approx(0.7 * 1.25 * N_B)
