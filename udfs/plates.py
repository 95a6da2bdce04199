"""The function that sizes a column's base plate."""

from collections.abc import Sequence

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.base_plate.thickness import least_plate
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import LENGTH
from anchorsheet.messages.base_plate import ColumnInput, PlateRule
from anchorsheet.notation.cells import Argument

from .designs import analyse
from .function import Value

# Just above the least t_plate that is taken, so that the answer can be given back in any unit.
_THINNEST = 0.508


def thickness(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    """PLATE_THICKNESS: the least thickness of the plate over all load cases."""
    connection = analyse(arguments, catalog).connection
    design = connection.design
    if design.column is None:
        unused = [text for _, text in design.notes if text.holds(ColumnInput.NOT_USED)]
        raise Refusal(unused[0] if unused else PlateRule.NO_COLUMN(what="PLATE_THICKNESS"))
    cases = [case.design for case in connection.cases]
    least = least_plate(cases)
    if not least and not any(case.loads.N or case.loads.Mx or case.loads.My for case in cases):
        raise Refusal(PlateRule.NO_LOAD())
    # Under EN a light load bears under the column's own steel, and then any plate will do.
    return design.units.out(least or _THINNEST, LENGTH)
