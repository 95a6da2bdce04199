"""`anchorsheet catalog`: its actions and their arguments."""

import argparse
from collections.abc import Callable
from pathlib import Path

from anchorsheet.commands.catalog_confirm import confirm_products
from anchorsheet.commands.catalog_editing import export_files, show_differences, validate_source
from anchorsheet.commands.catalog_office import import_source, list_editions
from anchorsheet.commands.catalog_products import list_products, show_product
from anchorsheet.commands.catalog_source import SOURCES
from anchorsheet.commands.options import add_force_option


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add each action of `catalog` with its options."""
    actions = parser.add_subparsers(metavar="ACTION", required=True)

    def action(name: str, function: Callable[[argparse.Namespace], int], summary: str) -> argparse.ArgumentParser:
        sub = actions.add_parser(name, help=summary, description=summary.capitalize() + ".")
        sub.set_defaults(action=function)
        if name != "export":
            sub.add_argument("--json", action="store_true", help="print JSON")
        if name in ("list", "show", "confirm"):
            sub.add_argument("--code", help="only products with data for this code, such as EN 1992-4")
        if name not in ("import", "confirm", "editions"):
            sub.add_argument("--catalog", type=Path, metavar="DIR", help=f"in place of the catalog in use: {SOURCES}")
        return sub

    sub = action("list", list_products, "list the products, by document")
    sub.add_argument("words", nargs="*", metavar="WORD", help="only those with these in name, maker, kind or document")
    sub.add_argument("--maker", default="", help="only this maker's products")
    sub = action("show", show_product, "print a product's values with their sources, and its conditions of use")
    sub.add_argument("name", nargs="+", metavar="NAME", help="as in a formula, such as HST2 V3 M12")
    sub = action("export", export_files, "write the catalog as files to edit")
    sub.add_argument("target", type=Path, metavar="DIR|FILE.xlsx")
    add_force_option(sub)
    sub = action("validate", validate_source, "check a catalog; exit 2 if it has errors")
    sub.add_argument("source", nargs="?", type=Path, metavar="SOURCE", help=f"{SOURCES}; by default the one in use")
    sub = action("diff", show_differences, "list what differs between two catalogs, reductions first")
    sub.add_argument("old", nargs="?", type=Path, metavar="OLD", help="by default the catalog in use")
    sub.add_argument("new", type=Path, metavar="NEW", help=SOURCES)
    sub = action("import", import_source, "check a catalog and put it in use, for the commands and the add-in")
    sub.add_argument("source", type=Path, metavar="SOURCE", help=SOURCES)
    sub.add_argument("--replace", action="store_true", help="drop what earlier imports brought, instead of adding")
    sub = action("confirm", confirm_products, "record that second-hand values were checked against the report")
    sub.add_argument("name", nargs="+", metavar="NAME", help="a product, or a document for all of its products")
    sub.add_argument("--by", default="", help="who checked them")
    sub.add_argument("--edition", default="", help="the edition of the report, such as: reissued December 2025")
    sub.add_argument("--date", default="", metavar="YYYY-MM-DD", help="when; by default today")
    sub.add_argument("--undo", action="store_true", help="withdraw the confirmation")
    sub = action("editions", list_editions, "list the kept editions")
    sub.add_argument("--keep", nargs="?", const="", metavar="SOURCE", help="first keep this, or that in use")


def run(args: argparse.Namespace) -> int:
    """Do the action, and return its exit status."""
    code: int = args.action(args)
    return code
