"""Fits the template's columns to their text, once that is in its language. typst would take too long to measure it."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from anchorsheet.reports.text_widths import line_count, shortened, text_width, widest_word

# Lengths are in points, and are those of submittal.typ on A4, the narrower paper.
_BODY = 513.0
_PADDING = 7.0
# More padding for a column that is set left, after one that is set right.
_STAND_OFF = 6.0
_BAR = 30.0
_PAGE_NUMBER = 28.0
# A wider word is broken, and takes no more room from other columns.
_WIDEST_WORD = 110.0
# A row cannot run on to another page.
_MOST_LINES = 45
# The usual widths of the columns of a working.
_DESCRIPTION = 122.0
_VALUE = 42.0
_UNIT = 28.0
# The shares of the title strip's fields.
_STRIP = (3.2, 1.3, 1.3, 1.3, 1.2, 0.8)
# A field as short as this, such as a Chinese name, keeps to one line.
_SHORT_FIELD = 35.0
_FOOTER_TITLE = 170.0

# A cell with its span, the index of its column, and its width on one line and at its widest word.
_SizedCell = tuple[list[Any], int, float, float]


def fit_part(part: dict[str, Any]) -> dict[str, Any]:
    """Add to a part what the template needs to know of its text's widths."""
    title = text_width(part["title"], 16, bold=True)
    part["title-size"] = 16 if title < _BODY else 11
    part["has-one-line"] = title + text_width(part["subtitle"], 10) + 20 < _BODY
    lines = []
    for block in part["blocks"]:
        if block["kind"] == "table":
            _fit_table(block)
        elif block["kind"] == "working":
            lines += [line for line in block["lines"] if "recalled" not in line]
        elif block["kind"] == "bullets":
            block["lists"] = _balanced(block.pop("items"), block["columns"])
    value = _VALUE
    unit = _UNIT
    for line in lines:
        value = max(value, text_width(line["value"], 8, bold=True) + 3)
        unit = max(unit, text_width(line["unit"], 7) + 5)
    description = _DESCRIPTION - (value - _VALUE) - (unit - _UNIT)
    for line in lines:
        line["is-wordy"] = not line["equations"] and text_width(line["description"], 7) > description
    part["step-widths"] = max(description, _DESCRIPTION / 2), value, unit
    return part


def title_strip(fields: Sequence[Sequence[str]]) -> list[dict[str, Any]]:
    """Return the fields of the title strip, each with its width and size of type.

    Each field has one line, or two in smaller type. What is longer still is whole on the cover.
    """
    names = [text_width(name.upper(), 5.5) + 9 for name, _ in fields]
    widths = [_BODY * share / sum(_STRIP) for share in _STRIP]
    whole = [text_width(text, 6.5) for _, text in fields]
    halves = [(width + widest_word(text, 6.5)) / 2 for width, (_, text) in zip(whole, fields, strict=True)]
    halves = [min(width, max(half, _SHORT_FIELD)) for width, half in zip(whole, halves, strict=True)]
    for wanted in (halves, whole):
        floors = [max(name, width + 9) for name, width in zip(names, wanted, strict=True)]
        widths = _shared(widths, floors, floors)

    def field(name: str, text: str, width: float) -> dict[str, Any]:
        size = 8 if text_width(text, 8) <= width - 8 else 6.5
        text = shortened(text, lambda kept: line_count(kept, width - 8, size) <= 2)
        return {"name": name, "text": text, "size": size, "width": width}

    return [field(name, text, width) for (name, text), width in zip(fields, widths, strict=True)]


def footer_title(title: str) -> str:
    """Return a part's title, shortened to fit the footer."""
    return shortened(title, lambda kept: text_width(kept, 8, bold=True) <= _FOOTER_TITLE)


