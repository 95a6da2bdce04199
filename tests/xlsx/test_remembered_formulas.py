"""A formula is remembered from one workbook to the next, and must never give the other workbook's value."""

import io

import pytest
from openpyxl import Workbook

from anchorsheet.formula import remembered
from anchorsheet.formula.interpreter import Interpreter
from anchorsheet.xlsx.book import Book
from anchorsheet.xlsx.calculation import Address, Calculation
from anchorsheet.xlsx.number_formats import Styles
from anchorsheet.xlsx.package import Package
from anchorsheet.xlsx.worksheet import Shared, read_cells


def worked_out(formula, **cells):
    """The outcome of a formula in A1."""
    workbook, stream = Workbook(), io.BytesIO()
    for name, value in {"A1": formula, **cells}.items():
        workbook.active[name] = value
    workbook.save(stream)
    return Calculation(Book(Package(stream.getvalue(), "job.xlsx"))).outcome(Address("Sheet", 0, 0))


@pytest.mark.parametrize(
    ("formula", "first", "second", "values"),
    [
        ("=B1*2", {"B1": 2}, {"B1": 3}, [4, 6]),
        ("=ISNUMBER(B1)", {"B1": 1}, {"B1": True}, [True, False]),
        ("=IF(B1,C1,D1)", {"B1": 1, "C1": 5, "D1": 7}, {"B1": 0, "C1": 5, "D1": 7}, [5, 7]),
        ("=B1+1", {"B1": "=C1", "C1": 1}, {"B1": "=C1", "C1": 2}, [2, 3]),
        ("=ISFORMULA(B1)", {"B1": 1}, {"B1": "=1"}, [False, True]),
        ("=SUM(B1:B500)", {"B400": 1}, {"B400": 2}, [1, 2]),
        ("=SUBTOTAL(9,B1:B2)", {"B1": 4, "B2": 4}, {"B1": 4, "B2": "=SUBTOTAL(9,B1)"}, [8, 4]),
    ],
)
def test_other_cells_give_another_value(formula, first, second, values):
    assert [worked_out(formula, **cells).values[0, 0] for cells in (first, second, first)] == [*values, values[0]]


def test_the_same_cells_are_not_worked_out_again_but_are_still_known_to_be_read(monkeypatch):
    first = worked_out("=B1*7", B1=2)
    monkeypatch.setattr(Interpreter, "run", None)
    again = worked_out("=B1*7", B1=2, C1="another workbook")
    assert again.values == {(0, 0): 14} and again.areas_read == first.areas_read


@pytest.mark.parametrize("formula", ["=NOW()", '=ANCHOR_PROP("HST2 V3 M12","hef")'])
def test_what_rests_on_the_clock_or_the_catalog_is_not_remembered(formula):
    remembered._MEMORIES.clear()
    assert worked_out(formula).values and not remembered._MEMORIES


@pytest.mark.parametrize(("columns", "row"), [("BCD", [None, "", "", "", 5]), ("ABD", ["", "", None, "", 5])])
def test_empty_texts_keep_their_columns(columns, row):
    texts = "".join(f'<c r="{column}1" t="str"><v></v></c>' for column in columns)
    xml = f'<worksheet><sheetData><row r="1">{texts}<c r="E1"><v>5</v></c></row></sheetData></worksheet>'
    assert read_cells(xml.encode(), "Sheet", "", Shared([], Styles(set(), {}), None)).rows == [row]
