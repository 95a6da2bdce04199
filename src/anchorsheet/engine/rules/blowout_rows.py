"""The rows of anchors in tension that are near enough to an edge to blow it out."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import inf

from anchorsheet.engine.geometry.member import Slab
from anchorsheet.engine.geometry.polygons import Point
from anchorsheet.engine.geometry.rows import Row, find_rows, pier_row
from anchorsheet.engine.job import Job
from anchorsheet.messages.aci import AciNote


def blowout_rows(job: Job, within: float, spread: float) -> Iterator[tuple[Row, float]]:
    """Each row no farther than `within` from an edge, with the distance to its nearer side edge."""
    member, points = job.design.member, job.design.points
    if job.shared.edge > within:
        return
    near = [i for i in job.pulled if member.distance(points[i]) <= within]
    if isinstance(member, Slab):
        for edge in member.edges:
            rows = [row for row in find_rows(edge, points, near, spread, job.in_line) if row.c1 <= within]
            for row in rows + _staggered(rows, points, spread, job.in_line):
                yield row, row.c2[0]
    else:
        for i in near:
            row = pier_row(member, points, i, 0.0)
            t = row.positions[0]
            side = min(
                member.reach(points[i], (-sign * y, sign * x))
                for x, y in member.nearest_normals(points[i])
                for sign in (-1, 1)
            )
            yield replace(row, edge=replace(row.edge, t_min=t - side, t_max=t + side)), side


def _staggered(rows: Sequence[Row], points: Sequence[Point], spread: float, in_line: float) -> list[Row]:
    """Anchors that are out of line still blow out one piece of the face: as one row, at the nearest one's distance."""
    merged = []
    for row in rows:
        beside = [
            i
            for other in rows
            for i, t in zip(other.anchors, other.positions, strict=True)
            if i in row.behind and all(abs(t - own) > in_line for own in row.positions)
        ]
        if beside:
            merged += find_rows(row.edge, points, [*row.anchors, *beside], spread, inf)
    return [row for row in merged if len(row.anchors) > 1]


def warn_of_corner(job: Job, row: Row) -> None:
    """ACI gives one anchor a corner factor and a group none, but its design handbook applies that factor to both."""
    factor = (1 + max(1.0, row.c2[0] / row.c1)) / 4
    if factor < 1 - 1e-9 and job.loaded["N"]:
        job.note("warning", AciNote.BLOWOUT_AT_CORNER(factor=f"{factor:.2f}"))
