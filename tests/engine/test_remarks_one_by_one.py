"""Advice, cautions and notes, for results that are made up to sit on each side of each condition."""

from datetime import date
from math import inf
from types import SimpleNamespace as Stub
from unittest.mock import patch

import pytest
from bare_jobs import codes_of, design_of, used

from anchorsheet import Refusal
from anchorsheet.engine.anchor import Document, Source, warning
from anchorsheet.engine.design import Loads
from anchorsheet.engine.distribution.forces import Forces
from anchorsheet.engine.geometry.member import ConvexPier, RoundPier, Slab
from anchorsheet.engine.remarks import advice, cautions, notes
from anchorsheet.engine.result import Result
from anchorsheet.messages.checks import DesignAdvice
from anchorsheet.messages.message import NOTHING

cases = pytest.mark.parametrize
PAIR, EDGE, LISTED = ((10, 20), (50, 80)), Slab(x_min=-100), Document("D")
VARIES = {"varies_with": {"hef"}, "values": {"hef": 80, "hef_max": 150}}


def result_of(checks=(), forces=None, **given):
    forces = Forces(Loads(), [], [], [], [], **forces or {})
    return Result(design_of(**given), forces, [used(*each) for each in checks], [], {}, {}, {}, find_notes=None)


def said(message):
    tables = ("DesignAdvice", "FlexiblePlate", "AnalysisNote")
    return " ".join(part.code.name for part in message.parts() if type(part.code).__name__ in tables)


@cases(("given", "hef"), [({}, 160), ({"h": 125}, 124.875), (VARIES, 150), ({"values": VARIES["values"]}, 160)])
def test_a_deeper_anchor(given, hef):
    assert advice._deeper(design_of(**given), 2).anchor.values["hef"] == hef


@cases(("member", "wider"), [
    (Slab(-10, 80, -20, 130), Slab(-50, 140, -100, 230)), (RoundPier(200), RoundPier(600)),
    (ConvexPier(((0, 0), (200, 0), (0, 300))), ConvexPier(((-60, -100), (540, -100), (-60, 800)))),
])  # fmt: skip
def test_a_wider_member(member, wider):
    assert advice._wider(design_of(points=PAIR, member=member), 3).member == wider


def test_the_other_changes():
    design = design_of(h=200, plate=(100, 150), t_plate=12)
    changed = {name.name: change(design, 3) for name, change in advice._changes(design, "bearing").items()}
    assert {name: (each.h, each.plate, each.options.t_plate, each.fc) for name, each in changed.items()} == {
        "THICKER": (600, (100, 150), 12, 25),
        "LARGER_PLATE": (200, (300, 450), 12, 25),
        "THICKER_PLATE": (200, (100, 150), 36, 25),
        "STRONGER_CONCRETE": (200, (100, 150), 12, 75),
    }


@cases(("mode", "given", "tried"), [
    ("pullout", {}, "DEEPER"), ("pullout", {"document": LISTED}, ""), ("bond", {"document": LISTED}, ""),
    ("sustained", {"document": LISTED}, ""), ("pryout", {"document": LISTED}, "DEEPER"),
    ("bond", {"document": LISTED, **VARIES}, "DEEPER"), ("splitting", VARIES, ""), ("splitting", {}, "DEEPER"),
    ("pryout", {"h": 1.1 * 80}, "THICKER"), ("pryout", {"h": 88.1}, "DEEPER THICKER"), ("pryout", {"values": {}}, ""),
    ("pryout", VARIES | {"values": {"hef": 80, "hef_max": 87}}, ""), ("bearing", {}, "LARGER_PLATE"),
    ("pryout", {"member": EDGE}, "DEEPER MORE_EDGE_DISTANCE"),
    ("pryout", {"member": RoundPier(99)}, "DEEPER LARGER_PIER"),
])  # fmt: skip
def test_which_changes_are_tried(mode, given, tried):
    assert [name.name for name in advice._changes(design_of(**given), mode)] == [*tried.split(), "STRONGER_CONCRETE"]


