"""Every way that an edge with no side, a shear with no direction and a lug with no axis are tried."""

from math import sqrt

import pytest

from anchorsheet.engine.anchor import Anchor
from anchorsheet.engine.design import Design, Loads, Options
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.geometry.member import RoundPier, Slab
from anchorsheet.engine.lug.shape import Lug
from anchorsheet.engine.units import US
from anchorsheet.inputs.values import Entry
from anchorsheet.loads.directions import directed, edge_placements, notes_on, shear_angles
from anchorsheet.loads.load_cases import LoadCase
from anchorsheet.loads.load_table import WrittenCase
from anchorsheet.loads.lug_direction import with_lug_turned
from anchorsheet.messages.loads import WrittenLoad

L, R, B, T = SIDES = ("c_left", "c_right", "c_bottom", "c_top")
AXES = [180, 0, 270, 90]
EVERY_5, EVERY_15 = [5 * n for n in range(72)], [15 * n for n in range(24)]
BETWEEN = [axis + turn for axis in (0, 90, 180, 270) for turn in (15, 30, 45, 60, 75)]
PAIR = ((-50.0, 20.0), (50.0, -20.0))


def case(name="A", **loads):
    return WrittenCase(name, loads, {})


def design(lug=None, **more):
    return Design("ACI 318-19", Anchor("rod", "headed", {}), 30.0, options=Options(lug=lug), **more)


@pytest.mark.parametrize(("given", "expected"), [
    ({}, [({}, {})]),
    ({L: 90}, [({L: 90}, {})]),
    ({"c": 70}, [({side: 70}, {"c": side}) for side in SIDES]),
    ({"c2": 70}, [({side: 70}, {"c2": side}) for side in SIDES]),
    ({"cx": 70}, [({L: 70}, {"cx": L}), ({R: 70}, {"cx": R})]),
    ({"cy": 70}, [({B: 70}, {"cy": B}), ({T: 70}, {"cy": T})]),
    ({"cx": 70, L: 50}, [({L: 50}, {"cx": L}), ({L: 50, R: 70}, {"cx": R})]),
    ({"cx": 70, L: 90}, [({L: 70}, {"cx": L}), ({L: 90, R: 70}, {"cx": R})]),
    ({"cx": 70, L: 70}, [({L: 70}, {"cx": L}), ({L: 70, R: 70}, {"cx": R})]),
    ({"cx": 70, "cy": 80}, [({x: 70, y: 80}, {"cx": x, "cy": y}) for x in (L, R) for y in (B, T)]),
    ({"c": 70, T: 70}, [({T: 70}, {})]),
    ({"c": 70, T: 90}, [({T: 90} | {side: 70}, {"c": side}) for side in SIDES]),
    ({"c": 70, "cx": 70}, [({L: 70}, {"cx": L}), ({R: 70}, {"cx": R})]),
    ({"c": 70, "cy": 70}, [({B: 70}, {"cy": B}), ({T: 70}, {"cy": T})]),
    ({"c": 70, "c2": 70}, [({a: 70, b: 70}, {"c": a, "c2": b}) for a in SIDES for b in SIDES if a != b]),
    ({"c": 70, "c2": 80}, [({a: 70, b: 80}, {"c": a, "c2": b}) for a in SIDES for b in SIDES if a != b]),
    ({"c": 70, "cx": 80}, [({a: 70, b: 80}, {"c": a, "cx": b}) for a in SIDES for b in (L, R) if a != b]),
])  # fmt: skip
def test_each_edge_is_put_on_each_side_that_it_could_have(given, expected):
    assert list(edge_placements(given | {"h": 300})) == [(edges | {"h": 300}, sides) for edges, sides in expected]


@pytest.mark.parametrize(("more", "loads", "expected"), [
    ({}, {"N": 5}, [None]),
    ({}, {"V": 0}, [None]),
    ({}, {"V": 5, "Vx": 3, "Vy": -4}, [None]),
    ({}, {"V": 5}, [0]),
    ({}, {"V": -5, "Mz": 0}, [0]),
    ({"points": PAIR}, {"V": 5}, [0]),
    ({"points": ((1e-6, 0.0),)}, {"V": 5}, [0]),
    ({"points": ((0.01, 0.0),)}, {"V": 5}, EVERY_5),
    ({"points": ((0.0, -0.01),)}, {"V": 5}, EVERY_5),
    ({}, {"V": 5, "Mz": -1}, EVERY_5),
    ({"member": RoundPier(300)}, {"V": 5, "Mz": 1}, EVERY_15),
    ({"member": Slab(x_min=-90)}, {"V": 5}, AXES),
    ({"member": Slab(x_min=-90), "points": PAIR}, {"V": 5}, AXES + BETWEEN),
    ({"member": RoundPier(300)}, {"V": 5}, AXES + BETWEEN),
    ({"lug": Lug(100, 20, 50)}, {"V": 5, "Mz": 1}, AXES),
    ({"lug": Lug(100, 20, 50, "x", follows_shear=False)}, {"V": 5}, EVERY_15),
    ({"lug": Lug(100, 20, 50)}, {"Vx": 5}, [None]),
])  # fmt: skip
def test_the_angles_that_are_tried(more, loads, expected):
    assert list(shear_angles(design(**more), [case(N=1), case(**loads)])) == expected


