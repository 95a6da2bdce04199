"""No command replaces a file that it did not write."""

import shutil
import zipfile
from pathlib import Path

import openpyxl
import pytest
import typst
from workbooks import workbook_of

from anchorsheet.cli import main

FIXTURES = Path(__file__).parents[1] / "fixtures" / "workbook-format-1"
SCHEDULE = "id,anchor,fc,h,N\nA1,Titen HD 1/2 hnom 4,4000 psi,8,1000\n"
COMMANDS = [
    "check job.csv -o out.csv",
    "check job.csv -o out.xlsx",
    "submittal job.csv -o out.pdf",
    "submittal job.csv -o out.xlsx",
    "new connector -o out.xlsx",
    "refresh jobs -o out.json",
    "refresh jobs -o out.xlsx",
    "catalog export out.xlsx",
    "addin build -o out.xlam",
    "addin build --libreoffice -o out.oxt",
]


@pytest.fixture(autouse=True)
def _in_a_job_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("job.csv").write_text(SCHEDULE)
    Path("jobs").mkdir()


def somebody_elses(suffix):
    workbook_of(Findings=[["mine"]], Files=[]).save("other.xlsx")
    of_its_type = {
        ".csv": [SCHEDULE.encode(), b"id,status,utilization,governing,anchor\n"],
        ".pdf": [typst.compile(b"= Summary\nA letter")],
        ".json": [b'{"findings": [], "files": []}', b"[1]", b"7"],
    }.get(suffix, [Path("other.xlsx").read_bytes()])
    return [*of_its_type, b"\xff not what its name says"]


@pytest.mark.parametrize("command", COMMANDS)
def test_only_an_empty_file_or_the_commands_own_output_is_replaced(command, capsys):
    words = command.split()
    output = Path(words[-1])
    for content in somebody_elses(output.suffix):
        output.write_bytes(content)
        assert (main(words), output.read_bytes()) == (2, content)
        assert "--force" in capsys.readouterr().err
    assert main([*words, "--force"]) == 0
    assert output.read_bytes() != content
    assert main(words) == 0
    output.write_bytes(b"")
    assert main(words) == 0
    assert output.stat().st_size


@pytest.mark.parametrize(("command", "name"), [("check", "results"), ("submittal", "submittal")])
def test_the_first_releases_workbooks_are_recognised(command, name):
    shutil.copy(FIXTURES / f"{name}.xlsx", "out.xlsx")
    assert main([command, "job.csv", "-o", "out.xlsx"]) == 0


@pytest.mark.parametrize("earlier", [b"= Summary\n= Not checked here", b'#set document(keywords: "anchorsheet")', None])
def test_a_pdf_of_any_release_is_replaced_but_not_once_signed(earlier):
    words = ["submittal", "job.csv", "-o", "out.pdf"]
    if earlier:  # as typst itself wrote it
        Path("out.pdf").write_bytes(typst.compile(earlier, pdf_tags=False))
    else:
        main(words)
    issued = Path("out.pdf").read_bytes()
    assert main(words) == 0
    Path("out.pdf").write_bytes(issued + b"\n999 0 obj <</Type/Sig>> endobj\n%%EOF")
    assert main(words) == 2


def test_a_filled_template_is_somebodys_design():
    main(["new", "connector", "-o", "out.xlsx"])
    workbook = openpyxl.load_workbook("out.xlsx")
    workbook.active["B2"] = "North depot"
    workbook.save("out.xlsx")
    assert main(["new", "connector", "-o", "out.xlsx"]) == 2


def test_a_signed_add_in_is_kept():
    main(["addin", "build"])
    with zipfile.ZipFile("anchorsheet.xlam", "a") as archive:
        archive.writestr("xl/vbaProjectSignature.bin", b"signature")
    assert main(["addin", "build"]) == 2


def test_force_never_gives_up_the_input():
    shutil.copy(FIXTURES / "schedule.xlsx", "jobs/a.xlsx")
    assert main(["check", "job.csv", "-o", "job.csv", "--force"]) == 2
    assert main(["refresh", "jobs", "-o", "jobs/a.xlsx", "--force"]) == 2
    assert Path("job.csv").read_text() == SCHEDULE
    assert Path("jobs/a.xlsx").read_bytes() == (FIXTURES / "schedule.xlsx").read_bytes()
