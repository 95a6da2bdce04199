"""The Excel functions that we work out ourselves, mostly because they choose a branch or work on references.

Each takes the interpreter, its arguments as nodes that are not yet worked out, and whether it is in an array formula.
An `axis` is 0 for rows and 1 for columns.
"""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, TypeAlias

from anchorsheet.formula.syntax import ERROR_CALL, Node
from anchorsheet.formula.values import (
    LAST_COLUMN,
    LAST_ROW,
    NA,
    REF,
    VALUE,
    Area,
    CannotEvaluate,
    Operand,
    Scalar,
    apply,
    as_rows,
    element,
    elementwise,
    shape_of,
    to_number,
    to_text,
    to_truth,
)
from anchorsheet.messages.workbooks import Obstacle
from anchorsheet.notation.cells import CellError

if TYPE_CHECKING:
    from anchorsheet.formula.interpreter import Interpreter

Form: TypeAlias = Callable[["Interpreter", list[Node], bool], Operand]

_ERROR_TYPES = {"#NULL!": 1.0, "#DIV/0!": 2.0, "#VALUE!": 3.0, "#REF!": 4.0, "#NAME?": 5.0, "#NUM!": 6.0, "#N/A": 7.0}
_ERROR_TYPES |= {"#GETTING_DATA": 8.0, "#SPILL!": 9.0, "#CALC!": 14.0}
_SUBTOTALS = {1: "AVERAGE", 2: "COUNT", 3: "COUNTA", 4: "MAX", 5: "MIN", 6: "PRODUCT", 9: "SUM"}


def _call(name: str, *nodes: Node) -> Node:
    return {"node_type": "Function", "name": name, "args": list(nodes)}


def _literal(value: Operand) -> Node:
    return {"node_type": "Literal", "value": value}


def _select(
    calc: "Interpreter",
    selector: Node,
    branches: list[Node],
    as_array: bool,
    choose: Callable[[Scalar], int | CellError],
) -> Operand:
    """Return the branch whose index `choose` gives for the selector; for an array, cell by cell.

    Only the branches that are chosen are worked out.
    """
    branches = [_literal(0.0) if branch["node_type"] == "Omitted" else branch for branch in branches]
    selected = calc.value(selector, as_array)
    if not isinstance(selected, list):
        choice = choose(selected)
        if isinstance(choice, CellError):
            return choice
        return calc.operand(branches[choice], as_array)
    chosen = {choose(cell) for row in selected for cell in row}
    options = [calc.value(branch, True) if index in chosen else None for index, branch in enumerate(branches)]

    def pick(cell: Scalar, *cells: Scalar) -> Scalar:
        choice = choose(cell)
        return choice if isinstance(choice, CellError) else cells[choice]

    return elementwise(pick, [selected, *options])


def _if(calc: "Interpreter", nodes: list[Node], as_array: bool) -> Operand:
    def choose(cell: Scalar) -> int | CellError:
        truth = to_truth(cell)
        return truth if isinstance(truth, CellError) else int(not truth)

    return _select(calc, nodes[0], [*nodes[1:], _literal(False)][:2], as_array, choose)


def _ifs(calc: "Interpreter", nodes: list[Node], as_array: bool) -> Operand:
    otherwise = _call("IFS", *nodes[2:]) if nodes[2:] else _literal(NA)
    return _if(calc, [*nodes[:2], otherwise], as_array)


def _choose(calc: "Interpreter", nodes: list[Node], as_array: bool) -> Operand:
    def choose(cell: Scalar) -> int | CellError:
        number = to_number(cell)
        if isinstance(number, CellError):
            return number
        return int(number) - 1 if 1 <= number < len(nodes) else VALUE

    return _select(calc, nodes[0], nodes[1:], as_array, choose)


def _switch(calc: "Interpreter", nodes: list[Node], as_array: bool) -> Operand:
    cases = [_one(calc, node) for node in nodes[1:-1:2]]
    default = _literal(NA) if len(nodes) % 2 else nodes[-1]

    def choose(cell: Scalar) -> int | CellError:
        matches = (index for index, case in enumerate(cases) if apply("=", cell, case) is True)
        if isinstance(cell, CellError):
            return cell
        return next(matches, len(cases))

    return _select(calc, nodes[0], [*nodes[2::2], default], as_array, choose)


def _if_error(only: CellError | None, calc: "Interpreter", nodes: list[Node], as_array: bool) -> Operand:
    """IFERROR, or IFNA where it catches `only` that error."""

    def caught(cell: Scalar) -> bool:
        return isinstance(cell, CellError) and only in (None, cell)

    tried = calc.value(nodes[0], as_array)
    if not any(caught(cell) for row in as_rows(tried) for cell in row):
        return tried
    return elementwise(lambda cell, other: other if caught(cell) else cell, [tried, calc.value(nodes[1], as_array)])


