"""Which combinations a rule makes of some load cases, and their loads."""

import random
from itertools import product

import pytest

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.engine.design import Loads
from anchorsheet.engine.errors import Refusal
from anchorsheet.loads.combination_sets import rule_set
from anchorsheet.loads.combinations import combine


def tensions(rules, *cases, **more):
    named = [(name, Loads(N=N)) for name, N in cases]
    return {each.name: pytest.approx(each.loads.N) for each in combine(rules.split(";"), named, **more)}


def rules_of(name):
    return rule_set(name, "LRFD", load_catalog()).rules


def test_a_repeated_name_is_another_case():
    found = tensions("W", ("W", 5), ("W", 90), ("W (2)", 7))
    assert found == {"1 W": 5, "- 1 W": -5, "1 W (2)": 90, "- 1 W (2)": -90, "1 W (2) (2)": 7, "- 1 W (2) (2)": -7}
    assert tensions("D", ("D operating", 10), ("SDL", 1), ("Dead admin", 2)).popitem()[1] == 13
    assert tensions("1.4 D", ("D", 10), ("D", 10)) == {"1.4 D + 1.4 D (2)": 28}


def test_a_combination_that_two_rules_make_is_kept_once():
    assert tensions("D + 2 L; 2 L + D; D", ("D", 1), ("L", 10)) == {"1 D": 1, "1 D + 2 L": 21}


def test_each_variable_case_may_be_absent_but_like_cases_go_together():
    found = tensions("2 L", ("L1", 3), ("L2", -5), ("L3", 4), ("L4", 0))
    assert sorted({each.expected for each in found.values()}) == [-10, 0, 4, 14]
    assert len(found) == 2**3 - 1
    assert len(tensions("D + L", ("D", 1), *((f"L{i}", i) for i in range(1, 40)))) == 2


def test_dead_load_is_never_absent_but_may_be_an_alternative():
    assert tensions("1.35 D|0.9 D + L", ("D", 100), ("L", 1)).keys() == {
        "1.35 D",
        "0.9 D",
        "1.35 D + 1 L",
        "0.9 D + 1 L",
    }
    assert tensions("1.2 D + L", ("L", 5)) == {"1 L": 5}
    assert tensions("2 D|3 L + S", ("D", 1), ("S", 5)) == {"2 D": 2, "1 S": 5, "2 D + 1 S": 7}


def test_a_rule_may_subtract():
    assert tensions("0.9D - W", ("D", -10), ("W", 20)) == {"0.9 D": -9, "0.9 D - 1 W": -29, "0.9 D + 1 W": 11}
    assert tensions("0.9D - 0.2D", ("D", 10)) == {"0.9 D - 0.2 D": 7}


def test_two_words_of_one_type_share_its_cases():
    assert tensions("1.2 DL + 1.5 SDL", ("DL slab", 10), ("SDL", 100)) == {"1.2 DL slab + 1.5 SDL": 162}
    assert tensions("1.3 G1 + 1.5 G2", ("G 1", 10), ("g2", 100)) == {"1.3 G 1 + 1.5 g2": 163}
    assert tensions("1.2 DL", ("Dead", 10), ("SDL", 100)) == {"1.2 Dead + 1.2 SDL": 132}
    with pytest.raises(Refusal, match="'Dead' could be DL or SDL"):
        tensions("1.2 DL + 1.5 SDL", ("Dead", 10))


def test_a_type_of_ones_own():
    assert tensions("D + 1.2 T", ("D", 1), ("T winter", 10)) == {"1 D": 1, "1 D + 1.2 T winter": 13}
    assert tensions("T1 + 2 T2", ("T1", 1), ("T2", 10)) == {"1 T1": 1, "2 T2": 20, "1 T1 + 2 T2": 21}
    assert tensions("1.2 靜載重", ("自重", 10)) == {"1.2 自重": 12}


@pytest.mark.parametrize(
    ("rule", "names", "reason"),
    [
        ("D + L", ["W"], "'W' is in no combination: they hold D, L, but not W"),
        ("D + L", ["Ev"], "'Ev' is in no combination"),
        ("D + E", ["L"], "'L' is in no combination"),
        ("D + L", [""], "load_case '' has no type"),
        ("D", ["D empty", "SDL", "Dead_Max"], "'D empty' and 'Dead_Max' look like alternatives"),
        ("E", ["EQX", "EQY", "EQZ"], "name the vertical one Ev"),
        ("W + E", [f"W{i}" for i in range(112)] + [f"E{i}" for i in range(111)], "more than 50,000"),
    ],
)
def test_refusals(rule, names, reason):
    with pytest.raises(Refusal, match=reason):
        tensions(rule, *((name, 1) for name in names))


