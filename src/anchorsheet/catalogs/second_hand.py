"""Values that others transcribed from a report: what a result says of them, and an office's confirmation."""

import hashlib
import re
from collections.abc import Iterable, Mapping

from anchorsheet.catalogs.columns import COLUMNS
from anchorsheet.catalogs.product import Product, as_digested
from anchorsheet.catalogs.tables import Record
from anchorsheet.engine.anchor import Note, Source, assumption, warning
from anchorsheet.engine.kinds import SourceStatus
from anchorsheet.messages.message import NOTHING, joined
from anchorsheet.messages.products import SecondHand

ONE_SOURCE: SourceStatus = "second-hand (one source)"
SECOND_HAND: tuple[SourceStatus, ...] = ("second-hand", ONE_SOURCE)
_NOT_FROM_THE_REPORT = ("aliases", "table", "unavailable")
_SEISMIC = frozenset(filter(re.compile(r"_(eq|C[12])(_|$)").search, COLUMNS))


def digest(product: Product) -> str:
    """Return a digest of every value, whatever its unit.

    It starts with a letter, so that a spreadsheet leaves it as text.
    """
    lines = sorted(
        f"{index}|{row.when}|{column}|{as_digested(value)}"
        for index, row in enumerate(product.rows)
        for column, value in row.values.items()
        if column not in _NOT_FROM_THE_REPORT
    )
    return "v" + hashlib.sha256("\n".join(lines).encode()).hexdigest()[:12]


def confirmation_of(product: Product, confirmations: Iterable[Record]) -> Record | None:
    """Return the office's record for the product, even if it has lapsed."""
    return next((r for r in confirmations if (r["product"], r["family"]) == (product.name, product.family)), None)


def is_current(confirmation: Record, product: Product) -> bool:
    """Whether the product's values are still those that were confirmed."""
    return confirmation["values"] == digest(product)


def confirmed(sources: dict[str, Source], confirmation: Record) -> dict[str, Source]:
    """Return the sources with the second-hand ones marked as confirmed, and by whom."""
    reason = SecondHand.CHECKED_BY(edition=confirmation["edition"], by=confirmation["by"], date=confirmation["date"])
    return {
        column: Source(column, "confirmed", source.citation, reason) if source.status in SECOND_HAND else source
        for column, source in sources.items()
    }


def second_hand_notes(
    product: Product, sources: Mapping[str, Source], confirmations: Iterable[Record], seismic: bool
) -> list[Note]:
    """Return the warning on second-hand values, or the assumption that the office has confirmed them.

    `sources` are those of the values that apply in the design's situation.
    """
    statuses = {column: s.status for column, s in sources.items() if seismic or column not in _SEISMIC}
    name = product.name
    document = product.text("document")
    record = confirmation_of(product, confirmations)
    if record and "confirmed" in statuses.values():
        edition = record["edition"]
        by = record["by"]
        date = record["date"]
        return [assumption(SecondHand.CONFIRMED(name=name, document=document, edition=edition, by=by, date=date))]
    if not set(SECOND_HAND).intersection(statuses.values()):
        return []
    unverified = {column for column, status in statuses.items() if status == ONE_SOURCE and _is_a_value(column)}
    single = list(filter(unverified.__contains__, COLUMNS))
    # The document that prints the design resistances is then not the one that was transcribed.
    in_part = "printed" in (statuses.get("NRd_cr"), statuses.get("NRd_uncr"))
    sentences = [SecondHand.IN_PART(name=name) if in_part else SecondHand.UNCHECKED(name=name, document=document)]
    sentences.append(SecondHand.ON_ONE_SOURCE(columns=joined(single, ", ")) if single else NOTHING)
    sentences.append(SecondHand.LAPSED(by=record["by"], date=record["date"]) if record else NOTHING)
    sentences.append(SecondHand.HOW_TO_CONFIRM())
    return [warning(joined(sentences))]


def _is_a_value(column: str) -> bool:
    return column not in (*_NOT_FROM_THE_REPORT, "family", "kind", "document")
