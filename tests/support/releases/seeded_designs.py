"""Random designs of ordinary proportions, loaded to near their strength in the release that is being recorded."""

import random

import anchorsheet
from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.inputs.fields import FIELDS
from anchorsheet.udfs.registry import FUNCTIONS

_ALWAYS = ("ANCHOR_STATUS", "ANCHOR_UTIL", "ANCHOR_MODE", "ANCHOR_CHECKS")
_SOMETIMES = ("ANCHOR_NOTES", "ANCHOR_FORCES", "ANCHOR_GOVERNING", "ANCHOR_WARNINGS")
_ACI_CODES = ("ACI 318-19", "ACI 318-19", "ACI 318-25", "ACI 318-14", "ACI 318-11", "CSA A23.3", "TW 401")
_GENERIC = (
    {"anchor": "cast-in headed M20 8.8", "hef": 250},
    {"anchor": "cast-in headed M16 4.6", "hef": 150},
    {"anchor": "cast-in headed 3/4 F1554-36", "hef": 300},
    {"anchor": "cast-in hooked 5/8 F1554-36", "hef": 200, "eh": 60},
    {"anchor": "headed stud 1/2", "hef": 120},
    {"anchor": "custom adhesive", "size": "M16", "grade": "5.8", "hef": 160, "tau_cr": 7, "tau_uncr": 13},
)
_LOADS = ("N", "Vx", "Vy", "Mx", "My", "Mz", "N_sustained", "V", "Wp")


def probes(seed):
    for number, probe in enumerate(_designs(seed, 180, _draw)):
        yield f"design {number}", probe
    for subject, (since, count, draw) in _SUBJECTS.items():
        if since in FIELDS:
            for number, probe in enumerate(_designs(f"{seed} {subject}", count, draw)):
                yield f"design of {subject} {number}", probe


def _designs(seed, count, draw):
    """Nearly all are accepted by the release, since a refusal promises little."""
    chance = random.Random(seed)
    made = 0
    while made < count:
        inputs = draw(chance)
        if not inputs.keys() <= FIELDS.keys() or inputs["code"] not in FIELDS["code"].choices:
            continue
        try:
            utilization = anchorsheet.check(**inputs).utilization
        except anchorsheet.Refusal:
            if chance.random() > 0.03:
                continue
        else:
            _scale(inputs, chance.uniform(0.4, 1.4) / max(utilization, 0.05))
        made += 1
        yield {"kind": "design", "inputs": inputs, "functions": _functions(chance, inputs)}


def _functions(chance, inputs):
    is_european = inputs["code"] in ("EN 1992-4", "Hilti CC")
    group = "EN 1992-4 and Hilti CC" if is_european else "ACI family"
    strengths = [name for name, function in FUNCTIONS.items() if function.group == group]
    names = [*_ALWAYS, chance.choice(_SOMETIMES), *chance.sample(strengths, 3)]
    if chance.random() < 0.1:
        names.append("ANCHOR_TRACE")
    return [name for name in names if name in FUNCTIONS]


def _scale(inputs, factor):
    for name in inputs.keys() & _LOADS:
        inputs[name] = float(f"{inputs[name] * factor:.3g}")
    for row in inputs.get("loads", [])[1:]:
        row[1:] = [float(f"{load * factor:.3g}") for load in row[1:]]


def _draw(chance):
    """In mm, kN and MPa."""
    inputs = _anchor(chance) | {"fc": f"{chance.choice((25, 28, 30, 35, 40))} MPa"}
    inputs |= _member(chance) | _layout(chance)
    inputs |= _loads(chance, inputs)
    for condition in chance.sample(_CONDITIONS, chance.choice((0, 1, 1, 2))):
        inputs |= condition
    if "nx" in inputs and "hef" in inputs and chance.random() < 0.6:
        inputs |= _base_plate(chance, inputs)
    return inputs


def _anchor(chance):
    if chance.random() < 0.45:
        return chance.choice(_GENERIC) | {"code": chance.choice((*_ACI_CODES, "EN 1992-4", "EN 1992-4"))}
    product = chance.choice([each for each in load_catalog().products if each.family in ("ACI", "EN", "CC")])
    code = {"ACI": chance.choice(_ACI_CODES), "EN": "EN 1992-4", "CC": "Hilti CC"}[product.family]
    return {"anchor": product.name, "code": code}


def _member(chance):
    member = {"h": chance.choice((250, 400, 600))}
    if chance.random() < 0.04:
        return member | {"pier": chance.choice(("round", "octagon")), "pier_diameter": 900}
    edges = chance.sample(("c_left", "c_right", "c_bottom", "c_top"), chance.choice((0, 1, 1, 2, 4)))
    return member | {edge: chance.randrange(100, 400, 10) for edge in edges}


def _layout(chance):
    draw = chance.random()
    if draw < 0.3:
        return {}
    if draw < 0.35:
        return {"bolt_circle": 400, "n_bolts": chance.choice((4, 6))}
    layout = {"nx": chance.choice((2, 2, 3)), "sx": chance.randrange(150, 300, 10)}
    if draw > 0.5:
        layout |= {"ny": 2, "sy": chance.randrange(150, 300, 10)}
    return layout


