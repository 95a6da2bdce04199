"""Rods as schedules name them: by size and grade alone, in any order, or joined from several columns."""

import pytest

import anchorsheet
from anchorsheet import Refusal
from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.inputs.typed_design import build_design, read_inputs
from anchorsheet.inputs.values import Entry

FOUR = {"nx": 2, "ny": 2, "s": "10 in"}


def design_of(anchor, heading="", **inputs):
    entries = {name: Entry(cell) for name, cell in ({"fc": "4000 psi", "hef": "6 in"} | inputs).items()}
    catalog = load_catalog()
    return build_design(read_inputs(entries | {"anchor": Entry(anchor, label=heading)}, catalog), catalog)[0]


@pytest.mark.parametrize(
    ("callout", "beside", "name"),
    [
        ('3/4" F1554 Gr 36', {}, "headed 3/4 in F1554-36"),
        ('3/4" DIA. F1554 GR. 36', {}, "headed 3/4 in F1554-36"),
        ("M24 F1554 Gr.55", {}, "headed M24 F1554-55"),
        ('Gr 55 F1554 1-1/4"', {}, "headed 1-1/4 in F1554-55"),
        ('ASTM F1554-18 Gr 55 S1 1"Ø', {}, "headed 1 in F1554-55"),
        ("0.75 F1554 Gr 36", {}, "headed 3/4 in F1554-36"),
        ('3/4"Ø x 18" F1554 GR 36 HEAVY HEX, 4" PROJ.', {}, "headed 3/4 in F1554-36"),
        ('3/4" F1554 Gr 36 threaded rod w/ double nut', {}, "headed 3/4 in F1554-36"),
        ('3/4" F1554 Gr 36 w/ hook', {"eh": 3}, "hooked 3/4 in F1554-36"),
        ('3/4" F1554 Gr 36', {"heading": "J-bolt", "eh": 3}, "hooked 3/4 in F1554-36"),
        ('3/4" Gr 105 anchor rod', {}, "headed 3/4 in F1554-105"),
        ('3/4" F1554', {"grade": 55}, "headed 3/4 in F1554-55"),
        ('4 3/4"Ø F1554 GR36', FOUR, "headed 3/4 in F1554-36"),
        ('4-1"Ø F1554 GR36', FOUR, "headed 1 in F1554-36"),
        ('4 1 1/4" F1554 GR36 A.R.', FOUR, "headed 1-1/4 in F1554-36"),
        ("4 No. M20 Grade 8.8", FOUR | {"heading": "HD Bolts"}, "headed M20 8.8"),
        ("M20 8.8", {"heading": "基礎螺栓 規格"}, "headed M20 8.8"),
        ("cast-in headed 4 M20 8.8", FOUR, "headed M20 8.8"),
        ("4 No. 20mm dia grade 8.8 foundation bolts", FOUR, "headed M20 8.8"),
        ("M20 Gr 4.6/S H.D. Bolt", {}, "headed M20 4.6"),
        ("8.8 M20 Headed", {}, "headed M20 8.8"),
        ("F1554 GR 36", {"size": '3/4"Ø'}, "headed 3/4 in F1554-36"),
        ("cast-in headed", {"size": "Ø20", "grade": "Grade 8.8"}, "headed M20 8.8"),
        ("cast-in headed", {"size": "Ø 3/4", "grade": "ASTM F1554 Gr. 55"}, "headed 3/4 in F1554-55"),
        ("cast-in headed", {"da": '1" DIA.', "grade": "A36"}, "headed 1 in A36"),
    ],
)
def test_a_cast_in_rod(callout, beside, name):
    assert design_of(callout, **beside).anchor.name == f"cast-in {name}"


def test_a_rod_that_is_also_a_name_under_aci_takes_en_at_a_depth_that_only_en_has():
    design = design_of("HIT-HY 200 V3 HAS-U A4 M16", fc="C25/30", hef=150)
    assert (design.code, design.anchor.values["futa"]) == ("EN 1992-4", 700)


def test_an_adhesive_and_its_rod_with_the_size_in_a_third_column():
    anchor = design_of("Hilti HIT-RE 500 V3 HAS-U 8.8", da="M16").anchor
    assert (anchor.name, anchor.values["futa"]) == ("HIT-RE 500 V3 M16", 800)


def test_what_is_taken_for_granted_is_a_warning():
    warnings = " ".join(note.text for note in design_of('3/4" F1554 Gr 36').notes if note.level == "warning")
    assert "taken to be cast in" in warnings
    assert "taken to have a head or a nut" in warnings


@pytest.mark.parametrize("callout", ["M16 8.8", "8.8 M16", "HAS-U 8.8 M16", "M16 HAS-U 8.8", "Ø16 8.8", "M16x190 8.8"])
@pytest.mark.parametrize("joined", ["HIT-HY 200 V3 {}", "{} Hilti HIT-HY 200 V3"])
def test_an_adhesive_and_its_rod(callout, joined):
    anchor = design_of(joined.format(callout), fc="C25/30").anchor
    assert (anchor.name, anchor.values["futa"]) == ("HIT-HY 200 V3 M16", 800)


@pytest.mark.parametrize(
    ("callout", "beside", "why"),
    [
        ("M20 8.8", {"heading": "Anchor"}, "not how that is fixed"),
        ('3/4" F1554 Gr 36 threaded rod', {}, "not how that is fixed"),
        ('3/4" F1554 Gr 36', {"drilling": "hammer"}, "not how that is fixed"),
        ('3/4" F1554 Gr 36', {"heading": "Epoxy anchor rod"}, "not how that is fixed"),
        ("HAS-U 8.8 M16 anchor rod", {}, "not how that is fixed"),
        ('5/8" HAS-E-55', {"heading": "Anchor rod"}, "not how that is fixed"),
        ('3/4" F1554 Gr 36 epoxy', {}, "not in the catalog"),
        ('SET-3G 5/8" F1554 Gr 36', {"heading": "Anchor rod"}, "not in the catalog"),
        ('3/4" F1554 anchor rod', {}, "without a grade"),
        ('3/4" anchor rod 55', {}, "no steel grade"),
        ('3/4" F1554 Gr 36', {"grade": "Gr. 55"}, "does not agree"),
        ("2 F1554 Gr 36", {}, "not in the catalog"),
    ],
)
def test_nothing_that_matters_is_guessed(callout, beside, why):
    with pytest.raises(Refusal, match=why):
        design_of(callout, **beside)


def test_a_maker_may_be_named_in_chinese():
    design = {"fc": "C30/37", "hef": 150, "N": 10}
    in_chinese = anchorsheet.check("喜利得 HIT-RE 500 V3 M16 8.8", **design)
    assert in_chinese.checks == anchorsheet.check("Hilti HIT-RE 500 V3 M16 8.8", **design).checks
