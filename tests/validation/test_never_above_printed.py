"""Under a table's own conditions, a product designed from bounds gives the printed strength and never more."""

import pytest
from udfs_parts import call

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.catalogs.columns import FIRE_CLASSES
from anchorsheet.engine.units import KGF

CATALOG = load_catalog()
CONDITIONS = {"cr": ("condition", "cracked"), "uncr": ("condition", "uncracked")}
EN_SITUATIONS = {f"{letter}Rd_{end}": more for letter in "NV" for end, more in CONDITIONS.items()}
EN_SITUATIONS |= {f"{letter}Rd_{fire}": ("fire", fire) for letter in "NV" for fire in FIRE_CLASSES}
EN_SITUATIONS |= {f"NRd_{c}": ("seismic", c) for c in ("C1", "C2")}
EN_SITUATIONS |= {f"VRd_{c}_{gap}": ("seismic", c, "gap", gap) for c in ("C1", "C2") for gap in ("open", "filled")}


def printed(columns):
    return [(p, column, value) for p in CATALOG.products for column in columns if (value := p.number(column))]


def strength(action, product, fc, *more):
    """The least over the modes, apart from the load limit of a redundant system."""
    rows = call("ANCHOR_CHECKS", [product.name, fc, "fixing_points", 4, "units", "SI", *more])
    modes = ("steel_tension", "breakout_tension", "pullout", "bond") if action == "N" else ("steel_shear", "pryout")
    return 1000 * min(row[4] for row in rows[1:] if row[0] in modes)


@pytest.mark.parametrize("code", ["ACI 318-19", "ACI 318-14", "ACI 318-11", "TW 401", "CSA A23.3"])
def test_aci_tables_of_the_manual(code):
    cells = printed([f"phi{letter}n_{end}" for letter in "NV" for end in CONDITIONS])
    assert len(cells) > 290
    for product, column, value in cells:
        ours = strength(column[3], product, "210 kgf/cm2", "code", code, *CONDITIONS[column[6:]])
        assert ours <= value + KGF, (product.name, column)
        if product.name.endswith(("A4 M27", "A4 M30")):  # the manual does not limit futa to 1.9 fya
            continue
        # CSA's factors are lower by up to 10%; under the others, only rounding may be lost.
        assert ours >= (0.89 * value if code.startswith("CSA") else value - KGF), (product.name, column)


def test_en_tables_of_the_manual():
    cells = printed(EN_SITUATIONS)
    assert len(cells) > 900
    for product, column, value in cells:
        ours = strength(column[0], product, "C20/25", "code", "EN 1992-4", *EN_SITUATIONS[column])
        # The handbook's cone is by the older method, which gives up to 4.5% more than EN 1992-4.
        least = 0.956 * value if product.text("document").startswith("Hilti handbook") else value
        assert least - 60 <= ours <= value + 60, (product.name, column)


@pytest.mark.parametrize(("anchor", "fc", "code", "printed_kN"), [
    ("HSL4 M16", "350 kgf/cm2", "ACI 318-19", 2979 * KGF / 1000),
    ("HST4-R M12 hef 70", "C50/60", "EN 1992-4", 15.5),
    ("HIT-HY 200 R V3 HAS-U 5.8 M16", "350 kgf/cm2", "ACI 318-19", 2566 * KGF / 1000),
])  # fmt: skip
def test_a_bound_gains_nothing_from_stronger_concrete(anchor, fc, code, printed_kN):
    name = "ETA_NRD" if code.startswith("EN") else "ANCHOR_PHINN"
    assert call(name, [anchor, fc, "code", code, "units", "SI"]) == pytest.approx(printed_kN, abs=0.05)
