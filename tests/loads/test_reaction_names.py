"""What the names of an export's cases and joints are taken to mean."""

import pytest

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.loads.reactions.case_names import are_service_loads, has_an_earthquake, kind_of, static_loads
from anchorsheet.loads.reactions.export import Case
from anchorsheet.loads.reactions.patterns import in_short, joints_named
from anchorsheet.loads.reactions.programs import programs_of

PROGRAMS = {each.name: each for each in programs_of(load_catalog())}
JOINTS = ["1", "2", "3", "7", "12", "N1", "N2", "N10", "Sn1/N4", "5 (Base)", "5 (Story1)", "A 1", "8-9"]


@pytest.mark.parametrize(
    ("program", "name", "said", "kind"),
    [
        ("ETABS", "Dead", "LinStatic", "load case"),
        ("ETABS", "Finishes", "LinStatic", "load case"),
        ("ETABS", "Dead", "Combination", "combination"),
        ("ETABS", "1.2D+1.6L", "LinStatic", "combination"),
        ("ETABS", "ULS1", "LinStatic", "combination"),
        ("ETABS", "PD1", "NonStatic", "unknown"),
        ("ETABS", "Anything", "LinModEigen Mode", "modal"),
        ("ETABS", "TH1", "LinModHist", "unknown"),
        ("ETABS", "EQX", "LinRespSpec Max", "spectrum"),
        ("ETABS", "SPECX Max", "", "spectrum"),
        ("ETABS", "LC1", "", "unknown"),
        ("RFEM", "LC1", "", "load case"),
        ("RFEM", "CO1", "", "combination"),
        ("Robot", "2", "", "load case"),
        ("Robot", "5 (C)", "", "combination"),
        ("STAAD", "1 DEAD LOAD", "", "load case"),
        ("STAAD", "3 WIND X", "", "load case"),
        ("STAAD", "101 WIND UPLIFT", "", "unknown"),
        ("STAAD", "S2", "", "unknown"),
        ("STAAD", "7", "", "unknown"),
    ],
)
def test_the_kind_of_a_case(program, name, said, kind):
    assert kind_of(Case(name, said), PROGRAMS[program]) == kind


@pytest.mark.parametrize(
    "name", ["1.4D", "1.2G + 1.5Q", "101 1.2DL+1.6LL+0.5S", "0.9D-1.0Wx", "ULS 0.9 Dead + 1.0 Wind X", "D+L"]
)
def test_a_combination_that_spells_out_other_loads_is_static(name):
    assert static_loads(name) and not has_an_earthquake(name)


@pytest.mark.parametrize(
    "name",
    [
        *("COMB7", "12", "D1", "1.2D+L+S", "0.9D+1.4S", "0.9D+Q", "0.9D+X", "0.9D+1.0*5", "1.2D+LC5", "0.9D-TH1"),
        *("0.9D+SX", "0.9D+1.0R", "1.2D+Ex", "0.9D+RSX", "G+0.3Q+AEd", "0.9CM+SISMO", "0.9D+地震", "0.9D - 5"),
    ],
)
def test_any_other_may_hold_an_earthquake(name):
    assert not static_loads(name)


@pytest.mark.parametrize(
    "name", ["SEIS-1", "0.9D+Emh", "0.9D+Ω0QE", "0.9D+ρE", "(0.9-0.2Sds)D+X", "D+ELFX", "D+EXECC", "D+DBE", "0.9D-SY"]
)
def test_symbols_that_show_an_earthquake(name):
    assert has_an_earthquake(name)


@pytest.mark.parametrize("name", ["ENVELOPE", "ELU 1", "EQU 1", "1.2D+1.6EP", "1.2D+Equip", "1.2D+1.6SDL", "Assembly"])
def test_names_that_only_look_like_one(name):
    assert not has_an_earthquake(name)


@pytest.mark.parametrize(
    ("names", "is_service"),
    [
        ("D; D+L; D+0.75L+0.75(0.6W); 0.6D+0.6W; 1.14D+0.7E; Envelope", True),
        ("101 1.0DL; 102 1.0DL+1.0LL", True),
        ("SERV-1; ELS 2; DStlD1", True),
        ("1.4D; D+L", False),
        ("D+L; 0.9D+W", False),
        ("D+L; D+E", False),
        ("D+L; 1.5(D+L)", False),
        ("D+L; D1", False),
        ("D+L; COMB2", False),
        ("D+L; 7", False),
        ("D", False),
    ],
)
def test_a_set_of_service_combinations(names, is_service):
    assert are_service_loads(names.split("; ")) is is_service


@pytest.mark.parametrize(
    ("text", "joints"),
    [
        ("1-3, 12", ["1", "2", "3", "12"]),
        ("1 to 3 12", ["1", "2", "3", "12"]),
        ("n1-N2; N4", ["N1", "N2", "Sn1/N4"]),
        ("N1*", ["N1", "N10"]),
        ("5", ["5 (Base)", "5 (Story1)"]),
        ("5 (Base), A 1", ["5 (Base)", "A 1"]),
        ("8-9", ["8-9"]),
        ("1-7 except 2, 5", ["1", "3", "7"]),
        ("all", JOINTS),
        ("1 thru 3 & 7, N1 and N2", ["1", "2", "3", "7", "N1", "N2"]),
    ],
)
def test_a_list_of_joints(text, joints):
    assert joints_named(text, JOINTS) == joints


@pytest.mark.parametrize("text", ["1, 4", "20-30", "M*", "1 except 1", "2024-01-03", "1, and"])
def test_every_part_of_a_list_must_mean_a_joint(text):
    with pytest.raises(Refusal, match="joints: "):
        joints_named(text, JOINTS)


def test_joints_are_listed_in_short_and_in_full():
    assert in_short(["1", "2", "3", "7", "8", "N1", "N2", "N3", "A"]) == "1-3, 7, 8, N1-N3, A"
