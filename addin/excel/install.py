"""Installing the add-in for the current Windows user: one file and a few settings, with no administrator's rights."""

from collections.abc import Sequence
from pathlib import Path

from anchorsheet.engine.errors import Refusal
from anchorsheet.files.atomic import write_atomically
from anchorsheet.messages.addin import Installation
from anchorsheet.messages.message import joined

from ...udfs.function import Function
from . import windows
from .build import build_addin, is_current
from .settings import delete_settings, write_settings


def install(functions: Sequence[Function], prebuilt: Path | None = None) -> Path:
    """Install a fresh build, or `prebuilt`, such as a signed copy, and return where."""
    _require_windows()
    if windows.is_store_python():
        raise Refusal(joined((Installation.STORE_PYTHON(), Installation.USE_PYTHON_ORG()), ". "))
    folder = windows.dll_folder()
    if folder is None:
        raise Refusal(Installation.DLL_MISSING(dll=windows.dll_name(64), fix=windows.reinstall_xlwings()))
    settings = {"python": windows.path_for_vba(windows.windowless_python()), "dll_folder": windows.path_for_vba(folder)}
    content = prebuilt.read_bytes() if prebuilt else build_addin(functions)
    if prebuilt and not is_current(prebuilt, functions):
        raise Refusal(Installation.OTHER_VERSION(prebuilt=str(prebuilt)))
    path = windows.addin_path()
    # An add-in that is up to date stays: Excel may have it open, and it may carry the office's signature.
    if prebuilt or not is_current(path, functions):
        write_atomically(path, content)
    delete_settings()
    write_settings(settings)
    return path


def remove() -> bool:
    """Remove the add-in and its settings, and return whether there was an add-in to remove."""
    _require_windows()
    path = windows.addin_path()
    was_installed = path.exists()
    try:
        path.unlink(missing_ok=True)
    except PermissionError:
        raise Refusal(Installation.IN_USE(path=str(path))) from None
    delete_settings()
    return was_installed


def _require_windows() -> None:
    if not windows.is_windows():
        raise Refusal(Installation.NEEDS_WINDOWS())
