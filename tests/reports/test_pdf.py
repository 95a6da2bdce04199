"""The submittal as a PDF."""

import io
import re
from pathlib import Path

import pytest
import typst
from pypdf import PdfReader
from submittals import (
    EUROPEAN,
    EVERY_METHOD,
    FAILING,
    HOSTILE,
    INVALID,
    PLATE,
    SCREW,
    pages_of,
    submittal_of,
    word_boxes,
)

from anchorsheet.engine.algebra.expression import Expr, node
from anchorsheet.engine.codes import METHODS
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.trace import Step
from anchorsheet.engine.units import NUMBER
from anchorsheet.reports.blocks import StepLine, WorkedSteps
from anchorsheet.reports.drawing.canvas import Canvas
from anchorsheet.reports.pdf import document, load_fonts, pdf_bytes
from anchorsheet.reports.pdf.mathematics import equations

BUILT_IN_FONTS = load_fonts(system=False)


def step(name, value, expression=None, **arguments):
    return Step(name, "", NUMBER, value, "", "equation", "", expression, arguments)


def spans(pdf):
    """The left, right and text of each word on the third page, in the order of the text."""
    _, words = list(word_boxes(pdf))[2]
    return sorted(((left, right, text) for left, _, right, _, text in words), key=lambda word: word[2])


def test_a_step_is_set_as_formula_then_substitution():
    x, y = Expr("var", name="x"), Expr("var", name="y")
    found = equations(
        step("phiN_cb", 0, (x - y) ** 2 / node("sqrt", y), x=step("N0_Rk_c", -1.23456), y=step("f_c", 4000))
    )
    assert [source for sources, _ in found for source in sources] == [
        'display(ϕ N_"cb" = frac(attach(lr((N^0_"Rk,c" - f\'_"c")), tr: 2), sqrt(f\'_"c")))',
        "display(= frac(attach(lr(((-1.235) - 4000)), tr: 2), sqrt(4000)))",
    ]


def test_every_equation_of_the_engine_stays_in_its_column():
    lines = [
        StepLine(step(equation.symbol_for("N_Rk_c"), 1, equation.expression, **arguments), "")
        for equation in {each for method in METHODS.values() for each in method.equations.equations.values()}
        for arguments in [{name: step(name, 123456.0) for name in equation.parameters}]
    ]
    submittal = submittal_of([INVALID], paper="a4")
    submittal.parts = list(submittal.parts)
    submittal.parts[1].blocks = [WorkedSteps("", "", lines)]
    pages = list(word_boxes(pdf_bytes(submittal)))[2:]
    values_start = pages[0][0] - 36 - 72 - 28 - 42
    signs = [right for _, words in pages for _, _, right, _, text in words if "123456" in text or ")" in text]
    assert len(signs) > 300
    assert max(signs) < values_start


def test_every_method_is_set_within_the_margins_and_with_the_built_in_fonts_alone():
    long = {"id": "W" * 90, "location": "unbroken" * 30}
    submittal = submittal_of(
        [*EVERY_METHOD, SCREW | long], complete=False, project="P" * 200, job="J" * 200, paper="a4"
    )
    for width, words in word_boxes(pdf_bytes(submittal, BUILT_IN_FONTS)):
        assert all(left > 40 and right < width - 32 for left, _, right, _, _ in words)


def test_a_drawings_labels_stand_where_its_svg_has_them(monkeypatch):
    inner, sheet = Canvas(200, 100), Canvas(400, 200)
    for number, (align, angle) in enumerate([("start", 0), ("middle", 0), ("end", 0), ("middle", -90), ("end", 30)]):
        inner.text((40 + 30 * number, 20 + 15 * number), f"<{number}&", align=align, angle=angle, bold=number == 1)
    sheet.place(inner, 150, 60)
    sheet.text((20, 20), "<5&")
    submittal = submittal_of([INVALID])
    submittal.parts = list(submittal.parts)
    submittal.parts[1].blocks = [sheet.figure()]
    assert len(document.lettered(sheet.figure().svg)["labels"]) == 6
    placed = spans(pdf_bytes(submittal))
    monkeypatch.setattr(document, "lettered", lambda svg: {"svg": svg, "labels": []})
    drawn = spans(pdf_bytes(submittal))
    assert placed == [(pytest.approx(a, abs=0.05), pytest.approx(b, abs=0.05), text) for a, b, text in drawn]


