"""Probes from a release's own reference, manual and example files."""

import re
import shlex

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.catalogs.columns import COLUMNS
from anchorsheet.cli import COMMANDS
from anchorsheet.udfs import registry

from .probes import answer

_OF_A_CATALOG = ("list", "show", "export", "validate", "diff", "import", "editions")
_TITEN = "Titen HD 1/2 hnom 4"
_API = f"""
import anchorsheet, pandas, pint
units = pint.UnitRegistry()
report = anchorsheet.check("{_TITEN}", 4000 * units.psi, c_left=3 * units.inch, N=2 * units.kip, id="A1")
print(report, report.id, report.units, report["code"], len(report.forces), list(report.trace[0]))
rows = pandas.DataFrame(dict(id=["A", "B", "C"], N=[1000, 9000, "x"], Level=[1, 2, 3]), index=[7, 8, 9])
results = anchorsheet.check_schedule(rows, anchor="{_TITEN}", fc="4000 psi")
print(list(results.columns), list(results.index), list(results["status"]), list(results["Level"]))
print(list(anchorsheet.select("4000 psi", N=3000, maker="Simpson").columns))
"""
_OVERLOADED_PLATE = {
    "anchor": "cast-in headed M20 8.8",
    "fc": "25 MPa",
    "hef": 250,
    "ny": 2,
    "sy": 300,
    "plate_x": 80,
    "plate_y": 400,
    "My": 8,
}


def probes(root):
    """`root` is the release's checkout."""
    commands = [*COMMANDS, *(f"catalog {action}" for action in _OF_A_CATALOG)]
    yield "names", {"kind": "names", "commands": commands}
    yield "the Python API", {"kind": "script", "source": _API}
    yield "an overloaded plate", {"kind": "design", "inputs": _OVERLOADED_PLATE, "functions": ["ANCHOR_STATUS"]}
    for function in registry.FUNCTIONS.values():
        yield function.example, {"kind": "formula", "formula": function.example}
    examples = {path.name: path.read_text("utf-8") for path in sorted(root.glob("examples/*.csv"))}
    for page in (root / "README.md", *sorted(root.glob("docs/*.md"))):
        yield from _of_a_page(page.name, page.read_text("utf-8"), examples)
    yield from _commands(examples)
    yield from _properties()


def _of_a_page(name, text, examples):
    for formula in re.findall(r"""=(?:ANCHOR|ETA|CONNECTOR|PLATE|EQUIPMENT)_\w+\((?:"[^"\n]*"|[^"()\n])*\)""", text):
        probe = {"kind": "formula", "formula": formula}
        if answer(probe)["exit"] == 0:  # the others refer to cells
            yield formula, probe
    for line in re.findall(r"^ *anchorsheet (select .*)", text, re.MULTILINE):
        if "Wp=" not in line:  # equipment on every product takes too long
            yield line, {"kind": "commands", "commands": [[*shlex.split(line), "--json"]]}
    if blocks := re.findall(r"^```python\n(.*?)^```", text, re.MULTILINE | re.DOTALL):
        yield f"the Python of {name}", {"kind": "script", "source": "\n".join(blocks), "files": examples}


def _commands(examples):
    runs = {
        "check": ["check schedule.csv --json -o results.csv"],
        "submittal": ["submittal schedule.csv -o a.xlsx --project Depot", "refresh a.xlsx"],
        "a new calculator": ["new calculator -o a.xlsx", "check a.xlsx --json", "new calculator -o a.xlsx"],
        "a new connector": ["new connector -o a.xlsx", "check a.xlsx --json"],
        "catalog": ["catalog list", f"catalog show '{_TITEN}' --json", "catalog show nothing", "catalog editions"],
        "mistakes": ["check missing.csv", "eval =ANCHOR_NOTHING()", "select 4000 N=900000 --maker Simpson", "nothing"],
    }
    if "reactions.csv" in examples:
        runs["reactions"] = ["check building.csv --reactions reactions.csv --json"]
    for name, lines in runs.items():
        yield f"commands: {name}", {"kind": "commands", "files": examples, "commands": [*map(shlex.split, lines)]}


def _properties():
    """Every property that ANCHOR_PROP gives for the first product of each line."""
    firsts = {}
    for product in load_catalog().products:
        line = re.split(r" (?:M\d|#\d|\d+/|\d+ h|rebar \d)", product.name)[0]
        firsts.setdefault(line, product)
    for product in firsts.values():
        asked = [["ANCHOR_PROP", [product.name, column]] for column in COLUMNS]
        given = answer({"kind": "calls", "calls": asked}).values()
        kept = [call for call, value in zip(asked, given, strict=True) if not isinstance(value, dict)]
        yield f"properties of {product.name}", {"kind": "calls", "calls": kept}
