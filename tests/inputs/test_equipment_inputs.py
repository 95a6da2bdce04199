"""A unit of equipment from typed values, in N and mm: what it becomes, and what is refused or said."""

from dataclasses import astuple

import pytest
from outcomes import outcome, refused_with, without_blanks

from anchorsheet.engine.units import SI
from anchorsheet.inputs.component import component_notes, component_of
from anchorsheet.inputs.equipment import equipment_notes, equipment_of
from anchorsheet.inputs.product_choice import Choice
from anchorsheet.inputs.typed_design import Reading
from anchorsheet.inputs.values import Context, Entry
from anchorsheet.messages.equipment import EquipmentInput as Why
from anchorsheet.messages.equipment import EquipmentNote as Said

UNIT = {"Wp": 5000, "SDS": 0.8, "Ip": 1.5, "ap": 1.25, "Rp": 2.5, "z": 15000, "h_roof": 20000, "omega0": 2, "cg_z": 900}
NEW = {"ap": None, "Rp": None, "CAR": 1.4, "Rpo": 1.6}
BUILDING = {"R": 8, "Ie": 1.25, "omega0_building": 3}
WHOLE = NEW | BUILDING | {"Ta": 0.7}
FLOOR = {"mounting": "floor", "plate_x": 900, "plate_y": 700}
GRADE = {"z": None, "at_grade": True}


def reading(changes):
    """`bare` names the inputs that were typed with no unit."""
    given = without_blanks(UNIT | changes)
    bare, choice = given.pop("bare", "").split(), Choice("", given.pop("code", "ACI 318-19"), None, "service" in given)
    given.pop("service", None)
    entries = {name: Entry(value, "" if name in bare else "mm", f"[{name}]") for name, value in given.items()}
    return Reading(given, choice, Context(SI), entries)


def component(changes):
    read = reading(changes)
    return component_of(read.given, read.entries, SI)


def notes(changes):
    read = reading(changes)
    return list(component_notes(component(changes), read.given, read.entries, SI))


def unit_notes(changes):
    return list(equipment_notes(equipment_of(reading(changes)), reading(changes), ((-300, 500), (400, -200))))


@pytest.mark.parametrize(("changes", "edition", "rest"), [
    ({}, "7-16", (1.25, 2.5, (15000, 20000), False, None, None, 0)),
    ({"R": 8, "isolator_gap": 9, "z": 0.5}, "7-16", (1.25, 2.5, (0.5, 20000), False, None, None, 9)),
    ({"z": 0}, "7-16", (1.25, 2.5, None, True, None, None, 0)),
    ({"bare": "z h_roof", "asce": "7-22", "CAR": 1.4, "Rpo": 1.6}, "7-22",
     (1.4, 1.6, (15e3, 2e4), False, None, None, 0)),
    (WHOLE, "7-22", (1.4, 1.6, (15000, 20000), False, 0.7, (8, 1.25, 3), 0)),
    (NEW | {"z": -9, "at_grade": False}, "7-22", (1.4, 1.6, None, False, None, None, 0)),
    (NEW | GRADE | {"R": 8}, "7-22", (1.4, 1.6, None, True, None, None, 0)),
])  # fmt: skip
def test_the_component(changes, edition, rest):
    assert astuple(component(changes)) == (edition, 5000, 0.8, 1.5, *rest)


