"""What 0.1.0 handed back beside a result is still there, also where it is now read as an input."""

import pandas as pd

from anchorsheet import check, check_schedule

TITEN = {"anchor": "Titen HD 1/2 hnom 4", "fc": "4000 psi"}


def test_a_tables_column_and_language_come_back():
    rows = pd.DataFrame({"N": [1000, 1000], "Column": ["W12x96", "C3"], "Language": ["es", "French"]})
    results = check_schedule(rows, **TITEN)
    assert list(results["status"]) == ["OK", "OK"]
    assert results[["Column", "Language"]].equals(rows[["Column", "Language"]])


def test_a_keyword_is_no_extra_column():
    assert "extra" not in check(**TITEN, N=1000, language="es").as_dict()
