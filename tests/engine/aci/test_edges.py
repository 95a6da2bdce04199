"""Three edges, blowout rows, the warnings that go with them, and the advice on a failure."""

from datetime import date
from math import sqrt

import pytest
from udfs_parts import call

from anchorsheet import Refusal, check

ROD = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 4000}
STRONG = {"anchor": "cast-in headed 1 A193 B7", "fc": 4000}
TITEN = {"anchor": "Titen HD 1/2 hnom 4", "fc": 4000}
FOUR = {"nx": 2, "ny": 2, "sx": 6, "sy": 6}


def edges(distance):
    return dict.fromkeys(("c_left", "c_right", "c_bottom", "c_top"), distance)


def formula(name, *first, anchor, fc, **inputs):
    return call(name, [*first, anchor, fc, *(part for pair in inputs.items() for part in pair)])


def warnings(**inputs):
    notes = check(**inputs).outcome.result.notes(date.today())
    return " ".join(note.text for note in notes if note.level == "warning")


def breakout(area, c, hef):
    return area / (9 * hef**2) * min(1, 0.7 + 0.3 * c / (1.5 * hef)) * 24 * sqrt(4000) * hef**1.5


def test_three_edges_take_the_outer_spacing_where_that_is_weaker():
    expected = breakout(26**2, 4, 18 / 3)
    assert expected == pytest.approx(38_787, abs=1)
    assert expected < breakout(26**2, 4, 9 / 3)
    assert formula("ANCHOR_NCB", **ROD, hef=18, nx=3, ny=3, sx=9, sy=9, **edges(4)) == pytest.approx(expected)


def test_three_edges_take_the_gap_where_that_is_weaker():
    expected = breakout(30 * (3 + 6), 3, 12 / 3)
    assert 30 * (3 + 12) * 0.775 / sqrt(8) > 30 * (3 + 6) * 0.85 / sqrt(4)
    inputs = {"hef": 18, "nx": 3, "sx": 12, "c_left": 3, "c_right": 3, "c_bottom": 3}
    assert formula("ANCHOR_NCB", **ROD, **inputs) == pytest.approx(expected)


def test_three_edges_under_EN():
    inputs = {"code": "EN 1992-4", "hef": 450, "nx": 3, "ny": 3, "sx": 225, "sy": 225} | edges(100)
    found = formula("ANCHOR_VALUE", "h_eff", anchor="cast-in headed M20 8.8", fc="C25/30", **inputs)
    assert found == pytest.approx(450 / 3)


def test_an_anchor_that_fails_alone_is_warned_of_though_its_group_passes():
    # hef is 2.99 in, k is 17 and φ is 0.65.
    alone = (1.75 + 4.485) * 8.97 / 8.97**2 * (0.7 + 0.3 * 1.75 / 4.485) * 0.65 * 17 * sqrt(4000) * 2.99**1.5
    inputs = TITEN | {"nx": 2, "sx": 8.96, "c_left": 1.75}
    assert check(**inputs, N=4900).status == "OK"
    assert f"anchor 1 checked alone is at {2450 / alone:.2f}" in warnings(**inputs, N=4900)
    for N in (0, 1.99 * alone, 5100):
        assert "checked alone" not in warnings(**inputs, N=N)


def test_the_same_under_EN():
    inputs = {"anchor": "cast-in headed M16 8.8", "fc": "C25/30", "code": "EN 1992-4", "hef": 100}
    alone = 8.9 * sqrt(25) * 100**1.5 * 210 / 300 * (0.7 + 0.3 * 60 / 150) / 1.5 / 1000
    assert f"anchor 1 checked alone is at {20 / alone:.2f}" in warnings(**inputs, nx=2, sx=290, c_left=60, N=40)


@pytest.mark.parametrize(("side", "factor"), [(4, "0.50"), (8, "0.75"), (12, None)])
def test_a_groups_blowout_at_a_corner_is_warned_of(side, factor):
    inputs = ROD | {"hef": 18, "ny": 2, "sy": 6, "c_left": 4, "c_top": side}
    text = warnings(**inputs, N=1000)
    assert f"it would be {factor} here" in text if factor else "corner" not in text
    assert "corner" not in warnings(**inputs)


