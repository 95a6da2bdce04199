"""How wide text is set, without opening a font: in the wider of Arial and DejaVu Sans Condensed, or a little more."""

import re
from bisect import bisect_left
from collections.abc import Callable
from functools import lru_cache
from unicodedata import east_asian_width

# In ems.
_SPECIAL = {" .,:;'!|·ijlI": 0.29, "()[]/-ftr": 0.36, "cksvxyz": 0.52, "w+=−×<>#": 0.75, "mM%": 0.88, "W@…": 1.0}
_BOLD = 1.13
# A line may end at a space, or after any wide character.
_WORD = re.compile(r"[^ \u2e80-\uffff]+|[\u2e80-\uffff]")


class _Ems(dict[str, float]):
    def __missing__(self, letter: str) -> float:
        if east_asian_width(letter) in "WF":
            return self.setdefault(letter, 1.0)
        return self.setdefault(letter, 0.72 if letter.isupper() else 0.575)


_EMS = _Ems({letter: ems for letters, ems in _SPECIAL.items() for letter in letters})


@lru_cache(maxsize=4096)
def text_width(text: str, size: float, bold: bool = False) -> float:
    """Return the width of a text on one line, in the unit of its `size`."""
    return sum(map(_EMS.__getitem__, text)) * size * (_BOLD if bold else 1.0)


def widest_word(text: str, size: float, bold: bool = False) -> float:
    """Return the width of the widest part of a text that cannot be broken."""
    return max((text_width(word, size, bold) for word in _WORD.findall(text)), default=0.0)


def line_count(text: str, room: float, size: float, bold: bool = False) -> int:
    """Return how many lines a text wraps to. A word that is wider than the room has lines of its own."""
    lines = 1
    used = 0.0
    for match in _WORD.finditer(text):
        width = text_width(match[0], size, bold)
        follows_a_space = text[match.start() - 1 : match.start()] == " "
        space = text_width(" ", size, bold) if follows_a_space else 0.0
        if used and used + space + width > room:
            lines += 1
            used = space = 0.0
        used += space + width
        if used > room:
            lines += int(used / max(room - size, size))
            used = room
    return lines


def shortened(text: str, fits: Callable[[str], bool]) -> str:
    """Return as much of a text as fits. Its middle is what goes, as names that begin alike differ in their ends."""

    def keeping(count: int) -> str:
        return f"{text[: count - count // 3]}…{text[len(text) - count // 3 :]}"

    if fits(text):
        return text
    too_many = bisect_left(range(len(text)), True, key=lambda count: not fits(keeping(count)))
    return keeping(max(0, too_many - 1))
