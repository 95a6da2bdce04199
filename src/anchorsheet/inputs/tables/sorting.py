"""Sorting a table sends its rows with no id to the end, where they pass for load cases of the last connection."""

from collections.abc import Sequence
from itertools import takewhile

from anchorsheet.inputs.vocabulary.labels import Label
from anchorsheet.messages.message import Message
from anchorsheet.messages.reading import ScheduleText
from anchorsheet.notation.cells import Cell, is_blank, text_of


def sorting_warnings(labels: Sequence[Label | None], rows: Sequence[tuple[int, Sequence[Cell]]]) -> list[Message]:
    """Return a warning if the only rows with no id are the last ones. `rows` has each row's number and cells."""
    names = [label.field.name if label else "" for label in labels]

    def written(cells: Sequence[Cell], name: str) -> str:
        return "".join(text_of(cell) for each, cell in zip(names, cells, strict=True) if each == name)

    def is_filled(cells: Sequence[Cell]) -> bool:
        return any(name and not is_blank(cell) for name, cell in zip(names, cells, strict=True))

    # From the end, so that most tables are decided by their last row.
    last = list(takewhile(lambda row: not written(row[1], "id"), reversed(rows)))
    filled = (row for row in last if is_filled(row[1]))
    cases = [number for number, cells in filled if written(cells, "load_case") or not written(cells, "anchor")]
    if not cases:
        return []
    ids = {written(cells, "id") for _, cells in rows[: -len(last)] if is_filled(cells)}
    if len(ids) < 2 or "" in ids:
        return []
    return [ScheduleText.MAY_BE_SORTED(row=min(cases))]