def blowouts(**inputs):
    return {c["where"]: c for c in check(**ROD, hef=18, Abrg=0.65, **inputs).checks if c["mode"] == "blowout"}


def test_staggered_anchors_blow_out_together_at_the_nearer_distance():
    found = blowouts(points="-0.5 -3; 0.5 3", c_left=3, N=20_000)["left edge, anchors 1, 2"]
    assert (found["nominal"], found["demand"]) == pytest.approx(((1 + 6 / 18) * 160 * 3 * sqrt(0.65 * 4000), 20_000))


def test_the_rows_of_a_grid_blow_out_apart():
    assert list(blowouts(nx=2, ny=2, sx=3, sy=6, c_left=3, N=20_000)) == [
        "left edge, anchors 1, 3",
        "left edge, anchors 2, 4",
    ]


def advice(**inputs):
    return check(**inputs).outcome.advice


def test_a_search_that_fails_does_not_say_that_edges_would_not_help_where_they_would():
    inputs = ROD | FOUR | {"N": 30_000}
    assert check(**inputs, **edges(12), hef=8).status == "OK"
    with pytest.raises(Refusal, match="more edge distance or stronger concrete would help") as refusal:
        formula("ANCHOR_LEAST", "hef", **inputs, **edges(8))
    assert "would not help" not in str(refusal.value)


def test_changes_that_help_only_together_are_named_so():
    # The cone of 8 in just fills the pier: more edge distance adds no area, and more depth is cut back to 8 in.
    text = advice(**STRONG, hef=8, **edges(12), N=30_000)
    assert text == (
        "For concrete breakout in tension, stronger concrete or deeper embedment and more edge distance together "
        "would help."
    )


def test_what_does_not_help_is_named():
    assert advice(**STRONG, hef=4, h=30, c_left=40, N=30_000) == (
        "For concrete breakout in tension, deeper embedment or stronger concrete would help. "
        "More edge distance or a thicker member would not help."
    )


@pytest.mark.parametrize("pier", [{"pier_diameter": 12}, {"pier_diameter": 12, "pier": "octagon"}])
def test_a_pier_limits_the_depth(pier):
    assert advice(**STRONG, hef=14, **pier, N=20_000) == (
        "For concrete breakout in tension, a larger pier or stronger concrete would help. "
        "Deeper embedment adds nothing, because the pier limits it."
    )


def test_the_concrete_matters_to_the_steel_where_it_moves_the_load():
    studs = {"anchor": "headed stud 1/2", "fc": 4000, "hef": 8, "nx": 2, "ny": 2, "sx": 18, "sy": 18}
    assert "more edge distance" in advice(**studs, c_left=3, Vx=-25_000)
    plate = {"hef": 18, "nx": 2, "ny": 2, "sx": 12, "sy": 18.5, "plate_x": 22, "plate_y": 24}
    assert advice(**ROD, **plate, N=-376_000, Mx=3_600_000).endswith("more anchors or stronger concrete would help.")
    assert "more anchors that bear would help; the concrete" in advice(**ROD, **FOUR, hef=18, holes="oversized", Vx=2e4)


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        (ROD | {"hef": 12, "standoff": 3, "t_plate": 1, "Vx": 3000}, "A smaller stand-off, grout, a larger anchor"),
        (
            ROD | {"hef": 12, "standoff": 3, "t_plate": 1, "Vx": 3000, "grout": "yes", "grout_bending": "yes"},
            "A smaller stand-off, a larger anchor",
        ),
        (ROD | {"hef": 12, "anchor_reinforcement": "tension", "As_tension": 0.1, "N": 9000}, "More anchor reinf"),
        (STRONG | {"hef": 20, "Abrg": 0.3, "N": 30_000}, "stronger concrete, more anchors or a larger anchor would"),
        (TITEN | {"N": 3000, "Vx": 3000}, "For concrete breakout in tension, deeper"),
        (
            {"anchor": "custom mechanical", "fc": "C25/30", "code": "EN 1992-4", "da": 12, "hef": 80, "Np": 90}
            | {"grade": "8.8", "Ase": 84.3, "gamma_inst": 1, "ccr_sp": 300, "c_left": 80, "N": 15},
            "(supplementary tension)",
        ),
    ],
)
def test_advice_for_other_modes(inputs, expected):
    assert expected in advice(**inputs)
