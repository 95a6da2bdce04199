"""Brings the checked files up to date, once the findings are safe."""

from collections.abc import Collection, Sequence
from datetime import datetime
from pathlib import Path

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.catalogs.office import personal_folder
from anchorsheet.files.atomic import write_atomically
from anchorsheet.messages.refresh import RefreshedFile
from anchorsheet.refresh.backups import replace_workbook
from anchorsheet.refresh.findings import FileReport
from anchorsheet.refresh.report_files import as_json
from anchorsheet.refresh.workbook import problems_noted


def keep_findings(files: Sequence[FileReport], catalog: Catalog) -> Path:
    """Save the report under a name of its own, and return its path.

    An updated workbook no longer shows what it was, and a second run replaces `-o`.
    """
    path = personal_folder().with_name("refresh") / f"{datetime.now():%Y-%m-%d %H%M%S %f}.json"
    write_atomically(path, as_json(files, catalog).encode())
    return path


def is_pending(file: FileReport) -> bool:
    """Whether `--write` has something to do for this file."""
    return bool(file.staged) or (file.outdated and file.kind == "submittal")


def update(file: FileReport, catalog: Catalog, ignore: Collection[str]) -> None:
    """Put a refreshed workbook in place, or issue a submittal's next revision. The outcome goes in its report."""
    path = Path(file.path)
    with problems_noted(file):
        if file.staged:
            file.backup = str(replace_workbook(path, file.staged))
            file.written = file.path
            return
        from anchorsheet.reports.workbook.revision import reissue  # slow to load

        file.written = str(reissue(path, catalog, ignore))
        file.remark(RefreshedFile.REISSUED(name=Path(file.written).name))
