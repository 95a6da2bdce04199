"""The Python process behind the add-in. Excel waits while it starts, and ends it on closing."""

import gc
import importlib
import os
import sys
from types import ModuleType

from .environment import mend_environment

# xlwings loads these if it can, for conversions that anchorsheet does not use. They would be most of the wait.
_UNUSED_BY_XLWINGS = ("numpy", "pandas", "polars", "matplotlib", "plotly", "PIL", "xlwings.pro")
# The modules and the catalog all stay in use, so looking among them for garbage only adds to the wait.
_OBJECTS_BETWEEN_COLLECTIONS = 200_000


def import_xlwings() -> ModuleType:
    """Import xlwings without the large libraries that it would load if it could."""
    hidden = [name for name in _UNUSED_BY_XLWINGS if name not in sys.modules]
    sys.modules.update(dict.fromkeys(hidden))  # type: ignore[arg-type]  # None makes an import fail
    try:
        return importlib.import_module("xlwings")
    finally:
        for name in hidden:
            del sys.modules[name]


if __name__ == "__main__":
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    os.chdir(sys.prefix)  # Excel's current folder may be a workbook's, which could then not be renamed or ejected
    if sys.platform == "win32":
        mend_environment()
    import_xlwings().serve(sys.argv[1])
    os._exit(0)  # skips xlwings' exit handler, which ends every Excel that has no workbook window
