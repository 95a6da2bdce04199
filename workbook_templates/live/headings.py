"""How wide a column must be for its heading."""

from .words import column_pixels, text_pixels

# Bold letters are this much wider.
BOLD = 1.05


def width_for(said: str, size: float) -> float:
    """Return the width of a column that fits this text in bold on one line."""
    return round((text_pixels(said, size * BOLD) + 7) / column_pixels(1), 1)


def breaks_anywhere(word: str) -> bool:
    """Whether a line may end anywhere in a word, as in Chinese."""
    return any(ord(character) >= 0x2E80 for character in word)