class TestEarthquake:
    def test_100_and_30(self):
        cases = [("Ex", Loads(Vx=100)), ("EQY", Loads(Vy=10)), ("EQY2", Loads(Vy=20)), ("E", Loads(Vx=1))]
        found = {(round(c.loads.Vx, 6), round(c.loads.Vy, 6)) for c in combine(["E"], cases, omega0=2)}
        sizes = [(200, 0), (0, 20), (0, 40), (2, 0), (200, 6), (200, 12), (60, 20), (60, 40)]
        assert found == {(a * x, b * y) for x, y in sizes for a, b in product((1, -1), repeat=2)}

    def test_wind_along_three_axes_acts_one_case_at_a_time(self):
        assert len(tensions("W", ("Wx", 1), ("Wy", 2), ("Wz", 3))) == 6

    def test_a_rule_that_names_both_axes_is_taken_at_its_word(self):
        found = tensions("Ex + 0.4 Ey", ("EQX", 100), ("EQY", 10), ("Ev", 1))
        assert max(each.expected for each in found.values()) == 100 + 4 + 1
        assert len(found) == 5 * 3 - 1

    def test_sds_adds_to_the_heavy_rule_and_takes_from_the_light_one_without_omega0(self):
        found = tensions("D + 0.7 E; 0.6 D + 0.7 E; 0.5 D", ("D", 100), ("E", 10), omega0=2, SDS=1.5)
        Ev, E = 0.7 * 0.2 * 1.5 * 100, 0.7 * 2 * 10
        assert found == {"1 D": 100, "0.6 D": 60, "0.5 D": 50} | {
            "1 D + 1.4 E + 0.7 Ev (SDS)": 100 + E + Ev,
            "1 D - 1.4 E + 0.7 Ev (SDS)": 100 - E + Ev,
            "0.6 D + 1.4 E - 0.7 Ev (SDS)": 60 + E - Ev,
            "0.6 D - 1.4 E - 0.7 Ev (SDS)": 60 - E - Ev,
        }

    def test_with_one_seismic_rule_sds_acts_both_ways_and_on_a_fluid_that_is_present(self):
        assert tensions("D + F + E; 0.9 D", ("D", 100), ("F", 10), SDS=0.5) == {"1 D": 100, "0.9 D": 90} | {
            "1 D + 1 F": 110,
            "1 D + 1 Ev (SDS)": 110,
            "1 D - 1 Ev (SDS)": 90,
            "1 D + 1 F + 1 Ev (SDS)": 121,
            "1 D + 1 F - 1 Ev (SDS)": 99,
        }

    def test_a_rule_is_light_only_if_every_dead_factor_is_below_1(self):
        assert tensions("1.2 D|0.9 D + E; D + E", ("D", 100), SDS=1)["0.9 D - 1 Ev (SDS)"] == 70
        assert "1 F + 1 Ev (SDS)" not in tensions("F + E; D + E", ("F", 100), SDS=1)

    def test_each_alternative_for_e_has_the_vertical_part(self):
        assert len(tensions("Ex|Ey", ("E", 100), ("Ev", 10))) == 4

    def test_sds_needs_a_weight(self):
        assert tensions("F + E", ("F", 100), SDS=1)["1 F + 1 Ev (SDS)"] == 120
        assert tensions("D + E", ("E", 10), SDS=1) == {"1 E": 10, "- 1 E": -10}

    def test_an_ev_case_acts_both_ways_without_omega0(self):
        found = tensions("0.7 E", ("E", 100), ("Ev", 10), omega0=3)
        assert sorted(each.expected for each in found.values()) == pytest.approx([-217, -203, 203, 217])

    def test_a_rule_that_names_ev_sets_its_factor(self):
        found = tensions("0.9 D - 0.5 Ev + Eh", ("D", 100), ("E", 1), SDS=1)
        assert sorted(each.expected for each in found.values()) == pytest.approx([79, 80, 81, 89, 90, 91, 99, 100, 101])
        assert tensions("D + Ev", ("D", 100)) == {"1 D": 100}

    @pytest.mark.parametrize(
        ("exempt", "name", "on_N", "on_V"),
        [
            ((False, False), "1 D + 3 E", 3, 3),
            ((True, False), "1 D + 3 E (Ω0 on shear only)", 1, 3),
            ((False, True), "1 D + 3 E (Ω0 on tension only)", 3, 1),
            ((True, True), "1 D + 1 E", 1, 1),
        ],
    )
    def test_omega0_is_left_off_an_exempt_action(self, exempt, name, on_N, on_V):
        asked = []
        cases = [("D", Loads(N=100)), ("E", Loads(1, 2, 3, 4, 5, 6))]
        static, up, _ = combine(["D + E"], cases, 3, None, lambda *loads: asked.append(loads) or exempt)
        assert (up.name, up.exempt, up.types, static.exempt) == (name, exempt, {"D", "E"}, (False, False))
        assert up.loads == (100 + on_N, 2 * on_V, 3 * on_V, 4 * on_N, 5 * on_N, 6 * on_V, 100)
        assert asked[0] == (Loads(101, 2, 3, 4, 5, 6), Loads(1, 2, 3, 4, 5, 6)) and len(asked) == 2

    def test_the_vertical_part_counts_toward_the_share(self):
        asked = []
        combine(["D + E"], [("D", Loads(N=100))], 1, 2, lambda *loads: asked.append(loads) or (False, False))
        assert [(whole.N, part.N) for whole, part in asked] == [(140, 40), (60, -40)]


