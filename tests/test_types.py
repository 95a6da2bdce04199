"""A type checker catches the slips that are easiest to make."""

import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
SCRIPT = """\
import anchorsheet
from anchorsheet.engine.aci.job import AciJob

report = anchorsheet.check("Titen HD 1/2 hnom 4", 4000, c_left=3, Nua="2 kip", grout=True, points=[(0, 0)])
anchorsheet.select("4000 psi", N=3000, maker="Simpson")
anchorsheet.check("Titen HD 1/2 hnom 4", 4000, c_lfet=3)  # call-arg
anchorsheet.check("Titen HD 1/2 hnom 4", 4000, c_left=[3])  # arg-type
anchorsheet.select("4000 psi", c_lfet=3)  # call-arg
anchorsheet.chekc  # attr-defined
report.utilisation  # attr-defined

def mode(job: AciJob) -> None:
    job.eq.N_sa(0.33, 58_000)
    job.eq.N_saa(0.33, 58_000)  # attr-defined
    job.eq.N_sa(0.33)  # call-arg
    job.eq.N_sa(0.33, "x")  # arg-type
    job.mode = "pull_out"  # assignment
    job.anchor.need("hef")
    job.anchor.need("heff")  # arg-type
    job.anchor.has("heff")  # arg-type
    job.anchor.values.get("tau_unc")  # call-overload
    job.shared.f_c
    job.shared.fc  # attr-defined
"""


def test_mypy_objects_to_just_the_marked_lines(tmp_path):
    (tmp_path / "script.py").write_text(SCRIPT, encoding="utf-8")
    # Reading the libraries' types would take most of the time.
    settings = f"[mypy]\nmypy_path = {ROOT / 'src'}\nno_site_packages = True\nfollow_imports = silent\n"
    (tmp_path / "mypy.ini").write_text(settings, encoding="utf-8")
    run = subprocess.run([sys.executable, "-m", "mypy", "script.py"], cwd=tmp_path, capture_output=True, text=True)
    found = re.findall(r"^script\.py:(\d+): error: .*\[([a-z-]+)\]$", run.stdout, re.MULTILINE)
    lines = enumerate(SCRIPT.splitlines(), 1)
    marked = [(str(number), line.partition("  # ")[2]) for number, line in lines if "  # " in line]
    assert found == marked, run.stdout + run.stderr
