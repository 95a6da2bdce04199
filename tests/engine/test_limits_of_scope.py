"""Lengths, thicknesses, threads and layouts that are refused or warned of."""

from math import sqrt

import pytest

from anchorsheet import Refusal, check

TITEN = {"anchor": "Titen HD 1/2 hnom 4", "fc": 4000}
ROD = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 4000, "hef": 8}
WEDGE = {"anchor": "custom mechanical", "fc": 4000, "da": 0.5, "hef": 4, "category": 1}
WEDGE |= {"Nsa": 9000, "Vsa": 4000, "Np": "n/a"}
BONDED = {"anchor": "custom adhesive 1/2 F1554-105", "fc": 4000, "hef": 10, "category": 1}
BONDED |= {"tau_cr": 1000, "tau_uncr": 1500}
ETA = {"anchor": "custom mechanical", "fc": "C25/30", "da": 12, "hef": 80, "gamma_inst": 1}
STUD = {"anchor": "headed stud 1/2x4", "fc": 4000}
BOLT = {"anchor": "cast-in headed 3/4x12 F1554-36", "fc": 4000, "t_plate": 1}
M20 = {"anchor": "cast-in headed M20 8.8", "fc": "C30/37", "hef": 250}


def says(words, inputs, **more):
    """The levels of the messages that hold these words."""
    return [text.partition(":")[0] for text in check(**inputs | more).messages if words in text]


class TestLength:
    @pytest.mark.parametrize(("inputs", "deepest"), [
        (STUD, 4),
        (STUD | {"anchor": 'headed stud 1/2" x 4-1/8"'}, 4.125),
        (STUD | {"anchor": "headed stud", "size": "1/2x4"}, 4),
        (STUD | {"t_plate": 0.5}, 4.5),
        (STUD | {"t_plate": 0.5, "standoff": 1, "grout": "yes"}, 3),
        (BOLT, 11),
        (BOLT | {"standoff": 2, "grout": "yes"}, 9),
        (M20 | {"anchor": "cast-in headed M20x300 8.8"}, 300),
    ])  # fmt: skip
    def test_an_anchor_is_no_deeper_than_it_is_long(self, inputs, deepest):
        assert check(**inputs | {"hef": deepest}).status == "OK"
        with pytest.raises(Refusal, match=f"is more than the {deepest} (in|mm) that an anchor"):
            check(**inputs | {"hef": deepest * 1.01})

    def test_a_pitch_is_no_length(self):
        assert check(**M20 | {"anchor": "cast-in headed M20x2.5 8.8"}).status == "OK"
        with pytest.raises(Refusal, match=r"4\.1 mm long"):
            check(**M20 | {"anchor": "cast-in headed M20x4.1 8.8"})

    def test_an_unreadable_length_is_refused(self):
        with pytest.raises(Refusal, match="the length in the anchor's name"):
            check("headed stud 1/2x4//8", 4000, hef=3)


class TestThickness:
    @pytest.mark.parametrize(("inputs", "least", "source"), [
        (WEDGE, 1.5 * 4, "ACI 318-19 17.9.4"),
        (WEDGE | {"anchor": "custom undercut", "hef": 10, "code": "ACI 318-14"}, 10 + 4, "ACI 318-14 17.7.5"),
        (WEDGE | {"h_min": 5}, 5, "as given"),
        (ROD, 8 + 0.75, "the least cover"),
        (BONDED, 10 + 30 / 25.4, "give h_min"),
        (ETA | {"Nsa": 45, "Vsa": 35, "Np": 20, "gamma_s": 1.5}, 1.5 * 80, "give h_min"),
    ])  # fmt: skip
    def test_a_generic_anchor_has_a_least(self, inputs, least, source):
        assert check(**inputs, h=least).status == "OK"
        with pytest.raises(Refusal, match=f"minimum, .*{source}"):
            check(**inputs, h=0.999 * least)

    def test_a_pass_that_needs_a_thick_member_says_so(self):
        inputs = TITEN | {"ny": 2, "sy": 6, "c_left": 8, "Vx": -8500}
        thick = 0.7 * (24 + 6) / 24 * 7 * (2.99 / 0.5) ** 0.2 * sqrt(0.5 * 4000) * 8**1.5
        assert 8500 / thick < 1 < 8500 / (thick * sqrt(6.25 / 12))
        assert says("fails at the least thickness, 6.25 in", inputs) == ["Warning"]
        for more in ({"h": 24}, {"Vx": -6000}, {"Vx": -20_000}):
            assert not says("fails at the least thickness", inputs | more)

    def test_a_soffit_has_no_thickness_to_try(self):
        inputs = {"anchor": "Titen HD 3/8 hnom 2-1/2", "fc": 4000, "base": "deck lower flute", "c_left": 8, "N": 100}
        assert not says("fails at the least thickness", inputs)


