"""What the add-in and the doctor ask of the server itself. Importing this loads no engine."""

import contextlib
import importlib

import xlwings

from anchorsheet.engine.errors import Refusal

_MILLISECONDS_TO_ANSWER = 20


@xlwings.func
def load_in_background() -> str:
    """Load the functions while Excel goes on. It returns at once, and a call meanwhile waits its turn."""
    timer = importlib.import_module("timer")  # pywin32's. It runs on the server's own thread, so nothing can race it

    def fire(identifier: int, _time: int) -> None:
        timer.kill_timer(identifier)
        with contextlib.suppress(Exception):  # the first formula meets the same fault, and reports it
            importlib.import_module("anchorsheet.udfs.excel")
            catalog_fingerprint()
            importlib.import_module("anchorsheet.ribbon")

    timer.set_timer(_MILLISECONDS_TO_ANSWER, fire)
    return ""


@xlwings.func
def catalog_fingerprint() -> str:
    """Return the fingerprint of the catalog which the formulas use, or why there is none."""
    from anchorsheet.catalogs.watch import WATCH

    try:
        return WATCH.catalog().fingerprint
    except Refusal as refusal:
        return str(refusal)
