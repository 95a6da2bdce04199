"""What the lines around a table of reactions are: the export's own, or the engineer's."""

import re
from collections.abc import Sequence

from anchorsheet.inputs.vocabulary.labels import find_label
from anchorsheet.inputs.vocabulary.sentence_topics import conditions_of
from anchorsheet.inputs.vocabulary.topics import SIGN
from anchorsheet.loads.reactions.export import CASE_CAPTION
from anchorsheet.notation.cells import Cell, is_blank, text_of

# The lines of an export that would mean something else to a schedule.
_OF_THE_EXPORT = re.compile(
    r"TABLE:|(?-i:UNIT [A-Z])|.*\breactions?\b|.*support forces|(?:LC|CO|RC|DS)\d", re.IGNORECASE
)


def inputs_named(texts: Sequence[str]) -> set[str]:
    """Return the inputs that these texts name."""
    return {label.field.name for label in map(find_label, texts) if label}


def _first_text(row: Sequence[Cell]) -> str:
    return next((text_of(cell) for cell in row if not is_blank(cell)), "")


def input_of_line(row: Sequence[Cell]) -> set[str]:
    """Return the input that a line gives, if any."""
    return inputs_named([_first_text(row).partition(":")[0]])


def is_of_the_export(row: Sequence[Cell]) -> bool:
    """Whether a line is only an export's title or units. One that names a design condition stays to be read."""
    if not _OF_THE_EXPORT.match(_first_text(row)) or input_of_line(row) - {"reactions"}:
        return False
    text = " ".join(map(text_of, row))
    return bool(CASE_CAPTION.match(text.strip())) or set(conditions_of(text)) <= {SIGN}
