"""A whole building's reactions, from an .xlsx export to verdicts, at three sizes to show how the cost grows."""

import random
import resource
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

from openpyxl import Workbook
from timing import run_command

COMBINATIONS = 200
TYPES = 5
_HEADINGS = ("Story", "Label", "Unique Name", "Output Case", "Case Type", "FX", "FY", "FZ", "MX", "MY", "MZ")
_RANGES = ((-60, 60), (-60, 60), (-200, 900), (-50, 50), (-50, 50), (-2, 2))
_SHEET = "xl/worksheets/sheet1.xml"
_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"


def _rows(joints: int) -> Iterator[list[object]]:
    generator = random.Random(1)
    yield ["TABLE:  Joint Reactions"]
    yield list(_HEADINGS)
    yield [None] * 5 + ["kN"] * 3 + ["kN-m"] * 3
    for joint in range(1, joints + 1):
        for number in range(COMBINATIONS):
            name = f"1.2D + 1.0{'E' if number % 2 else 'W'}{number}"
            yield ["Base", joint, joint, name, "Combination", *(generator.uniform(*each) for each in _RANGES)]


def _cell(name: str, value: object) -> str:
    if isinstance(value, str):
        return f'<c r="{name}" t="inlineStr"><is><t>{value}</t></is></c>'
    if value is None:
        return ""
    return f'<c r="{name}"><v>{value}</v></c>'


def write_export(path: Path, joints: int) -> None:
    """Write an export of reactions, as ETABS lays it out.

    The sheet is written directly, since openpyxl would take longer over it than the check does.
    """
    empty = path.with_name("empty.xlsx")
    Workbook().save(empty)
    rows = (
        f'<row r="{n}">{"".join(_cell(f"{chr(65 + c)}{n}", value) for c, value in enumerate(row))}</row>'
        for n, row in enumerate(_rows(joints), 1)
    )
    with zipfile.ZipFile(empty) as source, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        for part in set(source.namelist()) - {_SHEET}:
            book.writestr(part, source.read(part))
        with book.open(_SHEET, "w") as sheet:
            sheet.write(f'<worksheet xmlns="{_MAIN}"><sheetData>'.encode())
            for row in rows:
                sheet.write(row.encode())
            sheet.write(b"</sheetData></worksheet>")


def write_schedule(path: Path, joints: int, column: bool = False) -> None:
    """Write base plates on pedestals, with four edges, under all six loads. A `column` has the plate checked too."""
    lines = ["id,joints,anchor,fc,hef,h,nx,ny,sx,sy,plate_x,plate_y,c_left,c_right,c_bottom,c_top,seismic"]
    for number in range(TYPES):
        span = f"{number * joints // TYPES + 1}-{(number + 1) * joints // TYPES}"
        spacing = 350 + 10 * number
        lines.append(
            f"BP{number},{span},cast-in headed M30 8.8,30 MPa,500,1200,2,2,{spacing},350,550,550,{'600,' * 4}yes"
        )
    if column:
        lines = [f"{lines[0]},column,t_plate", *(f"{line},HEB 240,40" for line in lines[1:])]
    path.write_text("\n".join(lines))


def measure(sizes: tuple[int, ...] = (125, 250, 500)) -> dict[str, float]:
    """Return the seconds and memory of `check` for each number of joints."""
    figures = {}
    with tempfile.TemporaryDirectory() as name:
        output, schedule, export = (Path(name) / each for each in ("output", "schedule.csv", "reactions.xlsx"))
        for joints in sizes:
            write_export(export, joints)
            write_schedule(schedule, joints)
            before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
            seconds, megabytes = run_command("check", str(schedule), "--reactions", str(export), output=output)
            used = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before
            what = f"{joints} joints by {COMBINATIONS} combinations"
            figures |= {f"{what}, s": seconds, f"{what}, s of CPU": used, f"{what}, MB": megabytes}
    return figures
