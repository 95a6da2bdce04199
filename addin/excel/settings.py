"""The Windows registry: the add-in's settings, and reading any other key."""

import contextlib
import importlib
from typing import Any, Literal

# VBA's GetSetting reads below this key of the current user.
SETTINGS_APPLICATION = "anchorsheet"
SETTINGS_SECTION = "paths"
_APPLICATION_KEY = rf"Software\VB and VBA Program Settings\{SETTINGS_APPLICATION}"
SETTINGS_KEY = rf"{_APPLICATION_KEY}\{SETTINGS_SECTION}"

Hive = Literal["HKEY_CURRENT_USER", "HKEY_LOCAL_MACHINE", "HKEY_CLASSES_ROOT"]


def registry_values(hive: Hive, key: str) -> dict[str, Any]:
    """Return a key's values by lower-case name, the default one under ""; none where there is no such key."""
    winreg = importlib.import_module("winreg")
    try:
        with winreg.OpenKey(getattr(winreg, hive), key, 0, winreg.KEY_READ | winreg.KEY_WOW64_64KEY) as opened:
            entries = [winreg.EnumValue(opened, index) for index in range(winreg.QueryInfoKey(opened)[1])]
    except OSError:
        return {}
    return {name.lower(): value for name, value, _ in entries}


def read_settings() -> dict[str, str]:
    """Return the add-in's settings, `python` and `dll_folder`; none if it is not installed."""
    return {name: str(value) for name, value in registry_values("HKEY_CURRENT_USER", SETTINGS_KEY).items()}


def write_settings(settings: dict[str, str]) -> None:
    """Store settings for the current user, where the add-in's VBA reads them."""
    winreg = importlib.import_module("winreg")
    with winreg.CreateKey(winreg.HKEY_CURRENT_USER, SETTINGS_KEY) as key:
        for name, value in settings.items():
            winreg.SetValueEx(key, name, 0, winreg.REG_SZ, value)


def delete_settings() -> None:
    """Delete the add-in's settings, if there are any."""
    winreg = importlib.import_module("winreg")
    for key in (SETTINGS_KEY, _APPLICATION_KEY):
        with contextlib.suppress(FileNotFoundError):
            winreg.DeleteKey(winreg.HKEY_CURRENT_USER, key)
