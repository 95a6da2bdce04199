"""The ACI family as design methods: scope, the order of the checks, the interaction and the assumptions."""

from functools import cache

from anchorsheet.engine.aci import blowout, reinforcement, seismic, shear, steel, tension
from anchorsheet.engine.aci.editions import EDITIONS, clauses
from anchorsheet.engine.aci.equations import equation
from anchorsheet.engine.aci.job import AciJob
from anchorsheet.engine.aci.scope import check_scope
from anchorsheet.engine.anchor import Note, assumption, warning
from anchorsheet.engine.base_plate import aisc_dg1
from anchorsheet.engine.design import Design
from anchorsheet.engine.kinds import AnchorKind, Concrete, Holes, ModeName
from anchorsheet.engine.lug import concrete as lug
from anchorsheet.engine.lug import steel as lug_steel
from anchorsheet.engine.lug.scope import check_lug, lug_notes
from anchorsheet.engine.method import Method, Stage
from anchorsheet.engine.modes import STEEL_AND_CONCRETE
from anchorsheet.engine.places import MODE_GROUPS, SUM_RULE
from anchorsheet.engine.rules import limits
from anchorsheet.engine.rules.interaction import eased, power_sum
from anchorsheet.engine.rules.overloaded_plate import or_overloaded
from anchorsheet.engine.rules.redundancy import check_fixing_point
from anchorsheet.engine.units import LENGTH, NUMBER, STRESS, figures
from anchorsheet.messages.aci import AciNote
from anchorsheet.messages.checks import AnalysisNote, CheckPlace
from anchorsheet.messages.message import Message

_LAMBDA: dict[Concrete, float] = {"sand-lightweight": 0.85, "all-lightweight": 0.75}
_DEFAULT_EDGE_DIAMETERS: dict[AnchorKind, int] = {"adhesive": 6, "undercut": 6, "screw": 6, "expansion": 8}


def prepare(job: AciJob) -> None:
    design, anchor, options, eq = job.design, job.anchor, job.options, job.eq
    edition = job.edition
    c, s = check_scope(job)
    if options.lug:
        check_lug(design, options.lug)
    if options.has_bars:
        reinforcement.check_bars(job)
    shared = job.shared
    shared.edge, shared.spacing = c, s
    shared.f_c = eq.f_c(design.fc, edition.fc_cap_cast_in if anchor.cast_in else edition.fc_cap_post_installed)
    if options.concrete == "normal" or tension.in_soffit(job):
        shared.lambda_a = eq.given("lambda_a", 1.0)
    else:
        shared.lambda_c = _LAMBDA[options.concrete]
        shared.lambda_a = eq.lambda_a(1.0 if anchor.cast_in or anchor.kind == "undercut" else 0.8, shared.lambda_c)


def combine(job: AciJob) -> None:
    job.mode = "interaction"
    if job.edition.from_2025:
        _interact_apart(job)
    else:
        _interact_together(job)
    seismic.check_ductility(job)
    check_fixing_point(job)


def _interact_apart(job: AciJob) -> None:
    """Bending is in neither group: its own equation already allows for the tension."""
    eq = job.eq
    for kind in STEEL_AND_CONCRETE:
        beta_N, beta_V = job.worst("N", kind), job.worst("V", kind)
        if job.ops.branch_on((beta_N > 0) & (beta_V > 0)):
            betas = job.interaction_terms(beta_N, beta_V)
            if kind == "steel":
                total = eq.steel_sum(*betas)
                total = eased(job, total, *betas, p=2.0)
            else:
                total = power_sum(job, *betas, p=5 / 3)
            limit = eq.given("limit", 1.0)
            job.add(MODE_GROUPS[kind], limit, limit, "beta_NV", total, dimension=NUMBER)


def _interact_together(job: AciJob) -> None:
    eq, branch_on = job.eq, job.ops.branch_on
    beta_N, beta_V = job.worst("N"), job.worst("V")
    if job.options.interaction == "5/3":
        if branch_on((beta_N > 0) & (beta_V > 0)):
            total, limit = power_sum(job, *job.interaction_terms(beta_N, beta_V), 5 / 3), eq.given("limit", 1.0)
            job.add(CheckPlace.POWER_RULE_5_3(), limit, limit, "beta_NV", total, dimension=NUMBER)
    elif branch_on((beta_N > 0.18) & (beta_V > 0.18) & ((beta_N <= 0.2) | (beta_V <= 0.2))):
        total, limit = eq.sum_near_threshold(*job.interaction_terms(beta_N, beta_V)), eq.given("limit", 1.2)
        job.add(CheckPlace.SUM_NEAR_THRESHOLD(), limit, limit, "beta_NV", total, dimension=NUMBER)
    elif branch_on((beta_N > 0.2) & (beta_V > 0.2)):
        total, limit = eq.linear_sum(*job.interaction_terms(beta_N, beta_V)), eq.given("limit", 1.2)
        job.add(SUM_RULE, limit, limit, "beta_NV", total, dimension=NUMBER)


