"""Works out one formula."""

import difflib
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, partial
from typing import TYPE_CHECKING

from anchorsheet.engine.errors import Refusal
from anchorsheet.formula import library, values
from anchorsheet.formula.forms import FORMS
from anchorsheet.formula.syntax import Node, function_name
from anchorsheet.formula.values import VALUE, Area, Array, CannotEvaluate, Operand, Scalar, elementwise
from anchorsheet.messages.workbooks import Obstacle
from anchorsheet.notation.cells import Argument, CellError, Grid
from anchorsheet.udfs import registry

if TYPE_CHECKING:
    from anchorsheet.catalogs.catalog import Catalog


@dataclass(frozen=True, slots=True)
class Call:
    """One call of an anchorsheet function, and why it gave #VALUE! if it did."""

    name: str
    arguments: Sequence[Argument]
    result: Scalar | Array
    refusal: Refusal | None = None


class Surroundings:
    """The cell that a formula stands in and the workbook around it. This base has neither."""

    row = column = 0
    date1904 = False
    has_add_in = True

    def resolve(self, reference: str, shift: tuple[int, int] | None = None) -> Area | Node:
        """Return the cells that a reference stands for, or the formula of a defined name.

        Relative references move by `shift`; by default, as far as the formula was filled from its first cell.
        """
        raise CannotEvaluate(Obstacle.NO_CELLS(reference=reference))

    def own_area(self) -> Area:
        """Return the cells that the formula fills."""
        return Area("", self.row, self.column, self.row, self.column)

    def spill_of(self, area: Area) -> Area | CellError:
        """Return the cells filled by the array formula whose corner is at `area`, or #REF!."""
        raise NotImplementedError

    def read(self, area: Area) -> Array:
        """Return the values of an area, with dates as serial numbers."""
        raise NotImplementedError

    def has_formulas(self, area: Area) -> Array:
        """Return TRUE or FALSE for each cell of an area, as ISFORMULA does."""
        raise NotImplementedError

    def read_for_subtotal(self, area: Area, visible_only: bool) -> Array:
        """Return an area's values, with blanks for other subtotals and for the rows that a filter hides."""
        raise NotImplementedError

    def read_with_dates(self, area: Area) -> Grid:
        """Return an area's values as a host hands them to an add-in.

        A size that Excel turned into a date must arrive as a date.
        """
        raise NotImplementedError


