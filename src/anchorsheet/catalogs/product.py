"""One product of a catalog: its own row, and the further rows that apply in particular situations."""

import operator
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TypeAlias, cast

from anchorsheet.catalogs.columns import OR
from anchorsheet.engine.kinds import AnchorKind, Family
from anchorsheet.notation.unit_names import Unit

# Numbers are in N, mm and MPa.
Values: TypeAlias = dict[str, float | str]
COMPARISONS = {"<=": operator.le, ">=": operator.ge, "<": operator.lt, ">": operator.gt}


@dataclass(frozen=True, eq=False)
class ProductRow:
    """`when` is as written; `tests` are its parts, as `tests_of` gives them; `place` is the file and row number."""

    values: Values
    place: str
    when: str = ""
    tests: tuple[tuple[str, str], ...] = ()
    thick: bool = False

    def applies(self, choices: Mapping[str, str], h: float) -> bool:
        if self.thick and h < float(self.values["h_min"]) * (1 - 1e-9):
            return False
        return all(_holds(name, value, choices.get(name, "")) for name, value in self.tests)

    def names(self, selector: str) -> bool:
        return any(name == selector for name, _ in self.tests)


@lru_cache(maxsize=1024)
def tests_of(when: str) -> tuple[tuple[str, str], ...]:
    """Such as ("moisture", "dry or wet") and ("hef", "<=39 mm")."""
    return tuple(re.findall(r"(\w+)(?:=|(?=[<>]))([^;]+)", when))


def depth_test(value: str) -> tuple[str, float]:
    sign = value[:2] if value[:2] in COMPARISONS else value[0]
    return sign, float(value.removeprefix(sign).removesuffix(" mm"))


def _holds(name: str, value: str, chosen: str) -> bool:
    if name == "hef":
        sign, depth = depth_test(value)
        return bool(chosen) and COMPARISONS[sign](round(float(chosen), 3), depth)
    return chosen.lower() in value.lower().split(OR)


@dataclass(eq=False)
class Product:
    name: str
    family: Family
    row: ProductRow
    # For each numeric column, the unit in the file's heading: its name and size.
    units: Mapping[str, tuple[str, Unit]]
    variants: list[ProductRow] = field(default_factory=list)

    @property
    def kind(self) -> AnchorKind:
        return cast(AnchorKind, self.text("kind"))

    def text(self, column: str) -> str:
        return str(self.row.values.get(column, ""))

    @property
    def has_free_depth(self) -> bool:
        """The user chooses hef, between hef_min and hef_max."""
        return "hef" not in self.row.values and "hef_min" in self.row.values

    def listed(self, column: str) -> list[str]:
        """Of a column that holds several values."""
        return self.text(column).split(OR) if column in self.row.values else []

    def number(self, column: str) -> float | None:
        value = self.row.values.get(column)
        return value if isinstance(value, float) else None

    def offers(self, selector: str) -> list[str]:
        """The values of a selector, such as `base`, that some further row is for."""
        tested = [value for row in self.variants for name, value in row.tests if name == selector]
        return list(dict.fromkeys(OR.join(tested).split(OR))) if tested else []

    def shown(self, column: str, value: float | str) -> str:
        """A value in the unit that its file uses."""
        if isinstance(value, str):
            return value
        name, unit = self.units.get(column, ("", Unit(1.0, None)))
        return f"{unit.of(value):.6g} {name}".strip()


def in_unit(value: float | str | None, unit: Unit) -> float | str | None:
    """A number in this unit, without the noise of converting it there and back; anything else as it is."""
    return float(f"{unit.of(value):.12g}") if isinstance(value, float) else value
