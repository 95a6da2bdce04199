"""Finds the Windows wheels of everything that anchorsheet needs, on any system.

pip can fetch for another platform, but judges "only on Windows" by the one it runs on. So it only fetches here.
"""

import importlib.util
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterable, Iterator
from importlib import metadata
from pathlib import Path

from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet
from packaging.utils import canonicalize_name, parse_wheel_filename

from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.addin import Bundling
from anchorsheet.messages.message import verbatim


def windows_wheels(requirements: Iterable[str], version: str, source: Path | None, scratch: Path) -> list[Path]:
    """Return the wheels of these requirements, and of all that they need, for a version of Python.

    They come from the folder `source`, or else from pip's index, and are put below `scratch`.
    """
    limits: dict[str, SpecifierSet] = {}
    extras: dict[str, set[str]] = {}
    wheels: dict[str, Path] = {}
    needed = list(_on_windows(requirements, version, set()))
    while needed:
        before = {name: (limits[name], set(extras[name])) for name in limits}
        for requirement in needed:
            name: str = canonicalize_name(requirement.name)
            limits[name] = limits.get(name, SpecifierSet()) & requirement.specifier
            extras.setdefault(name, set()).update(requirement.extras)
        changed = [name for name in limits if before.get(name) != (limits[name], extras[name])]
        unmet = [name for name in changed if name not in wheels or not _meets(wheels[name], limits[name])]
        if unmet:
            wheels |= _fetch([f"{name}{limits[name]}" for name in unmet], version, source, scratch)
        needed = [each for name in changed for each in _on_windows(_requires(wheels[name]), version, extras[name])]
    return [wheels[name] for name in sorted(wheels)]


def _meets(wheel: Path, limit: SpecifierSet) -> bool:
    return limit.contains(parse_wheel_filename(wheel.name)[1], prereleases=True)


def _on_windows(requirements: Iterable[str], version: str, extras: set[str]) -> Iterator[Requirement]:
    """Yield the requirements that apply on 64-bit Windows, with these extras."""
    windows = {"os_name": "nt", "sys_platform": "win32", "platform_system": "Windows", "platform_machine": "AMD64"}
    python = {"python_version": version, "python_full_version": f"{version}.0", "implementation_name": "cpython"}
    for requirement in map(Requirement, requirements):
        marker = requirement.marker
        if not marker or any(marker.evaluate(windows | python | {"extra": extra}) for extra in ("", *extras)):
            yield requirement


def _requires(wheel: Path) -> list[str]:
    with zipfile.ZipFile(wheel) as archive:
        [folder] = (path for path in zipfile.Path(archive).iterdir() if path.name.endswith(".dist-info"))
        return metadata.PathDistribution(folder).requires or []  # type: ignore[arg-type, unused-ignore]


def _fetch(wanted: list[str], version: str, source: Path | None, scratch: Path) -> dict[str, Path]:
    """Download these wheels alone with pip, and return them by name."""
    if importlib.util.find_spec("pip") is None:
        raise Refusal(Bundling.NO_PIP())
    folder = Path(tempfile.mkdtemp(dir=scratch))
    command = [sys.executable, "-P", "-m", "pip", "download", "--quiet", "--no-deps", "--only-binary=:all:"]
    command += ["--platform=win_amd64", f"--python-version={version}", f"--dest={folder}"]
    if source:
        command += ["--no-index", f"--find-links={source.absolute().as_uri()}"]
    done = subprocess.run([*command, *wanted], capture_output=True, text=True, errors="replace")
    if done.returncode:
        errors = [line for line in done.stderr.splitlines() if line.startswith("ERROR: ")] or [done.stderr.strip()]
        raise Refusal(Bundling.NO_WHEELS(version=version, complaint=verbatim(errors[-1].removeprefix("ERROR: "))))
    return {parse_wheel_filename(path.name)[0]: path for path in folder.glob("*.whl")}
