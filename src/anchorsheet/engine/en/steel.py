"""The steel modes: tension, compression, and shear with or without a lever arm."""

from typing import Literal

from anchorsheet.engine.en.factors import factored, gamma_steel
from anchorsheet.engine.en.job import EnJob
from anchorsheet.engine.errors import MissingProperty
from anchorsheet.engine.places import MOST_LOADED
from anchorsheet.engine.rules.bending import bending_strength, forces_in_bending, lever_arm
from anchorsheet.engine.rules.steel_shear import steel_demand
from anchorsheet.messages.methods import EnRule


def _N_Rk_s(job: EnJob) -> float:
    anchor = job.anchor
    if anchor.has("Nsa") or job.options.fire != "no":
        return job.eq.given("N_Rk_s", anchor.need("Nsa"))
    return job.eq.N_Rk_s(anchor.need("Ase"), anchor.need("futa"))


def steel_tension(job: EnJob) -> None:
    job.add(MOST_LOADED, *factored(job, _N_Rk_s(job), gamma_steel(job, "N")), "N_Ed", job.largest(job.tension))


def steel_compression(job: EnJob) -> None:
    if job.design.stands_off:
        demand = job.largest([-force for force in job.forces.N])
        job.add(MOST_LOADED, *factored(job, _N_Rk_s(job), gamma_steel(job, "N")), "N_i", demand)


def _support(job: EnJob) -> Literal["direct", "grout", "lever"]:
    """How the shear reaches the concrete, after 6.2.2.3: `direct`, through `grout`, or over a `lever` arm."""
    options, design = job.options, job.design
    if options.grout and not options.standoff:
        raise MissingProperty(EnRule.NO_GROUT_THICKNESS())
    if not options.standoff:
        return "direct"
    if not options.grout or options.grout_bending:
        return "lever"
    d = job.anchor.need("da")
    if options.standoff <= d / 2:
        return "direct"
    grid = len({x for x, _ in design.points}) > 1 and len({y for _, y in design.points}) > 1
    fits = grid and not design.cracked and options.standoff <= min(40, 5 * d) and job.shared.spacing >= 10 * d
    loads = job.forces.loads
    return "grout" if fits and job.ops.branch_on((loads.N <= 0) & (loads.Mx == 0) & (loads.My == 0)) else "lever"


def steel_shear(job: EnJob) -> None:
    anchor, eq = job.anchor, job.eq
    if anchor.has("Vsa") or job.options.fire != "no":
        basic = eq.given("V0_Rk_s", anchor.need("Vsa"))
    else:
        f_uk = anchor.need("futa")
        basic = eq.V0_Rk_s(0.6 if f_uk <= 500 * (1 + 1e-4) else 0.5, anchor.need("Ase"), f_uk)
    k_7 = 1.0 if len(job.all_anchors) == 1 else anchor.values.get("k7", 1.0 if anchor.says("ductile") else 0.8)
    short = job.design.fc < 20 * (1 - 1e-9) and anchor.need("hef") < 5 * anchor.need("da")
    k_grout = eq.k_grout(job.options.standoff) if _support(job) == "grout" else 1.0
    resistance = eq.V_Rk_s(k_7, 0.8 if short else 1.0, k_grout, basic)
    _add_shear(job, resistance)


def _add_shear(job: EnJob, resistance: float, shear: float | None = None) -> None:
    where, demand = steel_demand(job) if shear is None else (MOST_LOADED, shear)
    job.add(where, *factored(job, resistance, gamma_steel(job, "V")), "V_Ed", demand)


def bending(job: EnJob) -> None:
    if _support(job) != "lever":
        return
    eq = job.eq
    N_Rd_s = eq.design_resistance(_N_Rk_s(job), gamma_steel(job, "N"))
    axial, shear = forces_in_bending(job, N_Rd_s)
    resistance = eq.V_Rk_s_M(job.options.alpha_M, bending_strength(job), axial, N_Rd_s, lever_arm(job))
    _add_shear(job, resistance, shear)


def with_lever_arm(job: EnJob, resistance: float) -> float:
    """The edge resistance, lowered where the anchor's bending adds to its pressure on the concrete."""
    if not job.options.standoff or _support(job) != "lever":
        return resistance
    job.note("warning", EnRule.EDGE_WITH_LEVER_ARM())
    eq = job.eq
    return eq.V_Rk_c_lever(eq.psi_b_u(job.anchor.need("da"), lever_arm(job), job.options.alpha_M), resistance)
