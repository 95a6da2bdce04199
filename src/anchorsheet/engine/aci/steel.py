"""The steel modes: the anchor in tension, compression, shear and bending."""

from anchorsheet.engine.aci.factors import asd_alpha, available, phi_steel
from anchorsheet.engine.aci.job import AciJob
from anchorsheet.engine.aci.shear import steel_demand
from anchorsheet.engine.places import MOST_LOADED
from anchorsheet.engine.rules.bending import bending_strength, forces_in_bending, lever_arm


def _f_uta(job: AciJob) -> float:
    futa, fya, cap = job.anchor.need("futa"), job.anchor.values.get("fya"), job.edition.futa_cap
    return job.eq.f_uta_eff(futa, fya, cap) if fya else job.eq.f_uta_capped(futa, cap)


def N_sa(job: AciJob) -> float:
    if job.anchor.has("Nsa"):
        return job.eq.given("N_sa", job.anchor.values["Nsa"])
    return job.eq.N_sa(job.anchor.need("Ase"), _f_uta(job))


def steel_tension(job: AciJob) -> None:
    nominal = N_sa(job)
    job.add(MOST_LOADED, nominal, available(job, nominal, phi_steel(job, "N")), "N_ua", job.largest(job.tension))


def steel_compression(job: AciJob) -> None:
    if job.design.stands_off:
        nominal, demand = N_sa(job), job.largest([-force for force in job.forces.N])
        job.add(MOST_LOADED, nominal, available(job, nominal, phi_steel(job, "N")), "N_i", demand)


def steel_shear(job: AciJob) -> None:
    anchor, eq = job.anchor, job.eq
    if anchor.has("Vsa"):
        nominal = eq.given("V_sa", anchor.values["Vsa"])
    else:
        nominal = eq.V_sa(1.0 if anchor.kind == "stud" else 0.6, anchor.need("Ase"), _f_uta(job))
    if job.options.grout:
        nominal = eq.V_sa_grout(nominal)
    _add_shear(job, nominal, available(job, nominal, phi_steel(job, "V")))


def _add_shear(job: AciJob, nominal: float, strength: float, shear: float | None = None) -> None:
    where, demand = steel_demand(job, strength) if shear is None else (MOST_LOADED, shear)
    job.add(where, nominal, strength, "V_ua", demand)


def bending(job: AciJob) -> None:
    eq, options = job.eq, job.options
    if not (job.design.stands_off or options.grout_bending):
        return
    axial_strength = available(job, N_sa(job), phi_steel(job, "N"))
    axial, shear = forces_in_bending(job, axial_strength)
    M_s = eq.M_s(bending_strength(job), axial, axial_strength)
    nominal, phi = eq.V_sM(options.alpha_M, M_s, lever_arm(job)), phi_steel(job, "V")
    strength = eq.V_sM_allow(nominal, phi, asd_alpha(job)) if options.method == "ASD" else available(job, nominal, phi)
    _add_shear(job, nominal, strength, shear)
