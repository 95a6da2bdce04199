"""The rules of Hilti CC, of masonry and of the simplified tables, on both sides of each limit."""

from math import inf
from types import SimpleNamespace as Stub
from unittest.mock import patch

import pytest
from bare_jobs import design_of, job_of, steps_of, used
from pytest import approx

from anchorsheet import Refusal
from anchorsheet.engine import table_factors
from anchorsheet.engine.anchor import Document
from anchorsheet.engine.cc import method as cc
from anchorsheet.engine.design import Loads
from anchorsheet.engine.geometry.member import Slab
from anchorsheet.engine.masonry import method as masonry

cases = pytest.mark.parametrize
PAIR, LISTED = ((0.0, -50.0), (0.0, 50.0)), Document("D")


def grid(nx, ny):
    return tuple((100.0 * i, 90.0 * j) for i in range(nx) for j in range(ny))


def refusal_of(call, *arguments):
    try:
        call(*arguments)
    except Refusal as refusal:
        return refusal.message
    return None


CC = {"hef": 50, "N0Rd_c": 900, "N0Rd_p": 700, "Nsa": 2000, "Vsa": 1100, "kcp": 2, "V0Rd_c": 2400, "c_min": 128}
ASD = {"futa": 400, "A_nom": 50, "T_allow": 900, "V_allow": 700, "s_min": 60, "s_cr": 160, "c_min": 100, "c_cr": 300}
ASD |= {"f_sN": 0.5, "f_sV": 0.75, "f_cN": 0.6, "f_cV": 0.2, "f_cV_parallel": 0.8}


@cases(("code", "stage", "symbol", "expected"), [
    ("Hilti CC", cc.steel_tension, "N_Sd", [(2000, 30)]), ("Hilti CC", cc.steel_shear, "V_Sd", [(1100, 15)]),
    ("Hilti CC", cc.pullout, "N_Sd", [(700 * 1.2, 30)]),
    ("Hilti CC", cc.cone, "N_Sd", [(900 * 4, 40), (900 * 4 / 3, 40)]),
    ("Hilti CC", cc.pryout, "V_Sd", [(1800 * 20 / 15, 20), (1800 * 4, 20)]),
    ("Hilti CC", cc.edge, "V_Sd", [(2400 * 1.2 * 700 / 384 * 1.25 / (1 + 50 / 600), 20)]),
    ("ASD", masonry.steel_tension, "N_d", [(6600, 30)]), ("ASD", masonry.steel_shear, "V_d", [(3400, 15)]),
    ("ASD", masonry.base_tension, "N_d", [(900 * 0.7 * 0.8, 10), (900 * 0.7 * 0.8, 30)]),
    ("ASD", masonry.base_shear, "V_d", [(700 * 0.85 * 0.6, 15), (700 * 0.85 * 0.6, 5)]),
])  # fmt: skip
def test_the_checks_of_the_tabulated_methods(code, stage, symbol, expected):
    """Under Hilti CC, f_B is 1.2 and the spacing factor 5/6."""
    given = {"values": (ASD if code == "ASD" else CC) | {"da": 12}, "points": PAIR, "member": Slab(x_max=200)}
    job = job_of([10, 30], [(15, 0), (5, 0)], code=code, traced=True, **given)
    job.shared.f_B = 1.2
    stage(job)
    assert [(c.nominal, c.design, steps_of(c)[symbol]) for c in job.checks] == [approx((s, s, d)) for s, d in expected]
    assert all(check.where for check in job.checks)


@cases(("s", "steps"), [(149, 1), (150, 0)])
def test_neighbours_count_within_three_depths(s, steps):
    job = job_of(code="Hilti CC", values=CC, points=((0, 0), (s, 0)), traced=True)
    job.shared.f_B = 1.2
    assert cc._N_Rd_c(job, 1, (0, 1)) == approx(900 * 1.2 * (0.5 + s / 300))
    assert [step.symbol for step in job.recorder.pending].count("f_AN_i") == steps


@cases(("V", "parallel", "f_min"), [
    ((0, -5), 0.8, 0.2), ((0, 5), 0.1, 0.2), ((-5, 0), 0.8, 0.8), ((5, 1e-9), 0.8, 0.8), ((3, 4), 0.1, 0.1),
    ((3, 4), 0.8, 0.2), ((0, 0), 0.1, 0.1), ((0, 0), 0.8, 0.2), ((5, 0), None, 0.2),
])  # fmt: skip
def test_the_edge_factor_follows_the_shear(V, parallel, f_min):
    values = {name: value for name, value in (ASD | {"f_cV_parallel": parallel}).items() if value}
    job = job_of(V=[V], code="ASD", values=values, points=((7, -30),), member=Slab(x_min=-293, y_max=120), traced=True)
    assert masonry._factor(job, 0, "V") == approx(f_min + (1 - f_min) * 50 / 200)
    assert [step.symbol for step in job.recorder.pending].count("f_R") == 1


@cases(("given", "values", "refused"), [
    (None, {}, False), (1.0009, {}, False), (1.002, {}, True), (1.667, {"exponent": 5 / 3}, False),
    (1.67, {"exponent": 5 / 3}, True),
])  # fmt: skip
@cases("document", [LISTED, None])
def test_the_exponent_may_not_exceed_the_documents(given, values, refused, document):
    with patch.object(masonry.limits, "check_product_limits"):
        message = refusal_of(masonry.prepare, job_of(code="ASD", values=values, exponent=given, document=document))
    assert (message and message.code.name) == ("EXPONENT_TOO_HIGH" if refused and document else None)


@cases(("mode", "total"), [("bond", 6), ("pryout", 10)])
@cases(("s", "points"), [(0, ((0, 0),)), (100, PAIR)])
def test_a_tables_strength_is_per_anchor_of_a_bare_layout(mode, total, s, points):
    result = Stub(totals={"N": 6, "V": 10}, of_mode={mode: used(mode, 0.25)}.get)
    design = design_of(plate=(9, 9), plate_model="flexible", loads=Loads(N=5), points=grid(2, 2))
    with patch.object(table_factors, "solve", return_value=result) as solve:
        assert table_factors._strengths(design, (mode, "blowout"), 70, s) == {mode: 4 * total / len(points)}
    (bare,) = solve.call_args.args
    assert (bare.points, bare.member, bare.plate, bare.loads) == (points, Slab(x_min=-70), None, Loads())
    assert bare.options.plate_model == "rigid"


def test_the_table_factors_in_shear():
    """Toward the edge the strength is c, along it 2c, and pryout is 400 for a free anchor: they balance at 400."""

    def strengths(design, modes, c=inf, s=0.0, V=None):
        if V:
            assert design.h == inf
            return {"breakout_shear": c * {Loads(Vx=-1): 1, Loads(Vy=1): 2}[V]}
        return {"pryout": 400 * min(1, 0.5 + c / 1000, 0.3 + s / 1000 if s else 1)}

    design = design_of(h=200)
    with patch.object(table_factors, "_strengths", strengths):
        assert [table_factors.f_RV(design, c) for c in (100, 380, 900)] == approx([0.25, 0.88, 1])
        assert table_factors.f_RV(design, 100, parallel=True) == approx(0.5)
        assert [table_factors.f_AV(design, s) for s in (100, 600)] == approx([0.4, 0.75])
        assert [table_factors.f_HV(design, h) for h in (150, 700)] == approx([0.5, 1])
