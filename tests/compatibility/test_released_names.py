"""What a script written for 0.1.0, or an add-in installed by it, may rely on. Add to these lists; remove nothing."""

import importlib.util
import inspect
import pkgutil
import subprocess
import sys
from pathlib import Path

import pytest

import anchorsheet

EXAMPLE = Path(__file__).parents[2] / "examples" / "schedule.csv"

# The modules that its README, docs and benchmarks import or name, and those that its add-ins call.
NAMES = {
    "": "Refusal Report check check_schedule select __version__",
    ".api": "Report check check_schedule select",
    ".cli": "main",
    ".catalogs.catalog": "BUILT_IN Catalog built_in_catalog load_catalog",
    ".engine.batch": "can_batch utilizations",
    ".engine.design": "Design Loads Options",
    ".engine.errors": "MissingProperty Refusal",
    ".engine.geometry.member": "Slab",
    ".engine.result": "Check Result",
    ".engine.solve": "solve",
    ".engine.units": "INCH LBF KGF PSI US SI MKS SYSTEMS Dimension UnitSystem figures "
    "NUMBER ANGLE TEMPERATURE LENGTH AREA MODULUS FORCE STRESS MOMENT",
    ".inputs.fields": "ANCHORS EVERY FIELDS Field",
    ".reports": "",
    ".udfs.registry": "FUNCTIONS Function call",
    ".workbook_templates.live.schedule": "schedule",
    ".workbook_templates.reading": "Project read_project",
    ".workbook_templates.xlsx": "Book BookSheet bytes_with_values open_book read_sheet read_sheets save_with_values",
    ".udfs.excel": "ANCHOR_UTIL",
    ".ribbon": "perform",
    ".addin.excel.server": "",
    ".addin.libreoffice.worker": "main",
}
# Those before a * may be given by position.
ARGUMENTS = {
    ":check": "anchor fc * catalog",
    ":check_schedule": "schedule * catalog",
    ":select": "fc * maker type material catalog",
    ".catalogs.catalog:load_catalog": "folder",
    ".engine.batch:utilizations": "design cases",
    ".engine.design:Loads": "N Vx Vy Mx My Mz N_sustained",
    ".engine.geometry.member:Slab": "x_min x_max y_min y_max",
    ".engine.solve:solve": "design trace",
    ".engine.units:figures": "value significant separator",
    ".ribbon:perform": "tag application addin_path book_name",
    ".udfs.registry:call": "name arguments catalog",
    ".workbook_templates.live.schedule:schedule": "catalog code units rows title",
    ".workbook_templates.reading:read_project": "path catalog defaults",
    ".workbook_templates.xlsx:save_with_values": "workbook path catalog",
}
OUTCOME = (
    "id entries analysis problem extras place row decimal result verdict utilization governing load_case advice "
    "status brief notes messages as_dict"
)


def released(name):
    return pkgutil.resolve_name(f"anchorsheet{name}")


def lacking(thing, names):
    return [name for name in names.split() if not hasattr(thing, name)]


@pytest.mark.parametrize("module", NAMES)
def test_names(module):
    assert lacking(released(f"{module}:"), NAMES[module]) == []


@pytest.mark.parametrize("name", ARGUMENTS)
def test_arguments(name):
    positional, _, keywords = (part.split() for part in ARGUMENTS[name].partition("*"))
    signature = inspect.signature(released(name))
    assert list(signature.parameters)[: len(positional)] == positional
    assert set(keywords) <= set(signature.parameters)
    signature.bind(*positional, **dict.fromkeys(keywords))  # raises if a newer argument has no default


def test_a_report_and_what_it_leads_to():
    report = anchorsheet.check("Titen HD 1/2 hnom 4", 4000, N=1000)
    assert lacking(report, "outcome id status utilization governing units messages forces checks trace as_dict") == []
    assert set(report.as_dict()) >= {"id", "status", "utilization", "governing", "units", "messages", "forces"}
    assert set(report.checks[0]) >= {"mode", "where", "nominal", "design", "demand", "utilization"}
    assert set(report.forces[0]) >= {"x", "y", "N", "Vx", "Vy", "V"}
    assert lacking(report.outcome, OUTCOME) == []
    assert lacking(report.outcome.result, "design forces checks governing utilization passes trace") == []
    assert lacking(report.outcome.result.design, "anchor code fc h loads member options points units") == []
    level, text = report.outcome.notes()[0]
    assert level in ("warning", "assumption") and isinstance(text, str)
    assert issubclass(anchorsheet.Refusal, ValueError)


def kinds_in(data):
    if isinstance(data, dict):
        return kinds_in([*data, *data.values()])
    return set().union(*map(kinds_in, data)) if isinstance(data, list) else {type(data)}


def test_results_are_made_of_plain_types():
    """A script may hand them to a writer that knows no others."""
    report = anchorsheet.check("Titen HD 1/2 hnom 4", 4000, c_left=3, loads=[{"N": 9000}, {"Vx": -900}])
    words = [report.status, report.governing, report.units, report.messages]
    assert kinds_in([words, report.as_dict(), report.trace]) <= {str, float, int, bool, type(None)}


def test_a_project():
    catalog = released(".catalogs.catalog:load_catalog")()
    project = released(".workbook_templates.reading:read_project")(EXAMPLE, catalog)
    assert lacking(project, "path kind catalog parts title extra_columns skipped outcomes stream") == []
    assert lacking(next(project.stream()), OUTCOME) == []


def test_the_module_runs_as_the_command():
    words = [sys.executable, "-m", "anchorsheet", "--version"]
    assert anchorsheet.__version__ in subprocess.run(words, capture_output=True, text=True, check=True).stdout


@pytest.mark.parametrize("folder", ["tests", "docs", "benchmarks", "src"])
def test_no_other_folder_of_a_checkout_is_in_the_package(folder):
    assert importlib.util.find_spec(f"anchorsheet.{folder}") is None
