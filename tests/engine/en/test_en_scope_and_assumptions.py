"""What EN 1992-4 refuses and assumes, on both sides of each limit."""

from unittest.mock import patch

import pytest
from bare_jobs import codes_of, design_of, job_of

from anchorsheet import Refusal
from anchorsheet.engine.anchor import Document
from anchorsheet.engine.design import Loads
from anchorsheet.engine.en import assumptions as en_assumptions
from anchorsheet.engine.en import method as en
from anchorsheet.engine.geometry.member import Slab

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
