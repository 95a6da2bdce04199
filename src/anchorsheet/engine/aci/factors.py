"""Strength reduction factors, and the step from a nominal strength to the one that the load is compared with."""

from math import inf

from anchorsheet.engine.aci.job import AciJob
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.kinds import Action
from anchorsheet.engine.properties import Property
from anchorsheet.messages.aci import AciScope

# On the concrete modes in tension under earthquake, ACI 318-19 17.10.5.4.
SEISMIC_FACTOR = 0.75
# An earthquake that makes no more than this share of a load brings no seismic requirement.
EXEMPT_SHARE = 0.2


def _phi(job: AciJob, factor: float, steel: bool = False, cap: Property | None = None) -> float:
    """Return φ for an edition's factor, which CSA multiplies by a material factor.

    A product's own factor, named by `cap`, is never exceeded.
    """
    material = job.edition.material
    own = job.anchor.values.get(cap, inf) if cap else inf
    if material is None:
        return own if own < factor else factor
    phi_m = material.of(steel)
    if own < factor * phi_m:
        return own
    return job.eq.phi_CSA(phi_m, factor)


def phi_steel(job: AciJob, action: Action) -> float:
    """Return φ for the anchor's steel in tension (`N`) or shear (`V`), which is lower if the steel is brittle."""
    edition = job.edition
    pair = edition.steel_tension if action == "N" else edition.steel_shear
    return _phi(job, pair.of(job.anchor.says("ductile")), steel=True)


def phi_reinforcement(job: AciJob) -> float:
    """Return φ for anchor reinforcement."""
    return _phi(job, job.edition.reinforcement, steel=True)


def phi_tension(job: AciJob, condition_a: bool) -> float:
    """Return φ for a concrete mode in tension. `condition_a` is whether it has supplementary reinforcement."""
    edition = job.edition
    anchor = job.anchor
    if anchor.cast_in and job.options.redundant and edition.redundant_tension:
        factor = edition.redundant_tension
    elif anchor.cast_in:
        factor = edition.cast_in_tension.of(condition_a)
    elif anchor.has("category"):
        factor = edition.category_tension[int(anchor.values["category"])].of(condition_a)
    elif anchor.has("phi_N"):
        factor = edition.category_tension[1].plain
    else:
        return job.missing_factor(anchor.missing("category"))
    return _phi(job, factor, cap="phi_N")


def phi_shear(job: AciJob, condition_a: bool) -> float:
    """Return φ for a concrete mode in shear. `condition_a` is whether it has supplementary reinforcement."""
    return _phi(job, job.edition.concrete_shear.of(condition_a), cap="phi_V")


def with_psi_a(job: AciJob, nominal: float, supplementary: bool) -> float:
    """Return the nominal strength of a concrete mode, with the anchor's own factor in an edition that has one."""
    psi_a = job.edition.psi_a
    if psi_a is None:
        return nominal
    return job.eq.times_psi_a(nominal, psi_a.of(supplementary))


def seismic_tension_applies(job: AciJob) -> bool:
    """Whether an earthquake makes enough of the tension for the seismic requirements to apply."""
    return job.options.seismic == "yes" and job.options.E_share_N > EXEMPT_SHARE


def asd_alpha(job: AciJob) -> float:
    """Return the factor from service loads to factored ones, and refuse a design that has none."""
    if job.options.alpha is None:
        raise Refusal(AciScope.NO_ALPHA())
    return job.options.alpha


def available(job: AciJob, nominal: float, phi: float, concrete_tension: bool = False) -> float:
    """Return the design strength, or under ASD the allowable one."""
    if concrete_tension and seismic_tension_applies(job):
        strength = job.eq.seismic_strength(nominal, phi, SEISMIC_FACTOR)
    else:
        strength = job.eq.design_strength(nominal, phi)
    if job.options.method == "ASD":
        return job.eq.allowable(strength, asd_alpha(job))
    return strength


def tension_strengths(job: AciJob, nominal: float, supplementary: bool) -> tuple[float, float]:
    """Return the nominal and the available strength of a concrete mode in tension."""
    nominal = with_psi_a(job, nominal, supplementary)
    return nominal, available(job, nominal, phi_tension(job, supplementary), concrete_tension=True)
