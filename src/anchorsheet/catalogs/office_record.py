"""Remembers which folders held the office's catalog, so that its loss is never taken for having none."""

import contextlib
import os
import sys
from pathlib import Path

from anchorsheet.catalogs.folder import catalog_files
from anchorsheet.catalogs.office import (
    ENVIRONMENT_VARIABLE,
    JOURNAL,
    noted_folder,
    office_folder,
    personal_folder,
    shared_folder_note,
)
from anchorsheet.engine.errors import Refusal
from anchorsheet.files.atomic import write_atomically
from anchorsheet.messages.catalogs import CatalogStore


def remember_office_catalog() -> None:
    """Record that the office's folder has a catalog, if it has."""
    # A profile that cannot be written to must not stop an import to a shared folder.
    with contextlib.suppress(OSError):
        folder = office_folder().absolute()
        known = _recorded()
        if folder not in known and _has_catalog(folder):
            write_atomically(_record(), "".join(f"{path}\n" for path in [*known, folder]).encode(errors="replace"))


def remember_shared_folder() -> None:
    """Note in a file the shared folder that the environment names.

    A spreadsheet does not see a variable that one terminal has, nor does the double-click that upgrades it.
    """
    folder = os.environ.get(ENVIRONMENT_VARIABLE)
    if folder:
        write_atomically(shared_folder_note(), f"{Path(folder).absolute()}\n".encode(errors="replace"))


def require_office_catalog() -> None:
    """Refuse if the office's folder has had a catalog and now has none."""
    folder = office_folder().absolute()
    if not os.environ.get(ENVIRONMENT_VARIABLE):
        if sys.platform == "win32":
            # A profile may be on a network. While it is out of reach, so is all that says which catalog to use.
            personal_folder().parents[1].stat()
        if noted_folder() and not folder.exists():
            raise Refusal(CatalogStore.SHARED_CATALOG_GONE(folder=str(folder), note=str(shared_folder_note())))
    if folder in _recorded() and not _has_catalog(folder):
        raise Refusal(CatalogStore.OFFICE_CATALOG_GONE(folder=str(folder)))


def _record() -> Path:
    return personal_folder().with_name("catalog-folders.txt")


def _recorded() -> list[Path]:
    try:
        return [Path(line) for line in _record().read_text(encoding="utf-8", errors="replace").splitlines()]
    except OSError:
        return []


def _has_catalog(folder: Path) -> bool:
    return folder.is_file() or (folder / JOURNAL).is_file() or (folder.is_dir() and bool(catalog_files(folder)))
