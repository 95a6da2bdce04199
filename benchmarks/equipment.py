"""One unit of equipment, swept through every direction, from its keywords to its verdict."""

import time

import anchorsheet
from anchorsheet.api.keywords import CheckInputs

UNIT: CheckInputs = {"Wp": 2000, "SDS": 1.2, "Ip": 1.5, "ap": 1, "Rp": 2.5, "z": "48 ft", "h_roof": "60 ft"}
UNIT |= {"omega0": 2, "cg_x": 0.2, "cg_y": -1.1, "cg_z": 37.6, "nx": 2, "ny": 2, "sx": 34, "sy": 52, "h": 8}
_MOUNTINGS: dict[str, CheckInputs] = {
    "on legs": {},
    "on legs at a corner": {"c_left": 6, "c_top": 6},
    "on the floor at an edge": {"mounting": "floor", "plate_x": 39, "plate_y": 70, "c_left": 6},
    "on a wall": {"mounting": "wall"},
}


def milliseconds(inputs: CheckInputs) -> float:
    """Return the processor time of checking one unit."""
    start = time.process_time()
    anchorsheet.check("Titen HD 1/2 hnom 4", "4000 psi", **inputs)
    return 1000 * (time.process_time() - start)


def measure() -> dict[str, float]:
    """Return the quickest of seven runs of each mounting, so without the loading of numpy and the catalog."""
    return {
        f"one swept unit {name}, ms of CPU": min(milliseconds(UNIT | more) for _ in range(7))
        for name, more in _MOUNTINGS.items()
    }
