import zipfile
from datetime import date, datetime

import openpyxl
import pytest
from libreoffice import calc
from workbooks import MAIN, SHEET, parts_of, saved_values, with_sheet_data, workbook_of, write_parts

from anchorsheet import __version__
from anchorsheet.engine.errors import Refusal
from anchorsheet.notation.cells import CellError
from anchorsheet.xlsx import package
from anchorsheet.xlsx import stamp as stamps
from anchorsheet.xlsx.book import open_book
from anchorsheet.xlsx.patch import Patch
from anchorsheet.xlsx.sheets import read_sheets
from anchorsheet.xlsx.stamp import Stamp, read_stamp, stamp


@pytest.fixture
def path(tmp_path):
    return tmp_path / "job.xlsx"


@pytest.mark.parametrize("epoch", [datetime(1899, 12, 30), datetime(1904, 1, 1)])
def test_values_of_every_type(path, epoch):
    row = ["三樓", 1.5, True, "#REF!", None, date(2026, 1, 2), datetime(2026, 1, 2, 12), 0.5, 70]
    workbook = workbook_of(Schedule=[[], row], Notes=[])
    workbook.epoch = epoch
    workbook["Schedule"]["H2"].number_format = "# ?/?"
    workbook["Schedule"]["I2"].number_format = '0.0 "mm";[Red]-0\\ \\m'
    workbook["Schedule"].merge_cells("A2:A3")
    workbook["Notes"].sheet_state = "hidden"
    workbook.save(path)
    schedule, notes = read_sheets(path)
    assert schedule.rows == [[], [*row[:3], CellError("#REF!"), *row[4:]]]
    assert (schedule.name, schedule.title, schedule.merged) == ("job.xlsx, Schedule", "Schedule", [(1, 0, 2, 0)])
    assert (schedule.hidden, notes.hidden) == (False, True)


def test_saved_values_are_trusted(path):
    with_sheet_data(path, '<row><c><f>MYMACRO()</f><v>7</v></c><c t="str"><f>MYMACRO()</f><v></v></c></row>')
    assert read_sheets(path)[0].rows == [[7, ""]]


def test_the_zeros_that_xlsxwriter_stores_are_not_loads(path):
    with_sheet_data(path, "<row><c><v>10</v></c><c><f>A1*1.5</f><v>0</v></c></row>")
    assert read_sheets(path)[0].rows == [[10, 15]]


def test_prefixed_xml_without_addresses_is_read_and_patched(path):
    xml = (
        f"<x:worksheet xmlns:x='{MAIN}'><x:sheetData><x:row><x:c t='inlineStr'><x:is><x:r><x:t>a</x:t></x:r>"
        "<x:r><x:t>b</x:t></x:r><x:rPh><x:t>no</x:t></x:rPh></x:is></x:c>"
        "<x:c t='str'><x:f>1+1</x:f><x:v>old</x:v></x:c></x:row></x:sheetData></x:worksheet>"
    )
    write_parts(path, parts_of(with_sheet_data(path, "")) | {SHEET: xml})
    patch = Patch(open_book(path))
    patch.set_saved_values("S", {(0, 1): 2.0})
    path.write_bytes(patch.result())
    assert read_sheets(path)[0].rows == [["ab", 2]]


def test_replacing_a_sheet_keeps_its_styles_and_text_stays_text(path):
    workbook = workbook_of(Lists=[["name"], ["old"], ["older"], ["oldest"]])
    workbook["Lists"]["A1"].font = openpyxl.styles.Font(bold=True)
    workbook.save(path)
    patch = Patch(open_book(path))
    patch.replace_cells("Lists", [["name", "hef"], ["=1+1", 70.0]])
    path.write_bytes(patch.result())
    assert saved_values(path, "Lists") == [["name", "hef"], ["=1+1", 70]]
    assert openpyxl.load_workbook(path)["Lists"]["A1"].font.bold


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda path: path.write_bytes(b""), "is empty"),
        (lambda path: path.write_bytes(b"id,anchor"), "not an Excel workbook"),
        (lambda path: path.write_bytes(path.read_bytes()[:900]), "damaged"),
        (lambda path: path.write_bytes(b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le")), "encrypted"),
        (lambda path: path.write_bytes(b"\xd0\xcf\x11\xe0Workbook"), r"old \.xls format"),
        (lambda path: write_parts(path, {"content.xml": "<a/>"}), r"not an \.xlsx"),
        (lambda path: write_parts(path, parts_of(path) | {SHEET: "<worksheet"}), "sheet S cannot be read"),
        (lambda path: write_parts(path, parts_of(path) | {SHEET: "<!DOCTYPE a []><a/>"}), "not XML as spreadsheets"),
        (lambda path: with_sheet_data(path, '<row><c t="s"><v>9</v></c></row>'), "sheet S cannot be read"),
        (lambda path: with_sheet_data(path, '<row r="900000"><c><v>1</v></c></row>'), "limit of 250,000 rows"),
        (lambda path: with_sheet_data(path, '<row><c><f t="array" ref="A1:XFD9999">1</f></c></row>'), "limit of"),
    ],
)
def test_unreadable_files_say_why(path, spoil, message):
    spoil(with_sheet_data(path, ""))
    with pytest.raises(Refusal, match=rf"job\.xlsx.*{message}"):
        read_sheets(path)


@pytest.mark.parametrize("limit", ["MAX_BYTES", "MAX_UNPACKED_BYTES", "MAX_PARTS"])
def test_limits_are_checked_before_unpacking(path, monkeypatch, limit):
    with_sheet_data(path, "")
    monkeypatch.setattr(package, limit, 3)
    monkeypatch.delattr(zipfile.ZipFile, "open")
    with pytest.raises(Refusal, match="limit"):
        read_sheets(path)


def test_formatting_down_to_the_last_row_is_no_obstacle(path):
    with_sheet_data(path, '<row r="1"><c><v>1</v></c></row><row r="1048576"><c r="A1048576" s="0"/></row>')
    assert read_sheets(path)[0].rows == [[1]]


def save_stamped(path):
    workbook = workbook_of(S=[[1]])
    stamp(workbook, "calculator", "replaced")
    stamp(workbook, "schedule", "0123")
    workbook.save(path)


def test_the_stamp_survives_openpyxl_and_libreoffice(path):
    save_stamped(path)
    openpyxl.load_workbook(path).save(path)
    with calc(extension=False).open(path) as book:
        book.save(path)
    assert read_stamp(open_book(path)) == Stamp("schedule", "0123", __version__, 3)


def test_a_newer_format_is_refused(path, monkeypatch):
    save_stamped(path)
    monkeypatch.setattr(stamps, "FORMAT", 0)
    with pytest.raises(Refusal, match="format 3, from a newer anchorsheet"):
        read_sheets(path)


def test_other_workbooks_have_no_stamp(path):
    assert read_stamp(open_book(with_sheet_data(path, ""))) is None
