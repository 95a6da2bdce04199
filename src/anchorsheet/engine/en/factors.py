"""From a characteristic resistance to a design one: partial factors, and the seismic and fire factors."""

from anchorsheet.engine.en.job import EnJob
from anchorsheet.engine.kinds import Action, AnchorKind, ModeName
from anchorsheet.engine.modes import MODES
from anchorsheet.engine.properties import as_property
from anchorsheet.messages.methods import EnRule

GAMMA_C = 1.5
# Recommended loads are design resistances over this.
GAMMA_LOAD = 1.4
OPEN_GAP = 0.5


def fire_share(job: EnJob) -> float:
    return 0.8 if job.options.fire == "R120" else 1.0


def gamma_concrete(job: EnJob, tension: bool) -> float:
    anchor, gamma_c = job.anchor, job.options.gamma_c or GAMMA_C
    if job.options.fire != "no":
        return job.eq.given("gamma_M_fi", 1.0)
    if not tension or (anchor.cast_in and not anchor.has("gamma_inst")):
        return job.eq.given("gamma_c", gamma_c)
    return job.eq.gamma_Mc(gamma_c, anchor.values.get("gamma_inst") or job.missing_factor(anchor.missing("gamma_inst")))


def gamma_steel(job: EnJob, action: Action) -> float:
    anchor, options, eq = job.anchor, job.options, job.eq
    if options.fire != "no":
        return eq.given("gamma_M_fi", 1.0)
    chosen = (options.gamma_Ms_N if action == "N" else options.gamma_Ms_V) or anchor.values.get(
        as_property(f"gamma_Ms_{action}")
    )
    if chosen:
        return eq.given("gamma_Ms", chosen)
    if not anchor.has("futa") or not anchor.has("fya"):
        wanted = EnRule.STEEL_FACTOR_INPUTS(factor=f"gamma_Ms_{action}")
        return eq.given("gamma_Ms", job.missing_factor(anchor.missing(wanted)))
    f_uk, f_yk = anchor.values["futa"], anchor.values["fya"]
    if action == "N":
        return eq.gamma_Ms_tension(f_uk, f_yk)
    yields_well = f_uk <= 800 * (1 + 1e-4) and f_yk / f_uk <= 0.8 * (1 + 1e-4)
    return eq.gamma_Ms_shear(f_uk, f_yk) if yields_well else eq.given("gamma_Ms", 1.5)


def alpha_eq(mode: ModeName, kind: AnchorKind, group: bool) -> float:
    if mode == "steel_tension":
        return 1.0
    if mode in ("breakout_tension", "pryout") and kind not in ("headed", "stud"):
        return 0.75 if group else 0.85
    return 0.85 if group else 1.0


def factored(job: EnJob, characteristic: float, gamma: float) -> tuple[float, float]:
    """The characteristic resistance for the situation, and the design resistance."""
    options = job.options
    if options.seismic != "no":
        gap = OPEN_GAP if MODES[job.mode].action == "V" and options.gap == "open" else 1.0
        characteristic = job.eq.seismic(
            characteristic, alpha_eq(job.mode, job.anchor.kind, len(job.all_anchors) > 1), gap
        )
    return characteristic, job.eq.design_resistance(characteristic, gamma)
