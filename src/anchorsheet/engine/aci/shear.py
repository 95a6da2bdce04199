"""The concrete modes in shear: breakout at every edge and row, and pryout."""

from collections.abc import Callable, Mapping, Sequence
from math import inf

from anchorsheet.engine.aci.factors import available, phi_shear, with_psi_a
from anchorsheet.engine.aci.job import AciJob
from anchorsheet.engine.aci.tension import CONE_REACH, N_a, N_cb, bond_reach, in_soffit
from anchorsheet.engine.errors import MissingProperty
from anchorsheet.engine.geometry.groups import name_anchors
from anchorsheet.engine.geometry.member import Edge, Slab
from anchorsheet.engine.geometry.rows import Anchors, Row
from anchorsheet.engine.kinds import EdgeName, EdgeReinforcement, ShearDirection
from anchorsheet.engine.places import by_bond, in_row
from anchorsheet.engine.result import Check
from anchorsheet.engine.rules import steel_shear
from anchorsheet.engine.rules.bar_legs import is_held
from anchorsheet.engine.rules.bearing_anchors import anchors_bearing
from anchorsheet.engine.rules.faint_forces import run_with_faint_shear
from anchorsheet.engine.rules.piers import rectangles_within
from anchorsheet.engine.rules.pryout_groups import pryout_groups
from anchorsheet.engine.rules.shear_demands import in_best_rows, pier_demands
from anchorsheet.engine.tolerance import EXACT, NEGLIGIBLE, at_least
from anchorsheet.engine.units import INCH
from anchorsheet.messages.aci import AciNote
from anchorsheet.messages.checks import CheckPlace
from anchorsheet.messages.message import Message

_PSI_C_V: dict[EdgeReinforcement, float] = {"none": 1.0, "bar": 1.2, "stirrups": 1.4}
_WELDED = AciNote.BACK_ROW_TAKES_SHEAR()
_NO_PATH = AciNote.NO_PATH_TO_BACK_ROW()
# The rows to check at an edge, of some anchors with a stagger; each with the anchors whose shear it must take.
RowRule = Callable[[AciJob, Edge, Anchors, float], list[tuple[Row, Anchors]]]
# A row, its whole shear along the edge, and its check for that.
_Sideways = tuple[Row, float, Check]


def cracking_factor(job: AciJob) -> float:
    """Return ψc,V, for uncracked concrete or for bars along the edge, ACI 318-19 17.7.2.5."""
    if job.design.cracked:
        return _PSI_C_V[job.options.edge_reinforcement]
    return 1.4


def _welded_coefficient(job: AciJob, row: Row) -> bool:
    """Whether welded anchors earn the higher coefficient: they are cast in, well spaced and far from a bare corner."""
    anchor = job.anchor
    options = job.options
    thick_plate = at_least(options.t_plate or inf, max(0.375 * INCH, anchor.need("da") / 2))
    bare_corner = row.c2[0] <= 1.5 * anchor.need("hef") and not options.supplementary_shear
    well_spaced = at_least(job.shared.spacing, 2.5 * INCH)
    return anchor.cast_in and thick_plate and well_spaced and not bare_corner and isinstance(job.design.member, Slab)


def _of_every_row(job: AciJob) -> tuple[float, float, float, bool]:
    """Return l_e, d_a, ψc,V and whether there are supplementary bars, which are the same for every row."""
    d_a = job.anchor.need("da")
    l_e = job.eq.l_e(job.anchor.values.get("le") or job.anchor.need("hef"), d_a)
    return l_e, d_a, cracking_factor(job), job.options.supplementary_shear


def _phi_breakout(job: AciJob) -> float:
    return phi_shear(job, job.options.supplementary_shear)


def _check_row(job: AciJob, row: Row, direction: ShearDirection, demand: float, e_V: float | None) -> Check:
    """Check one row for breakout. `e_V` is the eccentricity of a shear toward the edge, and None for one along it."""
    eq = job.eq
    edition = job.edition
    h_a = job.design.h
    c_a1 = row.c1
    c_a2, farther_side = row.c2
    if h_a < 1.5 * c_a1 and farther_side < 1.5 * c_a1:
        c_a1 = eq.c_a1_eff(c_a1, farther_side, h_a, row.s_outer)
    reach = 1.5 * c_a1
    l_e, d_a, psi_c_V, supplementary = job.cached(_of_every_row)
    k_V = edition.k_shear
    if job.options.holes == "welded" and _welded_coefficient(job, row):
        k_V = edition.k_shear_welded
    V_b = eq.V_b(k_V, l_e, d_a, edition.k_shear_cap, job.shared.lambda_a, job.shared.f_c, c_a1)

    A_Vco = eq.A_Vco(c_a1)
    if h_a < reach:
        A_Vc = row.width(reach) * h_a
        psi_h_V = eq.psi_h_V(c_a1, h_a)
    else:
        A_Vc = row.width(reach) * reach
        psi_h_V = 1.0
    if e_V is None:
        nominal = eq.V_cb_parallel(A_Vc, A_Vco, psi_c_V, psi_h_V, V_b)
    else:
        psi_ed_V = eq.psi_ed_V(c_a2, c_a1) if c_a2 < reach else 1.0
        psi_ec_V = eq.psi_ec_V(e_V, c_a1)
        nominal = eq.V_cb(A_Vc, A_Vco, psi_ec_V, psi_ed_V, psi_c_V, psi_h_V, V_b)
    nominal = with_psi_a(job, nominal, supplementary)
    strength = available(job, nominal, job.cached(_phi_breakout))
    where = in_row(direction, row.edge.name, row.number, row.anchors)
    return job.add(where, nominal, strength, "V_ua", demand, row, reach)


