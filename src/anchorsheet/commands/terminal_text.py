"""Paragraphs and tables of plain text, for a terminal."""

import shutil
import textwrap
import unicodedata
from collections.abc import Iterator, Sequence

# A longer cell pushes the rest of its own row to the right, and no other row.
_WIDEST = 44


def paragraphs(heading: str, texts: Sequence[str]) -> Iterator[str]:
    """Yield the texts under their heading: wrapped for a terminal, and in whole lines for a file or a pipe."""
    width = shutil.get_terminal_size((0, 0)).columns
    if texts:
        yield f"\n{heading}"
    for text in map(_one_line, texts):
        if width > 40:
            yield textwrap.fill(text, width - 1, initial_indent="  ", subsequent_indent="    ")
        else:
            yield f"  {text}"


def aligned(rows: Sequence[Sequence[str]], to_the_right: int | None = None) -> Iterator[str]:
    """Yield the rows of a table, with the cells of each column under one another."""
    cells = [[_one_line(text) for text in row] for row in rows]
    widths = [min(max(map(_width, column)), _WIDEST) for column in zip(*cells, strict=True)]
    for row in cells:
        gaps = [" " * (width - _width(text)) for text, width in zip(row, widths, strict=True)]
        padded = (gaps[at] + text if at == to_the_right else text + gaps[at] for at, text in enumerate(row))
        yield "  ".join(padded).rstrip()


def _one_line(text: str) -> str:
    """Return a text without line breaks, or control characters that a terminal would obey."""
    if text.isprintable():
        return text
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def _width(text: str) -> int:
    """Return how many of a terminal's columns a text takes. A Chinese character takes two."""
    if text.isascii():
        return len(text)
    return sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in text)
