"""The adhesives that have real bond stresses, against the resistances that their maker prints.

EN: Hilti's German handbook of 2020, for C20/25, temperature range I and one usual depth; in kN, by page.
ACI: Hilti's Taiwan manual, section 3.2.3, for 210 kgf/cm².
"""

from math import pi, sqrt

import pytest
from udfs_parts import call

from anchorsheet.engine.units import KGF

RODS = dict(
    zip(["M8", "M10", "M12", "M16", "M20", "M24", "M27", "M30"], (80, 90, 110, 125, 170, 210, 240, 270), strict=True)
)
BARS = {f"rebar {d}": hef for d, hef in zip(
    (8, 10, 12, 14, 16, 20, 25, 28, 30, 32), (80, 90, 110, 125, 125, 170, 210, 270, 270, 300), strict=True
)}  # fmt: skip
RE, HY = "HIT-RE 500 V3", "HIT-HY 200 V3"
SOUND, C1, C2 = {"condition": "uncracked"}, {"seismic": "C1", "gap": "filled"}, {"seismic": "C2", "gap": "filled"}

# A dash is a cell that is not printed. A star is one that differs for a reason which another test shows.
TENSION = [
    (26, RE, "5.8", SOUND, "12.0 19.3 28.0 45.8 72.7 99.8 121.9 145.5"),
    (26, RE, "8.8", SOUND, "19.3 28.0 37.8 45.8 72.7 99.8 121.9 145.5"),
    (26, RE, "A4", SOUND, "13.9 21.9 31.6 45.8 72.7 99.8 80.4 98.3"),
    (26, RE, "HCR", SOUND, "19.3 28.0 37.8 45.8 72.7 99.8 121.9 145.5"),
    (26, RE, "8.8", {}, "10.1 15.1 26.3 32.1 50.9 69.9 85.4 101.8"),
    (27, RE, "5.8", SOUND | {"drilling": "diamond"}, "12.0 * * 32.7 51.9 71.3 87.1 103.9"),
    (29, RE, "8.8", C1, "9.1 15.1 * * * * * *"),
    (29, RE, "8.8", C2, "- - - 24.7 38.5 53.8 67.9 *"),
    (39, RE, "B500B", SOUND, "13.4 28.0 37.8 45.8 45.8 72.7 99.8 145.5 145.5 170.4"),
    (39, RE, "B500B", {}, "- 16.0 26.3 32.1 32.1 50.9 69.9 101.8 101.8 119.3"),
    (41, RE, "B500B", C1, "- 15.5 * * * * * * * *"),
    # M30 is printed as 146 here, which is the 145.5 of page 26 rounded again.
    (90, HY, "5.8", SOUND, "12.0 19.3 28.0 45.8 72.7 99.8 122 145.5"),
    (90, HY, "8.8", SOUND, "19.3 28.0 37.8 45.8 72.7 99.8 122 145.5"),
    (90, HY, "A4", {}, "10.1 * * 32.1 50.9 69.9 80.4 98.3"),
    (90, HY, "8.8", C2, "- - * * * 36.9 - -"),
    (91, HY, "8.8", C1, "- 9.8 19.4 * * * * *"),
    (100, HY, "B500B", SOUND, "16.1 22.6 33.2 44.0"),
    (100, HY, "B500B", {}, "- 9.4 19.4 25.7"),
    (101, HY, "B500B", C1, "- 8.3 16.9 22.4"),
]
SHEAR = [
    *((26, product, "5.8", {}, "7.2 12.0 16.8 31.2 48.8 70.4 92.0 112.0") for product in (RE, HY)),
    *((26, product, "8.8", {}, "12.0 18.4 27.2 50.4 78.4 112.8 147.2 179.2") for product in (RE, HY)),
    *((26, product, "A4", {}, "8.3 12.8 19.2 35.3 55.1 79.5 48.3 58.8") for product in (RE, HY)),
    (26, RE, "HCR", {}, "12.0 18.4 27.2 50.4 78.4 70.9 92.0 112.0"),
    (29, RE, "8.8", C2, "- - - 36.8 61.6 82.4 * *"),
    (39, RE, "B500B", SOUND, "9.3 14.7 20.7 28.0 36.7 57.3 90.0 112.7 129.3 147.3"),
    (41, RE, "B500B", C1, "- 10.0 14.7 19.3 26.0 40.0 63.3 78.7 90.7 103.3"),
]


