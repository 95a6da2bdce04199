"""Chooses fonts, and refuses text that none of them can print: typst would silently set empty boxes."""

import copyreg
import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

import typst

from anchorsheet.engine.errors import Refusal
from anchorsheet.locales.language import ENGLISH, Language
from anchorsheet.messages.message import one_of
from anchorsheet.messages.submittal import Reporting

# The layout is measured for Arial. The next four have its widths, and the rest come close.
_SANS = ("Arial", "Liberation Sans", "Arimo", "Helvetica", "Nimbus Sans", "FreeSans", "Noto Sans", "DejaVu Sans")
# DejaVu Sans comes close only in its condensed cut.
_TOO_WIDE = "DejaVu Sans"
_BUILT_IN = "Libertinus Serif"
_TRADITIONAL = (
    "Noto Sans CJK TC",
    "Noto Sans TC",
    "Microsoft JhengHei",
    "PingFang TC",
    "Source Han Sans TC",
    "Source Han Sans TW",
    "Heiti TC",
    "Noto Serif CJK TC",
    "PMingLiU",
    "MingLiU",
)
_SIMPLIFIED = ("Noto Sans CJK SC", "Noto Sans SC", "Microsoft YaHei", "PingFang SC")
_JAPANESE = ("Noto Sans CJK JP", "Noto Sans JP", "Yu Gothic", "Hiragino Sans")
_CJK_SCRIPTS = ("CJK", "HIRAGANA", "KATAKANA", "HANGUL", "BOPOMOFO", "IDEOGRAPHIC", "FULLWIDTH")
_PROBE = b"#sys.inputs.text.codepoints().join(linebreak())"
_FAMILY = re.compile(r'font-family="[^"]*"')
_WIDE_TEXT = re.compile(r"<text (?=(?:[^<]|<(?!/text>))*?[\u2e80-\uffef])")


class Typeface(NamedTuple):
    """Installed families, in order of preference: for Latin letters, and for Chinese and Japanese."""

    latin: tuple[str, ...]
    wide: tuple[str, ...]

    @property
    def is_condensed(self) -> bool:
        """Whether the Latin font must be set in its condensed cut to fit the layout."""
        return self.latin[0] == _TOO_WIDE


_PLACES: dict[typst.Fonts, tuple[tuple[Path, ...], bool]] = {}


@cache
def load_fonts(folders: tuple[Path, ...] = (), system: bool = True) -> typst.Fonts:
    """Load the fonts in these folders and, unless `system` is false, those installed on the machine."""
    for folder in folders:
        if not folder.is_dir():
            raise Refusal(Reporting.NO_FONT_FOLDER(folder=str(folder)))
    fonts = typst.Fonts(include_system_fonts=system, font_paths=list(folders))
    _PLACES[fonts] = folders, system
    return fonts


# A worker process that is sent fonts loads them from the same places.
copyreg.pickle(typst.Fonts, lambda fonts: (load_fonts, _PLACES[fonts]))


def typeface(text: str, fonts: typst.Fonts, language: Language = ENGLISH) -> Typeface:
    """Choose the installed families for a text.

    One character has different forms in Taiwan, China and Japan. The language tells which, or else the text does.
    """
    letters = beyond_ascii(text)
    ideographs = "".join(letter for letter in letters if "\u4e00" <= letter <= "\u9fff")
    if language.tag == "zh-TW":
        regional: tuple[str, ...] = _TRADITIONAL
    elif any("\u3040" <= letter <= "\u30ff" for letter in letters):
        regional = _JAPANESE
    elif b"?" in ideographs.encode("big5", "replace"):
        regional = _SIMPLIFIED
    else:
        regional = _TRADITIONAL
    installed = _installed(fonts)
    latin = [name for name in _SANS if name in installed]
    return Typeface((*latin, _BUILT_IN), tuple(name for name in regional if name in installed))


def with_fonts(svg: str, face: Typeface) -> str:
    """Return a drawing that names the installed fonts.

    typst takes the first installed family of a drawing's list, and any font at all for what that one lacks.
    """
    stretch = ' font-stretch="semi-condensed"' if face.is_condensed else ""
    svg = _FAMILY.sub(f'font-family="{face.latin[0]}"{stretch}', svg, count=1)
    if face.wide and not svg.isascii():
        svg = _WIDE_TEXT.sub(f'<text font-family="{face.wide[0]}" ', svg)
    return svg


def require_glyphs(text: str, fonts: typst.Fonts) -> None:
    """Refuse a text with a letter that none of the fonts can print."""
    letters = [letter for letter in beyond_ascii(text) if unicodedata.category(letter) != "Cf"]
    letters = [letter for letter in letters if "VARIATION SELECTOR" not in unicodedata.name(letter, "")]
    missing = _unprintable("".join(letters), fonts)
    if missing:
        letter = missing[0]
        raise Refusal(Reporting.NO_FONT(letter=letter, number=ord(letter), font=_font_for(letter)))


def beyond_ascii(text: str) -> str:
    """Return each letter beyond ASCII once, in order. They are all that decides which fonts a text needs."""
    return "".join(sorted(set(re.sub(r"[\x00-\x7f]+", "", text))))


@lru_cache(maxsize=4)
def _installed(fonts: typst.Fonts) -> frozenset[str]:
    return frozenset(fonts.families())


def _font_for(letter: str) -> str:
    """Return the name of a font that would print the letter."""
    script = unicodedata.name(letter, "").partition(" ")[0]
    if script in _CJK_SCRIPTS:
        return Reporting.CJK_FONTS()
    if unicodedata.category(letter)[0] in "LM":
        return f"Noto Sans {script.title()}"
    return one_of(["Noto Sans Symbols", "Noto Color Emoji"])


@lru_cache(maxsize=64)
def _unprintable(letters: str, fonts: typst.Fonts) -> str:
    """Return the first letter that no font prints, found by halving.

    PDF/A forbids empty boxes, so there typst does complain.
    """
    if not letters:
        return ""
    try:
        typst.compile(_PROBE, font_paths=fonts, sys_inputs={"text": letters}, pdf_standards="a-2b")
    except typst.TypstError:
        half = len(letters) // 2
        if not half:
            return letters
        return _unprintable(letters[:half], fonts) or _unprintable(letters[half:], fonts)
    return ""
