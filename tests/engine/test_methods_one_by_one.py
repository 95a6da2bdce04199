"""Each method's scope, interaction and assumptions, on both sides of each limit."""

from math import inf, sqrt
from types import SimpleNamespace as Stub
from unittest.mock import patch

import pytest
from bare_jobs import codes_of, design_of, job_of, steps_of, used
from pytest import approx

from anchorsheet import Refusal
from anchorsheet.engine import table_factors
from anchorsheet.engine.aci import assumptions as aci_assumptions
from anchorsheet.engine.aci import seismic
from anchorsheet.engine.anchor import Document
from anchorsheet.engine.cc import method as cc
from anchorsheet.engine.design import Loads, Options
from anchorsheet.engine.en import assumptions as en_assumptions
from anchorsheet.engine.en import method as en
from anchorsheet.engine.geometry.member import Slab
from anchorsheet.engine.masonry import method as masonry
from anchorsheet.engine.units import NUMBER, PSI, US

cases = pytest.mark.parametrize
PAIR, LISTED = ((0.0, -50.0), (0.0, 50.0)), Document("D")


def grid(nx, ny):
    return tuple((100.0 * i, 90.0 * j) for i in range(nx) for j in range(ny))


def refusal_of(call, *arguments):
    try:
        call(*arguments)
    except Refusal as refusal:
        return refusal.message
    return None


@cases(("code", "given", "N", "V", "total", "limit"), [
    ("EN 1992-4", {}, 0.5, 0.3, 0.5**1.5 + 0.3**1.5, 1), ("EN 1992-4", {}, 0.9, 0.1, 1, 1.2),
    ("EN 1992-4", {}, 0.7, 0.68, 0.7**1.5 + 0.68**1.5, 1), ("EN 1992-4", {}, 0.71, 0.69, 1.4, 1.2),
    ("EN 1992-4", {"seismic": "C1"}, 0.5, 0.3, 0.8, 1),
    ("EN 1992-4", {"words": {"interaction": "linear"}}, 0.5, 0.3, 0.8, 1),
    ("ACI 318-19", {}, 0.21, 0.9, 1.11, 1.2), ("ACI 318-19", {}, 0.9, 0.21, 1.11, 1.2),
    ("ACI 318-19", {}, 0.18, 0.9, None, None), ("ACI 318-19", {}, 0.9, 0.18, None, None),
    ("ACI 318-19", {"interaction": "5/3"}, 0.1, 0.3, 0.1 ** (5 / 3) + 0.3 ** (5 / 3), 1),
    ("ACI 318-25", {}, 0.1, 0.3, 0.1 ** (5 / 3) + 0.3 ** (5 / 3), 1), ("Hilti CC", {}, 0.5, 0.3, 0.8, 1),
    ("ASD", {}, 0.5, 0.3, 0.8, 1), ("ASD", {"values": {"exponent": 2}}, 0.5, 0.3, 0.34, 1),
    ("ASD", {"values": {"exponent": 2}, "exponent": 1.5}, 0.5, 0.3, 0.5**1.5 + 0.3**1.5, 1),
    *((code, {"interaction": "5/3"}, N, 0.5 - N, None, None)
      for code in ("EN 1992-4", "ACI 318-19", "ACI 318-25", "Hilti CC", "ASD") for N in (0, 0.5)),
])  # fmt: skip
def test_the_interaction_of_concrete_modes(code, given, N, V, total, limit):
    job = job_of(code=code, traced=True, **given)
    job.checks += [used("pullout", N), used("pryout", V)]
    job.method.combine(job)
    assert len(job.checks) == (3 if total else 2)
    for check in job.checks[2:]:
        assert (check.mode, check.nominal, check.design, check.dimension) == ("interaction", limit, limit, NUMBER)
        steps = steps_of(check)
        assert [steps[name] for name in ("beta_N", "beta_V", "beta_NV", "limit")] == approx([N, V, total, limit])
        assert check.where


