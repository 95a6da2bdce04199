"""`plate_model` flexible in a whole design: it raises forces, eases nothing, and reaches every route."""

import subprocess
import sys

import pytest
from base_plates import formula
from pytest import approx
from submittals import outcomes

from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.base_plate import FlexiblePlate

# By solid elements (solid_designs.py), an anchor takes 22.6 kN under N = 60 kN, and 33.7 kN under Mx = 10 kN·m; or
# 22.8 kN under that moment if its stiffness is 54.95 kN/mm.
RIGID = {"anchor": "cast-in headed M16 8.8", "fc": "30 MPa", "hef": 200, "code": "ACI 318-19", "units": "SI", "nx": 2,
         "ny": 2, "sx": 225, "sy": 225, "plate_x": 300, "plate_y": 300, "column": "box", "column_d": 100,
         "column_bf": 100, "column_tf": 10, "t_plate": 15, "fy_plate": 690}  # fmt: skip
FLEXIBLE = RIGID | {"plate_model": "flexible"}
# The middle anchors are nearer the column, and take more than a T-stub's prying gives any of them.
UNEVEN = {"nx": 3, "sx": 112.5}


def tensions(inputs, **more):
    return [row[3] for row in formula("ANCHOR_FORCES", inputs, **more)[1:]]


def used(inputs, **more):
    return {row[0]: row[6] for row in formula("ANCHOR_CHECKS", inputs, **more)[1:]}


def value(symbol, inputs, **more):
    return formula("ANCHOR_VALUE", inputs, symbol, **more)


def notes(inputs, **more):
    return {text.code: (level, text) for level, text in outcomes([inputs | more | {"id": "B"}])[0].notes()}


def test_prying_raises_the_forces_and_is_reported():
    assert value("N_flex", FLEXIBLE, N=60) == approx(22.6, rel=0.03)
    assert max(tensions(FLEXIBLE | UNEVEN, N=60)) == approx(value("N_flex", FLEXIBLE | UNEVEN, N=60))
    assert max(tensions(FLEXIBLE | UNEVEN, N=60)) > max(tensions(RIGID | UNEVEN, N=60))
    assert value("flex_ratio", FLEXIBLE, Mx=10) == approx(33.7 / 20.49, rel=0.03)
    said = notes(FLEXIBLE, N=60)
    assert said[FlexiblePlate.NOT_RIGID][0] == said[FlexiblePlate.UNCONFIRMED][0] == "warning"
    assert not any("none is added" in text for _, text in said.values())


@pytest.mark.parametrize("moment", [{"Mx": 10}, {"Mx": -10}, {"My": 10}, {"My": -10}])
def test_a_moment_pulls_the_same_side_as_on_a_rigid_plate(moment):
    expected = [33.7 * (force > 0) for force in tensions(RIGID | moment)]
    assert tensions(FLEXIBLE | moment) == approx(expected, rel=0.03)


def test_the_stiffness_is_that_of_the_steel_unless_it_is_given():
    assert value("k_anchor", FLEXIBLE, N=60) == approx(210 * 157 / (8 * 16 + 15), rel=0.003)
    assert value("k_anchor", FLEXIBLE, N=60, standoff=30, grout="yes") == approx(210 * 157 / 173, rel=0.003)
    assert value("k_anchor", FLEXIBLE, N=60, anchor_stiffness="173 kip/in") == approx(173 * 4.448222 / 25.4)
    # The concrete stays as stiff as it was.
    assert value("N_flex", FLEXIBLE, Mx=10, anchor_stiffness=54.95) == approx(22.8, rel=0.03)
    assert value("N_rigid", FLEXIBLE, Mx=10, anchor_stiffness=54.95) == approx(19.7, rel=0.005)
    assert notes(RIGID, N=60, anchor_stiffness=50)[FlexiblePlate.STIFFNESS_NOT_USED][0] == "warning"


def test_a_web_that_is_not_given_is_half_a_flange_and_a_note_says_so():
    beam = FLEXIBLE | UNEVEN | {"column": "I", "N": 60}
    assert tensions(beam) == approx(tensions(beam, column_tw=5))
    assert max(tensions(beam)) > max(tensions(beam, column_tw=10))
    assert notes(beam)[FlexiblePlate.WEB_NOT_GIVEN][1].values == {"web": "5 mm"}
    assert FlexiblePlate.WEB_NOT_GIVEN not in notes(beam, column_tw=5)


def test_a_thick_plate_gives_the_elastic_rigid_forces():
    loads = {"N": 10, "Mx": 4, "My": 1}
    elastic = tensions(RIGID | loads, t_plate=150, bearing_model="elastic")
    assert tensions(FLEXIBLE | loads, t_plate=150, bearing_model="elastic") == approx(elastic, abs=0.005 * max(elastic))
    assert FlexiblePlate.NOT_RIGID not in notes(FLEXIBLE | loads, t_plate=150)


@pytest.mark.parametrize("more", [
    {"N": 40, "Mx": 3, "Vx": 20, "c_left": 150},
    {"N": -100, "Mx": 14, "My": 2},
    {"N": -150, "Vy": 30},
    {"N": 30, "Mx": 3.2, "hef": 70},
    {"N": 30, "Mx": 3.2, "code": "EN 1992-4", "pier_diameter": 700, "h": 900},
    {"N": 50, "seismic": "yes", "seismic_option": "ductile", "stretch_length": 200, "nx": 3, "sx": 112.5,
     "anchor": "cast-in headed 5/8 F1554-36"},
])  # fmt: skip
def test_no_force_and_no_check_is_eased(more):
    assert all(a >= b for a, b in zip(tensions(FLEXIBLE | more), tensions(RIGID | more), strict=True))
    flexible, rigid = used(FLEXIBLE | more), used(RIGID | more)
    assert [mode for mode in rigid if flexible[mode] < rigid[mode] * (1 - 1e-9)] == []
    assert [flexible[mode] for mode in ("bearing", "plate_bending")] == [rigid["bearing"], rigid["plate_bending"]]


