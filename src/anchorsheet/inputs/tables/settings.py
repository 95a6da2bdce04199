"""An input that is set outside a table: whether a cell is its value, and whether two settings of it agree."""

from contextlib import suppress
from datetime import date

from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import SI
from anchorsheet.inputs.cell_values import as_fraction
from anchorsheet.inputs.fields import Field
from anchorsheet.inputs.values import Context, Entry, is_strength, read_value
from anchorsheet.inputs.vocabulary.doubts import UnreadInput
from anchorsheet.messages.unread import Unread
from anchorsheet.notation.cells import Cell, text_of
from anchorsheet.notation.written_units import (
    is_bare,
    is_numeric,
    plain,
    quantities_in,
)


def fits(field: Field, name: str, value: Cell) -> bool:
    """Whether this is the input's value, right or wrong, and not some words about it."""
    if isinstance(value, date) and field.kind != "text":
        return field.name == "da" or as_fraction(value) is not None
    if not isinstance(value, str) or field.kind == "text":
        return field.kind != "table"
    if field.kind in ("quantity", "count", "points"):
        found = list(quantities_in(plain(value)))
        is_one = len(found) == 1 and found[0].text == plain(value).strip()
        if is_one and field.kind == "quantity":
            return found[0].dimension is field.dimension
        if is_bare(value) or (field.kind == "points" and is_numeric(value)):
            return True
    if field.name in ("concrete", "grade") and is_strength(value):
        return True
    with suppress(Refusal):
        read_value(field, Entry(value, "", "", name), Context(SI))
        return field.kind != "table"
    return False


def given_twice(name: str, earlier: Entry, entry: Entry) -> UnreadInput:
    """Return the doubt about an input that is set twice, which only a row's own value answers."""
    text = Unread.GIVEN_TWICE(place=entry.place, name=name, earlier=earlier.place)
    return UnreadInput(text, frozenset({name}), in_the_row=True)


def agree(field: Field, one: Entry, other: Entry) -> bool:
    """Whether two entries give an input the same value. Two words for one choice do."""
    if field.kind in ("choice", "switch"):
        with suppress(Refusal):
            return bool(read_value(field, one, Context(SI)) == read_value(field, other, Context(SI)))
    return (text_of(one.cell), one.unit) == (text_of(other.cell), other.unit)
