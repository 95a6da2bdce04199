"""A lug breaks out in shear, so only bars for shear raise ψa of ACI 318-25 17.5.4.1."""

import pytest
from worked import Worked

BASE = {"anchor": "cast-in headed 3/4 F1554-36", "hef": 14, "fc": 3600, "nx": 2, "ny": 2, "s": 10, "c_right": 8}
BASE |= {"plate_x": 15, "plate_y": 16, "lug_width": 8, "lug_thickness": 0.75, "lug_depth": 3, "Vx": 5000}


@pytest.mark.parametrize(("bars", "psi_a"), [("tension", 0.95), ("shear", 1.0)])
def test_the_factor_on_a_lugs_breakout(bars, psi_a):
    without, with_factor = (
        Worked(BASE, supplementary=bars, code=code)["lug_breakout"][1] for code in ("ACI 318-19", "ACI 318-25")
    )
    assert with_factor == pytest.approx(psi_a * without)
