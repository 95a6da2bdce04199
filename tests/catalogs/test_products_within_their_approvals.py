"""Limits and factors that follow from a product's approval, and the names by which products are found."""

import csv
from math import pi, sqrt
from pathlib import Path

import pytest

import anchorsheet.inputs.sections
from anchorsheet import Refusal, check
from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.formula.standalone import evaluate

KGF = 2.20462262  # in lbf
EDGE = {"fc": "C25/30", "h": 200, "c_left": 70, "Vx": -7.5}
RESIN = {"da": 16, "hef": 125, "tau_uncr": 18, "tau_cr": 9.5, "gamma_inst": 1, "grade": "8.8"}
FLUTE = {"fc": "3000 psi", "base": "deck lower flute", "N": 100}


def said(report):
    return " ".join(note.text for note in report.outcome.notes())


def write_catalog(folder, row):
    (folder / "resin.csv").write_text(f"{','.join(row)}\n{','.join(map(str, row.values()))}\n")
    (folder / "documents.csv").write_text("document,maker,title,edition,valid_until,codes\nEX-1,Acme,Invented,2026,,\n")


def strength(report, mode):
    return next(each for each in report.outcome.result.checks if each.mode == mode)


def test_stirrups_count_only_if_the_anchor_reaches_behind_them():
    # V0 = 1.7·10^α·60^β·√25·70^1.5, with α = 0.1·(60/70)^0.5 and β = 0.1·(10/70)^0.2.
    plain = 7500 / (1.7 * 10 ** (0.1 * sqrt(60 / 70)) * 60 ** (0.1 * (10 / 70) ** 0.2) * 5 * 70**1.5 / 1.5)  # 1.384
    stirrups = EDGE | {"anchor": "HST4 M10 hef 60", "edge_reinforcement": "stirrups"}
    assert check(**stirrups, rebar_cover=25).utilization == pytest.approx(plain)
    assert check(**stirrups, rebar_cover=24).utilization == pytest.approx(plain / 1.4)
    assert check(**stirrups).utilization == pytest.approx(plain / 1.4)
    assert "is at most 24 mm" in said(check(**stirrups))


def test_stirrups_must_be_within_twice_the_edge_distance():
    rod = EDGE | {"anchor": "cast-in headed M10 8.8", "hef": 100, "Vx": -2}
    for edge, factor in ((49, 1.0), (50, 1.4)):
        plain, held = (check(**rod | {"c_left": edge}, edge_reinforcement=bars) for bars in ("none", "stirrups"))
        assert plain.utilization / held.utilization == pytest.approx(factor)


@pytest.mark.parametrize("resin", ["HIT-HY 200 V3 M16", "HIT-RE 500 V3 M16"])
@pytest.mark.parametrize("category", ["C1", "C2"])
def test_stronger_concrete_does_not_raise_a_seismic_bond_stress(resin, category):
    rod = {"hef": 200, "grade": "8.8", "temperature_range": "I", "seismic": category, "N": 33}
    weak, strong = (strength(check(resin, fc, **rod), "bond").design for fc in ("C20/25", "C50/60"))
    assert strong == pytest.approx(weak)
    if (resin, category) == ("HIT-HY 200 V3 M16", "C2"):
        assert strong == pytest.approx(4.6 * pi * 16 * 200 / 1.5)  # 33 kN is 1.070 of it


@pytest.mark.parametrize("category", ["C1", "C2"])
def test_a_typed_in_anchor_needs_its_seismic_values_under_en(category):
    design = RESIN | {"anchor": "custom adhesive", "fc": "C20/25", "seismic": category, "N": 26}
    with pytest.raises(Refusal, match=f"needs tau_eq, .* category {category}"):
        check(**design)
    assert check(**design, tau_eq=4.6).utilization == pytest.approx(26_000 / (4.6 * pi * 16 * 125 / 1.5))  # 1.349
    with pytest.raises(Refusal, match="needs Vsa_eq"):
        check(**design, tau_eq=4.6, Vx=1)
    assert check(**design | {"N": 1}, tau_eq=4.6, Vsa_eq=40, Vx=1).status == "OK"
    wedge = {"da": 12, "hef": 70, "Nsa": 45, "Np_cr": 20, "Vsa": 30, "gamma_inst": 1, "gamma_Ms_N": 1.4}
    with pytest.raises(Refusal, match="needs Np_eq"):
        check("custom mechanical", "C20/25", **wedge, seismic=category, N=1)
    with pytest.raises(Refusal, match="needs Np_eq"):
        check("custom mechanical", "C20/25", **wedge | {"Np_cr": "n/a"}, seismic=category, N=1)


def test_a_flute_must_hold_the_anchor():
    with pytest.raises(Refusal, match=r"h 4\.5 in is below the 5\.375 in"):
        check("KH-EZ 5/8 hnom 5", **FLUTE, h=4.5)
    with pytest.raises(Refusal, match=r"flute_width 2\.4 in is below the 2\.5 in"):
        check("KH-EZ 5/8 hnom 5", **FLUTE, flute_width=2.4)
    assert check("KH-EZ 5/8 hnom 5", **FLUTE, flute_width=2.5, h=5.375).status == "OK"


