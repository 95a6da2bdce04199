"""The file that a command is given, with the reactions and the mapping that go with it."""

import argparse
from pathlib import Path

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.commands.design_options import design_defaults
from anchorsheet.project.reader import Project, read_project


def project_of(args: argparse.Namespace) -> Project:
    defaults = design_defaults(args)
    return read_project(args.file, load_catalog(args.catalog), defaults, args.ignore, args.reactions, args.mapping)


def files_read(args: argparse.Namespace) -> list[Path]:
    """Those that no output may replace."""
    return [args.file, *args.reactions, *filter(None, [args.mapping])]
