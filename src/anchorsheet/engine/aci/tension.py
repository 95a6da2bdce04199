"""The concrete modes in tension: breakout, pullout, bond and sustained load."""

from math import inf

from anchorsheet.engine.aci.editions import LEAST_FC
from anchorsheet.engine.aci.factors import available, phi_tension, tension_strengths
from anchorsheet.engine.aci.job import AciJob
from anchorsheet.engine.algebra.arithmetic import SCALAR
from anchorsheet.engine.geometry.groups import Group, name_anchors
from anchorsheet.engine.kinds import AnchorKind
from anchorsheet.engine.places import MOST_LOADED
from anchorsheet.engine.properties import Property
from anchorsheet.engine.rules.confinement import at_effective_depth
from anchorsheet.engine.rules.couple import couple_arm
from anchorsheet.messages.aci import AciNote

_DEFAULT_CAC: dict[AnchorKind, float] = {"undercut": 2.5, "expansion": 4.0, "screw": 4.0}
_AC308_BOND_STRESS = 8.0


def in_soffit(job: AciJob) -> bool:
    return job.options.base in ("deck lower flute", "deck upper flute")


def _splitting_edge(job: AciJob, c_min: float) -> float | None:
    """c_ac, where the splitting factors apply."""
    anchor, design = job.anchor, job.design
    if design.cracked or anchor.cast_in or job.options.supplementary_tension or c_min == inf:
        return None
    hef = anchor.need("hef")
    if anchor.has("cac"):
        return anchor.values["cac"]
    if anchor.kind != "adhesive":
        job.note("assumption", AciNote.DEFAULT_CAC(depths=f"{_DEFAULT_CAC[anchor.kind]:g}"))
        return _DEFAULT_CAC[anchor.kind] * hef
    h = 2.4 * hef if design.h == inf else design.h
    k_uncr = anchor.values.get("k") or _uncracked_gain(job) * _k(job)
    others = job.shared.f_c, anchor.need("da"), _AC308_BOND_STRESS, h
    # A bond stress that is only a lower bound would give too short a distance.
    if not anchor.has("tau_uncr") or "tau_uncr" in anchor.bounded:
        return job.eq.c_ac_adhesive(hef, k_uncr, *others)
    return job.eq.c_ac_from_bond(hef, _tau_uncr(job), k_uncr, *others)


def _uncracked_gain(job: AciJob) -> float:
    return 1.25 if job.anchor.cast_in else 1.4


def _k(job: AciJob) -> float:
    """The report's, else the code's for cracked concrete, or less if the report is lower in the other condition."""
    edition, values = job.edition, job.anchor.values
    if own := values.get("k"):
        return own
    default = edition.k_cast_in if job.anchor.cast_in else edition.k_post_installed
    return min(default, values.get("k_cr", inf), values.get("k_uncr", inf) / _uncracked_gain(job))


def N_cb(job: AciJob, group: Group, e_x: float, e_y: float) -> tuple[float, float]:
    """The breakout strength of a group, and how far its cone reaches."""
    key = (group, e_x, e_y)
    may_repeat = job.recorder is None and job.ops is SCALAR  # a trace shows the working of each check in full
    if may_repeat and (known := job.cones.get(key)):
        return known
    cone = at_effective_depth(job, group, 1.5, lambda trial, h_ef: _N_cb(trial, group, e_x, e_y, h_ef))
    if may_repeat:
        job.cones[key] = cone
    return cone


def _N_cb(job: AciJob, group: Group, e_x: float, e_y: float, h_ef: float) -> tuple[float, float]:
    anchor, eq, edition = job.anchor, job.eq, job.edition
    f_c, lambda_a = job.shared.f_c, job.shared.lambda_a
    deep = edition.deep_range
    k = _k(job)
    standard_head = anchor.kind in ("headed", "stud") and k >= edition.k_cast_in * (1 - 1e-9)
    if standard_head and deep.shallowest * (1 - 1e-9) <= h_ef <= deep.deepest * (1 + 1e-9):
        N_b = eq.N_b_deep(edition.k_deep, lambda_a, f_c, h_ef)
    else:
        N_b = eq.N_b(k, lambda_a, f_c, h_ef)
    # A report's k_uncr already holds the gain for uncracked concrete.
    psi_c_N = 1.0 if job.design.cracked or anchor.has("k") else _uncracked_gain(job)
    c_ac = _splitting_edge(job, group.c_min)
    strength = eq.N_cb(
        group.area(1.5 * h_ef),
        eq.A_Nco(h_ef),
        eq.psi_ec_N(e_x, e_y, h_ef) if len(group.anchors) > 1 else 1.0,
        eq.psi_ed_N(group.c_min, h_ef) if group.c_min < inf else 1.0,
        psi_c_N,
        eq.psi_cp_N(group.c_min, h_ef, c_ac) if c_ac else 1.0,
        N_b,
    )
    return strength, 1.5 * h_ef


