"""Each method's interaction of tension and shear, on both sides of each limit."""

import pytest
from bare_jobs import job_of, steps_of, used
from pytest import approx

from anchorsheet.engine.units import NUMBER

cases = pytest.mark.parametrize


@cases(("code", "given", "N", "V", "total", "limit"), [
    ("EN 1992-4", {}, 0.5, 0.3, 0.5**1.5 + 0.3**1.5, 1), ("EN 1992-4", {}, 0.9, 0.1, 1, 1.2),
    ("EN 1992-4", {}, 0.7, 0.68, 0.7**1.5 + 0.68**1.5, 1), ("EN 1992-4", {}, 0.71, 0.69, 1.4, 1.2),
    ("EN 1992-4", {"seismic": "C1"}, 0.5, 0.3, 0.8, 1),
    ("EN 1992-4", {"words": {"interaction": "linear"}}, 0.5, 0.3, 0.8, 1),
    ("ACI 318-19", {}, 0.21, 0.9, 1.11, 1.2), ("ACI 318-19", {}, 0.9, 0.21, 1.11, 1.2),
    ("ACI 318-19", {}, 0.18, 0.9, None, None), ("ACI 318-19", {}, 0.9, 0.18, None, None),
    ("ACI 318-19", {"interaction": "5/3"}, 0.1, 0.3, 0.1 ** (5 / 3) + 0.3 ** (5 / 3), 1),
    ("ACI 318-25", {}, 0.1, 0.3, 0.1 ** (5 / 3) + 0.3 ** (5 / 3), 1), ("Hilti CC", {}, 0.5, 0.3, 0.8, 1),
    ("ASD", {}, 0.5, 0.3, 0.8, 1), ("ASD", {"values": {"exponent": 2}}, 0.5, 0.3, 0.34, 1),
    ("ASD", {"values": {"exponent": 2}, "exponent": 1.5}, 0.5, 0.3, 0.5**1.5 + 0.3**1.5, 1),
    *((code, {"interaction": "5/3"}, N, 0.5 - N, None, None)
      for code in ("EN 1992-4", "ACI 318-19", "ACI 318-25", "Hilti CC", "ASD") for N in (0, 0.5)),
])  # fmt: skip
def test_the_interaction_of_concrete_modes(code, given, N, V, total, limit):
    job = job_of(code=code, traced=True, **given)
    job.checks += [used("pullout", N), used("pryout", V)]
    job.method.combine(job)
    assert len(job.checks) == (3 if total else 2)
    for check in job.checks[2:]:
        assert (check.mode, check.nominal, check.design, check.dimension) == ("interaction", limit, limit, NUMBER)
        steps = steps_of(check)
        assert [steps[name] for name in ("beta_N", "beta_V", "beta_NV", "limit")] == approx([N, V, total, limit])
        assert check.where
