"""Changes the office's folder one command at a time. Reading it needs no lock: see `office.read_layer`."""

import re
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path
from typing import TypeAlias

from anchorsheet.catalogs.archive import editions_folder
from anchorsheet.catalogs.folder import FORMAT_VERSION, catalog_files
from anchorsheet.catalogs.office import JOURNAL, read_layer, shared_folder
from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.commands import OfficeChange
from anchorsheet.messages.message import Message

# Is told that colleagues on an older release will be locked out, and may refuse.
Warn: TypeAlias = Callable[[Message], None]

LOCK = ".lock"
SECONDS_TO_WAIT = 60
_FOR_EVERY_COLLEAGUE = 0o666


class ChangedMeanwhile(Refusal):
    """The refusal of a change that was worked out from files that are no longer those in the folder."""


class FolderChange:
    """One change to the office's folder. Make it before reading the catalog that is to be changed.

    Only the writing is locked. So a question at a terminal delays nobody, and a change that is refused leaves no empty
    folder, which would pass for an office that uses the built-in catalog.
    """

    def __init__(self, folder: Path, warn: Warn | None) -> None:
        self.folder = folder
        self._warn = warn
        self._state = _state_of(folder)

    @contextmanager
    def writing(self, set_aside: bool = False) -> Iterator[None]:
        """Lock the folder for the block, provided that it is still as it was read.

        With `set_aside` the present files are copied first, as they always are if their format is raised.
        """
        aside = editions_folder() / f"replaced-{datetime.now():%Y%m%d-%H%M%S}"
        old = _shared_format(self.folder)
        if old < FORMAT_VERSION and self._warn:
            self._warn(
                OfficeChange.RAISES_FORMAT(folder=str(self.folder), old=old, new=FORMAT_VERSION, aside=str(aside))
            )
        with locked(self.folder):
            if _state_of(self.folder) != self._state:
                raise ChangedMeanwhile(OfficeChange.CHANGED_MEANWHILE(folder=str(self.folder)))
            if set_aside or old < FORMAT_VERSION:
                aside.mkdir(parents=True, exist_ok=True)
                for path in catalog_files(self.folder):
                    shutil.copy2(path, aside)
            yield


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Lock a folder for the block, or refuse after waiting for it.

    The lock is the operating system's, or the file server's, so it ends with a command that is killed.
    """
    from filelock import FileLock, Timeout  # slow to import

    folder.mkdir(parents=True, exist_ok=True)
    lock = FileLock(folder / LOCK, mode=_FOR_EVERY_COLLEAGUE)
    try:
        lock.acquire(SECONDS_TO_WAIT)
    except Timeout:
        raise Refusal(OfficeChange.LOCKED(folder=str(folder), seconds=SECONDS_TO_WAIT)) from None
    try:
        yield
    finally:
        lock.release()


def _state_of(folder: Path) -> dict[str, tuple[int, bytes]]:
    """Return each file's time and content, which differ after any change of the catalog.

    A file server's clock alone may be too coarse to tell.
    """
    state = {}
    if folder.is_dir():
        for path in (*catalog_files(folder), folder / JOURNAL):
            with suppress(OSError):  # a colleague's change is under way, or reading the catalog will say what is wrong
                state[path.name] = path.stat().st_mtime_ns, path.read_bytes()
    return state


def _shared_format(folder: Path) -> int:
    """Return the format of the catalog that colleagues read; ours where they read none.

    Files that state none are format 1.
    """
    try:
        layer = read_layer(folder)
    except Refusal:
        return FORMAT_VERSION
    if not (shared_folder() and layer.files) or any(problem.column == "format_version" for problem in layer.problems):
        return FORMAT_VERSION
    stated = [re.split("[.,]", record["format_version"])[0] for record in layer.tables["catalog"]]
    return max(map(int, stated), default=1)
