"""The long waits, each as a ratio to like work that is quick, in one run."""

import tempfile
from pathlib import Path

import commands
import equipment
import reactions
import refresh
from timing import run_command

from anchorsheet.api.keywords import CheckInputs

JOINTS = 100
CONNECTIONS = 10_000
_ON_A_BASE: CheckInputs = {
    "Wp": 1500,
    "cg_z": 30,
    "sx": 12,
    "sy": 12,
    "mounting": "floor",
    "plate_x": 16,
    "plate_y": 16,
}
_SLOW_UNITS: dict[str, CheckInputs] = {
    "with a checked plate under a tube": {"column": "HSS6X6X1/4", "t_plate": 1},
    "with a checked plate under an I": {"column": "W6X20", "t_plate": 1},
    "on a pier": {"pier": "round", "pier_diameter": 36},
}


def column_against_none(folder: Path) -> dict[str, float]:
    """Return the seconds of checking reactions with the base plates' bending, and without."""
    export = folder / "reactions.xlsx"
    schedule = folder / "bases.csv"
    reactions.write_export(export, JOINTS)
    words = ("check", str(schedule), "--reactions", str(export))
    seconds = {}
    for column in (False, True):
        reactions.write_schedule(schedule, JOINTS, column)
        seconds[column] = min(run_command(*words, output=folder / "output")[0] for _ in range(2))
    what = f"{JOINTS * reactions.COMBINATIONS:,} reactions"
    return {
        f"{what}, s": seconds[False],
        f"{what} with a column, s": seconds[True],
        f"{what}, with a column over without, RATIO": seconds[True] / seconds[False],
    }


def refresh_against_check(folder: Path) -> dict[str, float]:
    """Return the seconds of refreshing workbooks, and of checking as many connections in one schedule."""
    schedule = folder / "schedule.csv"
    commands.write_schedule(schedule, CONNECTIONS)
    refresh.write_workbooks(folder / "jobs")
    refresh.write_catalog(folder / "reissued")
    checking = min(run_command("check", str(schedule), "--json", output=folder / "output")[0] for _ in range(2))
    refreshing, megabytes = refresh.run_refresh(folder)
    return {
        f"check {CONNECTIONS:,} connections, s": checking,
        f"refresh {refresh.WORKBOOKS} workbooks, s": refreshing,
        f"refresh {refresh.WORKBOOKS} workbooks, MB": megabytes,
        "refresh over check, RATIO": refreshing / checking,
    }


def units_against_a_plain_one() -> dict[str, float]:
    """Return the processor time of the slow kinds of equipment, and of a plain one."""
    unit = equipment.UNIT | _ON_A_BASE
    plain = min(equipment.milliseconds(unit) for _ in range(7))
    figures = {"a unit on a base, ms of CPU": plain}
    for name, more in _SLOW_UNITS.items():
        slow = min(equipment.milliseconds(unit | more) for _ in range(2))
        figures[f"that unit {name}, ms of CPU"] = slow
        figures[f"that unit {name} over the plain one, RATIO"] = slow / plain
    return figures


def measure() -> dict[str, float]:
    """Return all three sets of times, with their ratios."""
    with tempfile.TemporaryDirectory() as name:
        return column_against_none(Path(name)) | refresh_against_check(Path(name)) | units_against_a_plain_one()
