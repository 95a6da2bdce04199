"""The rules for a shear lug and for the legs of anchor reinforcement, each at its limits, in N and mm."""

from dataclasses import replace
from math import hypot, inf, sqrt
from types import SimpleNamespace

import pytest
from plate_parts import corners, plated, refusal_of, said, steps, verdict
from pytest import approx

from anchorsheet.engine.aci.development import Placing, development_length
from anchorsheet.engine.bars import Bar, ShearLegs, TensionLegs
from anchorsheet.engine.design import Loads
from anchorsheet.engine.geometry.member import ConvexPier, RoundPier, Slab
from anchorsheet.engine.geometry.polygons import rectangle
from anchorsheet.engine.lug.moment import anchors_share, with_lug_moment
from anchorsheet.engine.lug.scope import check_lug, lug_notes
from anchorsheet.engine.lug.shape import Lug
from anchorsheet.engine.rules import bar_legs
from anchorsheet.engine.solve import solve, solve_trial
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


def job_of(**changes):
    job = solve_trial(plated(column=None, **changes), "steel_tension")
    job.findings.clear()
    return job


def straight(d_b, c_b, psi, f_y=420):
    return 0.075 * f_y / sqrt(30 * PSI) * psi * d_b / min(2.5, c_b / d_b)


def hooked(psi):
    return 420 * psi * (30 / PSI / 15_000 + 0.6) / (55 * sqrt(30 * PSI)) * (25 / INCH) ** 1.5 * INCH


EPOXY = {"rebar_epoxy": True}


@pytest.mark.parametrize(
    ("bar", "hook", "more", "length"),
    [
        ((25, 420, 75, 175, False), False, EPOXY, straight(25, 87.5, 1.2)),
        ((25, 420, 74.9, 175, False), False, EPOXY, straight(25, 87.4, 1.5)),
        ((25, 420, 75, 174.9, False), False, EPOXY, straight(25, 87.4, 1.5)),
        ((25, 420, 30, 175, True), False, EPOXY, straight(25, 42.5, 1.7)),
        ((25, 420, 75, 70, True), False, {}, straight(25, 35, 1.3)),
        ((25, 421, 75, 70, False), False, {}, straight(25, 35, 1.15, 421)),
        ((19.05, 420, 75, 70, False), False, {}, straight(19.05, 35, 0.8)),
        ((19.1, 420, 75, 70, False), False, {}, straight(19.1, 35, 1)),
        ((25, 420, 150, 150, True), True, {}, hooked(1)),
        ((25, 420, 149.9, 150, False), True, EPOXY, hooked(1.25 * 1.2)),
        ((25, 420, 150, 149.9, False), True, {}, hooked(1.6)),
        ((25, 420, 30, 50, False), True, EPOXY | {"code": "ACI 318-14"}, 420 * 1.2 * 25 / (50 * sqrt(30 * PSI))),
    ],
)
def test_a_development_length(bar, hook, more, length):
    assert development_length(job_of(**more), Placing(*bar), hook) == approx(length)


BAR = Bar(12, 113)
UPRIGHT = TensionLegs(BAR, 2, 70, 40)
LEVEL = ShearLegs(BAR, 4, 50, 40, "straight", ("left", "right", "bottom", "top"), 46)
SCATTERED = ((-100, -60), (140, -60), (130, 90), (-70, 90))


@pytest.mark.parametrize(("edge", "cover"), [(200, 124), (100, 40), (inf, 1124)])
def test_a_legs_side_cover(edge, cover):
    assert bar_legs.side_cover(SimpleNamespace(shared=SimpleNamespace(edge=edge)), UPRIGHT) == cover


def test_the_edges_that_bars_hold():
    slab = Slab(-400, 500, -330, 480)
    job = job_of(points=SCATTERED, member=slab, shear_bars=LEVEL, anchor_reinforcement="shear")
    job.loaded["V"], job.vx, job.vy, job.shear = True, [300, 150, 0, 0], [-400, 0, 0, 0], [500, 150, 0, 0]
    assert {each.edge.name: each[1:] for each in bar_legs.held_edges(job, LEVEL._replace(number=2))} == {
        "left": (300, 270, 320, 1600),
        "right": (360, 270, 260, 2000),
        "bottom": (270, 300, 350, 2000),
        "top": (390, 300, 230, 1200),
    }


@pytest.mark.parametrize(("x", "demand"), [(120, 2000), (119.9, 1000)])
def test_legs_are_shared_by_the_front_row_though_one_anchor_bears(x, demand):
    legs, points = LEVEL._replace(edges=("right",)), ((140, -60), (x, 90), (-100, 0))
    job = job_of(points=points, member=Slab(x_max=500, y_max=900), shear_bars=legs, shear_anchors=1)
    job.loaded["V"], job.vx, job.vy, job.shear = True, [1000 / 3] * 3, [0] * 3, [1000 / 3] * 3
    assert [each[1:] for each in bar_legs.held_edges(job, legs)] == [approx((360, 810, inf, demand))]
    job.vx = [-1000 / 3] * 3
    assert list(bar_legs.held_edges(job, legs)) == []


