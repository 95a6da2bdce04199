"""Runs a design through its method: every mode, or one alone."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from anchorsheet.engine.algebra.arithmetic import SCALAR, Arithmetic
from anchorsheet.engine.codes import METHODS
from anchorsheet.engine.design import Design, Loads
from anchorsheet.engine.distribution.bearing import bearing_limit
from anchorsheet.engine.distribution.forces import Forces, distribute
from anchorsheet.engine.errors import MissingProperty, Refusal
from anchorsheet.engine.flexible.amplified_forces import raised
from anchorsheet.engine.flexible.working import describe
from anchorsheet.engine.geometry.member import Slab
from anchorsheet.engine.job import Job
from anchorsheet.engine.kinds import ModeName
from anchorsheet.engine.lug.moment import with_lug_moment
from anchorsheet.engine.method import Stage
from anchorsheet.engine.modes import MODES
from anchorsheet.engine.result import FindNotes, Result, Trace
from anchorsheet.engine.rules.faint_forces import has_faint_tension, run_with_faint_tension
from anchorsheet.engine.rules.out_of_line import nearly_in_line, run_out_of_line
from anchorsheet.engine.rules.piers import rests_on_pier, run_on_pier
from anchorsheet.engine.shared_values import SharedValues
from anchorsheet.engine.trace import Recorder
from anchorsheet.engine.units import SI
from anchorsheet.messages.base_plate import FlexiblePlate


def anchor_forces(design: Design, loads: Loads, ops: Arithmetic) -> Forces:
    method = METHODS[design.code]
    amplified = with_lug_moment(design, method.amplify(design, loads) if method.amplify else loads)
    forces = distribute(design, amplified, bearing_limit(design, method.family), ops)
    if method.amplify and design.options.omega0 and design.stands_off:
        # The rods that carry a compression take it amplified. Those in tension are not relieved by that.
        extra = (method.amplify(design, Loads(N=1.0)).N - 1) * ops.min(loads.N, 0.0)
        pushed = distribute(design, amplified._replace(N=amplified.N + extra), forces.bearing_limit, ops)
        forces.N = [ops.where(force > 0, force, raised) for force, raised in zip(forces.N, pushed.N, strict=True)]
    if design.anchor.no_shear and not ops.every(sum(forces.V) <= 1e-9):
        raise Refusal(design.anchor.no_shear)
    return forces


def run_design(design: Design, find_notes: FindNotes, trace: bool = False) -> Result:
    forces = raised(design, anchor_forces(design, design.loads, SCALAR))
    rigid = _result(design, _unraised(forces), find_notes) if forces.rigid else None
    return _result(design, forces, find_notes, trace, rigid)


def _unraised(forces: Forces) -> Forces:
    """With no tension, the strengths are still those of the flexible plate."""
    assert forces.rigid is not None
    return replace(forces.rigid, uplift=forces.uplift)


def _result(
    design: Design, forces: Forces, find_notes: FindNotes, trace: bool = False, rigid: Result | None = None
) -> Result:
    method = METHODS[design.code]
    recorder = Recorder(method.equations, method.clause, design.units if method.any_units else SI) if trace else None
    eq = recorder.calculator if recorder else method.equations.plain
    job: Job = method.job_type(method, design, forces, SCALAR, eq, recorder)
    job.rigid_checks = rigid.checks if rigid else ()
    job.load_tension()
    job.load_shear()
    method.prepare(job)
    describe(job)
    common = recorder.claim() if recorder else ()
    missing: dict[ModeName, MissingProperty] = {}
    is_plain = isinstance(design.member, Slab) and not forces.uplift
    is_plain = is_plain and not has_faint_tension(job) and not nearly_in_line(job)
    modes = method.modes_of_anchors if design.is_anchors_alone and not forces.overload else method.modes
    if design.anchor.no_shear:
        modes = [(mode, stage) for mode, stage in modes if MODES[mode].action != "V"]
    for job.mode, stage in modes:
        try:
            if is_plain:
                stage(job)
            else:
                _run(job, stage)
        except MissingProperty as problem:
            missing[job.mode] = problem
            if recorder:
                recorder.claim()
    if not missing and not job.unfactored:
        method.combine(job)
    if method.amplify and design.options.omega0:  # a strength is the load that may be given, before amplification
        unit = method.amplify(design, Loads(N=1.0, Vx=1.0))
        job.totals["N"] /= unit.N
        job.totals["V"] /= unit.Vx
    working = Trace(recorder.units, tuple(recorder.givens), common) if recorder else None
    return Result(
        design,
        job.forces,
        job.checks,
        job.findings,
        job.totals,
        missing,
        job.unfactored,
        working,
        find_notes=find_notes,
        rigid=rigid,
        shared=job.shared,
    )


def _run(job: Job, stage: Stage[Job]) -> None:
    if job.forces.uplift and MODES[job.mode].part == "plate":
        # These rest on one distribution, the block of pressure, whatever the plate's model.
        job = job.with_tension_of(replace(job.forces.rigid or job.forces, uplift=()))
    elif job.forces.rigid:
        # More tension can ease a check, by widening a group or centring its load. That must not count.
        unraised = job.with_tension_of(_unraised(job.forces))
        if _tried(unraised, stage) > _tried(job, stage) * (1 + 1e-9):
            job = unraised
            job.note("assumption", FlexiblePlate.RIGID_IS_WORSE(mode=MODES[job.mode].title))
    _run_in_member(job, stage)


def _tried(job: Job, stage: Stage[Job]) -> float:
    trial = job.trial_copy()
    _run_in_member(trial, stage)
    return max((check.utilization for check in trial.checks), default=0.0)


def _run_in_member(job: Job, stage: Stage[Job]) -> None:
    if rests_on_pier(job):
        stage = partial(run_on_pier, stage=stage)
    run_out_of_line(job, partial(run_with_faint_tension, stage=stage))


def solve_mode(
    design: Design,
    forces: Forces,
    mode: ModeName,
    ungrouped: Sequence[int] = (),
    shared: SharedValues | None = None,
) -> Job:
    """One mode under forces that are known already: for trying out changes. `shared` is from this design's result."""
    method = METHODS[design.code]
    job: Job = method.job_type(method, design, forces, SCALAR, method.equations.plain, None)
    job.load_tension()
    job.load_shear()
    if shared is None:
        method.prepare(job)
    else:
        job.shared = shared
    job.mode, job.ungrouped = mode, ungrouped
    _run(job, dict(method.modes)[mode])
    return job


def solve_trial(design: Design, mode: ModeName) -> Job:
    forces = anchor_forces(design, design.loads, SCALAR)
    return solve_mode(design, forces if MODES[mode].part == "plate" else raised(design, forces), mode)
