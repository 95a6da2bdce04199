"""Look-ups in long ranges. An index narrows a search to the rows that may match; the function itself then decides."""

import re
from bisect import bisect_right
from collections.abc import Callable, Hashable, Sequence
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple, TypeAlias

from anchorsheet.formula.values import NA, Array, CannotEvaluate, Scalar, as_rows
from anchorsheet.messages.workbooks import Obstacle
from anchorsheet.notation.cells import CellError

Arguments: TypeAlias = Sequence[Scalar | Array]

# The position of each function's first range of criteria.
_FIRST_CRITERION = dict.fromkeys(("COUNTIF", "COUNTIFS", "SUMIF", "AVERAGEIF"), 0)
_FIRST_CRITERION |= dict.fromkeys(("SUMIFS", "MAXIFS", "MINIFS"), 1)
# A text with a letter, and no comparison, wildcard, error or truth value, matches nothing but itself.
_PLAIN_TEXT = re.compile(r"(?![<>=#]|(?:TRUE|FALSE)$)(?=.*[^\W\d])[^*?~]*", re.IGNORECASE | re.DOTALL)


class LongRange(list[list[Scalar]]):
    """Cells that many formulas read. They keep their index, and the results worked out over them."""

    def __hash__(self) -> int:  # type: ignore[override]
        return id(self)

    @cached_property
    def results(self) -> dict[Hashable, Scalar | Array]:
        """The results of functions over these cells, by function and arguments."""
        return {}

    @cached_property
    def flat(self) -> list[Scalar]:
        """The cells, row after row."""
        return list(chain.from_iterable(self))

    @cached_property
    def _positions(self) -> dict[Hashable, list[int]]:
        positions: dict[Hashable, list[int]] = {}
        for position, cell in enumerate(self.flat):
            positions.setdefault(_key(cell), []).append(position)
        return positions

    @cached_property
    def _by_type(self) -> dict[type, "_Ordered"]:
        cells: dict[type, list[tuple[Any, int]]] = {}
        for position, cell in enumerate(self.flat):
            if isinstance(cell, bool | float | str):
                key = cell.lower() if isinstance(cell, str) else cell
                cells.setdefault(type(cell), []).append((key, position))
        return {kind: _Ordered(each, each == sorted(each), max(each)[0]) for kind, each in cells.items()}

    def last_not_above(self, wanted: Scalar) -> int | None:
        """Return the position of the last cell that is not above `wanted`, or None.

        Blanks and cells of another type are ignored.
        """
        ordered = self._by_type.get(type(wanted))
        if ordered is None:
            return None
        key = wanted.lower() if isinstance(wanted, str) else wanted
        if key >= ordered.highest:
            return ordered.cells[-1][1]
        if not ordered.is_sorted:
            raise CannotEvaluate(Obstacle.NOT_SORTED())
        count = bisect_right(ordered.cells, (key, len(self.flat)))
        return ordered.cells[count - 1][1] if count else None

    def may_equal(self, wanted: Scalar | Array) -> list[int] | None:
        """Return the positions of the cells that may equal `wanted`, or None where the index cannot tell."""
        if isinstance(wanted, float) or (isinstance(wanted, str) and _PLAIN_TEXT.fullmatch(wanted)):
            return self._positions.get(_key(wanted), [])
        return None


class _Ordered(NamedTuple):
    cells: list[tuple[Any, int]]  # with their positions
    is_sorted: bool
    highest: Any


def _key(cell: Scalar) -> Hashable:
    """Return a cell's key in the index, which is the same for all cells that a search may take as equal."""
    if not isinstance(cell, str | float):
        return None
    try:
        return f"{float(cell) + 0.0:.12g}"
    except ValueError:
        return str(cell).strip().casefold()


