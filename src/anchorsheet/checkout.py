"""A wheel holds four of the top-level folders inside this package. In a checkout they stand beside src/."""

import sys
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path

MAPPED = ("anchorsheet.addin", "anchorsheet.examples", "anchorsheet.udfs", "anchorsheet.workbook_templates")


class _TopLevelFinder:
    """Finds just the MAPPED packages.

    With the root on the package's `__path__`, tests/ and docs/ would be in it too.
    """

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name in MAPPED:
            return PathFinder.find_spec(name, [str(Path(__file__).parents[2])])
        return None


def map_folders() -> None:
    """Let a checkout import its top-level folders as parts of this package. A wheel needs nothing."""
    if not Path(__file__).with_name("udfs").is_dir():
        sys.meta_path.append(_TopLevelFinder())
