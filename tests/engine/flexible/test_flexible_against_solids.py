"""The flexible plate against solid elements in CalculiX, whose results tests/support/solid_designs.py keeps."""

import pytest
from solid_designs import kept_designs, result_of


def name_of(design):
    inputs = design["inputs"]
    return " ".join([inputs["column"], *(load for load in ("N", "Mx", "My") if load in inputs)])


@pytest.mark.parametrize("design", kept_designs(), ids=name_of)
def test_every_anchor_takes_what_solid_elements_give_it(design):
    """From 3% below to 8% above, as shares of the largest force."""
    found = result_of(design["inputs"] | {"plate_model": "flexible"}).forces.flexure.tensions
    solids = design["forces"]
    gaps = [(ours - solid) / max(solids) for ours, solid in zip(found, solids, strict=True)]
    assert min(gaps) > -0.03
    assert max(gaps) < 0.08
