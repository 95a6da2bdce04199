"""The rules for a shear lug, each at its limits, in N and mm."""

from math import hypot, sqrt

import pytest
from plate_parts import corners, plated, refusal_of, said, steps, verdict
from pytest import approx

from anchorsheet.engine.design import Loads
from anchorsheet.engine.geometry.member import ConvexPier, RoundPier, Slab
from anchorsheet.engine.geometry.polygons import rectangle
from anchorsheet.engine.lug.moment import anchors_share, with_lug_moment
from anchorsheet.engine.lug.scope import check_lug, lug_notes
from anchorsheet.engine.lug.shape import Lug
from anchorsheet.engine.solve import solve
from anchorsheet.engine.units import INCH, PSI

LUG = Lug(160, 20, 70, "x", False, weld=8)


def lugged(**changes):
    return plated(**{"column": None, "lug": LUG} | changes)


def checks(design, mode):
    return [each for each in solve(design, trace=True).checks if each.mode == mode]


def test_a_lugs_shape():
    turned = LUG._replace(axis="y", depth=30)
    assert (LUG.outline, turned.outline) == (rectangle(-10, 10, -80, 80), rectangle(-80, 80, -10, 10))
    assert (LUG.bearing_depth, turned.bearing_depth) == (40, 30)
    assert (LUG.on_face_and_end(-3, -5), turned.on_face_and_end(-3, -5)) == ((3, 5), (5, 3))


def test_a_lug_tips_the_plate_and_takes_the_shear():
    loads = Loads(1, 30, -50, 700, 1100, 13)
    assert with_lug_moment(lugged(standoff=25), loads) == (1, 30, -50, 700 + 45 * 50, 1100 + 45 * 30, 13, 0)
    assert (anchors_share(lugged(lug=None)), anchors_share(lugged())) == ((1, 1), (0, 0))
    assert anchors_share(lugged(holes="welded")) == approx((3200 / (3200 + 6400), 3200 / (3200 + 800)))


def beside(point):
    return {"points": (*corners(150, 210), point)}


@pytest.mark.parametrize(
    ("more", "expected"),
    [
        ({"h": 70.5}, None),
        ({"h": 70}, ("THROUGH_THE_MEMBER", {"h": "70 mm"})),
        ({"code": "ACI 318-14"}, ("NOT_IN_THE_CODE", {"code": "ACI 318-14"})),
        ({"points": corners(150, 210)[:3]}, ("TOO_FEW_ANCHORS", {"code": "ACI 318-19", "count": 3})),
        ({"standoff": 20}, ("OPEN_GAP", {})),
        ({"grout": True}, ("GROUT_THICKNESS_NEEDED", {})),
        ({"anchor_reinforcement": "tension"}, None),
        ({"anchor_reinforcement": "shear"}, ("NO_REINFORCEMENT_RULE", {})),
        ({"anchor_reinforcement": "both"}, ("NO_REINFORCEMENT_RULE", {})),
        ({"fixing_points": 4}, ("NOT_A_FIXING_POINT", {})),
        ({"plate": (20 - 1e-10, 160 - 1e-10)}, None),
        ({"plate": (19.9, 500)}, ("BEYOND_THE_PLATE", {"axis": "x"})),
        ({"plate": (400, 159.9)}, ("BEYOND_THE_PLATE", {"axis": "x"})),
        ({"plate": (159, 500), "lug": LUG._replace(axis=None)}, ("BEYOND_THE_PLATE", {"axis": "y"})),
        ({"plate": (400, 159), "lug": LUG._replace(axis=None)}, ("BEYOND_THE_PLATE", {"axis": "x"})),
        ({"member": Slab(x_min=-11, y_max=81)}, None),
        ({"member": Slab(x_min=-10.9)}, ("BEYOND_THE_CONCRETE", {"axis": "x"})),
        (beside((-16, -88)), None),
        (beside((-20, 0)), None),
        (beside((0, -90)), None),
        (beside((-16, -87.9)), ("MEETS_AN_ANCHOR", {"axis": "x", "number": 5})),
        (beside((19.99, 0)), ("MEETS_AN_ANCHOR", {"axis": "x", "number": 5})),
        (beside((0, 89.99)), ("MEETS_AN_ANCHOR", {"axis": "x", "number": 5})),
    ],
)
def test_where_a_lug_is_covered(more, expected):
    design = lugged(**more)
    if expected is None:
        assert verdict(check_lug, design, design.options.lug) is None
    else:
        assert said(refusal_of(check_lug, design, design.options.lug)) == expected


