"""Workbooks of one's own with the values that 0.1.0 saved, refreshed by this release."""

import pytest
from refreshing import refresh
from workbooks import with_sheet_data

TITEN = ("Titen HD 1/2 hnom 4", "4000 psi")


def row(*cells):
    """A formula is a pair of its text and its saved value."""

    def cell(content):
        formula, value = (f"<f>{content[0]}</f>", content[1]) if isinstance(content, tuple) else ("", content)
        kind = ' t="str"' if isinstance(value, str) else ""
        return f"<c{kind}>{formula}<v>{value}</v></c>"

    return f"<row>{''.join(map(cell, cells))}</row>"


def refreshed(jobs, capsys, *rows):
    with_sheet_data(jobs / "a.xlsx", "".join(rows))
    return refresh(capsys, jobs)


@pytest.mark.parametrize("heading", ["Dead (lb)", "Net uplift", "Post height"])
def test_a_table_that_no_formula_takes_as_a_schedule(jobs, capsys, heading):
    posts = (row(f"P{n}", *TITEN, 400, (f"ANCHOR_NSA(B{n},C{n})", 20130)) for n in (2, 3))
    code, report = refreshed(jobs, capsys, row("Mark", "Anchor", "fc", heading, "Steel"), *posts)
    assert (code, report["findings"], report["files"][0]["failing"]) == (0, [], 0)


def test_the_name_of_a_mode_whose_strength_is_a_lower_bound(jobs, capsys):
    mode = ('ANCHOR_MODE("HSL4 M16","28 MPa","N",20)', "pullout")
    code, report = refreshed(jobs, capsys, row(mode, ('IF(A1="pullout","proof test","none")', "proof test")))
    assert (code, report["findings"]) == (0, [])


def test_a_rule_on_a_mode_that_the_design_lacks_is_not_blamed(jobs, capsys):
    _, report = refreshed(jobs, capsys, row((f'ANCHOR_NSA("{TITEN[0]}","{TITEN[1]}")', 20000)))
    assert [(each["kind"], each["causes"]) for each in report["findings"]] == [("value", [])]


def test_a_value_that_a_later_built_in_catalog_changed_is_named(jobs, capsys):
    _, report = refreshed(jobs, capsys, row(('ETA_VRD("HST4 M12 hef 70","C20/25")', 29.9)))
    [finding] = report["findings"]
    assert {cause["product"] for cause in finding["causes"]} == {"HST4 M12 hef 70"}


def test_a_refusal_that_has_become_a_failure(jobs, capsys):
    plate = '"cast-in headed M20 8.8","25 MPa","plate_x",80,"plate_y",400,"hef",250,"N",-900'
    _, report = refreshed(jobs, capsys, row((f"ANCHOR_STATUS({plate})", "INVALID: the concrete cannot carry it")))
    [finding] = report["findings"]
    assert ["no longer refused" in cause["value"] for cause in finding["causes"]] == [True]
