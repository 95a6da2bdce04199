"""Reads the `when` of a further row, and the cells that hold several words."""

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


@lru_cache(maxsize=1024)
def read_several(text: str, choices: tuple[str, ...]) -> str:
    """`dry or wet`, from that or from `Dry; wet`."""
    parts = filter(None, map(plain_text, re.split(r";|(?<=\s)or(?=\s)", text, flags=re.IGNORECASE)))
    return OR.join(dict.fromkeys(read_choice(part, choices) if choices else part for part in parts))


def depth_unit(units: Mapping[str, tuple[str, Unit]]) -> Unit:
    """That of a file's embedment depths."""
    return next((units[column][1] for column in ("hef", "hef_min", "da") if column in units), Unit(1.0, None))


@lru_cache(maxsize=1024)
def read_when(when: str, unit: Unit, decimal: str | None) -> str:
    """One spelling for it, with `thick` last. `unit` is that of a bare depth."""
    parts = [part.strip() for part in when.replace("≤", "<=").replace("≥", ">=").split(";") if part.strip()]
    if not parts:
        raise _unreadable()
    spelt = [_test(part, unit, decimal) for part in parts if part.lower() != "thick"]
    return "; ".join(spelt if len(spelt) == len(parts) else [*spelt, "thick"])


def _test(part: str, unit: Unit, decimal: str | None) -> str:
    if depth := _DEPTH.fullmatch(part):
        return f"hef{depth[1]}{round(parse_quantity(depth[2], LENGTH, unit, decimal)[0], 3):g} mm"
    name, _, text = part.partition("=")
    name = name.strip().lower()
    if name not in SELECTORS or not (value := read_several(text, SITE_CHOICES.get(name, ()))):
        raise _unreadable()
    if name == "method":
        value = OR.join(word.upper() for word in value.split(OR))
    elif name != "grade" and name not in SITE_CHOICES:
        value = value.lower()
    return f"{name}={value}"


def _unreadable() -> Refusal:
    return Refusal(CatalogFile.UNREADABLE_WHEN(selectors=joined(SELECTORS, ", ")))
