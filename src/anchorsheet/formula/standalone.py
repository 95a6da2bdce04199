"""The value of a formula typed outside a spreadsheet."""

from typing import TYPE_CHECKING

from anchorsheet.engine.errors import Refusal
from anchorsheet.formula.interpreter import Interpreter, Surroundings
from anchorsheet.formula.syntax import parse, strip_link_prefixes
from anchorsheet.formula.values import VALUE, CannotEvaluate, Scalar
from anchorsheet.messages.workbooks import FormulaSyntax, Obstacle
from anchorsheet.notation.cells import CellError

if TYPE_CHECKING:
    from anchorsheet.catalogs.catalog import Catalog

__all__ = ["evaluate", "strip_link_prefixes"]


def evaluate(formula: str, catalog: "Catalog | None" = None) -> float | str | list[list[float | str]]:
    """Return the value of a formula that refers to no cell.

    Where a cell would show an error, raises `Refusal` with the reason. Booleans come back as TRUE and FALSE.
    """
    if not formula.strip("= \t\r\n"):
        raise Refusal(FormulaSyntax.EMPTY())
    interpreter = Interpreter(Surroundings(), catalog)
    try:
        result = interpreter.run(parse(formula), as_array=True)
    except CannotEvaluate as obstacle:
        raise Refusal(Obstacle.CANNOT_EVALUATE(obstacle=obstacle.message)) from None

    def plain(cell: Scalar) -> float | str:
        if isinstance(cell, CellError):
            refusals = [call.refusal for call in interpreter.calls if call.refusal]
            if refusals and cell == VALUE:
                raise refusals[0]
            raise Refusal(Obstacle.GIVES_AN_ERROR(error=cell.text))
        if isinstance(cell, bool):
            return str(cell).upper()
        return cell if isinstance(cell, str) else float(cell or 0)

    if isinstance(result, list):
        return [[plain(cell) for cell in row] for row in result]
    return plain(result)
