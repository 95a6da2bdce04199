"""Keeps a command from replacing a file that is not its own earlier output."""

import io
import zipfile
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TypeAlias

from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.commands import Command

# Says whether a file's content is what the command writes.
Recogniser: TypeAlias = Callable[[bytes], bool]

_FAULTS_OF_OTHER_FILES = (ValueError, LookupError, TypeError, zipfile.BadZipFile, RuntimeError, EOFError)
_DATED_PART = "docProps/core.xml"


def require_replaceable(output: Path, is_ours: Recogniser, force: bool, sources: Iterable[Path] = ()) -> None:
    """Refuse to write over a file that is not ours, unless forced.

    Not even `force` gives up one of the `sources`, the files that the command reads.
    """
    if not output.is_file():
        return
    if any(source.exists() and output.samefile(source) for source in sources):
        raise Refusal(Command.OUTPUT_IS_A_SOURCE(output=str(output)))
    if not force and not is_replaceable(output, is_ours):
        raise Refusal(Command.OUTPUT_NOT_OURS(output=str(output)))


def is_replaceable(path: Path, is_ours: Recogniser) -> bool:
    """Whether a file is absent, empty or ours, so that nothing is lost by writing over it."""
    content = path.read_bytes() if path.is_file() else b""
    try:
        return not content or is_ours(content)
    except _FAULTS_OF_OTHER_FILES:
        return False


def same_as(new: bytes) -> Recogniser:
    """Return a test of whether a file has the content that is about to be written.

    For what people go on to edit, such as a template: it is ours only while nothing would be lost.
    """
    return lambda old: old == new or (zipfile.is_zipfile(io.BytesIO(new)) and _parts(old) == _parts(new))


def _parts(content: bytes) -> dict[str, int]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {entry.filename: entry.CRC for entry in archive.infolist() if entry.filename != _DATED_PART}
