"""What the ACI family refuses: sizes, distances and situations that an edition does not cover."""

from math import inf

from anchorsheet.engine.aci import seismic, tension
from anchorsheet.engine.aci.editions import LEAST_FC
from anchorsheet.engine.aci.factors import seismic_tension_applies
from anchorsheet.engine.aci.job import AciJob
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.rules import limits
from anchorsheet.engine.rules.redundancy import require_redundancy
from anchorsheet.engine.tolerance import EXACT, JUST_OVER, at_least
from anchorsheet.engine.units import INCH, LENGTH, figures
from anchorsheet.messages.aci import AciNote, AciScope, AciSeismic
from anchorsheet.messages.methods import ApprovalLimit
from anchorsheet.messages.wording import either

_LARGEST_DIAMETER = 4 * INCH
_WIDEST_FLUTE = 6 * INCH
# Of futa over fya.
_LEAST_HARDENING = 1.3


def check_scope(job: AciJob) -> tuple[float, float]:
    """Refuse a design that the edition does not cover. Return the layout's least edge distance and spacing."""
    design = job.design
    anchor = job.anchor
    options = job.options
    if job.edition.from_2025:
        _check_2025(job)
    c, s = limits.check_product_limits(design, job.group(job.all_anchors))
    if design.fc < LEAST_FC:
        limits.check_strength(design, LEAST_FC, inf, AciScope.STRUCTURAL_CONCRETE(code=design.code))
    require_redundancy(job)
    if anchor.document is None:
        limits.check_unlisted_thickness(design, job.method.cite("thickness"))
    if anchor.cast_in:
        _check_cast_in(job, c, s)
    elif anchor.document is None:
        limits.check_unlisted_limits(design, c, s)
    if anchor.kind == "adhesive":
        limits.check_bonded_depth(design, 4, AciScope.BOND_MODEL(code=design.code))
    if anchor.values.get("da", 0) > _LARGEST_DIAMETER * JUST_OVER:
        raise Refusal(AciScope.DIAMETER_TOO_LARGE(code=design.code, most=design.units.show(_LARGEST_DIAMETER, LENGTH)))
    if options.base != "solid":
        _check_deck(job, s)
    if options.seismic == "yes":
        seismic.check_scope(job)
        _check_thread_outlasts_shank(job)
    return c, s


def _check_2025(job: AciJob) -> None:
    """Refuse what is not yet covered under ACI 318-25."""
    options = job.options
    code = job.design.code
    not_covered = {
        AciScope.POST_INSTALLED: not job.anchor.cast_in,
        AciScope.SEISMIC: options.seismic != "no",
        AciScope.LIGHTWEIGHT: options.concrete != "normal",
        AciScope.REINFORCEMENT: options.anchor_reinforcement != "none",
    }
    asked = [subject() for subject, applies in not_covered.items() if applies]
    if asked:
        raise Refusal(AciScope.NOT_COVERED(code=code, subjects=either(asked)))
    if options.redundant and len(job.all_anchors) == 1:
        raise Refusal(AciScope.ONE_IS_NOT_REDUNDANT(code=code))


def _check_thread_outlasts_shank(job: AciJob) -> None:
    """Refuse, in the ductile option, a short thread that would break before the plain shank beside it yields."""
    anchor = job.anchor
    options = job.options
    has_plain_shank = anchor.kind not in ("stud", "adhesive") and not options.full_thread
    if not (has_plain_shank and options.seismic_option == "ductile" and seismic_tension_applies(job)):
        return
    clause = job.method.clause("seismic_tension")
    rule = AciSeismic.HARDENING(least=_LEAST_HARDENING, code=job.design.code, clause=clause)
    if not anchor.has("futa") or not anchor.has("fya"):
        job.note("warning", AciSeismic.CONFIRM_HARDENING(rule=rule))
        return
    ratio = anchor.values["futa"] / anchor.values["fya"]
    if not at_least(ratio, _LEAST_HARDENING):
        raise Refusal(AciSeismic.TOO_LITTLE_HARDENING(rule=rule, anchor=anchor.name, ratio=figures(ratio, 3)))


def _check_cast_in(job: AciJob, c: float, s: float) -> None:
    """Refuse a cast-in anchor whose spacing `s`, edge distance `c` or hook is under the code's minimum."""
    design = job.design
    anchor = job.anchor
    d_a = anchor.values.get("da")
    if d_a is None:
        return
    if job.options.torqued:
        least_s = least_c = 6 * d_a
    else:
        least_s = 4 * d_a
        least_c = limits.LEAST_COVER + d_a / 2
    if s < least_s * EXACT and not anchor.has("s_min"):
        raise limits.too_low(design, ApprovalLimit.SPACING(), s, least_s, job.method.cite("spacing"))
    if c < least_c * EXACT and not anchor.has("c_min"):
        source = job.method.cite("spacing")
        if not job.options.torqued:
            source = AciScope.LEAST_COVER(source=source)
        raise limits.too_low(design, limits.nearest_edge_name(design), c, least_c, source)
    if anchor.kind == "hooked" and not at_least(anchor.values.get("eh", inf), 3 * d_a):
        raise limits.too_low(design, "eh", anchor.values["eh"], 3 * d_a, job.method.cite("N_p_hooked"))


def _check_deck(job: AciJob, s: float) -> None:
    """Refuse what a product's tests over a steel deck do not cover. `s` is the least spacing."""
    design = job.design
    width = job.options.flute_width
    source = job.anchor.cite("Np")
    if job.options.concrete == "all-lightweight":
        raise Refusal(AciScope.DECK_CONCRETE(source=source))
    c_flute = job.anchor.values.get("c_flute", 0.0)
    if width and job.options.base == "deck lower flute" and not at_least(width, 2 * c_flute):
        rule = AciScope.ROOM_IN_THE_FLUTE(least=design.units.show(c_flute, LENGTH), source=job.anchor.cite("c_flute"))
        raise limits.too_low(design, "flute_width", width, 2 * c_flute, rule)
    if tension.in_soffit(job):
        least = max(3 * job.anchor.need("hef"), 1.5 * (width or _WIDEST_FLUTE))
        if not at_least(s, least):
            rule = AciScope.FLUTE_SPACING(source=source)
            if not width:
                rule = AciScope.WIDEST_FLUTE_SPACING(widest=design.units.show(_WIDEST_FLUTE, LENGTH), source=source)
            raise limits.too_low(design, ApprovalLimit.SPACING(), s, least, rule)
        if design.member.has_edges:
            job.note("warning", AciNote.EDGES_IN_SOFFIT(source=source))
        if s < inf and not width:
            job.note("assumption", AciNote.FLUTE_WIDTH(width=design.units.show(s / 1.5, LENGTH)))