@pytest.mark.parametrize(
    ("more", "warned"),
    [
        ({"t_plate": 20 - 1e-10}, []),
        ({"t_plate": None}, []),
        ({"t_plate": 19.9}, ["THIN_PLATE"]),
        ({"lug": LUG._replace(weld=None, follows_shear=True)}, ["TURNED", "WELDS_NOT_CHECKED"]),
        ({"Mz": -1}, ["TORSION"]),
        ({"Vx": -0.5}, []),
        ({"Vx": -0.5, "My": -0.5}, []),
        ({"Vx": -0.5, "My": 0.5}, ["MOMENT_OPPOSED"]),
        ({"Vx": 0.5, "My": -0.5}, ["MOMENT_OPPOSED"]),
        ({"Vy": 0.5}, ["SHEAR_ON_THE_END"]),
        ({"Vy": 0.5, "Mx": -0.5}, ["SHEAR_ON_THE_END"]),
        ({"Vy": -0.5, "Mx": 0.5}, ["SHEAR_ON_THE_END"]),
        ({"Vy": -0.5, "Mx": -0.5}, ["SHEAR_ON_THE_END", "MOMENT_OPPOSED"]),
    ],
)
def test_a_lugs_warnings(more, warned):
    design = lugged(**more)
    assert [each.text.code.name for each in lug_notes(design, design.options.lug) if each.level == "warning"] == warned


def test_a_lugs_assumptions():
    usual = [("TAKES_THE_SHEAR", {}), ("DETAILING", {}), ("FACES", {"axis": "x"})]
    assert [said(each.text) for each in lug_notes(lugged(), LUG)] == usual
    found = lug_notes(lugged(holes="welded", code="ACI 318-25"), LUG._replace(axis=None))
    assert [each.text.code.name for each in found] == ["WELDED_SHARE", "DETAILING", "RULES_OF_2019"]


def test_a_lug_bears_on_its_face_and_its_end():
    face, end = checks(lugged(Vx=-8000, Vy=-3000, N=-300_000), "lug_bearing")
    psi = 1 + 4 * 300_000 / (200_000 * 30)
    for each, width, demand in ((face, 160, 8000), (end, 20, 3000)):
        nominal = 1.7 * 30 * width * 40 * psi
        assert (each.nominal, each.design, steps(each)["V_ua"]) == approx((nominal, 0.65 * nominal, demand))
    (idle,) = checks(lugged(), "lug_bearing")
    assert idle.severity == approx(1 / (0.65 * 1.7 * 30 * 6400))


@pytest.mark.parametrize(("Mx", "count"), [(5.5e6, 4), (8.4e6 * 0.81 / 1.19, 3), (5.9e6, 2)])
def test_only_anchors_with_a_fifth_of_the_largest_tension_hold_the_lug_down(Mx, count):
    """The rows take 10,000 ∓ Mx / 840, which are as 1 to 5 at 5.6e6. At 0.19 to 1 the lesser row counts by half."""
    (face,) = checks(lugged(N=40_000, Mx=Mx), "lug_bearing")
    assert steps(face)["psi_brg_sl"] == approx(1 - 40_000 / (count * 245 * 800))


@pytest.mark.parametrize(
    ("x", "y", "Vx", "Vy", "c_sl"),
    [(150, 210, -50, 0, 150), (150, 210, 0, 50, 210), (150, 210, 30, -40, 210), (100, 230, -120, 50, 2350 / 13)],
)
def test_the_embedment_that_anchors_in_tension_need(x, y, Vx, Vy, c_sl):
    face = checks(lugged(points=corners(x, y), N=40_000, Vx=Vx, Vy=Vy), "lug_bearing")[0]
    assert steps(face)["h_ef_min"] == approx(2.5 * c_sl)


