"""Working and curing times of adhesives."""

from anchorsheet.catalogs.layered import Catalog
from anchorsheet.catalogs.product import Product
from anchorsheet.catalogs.tables import Record
from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.message import Message, joined
from anchorsheet.messages.products import ProductApproval


def _span(record: Record) -> tuple[float, float]:
    """Return the lowest and highest temperature of a row, in °C."""
    return record.number("from [C]") or 0.0, record.number("to [C]") or 0.0


def _with_its_span(record: Record, column: str) -> Message:
    low, high = _span(record)
    if low == high:
        return ProductApproval.TIME_AT(celsius=low, time=record[column])
    return ProductApproval.TIME_BETWEEN(low=low, high=high, time=record[column])


def cure_time(catalog: Catalog, product: Product, column: str, celsius: float | None) -> str:
    """Return `t_cure` or `t_work` at a temperature; with none, the whole table.

    Between printed temperatures, curing is read from the colder row and working time from the warmer one.
    """
    rows = sorted((record for record in catalog.cure_times(product) if record[column]), key=_span)
    if not rows:
        raise Refusal(ProductApproval.NO_CURE_TIME(document=product.text("document"), column=column, name=product.name))
    if celsius is None:
        return joined((_with_its_span(row, column) for row in rows), "; ")
    low = _span(rows[0])[0]
    high = _span(rows[-1])[1]
    celsius = round(celsius, 6)
    if not low - 0.5 <= celsius <= high + 0.5:
        raise Refusal(
            ProductApproval.CURE_TIME_OUT_OF_RANGE(
                document=product.text("document"), column=column, name=product.name, low=low, high=high
            )
        )
    if column == "t_cure":
        return next((row for row in reversed(rows) if _span(row)[0] <= celsius), rows[0])[column]
    return next((row for row in rows if _span(row)[1] >= celsius), rows[-1])[column]
