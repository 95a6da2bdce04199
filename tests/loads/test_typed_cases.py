"""From typed cells to a design and its load cases, and the sums in each combination."""

from math import inf

import pytest
from outcomes import outcome, refused_with, without_blanks

from anchorsheet.catalogs.catalog import built_in_catalog
from anchorsheet.engine.design import Loads
from anchorsheet.engine.geometry.member import Slab
from anchorsheet.inputs.typed_design import build_design, loads_of, read_inputs
from anchorsheet.inputs.values import Entry
from anchorsheet.loads import combinations
from anchorsheet.loads.combinations import combine, typed_cases
from anchorsheet.loads.load_cases import load_cases
from anchorsheet.messages.inputs import DesignInput
from anchorsheet.messages.loads import CombinationNote, LoadCombination
from anchorsheet.messages.products import DeckProfile, ProductChoice
from anchorsheet.notation.combination_rule import parse_rule

CATALOG = built_in_catalog()
ROD = {"anchor": "cast-in headed M16 8.8", "fc": "30 MPa", "hef": 200}
SCREW = {"anchor": "Titen HD 1/2 hnom 4", "hef": None}
WEDGE = {"anchor": "custom mechanical", "da": 12, "Nsa": 40, "Vsa": 20, "category": 1, "Np": "n/a", "hef": 80}
EN = {"code": "EN 1992-4"}


def read(changes):
    return read_inputs({name: Entry(cell) for name, cell in without_blanks(ROD | changes).items()}, CATALOG)


def design(changes):
    return build_design(read(changes), CATALOG)[0]


def cases(changes, **named):
    return load_cases(read(changes), design(changes), list(named.items()), CATALOG)


def test_each_input_reaches_the_design():
    typed = {"nx": 2, "sx": 150, "c_left": 300, "h": 500, "plate_x": 250, "plate_y": 90, "condition": "uncracked"}
    found = design(typed | {"N": 7, "Vx": 2, "Vy": -3, "Mx": 4, "My": 5, "Mz": 6, "N_sustained": 1})
    assert (found.code, found.fc, found.h, found.cracked, found.plate) == ("ACI 318-19", 30, 500, False, (250, 90))
    assert (found.points, found.member, found.units.name) == (((-75, 0), (75, 0)), Slab(x_min=-375), "SI")
    assert found.loads == (7e3, 2e3, -3e3, 4e6, 5e6, 6e6, 1e3)
    assert (design({}).h, design({}).cracked) == (inf, True)


@pytest.mark.parametrize(("changes", "hef"), [
    ({"fc": 4000, "hef": 8}, 203.2), ({"units": "US", "hef": 8}, 203.2), (EN | {"fc": 30}, 200),
    ({"anchor": ROD["anchor"] + " hef 200", "hef": None}, 200),
    ({"anchor": ROD["anchor"] + " hef 200", "hef": 200.19}, 200.19),
])  # fmt: skip
def test_the_depth_and_its_unit(changes, hef):
    assert read(changes).given["hef"] == pytest.approx(hef)


@pytest.mark.parametrize("size", ["M20", " m 20", "3/4-10", "1-1/4-7", "#5"])
def test_a_thread_given_as_da_is_the_size(size):
    given = read({"anchor": "cast-in headed", "da": size}).given
    assert (given["size"], "da" in given) == (size.strip(), False)


@pytest.mark.parametrize(("changes", "code"), [
    ({"anchor": None}, DesignInput.NO_ANCHOR), ({"fc": None, "hef": 8}, DesignInput.NO_STRENGTH),
    *(({"anchor": ROD["anchor"] + " hef 200", "hef": hef}, DesignInput.DEPTH_DISAGREES) for hef in (200.21, 199.79)),
    (SCREW | {"Nsa": 9}, DesignInput.PROPERTY_OF_A_PRODUCT), ({"deck_profile": "W"}, DeckProfile.NOT_IN_A_DECK),
])  # fmt: skip
def test_a_design_that_is_refused(changes, code):
    assert refused_with(design, changes) is code


@pytest.mark.parametrize(("changes", "holes"), [
    ({}, "welded"), ({"holes": "standard"}, "standard"), (EN, "standard"), ({"anchor": ROD["anchor"]}, "standard"),
])  # fmt: skip
def test_a_stud_is_welded_under_aci(changes, holes):
    assert design({"anchor": "headed stud 3/4"} | changes).options.holes == holes


@pytest.mark.parametrize(("changes", "cracked"), [
    (EN, False), (EN | {"seismic": "C1"}, True), (EN | {"fire": "R60"}, True), ({"seismic": "yes"}, False),
])  # fmt: skip
def test_en_takes_concrete_as_cracked_in_an_earthquake_or_a_fire(changes, cracked):
    found = design(changes | {"condition": "uncracked"})
    assert found.cracked is cracked
    assert (("warning", DesignInput.TAKEN_AS_CRACKED()) in found.notes) is cracked