def _loads(chance, inputs):
    if chance.random() < 0.15:
        cases = [[name, chance.uniform(-2, 8), chance.uniform(-3, 3)] for name in ("D", "L", "W")]
        combined = {"combinations": "ASCE 7 strength"} if chance.random() < 0.7 else {}
        return {"loads": [["load_case", "N", "Vx"], *cases]} | combined
    loads = {"N": chance.uniform(1, 10), "Vx": chance.uniform(-5, 5), "Vy": chance.uniform(-5, 5)}
    if "ny" in inputs:
        loads |= {"Mx": chance.uniform(-2, 2), "My": chance.uniform(-2, 2), "Mz": chance.uniform(-0.5, 0.5)}
    return {name: loads[name] for name in chance.sample(list(loads), chance.randint(1, 3))}


def _base_plate(chance, inputs):
    plate = {"plate_x": (inputs["nx"] - 1) * inputs["sx"] + 100, "plate_y": inputs.get("sy", 100) + 100}
    if "ny" not in inputs or chance.random() < 0.3:
        return plate
    column = {"column": chance.choice(("SHS 100x100x8", "HEB 100")), "t_plate": 25, "fy_plate": 275}
    return plate | column | chance.choice(_BESIDE_A_COLUMN)


def _column_base(chance):
    inputs = chance.choice(_GENERIC[:3]) | {"code": chance.choice(("ACI 318-19", "ACI 318-25", "EN 1992-4"))}
    inputs |= {"fc": "30 MPa", "h": 800, "nx": chance.choice((2, 2, 3)), "ny": 2}
    inputs |= {"sx": chance.choice((150, 300)), "sy": chance.choice((300, 380))}
    inputs |= {"plate_x": (inputs["nx"] - 1) * inputs["sx"] + 120, "plate_y": inputs["sy"] + 120}
    inputs |= {"column": chance.choice(("HEB 200", "SHS 150x150x8", "W8x31")), "fy_plate": 275}
    inputs |= {"t_plate": chance.choice((20, 30, 40)), "N": chance.uniform(-200, 60), "Vx": chance.uniform(0, 20)}
    return inputs | {"Mx": chance.choice((0, 30)), "My": chance.choice((0, 0, 10))}


def _lug(chance):
    lug = {"lug_width": 200, "lug_thickness": 30, "lug_depth": 100, "Vx": 100, "c_right": chance.randrange(500, 900)}
    return _column_base(chance) | {"hef": 500} | lug


def _bars(chance):
    inputs = _GENERIC[0] | {"code": chance.choice(("ACI 318-19", "EN 1992-4")), "fc": "30 MPa", "h": 1200, "hef": 500}
    inputs |= {"nx": 2, "sx": 200, "c_left": chance.randrange(200, 400), "N": 100, "Vx": chance.uniform(-20, 0)}
    bars = {"tension_bar": "16 mm", "legs_per_anchor": 2, "leg_distance": 75, "leg_length": 1000, "leg_hooks": "both"}
    return inputs | bars | {"anchor_reinforcement": "tension", "fy_rebar": 420, "rebar_cover": 40}


def _equipment(chance):
    inputs = {"anchor": "HST2 V3 M12", "code": "ACI 318-19", "fc": "30 MPa", "h": 200, "nx": 2, "ny": 2, "omega0": 2}
    inputs |= {"sx": chance.randrange(500, 1500), "sy": 800, "cg_z": chance.randrange(300, 900), "Wp": 5}
    return inputs | {"SDS": 1, "Ip": 1, "ap": 2.5, "Rp": 6, "z": "5 m", "h_roof": "10 m"}


def _shorthand(chance):
    """A shear with no direction, and an edge with no side."""
    inputs = _anchor(chance) | {"fc": "30 MPa", "h": 400} | _layout(chance)
    return inputs | {"c": chance.randrange(100, 300), "N": chance.uniform(0, 10), "V": 5}


# What the designs above seldom reach: an input that a release must have for it, how many, and how to draw one.
_SUBJECTS = {
    "a column base": ("column", 30, _column_base),
    "a lug": ("lug_width", 6, _lug),
    "bars": ("tension_bar", 6, _bars),
    "equipment": ("Wp", 3, _equipment),
    "shorthand": ("V", 10, _shorthand),
}
_CONDITIONS = (
    {"condition": "uncracked"},
    {"condition": "uncracked", "supplementary": "yes"},
    {"concrete": "sand-lightweight"},
    {"edge_reinforcement": "bar"},
    {"seismic": "yes", "omega0": 2},
    {"seismic": "C1", "gap": "filled"},
    {"fire": "R60"},
    {"method": "ASD", "alpha": 1.48},
    {"standoff": 20, "t_plate": 20},
    {"holes": "oversized"},
    {"holes": "welded"},
    {"interaction": "5/3"},
    {"all_sustained": "yes"},
    {"anchor_reinforcement": "tension", "As_tension": 800, "fy_rebar": 420},
    {"tension_bar": "16 mm", "legs_per_anchor": 2, "leg_distance": 60, "leg_length": 700, "fy_rebar": 420},
    {"language": "es"},
)
_BESIDE_A_COLUMN = (
    {},
    {},
    {},
    {"plate_model": "flexible"},
    {"lug_width": 150, "lug_thickness": 25, "lug_depth": 100, "lug_direction": "x"},
)
