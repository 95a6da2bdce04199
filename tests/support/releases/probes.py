"""Puts a probe to whichever anchorsheet is installed, and gives its answer as plain data.

A probe is a dict whose `kind` names one of the functions here. They use only what every release has.
"""

import base64
import contextlib
import csv
import io
import json
import os
import re
import tempfile
from datetime import datetime
from pathlib import Path
from unittest import mock

import time_machine

import anchorsheet
from anchorsheet import cli
from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.inputs.fields import FIELDS
from anchorsheet.udfs import registry

# Results say when an approval has expired, so every answer is given on the same day.
TODAY = datetime(2026, 12, 20, 12)


@contextlib.contextmanager
def on_the_recorded_day():
    with time_machine.travel(TODAY, tick=True):
        yield


def answer(probe):
    return _plain(_KINDS[probe["kind"]](probe))


def _plain(data):
    """With numbers cut to nine figures, which keeps a recording small."""
    if isinstance(data, dict):
        return {str(key): _plain(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_plain(item) for item in data]
    if isinstance(data, float):
        return float(f"{data:.9g}")
    return str(data) if isinstance(data, str) else data


def _unless_refused(function, *arguments):
    try:
        return function(*arguments)
    except anchorsheet.Refusal as refusal:
        return {"refused": str(refusal)}


def arguments_of(inputs):
    """A design's inputs as a spreadsheet function takes them."""
    arguments = [inputs["anchor"], inputs.get("fc")]
    for name, value in inputs.items():
        if name not in ("anchor", "fc"):
            arguments += [name, value]
    return arguments


def design(probe):
    """One design through the Python API, and through some of the spreadsheet functions."""
    inputs = probe["inputs"]
    found = {"report": _unless_refused(lambda: anchorsheet.check(**inputs).as_dict())}
    for name in probe["functions"]:
        found[name] = _unless_refused(registry.call, name, arguments_of(inputs))
    return found


def calls(probe):
    """Spreadsheet functions, each as its name and its arguments."""
    return {
        f"{name} {number}": _unless_refused(registry.call, name, arguments)
        for number, (name, arguments) in enumerate(probe["calls"])
    }


def formula(probe):
    """As `anchorsheet eval` prints it."""
    code, printed = run_command(["eval", probe["formula"]])
    rows = [[_cell(text) for text in line.split("\t")] for line in printed.splitlines()]
    is_one_cell = len(rows) == 1 and len(rows[0]) == 1
    name = re.search(r"\w+", probe["formula"])[0]
    return {"exit": code, name: rows[0][0] if is_one_cell else rows}


def _cell(text):
    try:
        return float(text)
    except ValueError:
        return text


def commands(probe):
    """Commands run in turn among the probe's files. What they print for people to read is not kept."""
    found = {}
    with folder_with(probe.get("files", {})):
        for number, words in enumerate(probe["commands"]):
            code, printed = run_command(words)
            step = {"exit": code}
            if "--json" in words and printed:
                step["json"] = json.loads(printed)
            if "-o" in words:
                step["written"] = _written(Path(words[words.index("-o") + 1]))
            found[f"{words[0]} {number}"] = step
    return found


def _written(path):
    """The columns of a CSV file; of any other, only whether it is there."""
    if path.suffix != ".csv" or not path.exists():
        return path.exists()
    rows = csv.DictReader(io.StringIO(path.read_text("utf-8-sig")))
    return [{heading: _cell(text) for heading, text in row.items()} for row in rows]


@contextlib.contextmanager
def folder_with(files):
    """Works in a new folder of these files, which is the office's data folder too. A workbook is given in base 64."""
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        for name, content in files.items():
            Path(name).parent.mkdir(exist_ok=True)
            Path(name).write_bytes(base64.b64decode(content) if name.endswith(".xlsx") else content.encode())
        home = str(Path(folder, ".data"))
        with mock.patch.dict(os.environ, XDG_DATA_HOME=home, APPDATA=home):
            yield


def run_command(words):
    printed = io.StringIO()
    with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(io.StringIO()):
        try:
            code = cli.main(words)
        except SystemExit as stop:  # argparse's way to end
            code = stop.code
    return code, printed.getvalue()


def script(probe):
    """Python, of which the printed lines are kept."""
    printed = io.StringIO()
    with folder_with(probe.get("files", {})), contextlib.redirect_stdout(printed):
        refused = _unless_refused(exec, probe["source"], {})
    return refused or {"printed": printed.getvalue().splitlines()}


def names(probe):
    """Every public name, as a key: a later release may add to them."""
    return {
        "functions": {
            name: [each.name for each in function.parameters] for name, function in registry.FUNCTIONS.items()
        },
        "inputs": {name: dict.fromkeys(field.choices or ()) for name, field in FIELDS.items()},
        "products": dict.fromkeys(f"{product.name}, {product.family}" for product in load_catalog().products),
        "flags": {command: _flags(command) for command in probe["commands"]},
    }


def _flags(command):
    _, usage = run_command([*command.split(), "--help"])
    return dict.fromkeys(re.findall(r"(?<![\w-])--?[a-z][a-z-]*", usage.partition("\n\n")[0]))


_KINDS = {kind.__name__: kind for kind in (design, calls, formula, commands, script, names)}
