import pytest
from templates import checked, run
from workbooks import workbook_of

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.project.reader import read_project


def first_outcome(tmp_path, delimiter, **cells):
    cells = {"id": "A", "anchor": "HST2 V3 M12", "fc": "30 MPa"} | cells
    path = tmp_path / "a.csv"
    path.write_text(delimiter.join(cells) + "\n" + delimiter.join(f'"{cell}"' for cell in cells.values()))
    return read_project(path, load_catalog()).outcomes[0]


@pytest.mark.parametrize(
    ("delimiter", "cells", "newtons"),
    [
        (";", {"id": "1.1", "N": "1.200 N", "h": "150,5"}, 1200),
        (";", {"N": "1.200", "h": "150.5"}, 1200),
        (";", {"N": "1,200", "h": "150,5"}, 1200),
        (",", {"N": "1.200", "gridlines": "3,4"}, 1200),
        ("\t", {"N": "1.200"}, 1200),
    ],
)
def test_the_quantities_settle_the_decimal_mark(tmp_path, delimiter, cells, newtons):
    assert pytest.approx(newtons) == first_outcome(tmp_path, delimiter, **cells).result.design.loads.N


@pytest.mark.parametrize(
    ("delimiter", "cells"),
    [
        (";", {"N": "1.200 N"}),
        (";", {"N": "1.200 N", "id": "1.1"}),
        (";", {"N": "1,200", "id": "1.1"}),
        (",", {"N": "1.200", "h": "150,5", "Vx": "2.5"}),
    ],
)
def test_what_they_leave_open_is_refused(tmp_path, delimiter, cells):
    problem = first_outcome(tmp_path, delimiter, **cells).problem
    assert problem.startswith("a.csv, D2")
    assert "ambiguous" in problem


def test_a_sheet_of_names_and_values_is_treated_alike(tmp_path):
    (tmp_path / "a.csv").write_text("id;1.1\nanchor;HST2 V3 M12\nfc;30 MPa\nN;1.200 N\n")
    assert "ambiguous" in read_project(tmp_path / "a.csv", load_catalog()).outcomes[0].problem


def test_so_is_text_in_a_workbook(tmp_path):
    rows = [["anchor", "fc", "N [N]", "h"], ["HST2 V3 M12", "30 MPa", "1.200", "150,5"]]
    workbook_of(S=rows).save(tmp_path / "a.xlsx")
    assert read_project(tmp_path / "a.xlsx", load_catalog()).outcomes[0].result.design.loads.N == 1200


@pytest.mark.parametrize(
    ("load", "advice"), [("5.625 kgf", "5625 or 5.6250"), ("55.000 N", "55000 or 55"), ("120.000 N", "120000 or 120")]
)
def test_a_metric_load_whose_point_may_group_thousands_is_refused_in_any_file(tmp_path, load, advice):
    assert first_outcome(tmp_path, ",", N=load).problem.endswith(f"is ambiguous: write {advice}")


@pytest.mark.parametrize(
    ("cells", "newtons"),
    [
        ({"N": "4.448 kN"}, 4448),
        ({"N": "1.500 kip"}, 1500 * 4.448222),
        ({"N": "1.200 kN"}, 1200),
        ({"N": "453.592 kgf"}, 453.592 * 9.80665),
        ({"N": "120.000 N", "h": "150.5"}, 120),
        ({"N": "100 kilogramos"}, 980.665),
    ],
)
def test_a_point_that_plainly_marks_decimals_is_read(tmp_path, cells, newtons):
    assert pytest.approx(newtons) == first_outcome(tmp_path, ",", **cells).result.design.loads.N


@pytest.mark.parametrize(("load", "thickness"), [("120.000 N", "150.5"), ("912,345 N", "150,5")])
def test_a_settled_point_stays_settled_in_the_results(tmp_path, load, thickness):
    first_outcome(tmp_path, ";", N=load, h=thickness)
    run("check", tmp_path / "a.csv", "-o", tmp_path / "results.xlsx")
    (before,), (after,) = checked(tmp_path / "a.csv"), checked(tmp_path / "results.xlsx")
    assert after["status"] == "OK" and after["utilization"] == pytest.approx(before["utilization"])
