"""The state of one run of a design method: the forces, the equations to call, and the checks so far.

A failure mode is a function of a `Job`. It works out a strength with `job.eq`, and closes each check with `job.add`.
Anchors are known by their index in `design.points`. `half` is how far a projected area reaches from an anchor.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from copy import copy
from math import nan
from typing import Any, Self, TypeVar, cast

from anchorsheet.engine.algebra.arithmetic import Arithmetic
from anchorsheet.engine.anchor import Note
from anchorsheet.engine.common_equations import CommonEquations
from anchorsheet.engine.design import Design
from anchorsheet.engine.distribution.forces import Forces
from anchorsheet.engine.errors import MissingProperty
from anchorsheet.engine.geometry.groups import Group, find_groups
from anchorsheet.engine.geometry.member import Edge
from anchorsheet.engine.geometry.rows import Row, rows_in_shear
from anchorsheet.engine.kinds import Action, EdgeName, ModeGroup, ModeName, NoteLevel
from anchorsheet.engine.lug.moment import anchors_share
from anchorsheet.engine.method import Method
from anchorsheet.engine.modes import INTERACTING, MODES
from anchorsheet.engine.result import Check, Working
from anchorsheet.engine.shared_values import SharedValues
from anchorsheet.engine.sustained import sustained_share
from anchorsheet.engine.tolerance import NEGLIGIBLE, NO_FORCE
from anchorsheet.engine.trace import Recorder
from anchorsheet.engine.units import FORCE, NUMBER, Dimension
from anchorsheet.messages.message import Message

Value = TypeVar("Value")


def tension_floor(forces: Forces) -> float:
    """Return the force that an anchor must exceed to be in tension. Less is rounding."""
    return NEGLIGIBLE * (sum(map(abs, forces.N)) + forces.compression) + NO_FORCE


class _Beaten(Exception):
    """A trial has reached the severity of a better one, so the rest of it is not needed."""


class Job:
    """One run of a design method on one load case.

    An action with no load gets a unit load, concentric or toward each edge in turn, so that it has strengths.
    """

    # Each method has a subclass that narrows this to its own equations.
    eq: CommonEquations
    # What most runs never change starts here: Python reads an object's own attributes more slowly beyond thirty.
    # Whether edges have limited the embedment.
    confined = False
    # For a trial in which just these anchors are checked, each as if it had no neighbours.
    ungrouped: Sequence[int] = ()
    # The anchors, by edge, whose faint push toward it is left out.
    not_pushing: frozenset[tuple[EdgeName, int]] = frozenset()
    # Whether only the utilizations of its checks are wanted, and the highest severity of such a trial so far.
    is_trial = False
    _reached = 0.0
    # A trial stops at this severity, as another trial has done better.
    to_beat: float | None = None
    # The factor on the loads that makes up for the readings that are not worked in full.
    k_faint = 1.0
    _unknown_factor = nan

    def __init__(
        self, method: Method[Any], design: Design, forces: Forces, ops: Arithmetic, eq: Any, recorder: Recorder | None
    ) -> None:
        self.method = method
        self.edition = method.edition
        self.design = design
        self.anchor = design.anchor
        self.options = design.options
        self.forces = forces
        self.ops = ops
        self.eq = eq
        self.recorder = recorder
        self.all_anchors = tuple(range(len(design.points)))
        self.mode: ModeName = method.modes[0][0]
        self.checks: list[Check] = []
        self.findings: list[Note] = []
        # The modes whose safety factor is not known.
        self.unfactored: dict[ModeName, MissingProperty] = {}
        # Values that several modes use, such as the concrete strength as limited by the code.
        self.shared = SharedValues()
        # Whether each action has a real load. If not, the forces below are those of a unit load.
        self.loaded: dict[Action, bool] = {"": True, "N": True, "V": True}
        self.tension: Sequence[float] = forces.N
        # The anchors that are in tension.
        self.pulled: tuple[int, ...] = ()
        self.vx: Sequence[float] = forces.Vx
        self.vy: Sequence[float] = forces.Vy
        self.shear: Sequence[float] = forces.V
        # The whole tension and the whole shear, which a capacity is a multiple of.
        self.totals = {"N": 1.0, "V": 1.0}
        # How far out of line an anchor may be, and still stand in a row.
        self.in_line = design.anchor.values.get("da", 0.0)
        # Under a flexible plate, the checks with the forces of a rigid one.
        self.rigid_checks: Sequence[Check] = ()
        # The cones worked out so far, by group and eccentricity: pryout often rests on the one for tension.
        # They are apart from what `cached` keeps: a cone may leave a note, so a trial must not share its own.
        self.cones: dict[tuple[Group, float, float], tuple[float, float]] = {}
        self._done: dict[object, Any] = {}
        self._wholes: dict[tuple[int, ...], Group] = {}
        self._groups: dict[tuple[tuple[int, ...], float], list[Group]] = {}

    def __copy__(self) -> Self:
        """Return a shallow copy. This is much quicker than the general way, and a pier takes hundreds of copies."""
        other = object.__new__(type(self))
        other.__dict__ = self.__dict__.copy()
        return other

    def trial_copy(self) -> Self:
        """Return a copy for trying something out, which leaves no check, note or working behind."""
        other = copy(self)
        other.checks = []
        other.findings = []
        other.unfactored = {}
        other._unknown_factor = 1.0
        other.is_trial = True
        other.cones = {}
        other.to_beat = None
        if self.recorder is not None:
            other.eq = cast(Any, self.method.equations.plain)
            other.recorder = None
        return other

    def try_out(self, stage: Callable[[Self], object], to_beat: float | None = None) -> float:
        """Return the highest severity of a stage's checks. Where that is `to_beat` or more, it may be too low."""
        trial = self.trial_copy()
        trial.to_beat = to_beat
        trial._reached = 0.0
        with suppress(_Beaten):
            stage(trial)
        return self.largest([check.severity for check in trial.checks])

    def with_design(self, design: Design) -> Self:
        """Return a copy with another member or other options, whose checks and notes are this job's."""
        other = copy(self)
        other.design = design
        other.options = design.options
        other._done = {}
        other._wholes = {}
        other._groups = {}
        return other

    def with_tension_of(self, forces: Forces) -> Self:
        """Return a copy under other axial forces, whose checks and notes are this job's."""
        other = copy(self)
        other.forces = forces
        other.tension = forces.N
        other.loaded = self.loaded | {"N": True}
        other.totals = self.totals | {"N": 1.0}
        other.load_tension()
        return other

    def load_tension(self) -> None:
        """Find the anchors that are in tension, and their total. If none is, give them all a unit tension."""
        forces = self.forces
        branch_on = self.ops.branch_on
        floor = tension_floor(forces)
        pulled = []
        total = 0.0
        for i in self.all_anchors:
            if branch_on(forces.N[i] > floor):
                pulled.append(i)
                total = total + forces.N[i]
        if pulled:
            self.pulled = tuple(pulled)
            self.totals["N"] = self.ops.where(forces.loads.N > 0, forces.loads.N, total)
        else:
            self.loaded["N"] = False
            self.pulled = self.all_anchors
            self.tension = self.unit_tension()

    def unit_tension(self) -> list[float]:
        """Return each anchor's force under a total tension of 1 N at their centre, with any prying."""
        count = len(self.all_anchors)
        return [factor / count for factor in self.forces.uplift or self.forces.prying or [1.0] * count]

    def load_shear(self) -> None:
        """Find the total shear. If there is none, give the anchors a unit shear."""
        loads = self.forces.loads
        on_anchors = sum(self.forces.V)
        resultant = (loads.Vx**2 + loads.Vy**2) ** 0.5
        if self.ops.branch_on(on_anchors + resultant > NO_FORCE):
            self.totals["V"] = self.ops.where(resultant > 0, resultant, on_anchors)
        else:
            self.loaded["V"] = False
            count = len(self.all_anchors)
            self.shear = self.vx = [min(anchors_share(self.design)) / count] * count
            self.vy = [0.0] * count

    def sustained_share(self) -> float:
        """Return the share of the anchors' tension that is sustained."""
        if self.options.all_sustained:
            return 1.0
        return sustained_share(self.forces, self.ops, in_shear=MODES[self.mode].action == "V")

    def shear_at(self, edge: Edge) -> tuple[Sequence[float], Sequence[float]]:
        """Return each anchor's shear toward an edge, and its shear along that edge."""
        if not self.loaded["V"]:
            return self.vx, self.vy
        # A slab's edges lie along the axes. The sense of the shear along an edge is of no account.
        if edge.nx:
            across = self.vx
            along = self.vy
        else:
            across = self.vy
            along = self.vx
        if (edge.nx or edge.ny) > 0:
            return across, along
        return [-force for force in across], along

    def largest(self, values: Sequence[float]) -> float:
        """Return the largest of some forces or utilizations, and at least 0. Unlike `max`, it takes arrays of cases."""
        return self.ops.largest(values)

    def group(self, anchors: tuple[int, ...]) -> Group:
        """Return these anchors as one group, however far apart they are."""
        found = self._wholes.get(anchors)
        if found is None:
            found = self._wholes[anchors] = Group(self.design.member, self.design.points, anchors)
        return found

    def groups(self, anchors: tuple[int, ...], half: float) -> list[Group]:
        """Return these anchors in groups, each of those whose projected areas overlap."""
        if self.ungrouped:
            return [self.group((i,)) for i in anchors if i in self.ungrouped]
        found = self._groups.get((anchors, half))
        if found is None:
            found = self._groups[anchors, half] = find_groups(self.group(anchors), self.design.points, half)
        return found

    def rows(self, edge: Edge, anchors: tuple[int, ...], stagger: float) -> list[Row]:
        """Return these anchors in rows along an edge, for breakout in shear.

        Anchors within `stagger` of one line stand in one row.
        """
        return rows_in_shear(edge, self.group(anchors), self.design.points, stagger)

    def cached(self, work: Callable[[Self], Value]) -> Value:
        """Return `work(job)`, which many checks share, worked out once.

        A trace shows the working of each check in full, so there it is done every time.
        """
        if self.recorder is not None:
            return work(self)
        if work not in self._done:
            self._done[work] = work(self)
        value: Value = self._done[work]
        return value

    def tension_groups(self, half: float) -> Iterator[tuple[Group, float, float, float]]:
        """Yield each group in tension, with its total and that total's eccentricity along x and y."""
        points = self.design.points
        tension = self.tension
        for group in self.groups(self.pulled, half):
            total = moment_x = moment_y = 0.0
            for i in group.anchors:
                x, y = points[i]
                force = tension[i]
                total = total + force
                moment_x = moment_x + force * x
                moment_y = moment_y + force * y
            xc, yc = group.centre
            yield group, total, abs(moment_x / total - xc), abs(moment_y / total - yc)

    def missing_factor(self, problem: MissingProperty) -> float:
        """Stand in for a safety factor that is not known: the nominal strength is still given, nothing else."""
        self.unfactored.setdefault(self.mode, problem)
        return self._unknown_factor

    def note(self, level: NoteLevel, text: Message) -> None:
        """Add a warning or an assumption to the result."""
        self.findings.append(Note(level, text))

    def worst(self, action: Action, kind: ModeGroup = "any") -> float:
        """Return the largest utilization so far under one action: of `any` mode, or the `steel` or `concrete` ones."""
        modes = INTERACTING[action, kind]
        return self.largest([check.utilization for check in self.checks if check.mode in modes])

    def interaction_terms(self, beta_N: float, beta_V: float) -> tuple[float, float]:
        """Return the two utilizations of an interaction, as steps that point back to the checks they come from."""
        eq = self.eq
        return eq.beta_N(eq.given("beta", beta_N)), eq.beta_V(eq.given("beta", beta_V))

    def add(
        self,
        where: Message,
        nominal: float,
        design: float,
        demand_symbol: str,
        demand: float,
        body: Group | Row | None = None,
        half: float = 0.0,
        dimension: Dimension = FORCE,
        loaded: bool = True,
    ) -> Check:
        """Close a check of the current mode, which sets `demand` against the `design` strength.

        `where` says which anchors or edge it is about. `body` and `half` give its projected area, for drawings.
        """
        mode = self.mode
        recorder = self.recorder
        if loaded and self.loaded[MODES[mode].action]:
            load = recorder.given(demand_symbol, demand) if recorder else demand
            if self.k_faint != 1:
                load = demand = self.eq.with_faint_anchors(load, self.k_faint)
            utilization = self.eq.utilization(load, design)
            check = Check(mode, where, nominal, design, demand, utilization, utilization, dimension)
        else:
            # The demand is a unit load. It uses none of the strength, but still ranks the checks.
            severity = demand / design
            check = Check(mode, where, nominal, design, 0.0, 0.0, severity, dimension)
        if recorder is not None:
            check.working = self._working(recorder, body, half)
        self.checks.append(check)
        if self.to_beat is not None:
            self._stop_if_beaten(check.severity, self.to_beat)
        return check

    def _working(self, recorder: Recorder, body: Group | Row | None, half: float) -> Working:
        """Return the steps since the last check, with the anchors and the projected area that they are about."""
        steps = recorder.claim()
        if body is None:
            return Working(steps)
        if isinstance(body, Group):
            return Working(steps, tuple(body.anchors), body.pieces(half))
        return Working(steps, tuple(body.anchors), body.wedge(self.design.member, half), row=body)

    def add_interaction(self, where: Message, total: float, limit: float) -> None:
        """Close a check of tension and shear together, whose sum may reach `limit`."""
        limit = self.eq.given("limit", limit)
        self.add(where, limit, limit, "beta_NV", total, dimension=NUMBER)

    def add_utilization(self, severity: float) -> None:
        """Close the current mode with a bare result: for a trial, or for an array of load cases."""
        utilization = severity if self.loaded[MODES[self.mode].action] else 0.0
        self.checks.append(Check.bare(self.mode, utilization, severity))
        if self.to_beat is not None:
            self._stop_if_beaten(severity, self.to_beat)

    def _stop_if_beaten(self, severity: float, to_beat: float) -> None:
        self._reached = self.ops.max(self._reached, severity)
        if self.ops.every(self._reached >= to_beat):
            raise _Beaten


# For a shared rule that hands a job back to the method that called it.
AnyJob = TypeVar("AnyJob", bound=Job)
