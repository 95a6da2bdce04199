"""For each rule corrected since 0.2.0, by some of its words: a design that it touches, and one that it does not."""

from exports import BONDED, BONDED_EN, ROD, table

_ASCE = {"combinations": "ASCE 7-16 strength"}
_ROW = {"anchor": "cast-in headed 3/4 F1554-36", "fc": "4000 psi", "hef": 6, "nx": 3, "sx": 6}
_METRIC = {"anchor": "cast-in headed M20 8.8", "fc": "C30/37", "hef": 600, "code": "EN 1992-4"}
_PLATE = ROD | {"hef": 6, "nx": 2, "ny": 2, "s": 10, "plate_x": 14, "plate_y": 14}
_NARROW = {"anchor": "cast-in headed M20 8.8", "fc": "25 MPa", "hef": 250, "ny": 2, "sy": 300}
_MASONRY = {"anchor": "custom masonry", "fc": "30 MPa", "size": "1/2", "grade": "A36", "T_allow": 8, "V_allow": 7}
_MASONRY |= {"c_min": 80, "c_cr": 300, "f_cN": 0.6, "f_cV": 0.3, "f_cV_parallel": 0.7, "c_top": 80}
_LUG = _NARROW | {"hef": 600, "nx": 2, "sx": 300, "sy": 420, "plate_x": 400, "plate_y": 520, "t_plate": 30}
_LUG |= {"lug_width": 200, "lug_thickness": 30, "lug_depth": 100, "lug_direction": "x", "Vx": 1, "N": 400}

_POST = {"anchor": "cast-in headed M16 8.8", "fc": "C30/37", "hef": 300, "nx": 2, "ny": 2, "s": 225, "Mx": 10}
_POST |= {"plate_x": 300, "plate_y": 300, "t_plate": 15, "column": "SHS 100x8"}
_BASE = ROD | {"hef": 12, "column": "W12x96", "plate_x": 20, "plate_y": 20, "nx": 2, "ny": 2, "s": 16}


def _cases(headings, *rows):
    return {"loads": table(f"load_case {headings}", *rows)}


def _reactions(headings, *rows):
    return {"reactions": table(headings, *rows), "reactions_from": "on the structure, Z up", "joints": "1"}


def _pair(common, touched, untouched):
    return common | touched, common | untouched


DESIGNS = {
    "moments included": _pair(
        BONDED_EN | {"combinations": "EN 1990"},
        _cases("Mx Vx", ("G", 3, 0), ("W", 0, 20)),
        _cases("N Vx", ("G", 15, 0), ("W", 0, 20)),
    ),
    "named as dead load alone": _pair(BONDED | {"Mx": 42_000}, {"load_case": "1.4D"}, {"load_case": "COMB1"}),
    "slight beside the other loads": _pair(
        BONDED | {"Mx": 60_000}, {"N": 0.001, "N_sustained": 0.001}, {"N": 4000, "N_sustained": 1000}
    ),
    "collateral": _pair(
        ROD | _ASCE,
        _cases("N", ("D", -1000), ("Collateral dead", -2000), ("W", 9000)),
        _cases("N", ("D", -1000), ("SDL", -2000), ("W", 9000)),
    ),
    "part of another word": _pair(
        ROD | _ASCE, _cases("N", ("D", 100), ("F1CRANEA1", 5000)), _cases("N", ("D", 100), ("F1", 5000))
    ),
    "named as storage": _pair(
        _METRIC | {"combinations": "EN 1990"},
        _cases("N", ("G", 5), ("Q storage", 10), ("W", 20)),
        _cases("N", ("G", 5), ("Q office", 10), ("W", 20)),
    ),
    "however they are spelt": _pair(
        ROD,
        _cases("N Vx", ("X(max)", 9000, 100), ("X(min)", 100, -5000)),
        _cases("N Vx", ("X max", 9000, 100), ("X min", 100, -5000)),
    ),
    "ends of members": _pair(
        ROD,
        _reactions("Beam Node Case FX[kip] FY[kip] FZ[kip]", (7, 1, "1.2D+W", 1, 0, -5)),
        _reactions("Node Case FX[kip] FY[kip] FZ[kip]", (1, "1.2D+W", 1, 0, -5)),
    ),
    "dead load as one": _pair(
        ROD | {"combinations": "ASCE 7-16 ASD", "method": "ASD"},
        _cases("N Vx", ("D", 3000, 0), ("SDL", -1000, 1000), ("L", 2000, 0)),
        _cases("N Vx", ("D", 2000, 1000), ("L", 2000, 0)),
    ),
    "between the axes": _pair(
        ROD | _ASCE,
        _cases("Vx Vy V", ("D", 2000, 2000, None), ("W", None, None, 4000)),
        _cases("Vx Vy", ("D", 2000, 2000), ("W", 4000, 0)),
    ),
    "the worst for the others": _pair(ROD | {"c_top": 10, "N": 14_000}, {"V": 500}, {"Vx": -500}),
    "trace of earthquake": _pair(
        _PLATE | {"seismic": "yes", "omega0": 2, "combinations": "ASCE 7-22"},
        _cases("Mx Vx N", ("D", 9e4, 0, 0), ("E", 0, 500, 0.1)),
        _cases("Mx Vx N", ("D", 9e4, 0, 0), ("E", 0, 500, 0)),
    ),
    "in other units": _pair(ROD | {"c_left": 6, "N": 9000}, {"c": "152.4 mm"}, {"c": 6}),
    "faint tension": _pair(_ROW | {"N": 3030}, {"My": 12_000}, {"My": 0}),
    "torsion leaves with a faint shear": _pair(_ROW | {"c_top": 6, "Mz": 12_000}, {"Vy": 3030}, {"Vy": 4000}),
    "negligible second action": _pair(_METRIC | {"N": 157, "Abrg": 5000}, {"Vx": 0.5}, {"Vx": 5}),
    "holds a lug down": _pair(_LUG, {"Mx": 57.2}, {"Mx": 40}),
    "In masonry": _pair(_MASONRY | {"Vx": 1}, {"Vy": 0.01}, {"Vy": 0.03}),
    "elastic walls": _pair(_POST | {"N": 60, "Mx": 0, "t_plate": 15, "code": "ACI 318-19"}, {"plate_model": "flexible"}, {}),
    "drops at a stroke": _pair(_BASE | {"N": -200_000}, {"Mx": 1_500_000}, {"Mx": 1_000_000}),
    "fails in bearing": _pair(_NARROW | {"plate_x": 80, "plate_y": 400}, {"My": 8}, {"My": 2}),
}
