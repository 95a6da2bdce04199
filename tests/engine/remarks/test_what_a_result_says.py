"""Each warning and assumption is given when it is true of the design, and only then."""

from datetime import date

import pytest

from anchorsheet import check

ROD = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 4000, "hef": 8}
STEEL = {"da": 0.5, "Nsa": 9000, "Vsa": 5000, "fc": 4000, "category": 1, "hef": 4}
WEDGE = {"anchor": "custom mechanical", **STEEL, "Np": 4000, "M0Rk_s": 900}
BONDED = {"anchor": "custom adhesive", **STEEL, "tau_cr": 900, "tau_uncr": 1800}
TITEN = {"anchor": "Titen HD 1/2 hnom 4", "fc": 4000}
SOFFIT = {"anchor": "Titen HD 1/2 hnom 3-1/2", "fc": 4000, "base": "deck lower flute"}
EN = {"code": "EN 1992-4", "fc": 25, "size": "M12", "grade": "8.8", "hef": 100}
EN_ROD = {"anchor": "cast-in headed", **EN}
EN_BONDED = {"anchor": "custom adhesive", **EN, "tau_cr": 6, "tau_uncr": 12, "gamma_inst": 1}
MASONRY = {"anchor": "custom masonry", "size": "1/2", "futa": 60000, "T_allow": 900, "V_allow": 900}
BRACE = {"anchor": "MIC-SC-MAH", "case": "clamped", "method": "LRFD", "Fx": 100}
FIRE = {"fire": "R60", "Nsa_fi": 2, "Vsa_fi": 2}
PAIR, EDGE, UNCRACKED = {"nx": 2, "sx": 6}, {"c_left": 6}, {"condition": "uncracked"}
GAP, GROUT = {"standoff": 1, "t_plate": 1}, {"grout": "yes", "standoff": 1, "t_plate": 1}
THREE = {"nx": 3, "sx": 100, "c_top": 999}

