"""Excel's values, conversions and operators."""

import math
import operator
import re
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import chain, compress, count, islice, repeat
from typing import NamedTuple, TypeAlias

from anchorsheet.messages.message import Message
from anchorsheet.messages.workbooks import Obstacle
from anchorsheet.notation.cells import CellError

Scalar: TypeAlias = bool | int | float | str | CellError | None  # dates are serial numbers, as in Excel
Array: TypeAlias = list[list[Scalar]]

VALUE = CellError("#VALUE!")
DIV0 = CellError("#DIV/0!")
NUM = CellError("#NUM!")
NA = CellError("#N/A")
REF = CellError("#REF!")
NAME = CellError("#NAME?")
# Of a worksheet, counted from zero.
LAST_ROW = 1_048_575
LAST_COLUMN = 16_383
MAX_ARRAY_CELLS = 5_000_000

_NUMBER = re.compile(r"\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,2})?\s*")


class CannotEvaluate(Exception):
    """Excel would know the value and we do not. Unlike an error value, IFERROR cannot catch this."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message


class Area(NamedTuple):
    """A rectangle of cells: zero-based and inclusive."""

    sheet: str
    top: int
    left: int
    bottom: int
    right: int

    @property
    def shape(self) -> tuple[int, int]:
        """The number of rows and of columns."""
        return self.bottom - self.top + 1, self.right - self.left + 1


Operand: TypeAlias = Scalar | Array | Area


def as_rows(value: Scalar | Array) -> Array:
    """Return an array as it is, and one value as an array of one cell."""
    return value if isinstance(value, list) else [[value]]


def shape_of(value: Scalar | Array) -> tuple[int, int]:
    """Return the number of rows and of columns; one value has one of each."""
    if isinstance(value, list):
        return len(value), len(value[0])
    return 1, 1


def to_number(value: Scalar) -> float | CellError:
    """Convert a value as Excel's arithmetic does. A text whose number depends on the region cannot be evaluated."""
    if not isinstance(value, str):
        return value if isinstance(value, CellError) else float(value or 0)
    if _NUMBER.fullmatch(value):
        return float(value)
    if re.fullmatch(r"[\d\s.,/:%$€()+-]*\d[\d\s.,/:%$€()+-]*", value):
        raise CannotEvaluate(Obstacle.REGIONAL_NUMBER(value=value))
    return VALUE


def to_text(value: Scalar) -> str | CellError:
    """Convert a value as Excel's & does, with numbers to 15 figures."""
    if value is None or isinstance(value, str | CellError):
        return value or ""
    if isinstance(value, bool):
        return str(value).upper()
    return f"{value + 0:.15G}" if value else "0"


def to_truth(value: Scalar) -> bool | CellError:
    """Convert a value as the condition of IF does."""
    if isinstance(value, str):
        if value.upper() in ("TRUE", "FALSE"):
            return value.upper() == "TRUE"
        return VALUE
    return value if isinstance(value, CellError) else bool(value)


def apply(symbol: str, left: Scalar, right: Scalar) -> Scalar:
    """Return the result of one of Excel's operators on two values."""
    for side in (left, right):
        if isinstance(side, CellError):
            return side
    if symbol == "&":
        return f"{to_text(left)}{to_text(right)}"
    if symbol in _COMPARISONS:
        return bool(_COMPARISONS[symbol](_rank(left, right), _rank(right, left)))
    a = to_number(left)
    b = to_number(right)
    if isinstance(a, CellError) or isinstance(b, CellError):
        return VALUE
    try:
        result = _ARITHMETIC[symbol](a, b)
    except ZeroDivisionError:
        return DIV0
    except OverflowError:
        return NUM
    if symbol == "^" and a == b == 0:
        return NUM
    if isinstance(result, float) and math.isfinite(result):
        return result
    return NUM


def elementwise(function: Callable[..., Scalar], operands: Sequence[Scalar | Array]) -> Scalar | Array:
    """Apply a function to each cell of the operands, which are stretched to one shape as Excel does."""
    arrays = [operand for operand in operands if isinstance(operand, list)]
    if not arrays:
        return function(*operands)
    height = max(len(array) for array in arrays)
    width = max(len(array[0]) for array in arrays)
    if height * width > MAX_ARRAY_CELLS:
        raise CannotEvaluate(Obstacle.ARRAY_TOO_LARGE(limit=MAX_ARRAY_CELLS))
    # A long range is mostly blanks and repeats. No array is changed once made, so equal rows may be one list.
    flat = [_flat(each, height, width) for each in operands]
    if width == 1:
        columns = [list(each) for each in flat]
        length = max(map(_length_before_repeats, columns))
        rows = list(islice(map(lru_cache(None, typed=True)(lambda *cells: [function(*cells)]), *columns), length))
        return rows + rows[-1:] * (height - length)
    cells = list(map(lru_cache(None, typed=True)(function), *flat))
    return [cells[start : start + width] for start in range(0, len(cells), width)]


def _length_before_repeats(column: list[Scalar]) -> int:
    """Return a column's length up to the first of the cells at its end that are all the same.

    The blanks under a table are such cells.
    """
    differs_from_last = map(operator.is_not, reversed(column), repeat(column[-1]))
    repeats = next(compress(count(), differs_from_last), len(column))
    return len(column) - repeats + 1


def _flat(value: Scalar | Array, height: int, width: int) -> Iterable[Scalar]:
    """Return the cells of a value that is stretched to this shape, row after row."""
    if not isinstance(value, list):
        return repeat(value, height * width)
    if len(value) == height and len(value[0]) == width:
        return chain.from_iterable(value)
    return (element(value, row, column) for row in range(height) for column in range(width))


def element(value: Scalar | Array, row: int, column: int) -> Scalar:
    """Return one cell of a value that is stretched over a larger range.

    As in Excel, one row or column repeats, and the rest is #N/A.
    """
    if not isinstance(value, list):
        return value
    if len(value) <= 1:
        row = 0
    if len(value[0]) <= 1:
        column = 0
    if row < len(value) and column < len(value[row]):
        return value[row][column]
    return NA


def _rank(value: Scalar, other: Scalar) -> tuple[int, float | str]:
    """Return the key by which a value compares with another.

    Numbers sort before text, and text before booleans. A blank takes the other side's type.
    """
    if value is None:
        if isinstance(other, str):
            return 1, ""
        if isinstance(other, bool):
            return 2, False
        return 0, 0.0
    if isinstance(value, str):
        return 1, value.lower()
    if isinstance(value, bool):
        return 2, value
    return 0, float(f"{value:.15g}")


_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": operator.pow}
_COMPARISONS = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