def _loaded_rows(job: AciJob, edge: Edge, anchors: Anchors, stagger: float) -> list[tuple[Row, Anchors]]:
    """Return the rows to check at an edge, each with the anchors whose shear it must take.

    Welded anchors pass the shear to the back row. Otherwise a row takes its own and that of the rows ahead. The front
    row takes it all where the holes are oversized, or the next row is nearer to it than the edge is.
    """
    holes = job.options.holes
    rows = job.rows(edge, anchors, stagger)
    if holes == "welded":
        return [(row, row.ahead) for row in _last_rows(rows)]
    loaded = []
    for row in rows:
        if row.behind and row.is_front and (holes == "oversized" or row.to_next_row < row.c1 * EXACT):
            loaded.append((row, row.ahead + row.behind))
        else:
            loaded.append((row, row.ahead))
    return loaded


def _last_rows(rows: Sequence[Row]) -> list[Row]:
    """Return the rows that are left once each has passed its shear on to those behind, if they reach all of it."""
    last: list[Row] = []
    for row in reversed(rows):
        if not {i for later in last for i in later.ahead}.issuperset(row.anchors):
            last.insert(0, row)
    return last


def _in_oversized_holes(job: AciJob, row: Row, demand: float, total: float) -> float:
    """Return a row's demand where only a few anchors bear. All may be in this row, however far off the rest are."""
    return job.ops.max(demand, total * min(1.0, len(row.anchors) / anchors_bearing(job)))


def _larger_sense(along: Sequence[float], anchors: Sequence[int]) -> float:
    """Return these anchors' shear along an edge, in whichever sense has more of it."""
    net = gross = 0.0
    for i in anchors:
        net = net + along[i]
        gross = gross + abs(along[i])
    return (gross + abs(net)) / 2


def _check_edge(
    job: AciJob,
    edge: Edge,
    stagger: float,
    rows_at: RowRule = _loaded_rows,
    shares: Mapping[Anchors, float] | None = None,
) -> list[tuple[Row, Check]]:
    """Check each row for the shear along the edge, toward it, and both together.

    With `shares`, only the rows named there are checked, each for that part of its shear.
    """
    branch_on = job.ops.branch_on
    floor = NEGLIGIBLE * sum(job.shear)
    toward, along = job.shear_at(edge)
    rows = None
    sideways: list[_Sideways] = []
    found: list[tuple[Row, Check]] = []
    if branch_on(sum(map(abs, along)) > floor):
        rows = rows_at(job, edge, job.all_anchors, stagger)
        sideways = _check_along(job, rows, along, shares)
        for row, _, check in sideways:
            found.append((row, check))
    pushing: Anchors = ()
    for i in job.all_anchors:
        if branch_on(toward[i] > floor) and (edge.name, i) not in job.not_pushing:
            pushing += (i,)
    if not pushing:
        return found
    if rows is None or pushing != job.all_anchors:
        rows = rows_at(job, edge, pushing, stagger)
    return found + _check_toward(job, rows, toward, pushing, sideways, shares)


def _check_along(
    job: AciJob, rows: Sequence[tuple[Row, Anchors]], along: Sequence[float], shares: Mapping[Anchors, float] | None
) -> list[_Sideways]:
    """Check each row for the shear along its edge."""
    total = _larger_sense(along, job.all_anchors)
    found = []
    for row, carried in rows:
        demand = total
        if len(carried) != len(along):
            demand = _larger_sense(along, carried)
        if job.options.holes == "oversized":
            demand = _in_oversized_holes(job, row, demand, total)
        share = shares.get(row.anchors, 0.0) if shares else 1.0
        found.append((row, demand, _check_row(job, row, "parallel", demand * share, e_V=None)))
    return found