def test_the_sustained_part():
    cases = [("D", Loads(100)), ("F", Loads(20)), ("H", Loads(3)), ("L", Loads(50, N_sustained=10))]
    cases += [("W", Loads(500, N_sustained=4))]
    found = {
        c.name: c.loads.N_sustained for c in combine(["2 D + 2 F + 2 H + 3 L + 0.1 W", "D + 0.1 W", "D + W"], cases)
    }
    assert found["2 D + 2 F + 2 H + 3 L + 0.1 W"] == pytest.approx(200 + 40 + 6 + 30 + 0.4)
    assert found["2 D + 3 L - 0.1 W"] == 200 + 30
    assert (found["1 D - 0.1 W"], found["1 D - 1 W"]) == (50, 0)


@pytest.mark.parametrize(("count", "made"), [(6, 2**6), (12, 2**12), (13, 1 + 2**2), (40, 1 + 2**2)])
def test_very_many_patterns_give_way_to_their_envelope(count, made):
    live = [(f"L{i}", Loads(N=(-1) ** i * i, Vx=7, N_sustained=0.5)) for i in range(1, count + 1)]
    found = combine(["D + 2 L"], [("D", Loads(N=1)), *live])
    assert len(found) == made
    assert max(c.loads.N for c in found) == 1 + 2 * sum(range(2, count + 1, 2))
    assert min(c.loads.N for c in found) == 1 - 2 * sum(range(1, count + 1, 2))
    assert (min(c.loads.Vx for c in found), max(c.loads.Vx for c in found)) == (0, 2 * 7 * count)
    assert found[-1].types == {"D", "L"} and found[-1].parts[-1].case.is_envelope == (count > 12)
    if count > 12:
        assert found[-1].name == "1 D + 2 L envelope 4"
        assert max(c.loads.N_sustained for c in found) == 1 + 2 * 0.5 * count


@pytest.mark.parametrize(("winds", "live_patterns"), [(19, 2**7), (20, 1 + 2**2)])
def test_the_envelope_starts_above_5000_combinations(winds, live_patterns):
    """128 patterns by 39 senses of wind are 4,992; by 41 they are 5,248."""
    cases = [(f"L{i}", Loads(N=i, Vx=1)) for i in range(7)] + [(f"W{i}", Loads(N=i)) for i in range(winds)]
    cases += [("D", Loads(N=1)), ("SDL", Loads(Vx=1))]
    assert len(combine(["D + L + W + S"], cases)) == live_patterns * (1 + 2 * winds)


@pytest.mark.parametrize(("count", "live_patterns"), [(6, 2**6), (7, 1 + 2**2)])
def test_up_to_six_variable_cases_are_always_tried_in_every_pattern(count, live_patterns):
    cases = [(f"L{i}", Loads(N=i, Vx=1)) for i in range(count)] + [(f"W{i}", Loads(N=i)) for i in range(40)]
    assert len(combine(["L + W"], cases)) == live_patterns * 81 - 1


# D, L, Lr, S, R, W, E, F, H: the standard's combinations with every load present, written as plain sums.
def asce_strength(D, L, Lr, S, R, W, E, F, H, snow=(0.5, 1.6, 0.2)):
    roof, leading = max(0.5 * Lr, snow[0] * S, 0.5 * R), max(1.6 * Lr, snow[1] * S, 1.6 * R)
    heavy = (1.6 * L + roof, leading + max(L, 0.5 * W), W + L + roof, E + L + snow[2] * S)
    return 1.6 * H + max(1.4 * (D + F), 1.2 * (D + F) + max(heavy), 0.9 * (D + F) + max(W, E))


