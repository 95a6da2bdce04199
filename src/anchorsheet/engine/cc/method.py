"""The Hilti CC method. Its resistances are per anchor, and are design values already."""

from collections.abc import Iterator, Sequence
from math import atan2, degrees, inf

from anchorsheet.engine.anchor import Note, assumption, warning
from anchorsheet.engine.cc.equations import CLAUSES, CcEquations, equation
from anchorsheet.engine.design import Design
from anchorsheet.engine.errors import MissingProperty, Refusal
from anchorsheet.engine.geometry.groups import Group
from anchorsheet.engine.geometry.member import Slab
from anchorsheet.engine.geometry.neighbours import spacings
from anchorsheet.engine.geometry.rows import Row
from anchorsheet.engine.job import Job
from anchorsheet.engine.method import Method, Modes
from anchorsheet.engine.places import EDGES, MOST_LOADED, SUM_RULE, at_edge, by_anchor
from anchorsheet.engine.rules import limits
from anchorsheet.engine.rules.overloaded_plate import overloaded_plate
from anchorsheet.engine.rules.shear_demands import RowShear, check_front_rows
from anchorsheet.engine.tolerance import NEGLIGIBLE, at_least
from anchorsheet.engine.units import LENGTH, SI
from anchorsheet.messages.message import Message
from anchorsheet.messages.methods import TabulatedRule

# By the cylinder strength of each class, in MPa.
CUBE_STRENGTHS = {12: 15, 16: 20, 20: 25, 25: 30, 30: 37, 35: 45, 40: 50, 45: 55, 50: 60}


class CcJob(Job):
    """One run under the Hilti CC method."""

    eq: CcEquations


def cube_strength(cylinder: float) -> float:
    """Return the cube strength for a cylinder strength, in a straight line between the strength classes."""
    low = max((grade for grade in CUBE_STRENGTHS if grade <= cylinder), default=12)
    high = min((grade for grade in CUBE_STRENGTHS if grade > low), default=None)
    if high is None:
        return CUBE_STRENGTHS[low]
    return CUBE_STRENGTHS[low] + (CUBE_STRENGTHS[high] - CUBE_STRENGTHS[low]) * (cylinder - low) / (high - low)


def prepare(job: CcJob) -> None:
    """Refuse what is out of scope, and work out the factor for the concrete's strength."""
    limits.check_product_limits(job.design, job.group(job.all_anchors))
    if not isinstance(job.design.member, Slab):
        raise Refusal(TabulatedRule.CC_IN_PIER())
    job.shared.f_B = job.eq.f_B(cube_strength(job.design.fc))


def _N_Rd_c(job: CcJob, anchor: int, among: tuple[int, ...]) -> float:
    """Return one anchor's cone resistance, with a factor for each near neighbour `among` the loaded anchors."""
    eq = job.eq
    h_ef = job.anchor.need("hef")
    f_AN = 1.0
    for s in spacings([job.design.points[i] for i in among], among.index(anchor), 3 * h_ef):
        f_AN = eq.f_AN(f_AN, eq.f_AN_i(s, h_ef))
    # The least edge distance allowed is 3.5 hef, where an edge no longer matters.
    return eq.N_Rd_c(job.anchor.need("N0Rd_c"), job.shared.f_B, f_AN, f_RN=1.0)


def steel_tension(job: CcJob) -> None:
    """Check the steel of the most loaded anchor in tension."""
    strength = job.eq.given("N_Rd_s", job.anchor.need("Nsa"))
    job.add(MOST_LOADED, strength, strength, "N_Sd", job.largest(job.tension))


def _loaded_anchors(job: CcJob, group: Group, forces: Sequence[float]) -> Iterator[tuple[int, Message, float, float]]:
    """Yield each loaded anchor of a group, its name, the group's load, and that load in multiples of its own."""
    total = sum([forces[i] for i in group.anchors])
    for i in group.anchors:
        if job.ops.branch_on(forces[i] > NEGLIGIBLE * total):
            yield i, by_anchor(group.anchors, i), total, total / forces[i]


def cone(job: CcJob) -> None:
    """Check each anchor in tension for cone failure, stated as a load on its group."""
    half = 1.5 * job.anchor.need("hef")
    for group in job.groups(job.pulled, half):
        for i, where, total, n_eff in _loaded_anchors(job, group, job.tension):
            strength = job.eq.for_group(_N_Rd_c(job, i, job.pulled), n_eff)
            job.add(where, strength, strength, "N_Sd", total, group, half)


