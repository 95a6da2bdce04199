"""Finds the main row of a table's headings."""

from collections.abc import Sequence
from itertools import pairwise

from anchorsheet.inputs.vocabulary.heading_topics import topic_of_heading
from anchorsheet.inputs.vocabulary.labels import find_label
from anchorsheet.notation.cells import Cell, Grid, is_blank, text_of
from anchorsheet.notation.written_units import is_numeric, unit_alone

SEARCHED_ROWS = 200


def names_in(row: Sequence[Cell]) -> set[str]:
    """Return the inputs that a row's cells name."""
    labels = [find_label(text_of(cell)) for cell in row if isinstance(cell, str)]
    return {label.field.name for label in labels if label}


def has_no_number(row: Sequence[Cell]) -> bool:
    """Whether every cell of a row is a word or a blank."""
    return all(cell is None or (isinstance(cell, str) and not is_numeric(cell)) for cell in row)


def find_header(rows: Grid) -> int | None:
    """Return the index of the first row made mostly of known names, or else of the one with the most.

    A title block may have a few such names too. None means that no row names an input.
    """
    counts = [0 if _has_values(row) else len(names_in(row)) for row in rows[:SEARCHED_ROWS]]
    if not any(counts):
        return None
    for index, count in enumerate(counts):
        filled = sum(not is_blank(cell) for cell in rows[index])
        following = counts[index + 1] if index + 1 < len(counts) else 0
        if count >= 3 and count > filled / 2 and count >= following:
            return index
    # A table of reactions may name few inputs, and lines of settings may stand above it.
    most = [index for index, count in enumerate(counts) if count == max(counts)]
    return max(most, key=lambda index: _likeness_to_headings(rows, index))


def header_by_shape(rows: Grid) -> int | None:
    """Return the first row that looks like headings in any language: three or more words, over a row of numbers."""
    filled = [(index, row) for index, row in enumerate(rows[:SEARCHED_ROWS]) if not all(map(is_blank, row))]
    for (index, row), (_, below) in pairwise(filled):
        words = sum(not is_blank(cell) for cell in row)
        cells_below = sum(not is_blank(cell) for cell in below)
        if min(words, cells_below) >= 3 and has_no_number(row) and not has_no_number(below):
            return index
    return None


def _likeness_to_headings(rows: Grid, index: int) -> tuple[int, int]:
    """Return how many of a row's names have a number under them, and how many of its words look like inputs."""
    texts = [text_of(cell) for cell in rows[index]]
    below = rows[index + 1] if index + 1 < len(rows) else ()
    over_numbers = [text for text, under in zip(texts, below, strict=False) if is_numeric(under)]
    names = sum(find_label(text) is not None for text in over_numbers)
    topics = sum(topic_of_heading(text) is not None for text in texts)
    return names, topics


def _has_values(row: Sequence[Cell]) -> bool:
    """Whether a row is of data, or of names and values. Few of a row of headings are numbers."""
    numbers = sum([is_numeric(cell) for cell in row if cell is not None])  # a template's rows are mostly blank
    return numbers > 0 and numbers >= len(names_in(row)) / 2


def is_row_of_units(row: Sequence[Cell]) -> bool:
    """Whether most of a row's filled cells are units, and none is a number."""
    units = [unit_alone(text) for text in map(text_of, row) if text]
    return any(units) and has_no_number(row) and sum(unit is not None for unit in units) > len(units) / 2
