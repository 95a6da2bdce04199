"""What the ACI family assumes, with its seismic requirements, on both sides of each limit."""

from math import sqrt
from types import SimpleNamespace as Stub
from unittest.mock import patch

import pytest
from bare_jobs import codes_of, design_of
from pytest import approx

from anchorsheet import Refusal
from anchorsheet.engine.aci import assumptions as aci_assumptions
from anchorsheet.engine.aci import seismic
from anchorsheet.engine.anchor import Document
from anchorsheet.engine.design import Loads, Options
from anchorsheet.engine.en import method as en
from anchorsheet.engine.geometry.member import Slab
from anchorsheet.engine.units import PSI, US

cases = pytest.mark.parametrize
PAIR, LISTED = ((0.0, -50.0), (0.0, 50.0)), Document("D")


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
