"""Side-face blowout of headed anchors."""

from collections.abc import Mapping, Sequence
from math import inf

from anchorsheet.engine.aci.factors import tension_strengths
from anchorsheet.engine.aci.job import AciJob
from anchorsheet.engine.geometry.rows import Row
from anchorsheet.engine.places import at_edge
from anchorsheet.engine.rules.blowout_rows import blowout_rows, warn_of_corner
from anchorsheet.engine.tolerance import EXACT

# How far a blowout reaches along the edge to each side, in edge distances.
_REACH = 3.0


def blowout(job: AciJob) -> None:
    """Check each row of deep headed anchors near an edge for side-face blowout, ACI 318-19 17.6.4."""
    anchor = job.anchor
    eq = job.eq
    if anchor.kind not in ("headed", "stud"):
        return
    # The code asks for it where hef is more than 2.5 times the edge distance.
    within = anchor.need("hef") / 2.5 * EXACT
    rows = [row for row, _ in blowout_rows(job, within, _REACH)]
    r_others = _tension_of_others(job, rows)
    for row in rows:
        c_a1 = row.c1
        N_sb = eq.N_sb(job.edition.k_blowout, c_a1, anchor.need("Abrg"), job.shared.lambda_a, job.shared.f_c)
        demand = sum([job.tension[i] for i in row.anchors])
        if len(row.anchors) > 1:
            nominal = eq.N_sbg(row.s_outer, c_a1, N_sb)
            # Uneven tension must not let one anchor carry more than its own strength.
            trial = job.trial_copy()
            alone = [job.tension[i] / _psi_corner(trial, row, i, r_others) for i in row.anchors]
            demand = job.ops.max(demand, job.largest(alone) * nominal / N_sb)
        else:
            psi_corner = _psi_corner(job, row, row.anchors[0], r_others)
            if row.own_width == inf:  # in a slab
                nominal = eq.N_sb_corner(psi_corner, N_sb)
            else:
                nominal = eq.N_sb_pier(row.own_width, c_a1, psi_corner, N_sb)
        if row.anchors[0] in r_others:
            warn_of_corner(job, row)
        nominal, strength = tension_strengths(job, nominal, job.options.supplementary_tension)
        job.add(at_edge(row.edge.name, row.anchors), nominal, strength, "N_ua", demand, row, _REACH * c_a1)


def _tension_of_others(job: AciJob, rows: Sequence[Row]) -> dict[int, float]:
    """Return, for each anchor that is in a group at some edge, the largest tension of the others over its own."""
    ratios: dict[int, float] = {}
    for row in rows:
        for i in row.anchors:
            others = [job.tension[j] for j in row.anchors if j != i]
            if others:
                ratios[i] = job.ops.max(ratios.get(i, 0.0), job.largest(others) / job.tension[i])
    return ratios


def _psi_corner(job: AciJob, row: Row, anchor: int, r_others: Mapping[int, float]) -> float:
    """Return one anchor's factor for a second edge.

    The code gives one anchor a corner factor and a group none. It fades out as the others take up tension.
    """
    position = row.positions[row.anchors.index(anchor)]
    c_a2 = min(position - row.edge.t_min, row.edge.t_max - position)
    if c_a2 == inf:
        return 1.0
    psi_corner = job.eq.psi_corner(c_a2, row.c1)
    if anchor in r_others:
        return job.eq.psi_corner_in_group(psi_corner, r_others[anchor])
    return psi_corner
