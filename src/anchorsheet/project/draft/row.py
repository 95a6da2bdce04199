"""One row of a draft."""

from collections.abc import Iterable
from dataclasses import dataclass, fields

from anchorsheet.inputs.mapping.rules import Rule
from anchorsheet.notation.cells import Cell, text_of

_SAMPLES = 3
_LONGEST_SAMPLE = 40


@dataclass
class DraftRow:
    """The cells of a rule, then those that are only for the engineer to read."""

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
        column, name, unit, value, when, how, load_case = rule.as_row()
        return cls(column, name, unit, value, when, how, load_case)

    @property
    def cells(self) -> list[Cell]:
        return [getattr(self, each.name) for each in fields(self)]


def sample_of(cells: Iterable[Cell]) -> str:
    """The first few different cells."""
    texts = [text for text in dict.fromkeys(map(text_of, cells)) if text]
    shown = [text if len(text) <= _LONGEST_SAMPLE else f"{text[:_LONGEST_SAMPLE]}…" for text in texts[:_SAMPLES]]
    return " | ".join([*shown, *["…"] * (len(texts) > _SAMPLES)])