def assumptions(design: Design) -> list[Note]:
    anchor, options, edition, show = design.anchor, design.options, EDITIONS[design.code], design.units.show
    cap = edition.fc_cap_cast_in if anchor.cast_in else edition.fc_cap_post_installed
    texts = [
        _concrete(options.concrete, design.cracked),
        _supplementary(options.supplementary_tension, options.supplementary_shear, edition.from_2025),
    ]
    if edition.from_2025:
        texts.append(AciNote.REDUNDANT() if options.redundant else AciNote.NOT_REDUNDANT())
        texts.append(AciNote.SECONDARY_SOURCES(code=design.code))
    elif options.redundant:
        texts.append(AciNote.REDUNDANT_HAS_NO_EFFECT(code=design.code))
    if design.units is not edition.units:
        texts.append(AciNote.COEFFICIENTS_CONVERTED(system=design.units.name))
    if edition.material:
        texts.append(AciNote.CSA_SYMBOLS())
    if design.fc * limits.EXACT > cap:
        texts.append(AnalysisNote.FC_CAPPED(cap=show(cap, STRESS)))
    if design.member.has_edges and design.cracked and options.edge_reinforcement == "none":
        texts.append(AciNote.NO_EDGE_REINFORCEMENT())
    in_shear = not options.lug or options.holes == "welded" or design.loads.Mz
    if len(design.points) > 1 and in_shear:
        texts.append(_HOLES[options.holes])
    if anchor.cast_in and not options.torqued:
        texts.append(AciNote.NOT_TORQUED())
    if anchor.kind == "adhesive" and not (design.loads.N_sustained or options.all_sustained):
        texts.append(AnalysisNote.NOTHING_SUSTAINED())
    if options.method == "ASD" and options.alpha:
        texts.append(AciNote.SERVICE_LOADS(alpha=figures(options.alpha)))
    notes = [assumption(text) for text in texts] + seismic.assumptions(design, _CLAUSES[design.code])
    if options.lug:
        notes += lug_notes(design, options.lug)
    if options.grout and not options.grout_bending and in_shear:
        notes.append(warning(AciNote.GROUT_BENDING_NOT_CHECKED()))
    return notes + _default_distances(design)


@cache
def _concrete(concrete: Concrete, cracked: bool) -> Message:
    weight = _WEIGHTS[concrete]
    return AciNote.CRACKED(weight=weight) if cracked else AciNote.UNCRACKED(weight=weight)


@cache
def _supplementary(in_tension: bool, in_shear: bool, from_2025: bool) -> Message:
    if in_tension and in_shear:
        bars, condition = AciNote.BARS_FOR_BOTH(), AciNote.CONDITION_A()
    elif in_tension:
        bars, condition = AciNote.BARS_FOR_TENSION(), AciNote.CONDITION_B_IN_SHEAR()
    elif in_shear:
        bars, condition = AciNote.BARS_FOR_SHEAR(), AciNote.CONDITION_B_IN_TENSION()
    else:
        bars, condition = AciNote.NO_BARS(), AciNote.CONDITION_B()
    if from_2025:
        return AciNote.BARS(bars=bars)
    return AciNote.BARS_AND_CONDITION(bars=bars, condition=condition)


_CLAUSES = {code: clauses(edition) for code, edition in EDITIONS.items()}
_WEIGHTS: dict[Concrete, Message] = {
    "normal": AciNote.NORMAL_WEIGHT(),
    "sand-lightweight": AciNote.SAND_LIGHTWEIGHT(),
    "all-lightweight": AciNote.ALL_LIGHTWEIGHT(),
}
_HOLES: dict[Holes, Message] = {
    "standard": AciNote.STANDARD_HOLES(),
    "oversized": AciNote.OVERSIZED_HOLES(),
    "welded": AciNote.WELDED(),
}


def _default_distances(design: Design) -> list[Note]:
    anchor, show = design.anchor, design.units.show
    if anchor.cast_in or anchor.document or not anchor.has("da"):
        return []
    da, notes = anchor.values["da"], []
    for name, actual, default in (
        ("c_min", limits.least_edge(design), _DEFAULT_EDGE_DIAMETERS[anchor.kind] * da),
        ("s_min", limits.least_spacing(design), 6 * da),
    ):
        if name not in anchor.values and actual < default * limits.EXACT:
            text = AciNote.BELOW_DEFAULT_DISTANCE(actual=show(actual, LENGTH), name=name, default=show(default, LENGTH))
            notes.append(warning(text))
    return notes


_MODES: tuple[tuple[ModeName, Stage[AciJob]], ...] = (
    ("steel_tension", steel.steel_tension),
    ("breakout_tension", tension.breakout_tension),
    ("reinforcement_tension", reinforcement.reinforcement_tension),
    ("pullout", tension.pullout),
    ("bond", tension.bond),
    ("sustained", tension.sustained),
    ("blowout", blowout.blowout),
    ("washer_bending", aisc_dg1.washer_bending),
    ("steel_compression", steel.steel_compression),
    ("steel_shear", lug.unless_on_lug(steel.steel_shear)),
    ("bending", lug.unless_on_lug(steel.bending)),
    ("breakout_shear", lug.unless_on_lug(shear.breakout_shear)),
    ("reinforcement_shear", reinforcement.reinforcement_shear),
    ("pryout", lug.unless_on_lug(shear.pryout)),
    ("lug_bearing", lug.lug_bearing),
    ("lug_breakout", lug.lug_breakout),
    ("lug_steel", lug_steel.lug_steel),
    ("bearing", or_overloaded(aisc_dg1.bearing)),
    ("plate_bending", aisc_dg1.plate_bending),
)
ACI_METHODS = [
    Method(
        code=code,
        family="ACI",
        units=edition.units,
        job_type=AciJob,
        equations=equation,
        clauses=_CLAUSES[code],
        prepare=prepare,
        modes=_MODES,
        combine=combine,
        assumptions=assumptions,
        amplify=seismic.amplify,
        edition=edition,
    )
    for code, edition in EDITIONS.items()
]
