"""A rigid plate that passes warns where the anchors near the column's steel may take much more than the others."""

import pytest

from anchorsheet import check

BASE = {"code": "EN 1992-4", "fc": "30 MPa", "h": 800, "fy_plate": 355, "grout": "yes"}
BONDED = {"anchor": "HIT-RE 500 V3 M12", "hef": 240}
ROWS = BASE | {"column": "IPE 500", "nx": 3, "ny": 2, "sx": 145, "sy": 590}
UPLIFT = ROWS | BONDED | {"t_plate": 20, "plate_x": 370, "plate_y": 670, "standoff": 25, "N": 164}
MOMENT = ROWS | {"anchor": "cast-in headed M16 8.8", "hef": 200, "t_plate": 25, "plate_x": 410, "plate_y": 710}
MOMENT |= {"standoff": 50, "N": -46, "Mx": 92}
RING = "; ".join(f"{x} {y}" for x in (-195, 0, 195) for y in (-195, 0, 195) if x or y)
TUBE = BASE | BONDED | {"column": "SHS 300x300x10", "points": RING, "t_plate": 20, "plate_x": 470, "plate_y": 470}
TUBE |= {"standoff": 50, "N": -20.9, "My": 41.8}


def warned(report):
    return {text.code.name for level, text in report.outcome.notes() if level == "warning"}


@pytest.mark.parametrize("design", [UPLIFT, MOMENT, TUBE], ids=["uplift", "moment", "tube"])
def test_a_pass_that_the_flexible_plate_undoes_is_warned_of(design):
    rigid = check(**design)
    assert rigid.status == "OK"
    assert "UNEVEN_SHARES" in warned(rigid)
    assert any("nearer ones" in text and "plate_model flexible" in text for text in rigid.messages)
    assert check(**design, plate_model="flexible").utilization > 1.1


@pytest.mark.parametrize(
    "change",
    [
        pytest.param({"nx": 2, "sx": 290, "N": 108}, id="four symmetric anchors"),
        pytest.param({"sx": 105}, id="nearly equal distances"),
        pytest.param({"N": 60}, id="much to spare"),
        pytest.param({"N": -164}, id="no tension"),
        pytest.param({"t_plate": 120}, id="a very stiff plate"),
        pytest.param({"N": 110, "plate_model": "flexible"}, id="already flexible"),
    ],
)
def test_no_warning_where_uneven_shares_cannot_matter(change):
    report = check(**UPLIFT | change)
    assert report.status == "OK"
    assert "UNEVEN_SHARES" not in warned(report)
