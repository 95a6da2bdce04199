"""EN 1992-4 as a design method: scope, the order of the checks, the interactions and the assumptions."""

from anchorsheet.engine.anchor import Note, assumption, warning
from anchorsheet.engine.base_plate import en1993
from anchorsheet.engine.design import Design
from anchorsheet.engine.en import reinforcement, shear, steel, tension
from anchorsheet.engine.en.equations import CLAUSES, equation
from anchorsheet.engine.en.factors import GAMMA_C
from anchorsheet.engine.en.job import EnJob
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.kinds import ModeGroup, ModeName
from anchorsheet.engine.method import Method, Stage
from anchorsheet.engine.modes import STEEL_AND_CONCRETE
from anchorsheet.engine.places import MODE_GROUPS
from anchorsheet.engine.rules import limits
from anchorsheet.engine.rules.interaction import power_sum
from anchorsheet.engine.rules.overloaded_plate import or_overloaded
from anchorsheet.engine.rules.redundancy import check_fixing_point, require_redundancy
from anchorsheet.engine.units import LENGTH, NUMBER, SI
from anchorsheet.messages.checks import AnalysisNote
from anchorsheet.messages.methods import EnRule


def prepare(job: EnJob) -> None:
    design, anchor, options = job.design, job.anchor, job.options
    c, s = limits.check_product_limits(design, job.group(job.all_anchors))
    limits.check_strength(design, 12, 90, "EN 1992-4 1.5")
    require_redundancy(job)
    if anchor.document is None:
        limits.check_unlisted_thickness(design)
        limits.check_unlisted_limits(design, c, s)
    limits.check_bonded_depth(design, 4, "EN 1992-4 1.3")
    fire, seismic = options.fire != "no", options.seismic != "no"
    if fire and seismic:
        raise Refusal(EnRule.FIRE_AND_SEISMIC())
    if seismic and options.standoff and options.grout:
        if options.standoff >= (most := anchor.need("da") / 2) * limits.EXACT:
            raise Refusal(EnRule.GROUT_TOO_THICK(most=design.units.show(most, LENGTH)))
    elif (fire or seismic) and options.standoff:
        raise Refusal(EnRule.STAND_OFF_NOT_COVERED())
    if fire and anchor.kind == "adhesive":
        raise Refusal(EnRule.BOND_IN_FIRE())
    if fire and options.fire_sides > 1 and c < (least := max(300, 2 * anchor.need("hef"))) * limits.EXACT:
        raise limits.too_low(design, limits.nearest_edge_name(design), c, least, EnRule.EDGE_IN_FIRE())
    if options.has_bars:
        reinforcement.check_bars(job)
    job.shared.edge, job.shared.spacing = c, s
    job.shared.f_ck = job.eq.f_ck(design.fc, 20.0 if fire else 60.0)


def combine(job: EnJob) -> None:
    eq, branch_on = job.eq, job.ops.branch_on
    job.mode = "interaction"
    lumped = job.anchor.words.get("interaction") == "linear"
    # Bending is in neither group: its own equation already allows for the tension.
    kinds: tuple[ModeGroup, ...] = ("any",) if lumped else STEEL_AND_CONCRETE
    for kind in kinds:
        beta_N, beta_V = job.worst("N", kind), job.worst("V", kind)
        if not branch_on((beta_N > 0) & (beta_V > 0)):
            continue
        betas = job.interaction_terms(beta_N, beta_V)
        if lumped or job.options.seismic != "no":
            total, most = eq.linear_sum(*betas), 1.0
        elif kind == "steel":
            total, most = power_sum(job, *betas, 2.0), 1.0
        elif reinforcement.serves_one_action(job):
            total, most = power_sum(job, *betas, 2 / 3), 1.0
        elif branch_on(beta_N**1.5 + beta_V**1.5 <= (beta_N + beta_V) / 1.2):  # either rule suffices
            total, most = power_sum(job, *betas, 1.5), 1.0
        else:
            total, most = eq.linear_sum(*betas), 1.2
        limit = eq.given("limit", most)
        job.add(MODE_GROUPS[kind], limit, limit, "beta_NV", total, dimension=NUMBER)
    check_fixing_point(job)


