"""The shape of a line outside a table: its clauses, a name with its value, a field of the title block."""

import re
from collections.abc import Sequence
from itertools import pairwise

from anchorsheet.inputs.tables.settings import fits
from anchorsheet.inputs.vocabulary.labels import find_label
from anchorsheet.inputs.vocabulary.words import UNKNOWN, meanings
from anchorsheet.notation.cells import Cell, text_of
from anchorsheet.notation.patterns import deferred
from anchorsheet.notation.written_units import (
    is_numeric,
    plain,
    units_in,
)

_SENTENCE_END = r"(?<!\bmin)(?<!\bmax)(?<!\d in)(?<!\d ft)(?<!\d lb)\.\s+(?=[^\W\d])"
_CLAUSE_END = deferred(rf"[;|\n。、]|{_SENTENCE_END}|,(?!\d)|\s\s+|\s[-–—]\s(?!=)", re.IGNORECASE)
_LIST_MARK = deferred(r"\s*(?:[*•†]+|-\s|\(?\d{1,2}[.)](?!\d))\s*")
_VALUE_HEADINGS = frozenset(("value", "values", "input", "wert", "valeur", "valor", "數值", "值"))
SIGNS = ("=", ":")

# The filled cells of a row, each with its column.
Line = Sequence[tuple[int, Cell]]


def clauses_of(text: str) -> list[str]:
    """Return the clauses of a note, without its bullet or number."""
    if _LIST_MARK.match(text):
        text = _LIST_MARK.sub("", text, count=1)
    return [clause for clause in map(str.strip, _CLAUSE_END.split(text)) if clause]


def is_listed(text: str) -> bool:
    """Whether a text is a numbered note, such as `2. 以開裂混凝土計算`, and so no number with a word after it."""
    return bool(re.match(r"\s*\d{1,2}[.)、]\s*[^\W\d]{4}", text))


def is_setting_line(row: Sequence[Cell]) -> bool:
    """Whether a row of words has names with their values, and so is no tier of headings."""
    texts = [text for text in map(plain, map(text_of, row)) if text]
    if any(is_title(text) or name_and_value(text)[1] or text.endswith(SIGNS) for text in texts[:1] + texts[1:-1]):
        return True
    for name, value in pairwise(texts):
        label = find_label(name)
        is_text = label is not None and label.field.kind == "text"
        if label and fits(label.field, name, value) and (not is_text or (len(texts) == 2 and not find_label(value))):
            return True
    return False


def heads_the_columns(line: Line) -> bool:
    """Whether a line is `Parameter, Value, Unit` over a list of names, or numbers the columns."""
    texts = [text_of(cell).strip("()").lower() for _, cell in line]
    is_numbering = len(line) > 2 and texts == [str(number + 1) for number in range(len(line))]
    return is_numbering or (
        len(line) > 1 and not _VALUE_HEADINGS.isdisjoint(texts[1:]) and not any(map(is_numeric, texts))
    )


def name_and_value(clause: str) -> tuple[str, str]:
    """Return the two sides of a clause's first colon or equals sign. With neither, the value is blank."""
    name, value = [*re.split("[:=]", clause, maxsplit=1), ""][:2]
    return name.strip(), value.strip()


def without_units(text: str) -> str:
    """Return a text with a space in place of each unit in it."""
    for unit in reversed(list(units_in(text))):
        text = f"{text[: unit.start]} {text[unit.end :]}"
    return text


def has_unread_word(units: str) -> bool:
    """Whether what follows `Units:` has a word that is neither a unit nor the name of a system."""
    text = without_units(f": {units}")
    return UNKNOWN in meanings(re.sub(r"\b(?:SI|US|MKS|metric|imperial)\b|°?\b[CF]\b", "", text, flags=re.IGNORECASE))


def is_title(name: str) -> bool:
    """Whether a name is a field of a title block, such as Project, By or Job no.

    Their values are never inputs: the initials SY are no spacing.
    """
    sense = set(meanings(name)) - {"filler", "number"}
    return sense == {"title"}


def is_a_bare_label(text: str) -> bool:
    """Whether a text only heads something, as `Notes:`, `Checked` and `Anchor schedule` do."""
    if text in ("code", "units"):  # our template's own labels, with their cells left blank
        return True
    return set(meanings(re.sub(r"(?i)\b(?:schedule|general)\b", " ", text))) <= {"title", "remark", "anchor", "filler"}
