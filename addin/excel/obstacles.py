"""What keeps Excel from reaching Python although the installation is sound."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from ..diagnosis import Diagnosis
from . import windows
from .settings import registry_values

_DEFENDER_RULES = {
    "d4f940ab-401b-4efc-aadc-ad5f3c50688a": "Block all Office applications from creating child processes",
    "92e97fa1-2edf-4476-bdd6-9dd0b4dddc7b": "Block Win32 API calls from Office macros",
}
_BLOCK = "1"
_WARN = "6"
_LOCAL = r"Software\Microsoft\Windows Defender"
_POLICY = r"Software\Policies\Microsoft\Windows Defender"
_RULES, _EXCLUSIONS = (rf"Windows Defender Exploit Guard\ASR\{name}" for name in ("Rules", "ASROnlyExclusions"))


def check_defender() -> Iterator[Diagnosis]:
    """Yield each rule of Microsoft Defender that stops Excel from starting Python, or may.

    The test formula cannot show these rules, since they apply only to Office's own programs.
    """
    states, has_exclusions = _defender_settings()
    for rule, title in _DEFENDER_RULES.items():
        if states.get(rule) in (_BLOCK, _WARN):
            certain = states[rule] == _BLOCK and not has_exclusions
            stops = "stops" if certain else "may stop"
            detail = f'the rule "{title}" {stops} Excel from starting Python'
            fix = (
                f"This is a policy, for your IT staff: exclude {windows.windowless_python()} and "
                f"{windows.addin_path()} from the rule {rule}. `anchorsheet doctor --excel` shows whether it works."
            )
            yield Diagnosis("PROBLEM" if certain else "note", "Microsoft Defender", detail, fix)


def _defender_settings() -> tuple[dict[str, str], bool]:
    """Return each rule's state, and whether any file is excluded.

    Group policy overrules Intune, and both a local setting.
    """

    def read(root: str, key: str) -> dict[str, object]:
        return registry_values("HKEY_LOCAL_MACHINE", rf"{root}\{key}")

    intune = read(_POLICY, "Policy Manager")
    listed = dict(pair.partition("=")[::2] for pair in str(intune.get("asrrules", "")).lower().split("|"))
    states = {**read(_LOCAL, _RULES), **listed, **read(_POLICY, _RULES)}
    excluded = read(_LOCAL, _EXCLUSIONS) or read(_POLICY, _EXCLUSIONS) or any("asronly" in name for name in intune)
    return {rule.strip("{} "): str(state).strip() for rule, state in states.items()}, bool(excluded)


def check_gen_py() -> Iterator[Diagnosis]:
    """Check pywin32's cache.

    pywin32 keeps generated code among the temporary files, where a clean-up may delete half of it.
    """
    cache = Path(tempfile.gettempdir(), "gen_py")
    hollow = any(folder.is_dir() and not (folder / "__init__.py").is_file() for folder in cache.glob("*/*-*x*x*x*"))
    cut_short = any(not index.read_bytes().endswith(b".") for index in cache.glob("*/dicts.dat"))  # as a pickle ends
    if hollow or cut_short:
        detail = f"{cache} is damaged, which stops the ribbon's buttons or Python itself"
        yield Diagnosis("PROBLEM", "pywin32's cache", detail, "Close Excel and delete that folder. It is made again.")