def breakout_tension(job: AciJob) -> None:
    if in_soffit(job) or job.options.anchor_reinforcement in ("tension", "both"):
        return
    for group, demand, e_x, e_y in job.tension_groups(1.5 * job.anchor.need("hef")):
        nominal, half = N_cb(job, group, e_x, e_y)
        if job.edition.from_2025 and (z := couple_arm(job, group, demand)) is not None:
            nominal = job.eq.times_psi_cm_N(job.eq.psi_cm_N(z, job.anchor.need("hef")), nominal)
            job.note("assumption", AciNote.STIFF_PLATE())
        strengths = tension_strengths(job, nominal, job.options.supplementary_tension)
        job.add(name_anchors(group.anchors), *strengths, "N_ua", demand, group, half)


def _scaling(job: AciJob, exponent: Property = "n_p") -> tuple[float, float, float]:
    """f'c, the strength that a test value refers to, and the exponent. Below that strength it is at least 0.5."""
    f_c, values = job.shared.f_c, job.anchor.values
    reference, n = values.get("fc_ref", LEAST_FC), values.get(exponent, 0.0)
    return f_c, reference, n if f_c >= reference * (1 - 1e-9) else max(n, 0.5)


def pullout(job: AciJob) -> None:
    anchor, eq, f_c = job.anchor, job.eq, job.shared.f_c
    if anchor.kind == "adhesive" or anchor.words.get("Np") == "n/a":
        return
    if anchor.cast_in:
        hooked = anchor.kind == "hooked"
        N_p = (
            eq.N_p_hooked(f_c, anchor.need("eh"), anchor.need("da"))
            if hooked
            else eq.N_p_headed(anchor.need("Abrg"), f_c)
        )
        nominal = eq.N_pn(1.0 if job.design.cracked else 1.4, N_p)
    else:
        nominal = eq.N_pn_product(job.shared.lambda_a, anchor.need("Np"), *_scaling(job))
    job.add(MOST_LOADED, *tension_strengths(job, nominal, False), "N_ua", job.largest(job.tension))


def N_ba(job: AciJob) -> float:
    anchor, eq = job.anchor, job.eq
    lightweight = 1.0 if job.options.concrete == "normal" else eq.lambda_bond(job.shared.lambda_c)
    return eq.N_ba(lightweight, eq.tau(anchor.need("tau"), *_scaling(job)), anchor.need("da"), anchor.need("hef"))


def _tau_uncr(job: AciJob) -> float:
    return job.eq.tau_uncr(job.anchor.need("tau_uncr"), *_scaling(job, "n_uncr"))


def bond_reach(job: AciJob) -> tuple[float, float]:
    """c_Na twice. Where the bond stress is only bounded, each factor gets the bound that is safe for it."""
    anchor, eq = job.anchor, job.eq
    tau_uncr = _tau_uncr(job)
    c_Na = eq.c_Na(anchor.need("da"), tau_uncr, job.edition.tau_reference)
    return c_Na, eq.c_Na_max(c_Na, anchor.values["tau_max"], tau_uncr) if anchor.has("tau_max") else c_Na


def N_a(job: AciJob, group: Group, e_x: float, e_y: float, c_Na: float, c_Na_max: float) -> float:
    eq, c_ac = job.eq, _splitting_edge(job, group.c_min)
    return eq.N_a(
        group.area(c_Na_max),
        eq.A_Nao(c_Na_max),
        eq.psi_ec_Na(e_x, e_y, c_Na) if len(group.anchors) > 1 else 1.0,
        eq.psi_ed_Na(group.c_min, c_Na_max) if group.c_min < inf else 1.0,
        eq.psi_cp_Na(group.c_min, c_Na, c_ac) if c_ac else 1.0,
        N_ba(job),
    )


def bond(job: AciJob) -> None:
    if job.anchor.kind != "adhesive":
        return
    c_Na, c_Na_max = bond_reach(job)
    for group, demand, e_x, e_y in job.tension_groups(c_Na_max):
        nominal = N_a(job, group, e_x, e_y, c_Na, c_Na_max)
        strengths = tension_strengths(job, nominal, job.options.supplementary_tension)
        job.add(name_anchors(group.anchors), *strengths, "N_ua", demand, group, c_Na_max)


def sustained(job: AciJob) -> None:
    if job.anchor.kind == "adhesive" and job.ops.branch_on((share := job.sustained_share()) > 0):
        nominal = job.eq.N_sus(N_ba(job))
        demand = job.largest(job.tension) * share
        job.add(MOST_LOADED, nominal, available(job, nominal, phi_tension(job, False)), "N_ua_s", demand)
