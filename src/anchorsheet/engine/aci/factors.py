"""Strength reduction factors, and the step from a nominal strength to the one that the load is compared with."""

from math import inf

from anchorsheet.engine.aci.job import AciJob
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.kinds import Action
from anchorsheet.engine.properties import Property
from anchorsheet.messages.aci import AciScope

SEISMIC_FACTOR = 0.75
EXEMPT_SHARE = 0.2


def _phi(job: AciJob, factor: float, steel: bool = False, cap: Property | None = None) -> float:
    """A product's own factor, named by `cap`, is never exceeded."""
    material = job.edition.material
    own = job.anchor.values.get(cap, inf) if cap else inf
    if material is None:
        return own if own < factor else factor
    return own if own < factor * material.of(steel) else job.eq.phi_CSA(material.of(steel), factor)


def phi_steel(job: AciJob, action: Action) -> float:
    edition = job.edition
    pair = edition.steel_tension if action == "N" else edition.steel_shear
    return _phi(job, pair.of(job.anchor.says("ductile")), steel=True)


def phi_reinforcement(job: AciJob) -> float:
    return _phi(job, job.edition.reinforcement, steel=True)


def phi_tension(job: AciJob, condition_a: bool) -> float:
    edition, anchor = job.edition, job.anchor
    if anchor.cast_in:
        redundant = edition.redundant_tension if job.options.redundant else None
        return _phi(job, redundant or edition.cast_in_tension.of(condition_a), cap="phi_N")
    if anchor.has("category"):
        return _phi(job, edition.category_tension[int(anchor.values["category"])].of(condition_a), cap="phi_N")
    if anchor.has("phi_N"):
        return _phi(job, edition.category_tension[1].plain, cap="phi_N")
    return job.missing_factor(anchor.missing("category"))


def phi_shear(job: AciJob, condition_a: bool) -> float:
    return _phi(job, job.edition.concrete_shear.of(condition_a), cap="phi_V")


def with_psi_a(job: AciJob, nominal: float, supplementary: bool) -> float:
    """The nominal strength of a concrete mode, with the anchor's own factor in an edition that has one."""
    psi_a = job.edition.psi_a
    return job.eq.times_psi_a(nominal, psi_a.of(supplementary)) if psi_a else nominal


def seismic_tension_applies(job: AciJob) -> bool:
    return job.options.seismic == "yes" and job.options.E_share_N > EXEMPT_SHARE


def asd_alpha(job: AciJob) -> float:
    if job.options.alpha is None:
        raise Refusal(AciScope.NO_ALPHA())
    return job.options.alpha


def available(job: AciJob, nominal: float, phi: float, concrete_tension: bool = False) -> float:
    """The design strength, or under ASD the allowable one."""
    if concrete_tension and seismic_tension_applies(job):
        strength = job.eq.seismic_strength(nominal, phi, SEISMIC_FACTOR)
    else:
        strength = job.eq.design_strength(nominal, phi)
    return job.eq.allowable(strength, asd_alpha(job)) if job.options.method == "ASD" else strength


def tension_strengths(job: AciJob, nominal: float, supplementary: bool) -> tuple[float, float]:
    """The nominal and the available strength of a concrete mode in tension."""
    nominal = with_psi_a(job, nominal, supplementary)
    return nominal, available(job, nominal, phi_tension(job, supplementary), True)
