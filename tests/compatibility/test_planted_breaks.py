"""The gate can fail: each break that is planted here is caught, and only a rule that fits accounts for a number."""

from collections import OrderedDict
from dataclasses import replace

import pytest
from releases import gate
from releases.differences import differences

from anchorsheet import cli
from anchorsheet.engine.job import Job
from anchorsheet.engine.modes import MODES
from anchorsheet.messages.message import verbatim
from anchorsheet.refresh import corrections
from anchorsheet.refresh.corrected.rule import Correction
from anchorsheet.results.outcome import Outcome
from anchorsheet.udfs import designs
from anchorsheet.udfs.registry import FUNCTIONS

# One adhesive anchor, whose tension and shear govern together.
DESIGN = "0.1.0 design 58"


@pytest.fixture(autouse=True)
def no_kept_results(monkeypatch):
    """The functions keep their results, which would hide a planted break or carry it into a later test."""
    monkeypatch.setattr(designs, "_analyses", OrderedDict())


def breaks(name):
    return "\n".join(gate.breaks(name, gate.probes()[name]))


def change_report(monkeypatch, change):
    as_dict = Outcome.as_dict
    monkeypatch.setattr(Outcome, "as_dict", lambda self: change(as_dict(self)))


def test_a_text_that_a_formula_returns(monkeypatch):
    function = FUNCTIONS["ANCHOR_MODE"]
    monkeypatch.setitem(FUNCTIONS, function.name, replace(function, run=lambda *given: function.run(*given) + "!"))
    assert "ANCHOR_MODE: was 'interaction', is 'interaction!'" in breaks(DESIGN)


def test_the_name_of_a_check(monkeypatch):
    monkeypatch.setitem(MODES, "steel_shear", replace(MODES["steel_shear"], title=verbatim("Shear of the steel")))
    assert "is 'Shear of the steel'" in breaks(DESIGN)


def test_a_reworded_note(monkeypatch):
    change_report(monkeypatch, lambda report: report | {"messages": [text.upper() for text in report["messages"]]})
    assert "messages > note" in breaks(DESIGN)


def test_a_status(monkeypatch):
    change_report(monkeypatch, lambda report: report | {"status": "FAIL"})
    assert "status: was 'OK', is 'FAIL'" in breaks("0.1.0 extra column Qty")


def test_an_exit_code(monkeypatch):
    main = cli.main
    monkeypatch.setattr(cli, "main", lambda words: min(main(words), 1))
    assert "check 0 > exit: was 2, is 1" in breaks("0.1.0 commands: mistakes")


def test_a_function_that_is_gone(monkeypatch):
    # A copy, since putting a deleted function back would change their order for later tests.
    others = {name: function for name, function in FUNCTIONS.items() if name != "ETA_VREC"}
    monkeypatch.setattr("anchorsheet.udfs.registry.FUNCTIONS", others)
    assert "functions > ETA_VREC" in breaks("0.1.0 names")


def declare(monkeypatch, modes, touches=True):
    rule = Correction("9.0.0", "An invented rule.", modes, lambda traits: touches)
    monkeypatch.setattr(corrections, "CORRECTIONS", [*corrections.CORRECTIONS, rule])


def test_no_rule_accounts_for_a_lost_key(monkeypatch):
    declare(monkeypatch, tuple(MODES))
    change_report(monkeypatch, lambda report: {key: value for key, value in report.items() if key != "units"})
    assert "units: was 'SI', is '(gone)'" in breaks(DESIGN)


@pytest.mark.parametrize(
    ("factor", "modes", "touches", "is_accounted_for"),
    [
        (0.9, ("steel_shear",), True, True),
        (0.9, ("steel_shear",), False, False),
        (0.9, ("steel_tension",), True, False),
        (1.1, ("steel_shear",), True, False),
        (1.1, ("steel_shear", corrections.EASES), True, True),
    ],
)
def test_a_changed_strength_needs_a_rule_that_fits(monkeypatch, factor, modes, touches, is_accounted_for):
    add = Job.add

    def add_changed(job, where, nominal, design, *more, **named):
        is_changed = job.mode == "steel_shear" and not job.recorder
        return add(job, where, nominal, design * factor if is_changed else design, *more, **named)

    monkeypatch.setattr(Job, "add", add_changed)
    declare(monkeypatch, modes, touches)
    assert (not breaks(DESIGN)) == is_accounted_for


def test_what_may_be_added_and_what_may_not():
    recorded = {"ANCHOR_FORCES": [["N"], [1.0]], "messages": ["a"]}
    assert not list(
        differences(recorded, {"ANCHOR_FORCES": [["N", "V"], [1.0, 2.0]], "messages": ["b", "a"], "new": 1})
    )
    assert list(differences(recorded, recorded | {"ANCHOR_FORCES": [["V", "N"], [2.0, 1.0]]}))
    assert list(differences(recorded, recorded | {"ANCHOR_FORCES": [["N"], [1.0], [1.0]]}))


def test_the_corpus_has_every_function_of_each_release():
    asked = " ".join(probe.get("formula", "") for probe in gate.probes().values())
    for recording in gate.recorded().values():
        assert [name for name in recording["answers"]["0.1.0 names"]["functions"] if f"={name}(" not in asked] == []
