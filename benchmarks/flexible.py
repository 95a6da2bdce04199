"""A flexible plate: the processor time of its first load case, and of each further one. Set OPENBLAS_NUM_THREADS=1."""

import time
from math import cos, sin

from anchorsheet.udfs.registry import call

_RODS = {"anchor": "cast-in headed 1 F1554-55", "fc": "4000 psi", "hef": 18, "plate_model": "flexible"}
_GRID = {"nx": 2, "ny": 2, "sx": 14, "sy": 18, "plate_x": 18, "plate_y": 22}
_PLATES = {
    "W12x96 on 4 rods": _GRID | {"column": "W12x96"},
    "HSS8x8x1/2 on 8 rods": _GRID | {"column": "HSS8x8x1/2", "nx": 4, "sx": 4.5},
    "round tube on 12 rods": {
        "column": "HSS12.750x0.500",
        "n_bolts": 12,
        "bolt_circle": 19,
        "plate_x": 23,
        "plate_y": 23,
    },
}
_FURTHER = 12


def _seconds(inputs: dict[str, object]) -> float:
    start = time.process_time()
    float(call("ANCHOR_UTIL", [part for pair in (_RODS | inputs).items() for part in pair]))
    return time.process_time() - start


def measure() -> dict[str, float]:
    """Return the processor seconds of the first load case on each plate, and of each further one."""
    first = next(iter(_PLATES.values())) | {"t_plate": 2, "N": 1000}
    _seconds(first | {"plate_model": "rigid"})
    figures = {"the first plate of all, with its imports, s": _seconds(first)}
    for name, plate in _PLATES.items():
        loads = [{"N": 2e4 * cos(3 * i), "Mx": 5e5 * cos(i), "My": 3e5 * sin(i)} for i in range(_FURTHER + 1)]
        opening, *further = (_seconds(plate | {"t_plate": 1} | each) for each in loads)
        figures[f"{name}, first case, s"] = opening
        figures[f"{name}, each further case, s"] = sum(further) / _FURTHER
    return figures