def _fit_table(table: dict[str, Any]) -> None:
    """Give each column its width: its share of the grid, unless it lacks room that another can spare."""
    columns = table["columns"]
    total = sum(column["span"] for column in columns)
    widths = [_BODY * column["span"] / total for column in columns]
    sides = [column["align"] for column in columns]
    whole, least, sized = _measured(table, sides)
    pads = [_PADDING + _STAND_OFF * (pair == ("right", "left")) for pair in zip(["", *sides], sides, strict=False)]
    whole = [width + pad for width, pad in zip(whole, pads, strict=True)]
    least = [min(width, _WIDEST_WORD) + pad for width, pad in zip(least, pads, strict=True)]
    widths = _shared(_shared(widths, whole, whole), least, least)
    for column, width in zip(columns, widths, strict=True):
        column["span"] = width
    for place, index, line, word in sized:
        room = widths[index] - pads[index]
        if word > room + 0.01 or line > room * _MOST_LINES / 2:
            place[0] = _squeezed(place[0], room)


def _measured(table: dict[str, Any], sides: Sequence[str]) -> tuple[list[float], list[float], list[_SizedCell]]:
    """Return each column's width on one line and at its widest word, and the same of each cell within one column."""
    whole = [text_width(column["title"], 7, bold=True) for column in table["columns"]]
    least = [widest_word(column["title"], 7, bold=True) for column in table["columns"]]
    sized = []
    for row in table["rows"]:
        index = 0
        for place in row["cells"]:
            cell, span = place
            if span == 1:
                line, word = _needs(cell)
                if sides[index] == "right":  # a number keeps its unit beside it
                    word = line
                whole[index] = max(whole[index], line)
                least[index] = max(least[index], word)
                sized.append((place, index, line, word))
            index += span
    return whole, least, sized


def _needs(cell: Any) -> tuple[float, float]:
    """Return the width of a cell on one line, and of its widest word."""
    if isinstance(cell, str):
        return _text_needs(cell, False)
    kind = cell["kind"]
    if kind == "math":
        return 36.0, 36.0
    is_bold = cell.get("tone") not in ("", "muted")
    line, word = _text_needs(cell["text"], is_bold)
    if kind == "bar":
        return line + _BAR, line + _BAR / 2
    if kind == "link":
        return line + _PAGE_NUMBER, word
    return line, word


@lru_cache(maxsize=4096)
def _text_needs(text: str, bold: bool) -> tuple[float, float]:
    return text_width(text, 8, bold), widest_word(text, 8, bold)


def _squeezed(cell: Any, room: float) -> Any:
    """Return the cell marked so that any of its words may break, and shortened if it would overrun a page."""
    if isinstance(cell, str):
        cell = {"kind": "text", "text": cell, "tone": ""}
    if cell["kind"] not in ("text", "link"):
        return cell
    text = shortened(cell["text"], lambda kept: line_count(kept, room, 8, bold=True) <= _MOST_LINES)
    return cell | {"text": text, "is-tight": True}


def _shared(widths: Sequence[float], wanted: Sequence[float], floors: Sequence[float]) -> list[float]:
    """Move room from the columns that are over their floors to those that want it, meeting the small wants first."""
    spare = [max(0.0, width - floor) for width, floor in zip(widths, floors, strict=True)]
    short = sorted((want - width, index) for index, (width, want) in enumerate(zip(widths, wanted, strict=True)))
    short = [each for each in short if each[0] > 0]
    found = list(widths)
    left = sum(spare)
    if not short or not left:
        return found
    for number, (want, index) in enumerate(short):
        given = min(want, left / (len(short) - number))
        found[index] += given
        left -= given
    return [width - each * (1 - left / sum(spare)) for width, each in zip(found, spare, strict=True)]


def _balanced(items: Sequence[str], count: int) -> list[list[str]]:
    """Return the items in order, in `count` lists of about one height."""
    heights = [1 + int(text_width(item, 7) * count / _BODY) for item in items]
    lists: list[list[str]] = [[] for _ in range(count)]
    above = 0
    total = sum(heights)
    for item, height in zip(items, heights, strict=True):
        lists[int((above + (height - 1) / 2) * count / total)].append(item)
        above += height
    return lists
