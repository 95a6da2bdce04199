"""The workbooks and schedules under some paths."""

import os
from collections.abc import Iterable
from pathlib import Path

from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.refresh import RefreshedFile
from anchorsheet.refresh.findings import FileReport

BACKUP_FOLDER = "anchorsheet-backups"
TEXT_FILES = (".csv", ".tsv", ".txt")
READABLE = (".xlsx", ".xlsm", ".xltx", ".xltm", *TEXT_FILES)
# These may call our functions too, so passing over them must not be silent.
OTHER_FORMATS = (".xls", ".xlsb", ".ods")


def find_workbooks(paths: Iterable[Path]) -> tuple[list[Path], list[FileReport]]:
    """Return each workbook once, however many links lead to it; and reports on what cannot be looked into."""
    found: dict[Path, Path] = {}
    reports: list[FileReport] = []

    def unreadable(error: OSError) -> None:
        reports.append(
            FileReport(str(error.filename), problem=RefreshedFile.FOLDER_UNREADABLE(reason=str(error.strerror)))
        )

    for path in paths:
        if not path.exists():
            raise Refusal(RefreshedFile.NO_SUCH_PATH(path=str(path)))
        if not path.is_dir():
            if path.suffix.lower() in READABLE:
                found.setdefault(path.resolve(), path)
            else:
                reports.append(FileReport(str(path), problem=RefreshedFile.WRONG_FORMAT()))
            continue
        for folder, subfolders, names in os.walk(path, onerror=unreadable):
            subfolders[:] = sorted(name for name in subfolders if name != BACKUP_FOLDER and name[0] != ".")
            for file in (Path(folder, name) for name in sorted(names) if not name.startswith(("~$", "."))):
                if file.suffix.lower() in READABLE:
                    found.setdefault(Path(os.path.realpath(file)), file)
                elif file.suffix.lower() in OTHER_FORMATS:
                    reports.append(FileReport(str(file), note=RefreshedFile.NOT_LOOKED_INTO()))
    return list(found.values()), reports
