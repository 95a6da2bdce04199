"""Typed envelopes, and dead loads that relieve the anchors, against statics. Loads are in kN."""

import pytest

import anchorsheet

ROD = {"anchor": "cast-in headed M16 8.8", "fc": "30 MPa", "hef": 150, "h": 400}
GROUP = ROD | {"nx": 2, "ny": 2, "sx": 200, "sy": 200}
EUROPEAN = ROD | {"code": "EN 1992-4", "combinations": "EN 1990"}


def greatest_tension(report):
    return max(anchor["N"] for anchor in report.forces)


def pair(most, least):
    return [{"load_case": most, "N": 45, "Mx": 1.5, "My": 7.5}, {"load_case": least, "N": -75, "Mx": -12, "My": -1.5}]


@pytest.mark.parametrize("name", ["ULS {}", "COMB1 {}", "ULS-{}", "{} ULS", "ULS{}", "{}"])
def test_a_pair_named_max_and_min_is_an_envelope(name):
    report = anchorsheet.check(**GROUP, loads=pair(name.format("Max"), name.format("Min")))
    assert greatest_tension(report) == pytest.approx(45 / 4 + 12 / 0.4 + 7.5 / 0.4)


def test_the_extremes_of_one_load_are_real_cases():
    report = anchorsheet.check(**GROUP, loads=pair("N max", "N min"))
    assert greatest_tension(report) == pytest.approx(45 / 4 + 1.5 / 0.4 + 7.5 / 0.4)


@pytest.mark.parametrize("variable", ["Q", "S", "W"])
def test_static_equilibrium_takes_nine_tenths_of_the_dead_load(variable):
    report = anchorsheet.check(**EUROPEAN, loads=[{"load_case": "G", "N": -200}, {"load_case": variable, "N": 160}])
    assert greatest_tension(report) == pytest.approx(1.5 * 160 - 0.9 * 200)


def test_opposed_dead_loads_are_warned_of_and_can_take_their_own_factors():
    loads = [{"load_case": "DL", "N": -100}, {"load_case": "SDL", "N": 125}]
    assert "only for loads from one source" in " ".join(anchorsheet.check(**EUROPEAN, loads=loads).messages)
    report = anchorsheet.check(**EUROPEAN | {"combinations": "1.0 DL + 1.35 SDL"}, loads=loads)
    assert greatest_tension(report) == pytest.approx(1.35 * 125 - 100)
