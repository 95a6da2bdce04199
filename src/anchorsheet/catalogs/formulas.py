"""Cells that depend on the design: a formula such as `max(hef + 30, 100) mm`, or ψc by strength class.

They are kept as text with their unit, so that they are exported, compared and fingerprinted as they are read.
"""

import ast
import operator
import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from itertools import pairwise
from math import isfinite, nan, sqrt

from anchorsheet.catalogs.columns import COLUMNS, NOT_GOVERNING, UNAVAILABLE
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import K_3_2, LENGTH, TEMPERATURE
from anchorsheet.messages.catalogs import CatalogFormula
from anchorsheet.messages.message import joined
from anchorsheet.notation.quantities import tidy
from anchorsheet.notation.unit_names import find_unit

VARIABLES = ("hef", "h", "da", "d_bit", "fc")
# The strength of C20/25, which European pull-out and bond values refer to.
REFERENCE_FC = 20.0
_SPELLINGS = {name: name for name in VARIABLES} | {"h_ef": "hef", "d": "da", "d0": "d_bit", "fck": "fc"}
_NAME = re.compile(r"[a-z][a-z_]*0?", re.IGNORECASE)
_CLASS = re.compile(r"C ?(\d\d) ?/ ?(\d{2,3}) ?[=:] ?(\d(?:[.,]\d+)?)", re.IGNORECASE)
_LONGEST = 200
_NUMERIC = frozenset(name for name, column in COLUMNS.items() if column.dimension is not None)
_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
_FUNCTIONS = {"min": min, "max": max}
# What formulas are worked out from, or what chooses a product before they are.
_PLAIN_ONLY = ("da", "d_bit", "hef", "hef_min", "hef_max", "hef_default", "fc_min", "fc_max", "category")


def is_formula(column: str, value: float | str | None) -> bool:
    """Whether a value that was read from a numeric column is a formula."""
    return isinstance(value, str) and column in _NUMERIC and value not in (NOT_GOVERNING, UNAVAILABLE)


def formulas_in(values: Mapping[str, float | str]) -> dict[str, str]:
    """Return those of the values that are formulas, by column."""
    return {column: value for column, value in values.items() if isinstance(value, str) and is_formula(column, value)}


def looks_like_formula(text: str) -> bool:
    """Whether a cell names a variable or starts with a strength class, and so is to be read as a formula."""
    return bool(_CLASS.match(text)) or any(name.lower() in _SPELLINGS for name in _NAME.findall(text))


@lru_cache(maxsize=1024)
def read_formula(column: str, text: str, unit: str) -> str:
    """Return a formula in its one spelling, however it was typed. `unit` is the heading's."""
    dimension = COLUMNS[column].dimension
    if column in _PLAIN_ONLY or dimension in (None, K_3_2, TEMPERATURE):
        raise Refusal(CatalogFormula.NUMBER_ONLY(column=column))
    if _CLASS.match(text):
        return _read_classes(column, text)
    body, own_unit = _split(column, " ".join(tidy(re.sub("[×·]", "*", text)).lstrip("=").split()))
    if ";" in body or "(" not in body:
        body = body.replace(",", ".").replace(";", ",")
    elif re.search(r"\d,\d", body):
        raise Refusal(CatalogFormula.AMBIGUOUS_COMMA(text=text))
    body = _NAME.sub(lambda name: _SPELLINGS.get(name[0].lower(), name[0].lower()), body)
    try:
        tree = _tree(body)
        _value(tree, dict.fromkeys(VARIABLES, nan))
    except (SyntaxError, ValueError, ArithmeticError, TypeError):
        raise Refusal(CatalogFormula.UNREADABLE(text=text[:60], names=joined(VARIABLES, ", "))) from None
    spelt = re.sub(r"(?<=\d) \* (?=[a-z])", " ", ast.unparse(tree)).replace(" ** ", "^")
    formula = f"{spelt} {own_unit or unit}".strip()
    if column in ("h_min", "h_cover") and "h" in variables_of(column, formula):
        raise Refusal(CatalogFormula.THICKNESS_FROM_ITSELF(column=column))
    return formula


