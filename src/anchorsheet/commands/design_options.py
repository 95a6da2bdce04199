"""The options that give a design's code, units and catalog."""

import argparse

from anchorsheet.commands.options import add_catalog_option
from anchorsheet.engine.units import SI
from anchorsheet.inputs.fields import FIELDS
from anchorsheet.inputs.values import Context, Entry, read_value


def add_design_options(parser: argparse.ArgumentParser, meaning: str) -> None:
    """Add `--code`, `--units` and `--catalog`. `meaning` says in the help what the first two apply to."""
    for name in ("code", "units"):
        parser.add_argument(f"--{name}", help=f"the {name} {meaning}: {', '.join(FIELDS[name].choices)}")
    add_catalog_option(parser)


def design_options(args: argparse.Namespace) -> dict[str, str]:
    """Return those of `code` and `units` that were given, in their proper spelling."""
    options = {}
    for name in ("code", "units"):
        text = getattr(args, name)
        if text:
            options[name] = read_value(FIELDS[name], Entry(text, "", f"--{name}"), Context(SI))
    return options


def design_defaults(args: argparse.Namespace) -> dict[str, Entry]:
    """Return `--code`, `--units` and `--from` as entries, for the rows that give none."""
    defaults = {name: Entry(value, "", f"--{name}") for name, value in design_options(args).items()}
    program = getattr(args, "reactions_from", None)
    if program:
        defaults["reactions_from"] = Entry(program, "", "--from")
    return defaults
