"""Options that several commands share."""

import argparse
from pathlib import Path


def add_catalog_option(
    parser: argparse.ArgumentParser, meaning: str = "a folder of catalogs to lay over the built-in one"
) -> None:
    """Add `--catalog DIR`, with `meaning` as its help."""
    parser.add_argument("--catalog", type=Path, metavar="DIR", help=meaning)


def add_force_option(parser: argparse.ArgumentParser) -> None:
    """Add `--force`, which lets an output replace somebody else's file."""
    parser.add_argument("--force", action="store_true", help="also replace a file that this command did not write")


def add_reaction_options(parser: argparse.ArgumentParser) -> None:
    """Add `--reactions FILE` and `--from PROGRAM`."""
    meaning = "support reactions as an analysis program exports them, for the rows that give joints; repeatable"
    parser.add_argument("--reactions", type=Path, action="append", default=[], metavar="FILE", help=meaning)
    meaning = "the program that made the reactions, such as STAAD or 'RFEM Z up' (default: known by its headings)"
    parser.add_argument("--from", dest="reactions_from", metavar="PROGRAM", help=meaning)


def add_mapping_option(parser: argparse.ArgumentParser) -> None:
    """Add `--mapping FILE`, which says what the headings mean."""
    meaning = "a .csv or .xlsx that says what the headings and notes mean, as `anchorsheet map` drafts it"
    parser.add_argument("--mapping", type=Path, metavar="FILE", help=meaning)


def add_ignore_option(parser: argparse.ArgumentParser) -> None:
    """Add `--ignore COLUMN`, which may be repeated."""
    meaning = "a column, or a sheet, that is no input, whatever it looks like; repeatable"
    parser.add_argument("--ignore", action="append", default=[], metavar="COLUMN", help=meaning)
