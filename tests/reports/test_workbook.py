"""The submittal as a workbook, whose formulas give the engine's values."""

import io
import re
import zipfile

import openpyxl
import pytest
from libreoffice import calc, recalculate
from pseudo_language import PSEUDO
from submittals import EUROPEAN, EVERY_METHOD, FAILING, HOSTILE, INVALID, PLATE, SCREW, submittal_of

from anchorsheet.engine.codes import METHODS
from anchorsheet.locales.language import ENGLISH
from anchorsheet.reports import blocks as b
from anchorsheet.reports.workbook import workbook_bytes
from anchorsheet.reports.workbook.cell_styles import Looks
from anchorsheet.reports.workbook.page import Page
from anchorsheet.reports.workbook.seal import CHANGED, INTACT, Seal
from anchorsheet.reports.workbook.writer import Writer

DESCRIPTION, VALUE, UNIT, SOURCE = 0, 8, 9, 10


def written(folder, submittal):
    path = folder / "submittal.xlsx"
    path.write_bytes(workbook_bytes(submittal))
    return path


def shown_sheets(workbook):
    return [sheet for sheet in workbook if sheet.sheet_state == "visible"]


def find(sheet, text):
    return next(cell for row in sheet.iter_rows() for cell in row if cell.value == text)


def step_rows(rows):
    """The numbers of the rows that hold steps: those with a value, under a header of the working."""
    start = next(number for number, row in enumerate(rows) if row[DESCRIPTION] == "Description")
    return [number for number in range(start, len(rows)) if isinstance(rows[number][VALUE], float)]


def cells_of(path, **options):
    return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(path, read_only=True, **options)}


def formulas_in(rows):
    cells = (((r, c), value) for r, row in enumerate(rows) for c, value in enumerate(row))
    return {at: value for at, value in cells if isinstance(value, str) and value.startswith("=")}


@pytest.fixture(scope="module")
def every(tmp_path_factory):
    submittal = submittal_of([*EVERY_METHOD, FAILING])
    path = written(tmp_path_factory.mktemp("every"), submittal)
    return submittal, path, {title: formulas_in(rows) for title, rows in cells_of(path).items()}


@pytest.fixture(scope="module")
def recalculated(every, tmp_path_factory):
    """From a copy with no cached value to fall back on."""
    bare = tmp_path_factory.mktemp("bare") / "bare.xlsx"
    with zipfile.ZipFile(every[1]) as source, zipfile.ZipFile(bare, "w") as copy:
        for name in source.namelist():
            copy.writestr(name, re.sub(rb"</f><v>[^<]*</v>", b"</f>", source.read(name)))
    assert cells_of(bare, data_only=True)["Cover"][0][0] is None
    return recalculate(bare, extension=False)


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    submittal = submittal_of([SCREW, PLATE, {"id": "BP-1", "N": 10}, INVALID], project="Depot", revision="A")
    path = written(tmp_path_factory.mktemp("small"), submittal)
    return path, openpyxl.load_workbook(path)


def test_libreoffice_gets_every_step_of_every_method_as_the_engine_does(every, recalculated):
    submittal, _, formulas = every
    assert {outcome.result.design.code for outcome in submittal.connections} == set(METHODS)
    assert not recalculated.errors()
    for outcome, tab in zip(submittal.connections, list(formulas)[2:], strict=False):
        result, rows = outcome.analysis.result(trace=True), recalculated[tab]
        steps = [*result.trace.givens, *result.trace.common, *(s for c in result.checks for s in c.working.steps)]
        numbers = step_rows(rows)
        assert len(numbers) == len(steps)
        found = sorted((rows[number][DESCRIPTION], rows[number][VALUE]) for number in numbers)
        for (description, value), step in zip(
            found, sorted(steps, key=lambda s: (s.description, s.value)), strict=True
        ):
            assert (description, value) == (step.description, pytest.approx(step.value, rel=1e-9, abs=1e-12))
        native = {n: formulas[tab][n, VALUE] for n in numbers if (n, VALUE) in formulas[tab]}
        assert len(native) >= sum(step.expression is not None for step in steps)
        for number, formula in native.items():
            assert max(map(int, re.findall(r"\b[A-L](\d+)\b", formula))) <= number


def test_the_cached_values_are_what_libreoffice_calculates(every, recalculated):
    cached = cells_of(every[1], data_only=True)
    pairs = [(cached[tab][r][c], recalculated[tab][r][c]) for tab, found in every[2].items() for r, c in found]
    assert len(pairs) > 3000
    for saved, fresh in pairs:
        assert saved == (fresh if isinstance(fresh, str) else pytest.approx(fresh, rel=1e-9, abs=1e-12))


def test_it_needs_no_add_in_and_no_macro(every):
    path, formulas = every[1], [formula for found in every[2].values() for formula in found.values()]
    functions = {name for formula in formulas for name in re.findall(r"([\w.]+)\(", formula)}
    assert functions <= {"ABS", "COS", "IF", "IFERROR", "MAX", "MIN", "PI", "RADIANS", "SIN", "SQRT", "SUM"}
    assert not [name for name in zipfile.ZipFile(path).namelist() if "vba" in name or "external" in name]


