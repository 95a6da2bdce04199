"""An equation is a plain function. Called with numbers it gives the number; rebound, a tree or an array."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from types import FunctionType, SimpleNamespace
from typing import Any, TypeVar, cast

from anchorsheet.engine.algebra.expression import Expr, node
from anchorsheet.engine.kinds import Origin
from anchorsheet.engine.units import Dimension
from anchorsheet.messages.message import Phrase

Formula = TypeVar("Formula", bound=Callable[..., float])


_SYMBOLIC: dict[str, object] = {"pi": Expr("pi")}
_SYMBOLIC |= {name: partial(node, name) for name in ("sqrt", "min", "max", "abs", "sin", "cos")}


@dataclass(frozen=True)
class Symbol:
    """What a symbol of the working means."""

    description: str
    dimension: Dimension
    # Where the value comes from when no equation gives it.
    origin: Origin


def symbols(origin: Origin, dimension: Dimension, /, **descriptions: str) -> dict[str, Symbol]:
    """Describe some symbols of one origin and one dimension, each as `name="What it is"`."""
    return {name: Symbol(Phrase(description), dimension, origin) for name, description in descriptions.items()}


@dataclass(frozen=True)
class Equation:
    """A formula, with the symbol of its result and the topic that finds its clause.

    In `symbol`, `{}` is the first argument's symbol, and `:Rd` turns its Rk into Rd.
    """

    symbol: str
    topic: str
    function: Callable[..., float]

    @property
    def description(self) -> str:
        """What it is: the first line of its docstring. The rest names its clause, for a reader of the code."""
        return (self.function.__doc__ or "").partition("\n")[0]

    def symbol_for(self, first_argument: str) -> str:
        """Return the symbol of the result, which may be named after that of the first argument."""
        symbol = self.symbol.format(first_argument)
        if symbol.endswith(":Rd"):
            return symbol.removesuffix(":Rd").replace("Rk", "Rd")
        return symbol

    @cached_property
    def parameters(self) -> tuple[str, ...]:
        """The names of its arguments, which are their symbols."""
        code = self.function.__code__
        return code.co_varnames[: code.co_argcount]

    @cached_property
    def expression(self) -> Expr:
        """The formula as a tree, got by calling the function with variables in place of numbers."""
        return cast(Expr, self.rebound(_SYMBOLIC)(*(Expr("var", name=name) for name in self.parameters)))

    def rebound(self, functions: Mapping[str, object]) -> Callable[..., Any]:
        """Return the same function with other meanings for sqrt, min, max and the like."""
        return FunctionType(self.function.__code__, {**self.function.__globals__, **functions})


class Calculator:
    """The base of each method's class of equations, which is the type of its `job.eq`.

    The object itself is made by `EquationSet.calculator`: the same names, bound to numbers, arrays or a recorder.
    """

    @staticmethod
    def given(symbol: str, value: float, /) -> float:
        """Name a value that no equation gives."""
        return value


class EquationSet:
    """The equations and symbols of one design method. Used as a decorator to add an equation."""

    def __init__(self, table: Mapping[str, Symbol], *bases: "EquationSet") -> None:
        self.symbols: dict[str, Symbol] = {name: each for base in bases for name, each in base.symbols.items()}
        self.symbols |= table
        self.equations: dict[str, Equation] = {name: each for base in bases for name, each in base.equations.items()}

    def __call__(
        self, symbol: str, topic: str, new_symbols: Mapping[str, Symbol] | None = None
    ) -> Callable[[Formula], Formula]:
        """Return a decorator that adds an equation.

        `symbol` is that of its result, and `topic` finds its clause. `new_symbols` describes those that it alone uses.
        """
        self.symbols |= new_symbols or {}

        def add(function: Formula) -> Formula:
            self.equations[function.__name__] = Equation(symbol, topic, function)
            return function

        return add

    def calculator(self, bind: Callable[[Equation], Callable[..., float]]) -> SimpleNamespace:
        """Return a `job.eq`: each equation under its name, as the function that `bind` makes of it."""
        functions = {name: bind(equation) for name, equation in self.equations.items()}
        return SimpleNamespace(given=Calculator.given, **functions)

    @cached_property
    def plain(self) -> SimpleNamespace:
        """The `job.eq` of bare functions, which records nothing."""
        return self.calculator(lambda equation: equation.function)
