"""A shear lug's steel, as a cantilever from the plate, and its welds: AISC Design Guide 1, Example 4.7-5."""

from anchorsheet.engine.aci.factors import available
from anchorsheet.engine.aci.job import AciJob
from anchorsheet.engine.base_plate.steel import plate_yield
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.lug.concrete import lug_shears
from anchorsheet.engine.lug.shape import Lug
from anchorsheet.engine.units import MOMENT, PSI, STRESS
from anchorsheet.messages.lug import LugText

_PHI_SHEAR = 1.0
_PHI_BENDING = 0.9
_PHI_RUPTURE = 0.75
_E70 = 70_000 * PSI
# The grades of ASTM A572 from 50 to 65 break 15 ksi above their yield strength, and milder ones farther above it.
_HARDENING = 15_000 * PSI
_STRONGEST_ORDINARY = 450.0


def _strengths(job: AciJob, lug: Lug) -> tuple[float, float]:
    """Return the lug's yield and tensile strengths, given or assumed."""
    show = job.design.units.show
    F_y = lug.fy or plate_yield(job.design, lug.thickness)
    if lug.fu is None and F_y > _STRONGEST_ORDINARY:
        raise Refusal(LugText.TENSILE_STRENGTH_NEEDED(most=show(_STRONGEST_ORDINARY, STRESS)))
    F_u = lug.fu or F_y + _HARDENING
    if F_u < F_y:
        raise Refusal(LugText.WEAKER_THAN_YIELD(fu=show(F_u, STRESS), fy=show(F_y, STRESS)))
    job.note("assumption", LugText.STRENGTHS(fy=show(F_y, STRESS), fu=show(F_u, STRESS)))
    return F_y, F_u


def lug_steel(job: AciJob) -> None:
    """Check the lug's steel in shear and in bending, and its fillets where their size is given."""
    lug = job.options.lug
    if lug is None:
        return
    eq = job.eq
    b = lug.width
    t = lug.thickness
    F_y, F_u = _strengths(job, lug)
    on_face, on_end = lug_shears(job, lug)

    V_ua = eq.given("V_ua", (on_face**2 + on_end**2) ** 0.5)
    V_y = eq.V_y_sl(F_y, b, t)
    V_r = eq.V_r_sl(F_u, b, t)
    yielding = (available(job, V_y, _PHI_SHEAR), V_y)
    rupture = (available(job, V_r, _PHI_RUPTURE), V_r)
    in_shear, nominal = min(yielding, rupture)
    job.add(LugText.IN_SHEAR(), nominal, in_shear, "V_ua", V_ua)

    e_sl = eq.e_sl(job.options.standoff, eq.h_ef_sl(lug.depth, t))
    Z_sl = eq.Z_sl(b, t)
    M_y = eq.M_y_sl(F_y, Z_sl)
    M_r = eq.M_r_sl(F_u, Z_sl)
    strength = eq.M_c_sl(available(job, M_y, _PHI_BENDING), available(job, M_r, _PHI_RUPTURE), V_ua, in_shear)
    job.add(LugText.IN_BENDING(), M_y, strength, "M_sl", eq.M_sl(e_sl, on_face, on_end, t, b), dimension=MOMENT)

    if lug.weld:
        job.note("assumption", LugText.FILLETS())
        nominal = eq.R_w(_E70, lug.weld, b)
        demand = eq.R_u(on_face, on_end, e_sl, t, lug.weld, b)
        job.add(LugText.ONE_FILLET(), nominal, available(job, nominal, _PHI_RUPTURE), "R_u", demand)
