"""An outcome's reason and warnings keep their codes, and a warning that recurs in many load cases is given once."""

from dataclasses import replace
from datetime import date

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.engine.anchor import warning
from anchorsheet.engine.modes import MODES
from anchorsheet.inputs.arguments import collect
from anchorsheet.loads.connection import Connection
from anchorsheet.loads.load_cases import LoadCase
from anchorsheet.messages.inputs import CellValue
from anchorsheet.messages.loads import WrittenLoad
from anchorsheet.messages.message import verbatim
from anchorsheet.messages.results import VerdictText
from anchorsheet.results.analysis import Analysis
from anchorsheet.results.outcome import check_entries
from anchorsheet.results.trace_table import trace_table


def checked(**inputs):
    return check_entries(
        collect(({"anchor": "Titen HD 1/2 hnom 4", "fc": "4000 psi"} | inputs).items()), load_catalog()
    )


def test_the_reason_is_the_status_without_its_verdict_or_advice():
    passing, failing, invalid = checked(N=1000), checked(N=20_000), checked(c_left=0)
    assert (passing.status, passing.reason) == ("OK", "")
    assert failing.status == f"FAIL: {failing.reason} {failing.advice}"
    assert failing.reason.code is VerdictText.OVERLOADED
    assert invalid.status == f"INVALID: {invalid.reason}"
    assert invalid.status.holds(CellValue.ZERO_EDGE)


def test_a_warning_is_repeated_only_if_more_than_its_figures_differ():
    connection = checked(N=1000).checked.connection
    design = connection.design
    texts = {
        "a": WrittenLoad.SMALL_LOADS(name="N", value="1 lbf"),
        "b": WrittenLoad.SMALL_LOADS(name="N", value="2.5 lbf"),
        "c": WrittenLoad.SMALL_LOADS(name="Vx", value="1 lbf"),
        "d": verbatim("See note 1."),
        "e": verbatim("See note 2."),
    }
    cases = [LoadCase(name, replace(design, notes=(warning(text),)), design.loads) for name, text in texts.items()]
    notes = Analysis(Connection(cases, connection.given, connection.product)).notes(date(2020, 1, 1))
    assert warning(texts["a"]) in notes
    repeated = [note.text for note in notes if note.text.startswith("Load case")]
    assert repeated == [f"Load case {name}: {texts[name]}" for name in "cde"]


def test_the_trace_of_a_plate_cites_the_guide_for_its_utilization():
    plate = {"nx": 2, "ny": 2, "sx": 10, "sy": 10, "plate_x": 14, "plate_y": 14, "column": "HSS6x6x1/4", "t_plate": 1}
    rows = trace_table(checked(N=-20_000, **plate).checked.result(trace=True))
    clauses = {row[0].partition(":")[0]: row[-1] for row in rows if row[1] == "beta"}
    assert "AISC" in clauses[MODES["plate_bending"].title] and "17." not in clauses[MODES["plate_bending"].title]
