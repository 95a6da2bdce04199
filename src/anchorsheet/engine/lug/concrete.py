"""The concrete modes of a shear lug: bearing, and breakout at every edge."""

from collections.abc import Iterator
from math import hypot

from anchorsheet.engine.aci.factors import asd_alpha, available, with_psi_a
from anchorsheet.engine.aci.job import AciJob
from anchorsheet.engine.aci.shear import cracking_factor
from anchorsheet.engine.aci.steel import N_sa
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.geometry.member import Edge, Pier, Slab
from anchorsheet.engine.geometry.polygons import rectangle
from anchorsheet.engine.geometry.rows import Row
from anchorsheet.engine.job import NEGLIGIBLE
from anchorsheet.engine.lug.shape import Lug
from anchorsheet.engine.method import Stage
from anchorsheet.engine.places import EDGES
from anchorsheet.engine.result import Check
from anchorsheet.engine.rules.faint_forces import FAINT, presence
from anchorsheet.engine.rules.limits import EXACT
from anchorsheet.engine.units import LENGTH
from anchorsheet.messages.lug import LugText
from anchorsheet.messages.message import Message

PHI = 0.65
# An anchor with less of the largest tension does not hold the plate down, and is not counted as in tension.
_FAIR_SHARE = 0.2
# A shear under this share of the largest tension is an analysis's rounding, and asks no embedment of the anchors.
_LEAST_SHEAR = 1e-3


def unless_on_lug(stage: Stage[AciJob]) -> Stage[AciJob]:
    """An anchor's mode in shear, which a lug drops unless welds or torsion leave the anchors some."""

    def run(job: AciJob) -> None:
        if job.options.lug is None or job.ops.branch_on(sum(job.shear) > 1e-9):
            stage(job)

    return run


def lug_shears(job: AciJob, lug: Lug) -> tuple[float, float]:
    """On the broad face and on the narrow end. With no load, a unit load on the face."""
    loads = job.forces.loads
    return lug.on_face_and_end(loads.Vx, loads.Vy) if job.loaded["V"] else (1.0, 0.0)


def _in_tension(job: AciJob) -> list[float]:
    """Return how far each anchor counts as in tension, from 0 to 1."""
    forces = job.forces
    floor = NEGLIGIBLE * (sum(map(abs, forces.N)) + forces.compression) + 1e-9
    largest = job.largest(forces.N)
    return [(force > floor) * presence(force, largest, job.ops) for force in forces.N]


def lug_bearing(job: AciJob) -> None:
    if (lug := job.options.lug) is None:
        return
    eq, (on_face, on_end) = job.eq, lug_shears(job, lug)
    _check_embedment(job, lug)
    h_ef_sl, psi = eq.h_ef_sl(lug.depth, lug.thickness), _psi_brg(job)
    parts = [(LugText.BROAD_FACE(), eq.given("b_sl", lug.width), on_face)]
    if not job.ops.every(on_end == 0):
        parts.append((LugText.NARROW_END(), eq.given("t_sl", lug.thickness), on_end))
    for where, width, demand in parts:
        nominal = eq.V_brg_sl(job.shared.f_c, eq.A_ef_sl(width, h_ef_sl), psi)
        job.add(where, nominal, available(job, nominal, PHI), "V_ua", demand)


def _check_embedment(job: AciJob, lug: Lug) -> None:
    """Anchors in tension must reach well below the lug, or their breakouts and its bearing weaken each other."""
    ops, design, pulled = job.ops, job.design, _in_tension(job)
    is_sheared = sum(lug_shears(job, lug)) > _LEAST_SHEAR * job.largest(job.forces.N)
    if not job.loaded["V"] or not ops.branch_on((sum(pulled) > 0) & is_sheared):
        return
    Vx, Vy = job.forces.loads.Vx, job.forces.loads.Vy
    # An inclined shear reaches no farther than its parts do, each along its own axis.
    offsets = [ops.min(abs(x * Vx + y * Vy) / (Vx**2 + Vy**2) ** 0.5, max(abs(x), abs(y))) for x, y in design.points]
    c_sl = job.largest([offset * share for offset, share in zip(offsets, pulled, strict=True)])
    least, hef = job.eq.h_ef_min(lug.depth, c_sl), job.anchor.need("hef")
    if not ops.every(hef >= least * EXACT):
        show, needed = design.units.show, ops.uniform(least)
        raise Refusal(LugText.ANCHORS_TOO_SHALLOW(hef=show(hef, LENGTH), least=show(needed, LENGTH), code=design.code))


def _psi_brg(job: AciJob) -> float:
    """Return the factor on a lug's bearing for axial load, ACI 318-19 17.11.2.2.

    Under service loads an uplift is factored, and a compression is not.
    """
    N, plate = job.forces.loads.N, job.design.plate
    if job.ops.branch_on(N > 0):
        uplift = N * asd_alpha(job) if job.options.method == "ASD" else N
        return job.eq.psi_brg_uplift(N_up=uplift, n_t=_anchors_holding_down(job), N_sa=N_sa(job))
    if plate and job.ops.branch_on(N < 0):
        return job.eq.psi_brg_compression(-N, plate[0] * plate[1], job.shared.f_c)
    return 1.0


def _anchors_holding_down(job: AciJob) -> float:
    """Return the number of anchors with a fair share of the tension. One that is just short of it counts in part."""
    ops = job.ops
    largest = job.largest(job.forces.N)
    beyond_none = [ops.max(0.0, force / largest - (_FAIR_SHARE - FAINT)) for force in job.forces.N]
    return sum([presence(share, 1.0, ops) for share in beyond_none])


