"""The part of the extension that runs inside LibreOffice; copied into the .oxt.

LibreOffice's Python is often older than anchorsheet needs and has none of its libraries, so this file uses only
the standard library of Python 3.8 and hands each call to a worker in anchorsheet's own Python.
"""

from __future__ import annotations

import contextlib
import functools
import importlib
import json
import subprocess
import threading
import time
from pathlib import Path
from typing import Any

import unohelper

SETTINGS = json.loads(Path(__file__).with_name("settings.json").read_text(encoding="utf-8"))
RETRY_SECONDS = 10


class Worker:
    """One child process, a line of JSON each way per call. It ends when LibreOffice closes its input."""

    def __init__(self) -> None:
        self.process: Any = None
        self.retry_at = 0.0
        self.lock = threading.Lock()

    def ask(self, name: str, arguments: list[Any]) -> dict[str, Any]:
        """Return the worker's reply to one call, with a `value` or an `error`."""
        with self.lock:
            # Without the pause a broken installation would be started once for every cell.
            if time.monotonic() >= self.retry_at:
                try:
                    return self.exchange(json.dumps([name, arguments]))
                except (OSError, ValueError):
                    self.stop()
                    self.retry_at = time.monotonic() + RETRY_SECONDS
        return {"error": f"{SETTINGS['command'][0]} does not answer; run `anchorsheet doctor`"}

    def exchange(self, request: str) -> dict[str, Any]:
        """Send one line and read the reply, starting the process if it is not running."""
        if self.process is None or self.process.poll() is not None:
            self.process = subprocess.Popen(
                SETTINGS["command"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        self.process.stdin.write(request.encode("ascii") + b"\n")
        self.process.stdin.flush()
        reply: dict[str, Any] = json.loads(self.process.stdout.readline())
        return reply

    def stop(self) -> None:
        """End the process, if there is one."""
        if self.process is not None:
            with contextlib.suppress(OSError):
                self.process.kill()
                self.process.wait()
            self.process = None


WORKER = Worker()


def call(function: dict[str, Any], *given: Any) -> Any:
    """Return the value of a function for Calc. `function` is its entry in the settings."""
    arguments = [*given[:-1], *given[-1]] if function["repeats"] else list(given)
    reply = WORKER.ask(function["name"], arguments)
    if "error" in reply:
        if function["explains"]:
            return "INVALID: " + reply["error"]
        raise ValueError(reply["error"])  # Calc shows #VALUE!
    value = reply["value"]
    if isinstance(value, list):
        return tuple(tuple(row) for row in value)
    return ((value,),) if function["spills"] else value


def create(context: Any) -> Any:
    """Return the object through which Calc calls the functions."""
    # The interface is unknown to UNO while the extension is being registered, so it is looked up only now.
    interface = importlib.import_module("uno").getClass(SETTINGS["interface"])
    methods = {name: staticmethod(functools.partial(call, entry)) for name, entry in SETTINGS["functions"].items()}
    return type("Functions", (unohelper.Base, interface), methods)()


g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(create, SETTINGS["service"], (SETTINGS["service"],))
