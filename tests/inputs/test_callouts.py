"""Anchors named as drawings name them, and what is suggested for a name that is not known."""

import pandas
import pytest

from anchorsheet import Refusal, check, check_schedule

FOUR = {"nx": 2, "ny": 2, "sx": 8, "sy": 8}
RODS = '(4) 3/4" DIA. F1554 GR. 36 ANCHOR RODS W/ 12" EMBED'
TITEN = {"anchor": "Titen HD 1/2 hnom 4"}


def run(anchor, **inputs):
    return check(anchor, **{"fc": "4000 psi", "N": "2 kip", "Vx": "1 kip"} | inputs)


def strengths(report):
    return [(each.mode, pytest.approx(each.design)) for each in report.outcome.result.checks]


@pytest.mark.parametrize(
    ("callout", "beside", "plain"),
    [
        ('1/2"Ø SIMPSON TITEN HD W/ 4" EMBED', {}, TITEN),
        ('TITEN HD 1/2 4" EMBED (TYP.) PER ICC-ES ESR-2713, OR APPROVED EQUAL', {}, TITEN),
        ('TITEN HD SCREW ANCHOR W/ 4" MIN. EMBEDMENT', {"size": "1/2"}, TITEN),
        ('½"⌀ x 5" Titen HD, nominal embedment of 4 in', {"hnom": "101.6 mm"}, TITEN),
        (
            '1/2" GALV. TITEN HD, EMBED 3 1/4", 3" MIN EDGE DIST.',
            {},
            {"anchor": "Titen HD 1/2 hnom 3-1/4", "coating": "galvanized", "c": 3},
        ),
        ('(4) 1/2" TITEN HD @ 8" O.C., 4" EMBED', {"nx": 2, "ny": 2}, TITEN | FOUR),
        (RODS, FOUR, {"anchor": "cast-in headed 3/4 F1554-36", "hef": 12}),
        (RODS, FOUR | {"eh": 3}, {"anchor": "cast-in hooked 3/4 F1554-36", "hef": 12}),
        ('4-3/4" DIA A307 A.B. x 9" EMB', FOUR, {"anchor": "cast-in headed 3/4 A307", "hef": 9}),
        ('(1) 2-1/2" DIA A36 ANCHOR BOLT, 2\'-6" EMBED', {}, {"anchor": "cast-in headed 2-1/2 A36", "hef": 30}),
        (
            '3/4"-10 UNC ASTM F1554 GRADE 105 anchor rod w/ heavy hex nut, embed = 18"',
            {},
            {"anchor": "cast-in headed 3/4 F1554-105", "hef": 18, "head": "heavy hex"},
        ),
        (
            '5/8" DIA x 10" A307 J-BOLT W/ 7" EMBED, 2" HOOK',
            {},
            {"anchor": "cast-in hooked 5/8 A307", "hef": 7, "eh": 2},
        ),
        (
            "4 No. M20 grade 8.8 holding down bolts, 300 embedment",
            FOUR,
            {"anchor": "cast-in headed M20 8.8", "hef": "300 mm"},
        ),
        # 6 - 0.75 x 0.75; 4 - 7/16; 150 - 0.75 x 19
        ('3/4" x 6" headed stud', {"t_plate": 0.5}, {"anchor": "headed stud 3/4", "hef": 5.4375}),
        ('1/2"Ø x 4" LG. HCA', {}, {"anchor": "headed stud 1/2", "hef": 3.5625}),
        ("19mm dia x 150 shear studs", {}, {"anchor": "headed stud", "da": "19 mm", "hef": "135.75 mm"}),
        ('3/4" x 6" headed stud', {"hef": 5}, {"anchor": "headed stud 3/4"}),
        ("M16 HAS-U 8.8 + HIT-HY 200 V3", {"hef": 6}, {"anchor": "HIT-HY 200 V3 M16", "grade": "8.8"}),
        ('1/2" HILTI KWIK BOLT TZ2 STAINLESS, 3 3/4" NOM. EMBED', {}, {"anchor": "KB-TZ2 SS 1/2 hef 3-1/4"}),
        ('1/2" KB-TZ2 304SS, 2" EFF. EMBED, TYP. U.N.O.', {}, {"anchor": "KB-TZ2 SS 1/2 hef 2"}),
        ('1/2" TITEN HD W/ 4" EMBED @ 3" MIN. EDGE DIST. INTO 7" SLAB', {}, TITEN | {"c": 3, "h": 7}),
        ('1/2" TITEN HD MG W/ 4" EMBED', {}, TITEN | {"coating": "galvanized"}),
        ('3/4"Ø F1554 GR. 55 (S1) ANCHOR ROD, 9" EMBED', {}, {"anchor": "cast-in headed 3/4 F1554-55", "hef": 9}),
        ('1/2"Ø x 4" NELSON H4L STUD', {}, {"anchor": "headed stud 1/2", "hef": 3.5625}),
        ('1/2"Ø x 4" H.S.A.', {}, {"anchor": "headed stud 1/2", "hef": 3.5625}),
        *(
            (f"HIT-RE 500 V3 + {bar}, hef 200", {"fc": "C25/30"}, {"anchor": "HIT-RE 500 V3 rebar 16 hef 200"})
            for bar in ("H16 rebar", "Ø16 B500B")
        ),
        ('1/2" KB-TZ2 W/ 2" EFF. EMBED', {}, {"anchor": "KB-TZ2 1/2 hef 2"}),
        ('SIMPSON STRONG-BOLT 2 1/2" DIA, 3-7/8" EMBED', {}, {"anchor": "Strong-Bolt 2 1/2 hnom 3-7/8"}),
        ("M16 HAS-U 5.8 + HIT-HY 200 V3", {"code": "ACI 318-19"}, {"anchor": "HIT-HY 200 R V3 HAS-U 5.8 M16"}),
    ],
)
def test_a_callout_is_its_plain_inputs_and_says_so(callout, beside, plain):
    report = run(callout, **beside)
    assert strengths(report) == strengths(run(**{k: v for k, v in beside.items() if k != "size"} | plain))
    assert any(f"The callout '{callout}' is read as" in note.text for note in report.outcome.notes())


