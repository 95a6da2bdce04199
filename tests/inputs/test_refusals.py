"""What is outside an approval or a method, or cannot be read, is refused with its cause and its source."""

import pytest

from anchorsheet import Refusal, check

TITEN = {"anchor": "Titen HD 1/2 hnom 4", "fc": "4000 psi"}
HST2 = {"anchor": "HST2 V3 M12", "fc": "30 MPa"}
HST4 = {"anchor": "HST4 M12 hef 70", "fc": "C20/25", "code": "EN 1992-4"}
ROD = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 4000, "hef": 8}
BRACE = {"anchor": "MIC-SC-MAH", "case": "clamped", "method": "LRFD"}
CC = {"anchor": "HKD-S M12x50", "fc": "C20/25", "code": "Hilti CC", "condition": "uncracked"}


@pytest.mark.parametrize(("inputs", "message"), [
    (TITEN | {"c_left": 1.5}, "c_left 1.5 in is below the 1.75 in minimum, ESR-2713 Table 1A"),
    (TITEN | {"h": 6}, "h 6 in is below the 6.25 in minimum, ESR-2713 Table 1A"),
    (TITEN | {"nx": 2, "sx": 2.9}, "spacing 2.9 in is below the 3 in minimum"),
    (TITEN | {"fc": 2000}, "fc 2,000 psi is below the 2,500 psi minimum"),
    (TITEN | {"fc": 9000}, "above the 8,500 psi maximum, ESR-2713 Section 5.3"),
    (TITEN | {"fc": 30}, "30 psi is outside the plausible range"),
    (TITEN | {"fc": "C25/37"}, "not a strength class"),
    (TITEN | {"fc": None}, "fc is missing"),
    (TITEN | {"exposure": "exterior"}, "dry interior.*coating to galvanized"),
    (TITEN | {"anchor": "Titen HD 1/4 hnom 2-1/2", "coating": "galvanized"}, "is zinc plated in ESR-2713"),
    (TITEN | {"anchor": "Titen HD 1/2x5"}, "length, not its embedment: give the depth"),
    (TITEN | {"anchor": "Titen HD 1/2x3", "hnom": 4}, "shorter than its embedment"),
    (TITEN | {"anchor": "Titen HD 1/2", "hef": 4}, "no data for hef 4 in"),
    (TITEN | {"hnom": 3.25}, "no data for hnom 3.25 in and hnom 4 in"),
    (TITEN | {"anchor": "Titan HD 1/2 hnom 4"}, "did you mean Titen HD 1/2"),
    (TITEN | {"anchor": "Titen HD 1/2 hnom 2"}, "only with base deck lower flute or deck upper flute"),
    (TITEN | {"base": "deck lower flute"}, "only with base solid or deck top"),
    (TITEN | {"anchor": "Titen HD 1/2 hnom 2", "base": "deck lower flute", "fc": 2500},
     "3,000 psi minimum, ESR-2713 Table 5"),
    (TITEN | {"anchor": "Titen HD 1/2 hnom 2", "base": "deck lower flute", "nx": 2, "sx": 6, "flute_width": 4.5},
     "6.75 in minimum"),
    (TITEN | {"base": "deck top", "concrete": "all-lightweight"}, "normal or sand-lightweight"),
    (TITEN | {"anchor": "THD50234RH", "N": 100, "Vx": 1}, "may not carry shear.*4.1.5"),
    (TITEN | {"k_cr": 21}, "k_cr cannot be given"),
    (TITEN | {"grade": "8.8"}, "grade does not apply"),
    (TITEN | {"code": "EN 1992-4"}, "no data for EN 1992-4"),
    (TITEN | {"fire": "R60"}, "fire is not covered under ACI 318-19"),
    (TITEN | {"seismic": "C1"}, "write yes"),
    (TITEN | {"seismic": "yes", "seismic_option": "ductile"}, "not a ductile steel element"),
    (TITEN | {"method": "ASD"}, "needs alpha"),
    (TITEN | {"c_lfet": 3}, "did you mean c_left"),
    (TITEN | {"M": 3}, "a moment with no axis"),
    (TITEN | {"c_left": 0}, "for no edge write none"),
    (TITEN | {"c_left": "3 kN"}, "is a unit of force"),
    (TITEN | {"c_left": float("nan")}, "NaN"),
    (TITEN | {"supplementary": 1}, "write yes or no"),
    (TITEN | {"condition": 0}, "not one of cracked, uncracked"),
    (TITEN | {"N": True}, "one number"),
    (TITEN | {"nx": 2}, "give the spacing sx"),
    (TITEN | {"sx": 6}, "sx is given without nx"),
    (TITEN | {"nx": 2.5, "sx": 6}, "whole number"),
    (TITEN | {"nx": 11, "ny": 10, "sx": 4, "sy": 4}, "the most is 100"),
    (TITEN | {"points": "0 0; 0 0"}, "same place"),
    (TITEN | {"points": "0 0; 6"}, "point 2 needs an x and a y"),
    (TITEN | {"Mx": 100}, "give plate_x and plate_y"),
    (TITEN | {"Mz": 100}, "one anchor cannot resist torsion"),
    (TITEN | {"nx": 2, "sx": 8, "plate_x": 6, "plate_y": 6}, "outside the plate"),
    (TITEN | {"bolt_circle": 20, "n_bolts": 4, "pier_diameter": 18}, "outside the concrete"),
    (TITEN | {"N": 100, "N_sustained": 200}, "more than N"),
    (HST2 | {"anchor": "HST2 V3 M8", "seismic": "yes"}, "not approved for seismic loads.*ER-918 Table 4"),
    (HST2 | {"seismic": "yes", "condition": "uncracked"}, "must assume cracked"),
    (HST2 | {"c_left": 100, "ny": 2, "sy": 142},
     "below the 142.5 mm minimum, for an edge distance of 100 mm, ER-918 Table 3"),
    (HST2 | {"anchor": "HST2 V3 M8", "h": 100, "hole": "uncleaned"}, "105 mm minimum"),
    (HST2 | {"anchor": "HSL4 M16", "h": 199, "c_left": 150}, "160 mm minimum"),
    (HST2 | {"anchor": "HSL4 M16", "seismic": "yes"}, "no data for seismic"),
    (HST2 | {"anchor": "HIT-RE 100 HAS-U 5.8 M8"}, "not approved for cracked concrete"),
    (HST2 | {"anchor": "HIT-RE 100 HAS-U 5.8 M16", "hef": 200}, "no data for hef 200 mm"),
    (HST2 | {"anchor": "HIT-RE 500 V3 HIS-N M12", "grade": "5.8"}, "grade 8.8 or stronger"),
    (HST2 | {"anchor": "HIT-Z M12"}, "unavailable: the manual gives no concrete strengths"),
    (HST2 | {"anchor": "HIT-HY 200 R V3 HIS-N M10"}, "unavailable"),
    (HST2 | {"anchor": "HIT-HY 200 R V3 HAS-U 5.8 M12", "base": "masonry"}, "lost their load column"),
    (HST2 | {"anchor": "HIT-HY 200 R V3 HIS-N M10", "base": "masonry", "c_left": 400}, "508 mm minimum"),
    (HST4 | {"code": None, "fc": "30 MPa"}, "two families of codes"),
    (HST4 | {"anchor": "HST4 M8 hef 30"}, "redundant non-structural systems.*give fixing_points"),
    (HST4 | {"anchor": "HST4 M8 hef 30", "fixing_points": 4, "seismic": "C1"}, "no seismic value"),
    (HST4 | {"anchor": "HSA M12 hef 65"}, "Set condition to uncracked"),
    (HST4 | {"anchor": "HUS4-H 10 hnom 75", "fire": "R30"}, "no data for fire"),
    (HST4 | {"anchor": "HUS4-H 16 hnom 115"}, "no data for hnom 115"),
    (HST4 | {"anchor": "HKD-S M12x40", "condition": "uncracked"}, "not in the catalog"),
    (HST4 | {"anchor": "HKD M10x30", "condition": "uncracked", "c_left": 90, "ny": 2, "sy": 100}, "120 mm minimum"),
    (HST4 | {"fc": "C16/20"}, "20 MPa minimum"),
    (HST4 | {"seismic": "yes"}, "C1 or C2"),
    (HST4 | {"seismic": "C1", "fire": "R30"}, "separate design situations"),
    (HST4 | {"fire": "R30", "fire_sides": 2, "c_left": 200}, "300 mm minimum"),
    (HST4 | {"concrete": "sand-lightweight"}, "not covered under EN 1992-4"),
    (HST4 | {"anchor": "HST4-R M12 hef 70", "standoff": 20, "t_plate": 10, "Vx": 1}, "has no"),
    (CC | {"condition": "cracked"}, "Set condition to uncracked"),
    (CC | {"grade": "10.9"}, "4.6, 5.6, 5.8, 8.8 only"),
    (CC | {"c_left": 200, "c_top": 200, "Vx": -1}, "side edges"),
    (ROD | {"nx": 2, "sx": 2.9}, "3 in minimum, ACI 318-19 17.9.2"),
    (ROD | {"c_left": 4, "torqued": "yes"}, "4.5 in minimum"),
    (ROD | {"grade": "F1554-105"}, "does not agree with the F1554-36"),
    (ROD | {"size": "M20"}, "does not agree with the 3/4"),
    (ROD | {"Ase": 3.34}, "Ase is above the gross area"),
    (ROD | {"le": 12}, "le is above hef"),
    (ROD | {"anchor": "custom adhesive 1/2", "tau_cr": 2000, "tau_uncr": 1000}, "tau_cr is above tau_uncr"),
    (ROD | {"anchor": "custom adhesive 1/2", "hef": 10.5}, "10 in maximum, 20 diameters"),
    (TITEN | {"anchor": "Titen HD 1/2x4", "embedment": 4.6}, "neither the hnom nor the hef"),
    (TITEN | {"anchor": "Titen HD 1/2x4", "hnom": 4, "t_plate": 0.5}, "shorter than its embedment and the fixture"),
    (TITEN | {"dead": 10000}, "named in load_case, with combinations"),
    (ROD | {"h": 8}, "more than the embedment"),
    (ROD | {"anchor": "cast-in hooked 3/4 A36", "eh": 2}, "2.25 in minimum"),
    (ROD | {"anchor": "cast-in hooked 3/4 A36", "eh": 3, "code": "EN 1992-4", "units": "US"}, "does not cover hooked"),
    (ROD | {"anchor": "cast-in headed 3/4"}, "needs a grade, or futa"),
    (ROD | {"anchor": "cast-in headed 3/4 F1554-63"}, "grade 'F1554-63' is not known"),
    (ROD | {"standoff": 1, "Vx": 10}, "give t_plate"),
    (ROD | {"anchor": "custom mechanical", "Nsa": 9000, "Vsa": 5000, "category": 1}, "needs Np_cr"),
    (ROD | {"anchor": "custom mechanical", "Nsa": 9000, "Vsa": 5000, "Np": "n/a"}, "needs category"),
    (BRACE | {"My": 10}, "no capacity for My"),
    (BRACE | {"Mz": 10}, "no capacity for Mz"),
    (BRACE | {"case": None}, "needs case: clamped or boxed"),
    (BRACE | {"F": 100}, "with its angle"),
    (BRACE | {"N": 100}, "N is not covered under a connector"),
    (BRACE | {"flange_width": 8}, "outside 9.252 in to 11.81 in"),
    (BRACE | {"temperature": "100 C"}, "temperature 212 °F is outside"),
])  # fmt: skip
def test_refused(inputs, message):
    with pytest.raises(Refusal, match=message):
        check(**inputs)