class Interpreter:
    """Works out the nodes of one formula, and lists the `calls` that it makes of our functions.

    `as_array` is false in an ordinary cell, where a range in place of one value means the cell in line with it.
    """

    def __init__(self, surroundings: Surroundings, catalog: "Catalog | None") -> None:
        self.surroundings = surroundings
        self.catalog = catalog
        self.calls: list[Call] = []
        self.variables: dict[str, Operand] = {}

    def run(self, node: Node, as_array: bool) -> Scalar | Array:
        """Return what the formula's cells show, where a blank becomes 0."""
        try:
            result = self.value(node, as_array)
        except RecursionError:
            raise CannotEvaluate(Obstacle.ENDLESS_NESTING()) from None
        return elementwise(lambda cell: 0.0 if cell is None else cell, [result])

    def value(self, node: Node, as_array: bool) -> Scalar | Array:
        """Return a node's value, reading any cells that it refers to."""
        operand = self.operand(node, as_array)
        return self.contents(operand if as_array else self.intersect(operand))

    def contents(self, operand: Operand) -> Scalar | Array:
        """Return an operand's values; those of a single cell as one value."""
        cells = self.surroundings.read(operand) if isinstance(operand, Area) else operand
        if isinstance(cells, list) and len(cells) == len(cells[0]) == 1:
            return cells[0][0]
        return cells

    def intersect(self, operand: Operand) -> Operand:
        """Narrow a range to its cell in line with the formula, which Excel calls implicit intersection."""
        if not isinstance(operand, Area):
            return operand
        row = operand.top if operand.top == operand.bottom else self.surroundings.row
        column = operand.left if operand.left == operand.right else self.surroundings.column
        inside = operand.top <= row <= operand.bottom and operand.left <= column <= operand.right
        if inside:
            return Area(operand.sheet, row, column, row, column)
        return VALUE

    def operand(self, node: Node, as_array: bool) -> Operand:
        """Work out a node, leaving a reference as the `Area` that it points at."""
        match node["node_type"]:
            case "Literal":
                literal: Operand = node["value"]
                return values.NUM if literal == math.inf else literal
            case "Omitted":
                return None
            case "Reference":
                return self.reference(node["reference"], node.get("shift"))
            case "Function":
                return self._function(function_name(node), node["args"], as_array)
            case "Chain":
                result = self.value(node["args"][0], as_array)
                for symbol, right in zip(node["operators"], node["args"][1:], strict=True):
                    result = elementwise(partial(values.apply, symbol), [result, self.value(right, as_array)])
                return result
            case "BinaryOp":
                return self._joined(node, as_array)
            case "UnaryOp":
                return self._unary(node["operator"], node["operand"], as_array)
            case "Array":
                return self._array_constant(node["rows"])
        raise CannotEvaluate(Obstacle.LAMBDA())

    def reference(self, text: str, shift: tuple[int, int] | None) -> Operand:
        """Return what a reference stands for: a variable of LET, an area, or the value of a defined name."""
        if self.variables and text.upper() in self.variables:
            return self.variables[text.upper()]
        target = self.surroundings.resolve(text, shift)
        if isinstance(target, Area):
            return target
        return self.operand(target, True)

    def _array_constant(self, rows: list[list[Node]]) -> Array:
        if len({len(row) for row in rows}) != 1 or not rows[0]:
            raise CannotEvaluate(Obstacle.RAGGED_ARRAY())
        return [[values.element(self.value(cell, True), 0, 0) for cell in row] for row in rows]

    def _unary(self, symbol: str, node: Node, as_array: bool) -> Operand:
        if symbol == "@":
            return self._function("SINGLE", [node], as_array)
        if symbol == "#":
            return self._function("ANCHORARRAY", [node], as_array)
        if symbol == "+":
            return self.operand(node, as_array)
        value = self.value(node, as_array)
        if symbol == "-":
            return elementwise(lambda cell: values.apply("*", cell, -1.0), [value])
        return elementwise(lambda cell: values.apply("/", cell, 100.0), [value])  # a percent sign

    def _joined(self, node: Node, as_array: bool) -> Operand:
        """Return the area that a colon spans between two others."""
        symbol = node["operator"]
        a = self.operand(node["left"], as_array)
        b = self.operand(node["right"], as_array)
        if symbol != ":" or not isinstance(a, Area) or not isinstance(b, Area) or a.sheet != b.sheet:
            raise CannotEvaluate(Obstacle.JOINED_RANGES())
        return Area(a.sheet, min(a.top, b.top), min(a.left, b.left), max(a.bottom, b.bottom), max(a.right, b.right))

    def _function(self, name: str, nodes: list[Node], as_array: bool) -> Operand:
        if name in registry.FUNCTIONS:
            return self._own(name, [self._argument(node, as_array) for node in nodes])
        if name in FORMS:
            fewest, most, form = FORMS[name]
            if not fewest <= len(nodes) <= most:
                raise CannotEvaluate(Obstacle.ARGUMENT_COUNT(name=name, count=len(nodes)))
            return form(self, nodes, as_array)
        if name in library.SIGNATURES:
            return self._library(name, nodes, as_array)
        near = difflib.get_close_matches(name, list(registry.FUNCTIONS), n=1, cutoff=0.75)
        if near:
            raise CannotEvaluate(Obstacle.MISSPELT_FUNCTION(name=name, nearest=near[0]))
        raise CannotEvaluate(Obstacle.UNKNOWN_FUNCTION(name=name))

    def _argument(self, node: Node, as_array: bool) -> Argument:
        """Return an argument of one of our functions, as a spreadsheet would hand it over."""
        operand = self.operand(node, as_array)
        if not isinstance(operand, Area):
            return operand
        cells = self.surroundings.read_with_dates(operand)
        return cells[0][0] if operand.shape == (1, 1) else cells

    def _own(self, name: str, arguments: list[Argument]) -> Scalar | Array:
        """Call one of our functions, and note the call."""
        if not self.surroundings.has_add_in:
            return values.NAME
        try:
            result = registry.call(name, arguments, self.catalog)
        except Refusal as refusal:
            self.calls.append(Call(name, arguments, VALUE, refusal))
            return VALUE
        shown: Scalar | Array = [list(row) for row in result] if isinstance(result, list) else result
        self.calls.append(Call(name, arguments, shown))
        return shown

    def _library(self, name: str, nodes: list[Node], as_array: bool) -> Scalar | Array:
        """Call a function of `library`; once for each cell of an array that stands in place of one value."""
        if self.surroundings.date1904 and name in (*library.CALENDAR_FUNCTIONS, "TEXT"):
            raise CannotEvaluate(Obstacle.DATES_FROM_1904(name=name))
        kinds, single = _arguments_of(name, len(nodes))
        skipped = [position for position, node in enumerate(nodes) if node["node_type"] == "Omitted"]
        arguments: list[Scalar | Array] = []
        for kind, node in zip(kinds, nodes, strict=True):
            if kind in "ra":
                operand = self.operand(node, as_array or kind == "a")
                if isinstance(operand, Area):
                    operand = self.surroundings.read(operand)
                arguments.append(operand)
            else:
                arguments.append(self.value(node, as_array))

        def compute(*cells: Scalar) -> Scalar | Array:
            given = list(arguments)
            for position, cell in zip(single, cells, strict=True):
                kind = kinds[position]
                if kind == "n":
                    given[position] = values.to_number(cell)
                elif kind == "t":
                    given[position] = values.to_text(cell)
                else:
                    given[position] = cell
                if kind != "v" and isinstance(given[position], CellError):
                    return given[position]
            return library.compute(name, given, skipped)

        singles = [arguments[position] for position in single]
        scalars = [each for each in singles if not isinstance(each, list)]
        if len(scalars) == len(singles):
            return compute(*scalars)
        return elementwise(lambda *cells: values.element(compute(*cells), 0, 0), singles)


@cache
def _arguments_of(name: str, count: int) -> tuple[list[str], list[int]]:
    """Return the kind of each argument of a library function, and the positions of those that take one value."""
    kinds = [library.argument_kind(name, position) for position in range(count)]
    return kinds, [position for position, kind in enumerate(kinds) if kind not in "ra"]
