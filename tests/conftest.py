"""The tests neither read nor write the office catalog of whoever runs them. Some are marked `covering`."""

import atexit
import os
import shutil
import tempfile
from pathlib import Path

import pytest

# Set on import, because some test modules load the catalog while they are collected.
_DATA_HOME = tempfile.mkdtemp(prefix="anchorsheet-tests-")
atexit.register(shutil.rmtree, _DATA_HOME, ignore_errors=True)
os.environ.update(XDG_DATA_HOME=_DATA_HOME, APPDATA=_DATA_HOME)
os.environ.pop("ANCHORSHEET_CATALOGS", None)

_COVERING = [Path(__file__).with_name(name) for name in ("engine", "inputs", "loads", "validation")]


def pytest_itemcollected(item):
    """A property test reaches other lines on each run, so it does not count toward the engine's coverage."""
    is_property_test = getattr(getattr(item, "obj", None), "is_hypothesis_test", False)
    if not is_property_test and any(folder in item.path.parents for folder in _COVERING):
        item.add_marker(pytest.mark.covering)
