"""`refresh` on 200 schedule templates of 50 connections each, against a catalog with one pullout value lowered."""

import csv
import os
import random
import shutil
import tempfile
from pathlib import Path

from timing import run_with_workers

from anchorsheet.catalogs.catalog import BUILT_IN, built_in_catalog
from anchorsheet.engine.units import SI
from anchorsheet.workbook_templates.live.schedule import schedule
from anchorsheet.xlsx.saved_values import save_with_values

WORKBOOKS = 200
CONNECTIONS = 50
# The rest are copies, which recur too seldom for any remembered design to be used again.
DISTINCT = 40
ANCHORS = ("HST2 V3 M12", "HST2 V3 M10", "Titen HD 1/2 hnom 4", "HIT-RE 500 V3 HAS-U 5.8 M16")


def write_workbooks(folder: Path) -> None:
    """Write the schedule templates, with values saved under the built-in catalog."""
    generator = random.Random(1)
    catalog = built_in_catalog()
    folder.mkdir()
    for number in range(WORKBOOKS):
        path = folder / f"job {number:03}.xlsx"
        if number >= DISTINCT:
            shutil.copy(folder / f"job {number % DISTINCT:03}.xlsx", path)
            continue
        rows = [
            {"id": f"C{row}", "anchor": ANCHORS[row % len(ANCHORS)], "fc": 30, "h": 300, "nx": 2}
            | {name: generator.randrange(150, 300) for name in ("sx", "c_left")}
            | {"N": round(generator.uniform(2, 14), 2), "Vx": round(generator.uniform(-4, 4), 2)}
            for row in range(CONNECTIONS)
        ]
        save_with_values(schedule(catalog, "ACI 318-19", SI, rows), path, catalog)


def write_catalog(folder: Path) -> None:
    """Write a catalog that lowers the pullout strength of one product."""
    with (BUILT_IN / "hilti-hst2-v3.csv").open(encoding="utf-8-sig", newline="") as stream:
        row = next(row for row in csv.DictReader(stream) if row["name"] == ANCHORS[0])
    row |= {"Np_cr [kN]": "9", "Np_eq [kN]": "9"}
    folder.mkdir()
    with (folder / "reissue.csv").open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows([row.keys(), row.values()])


def run_refresh(home: Path, *words: str) -> tuple[float, float]:
    """Return the seconds of one `refresh`, and the peak megabytes of all its processes together."""
    environment = os.environ | {"XDG_DATA_HOME": str(home), "APPDATA": str(home), "ANCHORSHEET_CATALOGS": ""}
    command = ("refresh", "jobs", "--catalog", "reissued", "--json", *words)
    return run_with_workers(*command, status=1, folder=home, environment=environment)  # it finds new failures


def measure() -> dict[str, float]:
    """Return the seconds and memory of a refresh that only reports, and of one that writes."""
    figures = {}
    with tempfile.TemporaryDirectory() as name:
        home = Path(name)
        write_workbooks(home / "jobs")
        write_catalog(home / "reissued")
        for label, words in (("report only", ()), ("with --write", ("--write",))):
            seconds, peak = run_refresh(home, *words)
            what = f"{WORKBOOKS} workbooks of {CONNECTIONS} connections, {label}"
            figures |= {f"{what}, s": seconds, f"{what}, MB": peak}
    return figures