@cases(("given", "code"), [
    ({"fc": 12}, ""), ({"fc": 90}, ""), ({"fc": 11.9}, None), ({"fc": 90.9}, None),
    ({"fire": "R30", "seismic": "C1"}, "FIRE_AND_SEISMIC"), ({"seismic": "C1", "standoff": 5.9, "grout": True}, ""),
    ({"seismic": "C1", "standoff": 6, "grout": True}, "GROUT_TOO_THICK"), ({"standoff": 9, "grout": True}, ""),
    ({"seismic": "C1", "standoff": 1}, "STAND_OFF_NOT_COVERED"), ({"fire": "R30", "kind": "adhesive"}, "BOND_IN_FIRE"),
    ({"fire": "R30", "standoff": 1, "grout": True}, "STAND_OFF_NOT_COVERED"),
    ({"fire": "R30", "fire_sides": 2, "c": 299.9}, "EDGE_IN_FIRE"), ({"fire": "R30", "fire_sides": 2, "c": 300}, ""),
    ({"fire": "R30", "fire_sides": 2, "c": 399, "values": {"hef": 200}}, "EDGE_IN_FIRE"),
    ({"fire": "R30", "fire_sides": 2, "values": {"hef": 200}}, ""), ({"fire": "R30", "c": 99}, ""),
    ({"fire_sides": 2, "c": 99}, ""), ({"fire": "R30", "fc": 30}, ""),
])  # fmt: skip
def test_the_scope_of_en_1992_4(given, code):
    given = dict(given)
    c = given.pop("c", 400)
    job = job_of(document=LISTED, member=Slab(x_min=-c), **given)
    with patch.object(en.limits, "check_product_limits", return_value=(c, 77)):
        message = refusal_of(en.prepare, job)
    if code == "":
        assert message is None
        assert vars(job.shared) == {"edge": c, "spacing": 77, "f_ck": min(job.design.fc, 20 if "fire" in given else 60)}
    else:
        assert message.holds(en.EnRule[code]) if code else "EN 1992-4 1.5" in message


@cases(("given", "changed"), [
    ({}, ""), ({"cracked": False}, "CRACKED UNCRACKED"), ({"dense_reinforcement": True}, "NOT_DENSE"),
    ({"fire": "R30"}, "FIRE_ON_ONE_SIDE RECOMMENDED_GAMMA_C STATIC"), ({"gamma_c": 1.4}, "RECOMMENDED_GAMMA_C"),
    ({"fire": "R30", "fire_sides": 2}, "FIRE_ON_SEVERAL_SIDES RECOMMENDED_GAMMA_C STATIC"),
    ({"fc": 60}, ""), ({"fc": 60.1}, "FC_CAPPED"), ({"grout": True}, "GROUT"),
    ({"grout": True, "grout_bending": True}, ""),
    ({"supplementary": "shear"}, "SHEAR_BARS_HAVE_NO_EFFECT"), ({"supplementary": True}, ""),
    ({"kind": "adhesive"}, "NOTHING_SUSTAINED"), ({"kind": "adhesive", "all_sustained": True}, ""),
    ({"kind": "adhesive", "loads": Loads(N_sustained=1)}, ""), ({"points": PAIR}, "HOLE_CLEARANCES"),
    ({"values": {"hef": 40}}, ""), ({"values": {}}, ""), ({"values": {"hef": 39.9}}, "!SHALLOW"),
    ({"values": {"hef": 30}, "fixing_points": 3}, ""), ({"seismic": "C1"}, "STATIC SEISMIC"),
])  # fmt: skip
def test_what_en_1992_4_assumes(given, changed):
    usual = {"CRACKED", "NOT_DENSE", "RECOMMENDED_GAMMA_C", "STATIC"}
    assert set(codes_of(en.assumptions(design_of(**given)))) ^ usual == set(changed.split())


@cases(("gap", "code"), [("open", en.EnRule.GAP_OPEN), ("filled", en.EnRule.GAP_FILLED)])
def test_the_gap_is_named(gap, code):
    assert en.assumptions(design_of(seismic="C2", gap=gap))[-1].text.values == {"category": "C2", "gap": code()}


@cases(("given", "code"), [
    ({}, "ROW"), ({"points": grid(1, 3)}, "ROW"), ({"points": grid(2, 2)}, ""), ({"points": grid(4, 1)}, "PATTERN"),
    ({"points": grid(1, 4)}, "PATTERN"), ({"points": grid(2, 2)[1:]}, "PATTERN"), ({"points": ((0, 0), (9, 9))}, ""),
    ({"points": grid(3, 3)[:4] + grid(3, 3)[5:]}, "ROW"), ({"points": (*grid(2, 2)[:3], (100.0004, 90))}, ""),
    ({"points": (*grid(2, 2)[:3], (100.002, 90))}, "PATTERN"), ({"member": Slab(x_min=-800)}, ""),
    ({"values": {"da": 13.32}}, "ROW"), ({"values": {"da": 13.3}}, ""), ({"values": {"hef": 80}}, "ROW"),
    ({"values": {}, "member": Slab(x_min=-5)}, ""), ({"kind": "stud"}, ""), ({"gap": "filled"}, ""),
    ({"loads": Loads(N=1)}, ""), *(({"loads": Loads(**{name: -1})}, "ROW") for name in ("Vx", "Vy", "Mz")),
])  # fmt: skip
def test_the_patterns_that_en_1992_4_covers(given, code):
    design = design_of(**{"points": grid(3, 2), "member": Slab(x_min=-799)} | given)
    assert codes_of(en_assumptions._layout_warnings(design)) == ([f"!{code}_NOT_COVERED"] if code else [])