def refused(*_):
    raise Refusal(NOTHING)


@cases(("utilization", "expected"), [
    (lambda d: 1.959 if d.fc == 31.25 else 2, ["STRONGER_CONCRETE", "", "DEEPER THICKER"]),
    (lambda d: 1.959 if d.fc == 50 else 2, ["STRONGER_CONCRETE", "", "DEEPER THICKER"]),
    (lambda d: 1.959 if d.h == 800 else 2, ["THICKER", "", "DEEPER STRONGER_CONCRETE"]),
    (lambda d: 1.96, ["", "", "DEEPER THICKER STRONGER_CONCRETE"]),
    (lambda d: 1.959 if (d.h, d.fc) == (400, 50) else 2, ["", "THICKER STRONGER_CONCRETE", "DEEPER"]),
    (lambda d: refused() if d.fc > 25 else 2, ["", "", "DEEPER THICKER"]),
    (lambda d: refused() if d.fc > 40 else 2, ["", "", "DEEPER THICKER STRONGER_CONCRETE"]),
])  # fmt: skip
def test_a_change_helps_if_it_gains_two_percent(utilization, expected):
    with patch.object(
        advice, "solve_trial", lambda d, mode: Stub(checks=[used(mode, 0.1), used(mode, utilization(d))])
    ):
        found = advice._sorted_out(design_of(h=200), used("pryout", 2))
    assert [" ".join(name.name for name in each) for each in found] == expected


@cases(("mode", "given", "sorted_out", "confined", "expected"), [
    ("bond", {}, "//", False, "HELPS_MODE MORE_ANCHORS LARGER_ANCHOR"),
    ("sustained", {}, "//", False, "HELPS_MODE MORE_ANCHORS LARGER_ANCHOR"),
    ("pullout", {"document": LISTED}, "DEEPER//", False, "HELPS_MODE DEEPER MORE_ANCHORS ANOTHER_SIZE"),
    ("splitting", {}, "//", False, "HELPS_MODE CRACK_REINFORCEMENT"),
    ("splitting", {"cracked": False}, "//", False, ""),
    ("pryout", {}, "/DEEPER THICKER/", True, "HELPS_MODE TOGETHER DEEPER THICKER"),
    ("pryout", {}, "//DEEPER", False, "WOULD_NOT_HELP DEEPER"), ("pryout", {}, "//DEEPER", True, "EDGES_LIMIT_DEPTH"),
    ("pryout", {"member": RoundPier(99)}, "//DEEPER THICKER", True, "PIER_LIMITS_DEPTH WOULD_NOT_HELP THICKER"),
    ("pryout", {"varies_with": {"h"}}, "//THICKER STRONGER_CONCRETE", True, "WOULD_NOT_HELP STRONGER_CONCRETE"),
    ("pryout", {"varies_with": {"fc"}}, "//THICKER STRONGER_CONCRETE", True, "WOULD_NOT_HELP THICKER"),
    ("steel_shear", {}, "//DEEPER", False, "STEEL_ALONE MORE_ANCHORS"),
    ("steel_shear", {"holes": "oversized"}, "//", False, "STEEL_ALONE MORE_THAT_BEAR"),
    ("steel_shear", {"shear_anchors": 2}, "THICKER//", False, "STEEL_OR_CONCRETE MORE_THAT_BEAR THICKER"),
    ("steel_tension", {"holes": "oversized"}, "//", False, "STEEL_ALONE MORE_ANCHORS"),
    ("bending", {}, "//", False, "BENDING"), ("bending", {"grout": True}, "//", False, "BENDING_ON_GROUT"),
    ("ductility", {}, "//", False, "DUCTILITY"), ("interaction", {}, "//", False, "MORE_REINFORCEMENT"),
])  # fmt: skip
def test_the_advice_for_a_mode(mode, given, sorted_out, confined, expected):
    others = [("pryout", 0.1), ("reinforcement_shear", 0.7), ("lug_steel", 0.8), ("bearing", 0.9)]
    remedies = [[DesignAdvice[name] for name in each.split()] for each in sorted_out.split("/")]
    with patch.multiple(advice, _sorted_out=lambda *_: remedies, solve_mode=lambda *_: Stub(confined=confined)):
        assert said(advice.advise(result_of([*others, (mode, 2)], **given))) == expected


