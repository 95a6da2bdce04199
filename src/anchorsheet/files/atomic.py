"""Writing a file so that it is wholly old or wholly new, whenever the program is stopped."""

import contextlib
import errno
import os
from pathlib import Path

from anchorsheet.messages.message import verbatim
from anchorsheet.messages.reading import TextFile

TEMPORARY_SUFFIX = ".anchorsheet-tmp"


def write_atomically(path: Path, data: bytes, like: Path | None = None) -> None:
    """Create or replace `path`, with the permissions that it, or `like`, has. An `OSError` names `path`."""
    target = Path(os.path.realpath(path))  # a link stays a link
    temporary = target.with_name(f".{os.urandom(6).hex()}{TEMPORARY_SUFFIX}")
    try:
        if target.is_dir():
            raise IsADirectoryError(errno.EISDIR, TextFile.IS_A_FOLDER())
        if path.exists() and not path.is_file():  # a pipe or a device must not be replaced by a file
            path.write_bytes(data)
            return
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, TextFile.READ_ONLY())
        target.parent.mkdir(parents=True, exist_ok=True)
        with temporary.open("xb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        _copy_ownership(like or target, temporary)
        temporary.replace(target)
    except OSError as error:
        reason = verbatim(error.strerror or str(error))
        if isinstance(error, PermissionError) and os.name == "nt":
            reason = TextFile.MAY_BE_OPEN(reason=reason)
        raise OSError(error.errno, reason, str(path)) from error
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()


def _copy_ownership(old: Path, new: Path) -> None:
    # Network shares often forbid these changes; the contents matter more.
    with contextlib.suppress(OSError):
        status = old.stat()
        new.chmod(status.st_mode & 0o7777)
        if hasattr(os, "chown"):
            os.chown(new, status.st_uid, status.st_gid)