@pytest.mark.parametrize(("family", "fc"), [("ACI", "4000 psi"), ("EN", "C25/30")])
def test_an_offices_adhesive_keeps_to_the_model_of_bond(tmp_path, family, fc):
    row = {"name": "Resin X M16", "family": family, "kind": "adhesive", "document": "EX-1", "da [mm]": 16}
    row |= {"hef_min [mm]": 38, "hef_max [mm]": 510, "h_cover [mm]": 40, "c_min [mm]": 50, "s_min [mm]": 80}
    row |= {"tau_uncr [MPa]": 14, "tau_cr [MPa]": 7, "k_uncr [SI]": 10, "k_cr [SI]": 7, "Ase [mm2]": 157}
    row |= {"futa [MPa]": 500, "fya [MPa]": 400, "fc_min [MPa]": 20, "fc_max [MPa]": 50}
    row |= (
        {"ductile": "no", "category": 1, "fc_ref [MPa]": 20}
        if family == "ACI"
        else {"gamma_inst": 1, "ccr_sp [mm]": 200}
    )
    write_catalog(tmp_path, row)
    for hef in ("64 mm", "320 mm"):
        assert check("Resin X M16", fc, hef=hef, N="1 kN", catalog=tmp_path).status == "OK"
    for hef, why in (("63 mm", "is below"), ("321 mm", "20")):
        with pytest.raises(Refusal, match=why):
            check("Resin X M16", fc, hef=hef, N="1 kN", catalog=tmp_path)


@pytest.mark.parametrize(("size", "area"), [("M27", 459), ("M30", 561)])
@pytest.mark.parametrize("resin", ["HIT-RE 500 V3", "HIT-RE 100", "HVU2"])
def test_a_soft_stainless_rod_is_capped_in_shear_as_in_tension(resin, size, area):
    report = check(f"{resin} HAS-U A4 {size}", "30 MPa", condition="uncracked", N=1, Vx=1)
    assert strength(report, "steel_tension").nominal == pytest.approx(area * 1.9 * 210)
    assert strength(report, "steel_shear").nominal == pytest.approx(0.6 * area * 1.9 * 210)


@pytest.mark.parametrize("anchor", ["HST3 M12 hef 70", "HST4-R M12 hef 70"])
def test_strengths_in_fire_hold_from_twice_the_depth(anchor):
    assert check(anchor, "C25/30", fire="R60", c_left=140, N=0.5).status == "OK"
    with pytest.raises(Refusal, match="c_left 139 mm is below the 140 mm"):
        check(anchor, "C25/30", fire="R60", c_left=139, N=0.5)


def test_a_value_that_one_deck_profile_lacks():
    with pytest.raises(Refusal, match=r"no value for seismic loads in deck profile 1.*It has one in profile 2"):
        check("KH-EZ 1/4 hnom 2-1/2", **FLUTE, seismic="yes")
    with pytest.raises(Refusal, match=r"no value for seismic loads in deck profile 1.*No other profile"):
        check("KH-EZ 1/2 hnom 3", **FLUTE, seismic="yes")
    report = check("KH-EZ 1/4 hnom 2-1/2", **FLUTE, seismic="yes", deck_profile=2)
    assert strength(report, "pullout").design / 4.4482216 == pytest.approx(0.75 * 0.65 * 930)


def test_cored_holes():
    """Hilti's Anchor Fastening Technical Guide, Edition 22, Table 18, is for hammer-drilled and cored holes."""
    cored = {"fc": "4000 psi", "condition": "uncracked", "drilling": "diamond"}
    assert check("KB-TZ2 SS 1/2 hef 3-1/4", **cored, N=4520).utilization == pytest.approx(1, abs=0.002)
    for name in ("KB-TZ2 1/4 hef 1-1/2", "KB-TZ2 1 hef 4"):  # ESR-4266 4.2.3
        with pytest.raises(Refusal, match="diamond"):
            check(name, **cored, N=100)


def test_a_canadian_deck_of_20_mpa():
    deck = FLUTE | {"anchor": "KB-TZ2 5/8 hef 4", "code": "CSA A23.3-14", "units": "SI", "N": 5, "deck_profile": 1}
    at_20, at_3000 = check(**deck | {"fc": "20 MPa"}), check(**deck)
    assert at_20.utilization / at_3000.utilization == pytest.approx(sqrt(20.6843 / 20), rel=1e-4)
    with pytest.raises(Refusal, match="fc 20 MPa is below"):
        check(**deck | {"fc": "20 MPa", "code": "ACI 318-19"})


@pytest.mark.parametrize("typed", ["KB-TZ 1/2", "Kwik Bolt TZ 1/2", "HST M12", "Strong-Bolt 1/2", "HIT-RE 500 V4 M16"])
def test_another_generation_is_never_suggested(typed):
    with pytest.raises(Refusal, match=r"^[^?]*new product`$"):
        check(typed, "4000 psi", N=100)


