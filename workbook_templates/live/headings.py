"""How wide a column must be for its heading."""

from .words import column_pixels, text_pixels

# Bold letters are this much wider.
BOLD = 1.05


def width_for(said: str, size: float) -> float:
    """Of a column that holds this text in bold on one line."""
    return round((text_pixels(said, size * BOLD) + 7) / column_pixels(1), 1)


def breaks_anywhere(word: str) -> bool:
    """As Chinese does."""
    return any(ord(character) >= 0x2E80 for character in word)
