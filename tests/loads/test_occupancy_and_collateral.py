"""Live loads whose use raises their companion factors, and dead loads that may be absent."""

import pytest
from exports import BONDED, BONDED_SUSTAINED, ROD, ROD_STEEL, in_mode, said, table

import anchorsheet
from anchorsheet.engine.design import Loads
from anchorsheet.engine.errors import Refusal
from anchorsheet.loads.combinations import combine

EN = {"anchor": "cast-in headed M20 8.8", "fc": "C30/37", "hef": 300, "code": "EN 1992-4"}


def greatest_tension(report):
    return max(case.loads.N for case in report.outcome.analysis.connection.cases) / 1000


@pytest.mark.parametrize(
    ("name", "combinations", "psi0", "psi2"),
    [
        ("Q", "EN 1990", 0.7, 0.3),
        ("Q office", "EN 1990", 0.7, 0.3),
        ("Q storage", "EN 1990", 1, 0.8),
        ("Imposed_warehouse", "Eurocode", 1, 0.8),
        ("Q cat E", "EN 1990 assembly", 1, 0.8),
        ("Q", "EN 1990 storage", 1, 0.8),
        ("Q retail", "EN 1990 storage", 1, 0.8),
        ("Q category C3", "EN 1990", 0.7, 0.6),
        ("Live parking", "EN 1990", 0.7, 0.6),
    ],
)
def test_the_factors_of_en_1990(name, combinations, psi0, psi2):
    """Table A1.1."""
    windy, shaken = (
        anchorsheet.check(**EN, combinations=combinations, loads=table("load_case N", ("G", 5), (name, 10), other))
        for other in (("W", 40), ("E", 60))
    )
    assert greatest_tension(windy) == pytest.approx(1.35 * 5 + 1.5 * 40 + 1.5 * psi0 * 10)
    assert greatest_tension(shaken) == pytest.approx(5 + 60 + psi2 * 10)
    assert f"are ψ0(L) = {psi0}; ψ0(W) = 0.6." in said(windy)
    assert f"are ψ0(L) = {psi0}; ψ2(L) = {psi2}." in said(shaken)


def test_the_factor_on_snow_is_stated():
    assert "ψ0(S) = 0.5" in said(anchorsheet.check(**EN, combinations="EN 1990", loads=table("load_case N", ("S", 5))))


def test_storage_under_the_canadian_code():
    cases = table("load_case N", ("Live storage", 10), ("W", 40))
    report = anchorsheet.check(**EN | {"code": "CSA A23.3", "fc": 30}, combinations="NBC 2020", loads=cases)
    assert greatest_tension(report) == pytest.approx(1.4 * 40 + 1.0 * 10)
    assert "combined by NBC 2020 storage" in said(report)


@pytest.mark.parametrize("name", ["Collateral", "Collateral dead"])
@pytest.mark.parametrize(("collateral", "tension"), [(-3000, 12_000 - 0.9 * 1000), (3000, 12_000 + 1.2 * 2000)])
def test_collateral_load_counts_only_where_it_does_harm(name, collateral, tension):
    cases = table("load_case N", ("Dead", -1000), (name, collateral), ("Wind", 12_000))
    report = anchorsheet.check(**ROD, combinations="ASCE 7-16", loads=cases)
    assert report.utilization == pytest.approx(tension / 1000 / ROD_STEEL, rel=2e-3)
    assert "both present and absent" in said(report)
    assert ("Collateral dead as Collateral" in said(report)) == (name != "Collateral")


@pytest.mark.parametrize(("rules", "factor"), [("ASCE 7-16", 1.4), ("1.2 D + 1.5 Collateral + W", 1.5)])
def test_collateral_load_is_sustained(rules, factor):
    cases = table("load_case N", ("Collateral", 1000), ("W", 500))
    found = in_mode("sustained", **BONDED, combinations=rules, loads=cases)
    assert found == pytest.approx(factor * 500 / BONDED_SUSTAINED, rel=1e-4)


def test_collateral_load_is_shaken_only_while_it_is_there():
    cases = [("D", Loads(100)), ("Collateral", Loads(10)), ("E", Loads(Vx=1))]
    found = {round(each.loads.N, 6) for each in combine(["D + E"], cases, SDS=1.0) if "E" in each.types}
    assert found == {80, 120, 88, 132}


def test_too_many_collateral_loads():
    with pytest.raises(Refusal, match="more than 8 differing collateral"):
        combine(["D"], [(f"Collateral {n}", Loads(1, n)) for n in range(9)])
