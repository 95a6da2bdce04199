"""Values typed in from a report: the columns that they become, and the doubts that they raise."""

from math import pi, sqrt

import pytest
from outcomes import outcome, refused_with, without_blanks

from anchorsheet.catalogs.situation import Situation
from anchorsheet.inputs.report_values import interpret_report_values
from anchorsheet.messages.anchors import DescribedAnchor as Said

ACI, EN = "ACI 318-19", "EN 1992-4"
# One inch-pound unit of k in N and mm: lbf / (√psi · in^1.5).
K = 4.4482216152605 / (sqrt(0.00689475729) * 25.4**1.5)


def settle(columns, kind="masonry", code=ACI, condition="cracked", **situation):
    columns = without_blanks(columns)
    notes = interpret_report_values(kind, condition, Situation(code, **situation), columns)
    return columns, notes


@pytest.mark.parametrize(("kind", "name", "code"), [
    ("headed", "Np", Said.NOT_FOR_CAST_IN), ("stud", "tau_cr", Said.NOT_FOR_CAST_IN),
    ("adhesive", "Np_eq", Said.NOT_FOR_ADHESIVE),
    *(("expansion", name, Said.NOT_FOR_MECHANICAL) for name in ("tau_cr", "tau_uncr", "tau_eq")),
])  # fmt: skip
def test_a_strength_of_another_kind_of_anchor(kind, name, code):
    assert outcome(settle, {name: 5.0}, kind) == code(name=name)
    assert settle({name: "n/a"}, kind)[0] == {}


@pytest.mark.parametrize(("typed", "kind", "code", "condition", "expected"), [
    ({"kc": 7.0, "Np": 9.0}, "expansion", ACI, "cracked", {"k_cr": 7, "Np_cr": 9}),
    ({"kc": 7.0, "Np": 9.0}, "expansion", ACI, "uncracked", {"k_uncr": 7, "Np_uncr": 9}),
    ({"kc": 7.0}, "headed", ACI, "uncracked", {"k_cr": 7}),
    ({"kc": 7.0}, "headed", EN, "uncracked", {"k_uncr": 7}),
    ({"kc": 7.0, "k_cr": 7.0, "N0_sp": 3.0}, "headed", EN, "cracked", {"k_cr": 7, "N0_sp": 3}),
    ({"k_cr": 15.0, "k_uncr": 24.0}, "headed", ACI, "cracked", {"k_cr": 15 * K, "k_uncr": 24 * K}),
    ({"k_cr": 14.9}, "headed", EN, "cracked", {"k_cr": 14.9}),
    ({"k_cr": 10.0}, "headed", "TW 401", "cracked", {"k_cr": 10 * sqrt(9.80665 / 10)}),
])  # fmt: skip
def test_the_columns_that_values_become(typed, kind, code, condition, expected):
    assert settle(typed, kind, code, condition)[0] == pytest.approx(expected)


@pytest.mark.parametrize(("typed", "condition", "message"), [
    ({"kc": 7.0, "k_cr": 8.0}, "cracked", Said.VALUES_DISAGREE(name="kc", column="k_cr")),
    ({"N0_sp": 7.0}, "uncracked", Said.SPLITTING_UNCRACKED()),
    ({"k_uncr": 15.0}, "cracked", Said.INCH_POUND_COEFFICIENT(name="k_uncr", k=15.0)),
])  # fmt: skip
def test_values_that_contradict_the_situation(typed, condition, message):
    assert outcome(settle, typed, "expansion", EN, condition) == message


@pytest.mark.parametrize(("smaller", "larger"), [
    ("k_cr", "k_uncr"), ("Np_cr", "Np_uncr"), ("tau_cr", "tau_uncr"), ("tau_eq", "tau_uncr"), ("fya", "futa"),
    ("le", "hef"), ("Nsa_fi", "Nsa"), ("Vsa_fi", "Vsa"), ("Ase", "da"),
])  # fmt: skip
def test_a_value_may_pass_its_bound_by_a_thousandth(smaller, larger):
    kind, bound = "adhesive" if "tau" in smaller else "expansion", 1.03 * pi * 0.8**2 / 4 if larger == "da" else 0.8
    assert refused_with(settle, {larger: 0.8}, kind) is None
    assert refused_with(settle, {smaller: bound * (1 + 1e-3), larger: 0.8}, kind) is None
    assert refused_with(settle, {smaller: bound * 1.0011, larger: 0.8}, kind) is Said.OUT_OF_ORDER


