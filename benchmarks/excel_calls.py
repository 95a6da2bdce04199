"""A formula through the xlwings DLL and COM, beside a bare xlwings function. For Windows, after `addin install`."""

import itertools
import os
import tempfile
import time
from pathlib import Path

from timing import best_seconds

from anchorsheet.addin.excel.dll import SERVER_ARGUMENTS, Server
from anchorsheet.addin.excel.windows import path_for_vba

STARTS = 3
CALLS = 100
BARE_SERVER = f'-E "{Path(__file__).with_name("bare_xlwings.py").absolute()}"'
_edges = itertools.count(3, 1e-4)  # each call is a new design, which no cache holds


def formula(server: Server) -> object:
    """Call one of our functions on a new design."""
    given = ("Titen HD 1/2 hnom 4", "4000 psi", "c_left", next(_edges))
    return server.call("anchorsheet.udfs.excel", "ANCHOR_NCB", *given)


def bare(server: Server) -> object:
    """Call the function that does nothing but add."""
    return server.call("bare_xlwings", "add", 1.0, next(_edges))


def start(server: Server) -> object:
    """Make the call that the add-in makes when a workbook opens."""
    return server.call("anchorsheet.addin.excel.service", "load_in_background")


def measure() -> dict[str, float]:
    """Return the times of a first call and of later ones, each beside the bare function's."""
    # xlwings' own server does not start where the code page cannot spell this folder.
    os.environ["TMP"] = path_for_vba(Path(tempfile.gettempdir()))
    spaces = itertools.count(1)

    def new(arguments: str) -> Server:
        return Server(arguments + " " * next(spaces))  # the DLL keeps one server for each command line

    first, first_bare = best_seconds(
        lambda: formula(new(SERVER_ARGUMENTS)), lambda: bare(new(BARE_SERVER)), repeats=STARTS
    )
    ours = new(SERVER_ARGUMENTS)
    theirs = new(BARE_SERVER)
    began = time.perf_counter()
    start(ours)
    waited = time.perf_counter() - began
    formula(ours), bare(theirs)
    each, each_bare = best_seconds(
        lambda: [formula(ours) for _ in range(CALLS)], lambda: [bare(theirs) for _ in range(CALLS)]
    )
    return {
        "first call, s": first,
        "first call of the bare function, s": first_bare,
        "first call, against the bare function": first / first_bare,
        "wait on opening a workbook, s": waited,
        "later call, ms": each / CALLS * 1000,
        "later call of the bare function, ms": each_bare / CALLS * 1000,
        "later call, against the bare function": each / each_bare,
    }
