"""Column bases with their anchors' forces by solid elements, kept in tests/fixtures/solid_plates.json.

    python tests/support/solid_designs.py             solves the designs of that file that have no forces yet
    python tests/support/solid_designs.py '{...}' [fineness]    prints the forces of one design, given as JSON keywords

Each design takes 2 to 30 seconds. Forces are in newtons, in the order of the anchors.
"""

import json
import sys
from pathlib import Path

from solid_plate import Base, anchor_forces

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.engine.flexible.amplified_forces import springs_of
from anchorsheet.inputs.values import Entry
from anchorsheet.results.outcome import check_entries

KEPT = Path(__file__).parents[1] / "fixtures" / "solid_plates.json"


def result_of(inputs):
    outcome = check_entries({name: Entry(cell) for name, cell in inputs.items()}, load_catalog())
    assert not outcome.problem, outcome.problem
    return outcome.checked.result()


def solid_forces(inputs, fineness=1.0):
    """The engine only reads the inputs and gives the stiffness of the springs."""
    design = result_of(inputs).design
    loads = design.loads
    springs = springs_of(design)
    steel = (design.plate, design.options.t_plate, design.column, design.points)
    base = Base(*steel, design.anchor.need("da"), springs.anchor, springs.bed)
    return [round(force) for force in anchor_forces(base, (loads.N, -loads.My, loads.Mx), fineness)]


def kept_designs():
    return json.loads(KEPT.read_text(encoding="utf-8"))


def solve_the_rest():
    designs = kept_designs()
    for design in designs:
        if "forces" not in design:
            design["forces"] = solid_forces(design["inputs"])
            KEPT.write_text("[\n" + ",\n".join(map(json.dumps, designs)) + "\n]\n", encoding="utf-8")
            print(design, flush=True)


if __name__ == "__main__":
    if sys.argv[1:]:
        print(solid_forces(json.loads(sys.argv[1]), *map(float, sys.argv[2:])))
    else:
        solve_the_rest()
