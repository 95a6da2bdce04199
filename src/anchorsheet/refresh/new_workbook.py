"""The refreshed file: new catalog sheets, drop-down lists, saved values and stamp, and nothing else."""

from functools import lru_cache

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.formula.values import Scalar
from anchorsheet.messages.refresh import RefreshedFile
from anchorsheet.xlsx.book import Book
from anchorsheet.xlsx.catalog_sheets import TITLES, catalog_sheets, list_name
from anchorsheet.xlsx.package import Package
from anchorsheet.xlsx.patch import Patch, storable
from anchorsheet.xlsx.recalculation import Recalculation
from anchorsheet.xlsx.stamp import Stamp
from anchorsheet.xlsx.worksheet import Position, get

_sheets_of = lru_cache(maxsize=2)(catalog_sheets)
_LEADS_TO_A_CATALOG_SHEET = (*(title.lower() for title in TITLES), list_name(""), "indirect(")


def with_catalog_sheets(book: Book, stamp: Stamp | None, catalog: Catalog) -> tuple[Book, set[str]]:
    """Return the book to calculate in, and the sheets replaced in it. Seldom does a formula read those sheets."""
    titles = _outdated_sheets(book, stamp, catalog)
    formulas = (
        f.text for title in book.tabs if titles and title not in titles for f in book.cells(title).formulas.values()
    )
    names = (text for (_, name), text in book.names.items() if not name.startswith(list_name("")))
    texts = " ".join((*formulas, *names)).lower()
    if not titles or not any(word in texts for word in _LEADS_TO_A_CATALOG_SHEET):
        return book, set()
    patch = Patch(book)
    _replace_sheets(patch, titles, catalog)
    return Book(Package(patch.result(), book.name)), set(titles)


def is_outdated(now: Recalculation, stamp: Stamp | None, catalog: Catalog) -> bool:
    """Whether the workbook is stamped with another catalog, or some saved value has changed."""
    if stamp is not None and stamp.fingerprint != catalog.fingerprint:
        return True
    return any(outcome.changed for outcome in now.outcomes.values())


def rewritten(now: Recalculation, stamp: Stamp | None, catalog: Catalog) -> bytes:
    """Return the workbook with its new values, catalog sheets and stamp. Refuses one that is signed."""
    book = now.book
    if book.package.linked("origin"):
        raise Refusal(RefreshedFile.SIGNED())
    values: dict[str, dict[Position, Scalar]] = {}
    for address in now.outcomes:
        changes = now.changes(address)
        if changes:
            values.setdefault(address.sheet, {}).update(changes)
    patch = Patch(book)
    for title, each in values.items():
        patch.set_saved_values(title, each)
    if any(outcome.problem for outcome in now.outcomes.values()):
        patch.calculate_on_load()  # or else nothing would show that those cells are now stale
    if stamp:
        _replace_sheets(patch, _outdated_sheets(book, stamp, catalog), catalog)
        patch.set_properties(Stamp(stamp.kind, catalog.fingerprint, format=stamp.format).properties())
    data = patch.result()
    _read_back(book, Book(Package(data, book.name)), values)
    return data


def _outdated_sheets(book: Book, stamp: Stamp | None, catalog: Catalog) -> list[str]:
    outdated = stamp is not None and stamp.fingerprint != catalog.fingerprint
    return [title for title in TITLES if outdated and title in book.tabs]


def _replace_sheets(patch: Patch, titles: list[str], catalog: Catalog) -> None:
    sheets = _sheets_of(catalog)
    for title in titles:
        if patch.book.has_formulas(title):
            raise Refusal(RefreshedFile.FORMULAS_ON_CATALOG_SHEET(title=title))
        patch.replace_cells(title, sheets.rows[title])
    if TITLES[0] in titles:
        patch.set_names(sheets.names)


def _read_back(old: Book, new: Book, values: dict[str, dict[Position, Scalar]]) -> None:
    """Refuse the new file unless it has the same formulas and, but for the intended ones, the same values."""
    for title, changes in values.items():
        before = old.cells(title)
        after = new.cells(title)
        cells = ((r, c, value) for r, row in enumerate(before.rows) for c, value in enumerate(row))
        expected = {(r, c): value for r, c, value in cells} | {at: storable(value) for at, value in changes.items()}
        same_formulas = [f.text for f in before.formulas.values()] == [f.text for f in after.formulas.values()]
        if not same_formulas or any(get(after.rows, *at) != value for at, value in expected.items()):
            raise Refusal(RefreshedFile.CANNOT_BE_PATCHED(title=title))
