"""Our wording, once said in a language, as part of a formula, a number format or a cell of a given width."""

from unicodedata import east_asian_width

from anchorsheet.xlsx import style
from anchorsheet.xlsx.literals import literal

# Within Excel's limit on a number format, in characters.
_LONGEST_SHOWN = 200
_SLOT = "\0"
# The widths of Calibri's letters in ems, a little generously.
_NARROW = " .,:;'()/-ijltfríI|"
_BROAD = "mwMW%"
_PIXELS_PER_POINT = 96 / 72


def slot(formula: str) -> str:
    """Mark a formula as a value of a message, for `expression`."""
    return f"{_SLOT}{formula}{_SLOT}"


def expression(said: str) -> str:
    """Return a text as part of a formula, with each `slot` wherever the translation put it."""
    parts = []
    for index, part in enumerate(said.split(_SLOT)):
        is_slot = index % 2
        if part:
            parts.append(part if is_slot else literal(part))
    return "&".join(parts) or literal("")


def showing(look: style.Look, english: str, said: str) -> style.Look:
    """Return a look that shows the translation of a word that readers look for.

    The cell itself has the English, so the translation may vary.
    """
    if said == english:
        return look
    return look.formatted(';;;"' + said.replace('"', "'")[:_LONGEST_SHOWN] + '"')


def shortened(said: str, most: int) -> str:
    """Return a text of at most this many characters, ending in … if it was cut."""
    return said if len(said) <= most else said[: most - 1].rstrip() + "…"


def column_pixels(*widths: float) -> int:
    """Return the pixels of columns whose widths are in Excel's unit, a digit of the default font."""
    return sum(round(7 * width) for width in widths)


def text_pixels(said: str, size: float) -> float:
    """Return the width of a text in Calibri of a size in points. A submittal's fonts have an estimate of their own."""
    return size * _PIXELS_PER_POINT * sum(map(_ems, said))


def _ems(letter: str) -> float:
    if east_asian_width(letter) in "WF":
        return 1.0
    if letter in _NARROW:
        return 0.3
    if letter in _BROAD:
        return 0.82
    return 0.6 if letter.isupper() else 0.52


def lines_needed(said: str, size: float, pixels: float) -> int:
    """Return the number of lines of a text in a cell that wraps.

    A spreadsheet does not fit the height of a row to a formula or to merged cells.
    """
    lines = 0
    room = pixels - 6
    for paragraph in said.split("\n"):
        lines += 1
        used = 0.0
        for word in paragraph.split(" "):
            width = text_pixels(word, size)
            if used and used + width > room and width <= room:
                lines += 1
                used = 0.0
            more, used = divmod(used + width, room)  # Chinese breaks anywhere
            lines += int(more)
            used += text_pixels(" ", size)
    return lines
