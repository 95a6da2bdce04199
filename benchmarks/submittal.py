"""Submittals of 50 and 200 connections of 20 load cases, as a PDF and as a workbook, each from a new process."""

import csv
import tempfile
from pathlib import Path

from pypdf import PdfReader
from timing import run_with_workers

SIZES = (50, 200)
CASES = 20
_HEADER = "id,load_case,anchor,code,fc,h,hef,nx,ny,sx,sy,plate_x,plate_y,c_left,c_bottom,N,Vx,Vy,Mx"
# Base plates at a corner, under tension, inclined shear and a moment: the longest of the usual workings.
_PLATES = (
    "Titen HD 1/2 hnom 4,ACI 318-19,4000 psi,8,,2,2,6,6,10,10,5,7,2000,-1500,-600,9000",
    "cast-in headed 3/4 F1554-36,ACI 318-19,4000 psi,24,9,2,3,8,6,12,16,8,9,6000,-2500,-900,40000",
    "HST4 M12 hef 70,EN 1992-4,C25/30,200,,2,2,150,120,250,200,120,150,9,-6,-3,0.8",
    "HIT-RE 500 V3 HAS-U 5.8 M16,TW 401,280 kgf/cm2,30,,2,2,20,20,30,30,20,25,1500,-600,-300,6000",
)


def write_schedule(path: Path, connections: int) -> None:
    """Write a schedule in which no two connections or cases are alike, so that no work can be reused."""
    with path.open("w", newline="", encoding="utf-8") as stream:
        writer = csv.writer(stream)
        writer.writerow(_HEADER.split(","))
        for number in range(connections):
            anchor, code, fc, *numbers = _PLATES[number % len(_PLATES)].split(",")
            fixed = numbers[:4]
            sizes = numbers[4:10]
            loads = numbers[10:]
            grown = [round(float(size) * (1 + number / 800), 4) for size in sizes]
            for case in range(CASES):
                shares = [0.4 + (7 * case + 5 * which + number / 200) % CASES / 33 for which in range(len(loads))]
                varied = [round(float(load) * share, 4) for load, share in zip(loads, shares, strict=True)]
                writer.writerow([f"BP-{number + 1}", f"LC{case + 1}", anchor, code, fc, *fixed, *grown, *varied])


def measure() -> dict[str, float]:
    """Return the seconds, memory and file size of each submittal."""
    figures: dict[str, float] = {}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for size in SIZES:
            write_schedule(folder / "job.csv", size)
            for suffix in ("pdf", "xlsx"):
                output = folder / f"job.{suffix}"
                words = ("submittal", str(folder / "job.csv"), "-o", str(output))
                seconds, megabytes = run_with_workers(*words, status=0)  # every connection passes
                what = f"{size} connections of {CASES} cases as {suffix}"
                figures[f"{what}, s"] = seconds
                figures[f"{what}, peak MB of all processes"] = megabytes
                figures[f"{what}, MB of file"] = output.stat().st_size / 2**20
        return figures | {"pages of the larger PDF": len(PdfReader(folder / "job.pdf").pages)}
