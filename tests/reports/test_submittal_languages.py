"""A submittal in another language: what is said, in which fonts, and that nothing else changes."""

import io
import re
from dataclasses import replace

import openpyxl
import pytest
from pseudo_language import PSEUDO, english_in, pseudo_as
from pypdf import PdfReader
from submittals import EUROPEAN, FAILING, INVALID, SCREW, outcomes, pages_of, submittal_of, texts_of

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.locales.language import ENGLISH, Language, load_language
from anchorsheet.messages.submittal import CoverText, WorkbookGuide
from anchorsheet.reports.drawing.canvas import Canvas
from anchorsheet.reports.fonts import Typeface, load_fonts, typeface, with_fonts
from anchorsheet.reports.pdf import pdf_bytes
from anchorsheet.reports.submittal import named_language
from anchorsheet.reports.workbook import read_issue, reissue, workbook_bytes
from anchorsheet.reports.workbook.cell_styles import Looks, PieceLook
from anchorsheet.reports.workbook.pictures import pictures
from anchorsheet.xlsx.book import open_book

CHINESE = Language("zh-TW", {CoverText.TITLE.value: "錨栓計算書"})
NOTICE = CoverText.TRANSLATED()


def drawing(*texts):
    canvas = Canvas(50, 20)
    for text in texts:
        canvas.text((25, 10), text)
    return canvas.figure()


def workbook_of(rows, language, **options):
    return openpyxl.load_workbook(io.BytesIO(workbook_bytes(submittal_of(rows, language=language))), **options)


@pytest.mark.parametrize(
    ("named", "tag"),
    [(("es", "Español"), "es"), (("zh_tw", "繁體中文"), "zh-TW"), (("es", "zh-TW"), "en"), (("es", None), "en")],
)
def test_the_default_is_the_language_that_every_connection_names(named, tag):
    rows = [row | {"language": each} for row, each in zip((SCREW, INVALID), named, strict=True)]
    assert named_language(outcomes(rows)).tag == tag


def test_the_cover_says_in_both_languages_that_the_english_governs():
    cover = pages_of(pdf_bytes(submittal_of([INVALID], language=PSEUDO)))[0]
    assert NOTICE in cover and PSEUDO.say(NOTICE) in cover
    cells = [row[0] for row in workbook_of([INVALID], PSEUDO).worksheets[0].values]
    assert NOTICE in cells and PSEUDO.say(NOTICE) in cells
    assert "translated" not in pages_of(pdf_bytes(submittal_of([INVALID])))[0]


def test_a_translated_workbook_is_read_and_revised_as_an_english_one(tmp_path):
    rows, paths = [SCREW, FAILING, INVALID], {tag: tmp_path / f"{tag}.xlsx" for tag in ("en", "es")}
    with pseudo_as("es"):
        for tag, path in paths.items():
            path.write_bytes(workbook_bytes(submittal_of(rows, language=load_language(tag))))
    # The translation has changed since.
    english, spanish = (read_issue(open_book(path)) for path in paths.values())
    assert (spanish.results, spanish.title, spanish.language) == (english.results, english.title, "es")
    assert read_issue(open_book(reissue(paths["es"], load_catalog()))).language == "es"


def test_a_correction_cannot_break_a_tab_or_the_seal():
    changed = 'a "quoted" word, ' * 20
    language = Language("es", {"Cover": "issued", "Summary": "a/b?'", WorkbookGuide.CHANGED.value: changed})
    workbook = workbook_of([INVALID], language)
    assert (workbook.sheetnames[0], workbook.sheetnames[-2]) == ("Cover", "Issued")
    literals = workbook["Cover"]["A1"].value.split('"&"')
    assert len(literals) == 3 and "".join(literals).endswith(changed.replace('"', '""') + '")')


def test_chinese_is_set_in_the_forms_of_taiwan():
    if "Noto Sans CJK TC" not in load_fonts().families():
        pytest.skip("Noto Sans CJK is not installed")
    # A simplified character in the project's name does not change them.
    reader = PdfReader(io.BytesIO(pdf_bytes(submittal_of([INVALID], language=CHINESE, project="车站"))))
    names = [font.get_object()["/BaseFont"] for font in reader.pages[0]["/Resources"]["/Font"].values()]
    assert {name.partition("CJK")[2][:2] for name in names if "CJK" in name} == {"tc"}
    assert reader.root_object["/Lang"] == "zh-TW"
    assert typeface("车站", load_fonts()).wide[0] == "Noto Sans CJK SC"


def test_a_drawing_gets_the_documents_fonts():
    svg = with_fonts(drawing("6 in", "平面", "8 in").svg, Typeface(("Arimo", "other"), ("Heiti TC",)))
    assert svg.partition(">")[0].count('font-family="Arimo"') == 1
    assert ['font-family="Heiti TC"' in text for text in svg.split("<text ")[1:]] == [False, True, False]


def test_a_missing_font_is_named_for_a_language_and_for_a_drawing():
    bare = load_fonts(system=False)
    with pytest.raises(Refusal, match="install Noto Sans CJK"):
        pdf_bytes(submittal_of([INVALID], language=CHINESE), bare)
    with pytest.raises(Refusal, match=r"'平'.*install Noto Sans CJK"):
        pictures([drawing("平面")], bare, CHINESE)


def test_a_row_is_as_high_as_its_wide_characters_need():
    # Three columns are 231 pixels, or 173 pt: at most 17 characters of 10 pt a line, and each line 1.33 times as high.
    looks = Looks(openpyxl.Workbook(), replace(ENGLISH, tag="zh-TW"))
    assert looks.fit("錨" * 52, 1, 3, PieceLook())[1] >= 4 * 13.3
    assert looks.fit("錨" * 10, 1, 3, PieceLook())[1] < 2 * 13.3


def test_no_english_is_left_in_a_pdf_or_on_a_shown_sheet():
    rows = [SCREW, INVALID]
    pages = pages_of(pdf_bytes(submittal_of(rows, complete=False, language=PSEUDO)))
    workbook = workbook_of(rows, PSEUDO, data_only=True, rich_text=True)  # symbols and formulas are rich text
    sheets = [sheet for sheet in workbook if sheet.sheet_state == "visible"]
    cells = [cell for sheet in sheets for row in sheet.values for cell in row if isinstance(cell, str)]
    assert english_in([pages[0], cells, [sheet.title for sheet in sheets]], allowed=[NOTICE]) == []
    # Equations spell their symbols in plain letters, so the other pages are searched for the template's own words.
    assert not re.findall(r"\b(?:Utilization|catalog|Page|PROJECT)\b", " ".join(pages))


def test_a_name_that_starts_a_translation_keeps_its_capital_in_mid_sentence():
    chinese = load_language("zh-TW")
    text = " ".join(texts_of(submittal_of([EUROPEAN], language=chinese).parts[-1], chinese))
    assert "；C20/25" in text and "c20/25" not in text