GROUTED = {"points": PAIR, "grout": True}


@cases(("given", "changed"), [
    ({}, ""), ({"cracked": False, "member": Slab(x_min=-99)}, "CRACKED UNCRACKED"),
    ({"member": Slab(x_min=-96)}, "NO_EDGE_REINFORCEMENT"), ({"redundant": True}, "REDUNDANT_HAS_NO_EFFECT"),
    ({"code": "ACI 318-25"}, "BARS_AND_CONDITION BARS NOT_REDUNDANT SECONDARY_SOURCES"),
    ({"code": "ACI 318-25", "redundant": True}, "BARS_AND_CONDITION BARS REDUNDANT SECONDARY_SOURCES"),
    ({"code": "CSA A23.3"}, "COEFFICIENTS_CONVERTED CSA_SYMBOLS"), ({"fc": 8000 * PSI}, ""),
    ({"fc": 8001 * PSI}, "FC_CAPPED"),
    ({"fc": 10_000 * PSI, "kind": "headed"}, "NOT_TORQUED"), ({"kind": "headed", "torqued": True}, ""),
    ({"kind": "adhesive"}, "NOTHING_SUSTAINED"), ({"kind": "adhesive", "all_sustained": True}, ""),
    ({"kind": "adhesive", "loads": Loads(N_sustained=1)}, ""), ({"method": "ASD", "alpha": 1.4}, "SERVICE_LOADS"),
    ({"alpha": 1.4}, ""), (GROUTED, "STANDARD_HOLES !GROUT_BENDING_NOT_CHECKED"), (GROUTED | {"lug": "any"}, ""),
    (GROUTED | {"lug": "any", "holes": "welded"}, "WELDED !GROUT_BENDING_NOT_CHECKED"),
    (GROUTED | {"lug": "any", "loads": Loads(Mz=1), "grout_bending": True}, "STANDARD_HOLES"),
])  # fmt: skip
def test_what_aci_assumes(given, changed):
    with patch.object(aci_assumptions, "lug_notes", return_value=[]):
        found = codes_of(aci_assumptions.assumptions(design_of(**{"code": "ACI 318-19", "units": US} | given)))
    assert set(found) ^ {"CRACKED", "BARS_AND_CONDITION", "STATIC"} == set(changed.split())


@cases(("kind", "c"), [("adhesive", 72), ("undercut", 72), ("screw", 72), ("expansion", 96)])
def test_the_default_distances(kind, c):
    def short(by, **given):
        design = design_of(kind=kind, points=((0, 0), (0, 72 - by)), member=Slab(x_max=c - by), **given)
        return [note.text.values["name"] for note in aci_assumptions._default_distances(design)]

    assert short(0) == short(1, document=LISTED) == short(1, values={}) == []
    assert short(0.1) == ["c_min", "s_min"]
    assert short(1, values={"da": 12, "c_min": 9}) == ["s_min"]


@cases(("given", "factors"), [
    ({}, (1.6, 1.9)), ({"E_share_N": 0.2}, (1, 1.9)), ({"E_share_V": 0.2}, (1.6, 1)), ({"seismic": "no"}, (1, 1)),
    ({"seismic_option": "ductile"}, (1, 1.9)), ({"omega0": None}, (1, 1)),
])  # fmt: skip
@cases("N", [0.5, -10])
def test_overstrength(given, factors, N):
    options, (on_N, on_V) = {"seismic": "yes", "omega0": 2.5, "E_share_N": 0.4, "E_share_V": 0.6} | given, factors
    assert seismic.overstrength(Options(**options)) == approx(factors)
    expected = (max(N, N * on_N), 2 * on_V, -3 * on_V, 4 * on_N, -5 * on_N, 6 * on_V, 7)
    assert seismic.amplify(design_of(**options), Loads(N, 2, -3, 4, -5, 6, 7)) == approx(expected)


