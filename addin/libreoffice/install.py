"""Finding LibreOffice, and managing the extension with its `unopkg`."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.addin import Installation

from .build import FILE_NAME, IDENTIFIER

# The oldest version known to keep the functions' names when it saves an .xlsx; 7.4 is known not to.
KEEPS_NAMES_FROM = (25, 2)


@dataclass(frozen=True)
class LibreOffice:
    """An installation. `environment` replaces this process's own, for example to choose another profile."""

    program_folder: Path
    environment: Mapping[str, str] | None = None

    def program(self, name: str) -> Path:
        """Return the path of one of its programs, such as soffice."""
        # On Windows only the .com launchers write to a console.
        console = self.program_folder / f"{name}.com"
        return console if console.exists() else self.program_folder / name

    def variables(self) -> dict[str, str]:
        """Return the environment to run it in.

        A distribution's LibreOffice takes its Python library from the first `python3` on PATH, and crashes if that is a
        virtual environment's.
        """
        variables = dict(os.environ if self.environment is None else self.environment)
        if sys.platform == "linux":
            variables["PATH"] = f"/usr/bin:{variables.get('PATH', os.defpath)}"
        return variables

    def version(self) -> tuple[int, int] | None:
        """Return its version, such as (25, 2), or None if it does not say."""
        found = re.search(r"(\d+)\.(\d+)\.\d+", self._run("soffice", "--version").stdout)
        return (int(found[1]), int(found[2])) if found else None

    def install(self, extension: bytes) -> None:
        """Install an extension, in place of any earlier one."""
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, FILE_NAME)
            path.write_bytes(extension)
            self._unopkg("add", "--force", str(path))

    def remove(self) -> bool:
        """Remove the extension, and return whether there was one to remove."""
        if self.extension_version() is None:
            return False
        self._unopkg("remove", IDENTIFIER)
        return True

    def extension_version(self) -> str | None:
        """Return the version of the installed extension, if there is one."""
        found = re.search(rf"Identifier: {re.escape(IDENTIFIER)}\s+Version: (\S+)", self._unopkg("list"))
        return found[1] if found else None

    def _unopkg(self, action: str, *words: str) -> str:
        # unopkg refuses to touch root's own profile; root installs for everyone instead.
        scope = ["--shared"] if sys.platform != "win32" and os.geteuid() == 0 else []
        done = self._run("unopkg", action, *scope, *words)
        # On Windows unopkg may write UTF-16.
        printed = done.stdout.replace("\0", "")
        complaint = done.stderr.replace("\0", "")
        if done.returncode:
            raise Refusal(Installation.UNOPKG_FAILED(action=action, output=" ".join((complaint + printed).split())))
        return printed

    def _run(self, name: str, *words: str) -> subprocess.CompletedProcess[str]:
        try:
            return subprocess.run(
                [str(self.program(name)), *words],
                env=self.variables(),
                stdin=subprocess.DEVNULL,
                capture_output=True,
                text=True,
                errors="replace",
                timeout=180,
            )
        except subprocess.TimeoutExpired:
            raise Refusal(Installation.LIBREOFFICE_HANGS(name=name)) from None


def environment_is_activated() -> bool:
    """Whether a LibreOffice started from this terminal would take a virtual environment's Python for its own."""
    python = shutil.which("python3") if sys.platform == "linux" else None
    return python is not None and (Path(python).parent.parent / "pyvenv.cfg").exists()


def find_libreoffice() -> LibreOffice | None:
    """Return the LibreOffice on PATH, else the one in the system's usual place, else None."""
    programs = filter(None, map(shutil.which, ("soffice", "libreoffice")))
    on_path = [Path(program).resolve().parent for program in programs]
    program_files = filter(None, map(os.environ.get, ("PROGRAMFILES", "PROGRAMFILES(X86)")))
    usual = [
        *(Path(folder, "LibreOffice", "program") for folder in program_files),
        Path("/Applications/LibreOffice.app/Contents/MacOS"),
        *sorted(Path("/opt").glob("libreoffice*/program"), reverse=True),
    ]
    offices = (LibreOffice(folder) for folder in on_path + usual)
    return next((office for office in offices if office.program("unopkg").exists()), None)
