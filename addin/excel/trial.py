"""One formula, computed the way the add-in does it: through the DLL, in a new server. No Excel is started.

It runs in a process of its own, which can be ended if the DLL hangs.
"""

import json
import math
import os
import subprocess
import sys
from collections.abc import Iterator
from tempfile import TemporaryFile
from typing import Any

from anchorsheet.engine.errors import Refusal

from ..diagnosis import Diagnosis
from ..interpreter import FLAGS
from . import windows

SUBJECT = "Test formula"
_MODULE = "anchorsheet.addin.excel.trial"
_ARGUMENTS = ("cast-in headed 3/4 F1554-36", "4000 psi", "hef", 4.0)
_ANSWER = 24 * 4000**0.5 * 4**1.5  # ACI 318-19 17.6.2.2.1, which no office's catalog changes
_SECONDS_ALLOWED = 180


def check_formula() -> Iterator[Diagnosis]:
    """Check that one formula gives its known answer through the DLL, with the catalog that the commands use."""
    from anchorsheet.catalogs.catalog import load_catalog

    try:
        fingerprint = load_catalog().fingerprint
    except Refusal as refusal:
        yield Diagnosis("PROBLEM", SUBJECT, f"no formula works without the catalog: {refusal}")
        return
    found = run_trial()
    if "failure" in found:
        fix = f"If nothing else is reported, ask your IT staff to allow {windows.windowless_python()} to run."
        yield Diagnosis("PROBLEM", SUBJECT, found["failure"], fix)
    elif found["catalog"] != fingerprint:
        detail = f"formulas do not use the commands' catalog, {fingerprint}, but: {found['catalog']}"
        yield Diagnosis("PROBLEM", SUBJECT, detail, "Close Excel and run: anchorsheet addin install")
    elif not (isinstance(found["value"], float) and math.isclose(found["value"], _ANSWER, rel_tol=1e-6)):
        yield Diagnosis("PROBLEM", SUBJECT, f"it gave {found['value']!r}, not {_ANSWER:.0f}", "Install it again.")
    else:
        yield Diagnosis("ok", SUBJECT, f"the DLL started Python, which gave {_ANSWER:.0f} lbf; catalog {fingerprint}")


def run_trial() -> dict[str, Any]:
    """Return the `catalog` and the `value` that the server gave, or the `failure`."""
    # A file, since the server inherits it and could keep a pipe open.
    with TemporaryFile() as output:
        try:
            command = [sys.executable, *FLAGS, "-m", _MODULE]
            subprocess.run(command, stdin=subprocess.DEVNULL, stdout=output, stderr=output, timeout=_SECONDS_ALLOWED)
        except subprocess.TimeoutExpired:
            return {"failure": f"there was no answer within {_SECONDS_ALLOWED} seconds"}
        output.seek(0)
        lines = output.read().decode(errors="replace").strip().splitlines() or ["the test ended without a word"]
    answers = [json.loads(line) for line in lines if line.startswith('{"')]
    return dict(answers[-1]) if answers else {"failure": lines[-1]}


def _ask_the_server() -> dict[str, object]:
    from .dll import Server, ServerError

    try:
        server = Server()
        catalog = server.call("anchorsheet.addin.excel.service", "catalog_fingerprint")
        return {"catalog": catalog, "value": server.call("anchorsheet.udfs.excel", "ANCHOR_NCB", *_ARGUMENTS)}
    except ServerError as error:
        text = str(error).strip()
        if "Traceback" in text:
            return {"failure": text.splitlines()[-1]}
        return {"failure": " ".join(text.split())}


if __name__ == "__main__":
    # Excel does not get what was set in this terminal alone.
    os.environ.pop("ANCHORSHEET_CATALOGS", None)
    print(f"\n{json.dumps(_ask_the_server())}", flush=True)
