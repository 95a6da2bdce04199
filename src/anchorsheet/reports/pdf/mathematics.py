"""Equations in typst's notation. Only the engine's symbols and numbers get here, never a user's text."""

from collections.abc import Mapping
from functools import cache, lru_cache

from anchorsheet.engine.algebra.expression import Expr, needs_brackets
from anchorsheet.engine.trace import Step
from anchorsheet.engine.units import figures
from anchorsheet.reports.symbols import PrintedSymbol, symbol

_SIGNS = {"+": " + ", "-": " - ", "*": " dot "}
# In digits: the width of the column of formulas on A4, with a margin for the roughness of `_length`.
_SURELY_FITS = 48


@cache
def typeset(name: PrintedSymbol) -> str:
    """Return a symbol in typst's notation."""
    letters = f'"{name.base}"' if name.is_word else " ".join(name.base)
    if name.sup:
        letters += "'" if name.sup == "′" else f"^{name.sup}"
    if name.sub:
        letters += f'_"{name.sub}"'
    return letters


def stated(step: Step) -> str:
    """Return `symbol = value unit` for a step, without its formula."""
    unit = f' space "{step.unit}"' if step.unit else ""
    return f"{typeset(symbol(step.symbol))} = {figures(step.value, separator='')}{unit}"


def equations(step: Step) -> list[tuple[list[str], bool]]:
    """Return the formula and the substitution, in one piece if they are short, each with whether it may need shrinking.

    Within a piece too they are apart, as a formula recurs and is then set only once.
    """
    if step.expression is None:
        return []
    symbols = tuple([(name, used.symbol) for name, used in step.arguments.items()])
    formula, formula_length = _formula(step.symbol, step.expression, symbols)
    numbers = {name: figures(used.value, separator="") for name, used in step.arguments.items()}
    numbers = {name: f"({text})" if text[0] == "-" else text for name, text in numbers.items()}
    if step.symbol == "beta":  # on one line, as every check ends with it
        return [([formula, f"display(= {' slash '.join(numbers.values())})"], False)]
    pieces = [formula]
    lengths = [formula_length]
    if step.expression.operands:
        pieces.append(f"display(= {_render(step.expression, numbers)})")
        lengths.append(2 + _length(step.expression, {name: len(text) for name, text in numbers.items()}))
    if sum(lengths) < _SURELY_FITS:
        return [(pieces, False)]
    return [([piece], length >= _SURELY_FITS) for piece, length in zip(pieces, lengths, strict=True)]


@lru_cache(maxsize=1024)
def _formula(result: str, expr: Expr, symbols: tuple[tuple[str, str], ...]) -> tuple[str, float]:
    """Return a formula in symbols, and roughly its width in digits."""
    names = {name: typeset(symbol(each)) for name, each in symbols}
    right = " slash ".join(names.values()) if result == "beta" else _render(expr, names)
    return f"display({typeset(symbol(result))} = {right})", len(result) / 2 + 2 + _length(expr, dict.fromkeys(names, 5))


def _length(expr: Expr, lengths: Mapping[str, float]) -> float:
    """Return roughly how wide an expression is set, in digits."""
    if expr.operator == "var":
        return lengths[expr.name]
    if not expr.operands:
        return len(f"{expr.number:.15g}")
    parts = [_length(operand, lengths) for operand in expr.operands]
    if _is_ratio(expr):
        return sum(parts) + 3
    if expr.operator == "/":
        return max(parts) + 1
    if expr.operator in "+-*^":
        return sum(parts) + 2.5
    return sum(parts) + 7  # a function


def _is_ratio(expr: Expr) -> bool:
    """Whether it is one name or number over another, which is set on the line to save room."""
    return expr.operator == "/" and not any(operand.operands for operand in expr.operands)


def _render(expr: Expr, names: Mapping[str, str]) -> str:
    """Return an expression in typst's notation, with `names` in place of its variables."""
    operator = expr.operator
    if operator == "var":
        return names[expr.name]
    if operator == "pi":
        return "pi"
    if operator == "number":
        return f"{expr.number:.15g}"
    parts = [_render(operand, names) for operand in expr.operands]
    if _is_ratio(expr):
        return " slash ".join(parts)
    if operator == "/":
        return _fraction(parts)
    if operator == "^":
        return _power(expr, *parts)
    if operator in _SIGNS:
        for index, operand in enumerate(expr.operands):
            if needs_brackets(expr, index) or (operator == "*" and _is_ratio(operand)):
                parts[index] = f"({parts[index]})"
        return _SIGNS[operator].join(parts)
    if operator in ("sin", "cos"):
        unit = " degree" if parts[0][-1].isdigit() else ""
        return f"{operator} {parts[0]}{unit}"
    return f"{operator}({', thin '.join(parts)})"


def _fraction(parts: list[str]) -> str:
    """Return one part over the other. A fraction within a fraction stays full size, to be legible."""
    above, below = (f"display({part})" if "frac(" in part else part for part in parts)
    return f"frac({above}, {below})"


def _power(expr: Expr, base: str, exponent: str) -> str:
    """Return a power. A name with a superscript of its own, or with a factor before it, needs brackets too."""
    if expr.operands[0].operands or any(mark in base for mark in "^' "):
        base = f"lr(({base}))"
    return f"attach({base}, tr: {exponent})"
