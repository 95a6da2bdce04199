"""The anchors' tension under a rigid plate, with its prying, against solid elements."""

import pytest
from solid_designs import kept_designs, result_of

from anchorsheet.engine.remarks.base_plate import MORE_TENSION

DESIGNS = kept_designs()


def over_the_solids(design, code):
    """The largest anchor force over that of the solids, and the plate's utilization."""
    inputs = design["inputs"]
    result = result_of(inputs | {"code": code, "units": "SI" if inputs["hef"] > 50 else "US"})
    return max(result.forces.N) / max(design["forces"]), result.of_mode("plate_bending").utilization


def is_even_uplift(design):
    """Every anchor takes the same, and the plate is no thinner than a fiftieth of its side."""
    inputs, forces = design["inputs"], design["forces"]
    return min(forces) > 0.95 * max(forces) and inputs["plate_x"] <= 50 * inputs["t_plate"]


@pytest.mark.parametrize("code", ["ACI 318-19", "EN 1992-4"])
def test_under_uplift_the_prying_is_within_15_percent(code):
    ratios = [over_the_solids(design, code)[0] for design in DESIGNS if is_even_uplift(design)]
    assert len(ratios) >= 12
    assert 0.85 < min(ratios) <= max(ratios) < 1.15


@pytest.mark.parametrize("code", ["ACI 318-19", "EN 1992-4"])
def test_the_margin_that_is_warned_of_covers_the_plates_that_pass(code):
    usual = [design for design in DESIGNS if design["inputs"]["plate_x"] <= 50 * design["inputs"]["t_plate"]]
    ratios = [ratio for ratio, used in (over_the_solids(design, code) for design in usual) if used <= 1]
    assert len(ratios) >= 9
    assert min(ratios) * (1 + MORE_TENSION) > 1