@pytest.mark.parametrize(("name", "most", "limit"), [
    ("Nsa", 1.03 * 80 * 500, Said.AREA_TIMES_STRENGTH()), ("k_cr", 24, Said.HIGHEST_CRACKED()),
    ("k_uncr", 30, Said.HIGHEST_UNCRACKED()), ("kcp", 2, Said.HIGHEST_PRYOUT()),
])  # fmt: skip
def test_a_value_half_a_percent_above_the_codes_is_doubted(name, most, limit):
    steel = {"Ase": 80.0, "futa": 500.0}
    assert settle(steel | {name: most * 1.0049})[1] == []
    assert settle(steel | {name: most * 1.0051})[1] == [("warning", Said.ABOVE_THE_CODE(name=name, limit=limit))]
    assert settle({"kcp": 3.0, "k_cr": 12.0}, code=EN)[1] == []


@pytest.mark.parametrize("name", ["Nsa", "Vsa"])
def test_in_fire_only_a_steel_strength_up_to_50_MPa_is_taken_as_hot(name):
    hot = 50 * pi * 12**2 / 4
    taken = [("warning", Said.TAKEN_AS_FIRE_VALUE(name=name, fire="R60"))]
    assert settle({"da": 12.0, name: hot}, fire="R60") == ({"da": 12, name: hot}, taken)
    assert settle({"da": 12.0, name: hot + 1}, fire="R60") == ({"da": 12}, [])
    assert settle({name: 1.0}, fire="R60") == ({}, [])
    assert settle({name: 9e3, f"{name}_fi": 2e3}, fire="R60") == ({name: 2e3, f"{name}_fi": 2e3}, [])
    assert settle({name: 9e3, f"{name}_fi": 2e3}) == ({name: 9e3, f"{name}_fi": 2e3}, [])


@pytest.mark.parametrize(("changes", "more", "texts"), [
    ({}, {}, []),
    ({"Np_cr": 5.0}, {}, [Said.NO_GAIN(name="n_cr")]),
    ({"tau_cr": 5.0}, {"kind": "adhesive", "code": EN}, [Said.NO_GAIN(name="psi_c")]),
    ({"Np_uncr": 5.0}, {"cracked": False}, [Said.NO_GAIN(name="n_uncr"), Said.CODE_COEFFICIENT(suffix="uncr")]),
    ({"Np_cr": "n/a"}, {}, []), ({"Np_cr": 5.0, "n_cr": 0.5}, {}, []), ({"Np_cr": 5.0, "psi_c": 1.1}, {}, []),
    ({"k_cr": None}, {}, [Said.CODE_COEFFICIENT(suffix="cr")]),
    ({"s_min": None}, {}, [Said.LIMITS_NOT_GIVEN(names="s_min")]),
    ({"c_min": None, "h_min": None}, {}, [Said.LIMITS_NOT_GIVEN(names="c_min, h_min")]),
    ({"Np_eq": 5.0, "Vsa_eq": 5.0}, {"seismic": "yes"}, []),
    ({"tau_eq": 5.0, "Vsa_eq": 5.0}, {"seismic": "yes", "kind": "adhesive"}, []),
    ({"Np_eq": 5.0}, {"seismic": "yes"}, [Said.STATIC_AS_SEISMIC()]),
    ({"Vsa_eq": 5.0}, {"seismic": "yes"}, [Said.STATIC_AS_SEISMIC()]),
    ({"k_cr": None}, {"kind": "headed"}, []),
])  # fmt: skip
def test_what_is_said_of_values_left_out(changes, more, texts):
    typed = {"k_cr": 7.0, "c_min": 50.0, "s_min": 50.0, "h_min": 99.0} | changes
    level = "warning" if "seismic" in more else "assumption"
    assert settle(typed, **{"kind": "expansion"} | more)[1] == [(level, text) for text in texts]
