"""Standard threads, heads and steel grades, for anchors that are no catalog product."""

import re
from functools import lru_cache
from math import pi, sqrt
from typing import NamedTuple

from anchorsheet.catalogs.layered import Catalog
from anchorsheet.catalogs.names import fold
from anchorsheet.catalogs.problems import Problem
from anchorsheet.catalogs.tables import Record
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import LENGTH, SI, STRESS, Dimension
from anchorsheet.messages.message import joined
from anchorsheet.messages.products import SteelGrade
from anchorsheet.notation.quantities import parse_quantity
from anchorsheet.notation.unit_names import bare_unit

HEADS = ("hex", "heavy hex", "square", "heavy square")
_SAME_DIAMETER = 0.002
_MOST_INCHES = 4
# What may stand around a grade's name: its standard's body and year, words for "grade", and how a bolt is tightened.
_AROUND_A_GRADE = re.compile(
    r"^(?:astm|iso898(?:1)?|class|klasse)+|(?<=f1554)[012]\d(?=gr)|grad[eo]|gr\.?|(?:ksi|/s|級)$|(?<=55)s1$"
)


class Grade(NamedTuple):
    """A steel grade: its strengths in MPa, and whether each family of codes counts it as ductile."""

    name: str
    fya: float
    futa: float
    ductile_ACI: bool
    ductile_EN: bool


def find_size(catalog: Catalog, name: str) -> Record | None:
    """Return the row of threads.csv for a size such as `M12` or `#5`; None if there is none."""
    return next((record for record in catalog.tables["threads"] if fold(record["size"]) == fold(name)), None)


def cast_in_size(catalog: Catalog, name: str, is_stud: bool) -> str:
    """Return a diameter in mm, such as 20, as the size of a stud or else of a thread. Any other size as it is."""
    millimetres = name.removesuffix("mm").strip()
    if not millimetres.isdecimal() or int(millimetres) <= _MOST_INCHES:
        return name
    stud = find_size(catalog, f"{millimetres} mm") if is_stud else None
    return stud["size"] if stud else f"M{millimetres}"


def size_of(catalog: Catalog, da: float) -> Record | None:
    """Return the standard thread or stud with this diameter. Reinforcing bars are found by name only."""
    sizes = (record for record in catalog.tables["threads"] if not record["size"].startswith("#"))
    return next((record for record in sizes if abs((record.number("da [mm]") or 0) / da - 1) < _SAME_DIAMETER), None)


def head_area(size: Record, head: str) -> float | None:
    """Return a head's bearing area in mm², net of the shank; None if the size has no such head.

    The table has the width across the flats, or a stud head's diameter.
    """
    width = size.number(f"{head} [mm]")
    da = size.number("da [mm]") or 0
    if width is None:
        return None
    if head == "stud":
        shape = pi / 4
    elif "hex" in head:
        shape = sqrt(3) / 2
    else:
        shape = 1
    return shape * width**2 - pi * da**2 / 4


@lru_cache(maxsize=1024)
def _grade_key(name: str) -> str:
    return _AROUND_A_GRADE.sub("", fold(name))


def _quantity(record: Record, heading: str, dimension: Dimension) -> float:
    try:
        return parse_quantity(record[heading], dimension, bare_unit(SI, dimension), record.decimal)[0]
    except Refusal as refusal:
        raise Refusal(Problem(record.place, heading, refusal.message).message) from None


def _grade(record: Record) -> Grade:
    fya = _quantity(record, "fya", STRESS)
    futa = _quantity(record, "futa", STRESS)
    return Grade(record["grade"], fya, futa, record["ductile_ACI"] == "yes", record["ductile_EN"] == "yes")


def grade_names(catalog: Catalog) -> list[str]:
    """Return the name of each grade once, in the order of grades.csv."""
    return list(dict.fromkeys(record["grade"] for record in catalog.tables["grades"]))


@lru_cache(maxsize=1024)
def find_grade(catalog: Catalog, name: str, da: float | None) -> Grade:
    """Return the grade with this name or alias, at a diameter in mm.

    Some grades are weaker in large sizes: with no diameter, it is the weakest.
    """
    key = _grade_key(name)
    rows = [
        r for r in catalog.tables["grades"] if key and key in map(_grade_key, [r["grade"], *r["aliases"].split(";")])
    ]
    if not rows:
        raise Refusal(SteelGrade.UNKNOWN(name=name, grades=joined(grade_names(catalog), ", ")))
    if da is None:
        return _grade(rows[-1])
    for record in rows:
        if not record["d_max"] or da <= _quantity(record, "d_max", LENGTH) * (1 + _SAME_DIAMETER):
            return _grade(record)
    raise Refusal(SteelGrade.TOO_LARGE(grade=rows[-1]["grade"], diameter=rows[-1]["d_max"]))


def grades_like(catalog: Catalog, futa: float, fya: float | None) -> list[Grade]:
    """Return the grades with these strengths, within the rounding of a unit conversion."""
    grades = map(_grade, catalog.tables["grades"])
    return [g for g in grades if abs(g.futa / futa - 1) < 0.002 and (fya is None or abs(g.fya / fya - 1) < 0.01)]