def resistance(function, product, size, grade, more):
    hef, grade = (RODS | BARS)[size], "A4-50" if grade == "A4" and size in ("M27", "M30") else grade
    inputs = {"hef": hef, "grade": grade, "temperature_range": "I"} | more
    return call(function, [f"{product} {size}", "C20/25", *(part for pair in inputs.items() for part in pair)])


@pytest.mark.parametrize(
    ("function", "page", "product", "grade", "more", "cells"),
    [*(("ETA_NRD", *row) for row in TENSION), *(("ETA_VRD", *row) for row in SHEAR)],
)
def test_the_handbook(function, page, product, grade, more, cells):
    for size, cell in zip(BARS if grade == "B500B" else RODS, cells.split(), strict=False):
        if cell == "-":
            with pytest.raises(ValueError, match=r"no data|not approved"):
                resistance(function, product, size, grade, more)
        elif cell != "*":
            # The handbook rounds to three figures, and the steel to a whole kN before its factor of 1.25 or more.
            steel = function == "ETA_VRD" or ("condition" in more and size in ("M8", "M10", "M12"))
            rounding = 0.5 if "." not in cell else 0.4 if steel or grade == "A4" else 0.06
            assert resistance(function, product, size, grade, more) == pytest.approx(float(cell), abs=rounding), size


@pytest.mark.parametrize(("size", "printed"), [("M12", 25.2), ("M16", 30.5), ("M20", 48.4), ("M30", 96.8)])
def test_the_handbook_puts_the_cube_strength_in_its_seismic_cone(size, printed):
    assert resistance("ETA_NRD", RE, size, "8.8", C1) == pytest.approx(printed * sqrt(20 / 25), abs=0.06)


@pytest.mark.parametrize(("size", "more", "tau_2019", "printed", "tau_2025"), [
    ("M10", {}, 7.5, 14.1, 9.4), ("M12", {}, 8.5, 23.5, 9.5), ("M16", C2, 3.9, 16.3, 4.6), ("M20", C2, 4.3, 30.6, 4.6),
])  # fmt: skip
def test_the_edition_of_2025_raised_some_bond_stresses(size, more, tau_2019, printed, tau_2025):
    ours = resistance("ETA_NRD", HY, size, "8.8", more)
    assert ours * tau_2019 / tau_2025 == pytest.approx(printed, abs=0.06)


def test_small_cored_rods_take_the_factor_of_the_large_ones():
    ours = resistance("ETA_NRD", RE, "M12", "5.8", SOUND | {"drilling": "diamond"})
    assert ours == pytest.approx(13 * pi * 12 * 0.110 / 1.5 / 1.4)


@pytest.mark.parametrize(("more", "tau", "gamma"), [
    (C1, 7.0, 1.5),
    (C2, 4.6, 1.5),
    ({"temperature_range": "III"}, 6.9, 1.5),
    ({"temperature_range": "II", "working_life": 100, "moisture": "water-filled"}, 4.9, 2.1),
])  # fmt: skip
def test_bond_at_another_depth(more, tau, gamma):
    assert resistance("ETA_NRD", HY, "M16", "8.8", {"hef": 200} | more) == pytest.approx(tau * pi * 16 * 0.2 / gamma)