@pytest.mark.parametrize("inputs", [
    TITEN | {"c_left": "44.45 mm", "h": "6-1/4 in", "nx": 2, "sx": 3},
    TITEN | {"fc": "58.6 MPa"},
    TITEN | {"exposure": "exterior", "coating": "mechanically galvanized"},
    TITEN | {"N": -500, "c_left": "none", "seismic": False, "fire": "no", "dense_reinforcement": "yes"},
    HST4 | {"holes": "standard", "E_share_N": 1, "method": "LRFD", "base": "solid"},
    HST2 | {"fc": "2500 psi"},
    HST2 | {"c_left": 100, "ny": 2, "sy": 142.5},
    HST2 | {"anchor": "HSL4 M16", "h": 200, "c_left": 120},
    HST4 | {"c_left": 55, "ny": 2, "sy": 75, "h": 135},
    BRACE | {"flange_width": 9.25, "temperature": 200},
    BRACE | {"flange_width": 11.81, "temperature": -22},
])  # fmt: skip
def test_accepted_at_the_limit(inputs):
    assert check(**inputs).status == "OK"


def test_a_result_says_what_was_assumed_what_has_expired_and_what_is_derived():
    assert any("ER-918 expired on 2026-01-31" in text for text in check(**HST2).messages)
    assumed = " ".join(check(**TITEN).messages)
    assert all(words in assumed for words in ("cracked", "Condition B", "taken as thick", "dry and indoors", "No edge"))
    bounded = check("HST4-R M12 hef 70", "C40/50", N=5).messages
    assert any("derived value of NRd_cr" in text for text in bounded)
    corrected = check("Titen HD 3/4 hnom 5-1/2", 8000, Vx=5000).messages
    assert any("corrected value of Vsa" in text for text in corrected)
