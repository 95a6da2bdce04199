"""A quick way through a long worksheet that has only numbers and text, as a program's export does.

Such a sheet has few shapes of row. Each shape becomes one regular expression, which reads a whole row at once.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from operator import call
from typing import NamedTuple

from anchorsheet.formula.values import Scalar

_HEAD = rb'\s*<row r="(\d+)"([^>/]*)'
_ROW = re.compile(_HEAD + rb"(?:/>|>(.*?)</row>)", re.DOTALL)
_NUMBER = rb"[-\d.]{1,40}(?:[eE][-+]?\d\d?)?"
_TEXT = rb"[^<&\r]+"
_CELL = re.compile(
    rb'<c r="([A-Z]{1,3})\d+("(?: s="(\d+)")?(?: t="(n|s|inlineStr)")?)'
    rb'(?:(><v>)%s(</v></c>)|(><is><t(?: xml:space="preserve")?>)%s(</t></is></c>)|( ?/>|></c>))' % (_NUMBER, _TEXT)
)
_HIDDEN = re.compile(rb"""hidden=["'](?:1|true)""")
_MOST_SHAPES = 40


class NotPlain(Exception):
    """The sheet needs a real XML parser."""


class _Shape(NamedTuple):
    pattern: re.Pattern[bytes]
    # For each column, what makes a value of its group.
    readers: list[Callable[[bytes], Scalar]]


def plain_rows(
    xml: bytes, strings: Sequence[str], special_styles: frozenset[bytes]
) -> Iterator[tuple[int, bool, list[Scalar]]]:
    """Yield each row's number from zero, whether it is hidden, and its values.

    Raises `NotPlain` at anything else, or at a value that has one of `special_styles`.
    """
    start = xml.find(b"<sheetData>")
    end = xml.rfind(b"</sheetData>")
    if not 0 <= start < end:
        raise NotPlain
    shapes: list[_Shape] = []
    position = start + len(b"<sheetData>")
    while position < end:
        for shape in shapes:
            row = shape.pattern.match(xml, position)
            if row:
                break
        else:
            whole = _ROW.match(xml, position)
            if len(shapes) > _MOST_SHAPES or not whole:
                raise NotPlain
            shape = _shape_of(whole[3], strings, special_styles)
            shapes.insert(0, shape)
            row = shape.pattern.match(xml, position)
            if not row:
                raise NotPlain
        number, attributes, *cells = row.groups()
        position = row.end()
        yield int(number) - 1, bool(attributes and _HIDDEN.search(attributes)), list(map(call, shape.readers, cells))


def _shape_of(cells: bytes | None, strings: Sequence[str], special_styles: frozenset[bytes]) -> _Shape:
    """Return the shape of the rows that are like this one.

    Whatever is not of the simplest form is left out of the pattern, which then fails to match.
    """
    if cells is None:
        return _Shape(re.compile(_HEAD + b"/>"), [])
    parts = [_HEAD + b">"]
    readers: list[Callable[[bytes], Scalar]] = []
    for letters, attributes, style, kind, value, after_value, text, after_text, empty in _CELL.findall(cells):
        opening = b'<c r="' + letters + rb"\d+" + re.escape(attributes + value + text + empty)
        if empty:
            parts.append(opening)
            continue
        gap = sum((letter - 64) * 26**power for power, letter in enumerate(letters[::-1])) - 1 - len(readers)
        if gap < 0 or (style or b"0") in special_styles or bool(text) != (kind == b"inlineStr"):
            raise NotPlain
        content = _TEXT if text else _NUMBER
        parts += [b"()" * gap, opening, b"(%s)" % content, after_value + after_text]
        readers += [lambda _: None] * gap
        if text:
            readers.append(_inline)
        elif kind == b"s":
            readers.append(lambda index: strings[int(index)])
        else:
            readers.append(float)
    return _Shape(re.compile(b"".join([*parts, b"</row>"])), readers)


def _inline(text: bytes) -> str:
    if b"_x" in text:  # an escaped character
        raise NotPlain
    return text.decode()