@pytest.mark.parametrize(("changes", "level", "code"), [
    ({}, "assumption", ProductChoice.NOT_FOR_THIS_KIND), (WEDGE, "warning", ProductChoice.TYPED_VALUES_MUST_SUIT),
])  # fmt: skip
def test_a_site_condition_does_not_change_typed_values(changes, level, code):
    found = design(changes | {"moisture": "wet"})
    assert [note for note in found.notes if note.text.holds(code)] == [
        (level, code(name="moisture", anchor=found.anchor.name))
    ]


@pytest.mark.parametrize(("given", "expected"), [
    ({}, Loads()), ({"N": -5}, Loads(-5)), ({"N_sustained": 5}, Loads(5, N_sustained=5)),
    ({"N_sustained": 5, "Mx": 2}, Loads(Mx=2, N_sustained=5)),
    ({"N_sustained": 5, "My": 2}, Loads(My=2, N_sustained=5)),
    ({"N": 5, "N_sustained": 5 + 1e-9}, Loads(5, N_sustained=5 + 1e-9)),
    *(({"N": N, "N_sustained": 0.5}, DesignInput.SUSTAINED_ABOVE_TENSION()) for N in (0.499, 0, -5)),
])  # fmt: skip
def test_the_sustained_tension_is_part_of_the_whole(given, expected):
    assert outcome(loads_of, given) == expected


@pytest.mark.parametrize(("rules", "named", "SDS", "tensions"), [
    (["1.2 D + 1.6 L"], {"D": 10, "L": 100}, None, [12, 172]),
    (["1.2 D + 1.6 L|0.5 S"], {"D": 10, "L": 100, "S": 1000}, None, [12, 172, 512]),
    (["1.2 DL + 1.5 SDL"], {"DL": 10, "SDL": 100}, None, [162]),
    (["1.2 D + 1.6 L"], {"L1": 10, "L2": -100}, None, [-160, -144, 16]),
    (["1.2 D + 1.6 L"], {"L1": 10, "L2": 100}, None, [176]),
    (["0.9 D - 0.6 W"], {"D": 10, "W": 100}, None, [-51, 9, 69]),
    (["1.4 D", "1.4 D + L"], {"D": 10}, None, [14]),
    (["2 Crane + 3 Hoist"], {"Crane": 10, "Hoist": 100}, None, [20, 300, 320]),
    (["E"], {"Ex": 10, "Ey": 100}, None, [sign * N for sign in (1, -1) for N in (10, 100, 40, 20, 103, 97)]),
    (["Ex + 0.3 Ey"], {"Ex": 10, "Ey": 100}, None, [sign * N for sign in (1, -1) for N in (10, 30, 40, 20)]),
    # Ev = 0.2·0.5·10 = 1.
    (["1.2 D + E"], {"D": 10, "E": 100}, 0.5, [12, 113, 111, -87, -89]),
    (["D + E", "0.9 D + E"], {"D": 10, "E": 100}, 0.5, [10, 111, -89, 9, 108, -92]),
    (["D + E + 2 Ev"], {"D": 10, "E": 100}, 0.5, [10 + E + Ev for E in (0, 100, -100) for Ev in (0, 2, -2)]),
    (["D + E"], {"D": 10}, 0.5, [10, 11, 9]),
    (["D + F + E"], {"D": 10, "F": 100}, 0.5, [10, 11, 9, 110, 121, 99]),
    (["D + E"], {"E": 100}, 0.5, [100, -100]),
    (["D + E"], {"E": 100, "Ev": 7}, None, [107, 93, -93, -107]),
])  # fmt: skip
def test_every_combination_is_made_once(rules, named, SDS, tensions):
    found = combine(rules, [(name, Loads(N)) for name, N in named.items()], SDS=SDS)
    assert sorted(each.loads.N for each in found) == pytest.approx(sorted(tensions))


@pytest.mark.parametrize(("exempt", "on_N", "on_V", "name"), [
    ((False, False), 2.5, 2.5, "1.2 D + 1.75 E"), ((True, True), 1, 1, "1.2 D + 0.7 E"),
    ((True, False), 1, 2.5, "1.2 D + 1.75 E (Ω0 on shear only)"),
    ((False, True), 2.5, 1, "1.2 D + 1.75 E (Ω0 on tension only)"),
])  # fmt: skip
def test_overstrength_is_on_each_action_that_is_not_exempt(exempt, on_N, on_V, name):
    named = [("D", Loads(100)), ("E", Loads(10, 20, 30, 40, 50, 60))]
    dead, pulled, _ = combine(["1.2 D + 0.7 E"], named, 2.5, None, lambda *_: exempt)
    assert (dead.exempt, pulled.exempt, pulled.name, pulled.types) == ((False, False), exempt, name, {"D", "E"})
    assert pulled.loads == pytest.approx((120 + 7 * on_N, 14 * on_V, 21 * on_V, 28 * on_N, 35 * on_N, 42 * on_V, 120))