@pytest.mark.parametrize(("angle", "Vx", "Vy"), [
    (0, 8, 0), (90, 0, 8), (180, -8, 0), (270, 0, -8), (30, 4 * sqrt(3), 4), (240, -4, -4 * sqrt(3)), (None, 0, 0),
])  # fmt: skip
@pytest.mark.parametrize("V", [8, -8])
def test_a_shear_is_turned_to_the_angle(V, angle, Vx, Vy):
    [(name, loads)] = directed([case(V=V, N=3, Mz=7)], angle, False)
    assert (name, loads) == ("A", pytest.approx((3, Vx, Vy, 0, 0, 7, 0), rel=1e-11, abs=0))
    assert "-0.0" not in map(str, loads)


@pytest.mark.parametrize("loads", [
    {"V": 50.9, "Vx": 30, "Vy": -40}, {"V": -49.1, "Vx": -30, "Vy": 40}, {"V": 0.5, "Vx": 0.5}, {"V": 0.5, "Vy": 0.5},
    {"Vx": 30}, {"V": 0, "Vy": 40}, {},
])  # fmt: skip
def test_a_shear_within_two_percent_of_its_parts_is_left_to_them(loads):
    assert directed([case(**loads)], 45, False) == [("A", (0, loads.get("Vx", 0), loads.get("Vy", 0), 0, 0, 0, 0))]


@pytest.mark.parametrize("V", [51.1, 48.9, -51.1])
@pytest.mark.parametrize(("entries", "place"), [({}, ""), ({"V": Entry(1, place="B4")}, "B4: ")])
def test_any_other_shear_beside_its_parts_is_refused(V, entries, place):
    with pytest.raises(Refusal) as refusal:
        directed([WrittenCase("A", {"V": V, "Vx": 30, "Vy": 40}, entries)], 0, False)
    assert str(refusal.value) == place + WrittenLoad.NOT_THE_RESULTANT()


@pytest.mark.parametrize(("name", "loads", "combined", "expected"), [
    ("A", {}, False, [("A", 0, 0)]),
    ("A", {"N": 5, "N_sustained": 2}, True, [("A", 5, 2)]),
    ("A", {"N": 5, "compression": 0}, True, [("A", 5, 0)]),
    ("A", {"compression": 9}, False, [("A", -9, 0)]),
    ("A", {"compression": -9}, False, [("A", -9, 0)]),
    ("A", {"compression": 9}, True, [("A", -9, 0)]),
    ("A", {"N": 0, "compression": 9}, True, [("A", -9, 0)]),
    ("A", {"N": 0, "compression": 9}, False, [("A", 0, 0), ("A, compression", -9, 0)]),
    ("A", {"N": 5, "N_sustained": 2, "compression": 9}, False, [("A", 5, 2), ("A, compression", -9, 0)]),
    ("A", {"N_sustained": 2, "compression": 9}, False, [("A", 2, 2), ("A, compression", -9, 0)]),
    ("", {"N": 5, "compression": 9}, False, [("", 5, 0), ("compression", -9, 0)]),
])  # fmt: skip
def test_a_compression_is_a_case_of_its_own_with_the_same_shear(name, loads, combined, expected):
    found = directed([case(name, V=4, **loads)], 90, combined)
    assert found == [(label, (N, 0, 4, 0, 0, 0, sustained)) for label, N, sustained in expected]


@pytest.mark.parametrize("tension", ["N", "N_sustained"])
def test_a_case_to_be_combined_cannot_both_pull_and_push(tension):
    with pytest.raises(Refusal) as refusal:
        directed([case("D", compression=9, **{tension: 5})], None, True)
    assert refusal.value.message == WrittenLoad.TENSION_AND_COMPRESSION(case="D")


@pytest.mark.parametrize(("angle", "texts"), [
    (None, []), (35, [WrittenLoad.SHEAR_AT(angle=35)]),
    *((at, [WrittenLoad.SHEAR_ALONG(axis=axis)]) for at, axis in zip(AXES, ("-x", "+x", "-y", "+y"), strict=True)),
])  # fmt: skip
def test_what_was_taken_is_warned_of(angle, texts):
    expected = [WrittenLoad.WORST_SIDE(distance="3 in", side=T), *texts]
    assert notes_on({"c": 76.2}, {"c": T}, angle, US) == [("warning", text) for text in expected]


@pytest.mark.parametrize(("shears", "axis"), [
    ([(-5, 1), (2, 4)], "x"), ([(4, 1), (2, -5)], "y"), ([(3, 0), (0, -3)], "x"), ([(0, 0), (0, 1)], "y"),
    ([(-1, 0), (0, 0)], "x"), ([(0, 0), (0, 0)], None),
])  # fmt: skip
def test_a_lug_faces_the_largest_shear_of_any_case(shears, axis):
    bases = [design(Lug(100, 20, 50), h=h) for h in (300, 400)]
    cases = [LoadCase("A", base, Loads(7, *shear)) for base, shear in zip(bases, shears, strict=True)]
    found = [(each.base.h, each.base.options.lug, each.loads) for each in with_lug_turned(cases)]
    assert found == [(each.base.h, Lug(100, 20, 50, axis), each.loads) for each in cases]


@pytest.mark.parametrize("lug", [None, Lug(100, 20, 50, "y", follows_shear=False)])
def test_a_lug_with_a_direction_is_not_turned(lug):
    [turned] = with_lug_turned([LoadCase("A", design(lug), Loads(Vx=9))])
    assert turned.base.options.lug == lug
    assert with_lug_turned([]) == []