@pytest.mark.parametrize(
    ("changes", "most", "depth"),
    [
        ({"number": 10}, 10, 46),
        ({"number": 11}, 10, 70),
        ({"number": 13, "spacing": 50}, 6, 146),
        ({"number": 8, "spacing": 51}, 4, 97),
        ({"number": 5, "shape": "hairpin"}, 4, 70),
    ],
)
def test_legs_lie_in_layers(changes, most, depth):
    job, legs = job_of(), LEVEL._replace(**changes)
    assert verdict(bar_legs._require_room, job, legs._replace(depth=0.99 * depth), 2) is None
    found = refusal_of(bar_legs._require_room, job, legs._replace(depth=0.989 * depth), 2)
    assert said(found) == ("TOO_MANY_LEGS", {"count": legs.number, "most": most, "depth": f"{depth} mm"})


@pytest.mark.parametrize(("given", "most"), [(20, 46), (90, 90), (700, 600)])
def test_how_deep_a_leg_counts(given, most):
    job = job_of()
    assert verdict(bar_legs.require_shallow, job, LEVEL._replace(depth=most + 1e-10), given, "rule") is None
    found = refusal_of(bar_legs.require_shallow, job, LEVEL._replace(depth=most + 0.5), given, "rule")
    assert found.values == {
        "name": "shear_bar_depth",
        "distance": f"{most}.5 mm",
        "most": f"{most} mm",
        "source": "rule",
    }


def test_the_length_inside_a_breakout():
    job, (edge,) = job_of(), Slab(y_max=1).edges
    assert verdict(bar_legs.require_inside, job, 300 - 1e-10, 300, "rule") is None
    values = {"provided": "299 mm", "needed": "300 mm", "source": "rule"}
    assert said(refusal_of(bar_legs.require_inside, job, 299, 300, "rule")) == ("SHORT_ABOVE", values)
    found = refusal_of(bar_legs.require_inside, job, -5, 300, "rule", edge)
    assert said(found) == ("SHORT_AT_EDGE", values | {"provided": "0 mm", "edge": "top edge"})


@pytest.mark.parametrize("in_shear", [False, True])
@pytest.mark.parametrize(
    ("room", "length", "code", "values"),
    [
        (700 - 1e-10, 700, None, {}),
        (800, 700 - 1e-10, None, {}),
        (699, None, "NO_ROOM", {"needed": "700 mm", "room": "699 mm", "source": "rule"}),
        (-5, None, "NO_ROOM", {"needed": "700 mm", "room": "0 mm", "source": "rule"}),
        (800, 699, "SHORT_BEYOND", {"provided": "699 mm", "needed": "700 mm", "source": "rule"}),
        (800, 801, "LONGER_THAN_ROOM", {"provided": "801 mm", "room": "800 mm"}),
    ],
)
def test_the_length_beyond_a_breakout(in_shear, room, length, code, values):
    job = job_of()
    job.design.h, held = room + 80, bar_legs.HeldEdge(Slab(y_max=1).edges[0], 0, 0, room, 0)
    call = (bar_legs.require_below, job, UPRIGHT._replace(length=length), 700, "rule")
    if in_shear:
        call = (bar_legs.require_behind, job, LEVEL._replace(length=length), held, 700, "rule")
    if code is None:
        assert verdict(*call) is None
    elif code == "NO_ROOM":
        expected = ("NO_ROOM_BEHIND", values | {"edge": "top edge"}) if in_shear else ("NO_ROOM_BELOW", values)
        assert said(refusal_of(*call)) == expected
    else:
        assert said(refusal_of(*call)) == (code, values | {"name": "shear_leg_length" if in_shear else "leg_length"})


def test_what_is_said_of_legs():
    job, held = job_of(), bar_legs.HeldEdge(Slab(y_max=1).edges[0], 0, 0, 900, 0)
    bar_legs.require_below(job, UPRIGHT, 700, "")
    bar_legs.require_below(job, UPRIGHT._replace(length=700, spacing=50, horizontal=True), 700, "")
    bar_legs.require_behind(job, LEVEL, held, 300, "")
    bar_legs.require_behind(job, LEVEL._replace(length=300, spacing=50, shape="hairpin"), held, 300, "")
    tension = ("assumption", "TENSION_LEGS", {"count": "2", "distance": "70 mm"})
    shear = ("assumption", "SHEAR_LEGS", {"edge": "top edge", "count": 4, "depth": "46 mm"})
    assert [(each.level, *said(each.text)) for each in job.findings] == [
        ("warning", "LENGTH_NEEDED", {"needed": "700 mm"}),
        tension,
        ("assumption", "CLOSEST_SPACING", {"name": "leg_spacing"}),
        ("assumption", "UPRIGHT", {}),
        tension,
        ("warning", "RUN_NEEDED", {"needed": "300 mm"}),
        shear,
        ("assumption", "EDGE_BAR", {}),
        ("assumption", "CLOSEST_SPACING", {"name": "shear_leg_spacing"}),
        shear,
        ("assumption", "HAIRPINS", {}),
    ]