@pytest.mark.parametrize(("D", "sustained"), [(10, [0, 12, 12 + 60]), (-100, [0, 0, 0])])
def test_the_sustained_part_lies_between_nothing_and_the_tension(D, sustained):
    found = combine(["1.2 D", "1.2 D + 2 W"], [("D", Loads(D)), ("W", Loads(100, N_sustained=30))])
    assert sorted(each.loads.N_sustained for each in found) == pytest.approx(sorted(sustained))


@pytest.mark.parametrize(("rule", "count"), [("D", 1), ("D + L", 8), ("D + L|W", 10), ("D + L + W", 24), ("S + W", 3)])
def test_combinations_are_counted_without_being_listed(rule, count):
    named = [("D", Loads(1)), ("L1", Loads(1)), ("L2", Loads(Vx=1)), ("L3", Loads(Vy=1)), ("W", Loads(1))]
    assert combinations._Rule(parse_rule(rule), typed_cases(["D + L + W"], named), ()).count() == count


def test_cases_of_one_name_are_numbered():
    assert [case.name for case in typed_cases(["W"], [("W", Loads())] * 3)] == ["W", "W (2)", "W (3)"]


@pytest.mark.parametrize(("rule", "names", "code"), [
    ("D", ["L"], LoadCombination.IN_NO_COMBINATION), ("D", ["Ev"], LoadCombination.IN_NO_COMBINATION),
    ("D", ["D_max", "D min"], LoadCombination.ALTERNATIVE_DEAD_LOADS), ("D + L", ["D max", "L min", "D"], None),
    ("Ex + 0.3 Ey", ["E"], LoadCombination.SEVERAL_WORDS),
])  # fmt: skip
def test_cases_that_cannot_be_combined(rule, names, code):
    assert refused_with(combine, [rule], [(name, Loads(1)) for name in names]) is code


@pytest.mark.parametrize(("E", "shares"), [(Loads(100, 900), (0.2, 1)), (Loads(900, 100), (1, 0.2))])
def test_each_combination_has_the_design_that_its_loads_call_for(E, shares):
    typed = {"combinations": "D + E", "seismic": "yes", "omega0": 2}
    dead, shaken, _ = cases(typed, D=Loads(1000, 1000), E=E)
    options = dead.base.options
    assert (options.seismic, options.omega0, options.all_sustained) == ("no", None, True)
    options = shaken.base.options
    assert (options.seismic, options.omega0, options.all_sustained) == ("yes", 1, False)
    assert (options.E_share_N, options.E_share_V) == shares
    assert shaken.design.loads[:2] == tuple(1000 + (2 * 900 if share == 1 else 100) for share in shares)


@pytest.mark.parametrize(("changes", "alpha", "code"), [
    ({"combinations": "ASCE 7-16 ASD"}, 1.4, CombinationNote.AVERAGE_ALPHA),
    ({"combinations": "ASCE 7-16 ASD", "alpha": 1.7}, 1.7, CombinationNote.AVERAGE_ALPHA_AT_LEAST),
    ({"combinations": "D; 0.6 D", "method": "ASD", "alpha": 1.1}, 1.1, CombinationNote.ONE_ALPHA),
])  # fmt: skip
def test_alpha_for_dead_load_alone(changes, alpha, code):
    base = cases(changes, D=Loads(1000))[0].base
    assert (base.options.method, base.options.alpha) == ("ASD", pytest.approx(alpha))
    assert any(note.text.holds(code) for note in base.notes)


@pytest.mark.parametrize(("changes", "code"), [
    ({"E_share_N": 0.5, "seismic": "yes"}, LoadCombination.SHARES_GIVEN),
    ({"E_share_V": 0.5, "seismic": "yes"}, LoadCombination.SHARES_GIVEN),
    ({"method": "ASD"}, LoadCombination.NO_ALPHA),
    ({"method": "ASD", "dead_share": 0.3}, None), ({"method": "ASD", "live_share": 0.3}, None),
    ({"combinations": "ASCE 7-16 ASD", "method": "LRFD"}, LoadCombination.MAKES_SERVICE_LOADS),
    (EN | {"combinations": "ASCE 7-16 ASD"}, LoadCombination.MAKES_SERVICE_LOADS),
    ({"combinations": "ASCE 7-16 LRFD", "code": "ASD"}, LoadCombination.MAKES_FACTORED_LOADS),
])  # fmt: skip
def test_inputs_that_contradict_the_combinations(changes, code):
    assert refused_with(lambda: cases({"combinations": "D"} | changes, D=Loads(1000))) is code