def asce_asd(D, L, Lr, S, R, W, E, F, H, snow=(1, 0.75)):
    roof = max(Lr, snow[0] * S, R)
    heavy = (L, roof, 0.6 * W, 0.75 * (L + 0.6 * W + roof), 0.7 * E, 0.75 * (0.7 * E + L) + snow[1] * S)
    return H + max(D + F + max(heavy), 0.6 * (D + F) + max(0.6 * W, 0.7 * E))


def nbc(D, L, Lr, S, R, W, E, F, H, storage=0):
    L, S = L + Lr, S + R
    live = 1.5 * (L + F) + max(S, 0.4 * W)
    snow = 1.5 * (S + F) + max((1 + storage) * L, 0.4 * W)
    wind = 1.4 * W + F + max((0.5 + storage) * L, 0.5 * S)
    quake = D + E + F + (0.5 + storage) * L + 0.25 * S
    return 1.5 * H + max(1.4 * D, max(1.25 * D, 0.9 * D) + max(live, snow, wind), quake)


def eurocode(D, L, Lr, S, R, W, E, F, H):
    leading = 1.5 * max(L + 0.5 * S + 0.6 * W, max(S, Lr, R) + 0.7 * L + 0.6 * W, W + 0.7 * L + 0.5 * S)
    equilibrium = 0.9 * D + 1.5 * max(W, L, S, Lr, R)
    return max(max(max(1.35 * D, D) + leading, equilibrium) + 1.35 * (F + H), D + E + 0.3 * L + F + H)


@pytest.mark.parametrize(
    ("name", "standard"),
    [
        ("ASCE 7-16 strength", asce_strength),
        ("ASCE 7-22 strength", lambda *loads: asce_strength(*loads, snow=(0.3, 1.0, 0.15))),
        ("ASCE 7-16 ASD", asce_asd),
        ("ASCE 7-22 ASD", lambda *loads: asce_asd(*loads, snow=(0.7, 0.1))),
        ("NBC 2020", nbc),
        ("NBC 2020 storage", lambda *loads: nbc(*loads, storage=0.5)),
        ("EN 1990", eurocode),
    ],
)
def test_a_named_set_gives_the_standards_largest_tension(name, standard):
    dice, kinds = random.Random(1), ["D", "L", "Lr", "S", "R", "W", "E", "F", "H"]
    for _ in range(120):
        sizes = [dice.choice([0, 0, dice.uniform(0, 10), dice.uniform(0, 100)]) for _ in kinds]
        sizes[0] *= dice.choice([1, -1])
        cases = [(kind, Loads(N=size)) for kind, size in zip(kinds, sizes, strict=True) if size or kind == "D"]
        assert max(c.loads.N for c in combine(rules_of(name), cases)) == pytest.approx(standard(*sizes)), cases


SPELLINGS = [["D", "Dead", "SDL"], ["L", "Live", "Q"], ["Lr", "Roof Live"], ["S", "Snow"], ["W", "Wind", "WX"]]
SPELLINGS += [["E", "Seismic"], ["Ev", "EQV"], ["H", "Soil"], ["F", "Fluid"]]


@pytest.mark.parametrize("seed", range(30))
def test_adding_renaming_or_reordering_loses_no_case(seed):
    dice = random.Random(seed)
    rules = rules_of(dice.choice(["ASCE 7-16", "ASCE 7-22 ASD", "NBC 2020", "EN 1990"]))
    drawn = [(dice.choice(SPELLINGS), Loads(*(dice.randint(-999, 999) for _ in range(3)))) for _ in range(6)]

    def made(cases):
        found = combine(rules, [(dice.choice(names), loads) for names, loads in cases])
        assert {part.case.loads for each in found for part in each.parts} == {loads for _, loads in cases}
        return {tuple(round(load, 6) for load in each.loads[:3]) for each in found}

    def reach(found, direction):
        return max(sum(a * b for a, b in zip(loads, direction, strict=True)) for loads in found)

    everything = made(drawn)
    assert made(dice.sample(drawn, len(drawn))) == everything
    for left_out in (case for case in drawn if "D" not in case[0]):
        fewer = made([case for case in drawn if case is not left_out])
        for direction in product((-1, 0, 1), repeat=3):
            assert reach(everything, direction) >= reach(fewer, direction) - 1e-5
