"""Repacks a Windows CPython 3.11 in the layout of python.org's embeddable package, which CI cannot download.

Usage: embeddable.py PYTHON_FOLDER OUTPUT.zip
"""

import io
import marshal
import sys
import zipfile
from importlib.util import MAGIC_NUMBER
from pathlib import Path

# As PC/layout in CPython's source makes it with the preset "embed". There is no pip, no Tk and no C++ runtime.
LEFT_OUT = {"ensurepip", "venv", "site-packages", "distutils", "test", "tests", "__pycache__"}
LEFT_OUT |= {"tkinter", "idlelib", "turtledemo", "turtle.py", "_tkinter.pyd", "tcl86t.dll", "tk86t.dll"}
PROGRAMS = ("python*.exe", "python3*.dll", "vcruntime140.dll", "vcruntime140_1.dll", "DLLs/*.pyd", "DLLs/*.dll")
PATH_FILE = "python311.zip\r\n.\r\n\r\n# Uncomment to run site.main() automatically\r\n#import site\r\n"


def repack(python, output):
    library = io.BytesIO()
    with zipfile.ZipFile(library, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in sorted((python / "Lib").rglob("*.py")):
            name = path.relative_to(python / "Lib")
            if LEFT_OUT.isdisjoint(name.parts):
                archive.writestr(name.with_suffix(".pyc").as_posix(), bytecode(path))
    with zipfile.ZipFile(output, "w") as archive:
        for path in sorted(path for pattern in (*PROGRAMS, "LICENSE.txt") for path in python.glob(pattern)):
            if path.name not in LEFT_OUT:
                archive.writestr(path.name, path.read_bytes())
        archive.writestr("python311.zip", library.getvalue())
        archive.writestr("python311._pth", PATH_FILE)


def bytecode(path):
    """With no source beside it, and without docstrings or assertions."""
    return MAGIC_NUMBER + bytes(12) + marshal.dumps(compile(path.read_bytes(), path.name, "exec", optimize=2))


if __name__ == "__main__":
    assert sys.version_info[:2] == (3, 11), "the bytecode must be that of Python 3.11"
    repack(*map(Path, sys.argv[1:]))
