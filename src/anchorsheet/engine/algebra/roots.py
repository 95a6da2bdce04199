"""Where a function of one number passes zero. SciPy does this too, but takes too long to load for a formula."""

from collections.abc import Callable, Sequence

from anchorsheet.engine.algebra.arithmetic import SCALAR, Arithmetic

_ITERATIONS = 100


def root(
    function: Callable[..., float],
    low: float,
    high: float,
    small: float,
    ends: tuple[float, float] | None = None,
    ops: Arithmetic = SCALAR,
    given: Sequence[float] = (),
) -> float:
    """Return where a function passes zero between `low` and `high`, by Chandrupatla's method.

    It stops once the value is `small`. With no change of sign, it gives the end that comes nearer to zero.

    `ends` are the values at `low` and `high`, where they are known. `given` are the function's further arguments. Where
    they are all that differs between load cases, a case that has its root is not worked again.
    """
    where = ops.where
    # The root lies between a, which is the newest point, and b; c is the point that was last dropped.
    a = low
    b = high
    fa, fb = ends or (function(low, *given), function(high, *given))
    share = fa / where(fa * fb < 0, fa - fb, 1.0)  # the first try is on the straight line between the ends
    for _ in range(_ITERATIONS):
        is_open = (fa * fb < 0) & (abs(fa) > small) & (abs(fb) > small) & (abs(b - a) > 1e-15 * abs(a))
        if ops.every(is_open == 0):
            break
        x = where(is_open, a + share * (b - a), a)
        if given:
            (fx,) = ops.per_case_if(is_open, lambda *values: (function(*values),), (x, *given), (fa,))
        else:
            fx = where(is_open, function(x), fa)
        has_crossed = is_open & (fx * fa <= 0)
        c = where(has_crossed, b, a)
        fc = where(has_crossed, fb, fa)
        b = where(has_crossed, a, b)
        fb = where(has_crossed, fa, fb)
        a = x
        fa = fx
        along = (a - b) / (c - b)
        up = (fa - fb) / (fc - fb)
        # Where a parabola through the three points can be trusted, its root is tried next.
        is_smooth = (up * up < along) & ((1 - up) ** 2 < 1 - along)
        rise = where(is_smooth, fc - fa, 1.0)
        run = where(is_smooth, b - a, 1.0)
        share = where(is_smooth, fa / (fc - fb) * (fc / (fa - fb) + (c - a) / run * fb / rise), 0.5)
    return where(abs(fa) < abs(fb), a, b)
