"""Small tables of loads and of reactions, and what a connection makes of them."""

import pytest

import anchorsheet
from anchorsheet.engine.errors import Refusal

# One 3/4 in rod, deep enough for its steel to govern: φ·Ase·futa, in kips.
ROD = {"anchor": "cast-in headed 3/4 F1554-36", "fc": "4000 psi", "hef": 16, "Abrg": 3}
ROD_STEEL = 0.75 * 0.334 * 58
# Two rods 20 in apart. Each has 0.55·φ·τ·π·da·hef under sustained load, in lbf.
BONDED = {"anchor": "custom adhesive", "fc": "4000 psi", "da": 0.625, "hef": 6, "grade": "A193 B7", "category": 1}
BONDED |= {"tau_uncr": 1500, "tau_cr": 700, "ny": 2, "sy": 20}
BONDED_SUSTAINED = 0.55 * 0.65 * 700 * 3.14159265 * 0.625 * 6
# Two rods 400 mm apart. Each has τ·π·d·hef / 1.5 in bond, in kN, before ψsus.
BONDED_EN = {"anchor": "custom adhesive", "fc": "C20/25", "da": 16, "hef": 100, "grade": "8.8", "gamma_inst": 1}
BONDED_EN |= {"tau_uncr": 10, "tau_cr": 5, "ny": 2, "sy": 400, "code": "EN 1992-4"}
BOND_EN = 5 * 3.14159265 * 16 * 100 / 1.5 / 1000


def table(headings, *rows):
    return [headings.split(), *map(list, rows)]


def in_mode(mode, **inputs):
    """The highest utilization of a mode in any load case."""
    return worst_by_mode(anchorsheet.check(**inputs)).get(mode, 0.0)


def worst_by_mode(report):
    return {mode: max(column) for mode, column in report.outcome.analysis.by_mode.items()}


def refusal(**inputs):
    with pytest.raises(Refusal) as raised:
        anchorsheet.check(**inputs)
    return str(raised.value)


def said(report):
    return " ".join(report.messages)
