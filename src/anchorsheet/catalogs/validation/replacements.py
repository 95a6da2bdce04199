"""An office's product against the built-in one that it replaces."""

from collections.abc import Iterator

from anchorsheet.catalogs.change_direction import STRICTER_WORDS, is_strength, sense
from anchorsheet.catalogs.columns import COLUMNS
from anchorsheet.catalogs.layered import Catalog
from anchorsheet.catalogs.layers import DROPPED, counterpart, key_of, labelled_rows, replaces
from anchorsheet.catalogs.problems import Problem, stem_of
from anchorsheet.catalogs.product import Product, ProductRow
from anchorsheet.catalogs.second_hand import SECOND_HAND
from anchorsheet.catalogs.validation.completeness import form_of
from anchorsheet.catalogs.validation.states import is_confirmed
from anchorsheet.messages.catalogs import CatalogReplacement
from anchorsheet.messages.message import all_of, at, joined, some_of

_DOUBTFUL = 1.25
# lbf for kgf, the smallest mix-up of units, is a factor of 2.2.
_WRONG = 2.15
# An error on the safe side is tolerated up to a factor that no reissue makes.
_FAR_TOO_LOW = 20.0
_LIMITS = ("redundant_only", "seismic_needs_cracked", "interpolate")
_FACTORS = {
    2.205: ("lbf", "kgf"),
    4.448: ("N", "lbf"),
    9.807: ("N", "kgf"),
    25.4: ("mm", "in"),
    102.0: ("kgf", "kN"),
    145.0: ("psi", "MPa"),
    224.8: ("lbf", "kN"),
    1000.0: ("N", "kN"),
}


def check_changes(catalog: Catalog, product: Product) -> Iterator[Problem]:
    """Yield the problems of values that are far from the built-in ones, or that were dropped."""
    original = catalog.original(product)
    if original is None or original is product:
        return
    for row in product.rows:
        before = counterpart(product, row, original)
        for column, value in row.values.items():
            was = before.get(column)
            if isinstance(value, float) and isinstance(was, float) and value > 0 and was > 0 and sense(column):
                yield from _check_factor(catalog, product, row, column, value, was)
    # Data from another document, or in another form, rightly have other columns.
    same_form = form_of(product.family, product.row.values) == form_of(original.family, original.row.values)
    if same_form and product.text("document") == original.text("document"):
        blanks = _check_blanks(product, original, _supplements(catalog, original))
        # The office may have written its row before ours was built in.
        if catalog.origin(original) != "first":
            blanks = (problem.as_warning() for problem in blanks)
        yield from blanks


def _check_factor(
    catalog: Catalog, product: Product, row: ProductRow, column: str, value: float, was: float
) -> Iterator[Problem]:
    """Yield a problem for a value that is a doubtful multiple of the built-in one, as when units are mixed up."""
    ratio = value / was
    bolder = ratio ** sense(column)
    if 1 / _WRONG < bolder < _DOUBTFUL:
        return
    units = next((names for factor, names in _FACTORS.items() if abs(max(ratio, 1 / ratio) / factor - 1) < 0.03), ())
    now = product.shown(column, value)
    before = product.shown(column, was)
    if units:
        text = at(
            product.name, CatalogReplacement.UNITS_MIXED_UP(value=now, ratio=ratio, was=before, units=all_of(units))
        )
    else:
        text = at(product.name, CatalogReplacement.FAR_FROM_BUILT_IN(value=now, ratio=ratio, was=before))
    wrong = bolder <= 1 / _FAR_TOO_LOW or (bolder >= _WRONG and (units or is_strength(column)))
    if wrong and not is_confirmed(catalog, product, row, column):
        confirm = CatalogReplacement.HOW_TO_CONFIRM()
        yield Problem(row.place, column, joined((text, confirm), " " if units else ". "))
    else:
        yield Problem(row.place, column, text, "warning")


def _supplements(catalog: Catalog, original: Product) -> set[str]:
    """Return the columns with second-hand values beside printed resistances.

    Where they are left out, safe bounds take their place.
    """
    if form_of(original.family, original.row.values) != "EN printed":
        return set()
    sources = catalog.built_in.sources(original, original.row)
    return {column for column, source in sources.items() if source.status in SECOND_HAND}


def _check_blanks(product: Product, original: Product, optional: set[str]) -> Iterator[Problem]:
    """Yield a problem for each row and value of the built-in product that the office's lacks.

    A row replaces the built-in one whole, so a blank would silently drop a strength or a limit.
    """
    rows = labelled_rows(product)
    for when, old in labelled_rows(original).items():
        row = rows.get(when)
        if row is None:
            text = at(product.name, CatalogReplacement.ROW_NOT_REPEATED(when=when))
            yield Problem(product.row.place, "when", text, "warning")
            continue
        for column, was in old.values.items():
            numeric = isinstance(was, float) or (COLUMNS[column].dimension and was != "unavailable")
            if column in row.values or not (numeric or was == STRICTER_WORDS.get(column) or column.endswith("grade")):
                continue
            if column in optional:
                continue
            if column.startswith("hef"):  # one depth may give way to a range of them; completeness sees to both
                continue
            text = at(product.name, CatalogReplacement.VALUE_DROPPED(was=original.shown(column, was)))
            if numeric and sense(column):
                yield Problem(row.place, column, CatalogReplacement.GIVE_OR_MARK(text=text))
            else:
                yield Problem(row.place, column, text, "error" if column in _LIMITS else "warning")


def check_dropped(catalog: Catalog) -> Iterator[Problem]:
    """Yield a warning that says what a deleted row did, since either outcome can surprise."""
    if catalog.built_in is catalog:
        return
    layer = catalog.layers[-1]
    names = {stem_of(file.name): file.name for file in layer.files}
    present = {key_of(product) for product in layer.products}
    absent: dict[str, list[str]] = {}
    for key, product in catalog.by_key.items():
        stem = stem_of(product.row.place)
        if stem in names and key not in present and product.text("unavailable") in ("", DROPPED):
            absent.setdefault(stem, []).append(product.name)
    for stem, products in absent.items():
        listed = some_of(products, 4)
        if replaces(layer, stem):
            text = CatalogReplacement.WITHDRAWN_BY_ABSENCE(listed=listed)
        else:
            text = CatalogReplacement.STILL_IN_USE(listed=listed)
        yield Problem(names[stem], "", text, "warning")