@cases(("whole", "part", "given", "exempt"), [
    ((100, 30, 40), (20, 6, 8), {}, (True, True)), ((100, 30, 40), (21, 6, 8), {}, (False, True)),
    ((100, 30, 40), (20, 6, 9), {}, (True, False)), ((-100, 30, 40), (-21, 0, 0), {}, (True, True)),
    ((-100, 30, 40), (-21, 0, 0), {"standoff": 9}, (False, True)),
    ((-100, 3, 4), (-20, 0, 0), {"standoff": 9}, (True, True)),
    ((100, 30, 40, 90), (20, 6, 8, 90), {"lug": "any"}, (True, True)),
    ((100, 30, 40, 90), (0, 8, 8), {"lug": "any"}, (True, False)),
    ((0.5, 0, 0), (0.11, 0, 0), {}, (False, True)), ((100, 0, 0), (0, 0, 0, 0, 1), {}, (False, False)),
])  # fmt: skip
def test_the_exemption_of_a_minor_earthquake(whole, part, given, exempt):
    def on_one_anchor(design, loads, limit, ops):
        if loads.My:
            raise Refusal(en.EnRule.STATIC())
        assert limit == ("LRFD", "ACI")
        return Stub(N=[loads.N], V=[0 if design.options.lug else sqrt(loads.Vx**2 + loads.Vy**2)])

    parts = {"with_lug_moment": lambda _, loads: loads, "bearing_limit": lambda d, family: (d.options.method, family)}
    with patch.multiple(seismic, distribute=on_one_anchor, **parts):
        assert seismic.exemptions(design_of(method="ASD", **given))(Loads(*whole), Loads(*part)) == exempt


@cases(("given", "expected"), [
    ({}, "!MUST_INCLUDE_OMEGA0 !MUST_INCLUDE_OMEGA0"), ({"E_share_N": 0.2, "omega0": 1}, "EXEMPT INCLUDES_OMEGA0"),
    ({"omega0": 1}, "INCLUDES_OMEGA0 INCLUDES_OMEGA0"),
    ({"omega0": 1.5, "E_share_V": 0.2}, "AMPLIFIED EXEMPT !NET_TENSION"),
    ({"omega0": 2, "E_share_N": 0.9, "cracked": False}, "AMPLIFIED AMPLIFIED !UNCRACKED"),
    ({"seismic_option": "ductile", "omega0": 2}, "DUCTILE_STEEL AMPLIFIED"),
    ({"seismic_option": "yielding attachment"}, "!YIELDING_ATTACHMENT !YIELDING_ATTACHMENT"),
    ({"seismic_option": "nonyielding attachment"}, "!NONYIELDING_ATTACHMENT !NONYIELDING_ATTACHMENT"),
])  # fmt: skip
def test_how_the_seismic_requirements_are_met(given, expected):
    clauses = {f"{kind}_{of}": of for kind in ("seismic", "exempt") for of in ("tension", "shear")}
    found = seismic.assumptions(design_of(seismic="yes", **given), clauses)
    assert codes_of(found) == expected.split()
    assert [note.text.values["clause"] for note in found[:2]] == ["tension", "shear"]


CC = {"hef": 50, "N0Rd_c": 900, "N0Rd_p": 700, "Nsa": 2000, "Vsa": 1100, "kcp": 2, "V0Rd_c": 2400, "c_min": 128}
ASD = {"futa": 400, "A_nom": 50, "T_allow": 900, "V_allow": 700, "s_min": 60, "s_cr": 160, "c_min": 100, "c_cr": 300}
ASD |= {"f_sN": 0.5, "f_sV": 0.75, "f_cN": 0.6, "f_cV": 0.2, "f_cV_parallel": 0.8}


@cases(("code", "stage", "symbol", "expected"), [
    ("Hilti CC", cc.steel_tension, "N_Sd", [(2000, 30)]), ("Hilti CC", cc.steel_shear, "V_Sd", [(1100, 15)]),
    ("Hilti CC", cc.pullout, "N_Sd", [(700 * 1.2, 30)]),
    ("Hilti CC", cc.cone, "N_Sd", [(900 * 4, 40), (900 * 4 / 3, 40)]),
    ("Hilti CC", cc.pryout, "V_Sd", [(1800 * 20 / 15, 20), (1800 * 4, 20)]),
    ("Hilti CC", cc.edge, "V_Sd", [(2400 * 1.2 * 700 / 384 * 1.25 / (1 + 50 / 600), 20)]),
    ("ASD", masonry.steel_tension, "N_d", [(6600, 30)]), ("ASD", masonry.steel_shear, "V_d", [(3400, 15)]),
    ("ASD", masonry.base_tension, "N_d", [(900 * 0.7 * 0.8, 10), (900 * 0.7 * 0.8, 30)]),
    ("ASD", masonry.base_shear, "V_d", [(700 * 0.85 * 0.6, 15), (700 * 0.85 * 0.6, 5)]),
])  # fmt: skip
def test_the_checks_of_the_tabulated_methods(code, stage, symbol, expected):
    """Under Hilti CC, f_B is 1.2 and the spacing factor 5/6."""
    given = {"values": (ASD if code == "ASD" else CC) | {"da": 12}, "points": PAIR, "member": Slab(x_max=200)}
    job = job_of([10, 30], [(15, 0), (5, 0)], code=code, traced=True, **given)
    job.shared.f_B = 1.2
    stage(job)
    assert [(c.nominal, c.design, steps_of(c)[symbol]) for c in job.checks] == [approx((s, s, d)) for s, d in expected]
    assert all(check.where for check in job.checks)


