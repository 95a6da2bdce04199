import csv
import io
import sys

import openpyxl
import pytest
from PIL import Image
from submittals import FAILING, INVALID, SCREW, grid, pages_of

from anchorsheet.cli import main
from anchorsheet.reports.workbook import read_issue
from anchorsheet.xlsx.book import open_book


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def schedule(folder, rows, above=()):
    with (folder / "job.csv").open("w", newline="", encoding="utf-8") as stream:
        csv.writer(stream).writerows([*above, *grid(rows)])
    return "job.csv"


@pytest.mark.parametrize(("row", "code"), [(SCREW, 0), (FAILING, 1), (INVALID, 2), (SCREW | {"h": None}, 2)])
@pytest.mark.parametrize("name", ["out.pdf", "out.XLSX"])
def test_it_exits_as_check_does_and_writes_the_file_anyway(tmp_path, capsys, row, code, name):
    assert main(["submittal", schedule(tmp_path, [row]), "-o", name]) == code
    assert (tmp_path / name).read_bytes().startswith(b"%PDF" if name.endswith("pdf") else b"PK")
    out, err = capsys.readouterr()
    assert ("NOT ACCEPTABLE" in out, err) == (code > 0, "")


def test_options_lie_over_the_files_title_block(tmp_path):
    Image.new("RGB", (3000, 900), "navy").save("logo.jpg")
    file = schedule(tmp_path, [SCREW], [["Project", "Depot"], ["Job", "17"], []])
    assert main(["submittal", file, "-o", "out.xlsx", "--job", "18", "--logo", "logo.jpg", "--paper", "A4"]) == 0
    title = read_issue(open_book(tmp_path / "out.xlsx")).title
    assert (title.project, title.job, title.paper) == ("Depot", "18", "a4")
    assert Image.open(io.BytesIO(title.logo)).size == (1200, 360)


@pytest.mark.parametrize("template", ["calculator", "connector", "schedule"])
def test_each_template_can_be_submitted_as_it_comes(tmp_path, template):
    assert main(["new", template, "-o", "in.xlsx"]) == 0
    assert main(["submittal", "in.xlsx", "-o", "out.pdf"]) == main(["check", "in.xlsx"])
    assert "Calculation" in " ".join(pages_of((tmp_path / "out.pdf").read_bytes()))


def test_only_chooses_connections_by_id(tmp_path):
    file = schedule(tmp_path, [SCREW | {"id": "BP-1"}, FAILING, SCREW | {"id": "BP-2"}, SCREW | {"id": "[a]"}])
    assert main(["submittal", file, "-o", "out.xlsx", "--only", "bp-*", "--only", "[a]"]) == 0
    assert openpyxl.load_workbook("out.xlsx").sheetnames[2:6] == ["1 BP-1", "2 BP-2", "3 -a-", "Products"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["-o", "out.docx"], "must end in .xlsx or .pdf"),
        (["--logo", "job.csv"], "the logo cannot be read"),
        (["--logo", "none.png"], "none.png: No such file"),
        (["--font-dir", "none"], "none is not a folder"),
        (["--language", "Klingon"], "Klingon"),
        (["--only", "Z"], "matches no connection; the ids are S"),
        (["--project", "\U0010fffd"], "no installed font can print"),
    ],
)
def test_bad_options_are_refused_and_leave_an_earlier_file_alone(tmp_path, capsys, options, message):
    (tmp_path / "out.pdf").write_text("earlier")
    assert main(["submittal", schedule(tmp_path, [SCREW]), "-o", "out.pdf", *options]) == 2
    assert message in capsys.readouterr().err
    assert (tmp_path / "out.pdf").read_text() == "earlier"


def test_the_input_is_never_overwritten(tmp_path, capsys):
    workbook = openpyxl.Workbook()
    for row in grid([SCREW]):
        workbook.active.append(row)
    workbook.save("job.xlsx")
    assert main(["submittal", "job.xlsx", "-o", "./job.xlsx"]) == 2
    assert "never overwritten" in capsys.readouterr().err


def test_a_terminal_gets_a_progress_bar(tmp_path, monkeypatch):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys, "stderr", Terminal())
    assert main(["submittal", schedule(tmp_path, [SCREW]), "-o", "out.pdf"]) == 0
    assert "Typesetting" in sys.stderr.getvalue()


@pytest.mark.parametrize("command", ["check", "submittal"])
def test_only_a_workbook_of_the_commands_own_kind_is_replaced(tmp_path, capsys, command):
    file = schedule(tmp_path, [SCREW])
    assert [main([command, file, "-o", "out.xlsx"]) for _ in range(2)] == [0, 0]
    openpyxl.Workbook().save("own.xlsx")
    main(["new", "connector", "-o", "template.xlsx"])
    (tmp_path / "encrypted.xlsx").write_bytes(b"\xd0\xcf\x11\xe0")
    for name in ("own.xlsx", "template.xlsx", "encrypted.xlsx"):
        before = (tmp_path / name).read_bytes()
        assert main([command, file, "-o", name]) == 2
        assert "so it is kept" in capsys.readouterr().err
        assert (tmp_path / name).read_bytes() == before


def test_a_column_that_is_no_input_is_not_shown_as_one(tmp_path, capsys):
    assert main(["submittal", schedule(tmp_path, [SCREW | {"Quantity": 500}]), "-o", "out.pdf"]) == 0
    assert "not checked: Quantity" in capsys.readouterr().out
    assert "Quantity (not checked)" in " ".join(pages_of((tmp_path / "out.pdf").read_bytes()))


@pytest.mark.parametrize(
    ("named", "options", "tag"),
    [(None, ["--language", "Spanish"], "es"), ("es_MX", [], "es"), ("es", ["--language", "EN"], "en")],
)
def test_the_language_is_the_options_or_else_the_files(tmp_path, named, options, tag):
    assert main(["submittal", schedule(tmp_path, [INVALID | {"language": named}]), "-o", "out.xlsx", *options]) == 2
    assert read_issue(open_book(tmp_path / "out.xlsx")).language == tag
