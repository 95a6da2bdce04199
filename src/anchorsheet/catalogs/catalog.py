"""Loads the catalog in use, or another that is named: a folder, a file or a kept edition."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path

from anchorsheet.catalogs import archive
from anchorsheet.catalogs.folder import Folder, read_folder
from anchorsheet.catalogs.layered import BUILT_IN_NAME
from anchorsheet.catalogs.layered import Catalog as Catalog
from anchorsheet.catalogs.office import office_folder, personal_folder, read_layer, shared_folder
from anchorsheet.catalogs.office_record import require_office_catalog
from anchorsheet.catalogs.problems import Problem
from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.catalogs import CatalogStore
from anchorsheet.messages.message import NOTHING, verbatim

_IN_A_WHEEL = Path(__file__).with_name("data")
BUILT_IN = _IN_A_WHEEL if _IN_A_WHEEL.is_dir() else Path(__file__).parents[3] / "catalogs"


def refuse_errors(problems: Iterable[Problem], source: object) -> None:
    """Refuse a catalog that has errors, with the first of them and the number of the others."""
    errors = [problem for problem in problems if problem.level == "error"]
    if errors:
        more = CatalogStore.MORE_ERRORS(count=len(errors) - 1) if len(errors) > 1 else NOTHING
        named = source if isinstance(source, str) else str(source)  # a Message stays one, to be translated
        raise Refusal(CatalogStore.HAS_ERRORS(source=named, first=errors[0].message, more=more))


def built_in_catalog() -> Catalog:
    """Read the catalog that comes with the program, without any office's layer."""
    layer = read_folder(BUILT_IN, delimiter=",", decimal=".")
    refuse_errors(layer.problems, BUILT_IN)
    return Catalog([layer])


def checked(layers: Sequence[Folder], source: object) -> Catalog:
    """Return the built-in catalog under an office's layers, which must have no error."""
    from anchorsheet.catalogs.validation import validate  # only an office's catalog needs it

    catalog = Catalog([*built_in_catalog().layers, *layers])
    refuse_errors(validate(catalog), source)
    return catalog


def named_edition(name: str) -> Catalog:
    """Return `built-in`, or the edition, kept or in use, that has this fingerprint or name."""
    if name.lower() == BUILT_IN_NAME:
        return built_in_catalog()
    path = archive.find_edition(name)
    if path:
        return _kept(path)
    # Loading the catalog in use would come back here if its folder is the one that is missing.
    loaders = (built_in_catalog,) if name == str(office_folder()) else (built_in_catalog, load_catalog)
    for load in loaders:
        catalog = load()
        if archive.is_fingerprint_of(name, catalog.fingerprint) or name.casefold() == catalog.edition.casefold():
            return catalog
    raise Refusal(CatalogStore.NO_FOLDER_OR_EDITION(name=name))


def _kept(path: Path) -> Catalog:
    """Read a kept edition, and refuse it if it was altered.

    It is not validated again: a stricter later release must still reproduce what was issued.
    """
    catalog = Catalog(archive.read_edition(path))
    if not catalog.layers or catalog.fingerprint != path.name.partition(".")[0]:
        raise Refusal(CatalogStore.EDITION_ALTERED(path=str(path)))
    return catalog


@lru_cache(maxsize=8)
def load_catalog(folder: Path | None = None) -> Catalog:
    """Return the built-in catalog under `folder`, or else under the office's folder.

    `cache_clear()` makes it read anew.

    `folder` may also be one CSV file, or name an edition: see `named_edition`.
    """
    if folder is None:
        return _office_catalog()
    return _named_catalog(folder)


def _office_catalog() -> Catalog:
    """Return the catalog in use: the office's if it has one, and else the built-in one."""
    folder = personal_folder()
    try:
        folder = office_folder()
        require_office_catalog()
        if shared_folder() or folder.is_dir():
            return _named_catalog(folder)
    except OSError as error:
        reason = verbatim(error.strerror or str(error))
        raise Refusal(CatalogStore.OFFICE_CATALOG_UNREADABLE(folder=str(folder), reason=reason)) from None
    return built_in_catalog()


def _named_catalog(folder: Path) -> Catalog:
    """Return the catalog that a path stands for: a folder, a CSV file, a kept edition's file or an edition's name."""
    if not folder.exists():
        return named_edition(folder.as_posix() if folder != office_folder() else str(folder))
    if folder.is_file() and folder.suffix.lower() == ".json":
        return _kept(folder)
    if folder.is_file() and folder.suffix.lower() != ".csv":
        raise Refusal(CatalogStore.NOT_A_FOLDER(folder=str(folder)))
    layer = read_layer(folder)
    # Only the office's own folder may be empty; any other would pass the built-in catalog off as the one named.
    if not (layer.files or layer.problems) and folder.resolve() != office_folder().resolve():
        raise Refusal(CatalogStore.EMPTY_FOLDER(folder=str(folder)))
    if not (layer.files or layer.problems):  # it has only kept editions, so there is nothing to validate
        return Catalog([*built_in_catalog().layers, layer])
    return checked([layer], folder)
