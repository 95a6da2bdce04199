"""Properties that `ANCHOR_PROP` gave in the first release, and that no design uses now.

HIT-RE 500 V3 was first listed by the design strengths that Hilti's manual prints for one depth, and HST4 had a pryout
factor only under ACI. Workbooks may rest on those answers, so earlier_values.csv keeps them.
"""

import csv
from functools import cache
from pathlib import Path
from typing import NamedTuple, cast

from anchorsheet.catalogs.columns import COLUMNS
from anchorsheet.catalogs.layered import Catalog
from anchorsheet.catalogs.names import DEPTH_TOLERANCE
from anchorsheet.catalogs.product import Product
from anchorsheet.engine.anchor import Source
from anchorsheet.engine.kinds import SourceStatus
from anchorsheet.engine.units import NUMBER
from anchorsheet.notation.quantities import parse_quantity
from anchorsheet.notation.unit_names import Unit


class EarlierValue(NamedTuple):
    """A value that the first release gave, in N, mm and MPa, with its source."""

    value: float
    source: Source


@cache
def _table() -> dict[tuple[str, str], dict[str, str]]:
    with Path(__file__).with_name("earlier_values.csv").open(encoding="utf-8", newline="") as file:
        return {(row["name"], row["column"]): row for row in csv.DictReader(file)}


def earlier_value(catalog: Catalog, product: Product, column: str, hef: float | None) -> EarlierValue | None:
    """Return the first release's value of a column.

    It is None unless the product is the built-in one, at the depth that the value was given for.
    """
    row = _table().get((product.name, column))
    if row is None or product.family != "ACI":
        return None
    if not catalog.is_built_in(product):
        return None
    listed = product.number("hef_default")
    if hef and listed and abs(hef - listed) > DEPTH_TOLERANCE * listed:
        return None
    value = parse_quantity(row["value"], COLUMNS[column].dimension or NUMBER, Unit(1.0, None), ".")[0]
    return EarlierValue(value, Source(column, cast(SourceStatus, row["status"]), row["source"], row["reason"]))