@cases(("s", "steps"), [(149, 1), (150, 0)])
def test_neighbours_count_within_three_depths(s, steps):
    job = job_of(code="Hilti CC", values=CC, points=((0, 0), (s, 0)), traced=True)
    job.shared.f_B = 1.2
    assert cc._N_Rd_c(job, 1, (0, 1)) == approx(900 * 1.2 * (0.5 + s / 300))
    assert [step.symbol for step in job.recorder.pending].count("f_AN_i") == steps


@cases(("V", "parallel", "f_min"), [
    ((0, -5), 0.8, 0.2), ((0, 5), 0.1, 0.2), ((-5, 0), 0.8, 0.8), ((5, 1e-9), 0.8, 0.8), ((3, 4), 0.1, 0.1),
    ((3, 4), 0.8, 0.2), ((0, 0), 0.1, 0.1), ((0, 0), 0.8, 0.2), ((5, 0), None, 0.2),
])  # fmt: skip
def test_the_edge_factor_follows_the_shear(V, parallel, f_min):
    values = {name: value for name, value in (ASD | {"f_cV_parallel": parallel}).items() if value}
    job = job_of(V=[V], code="ASD", values=values, points=((7, -30),), member=Slab(x_min=-293, y_max=120), traced=True)
    assert masonry._factor(job, 0, "V") == approx(f_min + (1 - f_min) * 50 / 200)
    assert [step.symbol for step in job.recorder.pending].count("f_R") == 1


@cases(("given", "values", "refused"), [
    (None, {}, False), (1.0009, {}, False), (1.002, {}, True), (1.667, {"exponent": 5 / 3}, False),
    (1.67, {"exponent": 5 / 3}, True),
])  # fmt: skip
@cases("document", [LISTED, None])
def test_the_exponent_may_not_exceed_the_documents(given, values, refused, document):
    with patch.object(masonry.limits, "check_product_limits"):
        message = refusal_of(masonry.prepare, job_of(code="ASD", values=values, exponent=given, document=document))
    assert (message and message.code.name) == ("EXPONENT_TOO_HIGH" if refused and document else None)


@cases(("mode", "total"), [("bond", 6), ("pryout", 10)])
@cases(("s", "points"), [(0, ((0, 0),)), (100, PAIR)])
def test_a_tables_strength_is_per_anchor_of_a_bare_layout(mode, total, s, points):
    result = Stub(totals={"N": 6, "V": 10}, of_mode={mode: used(mode, 0.25)}.get)
    design = design_of(plate=(9, 9), plate_model="flexible", loads=Loads(N=5), points=grid(2, 2))
    with patch.object(table_factors, "solve", return_value=result) as solve:
        assert table_factors._strengths(design, (mode, "blowout"), 70, s) == {mode: 4 * total / len(points)}
    (bare,) = solve.call_args.args
    assert (bare.points, bare.member, bare.plate, bare.loads) == (points, Slab(x_min=-70), None, Loads())
    assert bare.options.plate_model == "rigid"


def test_the_table_factors_in_shear():
    """Toward the edge the strength is c, along it 2c, and pryout is 400 for a free anchor: they balance at 400."""

    def strengths(design, modes, c=inf, s=0.0, V=None):
        if V:
            assert design.h == inf
            return {"breakout_shear": c * {Loads(Vx=-1): 1, Loads(Vy=1): 2}[V]}
        return {"pryout": 400 * min(1, 0.5 + c / 1000, 0.3 + s / 1000 if s else 1)}

    design = design_of(h=200)
    with patch.object(table_factors, "_strengths", strengths):
        assert [table_factors.f_RV(design, c) for c in (100, 380, 900)] == approx([0.25, 0.88, 1])
        assert table_factors.f_RV(design, 100, parallel=True) == approx(0.5)
        assert [table_factors.f_AV(design, s) for s in (100, 600)] == approx([0.4, 0.75])
        assert [table_factors.f_HV(design, h) for h in (150, 700)] == approx([0.5, 1])
