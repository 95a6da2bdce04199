"""The development length of anchor reinforcement. It is never shortened for bars in excess of those needed."""

from typing import NamedTuple

from anchorsheet.engine.aci.job import AciJob
from anchorsheet.engine.rules.limits import EXACT
from anchorsheet.engine.units import INCH, PSI

# Grade 60 is sold as 420 MPa too.
_GRADE_60 = 420.0
_LARGEST_SMALL_BAR = 0.75 * INCH


class Placing(NamedTuple):
    d_b: float
    f_y: float
    side_cover: float
    spacing: float
    # Whether it lies level over more than 12 in of fresh concrete.
    is_top_bar: bool


def development_length(job: AciJob, bar: Placing, hooked: bool) -> float:
    lambda_d = 1.0 if job.options.concrete == "normal" else 0.75
    return (_hooked if hooked else _straight)(job, bar, lambda_d)


def _straight(job: AciJob, bar: Placing, lambda_d: float) -> float:
    d_b = bar.d_b
    is_roomy = bar.side_cover >= 3 * d_b * EXACT and bar.spacing >= 7 * d_b * EXACT
    psi_e = (1.2 if is_roomy else 1.5) if job.options.rebar_epoxy else 1.0
    psi_t = 1.3 if bar.is_top_bar else 1.0
    psi_s = 0.8 if d_b * EXACT <= _LARGEST_SMALL_BAR else 1.0
    psi_g = 1.0 if bar.f_y * EXACT <= _GRADE_60 else 1.15
    c_b = job.eq.c_b(bar.side_cover, d_b, bar.spacing)
    return job.eq.l_d(bar.f_y, psi_t, psi_e, psi_s, psi_g, lambda_d, job.shared.f_c, PSI, c_b, d_b, INCH)


def _hooked(job: AciJob, bar: Placing, lambda_d: float) -> float:
    eq, d_b, f_c = job.eq, bar.d_b, job.shared.f_c
    psi_e = 1.2 if job.options.rebar_epoxy else 1.0
    if job.edition.numbering != "ACI 318-19":
        return eq.l_dh_2014(bar.f_y, psi_e, lambda_d, f_c, PSI, d_b, INCH)
    psi_r = 1.0 if bar.spacing >= 6 * d_b * EXACT else 1.6
    psi_o = 1.0 if bar.side_cover >= 6 * d_b * EXACT else 1.25
    return eq.l_dh(bar.f_y, psi_e, psi_r, psi_o, eq.psi_c(f_c, PSI), lambda_d, f_c, PSI, d_b, INCH)
