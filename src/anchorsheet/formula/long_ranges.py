"""Look-ups in long ranges. An index narrows a search to the rows that may match; the function itself then decides."""

import re
from bisect import bisect_right
from collections.abc import Callable, Hashable, Sequence
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple, TypeAlias

from anchorsheet.formula.values import NA, Array, CannotEvaluate, Scalar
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
        return {}

    @cached_property
    def flat(self) -> list[Scalar]:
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
                cells.setdefault(type(cell), []).append((cell.lower() if isinstance(cell, str) else cell, position))
        return {kind: _Ordered(each, each == sorted(each), max(each)[0]) for kind, each in cells.items()}

    def last_not_above(self, wanted: Scalar) -> int | None:
        """Blanks and cells of another type are passed over."""
        if (ordered := self._by_type.get(type(wanted))) is None:
            return None
        key = wanted.lower() if isinstance(wanted, str) else wanted
        if key >= ordered.highest:
            return ordered.cells[-1][1]
        if not ordered.is_sorted:
            raise CannotEvaluate(Obstacle.NOT_SORTED())
        count = bisect_right(ordered.cells, (key, len(self.flat)))
        return ordered.cells[count - 1][1] if count else None

    def may_equal(self, wanted: Scalar | Array) -> list[int] | None:
        """None where the index cannot tell."""
        if isinstance(wanted, float) or (isinstance(wanted, str) and _PLAIN_TEXT.fullmatch(wanted)):
            return self._positions.get(_key(wanted), [])
        return None


class _Ordered(NamedTuple):
    cells: list[tuple[Any, int]]  # with their positions
    is_sorted: bool
    highest: Any


def _key(cell: Scalar) -> Hashable:
    if not isinstance(cell, str | float):
        return None
    try:
        return f"{float(cell) + 0.0:.12g}"
    except ValueError:
        return str(cell).strip().casefold()


def narrowed_to_criteria(name: str, arguments: Arguments) -> Arguments:
    """SUMIFS and its kin, without the rows that one criterion rules out."""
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
    return arguments if kept is None else [_only(each, kept) for each in arguments]


def look_up(name: str, arguments: Arguments, compute: Callable[[Arguments], Scalar | Array]) -> Scalar | Array:
    """MATCH, XMATCH, XLOOKUP or LOOKUP. `compute` is formualizer's, which takes a blank for 0 in a nearest match."""
    if len(arguments) < 2 or isinstance(wanted := arguments[0], list | CellError):
        return compute(arguments)
    keys = arguments[1] if isinstance(arguments[1], list) else [[arguments[1]]]
    modes = list(arguments[4:] if name == "XLOOKUP" else () if name == "LOOKUP" else arguments[2:])
    if name in ("MATCH", "LOOKUP") and modes in ([], [1]):
        return _nearest(name, wanted, keys, arguments[2] if name == "LOOKUP" and arguments[2:] else None)
    if modes and modes[0] in (1, -1) and any(None in row for row in keys):
        raise CannotEvaluate(Obstacle.BLANKS_IN_RANGE(name=name))
    in_line = len(keys[0]) == 1 and all(len(each) == len(keys) for each in arguments if isinstance(each, list))
    positions = keys.may_equal(wanted) if isinstance(keys, LongRange) and in_line and not any(modes) else None
    if positions is None:
        return compute(arguments)
    positions = (positions or [0]) * 2  # one cell would not be taken for a range
    found = compute([[each[at] for at in positions] if isinstance(each, list) else each for each in arguments])
    return positions[int(found) - 1] + 1.0 if name != "XLOOKUP" and isinstance(found, float) else found


def _nearest(name: str, wanted: Scalar, keys: Array, results: Scalar | Array) -> Scalar:
    if min(len(keys), len(keys[0])) > 1:
        if name == "MATCH" or results is not None:
            return NA
        table = keys if len(keys) >= len(keys[0]) else [list(column) for column in zip(*keys, strict=True)]
        keys, results = [row[:1] for row in table], [row[-1:] for row in table]
    position = _indexed(keys).last_not_above(wanted)
    if position is None or name == "MATCH":
        return NA if position is None else position + 1.0
    cells = _indexed(keys if results is None else results if isinstance(results, list) else [[results]]).flat
    if position >= len(cells):
        raise CannotEvaluate(Obstacle.UNEQUAL_RANGES(name=name))
    return cells[position]


def _indexed(cells: Array) -> LongRange:
    return cells if isinstance(cells, LongRange) else LongRange(cells)


def _only(argument: Scalar | Array, positions: list[int]) -> Scalar | Array:
    """Two blanks more keep it a range; the criterion that chose the positions matches no blank."""
    if not isinstance(argument, LongRange):
        return argument
    return [*([argument.flat[position]] for position in positions), [None], [None]]