def pullout(job: CcJob) -> None:
    """Check the most loaded anchor for pull-out, unless the data sheet says that this cannot govern."""
    if job.anchor.words.get("N0Rd_p") != "n/a":
        strength = job.eq.N_Rd_p(job.anchor.need("N0Rd_p"), job.shared.f_B)
        job.add(MOST_LOADED, strength, strength, "N_Sd", job.largest(job.tension))


def steel_shear(job: CcJob) -> None:
    """Check the steel of the most loaded anchor in shear."""
    strength = job.eq.given("V_Rd_s", job.anchor.need("Vsa"))
    job.add(MOST_LOADED, strength, strength, "V_Sd", job.largest(job.shear))


def edge(job: CcJob) -> None:
    """Check the front row at every edge for concrete edge failure."""
    assert isinstance(job.design.member, Slab)
    check_front_rows(job, job.design.member, _check_row)


def _check_row(job: CcJob, row: Row, shear: RowShear) -> None:
    """Check one row for edge failure. The data sheet gives no resistance near a corner."""
    eq = job.eq
    h = job.design.h
    c = row.c1
    n = len(row.anchors)
    side = row.c2[0]
    if not at_least(side, 1.5 * c):
        show = job.design.units.show
        raise MissingProperty(
            TabulatedRule.CC_AT_CORNER(least=show(1.5 * c, LENGTH), edge=EDGES[row.edge.name], side=show(side, LENGTH))
        )
    along = job.ops.uniform(shear.along / shear.resultant)
    toward = job.ops.uniform(shear.toward / shear.resultant)
    angle = degrees(atan2(along, toward))
    V0_Rd_c = job.anchor.need("V0Rd_c")
    f_beta_V = eq.f_beta_V(angle) if angle > 55 else 1.0
    s_sum = row.positions[-1] - row.positions[0]
    f_AR_V = eq.f_AR_V(c, s_sum, n, job.anchor.need("c_min"))
    f_h = eq.f_h(h, c) if h < inf else 1.0
    f_ec = eq.f_ec(shear.eccentricity, c)
    V_Rd_c = eq.V_Rd_c(V0_Rd_c, job.shared.f_B, f_beta_V, f_AR_V, f_h, f_ec)
    strength = eq.for_group(V_Rd_c, n)
    job.add(at_edge(row.edge.name, row.anchors), strength, strength, "V_Sd", shear.resultant, row, 1.5 * c)


def pryout(job: CcJob) -> None:
    """Check each anchor in shear for pry-out, stated as a load on its group.

    The sheet has no pry-out check. Its single-anchor shear bounds one, which close spacing then reduces.
    """
    eq = job.eq
    half = 1.5 * job.anchor.need("hef")
    for group in job.groups(job.all_anchors, half):
        for i, where, total, n_eff in _loaded_anchors(job, group, job.shear):
            strength = eq.for_group(eq.V_Rd_cp(job.anchor.need("kcp"), _N_Rd_c(job, i, job.all_anchors)), n_eff)
            job.add(where, strength, strength, "V_Sd", total, group, half)


def linear_interaction(job: CcJob) -> None:
    """Check that the worst utilizations in tension and in shear add up to no more than 1."""
    beta_N = job.worst("N")
    beta_V = job.worst("V")
    if job.ops.branch_on((beta_N > 0) & (beta_V > 0)):
        job.mode = "interaction"
        total = job.eq.linear_sum(*job.interaction_terms(beta_N, beta_V))
        job.add_interaction(SUM_RULE, total, limit=1.0)


def assumptions(design: Design) -> list[Note]:
    """Return the notes that go with every result of this method."""
    return [
        warning(TabulatedRule.CC_IS_LEGACY()),
        assumption(TabulatedRule.CC_CONCRETE()),
        assumption(TabulatedRule.CC_INTERACTION()),
    ]


_MODES: Modes[CcJob] = (
    ("steel_tension", steel_tension),
    ("breakout_tension", cone),
    ("pullout", pullout),
    ("steel_shear", steel_shear),
    ("breakout_shear", edge),
    ("pryout", pryout),
    ("bearing", overloaded_plate),
)
HILTI_CC = Method(
    code="Hilti CC",
    family="CC",
    units=SI,
    job_type=CcJob,
    equations=equation,
    clauses=CLAUSES,
    prepare=prepare,
    modes=_MODES,
    combine=linear_interaction,
    assumptions=assumptions,
    any_units=False,
)
