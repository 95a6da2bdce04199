"""Design values from test results."""

from collections.abc import Sequence
from math import sqrt
from statistics import NormalDist, mean, stdev

from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.methods import LoadTest


def tolerance_factor(n: int) -> float:
    """Return k such that, with 90% confidence, 95% of a normal population lies above mean − k·s."""
    from scipy.special import nctdtrit  # slow to load, and only this function needs it

    return float(nctdtrit(n - 1, NormalDist().inv_cdf(0.95) * sqrt(n), 0.90)) / sqrt(n)


def fractile(results: Sequence[float]) -> float:
    """Return the 5% fractile of some test results, with 90% confidence."""
    if len(results) < 2:
        raise Refusal(LoadTest.TOO_FEW())
    value = mean(results) - tolerance_factor(len(results)) * stdev(results)
    if value <= 0:
        raise Refusal(LoadTest.TOO_SCATTERED(count=len(results)))
    return value


def allowable_from_mean(results: Sequence[float], safety_factor: float) -> float:
    """Return the mean of some test results over a factor of safety."""
    if not results:
        raise Refusal(LoadTest.NO_RESULTS())
    if safety_factor < 1:
        raise Refusal(LoadTest.LOW_SAFETY_FACTOR(factor=f"{safety_factor:g}"))
    return mean(results) / safety_factor
