"""The catalog for a process that lasts as long as a spreadsheet is open, during which the office's may change."""

import os
from pathlib import Path
from time import monotonic

from anchorsheet.catalogs.catalog import Catalog, load_catalog
from anchorsheet.catalogs.office import JOURNAL, office_folder
from anchorsheet.catalogs.office_record import remember_office_catalog
from anchorsheet.engine.errors import Refusal

# The folder may be on a network, so it is not looked at for every cell.
SECONDS_BETWEEN_LOOKS = 2.0


class CatalogWatch:
    """The catalog in use, which is read anew when the office's files change."""

    def __init__(self) -> None:
        self._state: object = None
        self._next_look = 0.0
        # With the cache's counts at that time, which tell whether anything has cleared or filled it since.
        self._failure: tuple[Refusal, object] | None = None

    def look(self) -> None:
        """Make the next `load_catalog` read anew if the office's files have changed."""
        state = _state_of_files()
        if state != self._state:
            load_catalog.cache_clear()
            remember_office_catalog()  # also one that a colleague imported, or that was copied in
        self._state = state
        self._failure = None
        self._next_look = monotonic() + SECONDS_BETWEEN_LOOKS

    def catalog(self) -> Catalog:
        """Return the catalog in use, after a look at its files if one is due.

        A catalog with errors is not read again for each of a thousand cells either.
        """
        if monotonic() >= self._next_look:
            self.look()
        if self._failure and self._failure[1] == load_catalog.cache_info():
            raise Refusal(self._failure[0].message)
        try:
            return load_catalog()
        except Refusal as refusal:
            self._failure = refusal, load_catalog.cache_info()
            self._next_look = monotonic() + SECONDS_BETWEEN_LOOKS
            raise


def _state_of_files() -> object:
    """Return something that differs once the office's files have changed."""
    try:
        folder = office_folder()
        if folder.is_file():
            return folder, _version(folder)
        with os.scandir(folder) as entries:
            files = (entry for entry in entries if entry.name.lower().endswith((".csv", JOURNAL)))
            return folder, {file.name: _version(file) for file in files}
    except OSError as error:
        return error.filename, error.errno


def _version(file: Path | os.DirEntry[str]) -> tuple[int, int]:
    status = file.stat()
    return status.st_mtime_ns, status.st_size


WATCH = CatalogWatch()