def _let(calc: "Interpreter", nodes: list[Node], as_array: bool) -> Operand:
    if len(nodes) % 2 == 0 or any(name["node_type"] != "Reference" for name in nodes[:-1:2]):
        raise CannotEvaluate(Obstacle.LET_MALFORMED())
    outer = dict(calc.variables)
    for name, node in zip(nodes[:-1:2], nodes[1::2], strict=True):
        calc.variables[name["reference"].upper()] = calc.operand(node, True)
    result = calc.operand(nodes[-1], as_array)
    calc.variables = outer
    return result


def _one(calc: "Interpreter", node: Node, as_array: bool = True) -> Scalar:
    """Return the value of an argument that must be a single one."""
    value = calc.value(node, as_array)
    if isinstance(value, list):
        raise CannotEvaluate(Obstacle.SEVERAL_VALUES())
    return value


def _whole_numbers(calc: "Interpreter", nodes: list[Node], as_array: bool) -> list[int] | CellError:
    """Return the arguments cut to whole numbers, or the first error among them."""
    numbers = [to_number(_one(calc, node, as_array)) for node in nodes]
    errors = [number for number in numbers if isinstance(number, CellError)]
    if errors:
        return errors[0]
    return [int(number) for number in numbers if isinstance(number, float)]


def _shape(operand: Operand) -> tuple[int, int]:
    if isinstance(operand, Area):
        return operand.shape
    return shape_of(operand)


def _first_and_last(number: int, count: int) -> tuple[int, int]:
    """Return the rows or columns, from zero, that a number of INDEX picks out of `count`. A 0 picks them all."""
    if number:
        return number - 1, number - 1
    return 0, count - 1


def _index(calc: "Interpreter", nodes: list[Node], as_array: bool) -> Operand:
    source = calc.operand(nodes[0], True)
    if isinstance(source, CellError):
        return source
    height, width = _shape(source)

    def part(*given: Scalar) -> Operand:
        numbers = _whole_numbers(calc, [_literal(each) for each in given], False)
        if isinstance(numbers, CellError):
            return numbers
        if len(numbers) == 2:
            row, column = numbers
        elif height == 1:  # a lone number counts along a single row
            row = 0
            column = numbers[0]
        else:
            row = numbers[0]
            column = 0
        if min(row, column) < 0:
            return VALUE
        if row > height or column > width:
            return REF
        top, bottom = _first_and_last(row, height)
        left, right = _first_and_last(column, width)
        if isinstance(source, Area):
            return Area(source.sheet, source.top + top, source.left + left, source.top + bottom, source.left + right)
        return calc.contents([[element(source, r, c) for c in range(left, right + 1)] for r in range(top, bottom + 1)])

    positions = [calc.value(node, as_array) for node in nodes[1:]]
    scalars = [position for position in positions if not isinstance(position, list)]
    if len(scalars) == len(positions):
        return part(*scalars)
    return elementwise(lambda *given: element(calc.contents(part(*given)), 0, 0), positions)


def _lookup(axis: int, calc: "Interpreter", nodes: list[Node], as_array: bool) -> Operand:
    """VLOOKUP and HLOOKUP as INDEX and MATCH, so that a blank cell that is found stays blank."""
    table = _literal(calc.operand(nodes[1], True))
    step = _literal(_one(calc, nodes[2], as_array))
    nearest = to_truth(_one(calc, nodes[3], as_array)) if nodes[3:] else True
    if apply("<", step["value"], 1.0) is True:
        return VALUE
    order = -1 if axis else 1
    keys = _call("INDEX", table, *[_literal(0.0), _literal(1.0)][::order])
    found = _call("MATCH", nodes[0], keys, _literal(to_number(nearest)))
    return _index(calc, [table, *[found, step][::order]], as_array)


def _recase(change: Callable[[str], str], calc: "Interpreter", nodes: list[Node], as_array: bool) -> Operand:
    texts = elementwise(to_text, [calc.value(nodes[0], as_array)])
    return elementwise(lambda text: change(text) if isinstance(text, str) else text, [texts])


def _offset(calc: "Interpreter", nodes: list[Node], as_array: bool) -> Operand:
    start = calc.operand(nodes[0], as_array)
    numbers = _whole_numbers(calc, nodes[1:], as_array)
    if isinstance(numbers, CellError) or not isinstance(start, Area):
        return next((each for each in (start, numbers) if isinstance(each, CellError)), VALUE)
    size = list(start.shape)
    for axis, node in enumerate(nodes[3:]):
        if node["node_type"] != "Omitted":
            size[axis] = numbers[2 + axis]
    height, width = size
    if min(height, width) < 0:
        raise CannotEvaluate(Obstacle.NEGATIVE_OFFSET())
    top = start.top + numbers[0]
    left = start.left + numbers[1]
    area = Area(start.sheet, top, left, top + height - 1, left + width - 1)
    if 0 <= top <= area.bottom <= LAST_ROW and 0 <= left <= area.right <= LAST_COLUMN:
        return area
    return REF


