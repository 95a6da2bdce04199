"""`anchorsheet eval`: print the value of a formula."""

import argparse

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.commands.options import add_catalog_option
from anchorsheet.formula.standalone import evaluate


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the formula and `--catalog`."""
    parser.add_argument(
        "formula",
        metavar="FORMULA",
        help="""as typed in a cell, such as '=ANCHOR_NCB("Titen HD 1/2 hnom 4","4000 psi")'""",
    )
    add_catalog_option(parser)


def run(args: argparse.Namespace) -> int:
    """Print the formula's value; an array as rows, with tabs between its cells."""
    value = evaluate(args.formula, load_catalog(args.catalog) if args.catalog else None)
    if not isinstance(value, list):
        print(_shown(value))
        return 0
    for row in value:
        print("\t".join(" ".join(_shown(cell).replace("\t", " ").splitlines()) for cell in row))
    return 0


def _shown(value: float | str) -> str:
    """Return a value to twelve figures: all that the arithmetic means, without the noise of the last bits."""
    return value if isinstance(value, str) else f"{value:.12g}"
