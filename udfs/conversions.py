"""ANCHOR_CONVERT: a quantity in another unit."""

from collections.abc import Sequence

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.arguments import as_text, unwrap
from anchorsheet.inputs.cell_values import read_number
from anchorsheet.messages.results import Lookup
from anchorsheet.notation.cells import Argument, is_blank
from anchorsheet.notation.quantities import parse_quantity, read_unit
from anchorsheet.notation.unit_names import Unit, dimension_of

from .function import Value


def convert(arguments: Sequence[Argument], _catalog: Catalog) -> Value:
    """Convert `(value, from, to)`, or `("4 ksi", to)`."""
    amount, *names = [unwrap(argument) for argument in arguments] or [None]
    units = [as_text(name, Lookup.A_UNIT()) for name in names if not is_blank(name)]
    if is_blank(amount) or len(units) not in (1, 2):
        raise Refusal(Lookup.CONVERSION_INCOMPLETE())
    dimension = dimension_of(units[-1])
    if dimension is None:
        raise Refusal(Lookup.UNKNOWN_UNIT(unit=units[-1]))
    unstated = Unit(1.0, None)
    if len(units) == 1 and (not isinstance(amount, str) or parse_quantity(amount, dimension, unstated)[1] is unstated):
        raise Refusal(Lookup.NO_UNIT(amount=str(amount)))
    source = read_unit(units[0], dimension, units[0])
    size, _, offset = read_unit(units[-1], dimension, units[-1])
    return float(f"{(read_number(amount, dimension, source, None) - offset) / size:.15g}")