@pytest.mark.parametrize(("action", "load", "name"), [("N", "N", "tension"), ("V", "Vx", "shear")])
@pytest.mark.parametrize(("more", "alpha"), [({}, 1), ({"method": "ASD", "alpha": 1.5}, 1.5)])
def test_reinforcement_as_an_area(action, load, name, more, alpha):
    given = {"anchor_reinforcement": name, f"As_{name}": 500, load: 30_000, "fy_rebar": 400, "member": Slab(x_max=900)}
    result = solve(plated(column=None, **given, **more), trace=True)
    found = result.worst([f"reinforcement_{name}"])
    assert (found.nominal, found.design, steps(found)[f"{action}_ua"]) == approx((200e3, 150e3 / alpha, 30_000))
    assert [symbol[0] for symbol, value in steps(found).items() if value == approx(200e3)] == [action]
    needed = ("REINFORCEMENT_NEEDED", {"name": f"As_{name}", "amount": f"{100 * alpha:g} mm²"})
    assert ("assumption", *needed) in [(each.level, *said(each.text)) for each in result.findings]


def in_tension(legs):
    return plated(column=None, tension_bars=legs, anchor_reinforcement="tension", fy_rebar=420, N=40_000)


def in_shear(legs, y_max=inf, **more):
    legs, slab = legs._replace(edges=("right",)), Slab(x_max=750, y_max=y_max)
    return plated(
        column=None, shear_bars=legs, anchor_reinforcement="shear", fy_rebar=420, Vx=9000, member=slab, **more
    )


def test_the_lengths_of_legs_in_tension():
    (found,) = checks(in_tension(UPRIGHT._replace(distance=300, spacing=60)), "reinforcement_tension")
    assert (steps(found)["l_in"], steps(found)["l_leg"]) == approx((600 - 200 - 40, 600 - 40 + 12 * INCH))
    assert (found.nominal, steps(found)["N_ua"]) == approx((226 * 420, 10_000))
    values = refusal_of(solve, in_tension(UPRIGHT._replace(distance=301))).values
    assert (values["name"], values["most"], values["source"][:17]) == ("leg_distance", "300 mm", "ACI 318-19 R17.5.")


@pytest.mark.parametrize(("h", "psi_t"), [(inf, 1.3), (356.9, 1.3), (356.8, 1)])
def test_the_lengths_of_legs_in_shear(h, psi_t):
    """A top bar has more than 304.8 of concrete under it."""
    design = in_shear(LEVEL._replace(distance=36, depth=48, spacing=48), h=h)
    design.anchor = replace(design.anchor, values=design.anchor.values | {"hef": 300})
    (found,) = checks(design, "reinforcement_shear")
    assert (steps(found)["l_in"], steps(found)["l_d"]) == approx((600 - 40 - 40, straight(12, 24, 0.8 * psi_t)))
    assert (found.nominal, found.design, steps(found)["V_ua"]) == approx((452 * 420, 0.75 * 452 * 420, 9000))


@pytest.mark.parametrize(
    ("field", "name", "y_max", "most"),
    [
        ("distance", "shear_leg_distance", inf, 300),
        ("distance", "shear_leg_distance", 710, 150),
        ("depth", "shear_bar_depth", inf, 300),
    ],
)
def test_how_far_a_leg_in_shear_counts(field, name, y_max, most):
    values = refusal_of(solve, in_shear(LEVEL._replace(**{field: most + 1}), y_max)).values
    assert (values["name"], values["most"], values["source"][:17]) == (name, f"{most} mm", "ACI 318-19 R17.5.")


@pytest.mark.parametrize(("diameter", "shape", "warned"), [(16, "hairpin", 0), (16.1, "hairpin", 1), (17, "tie", 0)])
def test_a_large_hairpin_is_warned_of(diameter, shape, warned):
    legs = LEVEL._replace(bar=Bar(diameter, 200), shape=shape, depth=50)
    found = [each.level for each in solve(in_shear(legs)).findings if each.text.code.name == "LARGE_HAIRPIN"]
    assert found == ["warning"] * warned
