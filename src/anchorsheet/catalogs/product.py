"""One product of a catalog: its own row, and the further rows that apply in particular situations."""

import operator
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TypeAlias, cast

from anchorsheet.catalogs.columns import OR
from anchorsheet.engine.kinds import AnchorKind, Family
from anchorsheet.engine.tolerance import at_least
from anchorsheet.notation.unit_names import Unit

# Numbers are in N, mm and MPa.
Values: TypeAlias = dict[str, float | str]
COMPARISONS = {"<=": operator.le, ">=": operator.ge, "<": operator.lt, ">": operator.gt}


@dataclass(frozen=True, eq=False)
class ProductRow:
    """One row of a product.

    `when` is as written; `tests` are its parts, as `tests_of` gives them; `place` is the file and row number.
    """

    values: Values
    place: str
    when: str = ""
    tests: tuple[tuple[str, str], ...] = ()
    thick: bool = False

    def applies(self, choices: Mapping[str, str], h: float) -> bool:
        """Whether the row is for these choices, in a member of thickness `h`."""
        if self.thick and not at_least(h, float(self.values["h_min"])):
            return False
        return all(_passes(name, value, choices.get(name, "")) for name, value in self.tests)

    def names(self, selector: str) -> bool:
        """Whether the row's `when` tests this selector."""
        return any(name == selector for name, _ in self.tests)


@lru_cache(maxsize=1024)
def tests_of(when: str) -> tuple[tuple[str, str], ...]:
    """Return the parts of a `when`, such as ("moisture", "dry or wet") and ("hef", "<=39 mm")."""
    return tuple(re.findall(r"(\w+)(?:=|(?=[<>]))([^;]+)", when))


def depth_test(value: str) -> tuple[str, float]:
    """Return the sign and the depth in mm of a test such as `<=39 mm`."""
    sign = value[:2] if value[:2] in COMPARISONS else value[0]
    return sign, float(value.removeprefix(sign).removesuffix(" mm"))


def _passes(name: str, value: str, chosen: str) -> bool:
    """Whether a choice meets one test of a `when`."""
    if name == "hef":
        sign, depth = depth_test(value)
        return bool(chosen) and COMPARISONS[sign](round(float(chosen), 3), depth)
    return chosen.lower() in value.lower().split(OR)


@dataclass(eq=False)
class Product:
    """One size and depth of an anchor, with its data for one family of codes."""

    name: str
    family: Family
    row: ProductRow
    # For each numeric column, the unit in the file's heading: its name and size.
    units: Mapping[str, tuple[str, Unit]]
    variants: list[ProductRow] = field(default_factory=list)

    @property
    def rows(self) -> tuple[ProductRow, ...]:
        """The product's own row, then its further rows."""
        return (self.row, *self.variants)

    @property
    def depth_unit(self) -> Unit:
        """The unit of a bare depth in its name: that of its file's `hef`, or else mm."""
        return self.units.get("hef", ("mm", Unit(1.0, None)))[1]

    @property
    def kind(self) -> AnchorKind:
        """The type of anchor, such as `screw` or `adhesive`."""
        return cast(AnchorKind, self.text("kind"))

    def text(self, column: str) -> str:
        """Return a value of the product's own row as text, which is empty for a blank."""
        return str(self.row.values.get(column, ""))

    @property
    def has_free_depth(self) -> bool:
        """Whether the user chooses hef, between hef_min and hef_max."""
        return "hef" not in self.row.values and "hef_min" in self.row.values

    def listed(self, column: str) -> list[str]:
        """Return the values in a column that has several."""
        if column in self.row.values:
            return self.text(column).split(OR)
        return []

    def number(self, column: str) -> float | None:
        """Return a number of the product's own row, in N, mm and MPa; None for a blank, a word or a formula."""
        value = self.row.values.get(column)
        return value if isinstance(value, float) else None

    def offers(self, selector: str) -> list[str]:
        """Return the values of a selector, such as `base`, that some further row is for."""
        tested = [value for row in self.variants for name, value in row.tests if name == selector]
        if tested:
            return list(dict.fromkeys(OR.join(tested).split(OR)))
        return []

    def shown(self, column: str, value: float | str) -> str:
        """Return a value in the unit that its file uses."""
        if isinstance(value, str):
            return value
        name, unit = self.units.get(column, ("", Unit(1.0, None)))
        return f"{unit.of(value):.6g} {name}".strip()


def as_digested(value: float | str) -> str:
    """Return a value as a digest takes it: a number to nine figures, so that its unit makes no difference."""
    return value if isinstance(value, str) else f"{value:.9g}"


def in_unit(value: float | str | None, unit: Unit) -> float | str | None:
    """Return a number in this unit, without the noise of converting it there and back; anything else as it is."""
    if isinstance(value, float):
        return float(f"{unit.of(value):.12g}")
    return value
