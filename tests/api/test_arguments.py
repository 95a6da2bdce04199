"""Plausible mistakes in Python either work or are refused with the fix."""

from decimal import Decimal

import pandas as pd
import pytest

import anchorsheet
from anchorsheet.catalogs.catalog import load_catalog

DESIGN = {"anchor": "HST2 V3 M12", "fc": "30 MPa"}
# ER-918: 0.55 · 13 kN · (30 / 17.2)^0.5 in pullout.
PULLOUT = 0.55 * 13 * (30 / 17.2) ** 0.5


@pytest.mark.parametrize(
    "inputs",
    [
        lambda: {"N": Decimal("5")},
        lambda: {"N": 5, "catalog": load_catalog()},
        lambda: {"N": 10, "points": zip([-200, 200], [0, 0], strict=True)},
    ],
)
def test_what_can_only_mean_one_thing_works(inputs):
    assert anchorsheet.check(**DESIGN, **inputs()).utilization == pytest.approx(5 / PULLOUT)


def test_a_report_has_keys():
    report = anchorsheet.check(**DESIGN, N=5)
    assert "status" in report and dict(report)["status"] == "OK"


@pytest.mark.parametrize(
    ("mistake", "words"),
    [
        (lambda: anchorsheet.check(DESIGN), "two stars"),
        (lambda: anchorsheet.check(pd.Series(DESIGN)), "two stars"),
        (lambda: anchorsheet.check(**DESIGN, N=pd.Series([1, 2], index=["a", "b"])), "one number"),
        (lambda: anchorsheet.check(**DESIGN, loads=[{"N": 5}, [60]]), "some rows are dicts"),
        (lambda: anchorsheet.check(**DESIGN, catalog=""), "catalog must be"),
        (lambda: anchorsheet.select("30 MPa", N=5, maker=["Hilti", "DeWalt"]), "maker takes one text"),
    ],
)
def test_a_mistake_is_refused(mistake, words):
    with pytest.raises(anchorsheet.Refusal, match=words):
        mistake()