def _indirect(calc: "Interpreter", nodes: list[Node], as_array: bool) -> Operand:
    text = to_text(_one(calc, nodes[0], as_array))
    if isinstance(text, CellError) or not text:
        return text or REF
    if nodes[1:] and to_truth(_one(calc, nodes[1], as_array)) is not True:
        raise CannotEvaluate(Obstacle.R1C1_REFERENCE())
    target = calc.reference(text, (0, 0))
    return target if isinstance(target, Area) else REF


def _position(axis: int, calc: "Interpreter", nodes: list[Node], as_array: bool) -> Operand:
    """ROW or COLUMN."""
    area = calc.operand(nodes[0], as_array) if nodes else calc.surroundings.own_area()
    if not isinstance(area, Area):
        return area if isinstance(area, CellError) else VALUE
    first = (area.top, area.left)[axis] + 1
    count = area.shape[axis] if as_array else 1
    numbers: list[Scalar] = [float(first + step) for step in range(count)]
    if axis:
        return calc.contents([numbers])
    return calc.contents([[number] for number in numbers])


def _size(axis: int, calc: "Interpreter", nodes: list[Node], as_array: bool) -> Operand:
    """ROWS or COLUMNS."""
    operand = calc.operand(nodes[0], True)
    if isinstance(operand, CellError):
        return operand
    return float(_shape(operand)[axis])


def _is_formula(calc: "Interpreter", nodes: list[Node], as_array: bool) -> Operand:
    operand = calc.operand(nodes[0], as_array)
    area = operand if as_array else calc.intersect(operand)
    if not isinstance(area, Area):
        return area if isinstance(area, CellError) else VALUE
    return calc.contents(calc.surroundings.has_formulas(area))


def _single(calc: "Interpreter", nodes: list[Node], as_array: bool) -> Operand:
    """The operator @, which a file stores as SINGLE."""
    operand = calc.intersect(calc.operand(nodes[0], as_array))
    return operand[0][0] if isinstance(operand, list) else operand


def _subtotal(calc: "Interpreter", nodes: list[Node], as_array: bool) -> Operand:
    numbers = _whole_numbers(calc, nodes[:1], as_array)
    if isinstance(numbers, CellError):
        return numbers
    visible_only, kind = divmod(numbers[0], 100)
    areas = [calc.operand(node, as_array) for node in nodes[1:]]
    if kind not in _SUBTOTALS or visible_only > 1 or not all(isinstance(area, Area) for area in areas):
        raise CannotEvaluate(Obstacle.SUBTOTAL_KIND())
    cells = (calc.surroundings.read_for_subtotal(area, bool(visible_only)) for area in areas if isinstance(area, Area))
    return calc.operand(_call(_SUBTOTALS[kind], *map(_literal, cells)), as_array)


def _spill(calc: "Interpreter", nodes: list[Node], as_array: bool) -> Operand:
    """The operator #, which a file stores as ANCHORARRAY."""
    area = calc.operand(nodes[0], as_array)
    if isinstance(area, Area):
        return calc.surroundings.spill_of(area)
    return REF


def _error_type(value: Scalar) -> Scalar:
    """Return Excel's number for an error.

    A refusal, which carries its reason as its text, is #VALUE! in a spreadsheet.
    """
    if not isinstance(value, CellError):
        return NA
    return _ERROR_TYPES.get(value.text, _ERROR_TYPES["#VALUE!"])


# The fewest and the most arguments, and what to do with them.
FORMS: dict[str, tuple[int, int, Form]] = {
    ERROR_CALL: (1, 1, lambda calc, nodes, _: CellError(str(_one(calc, nodes[0])))),
    "IF": (2, 3, _if),
    "IFS": (2, 254, _ifs),
    "CHOOSE": (2, 255, _choose),
    "SWITCH": (3, 254, _switch),
    "IFERROR": (2, 2, partial(_if_error, None)),
    "IFNA": (2, 2, partial(_if_error, NA)),
    "ERROR.TYPE": (1, 1, lambda calc, nodes, as_array: elementwise(_error_type, [calc.value(nodes[0], as_array)])),
    "ISFORMULA": (1, 1, _is_formula),
    "LET": (3, 253, _let),
    "INDEX": (2, 3, _index),
    "VLOOKUP": (3, 4, partial(_lookup, 0)),
    "HLOOKUP": (3, 4, partial(_lookup, 1)),
    "UPPER": (1, 1, partial(_recase, str.upper)),
    "LOWER": (1, 1, partial(_recase, str.lower)),
    "OFFSET": (3, 5, _offset),
    "INDIRECT": (1, 2, _indirect),
    "ROW": (0, 1, partial(_position, 0)),
    "COLUMN": (0, 1, partial(_position, 1)),
    "ROWS": (1, 1, partial(_size, 0)),
    "COLUMNS": (1, 1, partial(_size, 1)),
    "SUBTOTAL": (2, 255, _subtotal),
    "SINGLE": (1, 1, _single),
    "ANCHORARRAY": (1, 1, _spill),
    "VALUE": (1, 1, lambda calc, nodes, as_array: elementwise(to_number, [calc.value(nodes[0], as_array)])),
    "HYPERLINK": (1, 2, lambda calc, nodes, as_array: calc.value(nodes[-1], as_array)),
}
