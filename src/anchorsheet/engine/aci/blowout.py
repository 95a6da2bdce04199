"""Side-face blowout of headed anchors."""

from collections.abc import Mapping, Sequence
from math import inf

from anchorsheet.engine.aci.factors import tension_strengths
from anchorsheet.engine.aci.job import AciJob
from anchorsheet.engine.geometry.rows import Row
from anchorsheet.engine.places import at_edge
from anchorsheet.engine.rules.blowout_rows import blowout_rows, warn_of_corner


def blowout(job: AciJob) -> None:
    anchor, eq = job.anchor, job.eq
    if anchor.kind not in ("headed", "stud"):
        return
    rows = [row for row, _ in blowout_rows(job, anchor.need("hef") / 2.5 * (1 - 1e-9), 3.0)]
    company = _company(job, rows)
    for row in rows:
        k_sb, c_a1 = job.edition.k_blowout, row.c1
        N_sb = eq.N_sb(k_sb, c_a1, anchor.need("Abrg"), job.shared.lambda_a, job.shared.f_c)
        demand = sum([job.tension[i] for i in row.anchors])
        if len(row.anchors) > 1:
            nominal = eq.N_sbg(row.s_outer, c_a1, N_sb)
            # Uneven tension must not let one anchor carry more than its own strength.
            aside = job.trial_copy()
            alone = [job.tension[i] / _corner(aside, row, i, company) for i in row.anchors]
            demand = job.ops.max(demand, job.largest(alone) * nominal / N_sb)
        else:
            corner = _corner(job, row, row.anchors[0], company)
            in_slab = row.own_width == inf
            nominal = eq.N_sb_corner(corner, N_sb) if in_slab else eq.N_sb_pier(row.own_width, c_a1, corner, N_sb)
        if row.anchors[0] in company:
            warn_of_corner(job, row)
        strengths = tension_strengths(job, nominal, job.options.supplementary_tension)
        job.add(at_edge(row.edge.name, row.anchors), *strengths, "N_ua", demand, row, 3 * c_a1)


def _company(job: AciJob, rows: Sequence[Row]) -> dict[int, float]:
    """For each anchor that is in a group at some edge, the largest tension of the others over its own."""
    ratios: dict[int, float] = {}
    for row in rows:
        for i in row.anchors:
            if others := [job.tension[j] for j in row.anchors if j != i]:
                ratios[i] = job.ops.max(ratios.get(i, 0.0), job.largest(others) / job.tension[i])
    return ratios


def _corner(job: AciJob, row: Row, anchor: int, company: Mapping[int, float]) -> float:
    """The code gives one anchor a corner factor and a group none. It fades out as the others take up tension."""
    position = row.positions[row.anchors.index(anchor)]
    c_a2 = min(position - row.edge.t_min, row.edge.t_max - position)
    if c_a2 == inf:
        return 1.0
    corner = job.eq.psi_corner(c_a2, row.c1)
    return job.eq.psi_corner_in_group(corner, company[anchor]) if anchor in company else corner
