"""Each failure mode has one record, and the engine keeps no list of modes beside the records."""

import ast
from dataclasses import replace
from pathlib import Path

import pytest

from anchorsheet import engine
from anchorsheet.engine.codes import METHODS
from anchorsheet.engine.modes import CONCRETE_TENSION, GROUP_TENSION, INTERACTING, MODES, Mode

STATED = {"action": "N", "material": "steel", "part": "anchor", "interaction": "steel", "edges": "none"}


@pytest.mark.parametrize("left_out", STATED)
def test_a_record_must_state_what_the_mode_is(left_out):
    with pytest.raises(TypeError, match=left_out):
        Mode(MODES["pullout"].title, **{name: value for name, value in STATED.items() if name != left_out})


def test_a_method_cannot_have_a_mode_without_a_record():
    method = METHODS["ACI 318-25"]
    with pytest.raises(LookupError, match=r"'unrecorded' of ACI 318-25 needs a record in engine/modes\.py"):
        replace(method, modes=[*method.modes, ("unrecorded", print)])


@pytest.mark.parametrize("name", [name for name, mode in MODES.items() if mode.action and mode.part == "anchor"])
def test_a_mode_of_the_anchor_enters_the_interaction_of_its_material(name):
    """Bending has an interaction with tension of its own."""
    mode = MODES[name]
    assert name in INTERACTING[mode.action, "any"]
    assert (name in INTERACTING[mode.action, "steel"]) == (mode.material == "steel" and name != "bending")
    assert (name in INTERACTING[mode.action, "concrete"]) == (mode.material != "steel")


def test_the_concrete_modes_in_tension_are_those_of_the_codes():
    """EN 1992-4 Table 7.1, and which of its rows are verified for a group by a projected area in plan."""
    assert set(CONCRETE_TENSION) == {"breakout_tension", "pullout", "bond", "splitting", "blowout"}
    assert set(GROUP_TENSION) == {"breakout_tension", "bond", "splitting"}


def test_the_engine_has_no_list_of_modes_of_its_own():
    """But for the names themselves, and one column of EN 1992-4's table of seismic factors."""
    folder = Path(engine.__file__).parent
    with_lists = set()
    for path in folder.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Tuple | ast.List | ast.Set):
                names = [each for each in node.elts if isinstance(each, ast.Constant) and each.value in MODES]
                if len(names) > 1:
                    with_lists.add(path.relative_to(folder).as_posix())
    assert with_lists == {"modes.py", "en/factors.py"}
