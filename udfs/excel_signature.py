"""The parameters of a function as Excel sees them."""

import keyword
from dataclasses import replace

from .function import Function, Parameter

# VBA cannot put a ParamArray after optional parameters, so the repeating one is written out. It allows 60 in all.
REPEATS = 50

# The words of VBA that someone might choose for a parameter, and those that a wrapper or xlwings gives a meaning.
_TAKEN = frozenset(
    {"array", "bridge", "caller", "case", "date", "each", "end", "error", "fix", "input", "len", "loop", "me", "next"}
    | {"on", "option", "print", "property", "scale", "select", "set", "single", "step", "string", "to", "type"}
)


def excel_parameters(function: Function) -> list[Parameter]:
    """Return a function's parameters under names that VBA allows, with the repeating one written out."""
    if not function.repeats:
        return [_renamed(parameter) for parameter in function.parameters]
    *fixed, last = function.parameters
    repeated = (replace(last, name=f"{last.name}{count}") for count in range(1, REPEATS + 1))
    return [*map(_renamed, fixed), *repeated]


def _renamed(parameter: Parameter) -> Parameter:
    taken = parameter.name.lower() in _TAKEN or keyword.iskeyword(parameter.name)
    if taken:
        return replace(parameter, name=f"{parameter.name}_arg")
    return parameter
