"""Takes the plain texts out of a drawing, for the template to place. typst is slow over text in an SVG."""

import re
from html import unescape
from typing import Any

# As drawing/canvas.py writes them. Any other text, such as Chinese or one with a subscript, stays in the drawing.
_MARK = re.compile(
    r'<g transform="translate\((?P<dx>\S+) (?P<dy>\S+)\)">|</g>'
    r'|<text xml:space="preserve" transform="translate\((?P<x>\S+) (?P<y>\S+)\)(?: rotate\((?P<angle>\S+)\))?"'
    r' font-size="(?P<size>\S+)" fill="(?P<fill>\S+)" text-anchor="(?P<side>\w+)"(?P<bold> font-weight="bold")?>'
    r"(?P<text>(?! )[^<\u2e80-\uffef]+(?<! ))</text>"
)


def lettered(svg: str) -> dict[str, Any]:
    """Return a drawing without its plain texts, and those as `labels`.

    Each label is the place of its baseline, its angle, and what it looks like.
    """
    origins = [(0.0, 0.0)]
    labels = []

    def take(mark: re.Match[str]) -> str:
        left, top = origins[-1]
        if mark["text"]:
            look = unescape(mark["text"]), float(mark["size"]), mark["fill"], mark["side"], bool(mark["bold"])
            labels.append((left + float(mark["x"]), top + float(mark["y"]), float(mark["angle"] or 0), look))
            return ""
        if mark["dx"]:
            origins.append((left + float(mark["dx"]), top + float(mark["dy"])))
        else:
            origins.pop()
        return mark[0]

    return {"svg": _MARK.sub(take, svg), "labels": labels}