@pytest.mark.parametrize(
    ("typed", "fc", "name"),
    [
        ("Kwik Bolt TZ2 - CS 1/2 (3 1/4)", "4000 psi", "KB-TZ2 1/2 hef 3-1/4"),
        ("Kwik Bolt TZ2 - CS 1/2 (2) hnom2", "4000 psi", "KB-TZ2 1/2 hef 2"),
        ("Kwik Bolt TZ2 - SS 304 5/8 (4)", "4000 psi", "KB-TZ2 SS 5/8 hef 4"),
        ("KWIK HUS-EZ (KH-EZ) 1/2 (4 1/4)", "4000 psi", "KH-EZ 1/2 hnom 4-1/4"),
        ("HST3 M16 hef1", "C25/30", "HST3 M16 hef 65"),
        ("HST3-R M12 hef2", "C25/30", "HST3-R M12 hef 70"),
    ],
)
def test_names_from_profis(typed, fc, name):
    assert check(typed, fc, N=1).outcome.result.design.anchor.name == name


def test_a_rod_from_profis():
    rod = check("Heavy Hex Head ASTM F 1554 GR. 36 1", "4000 psi", hef=9, N=1)
    plain = check("cast-in headed 1 F1554-36", "4000 psi", hef=9, N=1, head="heavy hex")
    assert rod.outcome.result.design.anchor.values == plain.outcome.result.design.anchor.values


@pytest.mark.parametrize("typed", ["HST3 M20 hef1", "HUS3-H 10 hnom2"])
def test_a_numbered_depth_is_no_length(typed):
    with pytest.raises(Refusal, match="the maker's number for a depth"):
        check(typed, "C25/30", N=1)


def test_the_heavy_universal_columns_weigh_what_their_names_say():
    with Path(anchorsheet.inputs.sections.__file__).with_name("sections.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["source"] == "BS 4-1"]
    assert len(rows) == 17
    for row in rows:
        d, bf, tf, tw = (float(row[name]) for name in ("d", "bf", "tf", "tw"))
        area = 2 * bf * tf + (d - 2 * tf) * tw + (4 - pi) * 15.2**2  # with four root fillets
        assert area * 7.85e-3 == pytest.approx(float(row["name"].split("x")[-1]), abs=0.5), row["name"]


def prop(*arguments):
    return evaluate("=ANCHOR_PROP(" + ",".join(f'"{each}"' for each in arguments) + ")", load_catalog())


def test_the_printed_strengths_of_the_first_release_are_still_served():
    """Hilti's manual 3.2.3 prints them for M16 at 125 mm, in concrete of 210 kgf/cm²."""
    rod = "HIT-RE 500 V3 HAS-U 5.8 M16"
    assert prop(rod, "phiNn_cr") == pytest.approx(2566 * KGF)
    assert prop(rod, "phiVn_uncr", "kgf") == pytest.approx(2876)
    assert prop(rod, "fc_ref", "kgf/cm2") == pytest.approx(210)
    assert prop(rod, "phiNn_cr.status") == "printed"
    with pytest.raises(Refusal, match="no property"):
        prop(rod, "phiNn_cr", "hef", "200 mm")
    assert prop("HIT-RE 500 V3 M16", "fc_ref", "code", "ACI 318-19") == pytest.approx(2500)
    assert (prop("HST4 M8 hef 30", "kcp"), prop("HST4 M8 hef 30", "kcp", "code", "EN 1992-4")) == (1, 2.05)


def test_a_second_grade_may_lack_a_seismic_shear(tmp_path):
    row = {"name": "Resin X 5/8", "family": "ACI", "kind": "adhesive", "document": "EX-1", "da [in]": 0.625}
    row |= {"hef_min [in]": 3.125, "hef_max [in]": 12.5, "h_cover [in]": 1.5, "c_min [in]": 1.75, "s_min [in]": 3}
    row |= {"tau_uncr [psi]": 2200, "tau_cr [psi]": 1200, "tau_eq [psi]": 1100, "k_uncr [US]": 24, "k_cr [US]": 17}
    row |= {"Ase [in2]": 0.226, "Vsa [lbf]": 7865, "Vsa_eq [lbf]": 4700, "category": 1, "fc_ref [psi]": 2500}
    row |= {"fc_min [psi]": 2500, "fc_max [psi]": 8500, "grade": "F1554-36", "grades": "F1554-36; A193 B7"}
    write_catalog(tmp_path, row)
    design = {"anchor": "Resin X 5/8", "fc": "4000 psi", "hef": 8, "Vx": 1000, "catalog": tmp_path}
    assert strength(check(**design, seismic="yes"), "steel_shear").nominal / 4.4482216 == pytest.approx(4700)
    assert check(**design, grade="A193 B7").status == "OK"
    with pytest.raises(Refusal, match=r"seismic shear.*A193 B7"):
        check(**design, grade="A193 B7", seismic="yes")
