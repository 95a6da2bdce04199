"""The walks in CONTRIBUTING.md work as written: their snippets are applied to a copy of the package, which is run."""

import json
import os
import re
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGE = (ROOT / "CONTRIBUTING.md").read_text(encoding="utf-8")
COPIED = ("src", "addin", "udfs", "workbook_templates", "catalogs", "tests/engine", "tests/support")
ROD = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 4000, "code": "ACI 318-25", "hef": 12, "N": 5700}


def snippets(title):
    """Each snippet of a walk, with its file: the first that its step names."""
    walk = PAGE.partition(f"\n## {title}\n")[2].partition("\n## ")[0]
    for step in re.split(r"^\d+\. ", walk, flags=re.MULTILINE)[1:]:
        for snippet in re.findall(r"```diff\n(.*?) *```", step, re.DOTALL):
            path = re.search(r"`([\w/]+\.py)`", step)[1]
            lines = [line.removeprefix("   ") for line in snippet.splitlines()]
            yield path if path.startswith("tests/") else f"src/anchorsheet/{path}", lines


def followed(copy, *titles):
    for folder in COPIED:
        shutil.copytree(ROOT / folder, copy / folder)
    for path, lines in (each for title in titles for each in snippets(title)):
        before = "".join(f"\n{line[1:]}" for line in lines if line[0] != "+") + "\n"
        after = "".join(f"\n{line[1:]}" for line in lines if line[0] != "-") + "\n"
        text = (copy / path).read_text(encoding="utf-8")
        if after in text:  # a reader has followed this step in their own checkout
            continue
        assert text.count(before) == 1, f"{path} must have this just once: {before}"
        (copy / path).write_text(text.replace(before, after), encoding="utf-8")


def run(copy, *arguments):
    paths = os.pathsep.join(str(copy / folder) for folder in ("src", "tests/support"))
    environment = os.environ | {"PYTHONPATH": paths, "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    done = subprocess.run([sys.executable, *arguments], cwd=copy, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def checked(copy, inputs):
    script = """
        import json, sys, anchorsheet
        print(json.dumps(anchorsheet.check(**json.loads(sys.argv[1])).as_dict()))
    """
    return json.loads(run(copy, "-c", textwrap.dedent(script), json.dumps(inputs)))


def test_a_check_takes_five_source_files():
    assert len({path for path, _ in snippets("Add a check") if path.startswith("src/")}) == 5


def test_the_walk_that_adds_a_check(tmp_path):
    followed(tmp_path, "Add a check")
    report = checked(tmp_path, ROD | {"Vx": 6000, "nut_proof": 10_000})
    [nut] = [check for check in report["checks"] if check["mode"] == "nut_proof"]
    assert nut["design"] == pytest.approx(0.75 * 0.9 * 10_000)
    assert (report["status"], round(report["utilization"], 2)) == ("FAIL", 1.34)  # 0.844² + 0.793²

    files = ["equation_values", "equation_sources", "structure"]
    tests = [f"tests/engine/test_{name}.py" for name in files] + ["tests/engine/aci/test_aci_318_25.py"]
    printed = run(tmp_path, "-m", "pytest", "-v", "--assert=plain", *tests, "-k", "nut or every_equation or every_mode")
    assert "test_a_nut_enters_the_interaction_of_the_steel PASSED" in printed


def test_the_walks_that_add_an_input_an_equation_and_a_message(tmp_path):
    followed(tmp_path, "Add an input", "Add an equation", "Add a message")
    report = checked(tmp_path, ROD | {"corroded": "yes"})
    [steel] = [check for check in report["checks"] if check["mode"] == "steel_tension"]
    assert steel["nominal"] == pytest.approx(0.9 * 0.3345 * 58_000, rel=1e-3)
    assert any("Rust is taken to have cost 10%" in message for message in report["messages"])
