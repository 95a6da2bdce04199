"""Opens the catalog that a command's argument names."""

from pathlib import Path

from anchorsheet.catalogs.catalog import Catalog, built_in_catalog, checked, load_catalog
from anchorsheet.catalogs.folder import Folder
from anchorsheet.catalogs.office import office_folder, read_layer
from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.catalogs import CatalogStore

SOURCES = CatalogStore.SOURCES()
_WORKBOOKS = (".xlsx", ".xlsm")


def read_source(source: Path) -> Folder | None:
    """Read a workbook, a folder or a CSV file without validating it; None where the source names an edition."""
    suffix = "" if source.is_dir() else source.suffix.lower()
    if suffix in _WORKBOOKS:
        from anchorsheet.xlsx.catalog_workbook import read_workbook

        return read_workbook(source)
    if suffix == ".json" or not source.exists():
        return None
    if source.is_file() and suffix != ".csv":
        raise Refusal(CatalogStore.NOT_A_CATALOG(source=str(source), sources=SOURCES))
    layer = read_layer(source)
    if not (layer.files or layer.problems or is_office_folder(source)):
        raise Refusal(CatalogStore.NO_CSV_FILES(source=str(source)))
    return layer


def is_office_folder(source: Path) -> bool:
    """Whether a path leads to the folder of the catalog in use."""
    return source.resolve() == office_folder().resolve()


def open_checked(source: Path | None) -> Catalog:
    """Return the catalog that a source stands for, and refuse one with errors. None is the one in use."""
    layer = read_source(source) if source else None
    if layer is None:
        return load_catalog(source)
    return checked([layer], source)


def open_unchecked(source: Path) -> Catalog:
    """Return the catalog that a source stands for, even if its files have errors."""
    layer = read_source(source)
    if layer is None:
        return load_catalog(source)
    return Catalog([*built_in_catalog().layers, layer])