@cases(("ratio", "rigid", "hint"), [(1.021, 1, True), (1.02, 1, False), (None, 1, True), (2, 1.01, False)])
def test_a_thicker_plate_is_advised_where_a_rigid_one_passes(ratio, rigid, hint):
    result = result_of([("bending", 2)], {"flexure": Stub(ratio=ratio)})
    result.rigid = result_of([("bending", rigid)])
    assert said(advice.advise(result)) == "PASSES_IF_RIGID " * hint + "BENDING"


@cases(("guide", "elastic", "hint"), [(True, 1, True), (True, 1.01, False), (False, 0.5, False)])
def test_elastic_bearing_is_advised_where_it_passes(guide, elastic, hint):
    def trial(design, mode):
        return Stub(checks=[used(mode, {("elastic", "plate_bending"): elastic}[design.options.bearing_model, mode])])

    with patch.multiple(
        advice, solve_trial=trial, follows_the_guide=lambda _: guide, thickness_needed=lambda _: NOTHING
    ):
        assert said(advice.advise(result_of([("plate_bending", 2)]))) == "STRONGER_PLATE" + " ELASTIC_BEARING" * hint


@cases(("changes", "member", "expected"), [
    ({"bearing_stress": 0.55 * 25}, EDGE, ["BEARING_NOT_CHECKED"]), ({"bearing_stress": 13.7}, EDGE, []),
    ({"seat": "any"}, EDGE, []), ({"compression": 0}, EDGE, []),
    ({"bearing_stress": 9 - 1e-12, "bearing_limit": 9, "at_bearing_limit": True}, EDGE, ["BEARING_AT_LIMIT"]),
    ({"bearing_stress": 8.99, "bearing_limit": 9}, EDGE, []),
    ({"at_bearing_limit": True}, Slab(), ["BEARING_AT_LIMIT BEARING_WITHOUT_EDGES"]),
])  # fmt: skip
def test_bearing_that_is_not_checked(changes, member, expected):
    forces = {"seat": None, "compression": 5, "bearing_stress": 20, "bearing_limit": inf, "at_bearing_limit": False}
    found = cautions.bearing_notes(Stub(design=design_of(member=member), forces=Stub(**forces | changes)))
    assert [said(note.text) for note in found] == expected


@cases(("together", "alone", "given", "warns"), [
    (1, 1.2345, {}, True), (0.2, 1.2345, {"code": "ACI 318-19"}, True), (1.01, 2, {}, False), (0, 2, {}, False),
    (0.9, 1 + 1e-9, {}, False), (0.9, 2, {"points": PAIR[:1]}, False), (0.9, 2, {"code": "Hilti CC"}, False),
])  # fmt: skip
def test_an_anchor_that_is_weaker_than_its_group(together, alone, given, warns):
    def trial(design, forces, mode, ungrouped, shared):
        return Stub(checks=[used(mode, 0.1), used(mode, alone)] if ungrouped else [])

    with patch.multiple(cautions, solve_mode=trial, _most_exposed=lambda result: [0, 1]):
        found = cautions.weak_anchors(result_of([("bond", together)], **{"points": PAIR} | given))
    assert [(note.level, note.text.values["utilization"]) for note in found] == [("warning", "1.23")] * warns