def test_what_is_said_of_a_rod_whose_end_and_depth_are_not_plain():
    notes = {note.level: "" for note in run(RODS, **FOUR).outcome.notes()}
    for level, text in run(RODS, **FOUR).outcome.notes():
        notes[level] += text
    assert 'cast-in headed 3/4 F1554-36; embedment = 12"; n_anchors = 4.' in notes["assumption"]
    assert "taken to have a head or a nut" in notes["warning"]
    assert "If it is to the rod's end, give hef" in notes["warning"]


@pytest.mark.parametrize(
    ("callout", "beside", "why"),
    [
        ('1/2" DIA KWIK BOLT TZ2 W/ 2" EMBED', {}, "may be the nominal depth .* or the effective depth"),
        ("M16 HAS-U 5.8 + HIT-HY 200 V3", {"fc": "30 MPa"}, "two families of codes"),
        ("M16 HAS-U 8.8 + HIT-HY 200 V3", {"hef": 6, "grade": "5.8"}, "gives grade as 8.8"),
        (RODS, {}, "there are 4 anchors, but the layout has 1"),
        (RODS, FOUR | {"nx": 3}, "there are 4 anchors, but the layout has 6"),
        (RODS, FOUR | {"n_anchors": 6}, "gives n_anchors as 4, but it is also given as 6"),
        (RODS, FOUR | {"hef": 18}, "give hef, which must not exceed it"),
        (RODS, FOUR | {"grade": "F1554-105"}, "grade"),
        (RODS, FOUR | {"size": "1"}, "size"),
        ('2-1/2" DIA A307 ANCHOR BOLTS 9" EMB', {}, "may be a diameter, or 2 anchors of 1/2"),
        ('3/4" A36 ANCHOR ROD x 10" LONG, 12" EMBED', {}, "less than its embedment"),
        ('5/8" DIA A36 ANCHOR ROD W/ SET-3G EPOXY 6" EMBED', {}, "SET-3G EPOXY' in it is no steel grade.*new product"),
        ('5/8" A36 POST-INSTALLED ANCHOR BOLT, 6" EMBED', {}, "not in the catalog"),
        ('3/4" threaded rod A36 6" embed', {}, "not in the catalog"),
        ('1/2" Titen HD in CMU w/ 4" embed', {}, "'CMU' in it is not read"),
        ('1/2" Titen HD wedge anchor 4" embed', {}, "'wedge' in it is not read"),
        ('1/2" Titen HD 4" embed, 2" embed at slab', {}, "is not read"),
        ('1/2" stainless Titen HD 4" embed', {}, "not stainless"),
        ('1/2" Titen HD 4" embed (ESR-1056)', {}, "cites ESR-1056"),
        ('1/2" Titen HD 4.5" embed', {}, "neither the hnom nor the hef.*hnom 4 in, hef 2.99 in"),
        ('1/2" Titen HD 4" embed', {"hnom": 3.25}, "neither the hnom nor the hef"),
        ('1/2" Titen HD 4" embed, 3" edge', {"c": 6}, 'gives c as 3"'),
        ('1/2" Titen HD 4" embed, f\'c = 3,000 PSI', {}, "gives fc as 3,000 PSI"),
    ],
)
def test_a_callout_that_is_not_plain_is_refused(callout, beside, why):
    with pytest.raises(Refusal, match=why):
        run(callout, **beside)


@pytest.mark.parametrize("fc", ["f'c = 4,000 PSI", "F'C=4 KSI", "f′c = 4000 psi min. at 28 days"])
def test_a_strength_as_a_drawing_gives_it(fc):
    assert strengths(run(**TITEN, fc=fc)) == strengths(run(**TITEN))


def test_a_column_of_callouts_needs_no_heading_of_ours():
    rows = [{"Mark": "A", "Description": '1/2"Ø TITEN HD W/ 4" EMBED', "fc": "4000 psi", "N": 9000}]
    assert list(check_schedule(pandas.DataFrame(rows))["status"]) == ["FAIL"]


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("Titan HD 3/8", r"did you mean Titen HD 3/8\? "),
        ('3/8" Titan HD w/ 2-1/2" embed', r"did you mean Titen HD 3/8\? "),
        ("HUS5-H 10", "^[^?]*new product`$"),
        ("Titen HD", "without a size"),
        ("Titen HD 7/8", "in that size.*new product"),
        # Another size of an adhesive, an unknown adhesive, and an undercut anchor one letter from a wedge.
        ("HIT-HY 200 3/8", "^[^?]*new product`$"),
        ("SET-3G 1/2", "^[^?]*new product`$"),
        ("HSC-A M10", "^[^?]*new product`$"),
    ],
)
def test_a_suggestion_keeps_the_diameter_and_the_kind(typed, said):
    with pytest.raises(Refusal, match=said):
        run(typed)
