"""The values of a product that follow from the design: its depth, the steel of its rod, and its formulas."""

from math import inf, sqrt

from anchorsheet.catalogs.formulas import REFERENCE_FC, formulas_in, value_of, variables_of
from anchorsheet.catalogs.layered import Catalog
from anchorsheet.catalogs.product import Product, Values
from anchorsheet.catalogs.standards import find_grade

# EN 1992-4 takes no credit for stronger concrete.
_HIGHEST_FCK = 60.0


def rod_steel(catalog: Catalog, product: Product, grade: str) -> Values:
    """Return what grades.csv says of the rod, for a product that lists its grades."""
    steel = find_grade(catalog, grade, product.number("da"))
    ductile = steel.ductile_EN if product.family == "EN" else steel.ductile_ACI
    return {"futa": steel.futa, "fya": steel.fya, "ductile": "yes" if ductile else "no"}


def worked_out(columns: Values, hef: float | None, h: float, fc: float | None) -> Values:
    """Return the columns with numbers in place of their formulas.

    `hef` is the chosen depth; an unknown thickness is taken as the least.
    """
    if hef is not None:
        columns = columns | {"hef": hef}
    formulas = formulas_in(columns)
    if hef is None and not formulas:
        return columns
    known = _variables(columns, fc)
    numbers = dict(columns)
    # The least thickness comes first, since the other formulas may use the thickness.
    for column in ("h_min", "h_cover"):
        if column in formulas:
            numbers[column] = value_of(column, formulas.pop(column), known)
    _add_cover_to_least_thickness(numbers, hef)
    least = numbers.get("h_min")
    if isinstance(least, float):
        known["h"] = least if h == inf else max(h, least)
    numbers |= {column: value_of(column, formula, known) for column, formula in formulas.items()}
    psi_c = numbers.get("psi_c")
    if fc and fc < REFERENCE_FC and isinstance(psi_c, float):
        numbers["psi_c"] = min(psi_c, sqrt(fc / REFERENCE_FC))
    return numbers


def _variables(columns: Values, fc: float | None) -> dict[str, float]:
    """Return the variables that a formula may use, apart from the thickness."""
    known = {}
    for name in ("hef", "da", "d_bit"):
        value = columns.get(name)
        if isinstance(value, float):
            known[name] = value
    if fc:
        known["fc"] = min(fc, _HIGHEST_FCK)
    return known


def _add_cover_to_least_thickness(numbers: Values, hef: float | None) -> None:
    """Raise h_min to a chosen depth plus the cover that the product needs beyond it."""
    cover = numbers.get("h_cover")
    if hef is not None and isinstance(cover, float):
        stated = numbers.get("h_min")
        least = stated if isinstance(stated, float) else 0.0
        numbers["h_min"] = max(least, hef + cover)


def columns_using(variable: str, columns: Values) -> list[str]:
    """Return the columns whose formulas use this variable."""
    return [column for column, formula in formulas_in(columns).items() if variable in variables_of(column, formula)]
