"""The folder that holds an office's own catalog, and replacing its files all at once."""

import json
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from anchorsheet.catalogs.folder import File, Folder, catalog_files, from_files, read_folder
from anchorsheet.engine.errors import Refusal
from anchorsheet.files.atomic import write_atomically
from anchorsheet.files.csvfile import csv_bytes
from anchorsheet.messages.catalogs import CatalogStore

ENVIRONMENT_VARIABLE = "ANCHORSHEET_CATALOGS"
# Has all the new files while they are written one by one. As long as it exists, it is read in their place.
JOURNAL = "unfinished-import.json"


def personal_folder() -> Path:
    """Return the folder for catalogs in the user's own profile."""
    if sys.platform == "win32":
        home = Path(os.environ.get("APPDATA") or Path.home())
    else:
        home = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")
    return home / "anchorsheet" / "catalogs"


def shared_folder_note() -> Path:
    """Return the file in which `addin install` notes the shared folder, for programs that do not see the variable."""
    return personal_folder().with_name("shared-catalog.txt")


def noted_folder() -> str:
    """Return the shared folder that `addin install` noted; an empty text if it noted none."""
    try:
        return shared_folder_note().read_text(encoding="utf-8-sig", errors="replace").strip()
    except (FileNotFoundError, NotADirectoryError):
        return ""


def shared_folder() -> str:
    """Return the folder that colleagues share; an empty text where the office's catalog is in the user's own."""
    return os.environ.get(ENVIRONMENT_VARIABLE) or noted_folder()


def office_folder() -> Path:
    """Return the folder where `catalog import` keeps an office's catalog, for the commands and the add-in alike."""
    return Path(shared_folder() or personal_folder())


def read_layer(path: Path) -> Folder:
    """Read a folder as wholly its old or wholly its new files, even if an import is under way or was cut short."""
    while True:
        try:
            return from_files(File(*file) for file in json.loads((path / JOURNAL).read_bytes()))
        except (FileNotFoundError, NotADirectoryError):
            pass
        except (ValueError, TypeError):
            raise Refusal(CatalogStore.JOURNAL_DAMAGED(path=str(path / JOURNAL))) from None
        before = _versions(path)
        folder = read_folder(path)
        if not (path / JOURNAL).exists() and before == _versions(path):
            return folder


def _versions(path: Path) -> list[tuple[Path, int]]:
    """Return each file with the time of its last change."""
    if path.is_file():
        return []
    return [(file, file.stat().st_mtime_ns) for file in catalog_files(path) if file.exists()]


def replace_files(folder: Path, files: Sequence[File]) -> None:
    """Make these the folder's only catalog files."""
    old = catalog_files(folder) if folder.exists() else []
    for path in old:
        with path.open("ab"):  # a file that is read-only, or open in Excel, stops the import before it starts
            pass
    write_atomically(folder / JOURNAL, json.dumps(files).encode())
    for path in old:
        path.unlink()
    for file in files:
        write_atomically(folder / file.name, csv_bytes(file.rows))
    (folder / JOURNAL).unlink()
