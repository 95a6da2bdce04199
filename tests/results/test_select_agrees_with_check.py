"""Whatever `select` offers checks to the same result."""

import random

import pytest

from anchorsheet import check, select
from anchorsheet.cli import main

CONCRETES = [
    {"fc": "4000 psi"},
    {"fc": "C30/37"},
    {"fc": "30 MPa"},
    {"fc": "280 kgf/cm2"},
    {"fc": "C25/30", "seismic": "C2"},
    {"fc": "C25/30", "exposure": "exterior"},
    {"fc": "5000 psi", "exposure": "exterior"},
    {"fc": "4000 psi", "base": "deck lower flute"},
    {"fc": "30 MPa", "code": "EN 1992-4", "condition": "uncracked"},
    {"fc": "30 MPa", "code": "CSA A23.3-14"},
]


@pytest.mark.parametrize("seed", range(len(CONCRETES)))
def test_every_offer_checks_to_the_same_result(seed):
    rng = random.Random(seed)
    inputs = CONCRETES[seed] | {"N": f"{rng.uniform(1, 12):.2f} kN"}
    inputs[rng.choice(["Vx", "V"])] = f"{rng.uniform(0.5, 4):.2f} kN"
    if "base" not in inputs:
        inputs |= {"c_left": f"{rng.randrange(120, 300)} mm", "h": f"{rng.randrange(200, 400)} mm"}
    found = select(**inputs)
    offers = found[found["status"] == "OK"]
    assert len(offers) >= 3
    for name, utilization, governing in zip(offers["anchor"], offers["utilization"], offers["governing"], strict=True):
        report = check(name, **inputs)
        assert (report.status, report.utilization, report.outcome.governing) == (
            "OK",
            pytest.approx(utilization, rel=1e-9),
            governing,
        ), name


def test_a_shear_with_no_direction_is_a_load():
    assert select("4000 psi", V=1000, maker="Simpson")["status"][0] == "OK"


def test_reactions_are_a_load(tmp_path, capsys):
    export = tmp_path / "reactions.csv"
    export.write_text(
        "Joint,OutputCase,CaseType,F1,F2,F3\nText,Text,Text,Kip,Kip,Kip\n1,0.9D+1.0W,Combination,0.5,0,-2\n"
    )
    inputs = {"reactions": str(export), "joints": "1", "reactions_from": "SAP2000"}
    name, utilization = select("4000 psi", maker="Simpson", **inputs).loc[0, ["anchor", "utilization"]]
    assert check(name, "4000 psi", **inputs).utilization == pytest.approx(utilization)
    assert check(name, "4000 psi", N=2000, Vx=500).utilization == pytest.approx(utilization)
    assert main(["select", "--maker", "Simpson", "4000 psi", *(f"{key}={value}" for key, value in inputs.items())]) == 0
    assert capsys.readouterr().out.splitlines()[1].startswith(name)
