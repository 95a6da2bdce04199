"""What is read with no mapping, against strengths worked by hand."""

import pytest
from office_files import BREAKOUT, in_a_square


@pytest.mark.parametrize(
    ("text", "utilization"),
    [
        ("id,anchor,fc,# Anchors,s,N\nA,TITEN,4000,2,12,3000", 1500 / BREAKOUT),
        ("id,anchor,fc,N° de pernos,s,Tracción\nA,TITEN,4000,2,12,3000", 1500 / BREAKOUT),
        ("id,anchor,fc,Bolt Qty,Bolt circle,N\nA,TITEN,4000,4,24,6000", 1500 / BREAKOUT),
        ("id,anchor,fc,Layout,s,N\nA,TITEN,4000,2x1,12,3000", 1500 / BREAKOUT),
        ("id,anchor,fc,Layout,s,N\nA,TITEN,4000,2x2,6,3000", 3000 / in_a_square(6)),
        ("id,anchor,fc,N (lb),Checked by\nA,TITEN,4000,3000,MT", 3000 / BREAKOUT),
        ("id,anchor,fc,是否開裂,N\nA,TITEN,4000,是,3000", 3000 / BREAKOUT),
        ("id,anchor,fc,N\nA,TITEN,4000,3000\n\nTegnet: C. Berg,,Kontroll: M. Dahl", 3000 / BREAKOUT),
        ("Anchors (ACI 318-19)\nid,anchor,fc,N\nA,TITEN,4000,3000", 3000 / BREAKOUT),
    ],
)
def test_a_guess_gives_the_strength_by_hand(office, text, utilization):
    assert office.outcome(text).utilization == pytest.approx(utilization)


def test_a_small_n_beside_a_tension_counts_the_anchors(office):
    pair, single = office.outcomes("id,anchor,fc,n,s,Tension\nA,TITEN,4000,2,12,3000\nB,TITEN,4000,1,,3000")
    assert (pair.utilization, single.utilization) == pytest.approx((1500 / BREAKOUT, 3000 / BREAKOUT))


def test_a_guessed_pattern_is_tried_both_ways_round(office):
    """Two close anchors along an edge are weaker than one behind the other, whose wedge is deeper."""
    text = "id,anchor,fc,Layout,s,c_bottom,Vy\nA,TITEN,4000,1x2,3,3,-{}"
    across, along = (office.outcome(text.format(1000), f"Layout,{order}") for order in ("nx x ny", "ny x nx"))
    assert along.utilization > 1.2 * across.utilization
    between = round(1000 / across.utilization / 1.1)
    assert office.outcome(text.format(between), "Layout,nx x ny").verdict == "OK"
    assert "may be along y" in office.outcome(text.format(between)).problem
