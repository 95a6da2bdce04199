"""What an invented product takes from its design, and the bounds that its printed strengths give, worked by hand."""

from math import inf, pi, sqrt
from pathlib import Path

import pytest
from catalog_files import BUILT_IN
from pytest import approx

from anchorsheet.catalogs import bounds
from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.catalogs.choices import applicable
from anchorsheet.catalogs.dependent_values import rod_steel, worked_out
from anchorsheet.catalogs.folder import read_folder
from anchorsheet.catalogs.situation import Situation
from anchorsheet.engine.anchor import Anchor, Source

CATALOG = Catalog([*BUILT_IN.layers, read_folder(Path(__file__).parents[1] / "fixtures/catalog-format-2/folder")])
RESIN = next(product for product in CATALOG.products if product.name == "Resin M16")


@pytest.mark.parametrize(("fc", "factor"), [(45, 1.5), (60, sqrt(3)), (80, sqrt(3))])
def test_concrete_over_60_mpa_gains_nothing(fc, factor):
    assert worked_out({"psi_c": "(fc/20)^0.5"}, None, inf, fc)["psi_c"] == approx(factor)


def test_a_formula_may_use_the_diameter():
    assert worked_out({"da": 16.0, "h_min": "hef + 2 da"}, 100.0, inf, 20)["h_min"] == 132


@pytest.mark.parametrize(("family", "ductile"), [("EN", "yes"), ("ACI", "no")])
def test_a_rod_is_ductile_by_its_own_code(family, ductile):
    """Grade 8.8 stretches by 12%: enough for EN 1992-4, and short of ACI's 14%."""
    product = next(each for each in CATALOG.products if each.family == family and each.text("grades"))
    assert rod_steel(CATALOG, product, "8.8") == {"futa": 800, "fya": 640, "ductile": ductile}


@pytest.mark.parametrize(
    ("choices", "lost"),
    [
        ({"working_life": "50"}, set()),
        ({"working_life": "100"}, {"tau_cr", "psi0_sus"}),
        ({"temperature_range": "II"}, {"tau_cr", "psi0_sus"}),
        ({"moisture": "water-filled"}, {"tau_cr", "gamma_inst"}),
        ({"drilling": "diamond"}, {"tau_cr", "gamma_inst", "psi_c"}),
    ],
)
def test_values_that_hold_for_the_usual_site_are_not_inherited_by_another(choices, lost):
    (_, own_values), *_ = applicable(RESIN, choices, inf)
    assert {"tau_cr", "psi0_sus", "gamma_inst", "psi_c"} - own_values.keys() == lost


def printed(kind, **values):
    sources = {name: Source(name, "printed", "Table 1") for name in values}
    return Anchor("Invented", kind, {name: float(value) for name, value in values.items()}, {}, sources)


class TestAciBounds:
    """At 100 mm in 25 MPa the cone is 5,000 k."""

    @staticmethod
    def bounded(kind="expansion", columns=None, hef=100, **values):
        anchor = printed(kind, hef=hef, fc_ref=25, da=12, **values)
        bounds.bound_aci(anchor, columns or {}, Situation("ACI 318-19"))
        return anchor

    @pytest.mark.parametrize(("ductile", "phi_N", "phi_V"), [("yes", 0.75, 0.65), ("no", 0.65, 0.60)])
    def test_the_steel(self, ductile, phi_N, phi_V):
        anchor = self.bounded(columns={"ductile": ductile}, phiNn_cr=13_000, phiVn_cr=9000, k=7)
        assert (anchor.values["Nsa"], anchor.values["Vsa"]) == approx((13_000 / phi_N, 9000 / phi_V))
        assert anchor.words["ductile"] == ductile

    def test_steel_that_is_printed_is_no_bound(self):
        anchor = self.bounded(phiNn_cr=13_000, phiVn_cr=9000, k=7, phiNsa=20_000)
        assert anchor.bounded == {"Np", "Vsa"}

    @pytest.mark.parametrize(("hef", "kcp"), [(64, 1), (65, 2)])
    def test_the_factor_for_pryout(self, hef, kcp):
        assert self.bounded(hef=hef, phiNn_cr=5000, phiVn_cr=5000).values["kcp"] == kcp

    @pytest.mark.parametrize(("identified", "pullout"), [({"k_cr": 4}, 20_000), ({}, 12_997 / 0.65)])
    def test_a_printed_breakout_is_not_taken_for_a_weaker_pullout(self, identified, pullout):
        """The breakout is 0.65 × 4 × 5,000 = 13,000, which a table in whole kgf may round to 12,997."""
        anchor = self.bounded(phiNn_cr=12_997, phiVn_cr=9000, k=4, **identified)
        assert anchor.values["Np"] == approx(pullout)

    @pytest.mark.parametrize(("k", "steel"), [(3, 30_000), (4, 21_000)])
    def test_the_steel_in_shear_has_the_uncracked_value_only_where_pryout_explains_the_cracked_one(self, k, steel):
        """Pryout is 0.7 × 2 × 5,000 k: 21,000 as printed, or 28,000."""
        strengths = {"phiNn_cr": 13_000, "phiNn_uncr": 19_500, "phiVn_cr": 21_000, "phiVn_uncr": 30_000}
        anchor = self.bounded("adhesive", k=k, **strengths)
        assert anchor.values["Vsa"] == approx(steel / 0.65)
        assert anchor.values["tau"] == approx(13_000 / 0.65 / (pi * 12 * 100))


@pytest.mark.parametrize(("shear", "kcp"), [(30, 1.5), (10, 1)])
def test_pryout_by_the_simplified_method_is_at_least_the_steel(shear, kcp):
    anchor = printed("expansion", NRd_s=40, VRd_s=shear, N0Rd_c=20)
    bounds.bound_cc(anchor)
    assert anchor.values["kcp"] == approx(kcp)
