"""The functions that make a strength of the failure loads of tests."""

from collections.abc import Sequence

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import NUMBER
from anchorsheet.inputs.arguments import is_range, unwrap
from anchorsheet.inputs.cell_values import read_number
from anchorsheet.messages.results import Lookup
from anchorsheet.notation.cells import Argument, is_blank
from anchorsheet.notation.unit_names import Unit

from .function import Value


def _results(arguments: Sequence[Argument]) -> list[float]:
    """Return the numbers in the arguments, which must all be positive. Blanks are ignored."""
    cells = []
    for argument in map(unwrap, arguments):
        rows = argument if is_range(argument) else [[argument]]
        cells += [cell for row in rows for cell in row if not is_blank(cell)]
    try:
        numbers = [read_number(cell, NUMBER, Unit(1.0, None), None) for cell in cells]
    except Refusal as refusal:
        raise Refusal(Lookup.IN_TEST_RESULTS(problem=refusal.message)) from None
    if any(number <= 0 for number in numbers):
        raise Refusal(Lookup.RESULT_NOT_POSITIVE())
    return numbers


def fractile(arguments: Sequence[Argument], _catalog: Catalog) -> Value:
    """ANCHOR_FRACTILE: the 5% fractile of the results, at 90% confidence."""
    from anchorsheet.engine import statistics

    return statistics.fractile(_results(arguments))


def mean_allowable(arguments: Sequence[Argument], _catalog: Catalog) -> Value:
    """ANCHOR_MEANALLOW: the mean of the results over a safety factor."""
    from anchorsheet.engine import statistics

    factor = _results(arguments[1:])
    if len(factor) != 1:
        raise Refusal(Lookup.NO_SAFETY_FACTOR())
    return statistics.allowable_from_mean(_results(arguments[:1]), factor[0])
