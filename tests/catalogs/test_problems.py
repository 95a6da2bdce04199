"""A problem keeps its code and its place as values, not only as words."""

from anchorsheet.catalogs.folder import File, from_files, read_folder
from anchorsheet.messages.inputs import WrittenNumber
from anchorsheet.messages.reading import TextFile


def test_a_bad_cell_has_its_code_file_and_row():
    rows = [["name", "da [mm]"], [], ["Wedge M12", "twelve"]]
    (problem,) = from_files([File("ours.csv", rows)]).problems
    assert (problem.file, problem.row, problem.text.code) == ("ours.csv", 3, WrittenNumber.NOT_A_NUMBER)
    assert str(problem) == "ours.csv, row 3, column da: 'twelve' is not a number"


def test_an_unreadable_file_is_named_once_and_its_name_is_not_taken_for_a_row(tmp_path):
    (tmp_path / "bay 2, row 7.csv").write_bytes(b"PK\x03\x04")
    (problem,) = read_folder(tmp_path).problems
    assert (problem.file, problem.row, problem.text.code) == ("bay 2, row 7.csv", None, TextFile.IS_A_WORKBOOK)
    assert str(problem).startswith("bay 2, row 7.csv: is a workbook")