@pytest.mark.parametrize(("changes", "message"), [
    ({"SDS": 0}, Why.NO_SHAKING()), ({"CAR": 1}, Why.NO_EDITION()), ({"ap": None, "Rp": None}, Why.NO_EDITION()),
    ({"Rp": None}, Why.NO_COEFFICIENTS(edition="7-16", needed="ap and Rp")),
    ({"asce": "7-22"}, Why.OTHER_COEFFICIENTS(edition="7-22", needed="CAR and Rpo", name="ap")),
    ({"z": None}, Why.NO_HEIGHT()), ({"at_grade": True}, Why.ABOVE_GRADE(z="15,000 mm")),
    ({"h_roof": None}, Why.NO_ROOF()), ({"bare": "z"}, Why.HEIGHTS_IN_DOUBT(bare="z", other="h_roof")),
    ({"bare": "h_roof"}, Why.HEIGHTS_IN_DOUBT(bare="h_roof", other="z")),
    (NEW | {"R": 8}, Why.PART_OF_A_BUILDING(name="Ie")), (WHOLE | {"R": None}, Why.PART_OF_A_BUILDING(name="R")),
    ({"omega0": None}, Why.NO_OMEGA0()), ({"cg_z": None}, Why.NO_CENTRE()),
    ({"cg_z": 4.9, "bare": "cg_z"}, "[cg_z]: " + Why.TINY_CENTRE(value="4.9 mm")),
    ({"cg_z": 0.5, "bare": "cg_z"}, "[cg_z]: " + Why.TINY_CENTRE(value="0.5 mm")),
    ({"points": [(-0.5, 0)]}, Why.OFF_CENTRE(axis="x", name="cg_x")),
    ({"points": [(9, -5), (9, 4)], "cg_x": 9}, Why.OFF_CENTRE(axis="y", name="cg_y")),
    ({"code": "EN 1992-4"}, Why.OTHER_CODE(code="EN 1992-4")),
    *(({name: 1}, f"[{name}]: " + Why.OWN_LOADS(name=name)) for name in ("N", "combinations", "reactions")),
    ({"E_share_V": 0}, "[E_share_V]: " + Why.OWN_LOADS(name="E_share_V")),
    ({"seismic": "no"}, "[seismic]: " + Why.STATIC(seismic="no")),
    ({"seismic_option": "ductile"}, "[seismic_option]: " + Why.OTHER_OPTION(option="ductile")),
    *((changes, Why.SERVICE_LOADS()) for changes in ({"service": True}, {"method": "ASD"}, {"alpha": 1.4})),
    ({"lug_width": 90}, Why.ONE_WAY_LUG()), ({"plate_x": 900}, Why.WHICH_BEARING()),
    ({"plate_y": 900, "mounting": "legs"}, Why.LEGS_WITH_A_PLATE()), ({"mounting": "floor"}, Why.NO_FOOTPRINT()),
    (FLOOR | {"standoff": 20}, Why.DOES_NOT_BEAR(name="standoff")),
    (FLOOR | {"isolator_gap": 0}, Why.DOES_NOT_BEAR(name="isolator_gap")),
])  # fmt: skip
def test_a_unit_that_is_refused(changes, message):
    assert outcome(equipment_of, reading(changes)) == message


@pytest.mark.parametrize("name", ["Wp", "Ip"])
def test_the_weight_and_the_importance_have_no_default(name):
    assert refused_with(component, {name: None}) is Why.NEEDED


@pytest.mark.parametrize(("changes", "mounting", "centre"), [
    ({"N": 0, "seismic": "yes", "seismic_option": "overstrength"}, "legs", (0, 0, 900)),
    ({"cg_x": -30, "cg_y": 40, "cg_z": 4, "points": [(5, 6)]}, "legs", (-30, 40, 4)),
    ({"cg_z": 5, "bare": "cg_z"}, "legs", (0, 0, 5)), ({"cg_z": 0, "bare": "cg_z"}, "legs", (0, 0, 0)),
    ({"points": [(-20, -30), (10, 10), (10, 30)]}, "legs", (0, 0, 900)),
    (FLOOR | {"standoff": 20, "grout": True}, "floor", (0, 0, 900)),
    (FLOOR | {"mounting": "wall", "standoff": 20}, "wall", (0, 0, 900)),
])  # fmt: skip
def test_a_unit_that_is_accepted(changes, mounting, centre):
    unit = equipment_of(reading(changes))
    assert (unit.component, unit.omega0, unit.mounting, unit.centre) == (component({}), 2, mounting, centre)


def test_the_force_is_stated():
    # 0.4·1.25·0.8·(1 + 2·0.75)·1.5/2.5 = 0.6; at grade 0.24 is below the least, 0.3·0.8·1.5 = 0.36.
    assert notes({}) == [("assumption", Said.FORCE(edition="7-16", force="3 kN", share="0.6", height="0.75"))]
    assert notes(GRADE) == [("assumption", Said.FORCE(edition="7-16", force="1.8 kN", share="0.36", height="0"))]