def _check_toward(
    job: AciJob,
    rows: Sequence[tuple[Row, Anchors]],
    toward: Sequence[float],
    pushing: Anchors,
    sideways: Sequence[_Sideways],
    shares: Mapping[Anchors, float] | None,
) -> list[tuple[Row, Check]]:
    """Check each row for the shear toward its edge, and for that together with any shear along the edge."""
    points = job.design.points
    found = []
    for row, carried in rows:
        if shares and row.anchors not in shares:
            continue
        nx = row.edge.nx
        ny = row.edge.ny
        demand = moment = 0.0
        for i in carried:
            x, y = points[i]
            demand = demand + toward[i]
            moment = moment + toward[i] * (nx * y - ny * x)
        e_V = abs(moment / demand - row.centre)
        if job.options.holes == "oversized":
            demand = _in_oversized_holes(job, row, demand, sum([toward[i] for i in pushing]))
        share = shares[row.anchors] if shares else 1.0
        direct = _check_row(job, row, "toward", demand * share, e_V)
        found.append((row, direct))
        for whole_row, V_along, parallel in sideways:
            if not set(whole_row.anchors).isdisjoint(row.anchors):
                inclined = _check_inclined(job, row, demand * share, direct.nominal, V_along * share, parallel.nominal)
                found.append((row, inclined))
    return found


def _check_inclined(job: AciJob, row: Row, toward: float, V_cb_toward: float, along: float, V_cb_along: float) -> Check:
    """Check a row for its shear toward the edge and along it together.

    The code checks the two directions apart, but an inclined load is worse than either of its parts.
    """
    eq = job.eq
    V_toward = eq.given("V_toward", toward)
    V_along = eq.given("V_along", along)
    V_ua = eq.V_resultant(V_toward, V_along)
    nominal = eq.V_cb_inclined(V_ua, V_toward, V_cb_toward, V_along, V_cb_along)
    strength = available(job, nominal, _phi_breakout(job))
    where = in_row("inclined", row.edge.name, row.number, row.anchors)
    return job.add(where, nominal, strength, "V_ua", V_ua, row, 1.5 * row.c1)


def _check_load_path(job: AciJob, edges: Sequence[Edge]) -> None:
    """Check the welded rows in front for the part of their shear that they cannot hand back.

    A row can hand its shear back only to anchors that do not break out at another edge themselves.
    """
    ops = job.ops
    trial = job.trial_copy()
    in_front = [pair for edge in edges for pair in _check_edge(trial, edge, job.in_line, _rows_in_front)]
    so_far = job.largest([check.severity for check in job.checks if check.mode == job.mode])
    shares: dict[EdgeName, dict[Anchors, float]] = {}
    for row in dict.fromkeys(row for row, _ in in_front):
        own = _severity_of_row(job, row, in_front)
        if ops.every(own <= so_far):
            continue
        counted = ops.min(own, _severity_behind(job, row, in_front))
        if not ops.every(counted <= so_far):
            shares.setdefault(row.edge.name, {})[row.anchors] = ops.max(counted / own, NEGLIGIBLE)
    for edge in edges:
        if edge.name in shares:
            job.note("assumption", _NO_PATH)
            _check_in_part(job, edge, shares[edge.name])


def _severity_of_row(job: AciJob, row: Row, checks: Sequence[tuple[Row, Check]]) -> float:
    """Return the highest severity of a row at its own edge, in any direction."""
    alike = [check for other, check in checks if other.edge is row.edge and other.anchors == row.anchors]
    return job.largest([check.severity for check in alike])


def _severity_behind(job: AciJob, row: Row, checks: Sequence[tuple[Row, Check]]) -> float:
    """Return the severity of the soundest anchor behind a row, at its other edges, once it has the row's shear too."""
    takers = row.behind or [i for i in job.all_anchors if i not in row.anchors]
    elsewhere = [(other.anchors, check.severity) for other, check in checks if other.edge is not row.edge]
    severities = []
    for i in takers:
        severities.append(job.largest([severity for anchors, severity in elsewhere if i in anchors]))
    soundest = job.ops.min(inf, *severities)
    return soundest * (len(row.ahead) + len(takers)) / len(takers)


def _check_in_part(job: AciJob, edge: Edge, shares: dict[Anchors, float]) -> None:
    """Check some of the rows in front at an edge, each for a share of its shear."""
    named = {i for anchors in shares for i in anchors}

    def rows_at(job: AciJob, edge: Edge, anchors: Anchors, stagger: float) -> list[tuple[Row, Anchors]]:
        rows = _rows_in_front(job, edge, anchors, stagger)
        return [(row, carried) for row, carried in rows if not named.isdisjoint(row.anchors)]

    _check_edge(job, edge, job.in_line, rows_at, shares)


