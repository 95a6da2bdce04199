"""The VBA generated from the registry: a wrapper for each function, and its help for the function wizard."""

import itertools
from collections.abc import Sequence

from ...udfs.excel_signature import excel_parameters
from ...udfs.function import Function

LONGEST_HELP = 255
# VBA allows 1,023 characters to a line and 24 continuations to a statement.
_LINE_WIDTH = 400


def wrapper_module(functions: Sequence[Function]) -> str:
    """Return the VBA module with a worksheet function for each entry of the registry."""
    lines = ["' The worksheet functions, generated from anchorsheet's function registry.", "Option Explicit"]
    for function in functions:
        # Every parameter is optional here so that Python, which can say why, is the one to refuse a short call.
        names = [parameter.name for parameter in excel_parameters(function)]
        declared = _joined([f"Optional {name}" for name in names], ", ")
        explains = function.is_status
        lines += [
            "",
            f"Public Function {function.name}({declared}) As Variant",
            f'    {function.name} = Bridge.Compute("{function.name}", Array({_joined(names, ", ")}), {explains})',
            "End Function",
        ]
    return "\n".join(lines) + "\n"


def help_module(functions: Sequence[Function]) -> str:
    """Return the VBA module that describes the functions to Excel's function wizard."""
    lines = [
        "' Help for the function wizard, generated from anchorsheet's function registry.",
        "Option Explicit",
        "Option Private Module",
        "",
        "Public Function FunctionNames() As Variant",
        f"    FunctionNames = Array({_joined([_literal(function.name) for function in functions], ', ')})",
        "End Function",
        "",
        "Public Sub DescribeFunctions()",
        *(f"    Describe_{function.name}" for function in functions),
        "End Sub",
    ]
    for function in functions:  # a procedure each, since one may not exceed 64 KB
        lines += ["", f"Private Sub Describe_{function.name}()", *_description(function), "End Sub"]
    return "\n".join(lines) + "\n"


def _description(function: Function) -> list[str]:
    """Return the lines of VBA that give Excel one function's help."""
    texts = [parameter.help for parameter in excel_parameters(function)]
    lines = []
    if texts:
        lines += [f"    Dim helps(0 To {len(texts) - 1}) As Variant", "    Dim position As Long"]
    first = 0
    for text, same in itertools.groupby(texts):
        last = first + len(list(same)) - 1
        lines += [
            f"    For position = {first} To {last}",
            f"        helps(position) = {_literal(_clipped(text))}",
            "    Next position",
        ]
        first = last + 1
    of_arguments = "ArgumentDescriptions:=helps, " if texts else ""
    return [
        *lines,
        f"""    Application.MacroOptions Macro:="'" & ThisWorkbook.Name & "'!{function.name}", _""",
        f'        Category:="anchorsheet", {of_arguments}_',
        f"        Description:={_literal(_clipped(function.summary))}",
    ]


def _clipped(text: str) -> str:
    if len(text) <= LONGEST_HELP:
        return text
    return text[: LONGEST_HELP - 1] + "…"


def _literal(text: str) -> str:
    """Return `text` as an expression in plain ASCII: VBA source is read in the machine's own code page."""
    pieces = []
    for plain, run in itertools.groupby(text, lambda character: " " <= character <= "~"):
        if plain:
            pieces.append('"' + "".join(run).replace('"', '""') + '"')
        else:
            units = "".join(run).encode("utf-16-le")
            pieces += [f"ChrW({int.from_bytes(units[at : at + 2], 'little')})" for at in range(0, len(units), 2)]
    return _joined(pieces, " & ") or '""'


def _joined(pieces: Sequence[str], separator: str) -> str:
    """Join pieces of VBA, continuing on further lines where one would be too long."""
    lines: list[list[str]] = [[]]
    for piece in pieces:
        if lines[-1] and len(separator.join([*lines[-1], piece])) > _LINE_WIDTH:
            lines.append([])
        lines[-1].append(piece)
    return f"{separator}_\n        ".join(separator.join(line) for line in lines)
