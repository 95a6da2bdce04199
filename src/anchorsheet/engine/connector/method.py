"""Each group of a connector's components has its own strengths and interaction; the highest governs."""

from collections.abc import Mapping
from typing import Literal, TypeAlias, cast

from anchorsheet.engine.anchor import Note, assumption
from anchorsheet.engine.connector.equations import CLAUSES, ConnectorEquations, equation
from anchorsheet.engine.design import Design
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.job import Job
from anchorsheet.engine.method import Method
from anchorsheet.engine.properties import Property, as_property
from anchorsheet.engine.units import LENGTH, NUMBER, TEMPERATURE, US, Dimension
from anchorsheet.messages.checks import CheckPlace
from anchorsheet.messages.message import Message, Phrase, verbatim
from anchorsheet.messages.methods import ConnectorRule

GROUPS = (1, 2, 3)
RULES = ("squares", "linear", "clamp")
# The keys of `Design.connector`.
_Input: TypeAlias = Literal["F", "angle", "Fx", "Fy", "Fz", "Mx", "My", "Mz", "flange_width", "temperature"]
# The inputs that a product has limits for, each with the properties that are those limits.
_RANGES: list[tuple[_Input, Property, Property, Dimension]] = [
    ("flange_width", "flange_min", "flange_max", LENGTH),
    ("temperature", "temperature_min", "temperature_max", TEMPERATURE),
]
# A brace is pinned, and takes no such moment.
_BENDING: tuple[_Input, ...] = ("My", "Mz")


class ConnectorJob(Job):
    """One run for a steel connector."""

    eq: ConnectorEquations


def _inputs(design: Design) -> Mapping[_Input, float]:
    """Return the connector's own inputs, under names that mypy checks."""
    return cast(Mapping[_Input, float], design.connector or {})


def prepare(job: ConnectorJob) -> None:
    """Refuse what the maker's data do not cover, and resolve the brace's loads onto the connector's axes."""
    _check_scope(job)
    given = _inputs(job.design)
    eq = job.eq
    shared = job.shared
    force = given.get("F")
    angle = given.get("angle")
    shared.V_y = given.get("Fy", 0.0)
    shared.M_t = given.get("Mx", 0.0)
    if force is None:
        shared.P_x = given.get("Fx", 0.0)
        shared.V_z = given.get("Fz", 0.0)
    elif angle is None:
        raise Refusal(ConnectorRule.NO_ANGLE())
    elif given.get("Fx") or given.get("Fz"):
        raise Refusal(ConnectorRule.FORCE_AND_COMPONENTS())
    else:
        shared.P_x = eq.P_x(force, angle)
        shared.V_z = eq.V_z(force, angle)
    if angle is None:
        # With the brace's angle unknown, its torsion is taken in full about both axes.
        shared.M_ux = shared.M_uz = abs(shared.M_t)
    else:
        shared.M_ux = eq.M_ux(shared.M_t, angle)
        shared.M_uz = eq.M_uz(shared.M_t, angle)


def _check_scope(job: ConnectorJob) -> None:
    """Refuse a flange width or a temperature outside the product's range, and a moment that would bend the pin."""
    given = _inputs(job.design)
    anchor = job.anchor
    show = job.design.units.show
    for name, least, most, dimension in _RANGES:
        if name not in given or not anchor.has(least) or not anchor.has(most):
            continue
        low = anchor.values[least]
        high = anchor.values[most]
        # The limits are printed in two units, each rounded.
        if not low - 0.06 <= given[name] <= high + 0.34:
            raise Refusal(
                ConnectorRule.OUT_OF_RANGE(
                    name=name,
                    value=show(given[name], dimension),
                    least=show(low, dimension),
                    most=show(high, dimension),
                    source=anchor.cite(least),
                )
            )
    for moment in _BENDING:
        if given.get(moment):
            group = Phrase(anchor.words["group_1"])
            source = anchor.cite("Mx_1")
            raise Refusal(ConnectorRule.PINNED(connector=anchor.name, moment=moment, group=group, source=source))


def groups(job: ConnectorJob) -> None:
    """Check each group of components that the product has."""
    for group in GROUPS:
        name = job.anchor.words.get(as_property(f"group_{group}"))
        if name is not None:
            _check_group(job, group, Phrase(name))


def _check_group(job: ConnectorJob, group: int, name: Phrase) -> None:
    """Check one group of components by its own rule. Beam clamps have two: one for pull, and one for slip."""
    anchor = job.anchor
    eq = job.eq
    loads = job.shared

    def strength(column: str) -> float:
        return anchor.need(as_property(f"{column}_{group}"))

    def add(where: Message, total: float) -> None:
        limit = eq.given("limit", 1.0)
        check = job.add(where, limit, limit, "total", total, dimension=NUMBER)
        check.component_group = group

    F_x, F_y, F_z, M_x = map(strength, ("Fx", "Fy", "Fz", "Mx"))
    rule = anchor.words[as_property(f"rule_{group}")]
    if rule == "clamp":
        M_y = strength("My")
        M_z = strength("Mz")
        normal = eq.normal(loads.P_x, F_x, loads.V_y, loads.V_z, anchor.need("e"), M_y, M_z, loads.M_uz)
        add(CheckPlace.NORMAL_FORCE(components=name), normal)
        friction = eq.friction(loads.V_y, F_y, loads.V_z, F_z, loads.M_ux, M_x, eq.r(loads.P_x, F_x))
        add(CheckPlace.SHEAR(components=name), friction)
    else:
        interaction = eq.squares if rule == "squares" else eq.linear
        add(verbatim(name), interaction(loads.P_x, F_x, loads.V_z, F_z, loads.V_y, F_y, loads.M_t, M_x))


def assumptions(design: Design) -> list[Note]:
    """Return what is assumed of the loads, and of each limited input that was left blank."""
    given = _inputs(design)
    anchor = design.anchor
    texts = [ConnectorRule.SERVICE_LOADS() if design.options.method == "ASD" else ConnectorRule.FACTORED_LOADS()]
    for name, least, most, dimension in _RANGES:
        if name not in given and anchor.has(least) and anchor.has(most):
            low = design.units.show(anchor.values[least], dimension)
            high = design.units.show(anchor.values[most], dimension)
            texts.append(ConnectorRule.RANGE_ASSUMED(name=name, least=low, most=high))
    if given.get("Mx") and given.get("angle") is None:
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
