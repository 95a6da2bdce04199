"""The rows of one connection share its lug, which can face only one way."""

import pytest
from submittals import outcomes

from anchorsheet.messages.lug import LugText

# fmt: off
LUG = {"id": "BP1", "anchor": "cast-in headed 3/4 F1554-36", "fc": "4000 psi", "h": 40, "hef": 14, "nx": 2, "ny": 2,
       "sx": 8, "sy": 8, "lug_width": 6, "lug_thickness": 1, "lug_depth": 2}
# fmt: on


@pytest.mark.parametrize("Vx", [3000, 300_000], ids=["would pass", "would fail"])
def test_rows_that_turn_the_lug_different_ways_are_invalid(Vx):
    rows = outcomes([LUG | {"Vx": Vx}, LUG | {"Vy": 2000}])
    assert [row.verdict for row in rows] == ["INVALID", "INVALID"]
    assert [row.as_dict()["status"] for row in rows] == ["INVALID", "INVALID"]
    assert all(row.problem.holds(LugText.ROWS_DISAGREE) for row in rows)


def test_rows_with_their_shear_along_one_axis_are_checked():
    rows = outcomes([LUG | {"Vx": 3000}, LUG | {"Vx": -2000}])
    assert [row.verdict for row in rows] == ["OK", "OK"]