@cases(("document", "given", "expected"), [
    ({"valid_until": date(2025, 3, 4)}, {}, []), ({"valid_until": date(2025, 3, 3)}, {}, ["!EXPIRED"]),
    ({"codes": ("EN 1992-4",)}, {}, []), ({"codes": ("ASD",)}, {}, ["!CODE_NOT_NAMED"]),
    ({"codes": ("ASD",)}, {"connector": {}}, []),
])  # fmt: skip
def test_the_approval(document, given, expected):
    result = result_of(document=Document("D", **document), **given)
    assert codes_of(notes._approval(result, date(2025, 3, 4))) == expected


@cases(("N", "V", "columns"), [(0.5, 0, "NN"), (0, 0.5, "VV"), (0.4, 0.5, "VNV"), (0, 0, "NNV")])
def test_the_sources_behind_each_loaded_action(N, V, columns):
    sources = {"Np": Source("N", "corrected", ""), "Vsa": Source("V", "derived", "")}
    found = notes._governing_sources(result_of([("pullout", N), ("steel_shear", V)], sources=sources))
    assert codes_of(found) == [{"N": "!CORRECTED", "V": "!DERIVED"}[column] for column in columns]
    assert "".join(note.text.values["column"] for note in found) == columns
    assert codes_of(notes._governing_sources(result_of([("pullout", 1)], bounded={"Np"}))) == ["!LOWER_BOUND"] * 2


@cases(("now", "thin", "given", "warns"), [
    (1, 1.1, {}, True), (1, 1, {}, False), (1.1, 2, {}, False), (1, 2, {"h": 500}, False),
    (1, 2, {"member": Slab()}, False), (1, None, {}, False),
])  # fmt: skip
def test_a_pass_that_needs_a_thick_member(now, thin, given, warns):
    with patch.object(notes, "run_design", lambda d, _: result_of([("bond", {120: thin}[d.h] or refused())])):
        found = notes._thin_member(result_of([("bond", now)], **{"member": EDGE} | given))
    assert [note.text.values for note in found] == [{"least": "120 mm"}] * warns


@cases(("given", "forces", "expected"), [
    ({}, {}, ""), ({"h": inf}, {}, "TAKEN_AS_THICK"), ({"member": Slab()}, {}, "NO_EDGE"),
    ({"h": inf, "values": {"h_min": 90}}, {}, "TAKEN_AS_THICK LEAST_THICKNESS"), ({"loads": Loads()}, {}, "NO_LOADS"),
    ({"member": RoundPier(99)}, {}, "PIER_OUTLINE"), ({"points": PAIR}, {}, "RIGID_ATTACHMENT"),
    ({"points": PAIR}, {"bearing_outline": ((0, 0), (9, 0), (0, 9))}, "RIGID_PLATE"),
    ({"points": PAIR}, {"bearing_outline": PAIR, "seat": "any"}, ""), ({"standoff": 9, "grout": True}, {}, ""),
    ({"standoff": 9, "kind": "headed", "code": "ACI 318-19"}, {}, "STAND_OFF_WITHOUT_LEVER_ARM"),
    *(({"standoff": 9, "kind": kind}, {}, "STAND_OFF STAND_OFF_NEEDS_NUT")
      for kind in ("expansion", "undercut", "screw")),
])  # fmt: skip
def test_what_the_analysis_assumes(given, forces, expected):
    found = notes._analysis(result_of((), forces, **{"h": 200, "member": EDGE, "loads": Loads(N=1)} | given))
    assert " ".join(said(note.text) for note in found) == expected


@cases("lacking", [None, "missing", "unfactored"])
@cases("name", ["_governing_sources", "weak_anchors", "_thin_member"])
def test_cautions_need_every_mode_and_come_first_and_once(name, lacking):
    result, caution = result_of([("bond", 0.5)]), warning(NOTHING)
    if lacking:
        getattr(result, lacking)["pullout"] = Refusal(NOTHING)
    with patch.object(notes, name, return_value=[caution, caution]):
        found = notes.collect(result, date(2025, 3, 4))
    assert [i for i, note in enumerate(found) if note == caution] == ([] if lacking else [0])
