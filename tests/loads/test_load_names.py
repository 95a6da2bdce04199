"""Names of load cases, and rules of combination, as offices and analysis programs write them."""

import pytest

from anchorsheet.engine.errors import Refusal
from anchorsheet.loads.load_types import load_type, read_name
from anchorsheet.notation.combination_rule import parse_rule

NAMES = {
    "D": "D; DL2SLAB; LC1DL; Crane DL; G2k; "
    "d2; Dead; DEAD LOAD; DL; SDL; SIDL; SDead; Super Dead; SuperDead; Superimposed dead; Self weight; "
    "Self-Weight; SW; 1: DL; LC1 Dead; G; Gk; Gk,1; G2; Permanent; D slab; Roof Dead; Service dead; "
    "靜載重; 自重; 附加靜載重; DL 靜載重; ＤＬ",
    "L": "L crane; Collateral live; "
    "L; L in; L out; Live; LL; Reducible Live; LiveLoad; Q; Qk; Q cat E; Imposed; Live 2.5 kPa; 2F LL; "
    "Live grid D; L roof terrace; 活載重",
    "Lr": "Lr; LR; Roof Live; RoofLive; Live Roof; Roof live load; Roof LL; Roof L; RLL; L_roof; 屋頂活載重",
    "S": "S; S drift; SL unbalanced; S lower roof; Snow; Snow drift; Roof snow; SL; Sk; Qk,s; Q snow; 雪載重",
    "R": "R; Rain; RL",
    "W": "W; W1X; W0deg; W1NS; W gust; W cladding; "
    "W1; Wx; WX+; W+X; W-Y; Wind +Y; WINDX; WLX; WXP; Wind north; Wind E; Wind S; Wind E-W; Wind SW; W E; "
    "Wind left; Wind (ult); Wind +GCpi; Wk; Q wind; Qk,w; 風力; X向風力",
    "E": "E; Ex; EQX; EQ-Y; EQ X; EX+e; EQX 5% ecc; EXP; EYN; ELX; Eh; Seismic; Seismic N-S; Earthquake; Earth quake; "
    "AEd; 地震力; X向地震",
    "Ev": "Ev; EV; EQV; E vertical; Vertical seismic; EQ vert; 垂直地震力",
    "H": "H; H1; H backfill; H at-rest; Soil; Earth pressure; HL; 土壓力",
    "F": "F; Fluid; FL; Liquid; F water; F tank full; 流體壓力",
}
REFUSED = {
    "looks like a combination": "D+L; G+Q; Dead + Live; Dead and Live; D & L; 1.2D+1.6L; 1.4D; 0.6 W; W/1.6; D x 1.2; "
    "1,35 G; 90% Dead; D+SDL; D + Crane; EX+0.3EY; Ex+Ey; ULS Dead; Wind ASD; Wind service; "
    "Dead ultimate; Dead total; COMB1; "
    "Envelope; Quasi-permanent; 靜載重+活載重; 靜載與活載; 載重組合1",
    "could be": "S Dead; D L; D-L; D/L; DL LL; W Dead; Dead Wind; W S; D-T; Wind on ice; Notional Dead; Seismic mass; "
    "Seismic weight; Imposed deformation",
    "response spectrum": "RSX; SPECY; EQ spectrum",
    "has no type": "; 1; Pipe D; LC1; Crane; T; 風管; Sx; F1CRANEA1; F2_CRANE_B1; D1Crane; H Crane; Crane FL 2; "
    "R Pipe; F friction; D Crane; G Gust; S Surcharge; W operating; E Equipment; EL 100 platform; W1PAT; CL",
}


def each(table):
    return [(key, name.strip()) for key, names in table.items() for name in names.split(";")]


@pytest.mark.parametrize(("kind", "name"), each(NAMES))
def test_a_usual_name_has_its_type(kind, name):
    assert read_name(name).kind == load_type(name) == kind


@pytest.mark.parametrize("name", ["Collateral", "COLL", "Collateral dead", "DL (collateral)", "Future dead load"])
def test_a_dead_load_that_may_be_absent(name):
    assert load_type(name) == "Collateral"


@pytest.mark.parametrize(("reason", "name"), each(REFUSED))
def test_a_combination_or_a_doubtful_name_has_none(reason, name):
    with pytest.raises(Refusal, match=reason):
        read_name(name)
    assert load_type(name) == ""


@pytest.mark.parametrize(
    ("axis", "name"),
    each(
        {
            "x": "Ex; EQX; EQ X; EXN; EQ X (E-W); X向地震",
            "y": "E_y; Seismic -Y",
            "z": "ELZ",
            "ns": "EQ N-S",
            "": "E; E2",
        }
    ),
)
def test_the_axis_of_an_earthquake(axis, name):
    assert read_name(name).axis == axis


def test_a_type_that_the_rules_name_is_known():
    assert [read_name(name, {"T", "ICE"}).kind for name in ("T", "T2 summer", "Ice", "D")] == ["T", "T", "ICE", "D"]
    with pytest.raises(Refusal, match="could be T or D"):
        read_name("T dead", {"T"})


@pytest.mark.parametrize(
    ("rule", "terms"),
    [
        ("0.9D - W", [[(0.9, "D")], [(-1, "W")]]),
        ("0.9D − 1.0W", [[(0.9, "D")], [(-1, "W")]]),
        ("-W+.9*D", [[(-1, "W")], [(0.9, "D")]]),
        ("+1,35 G1 ± 1,5 W", [[(1.35, "G1")], [(1.5, "W")]]),
        ("D +/- 0.7E", [[(1, "D")], [(0.7, "E")]]),
        ("1.2(D + F) + 0.5(Lr or 0.6S)", [[(1.2, "D")], [(1.2, "F")], [(0.5, "Lr"), (0.3, "S")]]),
        ("D - 2(Ev - 0.5 W)", [[(1, "D")], [(-2, "Ev")], [(1, "W")]]),
        ("1.25 D|0.9 D", [[(1.25, "D"), (0.9, "D")]]),
    ],
)
def test_a_rule_is_read(rule, terms):
    assert parse_rule(rule) == terms


@pytest.mark.parametrize(
    "rule", ["", "1.2 D +", "1.35 D * 2", "1.2 D 1.6 L", "D + E/1.4", "1.2(D +)", "1.2(D", "D | -W", "D|"]
)
def test_an_unreadable_rule_is_refused(rule):
    with pytest.raises(Refusal, match="cannot read"):
        parse_rule(rule)