def narrowed_to_criteria(name: str, arguments: Arguments) -> Arguments:
    """Return the arguments of SUMIFS or its kin, without the rows that one criterion rules out."""
    ranges = [each for each in arguments if isinstance(each, list)]
    if name not in _FIRST_CRITERION or not ranges or not all(isinstance(each, LongRange) for each in ranges):
        return arguments
    first = _FIRST_CRITERION[name]
    criteria = zip(arguments[first::2], arguments[first + 1 :: 2], strict=False)
    found = (
        cells.may_equal(wanted.removeprefix("=") if isinstance(wanted, str) else wanted)
        for cells, wanted in criteria
        if isinstance(cells, LongRange)
    )
    kept = min((each for each in found if each is not None), key=len, default=None)
    if kept is None:
        return arguments
    return [_only(each, kept) for each in arguments]


def look_up(name: str, arguments: Arguments, compute: Callable[[Arguments], Scalar | Array]) -> Scalar | Array:
    """Work out MATCH, XMATCH, XLOOKUP or LOOKUP.

    `compute` is formualizer's, which takes a blank for 0 in a nearest match.
    """
    if len(arguments) < 2:
        return compute(arguments)
    wanted = arguments[0]
    if isinstance(wanted, list | CellError):
        return compute(arguments)
    keys = as_rows(arguments[1])
    if name == "LOOKUP":
        results = arguments[2] if arguments[2:] else None
        return _nearest(name, wanted, keys, results)
    modes = list(arguments[4:] if name == "XLOOKUP" else arguments[2:])
    if name == "MATCH" and modes in ([], [1]):
        return _nearest(name, wanted, keys, results=None)
    if modes and modes[0] in (1, -1) and any(None in row for row in keys):
        raise CannotEvaluate(Obstacle.BLANKS_IN_RANGE(name=name))
    if isinstance(keys, LongRange) and not any(modes):
        return _exact(name, arguments, keys, compute)
    return compute(arguments)


def _exact(
    name: str, arguments: Arguments, keys: LongRange, compute: Callable[[Arguments], Scalar | Array]
) -> Scalar | Array:
    """Look for an exact match, among only the rows that the index allows where it can tell."""
    in_line = len(keys[0]) == 1 and all(len(each) == len(keys) for each in arguments if isinstance(each, list))
    positions = keys.may_equal(arguments[0]) if in_line else None
    if positions is None:
        return compute(arguments)
    positions = (positions or [0]) * 2  # one cell would not be taken for a range
    narrowed = list(arguments)
    for index, argument in enumerate(arguments):
        if isinstance(argument, list):
            narrowed[index] = [argument[position] for position in positions]
    found = compute(narrowed)
    if name != "XLOOKUP" and isinstance(found, float):
        return positions[int(found) - 1] + 1.0
    return found


def _nearest(name: str, wanted: Scalar, keys: Array, results: Scalar | Array) -> Scalar:
    """Work out MATCH or LOOKUP for the last key that is not above `wanted`."""
    if min(len(keys), len(keys[0])) > 1:
        if name == "MATCH" or results is not None:
            return NA
        table = keys if len(keys) >= len(keys[0]) else [list(column) for column in zip(*keys, strict=True)]
        keys = [row[:1] for row in table]
        results = [row[-1:] for row in table]
    position = _indexed(keys).last_not_above(wanted)
    if position is None:
        return NA
    if name == "MATCH":
        return position + 1.0
    if results is None:
        results = keys
    cells = _indexed(as_rows(results)).flat
    if position >= len(cells):
        raise CannotEvaluate(Obstacle.UNEQUAL_RANGES(name=name))
    return cells[position]


def _indexed(cells: Array) -> LongRange:
    return cells if isinstance(cells, LongRange) else LongRange(cells)


def _only(argument: Scalar | Array, positions: list[int]) -> Scalar | Array:
    """Return a long range's cells at these positions.

    Two blanks more keep it a range; the criterion that chose the positions matches no blank.
    """
    if not isinstance(argument, LongRange):
        return argument
    return [*([argument.flat[position]] for position in positions), [None], [None]]