def _check_edges(job: AciJob, edges: Sequence[Edge]) -> None:
    """Check the rows at each edge, and whether welded anchors can hand their shear back."""
    in_best_rows(job, edges, _check_edge)
    if job.options.holes == "welded" and job.loaded["V"] and len(edges) > 1:
        _check_load_path(job, edges)


def breakout_shear(job: AciJob) -> None:
    """Check the rows at every edge for concrete breakout, ACI 318-19 17.7.2, unless bars take its place."""
    member = job.design.member
    if in_soffit(job) or (job.options.anchor_reinforcement in ("shear", "both") and not job.options.shear_bars):
        return
    if isinstance(member, Slab):
        edges = member.edges
        if job.options.shear_bars:
            edges = [edge for edge in edges if not is_held(job, edge)]
        run_with_faint_shear(job, edges, lambda view: _check_edges(view, edges))
    else:
        for row, demand in pier_demands(job, member):
            _check_row(job, row, "toward", demand, e_V=0.0)


def steel_demand(job: AciJob, strength: float) -> tuple[Message, float]:
    """Return which anchor is meant, and the shear on its steel, which must agree with the breakout that is assumed.

    Welded anchors share the shear until the rows in front break out. From then on the back row has all of it.
    """
    where, own_share = steel_shear.steel_demand(job)
    member = job.design.member
    if job.options.holes != "welded" or job.options.shear_anchors or not member.has_edges or in_soffit(job):
        return where, own_share
    views = [job] if isinstance(member, Slab) else rectangles_within(job)
    demands = [_on_back_row(view, strength) for view in views] or [own_share]
    demand = job.ops.max(own_share, job.ops.min(inf, *demands))
    if job.ops.every(demand <= own_share):
        return where, own_share
    job.note("assumption", _WELDED)
    return CheckPlace.BACK_ROW(), demand


def _on_back_row(job: AciJob, strength: float) -> float:
    """Return the shear on one welded anchor of a back row, once the rows in front have broken out.

    It is no more than that which makes the steel as utilized as the rows in front are.
    """
    assert isinstance(job.design.member, Slab)
    demand = 0.0
    for edge in job.design.member.edges:
        rows = _last_rows(job.rows(edge, job.all_anchors, job.in_line))
        if all(row.is_front for row in rows):
            continue
        whole = job.largest([job.shear[i] * len(row.ahead) / len(row.anchors) for row in rows for i in row.ahead])
        demand = job.ops.max(demand, job.ops.min(whole, _utilization_in_front(job, edge) * strength))
    return demand


def _utilization_in_front(job: AciJob, edge: Edge) -> float:
    """Return how near the rows in front of the back row are to breaking out at an edge."""

    def check_front(view: AciJob) -> None:
        _check_edge(view, edge, job.in_line, _rows_in_front)

    trial = job.trial_copy()
    try:
        run_with_faint_shear(trial, [edge], check_front)
    except MissingProperty:  # the steel's strength can still be given
        return inf
    return job.largest([check.severity for check in trial.checks])


def _rows_in_front(job: AciJob, edge: Edge, anchors: Anchors, stagger: float) -> list[tuple[Row, Anchors]]:
    """Return the rows that would pass their shear back if welded, each with the anchors whose shear it takes."""
    rows = job.rows(edge, anchors, stagger)
    last = _last_rows(rows)
    return [(row, row.ahead) for row in rows if row not in last]


def pryout(job: AciJob) -> None:
    """Check each group in shear for pryout, ACI 318-19 17.7.3.

    For adhesive anchors it is the lesser of breakout and bond: two checks, as their groups may differ.
    """
    if in_soffit(job):
        return
    anchor = job.anchor
    h_ef = anchor.need("hef")
    k_cp = anchor.values.get("kcp")
    if not k_cp:
        k_cp = 2.0 if h_ef >= job.edition.kcp_depth * EXACT else 1.0
    for group, demand, e_x, e_y in pryout_groups(job, CONE_REACH * h_ef):
        in_tension, reach = N_cb(job, group, e_x, e_y)
        nominal = with_psi_a(job, job.eq.V_cp(k_cp, in_tension), supplementary=False)
        strength = available(job, nominal, phi_shear(job, condition_a=False))
        job.add(name_anchors(group.anchors), nominal, strength, "V_ua", demand, group, reach)
    if anchor.kind == "adhesive":
        c_Na, c_Na_max = bond_reach(job)
        for group, demand, e_x, e_y in pryout_groups(job, c_Na_max):
            nominal = job.eq.V_cp(k_cp, N_a(job, group, e_x, e_y, c_Na, c_Na_max))
            strength = available(job, nominal, phi_shear(job, condition_a=False))
            job.add(by_bond(group.anchors), nominal, strength, "V_ua", demand, group, c_Na_max)