def test_the_summary_and_the_tabs_show_a_failure(recalculated, small):
    row = next(row for row in recalculated["Summary"] if row[0] == "F")
    assert (row[9], row[11]) == (pytest.approx(5000 / (0.65 * 4177.8), rel=1e-4), "FAIL")
    assert small[1]["3 X"].sheet_properties.tabColor.rgb.endswith("B3261E")


def beside(workbook, tab, text, columns):
    return f"{tab}!{find(workbook[tab], text).offset(0, columns).coordinate}"


@pytest.mark.parametrize(
    ("tab", "label", "columns", "value"),
    [
        ("1 S", "Concrete strength (fc)", 3, 4001),
        ("1 S", "Edge distance, left (c_left)", 3, None),
        ("1 S", "Cracked or uncracked (condition)", 3, "uncracked"),
        ("1 S", "As given", 6, 999),
        ("1 S", "Anchor forces", 0, None),
        ("2 BP-1", "Projected area", 8, 300),
        ("2 BP-1", "Basic breakout strength", 8, 9000),
        ("2 BP-1", "Steel in shear", 11, "=1/0"),
        ("2 BP-1", "case 2", 3, 11),
        ("Cover", "Revision", 3, "B"),
    ],
)
def test_an_edit_shows_on_every_sheet(small, tab, label, columns, value):
    path, workbook = small
    values = recalculate(path, {beside(workbook, tab, label, columns): value}, extension=False)
    expected = INTACT if label == "Anchor forces" else CHANGED  # a heading is neither input nor result
    for sheet in shown_sheets(workbook):
        assert expected in [row[0] for row in values[sheet.title][:3]]


def test_an_edited_input_flows_to_the_summary_and_undoing_it_restores_the_seal(small):
    path, workbook = small
    strength, result = beside(workbook, "1 S", "Concrete strength (fc)", 3), beside(workbook, "Summary", "S", 9)
    with calc(extension=False).open(path) as book:
        issued = book.recalculate()[result]
        book.set(strength, 6250)
        assert book.recalculate()[result] == pytest.approx(issued * (4000 / 6250) ** 0.5)
        book.set(strength, 4000)
        assert book.recalculate()["Cover!A1"] == INTACT


def test_users_text_stays_text(tmp_path):
    rows = [INVALID | {"id": text, "location": text, "load_case": text} for text in HOSTILE]
    rows += [SCREW | {"id": "=1+1", "load_case": "=2+2"}, SCREW | {"id": "bell\x07 [a/b]'" + "x" * 40}]
    path = written(tmp_path, submittal_of(rows, project="=1+1", job="@SUM(A1)", by="-A1", checked="+1", revision="007"))
    values = recalculate(path, extension=False)
    assert not values.errors()
    assert values["Summary"][1][::2][:6] == ["=1+1", None, "@SUM(A1)", "-A1", "+1", "2026-12-01"]
    assert values["Summary!L2"] == "007"
    assert set(HOSTILE) <= {row[0] for row in values["Summary"]}
    assert "=2+2" in [row[0] for row in values["8 -1-1"]]
    assert values["Cover!A1"] == INTACT


def test_si_forces_are_also_shown_in_kilonewtons():
    workbook = openpyxl.load_workbook(io.BytesIO(workbook_bytes(submittal_of([EUROPEAN]))), data_only=True)
    row = workbook["1 EN"][find(workbook["1 EN"], "Basic cone resistance").row]
    assert (row[VALUE].value, row[UNIT].value) == pytest.approx((8.9 * 5 * 70**1.5, 8.9 * 5 * 70**1.5 / 1000))
    assert row[UNIT].number_format.endswith('" kN"')
    assert row[SOURCE].value == "7.2.1.4"
    assert workbook["1 EN"].page_setup.paperSize == 9


def test_a_translated_workbook_notices_an_edit(tmp_path):
    path = written(tmp_path, submittal_of([SCREW], language=PSEUDO))
    workbook = openpyxl.load_workbook(path)
    banner, revision = f"{workbook.sheetnames[0]}!A1", "1 S!L2"
    with calc(extension=False).open(path) as book:
        assert book.recalculate()[banner] == PSEUDO.say(INTACT)
        book.set(revision, "B")
        assert book.recalculate()[banner] == PSEUDO.say(CHANGED)


def test_no_page_ends_between_a_heading_and_the_table_that_a_paragraph_brings_in():
    book = openpyxl.Workbook()
    page = Page(book.active, True, Looks(book, ENGLISH))
    page.space(850)  # of the page's 934 pt
    table = b.facts([(f"label {n}", "value") for n in range(8)])
    Writer(page, Seal(io.BytesIO()), {}).write([b.Heading("Calculation"), b.Paragraph("It follows."), table])
    assert [each.id for each in book.active.row_breaks.brk] == [1]
