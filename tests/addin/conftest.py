import codecs
import contextlib
import platform
import sys
from importlib import metadata
from types import SimpleNamespace

import pytest
from addin_parts import calc_install, excel_diagnose, manage, obstacles, trial, windows
from simulated_excel import simulated_excel

from anchorsheet import cli
from anchorsheet.catalogs.catalog import load_catalog

CODE_PAGES = {"mbcs": "cp1252", "oem": "cp850"}


@pytest.fixture
def excel():
    with simulated_excel() as running:
        yield running


@pytest.fixture
def command(capsys):
    """Runs the command line, and returns its exit code and all that it printed."""

    def run(*words):
        code = cli.main([str(word) for word in words])
        printed = capsys.readouterr()
        return code, printed.out + printed.err

    return run


class Registry:
    """As much of `winreg` as anchorsheet uses. A key is the dictionary of its values."""

    HKEY_CURRENT_USER, HKEY_LOCAL_MACHINE, HKEY_CLASSES_ROOT = "HKCU", "HKLM", "HKCR"
    KEY_READ = KEY_WOW64_64KEY = REG_SZ = 1

    def __init__(self):
        self.keys = {}

    def put(self, path, name, value):
        self.keys.setdefault(path.lower(), {})[name] = value

    def OpenKey(self, hive, key, reserved, access):
        if rf"{hive}\{key}".lower() not in self.keys:
            raise FileNotFoundError(key)
        return contextlib.nullcontext(self.keys[rf"{hive}\{key}".lower()])

    def CreateKey(self, hive, key):
        if hive != "HKCU":
            raise PermissionError("only an administrator may write there")
        return contextlib.nullcontext(self.keys.setdefault(rf"{hive}\{key}".lower(), {}))

    def DeleteKey(self, hive, key):
        if self.keys.pop(rf"{hive}\{key}".lower(), None) is None:
            raise FileNotFoundError(key)

    def SetValueEx(self, key, name, reserved, kind, value):
        key[name] = value

    def QueryInfoKey(self, key):
        return 0, len(key), 0

    def EnumValue(self, key, index):
        return *list(key.items())[index], self.REG_SZ


@pytest.fixture
def pc(tmp_path, monkeypatch):
    """A stand-in for a western Windows PC with Excel 365, and anchorsheet in a virtual environment."""
    registry, venv = Registry(), tmp_path / "my venv"
    registry.put(r"HKCR\Excel.Application\CurVer", "", "Excel.Application.16")
    (venv / "Scripts").mkdir(parents=True)
    for name in ("Scripts/python.exe", "Scripts/pythonw.exe", windows.dll_name(32), windows.dll_name(64)):
        (venv / name).touch()
    python = SimpleNamespace(
        platform="win32", prefix=str(venv), base_prefix=r"C:\Python312", executable=str(venv / "Scripts/python.exe")
    )
    platform.uname()  # asks the real registry once, and remembers
    monkeypatch.setitem(sys.modules, "winreg", registry)
    monkeypatch.setattr(windows, "sys", python)
    # On a real Windows, pip's record would lead to the real DLLs.
    monkeypatch.setattr(windows, "metadata", SimpleNamespace(version=metadata.version, files=lambda _: None))
    monkeypatch.setattr(windows, "_short_path", lambda path: "")
    monkeypatch.setattr(excel_diagnose, "import_failure", lambda *_: None)
    monkeypatch.setattr(manage, "import_failure", lambda *_: None)
    answer = {"catalog": load_catalog().fingerprint, "value": 12143.146}  # 24 √4000 × 4^1.5
    monkeypatch.setattr(trial, "run_trial", lambda: answer)
    monkeypatch.setattr(obstacles, "tempfile", SimpleNamespace(gettempdir=lambda: tmp_path / "Temp"))
    monkeypatch.setattr(calc_install, "find_libreoffice", lambda: None)
    (tmp_path / "Roaming").mkdir()
    for name in ("APPDATA", "XDG_DATA_HOME"):
        monkeypatch.setenv(name, str(tmp_path / "Roaming"))
    monkeypatch.setenv("LOCALAPPDATA", str(tmp_path / "Local"))

    def code_page(name):
        return codecs.lookup(CODE_PAGES[name]) if name in CODE_PAGES else None

    codecs.register(code_page)
    addin = tmp_path / "Roaming/Microsoft/Excel/XLSTART/anchorsheet.xlam"
    yield SimpleNamespace(registry=registry, venv=venv, python=python, addin=addin, root=tmp_path, answer=answer)
    codecs.unregister(code_page)
