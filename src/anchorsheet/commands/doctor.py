"""`anchorsheet doctor`: find out why the add-in does not work."""

import argparse

from anchorsheet.addin.doctor import examine
from anchorsheet.commands.options import add_catalog_option
from anchorsheet.messages.wording import counted


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add `--excel` and `--catalog`."""
    parser.add_argument("--excel", action="store_true", help="also run a workbook with known answers in your Excel")
    add_catalog_option(parser, "check this folder of catalogs")


def run(args: argparse.Namespace) -> int:
    """Print each diagnosis as it is made. Returns 1 if one is a problem."""
    problems = 0
    for diagnosis in examine(args.catalog, in_excel=args.excel):
        print(diagnosis, flush=True)
        if diagnosis.level == "PROBLEM":
            problems += 1
    if not problems:
        print("\nNo problem found.")
        return 0
    print(f"\n{counted(problems, 'problem')} found.")
    return 1
