"""What an export's numbers, titles and missing parts do to a connection."""

import pytest
from exports import ROD, ROD_STEEL, in_mode, refusal, said

import anchorsheet
from anchorsheet.loads.reactions.case_names import has_an_earthquake

HEADINGS = ["Joint", "OutputCase", "F1 [kip]", "F2 [kip]", "F3 [kip]", "M1 [kip-ft]", "M2 [kip-ft]", "M3 [kip-ft]"]


def row(joint, case, F3, F1=0):
    return [joint, case, F1, 0, F3, 0, 0, 0]


def checked(*rows, **inputs):
    return anchorsheet.check(**ROD, reactions=list(rows), **inputs)


@pytest.mark.parametrize("name", ["1.2D + Ev", "Gempa 1", "COMB SPECX"])
def test_an_earthquake_in_a_name(name):
    assert has_an_earthquake(name)


@pytest.mark.parametrize(("uplift", "beside", "kips"), [("-2.500", "0.5", 2.5), ("-2.500", "0,5", 2500), ("-", 0, 0)])
def test_the_other_cells_show_the_decimal_mark(uplift, beside, kips):
    found = in_mode("steel_tension", **ROD, reactions=[HEADINGS, row(1, "ULS", uplift, beside)])
    assert found == pytest.approx(kips / ROD_STEEL, rel=2e-3)


@pytest.mark.parametrize("cell", ["NaN", "inf"])
def test_a_force_that_is_no_number(cell):
    assert "E2" in refusal(**ROD, reactions=[HEADINGS, row(1, "ULS", cell)])


def test_a_title_that_says_service_loads():
    assert "Service" in refusal(**ROD, reactions=[["Service loads"], HEADINGS, row(1, "C1", -5)])


def test_a_unit_of_force_alone_does_not_do_for_the_moments():
    bare = [heading.split()[0] for heading in HEADINGS]
    assert "have no units" in refusal(**ROD, reactions=[bare, row(1, "ULS", -5)], reactions_from="SAP2000, kip")


def test_the_conversion_is_stated_as_it_is_made():
    report = checked(HEADINGS[:5], [1, "ULS", 0, 0, 5], reactions_from="on the support, Z up")
    assert "forces on the support" in said(report)
    assert "N = F3, Vx = F1, Vy = F2, Mx = 0" in said(report)
    assert "no column for MX, MY and MZ," in said(report)


def test_cases_that_all_lift_the_supports():
    rows = [row(joint, f"C{case}", -5) for joint in (1, 2) for case in range(3)]
    assert "Every load case comes out as uplift" in said(checked(HEADINGS, *rows))


def test_each_combination_keeps_its_own_strengths():
    """The earthquake is the greater load, so its breakout has the factor of 0.75 that the wind's lacks."""
    shallow = ROD | {"hef": 5}
    rows = [HEADINGS, row(1, "Wind", -4), row(1, "Seismic", -5)]
    found = in_mode("breakout_tension", **shallow, reactions=rows, combinations="W; E", seismic="yes")
    assert found == pytest.approx(5000 / (0.75 * 0.7 * 24 * 4000**0.5 * 5**1.5))
