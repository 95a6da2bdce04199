"""Mends the environment that the xlwings DLL gives the server.

The DLL passes it through the system's code page. That turns 陳 into ? and Ł into L, so the user's folders, and the
office's catalog in them, would seem not to exist.
"""

import contextlib
import importlib
import os
from collections.abc import Mapping

# Written out, since importing the catalogs here would delay the server's start.
CATALOGS_VARIABLE = "ANCHORSHEET_CATALOGS"
_OF_THE_PROFILE = ("APPDATA", "LOCALAPPDATA", "USERPROFILE", "HOMEPATH", "USERNAME", "TEMP", "TMP")


def repairs(received: Mapping[str, str], users: Mapping[str, str]) -> dict[str, str]:
    """Return the variables to set. `users` is the environment as Windows keeps it for the user."""
    mended = {
        name: value
        for name, value in users.items()
        if not value.isascii() and (name in _OF_THE_PROFILE or received.get(name) in _damaged_forms(value))
    }
    # Excel does not see a variable that was set after it started.
    missing = (name for name in ("APPDATA", CATALOGS_VARIABLE) if users.get(name) and not received.get(name))
    return mended | {name: users[name] for name in missing}


def mend_shared_folder() -> None:
    """Mend the name of the shared catalog's folder from the note of it.

    This is for a variable that only the terminal which started Excel has, so that Windows keeps no true copy of it.
    """
    given = os.environ.get(CATALOGS_VARIABLE)
    if given and not os.path.exists(given):  # noqa: PTH110  pathlib raises for a name that Windows does not allow
        from anchorsheet.catalogs.office import noted_folder

        with contextlib.suppress(OSError):  # the formulas then refuse the damaged name
            noted = noted_folder()
            if given in _damaged_forms(noted):
                os.environ[CATALOGS_VARIABLE] = noted


def _damaged_forms(value: str) -> set[str]:
    """Return what the system's code pages make of a text."""
    return {value.encode(code_page, "replace").decode("mbcs", "replace") for code_page in ("mbcs", "oem")}


def mend_environment() -> None:
    """Restore this process's damaged variables from the user's own, as Windows keeps them."""
    importlib.import_module("pywintypes")  # finds the DLL that the others need
    api, profile, security = map(importlib.import_module, ("win32api", "win32profile", "win32security"))
    token = security.OpenProcessToken(api.GetCurrentProcess(), security.TOKEN_QUERY | security.TOKEN_DUPLICATE)
    users = {name.upper(): value for name, value in profile.CreateEnvironmentBlock(token, False).items()}
    os.environ.update(repairs(os.environ, users))
    mend_shared_folder()
