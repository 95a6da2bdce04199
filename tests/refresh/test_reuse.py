"""What `refresh` keeps while it is on one workbook, and how a long step shows its progress."""

from anchorsheet.catalogs.catalog import built_in_catalog, load_catalog
from anchorsheet.inputs.values import Entry
from anchorsheet.results.outcome import check_entries
from anchorsheet.results.reuse import reusing_checks
from anchorsheet.running import progress


def checked(load, catalog=None, place=""):
    entries = {"anchor": Entry("HST2 V3 M12"), "fc": Entry("30 MPa"), "N": Entry(*load, place=place)}
    return check_entries(entries, catalog or load_catalog())


def test_only_the_same_inputs_under_the_same_catalog_are_reused():
    with reusing_checks():
        first = checked([1, "kN"], place="A1").analysis
        assert checked([1, "kN"], place="B2").analysis is first
        assert checked([1, "kip"]).analysis is not first
        assert checked([1, "kN"], built_in_catalog()).analysis is not first
        assert checked([True, "kN"]).verdict == "INVALID"
    assert checked([1, "kN"]).analysis is not first


def test_a_refusal_names_its_own_cell():
    with reusing_checks():
        assert [checked(["much"], place=cell).problem[:2] for cell in ("A1", "B2")] == ["A1", "B2"]


def test_only_a_long_step_is_reported(monkeypatch):
    heard = []
    with progress.steps_shown_by(lambda *report: heard.append(report)):
        assert list(progress.counted("Quick", "abc", 3)) == list("abc")
        monkeypatch.setattr(progress, "monotonic", iter(range(100)).__next__)
        assert list(progress.counted("Slow", "abc", 3)) == list("abc")
    assert heard == [("Slow", 0, 3), ("Slow", 1, 3), ("Slow", 2, 3), ("Slow", 3, 3)]
