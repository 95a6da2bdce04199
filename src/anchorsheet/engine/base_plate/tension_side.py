"""What the guide and EN share in checking a plate under its anchors' forces."""

from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache
from typing import Literal, TypeAlias

from anchorsheet.engine.base_plate.bending_lines import FoldKind, GoverningRods, bending_lines_of, governing_rods
from anchorsheet.engine.base_plate.column import Column, to_the_rim
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.geometry.polygons import Point
from anchorsheet.engine.job import Job
from anchorsheet.engine.kinds import Action
from anchorsheet.engine.tolerance import NEGLIGIBLE
from anchorsheet.messages.base_plate import PlatePlace, PlateRule
from anchorsheet.messages.message import Message

_Standing: TypeAlias = Literal["clear", "covered", "welded"]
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
    design, forces, branch_on = job.design, job.forces, job.ops.branch_on
    assert design.column is not None and design.plate is not None
    floor = NEGLIGIBLE * (sum(map(abs, forces.N)) + forces.compression) + 1e-9
    is_stud = design.anchor.kind == "stud"
    is_known = True
    for index, standing in enumerate(
        _standings(design.column, design.plate, design.points, design.anchor.need("da"), is_stud)
    ):
        if standing == "covered":
            problem = PlateRule.UNDER_THE_COLUMN
        elif standing == "clear" and index in uncovered:
            problem = PlateRule.NO_STUB
        else:
            continue
        is_known = False
        if branch_on(abs(forces.N[index]) > floor):
            raise Refusal(problem(anchor=index + 1))
    if branch_on(job.largest([abs(force) for force in forces.N]) > floor):
        return forces.N, True
    return (job.unit_tension(), False) if is_known else None


@lru_cache(maxsize=256)
def _standings(
    column: Column, plate: tuple[float, float], points: tuple[Point, ...], da: float, is_stud: bool
) -> list[_Standing]:
    """Whether each anchor is clear of the column, covered by it, or a stud that is welded right under its steel."""
    found: list[_Standing] = []
    for index, point in enumerate(points):
        if to_the_rim(plate, point) < da / 2:
            raise Refusal(PlateRule.PAST_THE_RIM(anchor=index + 1))
        clearance = column.clearance(point)
        if is_stud and clearance == 0:
            found.append("welded")
        elif column.encloses(point) or (not is_stud and clearance < da / 2):
            found.append("covered")
        else:
            found.append("clear")
    return found


def limited(job: Job, is_real: bool) -> Action:
    """A check that is loaded only by anchors that push says nothing of the strength in tension."""
    return "N" if job.loaded["N"] or not is_real else ""


def most_bent(
    job: Job, forces: Sequence[float], full: float, kinds: Collection[FoldKind] = _PLACES, past_the_flange: float = 0.0
) -> Iterator[tuple[Message, GoverningRods]]:
    """The worst strip of each kind of fold that the anchors bend, whether they pull or push."""
    design, ops = job.design, job.ops
    assert design.column is not None and design.plate is not None
    folds = bending_lines_of(design.column, design.plate, design.points, design.anchor.need("da"), past_the_flange)
    senses = [[ops.max(sense * force, 0.0) for force in forces] for sense in ((1, -1) if design.stands_off else (1,))]
    for kind in dict.fromkeys(fold.kind for fold in folds if fold.kind in kinds):
        bent = governing_rods([fold for fold in folds if fold.kind == kind], full, senses, ops)
        if ops.branch_on(bent.force > 0):
            yield _PLACES[kind], bent


def without_prying(job: Job, forces: Sequence[float]) -> Sequence[float]:
    """The plate must hold with no help from prying, so it is checked for the forces before that."""
    if not job.forces.prying:
        return forces
    return [force / k_pry for force, k_pry in zip(forces, job.forces.prying, strict=True)]
