"""What the ACI family refuses: sizes, distances and situations that an edition does not cover."""

from math import inf

from anchorsheet.engine.aci import seismic, tension
from anchorsheet.engine.aci.editions import LEAST_FC
from anchorsheet.engine.aci.factors import seismic_tension_applies
from anchorsheet.engine.aci.job import AciJob
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.rules import limits
from anchorsheet.engine.rules.redundancy import require_redundancy
from anchorsheet.engine.units import INCH, LENGTH, figures
from anchorsheet.messages.aci import AciNote, AciScope, AciSeismic
from anchorsheet.messages.methods import ApprovalLimit
from anchorsheet.messages.wording import either

_WIDEST_FLUTE = 6 * INCH
_LEAST_HARDENING = 1.3


def check_scope(job: AciJob) -> tuple[float, float]:
    """Returns the least edge distance and spacing of the layout."""
    design, anchor, options = job.design, job.anchor, job.options
    if job.edition.from_2025:
        _check_2025(job)
    c, s = limits.check_product_limits(design, job.group(job.all_anchors))
    if design.fc < LEAST_FC:
        limits.check_strength(design, LEAST_FC, inf, AciScope.STRUCTURAL_CONCRETE(code=design.code))
    require_redundancy(job)
    if anchor.document is None:
        limits.check_unlisted_thickness(design, f"{design.code} {job.method.clause('thickness')}")
    if anchor.cast_in:
        _check_cast_in(job, c, s)
    elif anchor.document is None:
        limits.check_unlisted_limits(design, c, s)
    if anchor.kind == "adhesive":
        limits.check_bonded_depth(design, 4, AciScope.BOND_MODEL(code=design.code))
    if anchor.values.get("da", 0) > 4 * INCH * (1 + 1e-9):
        raise Refusal(AciScope.DIAMETER_TOO_LARGE(code=design.code, most=design.units.show(4 * INCH, LENGTH)))
    if options.base != "solid":
        _check_deck(job, s)
    if options.seismic == "yes":
        seismic.check_scope(job)
        _check_thread_outlasts_shank(job)
    return c, s


def _check_2025(job: AciJob) -> None:
    options, code = job.options, job.design.code
    not_covered = {
        AciScope.POST_INSTALLED: not job.anchor.cast_in,
        AciScope.SEISMIC: options.seismic != "no",
        AciScope.LIGHTWEIGHT: options.concrete != "normal",
        AciScope.REINFORCEMENT: options.anchor_reinforcement != "none",
    }
    if asked := [subject() for subject, applies in not_covered.items() if applies]:
        raise Refusal(AciScope.NOT_COVERED(code=code, subjects=either(asked)))
    if options.redundant and len(job.all_anchors) == 1:
        raise Refusal(AciScope.ONE_IS_NOT_REDUNDANT(code=code))


def _check_thread_outlasts_shank(job: AciJob) -> None:
    """In the ductile option, a short thread must not break before the plain shank beside it yields."""
    anchor, options = job.anchor, job.options
    plain_shank = anchor.kind not in ("stud", "adhesive") and not options.full_thread
    if not (plain_shank and options.seismic_option == "ductile" and seismic_tension_applies(job)):
        return
    rule = AciSeismic.HARDENING(
        least=_LEAST_HARDENING, code=job.design.code, clause=job.method.clause("seismic_tension")
    )
    if not anchor.has("futa") or not anchor.has("fya"):
        job.note("warning", AciSeismic.CONFIRM_HARDENING(rule=rule))
    elif (ratio := anchor.values["futa"] / anchor.values["fya"]) < _LEAST_HARDENING * limits.EXACT:
        raise Refusal(AciSeismic.TOO_LITTLE_HARDENING(rule=rule, anchor=anchor.name, ratio=figures(ratio, 3)))


def _check_cast_in(job: AciJob, c: float, s: float) -> None:
    design, values, torqued = job.design, job.anchor.values, job.options.torqued
    if (da := values.get("da")) is None:
        return
    least_s, least_c = (6 * da, 6 * da) if torqued else (4 * da, limits.LEAST_COVER + da / 2)
    if "s_min" not in values and s < least_s * limits.EXACT:
        raise limits.too_low(
            design, ApprovalLimit.SPACING(), s, least_s, f"{design.code} {job.method.clause('spacing')}"
        )
    if "c_min" not in values and c < least_c * limits.EXACT:
        source = f"{design.code} {job.method.clause('spacing')}"
        if not torqued:
            source = AciScope.LEAST_COVER(source=source)
        raise limits.too_low(design, limits.nearest_edge_name(design), c, least_c, source)
    if job.anchor.kind == "hooked" and values.get("eh", inf) < 3 * da * limits.EXACT:
        raise limits.too_low(design, "eh", values["eh"], 3 * da, f"{design.code} {job.method.clause('N_p_hooked')}")


def _check_deck(job: AciJob, s: float) -> None:
    design, width = job.design, job.options.flute_width
    source = job.anchor.cite("Np")
    if job.options.concrete == "all-lightweight":
        raise Refusal(AciScope.DECK_CONCRETE(source=source))
    c_flute = job.anchor.values.get("c_flute", 0.0)
    if width and job.options.base == "deck lower flute" and width < 2 * c_flute * limits.EXACT:
        rule = AciScope.ROOM_IN_THE_FLUTE(least=design.units.show(c_flute, LENGTH), source=job.anchor.cite("c_flute"))
        raise limits.too_low(design, "flute_width", width, 2 * c_flute, rule)
    if tension.in_soffit(job):
        least = max(3 * job.anchor.need("hef"), 1.5 * (width or _WIDEST_FLUTE))
        if s < least * limits.EXACT:
            rule = AciScope.FLUTE_SPACING(source=source)
            if not width:
                rule = AciScope.WIDEST_FLUTE_SPACING(widest=design.units.show(_WIDEST_FLUTE, LENGTH), source=source)
            raise limits.too_low(design, ApprovalLimit.SPACING(), s, least, rule)
        if design.member.has_edges:
            job.note("warning", AciNote.EDGES_IN_SOFFIT(source=source))
        if s < inf and not width:
            job.note("assumption", AciNote.FLUTE_WIDTH(width=design.units.show(s / 1.5, LENGTH)))
