"""The binding through xlwings' own call path, with values as COM delivers them."""

from datetime import datetime
from decimal import Decimal

import pytest
from xlwings_stand_in import OMITTED, call_udf, com_error_value, xlwings

from anchorsheet.engine.errors import Refusal
from anchorsheet.notation.cells import CellError
from anchorsheet.udfs import excel, registry

TITEN = ("Titen HD 1/2 hnom 4", "4000 psi")


def call(name, *arguments):
    return call_udf("anchorsheet.udfs.excel", name, *arguments)


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ((1.0, OMITTED, None, OMITTED, OMITTED), [1.0, None, None]),
        ((True, "", 3, Decimal("2.5")), [True, "", 3.0, 2.5]),
        ((datetime(2026, 1, 2),), [datetime(2026, 1, 2)]),
        ((("c_left", 3.0),), [[["c_left", 3.0]]]),
        (((("a",), (None,)),), [[["a"], [None]]]),
        ((-2146826265, ((1.0, -2146826243),)), [CellError("#REF!"), [[1.0, CellError("#SPILL!")]]]),
        ((com_error_value(2099), -2146826265.0), [CellError("Excel error 2099"), -2146826265.0]),
        (("#N/A",), ["#N/A"]),
    ],
)
def test_what_the_registry_is_given(monkeypatch, given, expected):
    seen = []
    monkeypatch.setattr(registry, "call", lambda name, arguments, load: seen.append(arguments) or 0.0)
    call("ANCHOR_NCB", *given)
    assert seen == [expected]
    assert list(map(type, seen[0])) == list(map(type, expected))


def test_xlwings_own_converter_would_have_lost_the_error():
    assert xlwings.conversion.read(None, com_error_value(2023), {}) is None


def test_a_number_and_a_refusal():
    assert call("ANCHOR_NCB", *TITEN, "c_left", 3.0) == pytest.approx(4178, abs=0.5)
    with pytest.raises(Refusal, match="#REF!"):
        call("ANCHOR_NCB", *TITEN, "c_left", com_error_value(2023))


def test_long_text_is_cut_only_inside_a_table(monkeypatch):
    monkeypatch.setattr(registry, "call", lambda *_, load: [["x" * 255, 1.0], ["x" * 256, ""]])
    assert call("ANCHOR_TRACE") == [["x" * 255, 1.0], ["x" * 254 + "…", ""]]
    monkeypatch.setattr(registry, "call", lambda *_, load: "x" * 300)
    assert call("ANCHOR_STATUS") == "x" * 300


def test_every_function_is_declared_to_xlwings():
    declared = {name: one.__xlfunc__["ret"]["doc"] for name, one in vars(excel).items() if hasattr(one, "__xlfunc__")}
    assert declared == {name: function.summary for name, function in registry.FUNCTIONS.items()}
