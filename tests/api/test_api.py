"""The Python API and `anchorsheet select`."""

import doctest
import importlib
import json
import subprocess
import sys
from math import sqrt

import numpy as np
import pandas as pd
import pint
import pytest

import anchorsheet
from anchorsheet.cli import main

TITEN = "Titen HD 1/2 hnom 4"
PHI_NB = 0.65 * 17 * sqrt(4000) * 2.99**1.5


def test_pint_quantities_and_numpy_values(registry):
    Q = registry.Quantity
    points = Q(np.array([[-0.15, 0], [0.15, 0]]), "m")
    report = anchorsheet.check(anchor=TITEN, fc=Q(4, "ksi"), N=Q(2, "kip"), points=points, h=np.float64(8))
    assert (report.units, report.status, report.utilization) == ("US", "OK", pytest.approx(1000 / PHI_NB))
    with pytest.raises(ValueError, match="write lbf"):
        anchorsheet.check(TITEN, 4000, N=Q(2, "lb"))


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


@pytest.mark.parametrize("display", ["", "~P", "~", "~L", "H"])
@pytest.mark.parametrize(
    ("unit", "system", "tension"),
    [
        ("psi", "US", 2000),
        ("ksi", "US", 2000),
        ("lbf/ft**2", "US", 2000),
        ("kip/in**2", "US", 2000),
        ("kgf/cm**2", "MKS", 2000 * 0.45359237),
        ("tf/m**2", "MKS", 2000 * 0.45359237),
        ("MPa", "SI", 2 * 4.4482216152605),
        ("N/mm**2", "SI", 2 * 4.4482216152605),
    ],
)
def test_the_unit_of_fc_sets_the_system_however_pint_prints_it(registry, monkeypatch, display, unit, system, tension):
    monkeypatch.setattr(registry.formatter, "default_format", display)
    report = anchorsheet.check(TITEN, registry.Quantity(4000, "psi").to(unit), N=tension)
    assert (report.units, report.utilization) == (system, pytest.approx(2000 / PHI_NB))


def test_pounds_of_mass_are_named_however_pint_prints_them(registry, monkeypatch):
    monkeypatch.setattr(registry.formatter, "default_format", "~P")
    with pytest.raises(anchorsheet.Refusal, match=r"^N: 2 lb is not a force \(write lbf, not lb\)$"):
        anchorsheet.check(TITEN, 4000, N=2 * registry.lb)
    with pytest.raises(anchorsheet.Refusal, match=r"^N: 2 kg is not a force$"):
        anchorsheet.check(TITEN, 4000, N=2 * registry.kg)


@pytest.mark.parametrize("module", ["anchorsheet", "anchorsheet.api", "anchorsheet.api.report"])
def test_the_examples_in_the_docstrings(module):
    failed, attempted = doctest.testmod(importlib.import_module(module))
    assert (failed, attempted > 0) == (0, True)


def test_dir_lists_the_names_that_load_late():
    assert {"Refusal", "Report", "check", "check_schedule", "select", "__version__"} <= set(dir(anchorsheet))


@pytest.mark.parametrize(
    "loads", [[{"N": 100}, {"N": 2000, "Vx": 5}], pd.DataFrame({"N": [100, 2000], "Vx": [None, 5]})]
)
def test_load_cases(loads):
    assert anchorsheet.check(TITEN, 4000, loads=loads).utilization == pytest.approx(2000 / PHI_NB)


def test_a_schedule_of_text_settles_its_decimal_mark():
    schedule = pd.DataFrame({"c_left": ["3,5"], "N": ["12.000"]})
    [forces] = anchorsheet.check_schedule(schedule, anchor=TITEN, fc=4000)["forces"]
    assert forces[0]["N"] == pytest.approx(12000)


def test_a_schedule_keeps_its_index_and_extra_columns_and_survives_a_bad_row():
    schedule = pd.DataFrame(
        {
            "anchor": [TITEN, TITEN, "nothing"],
            "fc": 4000,
            "N [kip]": [1, 5, 1],
            "c_left": [None, 9, 9],
            "level": ["L1", "L2", "L3"],
        },
        index=["a", "b", "c"],
    )
    results = anchorsheet.check_schedule(schedule)
    assert results["status"].to_dict() == {"a": "OK", "b": "FAIL", "c": "INVALID"}
    assert list(results["utilization"][:2]) == pytest.approx([1000 / PHI_NB, 5000 / PHI_NB])
    assert list(results["level"]) == ["L1", "L2", "L3"]


def test_select_gives_a_frame():
    found = anchorsheet.select(4000, N=3000, maker="Simpson")
    assert (found["anchor"][0], found["utilization"][0]) == (TITEN, pytest.approx(3000 / PHI_NB))


@pytest.mark.parametrize("words", [["4000 psi", "N=3000"], ["--fc", "4000 psi", "--N", "3 kip"]])
def test_the_select_command(words, capsys):
    assert main(["select", *words, "--maker", "simpson", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)[0]["anchor"] == TITEN


def test_the_select_command_says_why_nothing_passes_and_finds_a_least_dimension(capsys):
    assert main(["select", "4000 psi", "N=900 kip"]) == 1
    assert "FAIL" in capsys.readouterr().out
    assert main(["select", "4000 psi", f"anchor={TITEN}", "Vx=-2000", "--least", "c_left"]) == 0
    assert capsys.readouterr().out == "c_left 3.5 in\n"
    assert main(["select", "4000 psi", "N=1", "c_lft=3"]) == 2
    assert "did you mean c_left" in capsys.readouterr().err


def test_a_formula_loads_no_heavy_library():
    code = (
        "import sys; from anchorsheet.udfs.registry import call;"
        "call('ANCHOR_UTIL', ['HST2 V3 M12', '30 MPa', 'N', '2 kip']);"
        "print({'numpy', 'pandas', 'pint', 'openpyxl', 'scipy', 'skfem', 'typst'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "set()\n"


def test_select_names_no_anchor_first_where_none_passes():
    assert anchorsheet.select("4000 psi", N=900_000, maker="Simpson")["anchor"][0] == "none"
