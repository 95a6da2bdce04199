"""Which way a change in a catalog value goes: toward allowing more, or less."""

from math import inf

from anchorsheet.catalogs.columns import COLUMNS, NOT_GOVERNING
from anchorsheet.engine import units as u

# Raising these allows less. A greater n is weaker below fc_ref only, and tau_max widens the area that edges cut.
_STRICTER_WHEN_RAISED = {
    *("h_min", "h_min_uncleaned", "h_cover", "hef_min", "c_min", "s_min", "s_at_c_min", "c_at_s_min", "cac"),
    *("ccr_N", "ccr_sp", "c_cr", "s_cr", "fc_min", "fc_ref", "tau_max", "category", "e", "flange_min"),
    *("gamma_inst", "gamma_Ms_N", "gamma_Ms_V", "temperature_min", "h_topping", "c_flute"),
}
_INSTALLATION_ONLY = {
    "hnom",
    "hef_default",
    "d_bit",
    "d_fixture",
    "h_hole",
    "h_hole_uncleaned",
    "wrench",
    "T_inst",
    "T_impact",
}
# The word that allows less than a blank or any other word.
STRICTER_WORDS = {
    "exposure": "dry interior",
    "ductile": "no",
    "redundant_only": "yes",
    "seismic_needs_cracked": "yes",
    "splitting_when_cracked": "yes",
    "interpolate": "no",
    "interaction": "linear",
    "base": "deck",
}


def sense(column: str) -> int:
    """Return 1 where a greater value allows more, -1 where it allows less, and 0 where no design uses it."""
    if column in _STRICTER_WHEN_RAISED:
        return -1
    if column in _INSTALLATION_ONLY or COLUMNS[column].dimension is None:
        return 0
    return 1


def is_strength(column: str) -> bool:
    """Whether the column is a strength or a breakout coefficient, and no limit or dimension."""
    dimension = COLUMNS[column].dimension
    return dimension in (u.FORCE, u.STRESS, u.MOMENT, u.K_3_2) and sense(column) > 0 and column != "fc_max"


def magnitude(value: float | str | None) -> float | None:
    """Return a cell's value as a number to compare; None if it has none.

    A mode that does not govern is stronger than any number.
    """
    if isinstance(value, float):
        return value
    return inf if value == NOT_GOVERNING else None
