"""Allowable stress design: a tabulated load times a linear factor for each near edge and each near neighbour."""

from anchorsheet.engine.anchor import Note, assumption
from anchorsheet.engine.design import Design
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.geometry.groups import name_anchors
from anchorsheet.engine.geometry.member import Edge, Slab
from anchorsheet.engine.geometry.neighbours import spacings
from anchorsheet.engine.job import Job
from anchorsheet.engine.kinds import Action
from anchorsheet.engine.masonry.equations import CLAUSES, MasonryEquations, equation
from anchorsheet.engine.method import Method, Modes
from anchorsheet.engine.places import MOST_LOADED
from anchorsheet.engine.rules import limits
from anchorsheet.engine.rules.bending import bending_strength, lever_arm
from anchorsheet.engine.rules.faint_forces import presence
from anchorsheet.engine.rules.interaction import power_sum
from anchorsheet.engine.tolerance import EXACT
from anchorsheet.engine.units import US, figures
from anchorsheet.messages.checks import CheckPlace
from anchorsheet.messages.methods import TabulatedRule


class MasonryJob(Job):
    """One run with tabulated allowable loads."""

    eq: MasonryEquations


def prepare(job: MasonryJob) -> None:
    """Refuse what the product's tables do not cover."""
    limits.check_product_limits(job.design, job.group(job.all_anchors))
    if not isinstance(job.design.member, Slab):
        raise Refusal(TabulatedRule.MASONRY_IN_PIER())
    most = job.anchor.values.get("exponent", 1.0)
    if job.anchor.document and (job.options.exponent or 1.0) > most + 1e-3:
        source = job.anchor.cite("T_allow")
        raise Refusal(TabulatedRule.EXPONENT_TOO_HIGH(most=figures(most), anchor=job.anchor.name, source=source))


def _edge_factor(job: MasonryJob, edge: Edge, i: int, action: Action) -> float:
    """Return the tabulated factor at the least edge distance; in shear, the lowest for the loaded directions."""
    anchor = job.anchor
    if action == "N":
        return anchor.need("f_cN")
    factors = [anchor.need("f_cV")]
    if job.loaded["V"] and anchor.has("f_cV_parallel"):
        factors.append(anchor.values["f_cV_parallel"])
        shares = [presence(abs(forces[i]), job.shear[i], job.ops) for forces in job.shear_at(edge)]
        # A faint part of the shear brings in its direction's factor gradually.
        return job.ops.min(*[share * factor + (1 - share) for share, factor in zip(shares, factors, strict=True)])
    return min(*factors, anchor.values.get("f_cV_parallel", 1.0))


def _factor(job: MasonryJob, i: int, action: Action) -> float:
    """Return the product of one anchor's factors for each near neighbour and each near edge."""
    anchor = job.anchor
    eq = job.eq
    points = job.design.points
    member = job.design.member
    assert isinstance(member, Slab)
    f = 1.0
    if len(points) > 1:
        for s in spacings(points, i, anchor.need("s_cr") * EXACT):
            f_min = anchor.need("f_sN") if action == "N" else anchor.need("f_sV")
            f = eq.times(f, eq.f_A(f_min, s, anchor.need("s_min"), anchor.need("s_cr")))
    x, y = points[i]
    for edge in member.edges:
        c = edge.d - edge.nx * x - edge.ny * y
        if c < anchor.need("c_cr") * EXACT:
            f_min = _edge_factor(job, edge, i, action)
            f = eq.times(f, eq.f_R(f_min, c, anchor.need("c_min"), anchor.need("c_cr")))
    return f


def _N_steel(job: MasonryJob) -> float:
    return job.eq.N_steel(job.anchor.need("futa"), job.anchor.need("A_nom"))


def steel_tension(job: MasonryJob) -> None:
    """Check the rod or bar of the most loaded anchor in tension."""
    strength = _N_steel(job)
    job.add(MOST_LOADED, strength, strength, "N_d", job.largest(job.tension))


def steel_shear(job: MasonryJob) -> None:
    """Check the rod or bar of the most loaded anchor in shear."""
    strength = job.eq.V_steel(job.anchor.need("futa"), job.anchor.need("A_nom"))
    job.add(MOST_LOADED, strength, strength, "V_d", job.largest(job.shear))


def base_tension(job: MasonryJob) -> None:
    """Check each anchor in tension against the base material's tabulated load."""
    for i in job.pulled:
        strength = job.eq.N_rec(job.anchor.need("T_allow"), _factor(job, i, "N"))
        job.add(name_anchors((i,)), strength, strength, "N_d", job.tension[i])


def base_shear(job: MasonryJob) -> None:
    """Check each anchor in shear against the base material's tabulated load."""
    for i in job.all_anchors:
        strength = job.eq.V_rec(job.anchor.need("V_allow"), _factor(job, i, "V"))
        job.add(name_anchors((i,)), strength, strength, "V_d", job.shear[i])


def bending(job: MasonryJob) -> None:
    """Check the anchor for shear over a lever arm, with the bending strength that its axial force leaves."""
    if job.options.standoff:
        eq = job.eq
        M_s = eq.M_s(bending_strength(job), job.largest([abs(force) for force in job.forces.N]), _N_steel(job))
        strength = eq.V_rec_M(job.options.alpha_M, M_s, lever_arm(job))
        job.add(MOST_LOADED, strength, strength, "V_d", job.largest(job.shear))


def _exponent(design: Design) -> float:
    return design.options.exponent or design.anchor.values.get("exponent", 1.0)


def combine(job: MasonryJob) -> None:
    """Check the worst mode in tension together with the worst in shear, each raised to the product's exponent."""
    beta_N = job.worst("N")
    beta_V = job.worst("V")
    if job.ops.branch_on((beta_N > 0) & (beta_V > 0)):
        job.mode = "interaction"
        total = power_sum(job, *job.interaction_terms(beta_N, beta_V), p=_exponent(job.design))
        job.add_interaction(CheckPlace.POWER_RULE(), total, limit=1.0)


def assumptions(design: Design) -> list[Note]:
    """Return the notes that go with every result of this method."""
    return [
        assumption(TabulatedRule.SERVICE_LOADS()),
        assumption(TabulatedRule.EXPONENT(exponent=figures(_exponent(design)))),
        assumption(TabulatedRule.ROOM_TEMPERATURE()),
    ]


_MODES: Modes[MasonryJob] = (
    ("steel_tension", steel_tension),
    ("masonry_tension", base_tension),
    ("steel_shear", steel_shear),
    ("bending", bending),
    ("masonry_shear", base_shear),
)
TABULATED_ASD = Method(
    code="ASD",
    family="ASD",
    units=US,
    job_type=MasonryJob,
    equations=equation,
    clauses=CLAUSES,
    prepare=prepare,
    modes=_MODES,
    combine=combine,
    assumptions=assumptions,
)
