"""The doctor's checks of LibreOffice."""

from collections.abc import Iterator, Sequence

from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.addin import Installation

from ...udfs.function import Function
from ..diagnosis import Diagnosis
from .build import extension_version
from .install import KEEPS_NAMES_FROM, LibreOffice, environment_is_activated

_INSTALL = "Close LibreOffice and run: anchorsheet addin install --libreoffice"


def check_libreoffice(office: LibreOffice | None, functions: Sequence[Function]) -> Iterator[Diagnosis]:
    """Check LibreOffice's version, and that the extension is installed and up to date."""
    if office is None:
        yield Diagnosis("note", "LibreOffice", "not found; only Calc users need it")
        return
    try:
        yield check_version(office)
        installed = office.extension_version()
    except (Refusal, OSError) as failure:
        yield Diagnosis("note", "LibreOffice", f"it cannot be examined: {failure}")
        return
    if installed and environment_is_activated():
        yield Diagnosis(
            "note", "This terminal", "a Python environment is activated", Installation.ENVIRONMENT_ACTIVATED()
        )
    if installed is None:
        yield Diagnosis("note", "Calc extension", "not installed, so Calc shows #NAME?", _INSTALL)
    elif installed != extension_version(functions):
        yield Diagnosis("PROBLEM", "Calc extension", "installed by another version or from another Python", _INSTALL)
    else:
        yield Diagnosis("ok", "Calc extension", "installed and up to date")


def check_version(office: LibreOffice) -> Diagnosis:
    """Check that LibreOffice is new enough to keep the functions' names when it saves an .xlsx."""
    version = office.version()
    if version is None:
        return Diagnosis("note", "LibreOffice", f"of unknown version, in {office.program_folder}")
    detail = f"{version[0]}.{version[1]} in {office.program_folder}"
    if version < KEEPS_NAMES_FROM:
        return Diagnosis("note", "LibreOffice", f"{detail} is older than 25.2", Installation.OLD_LIBREOFFICE())
    return Diagnosis("ok", "LibreOffice", detail)
