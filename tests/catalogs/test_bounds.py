"""Values by failure mode beside printed resistances, and the bounds that fill what they leave open."""

from math import sqrt

import pytest
from udfs_parts import call

from anchorsheet import api
from anchorsheet.catalogs.catalog import BUILT_IN, load_catalog
from anchorsheet.catalogs.resolve import resolve
from anchorsheet.catalogs.situation import Situation
from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.products import ProductApproval, SecondHand

UNCRACKED = ("condition", "uncracked")


def anchor_of(name, catalog=None, fc=20.0, **situation):
    catalog = catalog or load_catalog()
    product = next(p for p in catalog.products if (p.name, p.family) == (name, "EN"))
    return resolve(catalog, product, Situation("EN 1992-4", **situation), 1000.0, fc=fc)


@pytest.mark.parametrize(("function", "anchor", "fc", "more", "kN"), [
    ("ETA_NRDP", "HST4 M12 hef 70", "C40/50", (), 28 * sqrt(2) / 1.5),
    ("ETA_NRDP", "HST4 M12 hef 125", "C70/85", UNCRACKED, 42 * sqrt(50 / 20) / 1.5),
    ("ETA_NRD", "HST4 M12 hef 40", "C40/50", (), 8.9 * sqrt(40) * 40**1.5 / 1500),
    ("ETA_NRD", "HST4 M8 hef 90", "C50/60", UNCRACKED, 21 / 1.4),
    ("ETA_VRDS", "HST4 M12 hef 40", "C20/25", (), (0.166 * 40 + 27.49) / 1.25),
    ("ETA_VRDCP", "HST4 M12 hef 70", "C20/25", (), 2.74 * 8.9 * sqrt(20) * 70**1.5 / 1500),
    ("ETA_VRDS", "HST4 M10 hef 60", "C20/25", ("nx", 2, "sx", 200), 24.8 / 1.25),
    ("ETA_VRDS", "HST3 M10 hef 60", "C20/25", ("nx", 2, "sx", 200), 0.8 * 23.6 / 1.25),
    ("ETA_NRDP", "HST3 M16 hef 85", "C30/37", (), 1.22 * 27 / 1.5),
    ("ETA_NRDS", "HST3-R M24", "C20/25", (), 156 / 1.56),
    ("ETA_NRDP", "HUS-HR 6", "C50/60", (), 5 / 2.1),
    # Earthquake and fire gain nothing from the static values, or from stronger concrete.
    ("ETA_NRD", "HST4 M8 hef 90", "C50/60", ("seismic", "C2"), 3.1),
    ("ETA_NRD", "HST3 M10 hef 60", "C50/60", ("seismic", "C2"), 6.9),
    ("ETA_NRD", "HST3 M12 hef 70", "C50/60", ("fire", "R60"), 1.3),
])  # fmt: skip
def test_each_mode_has_its_own_value(function, anchor, fc, more, kN):
    assert call(function, [anchor, fc, *more]) == pytest.approx(kN)


@pytest.mark.parametrize(("name", "situation", "bounded"), [
    ("HST4 M12 hef 70", {}, set()),
    ("HST3 M12 hef 70", {}, set()),
    ("HST4 M12 hef 40", {}, {"Np"}),
    ("HST4 M12 hef 70", {"seismic": "C1"}, {"Np", "Nsa", "Vsa"}),
    ("HST4 M12 hef 70", {"fire": "R30"}, {"Np", "Nsa", "Vsa"}),
    ("HST4-R M12 hef 125", {"cracked": False}, {"Np", "Nsa", "Vsa", "kcp"}),
    ("HDA-P M12", {}, {"kcp"}),
])  # fmt: skip
def test_what_is_only_a_bound_is_marked(name, situation, bounded):
    assert anchor_of(name, **situation).bounded == bounded


def test_only_a_bound_is_named_as_one():
    def says_so(**more):
        return any("lower bound" in text for text in api.check("HST4 M12 hef 125", "C20/25", N=10, **more).messages)

    assert not says_so()
    assert says_so(seismic="C2")


def test_the_warning_does_not_say_that_the_manual_was_transcribed():
    assert any(note.text.holds(SecondHand.IN_PART) for note in anchor_of("HST4 M12 hef 70").notes)
    assert not any(note.text.holds(SecondHand.IN_PART) for note in anchor_of("HST4-R M12 hef 70").notes)


def office_hst4(folder, changes):
    heading, *lines = (BUILT_IN / "hilti-hst4.csv").read_text().replace("fc, 50", "fc; 50").splitlines()
    own, cracked = (line.split(",") for line in lines if line.startswith("HST4 M12 hef 125,"))
    for column, value in changes.items():
        own[[name.split()[0] for name in heading.split(",")].index(column)] = value
    (folder / "office.csv").write_text("\n".join((heading, ",".join(own), ",".join(cracked))))
    return load_catalog(folder)


def test_a_lowered_printed_resistance_holds_over_the_modes(tmp_path):
    anchor = anchor_of("HST4 M12 hef 125", office_hst4(tmp_path, {"NRd_cr": "18", "VRd_cr": "28"}))
    assert (anchor.values["Np"], anchor.values["Vsa"]) == pytest.approx((18_000 * 1.5, 28_000 * 1.25))
    assert anchor.bounded == {"Np", "Vsa"}


def test_a_row_with_only_the_printed_resistances_still_replaces_the_built_in_one(tmp_path):
    by_mode = [
        "Np_uncr",
        "Np_cr",
        "psi_c",
        "Nsa",
        "gamma_Ms_N",
        "Vsa",
        "gamma_Ms_V",
        "k7",
        "kcp",
        "gamma_inst",
        "M0Rk_s",
    ]
    anchor = anchor_of("HST4 M12 hef 125", office_hst4(tmp_path, dict.fromkeys(by_mode, "")), fc=40.0)
    assert anchor.values["Np"] == pytest.approx(18_700 * 1.5)
    assert "psi_c" not in anchor.values


@pytest.mark.parametrize("anchor", ["HST3 M12 hef 70", "HDA-P M12", "HUS-HR 10 hnom 90"])
def test_seismic_shear_is_refused_for_a_gap_that_is_not_printed(anchor):
    inputs = [anchor, "C20/25", "seismic", "C1"]
    assert call("ETA_NRD", inputs) == call("ETA_NRD", [*inputs, "gap", "filled"])
    with pytest.raises(Refusal) as refusal:
        api.check(anchor, "C20/25", code="EN 1992-4", seismic="C1", N=1, Vx=1)
    assert refusal.value.holds(ProductApproval.NO_SHEAR)


def test_a_name_keeps_its_code_when_it_gains_european_data():
    for fc in ("C30/37", "30 MPa"):
        assert api.check("HDA-P M12", fc, N="5 kN")["code"] == "ACI 318-19"
    assert call("ANCHOR_PROP", ["HDA-P M12", "c_min", "mm"]) == 132
    assert call("ANCHOR_PROP", ["HDA-P M12", "c_min", "mm", "code", "EN 1992-4"]) == 100
    assert call("ETA_NRD", ["HDA-P M12", "C20/25"]) == pytest.approx(35 / 1.5)
