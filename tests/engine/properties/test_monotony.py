"""More concrete never lowers a strength, except by a rule of the code itself."""

import math

import pytest
from designs import ANCHORS, EDGES, QUICK, rounded
from hypothesis import given
from hypothesis import strategies as st
from udfs_parts import call

from anchorsheet import check


def capacities(inputs):
    result = check(**inputs).outcome.result
    confined = any("Three or more" in note.text for note in result.findings)
    return result.capacity("N"), result.capacity("V"), confined


@QUICK
@given(
    st.sampled_from(ANCHORS),
    st.lists(rounded(45, 400), min_size=4, max_size=4),
    st.sampled_from([*EDGES, "h", "fc"]),
    rounded(1.1, 2),
    st.sampled_from(["cracked", "uncracked"]),
)
def test_more_concrete_does_not_weaken_one_anchor(anchor, distances, name, factor, condition):
    inputs = (
        anchor | dict(zip(EDGES, distances, strict=True)) | {"fc": 25, "h": 260, "units": "SI", "condition": condition}
    )
    N0, V0, confined = capacities(inputs)
    N1, V1, _ = capacities(inputs | {name: inputs[name] * factor})
    # The three exceptions each have a test below.
    if not (confined and name in EDGES) and not (name == "fc" and "tau_uncr" in anchor and condition == "uncracked"):
        assert N1 >= N0 * (1 - 1e-9)
        narrow_and_thin = inputs["h"] < 1.5 * max(distances) and name != "fc"
        assert V1 >= V0 * (1 - 1e-9) or narrow_and_thin


def test_ACI_17_6_2_1_2_a_farther_third_edge_raises_the_reduced_depth_and_so_the_edge_effect():
    def strength(far):
        return call(
            "ANCHOR_NCB", ["cast-in headed", 4000, "hef", 10, "c_left", 3, "c_right", 3, "c_top", 3, "c_bottom", far]
        )

    def by_hand(far):
        hef = far / 1.5
        return 6 * (3 + far) / (9 * hef**2) * (0.7 + 0.3 * 3 / far) * 24 * math.sqrt(4000) * hef**1.5

    assert [strength(3), strength(6)] == pytest.approx([by_hand(3), by_hand(6)])
    assert strength(6) < strength(3)


def test_ACI_17_7_2_1_2_a_thicker_narrow_member_raises_the_limited_edge_distance_and_so_the_corner_effect():
    def breakout(h):
        inputs = ["da", 1, "hef", 3, "h", h, "c_left", 30, "c_top", 3, "c_bottom", 3, "Vx", -1]
        return call("ANCHOR_VALUE", ["psi_ed_V", "cast-in headed", 4000, *inputs])

    assert [breakout(6), breakout(12)] == pytest.approx([0.7 + 0.3 * 3 / 6, 0.7 + 0.3 * 3 / 12])


def test_AC308_stronger_concrete_raises_the_critical_edge_distance_of_an_adhesive():
    def c_ac(fc):
        inputs = ["hef", 200, "da", 12, "h", 240, "c_left", 100, "k_uncr", 10, "condition", "uncracked"]
        return call("ANCHOR_VALUE", ["c_ac", "custom adhesive", f"{fc} MPa", *inputs])

    def by_hand(fc):
        return 200 * (10 * math.sqrt(200 * fc) / (math.pi * 12) / 8) ** 0.4 * (3.1 - 0.7 * 240 / 200)

    assert [c_ac(25), c_ac(50)] == pytest.approx([by_hand(25), by_hand(50)])


def test_ACI_R17_7_2_1_case_3_once_the_edge_is_farther_than_the_next_row_the_front_row_takes_all():
    def strength(c):
        return call("ANCHOR_PHIVN", ["cast-in headed 1 A193 B7", 4000, "hef", 12, "nx", 2, "sx", 6, "c_left", c])

    def one_anchor(c):
        return 0.7 * 9 * math.sqrt(4000) * c**1.5

    assert [strength(6), strength(6.5)] == pytest.approx([2 * one_anchor(6), one_anchor(6.5)])
