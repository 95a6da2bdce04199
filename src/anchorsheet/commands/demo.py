"""`anchorsheet demo`: write and check an example project, and say what to open."""

import argparse
import contextlib
import hashlib
import io
import json
import tempfile
from importlib import resources
from pathlib import Path
from types import ModuleType

from anchorsheet.catalogs.catalog import BUILT_IN, load_catalog
from anchorsheet.commands import check, submittal
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import US
from anchorsheet.files.atomic import write_atomically
from anchorsheet.files.destination import Recogniser, is_replaceable
from anchorsheet.messages.commands import Command
from anchorsheet.project.reader import read_project
from anchorsheet.reports.results_table import typed_value
from anchorsheet.results.outcome import Outcome
from anchorsheet.workbook_templates.live import calculator, offer, schedule
from anchorsheet.xlsx.saved_values import save_with_values

FILES = {
    "submittal.pdf": "the package for the plan reviewer: start here",
    "submittal.xlsx": "the same in native formulas; it needs no add-in",
    "calculator.xlsx": "the base plate C1, with every check and a plan",
    "schedule.xlsx": "all the connections, a row for each load case",
    "schedule.csv": "the same schedule as plain text",
    "building.csv": "a small building: two types of column base, each with its joints",
    "reactions.csv": "its support reactions, laid out as ETABS exports them",
}
# What the last run wrote, by which a file that has since been edited is known.
RECORD = ".anchorsheet-demo.json"
_KEPT = "left as it is, because you changed it; --force replaces it"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the folder and `--force`."""
    parser.add_argument("folder", type=Path, nargs="?", default=Path("demo"), metavar="DIR", help="default: demo")
    parser.add_argument("--force", action="store_true", help="also replace files that you have edited")


def run(args: argparse.Namespace) -> int:
    """Write the example, check it, and list the files to open. Returns the exit status of the checks."""
    folder: Path = args.folder
    if folder.exists() and not folder.is_dir():
        raise Refusal(Command.DEMO_NEEDS_A_FOLDER(folder=str(folder)))
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        _make(scratch)
        kept = _deliver(scratch, folder, args.force)
        code = check.run(_arguments(check, scratch / "schedule.xlsx"))
        print("\nA small building, from its support reactions:\n")
        building = _arguments(check, scratch / "building.csv", "--reactions", scratch / "reactions.csv")
        code = max(code, check.run(building))
    print("\nOpen these:")
    for name, what in FILES.items():
        print(f"  {folder / name}{' ' * (17 - len(name))}{_KEPT if name in kept else what}")
    print(f'\nChange a load, save, and run: anchorsheet check "{folder / "schedule.xlsx"}"')
    print(f'For the building: anchorsheet check "{folder / "building.csv"}" --reactions "{folder / "reactions.csv"}"')
    print("For the workbooks to recalculate as you type, run: anchorsheet addin install (or add --libreoffice)")
    return code


def _arguments(command: ModuleType, *words: object) -> argparse.Namespace:
    """Return a command's arguments, with the built-in catalog, which the example was designed to."""
    parser = argparse.ArgumentParser()
    command.add_arguments(parser)
    return parser.parse_args([*map(str, words), "--catalog", str(BUILT_IN)])


def _make(folder: Path) -> None:
    """Write all the example's files into a scratch folder."""
    source = folder / "schedule.csv"
    catalog = load_catalog(BUILT_IN)
    for name in (source.name, "building.csv", "reactions.csv"):
        (folder / name).write_bytes(resources.files("anchorsheet.examples").joinpath(name).read_bytes())
    project = read_project(source, catalog)
    rows = [_inputs(outcome) for outcome in project.outcomes]
    noted = [
        row | {name: str(cell) for name, cell in o.extras.items()}
        for row, o in zip(rows, project.outcomes, strict=True)
    ]
    save_with_values(schedule.schedule(catalog, None, None, noted, project.title), folder / "schedule.xlsx", catalog)
    first, *others = [row for row in rows if row["id"] == rows[0]["id"]]
    workbook = calculator.calculator(catalog, str(first["code"]), US, first, others, project.title)
    save_with_values(workbook, folder / "calculator.xlsx", catalog)
    with contextlib.redirect_stdout(io.StringIO()):
        for name in ("submittal.xlsx", "submittal.pdf"):
            submittal.run(_arguments(submittal, folder / "schedule.xlsx", "-o", folder / name))


def _inputs(outcome: Outcome) -> offer.Inputs:
    return {name: typed_value(name, entry, outcome.decimal) for name, entry in outcome.entries.items()}


def _deliver(source: Path, folder: Path, force: bool) -> list[str]:
    """Copy the files into the user's folder, and return the names of those left alone because they were edited."""
    try:
        record = dict(json.loads((folder / RECORD).read_bytes()))
    except (OSError, ValueError, TypeError):
        record = {}
    kept = []
    for name in FILES:
        target = folder / name
        content = (source / name).read_bytes()
        if not force and not is_replaceable(target, _one_of(record.get(name), _digest(content))):
            kept.append(name)
            continue
        write_atomically(target, content)
        record[name] = _digest(content)
        write_atomically(folder / RECORD, json.dumps(record, indent=1).encode())
    return kept


def _one_of(*digests: str | None) -> Recogniser:
    return lambda content: _digest(content) in digests


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
