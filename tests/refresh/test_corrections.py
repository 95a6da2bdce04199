"""Files as version 0.1.0 wrote them, with designs that it passed. Never make them anew."""

import shutil
from pathlib import Path

import pytest
from refreshing import refresh
from workbooks import with_sheet_data

from anchorsheet import __version__
from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.inputs.arguments import from_arguments
from anchorsheet.refresh.corrections import CORRECTIONS, EASES, corrections_of
from anchorsheet.refresh.traits import Traits
from anchorsheet.results.outcome import check_entries

FIXTURES = Path(__file__).parents[1] / "fixtures" / "saved-by-0.1.0"


def rules_by_id(report):
    failing = (each for each in report["findings"] if each["kind"] == "newly_failing")
    return {each["id"]: [cause["value"] for cause in each["causes"]] for each in failing}


def test_each_corrected_rule_is_named_for_its_design_and_for_no_other(capsys):
    """The workbook has no stamp. Each id holds words of the rule that its design was made to break."""
    code, report = refresh(capsys, FIXTURES / "own.xlsx")
    rules = rules_by_id(report)
    assert (code, len(rules), len(report["findings"])) == (1, 38, 38)
    assert {words: named for words, named in rules.items() if words not in named[0]} == {}
    # Two rules bear on a rod that stands off, as it also bends, and on a corner anchor with a faint neighbour.
    assert [words for words, named in rules.items() if len(named) > 1] == ["stand off", "corner"]
    assert [each["id"] for each in report["files"][0]["failures"] if not each["new"]] == ["untouched, failing"]
    # The gradual interaction fails nothing that passed.
    can_fail = [
        each for each in CORRECTIONS if each.version == "0.2.0" and each.modes not in [(EASES,), ("interaction",)]
    ]
    unnamed = {each.rule for each in can_fail} - {named[0] for named in rules.values()}
    # These two need an office's catalog, and are tested with the catalog's format.
    unnamed = {rule for rule in unnamed if "holds for C1 only" not in rule and "Two different depths" not in rule}
    assert unnamed == {each.rule for each in CORRECTIONS[:2]}  # those on reading a schedule are tested below


@pytest.mark.parametrize("name", ["submittal.xlsx", "results.xlsx"])
def test_a_record_of_results(jobs, capsys, name):
    """Its schedule had a column Net Uplift, which was not read."""
    shutil.copy(FIXTURES / name, jobs)
    code, report = refresh(capsys, jobs, "--write")
    rules = rules_by_id(report)
    assert (code, set(rules)) == (1, {"studs", "uplift"})
    assert ["passed over" in rule for rule in rules["uplift"]] == [True]
    assert ["back row" in rule for rule in rules["studs"]] == [True]
    [cause] = report["findings"][0]["causes"]
    assert (cause["product"], cause["before"], cause["after"]) == ("anchorsheet", "0.1.0", "0.2.0")
    assert sum(file["failing"] for file in refresh(capsys, jobs)[1]["files"]) == 2  # in the new revision too


def test_a_dropped_column_can_be_declared_a_comment(capsys):
    assert list(rules_by_id(refresh(capsys, FIXTURES / "submittal.xlsx", "--ignore", "Net Uplift")[1])) == ["studs"]


@pytest.mark.parametrize("heading", ["Net uplift", "Axial load", "Max moment"])
@pytest.mark.parametrize("call", ["STATUS", "UTIL"])
def test_a_formula_on_a_column_that_was_not_read(jobs, capsys, heading, call):
    def text(*cells):
        return "".join(f'<c t="str"><v>{cell}</v></c>' for cell in cells)

    saved = '<c t="str"><f>{}</f><v>OK</v></c>' if call == "STATUS" else "<c><f>{}</f><v>0.22</v></c>"
    cells = text("Titen HD 1/2 hnom 4", "4000 psi", "1000", "6000") + saved.format(f"ANCHOR_{call}(A1:D1,A2:D2)")
    with_sheet_data(jobs / "a.xlsx", f"<row>{text('anchor', 'fc', 'Vx', heading)}</row><row>{cells}</row>")
    code, report = refresh(capsys, jobs)
    assert (code, len(report["findings"])) == (1, 1)
    assert ["passed over" in rule for [rule] in rules_by_id(report).values()] == [True]


def test_a_rule_is_not_named_for_a_file_saved_since():
    entries = from_arguments(["headed stud 1/2x4", "4000 psi", "hef", 6, "N", 9000], ("anchor", "fc"))
    traits = Traits(check_entries(entries, load_catalog()), load_catalog())
    assert [len(corrections_of(traits, since)) for since in ("0.1.0", "0.2.0", "0.10.0", __version__)] == [1, 0, 0, 0]