def lug_breakout(job: AciJob) -> None:
    if (lug := job.options.lug) is None:
        return
    member, earlier = job.design.member, len(job.checks)
    slab = member if isinstance(member, Slab) else _rectangle_in(job, member)
    for edge in slab.edges:
        for turned, toward, along in _shears_at(job, lug, edge):
            _check_edge(job, turned, edge, toward, along)
    for check in job.checks[earlier:] if slab is not member else ():
        if check.working:
            outline = rectangle(slab.x_min, slab.x_max, slab.y_min, slab.y_max)
            check.working = check.working._replace(rectangle=outline)


def _rectangle_in(job: AciJob, pier: Pier) -> Slab:
    """The rectangle around the pier, shrunk about the lug until it fits. More concrete cannot weaken the lug."""
    box, lug, show = pier.box, job.options.lug, job.design.units.show
    corners = rectangle(box.x_min, box.x_max, box.y_min, box.y_max)
    scale = min(pier.reach((0.0, 0.0), (x / hypot(x, y), y / hypot(x, y))) / hypot(x, y) for x, y in corners)
    slab = Slab(scale * box.x_min, scale * box.x_max, scale * box.y_min, scale * box.y_max)
    width, depth = show(slab.x_max - slab.x_min, LENGTH), show(slab.y_max - slab.y_min, LENGTH)
    if lug and min(map(slab.distance, lug.outline)) < 1:
        raise Refusal(LugText.PIER_TOO_SMALL(width=width, depth=depth))
    job.note("assumption", LugText.IN_A_PIER(width=width, depth=depth))
    return slab


def _shears_at(job: AciJob, lug: Lug, edge: Edge) -> Iterator[tuple[Lug, float, float]]:
    """The shear toward an edge and along it. With no load, a unit load on the face, whichever way it may be turned."""
    if job.loaded["V"]:
        loads = job.forces.loads
        yield lug, edge.nx * loads.Vx + edge.ny * loads.Vy, abs(edge.nx * loads.Vy - edge.ny * loads.Vx)
        return
    for axis in (lug.axis,) if lug.axis else ("x", "y"):
        faces_it = (axis == "x") == bool(edge.nx)
        yield lug._replace(axis=axis), float(faces_it), float(not faces_it)


def _check_edge(job: AciJob, lug: Lug, edge: Edge, toward: float, along: float) -> None:
    branch_on, eq, name = job.ops.branch_on, job.eq, EDGES[edge.name]
    across, width = lug.size if edge.nx else lug.size[::-1]
    # Along an edge the code measures to the lug's centre. Its nearer end is taken here, which is lower.
    row = Row(edge, 1, (), (-width / 2, width / 2), edge.d - across / 2, ())
    floor = NEGLIGIBLE * (abs(toward) + along)
    direct = (
        _breakout(job, lug, row, toward, LugText.TOWARD_EDGE(edge=name), False) if branch_on(toward > floor) else None
    )
    sideways = (
        _breakout(job, lug, row, along, LugText.ALONG_EDGE(edge=name), True) if branch_on(along > floor) else None
    )
    if direct and sideways:
        V_toward, V_along = eq.given("V_toward", toward), eq.given("V_along", along)
        V_ua = eq.V_resultant(V_toward, V_along)
        nominal = eq.V_cb_inclined(V_ua, V_toward, direct.nominal, V_along, sideways.nominal)
        strength = available(job, nominal, PHI)
        job.add(LugText.INCLINED_TO_EDGE(edge=name), nominal, strength, "V_ua", V_ua, row, 1.5 * row.c1)


def _breakout(job: AciJob, lug: Lug, row: Row, demand: float, where: Message, is_along: bool) -> Check:
    design, eq, shared, edition = job.design, job.eq, job.shared, job.edition
    h, c_a1, (c_a2, farther_side) = design.h, row.c1, row.c2
    faces_edge = (lug.axis == "y") == bool(row.edge.ny)
    if max(h, farther_side) < 1.5 * c_a1:
        c_a1 = eq.c_a1_eff(c_a1, farther_side, h, row.s_outer)
    reach, h_ef_sl = 1.5 * c_a1, eq.h_ef_sl(lug.depth, lug.thickness)
    t_sl, concrete = eq.given("t_sl", lug.thickness), (shared.lambda_a, shared.f_c, c_a1)
    if faces_edge != is_along:
        V_b = eq.V_b_sl(edition.k_shear_cap, *concrete)
    else:  # its narrow end bears as an anchor of that diameter would
        V_b = eq.V_b(edition.k_shear, h_ef_sl, t_sl, edition.k_shear_cap, *concrete)
    b_V = row.s_outer + min(c_a2, reach) + min(farther_side, reach)
    A_Vc = eq.A_Vc_sl(b_V, min(h, h_ef_sl + reach), eq.A_ef_sl(lug.width if faces_edge else t_sl, h_ef_sl))
    A_Vco, psi_c_V, psi_h_V = eq.A_Vco(c_a1), cracking_factor(job), eq.psi_h_V(c_a1, h) if h < reach else 1.0
    if is_along:
        nominal = eq.V_cb_parallel(A_Vc, A_Vco, psi_c_V, psi_h_V, V_b)
    else:
        nominal = eq.V_cb(A_Vc, A_Vco, 1.0, eq.psi_ed_V(c_a2, c_a1) if c_a2 < reach else 1.0, psi_c_V, psi_h_V, V_b)
    nominal = with_psi_a(job, nominal, job.options.supplementary_shear)
    return job.add(where, nominal, available(job, nominal, PHI), "V_ua", demand, row, reach)
