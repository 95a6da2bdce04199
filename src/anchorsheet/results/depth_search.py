"""The least embedment at which a product with a range of depths passes."""

from collections.abc import Callable
from math import ceil, floor

from anchorsheet.catalogs.product import Product
from anchorsheet.results.outcome import Outcome

Attempt = Callable[[float], Outcome]


def depths_of(product: Product, step: float) -> list[float]:
    """The multiples of `step` in the product's range; its least depth if there is none."""
    low, high = product.number("hef_min") or 0.0, product.number("hef_max") or 0.0
    if product.kind == "adhesive" and (da := product.number("da")):  # the range of the codes' model of bond
        low, high = max(low, 4 * da), min(high, 20 * da)
    return [n * step for n in range(ceil(low / step - 1e-9), floor(high / step + 1e-9) + 1)] or [low]


def least_by_halving(attempt: Attempt, depths: list[float]) -> tuple[float, Outcome]:
    """A depth that passes where the next shallower one does not; else the one that comes nearest to passing.

    It takes a deeper anchor to be no weaker, and so may miss a narrow band of depths that pass.
    """
    best = depths[0], attempt(depths[0])
    if best[1].verdict != "FAIL" or fails_in_steel(best[1]):
        return best
    low, high = 1, len(depths) - 1
    middle = high
    while low <= high:
        outcome = attempt(depths[middle])
        if outcome.verdict == "OK" or (outcome.analysis and best[1].utilization > max(outcome.utilization, 1)):
            best = depths[middle], outcome
        # A depth that is refused is too deep for the member.
        if outcome.verdict == "FAIL" and not fails_in_steel(outcome):
            low = middle + 1
        elif outcome.verdict == "FAIL":
            break
        else:
            high = middle - 1
        middle = (low + high) // 2
    return best


def fails_in_steel(outcome: Outcome) -> bool:
    """No depth helps that."""
    return outcome.verdict == "FAIL" and outcome.result.governing.mode == "steel_tension"
