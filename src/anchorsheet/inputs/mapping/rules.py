"""The rules of a mapping, and how they are matched to a file's headings and notes."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal, TypeAlias, get_args

from anchorsheet.inputs.fields import FIELDS
from anchorsheet.notation.cells import Cell, text_of
from anchorsheet.notation.written_units import plain

FORMAT = 1
SHEET_TITLE = "Mapping"

# What a rule may give, besides the inputs.
COMMENT = "comment"
LOAD_LEVEL = "load_level"
LOAD_PER = "load_per"
LAYOUT = "layout"
# The values that those three take.
FACTORED = "factored"
SERVICE = "service"
CONNECTION = "connection"
ANCHOR = "anchor"
IN_ROWS = "rows"
IN_COLUMNS = "columns"
ANSWERS = {LOAD_LEVEL: (FACTORED, SERVICE), LOAD_PER: (CONNECTION, ANCHOR), LAYOUT: (IN_ROWS, IN_COLUMNS)}
# The columns of an export, each with the heading under which the reactions of any program are read.
JOINT = "reaction_joint"
OF_AN_EXPORT = {JOINT: "Joint", "reaction_case": "Load Case"}
OF_AN_EXPORT |= {f"reaction_{name}": name for name in ("FX", "FY", "FZ", "MX", "MY", "MZ")}

# In `column`, this goes before the name of a sheet.
SHEET_MARK = "sheet:"

How: TypeAlias = Literal[
    "total",
    "per anchor",
    "tension positive",
    "compression positive",
    "reverse sign",
    "separate case",
    "as written",
    "where blank",
    "always",
]
HOWS: tuple[How, ...] = get_args(How)

_BRACKETS = str.maketrans("[{【〔]}】〕", "(((())))")


@dataclass(frozen=True)
class Rule:
    """One row of a mapping.

    `column` is a heading, a note or a sheet; without one, the rule is a constant. With `when`, it applies only to the
    cells of that column that say so.
    """

    column: str
    # More than one where a cell is split, as `pattern` shows.
    inputs: tuple[str, ...]
    unit: str = ""
    value: Cell = None
    when: str = ""
    how: frozenset[How] = frozenset()
    factor: float = 1.0
    load_case: str = ""
    pattern: str = ""
    # Where it stands in the mapping. A guess stands nowhere.
    place: str = ""

    @property
    def input(self) -> str:
        """The input that it gives; of several, the first that is no comment."""
        return next((name for name in self.inputs if name != COMMENT), COMMENT)

    @property
    def is_guess(self) -> bool:
        """Whether we guessed it, and the engineer did not write it."""
        return not self.place

    @property
    def takes_the_cells(self) -> bool:
        """Whether the cells of its column are the values of a design's inputs."""
        return self.input in FIELDS and self.value is None and not self.when

    @property
    def multiplier(self) -> float:
        """What its column's numbers are multiplied by."""
        is_reversed = "reverse sign" in self.how or "compression positive" in self.how
        return -self.factor if is_reversed else self.factor

    def as_row(self) -> list[Cell]:
        """Return its cells, under the headings of a mapping."""
        hows: list[str] = [how for how in HOWS if how in self.how]
        if self.factor != 1:
            hows.append(f"times {self.factor:g}")
        written = self.pattern or self.input
        return [self.column, written, self.unit, self.value, self.when, ", ".join(hows), self.load_case]


@lru_cache(maxsize=8192)
def key_of(text: str) -> str:
    """Return a text without its spaces, its letter case and its kind of brackets, for matching.

    A lone letter keeps its case: T is no t.
    """
    key = "".join(plain(text).translate(_BRACKETS).split())
    name, bracket, rest = key.partition("(")
    if len(name) == 1:
        return f"{name}{bracket}{rest.casefold()}"
    return key.casefold()


@dataclass(frozen=True)
class Mapping:
    """Rules in their order. It is false if there are none."""

    rules: tuple[Rule, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.rules)

    @cached_property
    def _by_column(self) -> dict[str, list[Rule]]:
        found: dict[str, list[Rule]] = {}
        for rule in self.rules:
            found.setdefault(key_of(rule.column), []).append(rule)
        return found

    @property
    def constants(self) -> list[Rule]:
        """The rules with no column, which give their values to every connection."""
        return self._by_column.get("", [])

    def about(self, text: str) -> list[Rule]:
        """Return the rules for this heading or note."""
        if not self.rules or not text.strip():
            return []
        return self._by_column.get(key_of(text), [])

    def of_note(self, text: str) -> list[Rule]:
        """Return the rules that answer a note, by a value or as a comment."""
        return [
            rule for rule in self.about(text) if not rule.when and (rule.value is not None or rule.input == COMMENT)
        ]

    def of_sheet(self, title: str) -> list[Rule]:
        """Return the rules for the sheet with this title."""
        return self.about(f"{SHEET_MARK} {title}")

    def without(self, rules: Iterable[Rule]) -> "Mapping":
        """Return the mapping with these rules left out."""
        gone = set(rules)
        return Mapping(tuple(rule for rule in self.rules if rule not in gone))

    def over(self, shared: "Mapping") -> "Mapping":
        """Return a job's own mapping together with the office's. Where both speak of one thing, the job's is kept."""
        spoken_of = set(map(_subject, self.rules))
        return Mapping(self.rules + tuple(rule for rule in shared.rules if _subject(rule) not in spoken_of))


NO_MAPPING = Mapping()


def _subject(rule: Rule) -> tuple[str, str]:
    """Return what a rule speaks of: its column and cell, or for a constant, its input."""
    if not rule.column:
        return "", rule.input
    return key_of(rule.column), key_of(rule.when)


def layout_of(mapping: Mapping, title: str = "") -> str:
    """Return `rows` or `columns` if the mapping says how this sheet has its connections; otherwise nothing."""
    rules = (*mapping.of_sheet(title), *mapping.constants)
    return next((text_of(rule.value) for rule in rules if rule.input == LAYOUT), "")


def in_their_order(mapping: Mapping, used: Iterable[Rule]) -> list[Rule]:
    """Return the mapping's own rules that were used, in whatever form, in the order in which it has them."""
    places = {rule.place for rule in used}
    return [rule for rule in mapping.rules if rule.place in places]
