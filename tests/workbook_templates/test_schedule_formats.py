"""Schedules as first written in formats 2 and 3, which every later release must open. Never make them anew."""

import shutil
from pathlib import Path

import pytest
from libreoffice import recalculate
from refreshing import BEFORE, LOWERED, refresh, reissued

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.project.reader import read_project

FIXTURES = Path(__file__).parents[1] / "fixtures"
# One HST2 V3 M12 in 30 MPa concrete under 9 kN; from format 2, as 1.2 x 3.5 + 1.6 x 3 in two rows.
UTILIZATION = pytest.approx(9 / BEFORE)
# The Spanish is a made-up wording, as after an office or a later release has changed the translation.
SCHEDULES = ["workbook-format-2/schedule.xlsx", "workbook-format-3/schedule.xlsx", "workbook-format-3/schedule-es.xlsx"]


@pytest.mark.parametrize("name", SCHEDULES)
def test_the_inputs_are_read(name):
    outcomes = read_project(FIXTURES / name, load_catalog()).outcomes
    assert [(outcome.id, outcome.utilization) for outcome in outcomes] == [("A1", UTILIZATION)] * 2


@pytest.mark.parametrize("name", SCHEDULES)
def test_a_refresh_finds_what_the_catalog_changes_and_no_more(tmp_path, capsys, name):
    path = shutil.copy(FIXTURES / name, tmp_path)
    assert refresh(capsys, path)[1]["findings"] == []
    report = refresh(capsys, path, "--catalog", reissued(tmp_path / "catalog"), "--write")[1]
    assert [(each["kind"], each["causes"]) for each in report["findings"]] == [("newly_failing", [LOWERED])]
    assert [(file["problem"], bool(file["written"])) for file in report["files"]] == [("", True)]


@pytest.mark.parametrize("name", ["workbook-format-1/schedule.xlsx", *SCHEDULES])
def test_a_schedule_of_any_format_recalculates(name):
    values, row = recalculate(FIXTURES / name), 10 if "format-3" in name else 9
    assert (values[f"Schedule!B{row}"], values[f"Schedule!C{row}"]) == ("OK", UTILIZATION)
