"""An equation as a tree, got by calling it with variables, and its printed and Excel forms."""

import math
import operator as op
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TypeAlias

from anchorsheet.engine.units import figures

Operand: TypeAlias = "Expr | float"


def _binary(operator: str, reflected: bool = False) -> Callable[["Expr", Operand], "Expr"]:
    """Return the method for an arithmetic operator. It is `reflected` where the expression stands on the right."""

    def apply(self: "Expr", other: Operand) -> "Expr":
        return node(operator, other, self) if reflected else node(operator, self, other)

    return apply


@dataclass(frozen=True)
class Expr:
    """A formula as a tree. Arithmetic on it builds a larger one.

    `operator` is var, number, pi, one of + - * / ^, or sqrt, min, max, abs, or sin and cos (of degrees).
    """

    operator: str
    operands: tuple["Expr", ...] = ()
    name: str = ""
    number: float = 0.0

    __add__ = _binary("+")
    __radd__ = _binary("+", reflected=True)
    __sub__ = _binary("-")
    __rsub__ = _binary("-", reflected=True)
    __mul__ = _binary("*")
    __rmul__ = _binary("*", reflected=True)
    __truediv__ = _binary("/")
    __rtruediv__ = _binary("/", reflected=True)
    __pow__ = _binary("^")
    __rpow__ = _binary("^", reflected=True)

    def __bool__(self) -> bool:
        raise TypeError("an equation cannot branch: use min and max, or write two equations")


def node(operator: str, *operands: Operand) -> Expr:
    """Return an operator applied to some expressions or plain numbers."""
    return Expr(operator, tuple(_leaf(operand) for operand in operands))


def _leaf(operand: Operand) -> Expr:
    if isinstance(operand, Expr):
        return operand
    if round(operand, 6) != operand and round(operand * 3) == operand * 3:  # Python has already divided 5 / 3
        return node("/", round(operand * 3), 3)
    return Expr("number", number=operand)


PRECEDENCE = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3}
_TEXT = {"+": " + ", "-": " − ", "*": " · ", "/": " / ", "^": "^", "pi": "π", "sqrt": "√({})", "abs": "|{}|", ",": ", "}
_EXCEL = {"pi": "PI()", "sin": "SIN(RADIANS({}))", "cos": "COS(RADIANS({}))", ",": ","} | {
    name: name.upper() + "({})" for name in ("sqrt", "min", "max", "abs")
}


def needs_brackets(parent: Expr, position: int) -> bool:
    """Whether the left (0) or right (1) operand of an arithmetic operator must be printed in brackets."""
    inner = PRECEDENCE.get(parent.operands[position].operator)
    outer = PRECEDENCE[parent.operator]
    if inner is None:
        return False
    if inner != outer:
        return inner < outer
    return parent.operator == "^" or (position == 1 and parent.operator in "-/")


def _render(expr: Expr, names: Mapping[str, str], style: Mapping[str, str]) -> str:
    """Write an expression out, with `names` for its variables and `style` for its operators."""
    if expr.operator == "var":
        return names[expr.name]
    if expr.operator == "number":
        return f"{expr.number:.15g}"
    if expr.operator == "pi":
        return style["pi"]
    parts = [_render(operand, names, style) for operand in expr.operands]
    if expr.operator not in PRECEDENCE:
        return style.get(expr.operator, expr.operator + "({})").format(style[","].join(parts))
    for position, part in enumerate(parts):
        if needs_brackets(expr, position) or part[0] == "-":
            parts[position] = f"({part})"
    return style.get(expr.operator, expr.operator).join(parts)


def sin(degrees: float) -> float:
    """Return the sine of an angle in degrees, for use in an equation."""
    return math.sin(math.radians(degrees))


def cos(degrees: float) -> float:
    """Return the cosine of an angle in degrees, for use in an equation."""
    return math.cos(math.radians(degrees))


_OPERATIONS: dict[str, Callable[..., float]] = {"+": op.add, "-": op.sub, "*": op.mul, "/": op.truediv, "^": op.pow}
_OPERATIONS |= {"sqrt": math.sqrt, "min": min, "max": max, "abs": abs, "pi": lambda: math.pi}
_OPERATIONS |= {"sin": sin, "cos": cos}


def value_of(expr: Expr, values: Mapping[str, float]) -> float:
    """Work an expression out, with these values for its variables."""
    if expr.operator == "var":
        return values[expr.name]
    if expr.operator == "number":
        return expr.number
    return _OPERATIONS[expr.operator](*(value_of(operand, values) for operand in expr.operands))


def as_text(expr: Expr, names: Mapping[str, str]) -> str:
    """Return an expression as it is printed, with these names for its variables."""
    return _render(expr, names, _TEXT)


def with_values(expr: Expr, values: Mapping[str, float]) -> str:
    """Return an expression as it is printed, with rounded numbers for its variables."""
    return as_text(expr, {name: figures(value, separator="") for name, value in values.items()})


def as_excel(expr: Expr, cells: Mapping[str, str]) -> str:
    """Return an expression as an Excel formula, with these cells for its variables."""
    return "=" + _render(expr, cells, _EXCEL)