# The design, the words, the changes with which they are said, and those with which they are not.
# fmt: off
ASSUMPTIONS = [
    (ROD, "The concrete is cracked and normal-weight.", [{}], [UNCRACKED]),
    (ROD | UNCRACKED, "is uncracked at service loads and all-lightweight.", [{"concrete": "all-lightweight"}], [{}]),
    (ROD, "no supplementary reinforcement (Condition B).", [{}], [{"supplementary": "yes"}, {"code": "ACI 318-25"}]),
    (ROD, "present for tension and for shear (Condition A).", [{"supplementary": "yes"}], [{}]),
    (ROD, "present for tension only (Condition A; Condition B in shear)", [{"supplementary": "tension"}], [{}]),
    (ROD, "present for shear only (Condition A; Condition B in tension)", [{"supplementary": "shear"}], [{}]),
    (ROD | PAIR | {"code": "ACI 318-25"}, "The connection is not redundant", [{}], [{"redundant": "yes"}]),
    (ROD | PAIR | {"code": "ACI 318-25"}, "The connection is redundant", [{"redundant": "yes"}], [{}]),
    (ROD, "secondary sources", [{"code": "ACI 318-25"}], [{}]),
    (ROD | PAIR, "redundant has no effect under ACI 318-19", [{"redundant": "yes"}], [{}]),
    (ROD, "converted exactly to SI units", [{"fc": "30 MPa", "hef": 200}], [{}]),
    (ROD, "phi is φc·R", [{"code": "CSA A23.3", "units": "US"}], [{}]),
    (ROD, "capped at 10,000 psi", [{"fc": 10_001}], [{"fc": 10_000}]),
    (WEDGE, "capped at 8,000 psi", [{"fc": 8001}], [{"fc": 8000}]),
    (ROD, "no edge reinforcement", [EDGE], [{}, EDGE | UNCRACKED, EDGE | {"edge_reinforcement": "bar"}]),
    (ROD, "The holes are standard", [PAIR], [{}]),
    (ROD | PAIR, "The holes are oversized", [{"holes": "oversized"}], [{}]),
    (ROD | PAIR | {"anchor": "headed stud 1/2"}, "are welded to a plate", [{}], [{"holes": "standard"}]),
    (ROD, "are not torqued", [{}], [{"torqued": "yes"}, WEDGE]),
    (BONDED | {"N": 9}, "No tension is sustained", [{}], [{"N_sustained": 1}, {"all_sustained": "yes"}]),
    (WEDGE, "No tension is sustained", [], [{}]),
    (ROD, "divided by alpha = 1.5.", [{"alpha": 1.5}], [{"alpha": 1.5, "method": "LRFD"}]),
    (SOFFIT, "The flute is no wider than", [{"nx": 2, "sx": 9}], [{}, {"nx": 2, "sx": 9, "flute_width": 4}]),
    (SOFFIT, "The flute is no wider than 8 in.", [{"nx": 2, "sx": 12}], []),
    (TITEN, "the topping is the least allowed, 4.5 in", [{"base": "deck top"}], [{}, {"base": "deck top", "h": 5}]),
    # The analysis
    (ROD, "No thickness h is given: the member is taken as thick.", [{}], [{"h": 12}]),
    (ROD, "It must be at least", [{"h_min": 9}], [{}]),
    (TITEN, "taken as thick. It must be at least 6.25 in.", [{}], []),
    (ROD, "No edge is given", [{}], [EDGE]),
    (ROD, "no rule for this outline", [{"pier_diameter": 30}], [EDGE]),
    (ROD | PAIR | {"My": 900}, "The plate is rigid and bears", [{"plate_x": 9, "plate_y": 9}], [{}]),
    (ROD, "the anchors alone resist any moment", [PAIR], [{}, PAIR | {"My": 900, "plate_x": 9, "plate_y": 9}]),
    (ROD, "No loads are given", [{}], [{"N": 1}]),
    (BRACE, "No edge is given", [], [{}]),
    (ROD, "dense_reinforcement has no effect under ACI 318-19.", [{"dense_reinforcement": "yes"}], [{}]),
    (EN_ROD | {"gap": "open"}, "cac has no effect under EN 1992-4.", [{"alpha_M": 1, "cac": 200}], [{}]),
    # Generic anchors
    (ROD, "standard hex head or nut.", [{}], [{"head": "hex"}, {"Abrg": 1}, {"dh": 1.5}]),
    (ROD | {"anchor": "headed stud 1/2"}, "standard stud head.", [{}], [{"Abrg": 1}]),
    (ROD | {"anchor": "headed stud 1/2"}, "the stud is the usual A108.", [{}], [{"futa": 60000}, {"grade": "A108"}]),
    (WEDGE, "No fya is given", [{"futa": 90000}], [{}, {"futa": 90000, "fya": 60000}]),
    (EN_ROD | {"grade": None, "gamma_s": 2}, "No fya is given", [], [{"futa": 500}]),
    (MASONRY, "The steel is taken as", [], [{}]),
    # EN 1992-4
    (EN_ROD, "The concrete is cracked and of normal weight", [{}], [UNCRACKED]),
    (EN_ROD, "The concrete is uncracked in service", [UNCRACKED], [{}]),
    (EN_ROD, "Reinforcement is not dense", [{}], [{"dense_reinforcement": "yes"}]),
    (EN_ROD, "Fire R60 on one side", [FIRE], [FIRE | {"fire_sides": 2}]),
    (EN_ROD, "on several sides", [FIRE | {"fire_sides": 2}], [{}, FIRE]),
    (EN_ROD, "γc is the recommended 1.5", [{}], [FIRE, {"gamma_c": 1.4}]),
    (EN_ROD, "C2 with the hole clearance open. The loads include any amplification", [{"seismic": "C2"}], [{}]),
    (EN_ROD, "static or quasi-static", [{}], [FIRE, {"seismic": "C1"}]),
    (EN_ROD, "capped at 60 MPa", [{"fc": 60.5}], [{"fc": 60}]),
    (EN_ROD, "The grout fills", [GROUT], [{}, GROUT | {"grout_bending": "yes"}]),
    (EN_ROD, "for shear has no effect here", [{"supplementary": "shear"}], [{}, {"supplementary": "yes"}]),
    (EN_BONDED | {"N": 9}, "No tension is sustained", [{}], [{"N_sustained": 1}, {"all_sustained": "yes"}]),
    (EN_ROD, "No tension is sustained", [], [{}]),
    (EN_ROD, "Hole clearances are within Table 6.1", [{"nx": 2, "sx": 100}], [{}]),
]
WARNINGS = [
    (ROD, "On grout the code only lowers", [GROUT], [{}, GROUT | {"grout_bending": "yes"}]),
    (ROD, "are not checked, and the breakout equations ignore the lever arm. Include", [GAP], [{}, GROUT]),
    (EN_ROD, "in compression are not checked. Include", [GAP], [{}]),
    (WEDGE, "needs a nut and washer", [GAP, GAP | {"anchor": "custom undercut"}], [{}]),
    (ROD, "needs a nut and washer", [], [GAP]),
    (WEDGE, "below the code's default c_min of 4 in: ", [{"c_left": 3.99}], [{"c_left": 4}, {"c_left": 3, "c_min": 2}]),
    (WEDGE | {"anchor": "custom undercut"}, "default c_min", [{"c_left": 2.99}], [{"c_left": 3}]),
    (BONDED, "2.99 in is below the code's default c_min of 3 in", [{"c_left": 2.99}], []),
    (BONDED | {"nx": 2}, "default s_min of 3 in", [{"sx": 2.99}], [{"sx": 3}, {"sx": 2.5, "s_min": 2}]),
    (ROD, "the code's default", [], [{"c_left": 2}, TITEN | {"hef": None, "c_left": 2}]),
    (SOFFIT, "no breakout is calculated, so the edges given do not lower any strength, ESR-2713", [EDGE], [{}]),
    (ROD, "omega0 and seismic_option have no effect", [{"omega0": 2}, {"seismic_option": "ductile"}],
     [{}, {"omega0": 2, "seismic": "yes"}]),
    (ROD | {"code": "ACI 318-25"}, "has no sum rule", [{"interaction": "linear"}],
     [{}, {"interaction": "linear", "code": "ACI 318-19"}]),
    (BRACE, "No method is given", [{"method": None}], [{}]),
    (TITEN, "ESR-2713 does not name TW 401", [{"code": "TW 401", "units": "US"}], []),
    (TITEN, "does not name", [], [{}]),
    (BRACE, "does not name", [], [{}]),
    (EN_ROD | UNCRACKED, "is taken as cracked", [FIRE, {"seismic": "C1"}], [{}, FIRE | {"condition": "cracked"}]),
    (EN_ROD, "hef of 40 mm or more", [{"hef": 39.9}], [{"hef": 40}, {"hef": 30, "fixing_points": 4}]),
    (EN_ROD | {"sy": 100, "ny": 1}, "up to three anchors in a row",
     [{"nx": 4, "sx": 100}, {"ny": 4}, {"points": "0 0; 100 0; 0 100"}],
     [{"nx": 3, "sx": 100}, {"points": "0 0; 100 100"},
      {"points": "0 0; 0 99; 0 198; 99 0; 99 198; 198 0; 198 99; 198 198"}]),
    (EN_ROD | THREE, "two anchors in a row for shear near an edge",
     [{}, {"Vx": 1}, {"Vy": 1, "N": 1}, {"Mz": 1}, {"hef": 60, "c_top": 719}],
     [{"N": 1}, {"c_top": 1000}, {"gap": "filled"}, {"nx": 2, "ny": 2, "sy": 100}, {"hef": 60, "c_top": 720},
      {"anchor": "headed stud", "size": "M16"}]),
]
# fmt: on


def cases(level, table):
    for design, words, said, unsaid in table:
        for expected, changes in ((True, said), (False, unsaid)):
            yield from (pytest.param(design | change, level, words, expected, id=words[:30]) for change in changes)


@pytest.mark.parametrize(
    ("inputs", "level", "words", "expected"), [*cases("assumption", ASSUMPTIONS), *cases("warning", WARNINGS)]
)
def test_a_note(inputs, level, words, expected):
    notes = check(**inputs).outcome.notes()
    assert [note.level for note in notes if words in note.text] == ([level] if expected else [])


def test_warnings_come_first():
    levels = [note.level for note in check(**WEDGE | GAP).outcome.notes()]
    assert levels == sorted(levels, reverse=True) and {"warning", "assumption"} == set(levels)


def test_an_approval_has_expired_the_day_after_its_last():
    outcome = check("HST2 V3 M12", "30 MPa").outcome
    expired = ("warning", "This edition of ER-918 expired on 2026-01-31: check the current one.")
    assert expired not in outcome.notes(date(2026, 1, 31))
    assert expired in outcome.notes(date(2026, 2, 1))