@pytest.mark.parametrize(("changes", "assumed", "warned"), [
    ({"z": 20000}, [], [Said.WIND()]), ({"z": 20001}, [Said.ABOVE_THE_ROOF()], [Said.WIND()]),
    ({"exposure": "exterior"}, [], [Said.WIND()]),
    ({"isolator_gap": 6.35}, [], []), ({"isolator_gap": 6.36}, [Said.DOUBLED()], []),
    ({"ap": 2.1}, [], [Said.MAY_BE_ISOLATED()]), ({"ap": 2}, [], []), ({"ap": 2.1, "Rp": 2.6}, [], []),
    ({"ap": 2.1, "isolator_gap": 0}, [], []),
    (WHOLE | {"CAR": 1.6, "Rpo": 1.4}, [], [Said.MAY_BE_ISOLATED()]),
    (WHOLE | {"CAR": 1.5, "Rpo": 1.4}, [], []), (WHOLE | {"CAR": 1.6, "Rpo": 1.5}, [], []),
    ({"Wp": 88, "bare": "Wp"}, [], [Said.LIGHT(weight="0.088 kN")]), ({"Wp": 88}, [], []),
    ({"Wp": 20 * 4.4482216152605, "bare": "Wp"}, [], []),
    ({"z": 1999, "bare": "z h_roof"}, [], [Said.LOW_IN_THE_BUILDING(z="1,999 mm", roof="20,000 mm")]),
    ({"z": 299, "h_roof": 2001, "bare": "z h_roof"}, [], [Said.LOW_IN_THE_BUILDING(z="299 mm", roof="2,001 mm")]),
    ({"z": 2000, "bare": "z h_roof"}, [], []), ({"z": 1500, "h_roof": 10000, "bare": "z h_roof"}, [], []),
    ({"z": 100, "h_roof": 2000, "bare": "z h_roof"}, [], []), ({"z": 100}, [], []),
    (WHOLE | {"z": 100}, [], [Said.NEAR_GRADE(z="100 mm")]), (WHOLE | {"z": 100, "at_grade": False}, [], []),
    ({"Rp": 6}, [], []), ({"Rp": 6.1}, [], [Said.RP_CAPPED()]),
    ({"asce": "7-16", "CAR": 1, "Ta": 1, "R": 8}, [], [Said.NO_EFFECT(names="CAR, Ta and R", edition="7-16")]),
    (WHOLE | {"asce": "7-22", "Rp": 7}, [], [Said.NO_EFFECT(names="Rp", edition="7-22")]),
    (NEW, [Said.NO_PERIOD(), Said.NO_SYSTEM()], []), (NEW | BUILDING, [Said.NO_PERIOD()], []),
    (NEW | GRADE, [Said.AT_GRADE()], []),
    (NEW | GRADE | {"Ta": 1, "Ie": 1}, [Said.AT_GRADE(), Said.NO_EFFECT_AT_GRADE(names="Ta and Ie")], []),
])  # fmt: skip
def test_what_else_is_said_of_the_force(changes, assumed, warned):
    assert notes(changes)[1:] == [("assumption", text) for text in assumed] + [("warning", text) for text in warned]


@pytest.mark.parametrize(("changes", "mounted", "centred"), [
    ({}, Said.ON_LEGS(), ["cg_x", "cg_y"]), (FLOOR | {"cg_x": 0}, Said.ON_THE_FLOOR(), ["cg_y"]),
    ({"mounting": "wall", "cg_y": 0}, Said.ON_A_WALL(), ["cg_x"]),
])  # fmt: skip
def test_what_is_assumed_of_a_unit(changes, mounted, centred):
    # Ev = 0.2·0.8·5 kN.
    texts = [Said.COMBINED(omega0="2", vertical="0.8 kN"), Said.AT_REST(), mounted, Said.NOT_CHECKED()]
    texts += [Said.CENTRED(name=name) for name in centred]
    assert unit_notes(changes) == notes({}) + [("assumption", text) for text in texts]


@pytest.mark.parametrize(("changes", "texts"), [
    ({"omega0": 1}, [Said.NO_OVERSTRENGTH()]), ({"code": "TW 401"}, [Said.MIXED_CODES(code="TW 401")]),
    ({"cg_z": 199.5, "bare": "cg_z"}, [Said.LOW_CENTRE(value="199.5 mm")]), ({"cg_z": 200, "bare": "cg_z"}, []),
    ({"cg_z": 49.5, "bare": "cg_z", "mounting": "wall"}, [Said.LOW_CENTRE(value="49.5 mm")]),
    ({"cg_z": 50, "bare": "cg_z", "mounting": "wall"}, []), ({"cg_z": 40}, []),
    ({"cg_x": -300, "cg_y": 500}, []), ({"cg_x": 400 + 1e-6, "cg_y": -200 - 1e-6}, []),
    *(({"cg_x": x, "cg_y": y}, [Said.CENTRE_OUTSIDE()]) for x, y in ((-300.1, 0), (400.1, 0), (0, -200.1), (0, 500.1))),
    ({"cg_x": 900, "mounting": "wall"}, []),
])  # fmt: skip
def test_what_is_doubted_of_a_unit(changes, texts):
    assert [note.text for note in unit_notes(changes) if note.level == "warning"] == texts