class TestDuctileThreads:
    DUCTILE = ROD | {"hef": 20, "Abrg": 3, "seismic": "yes", "seismic_option": "ductile", "stretch_length": 6, "N": 100}
    STRONG = DUCTILE | {"anchor": "cast-in headed 3/4 F1554-105"}
    TYPED = DUCTILE | {"anchor": "cast-in headed 3/4", "ductile": "yes", "fya": 50_000}

    @pytest.mark.parametrize(("inputs", "ratio"), [(STRONG, "1.19"), (TYPED | {"futa": 64_500}, "1.29")])
    def test_steel_that_hardens_too_little_is_refused(self, inputs, ratio):
        with pytest.raises(Refusal, match=f"futa/fya of 1.3 or more, ACI 318-19 17.10.5.3, .* has {ratio}:"):
            check(**inputs)

    @pytest.mark.parametrize("inputs", [
        TYPED | {"futa": 65_000},
        STRONG | {"full_thread": "yes"},
        STRONG | {"E_share_N": 0.2},
        STRONG | {"seismic_option": None},
        DUCTILE | {"anchor": "headed stud 3/4"},
        BONDED | {"seismic": "yes", "seismic_option": "ductile", "stretch_length": 6},
    ])  # fmt: skip
    def test_the_rule_is_for_a_short_thread_on_a_plain_shank(self, inputs):
        assert not says("futa/fya", inputs)

    def test_unknown_strengths_get_a_warning(self):
        assert says("futa/fya of 1.3", self.TYPED, fya=None, futa=58_000) == ["Warning"]


ROW = {"nx": 3, "sx": 150}
NEAR_ROW = ROW | {"c_bottom": 2400, "Vx": 10}


@pytest.mark.parametrize(("more", "words"), [
    (NEAR_ROW, "two anchors in a row"),
    (NEAR_ROW | {"Vx": 0, "Vy": 10}, "two anchors in a row"),
    (NEAR_ROW | {"Vx": 0, "Mz": 1}, "two anchors in a row"),
    (NEAR_ROW | {"Vx": 0}, "two anchors in a row"),
    (NEAR_ROW | {"hef": 100, "c_bottom": 1190}, "two anchors in a row"),
    (NEAR_ROW | {"hef": 100, "c_bottom": 1200}, ""),
    (NEAR_ROW | {"c_bottom": 2500}, ""),
    (NEAR_ROW | {"Vx": 0, "N": 10}, ""),
    (NEAR_ROW | {"gap": "filled"}, ""),
    (NEAR_ROW | {"anchor": "headed stud M22"}, ""),
    (NEAR_ROW | {"nx": 2, "ny": 2, "sy": 150}, ""),
    ({"points": "0 0; 100 100"}, ""),
    (ROW | {"ny": 3, "sy": 150}, ""),
    ({"points": "0 0; 99 0; 198 0; 0 99; 198 99; 0 198; 99 198; 198 198"}, ""),
    (ROW | {"nx": 4}, "up to three anchors in a row"),
    ({"points": "0 0; 150 0; 0 150"}, "rectangular patterns"),
])  # fmt: skip
def test_a_layout_outside_the_european_figure_gets_a_warning(more, words):
    assert says(words or "Figure 1.1", M20 | more) == (["Warning"] if words else [])


@pytest.mark.parametrize(("inputs", "message"), [
    (M20 | {"seismic": "C1", "standoff": 30}, "does not cover a stand-off under seismic loads"),
    (M20 | {"fire": "R30", "standoff": 30}, "a stand-off or a grout layer in fire"),
    (ETA | {"anchor": "custom adhesive", "fire": "R30"}, "bond in fire needs the product's own temperature curve"),
    (ETA | {"kc": 17}, "k_cr 17 is an inch-pound value"),
    (ROD | {"anchor": "cast-in headed", "da": 4.1, "hef": 20}, "cover diameters up to 4 in"),
    (WEDGE | {"c_left": 0.99}, "c_left 0.99 in is below the 1 in minimum"),
    (WEDGE | {"nx": 2, "sx": 1.49}, "spacing 1.49 in is below the 1.5 in minimum"),
    (BONDED | {"hef": 1.99}, "hef 1.99 in is below the 2 in minimum"),
    (ROD | {"code": "Hilti CC", "units": "US"}, "cast-in headed cannot be designed to Hilti CC$"),
    (TITEN | {"fire": "R30"}, "fire is not covered under ACI 318-19, .*: it is an input of EN 1992-4$"),
    (TITEN | {"flange_width": 10}, "it is an input of connectors$"),
    (TITEN | {"Nsa": 1000}, "enter the product in an office catalog"),
])  # fmt: skip
def test_what_is_out_of_scope_is_refused(inputs, message):
    with pytest.raises(Refusal, match=message):
        check(**inputs)


SOFFIT = {"anchor": "Titen HD 3/8 hnom 2-1/2", "fc": 4000, "base": "deck lower flute", "nx": 2, "sx": 12}


@pytest.mark.parametrize(("inputs", "words", "level"), [
    (WEDGE | {"c_left": 3.9}, "below the code's default c_min of 4 in", "Warning"),
    (WEDGE | {"nx": 2, "sx": 2.9}, "below the code's default s_min of 3 in", "Warning"),
    (SOFFIT, "The flute is no wider than 8 in", "Assumption"),
    (M20 | {"fc": "C70/85"}, "capped at 60 MPa", "Assumption"),
    (M20 | {"hef": 39}, "hef of 40 mm or more", "Warning"),
])  # fmt: skip
def test_a_result_near_the_limits_says_so(inputs, words, level):
    assert says(words, inputs) == [level]
