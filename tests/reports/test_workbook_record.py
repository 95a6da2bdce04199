"""What an issued workbook remembers, and the revisions that are made from it."""

from dataclasses import replace
from datetime import date

import openpyxl
import pytest
from submittals import CONNECTOR, EVERY_METHOD, FAILING, INVALID, PLATE, SCREW, submittal_of

from anchorsheet.catalogs.catalog import Catalog, load_catalog
from anchorsheet.catalogs.folder import Folder
from anchorsheet.engine.errors import Refusal
from anchorsheet.notation.cells import CellError
from anchorsheet.reports.workbook import find_revision, read_issue, reissue, workbook_bytes
from anchorsheet.xlsx.book import open_book
from anchorsheet.xlsx.stamp import read_stamp

COMBINED = [
    SCREW | {"id": "C", "combinations": "ASCE 7 strength", "load_case": "D", "N": 500},
    {"id": "C", "load_case": "L", "N": 700},
]


def issue_file(folder, rows, **title):
    path = folder / "job.xlsx"
    path.write_bytes(workbook_bytes(submittal_of(rows, **title)))
    return path


def with_weaker_steel():
    catalog = load_catalog()
    products = [
        replace(p, row=replace(p.row, values=p.row.values | {"Nsa": p.row.values["Nsa"] / 20}))
        if p.name == SCREW["anchor"]
        else p
        for p in catalog.products
    ]
    return Catalog([Folder(products=products, tables=catalog.tables)])


def test_the_stored_inputs_and_catalog_reproduce_the_issued_results(tmp_path):
    odd = [
        SCREW | {"id": "thick", "h": None},
        SCREW | {"id": "error", "N": CellError("#REF!")},
        SCREW | {"id": "date", "anchor": "cast-in headed", "size": date(2026, 1, 2), "hef": 4, "grade": "F1554-36"},
        {"id": "BP-1", "load_case": "second", "N": 6000},
    ]
    rows = [*EVERY_METHOD[:5], *EVERY_METHOD[11:15], FAILING, INVALID, *COMBINED, *odd]
    book = open_book(issue_file(tmp_path, rows, project="Peñalolén 台北", revision="B"))
    issue = read_issue(book)
    assert read_stamp(book).kind == "submittal"
    assert (issue.title.project, issue.title.revision, issue.title.date) == ("Peñalolén 台北", "B", "2026-12-01")
    verdicts = {result.id: result.verdict for result in issue.results}
    assert [verdicts[name] for name in ("C", "F", "X", "thick", "error", "date")] == [
        *("OK", "FAIL", "INVALID", "INVALID", "INVALID", "OK")
    ]
    assert len(issue.catalog.products) < 20
    for catalog in (issue.catalog, load_catalog()):
        again = [(o.id, o.verdict, o.analysis and o.utilization, o.problem) for o in issue.connections(catalog)]
        assert again == [(r.id, r.verdict, r.utilization, r.problem) for r in issue.results]


def test_a_fault_between_rows_does_not_vanish_when_the_inputs_are_read_back(tmp_path):
    rows = [COMBINED[0], COMBINED[0] | {"load_case": "L", "fc": "3000 psi"}]
    (outcome,) = read_issue(open_book(issue_file(tmp_path, rows))).connections(load_catalog())
    assert "fc differs between the load cases" in outcome.problem


def test_a_new_revision_goes_beside_the_issued_one_and_only_once(tmp_path):
    path = issue_file(tmp_path, [PLATE, CONNECTOR], by="AB", checked="CD")
    before, weaker = path.read_bytes(), with_weaker_steel()
    (tmp_path / "job rev 1.xlsx").write_text("somebody else's")
    assert find_revision(path, weaker) is None
    new = reissue(path, weaker)
    issue, written = read_issue(open_book(new)), new.read_bytes()
    assert new == tmp_path / "job rev 2.xlsx"
    assert (issue.title.revision, issue.title.by, issue.title.checked) == ("2", "AB", "")
    assert [result.verdict for result in issue.results] == ["FAIL", "OK"]
    assert reissue(path, weaker) == new
    assert (path.read_bytes(), new.read_bytes(), len(list(tmp_path.iterdir()))) == (before, written, 3)
    assert reissue(new, load_catalog()).name == "job rev 3.xlsx"


@pytest.mark.parametrize("damage", ["delete", "overtype"])
def test_a_damaged_record_is_refused(tmp_path, damage):
    path = issue_file(tmp_path, [SCREW])
    workbook = openpyxl.load_workbook(path)
    if damage == "delete":
        del workbook["Record"]
    else:
        workbook["Record"]["A2"] = workbook["Record"]["A2"].value[:-40]
    workbook.save(path)
    with pytest.raises(Refusal, match="hidden sheet Record was removed or changed"):
        read_issue(open_book(path))