def test_the_working_and_the_verdicts_are_printed():
    pages = pages_of(pdf_bytes(submittal_of([SCREW, FAILING, INVALID], complete=False, job="24-117", revision="C")))
    assert all("NOT ACCEPTABLE: 2 of 3 connections" in page for page in pages[:2])
    assert re.search(r"FAIL .*c_left 1 in is below the 1.75 in minimum.* INVALID", pages[1])
    assert all("24-117" in page and f"Page {n} of {len(pages)}" in page for n, page in enumerate(pages[1:], 2))
    text = " ".join(pages)
    assert all(part in text for part in ("5,559 lbf 17.6.2.2", "4,178 lbf 17.6.2.1", "ESR-2713 Table 2A", "STAMP"))
    page = int(re.search(r"F p\. (\d+)", pages[1])[1])
    assert "Plan, to scale" in pages[page - 1] and "FAIL" in pages[page - 1]


def test_users_text_stays_text():
    rows = [INVALID | {"id": text} for text in HOSTILE] + [SCREW | {"load_case": '#read("y")', "location": "bell\x07"}]
    pages = pages_of(pdf_bytes(submittal_of(rows, project='#read("x") =1+1', by="@SUM(A1)")))
    assert '#read("x") =1+1' in pages[0] and "@SUM(A1)" in pages[0]
    assert all(text in page for text, page in zip(HOSTILE, pages[2:], strict=False))
    assert '#read("y")' in pages[2 + len(HOSTILE)]


@pytest.mark.parametrize(("row", "paper", "width"), [(SCREW, "", 612), (EUROPEAN, "", 595), (SCREW, "a4", 595)])
def test_the_paper_follows_the_units_unless_it_is_chosen(row, paper, width):
    reader = PdfReader(io.BytesIO(pdf_bytes(submittal_of([row], complete=False, paper=paper))))
    assert {round(page.mediabox.width) for page in reader.pages} == {width}


def test_spanish_needs_no_installed_font_and_chinese_names_the_one_it_needs():
    assert (
        "Almacén Peñalolén"
        in pages_of(pdf_bytes(submittal_of([INVALID], project="Almacén Peñalolén"), BUILT_IN_FONTS))[0]
    )
    with pytest.raises(Refusal, match=r"'北' \(U\+5317\): install Noto Sans CJK.*--font-dir"):
        pdf_bytes(submittal_of([INVALID | {"id": "é 台北"}]), BUILT_IN_FONTS)


def test_chinese_prints_with_a_font_from_a_folder():
    installed = next((font for font in typst.Fonts().fonts() if font.family == "Noto Sans CJK TC"), None)
    if installed is None:
        pytest.skip("Noto Sans CJK is not installed")
    fonts = load_fonts((Path(installed.path).parent,), system=False)
    assert "台北車站" in pages_of(pdf_bytes(submittal_of([INVALID], project="台北車站"), fonts))[0]


def test_the_title_strip_is_at_one_height_on_every_page():
    heights = []

    def note(text, matrix, text_matrix, *_):
        if "PROJECT" in text:
            heights.append(round(matrix[5] + matrix[3] * text_matrix[5], 1))

    pages = PdfReader(io.BytesIO(pdf_bytes(submittal_of([PLATE], complete=False)))).pages[1:]
    for page in pages:
        page.extract_text(visitor_text=note)
    assert heights == heights[:1] * len(pages)
