"""`catalog export`, `validate` and `diff`: making files to edit, and checking them."""

import argparse
import sys
from contextlib import nullcontext
from pathlib import Path

from anchorsheet.catalogs import compare, export
from anchorsheet.catalogs.catalog import Catalog, load_catalog, refuse_errors
from anchorsheet.catalogs.office import office_folder
from anchorsheet.catalogs.office_lock import FolderChange
from anchorsheet.catalogs.office_record import require_office_catalog
from anchorsheet.catalogs.validation import validate
from anchorsheet.commands import catalog_text as text
from anchorsheet.commands.catalog_format import warn_of_new_format
from anchorsheet.commands.catalog_source import is_office_folder, open_checked, open_unchecked
from anchorsheet.engine.errors import Refusal
from anchorsheet.files.atomic import write_atomically
from anchorsheet.files.csvfile import csv_bytes
from anchorsheet.files.destination import require_replaceable, same_as
from anchorsheet.messages.catalogs import CatalogStore
from anchorsheet.messages.wording import counted


def export_files(args: argparse.Namespace) -> int:
    """Write the whole catalog as a folder of CSV files, or as one workbook."""
    target = args.target
    change = FolderChange(target, warn_of_new_format) if is_office_folder(target) else None
    catalog = open_checked(args.catalog)
    files = export.all_files(catalog)
    if target.suffix.lower() == ".xlsx":
        from anchorsheet.xlsx.catalog_workbook import workbook_bytes

        contents = {target: workbook_bytes(files)}
    elif target.suffix.lower() in (".csv", ".xls", ".xlsm", ".ods") and not target.is_dir():
        raise Refusal(CatalogStore.EXPORT_TO_ONE_TABLE(target=str(target)))
    elif target.is_file():
        raise Refusal(CatalogStore.EXPORT_OVER_A_FILE(target=str(target)))
    else:
        contents = {target / file.name: csv_bytes(file.rows) for file in files}
    for path, content in contents.items():
        require_replaceable(path, same_as(content), args.force)
    with change.writing() if change else nullcontext():
        for path, content in contents.items():
            write_atomically(path, content)
    print(f"Wrote {counted(len(catalog.products), 'product')} to {target}: {text.edition_of(catalog)}.")
    print("After editing, run `anchorsheet catalog validate`, `diff` and `import` on it.")
    return 0


def validate_source(args: argparse.Namespace) -> int:
    """Print a catalog's problems. Returns 2 if it has errors."""
    source = args.source or args.catalog or office_folder()
    if not (args.source or args.catalog):
        require_office_catalog()
    if not (args.source or args.catalog or source.exists()):
        source = Path(load_catalog().fingerprint)  # refuses an office folder that is named but missing
    catalog = open_unchecked(source)
    problems = validate(catalog)
    failed = any(problem.level == "error" for problem in problems)
    if args.json:
        text.print_json(text.problem_data(problems))
    else:
        text.print_lines(text.problem_lines(problems))
        verdict = "the catalog cannot be used" if failed else f"{text.edition_of(catalog)} is valid"
        print(f"{text.tally(problems)}: {verdict}")
    return 2 if failed else 0


def _comparable(source: Path | None) -> Catalog:
    """Open a catalog for `diff`; for None, the one in use.

    A catalog with doubtful values may still be compared, which is how one finds them.
    """
    if source is None:
        return load_catalog()
    catalog = open_unchecked(source)
    refuse_errors(catalog.layers[-1].problems, source)
    if source.exists() and any(problem.level == "error" for problem in validate(catalog)):
        print("anchorsheet:", CatalogStore.COMPARED_WITH_ERRORS(source=str(source)), file=sys.stderr)
    return catalog


def show_differences(args: argparse.Namespace) -> int:
    """Print the changes between two catalogs, reductions first."""
    old = _comparable(args.old or args.catalog)
    new = _comparable(args.new)
    changes = compare.changes(old, new)
    if args.json:
        text.print_json([change._asdict() for change in changes])
        return 0
    print(f"From {text.edition_of(old)}\nto   {text.edition_of(new)}\n")
    text.print_lines(text.change_lines(changes))
    adverse = sum(change.effect in compare.ADVERSE for change in changes)
    if changes:
        print(f"{counted(len(changes), 'change')}; {adverse} may make a design fail.")
    else:
        print("No changes.")
    return 0
