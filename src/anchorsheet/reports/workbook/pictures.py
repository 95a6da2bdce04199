"""Figures as PNG pictures, which every spreadsheet program can show."""

import json
from collections.abc import Sequence

import typst

from anchorsheet.locales.language import ENGLISH, Language
from anchorsheet.reports.blocks import Figure
from anchorsheet.reports.fonts import load_fonts, require_glyphs, typeface, with_fonts

_PAGES = b"""#set page(width: auto, height: auto, margin: 0pt)
#for svg in json(bytes(sys.inputs.figures)) { page(image(bytes(svg), format: "svg")) }"""
_PIXELS_PER_INCH = 180
# typst keeps every page of a run as raw pixels.
_AT_ONCE = 8


def pictures(figures: Sequence[Figure], fonts: typst.Fonts | None = None, language: Language = ENGLISH) -> list[bytes]:
    """Return a PNG of each figure, and refuse a letter that no font prints."""
    fonts = fonts or load_fonts()
    made: list[bytes] = []
    text = "".join(figure.svg for figure in figures)
    require_glyphs(text, fonts)
    face = typeface(text, fonts, language)
    for start in range(0, len(figures), _AT_ONCE):
        inputs = {"figures": json.dumps([with_fonts(figure.svg, face) for figure in figures[start : start + _AT_ONCE]])}
        pages: bytes | list[bytes] = typst.compile(
            _PAGES, font_paths=fonts, format="png", ppi=_PIXELS_PER_INCH, sys_inputs=inputs
        )
        made += pages if isinstance(pages, list) else [pages]
    return made
