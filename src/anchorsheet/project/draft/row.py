"""One row of a draft."""

from collections.abc import Iterable
from dataclasses import dataclass, fields

from anchorsheet.inputs.mapping.rules import Rule
from anchorsheet.notation.cells import Cell, text_of

_SAMPLES = 3
_LONGEST_SAMPLE = 40


@dataclass
class DraftRow:
    """One row of a draft: the cells of a rule, then those that are only for the engineer to read."""

    column: Cell = ""
    input: Cell = ""
    unit: Cell = ""
    value: Cell = None
    when: Cell = ""
    how: Cell = ""
    load_case: Cell = ""
    question: str = ""
    guess: str = ""
    sample: str = ""

    @classmethod
    def of(cls, rule: Rule) -> "DraftRow":
        """Return the row that writes out a rule, with no question."""
        column, name, unit, value, when, how, load_case = rule.as_row()
        return cls(column, name, unit, value, when, how, load_case)

    @property
    def cells(self) -> list[Cell]:
        """Its cells, in the order of a draft's headings."""
        return [getattr(self, each.name) for each in fields(self)]


def sample_of(cells: Iterable[Cell]) -> str:
    """Return the first few different cells as one short text."""
    texts = [text for text in dict.fromkeys(map(text_of, cells)) if text]
    shown = [text if len(text) <= _LONGEST_SAMPLE else f"{text[:_LONGEST_SAMPLE]}…" for text in texts[:_SAMPLES]]
    if len(texts) > _SAMPLES:
        shown.append("…")
    return " | ".join(shown)
