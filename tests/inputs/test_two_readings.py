"""Inputs that may mean two designs: a drawing's embedment, and a product with data for two codes."""

from math import sqrt

import pytest

from anchorsheet import Refusal, check
from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.inputs.typed_design import read_inputs
from anchorsheet.inputs.values import Entry


def said(report):
    return " ".join(note.text for note in report.outcome.notes())


def breakout(k, hef):
    """φNcb in lbf of a category 1 anchor in cracked concrete of 4,000 psi."""
    return 0.65 * k * sqrt(4000) * hef**1.5


def test_a_screw_has_the_values_of_the_depth_that_it_reaches():
    report = check('1/2" KH-EZ W/ 3-1/4" EMBED', "4000 psi", N=3500)
    assert report.utilization == pytest.approx(3500 / breakout(17, 2.16), rel=1e-6)  # 1.578
    assert "earns only the values of KH-EZ 1/2 hnom 3." in said(report)


def test_a_screw_that_is_set_deeper_needs_that_much_more_concrete():
    assert check("KH-EZ 1/2", "4000 psi", embedment=4, h=5.75, N=100).status == "OK"  # 4.75 + 1
    with pytest.raises(Refusal, match=r"below the 5\.75 in"):
        check("KH-EZ 1/2", "4000 psi", embedment=4, h=5.5, N=100)


def test_a_screw_must_be_long_enough_for_its_embedment():
    with pytest.raises(Refusal, match=r"shorter than its embedment and the fixture, 4\.25 in"):
        check("KH-EZ 1/2x4", "4000 psi", embedment=3.75, t_plate=0.5, N=100)


def test_a_screw_short_of_every_nominal_depth_is_refused():
    with pytest.raises(Refusal, match="neither the hnom nor the hef"):
        check("KH-EZ 1/2", "4000 psi", embedment=1.52, N=100)


def test_a_stainless_wedge_anchor_has_its_nominal_depths():
    with pytest.raises(Refusal, match=r"may be the nominal depth .* or the effective depth"):
        check("KB-TZ2 SS 5/8", "4000 psi", embedment=3.25, N=4500)
    assert check("KB-TZ2 SS 5/8", "4000 psi", hnom=3.25, N=4500).utilization == pytest.approx(4500 / breakout(21, 2.75))


def test_a_wedge_anchors_embedment_is_tried_both_ways():
    """3-1/4 in is the hef of one depth, and as a nominal depth it earns hef 2-1/2."""
    shallow, deep = breakout(21, 2.5), breakout(17, 3.25)  # 3,412 and 4,095 lbf
    for load in (3000, 5000):
        assert check("KB-TZ2 1/2", "4000 psi", embedment=3.25, N=load).utilization == pytest.approx(load / shallow)
    with pytest.raises(Refusal, match=f"is {3800 / shallow:.3g}.* is {3800 / deep:.3g}"):
        check("KB-TZ2 1/2", "4000 psi", embedment=3.25, N=3800)
    with pytest.raises(Refusal, match=r"effective depth .* refused \(h 5 in is below"):
        check("KB-TZ2 1/2", "4000 psi", embedment=3.25, N=100, h=5)


def test_no_embedment_is_read_as_a_deeper_anchor_in_silence():
    catalog, tried = load_catalog(), 0
    for product in catalog.products:
        if not product.number("hnom") or product.text("unavailable") or product.family not in ("ACI", "EN"):
            continue
        hef, name = product.number("hef"), product.name.split(" h")[0]
        inputs = {"anchor": name, "embedment": f"{hef} mm", "fc": "C25/30" if product.family == "EN" else "4000 psi"}
        try:
            reading = read_inputs({key: Entry(cell) for key, cell in inputs.items()}, catalog)
        except Refusal:
            continue
        tried += 1
        if "hnom" in reading.given:
            assert reading.given["hnom"] <= hef + 1, product.name
        else:
            assert product.kind != "screw", product.name
            assert any("must be set deeper" in note.text for note in reading.notes), product.name
    assert tried > 100


def test_no_ok_where_the_concretes_own_code_would_fail():
    # Under EN 1992-4 the printed 23.3 kN governs; under ACI, the printed 3,630 kgf.
    with pytest.raises(Refusal, match=r"Under ACI 318-19.* 0\.843; under EN 1992-4.* 1\.29\. Give code"):
        check("HDA-P M12", "C30/37", N=30)
    assert check("HDA-P M12", "C30/37", N=30, code="ACI 318-19").status == "OK"
    report = check("HDA-P M12", "C30/37", N=20)
    assert report.utilization == pytest.approx(20 / (3630 * 9.80665e-3), rel=1e-3)
    assert "the design is to ACI 318-19" in said(report)


@pytest.mark.parametrize("name", ["HIT-HY 200 V3 HAS-U 5.8 M16", "HIT-RE 500 V3 HAS-U 5.8 M16"])
def test_a_name_with_a_rod_is_tried_under_en_too(name):
    assert "the design is to ACI 318-19" in said(check(name, "C25/30", N=1))
    # EN 1992-4 gives the edge 1.7·16^0.125·125^0.0725·√25·80^1.5/1.5 = 8.14 kN, and ACI 318-19 gives it 8.78 kN.
    assert check(name, "C25/30", c_left=80, Vx=-8.1).status == "OK"
    with pytest.raises(Refusal, match=r"under EN 1992-4, the utilization is 1\.04\. Give code"):
        check(name, "C25/30", c_left=80, Vx=-8.5)


def test_the_unit_of_fc_settles_the_code_of_a_product_with_two():
    report = check("Hilti HIT-RE 500 V3 HAS-U 8.8 M16", "4000 psi", hef=6, N=5000)
    plain = check("HIT-RE 500 V3 M16", "4000 psi", hef=6, N=5000, grade="8.8", code="ACI 318-19")
    assert report.utilization == plain.utilization
    assert "ACI 318-19 is taken, from the unit of fc" in said(report)
    assert "the design is to EN 1992-4" in said(check("HST3 M12 hef 70", "4000 psi", N=1000))