def _read_classes(column: str, text: str) -> str:
    """Return a table of ψc by strength class in its one spelling, such as `C30/37=1.22; C40/50=1.41`."""
    parts = [_CLASS.fullmatch(part.strip()) for part in text.split(";") if part.strip()]
    classes = sorted((int(part[1]), int(part[2]), float(part[3].replace(",", "."))) for part in parts if part)
    if column != "psi_c" or len({fck for fck, _, _ in classes}) < len(parts):
        raise Refusal(CatalogFormula.UNREADABLE_CLASSES())
    return "; ".join(f"C{fck}/{cube}={factor:g}" for fck, cube, factor in classes)


def _split(column: str, text: str) -> tuple[str, str]:
    """Return the formula, and the unit that follows it."""
    body, _, unit = text.rpartition(" ")
    dimension = COLUMNS[column].dimension
    is_unit = body and dimension and unit.lower() not in _SPELLINGS and find_unit(unit, dimension)
    return (body, unit) if is_unit else (text, "")


@lru_cache(maxsize=1024)
def _tree(body: str) -> ast.expr:
    """Parse a formula without its unit."""
    if len(body) > _LONGEST:
        raise ValueError(body)
    # A product may be written without its sign: 1.5 hef, or 2 hef (2.5 - h/hef).
    body = re.sub(r"(?<=[\d)])\s*(?=[a-df-z(])|(?<!min)(?<!max)(?<=[a-z])\s*(?=\()", "*", body)
    return ast.parse(body.replace("^", "**"), mode="eval").body


def _value(node: ast.expr, variables: Mapping[str, float]) -> float:
    """Work out a parsed formula. Raises ValueError for anything but arithmetic, `min` and `max`."""
    match node:
        case ast.Constant(value=int() | float() as number):
            return float(number)
        case ast.Name(id=name) if name in variables:
            return variables[name]
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return -_value(operand, variables)
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            return float(_OPERATORS[type(op)](_value(left, variables), _value(right, variables)))
        case ast.Call(func=ast.Name(id=name), args=[_, _, *_] as arguments, keywords=[]) if name in _FUNCTIONS:
            return _FUNCTIONS[name](_value(argument, variables) for argument in arguments)
    raise ValueError(ast.unparse(node))


@lru_cache(maxsize=1024)
def variables_of(column: str, formula: str) -> frozenset[str]:
    """Return the VARIABLES that a formula uses."""
    if _CLASS.match(formula):
        return frozenset({"fc"})
    return frozenset(_NAME.findall(_split(column, formula)[0])).intersection(VARIABLES)


def value_of(column: str, formula: str, variables: Mapping[str, float]) -> float:
    """Work out a formula, in N, mm and MPa as `variables` are.

    Within a formula, lengths are in its own unit if that is a length.
    """
    missing = variables_of(column, formula).difference(variables)
    if missing:
        raise Refusal(CatalogFormula.NEEDS_VARIABLE(column=column, formula=formula, name=min(missing)))
    if _CLASS.match(formula):
        return _by_class(formula, variables["fc"])
    body, size, length = _scaled(column, formula)
    in_its_unit = {name: number / length for name, number in variables.items()}
    if "fc" in variables:
        in_its_unit["fc"] = variables["fc"]  # no length
    try:
        value = size * _value(_tree(body), in_its_unit)
    except (ArithmeticError, TypeError):
        value = nan
    if not (isfinite(value) and value > 0):
        raise Refusal(CatalogFormula.NOT_POSITIVE_HERE(column=column, formula=formula))
    return value


@lru_cache(maxsize=1024)
def _scaled(column: str, formula: str) -> tuple[str, float, float]:
    """Return the formula without its unit, the size of that unit, and that of the lengths in it."""
    body, name = _split(column, formula)
    dimension = COLUMNS[column].dimension
    unit = find_unit(name, dimension) if name and dimension else None
    size = unit.size if unit else 1.0
    return body, size, size if dimension is LENGTH else 1.0


def _by_class(table: str, fc: float) -> float:
    """Return ψc from a table by strength class.

    It runs in a straight line between classes, which lies below the true curve, and has no gain past the last.
    """
    factors = {REFERENCE_FC: 1.0} | {float(fck): float(factor) for fck, _, factor in _CLASS.findall(table)}
    points = sorted(factors.items())
    weakest, its_factor = points[0]
    if fc <= weakest:
        return its_factor * sqrt(fc / weakest)
    for (low, at_low), (high, at_high) in pairwise(points):
        if fc <= high:
            return at_low + (at_high - at_low) * (fc - low) / (high - low)
    return points[-1][1]
