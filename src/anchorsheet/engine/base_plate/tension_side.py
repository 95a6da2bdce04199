"""What the guide and EN share in checking a plate under its anchors' forces."""

from collections.abc import Collection, Iterator, Sequence

from anchorsheet.engine.base_plate.column import to_the_rim
from anchorsheet.engine.base_plate.folds import Bent, FoldKind, folds_of, worst_fold
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.job import NEGLIGIBLE, Job
from anchorsheet.engine.kinds import Action
from anchorsheet.messages.message import Message
from anchorsheet.messages.plate_places import PlatePlace
from anchorsheet.messages.plate_rules import PlateRule

_PLACES: dict[FoldKind, Message] = {
    "flange": PlatePlace.AT_FLANGE(),
    "wall": PlatePlace.AT_WALL(),
    "tips": PlatePlace.AT_TIPS(),
    "corner": PlatePlace.AT_CORNER(),
    "web": PlatePlace.AT_WEB(),
}


def bending_forces(job: Job, uncovered: Collection[int] = ()) -> tuple[Sequence[float], bool] | None:
    """The anchors' forces, and whether they are real; if not, they are those of a unit uplift, for the strength.

    A loaded anchor that no rule covers is refused. An idle one leaves the strength unknown, and then there is None.
    """
    design, forces, holds = job.design, job.forces, job.ops.holds
    assert design.column is not None and design.plate is not None
    column, radius = design.column, design.anchor.need("da") / 2
    floor = NEGLIGIBLE * (sum(map(abs, forces.N)) + forces.compression) + 1e-9
    is_known = True
    for index, point in enumerate(design.points):
        if to_the_rim(design.plate, point) < radius:
            raise Refusal(PlateRule.PAST_THE_RIM(anchor=index + 1))
        if design.anchor.kind == "stud" and column.clearance(point) == 0:
            continue
        if column.encloses(point) or (design.anchor.kind != "stud" and column.clearance(point) < radius):
            problem = PlateRule.UNDER_THE_COLUMN
        elif index in uncovered:
            problem = PlateRule.NO_STUB
        else:
            continue
        is_known = False
        if holds(abs(forces.N[index]) > floor):
            raise Refusal(problem(anchor=index + 1))
    if holds(job.largest([abs(force) for force in forces.N]) > floor):
        return forces.N, True
    return (job.unit_tension(), False) if is_known else None


def limited(job: Job, is_real: bool) -> Action:
    """A check that is loaded only by anchors that push says nothing of the strength in tension."""
    return "N" if job.loaded["N"] or not is_real else ""


def most_bent(
    job: Job, forces: Sequence[float], full: float, kinds: Collection[FoldKind] = _PLACES, past_the_flange: float = 0.0
) -> Iterator[tuple[Message, Bent]]:
    """The worst strip of each kind of fold that the anchors bend, whether they pull or push."""
    design, ops = job.design, job.ops
    assert design.column is not None and design.plate is not None
    folds = folds_of(design.column, design.plate, design.points, design.anchor.need("da"), past_the_flange)
    senses = [[ops.max(sense * force, 0.0) for force in forces] for sense in ((1, -1) if design.stands_off else (1,))]
    for kind in dict.fromkeys(fold.kind for fold in folds if fold.kind in kinds):
        bent = worst_fold([fold for fold in folds if fold.kind == kind], full, senses, ops)
        if ops.holds(bent.force > 0):
            yield _PLACES[kind], bent


def without_prying(job: Job, forces: Sequence[float]) -> Sequence[float]:
    """The plate must hold with no help from prying, so it is checked for the forces before that."""
    if not job.forces.prying:
        return forces
    return [force / k_pry for force, k_pry in zip(forces, job.forces.prying, strict=True)]
