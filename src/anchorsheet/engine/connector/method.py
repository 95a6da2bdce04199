"""Each group of a connector's components has its own strengths and interaction; the highest governs."""

from anchorsheet.engine.anchor import Note, assumption
from anchorsheet.engine.connector.equations import CLAUSES, ConnectorEquations, equation
from anchorsheet.engine.design import Design
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.job import Job
from anchorsheet.engine.method import Method
from anchorsheet.engine.properties import as_property
from anchorsheet.engine.units import LENGTH, NUMBER, TEMPERATURE, US
from anchorsheet.messages.checks import CheckPlace
from anchorsheet.messages.message import Message, Phrase, verbatim
from anchorsheet.messages.methods import ConnectorRule

GROUPS = (1, 2, 3)
RULES = ("squares", "linear", "clamp")
_RANGES = (("flange_width", "flange", LENGTH), ("temperature", "temperature", TEMPERATURE))


class ConnectorJob(Job):
    eq: ConnectorEquations


def prepare(job: ConnectorJob) -> None:
    given, anchor, eq, show = job.design.connector or {}, job.anchor, job.eq, job.design.units.show
    for name, prefix, dimension in _RANGES:
        low, high = anchor.values.get(as_property(f"{prefix}_min")), anchor.values.get(as_property(f"{prefix}_max"))
        # The limits are printed in two units, each rounded.
        if name in given and low is not None and high is not None and not low - 0.06 <= given[name] <= high + 0.34:
            value, least, most = (show(each, dimension) for each in (given[name], low, high))
            source = anchor.cite(as_property(f"{prefix}_min"))
            raise Refusal(ConnectorRule.OUT_OF_RANGE(name=name, value=value, least=least, most=most, source=source))
    for moment in ("My", "Mz"):
        if given.get(moment):
            group, source = Phrase(anchor.words["group_1"]), anchor.cite("Mx_1")
            raise Refusal(ConnectorRule.PINNED(connector=anchor.name, moment=moment, group=group, source=source))
    shared, angle = job.shared, given.get("angle")
    shared.V_y, shared.M_t = given.get("Fy", 0.0), given.get("Mx", 0.0)
    if "F" in given:
        if angle is None:
            raise Refusal(ConnectorRule.NO_ANGLE())
        if given.get("Fx") or given.get("Fz"):
            raise Refusal(ConnectorRule.FORCE_AND_COMPONENTS())
        shared.P_x, shared.V_z = eq.P_x(given["F"], angle), eq.V_z(given["F"], angle)
    else:
        shared.P_x, shared.V_z = given.get("Fx", 0.0), given.get("Fz", 0.0)
    if angle is None:
        # With the brace's angle unknown, its torsion is taken in full about both axes.
        shared.M_ux = shared.M_uz = abs(shared.M_t)
    else:
        shared.M_ux, shared.M_uz = eq.M_ux(shared.M_t, angle), eq.M_uz(shared.M_t, angle)


def groups(job: ConnectorJob) -> None:
    anchor, eq = job.anchor, job.eq
    P_x, V_y, V_z, M_t = job.shared.P_x, job.shared.V_y, job.shared.V_z, job.shared.M_t

    def close(group: int, where: Message, total: float) -> None:
        limit = eq.given("limit", 1.0)
        check = job.add(where, limit, limit, "total", total, dimension=NUMBER)
        check.component_group = group

    for group in GROUPS:
        if (name := anchor.words.get(as_property(f"group_{group}"))) is None:
            continue
        name = Phrase(name)
        F_x, F_y, F_z, M_x = (anchor.need(as_property(f"{strength}_{group}")) for strength in ("Fx", "Fy", "Fz", "Mx"))
        rule = anchor.words[as_property(f"rule_{group}")]
        if rule == "clamp":
            M_y, M_z = anchor.need(as_property(f"My_{group}")), anchor.need(as_property(f"Mz_{group}"))
            normal = eq.normal(P_x, F_x, V_y, V_z, anchor.need("e"), M_y, M_z, job.shared.M_uz)
            close(group, CheckPlace.NORMAL_FORCE(components=name), normal)
            friction = eq.friction(V_y, F_y, V_z, F_z, job.shared.M_ux, M_x, eq.r(P_x, F_x))
            close(group, CheckPlace.SHEAR(components=name), friction)
        else:
            interaction = eq.squares if rule == "squares" else eq.linear
            close(group, verbatim(name), interaction(P_x, F_x, V_z, F_z, V_y, F_y, M_t, M_x))


def assumptions(design: Design) -> list[Note]:
    given, values, show = design.connector or {}, design.anchor.values, design.units.show
    texts = [ConnectorRule.SERVICE_LOADS() if design.options.method == "ASD" else ConnectorRule.FACTORED_LOADS()]
    for name, prefix, dimension in _RANGES:
        if name not in given and f"{prefix}_min" in values and f"{prefix}_max" in values:
            low, high = (show(values[as_property(f"{prefix}_{end}")], dimension) for end in ("min", "max"))
            texts.append(ConnectorRule.RANGE_ASSUMED(name=name, least=low, most=high))
    if given.get("Mx") and "angle" not in given:
        texts.append(ConnectorRule.TORSION_IN_FULL())
    return [assumption(text) for text in texts]


CONNECTOR = Method(
    code="connector",
    family="connector",
    units=US,
    job_type=ConnectorJob,
    equations=equation,
    clauses=CLAUSES,
    prepare=prepare,
    modes=(("connector_group", groups),),
    combine=lambda _job: None,
    assumptions=assumptions,
)
