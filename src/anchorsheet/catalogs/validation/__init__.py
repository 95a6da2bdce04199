"""Everything that is wrong or doubtful in a catalog."""

from collections import Counter
from collections.abc import Iterator

from anchorsheet.catalogs.layered import Catalog
from anchorsheet.catalogs.layers import key_of, same_product
from anchorsheet.catalogs.problems import Problem, file_of
from anchorsheet.catalogs.product import Product
from anchorsheet.catalogs.validation import completeness, dependence, naming, neighbours, replacements, tables
from anchorsheet.catalogs.validation.states import states_of
from anchorsheet.messages.catalogs import CatalogFile

# This many faults in one row seldom come singly.
_SHIFTED = 4


def validate(catalog: Catalog) -> list[Problem]:
    """Errors first. Under an office's layers, the products that are still the built-in ones are passed over."""
    layers = catalog.layers[1:] or catalog.layers
    found = [problem for layer in layers for problem in layer.problems]
    if newer := [problem for problem in found if problem.column == "format_version"]:
        return newer
    # Under a heading that could not be read, every value would be reported as missing.
    rows = {row.place for layer in layers for product in layer.products for row in (product.row, *product.variants)}
    errors = (problem for problem in found if problem.level == "error" and problem.column not in ("name", "when"))
    unread = {problem.file for problem in errors if problem.place not in rows}
    own = [
        product
        for product in catalog.products
        if catalog.built_in is catalog or not same_product(product, catalog.built_in.by_key.get(key_of(product)))
    ]
    readable = [product for product in own if file_of(product.row.place) not in unread]
    found += tables.check(catalog, layers)
    found += naming.check(catalog, layers, readable)
    sound_tables = not any(tables.is_table(problem.place) and problem.level == "error" for problem in found)
    usable = [product for product in readable if not product.text("unavailable")]
    for product in usable:
        found += _check_product(catalog, product, sound_tables)
    found += neighbours.check(catalog, usable)
    found += replacements.check_dropped(catalog)
    return _tidied(found)


def _check_product(catalog: Catalog, product: Product, sound_tables: bool) -> Iterator[Problem]:
    if faults := [*completeness.check_identity(product), *dependence.check_product(product)]:
        yield from faults
        return
    if sound_tables:
        yield from completeness.check_references(catalog, product)
    for state in states_of(catalog, product):
        yield from completeness.check(state)
        yield from dependence.check(state)
    yield from replacements.check_changes(catalog, product)


def _tidied(found: list[Problem]) -> list[Problem]:
    """One problem to a cell: the first error, or else the first warning."""
    by_cell: dict[tuple[str, str], Problem] = {}
    for problem in sorted(found, key=lambda problem: problem.level):
        by_cell.setdefault((problem.place, problem.column or problem.text), problem)
    errors = Counter(problem.place for problem in by_cell.values() if problem.level == "error" and problem.row)
    problems = sorted(by_cell.values(), key=lambda problem: (problem.level, problem.file, problem.row or 0))
    for index, problem in enumerate(problems):
        if (count := errors.pop(problem.place, 0)) >= _SHIFTED:
            problems[index] = problem._replace(text=CatalogFile.MAY_BE_SHIFTED(text=problem.text, count=count))
    return problems