def assumptions(design: Design) -> list[Note]:
    anchor, options = design.anchor, design.options
    texts = [EnRule.CRACKED() if design.cracked else EnRule.UNCRACKED()]
    if not options.dense_reinforcement:
        texts.append(EnRule.NOT_DENSE())
    if options.fire != "no":
        exposure = EnRule.FIRE_ON_ONE_SIDE if options.fire_sides == 1 else EnRule.FIRE_ON_SEVERAL_SIDES
        texts.append(exposure(fire=options.fire))
    elif options.gamma_c is None:
        texts.append(EnRule.RECOMMENDED_GAMMA_C(gamma_c=GAMMA_C))
    if options.seismic != "no":
        gap = EnRule.GAP_OPEN() if options.gap == "open" else EnRule.GAP_FILLED()
        texts.append(EnRule.SEISMIC(category=options.seismic, gap=gap))
    elif options.fire == "no":
        texts.append(EnRule.STATIC())
    if design.fc > 60:
        texts.append(AnalysisNote.FC_CAPPED(cap="60 MPa"))
    if options.grout and not options.grout_bending:
        texts.append(EnRule.GROUT())
    if options.supplementary_shear and not options.supplementary_tension:
        texts.append(EnRule.SHEAR_BARS_HAVE_NO_EFFECT())
    if anchor.kind == "adhesive" and not (design.loads.N_sustained or options.all_sustained):
        texts.append(AnalysisNote.NOTHING_SUSTAINED())
    if len(design.points) > 1:
        texts.append(EnRule.HOLE_CLEARANCES())
    notes = [assumption(text) for text in texts]
    if anchor.values.get("hef", 40) < 40 * limits.EXACT and options.fixing_points is None:
        notes.append(warning(EnRule.SHALLOW()))
    return notes + _layout_warnings(design)


def _layout_warnings(design: Design) -> list[Note]:
    """Figure 1.1 has rectangular patterns up to 3 by 3; in shear near an edge, with hole clearance, up to 2 by 2."""
    values, loads, n = design.anchor.values, design.loads, len(design.points)
    nx, ny = (len({round(point[axis], 3) for point in design.points}) for axis in (0, 1))
    rectangular = n == nx * ny or (n, nx, ny) == (8, 3, 3)
    near_edge = limits.least_edge(design) < max(10 * values.get("hef", 0), 60 * values.get("da", 0))
    clearance = design.anchor.kind != "stud" and design.options.gap == "open"
    sheared = any((loads.Vx, loads.Vy, loads.Mz)) or not any(loads)
    if n <= 2:
        return []
    if not rectangular or max(nx, ny) > 3:
        return [warning(EnRule.PATTERN_NOT_COVERED())]
    if max(nx, ny) == 3 and near_edge and clearance and sheared:
        return [warning(EnRule.ROW_NOT_COVERED())]
    return []


_MODES: tuple[tuple[ModeName, Stage[EnJob]], ...] = (
    ("steel_tension", steel.steel_tension),
    ("breakout_tension", reinforcement.cone),
    ("reinforcement_tension", reinforcement.reinforcement_tension),
    ("pullout", tension.pullout),
    ("bond", tension.bond),
    ("splitting", tension.splitting),
    ("blowout", tension.blowout),
    ("washer_bending", en1993.washer_bending),
    ("steel_compression", steel.steel_compression),
    ("steel_shear", steel.steel_shear),
    ("bending", steel.bending),
    ("breakout_shear", shear.edge),
    ("reinforcement_shear", reinforcement.reinforcement_shear),
    ("pryout", shear.pryout),
    ("bearing", or_overloaded(en1993.bearing)),
    ("plate_bending", en1993.plate_bending),
)
EN_1992_4 = Method(
    code="EN 1992-4",
    family="EN",
    units=SI,
    job_type=EnJob,
    equations=equation,
    clauses=CLAUSES,
    prepare=prepare,
    modes=_MODES,
    combine=combine,
    assumptions=assumptions,
    any_units=False,
)
