"""A cold `eval`, and `check` from file to JSON."""

import csv
import random
import tempfile
from pathlib import Path

from timing import run_command

ANCHORS = ("Titen HD 1/2 hnom 4", "HST2 V3 M12", "HIT-RE 500 V3 HAS-U 5.8 M16", "cast-in headed 3/4 F1554-36")
_HEADER = "id,anchor,hef,fc,h,nx,ny,sx,sy,c_left,c_top,N,Vx,plate_x,plate_y,Mx"


def write_schedule(path: Path, rows: int) -> None:
    """Write a schedule in which every row has its own geometry and loads; a quarter have a plate under a moment."""
    generator = random.Random(1)
    with path.open("w", newline="", encoding="utf-8") as stream:
        writer = csv.writer(stream)
        writer.writerow(_HEADER.split(","))
        for row in range(rows):
            lengths = [round(generator.uniform(5, 11), 2) for _ in range(4)]
            loads = [round(generator.uniform(0, 5000)), round(generator.uniform(-2500, 2500))]
            plate = [14, 14, round(generator.uniform(0, 60_000))] if row % 4 == 3 else ["", "", ""]
            writer.writerow(
                [f"C{row}", ANCHORS[row % 4], 8 if row % 4 == 3 else "", "4000 psi", 14, 2, 2, *lengths, *loads, *plate]
            )


def measure() -> dict[str, float]:
    """Return the seconds of a cold `eval`, and the seconds and memory of `check` on two long schedules."""
    with tempfile.TemporaryDirectory() as name:
        output = Path(name) / "output"
        schedule = Path(name) / "schedule.csv"
        formula = '=ANCHOR_NCB("Titen HD 1/2 hnom 4","4000 psi")'
        figures = {"cold eval, s": min(run_command("eval", formula, output=output)[0] for _ in range(5))}
        for rows in (10_000, 100_000):
            write_schedule(schedule, rows)
            seconds, megabytes = run_command("check", str(schedule), "--json", output=output)
            figures |= {f"check {rows:,} connections, s": seconds, f"check {rows:,} connections, MB": megabytes}
    return figures
