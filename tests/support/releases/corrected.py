"""Which differences a corrected rule accounts for. The rules are those that `refresh` names to the user."""

from pathlib import Path
from typing import NamedTuple

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.formula.interpreter import Interpreter, Surroundings
from anchorsheet.formula.syntax import parse
from anchorsheet.inputs.arguments import collect
from anchorsheet.refresh.connection_change import relief
from anchorsheet.refresh.corrections import ANY_WAY, EASES, corrections_of
from anchorsheet.refresh.findings import KnownResult
from anchorsheet.refresh.subjects import entries_of
from anchorsheet.refresh.traits import Traits
from anchorsheet.results.outcome import check_entries
from anchorsheet.udfs.registry import FUNCTIONS
from anchorsheet.workbook_templates.reading import read_project

from .differences import GONE, differences, is_same
from .probes import folder_with, run_command

# These are worked out from the other modes, and change with them.
_DERIVED = {"interaction", "ductility"}


class Connection(NamedTuple):
    """One design of a probe: where its answers stand, and its reports as `check --json` prints them."""

    paths: list[tuple]
    traits: Traits
    recorded: dict | None = None
    now: dict | None = None


def unaccounted(found, version, probe, recorded, now):
    """Of the differences `found` from a release's answer, those that no rule corrected since then accounts for."""
    for connection in _connections(probe, recorded, now):
        if _is_accounted_for(connection, version):
            is_checked = connection.traits.outcome.analysis is not None
            found = [each for each in found if not _is_within(each, connection) or (is_checked and _loses_a_key(each))]
    return found


def _is_within(difference, connection):
    return any(difference.path[: len(path)] == path for path in connection.paths)


def _loses_a_key(difference):
    """A rule may change values, and drop a check or a note. It never takes a key away."""
    last = str(difference.path[-1])
    return difference.now == GONE and last != "note" and not last.startswith("row ")


def _is_accounted_for(connection, version):
    traits, recorded, now = connection.traits, connection.recorded, connection.now
    rules = corrections_of(traits, version, ANY_WAY)
    if not rules or recorded is None:  # a formula's answer does not show which modes changed
        return bool(rules)
    if recorded.get("checks") and now.get("checks"):
        covered = {mode for rule in rules for mode in (ANY_WAY if set(rule.modes) == {EASES} else rule.modes)}
        if not _changed_modes(recorded, now) - _DERIVED <= covered:
            return False
        if is_same(recorded["utilization"], now["utilization"]):
            return True
    return bool(corrections_of(traits, version, relief(_state(recorded), _state(now))))  # as `refresh` asks


def _state(report):
    return KnownResult(report.get("status", "INVALID"), report.get("utilization"))


def _changed_modes(recorded, now):
    """Under several load cases the checks are the governing case's, so the envelope is compared."""
    key = "envelope" if "envelope" in recorded else "checks"
    changed = set()
    for mode in {row["mode"] for report in (recorded, now) for row in report.get(key, ())}:
        before, after = ([row for row in report.get(key, ()) if row["mode"] == mode] for report in (recorded, now))
        if any(differences(before, after, (mode,))):
            changed.add(mode)
    return changed


def _connections(probe, recorded, now):
    catalog = load_catalog()
    if probe["kind"] == "design":
        outcome = check_entries(collect(list(probe["inputs"].items())), catalog)
        yield Connection([()], Traits(outcome, catalog), recorded["report"], now["report"])
    elif probe["kind"] == "formula":
        interpreter = Interpreter(Surroundings(), catalog)
        interpreter.run(parse(probe["formula"]), as_array=True)
        for call in interpreter.calls:
            if entries := entries_of(call):
                family = next(iter(FUNCTIONS[call.name].families), None)
                yield Connection([()], Traits(check_entries(entries, catalog, family), catalog, family))
    elif probe["kind"] == "commands":
        yield from _checked_by_commands(probe, recorded, now, catalog)


def _checked_by_commands(probe, recorded, now, catalog):
    connections = []
    with folder_with(probe.get("files", {})):
        for step, words in zip(recorded, probe["commands"], strict=True):
            if words[0] == "new":
                run_command(words)
            if words[0] != "check" or "json" not in recorded[step] or "json" not in now[step]:
                continue
            reactions = [Path(words[words.index("--reactions") + 1])] if "--reactions" in words else []
            outcomes = read_project(Path(words[1]), catalog, reactions=reactions).stream()
            rows = zip(outcomes, recorded[step]["json"], now[step]["json"], strict=False)
            for index, (outcome, before, after) in enumerate(rows):
                paths = [(step, "json", index), (step, "written", index)]
                if before["status"] != after["status"]:
                    paths.append((step, "exit"))
                connections.append(Connection(paths, Traits(outcome, catalog), before, after))
    return connections
