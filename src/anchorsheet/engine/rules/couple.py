"""The couple of a plate in bending, whose compression may strengthen the cone beside it."""

from anchorsheet.engine.geometry.groups import Group
from anchorsheet.engine.job import Job


def couple_arm(job: Job, group: Group, tension: float) -> float | None:
    """z, where the compression under the plate may be counted on to help this group's cone."""
    forces, options, points = job.forces, job.options, job.design.points
    if not (job.loaded["N"] and forces.bearing_outline) or options.seismic != "no" or options.fire != "no":
        return None
    if options.plate_model == "flexible":  # the gain rests on a stiff plate
        return None
    total = sum(forces.N)
    near_edge = min(map(group.member.distance, points)) < 1.5 * job.anchor.need("hef")
    if near_edge or options.grout or not job.ops.branch_on(forces.compression >= 0.8 * total):
        return None
    cx, cy = forces.compression_at
    dx, dy = (
        sum(forces.N[i] * points[i][axis] for i in job.all_anchors) / total - at for axis, at in enumerate((cx, cy))
    )
    gx, gy = (
        sum(forces.N[i] * points[i][axis] for i in group.anchors) / tension - at for axis, at in enumerate((cx, cy))
    )
    z: float = job.ops.max((dx * dx + dy * dy) ** 0.5, 1e-9)
    return job.ops.max(z, abs(gx * dx + gy * dy) / z)
