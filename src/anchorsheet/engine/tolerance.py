"""Comparisons that allow for rounding.

A value typed exactly at a limit may miss it in the last digit once its unit is converted. The limits are not negative.
Both functions also take arrays of load cases, and then give an array.
"""

# A limit times this is just below the limit, by more than any rounding.
EXACT = 1 - 1e-9
# A limit times this is just above it.
JUST_OVER = 1 + 1e-9
# A force of no more than this, in N, is rounding.
NO_FORCE = 1e-9
# A force below this share of the loads is rounding, and does not put an anchor in a group.
NEGLIGIBLE = 1e-8


def at_least(value: float, limit: float) -> bool:
    """Whether the value reaches the limit, apart from rounding."""
    return value >= limit * EXACT


def at_most(value: float, limit: float) -> bool:
    """Whether the value is within the limit, apart from rounding."""
    return value <= limit * JUST_OVER
