"""Puts a refreshed workbook in place of the old one, after a backup, and never over somebody's work."""

import hashlib
import os
from datetime import datetime
from pathlib import Path

from anchorsheet.engine.errors import Refusal
from anchorsheet.files.atomic import write_atomically
from anchorsheet.messages.refresh import RefreshedFile
from anchorsheet.refresh.findings import Staged
from anchorsheet.refresh.walk import BACKUP_FOLDER
from anchorsheet.xlsx.package import open_elsewhere


def stage(folder: Path, old: bytes, new: bytes) -> Staged:
    """Write a refreshed workbook into a waiting folder, and note the digest of the `old` one."""
    staged = Staged(folder / os.urandom(8).hex(), hashlib.sha256(old).hexdigest())
    staged.path.write_bytes(new)
    return staged


def replace_workbook(path: Path, staged: Staged) -> Path:
    """Put the staged workbook in place, and return the backup's path.

    The backup's name follows from the old file, so an interrupted run leaves no second copy.
    """
    old = _untouched(path, staged)
    status = path.stat()
    if not status.st_mode & 0o222:
        raise Refusal(RefreshedFile.READ_ONLY())
    saved = datetime.fromtimestamp(status.st_mtime)
    name = f"{path.stem[:60]} {saved:%Y-%m-%d %H%M} {staged.old_digest[:8]}{path.suffix}"
    backup = path.parent / BACKUP_FOLDER / name
    write_atomically(backup, old, like=path)
    _untouched(path, staged)
    write_atomically(path, staged.path.read_bytes())
    return backup


def _untouched(path: Path, staged: Staged) -> bytes:
    """Return a workbook's content. Refuses one that is open elsewhere, or was saved since it was checked."""
    owner_file = open_elsewhere(path)
    if owner_file:
        raise Refusal(RefreshedFile.LOCKED(owner_file=owner_file))
    content = path.read_bytes()
    if hashlib.sha256(content).hexdigest() != staged.old_digest:
        raise Refusal(RefreshedFile.SAVED_AGAIN())
    return content
