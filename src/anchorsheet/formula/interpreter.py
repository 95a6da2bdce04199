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
        """The cells that a reference stands for, or the formula of a defined name.

        Relative references move by `shift`; by default, as far as the formula was filled from its first cell.
        """
        raise CannotEvaluate(Obstacle.NO_CELLS(reference=reference))

    def own_area(self) -> Area:
        return Area("", self.row, self.column, self.row, self.column)

    def spill_of(self, area: Area) -> Area | CellError:
        raise NotImplementedError

    def read(self, area: Area) -> Array:
        raise NotImplementedError

    def has_formulas(self, area: Area) -> Array:
        raise NotImplementedError

    def read_for_subtotal(self, area: Area, visible_only: bool) -> Array:
        """With blanks for other subtotals and for the rows that a filter hides."""
        raise NotImplementedError

    def read_with_dates(self, area: Area) -> Grid:
        """As a host hands a range to an add-in: a size that Excel turned into a date must arrive as a date."""
        raise NotImplementedError


class Interpreter:
    """`as_array` is false in an ordinary cell, where a range in place of one value means the cell in line with it."""

    def __init__(self, surroundings: Surroundings, catalog: "Catalog | None") -> None:
        self.surroundings = surroundings
        self.catalog = catalog
        self.calls: list[Call] = []
        self.variables: dict[str, Operand] = {}

    def run(self, node: Node, as_array: bool) -> Scalar | Array:
        try:
            result = self.value(node, as_array)
        except RecursionError:
            raise CannotEvaluate(Obstacle.ENDLESS_NESTING()) from None
        return elementwise(lambda cell: 0.0 if cell is None else cell, [result])

    def value(self, node: Node, as_array: bool) -> Scalar | Array:
        operand = self.operand(node, as_array)
        return self.contents(operand if as_array else self.intersect(operand))

    def contents(self, operand: Operand) -> Scalar | Array:
        cells = self.surroundings.read(operand) if isinstance(operand, Area) else operand
        return cells[0][0] if isinstance(cells, list) and len(cells) == len(cells[0]) == 1 else cells

    def intersect(self, operand: Operand) -> Operand:
        if not isinstance(operand, Area):
            return operand
        row = operand.top if operand.top == operand.bottom else self.surroundings.row
        column = operand.left if operand.left == operand.right else self.surroundings.column
        inside = operand.top <= row <= operand.bottom and operand.left <= column <= operand.right
        return Area(operand.sheet, row, column, row, column) if inside else VALUE

    def operand(self, node: Node, as_array: bool) -> Operand:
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
                if len({len(row) for row in node["rows"]}) != 1 or not node["rows"][0]:
                    raise CannotEvaluate(Obstacle.RAGGED_ARRAY())
                return [[values.element(self.value(cell, True), 0, 0) for cell in row] for row in node["rows"]]
        raise CannotEvaluate(Obstacle.LAMBDA())

    def reference(self, text: str, shift: tuple[int, int] | None) -> Operand:
        if self.variables and text.upper() in self.variables:
            return self.variables[text.upper()]
        target = self.surroundings.resolve(text, shift)
        return target if isinstance(target, Area) else self.operand(target, True)

    def _unary(self, symbol: str, node: Node, as_array: bool) -> Operand:
        if symbol in ("@", "#"):
            return self._function("SINGLE" if symbol == "@" else "ANCHORARRAY", [node], as_array)
        if symbol == "+":
            return self.operand(node, as_array)
        operation, by = ("*", -1.0) if symbol == "-" else ("/", 100.0)
        return elementwise(lambda cell: values.apply(operation, cell, by), [self.value(node, as_array)])

    def _joined(self, node: Node, as_array: bool) -> Operand:
        symbol, sides = node["operator"], (node["left"], node["right"])
        a, b = (self.operand(side, as_array) for side in sides)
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
        if near := difflib.get_close_matches(name, list(registry.FUNCTIONS), 1, 0.75):
            raise CannotEvaluate(Obstacle.MISSPELT_FUNCTION(name=name, nearest=near[0]))
        raise CannotEvaluate(Obstacle.UNKNOWN_FUNCTION(name=name))

    def _argument(self, node: Node, as_array: bool) -> Argument:
        operand = self.operand(node, as_array)
        if not isinstance(operand, Area):
            return operand
        cells = self.surroundings.read_with_dates(operand)
        return cells[0][0] if operand.shape == (1, 1) else cells

    def _own(self, name: str, arguments: list[Argument]) -> Scalar | Array:
        if not self.surroundings.has_add_in:
            return values.NAME
        try:
            result = registry.call(name, arguments, self.catalog)
        except Refusal as refusal:
            self.calls.append(Call(name, arguments, VALUE, refusal))
            return VALUE
        self.calls.append(Call(name, arguments, [list(row) for row in result] if isinstance(result, list) else result))
        return self.calls[-1].result

    def _library(self, name: str, nodes: list[Node], as_array: bool) -> Scalar | Array:
        if self.surroundings.date1904 and name in (*library.CALENDAR_FUNCTIONS, "TEXT"):
            raise CannotEvaluate(Obstacle.DATES_FROM_1904(name=name))
        kinds, single = _arguments_of(name, len(nodes))
        skipped = [position for position, node in enumerate(nodes) if node["node_type"] == "Omitted"]
        arguments: list[Scalar | Array] = []
        for kind, node in zip(kinds, nodes, strict=True):
            if kind in "ra":
                operand = self.operand(node, as_array or kind == "a")
                arguments.append(self.surroundings.read(operand) if isinstance(operand, Area) else operand)
            else:
                arguments.append(self.value(node, as_array))

        def compute(*cells: Scalar) -> Scalar | Array:
            given = list(arguments)
            for position, cell in zip(single, cells, strict=True):
                kind = kinds[position]
                given[position] = (
                    values.to_number(cell) if kind == "n" else values.to_text(cell) if kind == "t" else cell
                )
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
    """The kind of each argument of a library function, and the positions of those that take one value."""
    kinds = [library.argument_kind(name, position) for position in range(count)]
    return kinds, [position for position, kind in enumerate(kinds) if kind not in "ra"]
