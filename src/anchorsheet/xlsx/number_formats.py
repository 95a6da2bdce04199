"""What a cell's number format does to the number: shows it as a date, or with a unit, a percent sign or a scale."""

import re
from typing import NamedTuple
from xml.etree import ElementTree

# Excel's numbered formats for dates and times, with the East Asian ones.
_DATE_FORMATS = {str(number) for span in ((14, 23), (27, 37), (45, 48), (50, 59)) for number in range(*span)}
_PERCENT_FORMATS = {"9": "0%", "10": "0.00%"}
_NOT_A_FORMAT_CODE = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|General', re.IGNORECASE)
# Literal text, with what is in a currency bracket, is kept in a group; padding, colours and exponents are dropped.
_TOKEN = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|[_*].|\[[^\]]*\]|General|E[-+]', re.IGNORECASE)
_NOT_PUNCTUATION = re.compile(r"[^\d\s#?.,;:@()/+-]")
_SCALED = re.compile(r"[0#?],+(?![,0#?])")


class Styles(NamedTuple):
    """The cell styles, by index, whose number format matters to a reader."""

    dates: set[str]
    meaningful: dict[str, str]  # the codes that say something about the number


def read_styles(styles: ElementTree.Element) -> Styles:
    """Read a workbook's part of styles."""
    found = Styles(set(), {})
    codes: dict[str | None, str] = dict(_PERCENT_FORMATS.items())
    codes |= {each.get("numFmtId"): each.get("formatCode", "") for each in styles.findall("{*}numFmts/*")}
    for index, style in enumerate(styles.findall("{*}cellXfs/*")):
        number = style.get("numFmtId")
        is_date = _shows_date(codes[number]) if number in codes else number in _DATE_FORMATS
        if is_date:
            found.dates.add(str(index))
        elif number in codes and _says_more_than_the_number(codes[number]):
            found.meaningful[str(index)] = codes[number]
    return found


def _shows_date(code: str) -> bool:
    """Whether a format has date codes and no digit places: `0.0 mm`, typed without quotes, is still a number."""
    bare = _NOT_A_FORMAT_CODE.sub("", code)
    return bool(re.search("[dmyhs]", bare, re.IGNORECASE)) and not re.search(r"(?<![s.0])[0#?]", bare)


def _says_more_than_the_number(code: str) -> bool:
    """Whether a format adds a text or a percent sign to the number, or scales it."""
    shown = _TOKEN.sub(lambda token: "".join(filter(None, token.groups())), code)
    return bool(_NOT_PUNCTUATION.search(shown) or _SCALED.search(_NOT_A_FORMAT_CODE.sub("", code)))