def test_a_group_that_more_tension_would_widen_keeps_its_rigid_check():
    # The rigid plate pulls one row. The flexible one just touches the other, which would add its concrete to the cone.
    loads = {"N": 40, "Mx": 4.6, "t_plate": 150, "hef": 400, "c_top": 80}
    assert min(tensions(RIGID | loads)) == 0 < min(tensions(FLEXIBLE | loads))
    assert used(FLEXIBLE | loads)["breakout_tension"] == approx(used(RIGID | loads)["breakout_tension"])
    assert FlexiblePlate.RIGID_IS_WORSE in notes(FLEXIBLE | loads)


@pytest.mark.parametrize(("code", "symbol"), [("EN 1992-4", "psi_M_N"), ("ACI 318-25", "psi_cm_N")])
def test_breakout_gains_nothing_from_the_compression(code, symbol):
    def gains(inputs):
        return [row[5] for row in formula("ANCHOR_TRACE", inputs, code=code, Mx=5, t_plate=40) if row[1] == symbol]

    assert max(gains(RIGID)) > 1.1
    assert set(gains(FLEXIBLE)) <= {1}


@pytest.mark.parametrize("N", [None, 25, -150])
def test_the_strength_in_tension_allows_for_prying(N):
    strength = formula("ANCHOR_PHINN", FLEXIBLE | UNEVEN, N=N)
    assert strength < formula("ANCHOR_PHINN", RIGID | UNEVEN, N=N)
    assert formula("ANCHOR_UTIL", FLEXIBLE | UNEVEN, N=strength) == approx(1)


def test_the_sustained_tension_is_raised_too():
    bonded = {
        "anchor": "custom adhesive M16 8.8",
        "category": 1,
        "tau_cr": 8,
        "tau_uncr": 14,
        "Mx": 5,
        "N_sustained": 8,
    }
    gain = max(tensions(FLEXIBLE | bonded)) / max(tensions(RIGID | bonded))
    assert used(FLEXIBLE | bonded)["sustained"] == approx(gain * used(RIGID | bonded)["sustained"])


def test_every_one_of_many_cases_is_solved():
    """The case that fails is not the one that a rigid plate finds worst."""
    N = 0.94 * formula("ANCHOR_PHINN", RIGID | UNEVEN | {"hef": 100})
    V = 0.95 * formula("ANCHOR_PHIVN", RIGID | UNEVEN | {"hef": 100})
    loads = [["load_case", "N", "Vx"], *([f"shear {i}", 0, V] for i in range(200)), ["uplift", N, 0]]
    assert formula("ANCHOR_STATUS", RIGID | UNEVEN, hef=100, loads=loads) == "OK"
    status = formula("ANCHOR_STATUS", FLEXIBLE | UNEVEN, hef=100, loads=loads)
    assert status.startswith("FAIL") and "uplift" in status
    assert FlexiblePlate.PASSES_IF_RIGID() in status


def test_the_least_thickness_is_the_first_that_passes():
    design = UNEVEN | {
        "hef": 100,
        "N": 0.9 * formula("ANCHOR_PHINN", RIGID | UNEVEN | {"hef": 100}),
        "t_plate": None,
        "fy_plate": 300,
    }
    t = formula("ANCHOR_LEAST", FLEXIBLE | design, "t_plate")
    assert t > formula("ANCHOR_LEAST", RIGID | design, "t_plate")
    assert [formula("ANCHOR_UTIL", FLEXIBLE | design, t_plate=each) <= 1 for each in (t - 1, t)] == [False, True]


@pytest.mark.parametrize(("more", "code"), [
    ({"t_plate": None}, FlexiblePlate.NEEDS_A_PLATE),
    ({"standoff": 20}, FlexiblePlate.STANDS_OFF),
    ({"t_plate": 2.9}, FlexiblePlate.TOO_SLENDER),
])  # fmt: skip
def test_what_the_model_does_not_cover_is_refused(more, code):
    with pytest.raises(Refusal) as caught:
        formula("ANCHOR_UTIL", FLEXIBLE | more, N=10)
    assert caught.value.holds(code)


def test_a_schedule_never_passes_over_it():
    bare = {name: cell for name, cell in FLEXIBLE.items() if not name.startswith(("column", "fy"))} | {"N": 10}
    bare |= {"condition": "uncracked"}
    rows = [bare, bare | {"column": "C4"}, bare | {"code": "Hilti CC", "anchor": "HKD-S M12x50", "hef": None}]
    found = outcomes([row | {"id": f"B{i}"} for i, row in enumerate(rows)])
    assert [each.problem for each in found if "plate_model" not in each.problem] == []


def test_a_rigid_plate_loads_none_of_its_libraries():
    script = (
        "import sys; from anchorsheet.udfs.registry import call;"
        f"call('ANCHOR_NOTES', {[part for pair in (RIGID | {'N': 10}).items() for part in pair]});"
        "print({'numpy', 'scipy', 'skfem'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "set()\n"
