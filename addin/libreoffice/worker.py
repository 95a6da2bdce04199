"""Answers the extension's calls in anchorsheet's own Python: a line of JSON in, a line of JSON out."""

import json
import math
import sys
from collections.abc import Sequence
from typing import Any

from anchorsheet.catalogs.watch import WATCH
from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.arguments import unwrap
from anchorsheet.inputs.vocabulary.labels import find_label
from anchorsheet.messages.results import FunctionCall
from anchorsheet.notation.cells import Argument, Cell, CellError

from ...udfs import registry

# Calc passes a single blank cell as 0. Besides the inputs whose default is 0, these lose nothing by that.
_ZERO_IS_HARMLESS = frozenset({"angle", "dead_share", "id", "sx", "sy", "temperature"})
_BLANK_OR_ZERO = CellError(FunctionCall.BLANK_OR_ZERO())


def _cell(value: float | str | None) -> Cell:
    # Calc stops at an error in a cell or range itself, but one in a computed array gets through as a NaN.
    if isinstance(value, float) and not math.isfinite(value):
        return CellError(FunctionCall.ERROR_VALUE())
    return None if value == "" else value


def from_calc(given: Sequence[Any]) -> list[Argument]:
    """Return Calc's arguments as the registry takes them. Only an omitted argument arrives as None."""
    kept = list(given)
    while kept and kept[-1] is None:
        kept.pop()
    arguments: list[Argument] = []
    for one in kept:
        if isinstance(one, list):
            arguments.append([[_cell(cell) for cell in row] for row in one])
        else:
            doubtful = one == 0 and arguments and _differs_from_blank_at_zero(unwrap(arguments[-1]))
            arguments.append(_BLANK_OR_ZERO if doubtful else _cell(one))
    return arguments


def _differs_from_blank_at_zero(name: object) -> bool:
    """Whether a cell names an input for which 0 means something else than a blank."""
    label = find_label(name) if isinstance(name, str) else None
    return label is not None and label.field.default != "0" and label.field.name not in _ZERO_IS_HARMLESS


def answer(request: str) -> str:
    """Return the reply to one request: the function's `value`, or an `error`."""
    name, given = json.loads(request)
    try:
        return json.dumps({"value": registry.call(name, from_calc(given), load=WATCH.catalog)}, allow_nan=False)
    except Refusal as refusal:
        return json.dumps({"error": str(refusal)})
    except Exception as fault:  # one cell's fault must not take the other cells with it
        return json.dumps({"error": FunctionCall.FAULT(fault=repr(fault))})


def main() -> None:
    """Answer requests until LibreOffice closes the input."""
    replies = sys.stdout
    sys.stdout = sys.stderr  # a stray print must not pass for an answer
    for request in sys.stdin:
        print(answer(request), file=replies, flush=True)


if __name__ == "__main__":
    main()
