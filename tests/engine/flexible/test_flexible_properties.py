"""On seeded column bases with a flexible plate: nothing jumps, and neither the units nor a quarter turn matters."""

from random import Random

import pytest
from pytest import approx
from solid_designs import result_of

from anchorsheet.engine.flexible.amplified_forces import plate_of
from anchorsheet.engine.flexible.grid import lines

LOADS = {"N": "kN", "Vx": "kN", "Vy": "kN", "Mx": "kN·m", "My": "kN·m"}
SIZES = ("plate_x", "plate_y", "t_plate", "sx", "sy", "column_d", "column_bf", "column_tf", "hef", "c_left", "c_top")
SHAPES = ("I", "box", "round")
seeds = pytest.mark.parametrize("seed", range(6))


def base(seed):
    """Each shape under each code. Round numbers make the ties on which a jump would hide."""
    pick, shape = Random(seed).choice, SHAPES[seed % 3]
    d = pick((150, 200, 300))
    bf = d if shape == "round" else pick((100, 150))
    sx, sy = bf + pick((80, 100)), d + pick((80, 100))
    rim = pick((80, 100))
    column = {"column": shape, "column_d": d, "column_tf": pick((6, 10))}
    if shape != "round":
        column["column_bf"] = bf
    return column | {
        "anchor": "cast-in headed M20 8.8", "fc": "30 MPa", "code": ("ACI 318-19", "EN 1992-4")[seed % 2],
        "units": "SI", "plate_model": "flexible", "fy_plate": "355 MPa", "hef": 250, "nx": 2, "ny": 2, "sx": sx,
        "sy": sy, "plate_x": sx + rim, "plate_y": sy + rim, "t_plate": pick((15, 20, 30)), "c_left": pick((150, 300)),
        "c_top": pick((200, 400)), "N": pick((-60, 0, 40)), "Mx": pick((-15, 20)), "My": pick((0, 0, 5)),
        "Vx": pick((0, -10)), "Vy": 10,
    }  # fmt: skip


def used(inputs):
    """The utilization of each mode, and the largest force of the flexible model over 100 kN."""
    result = result_of(inputs)
    found = {"N_flex": max(result.forces.flexure.tensions) / 1e5}
    for check in result.checks:
        found[check.mode] = max(found.get(check.mode, 0), check.utilization)
    return found


def assert_alike(first, second, within):
    """A mode that is not checked counts as zero."""
    modes = first.keys() | second.keys()
    first, second = ({mode: each.get(mode, 0) for mode in modes} for each in (first, second))
    assert first == approx(second, rel=within, abs=within)


def astride_a_change(inputs, name, end, state):
    """Two designs a hair apart that differ in `state`, between the input's value and `end`."""
    first = state(inputs)
    low = inputs[name]
    steps = (low + (end - low) * step / 10 for step in range(1, 11))
    high = next(each for each in steps if state(inputs | {name: each}) != first)
    for _ in range(18):
        middle = (low + high) / 2
        if state(inputs | {name: middle}) == first:
            low = middle
        else:
            high = middle
    return inputs | {name: low}, inputs | {name: high}


@seeds
def test_a_negligible_change_of_any_load_changes_nothing(seed):
    inputs = base(seed)
    for name in LOADS:
        for nudge in (-1e-4, 1e-4):
            assert_alike(used(inputs), used(inputs | {name: inputs[name] + nudge}), 1e-3)


@seeds
def test_a_negligible_change_of_every_size_changes_nothing(seed):
    inputs, random = base(seed), Random(seed)
    nudged = {name: inputs[name] + random.uniform(-1e-3, 1e-3) for name in SIZES if name in inputs}
    assert_alike(used(inputs), used(inputs | nudged), 1e-3)


def number_of_lines(inputs):
    result = result_of(inputs | {"plate_model": "rigid"})
    plate = plate_of(result.design, result.forces)
    return [len(lines(plate, axis)) for axis in (0, 1)]


@pytest.mark.parametrize(("seed", "name", "factor"), [
    (0, "t_plate", 3), (1, "plate_y", 1.6), (2, "column_d", 0.4), (3, "sx", 0.5), (4, "column_bf", 0.3),
    (5, "c_left", 0.3),
])  # fmt: skip
def test_nothing_jumps_where_the_grid_gains_a_line(seed, name, factor):
    inputs = base(seed) | ({"plate_x": base(seed)["sx"] + 260} if name == "c_left" else {})
    before, after = astride_a_change(inputs, name, factor * inputs[name], number_of_lines)
    assert_alike(used(before), used(after), 1e-3)


def anchors_that_pull(inputs):
    return [force > 0 for force in result_of(inputs).forces.flexure.tensions]


def bears(inputs):
    return result_of(inputs).forces.flexure.compression > 0


@pytest.mark.parametrize(("seed", "more", "name", "end", "state"), [
    (0, {"N": 60, "Mx": 0}, "Mx", 30, anchors_that_pull), (1, {"N": 0, "My": 0}, "My", 30, anchors_that_pull),
    (2, {"N": 0}, "N", -900, anchors_that_pull), (3, {"N": 60, "Mx": 0, "My": 0, "t_plate": 50}, "Mx", 20, bears),
])  # fmt: skip
def test_nothing_jumps_where_an_anchor_or_the_concrete_comes_into_contact(seed, more, name, end, state):
    before, after = astride_a_change(base(seed) | more, name, end, state)
    assert_alike(used(before), used(after), 1e-3)


@seeds
def test_the_units_change_nothing(seed):
    inputs = base(seed)
    in_inches = {name: inputs[name] / 25.4 for name in SIZES if name in inputs}
    loads = {name: f"{inputs[name]} {unit}" for name, unit in LOADS.items()}
    assert_alike(used(inputs), used(inputs | in_inches | loads | {"units": "US"}), 1e-5)


@pytest.mark.parametrize("seed", [1, 2, 4, 5])
def test_a_quarter_turn_changes_nothing(seed):
    """Counterclockwise. Only a tube can be turned, since an I-section's depth is always along y."""
    inputs = base(seed)
    swaps = [("plate_x", "plate_y"), ("sx", "sy"), *[("column_d", "column_bf")] * ("column_bf" in inputs)]
    turned = inputs | {new: inputs[old] for pair in swaps for new, old in (pair, pair[::-1])}
    turned |= {"Vx": -inputs["Vy"], "Vy": inputs["Vx"], "Mx": -inputs["My"], "My": inputs["Mx"]}
    turned |= {"c_bottom": inputs["c_left"], "c_left": turned.pop("c_top")}
    assert_alike(used(inputs), used(turned), 1e-5)
