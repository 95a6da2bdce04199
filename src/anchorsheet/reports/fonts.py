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
_TRADITIONAL: tuple[str, ...] = (
    "Noto Sans CJK TC",
    "Noto Sans TC",
    "Microsoft JhengHei",
    "PingFang TC",
    "Source Han Sans TC",
)
_TRADITIONAL += ("Source Han Sans TW", "Heiti TC", "Noto Serif CJK TC", "PMingLiU", "MingLiU")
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
        return self.latin[0] == _TOO_WIDE


_PLACES: dict[typst.Fonts, tuple[tuple[Path, ...], bool]] = {}


@cache
def load_fonts(folders: tuple[Path, ...] = (), system: bool = True) -> typst.Fonts:
    for folder in folders:
        if not folder.is_dir():
            raise Refusal(Reporting.NO_FONT_FOLDER(folder=str(folder)))
    fonts = typst.Fonts(include_system_fonts=system, font_paths=list(folders))
    _PLACES[fonts] = folders, system
    return fonts


# A worker process that is sent fonts loads them from the same places.
copyreg.pickle(typst.Fonts, lambda fonts: (load_fonts, _PLACES[fonts]))


def typeface(text: str, fonts: typst.Fonts, language: Language = ENGLISH) -> Typeface:
    """One character has different forms in Taiwan, China and Japan. The language tells which, or else the text does."""
    letters = beyond_ascii(text)
    ideographs = "".join(letter for letter in letters if "\u4e00" <= letter <= "\u9fff")
    if language.tag == "zh-TW":
        regional = _TRADITIONAL
    elif any("\u3040" <= letter <= "\u30ff" for letter in letters):
        regional = _JAPANESE
    else:
        regional = _SIMPLIFIED if b"?" in ideographs.encode("big5", "replace") else _TRADITIONAL
    installed = _installed(fonts)
    latin = [name for name in _SANS if name in installed]
    return Typeface((*latin, _BUILT_IN), tuple(name for name in regional if name in installed))


def with_fonts(svg: str, face: Typeface) -> str:
    """typst takes the first installed family of a drawing's list, and any font at all for what that one lacks."""
    stretch = ' font-stretch="semi-condensed"' if face.is_condensed else ""
    svg = _FAMILY.sub(f'font-family="{face.latin[0]}"{stretch}', svg, count=1)
    return _WIDE_TEXT.sub(f'<text font-family="{face.wide[0]}" ', svg) if face.wide and not svg.isascii() else svg


def require_glyphs(text: str, fonts: typst.Fonts) -> None:
    letters = [letter for letter in beyond_ascii(text) if unicodedata.category(letter) != "Cf"]
    letters = [letter for letter in letters if "VARIATION SELECTOR" not in unicodedata.name(letter, "")]
    if missing := _unprintable("".join(letters), fonts):
        letter = missing[0]
        raise Refusal(Reporting.NO_FONT(letter=letter, number=ord(letter), font=_font_for(letter)))


def beyond_ascii(text: str) -> str:
    """Each such letter once, in order. They are all that decides which fonts a text needs."""
    return "".join(sorted(set(re.sub(r"[\x00-\x7f]+", "", text))))


@lru_cache(maxsize=4)
def _installed(fonts: typst.Fonts) -> frozenset[str]:
    return frozenset(fonts.families())


def _font_for(letter: str) -> str:
    script = unicodedata.name(letter, "").partition(" ")[0]
    if script in _CJK_SCRIPTS:
        return Reporting.CJK_FONTS()
    if unicodedata.category(letter)[0] in "LM":
        return f"Noto Sans {script.title()}"
    return one_of(["Noto Sans Symbols", "Noto Color Emoji"])


@lru_cache(maxsize=64)
def _unprintable(letters: str, fonts: typst.Fonts) -> str:
    """The first such letter, found by halving. PDF/A forbids empty boxes, so there typst does complain."""
    if not letters:
        return ""
    try:
        typst.compile(_PROBE, font_paths=fonts, sys_inputs={"text": letters}, pdf_standards="a-2b")
    except typst.TypstError:
        half = len(letters) // 2
        return (_unprintable(letters[:half], fonts) or _unprintable(letters[half:], fonts)) if half else letters
    return ""
