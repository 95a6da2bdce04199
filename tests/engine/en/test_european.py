"""Rules of EN 1992-4 and Hilti CC that no published example covers, against arithmetic written out here."""

from math import pi, sqrt

import pytest
from udfs_parts import call

from anchorsheet import check

HST4 = {"anchor": "HST4 M12 hef 70", "fc": "C20/25", "code": "EN 1992-4"}
# The same cone as HST4's, with no approval to keep it 2 hef from an edge in fire.
TYPED_IN = {"anchor": "custom mechanical", "fc": "C20/25", "da": 12, "hef": 70, "k_cr": 8.9}
HEADED = {"anchor": "cast-in headed M16 8.8", "fc": "C30/37", "hef": 150}
BONDED = {
    "anchor": "custom adhesive",
    "fc": "C20/25",
    "size": "M12",
    "grade": "5.8",
    "hef": 100,
    "tau_cr": 6,
    "tau_uncr": 12,
    "gamma_inst": 1.2,
}
HKD = {"anchor": "HKD-S M12x50", "fc": "C20/25", "code": "Hilti CC", "condition": "uncracked", "grade": "5.6"}
CONE = 8.9 * sqrt(20) * 70**1.5 / 1000
BOND = 6 * pi * 12 * 100 / 1000


def edge(c, d=12, lf=70, fck=20, k9=1.7):
    return k9 * d ** (0.1 * sqrt(lf / c)) * lf ** (0.1 * (d / c) ** 0.2) * sqrt(fck) * c**1.5 / 1000


@pytest.mark.parametrize(("name", "inputs", "more", "expected"), [
    ("ETA_NRDC", HST4, {"dense_reinforcement": "yes"}, 0.85 * CONE / 1.5),
    ("ETA_NRDC", HST4, {"gamma_c": 1.35}, CONE / 1.35),
    ("ETA_NRDC", HEADED, {"fc": "C80/95"}, 8.9 * sqrt(60) * 150**1.5 / 1500),
    ("ETA_NRDS", HEADED, {"gamma_s": 2}, 157 * 0.8 / 2),
    ("ETA_VRDS", HEADED, {"anchor": "cast-in headed M16 10.9"}, 0.5 * 157 / 1.5),
    ("ETA_VRDS", HEADED, {"anchor": "cast-in headed M16 4.6"}, 0.6 * 157 * 0.4 * 240 / 400),
    ("ETA_VRDS", BONDED, {"nx": 2, "sx": 200}, 0.8 * 0.6 * 84.3 * 0.5 / 1.25),
    ("ETA_VRDS", HEADED, {"grout": "yes", "standoff": 8}, 0.5 * 157 * 0.8 / 1.25),
    ("ETA_VRDS", HEADED, {"grout": "yes", "standoff": 30, "condition": "uncracked",
     "nx": 2, "ny": 2, "sx": 200, "sy": 200}, 0.7 * 0.5 * 157 * 0.8 / 1.25),
    ("ETA_VRDS", HEADED, {"grout": "yes", "standoff": 30, "t_plate": 20},
     1.2 * pi * sqrt(4 * 157 / pi) ** 3 / 32 * 0.8 / 48 / 1.25),
    ("ETA_NRDP", BONDED, {}, BOND / 1.8),
    ("ETA_NRDP", BONDED, {"N": 10, "N_sustained": 9}, 0.7 * BOND / 1.8),
    ("ETA_VRDCP", BONDED, {}, 2 * BOND / 1.5),
    ("ETA_NRDSP", HST4, {"c_left": 100}, "n/a"),
    ("ETA_NRDSP", HST4, {"c_left": 122, "condition": "uncracked"}, "n/a"),
    ("ETA_VRDC", HST4, {"c_left": 720}, "n/a"),
    ("ETA_VRDC", HST4, {"c_left": 100, "Vy": 1}, 2 * edge(100) / 1.5),
    ("ETA_VRDC", HST4, {"c_left": 100, "Vx": -1, "Vy": 1}, edge(100) / 1.5 / sqrt(0.5 + 0.125)),
    ("ETA_VRDC", HST4, {"c_left": 100, "edge_reinforcement": "stirrups"}, 1.4 * edge(100) / 1.5),
    ("ETA_VRDC", HST4, {"c_left": 100, "edge_reinforcement": "stirrups", "condition": "uncracked"},
     edge(100, k9=2.4) / 1.5),
    ("ETA_VRD", HST4, {"c_left": 100, "nx": 2, "sx": 200}, edge(100) / 1.5),
    ("ETA_NRDC", HST4, {"seismic": "C1", "nx": 2, "sx": 105}, 0.75 * 1.5 * CONE / 1.5),
    ("ETA_NRDP", HST4, {"seismic": "C2", "nx": 2, "sx": 105}, 0.85 * 0.85 * CONE / 1.5),
    ("ETA_VRDC", HST4, {"seismic": "C1", "c_left": 100}, 0.5 * edge(100) / 1.5),
    ("ETA_VRDS", HST4, {"seismic": "C1", "gap": "filled", "nx": 2, "sx": 300}, 0.85 * 26.5),
    ("ETA_VRDS", HST4 | {"anchor": "HST4-R M12 hef 70"}, {"seismic": "C1", "gap": "filled", "nx": 2, "sx": 300},
     0.8 * 0.85 * 31.9),
    ("ETA_NRDC", TYPED_IN, {"fire": "R120", "fc": "C40/50", "c_left": 70}, 0.8 * 0.35 * CONE * 0.75 * 0.85),
    ("ETA_VRDC", HST4, {"fire": "R60", "c_left": 140}, 0.25 * edge(140)),
    ("ETA_NRDP", HEADED, {"fire": "R120", "Abrg": 300}, 0.2 * 7.5 * 300 * 20 / 1000),
    ("ETA_NRD", {"anchor": "HST4 M8 hef 30", "fc": "C20/25"}, {"fixing_points": 3}, 2),
    ("ETA_VRD", {"anchor": "HKD redundant M16x65", "fc": "C20/25"}, {"fixing_points": 6}, 3),
    ("ETA_NRD", {"anchor": "HKD redundant M6x25", "fc": "C20/25"}, {"fixing_points": 4}, 1.3),
    ("ETA_NRD", HKD, {}, 9.9),
    ("ETA_NRD", HKD, {"code": "EN 1992-4", "grade": "8.8"}, 11 * sqrt(20) * 50**1.5 / 1500),
    ("ETA_NRD", HKD, {"fc": "C30/37", "nx": 2, "ny": 2, "sx": 130, "sy": 140},
     4 * 9.9 * sqrt(37 / 25) * (0.5 + 130 / 300) * (0.5 + 140 / 300)),
    ("ETA_VRD", HKD, {"grade": None}, 10.1),
    ("ETA_VRDC", HKD, {"c_left": 200, "h": 150, "ny": 3, "sy": 150},
     24 * (600 + 300) / (3 * 175) * sqrt(200 / 175) * 0.5),
    ("ETA_VRDC", HKD, {"c_left": 175, "Vy": 1}, 48),
])  # fmt: skip
def test_resistance(name, inputs, more, expected):
    result = call(name, [part for pair in (inputs | more).items() for part in pair])
    assert result == (expected if expected == "n/a" else pytest.approx(expected, rel=1e-6))