def test_bond_of_a_pair_at_an_edge_under_sustained_load():
    """M12, hef 150, C30/37, range III: τRk,cr 6.9, τRk,ucr 13 and ψ0sus 0.72, with all the load sustained."""
    tau = 6.9 * 1.5**0.1
    s_cr = 7.3 * 12 * sqrt(0.72 * 13)
    area = (s_cr + 100) * (80 + s_cr / 2) / s_cr**2
    psi0_g = sqrt(2) - (sqrt(2) - 1) * (tau / (7.7 / (pi * 12) * sqrt(150 * 30))) ** 1.5
    psi_g, psi_s = psi0_g - sqrt(100 / s_cr) * (psi0_g - 1), 0.7 + 0.3 * 80 / (s_cr / 2)
    layout = ["ny", 2, "sy", 100, "c_left", 80, "N", 10, "N_sustained", 10]
    rows = call("ANCHOR_CHECKS", [f"{HY} M12 hef 150", "C30/37", *layout])
    expected = 0.72 * tau * pi * 12 * 0.150 * area * psi_g * psi_s / 1.5
    assert next(row[4] for row in rows if row[0] == "bond") == pytest.approx(expected)


MANUAL = [
    ("ANCHOR_PHINN", "5.8", "uncracked", (1213, 1922, 2784, 4163, 6602, 9065, 11075, 13215)),
    ("ANCHOR_PHINN", "A4", "uncracked", (1602, 2214, 3161, 4163, 6602, 9065, 11075, 13215)),
    *(("ANCHOR_PHINN", g, "cracked", (835, 1174, 1694, 2566, 4290, 6359, 7863, 9383)) for g in ("5.8", "A4")),
    *(("ANCHOR_PHIVN", "5.8", c, (673, 887, 1560, 2876, 4497, 6485, 8413, 10309)) for c in ("cracked", "uncracked")),
    # For M27 and M30 the manual has 8,425 and 10,297, without the code's limit: 0.60·0.6·Ase·1.9·210 MPa is used.
    *(("ANCHOR_PHIVN", "A4", c, (942, 1242, 2166, 4032, 6296, 9073, 6723, 8217)) for c in ("cracked", "uncracked")),
]


@pytest.mark.parametrize(("function", "grade", "condition", "cells"), MANUAL)
def test_the_manual_under_either_name(function, grade, condition, cells):
    for (size, hef), printed in zip(RODS.items(), cells, strict=True):
        common = ["210 kgf/cm2", "condition", condition, "units", "SI"]
        rod = "A4-50" if grade == "A4" and size in ("M27", "M30") else grade
        by_input = [f"{RE} {size}", *common, "code", "ACI 318-19", "grade", rod, "hef", hef, "temperature_range", "A"]
        for arguments in ([f"{RE} HAS-U {grade} {size}", *common], by_input):
            assert call(function, arguments) * 1000 / KGF == pytest.approx(printed, abs=1), size


def test_aci_bond_at_another_depth_and_strength():
    ours = call("ANCHOR_PHINN", [f"{RE} HAS-U 5.8 M16", "5000 psi", "units", "SI", "hef", 200])
    assert ours == pytest.approx(0.65 * 6.0 * 2**0.15 * pi * 16 * 0.2)


@pytest.mark.parametrize("name", [f"{RE} HAS-U 5.8 M16", f"{HY} HAS-U 5.8 M16"])
def test_a_released_name_stays_under_aci_unless_en_is_asked_for(name):
    def modes(*more):
        return {row[0] for row in call("ANCHOR_CHECKS", [name, "C25/30", "N", 5, "c_left", 100, *more])}

    assert "splitting" not in modes()
    assert "splitting" in modes("code", "EN 1992-4", "hef", 150)


def test_selecting_finds_the_depth_and_the_grade():
    job = ["C20/25", "N", 30, "seismic", "C2", "temperature_range", "I", "type", "adhesive"]
    names = [row[0] for row in call("ANCHOR_SELECT", [*job, "h", 240])]
    # 30,000 N · 1.5 / (4.6 MPa · π · 16 mm) is 195 mm, and the member must be 36 mm thicker than the depth.
    assert f"{HY} M16 hef 200, grade 8.8" in names
    assert not [row for row in call("ANCHOR_SELECT", [*job, "h", 230]) if row[0].startswith(f"{HY} M16")]
