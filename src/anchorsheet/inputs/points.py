"""Coordinates, written as text or given as a range of two columns."""

import re
from typing import Any

from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.geometry.polygons import Point
from anchorsheet.engine.units import LENGTH
from anchorsheet.inputs.cell_values import read_number, read_text
from anchorsheet.messages.inputs import CellValue
from anchorsheet.notation.cells import is_blank
from anchorsheet.notation.quantities import read_unit
from anchorsheet.notation.unit_names import Unit, find_unit

MOST_POINTS = 100


def read_points(cell: object, unit: Unit, decimal: str | None) -> tuple[Point, ...]:
    """Read points in millimetres, from a range of two columns or from text. `unit` is that of bare numbers."""
    rows: list[list[Any]]
    if isinstance(cell, list | tuple):
        rows = [list(row) if isinstance(row, list | tuple) else [row] for row in cell]
        rows = [row for row in rows if not all(map(is_blank, row))]
        if rows and all(isinstance(part, str) and part.strip()[:1].lower() in "xy" for part in rows[0]):
            heading = re.search(r"[\[(](.*)[\])]", rows.pop(0)[0])
            unit = read_unit(heading[1], LENGTH, heading[0]) if heading else unit
    else:
        text = re.sub(r"\)\s*,?\s*\(", ";", read_text(cell)[:20_000])
        rows = [_coordinates(pair.strip("()[] \r\t")) for pair in re.split(r"[;\n|]", text) if pair.strip()]
    if len(rows) > MOST_POINTS:
        raise Refusal(CellValue.TOO_MANY_POINTS(count=len(rows), most=MOST_POINTS))
    points = []
    for number, row in enumerate(rows, 1):
        if len(row) != 2 or any(map(is_blank, row)):
            raise Refusal(CellValue.INCOMPLETE_POINT(number=number))
        x, y = (read_number(part, LENGTH, unit, decimal) for part in row)
        if max(abs(x), abs(y)) > 1e6:
            raise Refusal(CellValue.FAR_POINT(number=number))
        points.append((round(x, 9) + 0.0, round(y, 9) + 0.0))
    return tuple(points)


def _coordinates(pair: str) -> list[str]:
    """Split one point into its coordinates: `150 0`, `150, 0`, `6 in 0 in`, `12,5 0` or `150 0 mm`."""
    words = [word.rstrip(",") for word in pair.split()]
    words = words[0].split(",") if len(words) == 1 else list(filter(None, words))
    parts: list[str] = []
    for word in words:
        if parts and find_unit(word, LENGTH):
            if len(words) == 3:  # one unit at the end is for both
                return [f"{part} {word}" for part in words if part != word]
            parts[-1] += f" {word}"
        else:
            parts.append(word)
    return parts
