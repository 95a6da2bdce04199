"""`anchorsheet addin`: build, bundle, install or remove the Excel add-in or the LibreOffice extension."""

import argparse
from pathlib import Path

from anchorsheet.addin import manage
from anchorsheet.commands.options import add_force_option


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the actions build, install, remove and bundle, with their options."""
    actions = parser.add_subparsers(dest="action", metavar="ACTION", required=True)
    build = actions.add_parser("build", help="write the add-in file, on any system")
    install = actions.add_parser("install", help="install it for the current user")
    remove = actions.add_parser("remove", help="remove it")
    host = install.add_mutually_exclusive_group()
    for action in (build, host, remove):
        action.add_argument("--libreoffice", action="store_true", help="for LibreOffice Calc instead of Excel")
    build.add_argument("-o", "--output", type=Path, metavar="FILE", help="default: in the current folder")
    add_force_option(build)
    host.add_argument("--file", type=Path, metavar="FILE", help="install this .xlam, such as a signed copy")
    bundle = actions.add_parser("bundle", help="write a zip for Windows users who have no Python, on any system")
    bundle.add_argument(
        "--python", type=Path, required=True, metavar="ZIP", help="python.org's Windows embeddable package (64-bit)"
    )
    bundle.add_argument("--wheels", type=Path, metavar="DIR", help="take the packages from here, and download nothing")
    bundle.add_argument("-o", "--output", type=Path, metavar="FILE", help="default: in the current folder")
    add_force_option(bundle)


def run(args: argparse.Namespace) -> int:
    """Do the action. Returns 1 if an installation did not succeed."""
    if args.action == "build":
        manage.build(args.output, libreoffice=args.libreoffice, force=args.force)
    elif args.action == "bundle":
        manage.bundle(args.python, args.wheels, args.output, force=args.force)
    elif args.action == "install":
        if manage.install(args.file, libreoffice=args.libreoffice):
            return 0
        return 1
    else:
        manage.remove(libreoffice=args.libreoffice)
    return 0
