"""A text as part of a formula."""

# Excel's limit on the characters between a formula's quotes.
_LONGEST = 255


def literal(text: str) -> str:
    """Return a text in quotes; a long one as several pieces joined by &."""
    # A quotation mark is written twice, so a text with any may take twice the room.
    step = _LONGEST // 2 if '"' in text else _LONGEST
    pieces = (text[start : start + step] for start in range(0, len(text) or 1, step))
    return "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces)
