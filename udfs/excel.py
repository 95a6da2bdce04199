"""The registry's functions as xlwings user-defined functions. The add-in's VBA calls them here by name."""

import contextlib
import inspect
from collections.abc import Callable, Iterator
from typing import Any

import xlwings

from anchorsheet.catalogs.watch import WATCH
from anchorsheet.notation.cells import Argument

from . import registry
from .excel_signature import excel_parameters
from .excel_values import OMITTED, from_excel_arguments, to_excel
from .function import Function

Call = tuple[str, list[Argument]]
_recordings: list[list[Call]] = []


@contextlib.contextmanager
def recording() -> Iterator[list[Call]]:
    """Record the calls that Excel makes meanwhile, each as a function's name and its arguments."""
    _recordings.append([])
    try:
        yield _recordings[-1]
    finally:
        _recordings.pop()


def expose(function: Callable[..., Any]) -> Callable[..., Any]:
    """Declare `function` to xlwings, with its arguments left exactly as COM delivers them.

    xlwings' own converter turns #REF! into a blank, and a blank edge distance means that there is no edge.
    """
    exposed: Callable[..., Any] = xlwings.func(function)
    for name in inspect.signature(function).parameters:
        exposed = xlwings.arg(name, "raw")(exposed)
    return exposed


def _bind(function: Function) -> Callable[..., Any]:
    """Return the Python function that Excel calls for one entry of the registry."""

    # A Refusal crosses COM as an error, and the VBA wrapper turns that into #VALUE!.
    def bound(*given: object) -> Any:
        arguments = from_excel_arguments(given)
        for calls in _recordings:
            calls.append((function.name, arguments))
        return to_excel(registry.call(function.name, arguments, load=WATCH.catalog), function.lists_notes)

    bound.__name__ = bound.__qualname__ = function.name
    bound.__doc__ = function.summary
    bound.__signature__ = inspect.Signature(  # type: ignore[attr-defined]
        [
            inspect.Parameter(parameter.name, inspect.Parameter.POSITIONAL_OR_KEYWORD, default=OMITTED)
            for parameter in excel_parameters(function)
        ]
    )
    return expose(bound)


globals().update({name: _bind(function) for name, function in registry.FUNCTIONS.items()})
