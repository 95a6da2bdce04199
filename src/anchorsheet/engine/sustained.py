"""The share of the anchors' tension that is sustained, and the `N_sustained` that stands for a given share."""

from anchorsheet.engine.algebra.arithmetic import SCALAR, Arithmetic
from anchorsheet.engine.distribution.forces import Forces

# A tension below this share of the other loads says little about them. Its say fades to nothing with its size, so
# that one newton cannot make a large moment sustained.
_SLIGHT = 0.01
_NEVER_ZERO = 1e-30


def anchor_tensions(forces: Forces, ops: Arithmetic = SCALAR) -> list[float]:
    """Return each anchor's tension under a rigid plate. A flexible plate pries under the sustained load too."""
    return [ops.max(force, 0.0) for force in (forces.rigid or forces).N]


def sustained_share(forces: Forces, ops: Arithmetic = SCALAR, in_shear: bool = False) -> float:
    """Return the sustained share of the anchors' tension, for a check in tension or `in_shear`.

    It is N_sustained over N, and the moments are sustained in the same proportion. Where moments alone pull the
    anchors, it is N_sustained over the anchors' total tension.
    """
    N = forces.loads.N
    N_sustained = forces.loads.N_sustained
    total = sum(anchor_tensions(forces, ops)) + _NEVER_ZERO
    of_N = ops.min(N_sustained, N) / ops.max(N, _SLIGHT * total)
    share = ops.min(1.0, ops.max(of_N, N_sustained / total))
    if in_shear:
        return share * total / ops.max(total, _SLIGHT * sum(forces.V))
    return share


def sustained_tension(share: float, forces: Forces) -> float:
    """Return the least N_sustained for which `sustained_share` gives this share."""
    N = forces.loads.N
    total = sum(anchor_tensions(forces))
    part_of_N = share * max(N, _SLIGHT * total)
    if part_of_N <= N:
        return part_of_N
    return share * total
