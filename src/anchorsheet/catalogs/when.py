"""Reads the `when` of a further row, and the cells that have several words."""

import re
from collections.abc import Mapping
from functools import lru_cache

from anchorsheet.catalogs.columns import OR, SELECTORS, SITE_CHOICES
from anchorsheet.catalogs.tables import plain_text, read_choice
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import LENGTH
from anchorsheet.messages.catalogs import CatalogFile
from anchorsheet.messages.message import joined
from anchorsheet.notation.quantities import parse_quantity
from anchorsheet.notation.unit_names import Unit

_DEPTH = re.compile(r"h_?ef\s*([<>]=?)\s*(.+)", re.IGNORECASE)
# The first of these that a file has gives the unit of a bare depth in a `when`.
DEPTH_COLUMNS = ("hef", "hef_min", "da")


@lru_cache(maxsize=1024)
def read_several(text: str, choices: tuple[str, ...]) -> str:
    """Return a cell of several words in its one spelling: `dry or wet`, from that or from `Dry; wet`."""
    parts = filter(None, map(plain_text, re.split(r";|(?<=\s)or(?=\s)", text, flags=re.IGNORECASE)))
    return OR.join(dict.fromkeys(read_choice(part, choices) if choices else part for part in parts))


def depth_unit(units: Mapping[str, tuple[str, Unit]]) -> Unit:
    """Return the unit of a file's embedment depths."""
    return next((units[column][1] for column in DEPTH_COLUMNS if column in units), Unit(1.0, None))


@lru_cache(maxsize=1024)
def read_when(when: str, unit: Unit, decimal: str | None) -> str:
    """Return a `when` in its one spelling, with `thick` last. `unit` is that of a bare depth."""
    parts = [part.strip() for part in when.replace("≤", "<=").replace("≥", ">=").split(";") if part.strip()]
    if not parts:
        raise _unreadable()
    spelt = [_test(part, unit, decimal) for part in parts if part.lower() != "thick"]
    if len(spelt) < len(parts):
        spelt.append("thick")
    return "; ".join(spelt)


def _test(part: str, unit: Unit, decimal: str | None) -> str:
    """Return one part of a `when` in its one spelling."""
    depth = _DEPTH.fullmatch(part)
    if depth:
        return f"hef{depth[1]}{round(parse_quantity(depth[2], LENGTH, unit, decimal)[0], 3):g} mm"
    name, _, text = part.partition("=")
    name = name.strip().lower()
    if name not in SELECTORS:
        raise _unreadable()
    value = read_several(text, SITE_CHOICES.get(name, ()))
    if not value:
        raise _unreadable()
    if name == "method":
        value = OR.join(word.upper() for word in value.split(OR))
    elif name != "grade" and name not in SITE_CHOICES:
        value = value.lower()
    return f"{name}={value}"


def _unreadable() -> Refusal:
    return Refusal(CatalogFile.UNREADABLE_WHEN(selectors=joined(SELECTORS, ", ")))
