"""Where things are on Windows: the add-in, its settings, Python and the xlwings DLL."""

import contextlib
import ctypes
import os
import sys
from importlib import metadata
from pathlib import Path

from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.addin import Installation
from anchorsheet.messages.message import Message

FILE_NAME = "anchorsheet.xlam"


def is_windows() -> bool:
    """Whether this Python runs on Windows."""
    return sys.platform == "win32"


def is_store_python() -> bool:
    """Whether this Python comes from the Microsoft Store."""
    return "windowsapps" in sys.base_prefix.lower()


def addin_path() -> Path:
    """Return the add-in's place in XLSTART, which Excel loads and trusts by default with no registration."""
    if not os.environ.get("APPDATA"):
        raise Refusal(Installation.NO_APPDATA())
    return Path(os.environ["APPDATA"], "Microsoft", "Excel", "XLSTART", FILE_NAME)


def dll_name(bits: int) -> str:
    """Return the name of the installed xlwings' DLL for an Excel of 32 or 64 bits."""
    return f"xlwings{bits}-{metadata.version('xlwings')}.dll"


def dll_folder() -> Path | None:
    """Return where the installer put the DLLs, or None: pip records it, conda may not."""
    recorded = [Path(str(file.locate())).parent for file in metadata.files("xlwings") or () if file.suffix == ".dll"]
    folders = [*recorded, Path(sys.prefix), Path(sys.executable).parent]
    return next((Path(os.path.normpath(folder)) for folder in folders if (folder / dll_name(64)).is_file()), None)


def reinstall_xlwings() -> Message:
    """Return the advice on installing this version of xlwings again."""
    return Installation.REINSTALL_XLWINGS(python=sys.executable, version=metadata.version("xlwings"))


def windowless_python() -> Path:
    """Return the pythonw.exe beside this Python, which opens no console; or else this Python."""
    windowless = Path(sys.executable).with_name("pythonw.exe")
    return windowless if windowless.is_file() else Path(sys.executable)


def path_for_vba(path: Path) -> str:
    """Return `path` in a form that survives VBA and the DLL, which know only the system's code page and expand `$(`."""
    for spelling in (str(path), _short_path(path)):
        with contextlib.suppress(UnicodeEncodeError):
            if spelling and "$(" not in spelling and spelling.encode("mbcs"):
                return spelling
    raise Refusal(Installation.PATH_NOT_PLAIN(path=str(path)))


def _short_path(path: Path) -> str:
    buffer = ctypes.create_unicode_buffer(32768)
    getattr(ctypes, "windll").kernel32.GetShortPathNameW(str(path), buffer, len(buffer))  # noqa: B009
    return str(buffer.value)