@pytest.mark.parametrize("sense", [1, -1])
@pytest.mark.parametrize("turned", [False, True])
def test_the_farthest_anchor_in_tension_sets_the_embedment(sense, turned):
    def design(far):
        points = [(sense * x, y) for x in (far, -100) for y in (-120, 120)]
        points = tuple(point[::-1] if turned else point for point in points)
        return lugged(points=points, plate=(600, 600), N=40_000, **{"Vy" if turned else "Vx": 50})

    assert verdict(solve, design(240)) is None
    values = {"hef": "600 mm", "least": "602.5 mm", "code": "ACI 318-19"}
    assert said(refusal_of(solve, design(241))) == ("ANCHORS_TOO_SHALLOW", values)


def V_b(c, k=9):
    return k * sqrt(30 / PSI) * (c / INCH) ** 1.5 * PSI * INCH**2


def toward(c):
    return ((160 + 3 * c) * (40 + 1.5 * c) - 6400) / (4.5 * c**2) * V_b(c)


NARROW_END = 7 * 2**0.2 * sqrt(20 / INCH)


@pytest.mark.parametrize(
    ("axis", "slab", "Vx", "Vy"),
    [
        ("x", Slab(x_max=310), 4000, -3000),
        ("x", Slab(x_min=-310), -4000, -3000),
        ("y", Slab(y_max=310), 3000, 4000),
        ("y", Slab(y_min=-310), -3000, -4000),
    ],
)
def test_a_shear_that_is_inclined_to_an_edge(axis, slab, Vx, Vy):
    direct, along, both = checks(lugged(lug=LUG._replace(axis=axis), member=slab, Vx=Vx, Vy=Vy), "lug_breakout")
    sideways = 2 * toward(300) * NARROW_END / 9
    assert (direct.nominal, direct.demand, along.nominal, along.demand) == approx((toward(300), 4000, sideways, 3000))
    assert (both.design, steps(both)["V_ua"]) == approx((0.65 * both.nominal, 5000))
    assert both.nominal == approx(5000 / hypot(4000 / toward(300), 3000 / sideways))
    assert both.working.area == direct.working.area != ()


def test_a_lug_in_a_thin_and_narrow_member():
    design = lugged(member=Slab(x_max=910, y_min=-380, y_max=530), h=660, Vx=4000)
    (found,) = [each for each in checks(design, "lug_breakout") if each.where.code.name == "TOWARD_EDGE"]
    c = 660 / 1.5
    assert found.nominal == approx((910 * 660 - 6400) / (4.5 * c**2) * (0.7 + 0.3 * 300 / 660) * V_b(c))
    (found,) = checks(lugged(member=Slab(x_max=910), h=660, Vx=4000), "lug_breakout")
    assert found.nominal == approx((2860 * 660 - 6400) / (4.5 * 900**2) * sqrt(1350 / 660) * V_b(900))


def test_an_unloaded_lug_may_face_either_way():
    found = checks(lugged(lug=LUG._replace(axis=None), member=Slab(x_max=310)), "lug_breakout")
    sideways = 2 * ((20 + 690) * (40 + 345) - 800) / (4.5 * 230**2) * V_b(230)
    assert [each.severity for each in found] == approx([1 / (0.65 * toward(300)), 1 / (0.65 * sideways)])


@pytest.mark.parametrize(
    ("pier", "box"),
    [
        (RoundPier(400 * sqrt(2)), (-400, 400, -400, 400)),
        (ConvexPier(rectangle(-300, 420, -350, 500)), (-300, 420, -350, 500)),
    ],
)
def test_the_rectangle_within_a_pier(pier, box):
    result = solve(lugged(member=pier, Vx=4000), trace=True)
    drawn = result.worst(["lug_breakout"]).working.rectangle
    assert [*sum(drawn, ())] == approx([*sum(rectangle(*box), ())])
    sizes = {"width": f"{box[1] - box[0]} mm", "depth": f"{box[3] - box[2]} mm"}
    assert ("assumption", "IN_A_PIER", sizes) in [(each.level, *said(each.text)) for each in result.findings]