def interactions(**inputs):
    return {c["where"]: c["utilization"] for c in check(**inputs).checks if c["mode"] == "interaction"}


def test_steel_and_concrete_interact_apart():
    steel = (40 / (157 * 0.8 / 1.5)) ** 2 + (30 / (0.5 * 157 * 0.8 / 1.25)) ** 2
    cone = 8.9 * sqrt(30) * 150**1.5 / 1500
    expected = {"steel": steel, "concrete": (40 / cone) ** 1.5 + (30 / (2 * cone)) ** 1.5}
    assert interactions(**HEADED, N=40, Vx=30, Abrg=900) == pytest.approx(expected)


def test_bending_allows_for_the_tension_once():
    steel = (50 / (157 * 0.8 / 1.5)) ** 2 + (1 / (0.5 * 157 * 0.8 / 1.25)) ** 2
    assert interactions(**HEADED, N=50, Vx=1, standoff=30, t_plate=20)["steel"] == pytest.approx(steel)


def test_where_splitting_is_left_to_the_reinforcement_the_result_warns():
    assert any(text.startswith("Warning: Splitting is not checked") for text in check(**HST4, c_left=100).messages)
    assert not any("Splitting" in text for text in check(**HST4, c_left=200).messages)


def test_the_sum_rule_is_used_where_it_is_the_kinder():
    cone = 8.9 * sqrt(30) * 150**1.5 / 1500
    assert interactions(**HEADED, N=0.95 * cone, Vx=0.4 * cone, Abrg=900)["concrete"] == pytest.approx(1.15 / 1.2)


def test_under_earthquake_and_in_the_simplified_methods_the_utilizations_add():
    assert interactions(**HST4, seismic="C1", gap="filled", N=5, Vx=10)["concrete"] == pytest.approx(
        5 / 13.21 + 10 / (2.74 * 13.21), rel=2e-3
    )
    assert interactions(**HKD, N=4, Vx=5) == pytest.approx({"sum rule": 4 / 9.9 + 5 / 11.3})


def test_a_fixing_point_of_a_redundant_system_is_limited_by_its_resultant():
    report = check("HST4 M10 hef 30", "C20/25", code="EN 1992-4", fixing_points=3, N=1.5, Vx=2)
    assert (report.governing, report.utilization) == ("redundant_limit", pytest.approx(2.5 / 2))
