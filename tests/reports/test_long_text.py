"""Long names stay whole and in their columns, and a brief part keeps to one page or says why it cannot."""

import io
import re
from itertools import combinations

import openpyxl
import pytest
from submittals import PLATE, SCREW, SIMPLE, TODAY, outcomes, pages_of, word_boxes

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.locales.language import load_language
from anchorsheet.messages.calculation import BriefText
from anchorsheet.reports import blocks as b
from anchorsheet.reports.pdf import pdf_bytes
from anchorsheet.reports.submittal import build_submittal
from anchorsheet.reports.text_widths import line_count, shortened
from anchorsheet.reports.title import TitleBlock
from anchorsheet.reports.workbook import workbook_bytes

NAMES = ["W" * 16, "MAXIMUM_WINDLOAD", "Ñ" * 40, "north-stair-" * 12 + "C7", "1.2 Dead + 1.0 Earthquake " * 8 + "end"]
EVERY_LOAD = {"N": 900, "Vx": -100, "Vy": 100, "Mx": 1000, "My": 1000, "Mz": 100, "N_sustained": 10}
NAMED = [PLATE | EVERY_LOAD | {"id": name, "load_case": name, "location": name} for name in NAMES]
PROJECT = "Riverside Regional Medical Center, Phase 2B: seismic upgrade of the central utility plant"


def made(rows, language="en", title=None, **form):
    options = {"today": TODAY, "language": load_language(language), "complete": False} | form
    return build_submittal(outcomes(rows), TitleBlock(paper="a4", **title or {}), load_catalog(), **options)


def with_warnings(count):
    submittal = made([SIMPLE], brief=True)
    submittal.parts = list(submittal.parts)
    submittal.parts[1].blocks.insert(1, b.Bullets([f"Warning {n} of many." for n in range(count)], "warning"))
    return submittal


def squeezed(text):
    return "".join(text.split())


@pytest.mark.parametrize("language", ["en", "es"])
def test_no_word_lies_on_another_or_beyond_the_margins(language):
    title = dict.fromkeys(("project", "job", "by", "checked", "revision"), "W" * 200)
    rows = [*NAMED, SCREW | {"id": "x " * 1500}]
    for _, words in word_boxes(pdf_bytes(made(rows, language, title, brief=True))):
        assert [text for left, _, right, bottom, text in words if left < 40 or right > 563 or bottom > 825] == []
        # A drawing's labels have a test of their own.
        long = [word for word in words if len(word[4]) > 5]
        for p, q in combinations(long, 2):
            across, down = min(p[2], q[2]) - max(p[0], q[0]), min(p[3], q[3]) - max(p[1], q[1])
            assert across < 0.5 or down < 3.5, (p, q)


def test_long_names_are_whole_and_unaltered_in_spanish():
    hyphens = "ab-cd " * 60
    rows = [*NAMED, SCREW | {"location": hyphens}]
    pages = pages_of(
        pdf_bytes(made(rows, "es", {"project": PROJECT, "by": "María-José Wojciechowski, PE"}, brief=True))
    )
    assert all(squeezed(name) in squeezed(pages[1]) for name in NAMES)
    assert squeezed(hyphens) in squeezed("".join(pages))
    assert all(squeezed(PROJECT) in squeezed(page) and "Wojciechowski" in page for page in pages)


def test_what_must_be_shortened_keeps_both_its_ends():
    assert shortened("abcdefghijkl", lambda text: len(text) <= 7) == "abcd…kl"
    assert shortened("abc", lambda text: len(text) <= 7) == "abc"
    # At 10 points a Chinese character is 10 wide.
    assert [line_count("錨" * count, 50, 10) for count in (5, 6, 11)] == [1, 2, 3]


@pytest.mark.parametrize(("count", "fits"), [(0, True), (22, True), (60, False)])
def test_a_brief_part_is_reduced_to_one_page_or_says_why_not(count, fits):
    submittal = with_warnings(count)
    pages = pages_of(pdf_bytes(submittal))[2:]
    assert (len(pages) == 1, BriefText.RUNS_ON() in pages[0]) == (fits, not fits)
    assert len(re.findall(r"Warning \d+ of many", " ".join(pages))) == count
    assert "give column and t_plate." in pages[-1]
    sheet = openpyxl.load_workbook(io.BytesIO(workbook_bytes(submittal)))["1 BP1"]
    said = BriefText.RUNS_ON() in [row[0] for row in sheet.values]
    assert (sheet.page_setup.fitToHeight != 0, not sheet.row_breaks.brk, said) == (fits, fits, not fits)


def test_many_load_cases_take_one_brief_page_and_a_type_no_more_than_its_members():
    def cases(name):
        loads = ({"N": 80 * n, "Vx": -90 * (30 - n), "Vy": 20 * (n % 7)} for n in range(30))
        return [PLATE | each | {"id": name, "load_case": f"1.2D + 1.6W{n} + 0.5L"} for n, each in enumerate(loads)]

    def count(rows):
        return sum("Products" not in page for page in pages_of(pdf_bytes(made(rows, brief=True)))[2:])

    assert count(cases("A")) == 1
    assert count(cases("A") + cases("B")) == 1
    assert count([PLATE | {"id": f"P{n}", "N": 10 * n} for n in range(40)]) == 2


def test_the_last_page_of_a_type_has_more_than_its_closing_notes():
    # Two more members are as tall as the assumptions, so one of these has the page's end within them.
    counts = (78, 80, 82)
    rows = [SCREW | {"id": f"{count}-{n}", "h": count} for count in counts for n in range(count)]
    last = [page for page in pages_of(pdf_bytes(made(rows, brief=True))) if "anchors hold." in page]
    assert ["Steel in tension" in page for page in last] == [True] * len(counts)


def test_a_base_plate_with_a_column_and_an_edge_takes_four_pages():
    row = SIMPLE | {"column": "W8x31", "t_plate": 1, "c_left": 8, "My": 120000}
    assert len(pages_of(pdf_bytes(made([row])))[2:]) == 4


def test_a_workbook_has_room_for_long_names():
    tall = "word " * 400
    book = openpyxl.load_workbook(io.BytesIO(workbook_bytes(made([SCREW, *NAMED, SCREW | {"id": tall}], brief=True))))
    sheet = book["Summary"]
    cells = {cell.value: cell for cell in sheet["A"]}
    # LibreOffice does not wrap a link.
    assert [bool(cells[name].hyperlink) for name in ("S", NAMES[0], NAMES[3])] == [True, False, False]
    # In bold Calibri a W is 0.906 em: sixteen at 10 points need 145, and the two columns have 123.
    assert sheet.row_dimensions[cells[NAMES[0]].row].height > 2 * 12.2
    # A row is at most 409 points tall. "word " is 2.3 em, so these need 920 em, or 920·s/123 lines of 1.22·s.
    assert 920 * cells[tall.strip()].font.sz ** 2 / 123 * 1.22 < 409
