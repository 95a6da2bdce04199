"""The least embedment at which a product with a range of depths passes."""

from collections.abc import Callable
from math import ceil, floor

from anchorsheet.catalogs.product import Product
from anchorsheet.results.outcome import Outcome

Attempt = Callable[[float], Outcome]


def depths_of(product: Product, step: float) -> list[float]:
    """Return the multiples of `step` in the product's range, in mm; its least depth if there is none."""
    low = product.number("hef_min") or 0.0
    high = product.number("hef_max") or 0.0
    da = product.number("da")
    if product.kind == "adhesive" and da:  # the range of the codes' model of bond
        low = max(low, 4 * da)
        high = min(high, 20 * da)
    return [n * step for n in range(ceil(low / step - 1e-9), floor(high / step + 1e-9) + 1)] or [low]


def least_by_halving(attempt: Attempt, depths: list[float]) -> tuple[float, Outcome]:
    """Return a depth that passes where the next shallower one does not, or else the nearest miss, with its outcome.

    It takes a deeper anchor to be no weaker, and so may miss a narrow band of depths that pass.
    """
    best_depth = depths[0]
    best = attempt(best_depth)
    if best.verdict != "FAIL" or fails_in_steel(best):
        return best_depth, best
    low = 1
    high = len(depths) - 1
    middle = high
    while low <= high:
        outcome = attempt(depths[middle])
        if outcome.verdict == "OK" or (outcome.analysis and best.utilization > max(outcome.utilization, 1)):
            best_depth = depths[middle]
            best = outcome
        # A depth that is refused is too deep for the member.
        if outcome.verdict == "FAIL" and not fails_in_steel(outcome):
            low = middle + 1
        elif outcome.verdict == "FAIL":
            break
        else:
            high = middle - 1
        middle = (low + high) // 2
    return best_depth, best


def fails_in_steel(outcome: Outcome) -> bool:
    """Whether the steel in tension governs a failure, which no depth helps."""
    return outcome.verdict == "FAIL" and outcome.result.governing.mode == "steel_tension"
